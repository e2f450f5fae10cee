format: 1

# Stability bracing of beams, and what a beam's plastic hinge delivers.
rules:
  - id: aisc341.beam_bracing_class
    title: Ductility for which the beam is braced
    clause: {341-05: "9.8, 10.8, 13.4a and 14.3", 341-10 to 341-22: "E2.4a, E3.4b, F2.4b, F4.4a and F5.4c"}
    defines: {name: beam_bracing_class, options: [high, moderate]}
    per: [story, member]
    inputs: [role: checked_role, frame: seismic_frame, layout: brace_layout, edition: aisc341_edition]
    applies: role == "beam"
    otherwise: &unlimited not a beam whose bracing the seismic provisions limit
    cases:
      - {when: frame == "SMF", formula: '"high"'}
      - {when: 'frame in ["IMF", "SPSW"]', formula: '"moderate"'}
      - when: not (frame in ["SCBF", "BRBF"] or frame == "OCBF" and edition == "341-05")
        not_applicable: *unlimited
      - when: >-
          layout != "V" if known(layout)
          else any(role == "brace", over=[story, member]) and not any(role == "brace" and layout == "V", over=[story, member])
        not_applicable: no V brace meets this beam
      - {when: edition == "341-05", incomplete: the plastic-design spacing that 341-05 asks of a beam met by V braces is not covered}
      - formula: '"moderate"'
        assume: a beam of a frame with V braces is taken as met by them, unless its own brace_layout says otherwise
    verification: unconfirmed
    examples:
      - {given: {role: beam, frame: SMF}, expect: high}
      - {given: {role: beam, frame: IMF}, expect: moderate}
      - {given: {role: beam, frame: OMF}, expect: not_applicable}
      - {given: {role: column, frame: SMF}, expect: not_applicable}
      - {given: {role: beam, frame: SCBF, layout: X}, expect: not_applicable}
      - {given: {role: beam, frame: OCBF, layout: V}, code: 341-05, expect: incomplete}
      - {given: {role: beam, frame: OCBF, layout: V}, code: 341-10 to 341-22, expect: not_applicable}
      - given: {frame: SCBF}
        tables: [[{member: A, role: beam}, {member: B, role: brace, layout: V}, {member: C, role: brace, layout: X}]]
        code: 341-10 to 341-22
        expect: [moderate, not_applicable, not_applicable]
      - {given: {frame: SCBF}, tables: [[{member: A, role: beam}, {member: C, role: brace, layout: X}]], expect: not_applicable}
      - given: {role: beam, layout: V}
        tables: [[{member: A, frame: SPSW}, {member: B, frame: BRBF}]]
        code: 341-10 to 341-22
        expect: moderate
      - {given: {role: beam, frame: SCBF}, code: 341-10 to 341-22, expect: moderate}   # No brace is named to say otherwise.

  - id: aisc341.beam_bracing_coefficient
    title: Coefficient of the spacing of a beam's braces
    clause: &bracing {341-05: 9.8 and 10.8, 341-10 to 341-22: D1.2}
    defines: {name: beam_bracing_coefficient, symbol: c}
    per: [story, member]
    inputs: [edition: aisc341_edition, ductility: beam_bracing_class]
    table:
      by: [edition, ductility]
      across: [high, moderate]
      rows:
        - [341-16, 0.095, 0.19]
        - [any, 0.086, 0.17]
    verification: unconfirmed
    examples:
      - {tables: &classes [[{member: A, ductility: high}, {member: B, ductility: moderate}]], code: 341-16, expect: [0.0950, 0.190]}
      - {tables: *classes, code: [341-05, 341-10, 341-22], expect: [0.0860, 0.170]}

  - id: aisc341.flange_brace_spacing
    title: Spacing of the braces that hold both flanges
    clause: *bracing
    defines: {name: flange_brace_spacing, symbol: L_b, unit: ft, at_least: 0, usual: [0 ft, 60 ft], ask: yes}
    per: [story, member]
    inputs: [Lb]
    cases:
      - {when: Lb > 0 ft, formula: Lb, assume: the braces at Lb hold both flanges of a seismic beam; give flange_brace_spacing if not}
      - incomplete: Lb is zero, but a slab holds only the top flange; give flange_brace_spacing
    verification: mechanics
    examples:
      - {given: {Lb: 0.5 in}, expect: 0.5 in}
      - {given: {Lb: 0 ft}, expect: incomplete}

  - id: aisc341.beam_bracing
    title: Spacing of the beam's braces
    clause: *bracing
    topic: seismic-steel
    per: [story, member]
    inputs: [ductility: beam_bracing_class, Lb: flange_brace_spacing, c: beam_bracing_coefficient, ry, E: elastic_modulus, F: ductility_stress]
    applies: applicable(ductility)
    otherwise: *unlimited
    criterion: Lb <= c * ry * E / F
    message: Both flanges need braces at no more than {c * ry * E / F}.
    verification: unconfirmed
    examples:
      - {given: {ductility: high, Lb: 100 in, c: 0.086, ry: 2 in, E: 29000 ksi, F: 50 ksi}, expect: fail, ratio: 1.0024}
      - {given: {ductility: high, Lb: 99.76 in, c: 0.086, ry: 2 in, E: 29000 ksi, F: 50 ksi}, expect: pass, ratio: 1}
      - {given: {seismic_role: none}, expect: not_applicable}

  - id: aisc341.hinge_modulus
    title: Plastic modulus at the beam's hinge
    clause: &ratio {341-05: "9.6", 341-10 to 341-22: E3.4a}
    defines: {name: hinge_modulus, symbol: Z_e, unit: in^3, above: 0}
    per: [story, member]
    inputs: [Zx, c: rbs_cut, tf, bf, d: section_depth, moment_connection, Sh: hinge_offset]
    cases:
      - {when: not known(c), label: the full section, formula: Zx}
      - {when: known(moment_connection) and moment_connection != "RBS", incomplete: "it has an rbs_cut, and its moment_connection is not RBS"}
      - when: c > 0.25 * bf
        incomplete: rbs_cut is more than the quarter of the flange that AISC 358 allows; check it, or give hinge_modulus
      - when: known(Sh) and Sh < 0.5 * bf + 0.325 * d
        incomplete: hinge_offset is nearer the column than AISC 358 lets the middle of a cut be; check it, or give hinge_modulus
      - {label: a reduced beam section, formula: Zx - 2 * c * tf * (d - tf)}
    note: A cut starts at least half a flange width from the column, and is at least 0.65 d long.
    verification: unconfirmed
    examples:
      - {given: {Zx: 200 in^3}, expect: 200 in^3}
      - {given: {Zx: 200 in^3, c: 2 in, tf: 0.68 in, bf: 8 in, d: 23.9 in, Sh: 11.77 in}, expect: 136.84 in^3}
      - {given: {Zx: 200 in^3, c: 2 in, tf: 0.68 in, bf: 7.9 in, d: 23.9 in}, expect: incomplete}
      - {given: {Zx: 200 in^3, c: 2 in, tf: 0.68 in, bf: 8 in, d: 23.9 in, Sh: 11.76 in}, expect: incomplete}
      - {given: {Zx: 200 in^3, c: 2 in, tf: 0.68 in, bf: 8 in, d: 23.9 in, moment_connection: WUF-W}, expect: incomplete}

  - id: aisc341.probable_moment
    title: Probable moment at the beam's hinge
    clause: {341-05: "9.6", 341-10: E3.4a}
    defines: {name: probable_moment, symbol: M_pr, unit: kip-ft, above: 0}
    per: [story, member]
    inputs: [F_ye: expected_yield_stress, Ze: hinge_modulus]
    formula: 1.1 * F_ye * Ze
    note: A prequalified connection may have a larger moment of its own, which can be given.
    verification: {status: one source, source: an open-source implementation of 341-05, unconfirmed: [341-10]}
    examples:
      - {given: {F_ye: 55 ksi, Ze: 200 in^3}, expect: 12100 kip-in}

  - id: aisc341.probable_moment
    title: Probable moment at the beam's hinge
    clause: {341-16 to 341-22: E3.4a and AISC 358}
    defines: probable_moment
    per: [story, member]
    inputs: [moment_connection, rbs_cut, F_ye: expected_yield_stress, Ze: hinge_modulus, Fy, Fu]
    cases:
      - {when: not known(rbs_cut) and moment_connection == "WUF-W", label: WUF-W, formula: 1.4 * F_ye * Ze}
      - formula: min((Fy + Fu) / (2 * Fy), 1.2) * F_ye * Ze
    verification: {status: two sources, source: open-source implementations of 341-22, unconfirmed: [341-16]}
    examples:
      - {given: {moment_connection: WUF-W, F_ye: 55 ksi, Ze: 200 in^3, Fy: 50 ksi, Fu: 65 ksi}, expect: 15400 kip-in}
      - {given: {moment_connection: RBS, F_ye: 55 ksi, Ze: 200 in^3, Fy: 50 ksi, Fu: 65 ksi}, expect: 12650 kip-in}
      - {given: {moment_connection: other, F_ye: 55 ksi, Ze: 200 in^3, Fy: 36 ksi, Fu: 58 ksi}, expect: 13200 kip-in}
