format: 1

# From the standard's list to a factor on each load case of a model.
rules:
  - id: asce7.wind_load_factor
    title: Strength factor on wind
    clause: &strength {7-02 to 7-10: 2.3.2, 7-16 to 7-22: 2.3.1}
    defines: {name: wind_load_factor, symbol: gamma_W, at_least: 0.3, at_most: 3, usual: [1, 1.6]}
    inputs: [listed_method, f_W: factor_on_W]
    formula: max(f_W, over=code_combination, where=listed_method == "LRFD")
    verification: {status: two sources, source: as for the list of combinations, unconfirmed: [7-02]}
    examples:
      - {code: 7-02 to 7-05, expect: 1.60}
      - {code: 7-10 to 7-22, expect: 1.00}

  - id: asce7.strength_uplift
    title: Factored net pressure on a roof, negative upward
    clause: *strength
    defines: {name: strength_uplift, symbol: p_u, unit: psf}
    inputs: [listed_method, f_D: factor_on_D, f_W: factor_on_W, D: uplift_dead_load, W: uplift_wind_load]
    formula: min(f_D * D + f_W * W, over=code_combination, where=listed_method == "LRFD" and f_W > 0)
    verification: {status: published example, source: a textbook flat-roof problem as restated on Bartleby}
    examples:
      - {code: 7-10 to 7-22, given: {D: 21 psf, W: -22 psf}, expect: -3.10 psf}
      - {code: 7-02 to 7-05, given: {D: 21 psf, W: -22 psf}, expect: -16.30 psf}
      - {code: 7-10 to 7-22, given: {D: 100 psf, W: -10 psf}, expect: 80.0 psf}

  - id: asce7.vertical_seismic_effect
    title: Vertical seismic effect over dead load
    clause: {7-02: 9.5.2.7, 7-05 to 7-10: 12.4.2.2}
    defines: {name: vertical_seismic_ratio, symbol: Ev_D, at_least: 0, usual: [0, 0.6]}
    inputs: [SDS, SDC]
    cases:
      - {when: known(SDS) and SDS <= 0.125, label: low short-period acceleration, formula: 0}
      - {when: known(SDC) and SDC == "A", label: category A, formula: 0}
      - {formula: 0.2 * SDS}
    verification: {status: one source, source: study notes on 7-05, unconfirmed: [7-02, 7-10]}
    examples:
      - {given: {SDS: 0.125}, expect: 0}
      - {given: {SDS: 0.126, SDC: B}, expect: 0.02520}
      - {given: {SDC: A}, expect: 0}
      - {given: {SDC: D}, expect: incomplete}

  - id: asce7.vertical_seismic_effect
    title: Vertical seismic effect over dead load
    clause: {7-16 to 7-22: 12.4.2.2}
    defines: vertical_seismic_ratio
    inputs: [SDS, SDC]
    cases:
      - {when: 'known(SDC) and SDC in ["A", "B"]', label: categories A and B, formula: 0}
      - {clause: {7-16 to 7-22: Eq. 12.4-4a}, formula: 0.2 * SDS}
    verification: {status: two sources, source: the ideCAD manual and open-source implementations}
    examples:
      - {given: {SDC: A}, expect: 0}
      - {given: {SDS: 0.3, SDC: B}, expect: 0}
      - {given: {SDS: 0.1, SDC: C}, expect: 0.02000}
      - {given: {SDS: 1.0}, expect: 0.2000}

  - id: asce7.dead_load_factor
    title: Factor on dead load, with the vertical seismic effect
    clause: &seismic {7-02: 9.5.2.7, 7-05 to 7-22: 12.4.2}
    defines: {name: dead_load_factor, symbol: gamma_D}
    per: [code_combination]
    inputs: [f_D: factor_on_D, f_Ev: factor_on_Ev, Ev_D: vertical_seismic_ratio]
    cases:
      - {when: f_Ev == 0, label: without earthquake, formula: f_D}
      - {label: with earthquake, formula: f_D + f_Ev * Ev_D}
    verification: {status: two sources, source: study notes on 7-05 and open-source implementations}
    examples:
      - {given: {f_D: 1.4, f_Ev: 0}, expect: 1.400}
      - {given: {f_D: 0.6, f_Ev: -0.7, SDS: 1.0, SDC: D}, expect: 0.460}
      - {given: {SDS: 1.0, SDC: D}, at: {code_combination: (7) 0.9D - Ev + Eh}, code: 7-02 to 7-16, expect: 0.700}

  - id: asce7.generated_combination
    title: Whether a listed combination arises from the model's loads
    clause: &chapter {7-02 to 7-22: 2.3 and 2.4}
    defines: {name: generated_combination, type: truth}
    per: [code_combination]
    inputs:
      - gravity_loads
      - listed_method
      - method
      - leading_load
      - load: combined_as
      - cases_combinable
      - f_L: factor_on_L
      - f_Lr: factor_on_Lr
      - f_S: factor_on_S
      - f_R: factor_on_R
      - f_W: factor_on_W
      - f_Eh: factor_on_Eh
    applies: >-
      listed_method == method
      and (f_W == 0 or any(load == "wind", over=case))
      and (f_Eh == 0 or any(load == "seismic", over=case))
      and (f_L > 0 and any(load == "live", over=case) if matches(gravity_loads, "D+L, D+L+*") else leading_load != "live")
      and (f_Lr > 0 and any(load == "roof_live", over=case) if matches(gravity_loads, "*+Lr")
      else f_S > 0 and any(load == "snow", over=case) if matches(gravity_loads, "*+S")
      else f_R > 0 and any(load == "rain", over=case) if matches(gravity_loads, "*+R")
      else leading_load != "roof")
    otherwise: the combination is for another method, or for a load that the model does not have
    formula: cases_combinable
    assume: >-
      NOT CONSERVATIVE: combinations are generated only for the loads that the model has, each case as analysed and acting alone among
      those of its kind if lateral; no notional load and no 30% of the other direction is added
    note: Each is tried with and without its accompanying gravity loads, since a load that is absent cannot relieve.
    verification: mechanics
    examples:
      - tables: [[{case: D, load: dead}, {case: L, load: live}, {case: S, load: snow}]]
        given: {listed_method: LRFD, leading_load: live, f_L: 1.6, f_Lr: 0.5, f_S: 0.5, f_R: 0.5, f_W: 0, f_Eh: 0}
        expect: [not_applicable, yes, not_applicable, not_applicable, not_applicable, not_applicable, yes, not_applicable]
      - tables: [[{case: D, load: dead}, {case: Lr, load: roof_live}, {case: R, load: rain}, {case: W, load: wind}]]
        given: {listed_method: LRFD, leading_load: roof, f_L: 1, f_Lr: 1.6, f_S: 1.6, f_R: 1.6, f_W: 0.5, f_Eh: 0}
        expect: [not_applicable, not_applicable, yes, not_applicable, yes, not_applicable, not_applicable, not_applicable]
      - tables:
          - [{case: D, load: dead}, {case: L, load: live}, {case: Lr, load: roof_live}, {case: S, load: snow}]
          - [{case: R, load: rain}, {case: E, load: seismic}]
        given: {listed_method: LRFD, leading_load: none, f_L: 0, f_Lr: 0, f_S: 0, f_R: 0, f_W: 0, f_Eh: 1}
        expect: [yes, not_applicable, not_applicable, not_applicable, not_applicable, not_applicable, not_applicable, not_applicable]
      - tables: [[{case: D, load: dead}, {case: E, load: seismic}]]
        given: {listed_method: LRFD, leading_load: none, f_L: 0, f_Lr: 0, f_S: 0, f_R: 0, f_W: 1, f_Eh: 0}
        expect: not_applicable
      - tables: [[{case: D, load: dead}, {case: W, load: wind}]]
        given: {listed_method: LRFD, leading_load: none, f_L: 0, f_Lr: 0, f_S: 0, f_R: 0, f_W: 0, f_Eh: 1}
        expect: not_applicable
      - tables: [[{case: D, load: dead}]]
        given: {listed_method: ASD}
        expect: not_applicable
      - given: {listed_method: LRFD, leading_load: roof, f_L: 1, f_Lr: 0.5, f_S: 0.5, f_R: 0.5, f_W: 0, f_Eh: 0}
        tables: [[{case: A, load: dead}, {case: B, load: roof_live}, {case: C, load: rain}]]
        expect: [not_applicable, not_applicable, yes, not_applicable, yes, not_applicable, not_applicable, not_applicable]

  - id: asce7.gravity_combination
    title: Whether a generated combination has gravity loads alone
    clause: *chapter
    defines: {name: gravity_combination, type: truth}
    per: [code_combination]
    inputs: [generated: generated_combination, f_W: factor_on_W, f_Eh: factor_on_Eh]
    applies: f_W == 0 and f_Eh == 0
    otherwise: the combination has a lateral load
    formula: generated
    verification: mechanics
    examples:
      - {given: {generated: yes, f_W: 0, f_Eh: 0}, expect: yes}
      - {given: {generated: yes, f_W: 0.5, f_Eh: 0}, expect: not_applicable}
      - {given: {generated: yes, f_W: 0, f_Eh: 0.7}, expect: not_applicable}

  - id: asce7.gravity_factor
    title: Factor on a gravity case
    clause: *chapter
    defines: {name: gravity_factor, symbol: gamma_g}
    per: [code_combination, case]
    inputs:
      - gravity_loads
      - generated: generated_combination
      - load: combined_as
      - listed_method
      - leading_load
      - half_live_load
      - gamma_D: dead_load_factor
      - f_L: factor_on_L
      - f_Lr: factor_on_Lr
      - f_S: factor_on_S
      - f_R: factor_on_R
    applies: generated and load not in ["wind", "seismic", "none"] if any(generated, over=code_combination) else false
    otherwise: not a gravity case of a generated combination
    cases:
      - {when: load == "dead", label: dead, formula: gamma_D}
      - when: load == "live" and matches(gravity_loads, "D+L, D+L+*")
        label: live
        formula: 0.5 * f_L if listed_method == "LRFD" and leading_load != "live" and half_live_load else f_L
      - {when: 'load == "roof_live" and matches(gravity_loads, "*+Lr")', label: roof live, formula: f_Lr}
      - {when: 'load == "snow" and matches(gravity_loads, "*+S")', label: snow, formula: f_S}
      - {when: 'load == "rain" and matches(gravity_loads, "*+R")', label: rain, formula: f_R}
      - {label: not acting, formula: 0}
    verification: {status: two sources, source: "Taly, Design of Reinforced Masonry Structures, and study notes on 7-05"}
    examples:
      - {given: {generated: yes, load: dead, gamma_D: 1.2}, expect: 1.20}
      - given: {generated: yes, load: live, f_L: 1, listed_method: LRFD, leading_load: none}
        expect: [0, 1, 0, 0, 0, 1, 1, 1]
      - given: {generated: yes, load: live, f_L: 1, listed_method: LRFD, leading_load: roof, half_live_load: yes}
        at: &live {gravity_loads: D+L}
        expect: 0.500
      - {given: {generated: yes, load: live, f_L: 1.6, listed_method: LRFD, leading_load: live, half_live_load: yes}, at: *live, expect: 1.60}
      - {given: {generated: yes, load: live, f_L: 0.75, listed_method: ASD, leading_load: none, half_live_load: yes}, at: *live, expect: 0.75}
      - {given: {generated: yes, load: roof_live, f_Lr: 1}, expect: [0, 0, 1, 0, 0, 1, 0, 0]}
      - {given: {generated: yes, load: snow, f_S: 1}, expect: [0, 0, 0, 1, 0, 0, 1, 0]}
      - {given: {generated: yes, load: rain, f_R: 1}, expect: [0, 0, 0, 0, 1, 0, 0, 1]}
      - {given: {generated: yes, load: wind}, expect: not_applicable}
      - {given: {generated: yes, load: live, f_L: 0.8, listed_method: LRFD, leading_load: none, half_live_load: yes}, at: *live, expect: 0.400}
      - {given: {generated: yes}, tables: [[{case: A, load: seismic}, {case: B, load: none}]], expect: not_applicable}
      - {given: {generated: no, load: dead}, expect: not_applicable}
      - given: {load: dead, gamma_D: 1.2}
        tables: [[{code_combination: A, generated: yes}, {code_combination: B, generated: no}]]
        expect: [1.20, not_applicable]

  - id: asce7.lateral_factor
    title: Factor on a wind or seismic case
    clause: *seismic
    defines: {name: lateral_factor, symbol: gamma_h}
    per: [code_combination, case]
    inputs:
      - generated: generated_combination
      - load: combined_as
      - axis: case_direction
      - rho
      - f_W: factor_on_W
      - f_Eh: factor_on_Eh
    applies: >-
      generated and (load == "wind" and f_W > 0 or load == "seismic" and f_Eh > 0)
      if any(generated, over=code_combination) else false
    otherwise: not a lateral case of a generated combination
    cases:
      - {when: load == "wind", label: wind, formula: f_W}
      - when: known(axis) and axis in ["X", "Y"]
        label: earthquake along one axis
        formula: f_Eh * pick(rho, direction=axis)
      - {label: earthquake along both axes, formula: "f_Eh * max(rho, over=direction)"}
    note: The seismic cases must hold the forces of the analysis, scaled to the base shear if modal, and without rho.
    verification: {status: two sources, source: study notes on 7-05 and open-source implementations}
    examples:
      - {given: {generated: yes, load: wind, f_W: 1.6, f_Eh: 0}, expect: 1.60}
      - {given: {generated: yes, load: wind, f_W: 0, f_Eh: 1}, expect: not_applicable}
      - {given: {generated: yes, load: seismic, f_W: 1, f_Eh: 0}, expect: not_applicable}
      - given: {generated: yes, load: seismic, f_W: 0, f_Eh: 0.7, "rho[X]": 1.0, "rho[Y]": 1.3}
        tables: [[{case: A, axis: X}, {case: B, axis: Y}, {case: C, axis: both}]]
        expect: [0.700, 0.910, 0.910]
      - given: {load: wind, f_W: 1.6, f_Eh: 0}
        tables: [[{code_combination: A, generated: yes}, {code_combination: B, generated: no}]]
        expect: [1.60, not_applicable]
      - {given: {generated: no, load: wind}, expect: not_applicable}
      - {given: {generated: yes, load: seismic, f_W: 0, f_Eh: 1, "rho[X]": 1.3, "rho[Y]": 1.0, axis: Y}, expect: 1.00}

  - id: asce7.lateral_signs
    title: Whether a lateral case is taken with these signs
    clause: Superposition
    defines: {name: lateral_signs, type: truth}
    per: [case]
    inputs: [load: combined_as, s: case_sign, moment_opposed, forces_concurrent, case_reversible]
    applies: >-
      load in ["wind", "seismic"]
      and (not moment_opposed and (s > 0 or case_reversible) or not forces_concurrent)
    otherwise: the case does not act with these signs
    formula: "true"
    verification: mechanics
    examples:
      - {given: {load: wind}, expect: [yes, yes, not_applicable, not_applicable]}
      - {given: {load: wind, case_reversible: no}, expect: [yes, not_applicable, not_applicable, not_applicable]}
      - {given: {load: seismic, case_results: magnitude, case_reversible: no}, expect: [yes, yes, yes, yes]}
      - {given: {load: dead}, expect: not_applicable}

  - id: asce7.overstrength_factor
    title: Signed factor on a seismic case, with overstrength
    clause: &overstrength {7-02: 9.5.2.7.1, 7-05 to 7-22: 12.4.3}
    defines: {name: overstrength_case_factor, symbol: gamma_m}
    per: [code_combination, case]
    inputs:
      - generated: generated_combination
      - load: combined_as
      - lateral_signs
      - moment_opposed
      - s: case_sign
      - axis: case_direction
      - Omega0
      - f_Eh: factor_on_Eh
    applies: generated and f_Eh > 0 and load == "seismic" and lateral_signs and not moment_opposed
    otherwise: not a seismic case of a generated combination
    formula: s * f_Eh * (pick(Omega0, direction=axis) if known(axis) and axis in ["X", "Y"] else max(Omega0, over=direction))
    note: Omega0 takes the place of rho.
    verification: &confirmed {status: two sources, source: study notes on 7-05 and open-source implementations of 7-22, unconfirmed: [7-02]}
    examples:
      - given: {generated: yes, load: seismic, f_Eh: 0.7, "Omega0[X]": 2, "Omega0[Y]": 3}
        tables: [[{case: A, axis: X}, {case: B, axis: Y}, {case: C, axis: both}]]
        at: {signs: reversed}
        expect: [-1.400, -2.100, -2.100]
      - {given: {generated: yes, load: seismic, f_Eh: 0}, expect: not_applicable}
      - {given: {generated: yes, load: wind, f_Eh: 1}, expect: not_applicable}
      - {given: {generated: yes, load: seismic, f_Eh: 1, "Omega0[X]": 3, "Omega0[Y]": 2, axis: Y}, at: {signs: reversed}, expect: -2.00}

  - id: asce7.overstrength_loadings
    title: The loadings with overstrength
    clause: *overstrength
    defines: {name: overstrength_loadings, type: truth}
    per: [code_combination, case]
    inputs: [cases_combinable, load: combined_as, gamma_m: overstrength_case_factor]
    cases:
      - when: cases_combinable and any(load == "seismic", over=case)
        formula: applying(gamma_m != 0)
      - incomplete: the overstrength combinations need the results of the unfactored seismic cases; export them
    verification: mechanics
    examples:
      - {given: {Omega0: 2}, tables: [[{case: D, load: dead}, {case: E, load: seismic}, {case: W, load: wind}]], expect: [yes, yes, yes, yes]}
      - {tables: [[{case: D, load: dead}]], expect: incomplete}
      - {given: {cases_combinable: yes, load: seismic, gamma_m: 1}, expect: yes}

  - id: asce7.overstrength_axial_force
    title: Axial force under the combinations with overstrength, tension positive
    clause: *overstrength
    defines: {name: Pr_overstrength, symbol: P_m, unit: kip, usual: [-50000 kip, 50000 kip], ask: yes}
    per: [story, member, code_combination, case, station]
    inputs:
      - P: axial_force
      - loadings: overstrength_loadings
      - load: combined_as
      - gamma_g: gravity_factor
      - gamma_m: overstrength_case_factor
    rows: [loadings]
    applies: not any(known(P), over=[story, member, case, station]) or all(loadings, over=[code_combination, case])
    cases:
      - {when: "not any(known(P), over=[story, member, case, station])", label: no results, formula: P}
      - when: >-
          count(known(P), over=case, where=load not in ["wind", "seismic", "none"])
          != count(load not in ["wind", "seismic", "none"], over=case)
        incomplete: a gravity case has no result here, or more than one, so the combinations cannot be summed
      - formula: sum(applying(gamma_g) * P, over=case) + gamma_m * P
    note: The limit that the yielding of other members sets on this force is not used.
    verification: *confirmed
    examples:
      - {expect: incomplete}
      - given: &site {Omega0: 2.5, rho: 1.3, SDS: 1.0, SDC: D}
        tables: [[{case: D, load: dead, P: -100 kip}, {case: E, load: seismic, P: 40 kip}]]
        expect: [-40 kip, -240 kip, 30 kip, -170 kip]   # 1.4D and 0.7D, each +/- 2.5 x 40
      - given: *site
        tables: [[{case: D, load: dead, P: -100 kip}, {case: E, load: seismic, P: 40 kip}], [{case: L, load: live}]]
        expect: incomplete
      - given: {Omega0: 2.5, rho: 1.3, SDS: 1.0, SDC: D}
        tables:
          - - {case: A, load: dead, P: -100 kip}
            - {case: B, load: dead, P: -10 kip}
            - {case: C, load: seismic, P: 40 kip}
            - {case: D, load: wind}
            - {case: E, load: none}
        code: 7-16
        expect: [-54 kip, -254 kip, 23 kip, -177 kip]
      - given: {Omega0: 2.5, rho: 1.3, SDS: 1.0, SDC: D}
        tables:
          - - {case: A, load: dead, P: -100 kip}
            - {case: B, load: seismic, P: 40 kip}
            - {case: C, load: wind, P: 5 kip}
            - {case: D, load: none, P: 5 kip}
        code: 7-16
        expect: [-40 kip, -240 kip, 30 kip, -170 kip]
