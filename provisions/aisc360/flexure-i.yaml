format: 1

# I sections and channels bent about x (F2 to F5).
rules:
  - id: aisc360.flexure_section
    title: The section of Chapter F that covers an I or a channel
    clause: {360-05 to 360-22: F1}
    defines: {name: flexure_section, options: [F2, F3, F4, F5]}
    per: [story, member]
    inputs: [shape: shape_type, doubly_symmetric, flange_class, web_class]
    cases:
      - when: shape == "channel" and (flange_class != "compact" or web_class != "compact")
        incomplete: AISC 360 covers only compact channels in flexure about x; give major_flexural_strength
      - {when: web_class == "slender", formula: '"F5"'}
      - {when: shape == "I" and (web_class == "noncompact" or not doubly_symmetric), formula: '"F4"'}
      - formula: '"F2" if flange_class == "compact" else "F3"'
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: F2}
      - {given: {section: C15X33.9, Fy: 50 ksi}, expect: F2}
      - {given: {section: W21X48, Fy: 50 ksi}, expect: F3}
      - {given: {section: I 66x14x1/2x2 in, Fy: 50 ksi}, expect: F4}
      - {given: {section: I 24x12x1/2x1x8x1/2 in, Fy: 50 ksi}, expect: F4}
      - {given: {section: I 66x14x3/8x2 in, Fy: 50 ksi}, expect: F5}
      - {given: {shape: channel, flange_class: noncompact}, expect: incomplete}
      - {given: {shape: channel, flange_class: compact, web_class: noncompact}, expect: incomplete}

  - id: aisc360.plastified_moment
    title: Moment at which the compression flange has yielded, Rpc Myc
    clause: {360-05 to 360-22: Eq. F4-9}
    defines: {name: plastified_moment, symbol: M_pc, unit: kip-ft}
    per: [story, member]
    inputs:
      - i_yc: compression_flange_share
      - Fy
      - Zx
      - Sx
      - Sxc
      - hc
      - tw
      - lambda_pw: compact_web_limit
      - lambda_rw: noncompact_web_limit
    cases:
      - {when: i_yc <= 0.23, label: small compression flange, formula: "Fy * min(Sxc, Zx)"}
      - {when: hc / tw <= lambda_pw, label: compact web, formula: "Fy * min(Zx, 1.6 * Sx)"}
      - label: noncompact web
        formula: >-
          Fy * min(Zx, 1.6 * Sx, interpolate(hc / tw, (lambda_pw, min(Zx, 1.6 * Sx)), (lambda_rw, Sxc)))
    note: The case of a small flange is from 360-10, and is on the safe side for 360-05.
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {i_yc: 0.23, Fy: 50 ksi, Sxc: 120 in^3, Zx: 150 in^3}, expect: 500.0 kip-ft}
      - given: {i_yc: 0.24, Fy: 50 ksi, Sx: 120 in^3, Zx: 150 in^3, hc: 45 in, tw: 0.5 in, lambda_pw: 90}
        expect: 625.0 kip-ft
      - given: {i_yc: 0.5, Fy: 50 ksi, Sx: 90 in^3, Zx: 150 in^3, hc: 45 in, tw: 0.5 in, lambda_pw: 90}
        expect: 600.0 kip-ft
      - given: {i_yc: 0.5, Fy: 50 ksi, Sx: 90 in^3, Sxc: 120 in^3, Zx: 150 in^3, hc: 50 in, tw: 0.5 in, lambda_pw: 90, lambda_rw: 130}
        expect: 575.0 kip-ft
      - given: {i_yc: 0.8, Fy: 50 ksi, Sx: 90 in^3, Sxc: 160 in^3, Zx: 150 in^3, hc: 50 in, tw: 0.5 in, lambda_pw: 90, lambda_rw: 130}
        expect: 600.0 kip-ft

  - id: aisc360.bend_buckling_factor
    title: Reduction for a slender web in bending
    clause: {360-05 to 360-22: Eq. F5-6}
    defines: {name: Rpg, symbol: R_pg}
    per: [story, member]
    inputs: [aw: web_to_flange_area, hc, tw, E: elastic_modulus, Fy]
    formula: min(1 - min(aw, 10) / (1200 + 300 * min(aw, 10)) * (hc / tw - 5.7 * sqrt(E / Fy)), 1)
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {aw: 2, hc: 100 in, tw: 0.5 in, Fy: 50 ksi}, expect: 0.93030}
      - {given: {aw: 12, hc: 100 in, tw: 0.5 in, Fy: 50 ksi}, expect: 0.85065}
      - {given: {aw: 2, hc: 50 in, tw: 0.5 in, Fy: 50 ksi}, expect: 1.0000}

  - id: aisc360.i_yield_moment
    title: Moment at yielding of an I or a channel
    clause: {360-05 to 360-22: F2 to F5}
    defines: {name: i_yield_moment, symbol: M_p, unit: kip-ft}
    per: [story, member]
    inputs: [F: flexure_section, Fy, Zx, Sxc, Rpg, M_pc: plastified_moment]
    cases:
      - {when: F == "F4", clause: Eq. F4-1, formula: M_pc}
      - {when: F == "F5", clause: Eq. F5-1, formula: Rpg * Fy * Sxc}
      - {label: plastic moment, clause: Eq. F2-1, formula: Fy * Zx}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: 420.83 kip-ft}
      - {given: {F: F4, M_pc: 600 kip-ft}, expect: 600 kip-ft}
      - {given: {F: F5, Rpg: 0.9, Fy: 50 ksi, Sxc: 120 in^3}, expect: 450.0 kip-ft}

  - id: aisc360.i_elastic_limit_moment
    title: Moment at which an I or a channel starts to yield
    clause: {360-05 to 360-22: F2 to F5}
    defines: {name: i_elastic_limit_moment, symbol: M_r, unit: kip-ft}
    per: [story, member]
    inputs: [F: flexure_section, FL, Sxc, Rpg]
    cases:
      - {when: F == "F5", formula: Rpg * FL * Sxc}
      - formula: FL * Sxc
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: 259.29 kip-ft}
      - {given: {F: F5, Rpg: 0.9, FL: 35 ksi, Sxc: 120 in^3}, expect: 315.0 kip-ft}

  - id: aisc360.torsion_parameter
    title: Torsional stiffness against lateral buckling, Jc/(Sx ho)
    clause: {360-05 to 360-22: F2.2}
    defines: {name: torsion_parameter, symbol: j}
    per: [story, member]
    inputs: [F: flexure_section, shape: shape_type, i_yc: compression_flange_share, J, Sxc, ho, Iy, Cw]
    cases:
      - {when: F == "F5" or F == "F4" and i_yc <= 0.23, label: J is not counted, formula: 0}
      - {when: shape == "channel", clause: Eq. F2-8b, formula: J * ho / 2 * sqrt(Iy / Cw) / (Sxc * ho)}
      - formula: J / (Sxc * ho)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {F: F5}, expect: 0}
      - {given: {F: F4, i_yc: 0.23}, expect: 0}
      - {given: {F: F4, i_yc: 0.24, shape: I, J: 2 in^4, Sxc: 100 in^3, ho: 20 in}, expect: 0.001000}
      - {given: {section: C15X33.9, Fy: 50 ksi}, expect: 0.0018052}

  - id: aisc360.buckling_radius
    title: Radius of gyration for lateral-torsional buckling
    clause: {360-05 to 360-22: F2.2}
    defines: {name: buckling_radius, symbol: r_t, unit: in}
    per: [story, member]
    inputs: [F: flexure_section, rts, rt]
    formula: rts if F in ["F2", "F3"] else rt
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 4.10 in}
      - {given: {F: F4, rt: 3 in}, expect: 3 in}

  - id: aisc360.plastic_length
    title: Longest unbraced length at which the full moment is reached
    clause: {360-05 to 360-22: F2.2}
    defines: {name: plastic_length, symbol: L_p, unit: ft}
    per: [story, member]
    inputs: [F: flexure_section, ry, rt, E: elastic_modulus, Fy]
    cases:
      - {when: 'F in ["F2", "F3"]', clause: Eq. F2-5, formula: 1.76 * ry * sqrt(E / Fy)}
      - {clause: Eq. F4-7, formula: 1.1 * rt * sqrt(E / Fy)}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: 5.83 ft}
      - given: {section: I 66x14x1/2x2 in, Fy: 50 ksi}
        expect: 98.3 in
        tolerance: 0.2%
        source: "Design Examples v16, F.14"

  - id: aisc360.inelastic_length
    title: Longest unbraced length at which buckling is inelastic
    clause: {360-05 to 360-22: F2.2}
    defines: {name: inelastic_length, symbol: L_r, unit: ft}
    per: [story, member]
    inputs: [F: flexure_section, rt: buckling_radius, j: torsion_parameter, FL, E: elastic_modulus]
    cases:
      - {when: F == "F5", clause: Eq. F5-5, formula: pi * rt * sqrt(E / FL)}
      - {clause: Eq. F2-6 or F4-8, formula: 1.95 * rt * E / FL * sqrt(j + sqrt(j^2 + 6.76 * (FL / E)^2))}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: 16.9 ft}
      - given: {section: I 66x14x1/2x2 in, Fy: 50 ksi}
        expect: 369 in
        tolerance: 0.3%
        source: "Design Examples v16, F.14"
      - {given: {F: F5, rt: 3 in, FL: 35 ksi}, expect: 271.29 in}

  - id: aisc360.i_buckling_moment
    title: Moment at lateral-torsional buckling of an I or a channel, under uniform moment
    clause: {360-05 to 360-22: F2.2}
    defines: {name: i_buckling_moment, symbol: M_0, unit: kip-ft}
    per: [story, member]
    inputs:
      - F: flexure_section
      - Lb
      - Lp: plastic_length
      - Lr: inelastic_length
      - Mp: i_yield_moment
      - Mr: i_elastic_limit_moment
      - rt: buckling_radius
      - j: torsion_parameter
      - Sxc
      - Rpg
      - E: elastic_modulus
    applies: Lb > Lp
    otherwise: the braces are close enough for the full moment
    cases:
      - {when: Lb <= Lr, label: inelastic, clause: "Eq. F2-2, F4-2 or F5-3", formula: Mp - (Mp - Mr) * (Lb - Lp) / (Lr - Lp)}
      - {when: F == "F5", label: elastic, clause: Eq. F5-4, formula: Rpg * pi^2 * E / (Lb / rt)^2 * Sxc}
      - label: elastic
        clause: Eq. F2-4 or F4-5
        formula: pi^2 * E / (Lb / rt)^2 * sqrt(1 + 0.078 * j * (Lb / rt)^2) * Sxc
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Lb: 6 ft, Lp: 6 ft}, expect: not_applicable}
      - {given: {Lb: 9 ft, Lp: 6 ft, Lr: 18 ft, Mp: 400 kip-ft, Mr: 240 kip-ft}, expect: 360.0 kip-ft}
      - {given: {Lb: 18 ft, Lp: 6 ft, Lr: 18 ft, Mp: 400 kip-ft, Mr: 240 kip-ft}, expect: 240.0 kip-ft}
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 17.5 ft}, expect: 2952.2 kip-in}
      - {given: {F: F5, Lb: 300 in, Lp: 6 ft, Lr: 18 ft, rt: 3 in, Rpg: 0.9, Sxc: 100 in^3}, expect: 2576.0 kip-in}

  - id: aisc360.i_flange_moment
    title: Moment at local buckling of the flange of an I
    clause: {360-05 to 360-22: F3.2}
    defines: {name: i_flange_moment, symbol: M_f, unit: kip-ft}
    per: [story, member]
    inputs:
      - F: flexure_section
      - flange_class
      - lambda_f: compression_flange_slenderness
      - lambda_pf: compact_flange_limit
      - lambda_rf: noncompact_flange_limit
      - Mp: i_yield_moment
      - Mr: i_elastic_limit_moment
      - kc
      - Sxc
      - Rpg
      - E: elastic_modulus
    applies: flange_class != "compact"
    otherwise: the flange is compact
    cases:
      - when: flange_class == "noncompact"
        label: noncompact
        clause: F3.2(a), F4.3(b) or F5.3(b)
        formula: Mp - (Mp - Mr) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
      - {when: F == "F5", label: slender, clause: Eq. F5-9, formula: Rpg * 0.9 * E * kc * Sxc / lambda_f^2}
      - {label: slender, clause: F3.2(b) or F4.3(c), formula: 0.9 * E * kc * Sxc / lambda_f^2}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: not_applicable}
      - {given: {section: W21X48, Fy: 50 ksi}, expect: 5305.3 kip-in}
      - {given: {F: F3, flange_class: slender, lambda_f: 30, kc: 0.5, Sxc: 100 in^3}, expect: 1450.0 kip-in}
      - {given: {F: F5, flange_class: slender, lambda_f: 30, kc: 0.5, Sxc: 100 in^3, Rpg: 0.9}, expect: 1305.0 kip-in}

  - id: aisc360.tension_flange_moment
    title: Moment at yielding of the tension flange
    clause: {360-05 to 360-22: F4.4}
    defines: {name: tension_flange_moment, symbol: M_t, unit: kip-ft}
    per: [story, member]
    inputs: [shape: shape_type, F: flexure_section, Fy, Sxt, Sxc, M_pt: plastified_moment(Sxc=Sxt)]
    applies: shape == "I" and Sxt < Sxc
    otherwise: the tension flange is not the smaller
    cases:
      - {when: F == "F5", clause: Eq. F5-10, formula: Fy * Sxt}
      - {label: Rpt Myt, formula: M_pt}
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {section: W18X50}, expect: not_applicable}
      - {given: {shape: I, F: F5, Fy: 50 ksi, Sxt: 120 in^3, Sxc: 130 in^3}, expect: 500.0 kip-ft}
      - given: {section: I 24x12x1/2x1x8x1/2 in, Fy: 50 ksi, Sxt: 120 in^3, Zx: 150 in^3, hc: 50 in, compact_web_limit: 90, noncompact_web_limit: 130}
        expect: 593.75 kip-ft

  - id: aisc360.flange_rupture_moment
    title: Moment at rupture of a tension flange with holes
    clause: {360-05 to 360-22: Eq. F13-1}
    defines: {name: flange_rupture_moment, symbol: M_h, unit: kip-ft}
    per: [story, member]
    inputs: [shape: shape_type, Afn, top: top_in_compression, Fy, Fu, bf, tf, bf_bottom, tf_bottom, Sx]
    cases:
      - {when: not known(Afn), not_applicable: no holes are given}
      - {when: 'not shape in ["I", "channel"]', incomplete: holes in flanges are covered for I sections and channels only}
      - when: Fu * Afn < (1.0 if Fy / Fu <= 0.8 else 1.1) * Fy * (bf_bottom * tf_bottom if top else bf * tf)
        formula: Fu * Afn / (bf_bottom * tf_bottom if top else bf * tf) * Sx
      - not_applicable: the flange yields before it ruptures
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {section: W18X50}, expect: not_applicable}
      - {given: {section: WT5X6, Afn: 1 in^2}, expect: incomplete}
      - given: {section: I 24x12x1/2x1x8x1/2 in, Sx: 100 in^3, Fy: 48 ksi, Fu: 60 ksi, Afn: 3.2 in^2}
        expect: not_applicable
      - given: {section: I 24x12x1/2x1x8x1/2 in, Sx: 100 in^3, Fy: 48 ksi, Fu: 60 ksi, Afn: 3.1 in^2}
        expect: 4650.0 kip-in
      - given: {section: I 24x12x1/2x1x8x1/2 in, Sx: 100 in^3, top: no, Fy: 49 ksi, Fu: 60 ksi, Afn: 10.7 in^2}
        expect: 5350.0 kip-in
      - given: {section: I 24x12x1/2x1x8x1/2 in, top: no, Fy: 49 ksi, Fu: 60 ksi, Afn: 10.8 in^2}
        expect: not_applicable
      - given: {section: I 24x12x1/2x2x8x1/2 in, Sx: 100 in^3, top: no, Fy: 48 ksi, Fu: 60 ksi, Afn: 18 in^2}
        expect: 4500.0 kip-in
      - {given: {shape: channel, top: no, bf: 4 in, tf: 0.5 in, Sx: 40 in^3, Fy: 48 ksi, Fu: 60 ksi, Afn: 1.5 in^2}, expect: 1800.0 kip-in}
