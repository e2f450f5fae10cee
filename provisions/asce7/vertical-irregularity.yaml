format: 1

# Each story against its neighbours. A type whose data is not given is left to irregularity-summary.yaml.
rules:
  - id: asce7.drift_step
    title: Drift ratio of a story over that of the story above
    clause: &exceptions {7-02: 9.5.2.3.3, 7-05 to 7-22: 12.3.2.2}
    defines: {name: drift_step, at_least: 0}
    per: [story, direction, case]
    inputs: [r: mean_drift_ratio, case_method]
    rows: [r]
    applies: sum_above(1) > 2 and case_method != "history"
    otherwise: the top two stories and response histories are left out
    formula: r / above(r)
    verification: &seaoc18
      status: published example
      source: SEAOC Seismic Design Manual 2012, vol. 1, example 18, as restated by others
      unconfirmed: [7-02]
    examples:
      - tables: [[{story: L1, r: 0.00493}, {story: L2, r: 0.00308}, {story: L3, r: 0.00308}, {story: L4, r: 0.0025}]]
        expect: [1.60, 1.00, not_applicable, not_applicable]
      - given: {case_method: history}
        tables: [[{story: L1, r: 0.004}, {story: L2, r: 0.003}, {story: L3, r: 0.003}]]
        expect: not_applicable

  - id: asce7.vertical_exemption
    title: Whether the building is exempt from the soft-story and weight irregularities
    clause: *exceptions
    defines: {name: soft_story_exempt, type: truth}
    inputs: [N: story_count, SDC, drift_step]
    cases:
      - {when: usable(N) and N == 1, label: one story, formula: "true"}
      - when: usable(N) and N == 2
        label: two stories
        formula: usable(SDC) and SDC in ["A", "B", "C", "D"]
      - when: count(usable(max(drift_step, over=[story, case])), over=direction) == 2
        label: by the drift ratios in both directions
        formula: max(drift_step, over=[story, direction, case]) <= 1.3
      - {label: the drifts that could show it are not all known, formula: "false"}
    verification: *seaoc18
    examples:
      - {given: {N: 1, SDC: F}, expect: yes}
      - {given: {N: 2, SDC: D}, expect: yes}
      - {given: {N: 2, SDC: B}, expect: yes}
      - {given: {N: 2, SDC: E, drift_step: 1}, expect: no}
      - {given: {N: 2}, expect: no}
      - {given: {N: 3, drift_step: 1.3}, expect: yes}
      - {given: {N: 3, "drift_step[X]": 1, "drift_step[Y]": 1.301}, expect: no}
      - {given: {N: 3, "drift_step[X]": 1}, expect: no}
      - {given: {N: 2, SDC: A}, expect: yes}
      - {given: {N: 2, SDC: C}, expect: yes}

  - id: asce7.soft_story_stiffness
    title: Stiffness below which the story is soft
    clause: &table {7-02: Table 9.5.2.3.3, 7-05 to 7-22: Table 12.3-2}
    defines: {name: soft_story_stiffness, symbol: K_soft, unit: kip/in}
    per: [story, direction, case]
    inputs: [K: lateral_stiffness]
    formula: max(0.7 * above(K), 0.8 * (above(K) + above(above(K)) + above(above(above(K)))) / 3)
    note: The average counts only where there are three stories above.
    verification: *seaoc18
    examples:
      - tables: &four_stories
          - [{story: L1, K: 500 kip/in}, {story: L2, K: 1000 kip/in}, {story: L3, K: 1100 kip/in}, {story: L4, K: 1500 kip/in}]
        expect: [960 kip/in, 770 kip/in, 1050 kip/in, not_applicable]

  - id: asce7.extreme_soft_story_stiffness
    title: Stiffness below which the story is extremely soft
    clause: *table
    defines: {name: extreme_soft_story_stiffness, symbol: K_extreme, unit: kip/in}
    per: [story, direction, case]
    inputs: [K: lateral_stiffness]
    formula: max(0.6 * above(K), 0.7 * (above(K) + above(above(K)) + above(above(above(K)))) / 3)
    verification: *seaoc18
    examples:
      - tables: *four_stories
        expect: [840 kip/in, 660 kip/in, 900 kip/in, not_applicable]

  - id: asce7.soft_story
    title: Soft story
    clause: *table
    topic: irregularity
    per: [story, direction, case]
    worst_of: [case]
    inputs: [exempt: soft_story_exempt, K: lateral_stiffness, K_soft: soft_story_stiffness, K_extreme: extreme_soft_story_stiffness]
    on_failure: notice
    cases:
      - when: exempt
        not_applicable: the building is exempt, by its few stories or by drift ratios that change little from story to story
      - when: not any(known(K), over=[story, direction, case])
        not_applicable: no story stiffness is known; export Story Forces with Story Drifts, or give lateral_stiffness
      - when: K < K_extreme
        label: Type 1b
        criterion: K >= K_soft
        message: >-
          Extreme soft story, Type 1b. It is no longer extreme at {K_extreme / K} times the stiffness, and regular
          at {K_soft / K} times.
      - criterion: K >= K_soft
        message: Soft story, Type 1a. It is regular at {K_soft / K} times the stiffness.
    verification: *seaoc18
    examples:
      - {given: {K: 700 kip/in, K_soft: 700 kip/in, K_extreme: 600 kip/in}, expect: pass, ratio: 1}
      - {given: {K: 699 kip/in, K_soft: 700 kip/in, K_extreme: 600 kip/in}, expect: notice, ratio: 1.0014}
      - {given: {K: 500 kip/in, K_soft: 700 kip/in, K_extreme: 600 kip/in}, expect: notice, ratio: 1.400}
      - {given: {K: 500 kip/in, K_soft: 700 kip/in, exempt: yes}, expect: not_applicable}
      - {given: {exempt: no}, expect: not_applicable}
      - given: {exempt: no, K_soft: 700 kip/in, K_extreme: 600 kip/in}
        tables: [[{story: L1, K: 700 kip/in}, {story: L2}]]
        expect: [pass, incomplete]

  - id: analysis.weight_step
    title: Weight of a level over that of its lighter neighbour
    clause: Geometry
    defines: {name: weight_step, at_least: 0}
    per: [story]
    inputs: [w: wx]
    cases:
      - {when: sum_above(1) == 2, label: a lighter roof does not count, formula: w / below(w)}
      - formula: w / min(below(w), above(w))
    verification: mechanics
    examples:
      - tables:
          - - {story: L1, w: 1424 kip}
            - {story: L2, w: 1424 kip}
            - {story: L3, w: 716 kip}
            - {story: L4, w: 800 kip}
            - {story: Roof, w: 200 kip}
        expect: [1.000, 1.989, 0.895, 1.117, 0.250]

  - id: asce7.weight_irregularity
    title: Weight irregularity
    clause: &until_16 {7-02: Table 9.5.2.3.3, 7-05 to 7-16: Table 12.3-2}
    topic: irregularity
    per: [story]
    inputs: [exempt: soft_story_exempt, w: wx, weight_step]
    on_failure: notice
    cases:
      - when: exempt
        not_applicable: the building is exempt, by its few stories or by drift ratios that change little from story to story
      - when: not any(known(w), over=story)
        not_applicable: no weights are known; export Mass Summary by Story, or give story_weight
      - criterion: weight_step <= 1.5
        message: Weight irregularity, Type 2. The level weighs {weight_step} times the one next to it.
    verification: {status: two sources, source: study notes on 7-05 and engineering articles, unconfirmed: [7-02]}
    examples:
      - {given: {w: 100 kip, weight_step: 1.5}, expect: pass, ratio: 1}
      - {given: {w: 100 kip, weight_step: 1.501}, expect: notice}
      - {given: {w: 100 kip, weight_step: 2, exempt: yes}, expect: not_applicable}
      - {given: {exempt: no}, expect: not_applicable}
      - given: {exempt: no}
        tables: [[{story: L1, w: 100 kip}, {story: L2, w: 100 kip}, {story: L3}]]
        at: {story: L3}
        expect: incomplete

  - id: asce7.geometric_irregularity
    title: Vertical geometric irregularity
    clause: *table
    topic: irregularity
    defines: {name: width_step, title: width of the seismic system over that in the narrower adjacent story}
    per: [story, direction]
    inputs: [b: system_width]
    applies: any(known(b), over=[story, direction])
    otherwise: system_width is not given
    formula: b / min(below(b), above(b))
    criterion: width_step <= 1.3
    on_failure: notice
    message: Vertical geometric irregularity. The seismic system is {width_step} times as wide as in the story next to it.
    verification: {status: two sources, source: ideCAD manual and review notes on 7-22, unconfirmed: [7-02]}
    examples:
      - tables: &widths
          - [{story: L1, b: 130 ft}, {story: L2, b: 100 ft}, {story: L3, b: 130.1 ft}, {story: L4, b: 120 ft}]
        expect: [pass, pass, notice, pass]
      - {tables: *widths, expect: [1.300, 0.769, 1.301, 0.922]}
      - {tables: [[{story: L1, b: 100 ft}, {story: L2}]], expect: incomplete}

  - id: asce7.strength_step
    title: Lateral strength of a story over that of the story above
    clause: *table
    defines: {name: strength_step, at_least: 0}
    per: [story, direction]
    inputs: [Vn: story_strength]
    applies: any(known(Vn), over=[story, direction])
    otherwise: story_strength is not given
    formula: Vn / above(Vn)
    verification: mechanics
    examples:
      - tables: [[{story: L1, Vn: 600 kip}, {story: L2, Vn: 800 kip}]]
        expect: [0.750, not_applicable]
      - {tables: [[{story: L1, Vn: 600 kip}, {story: L2}]], at: {story: L1}, expect: incomplete}

  - id: asce7.weak_story
    title: Weak story
    clause: *until_16
    topic: irregularity
    per: [story, direction]
    inputs: [s: strength_step]
    on_failure: notice
    cases:
      - when: s < 0.65
        label: under 65%
        criterion: s >= 0.8
        message: Extreme weak story, Type 5b. It has {s} of the strength above, and is regular at {0.8 / s} times its own.
      - criterion: s >= 0.8
        message: Weak story, Type 5a. It has {s} of the strength above, and is regular at {0.8 / s} times its own.
    note: ASCE 7-02 calls both Type 5.
    verification: {status: two sources, source: ideCAD manual and review notes on 7-22, unconfirmed: [7-02]}
    examples:
      - {given: {s: 0.8}, expect: pass, ratio: 1}
      - {given: {s: 0.799}, expect: notice, ratio: 1.0013}
      - {given: {s: 0.64}, expect: notice, ratio: 1.250}

  - id: asce7.weak_story
    title: Weak story
    clause: {7-22: Table 12.3-2}
    topic: irregularity
    per: [story, direction]
    inputs: [s: strength_step]
    on_failure: notice
    cases:
      - when: s < 0.65
        label: under 65%
        criterion: s >= 1
        message: Extreme weak story, Type 4b. It has {s} of the strength above, and is regular at {1 / s} times its own.
      - criterion: s >= 1
        message: Weak story, Type 4a. It has {s} of the strength above, and is regular at {1 / s} times its own.
    verification: {status: one source, source: review notes on 7-22}
    examples:
      - {given: {s: 1}, expect: pass, ratio: 1}
      - {given: {s: 0.999}, expect: notice, ratio: 1.0010}
      - {given: {s: 0.64}, expect: notice, ratio: 1.5625}
