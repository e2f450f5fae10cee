format: 1

# Braces of concentrically braced frames.
rules:
  - id: aisc341.concentric_brace
    title: The member is a brace of a concentrically braced frame
    clause: {341-05: 13 and 14, 341-10 to 341-22: F1 and F2}
    defines: {name: concentric_brace, type: truth}
    per: [story, member]
    inputs: [role: checked_role, frame: seismic_frame]
    formula: role == "brace" and frame in ["SCBF", "OCBF"]
    verification: mechanics
    examples:
      - {given: {role: brace, frame: OCBF}, expect: yes}
      - {given: {role: brace, frame: EBF}, expect: no}
      - {given: {role: brace, frame: SCBF}, expect: yes}

  - id: aisc341.brace_layout
    title: Arrangement of the braces
    clause: {341-05: 13.4 and 14.3, 341-10 to 341-22: F1.4 and F2.4}
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [concentric_brace, frame: seismic_frame, layout: brace_layout, edition: aisc341_edition]
    applies: concentric_brace
    cases:
      - when: frame == "SCBF"
        criterion: layout not in ["K", "tension only"]
        message: A special frame may have neither K braces nor braces that work only in tension.
      - when: edition == "341-05"
        criterion: layout != "K"
        on_failure: incomplete
        message: the columns of a K-braced frame must carry the unbalanced brace forces, which is not covered
      - {criterion: layout != "K", message: An ordinary frame may not have K braces.}
    verification: {status: one source, source: an open-source implementation of 341-22, unconfirmed: [341-05, 341-10, 341-16]}
    examples:
      - {given: {concentric_brace: yes, frame: SCBF, layout: chevron}, expect: pass}
      - {given: {concentric_brace: yes, frame: SCBF, layout: tension only}, expect: fail}
      - {given: {concentric_brace: yes, frame: OCBF, layout: tension only}, expect: pass}
      - {given: {concentric_brace: yes, frame: OCBF, layout: K}, code: 341-05, expect: incomplete}
      - {given: {concentric_brace: yes, frame: OCBF, layout: K}, code: 341-10 to 341-22, expect: fail}
      - {given: {concentric_brace: yes, frame: SCBF, layout: K}, expect: fail}

  - id: aisc341.brace_slenderness
    title: Slenderness of the brace
    clause: {341-05: 13.2a and 14.2, 341-10 to 341-22: F1.5b and F2.5b}
    topic: seismic-steel
    per: [story, member]
    inputs:
      [concentric_brace, frame: seismic_frame, layout: brace_layout, edition: aisc341_edition, columns_take_brace_strength,
       Lc_r: member_slenderness, E: elastic_modulus, Fy]
    applies: concentric_brace and (frame == "SCBF" or layout in ["V", "K"])
    otherwise: not a brace of a special frame, or a V brace of an ordinary one
    cases:
      - when: frame == "SCBF" and (edition != "341-05" or columns_take_brace_strength)
        criterion: Lc_r <= 200
        message: &stockier It needs a larger radius of gyration, or a shorter length.
      - {criterion: Lc_r <= 4 * sqrt(E / Fy), message: *stockier}
    verification:
      status: one source
      source: a quotation of 341-05 on Eng-Tips, ideCAD's notes on 341-16, and an open-source implementation of 341-22
      unconfirmed: [341-10]
    examples:
      - {given: &special {concentric_brace: yes, frame: SCBF, Lc_r: 200, E: 29000 ksi, Fy: 46 ksi}, code: 341-10 to 341-22, expect: pass, ratio: 1}
      - {given: *special, code: 341-05, expect: fail, ratio: 1.9914}
      - {given: {concentric_brace: yes, frame: SCBF, Lc_r: 201, E: 29000 ksi, Fy: 46 ksi, columns_take_brace_strength: yes}, expect: fail, ratio: 1.005}
      - {given: {concentric_brace: yes, frame: OCBF, Lc_r: 100, E: 29000 ksi, Fy: 46 ksi, layout: V}, expect: pass, ratio: 0.9957}
      - {given: {concentric_brace: yes, frame: OCBF, Lc_r: 200, E: 29000 ksi, Fy: 46 ksi, layout: X}, expect: not_applicable}
      - {given: {concentric_brace: yes, frame: OCBF, Lc_r: 101, E: 29000 ksi, Fy: 46 ksi, layout: K}, expect: fail}

  - id: aisc341.expected_brace_tension
    title: Expected strength of the brace in tension
    clause: {341-05: 13.3a and 14.4, 341-10 to 341-22: F1.6a and F2.3}
    topic: seismic-steel
    report: yes
    defines: {name: expected_brace_tension, symbol: T_e, unit: kip, above: 0}
    per: [story, member]
    inputs: [concentric_brace, F_ye: expected_yield_stress, Ag]
    applies: concentric_brace
    otherwise: not a brace of a concentrically braced frame
    formula: F_ye * Ag
    verification: unconfirmed
    examples:
      - {given: {concentric_brace: yes, Ry: 1.4, Fy: 46 ksi, Ag: 9.74 in^2}, expect: 627.26 kip}

  - id: aisc341.expected_brace_compression
    title: Expected strength of the brace in compression
    clause: {341-05: 13.3c}
    topic: seismic-steel
    report: yes
    defines: {name: expected_brace_compression, symbol: C_e, unit: kip, above: 0}
    per: [story, member]
    inputs: [concentric_brace, frame: seismic_frame, Ry, Pn: nominal_compressive_strength]
    applies: &special_brace concentric_brace and frame == "SCBF"
    otherwise: &not_special not a brace of a special concentrically braced frame
    formula: 1.1 * Ry * Pn
    assume: &length the brace buckles over Lcx and Lcy; give its own end-to-end length, since a longer one understates this force
    verification: unconfirmed
    examples:
      - {given: {concentric_brace: yes, frame: SCBF, Ry: 1.4, Pn: 200 kip}, expect: 308.0 kip}
      - &ordinary {given: {concentric_brace: yes, frame: OCBF}, expect: not_applicable}

  - id: aisc341.expected_brace_compression
    title: Expected strength of the brace in compression
    clause: {341-10 to 341-22: F2.3}
    topic: seismic-steel
    report: yes
    defines: expected_brace_compression
    per: [story, member]
    inputs:
      [concentric_brace, frame: seismic_frame, edition: aisc341_edition, T_e: expected_brace_tension,
       F_cre: Fcr(Fy=expected_yield_stress), Ag]
    applies: *special_brace
    otherwise: *not_special
    formula: min(T_e, (1.14 if edition == "341-10" else 1 / 0.877) * F_cre * Ag)
    assume: *length
    verification: unconfirmed
    examples:
      - {given: &brace {concentric_brace: yes, frame: SCBF, T_e: 600 kip, F_cre: 30 ksi, Ag: 10 in^2}, code: 341-10, expect: 342.00 kip}
      - {given: *brace, code: 341-16 to 341-22, expect: 342.08 kip}
      - {given: {concentric_brace: yes, frame: SCBF, T_e: 600 kip, F_cre: 58 ksi, Ag: 10 in^2}, expect: 600 kip}
      - *ordinary

  - id: aisc341.expected_buckled_strength
    title: Expected strength of the brace after it buckles
    clause: {341-05: 13.4a, 341-10 to 341-22: F2.3}
    topic: seismic-steel
    report: yes
    defines: {name: expected_buckled_strength, symbol: C_b, unit: kip, above: 0}
    per: [story, member]
    inputs:
      [concentric_brace, frame: seismic_frame, edition: aisc341_edition, C_e: expected_brace_compression,
       Pn: nominal_compressive_strength]
    applies: *special_brace
    otherwise: *not_special
    formula: 0.3 * (Pn if edition == "341-05" else C_e)
    verification: unconfirmed
    examples:
      - {given: &buckled {concentric_brace: yes, frame: SCBF, Pn: 200 kip, C_e: 300 kip}, code: 341-05, expect: 60.0 kip}
      - {given: *buckled, code: 341-10 to 341-22, expect: 90.0 kip}
      - *ordinary

  - id: aisc341.brace_net_section
    title: Net section of the brace
    clause: {341-05: 13.2b, 341-10 to 341-22: F2.5b}
    topic: seismic-steel
    per: [story, member]
    inputs:
      [concentric_brace, frame: seismic_frame, edition: aisc341_edition, Ae, An, U, end_connection, Ag, Rt, Fu,
       T_e: expected_brace_tension]
    applies: *special_brace
    otherwise: *not_special
    cases:
      - when: Ae == Ag and not (given(Ae) or given(An) or given(U) or known(end_connection))
        incomplete: slots, holes and shear lag must be made good at a brace's ends; give Ae, with any reinforcement
      - {when: Ae > 2 * Ag, incomplete: "Ae is more than twice the gross area; check it and its unit"}
      - when: edition == "341-05" and Ae < Ag
        label: a reduced section
        criterion: T_e <= 0.75 * Rt * Fu * Ae
        message: &reinforce Its ends need reinforcement.
      - {criterion: Ag <= Ae, message: *reinforce}
    verification: {status: one source, source: ideCAD's notes on 341-16 and an open-source implementation of 341-22, unconfirmed: [341-05, 341-10]}
    examples:
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, An: 10 in^2, U: 1}, code: 360-16, expect: pass, ratio: 1}
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, Ae: 10 in^2}, expect: pass}
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, U: 1}, code: 360-16, expect: pass}
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2}, code: 360-16, expect: incomplete}
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, Ae: 8 in^2}, code: 341-10 to 341-22, expect: fail, ratio: 1.25}
      - given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, Ae: 8 in^2, Rt: 1.2, Fu: 60 ksi, T_e: 432 kip}
        code: 341-05
        expect: pass
        ratio: 1
      - *ordinary
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, Ae: 20 in^2}, expect: pass, ratio: 0.5}
      - {given: {concentric_brace: yes, frame: SCBF, Ag: 10 in^2, Ae: 20.1 in^2}, expect: incomplete}

  - id: aisc341.brace_connectors
    title: Spacing of the connectors of a double-angle brace
    clause: {341-05: 13.2e, 341-10 to 341-22: F2.5b}
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [concentric_brace, frame: seismic_frame, shape: shape_type, a: connector_spacing, ri: component_rz, Lc_r: member_slenderness]
    applies: concentric_brace and frame == "SCBF" and usable(shape) and shape == "double angle"
    criterion: a <= 0.4 * Lc_r * ri
    message: >-
      It needs more connectors. The limit is 0.75 in place of 0.4 only where buckling puts no shear on them, which you
      may show in a waiver.
    verification: unconfirmed
    examples:
      - {given: {concentric_brace: yes, frame: SCBF, shape: double angle, a: 32 in, ri: 0.8 in, Lc_r: 100}, expect: pass, ratio: 1}
      - {given: {concentric_brace: yes, frame: SCBF, shape: double angle, a: 33 in, ri: 0.8 in, Lc_r: 100}, expect: fail}
      - {given: {concentric_brace: yes, frame: SCBF, shape: double angle, ri: 0.8 in, Lc_r: 100}, expect: incomplete}
      - {given: {concentric_brace: yes, frame: OCBF, shape: double angle}, expect: not_applicable}
