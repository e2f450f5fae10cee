format: 1

rules:
  - id: aisc360.column_curve
    title: Critical stress of a member without slender elements
    clause: {360-05 to 360-22: E3}
    defines: {name: column_curve_stress, symbol: F_cr, unit: ksi}
    per: [story, member]
    inputs: [Fy, Fe]
    cases:
      - {when: not applicable(Fe), label: braced along its whole length, formula: Fy}
      - {when: Fy / Fe <= 2.25, label: inelastic, clause: Eq. E3-2, formula: 0.658^(Fy / Fe) * Fy}
      - {label: elastic, clause: Eq. E3-3, formula: 0.877 * Fe}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {section: W14X90, Fy: 50 ksi, Lcx: 0 ft, Lcy: 0 ft}, expect: 50 ksi}
      - {given: {Fy: 45 ksi, Fe: 20 ksi}, expect: 17.548 ksi}
      - {given: {Fy: 45.1 ksi, Fe: 20 ksi}, expect: 17.540 ksi}
      - {given: {Fy: 42 ksi, Fe: 12.858 ksi}, expect: 11.276 ksi, source: Farquhar Park report}

  - id: aisc360.critical_stress
    title: Critical stress in compression
    clause: {360-05 to 360-10: "E3, E4 and E7"}
    defines: {name: Fcr, symbol: F_cr, unit: ksi, above: 0}
    per: [story, member]
    inputs:
      - shape: shape_type
      - slender: slender_in_compression
      - Q: local_buckling_factor
      - Fy
      - Fe
      - F_cr0: column_curve_stress
      - F_crf: column_curve_stress(Fe=flexural_buckling_stress)
      - F_cry: column_curve_stress(Fe=Fey)
      - F_crz: Fez
      - H: flexural_constant
    cases:
      - when: shape in ["tee", "double angle"] and not slender and applicable(F_crz)
        label: tee or double angle
        clause: Eq. E4-2
        formula: min(F_crf, (F_cry + F_crz) / (2 * H) * (1 - sqrt(1 - 4 * F_cry * F_crz * H / (F_cry + F_crz)^2)))
      - {when: not slender, formula: F_cr0}
      - {when: not applicable(Fe), label: "slender, and braced along its whole length", formula: Q * Fy}
      - {when: Q * Fy / Fe <= 2.25, label: "slender, inelastic", clause: Eq. E7-2, formula: Q * 0.658^(Q * Fy / Fe) * Fy}
      - {label: "slender, elastic", clause: Eq. E7-3, formula: 0.877 * Fe}
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - given: {section: WT7X34, Fy: 50 ksi, Lcx: 0 ft, Lcy: 20 ft}
        expect: 24.5 ksi
        tolerance: 1%
        source: "Design Examples v13, E.7"
      - {given: {section: WT7X34, Fy: 50 ksi, Lcx: 20 ft, Lcy: 20 ft}, expect: 14.277 ksi}
      - {given: {shape: I, slender: no, Fy: 50 ksi, Fe: 50 ksi}, expect: 32.90 ksi}
      - {given: {section: W14X43, Q: 0.8, Fy: 50 ksi, Lcx: 0 ft, Lcy: 0 ft}, expect: 40.00 ksi}
      - {given: {shape: I, slender: yes, Q: 0.9, Fy: 50 ksi, Fe: 20 ksi}, expect: 17.548 ksi}
      - {given: {shape: I, slender: yes, Q: 0.902, Fy: 50 ksi, Fe: 20 ksi}, expect: 17.540 ksi}
      - given: {slender: no, Fy: 50 ksi, Fey: 100 ksi, flexural_buckling_stress: 100 ksi, F_crz: 40 ksi, H: 0.8}
        tables: [[{member: A, shape: tee}, {member: B, shape: double angle}]]
        expect: 27.830 ksi

  - id: aisc360.critical_stress
    title: Critical stress in compression
    clause: {360-16 to 360-22: E3 and E4}
    defines: Fcr
    per: [story, member]
    inputs: [F_cr: column_curve_stress]
    formula: F_cr
    note: 360-22 calls this the nominal stress, Fn.
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Fy: 50 ksi, Fe: 50 ksi}, expect: 32.90 ksi}

  - id: aisc360.nominal_compressive_strength
    title: Nominal compressive strength
    clause: {360-05 to 360-10: Eq. E3-1}
    defines: {name: nominal_compressive_strength, symbol: P_n, unit: kip, above: 0}
    per: [story, member]
    inputs: [Fcr, Ag]
    formula: Fcr * Ag
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Fcr: 11.276 ksi, Ag: 2.08 in^2}, expect: 23.454 kip, source: Farquhar Park report}

  - id: aisc360.nominal_compressive_strength
    title: Nominal compressive strength
    clause: {360-16 to 360-22: E3}
    defines: nominal_compressive_strength
    per: [story, member]
    inputs: [slender: slender_in_compression, Fcr, Ag, Ae: effective_compression_area]
    cases:
      - {when: slender, label: with slender elements, clause: Eq. E7-1, formula: Fcr * Ae}
      - {clause: Eq. E3-1, formula: Fcr * Ag}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {slender: no, Fcr: 30 ksi, Ag: 10 in^2}, expect: 300 kip}
      - given: {section: W16X31, Fy: 50 ksi, Lcx: 5 ft, Lcy: 5 ft}
        expect: 349 kip
        tolerance: 0.5%
        source: "Design Examples v16, E.1E"

  - id: aisc360.compressive_strength
    title: Available compressive strength
    clause: {360-05 to 360-22: E1}
    defines: {name: compressive_strength, symbol: P_c, unit: kip, above: 0}
    per: [story, member]
    inputs: [method, Pn: nominal_compressive_strength]
    cases:
      - {when: method == "LRFD", label: LRFD, formula: 0.90 * Pn}
      - {label: ASD, formula: Pn / 1.67}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - given: {section: W14X132, Fy: 50 ksi, Lcx: 30 ft, Lcy: 30 ft, method: LRFD}
        expect: 893 kip
        tolerance: 0.1%
        source: "Design Examples, E.1A"
      - {given: {Pn: 167 kip, method: ASD}, expect: 100.00 kip}

  - id: aisc360.compression_limit_state
    title: Limit state in compression
    clause: {360-05 to 360-22: E1}
    defines: {name: compression_limit_state, type: text}
    per: [story, member]
    inputs:
      - shape: shape_type
      - doubly_symmetric
      - Lcx
      - rx
      - lambda_c: member_slenderness
      - F_ef: flexural_buckling_stress
      - F_et: torsional_buckling_stress
    cases:
      - when: applicable(F_et) and (not applicable(F_ef) or F_et < F_ef)
        formula: '"torsional buckling" if doubly_symmetric else "flexural-torsional buckling"'
      - {when: not applicable(F_ef), formula: '"yielding or local buckling in compression"'}
      - {when: shape == "angle", formula: '"flexural buckling of an angle"'}
      - formula: '"flexural buckling about x" if Lcx / rx == lambda_c else "flexural buckling about y"'
    verification: mechanics
    examples:
      - {given: {section: W14X90, Lcx: 14 ft, Lcy: 14 ft}, expect: flexural buckling about y}
      - {given: {section: W14X90, Lcx: 30 ft, Lcy: 15 ft}, expect: flexural buckling about x}
      - {given: {section: W14X90, Lcx: 30 ft, Lcy: 15 ft, Lcz: 30 ft}, expect: torsional buckling}
      - {given: {section: W14X90, Lcx: 0 ft, Lcy: 0 ft}, expect: yielding or local buckling in compression}
      - {given: {section: WT7X15, Lcx: 20 ft, Lcy: 20 ft}, expect: flexural-torsional buckling}
      - {given: {section: L4X4X1/2, Fy: 36 ksi, Lcx: 5 ft, Lcy: 5 ft}, expect: flexural buckling of an angle}
      - {given: {section: W14X90, Lcx: 14 ft, Lcy: 14 ft, F_et: 500 ksi}, expect: flexural buckling about y}
