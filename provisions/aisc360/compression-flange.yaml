format: 1

# The section as seen from the flange that a moment about x compresses.
rules:
  - id: aisc360.top_in_compression
    title: The top flange is the one in compression
    clause: {360-05 to 360-22: F1}
    defines: {name: top_in_compression, type: truth}
    per: [story, member]
    inputs: [shape: shape_type, doubly_symmetric, face: compression_face]
    formula: doubly_symmetric or shape in ["channel", "angle"] or face == "top"
    verification: mechanics
    examples:
      - {given: {section: W14X90, face: bottom}, expect: yes}
      - {given: {section: C15X33.9, face: bottom}, expect: yes}
      - {given: {section: WT5X6, face: bottom}, expect: no}
      - {given: {section: WT5X6}, expect: yes}
      - {given: {section: L4X4X1/4, face: bottom}, expect: yes}

  - id: aisc360.opposite_face
    title: The face that a negative moment compresses
    clause: {360-05 to 360-22: F1}
    defines: {name: opposite_face, options: [top, bottom]}
    per: [story, member]
    inputs: [face: compression_face]
    formula: '"bottom" if face == "top" else "top"'
    verification: mechanics
    examples:
      - {given: {face: top}, expect: bottom}
      - {given: {face: bottom}, expect: top}

  - id: aisc360.compression_flange_slenderness
    title: Slenderness of the compression flange
    clause: {360-05: Table B4.1, 360-10 to 360-22: Table B4.1b}
    defines: {name: compression_flange_slenderness, symbol: lambda_f}
    per: [story, member]
    inputs:
      - shape: shape_type
      - top: top_in_compression
      - lambda_t: flange_slenderness
      - lambda_b: bottom_flange_slenderness
      - D_t: wall_slenderness
    cases:
      - {when: 'shape in ["bar", "rod"]', not_applicable: the section is solid}
      - {when: shape == "round tube", formula: D_t}
      - {when: shape == "I" and not top, formula: lambda_b}
      - formula: lambda_t
    verification: mechanics
    examples:
      - {given: {section: ROD 1 in}, expect: not_applicable}
      - {given: {section: PIPE 8x0.5 in}, expect: 16}
      - {given: {section: I 24x12x1/2x1x8x1/2 in}, expect: 6}
      - {given: {section: I 24x12x1/2x1x8x1/2 in, top: no}, expect: 8}
      - {given: {shape: bar}, expect: not_applicable}

  - id: aisc360.compression_modulus
    title: Elastic modulus to the compression flange
    clause: {360-05 to 360-22: F4}
    defines: {name: Sxc, symbol: S_xc, unit: in^3}
    per: [story, member]
    inputs: [top: top_in_compression, Sx_top, Sx_bottom]
    formula: Sx_top if top else Sx_bottom
    verification: mechanics
    examples:
      - {given: {section: WT5X6}, expect: 3.20 in^3}
      - {given: {section: WT5X6, top: no}, expect: 1.22 in^3}

  - id: aisc360.tension_modulus
    title: Elastic modulus to the tension flange
    clause: {360-05 to 360-22: F4}
    defines: {name: Sxt, symbol: S_xt, unit: in^3}
    per: [story, member]
    inputs: [top: top_in_compression, Sx_top, Sx_bottom]
    formula: Sx_bottom if top else Sx_top
    verification: mechanics
    examples:
      - {given: {section: WT5X6}, expect: 1.22 in^3}
      - {given: {section: WT5X6, top: no}, expect: 3.20 in^3}

  - id: aisc360.compressed_web_depth
    title: Twice the depth of the web in compression, while elastic
    clause: {360-05: B4.2, 360-10 to 360-22: B4.1b}
    defines: {name: hc, symbol: h_c, unit: in}
    per: [story, member]
    inputs:
      - shape: shape_type
      - doubly_symmetric
      - top: top_in_compression
      - lambda_w: web_slenderness
      - tw
      - y_bar
      - d: section_depth
      - tf
      - tf_bottom
    cases:
      - {when: doubly_symmetric or shape != "I", formula: lambda_w * tw}
      - {when: top, formula: "max(2 * (y_bar - tf), 0 in)"}
      - formula: max(2 * (d - y_bar - tf_bottom), 0 in)
    verification: mechanics
    examples:
      - {given: {section: I 66x14x1/2x2 in}, expect: 62 in}
      - {given: {section: I 24x12x1/2x1x8x1/2 in}, expect: 15.528 in}
      - {given: {section: I 24x12x1/2x1x8x1/2 in, top: no}, expect: 29.472 in}
      - {given: {section: W14X90}, expect: 11.396 in}
      - {given: {shape: I, doubly_symmetric: no, top: yes, y_bar: 1.9 in, tf: 2 in}, expect: 0 in}
      - {given: {shape: I, doubly_symmetric: no, top: no, d: 12 in, y_bar: 10.1 in, tf_bottom: 2 in}, expect: 0 in}

  - id: aisc360.plastic_web_depth
    title: Twice the depth of the web in compression, when fully plastic
    clause: {360-05: B4.2, 360-10 to 360-22: B4.1b}
    defines: {name: hp, symbol: h_p, unit: in}
    per: [story, member]
    inputs: [top: top_in_compression, y_plastic, d: section_depth, tf, tf_bottom]
    formula: 2 * (y_plastic - tf if top else d - y_plastic - tf_bottom)
    verification: mechanics
    examples:
      - {given: {section: I 24x12x1/2x1x8x1/2 in}, expect: 6.500 in}
      - {given: {section: I 24x12x1/2x1x8x1/2 in, top: no}, expect: 38.500 in}

  - id: aisc360.compression_flange_share
    title: Share of Iy that the compression flange has
    clause: {360-05 to 360-22: F4.2}
    defines: {name: compression_flange_share, symbol: i_yc}
    per: [story, member]
    inputs: [top: top_in_compression, bf, tf, bf_bottom, tf_bottom, Iy]
    formula: (tf * bf^3 if top else tf_bottom * bf_bottom^3) / 12 / Iy
    verification: mechanics
    examples:
      - {given: {section: I 24x12x1/2x1x8x1/2 in}, expect: 0.86973}
      - {given: {section: I 24x12x1/2x1x8x1/2 in, top: no}, expect: 0.12885}

  - id: aisc360.web_to_flange_area
    title: Area of web over area of compression flange
    clause: {360-05: Eq. F4-11, 360-10 to 360-22: Eq. F4-12}
    defines: {name: web_to_flange_area, symbol: a_w}
    per: [story, member]
    inputs: [top: top_in_compression, hc, tw, bf, tf, bf_bottom, tf_bottom]
    formula: hc * tw / (bf * tf if top else bf_bottom * tf_bottom)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: I 66x14x1/2x2 in}, expect: 1.1071}
      - {given: {section: I 24x12x1/2x1x8x1/2 in, top: no, hc: 30 in}, expect: 3.750}

  - id: aisc360.flange_radius
    title: Radius of gyration of the compression flange and a third of the web in compression
    clause: {360-05: Eq. F4-10, 360-10 to 360-22: Eq. F4-11}
    defines: {name: rt, symbol: r_t, unit: in}
    per: [story, member]
    inputs: [top: top_in_compression, aw: web_to_flange_area, bf, bf_bottom]
    formula: (bf if top else bf_bottom) / sqrt(12 * (1 + aw / 6))
    note: 360-05 and 360-10 allow this form in place of their longer one.
    verification: {status: published example, source: "Design Examples v16, F.14", unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {section: I 66x14x1/2x2 in}, expect: 3.71 in}
      - {given: {top: no, aw: 2, bf_bottom: 8 in}, expect: 2.000 in}

  - id: aisc360.first_yield_stress
    title: Stress in the compression flange at which yielding starts
    clause: {360-05 to 360-22: Eq. F4-6}
    defines: {name: FL, symbol: F_L, unit: ksi}
    per: [story, member]
    inputs: [Fy, Sxt, Sxc, web_class]
    cases:
      - {when: Sxt / Sxc >= 0.7 or web_class == "slender", clause: Eq. F4-6a, formula: 0.7 * Fy}
      - {clause: Eq. F4-6b, formula: "max(Fy * Sxt / Sxc, 0.5 * Fy)"}
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {Fy: 50 ksi, Sxt: 71 in^3, Sxc: 100 in^3}, expect: 35.00 ksi}
      - {given: {Fy: 50 ksi, Sxt: 69 in^3, Sxc: 100 in^3, web_class: slender}, expect: 35.00 ksi}
      - {given: {Fy: 50 ksi, Sxt: 69 in^3, Sxc: 100 in^3, web_class: compact}, expect: 34.50 ksi}
      - {given: {Fy: 50 ksi, Sxt: 40 in^3, Sxc: 100 in^3, web_class: compact}, expect: 25.00 ksi}
