format: 1

# The conditions under which each method of design for stability may be used.
rules:
  - id: aisc360.sway_effects
    title: Effect of sway in the forces
    clause: {360-05 to 360-22: C1}
    topic: members
    quiet: yes
    inputs:
      - analysis: forces_from_analysis
      - p_delta: analysed_with_p_delta
      - stability_method
      - holds: second_order_effects
      - by_default: by_rule(second_order_effects)
      - has_steel_forces
      - case_p_delta
    applies: analysis and has_steel_forces
    criterion: >-
      p_delta or holds != "sway" or holds != by_default
      or known(stability_method) and (stability_method == "first-order" or not any(known(case_p_delta), over=case))
    on_failure: notice
    message: >-
      Nothing shows that the forces include P-Delta, and AISC 360 requires it. Give B2 to amplify them, or
      analyse with P-Delta and state the stability_method.
    verification: mechanics
    examples:
      - {given: {analysis: yes, has_steel_forces: yes}, expect: notice}
      - {given: {analysis: yes, has_steel_forces: yes, p_delta: yes}, expect: pass}
      - {given: {analysis: yes, has_steel_forces: yes, B2: 1.1}, expect: pass}
      - {given: {analysis: yes, has_steel_forces: yes, stability_method: direct}, expect: pass}
      - given: {analysis: yes, has_steel_forces: yes, p_delta: no, stability_method: direct, case_p_delta: no}
        expect: notice
      - given: {analysis: yes, has_steel_forces: yes, p_delta: no, stability_method: FOM, case_p_delta: no}
        expect: pass
      - {given: {analysis: yes, has_steel_forces: yes, holds: sway, B2: 1.1}, expect: pass}
      - {given: {analysis: no, has_steel_forces: yes}, expect: not_applicable}
      - given: {analysis: yes, has_steel_forces: yes, p_delta: no, stability_method: direct}
        tables: [[{case: U, case_p_delta: no}, {case: V, case_p_delta: ""}]]
        expect: notice

  - id: aisc360.story_buckling
    title: Sway buckling of the story
    clause: {360-05: C2.1b, 360-10 to 360-22: Appendix 8}
    topic: members
    per: [story, direction]
    inputs: [alpha: force_level_factor, Pstory, Pe: Pe_story]
    applies: known(Pstory) and known(Pe)
    otherwise: B2 is not computed
    criterion: alpha * Pstory < Pe
    message: Stiffen the story by more than {alpha * Pstory / Pe} times.
    verification: mechanics
    examples:
      - {given: {Pstory: 999 kip, Pe: 1600 kip, method: ASD}, expect: pass, ratio: 0.999}
      - {given: {Pstory: 1000 kip, Pe: 1600 kip, method: ASD}, expect: fail}
      - {given: {Pstory: 1000 kip}, expect: not_applicable}

  - id: aisc360.member_buckling
    title: Buckling of the member as its moment is amplified
    clause: {360-05: C2.1b, 360-10 to 360-22: Appendix 8}
    topic: members
    quiet: yes
    per: [story, member, code_combination, case, station]
    worst_of: [code_combination, case, station]
    inputs:
      - steel_member
      - holds: second_order_effects
      - alpha: force_level_factor
      - P: axial_demand
      - Pex: euler_load_x
      - Pey: euler_load_y
      - Mrx
      - Mry
    applies: steel_member and holds != "all" and P < 0 kip and (usable(Mrx) and Mrx != 0 kip-ft or usable(Mry) and Mry != 0 kip-ft)
    criterion: alpha * abs(P) < min(Pex, Pey)
    message: The member needs a larger section or more braces.
    verification: mechanics
    examples:
      - {given: {holds: sway, P: -99 kip, Mrx: 1 kip-ft, Pex: 400 kip, Pey: 100 kip}, expect: pass, ratio: 0.99}
      - {given: {holds: sway, P: -100 kip, Mry: 1 kip-ft, Pex: 160 kip, Pey: 400 kip, method: ASD}, expect: fail}
      - {given: {holds: sway, P: -100 kip}, expect: not_applicable}
      - {given: {holds: sway, P: 0 kip, Mrx: 1 kip-ft}, expect: not_applicable}
      - given: {holds: sway, P: -100 kip, Pex: 90 kip, Pey: 90 kip}
        tables: [[{member: A, Mrx: 0 kip-ft, Mry: 0 kip-ft}]]
        expect: not_applicable

  - id: aisc360.sway_limit
    title: Limit on sway for the effective length and first-order methods
    clause: {360-05: C2.2, 360-10 to 360-22: Appendix 7.2.1 and 7.3.1}
    topic: members
    per: [story, member, direction]
    inputs: [stability_method, B2]
    applies: known(stability_method) and stability_method != "direct analysis"
    otherwise: the method is not stated, or is direct analysis
    criterion: B2 <= 1.5
    message: Use direct analysis, or stiffen the story.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {stability_method: effective length, B2: 1.5}, expect: pass}
      - {given: {stability_method: first-order, B2: 1.51}, expect: fail}
      - {given: {stability_method: first-order}, expect: incomplete}
      - {given: {stability_method: direct analysis, B2: 1.8}, expect: not_applicable}

  - id: aisc360.sway_effective_length
    title: Effective length of the columns of sway frames
    clause: {360-05: C2.2a, 360-10 to 360-22: Appendix 7.2.3}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [stability_method, steel_member, kind: member_kind, B2, Lcx, Lcy, L: member_length]
    applies: >-
      known(stability_method) and stability_method == "effective length" and steel_member
      and (not known(kind) or kind == "column")
    criterion: max(B2, over=direction) <= 1.1 or known(L) and max(Lcx, Lcy) > L
    on_failure: notice
    message: B2 is above 1.1, so if this column is in a moment frame its K must come from a buckling analysis.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {stability_method: ELM, B2: 1.1, L: 12 ft}, expect: pass}
      - {given: {stability_method: ELM, B2: 1.11, L: 12 ft}, expect: notice}
      - {given: {stability_method: ELM, B2: 1.11, L: 12 ft, Kx: 1.4}, expect: pass}
      - {given: {stability_method: ELM, B2: 1.11, kind: beam}, expect: not_applicable}
      - {given: {stability_method: ELM, "B2[X]": 1.11, "B2[Y]": 1.05, L: 12 ft}, expect: notice}

  - id: aisc360.first_order_axial_limit
    title: Limit on axial load for the first-order method
    clause: {360-05: Eq. C2-7, 360-10 to 360-22: Eq. A-7-1}
    topic: members
    per: [story, member, code_combination, case, station]
    worst_of: [code_combination, case, station]
    inputs: [stability_method, in_frame: stiffness_counts, p: squash_ratio]
    applies: known(stability_method) and stability_method == "first-order" and in_frame and p > 0
    otherwise: not a member in compression whose stiffness the first-order method counts on
    criterion: p <= 0.5
    message: Use another method, or set stiffness_counts to no if the member's bending does not resist sway.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {stability_method: first-order, p: 0.5}, expect: pass}
      - {given: {stability_method: first-order, p: 0.51}, expect: fail}
      - {given: {stability_method: first-order, p: 0}, expect: not_applicable}

  - id: aisc360.first_order_beam_limit
    title: Limit on axial load in moment-frame beams for the first-order method
    clause: {360-22: Appendix 7.3.1}
    topic: members
    per: [story, member, code_combination, case, station]
    worst_of: [code_combination, case, station]
    inputs:
      - stability_method
      - in_frame: stiffness_counts
      - kind: member_kind
      - alpha: force_level_factor
      - P: axial_demand
      - E: elastic_modulus
      - Ix
      - L: member_length
    applies: >-
      known(stability_method) and stability_method == "first-order" and in_frame and P < 0 kip and kind == "beam"
    otherwise: not a beam in compression whose stiffness the first-order method counts on
    criterion: alpha * abs(P) <= 0.08 * pi^2 * E * Ix / L^2
    message: Use another method, or set stiffness_counts to no if the beam is not in a moment frame.
    verification: {status: one source, source: AISC 360-22}
    examples:
      - given: {stability_method: FOM, kind: beam, section: W18X50, L: 30 ft, P: -141 kip}
        expect: pass
        ratio: 0.99758
      - {given: {stability_method: FOM, kind: beam, section: W18X50, L: 30 ft, P: -89 kip, method: ASD}, expect: fail}
      - {given: {stability_method: FOM, kind: column, P: -1 kip}, expect: not_applicable}

  - id: aisc360.stiffness_counts
    title: The member's flexural stiffness helps to resist sway
    clause: {360-05: Appendix 7.3, 360-10 to 360-22: C2.3}
    defines: {name: stiffness_counts, type: truth}
    per: [story, member]
    inputs: [steel_member, kind: member_kind]
    formula: steel_member and not (known(kind) and kind == "brace")
    assume: the bending of every beam and column is taken to help resist sway
    verification: mechanics
    examples:
      - {given: {kind: brace}, expect: no}
      - {given: {kind: column}, expect: yes}
      - {given: {material_type: concrete}, expect: no}

  - id: aisc360.direct_analysis_stiffness
    title: Members that direct analysis must soften further
    clause: {360-05: Appendix 7.3, 360-10 to 360-22: C2.3}
    topic: members
    quiet: yes
    per: [story, member, code_combination, case, station]
    worst_of: [code_combination, case, station]
    inputs: [stability_method, in_frame: stiffness_counts, p: squash_ratio, tau_b]
    applies: known(stability_method) and stability_method == "direct analysis" and in_frame
    criterion: p <= 0.5
    on_failure: notice
    message: The analysis must give this member a stiffness factor of {tau_b}, or add notional loads of 0.001 Yi.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {stability_method: direct, p: 0.5}, expect: pass}
      - {given: {stability_method: direct, p: 0.51}, expect: notice}
      - {given: {stability_method: ELM, p: 0.6}, expect: not_applicable}

  - id: aisc360.notional_load_threshold
    title: Greatest B2 at which notional loads may be left out of lateral combinations
    clause: {360-05: Appendix 7.3}
    defines: {name: notional_load_threshold, symbol: B_max}
    formula: 1.5
    note: This is for B2 from the unreduced stiffness.
    verification: unconfirmed
    examples:
      - {expect: 1.50}

  - id: aisc360.notional_load_threshold
    title: Greatest B2 at which notional loads may be left out of lateral combinations
    clause: {360-10 to 360-22: C2.2b}
    defines: notional_load_threshold
    formula: 1.7
    note: This is for B2 from the reduced stiffness.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-10]}
    examples:
      - {expect: 1.70}

  - id: aisc360.notional_loads_in_all_combinations
    title: Combinations that need notional loads
    clause: {360-05: Appendix 7.3, 360-10 to 360-22: C2.2b}
    topic: members
    quiet: yes
    per: [story, member, direction]
    inputs: [stability_method, B2, B_max: notional_load_threshold]
    applies: known(stability_method) and stability_method == "direct analysis" and known(B2)
    criterion: B2 <= B_max
    on_failure: notice
    message: Notional loads must be added to the lateral combinations as well as to those of gravity alone.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {stability_method: direct, B2: 1.5, B_max: 1.5}, expect: pass}
      - {given: {stability_method: direct, B2: 1.71}, expect: notice}
      - {given: {stability_method: ELM, B2: 1.8}, expect: not_applicable}

  - id: aisc360.notional_load
    title: Notional lateral load at a level
    clause: {360-05: C2.2 and Appendix 7.3, 360-10 to 360-22: Eq. C2-1}
    defines: {name: notional_load, symbol: N_i, unit: kip}
    per: [story, direction]
    inputs: [stability_method, alpha: force_level_factor, Yi, Delta: sway_drift, L: story_height]
    cases:
      - when: known(stability_method) and stability_method == "first-order"
        label: first-order method
        clause: {360-05: Eq. C2-8, 360-10 to 360-22: Eq. A-7-2}
        formula: max(2.1 * alpha * max(Delta / L, over=story), 0.0042) * Yi
      - formula: 0.002 * alpha * Yi
    note: For the first-order method, sway_drift must be the drift under the design combination.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {given: {Yi: 1000 kip, method: ASD}, expect: 3.200 kip}
      - {given: {Yi: 1000 kip, stability_method: FOM, Delta: 0.3 in, L: 10 ft, method: ASD}, expect: 8.400 kip}
      - {given: {Yi: 1000 kip, stability_method: FOM, Delta: 0.1 in, L: 10 ft}, expect: 4.200 kip}
      - given: {Yi: 1000 kip, stability_method: FOM, L: 10 ft}
        tables: [[{story: L1, Delta: 0.3 in}, {story: L2, Delta: 0.1 in}]]
        expect: 5.250 kip
