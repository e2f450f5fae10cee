format: 1

rules:
  - id: asce7.has_seismic_loads
    title: Whether the seismic loads can be worked
    clause: {7-02: 9.5.5, 7-05 to 7-22: "12.8"}
    defines:
      name: has_seismic_loads
      type: truth
      supply: Give the site (Ss, S1 and site_class, or SDS and SD1), risk_category and system, and the stories' weights if they are not exported.
    results_for: [seismic-loads]
    inputs: [W: seismic_weight, T, V: base_shear, SDS, SD1, SDC]
    formula: >-
      usable(W) and any((usable(T) or usable(V)) and known(V), over=direction)
      and known(SDS) and known(SD1) and known(SDC)
    verification: mechanics
    examples:
      - {given: {W: 100 kip, SDS: 0.1, SD1: 0.05}, expect: yes}
      - {given: {W: 100 kip, SDC: A}, expect: no}
      - {given: {W: 100 kip, SDS: 0.3, SD1: 0.1, risk_category: II}, expect: no}
      - {given: {W: 100 kip, SDS: 0.3, SD1: 0.1, risk_category: II, system: SMF, hn: 30 ft}, expect: yes}
      - {given: {W: 100 kip, SDS: 0.3, SD1: 0.1, Ie: 1, system: SMF, hn: 30 ft}, expect: no}
      - {given: {W: 100 kip, SDS: 0.3, SD1: 0.1, risk_category: II, "system[X]": SMF, hn: 30 ft}, expect: yes}
      - {given: {W: 100 kip, SDS: 0.3, SD1: 0.1, risk_category: II, T: 1 s}, expect: no}

  - id: asce7.cap_needs_redundancy
    title: Redundancy, for the cap on the short-period acceleration
    clause: {7-16 to 7-22: 12.8.1.3}
    topic: seismic-loads
    quiet: yes
    per: [direction]
    inputs: [cap_short_period, rho]
    applies: known(cap_short_period) and cap_short_period
    criterion: rho <= 1
    message: Set cap_short_period to no.
    verification: {status: one source, source: open-source implementations of 7-22, unconfirmed: [7-16]}
    examples:
      - {given: {cap_short_period: yes, rho: 1}, expect: pass}
      - {given: {cap_short_period: yes, rho: 1.3}, expect: fail}
      - {given: {rho: 1.3}, expect: not_applicable}
      - {given: {cap_short_period: yes, rho: 1.01}, expect: fail}

  - id: asce7.level_has_weight
    title: Weight of each level
    clause: {7-02: 9.5.3, 7-05 to 7-22: 12.7.2}
    topic: seismic-loads
    quiet: yes
    per: [story]
    inputs: [hx: seismic_height, wx]
    applies: any(known(wx), over=[part, story]) and known(hx) and hx > 0 ft
    criterion: known(sum(wx, over=part))
    on_failure: incomplete
    message: this level has no weight; give it one, even if that is 0
    verification: mechanics
    examples:
      - tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - [{part: A, story: L1, story_weight: 10 kip}]
        expect: [pass, incomplete]
      - given: {seismic_base: 10 ft}
        tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 10.5 ft}]
          - [{part: A, story: L2, story_weight: 10 kip}]
        expect: [not_applicable, pass]
      - {tables: [[{story: L1, elevation: 0.05 ft, story_weight: 10 kip}, {story: L2, elevation: 20 ft}]], expect: [pass, incomplete]}

  - id: asce7.static_design_case
    title: Whether a case applies the static seismic design forces
    clause: &ELF {7-02: 9.5.5.2, 7-05 to 7-22: 12.8.1}
    defines: {name: static_design_case, type: truth}
    per: [case]
    inputs: [case, case_kind, case_type, case_results, drift_only_cases]
    formula: >-
      known(case_kind) and case_kind == "seismic"
      and (case_type in ["static", "nonlinear_static"] if known(case_type)
      else not known(case_results) or case_results != "magnitude")
      and not (known(drift_only_cases) and matches(case, drift_only_cases))
    verification: mechanics
    examples:
      - given: {drift_only_cases: "*drift"}
        tables:
          - - {case: A, case_kind: seismic, case_type: static}
            - {case: B drift, case_kind: seismic, case_type: static}
            - {case: C, case_kind: seismic, case_type: spectrum}
            - {case: D, case_kind: seismic, case_results: magnitude}
            - {case: E, case_kind: seismic}
            - {case: F, case_kind: wind, case_type: static}
            - {case: G, case_kind: seismic, case_type: nonlinear_static}
        expect: [yes, no, no, no, yes, no, yes]

  - id: asce7.model_base_shear
    title: Base shear in the model
    clause: *ELF
    defines: {name: model_base_shear, symbol: V_model, unit: kip}
    per: [direction, case]
    inputs: [V_base: analysis_base_shear, V_story: analysis_story_shear, V_applied: program_base_shear]
    cases:
      - {when: "any(known(V_base), over=[direction, case])", label: from the base reactions, formula: abs(V_base)}
      - when: any(known(V_story), over=[story, direction, case])
        label: the shear of the lowest story
        formula: abs(at_min(V_story, sum_below(1), over=story))
      - {when: "any(known(V_applied), over=[direction, case])", label: as the program applied it, formula: abs(V_applied)}
      - not_applicable: the model's base shears are not given; export the table Base Reactions
    verification: mechanics
    examples:
      - {given: {V_base: -90 kip, V_applied: 95 kip}, expect: 90 kip}
      - {tables: [[{story: L1, V_story: -90 kip}, {story: L2, V_story: -95 kip}]], expect: 90 kip}
      - {given: {V_applied: -95 kip}, expect: 95 kip}
      - {expect: not_applicable}
      - {given: {V_applied: 95 kip}, tables: [[{case: A, V_base: 90 kip}, {case: B}]], expect: [90 kip, incomplete]}
      - {given: {V_applied: 95 kip}, tables: [[{story: L1, V_story: -90 kip}, {story: L2}]], expect: 90 kip}
      - {tables: [[{case: A, V_applied: 95 kip}, {case: B}]], expect: [95 kip, incomplete]}

  - id: asce7.static_base_shear
    title: The model's static base shear against the code's
    clause: *ELF
    topic: seismic-loads
    per: [direction, case]
    inputs: [direction, static_design_case, axis: case_direction, V_model: model_base_shear, V: required_base_shear]
    rows: [V_model]
    worst_of: [step]
    applies: >-
      static_design_case and (axis == direction if known(axis) and axis in ["X", "Y"]
      else V_model >= max(V_model, over=direction))
    otherwise: not a static seismic design case along its load
    cases:
      - when: V_model < V and V_model >= 0.9995 * V
        label: equal, within 0.05% for the rounding of the export
        criterion: V_model >= 0.9995 * V
      - when: V_model < V and V_model >= 0.995 * V
        label: slightly short
        criterion: V_model >= V
        on_failure: notice
        message: The model's base shear is short of the code's by less than 0.5%.
      - criterion: V_model >= V
        message: >-
          Raise the case's forces {V / V_model} times. If the model uses its own period, give T_computed; if the case
          serves only for drift, name it in drift_only_cases.
    verification: mechanics
    examples:
      - given: {V: 100 kip}
        tables:
          - - {case: A, case_kind: seismic, axis: X}
            - {case: B, case_kind: seismic, axis: both}
            - {case: C, case_kind: seismic, axis: Y}
            - {case: D, case_kind: wind, axis: X}
          - - {case: A, direction: X, analysis_base_shear: -100 kip}
            - {case: B, direction: X, analysis_base_shear: 30 kip}
            - {case: C, direction: X, analysis_base_shear: 120 kip}
            - {case: D, direction: X, analysis_base_shear: 10 kip}
            - {case: A, direction: Y, analysis_base_shear: 0 kip}
            - {case: B, direction: Y, analysis_base_shear: 99.5 kip}
            - {case: C, direction: Y, analysis_base_shear: 99.49 kip}
            - {case: D, direction: Y, analysis_base_shear: 0 kip}
        expect: [pass, notice, fail]   # A along X, B and C along Y
      - given: {V: 100 kip, static_design_case: yes, axis: X}
        tables: [[{case: A, direction: X, step: 1, V_model: 101 kip}, {case: A, direction: X, step: 2, V_model: 99 kip}]]
        expect: [fail]
      - {given: {V: 100 kip, V_model: 99.95 kip, static_design_case: yes}, expect: pass, ratio: 1.00000}
      - {given: {V: 100 kip, V_model: 99.949 kip, static_design_case: yes}, expect: notice, ratio: 1.00051}
      - {given: {V: 100 kip, V_model: 100 kip, static_design_case: yes}, expect: pass, ratio: 1.00000}
      - {given: {V: 100 kip, static_design_case: yes, axis: X, "V_model[X]": 50 kip, "V_model[Y]": 120 kip}, expect: fail}

  - id: asce7.static_base_shear_results
    title: Base shear of the static seismic case
    clause: *ELF
    topic: seismic-loads
    quiet: yes
    per: [case]
    inputs: [static_design_case, V_model: model_base_shear]
    applies: static_design_case
    criterion: known(max(V_model, over=direction))
    on_failure: incomplete
    message: >-
      the results hold no base shear for this case, so its forces are not compared with the code's; export it in the
      table Base Reactions, list its analysis_base_shear, or name it in drift_only_cases
    verification: mechanics
    examples:
      - tables:
          - [{case: A, case_kind: seismic}, {case: B, case_kind: seismic}]
          - [{case: A, direction: X, analysis_base_shear: 100 kip}]
        expect: [pass, incomplete]
      - {tables: [[{case: A, case_kind: seismic}]], expect: incomplete}

  - id: asce7.seismic_loads_compared
    title: The design's seismic loads are NOT CHECKED
    clause: *ELF
    topic: seismic-loads
    quiet: yes
    inputs: [case, case_kind, case_method, drift_only_cases, Cs, base_shear]
    criterion: >-
      any(given(Cs) or given(base_shear), over=direction)
      or any(usable(case_kind) and case_kind == "seismic" and case_method != "history"
      and not (known(drift_only_cases) and matches(case, drift_only_cases)), over=case)
    on_failure: notice
    message: >-
      The standard's are only worked, since no static or spectrum case gives design forces. Export one with Base
      Reactions, or give the design's base_shear.
    verification: mechanics
    examples:
      - {expect: notice}
      - {given: {"Cs[X]": 0.1}, expect: pass}
      - {given: {base_shear: 100 kip}, expect: pass}
      - {tables: &cases [[{case: E, case_kind: seismic}, {case: W, case_kind: wind}]], expect: pass}
      - {tables: *cases, given: {drift_only_cases: E}, expect: notice}
      - {tables: *cases, given: {case_type: history}, expect: notice}

  - id: asce7.static_base_shear_directions
    title: The static base shear is NOT CHECKED in one direction
    clause: *ELF
    topic: seismic-loads
    quiet: yes
    per: [direction]
    inputs: [direction, static_design_case, axis: case_direction, along: case_acts_along, V_model: model_base_shear]
    applies: any(static_design_case, over=case)
    cases:
      - when: any(static_design_case and along, over=case) and any(usable(V_model), over=[direction, case])
        criterion: any(static_design_case and along and known(V_model), over=case)
        on_failure: incomplete
        message: a static seismic case acts along {direction}, and the results hold no base shear in that direction; add it
      - criterion: any(static_design_case and (not known(axis) or axis in [direction, "both"]), over=case)
        on_failure: notice
        message: No static seismic case acts along {direction}, so that base shear is not checked.
    verification: mechanics
    examples:
      - {tables: [[{case: A, case_kind: seismic, axis: X}, {case: B, case_kind: wind, axis: Y}]], expect: [pass, notice]}
      - {tables: [[{case: A, case_kind: seismic, axis: both}]], expect: [pass, pass]}
      - tables:
          - [{case: A, case_kind: seismic, axis: both}, {case: W, case_kind: wind, axis: Y}]
          - [{case: A, direction: X, analysis_base_shear: 100 kip}, {case: W, direction: Y, analysis_base_shear: 50 kip}]
        expect: [pass, incomplete]
