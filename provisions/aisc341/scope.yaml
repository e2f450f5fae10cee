format: 1

# Whether the provisions apply, to which members, and as what kind of frame.
rules:
  - id: aisc341.system_frames
    title: The steel frames of the system
    clause: ASCE 7, table of seismic systems
    defines:
      - {name: steel_moment_frame, options: [SMF, IMF, OMF, STMF, SCCS, OCCS, composite, none]}
      - {name: steel_braced_frame, options: [SCBF, OCBF, EBF, BRBF, SPSW, composite, none]}
    per: [direction]
    inputs: [system]
    table:
      by: [system]
      rows:
        - [[steel special moment frame, dual SMF with special concrete wall, dual SMF with ordinary concrete wall,
            dual SMF with ductile coupled concrete wall, dual SMF with special masonry wall,
            dual SMF with intermediate masonry wall],
           SMF, none]
        - [[steel intermediate moment frame, dual IMF with special concrete wall, dual IMF with ordinary concrete wall,
            dual IMF with intermediate masonry wall, dual IMF with ordinary masonry wall],
           IMF, none]
        - [steel ordinary moment frame, OMF, none]
        - [steel special truss moment frame, STMF, none]
        - [steel special cantilever column, SCCS, none]
        - [steel ordinary cantilever column, OCCS, none]
        - [steel special concentrically braced frame, none, SCBF]
        - [steel ordinary concentrically braced frame, none, OCBF]
        - [steel eccentrically braced frame, none, EBF]
        - [steel buckling-restrained braced frame, none, BRBF]
        - [steel special plate shear wall, none, SPSW]
        - [dual SMF with SCBF, SMF, SCBF]
        - [dual SMF with EBF, SMF, EBF]
        - [dual SMF with BRBF, SMF, BRBF]
        - [dual SMF with SPSW, SMF, SPSW]
        - [dual IMF with SCBF, IMF, SCBF]
        - [dual SMF with coupled composite plate shear wall, SMF, composite]
        - [[composite special moment frame, composite intermediate moment frame, composite ordinary moment frame], composite, none]
        - [[composite special concentrically braced frame, composite ordinary braced frame, composite plate shear wall,
            coupled composite plate shear wall],
           none, composite]
        - [any, none, none]
    note: The moment frame of a dual system is taken as steel. If it is concrete, set steel_moment_frame to none.
    verification: mechanics
    examples:
      - {given: {system: SMF}, expect: {steel_moment_frame: SMF, steel_braced_frame: none}}
      - {given: {system: IMF+SCBF}, expect: {steel_moment_frame: IMF, steel_braced_frame: SCBF}}
      - {given: {system: concrete SMF}, expect: {steel_moment_frame: none, steel_braced_frame: none}}
      - {given: {system: STMF}, expect: {steel_moment_frame: STMF, steel_braced_frame: none}}
      - {given: {system: steel special cantilever column}, expect: {steel_moment_frame: SCCS, steel_braced_frame: none}}
      - {given: {system: steel ordinary cantilever column}, expect: {steel_moment_frame: OCCS, steel_braced_frame: none}}
      - {given: {system: SPSW}, expect: {steel_moment_frame: none, steel_braced_frame: SPSW}}
      - {given: {system: dual SMF with EBF}, expect: {steel_moment_frame: SMF, steel_braced_frame: EBF}}
      - {given: {system: dual SMF with BRBF}, expect: {steel_moment_frame: SMF, steel_braced_frame: BRBF}}
      - {given: {system: dual SMF with SPSW}, expect: {steel_moment_frame: SMF, steel_braced_frame: SPSW}}
      - {given: {system: dual SMF with coupled composite plate shear wall}, expect: {steel_moment_frame: SMF, steel_braced_frame: composite}}
      - {given: {system: C-SMF}, expect: {steel_moment_frame: composite, steel_braced_frame: none}}
      - {given: {system: C-SCBF}, expect: {steel_moment_frame: none, steel_braced_frame: composite}}
      - {given: {system: OCBF}, expect: {steel_moment_frame: none, steel_braced_frame: OCBF}}
      - {given: {system: EBF}, expect: {steel_moment_frame: none, steel_braced_frame: EBF}}
      - {given: {system: BRBF}, expect: {steel_moment_frame: none, steel_braced_frame: BRBF}}

  - id: aisc341.required
    title: The seismic provisions for steel apply
    clause: ASCE 7, detailing of structural steel
    defines: {name: seismic_steel_required, type: truth}
    inputs: [system, SDC, R, moment: steel_moment_frame, braced: steel_braced_frame]
    cases:
      - {when: usable(SDC) and SDC == "A", label: category A, formula: "false"}
      - when: not any(known(system), over=direction) and all(known(R) and R == 3, over=direction) and SDC in ["B", "C"]
        label: R = 3 in category B or C
        formula: "false"
        assume: with R = 3 and no system named, the steel is taken as not specifically detailed for earthquake
      - {when: 'any(moment != "none" or braced != "none", over=direction)', label: by the system, formula: "true"}
      - when: any(system == "steel not specifically detailed", over=direction) and SDC not in ["B", "C"]
        incomplete: steel that is not detailed for earthquake is allowed only up to category C; choose another system
      - {label: "R = 3 in category B or C, or a system of another material", formula: "false"}
    verification: unconfirmed
    examples:
      - {given: {system: SMF, SDC: A}, expect: no}
      - {given: {R: 3, SDC: C}, expect: no}
      - {given: {R: 3, SDC: D}, expect: incomplete}
      - {given: {"R[X]": 3, "R[Y]": 3.25, SDC: B}, expect: incomplete}
      - {given: {system: OMF, R: 3, SDC: B}, expect: yes}
      - {given: {"system[X]": SCBF, R: 3, SDC: B}, expect: yes}
      - {given: {"system[X]": R=3, "system[Y]": OCBF}, expect: yes}
      - {given: {"system[X]": R=3, "system[Y]": concrete SMF, SDC: D}, expect: incomplete}
      - {given: {system: R=3, SDC: C}, expect: no}
      - {given: {system: R=3}, expect: incomplete}
      - {given: {system: concrete SMF}, expect: no}
      - {given: {system: R=3, SDC: B}, expect: no}
      - {given: {R: 3, SDC: B}, expect: no}

  - id: aisc341.has_seismic_steel
    title: There is steel to check against the seismic provisions
    clause: Analysis result
    defines:
      name: has_seismic_steel
      type: truth
      supply: Give the system and SDC, and name its members with --set "seismic_member[member=NAMES]=yes".
    results_for: [seismic-steel]
    inputs: [required: seismic_steel_required, forces: has_steel_forces, seismic_member, role: seismic_role, edition: aisc341_edition]
    formula: >-
      any(known(seismic_member) or given(role), over=[story, member])
      or usable(required) and (usable(forces) and forces if required else known(edition))
    note: Where the provisions are selected and do not apply, the topic is kept so that the record says why.
    verification: mechanics
    examples:
      - {tables: [[{member: A, seismic_member: yes}, {member: B, section: W14X90}]], expect: yes}
      - {given: {role: beam}, expect: yes}
      - {given: {system: SMF, forces: yes}, expect: yes}
      - {given: {system: SMF, forces: no}, expect: no}
      - {given: {system: R=3, SDC: B, forces: yes}, expect: no}
      - {given: {system: R=3, SDC: B}, code: 341-16, expect: yes}

  - id: aisc341.seismic_role
    title: The member's part in the seismic system
    clause: The engineer's statement
    defines: {name: seismic_role, options: [column, beam, brace, link, none]}
    per: [story, member]
    inputs: [seismic_member, member_kind]
    cases:
      - when: known(seismic_member) and seismic_member
        table: {by: [member_kind], rows: [[column, column], [beam, beam], [brace, brace]]}
      - {formula: '"none"', assume: a member that you do not name is not part of the seismic system}
    verification: mechanics
    examples:
      - {given: {seismic_member: yes, member_kind: brace}, expect: brace}
      - {given: {seismic_member: yes}, expect: incomplete}
      - {given: {seismic_member: no, member_kind: brace}, expect: none}
      - {given: {member_kind: brace}, expect: none}
      - given: {seismic_member: yes}
        tables: [[{member: A, member_kind: column}, {member: B, member_kind: beam}]]
        expect: [column, beam]

  - id: aisc341.sole_moment_frame
    title: The one kind of moment frame in the building
    clause: &scope {341-05: "1", 341-10 to 341-22: A1}
    defines: {name: sole_moment_frame, type: text}
    inputs: [frame: steel_moment_frame]
    cases: &sole
      - {when: 'all(frame == "none", over=direction)', formula: '"none"'}
      - when: all(frame == "none" or frame == listing(frame, over=direction, where=frame != "none"), over=direction)
        formula: listing(frame, over=direction, where=frame != "none")
      - formula: '"several"'
    verification: mechanics
    examples:
      - {given: {system: SCBF}, expect: none}
      - {given: {"system[X]": SCBF, "system[Y]": IMF}, expect: IMF}
      - {given: {"system[X]": SMF, "system[Y]": IMF}, expect: several}

  - id: aisc341.sole_braced_frame
    title: The one kind of braced frame in the building
    clause: *scope
    defines: {name: sole_braced_frame, type: text}
    inputs: [frame: steel_braced_frame]
    cases: *sole
    verification: mechanics
    examples:
      - {given: {system: SMF}, expect: none}
      - {given: {"system[X]": SCBF, "system[Y]": IMF}, expect: SCBF}
      - {given: {"system[X]": SCBF, "system[Y]": EBF}, expect: several}

  - id: aisc341.seismic_frame
    title: The kind of frame that the member is in
    clause: *scope
    defines: {name: seismic_frame, options: [SMF, IMF, OMF, STMF, SCCS, OCCS, SCBF, OCBF, EBF, BRBF, SPSW, composite], ask: yes}
    per: [story, member]
    inputs: [role: seismic_role, steel_member, required: seismic_steel_required, moment: sole_moment_frame, braced: sole_braced_frame]
    applies: role != "none" and steel_member and required
    otherwise: not a steel member of a system to which the seismic provisions apply
    cases:
      - when: (role in ["brace", "link"] or moment == "none") and braced not in ["none", "several"]
        label: the one kind of braced frame
        formula: braced
      - {when: braced == "none" and moment != "several", label: the one kind of moment frame, formula: moment}
      - incomplete: the building has more than one kind of steel frame; give seismic_frame for each member
    verification: mechanics
    examples:
      - {given: {role: beam, system: SMF}, code: 360-16, expect: SMF}
      - {given: {role: beam, "system[X]": concrete SMF, "system[Y]": IMF}, code: 360-16, expect: IMF}
      - {given: {role: beam, "system[X]": concrete SMF, "system[Y]": SCBF}, code: 360-16, expect: SCBF}
      - {given: {role: brace, "system[X]": SMF, "system[Y]": OCBF}, code: 360-16, expect: OCBF}
      - {given: {role: column, "system[X]": SMF, "system[Y]": OCBF}, code: 360-16, expect: incomplete}
      - {given: {role: column, "system[X]": SMF, "system[Y]": IMF}, code: 360-16, expect: incomplete}
      - {given: {role: brace, "system[X]": SCBF, "system[Y]": OCBF}, code: 360-16, expect: incomplete}
      - {given: {role: column, system: SMF+SCBF}, code: 360-16, expect: incomplete}
      - {given: {role: none, system: SMF}, code: 360-16, expect: not_applicable}
      - {given: {role: beam, system: SMF, SDC: A}, code: 360-16, expect: not_applicable}
      - {given: {role: beam, system: SMF, material_type: concrete}, code: 360-16, expect: not_applicable}
      - {given: {role: link, system: dual SMF with EBF}, code: 360-16, expect: EBF}
      - {given: {role: brace, system: SMF}, code: 360-16, expect: SMF}

  - id: aisc341.checked_role
    title: The part for which the member is checked
    clause: *scope
    defines: {name: checked_role, options: [column, beam, brace, link, none]}
    per: [story, member]
    inputs: [role: seismic_role, steel_member, required: seismic_steel_required]
    formula: role if role != "none" and steel_member and (not usable(required) or required) else "none"
    verification: mechanics
    examples:
      - {given: {role: beam}, code: 360-16, expect: beam}
      - {given: {role: beam, required: yes}, code: 360-16, expect: beam}
      - {given: {role: beam, required: no}, code: 360-16, expect: none}
      - {given: {role: beam, material_type: concrete}, code: 360-16, expect: none}

  - id: aisc341.frame_members
    title: Naming of the members of the seismic system
    clause: *scope
    topic: seismic-steel
    per: [direction]
    inputs: [required: seismic_steel_required, SDC, system, moment: steel_moment_frame, braced: steel_braced_frame, missing: unnamed_frame_members]
    cases:
      - {when: usable(SDC) and SDC == "A", not_applicable: a building in category A needs no seismic detailing}
      - when: system == "steel not specifically detailed" and SDC in ["B", "C"] if known(system) else not required
        not_applicable: a steel system with R = 3 in category B or C needs only AISC 360
      - {when: system == "steel not specifically detailed", incomplete: steel that is not detailed for earthquake is allowed only up to category C}
      - {when: not required or moment == "none" and braced == "none", not_applicable: the seismic system has no steel frame}
      - criterion: missing == "none"
        on_failure: incomplete
        message: >-
          the system needs AISC 341, and no {missing} is named; use --set "seismic_member[member=NAMES]=yes", or a
          seismic_role column in a table of members
    verification: mechanics
    examples:
      - {given: {system: SMF, SDC: A}, expect: not_applicable}
      - {given: {system: R=3, SDC: C}, expect: not_applicable}
      - {given: {R: 3, SDC: C}, expect: not_applicable}
      - {given: {system: concrete SMF}, expect: not_applicable}
      - {given: {"system[X]": SMF, "system[Y]": R=3, SDC: C, missing: none}, expect: [pass, not_applicable]}
      - {given: {"system[X]": SMF, "system[Y]": R=3, SDC: D, missing: none}, expect: [pass, incomplete]}
      - {given: {"system[X]": concrete SMF, "system[Y]": SCBF}, code: 360-16, expect: [not_applicable, incomplete]}
      - {given: {SDC: D}, expect: incomplete}
      - {given: {system: R=3, SDC: B}, expect: not_applicable}

  - id: aisc341.unnamed_frame_members
    title: A kind of member that the system has and that is not named
    clause: *scope
    defines: {name: unnamed_frame_members, type: text}
    per: [direction]
    inputs: [role: checked_role, frame: seismic_frame, moment: steel_moment_frame, braced: steel_braced_frame]
    cases:
      - {when: 'not any(role != "none", over=[story, member])', formula: '"member"'}
      - when: moment != "none" and not any(role == "column" and frame == moment, over=[story, member])
        formula: '"column of the moment frame"'
      - when: moment in ["SMF", "IMF"] and not any(role == "beam" and frame == moment, over=[story, member])
        formula: '"beam of the moment frame"'
      - when: braced != "none" and not any(role == "column" and frame == braced, over=[story, member])
        formula: '"column of the braced frame"'
      - when: braced in ["SCBF", "OCBF", "EBF"] and not any(role == "brace" and frame == braced, over=[story, member])
        formula: '"brace"'
      - when: braced in ["SCBF", "BRBF", "SPSW"] and not any(role == "beam" and frame == braced, over=[story, member])
        formula: '"beam of the braced frame"'
      - {when: 'braced == "EBF" and not any(role == "link", over=[story, member])', formula: '"link"'}
      - formula: '"none"'
    verification: mechanics
    examples:
      - {given: {system: SMF}, code: 360-16, expect: member}
      - {given: {system: SMF}, tables: [[{member: A, seismic_role: beam}, {member: B, seismic_role: none}]], code: 360-16, expect: column of the moment frame}
      - {given: {system: SMF}, tables: [&column [{member: A, seismic_role: column}, {member: B, seismic_role: none}]], code: 360-16, expect: beam of the moment frame}
      - {given: {system: SMF}, tables: [&portal [{member: A, seismic_role: column}, {member: B, seismic_role: beam}]], code: 360-16, expect: none}
      - {given: {system: OCBF}, tables: [[{member: A, seismic_role: brace}]], code: 360-16, expect: column of the braced frame}
      - {given: {system: OMF}, tables: [*column], code: 360-16, expect: none}
      - {given: {system: SMF+SCBF, frame: SMF}, tables: [*portal], code: 360-16, expect: column of the braced frame}
      - {given: {system: OCBF}, tables: [*portal], code: 360-16, expect: brace}
      - {given: {system: OCBF}, tables: [&bay [{member: A, seismic_role: column}, {member: B, seismic_role: brace}]], code: 360-16, expect: none}
      - {given: {system: SCBF}, tables: [*bay], code: 360-16, expect: beam of the braced frame}
      - {given: {system: BRBF}, tables: [*portal], code: 360-16, expect: none}
      - {given: {system: EBF}, tables: [*bay], code: 360-16, expect: link}
      - {given: {system: EBF}, tables: [*bay, [{member: C, seismic_role: link}]], code: 360-16, expect: none}
      - {given: {system: IMF}, tables: [*column], code: 360-16, expect: beam of the moment frame}
      - {given: {system: SCBF}, tables: [*column], code: 360-16, expect: brace}
      - {given: {system: EBF}, tables: [*column], code: 360-16, expect: brace}
      - {given: {system: BRBF}, tables: [*column], code: 360-16, expect: beam of the braced frame}
      - {given: {system: SPSW}, tables: [*column], code: 360-16, expect: beam of the braced frame}

  - id: aisc341.frame_coverage
    title: What else the system needs
    clause: *scope
    topic: seismic-steel
    quiet: yes
    per: [direction]
    inputs: [required: seismic_steel_required, moment: steel_moment_frame, braced: steel_braced_frame]
    applies: usable(required) and required
    cases:
      - when: moment in ["STMF", "composite"] or braced in ["EBF", "BRBF", "SPSW", "composite"]
        criterion: "false"
        on_failure: incomplete
        message: >-
          the parts that yield in this system (links, brace cores, web plates, special truss segments or composite
          members) are not covered, though its steel beams and columns are checked
      - when: braced != "none"
        criterion: "false"
        on_failure: notice
        message: >-
          Not checked: connections, splices, bases, collectors, the share of braces in tension, and the forces that
          yielding braces put on beams.
      - criterion: moment == "none"
        on_failure: notice
        message: "Not checked: connections, panel zones, splices, bases, collectors, and the strength of stability braces."
    verification: mechanics
    examples:
      - {given: {system: EBF}, expect: incomplete}
      - {given: {system: STMF}, expect: incomplete}
      - {given: {system: SCBF}, expect: notice}
      - {given: {system: SMF}, expect: notice}
      - {given: {system: concrete SMF, required: yes}, expect: pass}
      - {given: {system: SMF, SDC: A}, expect: not_applicable}
      - {given: {system: BRBF}, expect: incomplete}
      - {given: {system: SPSW}, expect: incomplete}
      - {given: {system: C-SMF}, expect: incomplete}
      - {given: {system: C-SCBF}, expect: incomplete}

  - id: aisc341.yielding_steel
    title: Yield stress of a member that is meant to yield
    clause: {341-05: "6.1", 341-10 to 341-22: A3.1}
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [role: checked_role, frame: seismic_frame, Fy]
    applies: role == "brace" and frame in ["SCBF", "OCBF"] or role == "link" or role == "beam" and frame in ["SMF", "IMF", "OMF"]
    criterion: Fy <= (380 MPa if frame in ["OMF", "OCBF"] else 345 MPa)
    on_failure: incomplete
    message: steel above 50 ksi, or 55 ksi in an ordinary frame, must be shown by tests or other means to be fit to yield
    verification: unconfirmed
    examples:
      - {given: {role: beam, frame: SMF, Fy: 50 ksi}, expect: pass}
      - {given: {role: link, frame: EBF, Fy: 51 ksi}, expect: incomplete}
      - {given: {role: brace, frame: OCBF, Fy: 55 ksi}, expect: pass}
      - {given: {role: beam, frame: OMF, Fy: 56 ksi}, expect: incomplete}
      - {given: {role: column, frame: SMF, Fy: 65 ksi}, expect: not_applicable}
      - {given: {role: beam, frame: SCBF, Fy: 65 ksi}, expect: not_applicable}
      - given: {Fy: 55 ksi}
        tables: [[{member: A, role: brace, frame: SCBF}, {member: B, role: beam, frame: IMF}, {member: C, role: beam, frame: OMF}]]
        expect: [incomplete, incomplete, pass]
