format: 1

# Ae = Ag and Lcz = Lcy are not on the safe side. These name each member that passes only by one of them.
rules:
  - id: aisc360.assumed_net_area
    title: Rupture, if the net area is less than is assumed
    clause: {360-05 to 360-22: D2(b)}
    basis: criterion
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, P: greatest_tension, Pc: tensile_rupture_strength, Ae, An, U, end_connection, Ag]
    applies: >-
      steel_member and usable(P) and P > 0 kip and not (given(Pc) or given(Ae) or given(An) or given(U) or known(end_connection))
      and usable(Pc) and Ae == Ag and P <= Pc
    criterion: P <= 0.75 * Pc
    on_failure: notice
    message: >-
      Its whole area is taken as effective. It ruptures if holes and shear lag leave less than {Ag * P / Pc}; give Ae.
    note: The Manual's tables of tension members take Ae as 0.75 Ag.
    verification: mechanics
    examples:
      # 0.75 x 65 ksi x 6.16 in^2 = 300.3 kip, and three quarters of that is 225.2 kip.
      - {given: {section: W8X21, Fu: 65 ksi, P: 225.2 kip}, expect: pass}
      - {given: {section: W8X21, Fu: 65 ksi, P: 225.3 kip}, expect: notice}
      - {given: {section: W8X21, Fu: 65 ksi, P: 0.5 kip}, expect: pass}
      - {given: {section: W8X21, Fu: 65 ksi, P: 301 kip}, expect: not_applicable}
      - {given: {section: W8X21, Fu: 65 ksi, P: 280 kip, U: 1}, expect: not_applicable}
      - {given: {section: W8X21, Fu: 65 ksi, P: 280 kip, hole_area: 0.1 in^2}, expect: not_applicable}

  - id: aisc360.greatest_tension
    title: Greatest axial force of the member, tension positive
    clause: {360-05 to 360-22: D2}
    defines: {name: greatest_tension, symbol: P, unit: kip}
    per: [story, member]
    inputs: [P: axial_demand]
    formula: max(P, over=[code_combination, case, station])
    verification: mechanics
    examples:
      - {tables: [[{case: U, P: -90 kip}, {case: V, P: 20 kip}]], expect: 20 kip}

  - id: aisc360.free_twist_length
    title: Length for twisting, if braces about y alone do not stop it
    clause: {360-05 to 360-22: E4}
    defines: {name: free_twist_length, symbol: L_z, unit: ft}
    per: [story, member]
    inputs: [Lcx, L: member_length]
    formula: min(Lcx, L) if known(L) else Lcx
    verification: mechanics
    examples:
      - {given: {Lcx: 30 ft}, expect: 30 ft}
      - {given: {Lcx: 30 ft, L: 15 ft}, expect: 15 ft}

  - id: aisc360.axial_and_flexure_ratio
    title: Greatest ratio of the member in axial force and flexure
    clause: {360-05 to 360-22: H1}
    defines: {name: axial_and_flexure_ratio, symbol: r}
    per: [story, member]
    inputs: [r_P: axial_ratio, r_PM: interaction_ratio]
    formula: max(max(r_P, r_PM), over=[code_combination, case, station])
    verification: mechanics
    examples:
      - {tables: [[{case: U, r_P: 0.1, r_PM: 0.05}, {case: V, r_P: 0.02, r_PM: 0.08}]], expect: 0.10}

  - id: aisc360.braced_about_y_alone
    title: Whether Lcz is assumed shorter than the member may twist over
    clause: {360-05 to 360-22: E4}
    defines: {name: braced_about_y_alone, type: truth}
    per: [story, member]
    inputs: [Lcy, Ky, L_y: braced_length_y, Lcz, L_z: free_twist_length]
    formula: (given(Lcy) or given(Ky) or given(L_y)) and not given(Lcz) and usable(Lcy) and usable(L_z) and Lcy < L_z
    verification: mechanics
    examples:
      - {given: {Lcx: 30 ft, Lcy: 15 ft}, expect: yes}
      - {given: {Lcx: 30 ft, Lcy: 15 ft, Lcz: 15 ft}, expect: no}
      - {given: {member_length: 15 ft, Kx: 2, Ky: 1}, expect: no}
      - {given: {member_length: 30 ft, Ky: 0.5}, expect: yes}
      - {given: {member_length: 30 ft, L_y: 15 ft}, expect: yes}

  - id: aisc360.assumed_twist_length
    title: Compression, if the braces about y do not stop twist
    clause: {360-05 to 360-22: E4}
    basis: criterion
    topic: members
    quiet: yes
    per: [story, member]
    inputs:
      - steel_member
      - braced: braced_about_y_alone
      - L_z: free_twist_length
      - r: axial_and_flexure_ratio
      - r_z: axial_and_flexure_ratio(Lcz=free_twist_length)
    applies: >-
      any(usable(braced) and braced, over=[story, member]) and usable(braced) and braced and steel_member
      and usable(r) and usable(r_z) and r <= 1
    criterion: r_z <= 1
    on_failure: notice
    message: It passes only if its braces about y also stop twist. Over {L_z} its ratio is {r_z}; give Lcz.
    verification: mechanics
    examples:
      # Fez is 59.374 ksi at 30 ft, so Fcr is 35.148 ksi and the strength 838.3 kip. Flexural buckling gives 927.5 kip.
      - {given: {section: W14X90, Fy: 50 ksi, Lcx: 30 ft, Lcy: 15 ft, Pr: -838 kip}, expect: pass, ratio: 0.9997}
      - {given: {section: W14X90, Fy: 50 ksi, Lcx: 30 ft, Lcy: 15 ft, Pr: -927 kip}, expect: notice, ratio: 1.106}
      - {given: {section: W14X90, Fy: 50 ksi, Lcx: 30 ft, Lcy: 15 ft, Pr: -928 kip}, expect: not_applicable}
      - given: {section: W14X90, Fy: 50 ksi, Lcx: 30 ft, Pr: -850 kip}
        tables: [[{member: A, Lcy: 15 ft}, {member: B, Lcy: 30 ft}]]
        expect: [notice, not_applicable]
