format: 1

# Hold a model's own strength combinations against those that the standard requires: first their gravity loads.
rules:
  - id: asce7.has_model_combinations
    title: Whether the model defines strength combinations
    clause: &chapter {7-02 to 7-22: 2.3 and 2.4}
    defines:
      name: has_model_combinations
      type: truth
      supply: >-
        Export the table Load Combination Definitions or the model's text file, and name the combinations that are
        designed for with --set strength_cases=NAMES.
    results_for: [combinations]
    inputs: [combination, case_kind, load_factor, combination_method]
    formula: >-
      any((known(combination_method) or any(known(load_factor), over=case))
      and pick(case_kind, case=combination) == "strength", over=combination)
    verification: mechanics
    examples:
      - {tables: [[{case: U, case_kind: strength}], [{combination: U, case: D, load_factor: 1.4}]], expect: yes}
      - {tables: [[{case: U, case_kind: strength}], [{combination: U, combination_method: envelope}]], expect: yes}
      - {tables: [[{case: U, case_kind: service}], [{combination: U, case: D, load_factor: 1}]], expect: no}
      - tables:
          - [{case: U, case_kind: strength}, {case: S, case_kind: service}]
          - [{combination: U, case: D, load_factor: 1.4}, {combination: S, case: D, load_factor: 1}]
        expect: yes
      - tables:
          - [{case: U, case_kind: strength}]
          - &partly_stated [{combination: U, case: D, load_factor: 1.4}, {combination: U, case: L}]
        expect: yes

  - id: asce7.compared_combination
    title: Whether a strength combination of the model is a plain sum
    clause: *chapter
    defines: {name: compared_combination, type: truth}
    per: [combination]
    inputs: [combination, case_kind, load_factor, combination_method]
    applies: known(pick(case_kind, case=combination)) and pick(case_kind, case=combination) == "strength"
    otherwise: not a strength combination
    formula: (not known(combination_method) or combination_method == "add") and any(known(load_factor), over=case)
    verification: mechanics
    examples:
      - tables:
          - [{case: A, case_kind: strength}, {case: B, case_kind: strength}, {case: C, case_kind: service}]
          - [{combination: A, combination_method: add}, {combination: B, combination_method: mixed}, {combination: C}]
          - [{combination: A, case: D, load_factor: 1.4}]
        expect: [yes, no, not_applicable]
      - {tables: [[{case: U, case_kind: strength}], *partly_stated], expect: yes}

  - id: asce7.model_factor
    title: Factor on a load case in one of the model's combinations
    clause: *chapter
    defines: {name: model_factor, symbol: gamma_model}
    per: [combination, case]
    inputs: [compared: compared_combination, load: combined_as, load_factor]
    rows: [compared, load]
    applies: compared and load != "none"
    otherwise: not a load of a strength combination
    formula: load_factor if known(load_factor) else 0
    verification: mechanics
    examples:
      - tables:
          - [{combination: U, compared: yes}]
          - [{case: D, load: dead}, {case: L, load: live}, {case: T, load: none}]
          - [{combination: U, case: D, load_factor: 1.4}]
        expect: [1.40, 0, not_applicable]

  - id: asce7.required_combination
    title: Whether a generated combination holds all the loads that can accompany it
    clause: *chapter
    defines: {name: required_combination, type: truth}
    per: [code_combination]
    inputs: [gravity_loads, generated: generated_combination]
    applies: >-
      generated
      and (matches(gravity_loads, "D+L, D+L+*") or not any(generated and matches(gravity_loads, "D+L, D+L+*"), over=gravity_loads))
      and (gravity_loads not in ["D", "D+L"] or not any(generated and gravity_loads not in ["D", "D+L"], over=gravity_loads))
      if any(generated, over=code_combination) else false
    otherwise: a model need not list a combination with an accompanying load left out
    formula: "true"
    verification: mechanics
    examples:
      - given: {generated: yes}
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, not_applicable, yes, yes, yes]
      - tables: [[{case: D, combined_as: dead}, {case: L, combined_as: live}, {case: W, combined_as: wind}]]
        code: 7-10 to 7-16
        at: {code_combination: (4) 1.2D + 1.0W + L + 0.5(Lr or S or R)}
        expect: [not_applicable, yes, not_applicable, not_applicable, not_applicable, not_applicable, not_applicable, not_applicable]
      - {given: {generated: no}, expect: not_applicable}
      - given: {generated: no, "generated[gravity_loads=D, D+S]": yes}
        expect: [not_applicable, not_applicable, not_applicable, yes, not_applicable, not_applicable, not_applicable, not_applicable]

  - id: asce7.required_factor
    title: Required factor on a load case
    clause: *chapter
    defines: {name: required_factor, symbol: gamma}
    topic: combinations
    report: yes
    per: [code_combination, case]
    inputs: [required: required_combination, load: combined_as, gamma_g: gravity_factor, gamma_h: lateral_factor]
    applies: >-
      required and (load in ["wind", "seismic", "dead"] or gamma_g != 0)
      if any(required, over=code_combination) else false
    otherwise: the case does not act in this combination
    formula: gamma_h if load in ["wind", "seismic"] else gamma_g
    note: The wind or seismic cases of a combination act one at a time.
    verification: mechanics
    examples:
      - {given: {required: yes, load: live, gamma_g: 1.6}, expect: 1.60}
      - {given: {required: yes, load: live, gamma_g: 0}, expect: not_applicable}
      - {given: {required: yes, load: wind, gamma_h: 0.5}, expect: 0.50}
      - {given: {load: wind, gamma_h: 0.5}, tables: [&one_required [{code_combination: A, required: yes}, {code_combination: B, required: no}]], expect: [0.50, not_applicable]}
      - {given: {required: yes, load: seismic, gamma_h: 1.3}, expect: 1.30}
      - {given: {required: no, load: dead}, expect: not_applicable}
      - {given: {required: yes, load: dead, gamma_g: 0}, expect: 0}

  - id: asce7.factor_shortfall
    title: How far a factor of the model is on the unsafe side
    clause: *chapter
    defines: {name: factor_shortfall, symbol: d}
    per: [code_combination, combination, case]
    inputs:
      - required: required_combination
      - load: combined_as
      - gamma_g: gravity_factor
      - m: model_factor
      - P: case_weight
      - f_D: factor_on_D
      - f_W: factor_on_W
      - f_Eh: factor_on_Eh
    applies: required and applicable(m) if any(required, over=code_combination) else false
    otherwise: not a load of a required combination
    cases:
      - {when: load == "wind" and f_W > 0 or load == "seismic" and f_Eh > 0, label: compared case by case, formula: 0}
      - {when: 'load in ["wind", "seismic"]', label: a lateral load that does not belong and may relieve, formula: abs(m)}
      - {when: "usable(max(abs(P), over=step)) and max(abs(P), over=step) == 0", label: an empty case, formula: 0}
      - {when: f_D < 1, label: gravity resists, formula: m - gamma_g}
      - {label: gravity adds, formula: gamma_g - m}
    verification: mechanics
    examples:
      - {given: {required: yes, load: wind, m: -1, f_W: 1, f_Eh: 0}, expect: 0}
      - {given: {required: yes, load: seismic, m: -1, f_W: 0, f_Eh: 1}, expect: 0}
      - {given: {required: yes, load: wind, m: -1, f_W: 0, f_Eh: 1}, expect: 1}
      - {given: {required: yes, load: seismic, m: 0.3, f_W: 1, f_Eh: 0}, expect: 0.30}
      - {given: {required: yes, load: live, m: 0, P: 0 kip}, expect: 0}
      - {given: {required: yes, load: dead, m: 0.9, gamma_g: 0.7, f_D: 0.9}, expect: 0.20}
      - {given: {required: yes, load: dead, m: 0.9, gamma_g: 1, f_D: 1, P: 1 kip}, expect: 0.10}
      - {given: {required: yes, load: dead, m: 1, gamma_g: 1.2, f_D: 1.2}, tables: [[{case: D, step: 1, P: 0 kip}, {case: D, step: 2, P: 5 kip}]], expect: 0.20}
      - {given: {required: yes, load: dead, m: 1, gamma_g: 1.2, f_D: 1.2}, tables: [[{case: D, step: 1, P: 0 kip}, {case: D, step: 2, P: -5 kip}]], expect: 0.20}
      - {given: {load: wind, m: 1, f_W: 1, f_Eh: 0}, tables: [*one_required], expect: [0, not_applicable]}
      - {given: {required: no, load: dead, m: 1}, expect: not_applicable}

  - id: asce7.gravity_combinations
    title: Required gravity combination
    clause: *chapter
    topic: combinations
    per: [code_combination]
    inputs:
      [combination, case, required: required_combination, gravity_combination, compared: compared_combination,
       d: factor_shortfall, m: model_factor, gamma_g: gravity_factor, load: combined_as]
    rows: [required]
    applies: required and gravity_combination and any(applicable(compared), over=combination)
    otherwise: not a required combination of gravity loads
    cases:
      - when: any(all(d <= 0.005, over=case), over=combination) or all(compared, over=combination)
        criterion: any(all(d <= 0.005, over=case), over=combination)
        message: >-
          Missing, or a factor is low. The nearest is {at_min(combination, sum(abs(d), over=case), over=combination)},
          with {at_min(at_max(m, d, over=case), sum(abs(d), over=case), over=combination)}
          on {at_min(at_max(case, d, over=case), sum(abs(d), over=case), over=combination)}
          where {at_min(at_max(0 if load in ["wind", "seismic"] else gamma_g, d, over=case), sum(abs(d), over=case), over=combination)} is needed.
      - incomplete: >-
          no plain sum among the strength combinations covers it, and the others hold envelopes, which are not
          compared; name the combinations within them in strength_cases
    note: Factors are compared to two decimals. A higher factor, or a further gravity load, also covers a combination.
    verification: mechanics
    examples:
      - tables:
          - [{case: D, load: dead}, {case: L, load: live}]
          - [{combination: A, compared: yes}, {combination: B, compared: yes}]
          - [{combination: A, case: D, load_factor: 1.3951}, {combination: B, case: D, load_factor: 1.2}, {combination: B, case: L, load_factor: 1.5949}]
        at: &dead {code_combination: (1) 1.4D, gravity_loads: D}
        code: &numbered 7-02 to 7-16
        expect: pass
      - tables: [[{case: D, load: dead}], [{combination: A, compared: yes}], [{combination: A, case: D, load_factor: 1.3949}]]
        at: *dead
        code: *numbered
        expect: fail
      - {given: {required: yes, gravity_combination: no, compared: yes, d: 0}, expect: not_applicable}
      - given: {required: yes, gravity_combination: yes, d: 0}
        tables: [[{case: S, case_kind: service}, {case: U, case_kind: strength}], [{combination: S, combination_method: add}, {combination: U, combination_method: add}]]
        expect: pass
      - tables: [[{case: D, load: dead}], [{combination: A, compared: yes}, {combination: B, compared: no}], [{combination: A, case: D, load_factor: 1.2}]]
        at: *dead
        code: *numbered
        expect: incomplete
      - code: 7-16
        tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: W, load: wind}]
          - [{combination: A, compared: yes}, {combination: B, compared: yes}]
          - - {combination: A, case: D, load_factor: 1.4}
            - {combination: B, case: D, load_factor: 1.2}
            - {combination: B, case: L, load_factor: 1.5949}
        at: {code_combination: (2) 1.2D + 1.6L + 0.5(Lr or S or R), gravity_loads: D+L}
        expect: fail
      - code: 7-16
        tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: W, load: wind}]
          - [{combination: A, compared: yes}, {combination: B, compared: yes}, {combination: X, compared: no}]
          - - {combination: A, case: D, load_factor: 1.4}
            - {combination: B, case: D, load_factor: 1.2}
            - {combination: B, case: L, load_factor: 1.5949}
        at: {code_combination: (2) 1.2D + 1.6L + 0.5(Lr or S or R), gravity_loads: D+L}
        expect: incomplete
      - code: 7-16
        tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: W, load: wind}]
          - [{combination: A, compared: yes}, {combination: B, compared: yes}, {combination: X, compared: no}]
          - - {combination: A, case: D, load_factor: 1.4}
            - {combination: B, case: D, load_factor: 1.2}
            - {combination: B, case: L, load_factor: 1.6}
        at: {code_combination: (2) 1.2D + 1.6L + 0.5(Lr or S or R), gravity_loads: D+L}
        expect: pass
