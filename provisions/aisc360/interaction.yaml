format: 1

# Each force of a row over its strength, and the sums of Chapter H. A force of zero needs no strength.
rules:
  - id: aisc360.has_design_forces
    title: The row has a design force
    clause: {360-05 to 360-22: B3}
    defines: {name: has_design_forces, type: truth}
    per: [story, member, code_combination, case, station]
    inputs: [Pr, Mrx, Mry, Vrx, Vry, Tr]
    formula: known(Pr) or known(Mrx) or known(Mry) or known(Vrx) or known(Vry) or known(Tr)
    verification: mechanics
    examples:
      - tables: [[{member: A, Pr: 1 kip}, {member: B, Mrx: 1 kip-ft}, {member: C, Mry: 1 kip-ft}, {member: D, Vrx: 1 kip}, {member: E, Vry: 1 kip}, {member: F, Tr: 1 kip-ft}]]
        expect: yes
      - {expect: no}

  - id: aisc360.major_shear_demand
    title: Required strength in shear along the web
    clause: {360-05 to 360-22: B3}
    defines: {name: major_shear_demand, symbol: V_rx, unit: kip}
    per: [story, member, code_combination, case, station]
    inputs: [V: Vrx, analysis: forces_from_analysis]
    cases:
      - {when: not analysis and not known(V), formula: 0 kip, assume: shear is not checked where you give no Vrx}
      - &shear {formula: abs(V) if abs(V) >= 0.00001 kip else 0 kip}
    verification: mechanics
    examples: &shear_examples
      - {expect: 0 kip}
      - {given: {analysis: yes}, expect: incomplete}
      - {given: {V: -0.00001 kip}, expect: 0.0000100 kip}
      - {given: {V: 0.0000099 kip}, expect: 0 kip}
      - {given: {V: 5 kip}, expect: 5 kip}

  - id: aisc360.minor_shear_demand
    title: Required strength in shear along the flanges
    clause: {360-05 to 360-22: B3}
    defines: {name: minor_shear_demand, symbol: V_ry, unit: kip}
    per: [story, member, code_combination, case, station]
    inputs: [V: Vry, analysis: forces_from_analysis]
    cases:
      - {when: not analysis and not known(V), formula: 0 kip, assume: a member for which you give no Vry has none}
      - *shear
    verification: mechanics
    examples: *shear_examples

  - id: aisc360.torsion_demand
    title: Required torsional strength
    clause: {360-05 to 360-22: B3}
    defines: {name: torsion_demand, symbol: T_r, unit: kip-ft}
    per: [story, member, code_combination, case, station]
    inputs: [Tr, analysis: forces_from_analysis]
    cases:
      - {when: not analysis and not known(Tr), formula: 0 kip-ft, assume: a member for which you give no Tr has none}
      - formula: abs(Tr) if abs(Tr) >= 0.00001 kip-ft else 0 kip-ft
    verification: mechanics
    examples:
      - {expect: 0 kip-ft}
      - {given: {analysis: yes}, expect: incomplete}
      - {given: {Tr: -0.00001 kip-ft}, expect: 0.0000100 kip-ft}
      - {given: {Tr: 0.0000099 kip-ft}, expect: 0 kip-ft}

  - id: aisc360.signed_flexural_strength
    title: Available flexural strength about x, for the sign of the moment
    clause: {360-05 to 360-22: F1}
    defines: {name: signed_flexural_strength, symbol: M_cx, unit: kip-ft}
    per: [story, member, code_combination, case, station]
    inputs:
      - shape: shape_type
      - doubly_symmetric
      - M: major_moment_demand
      - M_pos: major_flexural_strength
      - M_neg: major_flexural_strength(compression_face=opposite_face)
    cases:
      - when: all(not usable(shape) or doubly_symmetric or shape in ["channel", "angle"], over=[story, member])
        formula: M_pos
      - {when: 'doubly_symmetric or shape in ["channel", "angle"]', formula: M_pos}
      - {when: "min(M, over=station) >= 0 kip-ft", label: positive moment, formula: M_pos}
      - {when: "max(M, over=station) <= 0 kip-ft", label: negative moment, formula: M_neg}
      - {label: the moment changes sign along the member, formula: "min(M_pos, M_neg)"}
    verification: {status: one source, source: AISC 360-22, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {section: W24X55, Fy: 50 ksi, Lb: 0 ft, M: -1 kip-ft}, expect: 502.5 kip-ft}
      - {given: {section: WT7X34, Fy: 50 ksi, Lb: 0 ft, M: 1 kip-ft, Sx: 5 in^3}, expect: 360 kip-in}
      - {given: {section: WT7X34, Fy: 50 ksi, Lb: 0 ft, M: -1 kip-ft, Sx: 5 in^3}, expect: 225 kip-in}
      - given: {Fy: 50 ksi, Lb: 0 ft, Sx: 5 in^3}
        tables:
          - [{member: A, section: WT7X34}, {member: B, section: W24X55}]
          - [{member: A, station: a, M: 1 kip-ft}, {member: A, station: b, M: -1 kip-ft}, {member: B, station: a, M: -1 kip-ft}]
        expect: [225 kip-in, 502.5 kip-ft]
      - given: {section: WT7X34, Fy: 50 ksi, Lb: 0 ft, Sx: 5 in^3, compression_face: bottom}
        tables: [[{station: a, M: 1 kip-ft}, {station: b, M: -1 kip-ft}]]
        expect: 225 kip-in
      - given: {section: WT7X34, Fy: 50 ksi, Lb: 0 ft, M: -1 kip-ft, Sx: 5 in^3, compression_face: bottom}
        expect: 360 kip-in
      - given: {section: WT7X34, Fy: 50 ksi, Lb: 0 ft, Sx: 5 in^3, M: 0.5 kip-in}
        expect: 360 kip-in
      - given: {section: WT7X34, Fy: 50 ksi, Lb: 0 ft, Sx: 5 in^3, M: 0.5 kip-in, compression_face: bottom}
        expect: 225 kip-in

  - id: aisc360.axial_ratio
    title: Axial force over its available strength
    clause: {360-05 to 360-22: H1}
    defines: {name: axial_ratio, symbol: r_P}
    per: [story, member, code_combination, case, station]
    inputs: [P: axial_demand, Pc: compressive_strength, Pt: tensile_strength]
    cases:
      - {when: P < 0 kip, label: compression, formula: abs(P) / Pc}
      - {when: P > 0 kip, label: tension, formula: P / Pt}
      - formula: 0
    verification: mechanics
    examples:
      - {given: {P: -100 kip, Pc: 400 kip}, expect: 0.250}
      - {given: {P: 100 kip, Pt: 500 kip}, expect: 0.200}
      - {given: {P: 0 kip}, expect: 0}
      - {given: {P: 0.5 kip, Pt: 2 kip}, expect: 0.250}

  - id: aisc360.major_flexure_ratio
    title: Moment about x over its available strength
    clause: {360-05 to 360-22: H1}
    defines: {name: major_flexure_ratio, symbol: r_Mx}
    per: [story, member, code_combination, case, station]
    inputs: [M: major_moment_demand, Mc: signed_flexural_strength]
    formula: abs(M) / Mc if M != 0 kip-ft else 0
    verification: mechanics
    examples: &flexure_examples
      - {given: {M: -100 kip-ft, Mc: 400 kip-ft}, expect: 0.250}
      - {given: {M: 0 kip-ft}, expect: 0}

  - id: aisc360.minor_flexure_ratio
    title: Moment about y over its available strength
    clause: {360-05 to 360-22: H1}
    defines: {name: minor_flexure_ratio, symbol: r_My}
    per: [story, member, code_combination, case, station]
    inputs: [M: minor_moment_demand, Mc: minor_flexural_strength]
    formula: abs(M) / Mc if M != 0 kip-ft else 0
    verification: mechanics
    examples: *flexure_examples

  - id: aisc360.shear_ratio
    title: Shear over its available strength
    clause: {360-05 to 360-22: G1}
    defines: {name: shear_ratio, symbol: r_V}
    per: [story, member, code_combination, case, station]
    inputs:
      - shape: shape_type
      - Vx: major_shear_demand
      - Vy: minor_shear_demand
      - Vcx: major_shear_strength
      - Vcy: minor_shear_strength
    cases:
      - {when: Vx == 0 kip and Vy == 0 kip, formula: 0}
      - {when: 'shape in ["round tube", "rod"]', label: the resultant, formula: sqrt(Vx^2 + Vy^2) / Vcx}
      - formula: max(Vx / Vcx, Vy / Vcy)
    verification: mechanics
    examples:
      - {expect: 0}
      - {given: {shape: round tube, Vx: 30 kip, Vy: 40 kip, Vcx: 100 kip}, expect: 0.500}
      - {given: {shape: I, Vx: 30 kip, Vy: 0 kip, Vcx: 100 kip, Vcy: 50 kip}, expect: 0.300}
      - {given: {shape: I, Vx: 0 kip, Vy: 40 kip, Vcx: 100 kip, Vcy: 50 kip}, expect: 0.800}
      - given: {Vx: 30 kip, Vy: 40 kip, Vcx: 100 kip}
        tables: [[{member: A, shape: rod}]]
        expect: 0.500

  - id: aisc360.torsion_ratio
    title: Torsion over its available strength
    clause: {360-05 to 360-22: H3}
    defines: {name: torsion_ratio, symbol: r_T}
    per: [story, member, code_combination, case, station]
    inputs: [Tr: torsion_demand, Tc: torsional_strength]
    formula: Tr / Tc if Tr > 0 kip-ft and applicable(Tc) else 0
    note: The torsion of open sections has a check of its own.
    verification: mechanics
    examples:
      - {given: {Tr: 10 kip-ft, Tc: 40 kip-ft}, expect: 0.250}
      - {given: {Tr: 10 kip-ft, section: W14X90}, expect: 0}
      - {given: {Tr: 0 kip-ft}, expect: 0}
      - {given: {Tr: 0.5 kip-in, Tc: 2 kip-in}, expect: 0.250}

  - id: aisc360.outside_symmetric_interaction
    title: H1 does not cover the section
    clause: {360-05 to 360-10: H1.1}
    defines: {name: sums_stress_ratios, type: truth}
    per: [story, member]
    inputs: [shape: shape_type, doubly_symmetric, i_yc: compression_flange_share]
    formula: shape in ["angle", "tee", "double angle"] or shape == "I" and not doubly_symmetric and (i_yc < 0.1 or i_yc > 0.9)
    verification: unconfirmed
    examples:
      - {given: {section: WT5X6}, expect: yes}
      - {given: {section: W14X90}, expect: no}
      - {given: {shape: I, doubly_symmetric: no, i_yc: 0.1}, expect: no}
      - {given: {shape: I, doubly_symmetric: no, i_yc: 0.9}, expect: no}
      - {given: {shape: I, doubly_symmetric: no, i_yc: 0.099}, expect: yes}
      - {given: {shape: I, doubly_symmetric: no, i_yc: 0.91}, expect: yes}
      - {given: {shape: double angle}, expect: yes}

  - id: aisc360.outside_symmetric_interaction
    title: H1 does not cover the section
    clause: {360-16 to 360-22: H1.1}
    defines: sums_stress_ratios
    per: [story, member]
    inputs: [shape: shape_type]
    formula: shape == "angle"
    verification: {status: two sources, source: open-source implementations}
    examples:
      - {given: {section: WT5X6}, expect: no}
      - {given: {section: L4X4X1/4}, expect: yes}

  - id: aisc360.principal_flexure_ratio
    title: Moments of an angle over their available strengths, on the principal axes
    clause: {360-05 to 360-22: H2}
    defines: {name: principal_flexure_ratio, symbol: r_M}
    per: [story, member, code_combination, case, station]
    inputs:
      - method
      - Mx: major_moment_demand
      - My: minor_moment_demand
      - t: tan_alpha
      - Mnw: angle_major_principal_moment
      - Mnz: angle_minor_principal_moment
    formula: >-
      ((abs(Mx) + t * abs(My)) / Mnw + (t * abs(Mx) + abs(My)) / Mnz) / sqrt(1 + t^2)
      * (1 / 0.90 if method == "LRFD" else 1.67)
    note: The way in which the angle is turned is not known, so every part is added.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {Mx: -10 kip-in, My: -5 kip-in, t: 0.75, Mnw: 200 kip-in, Mnz: 50 kip-in}, expect: 0.28333}
      - {given: {Mx: 10 kip-in, My: 5 kip-in, t: 0.75, Mnw: 200 kip-in, Mnz: 50 kip-in, method: ASD}, expect: 0.42585}

  - id: aisc360.interaction_ratio
    title: Interaction of axial force and flexure
    clause: {360-05 to 360-22: H1}
    defines: {name: interaction_ratio, symbol: r_PM, at_least: 0}
    per: [story, member, code_combination, case, station]
    inputs:
      - has_design_forces
      - Pr
      - sums: sums_stress_ratios
      - shape: shape_type
      - Lb
      - P: axial_demand
      - r_P: axial_ratio
      - r_Mx: major_flexure_ratio
      - r_My: minor_flexure_ratio
      - r_M: principal_flexure_ratio
      - r_apart: separate_planes_ratio
    cases:
      - {when: not has_design_forces, label: no forces, formula: Pr / 1 kip}
      - when: known(sums) and sums and shape == "angle" and P < 0 kip and r_Mx + r_My > 0 and Lb > 0 ft
        label: an angle in compression, on its principal axes
        clause: Eq. H2-1
        formula: r_P + r_M
      - {when: known(sums) and sums, label: sum of stress ratios, clause: Eq. H2-1, formula: r_P + r_Mx + r_My}
      - {when: applicable(r_apart), label: the two planes apart, clause: H1.3, formula: r_apart}
      - {when: r_P >= 0.2, label: large axial force, clause: Eq. H1-1a, formula: r_P + 8 / 9 * (r_Mx + r_My)}
      - {label: small axial force, clause: Eq. H1-1b, formula: r_P / 2 + r_Mx + r_My}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {expect: incomplete}
      - {given: {Pr: -1 kip, shape: angle, Lb: 6 ft, r_P: 0.1, r_Mx: 0.3, r_My: 0, r_M: 0.5}, expect: 0.600}
      - {given: {Pr: 1 kip, shape: angle, Lb: 6 ft, r_P: 0.1, r_Mx: 0.3, r_My: 0.15}, expect: 0.550}
      - {given: {Pr: -1 kip, shape: angle, Lb: 0 ft, r_P: 0.1, r_Mx: 0.3, r_My: 0.15}, expect: 0.550}
      - {given: {Pr: -1 kip, shape: angle, r_P: 0.1}, expect: 0.100}
      - {given: {Pr: -1 kip, section: W14X90, r_P: 0.2, r_Mx: 0.3, r_My: 0.15}, expect: 0.6000}
      - {given: {Pr: -1 kip, section: W14X90, r_P: 0.199, r_Mx: 0.3, r_My: 0.15}, expect: 0.5495}
      - {given: {Pr: -1 kip, section: W14X90, r_apart: 0.7}, expect: 0.70}
      - given: {section: W14X99, Fy: 50 ksi, Lcx: 14 ft, Lcy: 14 ft, Lb: 14 ft, Pr: -400 kip, Mrx: 250 kip-ft, Mry: 80 kip-ft}
        expect: 0.928
        tolerance: 0.3%
        source: Design Examples, H.1B
      - {given: {Pr: -1 kip, shape: angle, Lb: 6 ft, r_P: 0.1, r_Mx: 0.1, r_My: 0.3, r_M: 0.5}, expect: 0.600}
      - {given: {Pr: 0.5 kip, shape: angle, Lb: 6 ft, r_P: 0.1, r_Mx: 0.3, r_My: 0.15}, expect: 0.550}

  - id: aisc360.torsion_interaction_ratio
    title: Interaction of torsion, shear, flexure and axial force in a tube
    clause: {360-05 to 360-22: Eq. H3-6}
    defines: {name: torsion_interaction_ratio, symbol: r_PMVT}
    per: [story, member, code_combination, case, station]
    inputs:
      - r_T: torsion_ratio
      - r_P: axial_ratio
      - r_Mx: major_flexure_ratio
      - r_My: minor_flexure_ratio
      - r_V: shear_ratio
    applies: r_T > 0.2
    otherwise: the torsion is at most a fifth of its strength
    formula: r_P + r_Mx + r_My + (r_V + r_T)^2
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {r_T: 0.2}, expect: not_applicable}
      - {given: {r_T: 0.21, r_P: 0.1, r_Mx: 0.2, r_My: 0.15, r_V: 0.09}, expect: 0.5400}
      - given: {section: HSS6X4X1/4, Fy: 46 ksi, Lb: 0 ft, Vrx: 11.0 kip, Mrx: 265 kip-in, Tr: 66.2 kip-in}
        expect: 0.948
        tolerance: 0.5%
        source: Design Examples v13, H.5c
