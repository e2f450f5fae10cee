format: 1

# The wind and seismic cases in a model's own strength combinations, against those that the standard requires.
rules:
  - id: asce7.combined_lateral_case
    title: Whether a lateral case is in a strength combination of the model
    clause: &chapter {7-02 to 7-22: 2.3 and 2.4}
    defines: {name: combined_in_model, type: truth}
    per: [case]
    inputs: [load: combined_as, m: model_factor]
    applies: load in ["wind", "seismic"]
    otherwise: not a wind or seismic case
    formula: any(m != 0, over=combination)
    verification: mechanics
    examples:
      - {given: {load: wind, m: -1}, expect: yes}
      - {given: {load: seismic, m: 0}, expect: no}
      - {given: {load: dead}, expect: not_applicable}
      - {given: {load: wind}, tables: [[{combination: A, m: 0}, {combination: B, m: 1}]], expect: yes}

  - id: asce7.required_lateral_factor
    title: Signed factor that the model must have on a lateral case
    clause: *chapter
    defines: {name: required_lateral_factor, symbol: gamma}
    per: [code_combination, case]
    inputs:
      [required: required_combination, load: combined_as, combined: combined_in_model, lateral_signs, s: case_sign,
       moment_opposed, concurrent: forces_concurrent, gamma_h: lateral_factor]
    applies: >-
      required and lateral_signs and not moment_opposed and (s > 0 or concurrent)
      and (combined or not any(combined and load == "wind", over=case) and load == "wind"
      or not any(combined and load == "seismic", over=case) and load == "seismic")
      if any(required, over=code_combination) else false
    otherwise: not a lateral case that a required combination needs with this sign
    formula: s * gamma_h
    note: >-
      A spectrum acts with both signs of itself. A case that no combination uses is passed over if others of its kind
      are used, as a static case is beside a spectrum.
    verification: mechanics
    examples:
      - given: {required: yes, gamma_h: 1.3}
        tables:
          - - {case: A, load: seismic, combined: yes, case_results: signed}
            - {case: B, load: seismic, combined: yes, case_results: magnitude}
            - {case: C, load: seismic, combined: no, case_results: signed}
            - {case: D, load: wind, combined: no, case_results: signed}
        at: {signs: reversed}
        expect: [-1.30, not_applicable, not_applicable, -1.30]
      - given: {required: yes, gamma_h: 1.3}
        tables: [[{case: A, load: wind, combined: yes}, {case: B, load: wind, combined: no}, {case: C, load: seismic, combined: no}]]
        at: {signs: reversed}
        expect: [-1.30, not_applicable, -1.30]
      - {given: {load: wind, combined: yes, gamma_h: 1}, tables: [[{code_combination: A, required: yes}, {code_combination: B, required: no}]], at: {signs: reversed}, expect: [-1, not_applicable]}
      - {given: {required: no, load: wind}, expect: not_applicable}

  - id: asce7.lateral_shortfall
    title: How far the model's factor on a lateral case is short
    clause: *chapter
    defines: {name: lateral_shortfall, symbol: d_h}
    per: [code_combination, combination, case]
    inputs: [gamma: required_lateral_factor, m: model_factor, concurrent: forces_concurrent]
    formula: abs(applying(gamma)) - (sign(applying(gamma)) * m if concurrent else abs(m))
    verification: mechanics
    examples:
      - {given: {gamma: -1.3, m: -1}, expect: 0.30}
      - {given: {gamma: -1.3, m: 1}, expect: 2.30}
      - {given: {gamma: 1.3, m: -1, case_results: magnitude}, expect: 0.30}
      - {given: {gamma: 1.3, m: 0.5, case_results: magnitude}, expect: 0.80}
      - {given: {gamma: -1.3, m: -0.5}, expect: 0.80}

  - id: asce7.combination_distance
    title: Sum of the differences between the model's factors and the required ones
    clause: *chapter
    defines: {name: combination_distance, symbol: distance}
    per: [code_combination, combination, case]
    inputs: [gamma: required_lateral_factor, d: factor_shortfall, d_h: lateral_shortfall]
    rows: [d_h]
    applies: d_h < abs(gamma)
    otherwise: the model's combination lacks this case with this sign
    formula: abs(d_h) + sum(abs(d), over=case)
    note: It only chooses the combination that a message names.
    verification: mechanics
    examples:
      - {given: {gamma: -1, d_h: -0.5}, tables: [[{case: D, d: -0.2}, {case: L, d: 0.1}]], expect: 0.80}
      - {given: {gamma: -1, d_h: 1}, expect: not_applicable}
      - {given: {gamma: 1, d_h: 0.5}, tables: [[{case: D, d: 0.1}]], expect: 0.60}

  - id: asce7.lateral_factor_low
    title: Whether the nearest combination of the model is short on the lateral case
    clause: *chapter
    defines: {name: lateral_factor_low, type: truth}
    per: [code_combination, case]
    inputs: [d_h: lateral_shortfall, distance: combination_distance]
    formula: at_min(d_h, distance, over=combination) > 0.005
    note: It only chooses the message, and does not apply where no combination has the case with this sign.
    verification: mechanics
    examples:
      - {tables: [[{combination: A, d_h: 0.005, distance: 1}, {combination: B, d_h: 0.3, distance: 2}]], expect: no}
      - {given: {d_h: 0.0051, distance: 1}, expect: yes}
      - {given: {d_h: 1, required_lateral_factor: 1}, expect: not_applicable}

  - id: asce7.assumed_redundancy
    title: Whether the factor on a seismic case holds a rho above 1 that is only assumed
    clause: *chapter
    defines: {name: rho_assumed, type: truth}
    per: [case]
    inputs:
      [direction, load: combined_as, axis: case_direction, rho, condition: redundancy_condition, share: element_shear_share]
    formula: >-
      load == "seismic" and not any(known(share), over=[story, direction])
      and any(rho > 1 and not given(rho) and not given(condition), over=direction,
      where=not known(axis) or axis not in ["X", "Y"] or axis == direction)
    verification: mechanics
    examples:
      - {given: {load: seismic, SDC: D}, expect: yes}
      - {given: {load: wind, SDC: D}, expect: no}
      - {given: {load: seismic, SDC: C}, expect: no}
      - {given: {load: seismic, SDC: D, condition: none}, expect: no}
      - {given: {load: seismic, SDC: D}, tables: [[{story: L1, share: 0.3}, {story: L2}]], expect: no}
      - given: {load: seismic, SDC: D, "rho[X]": 1.3}
        tables: [[{case: A, axis: X}, {case: B, axis: Y}, {case: C, axis: both}]]
        expect: [no, yes, yes]
      - {given: {load: seismic, SDC: D, "rho[Y]": 1.3, axis: Y}, expect: no}

  - id: asce7.lateral_combinations
    title: Required wind or seismic combination
    clause: *chapter
    topic: combinations
    per: [code_combination, case]
    inputs:
      [combination, case, gamma: required_lateral_factor, compared: compared_combination, d: factor_shortfall,
       d_h: lateral_shortfall, distance: combination_distance, m: model_factor, gamma_g: gravity_factor, load: combined_as,
       low: lateral_factor_low, rho_assumed, f_Eh: factor_on_Eh]
    rows: [gamma]
    applies: applicable(gamma) and any(applicable(compared), over=combination)
    otherwise: not a required combination with a lateral load
    cases:
      - when: any(d_h <= 0.005 and all(d <= 0.005, over=case), over=combination)
        label: covered
        criterion: "true"
      - when: not all(compared, over=combination)
        incomplete: >-
          no plain sum among the strength combinations covers it, and the others hold envelopes, which are not
          compared; name the combinations within them in strength_cases
      - when: not applicable(low)
        label: missing
        criterion: "false"
        message: >-
          Missing: no strength combination has {case} with this sign. Add one with a factor of {gamma}, or set
          case_reversible to no if another case is its opposite.
      - when: low and usable(rho_assumed) and rho_assumed
        label: low lateral factor, with rho assumed
        criterion: "false"
        message: >-
          Missing, or a factor is low. The nearest is
          {at_min(combination, distance, over=combination)}, with
          {at_min(m, distance, over=combination)} on {case} where {gamma} is needed. In that, rho = {abs(gamma) / f_Eh}
          is assumed; if the structure is redundant, set redundancy_condition (element_shear_share under ASCE 7-02).
      - when: low
        label: low lateral factor
        criterion: "false"
        message: >-
          Missing, or a factor is low. The nearest is
          {at_min(combination, distance, over=combination)}, with
          {at_min(m, distance, over=combination)} on {case} where {gamma} is needed.
      - label: wrong gravity factor
        criterion: "false"
        message: >-
          Missing, or a factor is on the unsafe side. The nearest is
          {at_min(combination, distance, over=combination)}, with
          {at_min(at_max(m, d, over=case), distance, over=combination)} on
          {at_min(at_max(case, d, over=case), distance, over=combination)} where
          {at_min(at_max(0 if load in ["wind", "seismic"] else gamma_g, d, over=case), distance, over=combination)}
          is needed.
    note: Where gravity resists, as in 0.9D, it is a higher factor on it that is unsafe.
    verification: mechanics
    examples:
      - {given: {gamma: 1, compared: yes, d: 0.005, d_h: 0.005}, expect: pass}
      - {given: {gamma: 1, compared: yes, d: 0.0051, d_h: 0.005, distance: 1}, expect: fail}
      - {given: {gamma: 1, compared: yes, d: 0, d_h: 0.0051, distance: 1}, expect: fail}
      - {given: {gamma: 1.3, compared: yes, d: 0, d_h: 0.3, distance: 1, rho_assumed: yes, f_Eh: 1}, expect: fail}
      - {given: {gamma: -1, compared: yes, d: 0, d_h: 1}, expect: fail}
      - {given: {gamma: 1, compared: no, d: 0, d_h: 1}, expect: incomplete}
      - {given: {gamma: 1, d: 0, d_h: 0}, tables: [[{case: S, case_kind: service}], [{combination: S, combination_method: add}]], expect: not_applicable}
      - given: {gamma: 1, d: 0, d_h: 0}
        tables: [[{case: S, case_kind: service}, {case: U, case_kind: strength}], [{combination: S, combination_method: add}, {combination: U, combination_method: add}]]
        expect: pass
      - code: 7-16
        tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: W, load: wind}]
          - [{combination: A, compared: yes}, {combination: B, compared: yes}]
          - - {combination: A, case: D, load_factor: 1.4}
            - {combination: B, case: D, load_factor: 0.9}
            - {combination: B, case: W, load_factor: -1}
        at: {code_combination: (5) 0.9D + 1.0W, gravity_loads: D, case: W, signs: reversed}
        expect: pass
      - code: 7-16
        tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: W, load: wind}]
          - [{combination: A, compared: yes}, {combination: B, compared: yes}]
          - - {combination: A, case: D, load_factor: 1.4}
            - {combination: B, case: D, load_factor: 1.0}
            - {combination: B, case: W, load_factor: -1}
        at: {code_combination: (5) 0.9D + 1.0W, gravity_loads: D, case: W, signs: reversed}
        expect: fail
      - code: 7-16
        tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: W, load: wind}]
          - [{combination: A, compared: yes}, {combination: X, compared: no}]
          - - {combination: A, case: D, load_factor: 0.9}
            - {combination: A, case: W, load_factor: 1}
        at: {code_combination: (5) 0.9D + 1.0W, gravity_loads: D, case: W, signs: reversed}
        expect: incomplete

  - id: asce7.uncombined_case
    title: Lateral case in no strength combination
    clause: *chapter
    topic: combinations
    quiet: yes
    per: [case]
    inputs: [case, has_model_combinations, combined: combined_in_model]
    applies: has_model_combinations
    criterion: combined
    on_failure: notice
    message: No plain sum among the strength combinations holds {case}. Confirm that it is not a load to design for.
    verification: mechanics
    examples:
      - {given: {has_model_combinations: yes}, tables: [[{case: A, combined: yes}, {case: B, combined: no}]], expect: [pass, notice]}

  - id: asce7.wind_combined
    title: Wind combinations along each axis
    clause: *chapter
    topic: combinations
    quiet: yes
    per: [direction]
    inputs: [direction, has_model_combinations, kind: combined_as, combined: combined_in_model, axis: case_direction, V: wind_speed]
    applies: has_model_combinations
    cases:
      - when: any(kind == "wind", over=case) or known(V)
        criterion: any(kind == "wind" and combined and (not known(axis) or axis in [direction, "both"]), over=case)
        message: No strength combination has a wind case along {direction}.
      - criterion: "false"
        on_failure: notice
        message: The model has no wind case, so the wind combinations are not compared.
    verification: mechanics
    examples:
      - given: &defined {has_model_combinations: yes}
        tables: [[{case: A, kind: wind, combined: yes, axis: X}, {case: B, kind: wind, combined: no, axis: Y}]]
        expect: [pass, fail]
      - {given: *defined, tables: [[{case: A, kind: wind, combined: yes, axis: both}]], expect: pass}
      - {given: *defined, tables: [[{case: A, kind: seismic, combined: yes, axis: X}]], expect: notice}
      - {given: {has_model_combinations: yes, V: 115 mph}, tables: [[{case: A, kind: seismic, combined: yes, axis: X}]], expect: fail}
      - {given: *defined, tables: [[{case: A, kind: wind, combined: yes, axis: X}, {case: D, kind: dead}]], expect: [pass, fail]}

  - id: asce7.earthquake_combined
    title: Seismic combinations along each axis
    clause: *chapter
    topic: combinations
    quiet: yes
    per: [direction]
    inputs: [direction, has_model_combinations, kind: combined_as, combined: combined_in_model, axis: case_direction, SDC]
    applies: has_model_combinations
    cases:
      - when: any(kind == "seismic", over=case) or known(SDC) and SDC != "A"
        criterion: any(kind == "seismic" and combined and (not known(axis) or axis in [direction, "both"]), over=case)
        message: No strength combination has a seismic case along {direction}.
      - criterion: "false"
        on_failure: notice
        message: The model has no seismic case, so the seismic combinations are not compared.
    verification: mechanics
    examples:
      - given: *defined
        tables: [[{case: A, kind: seismic, combined: yes, axis: X}, {case: B, kind: seismic, combined: no, axis: Y}]]
        expect: [pass, fail]
      - {given: *defined, tables: [[{case: A, kind: seismic, combined: yes, axis: both}]], expect: pass}
      - {given: {has_model_combinations: yes, SDC: A}, tables: [[{case: A, kind: wind, combined: yes, axis: X}]], expect: notice}
      - {given: {has_model_combinations: yes, SDC: B}, tables: [[{case: A, kind: wind, combined: yes, axis: X}]], expect: fail}
      - {given: *defined, tables: [[{case: A, kind: seismic, combined: yes, axis: X}, {case: D, kind: dead}]], expect: [pass, fail]}
