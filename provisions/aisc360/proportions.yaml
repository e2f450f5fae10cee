format: 1

# Limits on slenderness and proportions, which hold whatever the size of the force.
rules:
  - id: aisc360.compression_slenderness
    title: Slenderness of a compression member
    clause: {360-05 to 360-22: E2}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, kind: member_kind, P: axial_demand, r_P: axial_ratio, lambda_c: member_slenderness]
    applies: >-
      steel_member and usable(lambda_c) and any(usable(r_P) and P < 0 kip
      and (r_P >= 0.2 or not known(kind) or kind != "beam"), over=[code_combination, case, station])
    criterion: lambda_c <= 200
    on_failure: notice
    message: AISC advises a slenderness of at most 200 in compression. It is not a requirement.
    note: A beam counts as a compression member once its axial force is a fifth of its strength.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {P: -1 kip, r_P: 0.1, lambda_c: 200}, expect: pass}
      - {given: {P: -1 kip, r_P: 0.1, lambda_c: 201}, expect: notice}
      - {given: {P: -1 kip, r_P: 0.2, lambda_c: 201, kind: beam}, expect: notice}
      - {given: {P: -1 kip, r_P: 0.19, lambda_c: 201, kind: beam}, expect: not_applicable}
      - {given: {P: 0 kip, lambda_c: 201}, expect: not_applicable}
      - {given: {r_P: 0.1, lambda_c: 201}, tables: &reversing [[{case: U, P: -1 kip}, {case: V, P: 1 kip}]], expect: notice}

  - id: aisc360.tension_slenderness
    title: Slenderness of a tension member
    clause: {360-05 to 360-22: D1}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, kind: member_kind, P: axial_demand, shape: shape_type, L: member_length, rx, ry, rz]
    applies: >-
      steel_member and usable(L) and usable(shape) and shape != "rod" and not (known(kind) and kind == "beam")
      and any(usable(P) and P > 0 kip, over=[code_combination, case, station])
    criterion: L / (rz if shape == "angle" else min(rx, ry)) <= 300
    on_failure: notice
    message: AISC advises a slenderness of at most 300 in tension, except for hangers. It is not a requirement.
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: W8X21, L: 25 ft, P: 1 kip}, expect: pass, ratio: 0.794, source: "Design Examples, D.1"}
      - {given: {section: W8X21, L: 378 in, P: 1 kip}, expect: pass, ratio: 1}
      - {given: {section: L4X4X1/4, L: 20 ft, P: 1 kip}, expect: notice, ratio: 1.0217}
      - {given: {section: ROD 1 in, L: 20 ft, P: 1 kip}, expect: not_applicable}
      - {given: {section: W8X21, L: 40 ft, P: 0 kip}, expect: not_applicable}
      - {given: {section: W8X21, L: 40 ft, P: 1 kip, kind: beam}, expect: not_applicable}
      - {given: {section: W8X21, L: 40 ft}, tables: *reversing, expect: notice}

  - id: aisc360.connector_spacing
    title: Spacing of the connectors of a double angle
    clause: {360-05 to 360-22: E6.2}
    topic: members
    per: [story, member]
    inputs:
      - a: connector_spacing
      - steel_member
      - shape: shape_type
      - P: axial_demand
      - ri: component_rz
      - lambda_c: member_slenderness
    applies: >-
      known(a) and steel_member and shape == "double angle" and any(P < 0 kip, over=[code_combination, case, station])
    otherwise: not a double angle in compression with a given connector spacing
    criterion: a <= 0.75 * lambda_c * ri
    message: Add connectors.
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {section: 2L5X3X1/4X3/4LLBB, P: -1 kip, lambda_c: 100, a: 48.9 in}, expect: pass, ratio: 1}
      - {given: {section: 2L5X3X1/4X3/4LLBB, P: -1 kip, lambda_c: 100, a: 49 in}, expect: fail}
      - {given: {section: 2L5X3X1/4X3/4LLBB, P: 0 kip, a: 49 in}, expect: not_applicable}
      - {given: {section: 2L5X3X1/4X3/4LLBB, lambda_c: 100, a: 49 in}, tables: *reversing, expect: fail}

  - id: aisc360.bent_plate_girder
    title: The member is a welded I in flexure
    clause: {360-05 to 360-22: F13.2}
    defines: {name: is_plate_girder, type: truth}
    per: [story, member]
    inputs: [shape: shape_type, built_up, M: major_moment_demand]
    formula: usable(shape) and shape == "I" and built_up and any(M != 0 kip-ft, over=[code_combination, case, station])
    verification: mechanics
    examples:
      - {given: {section: I 24x12x1/2x1 in, M: 1 kip-ft}, expect: yes}
      - {given: {section: I 24x12x1/2x1 in, M: 0 kip-ft}, expect: no}
      - {given: {section: W14X90, M: 1 kip-ft}, expect: no}
      - {given: {section: I 24x12x1/2x1 in}, tables: [[{station: a, M: 0 kip-ft}, {station: b, M: 1 kip-ft}]], expect: yes}

  - id: aisc360.flange_proportions
    title: Proportions of the flanges of a welded I
    clause: {360-05 to 360-22: Eq. F13-2}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [is_plate_girder, i_yc: compression_flange_share]
    applies: is_plate_girder
    criterion: i_yc >= 0.1 and i_yc <= 0.9
    message: Each flange must give between a tenth and nine tenths of Iy; one gives {i_yc}.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {is_plate_girder: yes, i_yc: 0.1}, expect: pass}
      - {given: {is_plate_girder: yes, i_yc: 0.9}, expect: pass}
      - {given: {is_plate_girder: yes, i_yc: 0.099}, expect: fail}
      - {given: {is_plate_girder: yes, i_yc: 0.91}, expect: fail}

  - id: aisc360.close_stiffener_limit
    title: Greatest h/t of a closely stiffened slender web
    clause: {360-05: Eq. F13-3}
    defines: {name: close_stiffener_limit, symbol: lambda_max}
    per: [story, member]
    inputs: [E: elastic_modulus, Fy]
    formula: 11.7 * sqrt(E / Fy)
    verification: unconfirmed
    examples:
      - {given: {Fy: 50 ksi}, expect: 281.77}

  - id: aisc360.close_stiffener_limit
    title: Greatest h/t of a closely stiffened slender web
    clause: {360-10 to 360-22: Eq. F13-3}
    defines: close_stiffener_limit
    per: [story, member]
    inputs: [E: elastic_modulus, Fy]
    formula: 12.0 * sqrt(E / Fy)
    verification: {status: one source, source: AISC 360-22, unconfirmed: [360-10]}
    examples:
      - {given: {Fy: 50 ksi}, expect: 289.00}

  - id: aisc360.web_proportions
    title: Thinness of the slender web of a welded I
    clause: {360-05 to 360-22: F13.2}
    topic: members
    quiet: yes
    per: [story, member]
    inputs:
      - is_plate_girder
      - h_t: web_slenderness
      - lambda_rw: noncompact_web_limit
      - lambda_max: close_stiffener_limit
      - a: stiffener_spacing
      - tw
      - E: elastic_modulus
      - Fy
    applies: is_plate_girder and h_t > lambda_rw
    cases:
      - {when: known(a) and a <= 1.5 * h_t * tw, criterion: h_t <= lambda_max, message: Thicken the web.}
      - {when: known(a), criterion: h_t <= 0.40 * E / Fy, message: "Thicken the web, or add stiffeners."}
      - {criterion: "h_t <= min(0.40 * E / Fy, 260)", message: "Thicken the web, or add stiffeners."}
    note: 360-05 has 0.42 in place of 0.40, so the limit is 5% on the safe side there.
    verification: {status: one source, source: AISC 360-22, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {is_plate_girder: yes, Fy: 50 ksi, h_t: 280, tw: 0.25 in, a: 105 in, lambda_max: 280}, expect: pass}
      - {given: {is_plate_girder: yes, Fy: 50 ksi, h_t: 280, tw: 0.25 in, a: 106 in}, expect: fail, ratio: 1.2069}
      - {given: {is_plate_girder: yes, Fy: 50 ksi, h_t: 232, tw: 0.25 in, a: 106 in}, expect: pass}
      - {given: {is_plate_girder: yes, Fy: 50 ksi, h_t: 232}, expect: pass, ratio: 1}
      - {given: {is_plate_girder: yes, Fy: 36 ksi, h_t: 261}, expect: fail, ratio: 1.0038}
      - {given: {is_plate_girder: yes, h_t: 137, lambda_rw: 137}, expect: not_applicable}

  - id: aisc360.web_to_flange_limit
    title: Slender web of a welded I against its flange
    clause: {360-05 to 360-22: F13.2}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [is_plate_girder, web_class, aw: web_to_flange_area]
    applies: is_plate_girder and web_class == "slender"
    criterion: aw <= 10
    message: Enlarge the compression flange.
    verification: {status: one source, source: AISC 360-22, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {is_plate_girder: yes, web_class: slender, aw: 10}, expect: pass}
      - {given: {is_plate_girder: yes, web_class: slender, aw: 10.1}, expect: fail}
      - {given: {is_plate_girder: yes, web_class: noncompact, aw: 10.1}, expect: not_applicable}
