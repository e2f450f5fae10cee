format: 1

# "Flange" is also the horizontal leg of an angle and the top wall of a tube; "web" a stem, upright leg or side wall.
rules:
  - id: aisc360.plate_box
    title: The section is a box with limits of its own
    clause: {360-05: Table B4.1, 360-10: Table B4.1a}
    defines: {name: is_plate_box, type: truth}
    formula: "false"
    note: These editions give a box the limits of a rectangular HSS.
    verification: unconfirmed
    examples:
      - {expect: no}

  - id: aisc360.plate_box
    title: The section is a box with limits of its own
    clause: {360-16 to 360-22: Table B4.1a}
    defines: is_plate_box
    per: [story, member]
    inputs: [shape: shape_type, built_up]
    formula: shape == "rectangular tube" and built_up
    verification: {status: two sources, source: AISC 360-22 and pyaisc360}
    examples:
      - {given: {section: BOX 12x12x0.5 in}, expect: yes}
      - {given: {section: HSS8X8X1/2}, expect: no}
      - {given: {section: I 24x12x0.5x1 in}, expect: no}

  - id: aisc360.kc
    title: Restraint that the web gives a slender flange
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1a}
    defines: {name: kc, symbol: k_c}
    per: [story, member]
    inputs: [lambda_w: web_slenderness]
    formula: clamp(4 / sqrt(lambda_w), 0.35, 0.76)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {lambda_w: 60}, expect: 0.51640}
      - {given: {lambda_w: 20}, expect: 0.760}
      - {given: {lambda_w: 160}, expect: 0.350}

  - id: aisc360.flange_limit_in_compression
    title: Greatest b/t of a nonslender flange in compression
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1a}
    defines: {name: flange_compression_limit, symbol: lambda_r}
    per: [story, member]
    inputs: [shape: shape_type, built_up, is_plate_box, angle_gap, kc, E: elastic_modulus, Fy]
    cases:
      - {when: shape == "I" and built_up, label: welded flange, formula: 0.64 * sqrt(kc * E / Fy)}
      - when: shape in ["I", "channel", "tee"] or shape == "double angle" and angle_gap == 0 in
        label: rolled flange
        formula: 0.56 * sqrt(E / Fy)
      - {when: 'shape in ["angle", "double angle"]', label: leg, formula: 0.45 * sqrt(E / Fy)}
      - {when: is_plate_box, label: wall of a box, formula: 1.49 * sqrt(E / Fy)}
      - {when: shape == "rectangular tube", label: wall of an HSS, formula: 1.40 * sqrt(E / Fy)}
      - not_applicable: the section has no flange
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: I 17x8x1/4x1 in, Fy: 50 ksi}, expect: 11.076}
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 13.487}
      - {given: {section: 2L4X4X1/4, Fy: 50 ksi}, expect: 13.487}
      - {given: {section: 2L4X4X1/4X3/8, Fy: 50 ksi}, expect: 10.837}
      - {given: {section: BOX 12x12x0.5 in, Fy: 50 ksi}, expect: 35.884, code: 360-16 to 360-22}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi}, expect: 33.716}
      - {given: {section: ROD 1 in}, expect: not_applicable}
      - given: {Fy: 50 ksi}
        tables: [[{member: A, shape: channel}, {member: B, shape: angle}]]
        expect: [13.487, 10.837]

  - id: aisc360.web_limit_in_compression
    title: Greatest h/t of a nonslender web in compression
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1a}
    defines: {name: web_compression_limit, symbol: lambda_r}
    per: [story, member]
    inputs: [shape: shape_type, is_plate_box, E: elastic_modulus, Fy]
    cases:
      - {when: 'shape in ["I", "channel"] or is_plate_box', label: web, formula: 1.49 * sqrt(E / Fy)}
      - {when: shape == "tee", label: stem, formula: 0.75 * sqrt(E / Fy)}
      - {when: 'shape in ["angle", "double angle"]', label: leg, formula: 0.45 * sqrt(E / Fy)}
      - {when: shape == "rectangular tube", label: wall of an HSS, formula: 1.40 * sqrt(E / Fy)}
      - not_applicable: the section has no web
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 35.884}
      - {given: {section: WT7X15, Fy: 50 ksi}, expect: 18.062}
      - {given: {section: L4X4X1/4, Fy: 50 ksi}, expect: 10.837}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi}, expect: 33.716}
      - {given: {section: Pipe8STD}, expect: not_applicable}
      - given: {Fy: 50 ksi}
        tables: [[{member: A, shape: channel}, {member: B, shape: double angle}]]
        expect: [35.884, 10.837]

  - id: aisc360.slender_in_compression
    title: The section has a slender element in compression
    clause: {360-05: B4, 360-10 to 360-22: B4.1}
    defines: {name: slender_in_compression, type: truth}
    per: [story, member]
    inputs:
      - shape: shape_type
      - lambda_f: flange_slenderness
      - lambda_b: bottom_flange_slenderness
      - lambda_w: web_slenderness
      - D_t: wall_slenderness
      - lambda_rf: flange_compression_limit
      - lambda_rw: web_compression_limit
      - E: elastic_modulus
      - Fy
    cases:
      - {when: 'shape in ["bar", "rod"]', label: solid, formula: "false"}
      - {when: shape == "round tube", formula: D_t > 0.11 * E / Fy}
      - formula: lambda_f > lambda_rf or lambda_w > lambda_rw or shape == "I" and lambda_b > lambda_rf
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: bar}, expect: no}
      - {given: {shape: round tube, D_t: 63.8, Fy: 50 ksi}, expect: no}
      - {given: {shape: round tube, D_t: 63.9, Fy: 50 ksi}, expect: yes}
      - {given: {section: W14X48, Fy: 50 ksi}, expect: no}
      - {given: {section: W14X43, Fy: 50 ksi}, expect: yes}
      - {given: {section: HP16X88, Fy: 50 ksi}, expect: yes}
      - {given: {section: I 12x8x1/2x1x16x3/8 in, Fy: 50 ksi}, expect: yes}
      - {given: {shape: tee, lambda_f: 10, lambda_rf: 10, lambda_w: 18, lambda_rw: 18}, expect: no}
      - {given: {shape: rod}, expect: no}

  - id: aisc360.compact_flange_limit
    title: Greatest b/t of a compact flange in flexure
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1b}
    defines: {name: compact_flange_limit, symbol: lambda_pf}
    per: [story, member]
    inputs: [shape: shape_type, E: elastic_modulus, Fy]
    cases:
      - {when: 'shape in ["I", "channel", "tee"]', formula: 0.38 * sqrt(E / Fy)}
      - {when: 'shape in ["angle", "double angle"]', label: leg, formula: 0.54 * sqrt(E / Fy)}
      - {when: shape == "rectangular tube", label: wall, formula: 1.12 * sqrt(E / Fy)}
      - {when: shape == "round tube", label: D/t, formula: 0.07 * E / Fy}
      - not_applicable: the section is solid
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: I, Fy: 50 ksi}, expect: 9.1516}
      - {given: {shape: angle, Fy: 50 ksi}, expect: 13.005}
      - {given: {shape: rectangular tube, Fy: 50 ksi}, expect: 26.973}
      - {given: {shape: round tube, Fy: 50 ksi}, expect: 40.60}
      - {given: {shape: bar}, expect: not_applicable}

  - id: aisc360.noncompact_flange_limit
    title: Greatest b/t of a noncompact flange in flexure
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1b}
    defines: {name: noncompact_flange_limit, symbol: lambda_rf}
    per: [story, member]
    inputs: [shape: shape_type, built_up, is_plate_box, kc, FL, E: elastic_modulus, Fy]
    cases:
      - {when: shape == "I" and built_up, label: welded flange, formula: 0.95 * sqrt(kc * E / FL)}
      - {when: 'shape in ["I", "channel", "tee"]', label: rolled flange, formula: 1.0 * sqrt(E / Fy)}
      - {when: 'shape in ["angle", "double angle"]', label: leg, formula: 0.91 * sqrt(E / Fy)}
      - {when: is_plate_box, label: wall of a box, formula: 1.49 * sqrt(E / Fy)}
      - {when: shape == "rectangular tube", label: wall of an HSS, formula: 1.40 * sqrt(E / Fy)}
      - {when: shape == "round tube", label: D/t, formula: 0.31 * E / Fy}
      - not_applicable: the section is solid
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: I 17x8x1/4x1 in, Fy: 50 ksi}, expect: 19.651}
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 24.083}
      - {given: {section: L4X4X1/4, Fy: 50 ksi}, expect: 21.916}
      - {given: {section: BOX 12x12x0.5 in, Fy: 50 ksi}, expect: 35.884, code: 360-16 to 360-22}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi}, expect: 33.716}
      - {given: {section: Pipe8STD, Fy: 50 ksi}, expect: 179.80}
      - {given: {section: ROD 1 in}, expect: not_applicable}
      - {given: {shape: channel, Fy: 50 ksi}, expect: 24.083}

  - id: aisc360.compact_web_limit
    title: Greatest h/t of a compact web in flexure
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1b}
    defines: {name: compact_web_limit, symbol: lambda_pw}
    per: [story, member]
    inputs:
      - shape: shape_type
      - doubly_symmetric
      - hc
      - hp
      - Zx
      - Sx
      - lambda_rw: noncompact_web_limit
      - E: elastic_modulus
      - Fy
    cases:
      - {when: shape == "I" and not doubly_symmetric and hp <= 0 in, label: web yields in tension, formula: lambda_rw}
      - when: shape == "I" and not doubly_symmetric
        label: unequal flanges
        formula: min(hc / hp * sqrt(E / Fy) / (0.54 * Zx / Sx - 0.09)^2, lambda_rw)
      - {when: 'shape in ["I", "channel"]', formula: 3.76 * sqrt(E / Fy)}
      - {when: shape == "rectangular tube", label: wall, formula: 2.42 * sqrt(E / Fy)}
      - not_applicable: the section has no web between two flanges
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: I, doubly_symmetric: no, hp: 0 in, Fy: 50 ksi}, expect: 137.27}
      - given: {shape: I, doubly_symmetric: no, hc: 30 in, hp: 40 in, Zx: 130 in^3, Sx: 100 in^3, Fy: 50 ksi}
        expect: 48.225
      - given: {shape: I, doubly_symmetric: no, hc: 30 in, hp: 5 in, Zx: 130 in^3, Sx: 100 in^3, Fy: 50 ksi}
        expect: 137.27
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 90.553}
      - {given: {shape: rectangular tube, Fy: 50 ksi}, expect: 58.281}
      - {given: {shape: tee}, expect: not_applicable}

  - id: aisc360.noncompact_web_limit
    title: Greatest h/t of a noncompact web in flexure
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1b}
    defines: {name: noncompact_web_limit, symbol: lambda_rw}
    per: [story, member]
    inputs: [E: elastic_modulus, Fy]
    formula: 5.70 * sqrt(E / Fy)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {Fy: 50 ksi}, expect: 137.27}

  - id: aisc360.flange_class
    title: Class of the compression flange in flexure about x
    clause: {360-05: B4, 360-10 to 360-22: B4.1}
    defines: {name: flange_class, options: [compact, noncompact, slender]}
    per: [story, member]
    inputs:
      - lambda_f: compression_flange_slenderness
      - lambda_pf: compact_flange_limit
      - lambda_rf: noncompact_flange_limit
    cases:
      - {when: lambda_f <= lambda_pf, formula: '"compact"'}
      - {when: lambda_f <= lambda_rf, formula: '"noncompact"'}
      - formula: '"slender"'
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W14X90, Fy: 50 ksi}, expect: noncompact}
      - {given: {lambda_f: 9, lambda_pf: 9}, expect: compact}
      - {given: {lambda_f: 24, lambda_pf: 9, lambda_rf: 24}, expect: noncompact}
      - {given: {lambda_f: 24.1, lambda_pf: 9, lambda_rf: 24}, expect: slender}

  - id: aisc360.web_class
    title: Class of the web in flexure about x
    clause: {360-05: B4, 360-10 to 360-22: B4.1}
    defines: {name: web_class, options: [compact, noncompact, slender]}
    per: [story, member]
    inputs: [shape: shape_type, hc, tw, lambda_pw: compact_web_limit, lambda_rw: noncompact_web_limit]
    applies: shape in ["I", "channel", "rectangular tube"]
    otherwise: the section has no web between two flanges
    cases:
      - {when: hc / tw <= lambda_pw, formula: '"compact"'}
      - {when: hc / tw <= lambda_rw, formula: '"noncompact"'}
      - formula: '"slender"'
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: I 66x14x1/2x2 in, Fy: 50 ksi}, expect: noncompact, source: "Design Examples v16, F.14"}
      - {given: {shape: I, hc: 45 in, tw: 0.5 in, lambda_pw: 90}, expect: compact}
      - {given: {shape: I, hc: 68 in, tw: 0.5 in, lambda_pw: 90, lambda_rw: 136}, expect: noncompact}
      - {given: {shape: I, hc: 68.1 in, tw: 0.5 in, lambda_pw: 90, lambda_rw: 136}, expect: slender}
      - {given: {shape: rectangular tube, hc: 15 in, tw: 0.25 in, Fy: 50 ksi}, expect: noncompact}
