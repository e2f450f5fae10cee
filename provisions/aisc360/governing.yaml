format: 1

# What governs each member, and how that compares with the analysis program's own design.
rules:
  - id: aisc360.strength_ratio
    title: Greatest ratio of a row
    clause: {360-05 to 360-22: B3}
    defines: {name: strength_ratio, symbol: r}
    per: [story, member, code_combination, case, station]
    inputs:
      - r_PM: interaction_ratio
      - r_P: axial_ratio
      - r_V: shear_ratio
      - r_T: torsion_ratio
      - r_PMVT: torsion_interaction_ratio
    formula: max(r_PM, r_P, r_V, r_T, r_PMVT)
    verification: mechanics
    examples:
      - {given: {r_PM: 0.5, r_P: 0.1, r_V: 0.1, r_T: 0.1}, expect: 0.50}
      - {given: {r_PM: 0.05, r_P: 0.1, r_V: 0, r_T: 0}, expect: 0.10}
      - {given: {r_PM: 0.5, r_P: 0.1, r_V: 0.6, r_T: 0.1}, expect: 0.60}
      - {given: {r_PM: 0, r_P: 0, r_V: 0, r_T: 0.5}, expect: 0.50}
      - {given: {r_PM: 0.5, r_P: 0.1, r_V: 0.1, r_T: 0.3, r_PMVT: 0.7}, expect: 0.70}

  - id: aisc360.signed_limit_state
    title: Limit state in flexure about x, for the sign of the moment
    clause: {360-05 to 360-22: F1}
    defines: {name: signed_limit_state, type: text}
    per: [story, member, code_combination, case, station]
    inputs:
      - Mc: signed_flexural_strength
      - M_pos: major_flexural_strength
      - state: flexure_limit_state
      - reversed: flexure_limit_state(compression_face=opposite_face)
    formula: state if Mc == M_pos else reversed
    verification: mechanics
    examples:
      - {given: {section: WT5X6, Fy: 50 ksi, Lb: 0 ft, Mrx: 1 kip-ft}, expect: flexural yielding}
      - given: {section: WT5X6, Fy: 50 ksi, Lb: 0 ft, Mrx: -1 kip-ft}
        expect: local buckling in flexure
        code: 360-10 to 360-22

  - id: aisc360.row_limit_state
    title: Limit state of a row
    clause: {360-05 to 360-22: B3}
    defines: {name: row_limit_state, type: text}
    per: [story, member, code_combination, case, station]
    inputs:
      - r: strength_ratio
      - r_PM: interaction_ratio
      - r_P: axial_ratio
      - r_Mx: major_flexure_ratio
      - r_My: minor_flexure_ratio
      - r_V: shear_ratio
      - r_T: torsion_ratio
      - P: axial_demand
      - Pt: tensile_strength
      - Py: tensile_yield_strength
      - in_compression: compression_limit_state
      - in_flexure: signed_limit_state
    cases:
      - {when: r == 0, formula: '"no force"'}
      - {when: r == r_P and P < 0 kip, formula: in_compression}
      - {when: r == r_P, formula: '"tensile yielding" if Pt == Py else "tensile rupture"'}
      - {when: r == r_Mx, formula: in_flexure}
      - {when: r == r_My, formula: '"flexure about y"'}
      - {when: r == r_V, formula: '"shear"'}
      - {when: r == r_T, formula: '"torsion"'}
      - {when: r == r_PM and P == 0 kip, formula: '"flexure about both axes"'}
      - {when: r == r_PM, formula: '"compression and flexure" if P < 0 kip else "tension and flexure"'}
      - formula: '"torsion with other forces"'
    verification: mechanics
    examples:
      - {given: {section: W14X90, Pr: 0 kip}, expect: no force}
      - {given: {section: W14X90, Fy: 50 ksi, member_length: 14 ft, Pr: -50 kip}, expect: flexural buckling about y}
      - {given: {section: W14X90, Fy: 50 ksi, Fu: 65 ksi, Pr: 50 kip}, expect: tensile yielding}
      - {given: {section: W14X90, Fy: 50 ksi, Fu: 65 ksi, U: 0.8, Pr: 50 kip}, expect: tensile rupture}
      - {given: {section: W18X50, Fy: 50 ksi, Lb: 14 ft, Mrx: 50 kip-ft}, expect: lateral-torsional buckling}
      - {given: {section: WT5X6, Fy: 50 ksi, Lb: 30 ft, Mrx: -1 kip-ft}, expect: lateral-torsional buckling}
      - {given: {section: W18X50, Fy: 50 ksi, Mry: 5 kip-ft}, expect: flexure about y}
      - {given: {section: W18X50, Fy: 50 ksi, Vrx: 5 kip}, expect: shear}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi, Tr: 5 kip-ft}, expect: torsion}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi, Mrx: 5 kip-ft, Mry: 5 kip-ft}, expect: flexure about both axes}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi, Mrx: 50 kip-ft, Pr: 50 kip}, expect: tension and flexure}
      - given: {section: HSS8X8X1/2, Fy: 50 ksi, Mrx: 50 kip-ft, Pr: -50 kip, member_length: 9 ft}
        expect: compression and flexure
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi, Mrx: 90 kip-ft, Tr: 40 kip-ft}, expect: torsion with other forces}
      - {given: {section: W14X90, Fy: 50 ksi, Fu: 65 ksi, Pr: 0.5 kip}, expect: tensile yielding}
      - {given: {section: HSS8X8X1/2, Fy: 50 ksi, Mrx: 50 kip-ft, Pr: 0.5 kip}, expect: tension and flexure}

  - id: aisc360.member_ratio
    title: Greatest ratio of the member
    clause: {360-05 to 360-22: B3}
    defines: {name: member_ratio, symbol: r_max}
    per: [story, member]
    inputs: [steel_member, r: strength_ratio]
    applies: steel_member
    otherwise: not a steel member
    formula: max(r, over=[code_combination, case, station])
    verification: mechanics
    examples:
      - tables: &two_rows [[{member: A, case: U, r: 0.5, row_limit_state: shear}, {member: A, case: V, r: 0.7, row_limit_state: torsion}]]
        expect: 0.7

  - id: aisc360.governing_limit_state
    title: Governing limit state
    clause: {360-05 to 360-22: B3}
    defines: {name: governing_limit_state, type: text}
    per: [story, member]
    inputs: [steel_member, r_max: member_ratio, r: strength_ratio, state: row_limit_state]
    applies: steel_member and usable(r_max) and any(usable(state) and r == r_max, over=[code_combination, case, station])
    otherwise: not a steel member whose every ratio is known
    formula: at_max(state, r, over=[code_combination, case, station])
    verification: mechanics
    examples:
      - {tables: *two_rows, expect: torsion}
      - {given: {Pr: -1 kip}, expect: not_applicable}
      - {given: {r: 0.5, row_limit_state: shear}, expect: shear}
      - {given: {r: 0.5}, expect: not_applicable}

  - id: aisc360.program_ratio
    title: Ratio against the program's own
    clause: {360-05 to 360-22: B3}
    basis: criterion
    topic: members
    per: [story, member]
    inputs: [steel_member, theirs: program_ratio, ours: comparable_ratio, program_section, section]
    applies: known(theirs) and steel_member and usable(ours)
    otherwise: the export has no ratio for it
    cases:
      - when: known(program_section) and known(section) and program_section != section
        label: of another section
        criterion: "false"
        on_failure: notice
        message: The program's {theirs} is for {program_section}. Sidesway finds {ours} for {section}.
      - when: ours > theirs
        criterion: ours <= 1.05 * theirs
        on_failure: notice
        message: &differs Sidesway finds {ours} and the program {theirs}. Compare their lengths, Cb and combinations.
      - {criterion: ours >= 0.95 * theirs, on_failure: notice, message: *differs}
    verification: mechanics
    examples:
      - {given: {theirs: 0.8, ours: 0.84}, expect: pass}
      - {given: {theirs: 0.8, ours: 0.841}, expect: notice}
      - {given: {theirs: 0.8, ours: 0.76}, expect: pass}
      - {given: {theirs: 0.8, ours: 0.759}, expect: notice}
      - {given: {theirs: 0.8, ours: 0.8, section: W14X90, program_section: W14X99}, expect: notice}
      - {given: {ours: 0.8}, expect: not_applicable}

  - id: aisc360.comparable_ratio
    title: Greatest interaction ratio of the member
    clause: {360-05 to 360-22: H1}
    defines: {name: comparable_ratio, symbol: r_PM}
    per: [story, member]
    inputs: [r_PM: interaction_ratio, r_PMVT: torsion_interaction_ratio]
    formula: max(max(r_PM, r_PMVT), over=[code_combination, case, station])
    note: This is what ETABS and SAP2000 print as a member's ratio; they list shear apart.
    verification: mechanics
    examples:
      - {tables: [[{case: U, r_PM: 0.5, r_PMVT: 0.6}, {case: V, r_PM: 0.55, r_PMVT: 0.1}]], expect: 0.60}
