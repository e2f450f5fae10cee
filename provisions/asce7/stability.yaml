format: 1

rules:
  - id: asce7.story_vertical_load
    title: Vertical load at and above the story
    clause: &stability {7-02: 9.5.5.7.2, 7-05 to 7-22: 12.8.7}
    defines: {name: Px, unit: kip, above: 0, usual: [5 kip, 1500000 kip], ask: yes}
    per: [story]
    inputs: [w: story_gravity_load, P: analysis_story_axial_force, case_kind]
    cases:
      - {when: "any(known(w), over=story)", label: the loads of the levels, formula: sum_above(w)}
      - when: any(known(case_kind), over=case) and not any(case_kind == "gravity", over=case)
        incomplete: no case is named as gravity load; set gravity_cases to the dead and live cases, or give Px
      - label: the gravity cases, each at a factor of 1.0
        assume: the vertical load is the sum of the gravity cases, each at a factor of 1.0, at the bottom of the story
        formula: sum(max(P, over=step), over=case, where=case_kind == "gravity")
    note: ASCE 7-22 allows the smaller expected gravity load. Give it as Px, or name its combination alone in gravity_cases.
    verification: mechanics
    examples:
      - tables: [[{story: L1, w: 300 kip}, {story: L2, w: 200 kip}]]
        expect: [500 kip, 200 kip]
      - tables:
          - [{case: D, case_kind: gravity}, {case: L, case_kind: gravity}, {case: U, case_kind: strength}]
          - [{story: L1, case: D, P: 800 kip}, {story: L1, case: L, P: 250 kip}, {story: L1, case: U, P: 1360 kip}]
        expect: 1050 kip
      - {given: {case_kind: seismic, P: 10 kip}, expect: incomplete}
      - {given: {case_kind: gravity, P: 10 kip}, tables: [[{story: L1, w: 300 kip}, {story: L2}]], expect: incomplete}
      - {given: {case_kind: gravity}, tables: [[{case: D, step: 1, P: 800 kip}, {case: D, step: 2, P: 700 kip}]], expect: 800 kip}

  - id: asce7.stability_gravity_cases
    title: Cases that make up the vertical load
    clause: *stability
    topic: stability
    report: yes
    defines: {name: vertical_load_cases, type: text}
    inputs: [case, case_kind, Px, by_cases: by_rule(Px), w: story_gravity_load]
    applies: any(usable(Px / by_cases) and Px == by_cases and not known(w), over=story)
    otherwise: the vertical load does not come from the analysis
    formula: listing(case, over=case, where=case_kind == "gravity")
    verification: mechanics
    examples:
      - tables: &gravity
          - [{case: D, case_kind: gravity}, {case: E, case_kind: seismic}]
          - [{story: L1, case: D, analysis_story_axial_force: 800 kip}]
        expect: D
      - {tables: *gravity, given: {Px: 900 kip}, expect: not_applicable}
      - {tables: *gravity, given: {w: 900 kip}, expect: not_applicable}
      - given: {"Px[L2]": 900 kip}
        tables:
          - [{case: D, case_kind: gravity}]
          - [{story: L1, case: D, analysis_story_axial_force: 800 kip}, {story: L2, case: D, analysis_story_axial_force: 400 kip}]
        expect: D

  - id: asce7.stability_load
    title: Vertical load against the seismic weight
    clause: *stability
    topic: stability
    quiet: yes
    inputs: [Px, w: wx]
    applies: usable(max(Px, over=story)) and usable(sum(w, over=story))
    otherwise: the vertical load or the seismic weight is not known
    criterion: 0.98 * sum(w, over=story) <= max(Px, over=story)
    on_failure: incomplete
    message: >-
      the vertical load of {max(Px, over=story)} is less than the seismic weight of {sum(w, over=story)}, so theta is
      too low; name every dead and live case in gravity_cases
    note: The 2% allows for rounding, and for loads that go straight to a support.
    verification: mechanics
    examples:
      - tables: [[{story: L1, w: 600 kip, Px: 980 kip}, {story: L2, w: 400 kip, Px: 400 kip}]]
        expect: pass
        ratio: 1
      - tables: [[{story: L1, w: 600 kip, Px: 979 kip}, {story: L2, w: 400 kip, Px: 400 kip}]]
        expect: incomplete
      - {given: {Px: 900 kip}, expect: not_applicable}

  - id: asce7.stability_drift
    title: Elastic drift over height, for the stability coefficient
    clause: *stability
    defines: {name: stability_drift_ratio, symbol: r, at_least: 0}
    per: [story, direction, case]
    inputs:
      - along_seismic_load
      - case_method
      - torsion_is_amplified
      - r_mean: mean_drift_ratio
      - r_e: elastic_drift_ratio
      - Delta: design_drift
      - Cd
      - Ie
      - hsx
    applies: along_seismic_load and case_method != "history"
    otherwise: not a static or spectrum seismic case along its load
    cases:
      - when: not known(r_mean) and known(max(Delta, over=frame))
        label: from the design drift
        formula: max(Delta, over=frame) * Ie / (Cd * hsx)
      - when: torsion_is_amplified and known(max(r_e, over=frame))
        label: at the worst edge, for a torsional irregularity
        assume: with a torsional irregularity, theta uses the drift at the worst edge
        formula: max(r_e, over=frame)
      - {label: of the story as a whole, formula: r_mean}
    verification: mechanics
    examples:
      - {given: {Delta: 3.96 in, Cd: 5.5, Ie: 1.25, hsx: 240 in}, expect: 0.003750}
      - {given: {r_mean: 0.002, r_e: 0.003, torsion_is_amplified: yes}, expect: 0.0030}
      - {given: {r_mean: 0.002, r_e: 0.003, torsion_is_amplified: no}, expect: 0.0020}
      - {given: {r_mean: 0.002, case_method: history}, expect: not_applicable}
      - {given: {r_mean: 0.002, along_seismic_load: no}, expect: not_applicable}
      - {given: {Cd: 5.5, Ie: 1.25, hsx: 240 in}, tables: [[{frame: A, Delta: 3.96 in}, {frame: B, Delta: 2 in}]], expect: 0.003750}
      - {given: {r_mean: 0.002, Delta: 3.96 in, Cd: 5.5, Ie: 1.25, hsx: 240 in, torsion_is_amplified: no}, expect: 0.0020}
      - {given: {r_mean: 0.002, torsion_is_amplified: yes}, tables: [[{frame: A, r_e: 0.003}, {frame: B, r_e: 0.001}]], expect: 0.0030}

  - id: asce7.stability_coefficient
    title: Stability coefficient
    clause: {7-02: 9.5.5.7.2, 7-05: Eq. 12.8-16}
    defines: {name: theta, at_least: 0, usual: [0, 0.3]}
    per: [story, direction, case]
    inputs: [Px, r: stability_drift_ratio, Vx, Ie]
    rows: [r]
    cases:
      - &no_load {when: applicable(r) and Px <= 0, incomplete: the gravity cases put no downward load on this story}
      - formula: Px * r / (Vx * Ie)
    note: >-
      This is Px Delta / (Vx hsx Cd), with the design drift written out. Later editions take Ie out again, which gives
      a larger theta for an important building.
    verification: {status: one source, source: study notes on 7-05, unconfirmed: [7-02]}
    examples:
      - {given: {Px: 12493 kip, Vx: 363 kip, r: 0.003, Ie: 1.25}, expect: 0.08260}
      - &unloaded
        given: {case_kind: gravity, r: 0.003}
        tables: [[{story: L1, case: D, analysis_story_axial_force: 0 kip}]]
        expect: incomplete

  - id: asce7.stability_coefficient
    title: Stability coefficient
    clause: {7-10 to 7-16: Eq. 12.8-16, 7-22: Eq. 12.8-18}
    defines: theta
    per: [story, direction, case]
    inputs: [Px, r: stability_drift_ratio, Vx]
    rows: [r]
    cases:
      - *no_load
      - formula: Px * r / Vx
    note: This is Px Delta Ie / (Vx hsx Cd), in which Cd and Ie cancel those in the design drift.
    verification:
      status: published example
      source: SEAOC Seismic Design Manual 2012, vol. 1, example 36, as restated by others
    examples:
      - given: {Px: 12493 kip, Vx: 363 kip, design_drift: 3.96 in, hsx: 240 in, Cd: 5.5, Ie: 1}
        expect: 0.103
        source: SEAOC example 36
      - {given: {Px: 12493 kip, Vx: 363 kip, r: 0.003, Ie: 1.25}, expect: 0.10325}
      - *unloaded

  - id: asce7.stability_limit
    title: Largest stability coefficient allowed
    clause: {7-02: 9.5.5.7.2, 7-05 to 7-16: Eq. 12.8-17}
    defines: {name: theta_max, above: 0, at_most: 0.25}
    per: [story, direction]
    inputs: [beta, Cd]
    formula: min(0.5 / (beta * Cd), 0.25)
    verification: &all_editions
      status: published example
      source: SEAOC Seismic Design Manual 2012, vol. 1, example 36, as restated by others
      unconfirmed: [7-02]
    examples:
      - {given: {beta: 0.8, Cd: 5.5}, expect: 0.1136, source: SEAOC example 36}
      - {given: {Cd: 5.5}, expect: 0.09091}
      - {given: {Cd: 1.5}, expect: 0.250}

  - id: asce7.stability_limit
    title: Largest stability coefficient allowed
    clause: {7-22: Eq. 12.8-19}
    defines: theta_max
    per: [story, direction]
    inputs: [beta, Cd, Omega0]
    cases:
      - {when: beta == 1, formula: "clamp(0.5 / Cd, 0.10, 0.25)"}
      - {label: beta is at least 1.25 / Omega0, formula: "clamp(0.5 / (max(beta, 1.25 / Omega0) * Cd), 0.10, 0.25)"}
    verification: {status: two sources, source: Dlubal's manual and an open-source implementation of 7-22}
    examples:
      - {given: {Cd: 5.5}, expect: 0.100}
      - {given: {Cd: 4}, expect: 0.1250}
      - {given: {Cd: 1.5}, expect: 0.250}
      - {given: {beta: 0.8, Cd: 5.5, Omega0: 3}, expect: 0.1136}
      - {given: {beta: 0.4, Cd: 5, Omega0: 2}, expect: 0.1600}
      - {given: {beta: 0.95, Cd: 5.5, Omega0: 3}, expect: 0.100}
      - {given: {beta: 0.5, Cd: 3, Omega0: 3}, expect: 0.250}

  - id: asce7.includes_p_delta
    title: Whether the results include P-delta
    clause: *stability
    defines: {name: includes_p_delta, type: truth}
    per: [case]
    inputs: [case_p_delta]
    cases:
      - {when: known(case_p_delta), formula: case_p_delta}
      - assume: the results are taken as first-order; set case_p_delta to yes if the analysis includes P-delta
        formula: "false"
    verification: mechanics
    examples:
      - {given: {case_p_delta: yes}, expect: yes}
      - {given: {case_kind: seismic}, expect: no}

  - id: asce7.stability
    title: Stability coefficient
    clause: *stability
    topic: stability
    per: [story, direction, case]
    inputs: [theta, theta_max, includes_p_delta]
    rows: [theta]
    cases:
      - when: includes_p_delta
        label: brought back to first order
        criterion: theta / (1 + theta) <= theta_max
        message: The story is potentially unstable. It passes at {theta / (1 + theta) / theta_max} times the stiffness.
      - criterion: theta <= theta_max
        message: The story is potentially unstable. It passes at {theta / theta_max} times the stiffness.
    verification: *all_editions
    examples:
      - {given: {theta: 0.125, Cd: 4}, expect: pass, ratio: 1}
      - {given: {theta: 0.1251, Cd: 4}, expect: fail, ratio: 1.0008}
      - {given: {theta: 0.095, Cd: 5.5}, expect: fail, ratio: 1.045, code: 7-02 to 7-16}
      - {given: {theta: 0.25, theta_max: 0.2, case_p_delta: yes}, expect: pass, ratio: 1}
      - {given: {theta: 0.251, theta_max: 0.2, case_p_delta: yes}, expect: fail, ratio: 1.0032}
      - {given: {Cd: 4}, expect: incomplete}
      - {given: {Cd: 4, along_seismic_load: no}, expect: not_applicable}

  - id: asce7.p_delta_effects
    title: P-delta effects must be included
    clause: *stability
    topic: stability
    quiet: yes
    per: [story, direction, case]
    inputs: [theta, includes_p_delta]
    rows: [theta]
    applies: usable(theta) and theta < 1 and not includes_p_delta
    otherwise: the results include P-delta, or theta gives no factor
    criterion: theta <= 0.10
    on_failure: notice
    message: >-
      Multiply this story's member forces by {1 / (1 - theta)}, or analyse with P-delta. The drift check applies
      the factor itself.
    verification: *all_editions
    examples:
      - {given: {theta: 0.10}, expect: pass, ratio: 1}
      - {given: {theta: 0.999}, expect: notice, ratio: 9.99}
      - {given: {theta: 0.103, case_p_delta: yes}, expect: not_applicable}
      - {given: {theta: 1}, expect: not_applicable}

  - id: analysis.stability_directions
    title: Stability is NOT CHECKED in one direction
    clause: Completeness of results
    topic: stability
    quiet: yes
    inputs: [direction, theta]
    criterion: count(any(usable(theta), over=[story, case]), over=direction) != 1
    on_failure: notice
    message: >-
      Theta is known only along {listing(direction, over=[story, direction, case], where=usable(theta))}, so the other
      direction is not checked.
    verification: mechanics
    examples:
      - {given: {theta: 0.05}, expect: pass}
      - {given: {"theta[X]": 0.05}, expect: notice}
      - {tables: [[{story: L1, direction: X, theta: 0.05}, {story: L2, direction: X}]], expect: notice}
      - {expect: pass}

  - id: analysis.has_stability_data
    title: Whether there are both seismic drifts and vertical loads
    clause: Analysis result
    defines:
      name: has_stability_data
      type: truth
      supply: >-
        Export Story Drifts and Story Forces, with static or spectrum seismic cases and the gravity cases, and name
        them in seismic_cases and gravity_cases.
    results_for: [stability]
    inputs: [r: stability_drift_ratio, Px, theta]
    formula: any(usable(theta) or usable(r) and usable(Px), over=[story, direction, case])
    verification: mechanics
    examples:
      - {given: {r: 0.001, Px: 100 kip}, expect: yes}
      - {given: {theta: 0.05}, expect: yes}
      - {given: {r: 0.001}, expect: no}
      - {given: {Px: 100 kip}, expect: no}
      - {given: {"theta[X]": 0.05}, expect: yes}
