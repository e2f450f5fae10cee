format: 1

# Statements about a member of the seismic system that contradict the rest, and would spare it a check or ease one.
rules:
  - id: aisc341.stated_role
    title: The stated role against the kind of member
    clause: &scope {341-05: "1", 341-10 to 341-22: A1}
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [role: checked_role, kind: member_kind]
    applies: usable(role) and role != "none" and known(kind)
    criterion: matches(role, kind) or role == "link" and kind == "beam"
    on_failure: notice
    message: This {kind} is checked as a {role}, as you state. The limits for a {kind} are not applied.
    verification: mechanics
    examples:
      - tables: [[{member: A, role: column, kind: column}, {member: B, role: beam, kind: column}, {member: C, role: link, kind: beam},
                  {member: D, role: link, kind: brace}, {member: E, role: none, kind: beam}]]
        expect: [pass, notice, pass, notice, not_applicable]

  - id: aisc341.stated_frame
    title: The stated frame against the system
    clause: *scope
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [role: checked_role, frame: seismic_frame, moment: steel_moment_frame, braced: steel_braced_frame]
    applies: given(frame) and role != "none" and all(usable(moment) and usable(braced), over=direction)
    criterion: any(matches(frame, moment) or matches(frame, braced), over=direction)
    on_failure: notice
    message: The system has no {frame}. The member is checked as part of one, as you state, and not for the system's frame.
    verification: mechanics
    examples:
      - given: {role: beam, "system[X]": SMF, "system[Y]": SCBF}
        tables: [[{member: A, frame: SMF}, {member: B, frame: SCBF}, {member: C, frame: OMF}]]
        expect: [pass, pass, notice]
      - {given: {role: beam, frame: OMF, "system[X]": SMF}, expect: not_applicable}

  - id: aisc341.named_without_frame
    title: Members named for a system that has no steel frame
    clause: *scope
    topic: seismic-steel
    quiet: yes
    inputs: [role: seismic_role, steel_member, required: seismic_steel_required, system, SDC]
    applies: >-
      usable(required) and not required and not (usable(SDC) and SDC == "A")
      and all(known(system) and system != "steel not specifically detailed", over=direction)
    criterion: not any(usable(role) and role != "none" and steel_member, over=[story, member])
    on_failure: notice
    message: Steel members are named as seismic, and are not checked, since the system has no steel frame. Check the system.
    verification: mechanics
    examples:
      - {given: {system: concrete SMF, SDC: D, steel_member: yes}, tables: [[{member: A, role: beam}, {member: B, role: none}]], expect: notice}
      - {given: {system: concrete SMF, role: beam, steel_member: no}, expect: pass}
      - {given: {system: concrete SMF, SDC: A, role: beam}, expect: not_applicable}
      - {given: {"system[X]": concrete SMF, "system[Y]": R=3, SDC: C, role: beam}, expect: not_applicable}
      - {given: {system: SMF, SDC: D, role: beam}, expect: not_applicable}
      - {given: {system: concrete SMF, role: none, steel_member: yes}, expect: pass}

  - id: aisc341.stated_strengths
    title: The stated strengths against the grade
    clause: &material {341-05: "6.2", 341-10 to 341-22: A3.2}
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [role: checked_role, Fy, Fu, grade_Fy, grade_Fu]
    applies: (given(Fy) or given(Fu)) and role != "none" and usable(grade_Fy)
    criterion: Fy >= 0.98 * grade_Fy and Fu >= 0.98 * grade_Fu and (role != "column" or Fy <= 1.1 * grade_Fy)
    on_failure: incomplete
    message: >-
      Fy and Fu are stated as {Fy} and {Fu}, but its grade has {grade_Fy} and {grade_Fu}; a low strength is not on the
      safe side here, so make them agree
    note: A weaker steel is allowed thinner plates, and puts less on the columns. Newer round A500 is up to a tenth stronger.
    verification: mechanics
    examples:
      - given: {steel_grade: A992, section: W14X90}
        tables:
          - - {member: A, role: beam, Fy: 49 ksi, Fu: 63.7 ksi}
            - {member: B, role: beam, Fy: 48.9 ksi}
            - {member: C, role: beam, Fu: 63.6 ksi}
            - {member: D, role: column, Fy: 55 ksi}
            - {member: E, role: column, Fy: 55.1 ksi}
            - {member: F, role: beam, Fy: 56 ksi}
            - {member: G, role: none, Fy: 36 ksi}
        code: 360-16
        expect: [pass, incomplete, incomplete, pass, incomplete, pass, not_applicable]

  - id: aisc341.stated_Ry
    title: The stated Ry and Rt against the grade's
    clause: *material
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [role: checked_role, Ry, Rt, Ry_code: by_rule(Ry), Rt_code: by_rule(Rt)]
    applies: (given(Ry) or given(Rt)) and role != "none" and usable(Ry_code)
    criterion: Ry >= Ry_code and Rt <= Rt_code
    on_failure: notice
    message: Its grade has an Ry of {Ry_code} and an Rt of {Rt_code}. The easier {Ry} and {Rt} are used, and need tests of the steel.
    verification: mechanics
    examples:
      - given: {role: brace, identified_grade: A36, built_up: no}
        tables: [[{member: A, Ry: 1.5, Rt: 1.2}, {member: B, Ry: 1.1}, {member: C, Rt: 1.3}, {member: D}]]
        expect: [pass, notice, notice, not_applicable]

  - id: aisc341.column_steel
    title: Yield stress of a column
    clause: {341-05: "6.1", 341-10 to 341-22: A3.1}
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [role: checked_role, Fy]
    applies: role == "column" and usable(Fy)
    criterion: Fy <= 485 MPa
    on_failure: incomplete
    message: no steel that AISC 341 lists for columns is above 70 ksi; check Fy, or show by tests that it is fit
    verification: unconfirmed
    examples:
      - {given: {role: column, Fy: 70 ksi}, expect: pass}
      - {given: {role: column, Fy: 71 ksi}, expect: incomplete}
      - {given: {role: beam, Fy: 71 ksi}, expect: not_applicable}
