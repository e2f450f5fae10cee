format: 1

# A row that a table of forces lacks is never judged, so each member and pier is held against the others.
rules:
  - id: analysis.design_case
    title: Whether a case's results go into design forces
    clause: Completeness of results
    defines: {name: design_case, type: truth}
    per: [case]
    inputs: [generates: generates_combinations, case_kind, load: combined_as]
    formula: >-
      usable(generates) and (usable(load) and load != "none" if generates else usable(case_kind) and case_kind == "strength")
    verification: mechanics
    examples:
      - {given: {generates: no}, tables: &roles [[{case: D, case_kind: gravity, load: dead}, {case: U, case_kind: strength}]], expect: [no, yes]}
      - {given: {generates: yes}, tables: *roles, expect: [yes, no]}

  - id: analysis.member_stations
    title: Number of stations at which a member has results
    clause: Completeness of results
    defines: {name: member_stations, at_least: 0}
    per: [story, member, case]
    inputs: [results: member_results]
    formula: &stations count(usable(results) and results, over=station)
    verification: mechanics
    examples: &station_examples
      - {tables: [[{station: a, results: yes}, {station: b, results: yes}, {station: c, results: no}]], expect: 2}

  - id: analysis.member_cases
    title: Number of design cases for which a member has rows
    clause: Completeness of results
    defines: {name: member_cases, at_least: 0}
    per: [story, member]
    inputs: [n: member_stations, results: member_results, design_case]
    cases:
      - {when: "any(usable(n), over=[story, member, case])", formula: &by_station "count(usable(n) and design_case, over=case)"}
      - &without_stations {label: without stations, formula: "count(any(usable(results), over=station) and design_case, over=case)"}
    verification: mechanics
    examples:
      - tables:
          - &cases [{case: D, design_case: no}, {case: U, design_case: yes}, {case: V, design_case: yes}]
          - [{member: A, case: D, n: 3}, {member: A, case: U, n: 3}, {member: A, case: V, n: 3}, {member: B, case: U, n: 3}]
        expect: [2, 1]
      - tables: [*cases, [{member: A, case: D, results: yes}, {member: A, case: U, results: yes}]]
        expect: 1
      - tables: [*cases, [{member: A, case: U, n: 2}, {member: A, case: V, n: ""}]]
        expect: 1

  - id: analysis.member_case_coverage
    title: Results of the member in each design case
    clause: Completeness of results
    topic: &steel [members, seismic-steel]
    quiet: yes
    per: [story, member]
    inputs: [analysis: forces_from_analysis, steel_member, cases: member_cases, n: member_stations, design_case]
    applies: (usable(analysis) and analysis) and steel_member and usable(cases)
    cases:
      - when: cases < max(cases, over=[story, member], where=usable(cases))
        criterion: "false"
        on_failure: incomplete
        message: &lacks it has no results for a case that others have; add its rows
      - criterion: &same_stations >-
          min(n, over=case, where=design_case and usable(n) and n > 0, empty=0)
          == max(n, over=case, where=design_case and usable(n), empty=0)
        on_failure: notice
        message: &fewer It has fewer stations in one case than in another. A row that is missing is not checked.
    verification: mechanics
    examples:
      - given: {analysis: yes, steel_member: yes}
        tables:
          - *cases
          - - {member: A, case: D, n: 5}
            - {member: A, case: U, n: 3}
            - {member: A, case: V, n: 3}
            - {member: B, case: U, n: 3}
            - {member: C, case: U, n: 3}
            - {member: C, case: V, n: 1}
            - {member: E, case: U, n: 3}
            - {member: E, case: V, n: 0}   # Its cells are blank, which the checks themselves report.
        expect: [pass, incomplete, notice, pass]
      - {given: {analysis: yes, steel_member: yes, cases: 2}, expect: pass}
      - {given: {analysis: yes, steel_member: no, cases: 2}, expect: not_applicable}

  - id: analysis.pier_stations
    title: Number of stations at which a pier has results
    clause: Completeness of results
    defines: {name: pier_stations, at_least: 0}
    per: [story, pier, case]
    inputs: [results: pier_results]
    formula: *stations
    verification: mechanics
    examples: *station_examples

  - id: analysis.pier_cases
    title: Number of design cases for which a pier has rows
    clause: Completeness of results
    defines: {name: pier_cases, at_least: 0}
    per: [story, pier]
    inputs: [n: pier_stations, results: pier_results, design_case]
    cases:
      - {when: "any(usable(n), over=[story, pier, case])", formula: *by_station}
      - *without_stations
    verification: mechanics
    examples:
      - tables: [*cases, [{pier: A, case: D, n: 2}, {pier: A, case: U, n: 2}, {pier: A, case: V, n: 2}, {pier: B, case: U, n: 2}]]
        expect: [2, 1]
      - tables: [*cases, [{pier: A, case: D, results: yes}, {pier: A, case: U, results: yes}]]
        expect: 1
      - tables: [*cases, [{pier: A, case: U, n: 2}, {pier: A, case: V, n: ""}]]
        expect: 1

  - id: analysis.pier_case_coverage
    title: Results of the pier in each design case
    clause: Completeness of results
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs: [results: pier_results, concrete_wall, cases: pier_cases, n: pier_stations, design_case]
    applies: any(usable(results) and results, over=[story, pier, case, station]) and concrete_wall and usable(cases)
    cases:
      - {when: "cases < max(cases, over=[story, pier], where=usable(cases))", criterion: "false", on_failure: incomplete, message: *lacks}
      - {criterion: *same_stations, on_failure: notice, message: *fewer}
    verification: mechanics
    examples:
      - given: {results: yes}
        tables:
          - *cases
          - - {pier: A, case: D, n: 5}
            - {pier: A, case: U, n: 2}
            - {pier: A, case: V, n: 2}
            - {pier: B, case: U, n: 2}
            - {pier: C, case: U, n: 2}
            - {pier: C, case: V, n: 1}
            - {pier: E, case: U, n: 2}
            - {pier: E, case: V, n: 0}
        expect: [pass, incomplete, notice, pass]
      - {given: {cases: 2}, tables: [[{pier: A, results: yes}, {pier: B, results: no}]], expect: pass}
      - {given: {cases: 2, results: no}, expect: not_applicable}

  # An engineer's own table may list only the cases that govern each member, so a gap there is a notice.
  - id: analysis.given_member_cases
    title: Number of cases in which design forces are given for a member
    clause: Completeness of results
    defines: {name: given_member_cases, at_least: 0}
    per: [story, member]
    inputs: [forces: has_design_forces]
    formula: count(any(usable(forces) and forces, over=[code_combination, station]), over=case)
    verification: mechanics
    examples:
      - tables: [[{case: U, station: a, forces: yes}, {case: U, station: b, forces: no}, {case: V, station: a, forces: no}]]
        expect: 1

  - id: analysis.given_member_coverage
    title: Cases and cells of the design forces that are given
    clause: Completeness of results
    topic: *steel
    quiet: yes
    per: [story, member]
    worst_of: [story, member]
    inputs: [analysis: forces_from_analysis, steel_member, n: given_member_cases, Pr, Mrx, Mry]
    applies: (usable(analysis) and not analysis) and steel_member and usable(n) and n > 0
    on_failure: notice
    cases:
      - when: n < max(n, over=[story, member], where=usable(n))
        criterion: "false"
        message: &fewer_cases It has forces in fewer cases than another has. A row that is missing is not checked.
      - criterion: >-
          (all(usable(Pr), over=[code_combination, case, station]) or not any(usable(Pr), over=[code_combination, case, station]))
          and (all(usable(Mrx), over=[code_combination, case, station]) or not any(usable(Mrx), over=[code_combination, case, station]))
          and (all(usable(Mry), over=[code_combination, case, station]) or not any(usable(Mry), over=[code_combination, case, station]))
        message: Its Pr, Mrx or Mry is given in some rows and blank in others, where it is taken as zero.
    verification: mechanics
    examples:
      - given: &given {steel_member: yes, analysis: no}
        tables: [[{member: A, case: U, Pr: 1 kip}, {member: A, case: V, Pr: 2 kip}, {member: B, case: U, Pr: 1 kip}]]
        code: 360-16
        at: {member: B}
        expect: notice
      - given: *given
        tables: [[{member: A, case: U, Pr: 1 kip, Mrx: 1 kip-ft, Mry: 1 kip-ft}, {member: B, case: V, Pr: 2 kip}]]
        code: 360-16
        expect: pass
      - {given: *given, tables: [[{case: U, Pr: 1 kip, Mrx: 1 kip-ft}, {case: V, Mrx: 1 kip-ft}]], code: 360-16, expect: notice}
      - {given: *given, tables: [[{case: U, Pr: 1 kip, Mrx: 1 kip-ft}, {case: V, Pr: 1 kip}]], code: 360-16, expect: notice}
      - {given: *given, tables: [[{case: U, Pr: 1 kip, Mry: 1 kip-ft}, {case: V, Pr: 1 kip}]], code: 360-16, expect: notice}
      - {given: {steel_member: yes, analysis: yes, n: 1}, expect: not_applicable}
      - {given: *given, tables: [[{case: U, Mrx: 1 kip-ft, Pr: ""}, {case: V, Mrx: 1 kip-ft}]], code: 360-16, expect: pass}

  - id: analysis.given_pier_cases
    title: Number of cases in which a design shear is given for a pier
    clause: Completeness of results
    defines: {name: given_pier_cases, at_least: 0}
    per: [story, pier]
    inputs: [V: pier_design_shear]
    formula: count(any(given(V), over=[code_combination, station]), over=case)
    verification: mechanics
    examples:
      - tables: [[{case: U, station: a, V: 1 kip}, {case: U, station: b, V: ""}, {case: V, station: a, V: ""}]]
        expect: 1

  - id: analysis.given_pier_coverage
    title: Cases of the design shears that are given
    clause: Completeness of results
    topic: walls
    quiet: yes
    per: [story, pier]
    worst_of: [story, pier]
    inputs: [concrete_wall, n: given_pier_cases]
    applies: usable(n) and n > 0 and concrete_wall
    criterion: not n < max(n, over=[story, pier], where=usable(n))
    on_failure: notice
    message: *fewer_cases
    verification: mechanics
    examples:
      - {tables: [[{pier: A, n: 2}, {pier: B, n: 1}]], expect: notice}
      - {tables: [[{pier: A, n: 2}, {pier: B, n: 2}, {pier: C, n: 0}]], expect: pass}
