format: 1

# What the design drift is multiplied by before it is checked. Drifts alone are enough: each factor is then 1,
# and the record says so.
rules:
  - id: asce7.p_delta_factor
    title: P-delta amplification of drift
    clause: {7-02: 9.5.5.7.2, 7-05 to 7-22: 12.8.7}
    defines: {name: p_delta_factor, symbol: a_d, at_least: 1}
    per: [frame, story, direction, case]
    inputs: [r_e: elastic_drift_ratio, includes_p_delta, theta: drift_theta]
    rows: [r_e]
    cases:
      - {when: includes_p_delta, label: already in the results, formula: "1"}
      - when: not applicable(theta)
        label: theta is not known
        assume: >-
          NOT CONSERVATIVE: where theta cannot be computed it is taken as 0.10 or less, so drifts are not amplified for P-delta;
          export Story Forces with the gravity cases to have it checked
        formula: "1"
      - {when: theta <= 0.10, label: theta is 0.10 or less, formula: "1"}
      - {when: theta >= 1, incomplete: "theta is 1 or more, so the story buckles under its vertical load"}
      - formula: 1 / (1 - theta)
    verification:
      status: published example
      source: SEAOC Seismic Design Manual 2012, vol. 1, example 36, as restated by others
      unconfirmed: [7-02]
    examples:
      - {given: {theta: 0.103}, expect: 1.115, source: SEAOC example 36}
      - {given: {theta: 0.10}, expect: 1}
      - {given: {theta: 0.1001}, expect: 1.1112}
      - {given: {theta: 0.99}, expect: 100.0}
      - {given: {theta: 1}, expect: incomplete}
      - {given: {theta: 0.2, case_p_delta: yes}, expect: 1}
      - {given: {r_e: 0.001}, expect: 1}
      - {given: {theta: 1.01}, expect: incomplete}

  - id: asce7.drift_theta
    title: Stability coefficient that goes with a drift
    clause: {7-02: 9.5.5.7.2, 7-05 to 7-22: 12.8.7}
    defines: {name: drift_theta, symbol: theta_d}
    per: [frame, story, direction, case]
    inputs: [r_e: elastic_drift_ratio, theta]
    rows: [r_e]
    cases:
      - when: not any(usable(theta), over=[story, direction, case])
        not_applicable: theta is not known
      - {when: usable(theta), formula: theta}
      - when: usable(max(theta, over=case, where=usable(theta)))
        label: the story's largest, since this case has none of its own
        formula: max(theta, over=case, where=usable(theta))
      - when: any(usable(theta) and theta > 0.10, over=[story, direction, case])
        label: needed, since it is over 0.10 elsewhere
        formula: theta
      - not_applicable: theta is not known here, and is 0.10 or less wherever it is
    verification: mechanics
    examples:
      - {given: {r_e: 0.001}, expect: not_applicable}
      - tables:
          - [{story: L1, case: A, r_e: 0.001}, {story: L1, case: B, r_e: 0.001}, {story: L1, case: C, r_e: 0.001}]
          - [{story: L1, case: A, theta: 0.12}, {story: L1, case: B, theta: 0.15}]
        expect: [0.120, 0.150, 0.150]
      - tables: [[{story: L1, r_e: 0.001}, {story: L2, r_e: 0.001}], [{story: L1, theta: 0.101}]]
        expect: [0.101, incomplete]
      - tables: [[{story: L1, r_e: 0.001}, {story: L2, r_e: 0.001}], [{story: L1, theta: 0.1}]]
        expect: [0.100, not_applicable]

  - id: asce7.drift_scale_factor
    title: Scaling of drift
    clause: {7-02: 9.5.6.8, 7-05: 12.9.4, 7-10: 12.9.4.2, 7-16 to 7-22: 12.9.1.4.2}
    defines: {name: drift_scale_factor, symbol: a_s, at_least: 1}
    per: [frame, story, direction, case]
    inputs: [r_e: elastic_drift_ratio, case_method, factor: spectrum_drift_factor]
    rows: [r_e]
    cases:
      - {when: case_method != "spectrum", label: not a spectrum case, formula: "1"}
      - when: usable(max(factor, over=[direction, step]))
        formula: max(factor, over=[direction, step])
      - label: the base shears are not known
        assume: >-
          NOT CONSERVATIVE: spectrum drifts are taken as already scaled as far as the code requires; export Base Reactions and give
          the seismic parameters to have that checked
        formula: "1"
    note: One factor serves both directions of a case.
    verification: mechanics
    examples:
      - {given: {case_type: static, factor: 1.25}, expect: 1}
      - {given: {case_type: spectrum, "factor[X]": 1.25, "factor[Y]": 1}, expect: 1.250}
      - {given: {case_type: spectrum}, expect: 1}
      - {given: {case_type: spectrum}, tables: [[{step: 1, factor: 1.25}, {step: 2, factor: 1}]], expect: 1.250}
