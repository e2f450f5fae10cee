format: 1

# Width-to-thickness limits. Under 341-05, "high" is seismically compact and "moderate" is compact by AISC 360.
rules:
  - id: aisc341.ductility
    title: Ductility that the member needs
    clause: {341-05: 9 to 17, 341-10 to 341-22: Chapters E and F}
    defines: {name: ductility, options: [high, moderate]}
    per: [story, member]
    inputs: [frame: seismic_frame, role: checked_role, edition: aisc341_edition, exempt: slender_tension_brace]
    applies: role != "none" and not exempt
    otherwise: &no_limit not a member for which the seismic provisions limit width over thickness
    table:
      by: [frame, role, edition]
      rows:
        - [SMF, [beam, column], any, high]
        - [IMF, [beam, column], any, moderate]
        - [[OMF, OCCS, OCBF], [beam, column], any, n/a]
        - [[SCCS, STMF], column, any, high]
        - [[SCCS, STMF], any, any, n/a]
        - [OCBF, brace, 341-05, high]
        - [OCBF, brace, any, moderate]
        - [SCBF, beam, 341-05, n/a]
        - [SCBF, beam, 341-10, moderate]
        - [SCBF, [beam, column, brace], any, high]
        - [EBF, [link, column], any, high]
        - [EBF, any, any, moderate]
        - [BRBF, brace, any, n/a]
        - [BRBF, [beam, column], 341-16, moderate]
        - [BRBF, beam, 341-22, moderate]
        - [[BRBF, SPSW], [beam, column], any, high]
        - [any, any, any, ~]
      none: *no_limit
      blank: this kind of frame has no such member, or is not covered; check its seismic_role and seismic_frame
    verification: {status: one source, source: an open-source implementation of 341-16, unconfirmed: [341-05, 341-10, 341-22]}
    examples:
      - {given: {frame: SMF, role: column}, expect: high}
      - {given: {frame: IMF, role: beam}, expect: moderate}
      - {given: {frame: OMF, role: beam}, expect: not_applicable}
      - {given: {frame: SMF, role: brace}, expect: incomplete}
      - {given: {frame: OCBF, role: brace, exempt: no}, code: 341-05, expect: high}
      - {given: {frame: OCBF, role: brace, exempt: no}, code: 341-10 to 341-22, expect: moderate}
      - {given: {frame: OCBF, role: brace, exempt: yes}, expect: not_applicable}
      - {given: {frame: SCBF, role: beam}, code: 341-10, expect: moderate}
      - {given: {frame: SCBF, role: beam}, code: 341-16 to 341-22, expect: high}
      - {given: {frame: BRBF, role: column}, code: 341-16, expect: moderate}
      - {given: {frame: BRBF, role: column}, code: 341-22, expect: high}
      - given: {exempt: no}
        tables: [[{member: A, frame: SCCS, role: column}, {member: B, frame: EBF, role: link}, {member: C, frame: EBF, role: brace}]]
        expect: [high, high, moderate]
      - {given: {frame: BRBF, role: beam}, code: 341-16 to 341-22, expect: moderate}

  - id: aisc341.slender_tension_brace
    title: The brace is a slender one that works only in tension
    clause: {341-05: "14.2", 341-10 to 341-22: F1.5a}
    defines: {name: slender_tension_brace, type: truth}
    per: [story, member]
    inputs: [frame: seismic_frame, role: checked_role, edition: aisc341_edition, brace_layout, Lc_r: member_slenderness]
    formula: >-
      role == "brace" and frame == "OCBF" and edition in ["341-16", "341-22"]
      and known(brace_layout) and brace_layout == "tension only" and Lc_r > 200
    verification: unconfirmed
    examples:
      - {given: &rod {role: brace, frame: OCBF, brace_layout: tension only, Lc_r: 201}, code: 341-16 to 341-22, expect: yes}
      - {given: *rod, code: 341-05 to 341-10, expect: no}
      - {given: {role: brace, frame: OCBF, brace_layout: tension only, Lc_r: 200}, expect: no}
      - {given: {role: brace, frame: OCBF, brace_layout: X, Lc_r: 201}, expect: no}

  - id: aisc341.expected_yield_stress
    title: Expected yield stress
    clause: {341-05: "6.2", 341-10 to 341-22: A3.2}
    defines: {name: expected_yield_stress, symbol: F_ye, unit: ksi, above: 0}
    per: [story, member]
    inputs: [Ry, Fy]
    formula: Ry * Fy
    verification: mechanics
    examples:
      - {given: {Ry: 1.1, Fy: 50 ksi}, expect: 55 ksi}

  - id: aisc341.ductility_stress
    title: Yield stress on which the limits rest
    clause: {341-05: Table I-8-1, 341-10: Table D1.1}
    defines: {name: ductility_stress, symbol: F, unit: ksi}
    per: [story, member]
    inputs: [Fy]
    formula: Fy
    verification: &code {status: two sources, source: open-source implementations}
    examples:
      - {given: {Fy: 50 ksi}, expect: 50 ksi}

  - id: aisc341.ductility_stress
    title: Yield stress on which the limits rest
    clause: {341-16 to 341-22: Table D1.1}
    defines: ductility_stress
    per: [story, member]
    inputs: [F_ye: expected_yield_stress]
    formula: F_ye
    verification: *code
    examples:
      - {given: {Ry: 1.1, Fy: 50 ksi}, expect: 55 ksi}

  - id: aisc341.ductility_root
    title: Root of modulus over yield stress
    clause: &table {341-05: Table I-8-1, 341-10 to 341-22: Table D1.1}
    defines: {name: ductility_root, symbol: k}
    per: [story, member]
    inputs: [E: elastic_modulus, F: ductility_stress]
    formula: sqrt(E / F)
    verification: mechanics
    examples:
      - {given: {E: 29000 ksi, F: 55 ksi}, expect: 22.962}

  - id: aisc341.element_coefficient
    title: Coefficient of the limit on a flange, leg or wall
    clause: *table
    defines: {name: ductile_element_coefficient, symbol: c}
    per: [story, member]
    inputs: [shape: shape_type, role: checked_role, edition: aisc341_edition, ductility]
    table:
      by: [shape, role, edition, ductility]
      across: [high, moderate]
      rows:
        - [[I, channel, tee, angle, double angle], any, 341-16, 0.32, 0.40]
        - [[I, channel, tee, angle, double angle], any, any, 0.30, 0.38]
        - [rectangular tube, any, 341-05, 0.64, 1.12]
        - [rectangular tube, [brace, link], [341-10, 341-22], 0.55, 0.64]
        - [rectangular tube, [brace, link], 341-16, 0.65, 0.76]
        - [rectangular tube, any, 341-10, 0.55, 1.12]
        - [rectangular tube, any, 341-16, 0.65, 1.18]
        - [rectangular tube, any, 341-22, 0.55, 1.00]
        - [round tube, any, 341-05, 0.044, 0.07]
        - [round tube, any, 341-16, 0.053, 0.062]
        - [round tube, brace, any, 0.038, 0.044]
        - [round tube, any, any, 0.038, 0.07]
        - [rod, any, any, n/a, n/a]
        - [any, any, any, ~, ~]
      none: a rod has no element that can buckle locally
      blank: the limits for flat bars are not covered
    note: >-
      Sources disagree on tube braces in 341-22. The stricter values are used; the others are those of 341-16. Every
      wall of a tube or box is held to the limit for a flange.
    verification: {status: one source, source: open-source implementations of 341-10 and 341-16, unconfirmed: [341-05, 341-22]}
    examples:
      - code: 341-05
        tables: &elements
          - - {member: A, shape: I, role: beam}
            - {member: B, shape: rectangular tube, role: brace}
            - {member: C, shape: rectangular tube, role: column}
            - {member: D, shape: round tube, role: brace}
            - {member: E, shape: round tube, role: column}
        given: &high {ductility: high}
        expect: [0.300, 0.640, 0.640, 0.0440, 0.0440]
      - {code: 341-05, tables: *elements, given: &moderate {ductility: moderate}, expect: [0.380, 1.120, 1.120, 0.0700, 0.0700]}
      - {code: 341-10, tables: *elements, given: *high, expect: [0.300, 0.550, 0.550, 0.0380, 0.0380]}
      - {code: 341-10, tables: *elements, given: *moderate, expect: [0.380, 0.640, 1.120, 0.0440, 0.0700]}
      - {code: 341-16, tables: *elements, given: *high, expect: [0.320, 0.650, 0.650, 0.0530, 0.0530]}
      - {code: 341-16, tables: *elements, given: *moderate, expect: [0.400, 0.760, 1.180, 0.0620, 0.0620]}
      - {code: 341-22, tables: *elements, given: *high, expect: [0.300, 0.550, 0.550, 0.0380, 0.0380]}
      - {code: 341-22, tables: *elements, given: *moderate, expect: [0.380, 0.640, 1.000, 0.0440, 0.0700]}
      - {given: {shape: rod, role: brace, ductility: high}, expect: not_applicable}
      - {given: {shape: bar, role: brace, ductility: high}, expect: incomplete}

  - id: aisc341.flange_slenderness
    title: Width over thickness of flanges, legs and walls
    clause: *table
    topic: seismic-steel
    per: [story, member]
    inputs:
      [ductility, shape: shape_type, c: ductile_element_coefficient, k: ductility_root, b_t: flange_slenderness,
       b_t2: bottom_flange_slenderness, h_t: web_slenderness, D_t: wall_slenderness, role: checked_role, edition: aisc341_edition]
    applies: applicable(ductility) and shape != "rod"
    otherwise: *no_limit
    cases:
      - when: edition == "341-22" and role == "brace" and shape in ["round tube", "rectangular tube"]
        label: wall of a tube brace
        criterion: (D_t if shape == "round tube" else max(b_t, h_t)) <= c * (k^2 if shape == "round tube" else k)
        message: >-
          For {ductility} ductility it needs a thicker wall. Sources disagree on this limit, and {c} is the stricter
          coefficient; if Table D1.1a has a larger one, give it as ductile_element_coefficient.
      - {when: shape == "round tube", label: round wall, criterion: D_t <= c * k^2, message: "For {ductility} ductility it needs a thicker wall."}
      - when: shape in ["I", "channel"]
        label: flange
        criterion: max(b_t, b_t2) <= c * k
        message: For {ductility} ductility it needs a thicker or narrower flange.
      - {label: the more slender element, criterion: "max(b_t, h_t) <= c * k", message: "For {ductility} ductility it needs a thicker section."}
    verification: {status: one source, source: open-source implementations of 341-10 and 341-16, unconfirmed: [341-05, 341-22]}
    examples:
      - {given: {ductility: high, role: column, shape: round tube, c: 0.05, k: 20, D_t: 20}, expect: pass, ratio: 1}
      - {given: {ductility: high, role: brace, shape: round tube, c: 0.05, k: 20, D_t: 20}, expect: pass, ratio: 1}
      - {given: {ductility: high, role: brace, shape: rectangular tube, c: 0.5, k: 20, b_t: 8, h_t: 11}, expect: fail, ratio: 1.1}
      - {given: {ductility: high, shape: I, c: 0.3, k: 20, b_t: 5, b_t2: 6.06}, expect: fail, ratio: 1.01}
      - {given: {ductility: high, shape: tee, c: 0.3, k: 20, b_t: 5, h_t: 6}, expect: pass, ratio: 1}
      - {given: {ductility: high, shape: rod}, expect: not_applicable}
      - {given: {seismic_role: none}, expect: not_applicable}
      - {given: {ductility: high, shape: channel, c: 0.3, k: 20, b_t: 6, b_t2: 6, h_t: 30}, expect: pass, ratio: 1}

  - id: aisc341.axial_level
    title: Axial force over the yield strength
    clause: {341-05: Table I-8-1, 341-10 to 341-16: Table D1.1}
    defines: {name: Ca, symbol: C_a, at_least: 0}
    per: [story, member]
    inputs: [method, P: seismic_compression, F: ductility_stress, Ag]
    cases:
      - {when: method == "LRFD", label: LRFD, formula: P / (0.90 * F * Ag)}
      - {label: ASD, formula: 1.67 * P / (F * Ag)}
    verification: *code
    examples:
      - {given: {P: 180 kip, F: 50 ksi, Ag: 20 in^2}, expect: 0.2000}
      - {given: {P: 100 kip, F: 50 ksi, Ag: 20 in^2, method: ASD}, expect: 0.1670}

  - id: aisc341.axial_level
    title: Axial force over the yield strength
    clause: {341-22: Table D1.1b}
    defines: Ca
    per: [story, member]
    inputs: [alpha_s: seismic_level_factor, P: seismic_compression, F: ductility_stress, Ag]
    formula: alpha_s * P / (F * Ag)
    verification: *code
    examples:
      - {given: {P: 110 kip, F: 55 ksi, Ag: 20 in^2, method: ASD}, expect: 0.1500}

  - id: aisc341.web_limit
    title: Limit on a web's depth over thickness
    clause: {341-05: Table I-8-1}
    defines: {name: ductile_web_limit, symbol: lambda_w}
    per: [story, member]
    inputs: &web [ductility, role: checked_role, frame: seismic_frame, Ca, k: ductility_root]
    cases:
      - {when: ductility == "moderate", label: compact, formula: 3.76 * k}
      - {when: Ca > 0.125, label: high axial force, formula: "max(1.12 * (2.33 - Ca), 1.49) * k"}
      - {when: role == "beam" and frame == "SMF", label: beam of a special moment frame, formula: 2.45 * k}
      - {label: low axial force, formula: 3.14 * (1 - 1.54 * Ca) * k}
    verification: unconfirmed
    examples:
      - {given: {ductility: moderate, k: 100}, expect: 376.0}
      - {given: {ductility: high, k: 100, role: beam, frame: SMF, Ca: 0}, expect: 245.0}
      - given: {ductility: high, k: 100, role: column, frame: SMF}
        tables: &levels [[{member: A, Ca: 0.125}, {member: B, Ca: 0.13}, {member: C, Ca: 1.05}]]
        expect: [253.555, 246.40, 149.00]

  - id: aisc341.web_limit
    title: Limit on a web's depth over thickness
    clause: {341-10: Table D1.1}
    defines: ductile_web_limit
    per: [story, member]
    inputs: &web_by_role [ductility, role: checked_role, Ca, k: ductility_root]
    cases:
      - &brace_web {when: role == "brace", label: a brace, formula: 1.49 * k}
      - when: ductility == "high"
        label: highly ductile
        formula: (2.45 * (1 - 0.93 * Ca) if Ca <= 0.125 else max(0.77 * (2.93 - Ca), 1.49)) * k
      - {label: moderately ductile, formula: "(3.76 * (1 - 2.75 * Ca) if Ca <= 0.125 else max(1.12 * (2.33 - Ca), 1.49)) * k"}
    verification: *code
    examples:
      - {given: {role: brace, k: 100}, expect: 149.0}
      - {given: &high_column {ductility: high, k: 100, role: column}, tables: *levels, expect: [216.519, 215.60, 149.00]}
      - {given: &moderate_column {ductility: moderate, k: 100, role: column}, tables: *levels, expect: [246.75, 246.40, 149.00]}

  - id: aisc341.web_limit
    title: Limit on a web's depth over thickness
    clause: {341-16: Table D1.1}
    defines: ductile_web_limit
    per: [story, member]
    inputs: *web_by_role
    cases:
      - {when: role == "brace", label: a brace, formula: 1.57 * k}
      - when: ductility == "high"
        label: highly ductile
        formula: (2.57 * (1 - 1.04 * Ca) if Ca <= 0.114 else max(0.88 * (2.68 - Ca), 1.57)) * k
      - {label: moderately ductile, formula: "(3.96 * (1 - 3.04 * Ca) if Ca <= 0.114 else max(1.29 * (2.12 - Ca), 1.57)) * k"}
    verification: *code
    examples:
      - {given: {role: brace, k: 100}, expect: 157.0}
      - given: *high_column
        tables: &levels_16 [[{member: A, Ca: 0.114}, {member: B, Ca: 0.118}, {member: C, Ca: 1}]]
        expect: [226.530, 225.456, 157.00]
      - {given: *moderate_column, tables: *levels_16, expect: [258.762, 258.258, 157.00]}

  - id: aisc341.web_limit
    title: Limit on a web's depth over thickness
    clause: {341-22: Tables D1.1a and D1.1b}
    defines: ductile_web_limit
    per: [story, member]
    inputs: *web
    cases:
      - *brace_web
      - when: frame in ["SMF", "IMF", "STMF", "SCCS"]
        label: in a moment frame
        formula: (2.5 if ductility == "high" else 5.4) * max(0, 1 - Ca)^2.3 * k
      - when: ductility == "high"
        label: highly ductile
        formula: (2.45 * (1 - 1.04 * Ca) if Ca <= 0.113 else max(2.26 * (1 - 0.38 * Ca), 1.56)) * k
      - {label: moderately ductile, formula: "(3.76 * (1 - 3.05 * Ca) if Ca <= 0.113 else max(2.61 * (1 - 0.49 * Ca), 1.56)) * k"}
    verification: *code
    examples:
      - {given: {role: brace, k: 100}, expect: 149.0}
      - {given: {ductility: high, k: 100, role: column, frame: SMF, Ca: 0.5}, expect: 50.766}
      - {given: {ductility: moderate, k: 100, role: beam, frame: IMF, Ca: 0}, expect: 540.0}
      - {given: {ductility: high, k: 100, role: column, frame: SMF, Ca: 1.2}, expect: 0.0}
      - given: {ductility: high, k: 100, role: column, frame: SCBF}
        tables: &levels_22 [[{member: A, Ca: 0.113}, {member: B, Ca: 0.118}, {member: C, Ca: 1}]]
        expect: [216.208, 215.866, 156.00]
      - {given: {ductility: moderate, k: 100, role: beam, frame: EBF}, tables: *levels_22, expect: [246.412, 245.909, 156.00]}
      - given: {ductility: high, k: 100, role: column, Ca: 0.5}
        tables: [[{member: A, frame: STMF}, {member: B, frame: SCCS}]]
        expect: 50.766

  - id: aisc341.web_slenderness
    title: Depth over thickness of the web
    clause: *table
    topic: seismic-steel
    per: [story, member]
    inputs: [ductility, shape: shape_type, h_t: web_slenderness, lambda_w: ductile_web_limit]
    applies: applicable(ductility) and shape in ["I", "channel"]
    otherwise: not an I or channel for which the seismic provisions limit width over thickness
    criterion: h_t <= lambda_w
    message: For {ductility} ductility it needs a thicker web, or less axial force.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [341-05]}
    examples:
      - {given: {ductility: high, shape: I, h_t: 50, lambda_w: 50}, expect: pass, ratio: 1}
      - {given: {ductility: high, shape: channel, h_t: 50.1, lambda_w: 50}, expect: fail}
      - {given: {ductility: high, shape: tee}, expect: not_applicable}
