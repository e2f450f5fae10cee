format: 1

# Amplification of first-order forces: B1 for bowing of a member, B2 for sway of a story.
rules:
  - id: aisc360.force_level_factor
    title: Factor that brings forces to strength level
    clause: {360-05: C2.1b, 360-10 to 360-22: Appendix 8}
    defines: {name: force_level_factor, symbol: alpha}
    inputs: [method]
    formula: 1.0 if method == "LRFD" else 1.6
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {method: LRFD}, expect: 1.00}
      - {given: {method: ASD}, expect: 1.60}

  - id: aisc360.forces_from_analysis
    title: Member forces come from tables of analysis results
    clause: {360-05 to 360-22: B3}
    defines: {name: forces_from_analysis, type: truth}
    inputs: [member_results]
    formula: any(member_results, over=[story, member, case, station])
    verification: mechanics
    examples:
      - {tables: [[{member: A, axial_force: 1 kip}]], expect: yes}
      - {given: {Pr: 1 kip}, expect: no}
      - {tables: [[{member: A, axial_force: 1 kip}, {member: B, axial_force: ""}]], expect: yes}

  - id: aisc360.analysed_with_p_delta
    title: The model says that its cases include P-delta
    clause: {360-05 to 360-22: C2}
    defines: {name: analysed_with_p_delta, type: truth}
    inputs: [p: case_p_delta, case_kind]
    formula: >-
      all(p, over=case, where=known(p) and case_kind in ["strength", "gravity", "wind", "seismic"], empty=false)
    verification: mechanics
    examples:
      - {tables: [[{case: D, case_kind: gravity, p: yes}, {case: M, case_kind: modal, p: no}]], expect: yes}
      - {tables: [[{case: D, case_kind: gravity, p: yes}, {case: W, case_kind: wind, p: no}]], expect: no}
      - {expect: no}
      - {tables: [[{case: D, case_kind: gravity, p: yes}, {case: U, case_kind: strength, p: no}]], expect: no}
      - {tables: [[{case: D, case_kind: gravity, p: yes}, {case: E, case_kind: seismic, p: no}]], expect: no}

  - id: aisc360.second_order_effects
    title: The second-order effects that the design forces already hold
    clause: {360-05 to 360-22: C2}
    defines: {name: second_order_effects, options: [all, sway, none]}
    inputs: [p_delta: analysed_with_p_delta, analysis: forces_from_analysis, stability_method, B2, Pstory]
    cases:
      - {when: p_delta or known(stability_method) and stability_method == "first-order", formula: '"sway"'}
      - when: any(known(B2) or known(Pstory), over=[story, member, direction])
        formula: '"none"'
        assume: since B2 or Pstory is given, the forces are taken as first-order, and are amplified by B1 and B2
      - when: analysis
        formula: '"sway"'
        assume: the model's forces are taken to include sway (P-Delta), and its moments are amplified by B1 alone
      - {formula: '"all"', assume: the forces that you give are taken to include all second-order effects}
    verification: mechanics
    examples:
      - {given: {p_delta: yes, B2: 1.2}, expect: sway}
      - {given: {stability_method: first-order, B2: 1.2}, expect: sway}
      - {given: {B2: 1.2}, expect: none}
      - {given: {Pstory: 100 kip}, expect: none}
      - {given: {analysis: yes}, expect: sway}
      - {expect: all}
      - {tables: [[{member: A, B2: 1.2}, {member: B, B2: ""}]], expect: none}

  - id: aisc360.stiffness_reduction
    title: Reduction of flexural stiffness under high axial load
    clause: {360-05: Appendix 7.3, 360-10 to 360-22: Eq. C2-2}
    defines: {name: tau_b, symbol: tau_b}
    per: [story, member, code_combination, case, station]
    inputs: [p: squash_ratio]
    formula: 1.0 if p <= 0.5 else max(4 * p * (1 - p), 0)
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {p: 0.48}, expect: 1.0000}
      - {given: {p: 0.52}, expect: 0.9984}
      - {given: {p: 1.1}, expect: 0}

  - id: aisc360.squash_ratio
    title: Compression at strength level over the yield load
    clause: {360-05: Appendix 7.3, 360-10 to 360-22: C2.3}
    defines: {name: squash_ratio, symbol: p}
    per: [story, member, code_combination, case, station]
    inputs: [alpha: force_level_factor, P: axial_demand, Py: squash_load]
    formula: -alpha * P / Py
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {P: -250 kip, Py: 1000 kip, method: ASD}, expect: 0.400}

  - id: aisc360.squash_load
    title: Axial yield load
    clause: {360-05: Appendix 7.3, 360-10: C2.3}
    defines: {name: squash_load, symbol: P_y, unit: kip}
    per: [story, member]
    inputs: [Fy, Ag]
    formula: Fy * Ag
    verification: unconfirmed
    examples:
      - {given: {section: W14X43, Fy: 50 ksi}, expect: 630 kip}

  - id: aisc360.squash_load
    title: Compressive strength of the cross-section
    clause: {360-16 to 360-22: C2.3}
    defines: squash_load
    per: [story, member]
    inputs: [Fy, Ae: effective_compression_area(Fcr=Fy)]
    formula: Fy * Ae
    verification: {status: two sources, source: open-source implementations}
    examples:
      - {given: {section: W14X90, Fy: 50 ksi}, expect: 1325 kip}
      - given: {section: HSS12X6X3/16, Fy: 50 ksi}
        expect: 224.4 kip
        tolerance: 0.5%
        source: "Manual, Table 4-3: 202 kip over 0.90"

  - id: aisc360.euler_load_x
    title: Elastic buckling load about x, with the ends held against sway
    clause: {360-05: Eq. C2-5, 360-10 to 360-22: Eq. A-8-5}
    defines: {name: euler_load_x, symbol: P_e1, unit: kip}
    per: [story, member, code_combination, case, station]
    inputs: [stability_method, tau_b, E: elastic_modulus, Ix, Lcx, L_x: braced_length_x]
    applies: Lcx > 0 ft
    otherwise: braced along its whole length
    cases:
      - when: known(stability_method) and stability_method != "direct analysis"
        label: full stiffness
        formula: pi^2 * E * Ix / (min(Lcx, L_x) if known(L_x) and (given(L_x) or not given(Lcx)) else Lcx)^2
      - label: the reduced stiffness of direct analysis
        formula: pi^2 * 0.8 * tau_b * E * Ix / (min(Lcx, L_x) if known(L_x) and (given(L_x) or not given(Lcx)) else Lcx)^2
    note: >-
      A given Lcx above the member's length may mean that its ends are not braced, so it is used in full. Where it is
      long only through K, give Kx or braced_length_x.
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - given: {section: W10X33, Lcx: 14 ft, stability_method: ELM}
        expect: 1730 kip
        tolerance: 0.3%
        source: "Design Examples, H.4"
      - {given: {section: W10X33, Lcx: 28 ft, L_x: 14 ft, stability_method: ELM}, expect: 1734.1 kip}
      - {given: {section: W10X33, Kx: 2, member_length: 14 ft, stability_method: ELM}, expect: 1734.1 kip}
      - {given: {section: W10X33, Lcx: 28 ft, member_length: 14 ft, stability_method: ELM}, expect: 433.5 kip}
      - {given: {section: W10X33, Lcx: 28 ft, L_x: 14 ft, tau_b: 0.9}, expect: 1248.6 kip}
      - {given: {Lcx: 0 ft}, expect: not_applicable}

  - id: aisc360.bowing_amplifier_x
    title: Amplifier for bowing about x
    clause: {360-05: Eq. C2-2, 360-10 to 360-22: Eq. A-8-3}
    defines: {name: B1x, symbol: B_1x, at_least: 1, usual: [1, 1.5]}
    per: [story, member, code_combination, case, station]
    inputs: [Cm: Cmx, alpha: force_level_factor, P: axial_demand, Pe1: euler_load_x]
    cases:
      - {when: P >= 0 kip or not applicable(Pe1), label: not in compression, formula: 1}
      - {when: alpha * abs(P) < Pe1, formula: "max(Cm / (1 - alpha * abs(P) / Pe1), 1)"}
      - incomplete: the member buckles under its axial force, so its moment has no bound
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {P: -30 kip, Pe1: 371 kip}, expect: 1.09, source: "Design Examples, H.4"}
      - {given: {P: -250 kip, Pe1: 1000 kip, Cm: 0.8, method: ASD}, expect: 1.3333}
      - {given: {P: -250 kip, Pe1: 1000 kip, Cm: 0.6}, expect: 1.0000}
      - {given: {P: 0 kip}, expect: 1}
      - {given: {P: -100 kip, Pe1: 100 kip}, expect: incomplete}
      - {given: {P: -70 kip, Pe1: 100 kip, method: ASD}, expect: incomplete}

  - id: aisc360.euler_load_y
    title: Elastic buckling load about y, with the ends held against sway
    clause: {360-05: Eq. C2-5, 360-10 to 360-22: Eq. A-8-5}
    defines: {name: euler_load_y, symbol: P_e1, unit: kip}
    per: [story, member, code_combination, case, station]
    inputs:
      - Pe1: euler_load_x(Ix=Iy, Lcx=Lcy, braced_length_x=braced_length_y)
    formula: Pe1
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - given: {section: W10X33, Lcy: 14 ft, stability_method: ELM}
        expect: 371 kip
        tolerance: 0.1%
        source: "Design Examples, H.4"

  - id: aisc360.bowing_amplifier_y
    title: Amplifier for bowing about y
    clause: {360-05: Eq. C2-2, 360-10 to 360-22: Eq. A-8-3}
    defines: {name: B1y, symbol: B_1y, at_least: 1, usual: [1, 1.5]}
    per: [story, member, code_combination, case, station]
    inputs: [Cm: Cmy, alpha: force_level_factor, P: axial_demand, Pe1: euler_load_y]
    cases:
      - {when: P >= 0 kip or not applicable(Pe1), label: not in compression, formula: 1}
      - {when: alpha * abs(P) < Pe1, formula: "max(Cm / (1 - alpha * abs(P) / Pe1), 1)"}
      - incomplete: the member buckles under its axial force, so its moment has no bound
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {P: -30 kip, Pe1: 371 kip}, expect: 1.09, source: "Design Examples, H.4"}
      - {given: {P: -250 kip, Pe1: 1000 kip, Cm: 0.8, method: ASD}, expect: 1.3333}
      - {given: {P: -250 kip, Pe1: 1000 kip, Cm: 0.6}, expect: 1.0000}
      - {given: {P: 0 kip}, expect: 1}
      - {given: {P: -100 kip, Pe1: 100 kip}, expect: incomplete}
      - {given: {P: -70 kip, Pe1: 100 kip, method: ASD}, expect: incomplete}

  - id: aisc360.sway_reduction
    title: Reduction of a story's buckling load for the bowing of its columns
    clause: {360-05: Eq. C2-6b}
    defines: {name: RM, symbol: R_M, at_least: 0.85, at_most: 1}
    per: [story, direction]
    inputs: [Pmf]
    cases:
      - {when: known(Pmf) and Pmf == 0 kip, label: braced frames, formula: 1.0}
      - {when: known(Pmf), label: with moment frames, formula: 0.85}
      - {formula: 0.85, assume: "without Pmf, the story is taken to have moment frames"}
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - {given: {Pmf: 0 kip}, expect: 1.000}
      - {given: {Pmf: 1 kip}, expect: 0.850}
      - {expect: 0.850}

  - id: aisc360.sway_reduction
    title: Reduction of a story's buckling load for the bowing of its columns
    clause: {360-10 to 360-22: Eq. A-8-8}
    defines: RM
    per: [story, direction]
    inputs: [Pmf, Pstory]
    cases:
      - {when: known(Pmf), formula: "1 - 0.15 * min(Pmf / Pstory, 1)"}
      - {formula: 0.85, assume: "without Pmf, all of the story's load is taken to be on moment frames"}
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-10]}
    examples:
      - {given: {Pmf: 400 kip, Pstory: 1000 kip}, expect: 0.9400}
      - {given: {Pmf: 1400 kip, Pstory: 1000 kip}, expect: 0.8500}
      - {expect: 0.850}

  - id: aisc360.story_buckling_load
    title: Elastic load at which the story buckles in sway
    clause: {360-05: Eq. C2-6b, 360-10 to 360-22: Eq. A-8-7}
    defines: {name: Pe_story, symbol: P_e, unit: kip, above: 0}
    per: [story, direction]
    inputs: [RM, H: sway_shear, L: hsx, sway_height, Delta: sway_drift]
    formula: RM * H * (sway_height if known(sway_height) else L) / Delta
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - {given: {H: 10.605 kip, L: 24 ft, Delta: 1.19 in}, expect: 2181.6 kip}
      - {given: {H: 10.605 kip, L: 14 ft, sway_height: 24 ft, Delta: 1.19 in}, expect: 2181.6 kip}

  - id: aisc360.sway_amplifier
    title: Amplifier for sway
    clause: {360-05: Eq. C2-3, 360-10 to 360-22: Eq. A-8-6}
    defines: {name: B2, symbol: B_2, at_least: 1, usual: [1, 1.7], ask: yes}
    per: [story, member, direction]
    inputs: [alpha: force_level_factor, Pstory, Pe: Pe_story]
    cases:
      - {when: alpha * Pstory < Pe, formula: 1 / (1 - alpha * Pstory / Pe)}
      - incomplete: the story buckles in sway under its vertical load
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - {given: {Pstory: 580.507 kip, Pe: 2181.526 kip}, expect: 1.363}
      - {given: {Pstory: 250 kip, Pe: 2000 kip, method: ASD}, expect: 1.2500}
      - {given: {Pstory: 250 kip, Pe: 250 kip}, expect: incomplete}
      - {given: {Pstory: 200 kip, Pe: 250 kip, method: ASD}, expect: incomplete}

  - id: aisc360.axial_demand
    title: Required axial strength, tension positive
    clause: {360-05: Eq. C2-1b, 360-10 to 360-22: Eq. A-8-2}
    defines: {name: axial_demand, symbol: P_r, unit: kip}
    per: [story, member, code_combination, case, station]
    inputs: [Pr, analysis: forces_from_analysis, holds: second_order_effects, B2, Plt]
    cases:
      - {when: not analysis and not known(Pr), formula: 0 kip, assume: "NOT CONSERVATIVE: a member for which you give no Pr has none"}
      - {when: holds == "none" and known(Plt), formula: "Pr + (max(B2, over=direction) - 1) * Plt"}
      - {when: abs(Pr) < 0.00001 kip, label: rounding noise, formula: 0 kip}
      - when: holds == "none"
        formula: max(B2, over=direction) * Pr
        assume: without Plt, all of the axial force is amplified by B2
      - formula: Pr
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - {expect: 0 kip}
      - {given: {analysis: yes}, expect: incomplete}
      - {given: {Pr: -28.341 kip, Plt: -0.432 kip, B2: 1.363}, expect: -28.498 kip}
      - {given: {Pr: -0.0000099 kip}, expect: 0 kip}
      - {given: {Pr: 0.00001 kip}, expect: 0.0000100 kip}
      - {given: {Pr: -100 kip, B2: 1.2}, expect: -120 kip}
      - {given: {Pr: -100 kip, "B2[X]": 1.2, "B2[Y]": 1.1}, expect: -120 kip}
      - {given: {Pr: -100 kip, Plt: -50 kip, "B2[X]": 1.2, "B2[Y]": 1.1}, expect: -110 kip}

  - id: aisc360.major_moment_demand
    title: Required flexural strength about x
    clause: {360-05: Eq. C2-1a, 360-10 to 360-22: Eq. A-8-1}
    defines: {name: major_moment_demand, symbol: M_rx, unit: kip-ft}
    per: [story, member, code_combination, case, station]
    inputs: [M: Mrx, Mlt: Mltx, B1: B1x, B2, analysis: forces_from_analysis, holds: second_order_effects]
    cases:
      - {when: not analysis and not known(M), formula: 0 kip-ft, assume: "NOT CONSERVATIVE: a member for which you give no Mrx has none"}
      - {when: holds == "none" and known(Mlt), formula: "B1 * (M - Mlt) + max(B2, over=direction) * Mlt"}
      - &noise {when: abs(M) < 0.00001 kip-ft, label: rounding noise, formula: 0 kip-ft}
      - &as_given {when: holds == "all", formula: M}
      - &bowing {when: holds == "sway", formula: B1 * M}
      - formula: max(B1, max(B2, over=direction)) * M
        assume: without Mltx, all of the moment is amplified by the larger of B1 and B2
    verification: {status: published example, source: Farquhar Park report}
    examples: &moment_examples
      - {expect: 0 kip-ft}
      - {given: {analysis: yes}, expect: incomplete}
      - {given: {M: 17.663 kip-ft, Mlt: 17.663 kip-ft, B2: 1.3626}, expect: 24.07 kip-ft}
      - {given: {M: 100 kip-ft, Mlt: 40 kip-ft, B1: 1.1, B2: 1.5}, expect: 126 kip-ft}
      - {given: {M: -0.0000099 kip-ft}, expect: 0 kip-ft}
      - {given: {M: -0.00001 kip-ft}, expect: -0.0000100 kip-ft}
      - {given: {M: 100 kip-ft, B1: 1.1, holds: sway}, expect: 110 kip-ft}
      - {given: {M: 100 kip-ft, B1: 1.1, B2: 1.2}, expect: 120 kip-ft}
      - {given: {M: 100 kip-ft, B1: 1.3, B2: 1.2}, expect: 130 kip-ft}
      - {given: {M: 100 kip-ft, B1: 1, "B2[X]": 1.2, "B2[Y]": 1.1}, expect: 120 kip-ft}
      - {given: {M: 100 kip-ft, Mlt: 50 kip-ft, B1: 1, "B2[X]": 1.2, "B2[Y]": 1.1}, expect: 110 kip-ft}

  - id: aisc360.minor_moment_demand
    title: Required flexural strength about y
    clause: {360-05: Eq. C2-1a, 360-10 to 360-22: Eq. A-8-1}
    defines: {name: minor_moment_demand, symbol: M_ry, unit: kip-ft}
    per: [story, member, code_combination, case, station]
    inputs: [M: Mry, Mlt: Mlty, B1: B1y, B2, analysis: forces_from_analysis, holds: second_order_effects]
    cases:
      - {when: not analysis and not known(M), formula: 0 kip-ft, assume: "NOT CONSERVATIVE: a member for which you give no Mry has none"}
      - {when: holds == "none" and known(Mlt), formula: "B1 * (M - Mlt) + max(B2, over=direction) * Mlt"}
      - *noise
      - *as_given
      - *bowing
      - formula: max(B1, max(B2, over=direction)) * M
        assume: without Mlty, all of the moment is amplified by the larger of B1 and B2
    verification: {status: published example, source: Farquhar Park report}
    examples: *moment_examples
