format: 1

# Design forces come from the model's strength cases or, where it has none, from the standard's combinations applied
# to its unfactored cases. These rules choose the rows; design-forces.yaml finds each force on those rows alone.
rules:
  - id: analysis.generates_combinations
    title: Whether design forces come from generated combinations
    clause: Analysis result
    defines: {name: generates_combinations, type: truth}
    inputs: [combinations_from, case_kind, cases_combinable, generated: generated_combination, listed_method]
    cases:
      - when: any(case_kind == "strength", over=case) and not (known(combinations_from) and combinations_from == "code")
        label: the model has strength cases
        formula: "false"
      - when: known(combinations_from) and combinations_from == "model"
        incomplete: combinations_from is model, and no case is a strength case; name them in strength_cases
      - when: not any(known(listed_method), over=code_combination)
        incomplete: >-
          no case is a strength case; name the model's factored combinations with --set strength_cases=NAMES, or
          select an edition of ASCE 7 with --code to have them generated
      - label: the standard's combinations
        formula: any(generated, over=code_combination) if cases_combinable else false
    verification: mechanics
    examples:
      - {given: {case_kind: strength}, expect: no}
      - {given: {case_kind: strength, combinations_from: model}, expect: no}
      - {given: {case_kind: strength, combinations_from: code, cases_combinable: yes, generated: yes}, code: 7-16, expect: yes}
      - {given: {case_kind: gravity, cases_combinable: yes, generated: yes}, code: 7-16, expect: yes}
      - {given: {case_kind: gravity, cases_combinable: yes}, expect: incomplete}
      - {given: {case_kind: gravity, combinations_from: model}, expect: incomplete}
      - {tables: [[{case: D, case_kind: gravity}, {case: U, case_kind: strength}]], expect: no}
      - {code: 7-16, tables: [[{case: D, case_kind: gravity, case_load_type: dead}]], expect: yes}
      - {code: 7-16, given: {case_kind: gravity, cases_combinable: no}, expect: no}
      - given: {case_kind: gravity, cases_combinable: yes}
        tables: [[{code_combination: A, listed_method: LRFD, generated: yes}, {code_combination: B, generated: no}]]
        expect: yes

  - id: analysis.strength_signs
    title: Whether a strength case is taken with these signs
    clause: Superposition
    defines: {name: strength_signs, type: truth}
    per: [case]
    inputs: [case_kind, case_results, forces_concurrent, s: case_sign, moment_opposed]
    applies: >-
      case_kind == "strength"
      and (s > 0 and not moment_opposed if forces_concurrent else s > 0 or case_results == "magnitude")
    otherwise: not a strength case with these signs
    formula: "true"
    note: An envelope has a row for each extreme already. A spectrum gives magnitudes, which may have either sign.
    verification: mechanics
    examples:
      - {given: {case_kind: strength}, expect: [yes, not_applicable, not_applicable, not_applicable]}
      - {given: {case_kind: strength, case_results: envelope}, expect: [yes, not_applicable, yes, not_applicable]}
      - {given: {case_kind: strength, case_results: magnitude}, expect: [yes, yes, yes, yes]}
      - {given: {case_kind: gravity}, expect: not_applicable}

  - id: analysis.design_loadings
    title: The loadings that give design forces
    clause: Superposition
    defines: {name: design_loadings, type: truth}
    per: [code_combination, case]
    inputs: [generates: generates_combinations, strength_signs, gravity_combination, lateral_signs, gamma_h: lateral_factor]
    cases:
      - {when: not generates, label: the model's, formula: applying(strength_signs)}
      - label: generated
        formula: stack(applying(gravity_combination), applying(gamma_h > 0 if lateral_signs else false))
    verification: mechanics
    examples:
      - {given: {case_kind: strength}, expect: [yes]}
      - code: 7-16
        tables: [[{case: D, combined_as: dead, case_kind: gravity}, {case: W, combined_as: wind, case_kind: wind}]]
        expect: [yes, yes, yes, yes, yes]   # 1.4D, 1.2D +/- W and 0.9D +/- W

  - id: analysis.member_results
    title: Whether a member has analysis results
    clause: Analysis result
    defines: {name: member_results, type: truth}
    per: [story, member, case, station]
    inputs: [P: axial_force, V2: major_shear, V3: minor_shear, T: torsion, M3: major_moment, M2: minor_moment]
    formula: known(P) or known(M3) or known(M2) or known(V2) or known(V3) or known(T)
    verification: mechanics
    examples:
      - tables: [[{member: A, P: 1 kip}, {member: B, M3: 1 kip-ft}, {member: C, M2: 1 kip-ft}, {member: D, V2: 1 kip}, {member: E, V3: 1 kip}, {member: F, T: 1 kip-ft}]]
        expect: yes
      - {expect: no}

  - id: analysis.member_load_results
    title: Whether a member has results, where their absence would matter
    clause: Analysis result
    defines: {name: member_load_results, type: truth}
    per: [story, member, case, station]
    inputs: [results: member_results, load: combined_as]
    rows: [results]
    applies: usable(results) and results or load != "none"
    otherwise: the case is in no generated combination, so its results are not needed
    formula: results
    verification: mechanics
    examples: &load_examples
      - tables: [[{case: D, load: dead, results: yes}, {case: U, load: none, results: yes}]]
        expect: [yes, yes]
      - {given: {load: none}, tables: [[{case: U, results: no}]], expect: not_applicable}
      - {given: {load: dead}, tables: [[{case: D, results: no}]], expect: no}

  - id: analysis.member_loadings
    title: The loadings on members
    clause: Superposition
    defines: {name: member_loadings, type: truth}
    per: [code_combination, case]
    inputs: [results: member_results, loadings: design_loadings]
    cases:
      - {when: "any(results, over=[story, member, case, station])", label: those of the analysis, formula: applying(loadings)}
      - {label: "none, so forces that are given keep their own cases", formula: "false"}
    verification: mechanics
    examples: &loading_examples
      - {tables: [[{case: U, case_kind: strength, results: yes}, {case: V, case_kind: strength, results: no}]], expect: [yes, yes]}
      - {tables: [[{case: U, case_kind: strength}, {case: V, case_kind: strength}]], expect: [no]}

  - id: analysis.member_design_rows
    title: Whether a row of design forces on a member has results
    clause: Superposition
    defines: {name: member_design_rows, type: truth}
    per: [story, member, code_combination, case, station]
    inputs:
      [case, results: member_results, loaded: member_load_results, loadings: member_loadings, generates: generates_combinations,
       generated: generated_combination, load: combined_as]
    rows: [loadings]
    cases: &rows
      - {when: not generates, label: the model's strength cases, formula: results}
      - when: any(load in ["wind", "seismic"], over=case)
        label: generated, with lateral loads
        formula: >-
          applying(applying(generated) and any(applying(loaded), over=case)) and (case == "" or applying(loaded))
      - {label: "generated, gravity alone", formula: "any(applying(loaded), over=case)"}
    note: All the forces share these rows, so that they are formed once.
    verification: mechanics
    examples: &row_examples
      - tables: [[{case: D, case_kind: gravity, results: yes}, {case: U, case_kind: strength, results: yes}]]
        expect: [yes]
      - code: 7-16
        tables: [[{case: D, case_kind: gravity, load: dead, results: yes}, {case: L, case_kind: gravity, load: live, results: yes}]]
        expect: [yes, yes]
      - code: 7-16
        tables: [[{case: D, case_kind: gravity, load: dead, results: yes}, {case: W, case_kind: wind, load: wind, results: yes}]]
        expect: [yes, yes, yes, yes, yes]
      - code: 7-16
        tables: [[{case: D, case_kind: gravity, load: dead, results: yes}, {case: W, case_kind: wind, load: wind, results: no}]]
        expect: [yes, no, no, no, no]
      - code: 7-16
        given: {SDS: 1.0, SDC: D, rho: 1.3}
        tables: [[{case: D, case_kind: gravity, load: dead, results: yes}, {case: E, case_kind: seismic, load: seismic, results: no}]]
        expect: [yes, no, no, no, no]
      - code: 7-16
        tables: [[{case: D, case_kind: gravity, load: dead, results: no}, {case: W, case_kind: wind, load: wind, results: no}]]
        expect: no
      - code: 7-16
        tables: [[{case: D, case_kind: gravity, load: dead, results: yes}, {case: L, case_kind: gravity, load: live, results: no}]]
        expect: [yes, yes]
      - code: 7-16
        given: {generates: yes, generated: no, loadings: yes}
        tables: [[{case: D, case_kind: gravity, load: dead, results: yes}, {case: W, case_kind: wind, load: wind, results: yes}]]
        expect: no

  - id: analysis.pier_results
    title: Whether a pier has analysis results
    clause: Analysis result
    defines: {name: pier_results, type: truth}
    per: [story, pier, case, station]
    inputs: [P: pier_axial_force, V2: pier_major_shear]
    formula: known(P) or known(V2)
    verification: mechanics
    examples:
      - {tables: [[{pier: A, P: 1 kip}, {pier: B, V2: 1 kip}]], expect: yes}
      - {expect: no}

  - id: analysis.pier_load_results
    title: Whether a pier has results, where their absence would matter
    clause: Analysis result
    defines: {name: pier_load_results, type: truth}
    per: [story, pier, case, station]
    inputs: [results: pier_results, load: combined_as]
    rows: [results]
    applies: usable(results) and results or load != "none"
    otherwise: the case is in no generated combination, so its results are not needed
    formula: results
    verification: mechanics
    examples: *load_examples

  - id: analysis.pier_loadings
    title: The loadings on piers
    clause: Superposition
    defines: {name: pier_loadings, type: truth}
    per: [code_combination, case]
    inputs: [results: pier_results, loadings: design_loadings]
    cases:
      - {when: "any(results, over=[story, pier, case, station])", label: those of the analysis, formula: applying(loadings)}
      - {label: "none, so forces that are given keep their own cases", formula: "false"}
    verification: mechanics
    examples: *loading_examples

  - id: analysis.pier_design_rows
    title: Whether a row of design forces on a pier has results
    clause: Superposition
    defines: {name: pier_design_rows, type: truth}
    per: [story, pier, code_combination, case, station]
    inputs:
      [case, results: pier_results, loaded: pier_load_results, loadings: pier_loadings, generates: generates_combinations,
       generated: generated_combination, load: combined_as]
    rows: [loadings]
    cases: *rows
    verification: mechanics
    examples: *row_examples
