format: 1

# Elastic buckling of a member in compression. A mode whose length is zero does not apply.
rules:
  - id: aisc360.connector_slenderness
    title: Slenderness of one angle between connectors
    clause: {360-05 to 360-22: E6.2}
    defines: {name: connector_slenderness, symbol: lambda_a}
    per: [story, member]
    inputs: [a: connector_spacing, ri: component_rz, Lcx, Lcy, rx, ry]
    cases:
      - {when: known(a), formula: a / ri}
      - formula: 0.75 * max(Lcx / rx, Lcy / ry)
        assume: the connectors of a double angle are as far apart as E6.2 allows; give connector_spacing
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {a: 32 in, ri: 0.652 in}, expect: 49.08, source: "Design Examples v13, E.6"}
      - {given: {Lcx: 96 in, Lcy: 96 in, rx: 1.25 in, ry: 1.6 in}, expect: 57.60}
      - {given: {Lcx: 48 in, Lcy: 96 in, rx: 1.25 in, ry: 1.6 in}, expect: 45.00}

  - id: aisc360.slenderness_y
    title: Slenderness about y
    clause: {360-05: E2}
    defines: {name: slenderness_y, symbol: lambda_y}
    per: [story, member]
    inputs:
      - shape: shape_type
      - connectors
      - Lcy
      - ry
      - lambda_a: connector_slenderness
      - ri: component_rz
      - rib: component_ry
      - h: component_spacing
    cases:
      - {when: shape != "double angle" or Lcy == 0 ft, formula: Lcy / ry}
      - {when: connectors == "snug", label: snug bolts, clause: Eq. E6-1, formula: sqrt((Lcy / ry)^2 + lambda_a^2)}
      - label: welds or pretensioned bolts
        clause: Eq. E6-2
        formula: sqrt((Lcy / ry)^2 + 0.82 * h^2 / (h^2 + 4 * rib^2) * (lambda_a * ri / rib)^2)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W14X90, Lcy: 14 ft}, expect: 45.405}
      - {given: {section: 2L5X3X1/4X3/4LLBB, Lcy: 8 ft, lambda_a: 50, connectors: snug}, expect: 87.807}
      - given: {section: 2L5X3X1/4X3/4LLBB, Lcy: 8 ft, connector_spacing: 32 in}
        expect: 76.8
        source: "Design Examples v13, E.6"

  - id: aisc360.slenderness_y
    title: Slenderness about y
    clause: {360-10 to 360-22: E2}
    defines: slenderness_y
    per: [story, member]
    inputs: [shape: shape_type, connectors, Lcy, ry, lambda_a: connector_slenderness]
    cases:
      - {when: shape != "double angle" or Lcy == 0 ft, formula: Lcy / ry}
      - {when: connectors == "snug", label: snug bolts, clause: Eq. E6-1, formula: sqrt((Lcy / ry)^2 + lambda_a^2)}
      - {when: lambda_a <= 40, label: close connectors, clause: Eq. E6-2a, formula: Lcy / ry}
      - {label: welds or pretensioned bolts, clause: Eq. E6-2b, formula: sqrt((Lcy / ry)^2 + (0.50 * lambda_a)^2)}
    verification: {status: two sources, source: AISC 360-22 and pyaisc360, unconfirmed: [360-10]}
    examples:
      - {given: {section: W14X90, Lcy: 14 ft}, expect: 45.405}
      - {given: {shape: double angle, Lcy: 0 ft, ry: 1.6 in}, expect: 0}
      - {given: {shape: double angle, Lcy: 96 in, ry: 1.6 in, lambda_a: 40, connectors: snug}, expect: 72.111}
      - {given: {shape: double angle, Lcy: 96 in, ry: 1.6 in, lambda_a: 40}, expect: 60.00}
      - {given: {shape: double angle, Lcy: 96 in, ry: 1.6 in, lambda_a: 41}, expect: 63.405}

  - id: aisc360.connected_leg_slenderness
    title: Length of an angle over its radius about the axis parallel to the connected leg
    clause: {360-05 to 360-22: E5}
    defines: {name: connected_leg_slenderness, symbol: lambda_a}
    per: [story, member]
    inputs: [leg: angle_connection, Lcx, Lcy, rx, ry]
    formula: max(Lcx, Lcy) / (rx if leg == "short leg" else ry)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: L5X3X1/2, Lcx: 5 ft, Lcy: 4 ft}, expect: 72.816}
      - {given: {section: L5X3X1/2, Lcx: 4 ft, Lcy: 5 ft, leg: short leg}, expect: 37.975}

  - id: aisc360.one_leg_slenderness
    title: Slenderness of an angle that is loaded through one leg
    clause: {360-05 to 360-22: E5}
    defines: {name: one_leg_slenderness, symbol: lambda_e}
    per: [story, member]
    inputs: [truss: angle_truss, lambda_a: connected_leg_slenderness]
    cases:
      - {when: truss == "planar" and lambda_a <= 80, clause: Eq. E5-1, formula: 72 + 0.75 * lambda_a}
      - {when: truss == "planar", clause: Eq. E5-2, formula: 32 + 1.25 * lambda_a}
      - {when: lambda_a <= 75, clause: Eq. E5-3, formula: 60 + 0.8 * lambda_a}
      - {clause: Eq. E5-4, formula: 45 + lambda_a}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {lambda_a: 79}, expect: 131.25}
      - {given: {lambda_a: 81}, expect: 133.25}
      - {given: {lambda_a: 74, truss: space}, expect: 119.20}
      - {given: {lambda_a: 76, truss: space}, expect: 121.00}

  - id: aisc360.member_slenderness
    title: Governing slenderness in compression
    clause: {360-05 to 360-22: E2}
    defines: {name: member_slenderness, symbol: lambda_c}
    per: [story, member]
    inputs:
      - shape: shape_type
      - leg: angle_connection
      - truss: angle_truss
      - Lcx
      - Lcy
      - rx
      - rz
      - lambda_y: slenderness_y
      - lambda_e: one_leg_slenderness
      - bl: section_depth
      - bs: bf
    cases:
      - {when: shape != "angle", formula: "max(Lcx / rx, lambda_y)"}
      - {when: leg == "concentric", label: about the minor principal axis, formula: "max(Lcx, Lcy) / rz"}
      - {when: leg == "long leg" or bl == bs, label: loaded through one leg, clause: E5, formula: lambda_e}
      - when: truss == "planar"
        label: loaded through the short leg
        clause: E5(a)
        formula: max(lambda_e + 4 * ((bl / bs)^2 - 1), 0.95 * max(Lcx, Lcy) / rz)
      - label: loaded through the short leg, in a space truss
        clause: E5(b)
        formula: max(lambda_e + 6 * ((bl / bs)^2 - 1), 0.82 * max(Lcx, Lcy) / rz)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W14X90, Lcx: 30 ft, Lcy: 15 ft}, expect: 58.632}
      - {given: {section: W14X90, Lcx: 15 ft, Lcy: 15 ft}, expect: 48.649}
      - {given: {section: L5X3X1/2, Lcx: 5 ft, Lcy: 4 ft, leg: concentric}, expect: 93.458}
      - {given: {section: L5X3X1/2, Lcx: 5 ft, Lcy: 5 ft}, expect: 126.6, source: "Design Examples v16, E.14"}
      - {given: {section: L4X4X1/4, Lcx: 13 ft, Lcy: 13 ft, leg: short leg}, expect: 188.0}
      - {given: {section: L5X3X1/2, Lcx: 5 ft, Lcy: 5 ft, leg: short leg}, expect: 107.59}
      - {given: {section: L5X3X1/2, Lcx: 9 ft, Lcy: 8 ft, leg: short leg}, expect: 159.81}
      - {given: {section: L5X3X1/2, Lcx: 5 ft, Lcy: 5 ft, leg: short leg, truss: space}, expect: 101.05}
      - {given: {section: L5X3X1/2, Lcx: 9 ft, Lcy: 8 ft, leg: short leg, truss: space}, expect: 137.94}

  - id: aisc360.flexural_buckling_stress
    title: Elastic stress at flexural buckling
    clause: {360-05 to 360-22: Eq. E3-4}
    defines: {name: flexural_buckling_stress, symbol: F_e, unit: ksi}
    per: [story, member]
    inputs: [E: elastic_modulus, lambda_c: member_slenderness]
    applies: lambda_c > 0
    otherwise: braced along its whole length
    formula: pi^2 * E / lambda_c^2
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {lambda_c: 149.2}, expect: 12.858 ksi, source: Farquhar Park report}
      - {given: {lambda_c: 0}, expect: not_applicable}

  - id: aisc360.twisting_stress
    title: Elastic stress at buckling by twist alone
    clause: {360-05 to 360-22: E4}
    defines: {name: Fez, symbol: F_ez, unit: ksi}
    per: [story, member]
    inputs: [shape: shape_type, E: elastic_modulus, G: shear_modulus, Cw, J, Lcz, Ag, ro]
    applies: Lcz > 0 ft
    otherwise: braced against twist along its whole length
    cases:
      - {when: 'shape in ["tee", "double angle"]', label: without warping, formula: G * J / (Ag * ro^2)}
      - formula: (pi^2 * E * Cw / Lcz^2 + G * J) / (Ag * ro^2)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: WT5X6, Lcz: 8 ft}, expect: 36.890 ksi}
      - {given: {section: W14X90, Lcz: 30 ft}, expect: 59.374 ksi}
      - {given: {section: W14X90, Lcz: 0 ft}, expect: not_applicable}
      - {given: {shape: double angle, Lcz: 0.5 in, J: 0.5 in^4, Ag: 4 in^2, ro: 2 in}, expect: 350.0 ksi}

  - id: aisc360.symmetry_axis_stress
    title: Elastic stress at flexural buckling about the axis of symmetry
    clause: {360-05 to 360-22: E4}
    defines: {name: Fey, symbol: F_ey, unit: ksi}
    per: [story, member]
    inputs: [shape: shape_type, E: elastic_modulus, Lcx, Lcy, rx, rw, lambda_y: slenderness_y]
    cases:
      - {when: shape == "channel" and Lcx > 0 ft, label: about x, formula: pi^2 * E / (Lcx / rx)^2}
      - when: shape == "angle" and max(Lcx, Lcy) > 0 ft
        label: about the major principal axis
        formula: pi^2 * E / (max(Lcx, Lcy) / rw)^2
      - {when: 'not shape in ["channel", "angle"] and lambda_y > 0', label: about y, formula: pi^2 * E / lambda_y^2}
      - not_applicable: braced along its whole length
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: C15X33.9, Lcx: 20 ft}, expect: 156.39 ksi}
      - {given: {shape: angle, Lcx: 5 ft, Lcy: 4 ft, rw: 1.5 in}, expect: 178.89 ksi}
      - {given: {shape: tee, lambda_y: 100}, expect: 28.622 ksi}
      - {given: {shape: tee, lambda_y: 0}, expect: not_applicable}
      - {given: {shape: channel, Lcx: 0 ft}, expect: not_applicable}
      - {given: {shape: angle, Lcx: 0 ft, Lcy: 5 ft, rw: 1.5 in}, expect: 178.89 ksi}
      - {given: {shape: angle, Lcx: 0 ft, Lcy: 0 ft, lambda_y: 100}, expect: not_applicable}

  # The three modes of an unequal angle couple in a cubic. Its roots in 1/Fe are a mean plus a multiple of a spread.
  - id: aisc360.angle_minor_axis_stress
    title: Elastic stress at flexural buckling of an angle about its minor principal axis
    clause: {360-05 to 360-22: E4}
    defines: {name: angle_minor_axis_stress, symbol: F_em, unit: ksi}
    per: [story, member]
    inputs: [E: elastic_modulus, Lcx, Lcy, rz]
    formula: pi^2 * E / (max(Lcx, Lcy) / rz)^2
    verification: mechanics
    examples:
      - {given: {Lcx: 4 ft, Lcy: 5 ft, rz: 0.6 in}, expect: 28.622 ksi}

  - id: aisc360.angle_root_mean
    title: Mean of the three roots of the cubic, in 1/Fe
    clause: {360-05 to 360-22: E4}
    defines: {name: angle_root_mean, symbol: m, unit: 1/ksi}
    per: [story, member]
    inputs: [Fw: Fey, Fm: angle_minor_axis_stress, Fez]
    formula: (1 / Fw + 1 / Fm + 1 / Fez) / 3
    verification: mechanics
    examples:
      - {given: {Fw: 100 ksi, Fm: 25 ksi, Fez: 20 ksi}, expect: 0.033333 1/ksi}

  - id: aisc360.angle_root_spread
    title: Spread of the three roots of the cubic, in 1/Fe
    clause: {360-05 to 360-22: E4}
    defines: {name: angle_root_spread, symbol: s, unit: 1/ksi}
    per: [story, member]
    inputs: [Fw: Fey, Fm: angle_minor_axis_stress, Fez, m: angle_root_mean, wo, zo, ro]
    formula: >-
      sqrt(((1 / Fw - m)^2 + (1 / Fm - m)^2 + (1 / Fez - m)^2 + 2 * (wo^2 / Fw + zo^2 / Fm) / (ro^2 * Fez)) / 6)
    verification: mechanics
    examples:
      - {given: {Fw: 100 ksi, Fm: 25 ksi, Fez: 20 ksi, wo: 1.2 in, zo: 0.8 in, ro: 2 in}, expect: 0.017638 1/ksi}

  - id: aisc360.unsymmetric_buckling_stress
    title: Lowest root of the cubic for an unsymmetric section
    clause: {360-05 to 360-10: Eq. E4-6, 360-16 to 360-22: Eq. E4-4}
    defines: {name: unsymmetric_buckling_stress, symbol: F_e, unit: ksi}
    per: [story, member]
    inputs: [Fw: Fey, Fm: angle_minor_axis_stress, Fez, m: angle_root_mean, s: angle_root_spread, wo, zo, ro]
    formula: >-
      1 / (m + 2 * s * cos(acos(clamp(((1 / Fw - m) * (1 / Fm - m) * (1 / Fez - m)
      - (wo^2 / Fw * (1 / Fm - m) + zo^2 / Fm * (1 / Fw - m)) / (ro^2 * Fez)) / (2 * s^3), -1, 1)) / 3))
    verification: mechanics
    examples:
      - given: {Fw: 100 ksi, Fm: 25 ksi, Fez: 20 ksi, wo: 1.2 in, zo: 0.8 in, ro: 2 in}
        expect: 15.223 ksi
        source: the cubic, solved by trial

  - id: aisc360.angle_twists
    title: A single angle is thin enough to buckle by twisting
    clause: {360-05: E4}
    defines: {name: angle_twists, type: truth}
    formula: "false"
    note: This edition leaves single angles out of E4.
    verification: unconfirmed
    examples:
      - {expect: no}

  - id: aisc360.angle_twists
    title: A single angle is thin enough to buckle by twisting
    clause: {360-10: E5}
    defines: angle_twists
    per: [story, member]
    inputs: [b_t: web_slenderness]
    formula: b_t > 20
    verification: unconfirmed
    examples:
      - {given: {b_t: 20}, expect: no}
      - {given: {b_t: 20.1}, expect: yes}

  - id: aisc360.angle_twists
    title: A single angle is thin enough to buckle by twisting
    clause: {360-16 to 360-22: E5}
    defines: angle_twists
    per: [story, member]
    inputs: [b_t: web_slenderness, E: elastic_modulus, Fy]
    formula: b_t > 0.71 * sqrt(E / Fy)
    verification: {status: two sources, source: AISC 360-22 and pyaisc360}
    examples:
      - {given: {b_t: 17.0, Fy: 50 ksi}, expect: no}
      - {given: {b_t: 17.2, Fy: 50 ksi}, expect: yes}

  - id: aisc360.torsional_buckling_stress
    title: Elastic stress at torsional or flexural-torsional buckling
    clause: {360-05 to 360-22: E4}
    defines: {name: torsional_buckling_stress, symbol: F_et, unit: ksi}
    per: [story, member]
    inputs:
      - shape: shape_type
      - doubly_symmetric
      - built_up
      - angle_twists
      - Lcy
      - Lcz
      - Fey
      - Fez
      - H: flexural_constant
      - F_e: unsymmetric_buckling_stress
    cases:
      - when: shape in ["rectangular tube", "round tube", "bar", "rod"]
        not_applicable: a closed or solid section does not buckle by twisting
      - {when: shape == "angle" and not angle_twists, not_applicable: the legs are too stocky to twist}
      - when: doubly_symmetric and not built_up and Lcz <= Lcy
        not_applicable: the member is braced against twist wherever it is braced about y
      - when: doubly_symmetric or not applicable(Fey)
        label: torsional
        clause: {360-05 to 360-10: Eq. E4-4, 360-16 to 360-22: Eq. E4-2}
        formula: Fez
      - {when: shape == "angle", label: unsymmetric, formula: F_e}
      - label: flexural-torsional
        clause: {360-05 to 360-10: Eq. E4-5, 360-16 to 360-22: Eq. E4-3}
        formula: (Fey + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fey * Fez * H / (Fey + Fez)^2))
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: round tube}, expect: not_applicable}
      - {given: {shape: angle, angle_twists: no}, expect: not_applicable}
      - {given: {section: W14X90, Lcy: 15 ft, Lcz: 15 ft}, expect: not_applicable}
      - {given: {section: W14X90, Lcy: 15 ft, Lcz: 16 ft, Fez: 59 ksi}, expect: 59 ksi}
      - {given: {section: I 17x8x1/4x1 in, Lcy: 15 ft, Fez: 59 ksi}, expect: 59 ksi}
      - {given: {section: WT5X6, Lcy: 0 ft, Fez: 59 ksi}, expect: 59 ksi}
      - {given: {section: L6X4X5/16, angle_twists: yes, Fey: 90 ksi, F_e: 20 ksi}, expect: 20 ksi}
      - {given: {section: WT5X6, Fey: 30 ksi, Fez: 40 ksi}, expect: 21.513 ksi}
      - given: {section: I 12x8x3/8x3/4x5x3/4 in, Lcy: 14 ft}
        expect: 26.4 ksi
        tolerance: 1%
        source: "Design Examples v13, E.12"
      - tables: [[{member: A, shape: bar}, {member: B, shape: rod}]]
        expect: not_applicable

  - id: aisc360.elastic_buckling_stress
    title: Elastic buckling stress
    clause: {360-05 to 360-22: E3 and E4}
    defines: {name: Fe, symbol: F_e, unit: ksi, above: 0}
    per: [story, member]
    inputs:
      - shape: shape_type
      - leg: angle_connection
      - bl: section_depth
      - bs: bf
      - lambda_c: member_slenderness
      - F_ef: flexural_buckling_stress
      - F_et: torsional_buckling_stress
    cases:
      - when: shape == "angle" and leg != "concentric" and (bl / bs >= 1.7 or lambda_c > 200)
        incomplete: >-
          E5 covers leg ratios under 1.7 and slenderness up to 200; set angle_connection to concentric,
          and include the moments from the connection's eccentricity
      - formula: min(F_ef, F_et)
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {shape: I, F_ef: 40 ksi, F_et: 30 ksi}, expect: 30 ksi}
      - {given: {section: HSS8X8X1/2, F_ef: 40 ksi}, expect: 40 ksi}
      - {given: {section: L4X4X1/2, Fy: 36 ksi, lambda_c: 200}, expect: 7.1555 ksi}
      - {given: {section: L4X4X1/2, Fy: 36 ksi, lambda_c: 201}, expect: incomplete}
      - {given: {section: L4X4X1/2, Fy: 36 ksi, lambda_c: 201, leg: concentric}, expect: 7.0844 ksi}
      - {given: {shape: angle, bl: 8.5 in, bs: 5 in}, expect: incomplete}
      - {given: {shape: angle, bl: 8.4 in, bs: 5 in, lambda_c: 100, F_et: 90 ksi}, expect: 28.622 ksi}
      - {given: {shape: angle, bl: 8.5 in, bs: 5 in, lambda_c: 100, F_et: 90 ksi}, expect: incomplete}
