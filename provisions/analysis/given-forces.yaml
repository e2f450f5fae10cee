format: 1

# Design forces that are given by case must cover the strength cases. Those given with no case stand for them all.
rules:
  - id: analysis.member_case_forces
    title: Member forces in each strength case
    clause: Completeness of results
    topic: members
    quiet: yes
    per: [case]
    inputs: [case_kind, results: member_results, Pr, Mrx, Mry, Vrx, Vry, Tr]
    applies: >-
      not any(results, over=[story, member, case, station]) and known(case_kind) and case_kind == "strength"
      and any(known(Pr) or known(Mrx) or known(Mry) or known(Vrx) or known(Vry) or known(Tr),
      over=[story, member, code_combination, case, station])
    otherwise: not a strength case beside design forces that are given
    criterion: >-
      any(known(Pr) or known(Mrx) or known(Mry) or known(Vrx) or known(Vry) or known(Tr),
      over=[story, member, code_combination, station])
    on_failure: incomplete
    message: no member has a design force in this strength case; give them, or leave it out of strength_cases
    verification: mechanics
    examples:
      - tables:
          - &cases [{case: D, case_kind: gravity}, {case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{member: A, case: U, Pr: 1 kip}]
        expect: [not_applicable, pass, incomplete]
      - {tables: [*cases, [{member: A, Mrx: 1 kip-ft}]], expect: [not_applicable, pass, pass]}
      - {tables: [*cases, [{member: A, case: U, axial_force: 1 kip}]], expect: not_applicable}
      - {tables: [*cases], expect: not_applicable}
      - tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{member: A, case: U, Mry: 1 kip-ft}, {member: B, case: U}]
        expect: [pass, incomplete]
      - tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{member: A, case: U, Vrx: 1 kip}]
        expect: [pass, incomplete]
      - tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{member: A, case: U, Vry: 1 kip}]
        expect: [pass, incomplete]
      - tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{member: A, case: U, Tr: 1 kip-ft}]
        expect: [pass, incomplete]
      - given: {Pr: 1 kip}
        tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{member: A, results: yes}, {member: B, results: no}]
        expect: not_applicable
      - tables: [[{case: U, case_kind: strength}, {case: V, case_kind: strength}], [{member: A, case: U, Mry: 1 kip-ft}]]
        expect: [pass, incomplete]

  - id: analysis.pier_case_forces
    title: Pier forces in each strength case
    clause: Completeness of results
    topic: walls
    quiet: yes
    per: [case]
    inputs: [case_kind, results: pier_results, P: pier_design_axial_force, V: pier_design_shear]
    applies: >-
      not any(results, over=[story, pier, case, station]) and known(case_kind) and case_kind == "strength"
      and any(known(P) or known(V), over=[story, pier, code_combination, case, station])
    otherwise: not a strength case beside design forces that are given
    criterion: any(known(P) or known(V), over=[story, pier, code_combination, station])
    on_failure: incomplete
    message: no pier has a design force in this strength case; give them, or leave it out of strength_cases
    verification: mechanics
    examples:
      - {tables: [*cases, [{pier: A, case: U, P: 1 kip}]], expect: [not_applicable, pass, incomplete]}
      - {tables: [*cases, [{pier: A, V: 1 kip}]], expect: [not_applicable, pass, pass]}
      - {tables: [*cases, [{pier: A, case: U, pier_axial_force: 1 kip}]], expect: not_applicable}
      - {tables: [*cases], expect: not_applicable}
      - tables:
          - [{case: U, case_kind: strength}, {case: V, case_kind: strength}]
          - [{pier: A, case: U, P: 1 kip}, {pier: B, case: U}]
        expect: [pass, incomplete]
      - given: {P: 1 kip}
        tables: [[{case: U, case_kind: strength}, {case: V, case_kind: strength}], [{pier: A, results: yes}, {pier: B, results: no}]]
        expect: not_applicable
