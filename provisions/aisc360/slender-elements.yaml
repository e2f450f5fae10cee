format: 1

# Slender elements in compression: effective widths since 360-16, and the factor Q before it.
rules:
  - id: aisc360.imperfection_factors
    title: Imperfection factors for effective widths
    clause: {360-16 to 360-22: Table E7.1}
    defines:
      - {name: flange_c1, symbol: c_1}
      - {name: flange_c2, symbol: c_2}
      - {name: web_c1, symbol: c_1}
      - {name: web_c2, symbol: c_2}
    per: [story, member]
    inputs: [shape: shape_type, built_up]
    table:
      by: [shape, built_up]
      rows:
        - [[I, channel], any, 0.22, 1.49, 0.18, 1.31]
        - [rectangular tube, no, 0.20, 1.38, 0.20, 1.38]
        - [rectangular tube, yes, 0.18, 1.31, 0.18, 1.31]
        - [any, any, 0.22, 1.49, 0.22, 1.49]
    verification: {status: two sources, source: AISC 360-22 and pyaisc360}
    examples:
      - {given: {section: W16X31}, expect: {flange_c1: 0.22, flange_c2: 1.49, web_c1: 0.18, web_c2: 1.31}}
      - {given: {section: HSS8X8X1/8}, expect: {flange_c1: 0.20, flange_c2: 1.38, web_c1: 0.20, web_c2: 1.38}}
      - {given: {section: BOX 20x20x0.25 in}, expect: {flange_c1: 0.18, flange_c2: 1.31, web_c1: 0.18, web_c2: 1.31}}
      - {given: {section: WT7X15}, expect: {flange_c1: 0.22, flange_c2: 1.49, web_c1: 0.22, web_c2: 1.49}}

  - id: aisc360.flange_area_lost
    title: Area of one flange element that is not effective
    clause: {360-16 to 360-22: E7.1}
    defines: {name: flange_area_lost, symbol: A_f, unit: in^2}
    per: [story, member]
    inputs: [b_t: flange_slenderness, t: tf, lambda_r: flange_compression_limit, c1: flange_c1, c2: flange_c2, Fy, Fcr]
    cases:
      - {when: b_t <= lambda_r * sqrt(Fy / Fcr), label: fully effective, clause: Eq. E7-2, formula: 0 in^2}
      - clause: Eq. E7-3 and E7-5
        formula: >-
          b_t * t^2 * max(1 - (1 - c1 * c2 * lambda_r / b_t * sqrt(Fy / Fcr)) * c2 * lambda_r / b_t * sqrt(Fy / Fcr), 0)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {b_t: 12.5, lambda_r: 10, Fy: 50 ksi, Fcr: 32 ksi}, expect: 0 in^2}
      - {given: {b_t: 12.51, t: 0.5 in, lambda_r: 10, c1: 0.22, c2: 1.49, Fy: 50 ksi, Fcr: 32 ksi}, expect: 0 in^2}
      - {given: {b_t: 13, t: 0.5 in, lambda_r: 10, c1: 0.22, c2: 1.49, Fy: 50 ksi, Fcr: 32 ksi}, expect: 0.061364 in^2}

  - id: aisc360.web_area_lost
    title: Area of one web element that is not effective
    clause: {360-16 to 360-22: E7.1}
    defines: {name: web_area_lost, symbol: A_w, unit: in^2}
    per: [story, member]
    inputs:
      - A: flange_area_lost(flange_slenderness=web_slenderness, tf=tw, flange_compression_limit=web_compression_limit,
          flange_c1=web_c1, flange_c2=web_c2)
    formula: A
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W14X43, Fy: 50 ksi, Fcr: 50 ksi}, expect: 0.095554 in^2}

  - id: aisc360.effective_compression_area
    title: Effective area in compression
    clause: {360-16 to 360-22: E7}
    defines: {name: effective_compression_area, symbol: A_e, unit: in^2, above: 0}
    per: [story, member]
    inputs:
      - shape: shape_type
      - Ag
      - A_f: flange_area_lost
      - A_b: flange_area_lost(flange_slenderness=bottom_flange_slenderness, tf=tf_bottom)
      - A_w: web_area_lost
      - Q: round_tube_factor
    cases:
      - {when: shape == "I", formula: Ag - 2 * A_f - 2 * A_b - A_w}
      - {when: 'shape in ["channel", "tee"]', formula: Ag - 2 * A_f - A_w}
      - {when: shape == "angle", formula: Ag - A_f - A_w}
      - {when: 'shape in ["double angle", "rectangular tube"]', formula: Ag - 2 * A_f - 2 * A_w}
      - {when: shape == "round tube", formula: Q * Ag}
      - {label: solid, formula: Ag}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: I, Ag: 10 in^2, flange_area_lost: 0.1 in^2, A_w: 1 in^2}, expect: 8.60 in^2}
      - {given: {shape: tee, Ag: 10 in^2, A_f: 0.1 in^2, A_w: 1 in^2}, expect: 8.80 in^2}
      - {given: {shape: angle, Ag: 10 in^2, A_f: 0.1 in^2, A_w: 1 in^2}, expect: 8.90 in^2}
      - {given: {shape: rectangular tube, Ag: 10 in^2, A_f: 0.1 in^2, A_w: 1 in^2}, expect: 7.80 in^2}
      - {given: {shape: round tube, Ag: 10 in^2, Q: 0.9}, expect: 9.00 in^2}
      - {given: {shape: bar, Ag: 10 in^2}, expect: 10 in^2}
      - given: {Ag: 10 in^2, A_f: 0.1 in^2, A_w: 1 in^2}
        tables: [[{member: A, shape: channel}, {member: B, shape: double angle}]]
        expect: [8.80 in^2, 7.80 in^2]

  - id: aisc360.round_tube_factor
    title: Effective share of a round tube
    clause: {360-05 to 360-10: Eq. E7-19, 360-16 to 360-22: Eq. E7-7}
    defines: {name: round_tube_factor, symbol: Q}
    per: [story, member]
    inputs: [D_t: wall_slenderness, E: elastic_modulus, Fy]
    cases:
      - {when: D_t <= 0.11 * E / Fy, formula: 1}
      - {when: D_t < 0.45 * E / Fy, formula: "min(0.038 * E / (Fy * D_t) + 2 / 3, 1)"}
      - incomplete: the wall of this round tube is too thin for AISC 360
    note: Just past its lower limit the formula gives up to 1.012, which is held to 1.
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {D_t: 63, Fy: 50 ksi}, expect: 1.0000}
      - {given: {D_t: 64, Fy: 50 ksi}, expect: 1.0000}
      - {given: {D_t: 67, Fy: 50 ksi}, expect: 0.99562}
      - {given: {D_t: 260, Fy: 50 ksi}, expect: 0.75144}
      - {given: {D_t: 261, Fy: 50 ksi}, expect: incomplete}
      - {given: {D_t: 66.5, Fy: 50 ksi}, expect: 0.99810}

  - id: aisc360.flange_factor
    title: Reduction for a slender flange or horizontal leg
    clause: {360-05 to 360-10: E7.1}
    defines: {name: flange_factor, symbol: Q_s}
    per: [story, member]
    inputs:
      - shape: shape_type
      - built_up
      - angle_gap
      - b_t: flange_slenderness
      - lambda_r: flange_compression_limit
      - Q_leg: leg_factor(web_slenderness=flange_slenderness)
      - kc
      - E: elastic_modulus
      - Fy
    cases:
      - {when: b_t <= lambda_r, label: not slender, formula: 1}
      - {when: shape == "angle" or shape == "double angle" and angle_gap > 0 in, label: leg, formula: Q_leg}
      - when: built_up and b_t <= 1.17 * sqrt(kc * E / Fy)
        clause: Eq. E7-8
        formula: 1.415 - 0.65 * b_t * sqrt(Fy / (kc * E))
      - {when: built_up, clause: Eq. E7-9, formula: 0.90 * E * kc / (Fy * b_t^2)}
      - {when: b_t < 1.03 * sqrt(E / Fy), clause: Eq. E7-5, formula: "min(1.415 - 0.74 * b_t * sqrt(Fy / E), 1)"}
      - {clause: Eq. E7-6, formula: 0.69 * E / (Fy * b_t^2)}
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 1.0000}
      - {given: {section: 2L4X4X1/4X3/8, Fy: 50 ksi}, expect: 0.83508}
      - {given: {section: 2L4X4X1/4, Fy: 50 ksi}, expect: 0.92337}
      - {given: {shape: I, built_up: yes, kc: 0.5, b_t: 19.9, Fy: 50 ksi}, expect: 0.65543}
      - {given: {shape: I, built_up: yes, kc: 0.5, b_t: 20, Fy: 50 ksi}, expect: 0.65250}
      - {given: {shape: I, built_up: no, b_t: 24.7, Fy: 50 ksi}, expect: 0.65605}
      - {given: {shape: I, built_up: no, b_t: 24.9, Fy: 50 ksi}, expect: 0.64547}
      - {given: {shape: I, built_up: no, b_t: 13.49, Fy: 50 ksi}, expect: 1.00000}

  - id: aisc360.leg_factor
    title: Reduction for a slender leg of an angle
    clause: {360-05 to 360-10: E7.1(c)}
    defines: {name: leg_factor, symbol: Q_s}
    per: [story, member]
    inputs: [b_t: web_slenderness, E: elastic_modulus, Fy]
    cases:
      - {when: b_t <= 0.45 * sqrt(E / Fy), label: not slender, formula: 1}
      - {when: b_t <= 0.91 * sqrt(E / Fy), clause: Eq. E7-11, formula: 1.34 - 0.76 * b_t * sqrt(Fy / E)}
      - {clause: Eq. E7-12, formula: 0.53 * E / (Fy * b_t^2)}
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {b_t: 10.8, Fy: 50 ksi}, expect: 1.0000}
      - {given: {b_t: 10.9, Fy: 50 ksi}, expect: 0.99603}
      - {given: {b_t: 20, Fy: 36 ksi}, expect: 0.804, source: "Design Examples v13, E.6"}
      - {given: {b_t: 21.9, Fy: 50 ksi}, expect: 0.64890}
      - {given: {b_t: 22, Fy: 50 ksi}, expect: 0.63512}

  - id: aisc360.stem_factor
    title: Reduction for a slender stem
    clause: {360-05 to 360-10: E7.1(d)}
    defines: {name: stem_factor, symbol: Q_s}
    per: [story, member]
    inputs: [d_t: web_slenderness, E: elastic_modulus, Fy]
    cases:
      - {when: d_t <= 0.75 * sqrt(E / Fy), label: not slender, formula: 1}
      - {when: d_t <= 1.03 * sqrt(E / Fy), clause: Eq. E7-14, formula: 1.908 - 1.22 * d_t * sqrt(Fy / E)}
      - {clause: Eq. E7-15, formula: 0.69 * E / (Fy * d_t^2)}
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {d_t: 18, Fy: 50 ksi}, expect: 1.0000}
      - {given: {d_t: 18.1, Fy: 50 ksi}, expect: 0.99109}
      - {given: {d_t: 24.7, Fy: 50 ksi}, expect: 0.65675}
      - {given: {d_t: 24.9, Fy: 50 ksi}, expect: 0.64547}

  - id: aisc360.web_factor
    title: Reduction for a slender web
    clause: {360-05 to 360-10: E7.2(a)}
    defines: {name: web_factor, symbol: Q_a}
    per: [story, member]
    inputs: [h_t: web_slenderness, tw, Ag, f: column_curve_stress, E: elastic_modulus]
    cases:
      - {when: h_t < 1.49 * sqrt(E / f), label: fully effective, formula: 1}
      - clause: Eq. E7-16 and E7-17
        formula: 1 - max(h_t - 1.92 * sqrt(E / f) * (1 - 0.34 / h_t * sqrt(E / f)), 0) * tw^2 / Ag
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {h_t: 35.8, f: 50 ksi}, expect: 1.0000}
      - {given: {h_t: 36, f: 50 ksi, tw: 0.5 in, Ag: 10 in^2}, expect: 0.99306}
      - {given: {h_t: 60, f: 50 ksi, tw: 0.5 in, Ag: 10 in^2}, expect: 0.49823}

  # The stress in the walls of a tube depends on their effective width, and the reverse. Trials start from Fy
  # and fall towards the answer, so stopping after four is on the safe side.
  - id: aisc360.trial_wall_stress
    title: First trial of the stress in a tube's walls
    clause: {360-05 to 360-10: E7.2(b)}
    defines: {name: trial_wall_stress, symbol: f, unit: ksi}
    per: [story, member]
    inputs: [Fy]
    formula: Fy
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {Fy: 50 ksi}, expect: 50 ksi}

  - id: aisc360.wall_area_lost
    title: Area of one wall of a tube that is not effective
    clause: {360-05 to 360-10: Eq. E7-18}
    defines: {name: wall_area_lost, symbol: A_w, unit: in^2}
    per: [story, member]
    inputs: [h_t: web_slenderness, t: tw, f: trial_wall_stress, E: elastic_modulus]
    cases:
      - {when: h_t < 1.40 * sqrt(E / f), label: fully effective, formula: 0 in^2}
      - formula: max(h_t - 1.92 * sqrt(E / f) * (1 - 0.38 / h_t * sqrt(E / f)), 0) * t^2
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {h_t: 33.6, f: 50 ksi}, expect: 0 in^2}
      - {given: {h_t: 34, t: 0.5 in, f: 50 ksi}, expect: 0.051599 in^2}

  - id: aisc360.tube_factor
    title: Reduction for the slender walls of a tube, at a trial stress
    clause: {360-05 to 360-10: Eq. E7-16}
    defines: {name: tube_factor, symbol: Q_a}
    per: [story, member]
    inputs:
      - Ag
      - A_w: wall_area_lost
      - A_f: wall_area_lost(web_slenderness=flange_slenderness, tw=tf)
    formula: (Ag - 2 * A_w - 2 * A_f) / Ag
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - given: {section: HSS12X8X3/16, Fy: 46 ksi}
        expect: 0.729
        tolerance: 0.3%
        source: "Design Examples v13, E.10"

  - id: aisc360.next_wall_stress
    title: Stress in a tube's walls, one trial on
    clause: {360-05 to 360-10: E7.2(b)}
    defines: {name: next_wall_stress, symbol: f, unit: ksi}
    per: [story, member]
    inputs: [Q: tube_factor, Fy, Fe]
    cases:
      - {when: not applicable(Fe), formula: Fy}
      - {when: Q * Fy / Fe <= 2.25, formula: 0.658^(Q * Fy / Fe) * Fy}
      - formula: 0.877 * Fe / Q
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {section: HSS12X8X3/16, Fy: 50 ksi, Lcx: 0 ft, Lcy: 0 ft}, expect: 50 ksi}
      - {given: {Q: 0.9, Fy: 50 ksi, Fe: 20 ksi}, expect: 19.497 ksi}
      - {given: {Q: 0.902, Fy: 50 ksi, Fe: 20 ksi}, expect: 19.446 ksi}

  - id: aisc360.second_wall_stress
    title: Stress in a tube's walls, two trials on
    clause: {360-05 to 360-10: E7.2(b)}
    defines: {name: second_wall_stress, symbol: f, unit: ksi}
    per: [story, member]
    inputs: [f: next_wall_stress(trial_wall_stress=next_wall_stress)]
    formula: f
    verification: mechanics
    examples:
      - {given: {section: HSS12X8X3/16, Fy: 50 ksi, Fe: 5 ksi}, expect: 4.385 ksi}

  - id: aisc360.wall_stress
    title: Stress in a tube's walls, four trials on
    clause: {360-05 to 360-10: E7.2(b)}
    defines: {name: wall_stress, symbol: f, unit: ksi, above: 0}
    per: [story, member]
    inputs: [f: second_wall_stress(trial_wall_stress=second_wall_stress)]
    formula: f
    verification: mechanics
    examples:
      - {given: {section: HSS12X8X3/16, Fy: 50 ksi, Fe: 5 ksi}, expect: 4.385 ksi}

  - id: aisc360.local_buckling_factor
    title: Reduction for slender elements
    clause: {360-05 to 360-10: E7}
    defines: {name: local_buckling_factor, symbol: Q, above: 0, at_most: 1}
    per: [story, member]
    inputs:
      - shape: shape_type
      - Q_f: flange_factor
      - Q_b: flange_factor(flange_slenderness=bottom_flange_slenderness)
      - Q_web: web_factor
      - Q_stem: stem_factor
      - Q_leg: leg_factor
      - Q_tube: tube_factor(trial_wall_stress=wall_stress)
      - Q_round: round_tube_factor
    cases:
      - {when: 'shape in ["I", "channel"]', formula: "min(Q_f, Q_b) * Q_web"}
      - {when: shape == "tee", formula: "min(Q_f, Q_stem)"}
      - {when: 'shape in ["angle", "double angle"]', formula: "min(Q_f, Q_leg)"}
      - {when: shape == "rectangular tube", formula: Q_tube}
      - {when: shape == "round tube", formula: Q_round}
      - {label: solid, formula: 1}
    verification: {status: two sources, source: AISC Design Examples v13 and Kodestruct}
    examples:
      - {given: {section: I 12x8x1/2x1x16x3/8 in, Fy: 50 ksi, Q_web: 0.9}, expect: 0.67908}
      - {given: {section: WT7X15, Fy: 50 ksi}, expect: 0.609, tolerance: 0.5%, source: "Design Examples v13, E.8"}
      - {given: {section: 2L5X3X1/4X3/4LLBB, Fy: 36 ksi}, expect: 0.804, source: "Design Examples v13, E.6"}
      - given: {section: HSS12X8X3/16, Fy: 46 ksi, Lcx: 24 ft, Lcy: 24 ft}
        expect: {compressive_strength: 155 kip}
        tolerance: 1%
        source: "Design Examples v13, E.10"
      - {given: {shape: round tube, Q_round: 0.9}, expect: 0.900}
      - {given: {shape: rod}, expect: 1}
      - given: {flange_factor: 0.9, Q_web: 0.8, Q_leg: 0.7}
        tables: [[{member: A, shape: channel}, {member: B, shape: angle}]]
        expect: [0.720, 0.700]
