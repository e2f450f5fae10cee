format: 1

# Given limits and factors that would ease a check, against what the other inputs allow.
rules:
  - id: asce7.loosest_drift_limit
    title: Largest drift limit of the risk category
    clause: &table {7-02: Table 9.5.2.8, 7-05 to 7-22: Table 12.12-1}
    defines: {name: loosest_drift_ratio, symbol: r_max, above: 0}
    inputs: [risk_category]
    table:
      by: [risk_category]
      rows: [[[I, II], 0.025], [III, 0.020], [IV, 0.015]]
    verification: &sources {status: two sources, source: the first row of asce7.drift_table}
    examples:
      - {given: {risk_category: I}, expect: 0.025}
      - {given: {risk_category: II}, expect: 0.025}
      - {given: {risk_category: III}, expect: 0.020}
      - {given: {risk_category: IV}, expect: 0.015}

  - id: asce7.stated_drift_limit
    title: The stated drift limit against the code's
    clause: *table
    topic: seismic-drift
    quiet: yes
    per: [direction]
    inputs:
      - r_a: drift_limit_ratio
      - code: by_rule(drift_limit_ratio)
      - r_basic: basic_drift_limit_ratio
      - r_max: loosest_drift_ratio
      - case_type
    applies: >-
      given(r_a) and (usable(code) or usable(r_basic) or usable(r_max))
      and not any(known(case_type) and case_type == "history", over=case)
    otherwise: no limit is stated that can be worked again, or the drifts come from response histories
    on_failure: incomplete
    cases:
      - when: usable(code)
        criterion: r_a <= 1.005 * code
        message: >-
          drift_limit_ratio is {r_a} where the code gives {code}; leave it out, and set flexible_finishes or
          redundancy_condition if either holds
      - when: usable(r_basic)
        label: before any division by rho
        criterion: r_a <= r_basic
        message: drift_limit_ratio is {r_a} where the table gives {r_basic}; leave it out, or correct drift_class
      - label: by the risk category alone
        criterion: r_a <= r_max
        message: drift_limit_ratio is {r_a} where the risk category allows {r_max} at most; leave it out, and give drift_class
    note: A limit within 0.5% is taken as rounded. Response histories have limits of their own.
    verification: *sources
    examples:
      - {given: {r_a: 0.015, risk_category: IV}, expect: pass}
      - {given: {r_a: 0.0151, risk_category: IV}, expect: incomplete}
      - {given: {r_a: 0.015, risk_category: III, drift_class: other}, expect: pass}
      - {given: {r_a: 0.0151, risk_category: III, drift_class: other}, expect: incomplete}
      - given: {r_a: 0.0154, risk_category: II, drift_class: other, SDC: D, moment_frames_only: yes}
        expect: pass
      - given: {r_a: 0.0155, risk_category: II, drift_class: other, SDC: D, moment_frames_only: yes}
        code: 7-05 to 7-22
        expect: incomplete
      - {given: {r_a: 0.04, risk_category: II, case_type: history}, expect: not_applicable}
      - {given: {r_a: 0.04}, expect: not_applicable}
      - given: {r_a: 0.04, risk_category: II}
        tables: [[{case: A, case_type: history}, {case: B, case_type: static}]]
        expect: not_applicable

  - id: asce7.stated_rho
    title: The stated rho against the code's
    clause: {7-02: 9.5.2.4}
    topic: &rho_topics [seismic-drift, overturning, combinations, members, walls, seismic-steel]
    quiet: yes
    per: [direction]
    inputs: [rho, required: by_rule(rho), r_max: element_shear_share]
    applies: given(rho) and usable(required)
    otherwise: no rho is stated that can be worked again
    cases:
      - when: any(known(r_max), over=story)
        criterion: rho >= required
        message: rho is given as {rho}, and must be {required}.
      - criterion: rho >= required
        on_failure: notice
        message: A rho of {rho} is taken on your word. Give element_shear_share and diaphragm_area to show it.
    verification: unconfirmed
    examples:
      - {given: {rho: 1.2, SDC: D, r_max: 0.25, diaphragm_area: 10000 ft^2}, expect: pass}
      - {given: {rho: 1.19, SDC: D, diaphragm_area: 10000 ft^2}, tables: [[{story: L1, r_max: 0.25}]], expect: fail}
      - {given: {rho: 1.49, SDC: D}, expect: notice}
      - {given: {rho: 1, SDC: C}, expect: pass}
      - {given: {rho: 1}, expect: not_applicable}

  - id: asce7.stated_rho
    title: The stated rho against the code's
    clause: {7-05 to 7-22: 12.3.4.2}
    topic: *rho_topics
    quiet: yes
    per: [direction]
    inputs: [rho, required: by_rule(rho), ruled_out: redundancy_ruled_out]
    applies: given(rho) and usable(required)
    otherwise: no rho is stated that can be worked again
    cases:
      - when: rho < required and usable(ruled_out) and ruled_out
        criterion: rho >= required
        message: rho is given as {rho}, and must be {required} because of the plan's irregularity.
      - criterion: rho >= required
        on_failure: notice
        message: >-
          A rho of {rho} is taken on your word. It needs one of the clause's two conditions: name it in
          redundancy_condition, or use {required}.
    verification: {status: two sources, source: as for asce7.redundancy_obstacle}
    examples:
      - {given: {rho: 1, SDC: D, TIR: 1.41}, expect: fail}
      - {given: {rho: 1.3, SDC: D, TIR: 1.41}, expect: pass}
      - {given: {rho: 1, SDC: C, TIR: 1.41}, expect: pass}
      - {given: {rho: 1, SDC: D, TIR: 1.4}, expect: notice, ratio: 1.300}
      - {given: {rho: 1, SDC: D, TIR: 1.4, redundancy_condition: element removal}, expect: pass}
      - {given: {rho: 1}, expect: not_applicable}

  - id: asce7.forces_include_Ie
    title: Whether the analysed seismic forces are shown to include the stated Ie
    clause: &drift {7-02: 9.5.5.7.1, 7-05 to 7-22: 12.8.6}
    defines: {name: forces_include_Ie, type: truth}
    inputs: [along_seismic_load, V_model: model_base_shear, V: base_shear, Cs]
    formula: >-
      any(usable(V_model) and along_seismic_load, over=[direction, case])
      and all(usable(V) and not given(V) and not given(Cs) and V_model >= 0.995 * V,
      over=[direction, case], where=usable(V_model) and along_seismic_load)
    note: Forces for drift alone may rightly be lower. Give it as yes if they were worked with the stated Ie.
    verification: mechanics
    examples:
      # V = 0.5 / (5 / 1.25) x 800 = 100 kip
      - given: &site {SDS: 0.5, SD1: 0.19, T: 0.3 s, R: 5, Ie: 1.25, seismic_weight: 800 kip}
        tables:
          - &cases [{case: A, case_kind: seismic}, {case: B, case_kind: seismic}, {case: W, case_kind: wind}]
          - [{case: A, V_model: 99.5 kip}, {case: B, V_model: 100 kip}, {case: W, V_model: 10 kip}]
        expect: yes
      - {given: *site, tables: [*cases, [{case: A, V_model: 99.4 kip}, {case: B, V_model: 100 kip}]], expect: no}
      - {given: *site, tables: [*cases, [{case: W, V_model: 100 kip}]], expect: no}
      - {given: {V: 50 kip, V_model: 100 kip}, expect: no}
      - {given: {Cs: 0.05, seismic_weight: 800 kip, V_model: 100 kip}, expect: no}

  - id: asce7.stated_Ie_for_drift
    title: A stated Ie above the code's lowers the drifts
    clause: *drift
    topic: seismic-drift
    quiet: yes
    inputs:
      [Ie, code: by_rule(Ie), forces_include_Ie, r: design_drift_ratio, r_a: drift_limit_ratio, a_d: p_delta_factor,
       a_s: drift_scale_factor]
    applies: given(Ie) and usable(code) and Ie > code
    cases:
      - {when: forces_include_Ie, label: the forces include it, criterion: "true"}
      - when: >-
          any(usable(a_d * a_s * r / r_a) and a_d * a_s * r * Ie / code > r_a, over=[frame, story, direction, case])
        label: a story would fail with the code's
        criterion: Ie <= code
        on_failure: incomplete
        message: >-
          the drifts are divided by Ie = {Ie} where the risk category gives {code}, which is right only if the analysed
          forces used it too; correct Ie or risk_category, or set forces_include_Ie to yes
      - criterion: Ie <= code
        on_failure: notice
        message: >-
          The risk category gives {code}. Unless the analysed forces used Ie = {Ie} too, the drifts are {Ie / code}
          times those shown.
    verification: mechanics
    examples:
      - {given: {Ie: 1.25, risk_category: III}, expect: not_applicable}
      - {given: {Ie: 1.5}, expect: not_applicable}
      - {given: {Ie: 1.5, risk_category: III, forces_include_Ie: yes}, expect: pass}
      - {given: {Ie: 1.5, risk_category: III}, expect: notice, ratio: 1.200}
      # 1.25 x 1.2 x 0.01 x 1.5 / 1.25 = 0.018
      - given: {Ie: 1.5, risk_category: III, a_d: 1.25, a_s: 1.2, r_a: 0.018}
        tables: &drifts [[{story: L1, r: 0.01}, {story: L2, r: 0.005}]]
        expect: notice
      - {given: {Ie: 1.5, risk_category: III, a_d: 1.25, a_s: 1.2, r_a: 0.0179}, tables: *drifts, expect: incomplete, ratio: 1.200}

  - id: asce7.unamplified_drift
    title: The stated Cd is below that of any system
    clause: *drift
    topic: seismic-drift
    quiet: yes
    per: [direction]
    inputs: [Cd, system, case_kind, case_method, case_results]
    applies: >-
      given(Cd) and not known(system) and any(usable(case_kind) and case_kind == "seismic" and case_method != "history"
      and not (known(case_results) and case_results == "envelope"), over=case)
    otherwise: Cd is held against the system's, or the drifts may come from response histories
    criterion: Cd >= 1.25
    on_failure: notice
    message: A Cd of {Cd} is right only for nonlinear response histories, or for drifts that are amplified already.
    verification: mechanics
    examples:
      - {given: {Cd: 1.25, case_kind: seismic}, expect: pass}
      - {given: {Cd: 1.24}, tables: [[{case: E, case_kind: seismic, case_results: signed}, {case: W, case_kind: wind}]], expect: notice}
      - {given: {Cd: 1, case_kind: seismic, case_type: history}, expect: not_applicable}
      - {given: {Cd: 1, case_kind: seismic, case_results: envelope}, expect: not_applicable}
      - {given: {Cd: 1, case_kind: seismic, system: SMF}, expect: not_applicable}

  - id: asce7.stated_drift_class
    title: The stated kind of structure against the system
    clause: *table
    topic: seismic-drift
    quiet: yes
    per: [direction]
    inputs: [drift_class, moment_frames_only, family: system_family, by_system: by_rule(moment_frames_only), SDC]
    applies: (given(drift_class) or given(moment_frames_only)) and usable(family)
    on_failure: incomplete
    cases:
      - when: family == "masonry walls"
        criterion: matches(drift_class, "masonry *")
        message: the system has masonry shear walls, whose drift limit is lower; leave drift_class out
      - criterion: moment_frames_only or not by_system or usable(SDC) and SDC in ["A", "B", "C"]
        message: the system is a moment frame, whose drift limit is divided by rho; leave moment_frames_only out
    verification: mechanics
    examples:
      - {given: {system: special masonry bearing wall, drift_class: other}, expect: incomplete}
      - {given: {system: special masonry bearing wall, drift_class: masonry cantilever walls}, expect: pass}
      - {given: {system: SMF, moment_frames_only: no, SDC: D}, expect: incomplete}
      - {given: {system: SMF, moment_frames_only: no, SDC: A}, expect: pass}
      - {given: {system: SMF, moment_frames_only: no, SDC: B}, expect: pass}
      - {given: {system: SMF, moment_frames_only: no, SDC: C}, expect: pass}
      - {given: {system: SMF, drift_class: other, SDC: D}, expect: pass}
      - {given: {system: SCBF, moment_frames_only: no, SDC: D}, expect: pass}
      - {given: {drift_class: other}, expect: not_applicable}

  - id: asce7.stated_height_limit
    title: The stated height limit against the system's
    clause: {7-02: Table 9.5.2.2, 7-05 to 7-22: Table 12.2-1}
    topic: system
    quiet: yes
    per: [direction]
    inputs: [h_max: height_limit, code: by_rule(height_limit)]
    applies: given(h_max) and usable(code)
    criterion: h_max <= code
    on_failure: notice
    message: The table gives {code}. More needs an exception that Sidesway does not hold, or the building official's consent.
    verification: mechanics
    examples:
      - {given: {h_max: 35 ft, system: OCBF, SDC: D}, expect: pass}
      - {given: {h_max: 35.1 ft, system: OCBF, SDC: D}, expect: notice}
      - {given: {h_max: 35 ft}, expect: not_applicable}

  - id: asce7.stated_Ax
    title: The stated Ax against that of the displacements
    clause: {7-02: 9.5.5.5.2, 7-05 to 7-22: 12.8.4.3}
    topic: [irregularity, seismic-loads]
    quiet: yes
    per: [story, direction]
    inputs: [Ax, code: by_rule(Ax)]
    applies: given(Ax) and usable(code) if any(given(Ax), over=[story, direction]) else false
    criterion: Ax >= 0.995 * code
    on_failure: incomplete
    message: Ax is {Ax} where the displacements give {code}; leave it out, or give the displacements that go with Ax = 1
    verification: mechanics
    examples:
      - {given: {Ax: 1.5547, SDC: D, level_torsion_ratio: 1.5}, expect: pass}   # (1.5 / 1.2)^2 = 1.5625
      - {given: {"Ax[X]": 1.5546, SDC: D, level_torsion_ratio: 1.5}, expect: [incomplete, not_applicable]}
      - {given: {Ax: 1, SDC: D}, expect: not_applicable}
      - {given: {SDC: D, level_torsion_ratio: 1.5}, expect: not_applicable}

  - id: asce7.stated_vertical_effect
    title: The stated vertical seismic effect against the code's
    clause: {7-02: 9.5.2.7, 7-05 to 7-22: 12.4.2.2}
    topic: [combinations, overturning, members, walls, seismic-steel]
    quiet: yes
    inputs: [Ev_D: vertical_seismic_ratio, code: by_rule(vertical_seismic_ratio)]
    applies: given(Ev_D) and usable(code)
    criterion: Ev_D >= 0.995 * code
    on_failure: notice
    message: SDS gives {code}. Less needs a vertical response spectrum that shows it.
    verification: mechanics
    examples:
      - {given: {Ev_D: 0.199, SDS: 1, SDC: D}, expect: pass}
      - {given: {Ev_D: 0.1989, SDS: 1, SDC: D}, expect: notice}
      - {given: {Ev_D: 0.1}, expect: not_applicable}

  - id: asce7.stated_theta_max
    title: The stated limit on the stability coefficient against the code's
    clause: {7-02: 9.5.5.7.2, 7-05 to 7-22: 12.8.7}
    topic: stability
    quiet: yes
    per: [story, direction]
    inputs: [theta_max, code: by_rule(theta_max)]
    applies: given(theta_max) and usable(code) and (theta_max <= code or theta_max > 1.005 * code)
    criterion: theta_max <= code
    message: Cd and beta give {code}. Leave theta_max out, and give beta if the story has strength to spare.
    verification: mechanics
    examples:
      - {given: {theta_max: 0.125, Cd: 4}, expect: pass}
      - {given: {theta_max: 0.1256, Cd: 4}, expect: not_applicable}
      - {given: {theta_max: 0.1257, Cd: 4}, expect: fail}
      - {given: {theta_max: 0.25}, expect: not_applicable}
      - {given: {Cd: 4}, expect: not_applicable}

  - id: asce7.stated_spectrum_share
    title: The stated share of the static base shear against the code's
    clause: {7-02: 9.5.6.8, 7-05: 12.9.4, 7-10: 12.9.4.1, 7-16 to 7-22: 12.9.1.4.1}
    topic: [modal, seismic-loads]
    quiet: yes
    inputs: [share: spectrum_share, code: by_rule(spectrum_share)]
    applies: given(share)
    criterion: share >= code
    message: This edition scales a spectrum case to {code} of the static base shear.
    verification: mechanics
    examples:
      - {given: {share: 0.85}, expect: pass, code: 7-02 to 7-10}
      - {given: {share: 0.849}, expect: fail}
      - {given: {share: 0.999}, expect: fail, code: 7-16 to 7-22}
      - {given: {share: 1}, expect: pass}
      - {expect: not_applicable}
