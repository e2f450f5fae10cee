format: 1

# The factors Cb and Cm, from the shape of the moment diagram.
rules:
  - id: aisc360.braced_at_ends_only
    title: The unbraced segment is the member itself
    clause: {360-05 to 360-22: F1}
    defines: {name: braced_at_ends_only, type: truth}
    per: [story, member]
    inputs: [L_s: station_span, Lb, L: member_length]
    formula: >-
      usable(L_s) and usable(Lb) and Lb >= 0.99 * L_s
      and (Lb <= 1.01 * L and L_s >= 0.7 * L if usable(L) else Lb <= 1.01 * L_s)
    note: Stations cover the clear length, which is somewhat less than the length between joints.
    verification: mechanics
    examples:
      - {given: {L_s: 10 ft, L: 12 ft, Lb: 9.9 ft}, expect: yes}
      - {given: {L_s: 10 ft, L: 12 ft, Lb: 9.8 ft}, expect: no}
      - {given: {L_s: 7 ft, L: 10 ft, Lb: 10.1 ft}, expect: yes}
      - {given: {L_s: 7 ft, L: 10 ft, Lb: 10.2 ft}, expect: no}
      - {given: {L_s: 6.9 ft, L: 10 ft}, expect: no}
      - {given: {L_s: 10 ft, Lb: 10.1 ft}, expect: yes}
      - {given: {L_s: 10 ft, Lb: 10.2 ft}, expect: no}
      - {given: {L: 10 ft}, expect: no}

  - id: aisc360.gradient_factor
    title: Moment gradient factor of the diagram
    clause: {360-05 to 360-22: Eq. F1-1}
    defines: {name: gradient_factor, symbol: C_b}
    per: [story, member, code_combination, case]
    inputs:
      - M_max: peak_moment
      - M_A: quarter_point_moment
      - M_B: quarter_point_moment(quarter_point=middle_point)
      - M_C: quarter_point_moment(quarter_point=three_quarter_point)
    formula: 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C) if M_max > 0 kip-ft else 1
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - tables: &beam
          - - {case: U, station: a, station_position: 1 ft, Mrx: -60 kip-ft}
            - {case: U, station: b, station_position: 5 ft, Mrx: 20 kip-ft}
            - {case: U, station: c, station_position: 9 ft, Mrx: 80 kip-ft}
            - {case: U, station: d, station_position: 13 ft, Mrx: 70 kip-ft}
            - {case: U, station: e, station_position: 17 ft, Mrx: 10 kip-ft}
            - {case: U, station: f, station_position: 21 ft, Mrx: -100 kip-ft}
        expect: 1.7123
      - tables: &column
          - - {case: U, station: a, station_position: 0 ft, Mrx: 100 kip-ft}
            - {case: U, station: b, station_position: 6 ft, Mrx: 1 kip-ft}
            - {case: U, station: c, station_position: 12 ft, Mrx: -100 kip-ft}
        expect: 2.27
      - {given: {M_max: 0 kip-ft}, expect: 1}

  - id: aisc360.capped_gradient_factor
    title: Moment gradient factor, within its upper limit
    clause: {360-05: Eq. F1-1}
    defines: {name: capped_gradient_factor, symbol: C_b}
    per: [story, member, code_combination, case]
    inputs: [Cb: gradient_factor]
    formula: min(Cb, 3.0)
    verification: unconfirmed
    examples:
      - {given: {Cb: 3.2}, expect: 3.00}

  - id: aisc360.capped_gradient_factor
    title: Moment gradient factor, which has no upper limit
    clause: {360-10 to 360-22: Eq. F1-1}
    defines: capped_gradient_factor
    per: [story, member, code_combination, case]
    inputs: [Cb: gradient_factor]
    formula: Cb
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-10]}
    examples:
      - {given: {Cb: 3.2}, expect: 3.20}

  - id: aisc360.moment_gradient
    title: Lateral-torsional buckling modification factor
    clause: {360-05 to 360-22: F1}
    defines: {name: Cb, symbol: C_b, above: 0, at_most: 5, usual: [1, 3]}
    per: [story, member, code_combination, case]
    inputs:
      - ends: braced_at_ends_only
      - diagram: has_moment_diagram
      - cantilever
      - shape: shape_type
      - doubly_symmetric
      - M_i: start_moment
      - M_j: end_moment
      - M_max: peak_moment
      - C: capped_gradient_factor
    cases:
      - when: not any(ends, over=[story, member]) or not ends or not diagram
        formula: 1
        assume: taken as 1 where the moment diagram of the unbraced segment is not known
      - when: not (doubly_symmetric or shape == "channel")
        formula: 1
        assume: taken as 1 for sections that are not symmetric about x
      - when: >-
          cantilever if known(cantilever)
          else min(abs(M_i), abs(M_j)) <= 0.05 * M_max and max(abs(M_i), abs(M_j)) >= 0.5 * M_max
        label: a cantilever, or shaped like one
        formula: 1
        assume: taken as 1 where one end has no moment and may be free; set cantilever to no if both ends are braced
      - {label: from the moment diagram, formula: C}
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {expect: 1}
      - {tables: *column, given: {section: W14X90, member_length: 12 ft}, expect: 2.273}
      - {tables: *column, given: {section: C15X33.9, member_length: 12 ft}, expect: 2.273}
      - {tables: *column, given: {section: W14X90, member_length: 12 ft, Lb: 6 ft}, expect: 1}
      - {tables: *column, given: {section: W14X90, member_length: 12 ft, case_results: envelope}, expect: 1}
      - {tables: *column, given: {section: WT5X6, member_length: 12 ft}, expect: 1}
      - {tables: *column, given: {section: W14X90, member_length: 12 ft, cantilever: yes}, expect: 1}
      - given: {section: W14X90, ends: yes, diagram: yes, M_i: 5 kip-ft, M_j: -50 kip-ft, M_max: 100 kip-ft}
        expect: 1
      - given: {section: W14X90, ends: yes, diagram: yes, M_i: -5.1 kip-ft, M_j: 50 kip-ft, M_max: 100 kip-ft, C: 1.6}
        expect: 1.6
      - given: {section: W14X90, ends: yes, diagram: yes, M_i: 5 kip-ft, M_j: 49 kip-ft, M_max: 100 kip-ft, C: 1.6}
        expect: 1.6
      - {given: {section: W14X90, ends: yes, diagram: yes, cantilever: no, C: 1.6}, expect: 1.6}
      - given: {section: W14X90, ends: yes, diagram: yes, M_i: 100 kip-ft, M_j: 0 kip-ft, M_max: 100 kip-ft}
        expect: 1
      - given: {section: W14X90, ends: yes, diagram: yes, M_i: 0 kip-ft, M_j: 100 kip-ft, M_max: 100 kip-ft}
        expect: 1
      - given: {section: W14X90, ends: yes, diagram: yes, M_i: -100 kip-ft, M_j: 0 kip-ft, M_max: 100 kip-ft}
        expect: 1

  - id: aisc360.tension_level_factor
    title: Factor on the tension that stiffens a beam
    clause: {360-05: H1.2}
    defines: {name: tension_level_factor, symbol: alpha}
    inputs: [method]
    formula: 1.0 if method == "LRFD" else 1.5
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - {given: {method: LRFD}, expect: 1.00}
      - {given: {method: ASD}, expect: 1.50}

  - id: aisc360.tension_level_factor
    title: Factor on the tension that stiffens a beam
    clause: {360-10 to 360-22: H1.2}
    defines: tension_level_factor
    inputs: [alpha: force_level_factor]
    formula: alpha
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-10]}
    examples:
      - {given: {method: ASD}, expect: 1.60}

  - id: aisc360.applied_moment_gradient
    title: Cb, with any increase for axial tension
    clause: {360-05 to 360-22: H1.2}
    defines: {name: applied_Cb, symbol: C_b}
    per: [story, member, code_combination, case]
    inputs:
      - Cb
      - raised: tension_raises_Cb
      - doubly_symmetric
      - alpha: tension_level_factor
      - Pr
      - E: elastic_modulus
      - Iy
      - Lb
    cases:
      - when: known(raised) and raised and doubly_symmetric and min(Pr, over=station) > 0 kip
        label: in tension
        formula: Cb * sqrt(1 + alpha * min(Pr, over=station) * Lb^2 / (pi^2 * E * Iy))
      - formula: Cb
    verification: {status: published example, source: AISC Design Examples v13 and v16}
    examples:
      - given: {section: W14X82, Cb: 1.14, raised: yes, Pr: 174 kip, Lb: 30 ft}
        expect: 1.41
        source: "Design Examples, H.3"
      - {given: {section: W14X82, Cb: 1, raised: yes, Pr: 100 kip, Lb: 30 ft, alpha: 1.6}, expect: 1.2205}
      - {given: {section: W14X82, Cb: 1.14, raised: yes, Pr: -174 kip}, expect: 1.14}
      - {given: {section: W14X82, Cb: 1.14, Pr: 174 kip}, expect: 1.14}
      - given: {section: W14X82, Cb: 1, raised: yes, Lb: 30 ft}
        tables: [[{station: a, Pr: 100 kip}, {station: b, Pr: 200 kip}]]
        expect: 1.1428
      - given: {section: W14X82, Cb: 1, raised: yes, Lb: 30 ft}
        tables: [[{station: a, Pr: -100 kip}, {station: b, Pr: 200 kip}]]
        expect: 1.000

  - id: aisc360.equivalent_moment
    title: Equivalent uniform moment factor of the diagram
    clause: {360-05: Eq. C2-4, 360-10 to 360-22: Eq. A-8-4}
    defines: {name: diagram_Cm, symbol: C_m}
    per: [story, member, code_combination, case]
    inputs: [diagram: has_moment_diagram, straight: straight_diagram, M_i: start_moment, M_j: end_moment]
    cases:
      - when: diagram and straight and max(abs(M_i), abs(M_j)) > 0 kip-ft
        label: no load between the ends
        formula: 0.6 + 0.4 * (M_i / M_j if abs(M_j) > abs(M_i) else M_j / M_i)
      - {formula: 1, assume: taken as 1 unless the moment diagram is known and straight}
    note: Moments keep the analysis's signs, so their ratio is positive in single curvature.
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {tables: *column, expect: 0.200}
      - {tables: *beam, expect: 1}
      - {given: {diagram: yes, straight: yes, M_i: 50 kip-ft, M_j: 100 kip-ft}, expect: 0.800}
      - {given: {diagram: yes, straight: yes, M_i: -100 kip-ft, M_j: 50 kip-ft}, expect: 0.400}
      - {given: {diagram: yes, straight: yes, M_i: 0 kip-ft, M_j: 0 kip-ft}, expect: 1}
      - {given: {diagram: yes, straight: yes, M_i: 100 kip-ft, M_j: 0 kip-ft}, expect: 0.600}
      - {given: {diagram: yes, straight: yes, M_i: 100 kip-ft, M_j: 50 kip-ft}, expect: 0.800}
      - given: {diagram: yes, straight: yes}
        tables:
          - - {case: U, M_i: -100 kip-ft, M_j: 0 kip-ft}
            - {case: V, M_i: 0 kip-ft, M_j: -100 kip-ft}
            - {case: W, M_i: 50 kip-ft, M_j: -100 kip-ft}
            - {case: X, M_i: 0.5 kip-in, M_j: 0 kip-in}
        expect: [0.600, 0.600, 0.400, 0.600]

  - id: aisc360.equivalent_moment_x
    title: Equivalent uniform moment factor about x
    clause: {360-05: Eq. C2-4, 360-10 to 360-22: Eq. A-8-4}
    defines: {name: Cmx, symbol: C_mx, above: 0, at_most: 1}
    per: [story, member, code_combination, case]
    inputs: [Cm: diagram_Cm, Lc: Lcx, L_s: station_span]
    cases: &whole_member
      - when: usable(Lc) and usable(L_s) and Lc < 0.6 * L_s
        formula: 1
        assume: taken as 1 where a member is braced between its ends, since the diagram is that of the whole member
      - formula: Cm
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - {tables: *column, expect: 0.200}
      - {given: {diagram_Cm: 0.2, L_s: 10 ft, Lc: 6 ft}, expect: 0.200}
      - {given: {diagram_Cm: 0.2, L_s: 10 ft, Lc: 5.9 ft}, expect: 1}

  - id: aisc360.equivalent_moment_y
    title: Equivalent uniform moment factor about y
    clause: {360-05: Eq. C2-4, 360-10 to 360-22: Eq. A-8-4}
    defines: {name: Cmy, symbol: C_my, above: 0, at_most: 1}
    per: [story, member, code_combination, case, station]
    inputs: [Cm: diagram_Cm(Mrx=Mry), Lc: Lcy, L_s: station_span]
    cases: *whole_member
    verification: {status: two sources, source: open-source implementations, unconfirmed: [360-05, 360-10]}
    examples:
      - tables: [[{station: a, station_position: 0 ft, Mry: 0 kip-ft}, {station: b, station_position: 6 ft, Mry: 5 kip-ft}, {station: c, station_position: 12 ft, Mry: 10 kip-ft}]]
        expect: 0.600
      - {given: {diagram_Cm: 0.2, L_s: 10 ft, Lc: 6 ft}, expect: 0.200}
      - {given: {diagram_Cm: 0.2, L_s: 10 ft, Lc: 5.9 ft}, expect: 1}
