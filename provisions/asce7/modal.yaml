format: 1

rules:
  - id: asce7.computed_period
    title: Period of the mode with the most mass in this direction
    clause: &period {7-02: 9.5.5.3, 7-05 to 7-22: 12.8.2}
    topic: modal
    report: yes
    defines: T_computed
    per: [direction]
    inputs: [T_n: modal_period, m: modal_mass_ratio]
    cases:
      - when: not any(known(m), over=[mode, direction])
        not_applicable: there are no modes; export the table Modal Participating Mass Ratios
      - when: max(m, over=mode) < 1 - sum(m, over=mode)
        not_applicable: the modes leave out more mass than any of them holds, so the dominant one may be missing
      - formula: at_max(T_n, m, over=mode)
    note: The longest period may belong to twist, or to the other direction.
    verification: mechanics
    examples:
      - tables:
          - [{mode: 1, T_n: 0.704 s}, {mode: 2, T_n: 0.597 s}, {mode: 3, T_n: 0.485 s}]
          - - {mode: 1, direction: X, m: 0.01}
            - {mode: 2, direction: X, m: 0.25}
            - {mode: 3, direction: X, m: 0.55}
            - {mode: 1, direction: Y, m: 0.79}
            - {mode: 2, direction: Y, m: 0.01}
            - {mode: 3, direction: Y, m: 0.01}
        expect: [0.485 s, 0.704 s]
      - {tables: [[{mode: 1, T_n: 1 s, m: 0.4}, {mode: 2, T_n: 0.5 s, m: 0.2}]], expect: 1 s}
      - {tables: [[{mode: 1, T_n: 1 s, m: 0.4}, {mode: 2, T_n: 0.5 s, m: 0.19}]], expect: not_applicable}
      - {given: {T_n: 1 s}, expect: not_applicable}
      - {tables: [[{mode: 1, T_n: 1 s}], [{mode: 1, direction: X, m: 0.8}, {mode: 1, direction: Y}]], expect: [1 s, incomplete]}

  - id: asce7.static_case_along
    title: Whether a static seismic design case may act in this direction
    clause: *period
    defines: {name: static_case_along, type: truth}
    per: [direction, case]
    inputs: [direction, static_design_case, axis: case_direction]
    formula: static_design_case and (not known(axis) or axis not in ["X", "Y"] or axis == direction)
    verification: mechanics
    examples:
      - tables: [[{case: A, case_kind: seismic, axis: X}, {case: B, case_kind: seismic, axis: both}, {case: W, case_kind: wind, axis: X}]]
        at: {direction: Y}
        expect: [no, yes, no]

  - id: asce7.period_capped_in_model
    title: Whether the model's static forces already respect the limit on the period
    clause: *period
    defines: {name: period_capped_in_model, type: truth}
    per: [direction]
    inputs:
      [along: static_case_along, T_used: program_period, V_model: model_base_shear,
       V: required_base_shear, base_shear, Cs, T, Cu, Ta]
    cases:
      - when: not any(along, over=case)
        label: no static case along this axis
        formula: "false"
      - when: >-
          count(along, over=case)
          == count(along and usable(max(T_used, over=step)) and max(T_used, over=step) <= Cu * Ta + 0.0005 s, over=case)
        label: by the period that the program used
        formula: "true"
      - label: by the base shear
        formula: >-
          usable(V) and not (given(V) or given(base_shear) or given(Cs) or given(T))
          and count(along, over=case)
          == count(along and usable(min(V_model, over=step)) and min(V_model, over=step) >= 0.9995 * V, over=case)
    note: A period is exported to three decimals. A base shear that rests on a given value says nothing of the limit.
    verification: mechanics
    examples:
      - {given: {Cu: 1.4, Ta: 1 s}, expect: no}
      - given: {Cu: 1.4, Ta: 1 s}
        tables:
          - &static_cases [{case: A, case_kind: seismic, case_direction: X}, {case: B, case_kind: seismic, case_direction: Y}, {case: W, case_kind: wind, case_direction: X}]
          - [{case: A, direction: X, T_used: 1.4005 s}, {case: B, direction: Y, T_used: 1.4006 s}]
        expect: [yes, no]
      - given: {Cu: 1.4, Ta: 1 s}
        tables:
          - [{case: A, case_kind: seismic, case_direction: X}, {case: B, case_kind: seismic, case_direction: X}]
          - [{case: A, direction: X, T_used: 1.4 s}]
        expect: [no, no]
      - given: {Cu: 1.4, Ta: 1 s, T_computed: 2 s, SDS: 1.0, SD1: 0.56, S1: 0.4, TL: 8 s, R: 4, risk_category: II, seismic_weight: 1000 kip}
        tables: &shears   # V = 0.56 / (1.4 x 4) x 1000 = 100 kip
          - *static_cases
          - [{case: A, direction: X, V_model: 99.95 kip}, {case: B, direction: Y, V_model: 99.94 kip}]
        expect: [yes, no]
      - {given: {Cu: 1.4, Ta: 1 s, V: 50 kip}, tables: *shears, expect: [no, no]}
      - given: {Cu: 1.4, Ta: 1 s, T_computed: 2 s, SDS: 1.0, SD1: 0.56, S1: 0.4, TL: 8 s, R: 4, risk_category: II, seismic_weight: 1000 kip}
        tables:
          - [{case: A, case_kind: seismic, case_direction: X}, {case: B, case_kind: seismic, case_direction: X}]
          - [{case: A, direction: X, V_model: 100 kip}]
        expect: [no, no]
      - given: {Cu: 1.4, Ta: 1 s}
        tables:
          - [{case: A, case_kind: seismic, case_direction: X}]
          - [{case: A, direction: X, step: 1, T_used: 1.4 s}, {case: A, direction: X, step: 2, T_used: 1.40052 s}]
        at: {direction: X}
        expect: no
      - given: {Cu: 1.4, Ta: 1 s, T_computed: 2 s, SDS: 1.0, SD1: 0.56, S1: 0.4, R: 4, Ie: 1, seismic_weight: 1000 kip}
        tables:
          - [{case: A, case_kind: seismic, case_direction: X}]
          - [{case: A, direction: X, step: 1, V_model: 100 kip}, {case: A, direction: X, step: 2, V_model: 90 kip}]
        at: {direction: X}
        expect: no

  - id: asce7.period_limit
    title: Computed period against its upper limit
    clause: *period
    topic: modal
    per: [direction]
    inputs: [T_computed, Cu, Ta, capped: period_capped_in_model]
    applies: known(T_computed)
    otherwise: no dominant mode is known
    cases:
      - when: T_computed > Cu * Ta and usable(capped) and capped
        label: beyond the limit, which the model's forces respect
        criterion: capped
      - criterion: T_computed <= Cu * Ta
        on_failure: notice
        message: Design forces must use a period of {Cu * Ta}. Forces for drift alone may use the computed one.
    verification: {status: two sources, source: textbooks and the published reports behind the example projects, unconfirmed: [7-02]}
    examples:
      - {given: {T_computed: 1.4 s, Cu: 1.4, Ta: 1 s}, expect: pass, ratio: 1}
      - {given: {T_computed: 2.402 s, Cu: 1.474, Ta: 1.427 s}, expect: notice, ratio: 1.142, source: Res Tower II report}
      - {given: {Cu: 1.4, Ta: 1 s}, expect: not_applicable}
      - {given: {T_computed: 1.401 s, Cu: 1.4, Ta: 1 s, capped: yes}, expect: pass}
      - {given: {T_computed: 1.4 s, Cu: 1.4, Ta: 1 s, capped: yes}, expect: pass, ratio: 1}

  - id: asce7.modal_mass
    title: Mass that the modes capture
    clause: {7-02: 9.5.6.3, 7-05 to 7-10: 12.9.1, 7-16 to 7-22: 12.9.1.1}
    topic: modal
    per: [direction]
    inputs: [captured: cumulative_mass_ratio, case_kind, case_method]
    cases:
      - when: any(known(case_kind), over=case) and all(case_method == "static", over=case)
        label: no case uses the modes
        criterion: max(captured, over=mode) >= 0.90
        on_failure: notice
        message: The modes capture {100 * max(captured, over=mode)}% of the mass, too little for a spectrum analysis.
      - criterion: max(captured, over=mode) >= 0.90
        message: The modes capture {100 * max(captured, over=mode)}% of the mass. Add modes, or use Ritz vectors.
    note: From ASCE 7-16 the rule is 100%, and 90% is allowed as an exception.
    verification: {status: two sources, source: study notes on 7-05 and on the 2020 NEHRP Provisions, unconfirmed: [7-02]}
    examples:
      - {tables: [[{mode: 1, captured: 0.7}, {mode: 2, captured: 0.9}]], expect: pass, ratio: 1}
      - {given: {captured: 0.899, case_kind: seismic, case_type: spectrum}, expect: fail, ratio: 1.0011}
      - {given: {captured: 0.899}, expect: fail}
      - {given: {captured: 0.899, case_kind: seismic, case_type: static}, expect: notice, ratio: 1.0011}
      - {given: {captured: 0.9, case_kind: seismic, case_type: static}, expect: pass, ratio: 1}
      - {given: {case_kind: seismic, case_type: spectrum}, expect: incomplete}
      - given: {captured: 0.899, case_kind: seismic}
        tables: [[{case: A, case_type: static}, {case: B, case_type: spectrum}]]
        expect: fail
      - {given: {captured: 0.899}, tables: [[{case: A, case_kind: seismic}, {case: B}]], expect: notice}
      - {given: {case_kind: seismic}, tables: [[{mode: 1, captured: 0.7}, {mode: 2, captured: 0.9}]], expect: pass, ratio: 1}

  - id: asce7.spectrum_base_shear
    title: Base shear of the spectrum case
    clause: &scaling {7-02: 9.5.6.8, 7-05: 12.9.4, 7-10: 12.9.4.1, 7-16 to 7-22: 12.9.1.4.1}
    defines: {name: spectrum_base_shear, symbol: Vt, unit: kip, above: 0, usual: [0.5 kip, 100000 kip], ask: yes}
    per: [direction, case]
    inputs: [case_method, along_seismic_load, V_case: model_base_shear, V_base: analysis_base_shear]
    applies: case_method == "spectrum" and along_seismic_load
    otherwise: not a seismic spectrum case along its load
    cases:
      - {when: "any(known(V_case), over=[direction, case])", formula: V_case}
      - {label: from the base reactions, formula: abs(V_base)}
    verification: mechanics
    examples:
      - {given: {case_type: spectrum, V_case: 673.5 kip}, expect: 673.5 kip}
      - {given: {case_type: static, V_case: 934.2 kip}, expect: not_applicable}
      - {given: {case_type: spectrum, V_case: 45 kip, along_seismic_load: no}, expect: not_applicable}
      - {given: {case_type: spectrum}, expect: incomplete}

  - id: asce7.scaling_base_shear
    title: Static base shear that the spectrum cases are held to
    clause: *scaling
    defines: {name: scaling_base_shear, symbol: V, unit: kip, above: 0}
    per: [direction]
    inputs: [base_shear, case_method, along_seismic_load, V_case: model_base_shear]
    cases:
      - {when: known(base_shear), label: "the code's", formula: base_shear}
      - when: any(case_method == "static" and along_seismic_load and known(V_case), over=case)
        label: "the model's own static cases"
        assume: >-
          NOT CONSERVATIVE: the code's base shear cannot be computed from the inputs, so the largest of the model's own static cases
          stands in for it, unverified
        formula: >-
          max(V_case if V_case > 1.01 * mean(V_case, over=step, where=along_seismic_load)
          else min(V_case, mean(V_case, over=step, where=along_seismic_load)),
          over=case, where=case_method == "static" and along_seismic_load)
      - {label: "the code's, since the model has no static case", formula: base_shear}
    note: >-
      The eccentric steps of one load give nearly the same shear, so their mean is taken. A step more than 1%
      above the mean counts in full.
    verification: mechanics
    examples:
      - {given: {base_shear: 1000 kip, V_case: 934 kip}, expect: 1000 kip}
      - tables:
          - - {case: E1, case_type: static, V_case: 900 kip}
            - {case: E2, case_type: static, V_case: 934 kip}
            - {case: Q, case_type: spectrum, V_case: 950 kip}
        expect: 934 kip
      - tables: [[{case: E, step: 1, V_case: 934 kip}, {case: E, step: 2, V_case: 936 kip}, {case: E, step: 3, V_case: 932 kip}]]
        expect: 934 kip
      - tables: [[{case: E, step: 1, V_case: 980 kip}, {case: E, step: 2, V_case: 1000 kip}]]
        expect: 1000 kip
      - {given: {case_type: spectrum, V_case: 950 kip}, expect: incomplete}

  - id: asce7.spectrum_share
    title: Share of the static base shear that a spectrum case must reach
    clause: *scaling
    defines: {name: spectrum_share, above: 0, usual: [0.85, 1]}
    inputs: [edition: asce7_edition]
    table:
      by: [edition]
      rows:
        - [[7-02, 7-05, 7-10], 0.85]
        - [[7-16, 7-22], 1.0]
    verification: &scaling_sources
      status: two sources
      source: CSI knowledge base, the ideCAD manual, and notes on the 2020 NEHRP Provisions
      unconfirmed: [7-02]
    examples:
      - {expect: 0.850, code: 7-02 to 7-10}
      - {expect: 1, code: 7-16 to 7-22}

  - id: asce7.spectrum_scale_factor
    title: Factor that the spectrum case still needs
    clause: *scaling
    topic: modal
    report: yes
    defines: {name: spectrum_scale_factor, at_least: 1}
    per: [direction, case]
    inputs: [share: spectrum_share, V: scaling_base_shear, Vt: spectrum_base_shear]
    rows: [Vt]
    applies: usable(V / Vt)
    otherwise: the static or the spectrum base shear is not known
    formula: max(share * V / Vt, 1)
    note: A spectrum case is never scaled down.
    verification: *scaling_sources
    examples:
      - {given: {V: 934.18 kip, Vt: 673.52 kip}, expect: 1.3870, code: 7-16 to 7-22}
      - {given: {V: 934.18 kip, Vt: 673.52 kip}, expect: 1.1790, code: 7-02 to 7-10}
      - {given: {V: 900.87 kip, Vt: 947.12 kip}, expect: 1}

  - id: asce7.spectrum_scaling
    title: Spectrum base shear against the static one
    clause: *scaling
    topic: [modal, seismic-loads]
    per: [direction, case]
    inputs: [share: spectrum_share, V: scaling_base_shear, Vt: spectrum_base_shear, case, drift_only_cases]
    rows: [Vt]
    applies: not (known(drift_only_cases) and matches(case, drift_only_cases))
    otherwise: the case gives no design forces
    criterion: Vt >= share * V
    message: Scale the case up by a factor of {share * V / Vt}. If it gives no design forces, name it in drift_only_cases.
    verification: *scaling_sources
    examples:
      - {given: {V: 1000 kip, Vt: 850 kip}, expect: pass, ratio: 1, code: 7-02 to 7-10}
      - {given: {V: 1000 kip, Vt: 849 kip}, expect: fail, ratio: 1.0012, code: 7-02 to 7-10}
      - {given: {V: 1000 kip, Vt: 1000 kip}, expect: pass, ratio: 1, code: 7-16 to 7-22}
      - {given: {V: 1000 kip, Vt: 999 kip}, expect: fail, ratio: 1.0010, code: 7-16 to 7-22}
      - given: {V: 1000 kip, drift_only_cases: "*drift"}
        tables: [[{case: Q, Vt: 500 kip}, {case: Q drift, Vt: 500 kip}]]
        expect: [fail, not_applicable]
      - {given: {V: 1000 kip, case_type: spectrum}, expect: incomplete}
      - {given: {V: 1000 kip, case_type: static}, expect: not_applicable}

  - id: asce7.spectrum_drift_factor
    title: Factor on the drifts of a spectrum case
    clause: {7-02: 9.5.6.8}
    topic: modal
    report: yes
    defines: {name: spectrum_drift_factor, at_least: 1}
    per: [direction, case]
    inputs: [spectrum_scale_factor]
    formula: spectrum_scale_factor
    note: Drifts are scaled with the forces.
    verification: unconfirmed
    examples:
      - {given: {spectrum_scale_factor: 1.2}, expect: 1.200}

  - id: asce7.spectrum_drift_factor
    title: Factor on the drifts of a spectrum case
    clause: {7-05: 12.9.4}
    defines: spectrum_drift_factor
    formula: "1"
    note: Only the forces are scaled.
    verification: {status: one source, source: study notes on 7-05}
    examples:
      - {given: {spectrum_scale_factor: 1.2}, expect: 1}

  - id: asce7.spectrum_drift_factor
    title: Factor on the drifts of a spectrum case
    clause: {7-10: 12.9.4.2, 7-16 to 7-22: 12.9.1.4.2}
    topic: modal
    report: yes
    defines: spectrum_drift_factor
    per: [direction, case]
    inputs: [case_method, S1, share: spectrum_share, Cs_floor: Cs_S1_floor, W: seismic_weight, Vt: spectrum_base_shear]
    rows: [Vt]
    cases:
      - when: usable(Cs_floor * W / Vt)
        label: up to the least base shear near a fault
        formula: max(share * Cs_floor * W / Vt, 1)
      - when: case_method == "spectrum" and usable(S1) and usable(applicable(Cs_floor)) and not applicable(Cs_floor)
        label: S1 sets no least base shear
        formula: "1"
      - not_applicable: it needs a spectrum base shear, S1, R, Ie and the seismic weight
    note: >-
      The clause is read as a floor on the shear behind the drifts, whether or not that floor also governs the static
      base shear. That is the safer of its two readings.
    verification: {status: two sources, source: the ideCAD manual and notes on the 2020 NEHRP Provisions}
    examples:
      - {given: {S1: 0.8, R: 8, Ie: 1, W: 10000 kip, Vt: 400 kip}, expect: 1.250, code: 7-16 to 7-22}
      - {given: {S1: 0.8, R: 8, Ie: 1, W: 10000 kip, Vt: 400 kip}, expect: 1.0625, code: 7-10}
      - {given: {S1: 0.8, R: 8, Ie: 1, W: 10000 kip, Vt: 501 kip}, expect: 1}
      - {given: {S1: 0.59, case_type: spectrum}, expect: 1}
      - {given: {S1: 0.59, case_type: static}, expect: not_applicable}
      - {given: {S1: 0.8, R: 8, Ie: 1, case_type: spectrum}, expect: not_applicable}

  - id: analysis.has_modal_results
    title: Whether there are modes or spectrum base shears
    clause: Analysis result
    defines:
      name: has_modal_results
      type: truth
      supply: Export the table Modal Participating Mass Ratios, and Base Reactions for the spectrum and static cases.
    results_for: [modal]
    inputs: [captured: cumulative_mass_ratio, Vt: spectrum_base_shear]
    formula: any(known(captured), over=[mode, direction]) or any(known(Vt), over=[direction, case])
    verification: mechanics
    examples:
      - {given: {captured: 0.9}, expect: yes}
      - {given: {Vt: 100 kip}, expect: yes}
      - {given: {case_type: spectrum}, expect: no}
      - {tables: [[{mode: 1, captured: 0.7}, {mode: 2}]], expect: yes}
      - {given: {"Vt[X]": 100 kip}, expect: yes}
