format: 1

rules:
  - id: asce7.design_story_drift
    title: Design story drift
    clause: {7-02: 9.5.5.7.1, 7-05 to 7-22: 12.8.6}
    defines: {name: design_drift, symbol: Delta, unit: in}
    per: [frame, story, direction, case]
    inputs: [Cd, Ie, delta_e: elastic_drift, case_kind]
    rows: [delta_e]
    applies: case_kind == "seismic"
    otherwise: not a seismic case
    formula: Cd * abs(delta_e) / Ie
    note: >-
      The results must be those of strength-level forces, without rho and not yet amplified. The check applies the
      factors for P-delta and for the scaling of a spectrum case.
    verification: {status: published example, source: Washingtonian Center and Farquhar Park reports}
    examples:
      - {given: {Cd: 4.5, Ie: 1.5, delta_e: 0.880 in, case_kind: seismic}, expect: 2.64 in}
      - given: {Cd: 3, Ie: 1.25, delta_e: -0.3272 in, case_kind: seismic}
        expect: 0.785 in
      - {given: {Cd: 3, Ie: 1, delta_e: 0.2863 in, case_kind: seismic}, expect: 0.859 in, source: Washingtonian report}
      - {given: {delta_e: 0.5 in, case_kind: wind}, expect: not_applicable}

  - id: asce7.design_drift_ratio
    title: Design story drift over height
    clause: {7-02: 9.5.5.7.1, 7-05 to 7-22: 12.8.6}
    defines: {name: design_drift_ratio, symbol: r}
    per: [frame, story, direction, case]
    inputs: [Cd, Ie, r_e: elastic_drift_ratio, case_kind]
    rows: [r_e]
    applies: case_kind == "seismic"
    otherwise: not a seismic case
    formula: Cd * r_e / Ie
    verification: {status: published example, source: Washingtonian Center and Farquhar Park reports}
    examples:
      - {given: {Cd: 4.5, Ie: 1.5, r_e: 0.005237, case_kind: seismic}, expect: 0.015711}

  - id: asce7.drift_table
    title: Allowable story drift over height, from the table
    clause: {7-02: Table 9.5.2.8}
    defines: {name: tabulated_drift_ratio, symbol: r_table, above: 0}
    per: [direction]
    inputs: [drift_class, risk_category]
    table:
      by: [drift_class, risk_category]
      across: [[I, II], III, IV]
      rows:
        - [low-rise with flexible finishes, 0.025, 0.020, 0.015]
        - [masonry cantilever walls, 0.010, 0.010, 0.010]
        - [masonry walls, 0.007, 0.007, 0.007]
        - [masonry wall frames, 0.013, 0.013, 0.010]
        - [other, 0.020, 0.015, 0.010]
    verification: unconfirmed
    examples:
      - given: {drift_class: low-rise with flexible finishes, risk_category: IV}
        expect: 0.015
        source: Sloan-Kettering report
      - {given: {drift_class: masonry wall frames, risk_category: III}, expect: 0.013}
      - given: {risk_category: I}
        tables:
          - - {part: a, drift_class: low-rise with flexible finishes}
            - {part: b, drift_class: masonry cantilever walls}
            - {part: c, drift_class: masonry walls}
            - {part: d, drift_class: other}
            - {part: e, drift_class: masonry wall frames}
        expect: [0.0250, 0.0100, 0.0070, 0.0200, 0.0130]
      - given: {risk_category: III}
        tables:
          - - {part: a, drift_class: low-rise with flexible finishes}
            - {part: b, drift_class: masonry cantilever walls}
            - {part: c, drift_class: masonry walls}
            - {part: d, drift_class: other}
            - {part: e, drift_class: masonry wall frames}
        expect: [0.0200, 0.0100, 0.0070, 0.0150, 0.0130]
      - given: {risk_category: IV}
        tables:
          - - {part: a, drift_class: low-rise with flexible finishes}
            - {part: b, drift_class: masonry cantilever walls}
            - {part: c, drift_class: masonry walls}
            - {part: d, drift_class: other}
            - {part: e, drift_class: masonry wall frames}
        expect: [0.0150, 0.0100, 0.0070, 0.0100, 0.0100]

  - id: asce7.drift_table
    title: Allowable story drift over height, from the table
    clause: {7-05 to 7-22: Table 12.12-1}
    defines: tabulated_drift_ratio
    per: [direction]
    inputs: [drift_class, risk_category]
    table:
      by: [drift_class, risk_category]
      across: [[I, II], III, IV]
      rows:
        - [low-rise with flexible finishes, 0.025, 0.020, 0.015]
        - [masonry cantilever walls, 0.010, 0.010, 0.010]
        - [masonry walls, 0.007, 0.007, 0.007]
        - [masonry wall frames, ~, ~, ~]
        - [other, 0.020, 0.015, 0.010]
      blank: only ASCE 7-02 has a drift limit for masonry wall frames; choose another drift_class
    note: >-
      The low-rise row is for buildings of at most four stories, without masonry shear walls, whose partitions,
      ceilings and cladding are detailed for the drift.
    verification:
      status: two sources
      source: FEMA P-2192 and SEAOC design examples as restated by others, and open-source implementations
    examples:
      - {given: {drift_class: other, risk_category: II}, expect: 0.020, source: Washingtonian report}
      - {given: {drift_class: other, risk_category: III}, expect: 0.015, source: Farquhar Park report}
      - {given: {drift_class: other, risk_category: IV}, expect: 0.010}
      - given: {drift_class: low-rise with flexible finishes, risk_category: II}
        expect: 0.025
        source: SEAOC Seismic Design Manual 2012, vol. 1, example 35
      - {given: {drift_class: masonry walls, risk_category: I}, expect: 0.007}
      - {given: {drift_class: masonry wall frames, risk_category: II}, expect: incomplete}
      - given: {risk_category: I}
        tables:
          - - {part: a, drift_class: low-rise with flexible finishes}
            - {part: b, drift_class: masonry cantilever walls}
            - {part: c, drift_class: masonry walls}
            - {part: d, drift_class: other}
        expect: [0.0250, 0.0100, 0.0070, 0.0200]
      - given: {risk_category: III}
        tables:
          - - {part: a, drift_class: low-rise with flexible finishes}
            - {part: b, drift_class: masonry cantilever walls}
            - {part: c, drift_class: masonry walls}
            - {part: d, drift_class: other}
        expect: [0.0200, 0.0100, 0.0070, 0.0150]
      - given: {risk_category: IV}
        tables:
          - - {part: a, drift_class: low-rise with flexible finishes}
            - {part: b, drift_class: masonry cantilever walls}
            - {part: c, drift_class: masonry walls}
            - {part: d, drift_class: other}
        expect: [0.0150, 0.0100, 0.0070, 0.0100]

  - id: asce7.low_rise_drift
    title: Allowable story drift over height, for the number of stories
    clause: {7-02: Table 9.5.2.8, 7-05 to 7-22: Table 12.12-1}
    defines: {name: basic_drift_limit_ratio, symbol: r_basic, above: 0}
    per: [direction]
    inputs: [drift_class, N: story_count, r_table: tabulated_drift_ratio]
    cases:
      - when: drift_class == "low-rise with flexible finishes" and N > 4
        incomplete: >-
          the low-rise drift limits hold up to four stories; choose another drift_class, or give story_count
          if the model has basements
      - when: drift_class == "low-rise with flexible finishes" and N == 1
        not_applicable: a one-story building whose finishes are detailed for drift has no drift limit
      - formula: r_table
    verification: {status: two sources, source: as for the table itself, unconfirmed: [7-02]}
    examples:
      - {given: {drift_class: low-rise with flexible finishes, risk_category: II, N: 4}, expect: 0.025}
      - {given: {drift_class: low-rise with flexible finishes, risk_category: II, N: 2}, expect: 0.025}
      - {given: {drift_class: low-rise with flexible finishes, risk_category: II, N: 5}, expect: incomplete}
      - {given: {drift_class: low-rise with flexible finishes, risk_category: II, N: 1}, expect: not_applicable}
      - {given: {drift_class: other, risk_category: II, N: 1}, expect: 0.020}

  - id: asce7.drift_limit_ratio
    title: Allowable story drift over height
    clause: {7-02: 9.5.2.8}
    defines: {name: drift_limit_ratio, symbol: r_a, above: 0, at_most: 0.1, usual: [0.005, 0.025], ask: yes}
    per: [direction]
    inputs: [r_basic: basic_drift_limit_ratio]
    formula: r_basic
    verification: unconfirmed
    examples:
      - {given: {drift_class: other, risk_category: II, moment_frames_only: yes, SDC: D, rho: 1.3}, expect: 0.020}

  - id: asce7.drift_limit_ratio
    title: Allowable story drift over height
    clause: {7-05 to 7-22: 12.12.1}
    defines: drift_limit_ratio
    per: [direction]
    inputs: [r_basic: basic_drift_limit_ratio, moment_frames_only, SDC, rho]
    cases:
      - when: SDC in ["D", "E", "F"] and moment_frames_only
        label: moment frames in categories D to F
        clause: {7-05 to 7-22: 12.12.1.1}
        formula: r_basic / rho
      - formula: r_basic
    verification: {status: two sources, source: open-source implementations of 7-22 and study notes on 7-05}
    examples:
      - {given: {r_basic: 0.02, moment_frames_only: yes, SDC: D, rho: 1.3}, expect: 0.015385}
      - {given: {r_basic: 0.02, moment_frames_only: yes, SDC: E, rho: 1.3}, expect: 0.015385}
      - {given: {r_basic: 0.01, moment_frames_only: yes, SDC: F, rho: 1.3}, expect: 0.007692}
      - {given: {r_basic: 0.02, SDC: C}, expect: 0.02000}
      - {given: {r_basic: 0.02, moment_frames_only: no}, expect: 0.02000}
      - {given: {r_basic: 0.02, SDC: D}, expect: incomplete}

  - id: asce7.allowable_drift
    title: Allowable story drift
    clause: {7-02: Table 9.5.2.8, 7-05 to 7-22: Table 12.12-1}
    defines: {name: allowable_drift, symbol: Delta_a, unit: in, above: 0}
    per: [frame, story, direction, case]
    inputs: [r_a: drift_limit_ratio, hsx: drift_height]
    formula: r_a * hsx
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - {given: {r_a: 0.015, hsx: 10.5 ft}, expect: 1.89 in, source: Farquhar Park report}

  - id: asce7.story_drift
    title: Seismic story drift
    clause: {7-02: 9.5.2.8, 7-05 to 7-22: 12.12.1}
    topic: seismic-drift
    per: [frame, story, direction, case]
    inputs:
      - case_kind
      - hsx: drift_height
      - Delta: design_drift
      - Delta_a: allowable_drift
      - r: design_drift_ratio
      - r_a: drift_limit_ratio
      - a_d: p_delta_factor
      - a_s: drift_scale_factor
    rows: [r]
    applies: case_kind == "seismic"
    otherwise: not a seismic case
    cases:
      - when: known(hsx)
        label: as lengths
        criterion: a_d * a_s * Delta <= Delta_a
        message: Under the same forces it passes at {a_d * a_s * Delta / Delta_a} times the stiffness.
      - label: as ratios, since the story's height is not known
        criterion: a_d * a_s * r <= r_a
        message: Under the same forces it passes at {a_d * a_s * r / r_a} times the stiffness.
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - given: {case_kind: seismic, Cd: 4.5, Ie: 1.5, r_a: 0.015, story_height: 14 ft, drift_ratio: 0.005237}
        expect: fail
        ratio: 1.047
      - given: {case_kind: seismic, Cd: 4.5, Ie: 1.5, r_a: 0.015, story_height: 14 ft, drift_ratio: 0.005}
        expect: pass
        ratio: 1
      - {given: {case_kind: seismic, Cd: 5, Ie: 1, r_a: 0.02, drift_ratio: 0.004}, expect: pass, ratio: 1}
      - {given: {case_kind: seismic, Cd: 5, Ie: 1, r_a: 0.02, drift_ratio: 0.004001}, expect: fail, ratio: 1.00025}
      - {given: {case_kind: seismic, Ie: 1, r_a: 0.02, drift_ratio: 0.001}, expect: incomplete}
      - {given: {case_kind: gravity, drift_ratio: 0.5}, expect: not_applicable}
      - {given: {case_kind: seismic, r: 0.016, r_a: 0.02, a_d: 1.2, a_s: 1.1}, expect: fail, ratio: 1.056}
      - {given: {case_kind: seismic, hsx: 10 ft, Delta: 2 in, r: 0.0167, r_a: 0.02, a_d: 1.2, a_s: 1.1}, expect: fail, ratio: 1.100}
      - source: SEAOC Seismic Design Manual 2012, vol. 1, example 36 (4.415 in against 4.80 in)
        given: {case_kind: seismic, Cd: 5.5, Ie: 1, r_a: 0.02, story_height: 20 ft, drift_ratio: 0.003, Px: 12493 kip, Vx: 363 kip}
        expect: pass
        ratio: 0.920
      - source: SEAOC Seismic Design Manual 2012, vol. 1, example 35 (story 3 drifts 2.20 in against 3.60 in)
        given: {case_kind: seismic, Cd: 5.5, Ie: 1, r_a: 0.025}
        tables:
          - - {story: L1, elevation: 12 ft, displacement: 0.30 in}
            - {story: L2, elevation: 24 ft, displacement: 0.63 in}
            - {story: L3, elevation: 36 ft, displacement: 1.03 in}
        at: {story: L3}
        expect: pass
        ratio: 0.611
