format: 1

rules:
  - id: aisc360.tensile_yield_strength
    title: Available strength in tensile yielding
    clause: {360-05 to 360-22: Eq. D2-1}
    defines: {name: tensile_yield_strength, symbol: P_cy, unit: kip, above: 0}
    per: [story, member]
    inputs: [method, Fy, Ag]
    cases:
      - {when: method == "LRFD", label: LRFD, formula: 0.90 * Fy * Ag}
      - {label: ASD, formula: Fy * Ag / 1.67}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W8X21, Fy: 50 ksi, method: LRFD}, expect: 277.2 kip, source: "Design Examples, D.1"}
      - {given: {section: W8X21, Fy: 50 ksi, method: ASD}, expect: 184.43 kip}

  - id: aisc360.net_area
    title: Net area
    clause: {360-05: D3.2, 360-10 to 360-22: B4.3b}
    defines: {name: An, symbol: A_n, unit: in^2, above: 0, usual: [0.05 in^2, 900 in^2]}
    per: [story, member]
    inputs: [Ag, A_h: hole_area]
    cases:
      - {when: known(A_h) and A_h >= Ag, incomplete: hole_area leaves nothing of the section}
      - {when: known(A_h), formula: Ag - A_h}
      - {formula: Ag, assume: "NOT CONSERVATIVE: members in tension have no holes or slots; give An or hole_area"}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W8X21, A_h: 1.40 in^2}, expect: 4.76 in^2, source: "Design Examples, D.1"}
      - {given: {section: W8X21, A_h: 6.16 in^2}, expect: incomplete}
      - {given: {section: W8X21}, expect: 6.16 in^2}

  - id: aisc360.shear_lag
    title: Shear lag factor
    clause: {360-05 to 360-22: Table D3.1}
    defines: {name: U, above: 0, at_most: 1, usual: [0.5, 1], ask: yes}
    per: [story, member]
    inputs:
      - end: end_connection
      - x: connection_eccentricity
      - l: connection_length
      - U_bolts: bolted_shear_lag
      - U_welds: welded_shear_lag
      - U_tube: tube_shear_lag
    cases:
      - when: not known(end) and not known(x) and not known(l)
        formula: 1
        assume: "NOT CONSERVATIVE: tension enters every element of a member; give U or end_connection"
      - {when: known(end) and end == "all elements", label: case 1, formula: 1}
      - {when: known(end) and end == "longitudinal welds", label: case 4, formula: U_welds}
      - {when: 'known(end) and end in ["slotted gusset", "side gussets"]', label: cases 5 and 6, formula: U_tube}
      - when: known(end) and end in ["flanges", "web", "leg"] and applicable(U_bolts)
        label: cases 7 and 8, or case 2 if more
        formula: max(U_bolts, 1 - x / l) if known(x) and known(l) else U_bolts
      - {when: x < l, label: case 2, formula: 1 - x / l}
      - incomplete: the connection is no longer than its eccentricity; give U
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {expect: 1.000}
      - {given: {end: all elements}, expect: 1.000}
      - {given: {x: 0.831 in, l: 9 in}, expect: 0.9077, source: "Design Examples, D.1"}
      - {given: {x: 2 in, l: 2 in}, expect: incomplete}
      - {given: {l: 9 in}, expect: incomplete}
      - {given: {end: leg, U_bolts: 0.8, x: 1.18 in, l: 9 in}, expect: 0.8689}
      - {given: {end: leg, U_bolts: 0.8}, expect: 0.800}
      - {given: {end: longitudinal welds, U_welds: 0.87}, expect: 0.870}
      - {given: {end: side gussets, U_tube: 0.9}, expect: 0.900}
      - given: {U_tube: 0.9, U_bolts: 0.7, l: 9 in}
        tables: [[{member: A, end: slotted gusset}, {member: B, end: flanges}, {member: C, end: web}]]
        expect: [0.900, 0.700, 0.700]

  - id: aisc360.bolted_shear_lag
    title: Shear lag factor from the number of bolts
    clause: {360-05 to 360-22: Table D3.1}
    defines: {name: bolted_shear_lag, symbol: U}
    per: [story, member]
    inputs: [end: end_connection, n: fasteners_per_line, shape: shape_type, bf, d: section_depth]
    cases:
      - when: end == "flanges" and shape in ["I", "tee"] and n >= 3
        label: case 7, flanges
        formula: 0.90 if bf >= 2 / 3 * (2 * d if shape == "tee" else d) else 0.85
      - {when: 'end == "web" and shape in ["I", "tee"] and n >= 4', label: "case 7, web", formula: 0.70}
      - when: end == "leg" and shape in ["angle", "double angle"] and n >= 3
        label: case 8
        formula: 0.80 if n >= 4 else 0.60
      - not_applicable: the table has no value for this shape and number of bolts
    note: The depth of a tee is that of the shape it was cut from. Two bolts in a leg take case 2 in every edition.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {end: flanges, n: 3, shape: I, bf: 8 in, d: 12 in}, expect: 0.900}
      - {given: {end: flanges, n: 3, shape: I, bf: 7.9 in, d: 12 in}, expect: 0.850}
      - {given: {end: flanges, n: 3, shape: tee, bf: 8 in, d: 6 in}, expect: 0.900}
      - {given: {end: flanges, n: 3, shape: tee, bf: 7.9 in, d: 6 in}, expect: 0.850}
      - {given: {end: flanges, n: 2, shape: I}, expect: not_applicable}
      - {given: {end: web, n: 4, shape: I}, expect: 0.700}
      - {given: {end: web, n: 3, shape: I}, expect: not_applicable}
      - {given: {end: leg, n: 4, shape: angle}, expect: 0.800}
      - {given: {end: leg, n: 3, shape: angle}, expect: 0.600}
      - {given: {end: leg, n: 2, shape: angle}, expect: not_applicable}
      - {given: {end: web, n: 4, shape: tee}, expect: 0.700}
      - {given: {end: leg, n: 4, shape: double angle}, expect: 0.800}

  - id: aisc360.welded_shear_lag
    title: Shear lag factor for longitudinal welds alone
    clause: {360-05 to 360-10: Table D3.1}
    defines: {name: welded_shear_lag, symbol: U}
    per: [story, member]
    inputs: [shape: shape_type, x: connection_eccentricity, l: connection_length, w: connection_width]
    cases:
      - {when: shape != "bar" and x < l, label: case 2, formula: 1 - x / l}
      - {when: shape == "bar" and l >= w, label: case 4, formula: 1.0 if l >= 2 * w else 0.87 if l >= 1.5 * w else 0.75}
      - incomplete: the welds are too short for the table; give U
    verification: unconfirmed
    examples:
      - {given: {shape: tee, x: 1.09 in, l: 16 in}, expect: 0.932}
      - {given: {shape: bar, l: 8 in, w: 4 in}, expect: 1.000}
      - {given: {shape: bar, l: 7.9 in, w: 4 in}, expect: 0.870}
      - {given: {shape: bar, l: 6 in, w: 4 in}, expect: 0.870}
      - {given: {shape: bar, l: 5.9 in, w: 4 in}, expect: 0.750}
      - {given: {shape: bar, l: 4 in, w: 4 in}, expect: 0.750}
      - {given: {shape: bar, l: 3.9 in, w: 4 in}, expect: incomplete}

  - id: aisc360.welded_shear_lag
    title: Shear lag factor for longitudinal welds alone
    clause: {360-16 to 360-22: Table D3.1}
    defines: welded_shear_lag
    per: [story, member]
    inputs: [x: connection_eccentricity, l: connection_length, w: connection_width]
    cases:
      - {when: x < l, label: case 4, formula: 3 * l^2 / (3 * l^2 + w^2) * (1 - x / l)}
      - incomplete: the welds are too short for the table; give U
    verification: {status: two sources, source: open-source implementations}
    examples:
      - {given: {x: 1.09 in, l: 16 in, w: 8.01 in}, expect: 0.86003}
      - {given: {x: 2 in, l: 2 in}, expect: incomplete}

  - id: aisc360.tube_shear_lag
    title: Shear lag factor of a tube on gussets
    clause: {360-05 to 360-16: Table D3.1}
    defines: {name: tube_shear_lag, symbol: U}
    per: [story, member]
    inputs: [end: end_connection, shape: shape_type, l: connection_length, H: section_depth, B: bf]
    cases:
      - when: shape == "round tube" and end == "slotted gusset" and l >= H
        label: case 5
        formula: 1.0 if l >= 1.3 * H else 1 - H / pi / l
      - when: shape == "rectangular tube" and end == "slotted gusset" and l >= H
        label: case 6, one gusset
        formula: 1 - (B^2 + 2 * B * H) / (4 * (B + H)) / l
      - {when: shape == "rectangular tube" and l >= H, label: "case 6, two gussets", formula: 1 - B^2 / (4 * (B + H)) / l}
      - incomplete: the table covers tubes whose connection is at least as long as they are deep; give U
    note: The gussets lie in the plane of the section's depth.
    verification: unconfirmed
    examples:
      - {given: {section: HSS6.000X0.500, end: slotted gusset, l: 7.8 in}, expect: 1.000}
      - {given: {section: HSS6.000X0.500, end: slotted gusset, l: 7.7 in}, expect: 0.75197}
      - {given: {section: HSS6X4X3/8, end: slotted gusset, l: 16 in}, expect: 0.9000}
      - {given: {section: HSS6X4X3/8, end: side gussets, l: 6 in}, expect: 0.9333}
      - {given: {section: HSS6X4X3/8, end: slotted gusset, l: 5.9 in}, expect: incomplete}

  - id: aisc360.tube_shear_lag
    title: Shear lag factor of a tube on gussets
    clause: {360-22: Table D3.1}
    defines: tube_shear_lag
    per: [story, member]
    inputs:
      - end: end_connection
      - shape: shape_type
      - l: connection_length
      - H: section_depth
      - B: bf
      - x: slotted_tube_eccentricity
    cases:
      - {when: shape == "round tube" and end == "slotted gusset", label: "case 5, round", formula: (1 + (x / l)^3.2)^-10}
      - when: shape == "rectangular tube" and end == "side gussets"
        label: case 6
        formula: (B * 3 * l^2 / (3 * l^2 + B^2) + H * 3 * l^2 / (3 * l^2 + H^2)) / (B + H)
      - {when: shape == "rectangular tube" and x < l, label: "case 5, rectangular", formula: 1 - x / l}
      - incomplete: the table does not cover this shape or so short a connection; give U
    verification: {status: two sources, source: open-source implementations}
    examples:
      - {given: {shape: round tube, end: slotted gusset, x: 1.8 in, l: 8 in}, expect: 0.91928}
      - {given: {section: HSS6X4X3/8, end: side gussets, l: 6 in}, expect: 0.79839}
      - {given: {shape: rectangular tube, end: slotted gusset, x: 1.3 in, l: 16 in}, expect: 0.91875}
      - {given: {shape: I, end: slotted gusset}, expect: incomplete}
      - {given: {shape: rectangular tube, end: slotted gusset, x: 1.3 in, l: 1.3 in}, expect: incomplete}

  - id: aisc360.slotted_tube_eccentricity
    title: Eccentricity of half a slotted tube from the gusset's face
    clause: {360-22: Table D3.1}
    defines: {name: slotted_tube_eccentricity, symbol: x, unit: in}
    per: [story, member]
    inputs: [shape: shape_type, H: section_depth, B: bf, t: tw, tp: gusset_thickness]
    cases:
      - {when: shape == "round tube", formula: H / 2 * sin(acos(tp / H)) / acos(tp / H) - tp / 2}
      - formula: (B - tp) / 2 - ((B - tp)^2 / 2 + t * H - 2 * t^2) / (2 * H + 2 * (B - tp) - 4 * t)
    verification: {status: two sources, source: open-source implementations}
    examples:
      - {given: {section: HSS6.000X0.500, tp: 0.5 in}, expect: 1.7600 in}
      - {given: {section: HSS6X4X3/8, tp: 0.5 in}, expect: 1.2970 in}

  - id: aisc360.effective_net_area
    title: Effective net area
    clause: {360-05 to 360-22: Eq. D3-1}
    defines: {name: Ae, symbol: A_e, unit: in^2, above: 0, usual: [0.05 in^2, 900 in^2]}
    per: [story, member]
    inputs: [An, U]
    formula: An * U
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {An: 4.76 in^2, U: 0.908}, expect: 4.322 in^2, source: "Design Examples, D.1"}

  - id: aisc360.tensile_rupture_strength
    title: Available strength in tensile rupture
    clause: {360-05 to 360-22: Eq. D2-2}
    defines: {name: tensile_rupture_strength, symbol: P_cr, unit: kip, above: 0}
    per: [story, member]
    inputs: [method, Fu, Ae, Ag]
    cases:
      - {when: known(Ag) and Ae > 1.01 * Ag, incomplete: "the net area is more than the gross area; correct An or Ae"}
      - {when: method == "LRFD", label: LRFD, formula: 0.75 * Fu * Ae}
      - {label: ASD, formula: Fu * Ae / 2.00}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Fu: 65 ksi, Ae: 4.32 in^2, method: LRFD}, expect: 210.6 kip, source: "Design Examples, D.1"}
      - {given: {Fu: 65 ksi, Ae: 10.1 in^2, Ag: 10 in^2, method: ASD}, expect: 328.25 kip}
      - {given: {Fu: 65 ksi, Ae: 10.2 in^2, Ag: 10 in^2}, expect: incomplete}

  - id: aisc360.tensile_strength
    title: Available tensile strength
    clause: {360-05 to 360-22: D2}
    defines: {name: tensile_strength, symbol: P_t, unit: kip, above: 0}
    per: [story, member]
    inputs: [P_cy: tensile_yield_strength, P_cr: tensile_rupture_strength, Ae, Ag]
    cases:
      - when: not known(P_cr) and Ae == Ag
        formula: P_cy
        assume: without Fu, a section with no holes is taken to yield before it ruptures, as when Fu is 1.2 Fy or more
      - formula: min(P_cy, P_cr)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W8X21, Fy: 50 ksi, Fu: 65 ksi, Ae: 4.32 in^2}, expect: 210.6 kip}
      - {given: {section: W8X21, Fy: 50 ksi, Fu: 65 ksi}, expect: 277.2 kip}
      - {given: {section: W8X21, Fy: 50 ksi}, expect: 277.2 kip}
      - {given: {section: W8X21, Fy: 50 ksi, Ae: 4.32 in^2}, expect: incomplete}
