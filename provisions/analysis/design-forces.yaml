format: 1

# Each design force of a member or a pier, on the rows that design-rows.yaml chooses.
rules:
  - id: analysis.design_axial_force
    title: Design axial force, tension positive
    clause: Load combinations
    defines: {name: Pr, unit: kip, usual: [-100000 kip, 100000 kip], ask: yes}
    per: &members [story, member, code_combination, case, station]
    inputs:
      [x: axial_force, row: member_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    rows: [row]
    cases:
      - &no_member_results
        when: not any(known(x), over=[story, member, case, station])
        label: no results
        formula: x
      - &short
        when: >-
          generates and count(known(x), over=case, where=load not in ["wind", "seismic", "none"])
          != count(load not in ["wind", "seismic", "none"], over=case)
        incomplete: a gravity case has no result here, or more than one, so the combinations cannot be summed
      - &gravity
        when: generates and (not any(load in ["wind", "seismic"], over=case) or case == "")
        label: generated, gravity alone
        formula: sum(applying(gamma_g) * x, over=case)
      - &lateral
        when: generates and concurrent
        label: generated, with a lateral case
        formula: sum(applying(gamma_g) * x, over=case) + s * gamma_h * x
      - &axial_of_spectrum
        when: generates
        label: generated, with a spectrum or envelope
        formula: sum(applying(gamma_g) * x, over=case) + s * gamma_h * max(abs(x), over=step)
        assume: &pairing >-
          the forces of an envelope or spectrum do not occur together, so each extreme of axial force is paired with
          each extreme of major moment, and with the largest of the other forces
      - &as_analysed
        when: all(concurrent, over=case, where=case_kind == "strength") or concurrent
        label: a strength case of the model
        formula: x
      - &extreme
        label: an extreme of an envelope or spectrum
        formula: s * x
        assume: *pairing
    verification: mechanics
    examples: &axial_force_examples
      - {expect: incomplete}
      - tables:
          - &strength_cases [{case: U, case_kind: strength}, {case: V, case_kind: strength, case_results: envelope}, {case: W, case_kind: strength, case_results: magnitude}]
          - [{case: U, x: -14 kip}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]
        expect: [-14 kip, 3 kip, 3 kip, -9 kip, -9 kip, 5 kip, -5 kip, 5 kip, -5 kip]
      - code: 7-16
        tables:
          - &load_cases [{case: D, case_kind: gravity, load: dead}, {case: L, case_kind: gravity, load: live}]
          - [{case: D, x: -10 kip}, {case: L, x: -5 kip}]
        expect: [-14 kip, -20 kip]
      - {code: 7-16, tables: [*load_cases, [{case: D, x: -10 kip}]], expect: incomplete}
      - code: 7-16
        given: &site {SDS: 1.0, SDC: D, rho: 1.3}
        tables:
          - &seismic_cases [{case: D, case_kind: gravity, load: dead}, {case: E, case_kind: seismic, load: seismic}, {case: RS, case_kind: seismic, load: seismic, case_results: magnitude}]
          - [{case: D, x: -10 kip}, {case: E, x: 4 kip}, {case: RS, x: 5 kip}]
        at: &uplift {code_combination: (7) 0.9D - Ev + Eh}
        expect: [-1.8 kip, -12.2 kip, -0.5 kip, -13.5 kip, -0.5 kip, -13.5 kip]
      - code: 7-16
        tables:
          - [{case: D, case_kind: gravity, load: dead}, {case: W, case_kind: wind, load: wind, case_results: envelope}]
          - [{case: D, x: 10 kip}, {case: W, step: Max, x: 2 kip}, {case: W, step: Min, x: -5 kip}]
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: 4 kip
      - code: 7-16
        tables:
          - &mixed_cases [{case: D, case_kind: gravity, load: dead}, {case: SD, case_kind: gravity, load: dead}, {case: S, case_kind: service}, {case: V, case_kind: wind, load: wind}, {case: W, case_kind: wind, load: wind, case_results: magnitude}]
          - [{case: D, x: 10 kip}, {case: SD, x: 20 kip}, {case: S, x: 99 kip}, {case: V, x: 2 kip}, {case: W, x: 5 kip}]
        given: {duplicate_dead_cases: no}
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: [25 kip, 22 kip]   # 0.9 x 30, with 2 and 5
      - tables: [*strength_cases, [{case: U, x: ""}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]]
        at: {case: W, signs: reversed}
        expect: -5 kip

  - id: analysis.design_major_moment
    title: Design moment about the major axis
    clause: Load combinations
    defines: {name: Mrx, unit: kip-ft, usual: [-200000 kip-ft, 200000 kip-ft], ask: yes}
    per: *members
    inputs:
      [x: major_moment, row: member_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign, moment_opposed, case_results,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    rows: [row]
    cases:
      - *no_member_results
      - *short
      - *gravity
      - *lateral
      - &major_of_spectrum
        when: generates
        label: generated, with a spectrum or envelope
        formula: sum(applying(gamma_g) * x, over=case) + (-s if moment_opposed else s) * gamma_h * max(abs(x), over=step)
        assume: *pairing
      - *as_analysed
      - {when: not moment_opposed, label: this extreme, formula: s * x, assume: *pairing}
      - {when: case_results == "magnitude", label: the other extreme of a spectrum, formula: -s * x, assume: *pairing}
      - {label: the other extreme of an envelope, formula: "max(x, over=step) + min(x, over=step) - x", assume: *pairing}
    verification: mechanics
    examples: &major_moment_examples
      - {expect: incomplete}
      - tables:
          - *strength_cases
          - [{case: U, x: -14 kip-ft}, {case: V, step: Max, x: 3 kip-ft}, {case: V, step: Min, x: -9 kip-ft}, {case: W, x: 5 kip-ft}]
        expect: [-14 kip-ft, 3 kip-ft, -9 kip-ft, -9 kip-ft, 3 kip-ft, 5 kip-ft, -5 kip-ft, -5 kip-ft, 5 kip-ft]
      - code: 7-16
        tables:
          - *load_cases
          - [{case: D, x: -10 kip-ft}, {case: L, x: -5 kip-ft}]
        expect: [-14 kip-ft, -20 kip-ft]
      - {code: 7-16, tables: [*load_cases, [{case: D, x: -10 kip-ft}]], expect: incomplete}
      - code: 7-16
        given: *site
        tables:
          - *seismic_cases
          - [{case: D, x: -10 kip-ft}, {case: E, x: 4 kip-ft}, {case: RS, x: 5 kip-ft}]
        at: *uplift
        expect: [-1.8 kip-ft, -12.2 kip-ft, -0.5 kip-ft, -13.5 kip-ft, -13.5 kip-ft, -0.5 kip-ft]
      - code: 7-16
        tables:
          - [{case: D, case_kind: gravity, load: dead}, {case: W, case_kind: wind, load: wind, case_results: envelope}]
          - [{case: D, x: 10 kip-ft}, {case: W, step: Max, x: 2 kip-ft}, {case: W, step: Min, x: -5 kip-ft}]
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: 4 kip-ft
      - code: 7-16
        tables:
          - *mixed_cases
          - [{case: D, x: 10 kip-ft}, {case: SD, x: 20 kip-ft}, {case: S, x: 99 kip-ft}, {case: V, x: 2 kip-ft}, {case: W, x: 5 kip-ft}]
        given: {duplicate_dead_cases: no}
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: [25 kip-ft, 22 kip-ft]   # 0.9 x 30, with 2 and 5
      - tables: [*strength_cases, [{case: U, x: ""}, {case: V, step: Max, x: 3 kip-ft}, {case: V, step: Min, x: -9 kip-ft}, {case: W, x: 5 kip-ft}]]
        at: {case: W, signs: reversed}
        expect: -5 kip-ft

  - id: analysis.design_minor_moment
    title: Design moment about the minor axis
    clause: Load combinations
    defines: {name: Mry, unit: kip-ft, usual: [-200000 kip-ft, 200000 kip-ft], ask: yes}
    per: *members
    inputs:
      [x: minor_moment, row: member_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    rows: [row]
    cases:
      - *no_member_results
      - *short
      - *gravity
      - *lateral
      - &other_of_spectrum
        when: generates
        label: generated, with a spectrum or envelope
        formula: abs(sum(applying(gamma_g) * x, over=case)) + gamma_h * max(abs(x), over=step)
        assume: *pairing
      - *as_analysed
      - &largest
        label: the largest of an envelope or spectrum
        formula: max(abs(x), over=step)
        assume: *pairing
    verification: mechanics
    examples: &other_moment_examples
      - {expect: incomplete}
      - tables:
          - *strength_cases
          - [{case: U, x: -14 kip-ft}, {case: V, step: Max, x: 3 kip-ft}, {case: V, step: Min, x: -9 kip-ft}, {case: W, x: 5 kip-ft}]
        expect: [-14 kip-ft, 9 kip-ft, 9 kip-ft, 9 kip-ft, 9 kip-ft, 5 kip-ft, 5 kip-ft, 5 kip-ft, 5 kip-ft]
      - code: 7-16
        tables:
          - *load_cases
          - [{case: D, x: -10 kip-ft}, {case: L, x: -5 kip-ft}]
        expect: [-14 kip-ft, -20 kip-ft]
      - {code: 7-16, tables: [*load_cases, [{case: D, x: -10 kip-ft}]], expect: incomplete}
      - code: 7-16
        given: *site
        tables:
          - *seismic_cases
          - [{case: D, x: -10 kip-ft}, {case: E, x: 4 kip-ft}, {case: RS, x: 5 kip-ft}]
        at: *uplift
        expect: [-1.8 kip-ft, -12.2 kip-ft, 13.5 kip-ft, 13.5 kip-ft, 13.5 kip-ft, 13.5 kip-ft]
      - code: 7-16
        tables:
          - [{case: D, case_kind: gravity, load: dead}, {case: W, case_kind: wind, load: wind, case_results: envelope}]
          - [{case: D, x: 10 kip-ft}, {case: W, step: Max, x: 2 kip-ft}, {case: W, step: Min, x: -5 kip-ft}]
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: 14 kip-ft
      - code: 7-16
        tables:
          - *mixed_cases
          - [{case: D, x: 10 kip-ft}, {case: SD, x: 20 kip-ft}, {case: S, x: 99 kip-ft}, {case: V, x: 2 kip-ft}, {case: W, x: 5 kip-ft}]
        given: {duplicate_dead_cases: no}
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: [25 kip-ft, 32 kip-ft]   # 0.9 x 30, with 2 and 5
      - tables: [*strength_cases, [{case: U, x: ""}, {case: V, step: Max, x: 3 kip-ft}, {case: V, step: Min, x: -9 kip-ft}, {case: W, x: 5 kip-ft}]]
        at: {case: V}
        expect: 9 kip-ft

  - id: analysis.design_major_shear
    title: Design shear that goes with the major moment
    clause: Load combinations
    defines: {name: Vrx, unit: kip, usual: [-100000 kip, 100000 kip], ask: yes}
    per: *members
    inputs:
      [x: major_shear, row: member_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    rows: [row]
    cases:
      - *no_member_results
      - *short
      - *gravity
      - *lateral
      - *other_of_spectrum
      - *as_analysed
      - *largest
    verification: mechanics
    examples: &other_force_examples
      - {expect: incomplete}
      - tables:
          - *strength_cases
          - [{case: U, x: -14 kip}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]
        expect: [-14 kip, 9 kip, 9 kip, 9 kip, 9 kip, 5 kip, 5 kip, 5 kip, 5 kip]
      - code: 7-16
        tables:
          - *load_cases
          - [{case: D, x: -10 kip}, {case: L, x: -5 kip}]
        expect: [-14 kip, -20 kip]
      - {code: 7-16, tables: [*load_cases, [{case: D, x: -10 kip}]], expect: incomplete}
      - code: 7-16
        given: *site
        tables:
          - *seismic_cases
          - [{case: D, x: -10 kip}, {case: E, x: 4 kip}, {case: RS, x: 5 kip}]
        at: *uplift
        expect: [-1.8 kip, -12.2 kip, 13.5 kip, 13.5 kip, 13.5 kip, 13.5 kip]
      - code: 7-16
        tables:
          - [{case: D, case_kind: gravity, load: dead}, {case: W, case_kind: wind, load: wind, case_results: envelope}]
          - [{case: D, x: 10 kip}, {case: W, step: Max, x: 2 kip}, {case: W, step: Min, x: -5 kip}]
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: 14 kip
      - code: 7-16
        tables:
          - *mixed_cases
          - [{case: D, x: 10 kip}, {case: SD, x: 20 kip}, {case: S, x: 99 kip}, {case: V, x: 2 kip}, {case: W, x: 5 kip}]
        given: {duplicate_dead_cases: no}
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: [25 kip, 32 kip]   # 0.9 x 30, with 2 and 5
      - tables: [*strength_cases, [{case: U, x: ""}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]]
        at: {case: V}
        expect: 9 kip

  - id: analysis.design_minor_shear
    title: Design shear that goes with the minor moment
    clause: Load combinations
    defines: {name: Vry, unit: kip, usual: [-100000 kip, 100000 kip], ask: yes}
    per: *members
    inputs:
      [x: minor_shear, row: member_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    rows: [row]
    cases:
      - *no_member_results
      - *short
      - *gravity
      - *lateral
      - *other_of_spectrum
      - *as_analysed
      - *largest
    verification: mechanics
    examples: *other_force_examples

  - id: analysis.design_torsion
    title: Design torsion
    clause: Load combinations
    defines: {name: Tr, unit: kip-ft, usual: [-200000 kip-ft, 200000 kip-ft], ask: yes}
    per: *members
    inputs:
      [x: torsion, row: member_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    rows: [row]
    cases:
      - *no_member_results
      - *short
      - *gravity
      - *lateral
      - *other_of_spectrum
      - *as_analysed
      - *largest
    verification: mechanics
    examples: *other_moment_examples

  - id: analysis.pier_design_axial_force
    title: Design axial force on a wall pier, tension positive
    clause: Load combinations
    defines: {name: pier_design_axial_force, unit: kip, usual: [-100000 kip, 100000 kip], ask: yes}
    per: &piers [story, pier, code_combination, case, station]
    inputs:
      [x: pier_axial_force, row: pier_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor, method]
    rows: [row]
    cases:
      - &no_pier_results
        when: not any(known(x), over=[story, pier, case, station])
        label: no results
        formula: x
      - &not_strength
        when: generates and method == "ASD"
        incomplete: concrete is designed for the strength combinations; check the walls with --set method=LRFD
      - *short
      - *gravity
      - *lateral
      - *axial_of_spectrum
      - *as_analysed
      - *extreme
    verification: mechanics
    examples:
      - {expect: incomplete}
      - tables:
          - *strength_cases
          - [{case: U, x: -14 kip}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]
        expect: [-14 kip, 3 kip, 3 kip, -9 kip, -9 kip, 5 kip, -5 kip, 5 kip, -5 kip]
      - code: 7-16
        tables:
          - *load_cases
          - [{case: D, x: -10 kip}, {case: L, x: -5 kip}]
        expect: [-14 kip, -20 kip]
      - {code: 7-16, tables: [*load_cases, [{case: D, x: -10 kip}]], expect: incomplete}
      - code: 7-16
        given: *site
        tables:
          - *seismic_cases
          - [{case: D, x: -10 kip}, {case: E, x: 4 kip}, {case: RS, x: 5 kip}]
        at: *uplift
        expect: [-1.8 kip, -12.2 kip, -0.5 kip, -13.5 kip, -0.5 kip, -13.5 kip]
      - {code: 7-16, given: {method: ASD}, tables: [*load_cases, [{case: D, x: 1 kip}]], expect: incomplete}
      - code: 7-16
        tables:
          - [{case: D, case_kind: gravity, load: dead}, {case: W, case_kind: wind, load: wind, case_results: envelope}]
          - [{case: D, x: 10 kip}, {case: W, step: Max, x: 2 kip}, {case: W, step: Min, x: -5 kip}]
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: 4 kip
      - code: 7-16
        tables:
          - *mixed_cases
          - [{case: D, x: 10 kip}, {case: SD, x: 20 kip}, {case: S, x: 99 kip}, {case: V, x: 2 kip}, {case: W, x: 5 kip}]
        given: {duplicate_dead_cases: no}
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: [25 kip, 22 kip]   # 0.9 x 30, with 2 and 5
      - tables: [*strength_cases, [{case: U, x: ""}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]]
        at: {case: W, signs: reversed}
        expect: -5 kip

  - id: analysis.pier_design_shear
    title: Design shear in the plane of a wall pier
    clause: Load combinations
    defines: {name: pier_design_shear, unit: kip, usual: [-100000 kip, 100000 kip], ask: yes}
    per: *piers
    inputs:
      [x: pier_major_shear, row: pier_design_rows, case, case_kind, concurrent: forces_concurrent, s: case_sign,
       generates: generates_combinations, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor, method]
    rows: [row]
    cases:
      - *no_pier_results
      - *not_strength
      - *short
      - *gravity
      - *lateral
      - *other_of_spectrum
      - *as_analysed
      - *largest
    verification: mechanics
    examples:
      - {expect: incomplete}
      - tables:
          - *strength_cases
          - [{case: U, x: -14 kip}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]
        expect: [-14 kip, 9 kip, 9 kip, 9 kip, 9 kip, 5 kip, 5 kip, 5 kip, 5 kip]
      - code: 7-16
        tables:
          - *load_cases
          - [{case: D, x: -10 kip}, {case: L, x: -5 kip}]
        expect: [-14 kip, -20 kip]
      - {code: 7-16, tables: [*load_cases, [{case: D, x: -10 kip}]], expect: incomplete}
      - code: 7-16
        given: *site
        tables:
          - *seismic_cases
          - [{case: D, x: -10 kip}, {case: E, x: 4 kip}, {case: RS, x: 5 kip}]
        at: *uplift
        expect: [-1.8 kip, -12.2 kip, 13.5 kip, 13.5 kip, 13.5 kip, 13.5 kip]
      - {code: 7-16, given: {method: ASD}, tables: [*load_cases, [{case: D, x: 1 kip}]], expect: incomplete}
      - code: 7-16
        tables:
          - [{case: D, case_kind: gravity, load: dead}, {case: W, case_kind: wind, load: wind, case_results: envelope}]
          - [{case: D, x: 10 kip}, {case: W, step: Max, x: 2 kip}, {case: W, step: Min, x: -5 kip}]
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: 14 kip
      - code: 7-16
        tables:
          - *mixed_cases
          - [{case: D, x: 10 kip}, {case: SD, x: 20 kip}, {case: S, x: 99 kip}, {case: V, x: 2 kip}, {case: W, x: 5 kip}]
        given: {duplicate_dead_cases: no}
        at: {code_combination: (5) 0.9D + 1.0W, signs: reversed}
        expect: [25 kip, 32 kip]   # 0.9 x 30, with 2 and 5
      - tables: [*strength_cases, [{case: U, x: ""}, {case: V, step: Max, x: 3 kip}, {case: V, step: Min, x: -9 kip}, {case: W, x: 5 kip}]]
        at: {case: V}
        expect: 9 kip
