format: 1

# What each case is to a load combination.
rules:
  - id: analysis.combined_as
    title: The load that a case is in a combination
    clause: Analysis result
    defines: {name: combined_as, options: [dead, live, roof_live, snow, rain, wind, seismic, none]}
    per: [case]
    inputs: [case_kind, case_type, load: case_load_type, case_results]
    cases:
      - when: >-
          case_kind in ["strength", "service", "modal"]
          or case_kind == "other" and not (known(load) and load == "other")
          or case_kind == "unassigned" and known(case_type) and case_type not in ["static", "nonlinear_static"]
        label: not a load of its own
        formula: '"none"'
      - when: >-
          known(load) and load == "mixed"
          or not known(load) and known(case_type) and case_type == "combination"
        incomplete: >-
          a gravity, wind or seismic case holds several loads, so it cannot be factored; leave it out of the
          combinations with --set "combined_as[NAME]=none"
      - {when: case_kind == "wind", label: by its role, formula: '"wind"'}
      - {when: case_kind == "seismic", label: by its role, formula: '"seismic"'}
      - when: case_kind == "unassigned" or not known(load) or load not in ["dead", "live", "roof_live", "snow", "rain"]
        incomplete: >-
          a case has no role or no load type, and combinations without it could be short of load; say what it is with
          --set "combined_as[NAME]=dead" (or live, roof_live, snow, rain, wind, seismic, none), or name the model's
          own combinations in strength_cases
      - when: known(case_results) and case_results != "signed"
        incomplete: a gravity case is an envelope, so it cannot be added to others; export its last step
      - label: by its load type
        table:
          by: [load]
          rows: [[dead, dead], [live, live], [roof_live, roof_live], [snow, snow], [rain, rain]]
    verification: mechanics
    examples:
      - tables:
          - - {case: A, case_kind: strength}
            - {case: B, case_kind: service}
            - {case: C, case_kind: modal}
            - {case: D, case_kind: other, load: dead}
            - {case: E, case_kind: unassigned, case_type: combination}
            - {case: F, case_kind: unassigned, case_type: static}
            - {case: G, case_kind: unassigned, case_type: nonlinear_static, load: dead}
            - {case: H, case_kind: unassigned}
            - {case: I, case_kind: other, load: other}   # Cladding is often of the type Other.
            - {case: J, case_kind: other}
        expect: [none, none, none, none, none, incomplete, incomplete, incomplete, incomplete, none]
      - tables:
          - - {case: A, case_kind: seismic, load: mixed}
            - {case: B, case_kind: seismic, case_type: combination}
            - {case: C, case_kind: seismic, case_type: combination, load: seismic}
            - {case: D, case_kind: wind, case_type: static, load: other}
            - {case: E, case_kind: gravity}
            - {case: F, case_kind: gravity, load: other}
            - {case: G, case_kind: gravity, load: dead, case_results: envelope}
            - {case: H, case_kind: gravity, load: snow, case_results: signed}
        expect: [incomplete, incomplete, seismic, wind, incomplete, incomplete, incomplete, snow]
      - given: {case_kind: gravity}
        tables: [[{case: A, load: dead}, {case: B, load: live}, {case: C, load: roof_live}, {case: D, load: rain}]]
        expect: [dead, live, roof_live, rain]

  - id: analysis.case_weight
    title: Total vertical reaction of a case
    clause: Analysis result
    defines: {name: case_weight, symbol: P, unit: kip}
    per: [case]
    inputs: [base: analysis_base_axial_force, R: reaction_z]
    cases:
      - {when: "any(known(base), over=case)", label: from the base reactions, formula: base}
      - {label: from the supports, formula: "sum(R, over=support)"}
    verification: mechanics
    examples:
      - {given: {base: 768.61 kN}, expect: 768.61 kN}
      - tables: [[{support: A, case: D, R: 30 kip}, {support: B, case: D, R: -5 kip}]]
        expect: 25 kip
      - tables: [[{case: D, base: 30 kip}, {case: L}], [{support: A, case: D, R: 29 kip}]]
        at: {case: D}
        expect: 30 kip

  - id: analysis.duplicate_dead_cases
    title: Whether two dead cases hold the same load
    clause: Completeness of results
    defines: {name: duplicate_dead_cases, type: truth}
    inputs: [load: combined_as, P: case_weight]
    cases:
      - when: count(load == "dead", over=case) < 2
        label: one dead case
        formula: "false"
      - when: not any(load == "dead" and known(P) and P > 0, over=case)
        label: no reactions to compare
        assume: the dead cases are added together, and only one of them is taken to hold the self weight
        formula: "false"
      - label: among the two largest totals
        formula: >-
          count(load == "dead" and known(P) and P > 0.9999 * max(P, over=case, where=load == "dead" and known(P)), over=case) > 1
          or count(load == "dead" and known(P) and P > 0.9999 * max(P, over=case, where=load == "dead" and known(P) and P > 0
          and P <= 0.9999 * max(P, over=case, where=load == "dead" and known(P)), empty=max(P, over=case, where=load == "dead" and known(P))), over=case) > 2
    note: Models often keep the program's own dead case beside the engineer's, each with the whole self weight.
    verification: mechanics
    examples:
      - {tables: [[{case: A, load: dead, P: 10 kip}, {case: B, load: live, P: 10 kip}]], expect: no}
      - {tables: [[{case: A, load: dead}, {case: B, load: dead}]], expect: no}
      - {tables: [[{case: A, load: dead, P: 10000 kip}, {case: B, load: dead, P: 9999.1 kip}]], expect: yes}
      - {tables: [[{case: A, load: dead, P: 10000 kip}, {case: B, load: dead, P: 9999 kip}]], expect: no}
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 5 kip}, {case: C, load: dead, P: 5 kip}]]
        expect: yes
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 0 kip}, {case: C, load: dead, P: 0 kip}]]
        expect: no
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 5 kip}, {case: C, load: dead, P: 3 kip}, {case: D, load: live, P: 9 kip}]]
        expect: no
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 5 kip}, {case: C, load: dead, P: 5 kip}, {case: D, load: dead, P: 3 kip}, {case: E, load: live, P: 20 kip}]]
        expect: yes
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 9 kip}, {case: C, load: dead, P: 0 kip}, {case: D, load: live, P: 20 kip}]]
        expect: yes
      - tables: [[{case: A, load: dead, P: 20000 kip}, {case: B, load: dead, P: 10000 kip}, {case: C, load: dead, P: 9999.1 kip}, {case: D, load: live, P: 15000 kip}]]
        expect: yes
      - tables: [[{case: A, load: dead, P: 20000 kip}, {case: B, load: dead, P: 10000 kip}, {case: C, load: dead, P: 9999 kip}]]
        expect: no
      - {tables: [[{case: A, load: dead, P: 0.01 kip}, {case: B, load: dead, P: 0.01 kip}]], expect: yes}
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 5 kip}, {case: C, load: dead, P: 5 kip}, {case: D, load: live, P: 7 kip}, {case: E, load: dead}]]
        expect: yes
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 0.01 kip}, {case: C, load: dead, P: 0.01 kip}]]
        expect: yes
      - {tables: [[{case: A, load: dead}, {case: B, load: dead}, {case: C, load: live, P: 9 kip}]], expect: no}
      - tables: [[{case: A, load: dead, P: 0 kip}, {case: B, load: dead, P: 0 kip}, {case: C, load: dead, P: 0 kip}]]
        expect: no
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: 0 kip}, {case: C, load: dead, P: 0 kip}, {case: D, load: live, P: -1 kip}]]
        expect: no
      - tables: [[{case: A, load: dead, P: 9 kip}, {case: B, load: dead, P: -1 kip}, {case: C, load: dead, P: 0 kip}, {case: D, load: dead, P: 0 kip}]]
        expect: no
      - {tables: [[{case: A, load: dead, P: 10 kip}, {case: B, load: dead}]], expect: no}

  - id: analysis.cases_combinable
    title: Whether the load cases can be combined
    clause: Completeness of results
    defines: {name: cases_combinable, type: truth}
    inputs: [load: combined_as, duplicate_dead_cases]
    cases:
      - when: count(load == "dead", over=case) == 0
        incomplete: >-
          there is no dead load case to build combinations from; name the model's own combinations in strength_cases,
          or the unfactored cases in gravity_cases
      - when: duplicate_dead_cases
        incomplete: >-
          two dead cases have the same total reaction, so adding them would count the weight twice; leave one out with
          --set "combined_as[NAME]=none", or set duplicate_dead_cases=no
      - formula: "true"
    verification: mechanics
    examples:
      - {tables: [[{case: L, load: live}]], expect: incomplete}
      - {tables: [[{case: D, load: dead}]], expect: yes}
      - {tables: [[{case: D, load: dead}]], given: {duplicate_dead_cases: yes}, expect: incomplete}

  - id: analysis.forces_concurrent
    title: Whether the results in a row occur together
    clause: Analysis result
    defines: {name: forces_concurrent, type: truth}
    per: [case]
    inputs: [case_results]
    formula: not known(case_results) or case_results == "signed"
    verification: mechanics
    examples:
      - tables: [[{case: A, case_results: signed}, {case: B, case_results: envelope}, {case: C, case_results: magnitude}, {case: D}]]
        expect: [yes, no, no, yes]

  # A case taken as analysed has a blank label for `signs`, which is the first row of each stack.
  - id: analysis.case_sign
    title: Sign on the results of a case
    clause: Superposition
    defines: {name: case_sign, symbol: s}
    per: [case]
    inputs: [signs]
    formula: stack(1, -1 if matches(signs, "reversed*") else 1)
    verification: mechanics
    examples:
      - expect: [1, -1, 1, -1]

  - id: analysis.moment_opposed
    title: Whether the major moment is taken at its other extreme
    clause: Superposition
    defines: {name: moment_opposed, type: truth}
    per: [case]
    inputs: [signs]
    formula: stack(false, matches(signs, "*opposed"))
    verification: mechanics
    examples:
      - expect: [no, no, yes, yes]
