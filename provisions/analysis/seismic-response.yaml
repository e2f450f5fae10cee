format: 1

# What the checks of irregularity, stability and modal analysis take from the results.
rules:
  - id: analysis.along_seismic_load
    title: Whether a result is that of a seismic case, along its load
    clause: Analysis result
    defines: {name: along_seismic_load, type: truth}
    per: [direction, case]
    inputs: [direction, case_kind, case_direction, step_direction]
    cases:
      - {when: "not any(known(case_kind), over=case)", label: values given without cases, formula: "true"}
      - when: any(case_kind == "seismic" and known(step_direction) and step_direction != case_direction, over=case)
        label: step by step, since the steps of a case differ in direction
        formula: case_kind == "seismic" and step_direction in [direction, "both"]
      - formula: case_kind == "seismic" and (not known(case_direction) or case_direction in [direction, "both"])
    note: Across the load both drift and shear are near zero, so their ratios mean nothing.
    verification: mechanics
    examples:
      - {given: {case_direction: X}, expect: yes}
      - {given: {case_kind: wind, case_direction: X}, expect: no}
      - {given: {case_kind: seismic}, expect: yes}
      - {given: {case_kind: seismic, case_direction: Y}, expect: [no, yes]}
      - {given: {case_kind: seismic, case_direction: both}, expect: [yes, yes]}
      - {given: {case_kind: seismic, case_direction: both, step_direction: X}, expect: [yes, no]}
      - tables:
          - [{case: E, case_kind: seismic, case_direction: both}, {case: W, case_kind: wind, case_direction: X}]
          - [{case: E, step: 1, step_direction: Y}, {case: E, step: 2, step_direction: both}, {case: W, step: 1, step_direction: X}]
        at: {direction: X}
        expect: [no, yes, no]
      - {tables: [[{case: A, case_kind: wind}, {case: B}]], at: {case: A}, expect: no}

  - id: analysis.seismic_case_method
    title: How a case was analysed
    clause: Analysis result
    defines: {name: case_method, options: [static, spectrum, history]}
    per: [case]
    inputs: [case_type, case_results]
    cases:
      - when: known(case_type) and case_type == "spectrum" or known(case_results) and case_results == "magnitude"
        formula: '"spectrum"'
      - {when: known(case_type) and case_type == "history", formula: '"history"'}
      - formula: '"static"'
    verification: mechanics
    examples:
      - {given: {case_type: spectrum}, expect: spectrum}
      - {given: {case_results: magnitude}, expect: spectrum}
      - {given: {case_type: history, case_results: envelope}, expect: history}
      - {given: {case_results: signed}, expect: static}

  - id: analysis.case_story_shear
    title: Seismic story shear that goes with the drift
    clause: Analysis result
    defines: {name: Vx, unit: kip, at_least: 0, usual: [0.5 kip, 100000 kip], ask: yes}
    per: [story, direction, case]
    inputs: [along_seismic_load, case_method, V: analysis_story_shear, V_code: seismic_story_shear]
    applies: along_seismic_load
    otherwise: not a seismic case along its load
    cases:
      - when: not any(known(V), over=[story, direction, case]) and case_method == "static" and usable(V_code)
        label: the code's static forces
        assume: the drifts are taken to come from the code's static forces, since no story shears were exported
        formula: V_code
      - {label: from the analysis, formula: abs(V)}
    verification: mechanics
    examples:
      - {given: {V: -563.2 kip, V_code: 700 kip}, expect: 563.2 kip}
      - {given: {V_code: 700 kip}, expect: 700 kip}
      - {given: {V_code: 700 kip, case_method: spectrum}, expect: incomplete}
      - {given: {V: 10 kip, along_seismic_load: no}, expect: not_applicable}
      - {given: {V_code: 700 kip}, tables: [[{story: L1, V: 500 kip}, {story: L2}]], expect: [500 kip, incomplete]}

  - id: analysis.mean_drift_ratio
    title: Elastic drift over height of the story as a whole
    clause: Analysis result
    defines: {name: mean_drift_ratio, symbol: r_mean, at_least: 0}
    per: [story, direction, case]
    inputs: [along_seismic_load, r_avg: average_drift_ratio, r_edge: max_drift_ratio, r_e: elastic_drift_ratio]
    applies: along_seismic_load
    otherwise: not a seismic case along its load
    cases:
      - when: usable(max(r_e, over=frame) / r_edge) and max(r_e, over=frame) > 1.05 * r_edge
        label: the largest drift, since joints off the diaphragm drift more than its edges
        assume: where joints off the diaphragm drift more than its edges, the story's drift is taken as the largest
        formula: max(r_e, over=frame)
      - when: usable(r_avg)
        label: the average of the two edges
        assume: the story's drift is taken as the average of its two edges, in place of that at the centre of mass
        formula: r_avg
      - label: the largest drift, since no average is known
        assume: where no average drift is known, the story's drift is taken as the largest
        formula: max(r_e, over=frame)
    verification: mechanics
    examples:
      - {given: {r_avg: 0.0008, r_edge: 0.001, r_e: 0.00105}, expect: 0.00080}
      - {given: {r_avg: 0.0008, r_edge: 0.001, r_e: 0.001051}, expect: 0.001051}
      - {given: {r_avg: 0.0008}, expect: 0.00080}
      - tables: [[{frame: A, story: L1, r_e: 0.002}, {frame: B, story: L1, r_e: 0.003}]]
        expect: 0.0030
      - {given: {r_avg: 0.0008, along_seismic_load: no}, expect: not_applicable}
      - {given: {r_avg: 0.0008, r_edge: 0.001}, tables: [[{frame: A, r_e: 0.001}, {frame: B, r_e: 0.003}]], expect: 0.0030}

  - id: analysis.lateral_stiffness
    title: Lateral stiffness of the story
    clause: Analysis result
    defines: {name: lateral_stiffness, symbol: K, unit: kip/in, above: 0, usual: [0.1 kip/in, 1000000 kip/in], ask: yes}
    per: [story, direction, case]
    inputs: [along_seismic_load, case_method, K_model: analysis_story_stiffness, Vx, r_mean: mean_drift_ratio, hsx]
    rows: [r_mean]
    applies: along_seismic_load and case_method != "history"
    otherwise: not a static or spectrum seismic case along its load
    cases:
      - {when: "any(known(K_model), over=[story, direction, case])", label: from the analysis, formula: K_model}
      - {label: story shear over story drift, formula: Vx / (r_mean * hsx)}
    verification: mechanics
    examples:
      - {given: {K_model: 900 kip/in, Vx: 100 kip}, expect: 900 kip/in}
      - {given: {Vx: 120 kip, r_mean: 0.002, hsx: 10 ft}, expect: 500 kip/in}
      - {given: {K_model: 900 kip/in, case_method: history}, expect: not_applicable}
      - {given: {K_model: 900 kip/in, along_seismic_load: no}, expect: not_applicable}
      - given: {Vx: 120 kip, hsx: 10 ft}
        tables: [[{story: L1, K_model: 900 kip/in, r_mean: 0.002}, {story: L2, r_mean: 0.002}]]
        expect: [900 kip/in, incomplete]
