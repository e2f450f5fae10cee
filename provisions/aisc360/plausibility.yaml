format: 1

# Stated values that cannot be right, or that contradict each other, and would ease a check. The ranges are Sidesway's own.
rules:
  - id: aisc360.plausible_steel
    title: Likelihood of the steel's strengths
    clause: {360-05 to 360-22: A3.1}
    basis: criterion
    topic: &steel [members, seismic-steel]
    quiet: yes
    per: [story, member]
    inputs: [steel_member, Fy, Fu]
    applies: given(Fy) or given(Fu)
    on_failure: incomplete
    cases:
      - {when: not steel_member or not usable(Fy), not_applicable: not a steel member with a yield stress}
      - when: Fy < 20 ksi or Fy > 130 ksi
        criterion: "false"
        message: no structural steel has an Fy of {Fy}; check it and its unit
      - criterion: not usable(Fu) or Fu >= Fy and Fu <= 170 ksi
        message: no structural steel has an Fy of {Fy} and an Fu of {Fu}; check them and their unit
    verification: mechanics
    examples:
      - tables: [[{member: A, Fy: 20 ksi}, {member: B, Fy: 19.9 ksi}, {member: C, Fy: 130 ksi}, {member: D, Fy: 131 ksi}]]
        expect: [pass, incomplete, pass, incomplete]
      - given: {Fy: 65 ksi}
        tables: [[{member: A, Fu: 65 ksi}, {member: B, Fu: 50 ksi}, {member: C, Fu: 170 ksi}, {member: D, Fu: 171 ksi}]]
        expect: [pass, incomplete, pass, incomplete]
      - {given: {Fy: 50 psi, material_type: concrete}, expect: not_applicable}
      - {given: {steel_grade: A992, section: W14X90, Fu: 36 ksi}, expect: incomplete}

  - id: aisc360.steel_shape_of_concrete
    title: Material of a member with a steel shape
    clause: {360-05 to 360-22: A1}
    topic: *steel
    quiet: yes
    per: [story, member]
    inputs: [steel_member, material_type, design_procedure, section, as_named: named_as_listed]
    applies: >-
      not steel_member and not given(steel_member)
      and (known(material_type) and material_type == "concrete" or known(design_procedure) and design_procedure == "concrete")
    criterion: not usable(as_named) or not as_named or matches(section, "C*")
    on_failure: notice
    message: This {section} is of concrete in the model, so it is not checked. If it is steel, set steel_member to yes.
    note: A concrete column is often named like a channel, as C12X30 is.
    verification: mechanics
    examples:
      - {given: {section: W14X90, material_type: concrete}, expect: notice}
      - {given: {section: W14X90, design_procedure: concrete}, expect: notice}
      - {given: {section: C12X30, material_type: concrete}, expect: pass}
      - {given: {section: B300X600, material_type: concrete}, expect: pass}
      - {given: {section: W14X90, material_type: aluminum}, expect: not_applicable}
      - {given: {section: W14X90, material_type: concrete, steel_member: no}, expect: not_applicable}

  - id: aisc360.stated_properties
    title: Stated properties against those of the section
    clause: {360-05 to 360-22: A3.1}
    topic: *steel
    quiet: yes
    per: [story, member]
    inputs:
      [Ag, Ix, Iy, Sx, Zx, Zy, rx, ry, Ag0: by_rule(Ag), Ix0: by_rule(Ix), Iy0: by_rule(Iy), Sx0: by_rule(Sx),
       Zx0: by_rule(Zx), Zy0: by_rule(Zy), rx0: by_rule(rx), ry0: by_rule(ry)]
    applies: (given(Ag) or given(Ix) or given(Iy) or given(Sx) or given(Zx) or given(Zy) or given(rx) or given(ry)) and usable(Ag0)
    criterion: max(Ag / Ag0, Ix / Ix0, Iy / Iy0, Sx / Sx0, Zx / Zx0, Zy / Zy0, rx / rx0, ry / ry0) <= 1.05
    on_failure: notice
    message: A property that you give is larger than the section's own, and is used. Check it, its axis and its unit.
    verification: mechanics
    examples:
      - {given: {section: W14X90, Ag: 27.825 in^2}, expect: pass, ratio: 1}
      - {given: {section: W14X90, Zx: 2573 in^3}, expect: notice, ratio: 15.608}   # Its Zx in cm^3
      - {given: {section: W14X90, ry: 6.14 in}, expect: notice, ratio: 1.580}   # Its rx
      - {given: {section: W14X90}, expect: not_applicable}
      - {given: {Ag: 10 in^2}, expect: not_applicable}

  - id: aisc360.length_against_stations
    title: Length of the member against its stations
    clause: {360-05 to 360-22: E2}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, L: member_length, L_s: station_span, Lcx, Lcy, Lb]
    applies: usable(L) and steel_member and not (given(Lcx) and given(Lcy) and given(Lb)) and usable(L_s)
    criterion: L_s <= 1.02 * L
    on_failure: incomplete
    message: >-
      its member_length is {L}, and its forces run over {L_s}; correct it, or give the lengths between braces as Lcx, Lcy
      and Lb
    verification: mechanics
    examples:
      - {given: {L: 10 ft, L_s: 10.2 ft}, expect: pass}
      - {given: {L: 10 ft, L_s: 10.3 ft, Lcx: 10 ft, Lcy: 10 ft}, expect: incomplete}
      - {given: {L: 10 ft, L_s: 14 ft, Lcx: 10 ft, Lcy: 10 ft, Lb: 10 ft}, expect: not_applicable}
      - {given: {L: 10 ft}, expect: not_applicable}

  - id: aisc360.stated_short
    title: Whether a stated length may be feet written as inches
    clause: {360-05 to 360-22: E2}
    defines: {name: stated_short, type: truth}
    per: [story, member]
    inputs: [L: member_length]
    formula: usable(given(L)) and given(L) and L > 0 ft and L <= 30 in
    verification: mechanics
    examples:
      - {tables: [[{member: A, L: 0.5 in}, {member: B, L: 30 in}, {member: C, L: 31 in}]], expect: [yes, yes, no]}
      - {expect: no}

  - id: aisc360.plausible_lengths
    title: Likelihood of the stated lengths
    clause: {360-05 to 360-22: E2}
    basis: criterion
    topic: *steel
    quiet: yes
    per: [story, member]
    worst_of: [story, member]
    inputs:
      - steel_member
      - analysis: forces_from_analysis
      - short: stated_short
      - short_x: stated_short(member_length=Lcx)
      - short_y: stated_short(member_length=Lcy)
      - short_b: stated_short(member_length=Lb)
      - short_bx: stated_short(member_length=braced_length_x)
      - short_by: stated_short(member_length=braced_length_y)
    applies: steel_member
    criterion: not (short_x or short_y or short_b or short_bx or short_by or short and not analysis)
    on_failure: notice
    message: A length that you give for it is 30 in or less. Check its unit.
    note: Zero is not questioned, nor is a short member of a model.
    verification: mechanics
    examples:
      - {given: {member_length: 14 ft, Lb: 0 ft}, expect: pass}
      - {given: {member_length: 14 in}, expect: notice}
      - {given: {member_length: 14 in, analysis: yes}, expect: pass}
      - {given: {member_length: 14 ft, Lcy: 14 in}, expect: notice}

  - id: aisc360.sign_of_axial_force
    title: Sign of the axial force that is given
    clause: {360-05 to 360-22: B3}
    basis: criterion
    topic: members
    quiet: yes
    per: [story, member]
    worst_of: [story, member]
    inputs: [steel_member, analysis: forces_from_analysis, kind: member_kind, Pr, Lcy]
    applies: not analysis and steel_member and any(usable(Pr) and Pr > 0 kip, over=[code_combination, case, station])
    on_failure: notice
    message: Its Pr is never negative, so it is checked in tension only. Compression is negative.
    cases:
      - when: known(kind) and kind == "column"
        label: a column
        criterion: any(usable(Pr) and Pr < 0 kip, over=[code_combination, case, station])
      - criterion: not given(Lcy) or any(usable(Pr) and Pr < 0 kip, over=[story, member, code_combination, case, station])
    note: A length for buckling, where no member is in compression, hints that compression was typed as positive.
    verification: mechanics
    examples:
      - {given: {Pr: 0.5 kip, kind: column}, expect: notice}
      - {given: {kind: column}, tables: [[{case: U, Pr: 9 kip}, {case: V, Pr: -9 kip}]], expect: pass}
      - {given: {Pr: 0.5 kip, Lcy: 14 ft}, expect: notice}
      - {given: {Pr: 500 kip, member_length: 14 ft}, expect: pass}
      - {given: {Lcy: 14 ft}, tables: [[{member: A, Pr: 9 kip}, {member: B, Pr: -9 kip}]], expect: pass}
      - {given: {Pr: -500 kip, kind: column}, expect: not_applicable}
