format: 1

# Each limit state, taken from the file for the kind of section, and the least of them.
rules:
  - id: aisc360.major_yield_moment
    title: Moment about x at yielding
    clause: {360-05 to 360-22: Chapter F}
    defines: {name: major_yield_moment, symbol: M_p, unit: kip-ft}
    per: [story, member]
    inputs: [shape: shape_type, M_i: i_yield_moment, M_tee: tee_yield_moment, M_bar: bar_yield_moment, Fy, Zx, Sx]
    cases:
      - {when: 'shape in ["I", "channel"]', formula: M_i}
      - {when: shape == "rectangular tube", clause: Eq. F7-1, formula: Fy * Zx}
      - {when: shape == "round tube", clause: Eq. F8-1, formula: Fy * Zx}
      - {when: 'shape in ["tee", "double angle"]', formula: M_tee}
      - {when: shape == "angle", clause: Eq. F10-1, formula: 1.5 * Fy * Sx}
      - formula: M_bar
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W18X50, Fy: 50 ksi}, expect: 5050 kip-in}
      - {given: {section: HSS10X6X3/16, Fy: 50 ksi}, expect: 900 kip-in}
      - {given: {section: Pipe8XS, Fy: 35 ksi}, expect: 1085 kip-in}
      - {given: {section: WT5X6, Fy: 50 ksi}, expect: 97.6 kip-in}
      - {given: {section: L4X4X1/4, Fy: 50 ksi}, expect: 77.25 kip-in}
      - {given: {section: BAR 5x3 in, Fy: 36 ksi}, expect: 675 kip-in}
      - given: {M_i: 300 kip-ft, M_tee: 20 kip-ft}
        tables: [[{member: A, shape: I}, {member: B, shape: channel}, {member: C, shape: double angle}]]
        expect: [300 kip-ft, 300 kip-ft, 20 kip-ft]

  - id: aisc360.lateral_buckling_moment
    title: Moment about x at lateral-torsional buckling
    clause: {360-05 to 360-22: Chapter F}
    defines: {name: lateral_buckling_moment, symbol: M_ltb, unit: kip-ft}
    per: [story, member, code_combination, case]
    inputs:
      - shape: shape_type
      - Cb: applied_Cb
      - M_i: i_buckling_moment
      - M_tube: tube_buckling_moment
      - M_bar: bar_buckling_moment
      - M_tee: tee_buckling_moment
      - M_angle: angle_lateral_moment
    cases:
      - {when: 'shape in ["I", "channel"] and applicable(M_i)', formula: Cb * M_i}
      - {when: shape == "rectangular tube" and applicable(M_tube), formula: Cb * M_tube}
      - {when: shape == "bar" and applicable(M_bar), formula: Cb * M_bar}
      - {when: 'shape in ["tee", "double angle"]', formula: M_tee}
      - {when: shape == "angle", formula: M_angle}
      - not_applicable: the member reaches its full moment before it buckles sideways
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - given: {section: W18X50, Fy: 50 ksi, Lb: 17.5 ft, Cb: 1.3}
        expect: 3840 kip-in
        tolerance: 0.5%
        source: "Design Examples, F.1-3"
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 5 ft}, expect: not_applicable}
      - {given: {shape: rectangular tube, M_tube: 100 kip-ft, Cb: 1.2}, expect: 120 kip-ft}
      - {given: {shape: bar, M_bar: 100 kip-ft, Cb: 1.2}, expect: 120 kip-ft}
      - {given: {shape: tee, M_tee: 100 kip-ft, Cb: 1.2}, expect: 100 kip-ft}
      - {given: {shape: angle, M_angle: 10 kip-ft}, expect: 10 kip-ft}
      - {given: {shape: round tube}, expect: not_applicable}
      - given: {M_i: 300 kip-ft, M_tee: 20 kip-ft, Cb: 1.2}
        tables: [[{member: A, shape: channel}, {member: B, shape: double angle}]]
        expect: [360 kip-ft, 20 kip-ft]

  - id: aisc360.local_buckling_moment
    title: Moment about x at local buckling
    clause: {360-05 to 360-22: Chapter F}
    defines: {name: local_buckling_moment, symbol: M_lb, unit: kip-ft}
    per: [story, member]
    inputs:
      - shape: shape_type
      - top: top_in_compression
      - M_i: i_flange_moment
      - M_f: tube_flange_moment
      - M_w: tube_web_moment
      - M_round: round_tube_moment
      - M_tee: tee_flange_moment
      - M_stem: tee_stem_moment
      - M_leg: angle_leg_moment
      - F_web: leg_buckling_stress
      - F_flange: leg_buckling_stress(web_slenderness=flange_slenderness)
      - Sxc
    cases:
      - {when: 'shape in ["I", "channel"]', formula: M_i}
      - {when: shape == "rectangular tube", formula: "min(M_f, M_w)"}
      - {when: shape == "round tube", formula: M_round}
      - {when: shape == "tee", formula: M_tee if top else M_stem}
      - {when: shape == "double angle", clause: F10.3, formula: (F_flange if top else F_web) * Sxc}
      - {when: shape == "angle", formula: M_leg}
      - not_applicable: the section is solid
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W21X48, Fy: 50 ksi}, expect: 5310 kip-in, tolerance: 0.1%, source: "Design Examples, F.3"}
      - {given: {shape: rectangular tube, M_f: 60 kip-ft, M_w: 50 kip-ft}, expect: 50 kip-ft}
      - {given: {shape: round tube, M_round: 50 kip-ft}, expect: 50 kip-ft}
      - {given: {shape: tee, top: yes, M_tee: 50 kip-ft}, expect: 50 kip-ft}
      - {given: {shape: tee, top: no, M_stem: 40 kip-ft}, expect: 40 kip-ft}
      - {given: {section: 2L5X3X1/4X3/4LLBB, Fy: 50 ksi}, expect: not_applicable}
      - {given: {section: 2L5X3X1/4X3/4LLBB, Fy: 50 ksi, top: no}, expect: 151.24 kip-in}
      - {given: {shape: angle, M_leg: 5 kip-ft}, expect: 5 kip-ft}
      - {given: {shape: bar}, expect: not_applicable}
      - {given: {shape: channel, M_i: 50 kip-ft}, expect: 50 kip-ft}

  - id: aisc360.nominal_major_moment
    title: Nominal flexural strength about x
    clause: {360-05 to 360-22: F1}
    defines: {name: nominal_major_moment, symbol: M_nx, unit: kip-ft, above: 0}
    per: [story, member, code_combination, case]
    inputs:
      - M_p: major_yield_moment
      - M_ltb: lateral_buckling_moment
      - M_lb: local_buckling_moment
      - M_t: tension_flange_moment
      - M_h: flange_rupture_moment
    formula: min(M_p, M_ltb, M_lb, M_t, M_h)
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - given: {section: W18X50, Fy: 50 ksi, Lb: 11.7 ft, Cb: 1.01}
        expect: 4060 kip-in
        tolerance: 0.3%
        source: "Design Examples, F.1-2"
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 11.7 ft, Cb: 2}, expect: 5050 kip-in}
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 0 ft, M_lb: 400 kip-ft}, expect: 400 kip-ft}
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 0 ft, M_t: 400 kip-ft}, expect: 400 kip-ft}
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 0 ft, M_h: 400 kip-ft}, expect: 400 kip-ft}

  - id: aisc360.major_flexural_strength
    title: Available flexural strength about x
    clause: {360-05 to 360-22: F1}
    defines: {name: major_flexural_strength, symbol: M_cx, unit: kip-ft, above: 0}
    per: [story, member, code_combination, case]
    inputs: [method, Mn: nominal_major_moment]
    cases:
      - {when: method == "LRFD", label: LRFD, formula: 0.90 * Mn}
      - {label: ASD, formula: Mn / 1.67}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W24X55, Fy: 50 ksi, Lb: 0 ft, method: LRFD}, expect: 502.5 kip-ft}
      - {given: {section: W24X55, Fy: 50 ksi, Lb: 0 ft, method: ASD}, expect: 334.3 kip-ft}

  - id: aisc360.flexure_limit_state
    title: Limit state in flexure about x
    clause: {360-05 to 360-22: F1}
    defines: {name: flexure_limit_state, type: text}
    per: [story, member, code_combination, case]
    inputs:
      - Mn: nominal_major_moment
      - M_p: major_yield_moment
      - M_ltb: lateral_buckling_moment
      - M_lb: local_buckling_moment
    cases:
      - {when: Mn == M_p, formula: '"flexural yielding"'}
      - {when: applicable(M_ltb) and Mn == M_ltb, formula: '"lateral-torsional buckling"'}
      - {when: applicable(M_lb) and Mn == M_lb, formula: '"local buckling in flexure"'}
      - formula: '"yielding or rupture of the tension flange"'
    verification: mechanics
    examples:
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 0 ft}, expect: flexural yielding}
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 12 ft}, expect: lateral-torsional buckling}
      - {given: {section: W21X48, Fy: 50 ksi, Lb: 0 ft}, expect: local buckling in flexure}
      - given: {section: W18X50, Fy: 50 ksi, Fu: 65 ksi, Lb: 0 ft, Afn: 3 in^2}
        expect: yielding or rupture of the tension flange

  - id: aisc360.minor_slender_flange_stress
    title: Stress at local buckling of a slender flange bent about y
    clause: {360-05 to 360-16: Eq. F6-4}
    defines: {name: minor_slender_flange_stress, symbol: F_cr, unit: ksi}
    per: [story, member]
    inputs: [E: elastic_modulus, lambda_f: flange_slenderness]
    formula: 0.69 * E / lambda_f^2
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {lambda_f: 30}, expect: 22.233 ksi}

  - id: aisc360.minor_slender_flange_stress
    title: Stress at local buckling of a slender flange bent about y
    clause: {360-22: Eq. F6-4}
    defines: minor_slender_flange_stress
    per: [story, member]
    inputs: [E: elastic_modulus, lambda_f: flange_slenderness]
    formula: 0.70 * E / lambda_f^2
    verification: {status: one source, source: AISC 360-22}
    examples:
      - {given: {lambda_f: 30}, expect: 22.556 ksi}

  - id: aisc360.minor_flange_moment
    title: Moment about y at yielding or local buckling of the flanges
    clause: {360-05 to 360-22: F6}
    defines: {name: minor_flange_moment, symbol: M_f, unit: kip-ft}
    per: [story, member]
    inputs: [lambda_f: flange_slenderness, Fcr: minor_slender_flange_stress, Zy, Sy, E: elastic_modulus, Fy]
    cases:
      - {when: lambda_f <= 0.38 * sqrt(E / Fy), label: compact, clause: Eq. F6-1, formula: "min(Fy * Zy, 1.6 * Fy * Sy)"}
      - when: lambda_f <= 1.0 * sqrt(E / Fy)
        label: noncompact
        clause: Eq. F6-2
        formula: >-
          interpolate(lambda_f, (0.38 * sqrt(E / Fy), min(Fy * Zy, 1.6 * Fy * Sy)), (1.0 * sqrt(E / Fy), 0.7 * Fy * Sy))
      - {label: slender, clause: Eq. F6-3, formula: Fcr * Sy}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W12X58, Fy: 50 ksi}, expect: 1625 kip-in, source: "Design Examples, F.5"}
      - {given: {section: C15X33.9, Fy: 50 ksi}, expect: 247.2 kip-in}
      - {given: {section: C15X33.9, Fy: 50 ksi, lambda_f: 9.3}, expect: 245.82 kip-in}
      - {given: {section: W14X90, Fy: 50 ksi, lambda_f: 24}, expect: 1757.8 kip-in}
      - {given: {section: W14X90, Fy: 50 ksi, lambda_f: 24.2, Fcr: 30 ksi}, expect: 1497.0 kip-in}
      - {given: {section: W14X90, Fy: 50 ksi, lambda_f: 12}, expect: 3392.1 kip-in}

  - id: aisc360.minor_yield_moment
    title: Moment about y at first yield
    clause: {360-05 to 360-22: F10.1}
    defines: {name: minor_yield_moment, symbol: M_y, unit: kip-ft}
    per: [story, member]
    inputs: [Fy, Sy]
    formula: Fy * Sy
    verification: mechanics
    examples:
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 2495 kip-in}

  - id: aisc360.minor_elastic_moment
    title: Elastic moment about y at lateral-torsional buckling, without warping
    clause: {360-05 to 360-22: Commentary F9}
    defines: {name: minor_elastic_moment, symbol: M_cr, unit: kip-ft}
    per: [story, member]
    inputs: [E: elastic_modulus, G: shear_modulus, Ix, J, Lb]
    formula: pi / Lb * sqrt(E * Ix * G * J)
    verification: mechanics
    examples:
      - {given: {section: WT5X6, Lb: 100 in}, expect: 194.75 kip-in}

  - id: aisc360.nominal_minor_moment
    title: Nominal flexural strength about y
    clause: {360-05 to 360-22: Chapter F}
    defines: {name: nominal_minor_moment, symbol: M_ny, unit: kip-ft, above: 0}
    per: [story, member]
    inputs:
      - shape: shape_type
      - Fy
      - Zy
      - Sy
      - Ix
      - Iy
      - Lb
      - M_top: minor_flange_moment
      - M_bottom: minor_flange_moment(flange_slenderness=bottom_flange_slenderness)
      - M_f: tube_flange_moment(flange_slenderness=web_slenderness, tf=tw, section_depth=bf, Ix=Iy, Sx=Sy, Zx=Zy)
      - M_w: tube_web_moment(web_slenderness=flange_slenderness, flange_slenderness=web_slenderness,
          tw=tf, tf=tw, Sx=Sy, Zx=Zy)
      - M_tube: tube_buckling_moment(Ix=Iy, Iy=Ix, Sx=Sy, Zx=Zy, ry=rx)
      - M_round: round_tube_moment
      - M_bar: bar_yield_moment(Zx=Zy, Sx=Sy)
      - M_flat: bar_buckling_moment(section_depth=bf, bf=section_depth, Sx=Sy)
      - M_tee: angle_buckling_moment(angle_yield_moment=minor_yield_moment, angle_elastic_moment=minor_elastic_moment)
      - M_ltb: angle_lateral_moment(section_depth=bf, bf=section_depth, Cb=uniform_Cb)
      - M_leg: angle_leg_moment(web_slenderness=flange_slenderness, Sx=Sy)
    cases:
      - {when: 'shape in ["I", "channel"]', clause: F6, formula: "min(M_top, M_bottom)"}
      - {when: shape == "rectangular tube", clause: F7, formula: "min(Fy * Zy, M_f, M_w, M_tube)"}
      - {when: shape == "round tube", clause: F8, formula: "min(Fy * Zy, M_round)"}
      - {when: shape == "angle", clause: F10, formula: "min(1.5 * Fy * Sy, M_ltb, M_leg)"}
      - {when: shape == "bar", clause: F11, formula: "min(M_bar, M_flat)"}
      - {when: shape == "rod", clause: F11, formula: M_bar}
      - label: tee or double angle
        clause: Commentary F9
        formula: min(M_top, M_tee) if Iy > Ix and Lb > 0 ft else M_top
        assume: Chapter F omits tees and double angles bent about y; F6 is used, with F10.2 where y is the stiffer axis
    verification: {status: published example, source: "AISC Design Examples; tees and double angles are unconfirmed"}
    examples:
      - {given: {section: W14X99, Fy: 50 ksi}, expect: 346 kip-ft, tolerance: 0.1%, source: "Design Examples, H.1B"}
      - given: {section: I 12x8x1/2x1x16x1/4 in, Fy: 50 ksi, Sy: 10 in^3}
        expect: 195.41 kip-in
        code: 360-05 to 360-16
      - {given: {section: HSS6X4X3/8, Fy: 50 ksi, Zy: 9 in^3}, expect: 450 kip-in}
      - {given: {section: HSS10X6X3/16, Fy: 50 ksi}, expect: 431.06 kip-in}
      - {given: {section: Pipe8XS, Fy: 35 ksi}, expect: 1085 kip-in}
      - {given: {section: L5X3X1/2, Fy: 50 ksi, Lb: 0 ft}, expect: 84.75 kip-in}
      - {given: {section: BAR 2x8 in, Fy: 50 ksi, Lb: 560 in}, expect: 1049.5 kip-in}
      - {given: {section: ROD 1 in, Fy: 36 ksi}, expect: 5.6549 kip-in}
      - {given: {section: WT5X6, Fy: 50 ksi}, expect: 42.999 kip-in}
      - given: {section: WT7X34, Fy: 50 ksi, Lb: 10 ft, Sy: 10 in^3, minor_elastic_moment: 2000 kip-in}
        expect: 667.5 kip-in
      - {given: {shape: round tube, Fy: 50 ksi, Zy: 130 in^3, M_round: 6050 kip-in}, expect: 6050 kip-in}
      - {given: {section: L4X4X1/4, Fy: 50 ksi, Lb: 0 ft}, expect: 66.296 kip-in}
      - {given: {shape: channel, minor_flange_moment: 20 kip-ft}, expect: 20 kip-ft}

  - id: aisc360.minor_flexural_strength
    title: Available flexural strength about y
    clause: {360-05 to 360-22: F1}
    defines: {name: minor_flexural_strength, symbol: M_cy, unit: kip-ft, above: 0}
    per: [story, member]
    inputs: [method, Mn: nominal_minor_moment]
    cases:
      - {when: method == "LRFD", label: LRFD, formula: 0.90 * Mn}
      - {label: ASD, formula: Mn / 1.67}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W44X335, Fy: 50 ksi, method: LRFD}, expect: 885 kip-ft}
      - {given: {Mn: 167 kip-ft, method: ASD}, expect: 100.00 kip-ft}
