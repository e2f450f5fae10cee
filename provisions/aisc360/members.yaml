format: 1

# The checks. Each lists a member once, at its governing combination and station.
rules:
  - id: aisc360.has_steel_forces
    title: There are forces on steel members
    clause: {360-05 to 360-22: B3}
    defines:
      name: has_steel_forces
      type: truth
      supply: Export the Element Forces tables, or list the members with their section, Pr and Mrx in the project file.
    results_for: [members]
    inputs: [steel_member, analysis: forces_from_analysis, member_results, has_design_forces]
    cases:
      - when: analysis
        formula: any(steel_member and any(member_results, over=[case, station]), over=[story, member])
      - formula: any(has_design_forces, over=[story, member, code_combination, case, station])
    verification: mechanics
    examples:
      - {tables: [[{member: A, axial_force: 1 kip}]], expect: yes}
      - {tables: [[{member: A, axial_force: 1 kip, material_type: concrete}]], expect: no}
      - {given: {Pr: 1 kip}, expect: yes}
      - {given: {section: W14X90}, expect: no}
      - {tables: [[{member: A, axial_force: 1 kip, material_type: concrete}, {member: B, axial_force: 1 kip}]], expect: yes}
      - {tables: [[{member: A, Pr: 1 kip}, {member: B, section: W14X90}]], expect: yes}
      - {given: {analysis: yes}, tables: [[{member: A, case: U, member_results: yes}, {member: A, case: V, member_results: no}]], expect: yes}

  - id: aisc360.member_forces
    title: Design forces of the member
    clause: {360-05 to 360-22: B3}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, section, has_design_forces]
    applies: steel_member and known(section)
    criterion: any(has_design_forces, over=[code_combination, case, station])
    on_failure: incomplete
    message: no design force is given for it; give Pr, Mrx and the like, or export its forces
    verification: mechanics
    examples:
      - tables: [[{member: A, section: W14X90, Pr: 1 kip}, {member: B, section: W14X90}]]
        expect: [pass, incomplete]
      - {given: {section: C300X600, material_type: concrete}, expect: not_applicable}
      - {given: {section: W14X90}, tables: [[{case: U, Pr: 1 kip}, {case: V, Pr: ""}]], expect: pass}

  - id: aisc360.compression
    title: Compression
    clause: {360-05 to 360-22: E1}
    topic: members
    per: &rows [story, member, code_combination, case, station]
    worst_of: &loadings [code_combination, case, station]
    inputs: [steel_member, P: axial_demand, Pc: compressive_strength, state: compression_limit_state]
    applies: steel_member and P < 0 kip
    otherwise: not a steel member in compression
    cases:
      - when: usable(state) and state == "flexural buckling about x"
        label: flexural buckling about x
        clause: E3
        criterion: abs(P) <= Pc
        message: &stronger It needs {abs(P) / Pc} times the strength, from a larger section or more braces.
      - when: usable(state) and state == "flexural buckling about y"
        label: flexural buckling about y
        clause: E3
        criterion: abs(P) <= Pc
        message: *stronger
      - when: usable(state) and state == "flexural buckling of an angle"
        label: flexural buckling of an angle
        clause: E5
        criterion: abs(P) <= Pc
        message: *stronger
      - when: usable(state) and state == "torsional buckling"
        label: torsional buckling
        clause: E4
        criterion: abs(P) <= Pc
        message: *stronger
      - when: usable(state) and state == "flexural-torsional buckling"
        label: flexural-torsional buckling
        clause: E4
        criterion: abs(P) <= Pc
        message: *stronger
      - {criterion: abs(P) <= Pc, message: "It needs {abs(P) / Pc} times the strength."}
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - given: {section: HSS3.500X0.216, Fy: 42 ksi, member_length: 14.547 ft, Pr: -22.502 kip}
        expect: fail
        ratio: 1.066
      - {given: {P: -100 kip, Pc: 100 kip}, expect: pass, ratio: 1}
      - {given: {P: -100 kip, Pc: 100 kip, state: flexural buckling about x}, expect: pass, ratio: 1}
      - {given: {P: -100 kip, Pc: 100 kip, state: flexural buckling about y}, expect: pass, ratio: 1}
      - {given: {P: -100 kip, Pc: 100 kip, state: flexural buckling of an angle}, expect: pass, ratio: 1}
      - {given: {P: -100 kip, Pc: 100 kip, state: torsional buckling}, expect: pass, ratio: 1}
      - {given: {P: -100 kip, Pc: 100 kip, state: flexural-torsional buckling}, expect: pass, ratio: 1}
      - {given: {P: 0 kip}, expect: not_applicable}
      - {given: {P: -100 kip, material_type: concrete}, expect: not_applicable}
      - {given: {P: -100 kip, section: W14X91, Fy: 50 ksi, member_length: 10 ft}, expect: incomplete}

  - id: aisc360.tension_yield
    title: Tensile yielding
    clause: {360-05 to 360-22: D2(a)}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs: [steel_member, P: axial_demand, Pc: tensile_yield_strength, Ag]
    applies: steel_member and P > 0 kip
    otherwise: not a steel member in tension
    criterion: P <= Pc
    message: It needs a gross area of {Ag * P / Pc}.
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W8X21, Fy: 50 ksi, P: 277.2 kip}, expect: pass, ratio: 1}
      - {given: {section: W8X21, Fy: 50 ksi, P: 277.3 kip}, expect: fail}
      - {given: {P: 0 kip}, expect: not_applicable}
      - {given: {P: 0.02 kip, Pc: 0.01 kip}, expect: fail}

  - id: aisc360.tension_rupture
    title: Tensile rupture
    clause: {360-05 to 360-22: D2(b)}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs:
      - steel_member
      - P: axial_demand
      - Fu
      - Ae
      - Pc: tensile_rupture_strength
      - P_least: tensile_rupture_strength(Fu=Fy)
    applies: steel_member and P > 0 kip
    otherwise: not a steel member in tension
    cases:
      - when: not known(Fu) and known(P_least) and P <= P_least
        label: with Fy for Fu
        criterion: P <= P_least
        assume: where Fu is not given, rupture is checked with Fy in its place, which is on the safe side
      - criterion: P <= Pc
        message: It needs an effective net area of {Ae * P / Pc}.
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W8X21, Fu: 65 ksi, Ae: 4 in^2, P: 195 kip}, expect: pass, ratio: 1}
      - {given: {section: W8X21, Fu: 65 ksi, Ae: 4 in^2, P: 195.1 kip}, expect: fail}
      - {given: {section: W8X21, Fy: 50 ksi, Ae: 4 in^2, P: 150 kip}, expect: pass, ratio: 1}
      - {given: {section: W8X21, Fy: 50 ksi, Ae: 4 in^2, P: 151 kip}, expect: incomplete}
      - {given: {P: 0 kip}, expect: not_applicable}
      - {given: {P: 0.02 kip, Pc: 0.01 kip}, expect: fail}

  - id: aisc360.major_flexure
    title: Flexure about x
    clause: {360-05 to 360-22: F1}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs:
      - steel_member
      - composite_beam
      - Lb
      - M: major_moment_demand
      - Mc: signed_flexural_strength
      - state: signed_limit_state
    applies: steel_member and M != 0 kip-ft
    otherwise: not a steel member bent about x
    cases:
      - when: composite_beam
        label: a composite beam, as bare steel
        criterion: abs(M) <= Mc
        on_failure: incomplete
        message: &composite the bare steel is not enough, and composite action is not covered
      - when: usable(state) and state == "lateral-torsional buckling"
        label: lateral-torsional buckling
        criterion: abs(M) <= Mc
        message: >-
          The unbraced length is {Lb}. If a slab or other members brace the compression flange,
          give Lb. Else it needs {abs(M) / Mc} times the strength.
      - when: usable(state) and state == "flexural yielding"
        label: yielding
        criterion: abs(M) <= Mc
        message: &larger It needs {abs(M) / Mc} times the strength.
      - when: usable(state) and state == "local buckling in flexure"
        label: local buckling
        criterion: abs(M) <= Mc
        message: *larger
      - when: usable(state) and state == "yielding or rupture of the tension flange"
        label: yielding or rupture of the tension flange
        criterion: abs(M) <= Mc
        message: *larger
      - {criterion: abs(M) <= Mc, message: *larger}
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {section: W27X146, Fy: 50 ksi, Lb: 10 ft, Mrx: -1740 kip-ft}, expect: pass, ratio: 1}
      - {given: {section: W27X146, Fy: 50 ksi, Lb: 10 ft, Mrx: -2030.6 kip-ft}, expect: fail, ratio: 1.167}
      - {given: {section: W18X35, Fy: 50 ksi, Lb: 14 ft, Mrx: -125 kip-ft}, expect: fail, ratio: 1.02, tolerance: 1%}
      - {given: {M: -100 kip-ft, Mc: 100 kip-ft, state: lateral-torsional buckling}, expect: pass, ratio: 1}
      - {given: {M: -100 kip-ft, Mc: 100 kip-ft, state: local buckling in flexure}, expect: pass, ratio: 1}
      - given: {M: -100 kip-ft, Mc: 100 kip-ft, state: yielding or rupture of the tension flange}
        expect: pass
        ratio: 1
      - {given: {M: -100 kip-ft, Mc: 100 kip-ft}, expect: pass, ratio: 1}
      - {given: {M: -100 kip-ft, Mc: 100 kip-ft, composite_beam: yes}, expect: pass}
      - {given: {M: -101 kip-ft, Mc: 100 kip-ft, composite_beam: yes}, expect: incomplete}
      - {given: {M: 0 kip-ft}, expect: not_applicable}
      - {given: {M: 101 kip-ft, Mc: 100 kip-ft, state: lateral-torsional buckling}, expect: fail}
      - {given: {M: 101 kip-ft, Mc: 100 kip-ft, state: flexural yielding}, expect: fail}
      - {given: {M: 101 kip-ft, Mc: 100 kip-ft, state: local buckling in flexure}, expect: fail}
      - {given: {M: 101 kip-ft, Mc: 100 kip-ft, state: yielding or rupture of the tension flange}, expect: fail}
      - {given: {M: 101 kip-ft, Mc: 100 kip-ft}, expect: fail}
      - {given: {M: 101 kip-ft, Mc: 100 kip-ft, composite_beam: yes}, expect: incomplete}

  - id: aisc360.minor_flexure
    title: Flexure about y
    clause: {360-05 to 360-22: F1}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs: [steel_member, M: minor_moment_demand, Mc: minor_flexural_strength]
    applies: steel_member and M != 0 kip-ft
    otherwise: not a steel member bent about y
    criterion: abs(M) <= Mc
    message: It needs {abs(M) / Mc} times the strength.
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W44X335, Fy: 50 ksi, Mry: -885 kip-ft}, expect: pass, ratio: 1}
      - {given: {section: W44X335, Fy: 50 ksi, Mry: -886 kip-ft}, expect: fail}
      - {given: {M: 0 kip-ft}, expect: not_applicable}
      - {given: {M: 0.2 kip-in, Mc: 0.1 kip-in}, expect: fail}

  - id: aisc360.major_shear
    title: Shear along the web
    clause: {360-05 to 360-22: G1}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs: [steel_member, shape: shape_type, V: major_shear_demand, Vy: minor_shear_demand, Vc: major_shear_strength]
    applies: steel_member and V > 0 kip
    otherwise: not a steel member with shear along its web
    cases:
      - when: known(shape) and shape in ["round tube", "rod"]
        label: the resultant
        criterion: sqrt(V^2 + Vy^2) <= Vc
        message: It needs a thicker wall or a larger diameter.
      - {criterion: V <= Vc, message: "It needs {V / Vc} times the strength."}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {V: 100 kip, Vc: 100 kip}, expect: pass, ratio: 1}
      - {given: {section: W24X62, Fy: 50 ksi, Vrx: -307 kip}, expect: fail}
      - {given: {shape: rod, V: 30 kip, Vy: 40 kip, Vc: 50 kip}, expect: pass, ratio: 1}
      - {given: {shape: round tube, V: 30 kip, Vy: 41 kip, Vc: 50 kip}, expect: fail}
      - {given: {V: 0 kip}, expect: not_applicable}
      - {given: {V: 0.02 kip, Vc: 0.01 kip}, expect: fail}

  - id: aisc360.minor_shear
    title: Shear along the flanges
    clause: {360-05 to 360-22: G1}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs: [steel_member, V: minor_shear_demand, Vc: minor_shear_strength]
    applies: steel_member and V > 0 kip
    otherwise: not a steel member with shear along its flanges
    criterion: V <= Vc
    message: It needs {V / Vc} times the strength.
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {V: 100 kip, Vc: 100 kip}, expect: pass, ratio: 1}
      - {given: {section: W21X48, Fy: 50 ksi, Vry: -190 kip}, expect: fail}
      - {given: {V: 0 kip}, expect: not_applicable}
      - {given: {V: 0.02 kip, Vc: 0.01 kip}, expect: fail}

  - id: aisc360.torsion
    title: Torsion
    clause: {360-05 to 360-22: H3.1}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs: [steel_member, Tr: torsion_demand, Tc: torsional_strength]
    applies: steel_member and Tr > 0 kip-ft and applicable(Tc)
    otherwise: not a steel tube in torsion
    criterion: Tr <= Tc
    message: It needs {Tr / Tc} times the strength.
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {Tr: 10 kip-ft, Tc: 10 kip-ft}, expect: pass, ratio: 1}
      - {given: {section: HSS6X4X1/4, Fy: 46 ksi, Tr: 255 kip-in}, expect: fail}
      - {given: {section: W14X90, Tr: 10 kip-ft}, expect: not_applicable}
      - {given: {Tr: 0 kip-ft}, expect: not_applicable}
      - {given: {Tr: 0.02 kip-in, Tc: 0.01 kip-in}, expect: fail}

  - id: aisc360.open_section_torsion
    title: Torsion of an open section
    clause: {360-05 to 360-22: H3.3}
    basis: criterion
    topic: members
    quiet: yes
    per: *rows
    worst_of: *loadings
    inputs:
      - steel_member
      - Tr: torsion_demand
      - Tc: torsional_strength
      - method
      - shape: shape_type
      - tf
      - tf_bottom
      - tw
      - bf
      - d: section_depth
      - J
      - Fy
    applies: steel_member and Tr > 0 kip-ft and not applicable(Tc)
    criterion: >-
      Tr * (min(bf, d) if shape == "bar" else max(tf, tw, tf_bottom) if shape == "I" else max(tf, tw)) / J
      <= 0.2 * 0.6 * Fy * (0.90 if method == "LRFD" else 1 / 1.67)
    on_failure: incomplete
    message: >-
      the torsional and warping stresses of open sections are not covered; work them out, and give
      torsional_strength
    note: >-
      The stress of pure torsion is held to a fifth of the available shear stress. The fifth is borrowed from H3.2,
      which is for tubes.
    verification: mechanics
    examples:
      - {given: {section: W14X90, Fy: 50 ksi, Tr: 30.8 kip-in}, expect: pass, ratio: 0.99745}
      - {given: {section: W14X90, Fy: 50 ksi, Tr: 31 kip-in}, expect: incomplete}
      - {given: {section: WT5X6, Fy: 50 ksi, Tr: 0.4 kip-in, method: ASD}, expect: pass, ratio: 0.85956}
      - {given: {section: BAR 4x1 in, J: 1 in^4, Fy: 50 ksi, Tr: 5.4 kip-in}, expect: pass, ratio: 1}
      - {given: {section: HSS6X4X1/4, Fy: 50 ksi, Tr: 31 kip-in}, expect: not_applicable}

  - id: aisc360.interaction
    title: Axial force and flexure together
    clause: {360-05 to 360-22: H1}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs:
      - steel_member
      - composite_beam
      - P: axial_demand
      - Mx: major_moment_demand
      - My: minor_moment_demand
      - r: interaction_ratio
      - r_apart: separate_planes_ratio
      - sums: sums_stress_ratios
      - r_P: axial_ratio
      - r_Mx: major_flexure_ratio
      - r_My: minor_flexure_ratio
    applies: steel_member and (P != 0 kip and (Mx != 0 kip-ft or My != 0 kip-ft) or Mx != 0 kip-ft and My != 0 kip-ft)
    otherwise: not a steel member with two of axial force and the two moments
    cases:
      - {when: composite_beam, label: "a composite beam, as bare steel", criterion: r <= 1, on_failure: incomplete, message: *composite}
      - when: known(sums) and sums
        clause: Eq. H2-1
        criterion: r <= 1
        message: &shares The axial force is {r_P} of its strength, and the moments are {r_Mx} and {r_My} of theirs.
      - {when: applicable(r_apart) and r == r_apart, clause: H1.3, criterion: r <= 1, message: *shares}
      - {when: r_P >= 0.2, clause: Eq. H1-1a, criterion: r <= 1, message: *shares}
      - {clause: Eq. H1-1b, criterion: r <= 1, message: *shares}
    verification: {status: published example, source: North Shore and Farquhar Park reports}
    examples:
      - given: {section: W14X311, Fy: 50 ksi, member_length: 18 ft, Pr: -1099.86 kip, Mrx: 972.63 kip-ft}
        expect: pass
        ratio: 0.711
      - {given: {P: 1 kip, Mx: 1 kip-ft, r_P: 0.5, r: 1}, expect: pass}
      - {given: {P: 1 kip, My: 1 kip-ft, r_P: 0.5, r: 1.01}, expect: fail}
      - {given: {Mx: 1 kip-ft, My: 1 kip-ft, r: 1}, expect: pass}
      - {given: {Mx: 1 kip-ft, My: 1 kip-ft, r: 1.01}, expect: fail}
      - {given: {Mx: 1 kip-ft, My: 1 kip-ft, sums: yes, r: 1}, expect: pass}
      - {given: {Mx: 1 kip-ft, My: 1 kip-ft, sums: yes, r: 1.01}, expect: fail}
      - {given: {Mx: 1 kip-ft, My: 1 kip-ft, composite_beam: yes, r: 1}, expect: pass}
      - {given: {Mx: 1 kip-ft, My: 1 kip-ft, composite_beam: yes, r: 1.01}, expect: incomplete}
      - {given: {P: -1 kip, Mx: 1 kip-ft, r: 1, r_apart: 1}, expect: pass}
      - {given: {P: -1 kip, Mx: 1 kip-ft, r: 1.01, r_apart: 1.01}, expect: fail}
      - {given: {Mx: 1 kip-ft}, expect: not_applicable}
      - {given: {P: 1 kip}, expect: not_applicable}
      - {given: {Mx: 1 kip-in, My: 1 kip-in, r: 1.01}, expect: fail}

  - id: aisc360.torsion_interaction
    title: Torsion with other forces
    clause: {360-05 to 360-22: Eq. H3-6}
    topic: members
    per: *rows
    worst_of: *loadings
    inputs: [steel_member, r: torsion_interaction_ratio, r_T: torsion_ratio]
    applies: steel_member and r_T > 0.2
    otherwise: not a steel tube with torsion above a fifth of its strength
    criterion: r <= 1
    message: The torsion is {r_T} of its strength.
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {r_T: 0.21, r: 1}, expect: pass}
      - {given: {r_T: 0.21, r: 1.01}, expect: fail}
      - {given: {r_T: 0.2}, expect: not_applicable}
      - {given: {r_T: 0.5, material_type: concrete}, expect: not_applicable}
