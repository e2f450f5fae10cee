format: 1

# The model's wind against the standard's, and wind against earthquake.
rules:
  - id: analysis.model_wind_shear
    title: Largest base shear among the model's wind cases
    clause: Analysis result
    defines: {name: model_wind_shear, symbol: V_model, unit: kip, at_least: 0, usual: [0.5 kip, 100000 kip]}
    per: [direction]
    inputs: [case_kind, V: analysis_base_shear, Vx: analysis_story_shear, hx]
    cases:
      - when: any(case_kind == "wind" and known(V), over=[direction, case])
        label: from the base reactions
        formula: max(abs(V), over=case, where=case_kind == "wind")
      - when: any(case_kind == "wind" and known(Vx), over=[story, direction, case])
        label: from the story shears
        formula: max(abs(Vx), over=[story, case], where=case_kind == "wind" and hx == min(hx, over=story))
      - not_applicable: no base shear of a wind case is given
    verification: mechanics
    examples:
      - tables:
          - [{case: W1, case_kind: wind}, {case: W2, case_kind: wind}, {case: E, case_kind: seismic}]
          - - {direction: X, case: W1, V: -100 kip}
            - {direction: X, case: W2, V: 75 kip}
            - {direction: X, case: E, V: -300 kip}
        expect: 100 kip
      - tables:
          - [{case: W, case_kind: wind}, {case: E, case_kind: seismic}]
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - - {story: L1, direction: X, case: W, Vx: -90 kip}
            - {story: L2, direction: X, case: W, Vx: -95 kip}
            - {story: L1, direction: X, case: E, Vx: -300 kip}
        expect: 90 kip
      - {given: {case_kind: seismic, V: 300 kip}, expect: not_applicable}
      - given: {case_kind: wind}
        tables: [[{story: L1, elevation: 10 ft}], [{story: L1, case: A, Vx: -90 kip}, {story: L1, case: B, Vx: 60 kip}]]
        expect: 90 kip
      - {given: {case_kind: seismic, Vx: 300 kip}, expect: not_applicable}
      - {given: {case_kind: wind, V: 100 kip}, expect: 100 kip}
      - {given: {case_kind: wind}, expect: not_applicable}

  - id: asce7.required_wind_shear
    title: Wind base shear that the model must reach
    clause: &minimum {7-02 to 7-05: 6.1.4.1 and 6.5.12, 7-10: 27.1.5 and 27.4, 7-16 to 7-22: 27.1.5 and 27.3}
    defines: {name: required_wind_shear, symbol: V, unit: kip}
    per: [direction]
    inputs: [gust_factor_is_low, V_stated: wind_base_shear, V_code: wind_base_shear(G=allowed_gust_factor)]
    cases:
      - when: any(gust_factor_is_low, over=direction)
        label: with the standard's G, where the stated one is too low
        formula: V_code
      - formula: V_stated
    verification: mechanics
    examples:
      # 20 psf x G x (0.8 + 0.5) x 122 ft x 29 ft, with G = 0.859559 along X and 0.9 along Y
      - given: {"G[X]": 0.8, "G[Y]": 0.9, qz: 20 psf, Kd: 1, exposure: C, B: 122 ft, L: 122 ft}
        tables: [[{story: Roof, elevation: 58 ft}]]
        expect: [79.069 kip, 82.789 kip]
      - {given: {wind_base_shear: 200 kip}, expect: 200 kip}

  - id: asce7.model_wind_base_shear
    title: The model's wind base shear against the standard's
    clause: *minimum
    topic: wind-loads
    per: [direction]
    inputs: [direction, case_kind, V: required_wind_shear, V_model: model_wind_shear]
    applies: known(direction) and (any(known(case_kind), over=case) or any(known(V_model), over=direction))
    otherwise: there is no analysis to compare
    assume: the wind cases are unfactored, and were analysed at the basic wind speed
    cases:
      - when: not applicable(V_model)
        incomplete: >-
          no wind case has a base shear in this direction; export the table Base Reactions and name the cases with
          wind_cases, or give model_wind_shear
      - when: V > V_model and 0.99 * V <= V_model
        label: within 1%
        criterion: V_model >= V
        on_failure: notice
        message: >-
          The model is short by a factor of {V / V_model}. The table and the formula for Kz, both permitted,
          differ by about as much.
      - criterion: V_model >= V
        message: >-
          Scale the model's wind by {V / V_model}, or find the cause: G (a rigid building may use 0.85),
          parapets, exposed widths, or stories below the ground (basement_depth).
    verification: mechanics
    examples:
      - {given: {V: 200 kip, V_model: 200 kip}, expect: pass, ratio: 1}
      - {given: {V: 200 kip, V_model: 199.9 kip}, expect: notice}
      - {given: {V: 200 kip, V_model: 198 kip}, expect: notice}
      - {given: {V: 200 kip, V_model: 197.9 kip}, expect: fail, ratio: 1.0106}
      - {given: {V: 200 kip}, expect: not_applicable}
      - {given: {V: 200 kip, case_kind: seismic}, expect: incomplete}
      - given: {V: 200 kip}
        tables:
          - [{case: W, case_kind: wind}, {case: E, case_kind: seismic}]
          - [{direction: X, case: W, analysis_base_shear: 210 kip}, {direction: Y, case: E, analysis_base_shear: 300 kip}]
        expect: [pass, incomplete]
      - {given: {V: 200 kip}, tables: [[{case: A, case_kind: seismic}, {case: B}]], expect: incomplete}
      - {given: {V: 200 kip, "V_model[X]": 200 kip}, expect: [pass, incomplete]}

  - id: asce7.wind_loads_compared
    title: The design's wind loads are NOT CHECKED
    clause: *minimum
    topic: wind-loads
    quiet: yes
    inputs: [case_kind, V_model: model_wind_shear]
    criterion: any(known(case_kind), over=case) or any(known(V_model), over=direction)
    on_failure: notice
    message: The standard's are only worked. Export the model's Base Reactions, or give model_wind_shear.
    verification: mechanics
    examples:
      - {expect: notice}
      - {given: {"V_model[X]": 100 kip}, expect: pass}
      - {tables: [[{case: W, case_kind: wind}, {case: A}]], expect: pass}

  - id: asce7.governing_lateral_load
    title: The load with the greater factored story shear
    clause: &combinations {7-02 to 7-10: 2.3.2, 7-16 to 7-22: 2.3.1 and 2.3.6}
    defines: {name: governing_lateral_load, options: [wind, seismic]}
    topic: [wind-loads, seismic-loads]
    report: yes
    per: [story, direction]
    inputs: [f: wind_load_factor, Vw: wind_story_shear, QE: seismic_story_shear, rho]
    applies: usable(Vw) and usable(QE)
    otherwise: the wind and seismic loads are not both known
    formula: '"wind" if f * Vw > rho * QE else "seismic"'
    note: Seismic detailing is required whichever load governs.
    verification: mechanics
    examples:
      - {given: {f: 1.6, Vw: 224.55 kip, QE: 349.1 kip, rho: 1}, expect: wind, source: Sloan-Kettering report}
      - {given: {f: 1, Vw: 130 kip, QE: 100 kip, rho: 1.3}, expect: seismic}
      - {given: {Vw: 130 kip}, expect: not_applicable}
      - {given: {QE: 130 kip}, expect: not_applicable}

  - id: asce7.governing_overturning_load
    title: The load with the greater factored overturning moment
    clause: *combinations
    defines: {name: governing_overturning_load, options: [wind, seismic]}
    topic: [wind-loads, seismic-loads]
    report: yes
    per: [story, direction]
    inputs: [f: wind_load_factor, Mw: wind_overturning_moment, ME: seismic_overturning_moment, rho]
    applies: usable(Mw) and usable(ME)
    otherwise: the wind and seismic loads are not both known
    formula: '"wind" if f * Mw > rho * ME else "seismic"'
    verification: mechanics
    examples:
      - {given: {f: 1.6, Mw: 100 kip-ft, ME: 159 kip-ft, rho: 1}, expect: wind}
      - {given: {f: 1.3, Mw: 100 kip-ft, ME: 100 kip-ft, rho: 1.3}, expect: seismic}
      - {given: {Mw: 100 kip-ft}, expect: not_applicable}
      - {given: {ME: 100 kip-ft}, expect: not_applicable}
