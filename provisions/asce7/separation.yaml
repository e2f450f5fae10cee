format: 1

inputs:
  - name: building_gap
    title: clear gap to the adjacent structure, along the direction
    unit: in
    per: [story, direction]
    at_least: 0
    usual: [0.5 in, 120 in]

  - name: adjacent_displacement
    title: greatest inelastic displacement of the adjacent structure, at this level
    symbol: delta_M2
    unit: in
    per: [story, direction]
    at_least: 0
    usual: [0.05 in, 100 in]

  - name: property_line_setback
    title: distance to a property line that is not on a public way, along the direction
    unit: in
    per: [story, direction]
    at_least: 0
    usual: [0 in, 2400 in]

rules:
  - id: asce7.displacement_factor
    title: Factor on the displacements of a case, for P-delta and for scaling
    clause: {7-02: 9.5.5.7.2 and 9.5.6.8, 7-05 to 7-22: 12.8.7 and 12.9}
    defines: {name: displacement_factor, symbol: a, at_least: 1}
    per: [direction, case]
    inputs: [a_d: p_delta_factor, a_s: drift_scale_factor]
    formula: max(a_d * a_s, over=[frame, story])
    note: A displacement is a sum of drifts, so the largest factor of any story is on the safe side.
    verification: mechanics
    examples:
      - tables: [[{story: L1, a_d: 1.25, a_s: 1.2}, {story: L2, a_d: 1, a_s: 1.2}]]
        expect: 1.50

  - id: asce7.inelastic_displacement
    title: Greatest inelastic displacement of the level
    clause: &clause {7-02: 9.5.2.8, 7-05 to 7-16: 12.12.3, 7-22: 12.12.2}
    defines: {name: inelastic_displacement, symbol: delta_M, unit: in, at_least: 0, usual: [0.01 in, 200 in], ask: yes}
    per: [story, direction]
    inputs: [Cd, Ie, case_kind, delta_max: max_displacement, u: displacement, r: drift_ratio, hsx, a: displacement_factor]
    cases:
      - when: any(case_kind == "seismic" and known(delta_max), over=[story, direction, case])
        label: from the largest displacement of the level
        formula: Cd * max((a if usable(a) else 1) * delta_max, over=case, where=case_kind == "seismic") / Ie
      - when: any(case_kind == "seismic" and known(r), over=[story, direction, case])
        label: from the sum of the largest story drifts, which is no smaller
        formula: Cd * sum_below(max((a if usable(a) else 1) * r, over=case, where=case_kind == "seismic") * hsx) / Ie
      - label: from the displacements given
        formula: Cd * max((a if usable(a) else 1) * abs(u), over=[frame, case], where=case_kind == "seismic") / Ie
        assume: the displacements used for separation are those at the building's edge, with torsion and its amplification
    note: The diaphragm's own deflection is included only if the model has it.
    verification: &sources {status: two sources, source: articles in CE News and by S. K. Ghosh Associates, unconfirmed: [7-02]}
    examples:
      - given: {Cd: 5, Ie: 1.25}
        tables: [[{case: A, case_kind: seismic, delta_max: 1 in}, {case: B, case_kind: seismic, delta_max: 2 in}, {case: W, case_kind: wind, delta_max: 3 in}]]
        expect: 8 in
      - given: {Cd: 5, Ie: 1.25, case_kind: seismic}
        tables: [[{story: L1, story_height: 100 in, r: 0.002}, {story: L2, story_height: 150 in, r: 0.004}]]
        expect: [0.80 in, 3.20 in]
      - {given: {Cd: 4, Ie: 1.25, case_kind: seismic, u: -0.5 in}, expect: 1.60 in}
      - {given: {Cd: 4, Ie: 1, case_kind: seismic, u: 1 in, theta: 0.2}, tables: &roof [[{story: Roof, story_height: 100 in}]], expect: 5.00 in}
      - {given: {Cd: 4, Ie: 1, case_kind: seismic, r: 0.01, theta: 0.2}, tables: *roof, expect: 5.00 in}
      - {given: {Cd: 4, Ie: 1, case_kind: seismic, delta_max: 1 in, a: 1.5}, expect: 6.00 in}
      - given: {Cd: 2, Ie: 1, hsx: 100 in}
        tables:
          - &roles [{case: A, case_kind: seismic}, {case: B, case_kind: seismic}, {case: W, case_kind: wind}]
          - [{story: L1, case: A, r: 0.01}, {story: L1, case: B, r: 0.02}, {story: L1, case: W, r: 0.03}]
        expect: 4 in
      - given: {Cd: 2, Ie: 1}
        tables: [*roles, [{case: A, u: -1 in}, {case: B, u: 2 in}, {case: W, u: 3 in}]]
        expect: 4 in
      - {given: {Cd: 4, Ie: 1, case_kind: seismic, theta: 1, drift_ratio: 0.01, delta_max: 1 in}, expect: 4 in}
      - {given: {Cd: 4, Ie: 1, case_kind: seismic, theta: 1, r: 0.01}, tables: [[{story: Roof, story_height: 100 in}]], expect: 4 in}
      - {given: {Cd: 4, Ie: 1, case_kind: seismic, theta: 1, u: 1 in}, tables: [[{story: Roof, story_height: 100 in}]], expect: 4 in}

  - id: asce7.building_separation
    title: Separation from the adjacent structure
    clause: {7-10 to 7-16: 12.12.3, 7-22: 12.12.2}
    topic: seismic-drift
    per: [story, direction]
    inputs: &gap [gap: building_gap, delta_M: inelastic_displacement, delta_M2: adjacent_displacement]
    applies: &has_gap known(gap) or known(delta_M2) if any(known(gap) or known(delta_M2), over=[story, direction]) else false
    otherwise: no building_gap is given
    criterion: &root_sum sqrt(delta_M^2 + delta_M2^2) <= gap
    message: &wider It passes with a gap of {sqrt(delta_M^2 + delta_M2^2)}.
    verification: {status: two sources, source: articles in CE News and by S. K. Ghosh Associates}
    examples: &gap_examples
      - {given: {delta_M: 3 in, delta_M2: 4 in, gap: 5 in}, expect: pass, ratio: 1}
      - {given: {delta_M: 6 in, delta_M2: 6 in, gap: 8.48 in}, expect: fail, ratio: 1.0006}
      - {given: {delta_M: 3 in, gap: 50 in}, expect: incomplete}
      - {given: {delta_M: 3 in, delta_M2: 4 in}, expect: incomplete}
      - {given: {delta_M: 3 in}, expect: not_applicable}
      - {given: {delta_M: 3 in, "delta_M2[X]": 4 in, "gap[X]": 5 in}, expect: [pass, not_applicable]}

  - id: asce7.building_separation
    title: Separation from the adjacent structure
    clause: {7-02: 9.5.2.8, 7-05: 12.12.3}
    topic: seismic-drift
    basis: criterion
    per: [story, direction]
    inputs: *gap
    applies: *has_gap
    otherwise: no building_gap is given
    criterion: *root_sum
    message: *wider
    assume: this edition only asks for a gap that avoids damaging contact, so the root-sum-square rule of later ones is used
    verification: *sources
    examples: *gap_examples

  - id: asce7.property_line_setback
    title: Setback from the property line
    clause: {7-10 to 7-16: 12.12.3, 7-22: 12.12.2}
    topic: seismic-drift
    per: [story, direction]
    inputs: &setback [setback: property_line_setback, delta_M: inelastic_displacement]
    applies: &has_setback known(setback) if any(known(setback), over=[story, direction]) else false
    otherwise: no property_line_setback is given
    criterion: delta_M <= setback
    message: It passes with a setback of {delta_M}.
    verification: {status: two sources, source: articles in CE News and by S. K. Ghosh Associates}
    examples: &setback_examples
      - {given: {delta_M: 6 in, setback: 6 in}, expect: pass, ratio: 1}
      - {given: {delta_M: 6.01 in, setback: 6 in}, expect: fail, ratio: 1.0017}
      - {given: {delta_M: 6 in}, expect: not_applicable}
      - {given: {delta_M: 3 in, "setback[X]": 5 in}, expect: [pass, not_applicable]}

  - id: asce7.property_line_setback
    title: Setback from the property line
    clause: {7-02: 9.5.2.8, 7-05: 12.12.3}
    topic: seismic-drift
    basis: criterion
    per: [story, direction]
    inputs: *setback
    applies: *has_setback
    otherwise: no property_line_setback is given
    criterion: delta_M <= setback
    message: It passes with a setback of {delta_M}.
    assume: this edition sets no setback, so the rule of later ones is used
    verification: *sources
    examples: *setback_examples
