format: 1

rules:
  - id: aisc360.web_buckling_coefficient
    title: Plate buckling coefficient for shear along the web
    clause: {360-05 to 360-10: G2.1}
    defines: {name: kv, symbol: k_v, above: 0}
    per: [story, member]
    inputs: [shape: shape_type, a: stiffener_spacing, h_t: web_slenderness, tw]
    cases:
      - {when: 'shape in ["tee", "angle", "double angle"]', label: stem or leg, formula: 1.2}
      - when: shape in ["I", "channel"] and known(a) and a / (h_t * tw) <= min(3, (260 / h_t)^2)
        label: stiffened
        formula: 5 + 5 / (a / (h_t * tw))^2
      - formula: 5
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: tee}, expect: 1.20}
      - {given: {shape: I}, expect: 5.00}
      - {given: {shape: I, h_t: 100, tw: 0.5 in, a: 150 in}, expect: 5.556}
      - {given: {shape: I, h_t: 100, tw: 0.5 in, a: 151 in}, expect: 5.000}
      - {given: {shape: I, h_t: 200, tw: 0.5 in, a: 169 in}, expect: 6.7506}
      - {given: {shape: I, h_t: 200, tw: 0.5 in, a: 170 in}, expect: 5.000}
      - tables: [[{member: A, shape: angle}, {member: B, shape: double angle}]]
        expect: 1.20
      - {given: {shape: channel, h_t: 100, tw: 0.5 in, a: 150 in}, expect: 5.556}

  - id: aisc360.web_buckling_coefficient
    title: Plate buckling coefficient for shear along the web
    clause: {360-16 to 360-22: G2.1}
    defines: kv
    per: [story, member]
    inputs: [shape: shape_type, a: stiffener_spacing, h_t: web_slenderness, tw]
    cases:
      - {when: 'shape in ["tee", "angle", "double angle"]', label: stem or leg, clause: G3, formula: 1.2}
      - {when: shape == "rectangular tube", label: wall, clause: G4, formula: 5}
      - {when: known(a) and a / (h_t * tw) <= 3, label: stiffened, formula: 5 + 5 / (a / (h_t * tw))^2}
      - formula: 5.34
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: tee}, expect: 1.20}
      - {given: {shape: rectangular tube}, expect: 5.00}
      - {given: {shape: I}, expect: 5.340}
      - {given: {shape: I, h_t: 100, tw: 0.5 in, a: 150 in}, expect: 5.556}
      - {given: {shape: I, h_t: 100, tw: 0.5 in, a: 151 in}, expect: 5.340}
      - tables: [[{member: A, shape: angle}, {member: B, shape: double angle}]]
        expect: 1.20

  - id: aisc360.shear_buckling_factor
    title: Share of its shear yield strength at which a plate buckles
    clause: {360-05 to 360-10: Eq. G2-3 to G2-5, 360-16 to 360-22: Eq. G2-9 to G2-11}
    defines: {name: Cv2, symbol: C_v2}
    per: [story, member]
    inputs: [h_t: web_slenderness, kv, E: elastic_modulus, Fy]
    cases:
      - {when: h_t <= 1.10 * sqrt(kv * E / Fy), label: yields, formula: 1.0}
      - {when: h_t <= 1.37 * sqrt(kv * E / Fy), label: inelastic, formula: 1.10 * sqrt(kv * E / Fy) / h_t}
      - {label: elastic, formula: 1.51 * kv * E / (h_t^2 * Fy)}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {h_t: 63, kv: 5.8, Fy: 50 ksi}, expect: 1.0000}
      - {given: {h_t: 64, kv: 5.8, Fy: 50 ksi}, expect: 0.99688}
      - {given: {h_t: 79.46, kv: 5.8, Fy: 50 ksi}, expect: 0.80292}
      - {given: {h_t: 80, kv: 5.8, Fy: 50 ksi}, expect: 0.79369}

  - id: aisc360.web_shear_factor
    title: Share of its shear yield strength that the web of an I or a channel has
    clause: {360-05 to 360-10: G2.1}
    defines: {name: Cv1, symbol: C_v1}
    per: [story, member]
    inputs: [Cv2]
    formula: Cv2
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {web_slenderness: 105, kv: 5, Fy: 36 ksi}, expect: 0.55, source: "Design Examples v13, G.8"}

  - id: aisc360.web_shear_factor
    title: Share of its shear yield strength that the web of an I or a channel has
    clause: {360-16 to 360-22: Eq. G2-3 and G2-4}
    defines: Cv1
    per: [story, member]
    inputs: [h_t: web_slenderness, kv, E: elastic_modulus, Fy]
    formula: min(1.10 * sqrt(kv * E / Fy) / h_t, 1.0)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: I 66x14x1/2x2 in, Fy: 50 ksi}, expect: 0.494, source: "Design Examples v16, F.14"}
      - {given: {section: W24X62, Fy: 50 ksi}, expect: 1.0000}

  - id: aisc360.has_full_tension_field
    title: The flanges are large enough to anchor a full tension field
    clause: {360-05 to 360-10: G3.1, 360-16 to 360-22: G2.2}
    defines: {name: has_full_tension_field, type: truth}
    per: [story, member]
    inputs: [d: section_depth, tw, h_t: web_slenderness, bf, tf, bf_bottom, tf_bottom]
    formula: 2 * d * tw / (bf * tf + bf_bottom * tf_bottom) <= 2.5 and h_t * tw / min(bf, bf_bottom) <= 6.0
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {section: I 50x8x0.4x1 in}, expect: yes}
      - {given: {section: I 50x8x0.41x1 in}, expect: no}
      - {given: {section: I 51x12x0.4x1x8x1 in}, expect: no}
      - {given: {section: I 50x8x0.8x2 in}, expect: yes}

  - id: aisc360.tension_field_factor
    title: Share of its shear yield strength that a panel has with tension field action
    clause: {360-05 to 360-10: Eq. G3-2}
    defines: {name: tension_field_factor, symbol: C_tf}
    per: [story, member]
    inputs: [tension_field, full: has_full_tension_field, a: stiffener_spacing, h_t: web_slenderness, tw, Cv2]
    applies: known(a) and tension_field and full and a / (h_t * tw) <= min(3, (260 / h_t)^2)
    otherwise: no tension field is counted on
    formula: Cv2 + (1 - Cv2) / (1.15 * sqrt(1 + (a / (h_t * tw))^2))
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {tension_field: yes, full: yes, h_t: 100, tw: 0.5 in, a: 150 in, Cv2: 0.6}, expect: 0.70999}
      - {given: {tension_field: yes, full: yes, h_t: 100, tw: 0.5 in, a: 151 in}, expect: not_applicable}
      - {given: {tension_field: yes, full: yes, h_t: 200, tw: 0.5 in, a: 169 in, Cv2: 0.2}, expect: 0.55426}
      - {given: {tension_field: yes, full: yes, h_t: 200, tw: 0.5 in, a: 170 in}, expect: not_applicable}
      - {given: {tension_field: yes, full: no, a: 50 in}, expect: not_applicable}
      - {given: {a: 50 in}, expect: not_applicable}

  - id: aisc360.tension_field_factor
    title: Share of its shear yield strength that a panel has with tension field action
    clause: {360-16 to 360-22: G2.2}
    defines: tension_field_factor
    per: [story, member]
    inputs: [tension_field, full: has_full_tension_field, a: stiffener_spacing, h_t: web_slenderness, tw, Cv2]
    applies: known(a) and tension_field and a / (h_t * tw) <= 3
    otherwise: no tension field is counted on
    cases:
      - {when: full, clause: Eq. G2-7, formula: Cv2 + (1 - Cv2) / (1.15 * sqrt(1 + (a / (h_t * tw))^2))}
      - {clause: Eq. G2-8, formula: Cv2 + (1 - Cv2) / (1.15 * (a / (h_t * tw) + sqrt(1 + (a / (h_t * tw))^2)))}
    verification: {status: two sources, source: AISC 360-22 and pyaisc360}
    examples:
      - {given: {tension_field: yes, full: yes, h_t: 100, tw: 0.5 in, a: 150 in, Cv2: 0.6}, expect: 0.70999}
      - {given: {tension_field: yes, full: no, h_t: 100, tw: 0.5 in, a: 150 in, Cv2: 0.6}, expect: 0.65644}
      - {given: {tension_field: yes, h_t: 100, tw: 0.5 in, a: 151 in}, expect: not_applicable}
      - {given: {a: 50 in}, expect: not_applicable}

  - id: aisc360.round_shear_stress
    title: Critical shear stress of a round tube
    clause: {360-05 to 360-10: G6, 360-16 to 360-22: G5}
    defines: {name: round_shear_stress, symbol: F_cr, unit: ksi}
    per: [story, member]
    inputs: [Lv, D: section_depth, D_t: wall_slenderness, E: elastic_modulus, Fy]
    cases:
      - {when: 0.78 * E / D_t^1.5 >= 0.6 * Fy, label: yields at any length, formula: 0.6 * Fy}
      - when: known(Lv)
        formula: min(max(1.60 * E / (sqrt(Lv / D) * D_t^1.25), 0.78 * E / D_t^1.5), 0.6 * Fy)
      - {formula: 0.78 * E / D_t^1.5, assume: "without Lv, a thin round tube has the shear strength of a very long one"}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {D_t: 82, Fy: 50 ksi}, expect: 30.000 ksi}
      - {given: {D_t: 84, Fy: 50 ksi}, expect: 29.381 ksi}
      - {given: {D_t: 100, Fy: 50 ksi, D: 20 in, Lv: 720 in}, expect: 24.455 ksi}
      - {given: {D_t: 100, Fy: 50 ksi, D: 20 in, Lv: 1200 in}, expect: 22.620 ksi}
      - {given: {D_t: 100, Fy: 50 ksi, D: 20 in, Lv: 80 in}, expect: 30.000 ksi}

  - id: aisc360.nominal_major_shear
    title: Nominal strength in shear along the web
    clause: {360-05 to 360-22: Chapter G}
    defines: {name: nominal_major_shear, symbol: V_n, unit: kip, above: 0}
    per: [story, member]
    inputs:
      - shape: shape_type
      - Fy
      - d: section_depth
      - tw
      - h_t: web_slenderness
      - Ag
      - Cv1
      - Cv2
      - C_tf: tension_field_factor
      - Fcr: round_shear_stress
    cases:
      - {when: shape == "I", clause: Eq. G2-1, formula: "0.6 * Fy * d * tw * max(Cv1, C_tf)"}
      - {when: shape == "channel", clause: Eq. G2-1, formula: 0.6 * Fy * d * tw * Cv1}
      - {when: 'shape in ["tee", "angle"]', clause: {360-05 to 360-10: G2 and G4, 360-16 to 360-22: Eq. G3-1}, formula: 0.6 * Fy * d * tw * Cv2}
      - {when: shape == "double angle", clause: {360-05 to 360-10: G4, 360-16 to 360-22: Eq. G3-1}, formula: 2 * 0.6 * Fy * d * tw * Cv2}
      - {when: shape == "rectangular tube", clause: {360-05 to 360-10: G5, 360-16 to 360-22: Eq. G4-1}, formula: 0.6 * Fy * 2 * h_t * tw^2 * Cv2}
      - {when: shape == "round tube", clause: {360-05 to 360-10: Eq. G6-1, 360-16 to 360-22: Eq. G5-1}, formula: Fcr * Ag / 2}
      - label: solid
        formula: 0.6 * Fy * Ag * (3 / 4 if shape == "rod" else 2 / 3)
        assume: Chapter G omits solid bars; their shear is limited to first yield at the neutral axis
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W24X62, Fy: 50 ksi}, expect: 306 kip, tolerance: 0.2%, source: "Design Examples, G.1"}
      - {given: {shape: I, Fy: 50 ksi, d: 40 in, tw: 0.5 in, Cv1: 0.5, C_tf: 0.7}, expect: 420.0 kip}
      - {given: {shape: I, Fy: 50 ksi, d: 40 in, tw: 0.5 in, Cv1: 0.5}, expect: 300.0 kip}
      - {given: {section: C15X33.9, Fy: 50 ksi, Cv1: 0.9}, expect: 162.0 kip}
      - {given: {section: L5X3X1/4, Fy: 50 ksi, Cv2: 0.8}, expect: 30.00 kip}
      - {given: {section: 2L5X3X1/4X3/4LLBB, Fy: 50 ksi, Cv2: 0.8}, expect: 60.00 kip}
      - {given: {section: BOX 21x10x0.5 in, Fy: 50 ksi, Cv2: 0.9}, expect: 540.0 kip}
      - {given: {section: HSS16.000X0.375, Fy: 50 ksi}, expect: 258 kip, source: "Design Examples v16, G.5"}
      - {given: {section: BAR 4x1.5 in, Fy: 50 ksi}, expect: 120.0 kip}
      - {given: {section: ROD 2 in, Fy: 50 ksi}, expect: 70.686 kip}
      - {given: {shape: tee, Fy: 50 ksi, d: 5 in, tw: 0.25 in, Cv2: 0.8}, expect: 30.00 kip}

  - id: aisc360.major_shear_strength
    title: Available strength in shear along the web
    clause: {360-05 to 360-22: G1}
    defines: {name: major_shear_strength, symbol: V_cx, unit: kip, above: 0}
    per: [story, member]
    inputs: [method, shape: shape_type, built_up, h_t: web_slenderness, Vn: nominal_major_shear, E: elastic_modulus, Fy]
    cases:
      - when: shape == "I" and not built_up and h_t <= 2.24 * sqrt(E / Fy)
        label: stocky web of a rolled I
        clause: G2.1(a)
        formula: 1.00 * Vn if method == "LRFD" else Vn / 1.50
      - {when: method == "LRFD", label: LRFD, formula: 0.90 * Vn}
      - {label: ASD, formula: Vn / 1.67}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W24X62, Fy: 50 ksi, h_t: 53.9, Vn: 300 kip}, expect: 300.0 kip}
      - {given: {section: W24X62, Fy: 50 ksi, Vn: 300 kip, method: ASD}, expect: 200.0 kip}
      - {given: {section: W24X62, Fy: 50 ksi, h_t: 54, Vn: 300 kip}, expect: 270.0 kip}
      - {given: {section: I 24x12x1x1 in, Vn: 167 kip, method: ASD}, expect: 100.00 kip}

  - id: aisc360.flange_buckling_coefficient
    title: Plate buckling coefficient for shear along the flanges
    clause: {360-05 to 360-10: G7, 360-16 to 360-22: G6}
    defines: {name: flange_kv, symbol: k_v}
    per: [story, member]
    inputs: [shape: shape_type]
    formula: 5 if shape == "rectangular tube" else 1.2
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: rectangular tube}, expect: 5.00}
      - {given: {shape: I}, expect: 1.20}

  - id: aisc360.flange_shear_slenderness
    title: Slenderness of a flange in shear
    clause: {360-05: G7}
    defines: {name: flange_shear_slenderness, symbol: lambda_v}
    per: [story, member]
    inputs: [shape: shape_type, lambda_f: flange_slenderness]
    formula: 2 * lambda_f if shape in ["I", "tee"] else lambda_f
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W21X48}, expect: 18.9, source: "Design Examples v13, G.6"}
      - {given: {section: C15X33.9}, expect: 5.23}
      - {given: {shape: tee, lambda_f: 9}, expect: 18}

  - id: aisc360.flange_shear_slenderness
    title: Slenderness of a flange in shear
    clause: {360-10: G7, 360-16 to 360-22: G6}
    defines: flange_shear_slenderness
    per: [story, member]
    inputs: [lambda_f: flange_slenderness]
    formula: lambda_f
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-10]}
    examples:
      - {given: {section: W21X48}, expect: 9.47}

  - id: aisc360.flange_shear
    title: Nominal strength of one flange, leg or wall in shear along it
    clause: {360-05 to 360-10: "G4, G5 and G7", 360-16 to 360-22: "G3, G4 and G6"}
    defines: {name: flange_shear, symbol: V_f, unit: kip}
    per: [story, member]
    inputs:
      - shape: shape_type
      - Fy
      - bf
      - tf
      - b_t: flange_slenderness
      - Cv2: Cv2(web_slenderness=flange_shear_slenderness, kv=flange_kv)
    formula: 0.6 * Fy * (b_t * tf if shape == "rectangular tube" else bf) * tf * Cv2
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W21X48, Fy: 50 ksi}, expect: 105.0 kip, source: "Design Examples, G.6"}
      - {given: {section: BOX 10x33x0.5 in, Fy: 50 ksi}, expect: 444.28 kip}

  - id: aisc360.nominal_minor_shear
    title: Nominal strength in shear along the flanges
    clause: {360-05 to 360-22: Chapter G}
    defines: {name: nominal_minor_shear, symbol: V_n, unit: kip, above: 0}
    per: [story, member]
    inputs:
      - shape: shape_type
      - V_f: flange_shear
      - V_b: flange_shear(bf=bf_bottom, tf=tf_bottom, flange_slenderness=bottom_flange_slenderness)
      - V_x: nominal_major_shear
    cases:
      - {when: 'shape in ["I", "channel"]', formula: V_f + V_b}
      - {when: 'shape in ["double angle", "rectangular tube"]', formula: 2 * V_f}
      - {when: 'shape in ["tee", "angle"]', formula: V_f}
      - {label: round or solid, formula: V_x}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: I 24x12x1/2x1x8x1/2 in, Fy: 50 ksi}, expect: 480.0 kip}
      - {given: {section: 2L5X3X1/4X3/4LLBB, Fy: 50 ksi}, expect: 45.00 kip}
      - {given: {section: L5X3X1/2, Fy: 50 ksi}, expect: 45.00 kip}
      - {given: {section: HSS16.000X0.375, Fy: 50 ksi}, expect: 258 kip}
      - given: {flange_shear: 40 kip}
        tables: [[{member: A, shape: channel}, {member: B, shape: rectangular tube}, {member: C, shape: tee}]]
        expect: [80 kip, 80 kip, 40 kip]

  - id: aisc360.minor_shear_strength
    title: Available strength in shear along the flanges
    clause: {360-05 to 360-22: G1}
    defines: {name: minor_shear_strength, symbol: V_cy, unit: kip, above: 0}
    per: [story, member]
    inputs: [method, Vn: nominal_minor_shear]
    cases:
      - {when: method == "LRFD", label: LRFD, formula: 0.90 * Vn}
      - {label: ASD, formula: Vn / 1.67}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W21X48, Fy: 50 ksi, method: LRFD}, expect: 189.0 kip, source: "Design Examples, G.6"}
      - {given: {section: W21X48, Fy: 50 ksi, method: ASD}, expect: 125.8 kip}
