format: 1

# Strong column and weak beam, at the top of each column of a special moment frame. Moments are at strength level.
rules:
  - id: aisc341.column_moment
    title: Flexural strength of the column, reduced for axial force
    clause: &ratio {341-05: "9.6", 341-10 to 341-22: E3.4a}
    defines: {name: column_plastic_moment, symbol: M_pc, unit: kip-ft, at_least: 0}
    per: [story, member]
    inputs: [Zx, Fy, alpha_s: seismic_level_factor, P: seismic_compression, Ag]
    formula: Zx * max(0 ksi, Fy - alpha_s * P / Ag)
    assume: a moment frame bends its columns about x, and their moments are not projected to the beam's axis
    verification: &code {status: two sources, source: open-source implementations of 341-05 and 341-22, unconfirmed: [341-10, 341-16]}
    examples:
      - {given: {Zx: 300 in^3, Fy: 50 ksi, P: 400 kip, Ag: 50 in^2, method: ASD}, expect: 11400 kip-in}
      - {given: {Zx: 300 in^3, Fy: 50 ksi, P: 2000 kip, Ag: 50 in^2, method: ASD}, expect: 0 kip-in}

  - id: aisc341.upper_column_moment
    title: Flexural strength of the column above the joint
    clause: *ratio
    defines: {name: upper_column_moment, symbol: M_pc2, unit: kip-ft, at_least: 0, usual: [0 kip-ft, 25000 kip-ft], ask: yes}
    per: [story, member]
    inputs: [role: checked_role, M_pc: column_plastic_moment]
    cases:
      - when: known(above(role, "none")) and above(role, "none") == "column"
        formula: above(M_pc)
        assume: the column above a joint is the member of the same name one story up
      - label: no column above
        formula: 0 kip-ft
        assume: a column with none of its name in the story above ends there; give upper_column_moment if it does not
    verification: mechanics
    examples:
      - tables:
          - - {story: L1, member: C1, role: column, M_pc: 900 kip-ft}
            - {story: L1, member: C2, role: column, M_pc: 900 kip-ft}
            - {story: L1, member: C3, role: column, M_pc: 900 kip-ft}
            - {story: L2, member: C1, role: column, M_pc: 700 kip-ft}
            - {story: L2, member: C2, role: none, M_pc: 700 kip-ft}
        expect: [700 kip-ft, 0 kip-ft, 0 kip-ft, 0 kip-ft, 0 kip-ft]

  - id: aisc341.joint_beam_moment
    title: Probable moment of a beam that a column names
    clause: *ratio
    defines: {name: joint_beam_moment, symbol: M_pr, unit: kip-ft}
    per: [story, member]
    inputs: [role: checked_role, M_pr: probable_moment]
    cases:
      - {when: role == "beam", formula: M_pr}
      - incomplete: left_beam or right_beam names a member that is not a beam of the seismic system
    verification: mechanics
    examples:
      - {given: {role: beam, M_pr: 5 kip-ft}, expect: 5 kip-ft}
      - {given: {role: none}, expect: incomplete}

  - id: aisc341.left_beam_moment
    title: Moment of the left beam at the column's axis, without gravity load
    clause: *ratio
    defines: {name: left_beam_moment, symbol: M_left, unit: kip-ft, at_least: 0}
    per: [story, member]
    inputs: [beam: left_beam, M_pr: joint_beam_moment, Sh: hinge_offset, L: member_length, dc: section_depth]
    cases: &sway
      - {when: 'matches(beam, "none")', label: no beam, formula: 0 kip-ft}
      - when: pick(L, member=beam) <= dc + 2 * pick(Sh, member=beam)
        incomplete: the beam's two hinges meet; check its member_length and hinge_offset
      - formula: pick(M_pr, member=beam) * pick(L, member=beam) / (pick(L, member=beam) - dc - 2 * pick(Sh, member=beam))
        assume: a beam spans its member_length between two columns of this depth, with a hinge at each end
    note: &shear This is Mpr plus the hinges' shear, 2 Mpr / Lh, times the distance from the hinge to the column's axis.
    verification: mechanics
    examples: &sway_examples
      - given: {M_pr: 1000 kip-ft, dc: 16 in}
        tables: &joint
          - - {member: B, beam: none, member_length: 300 in, Sh: 17 in, hinge_gravity_shear: 24 kip}
            - {member: C, beam: B, member_length: 150 in, Sh: 0 in, hinge_gravity_shear: 0 kip}
        expect: [0 kip-ft, 1200.0 kip-ft]   # 1000 + (2 x 1000 / 250) x 25
      - {given: {M_pr: 1000 kip-ft, dc: 265 in}, tables: *joint, expect: [0 kip-ft, 300000.0 kip-ft]}
      - {given: {M_pr: 1000 kip-ft, dc: 267 in}, tables: *joint, expect: [0 kip-ft, incomplete]}

  - id: aisc341.left_gravity_moment
    title: Moment at the column's axis from gravity shear at the left hinge
    clause: *ratio
    defines: {name: left_gravity_moment, symbol: M_gleft, unit: kip-ft, at_least: 0}
    per: [story, member]
    inputs: [beam: left_beam, Vg: hinge_gravity_shear, Sh: hinge_offset, dc: section_depth]
    cases: &gravity
      - {when: 'matches(beam, "none")', label: no beam, formula: 0 kip-ft}
      - formula: pick(Vg, member=beam) * (pick(Sh, member=beam) + dc / 2)
    verification: mechanics
    examples: &gravity_examples
      - {given: {dc: 16 in}, tables: *joint, expect: [0 kip-ft, 50.00 kip-ft]}

  - id: aisc341.right_beam_moment
    title: Moment of the right beam at the column's axis, without gravity load
    clause: *ratio
    defines: {name: right_beam_moment, symbol: M_right, unit: kip-ft, at_least: 0}
    per: [story, member]
    inputs: [beam: right_beam, M_pr: joint_beam_moment, Sh: hinge_offset, L: member_length, dc: section_depth]
    cases: *sway
    note: *shear
    verification: mechanics
    examples: *sway_examples

  - id: aisc341.right_gravity_moment
    title: Moment at the column's axis from gravity shear at the right hinge
    clause: *ratio
    defines: {name: right_gravity_moment, symbol: M_gright, unit: kip-ft, at_least: 0}
    per: [story, member]
    inputs: [beam: right_beam, Vg: hinge_gravity_shear, Sh: hinge_offset, dc: section_depth]
    cases: *gravity
    verification: mechanics
    examples: *gravity_examples

  - id: aisc341.strong_column
    title: Strong column and weak beam
    clause: {341-05: Eq. 9-3, 341-10 to 341-22: Eq. E3-1}
    topic: seismic-steel
    per: [story, member]
    inputs:
      - role: checked_role
      - frame: seismic_frame
      - exemption: strong_column_exemption
      - alpha_s: seismic_level_factor
      - P_r: design_compression
      - Fy
      - Ag
      - M_pc: column_plastic_moment
      - M_pc2: upper_column_moment
      - M_l: left_beam_moment
      - M_r: right_beam_moment
      - M_gl: left_gravity_moment
      - M_gr: right_gravity_moment
    applies: role == "column" and frame == "SMF"
    otherwise: not a column of a special moment frame
    cases:
      - when: known(exemption) and exemption == "stronger story"
        not_applicable: you state that its story is, for its demand, half as strong again in shear as the one above
      - when: known(exemption) and exemption == "top story" and usable(M_pc2) and M_pc2 > 0 kip-ft
        incomplete: its exemption is for the top story, and a column stands on it; correct strong_column_exemption
      - when: known(exemption) and alpha_s * P_r < 0.3 * Fy * Ag
        not_applicable: it is lightly loaded, and you state that it is in the top story or takes a small share of the shear
      - {when: M_l + M_r == 0 kip-ft, not_applicable: no beam is moment-connected at its top}
      - criterion: M_l + M_r + alpha_s * abs(M_gl - M_gr) < M_pc + M_pc2
        message: >-
          The column gives {M_pc}, and the one above {M_pc2}. It needs stronger columns or weaker beams, unless
          strong_column_exemption applies.
    note: Gravity shear adds to one beam's moment and takes from the other's. The worse direction of sway is used.
    verification: *code
    examples:
      - given: {role: column, frame: SMF, M_pc: 1300 kip-ft, M_pc2: 1000 kip-ft, M_l: 1200 kip-ft, M_r: 1000 kip-ft, M_gl: 30 kip-ft, M_gr: 50 kip-ft, method: ASD}
        expect: pass
        ratio: 0.96957
      - {given: {role: column, frame: SMF, M_pc: 90 kip-ft, M_pc2: 0 kip-ft, M_l: 80 kip-ft, M_r: 0 kip-ft, M_gl: 10 kip-ft, M_gr: 0 kip-ft}, expect: fail, ratio: 1}
      - {given: {role: column, frame: SMF, M_l: 80 kip-ft, M_r: 80 kip-ft}, expect: incomplete}
      - {given: {role: column, frame: SMF, left_beam: none, right_beam: None}, expect: not_applicable}
      - {given: {role: column, frame: SMF, exemption: stronger story}, expect: not_applicable}
      - {given: {role: column, frame: SMF, exemption: top story, method: ASD, P_r: 199 kip, Fy: 50 ksi, Ag: 20 in^2}, expect: not_applicable}
      - {given: {role: column, frame: SMF, exemption: top story, method: ASD, P_r: 200 kip, Fy: 50 ksi, Ag: 20 in^2}, expect: incomplete}
      - {given: {role: column, frame: IMF}, expect: not_applicable}
      - {given: {role: column, frame: SMF, exemption: top story, M_pc2: 0.05 kip-ft, P_r: 9 kip, Fy: 50 ksi, Ag: 20 in^2}, expect: incomplete}
      - given: {role: column, frame: SMF, exemption: small share of shear, M_pc2: 900 kip-ft, P_r: 9 kip, Fy: 50 ksi, Ag: 20 in^2}
        expect: not_applicable
