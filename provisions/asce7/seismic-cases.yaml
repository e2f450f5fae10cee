format: 1

# The equivalent lateral forces as they are applied to a rigid floor: along each axis, with accidental torsion.
rules:
  - id: asce7.accidental_torsion
    title: Accidental torsion at the level, before Ax
    clause: &accidental {7-02: 9.5.5.5.2, 7-05 to 7-22: 12.8.4.2}
    defines: {name: accidental_torsion, symbol: Mta, unit: kip-ft}
    topic: seismic-loads
    report: yes
    per: [story, direction]
    inputs: [has_frames, F: seismic_force, b: plan_width]
    applies: has_frames
    otherwise: no frames are described
    formula: 0.05 * b * F
    verification: {status: two sources, source: vendors' manuals and textbooks, unconfirmed: [7-02]}
    examples:
      - {given: {has_frames: yes, F: 100 kip, plan_length_x: 188 ft, plan_length_y: 120 ft}, expect: [600 kip-ft, 940 kip-ft]}
      - {expect: not_applicable}

  - id: asce7.orthogonal_frame_loads
    title: Whether 30% of the other direction's force is added
    clause: &orthogonal {7-02: 9.5.2.5.2, 7-05 to 7-22: 12.5}
    defines: {name: orthogonal_frame_loads, type: truth}
    inputs: [SDC, c: frame_cosine, s: frame_sine]
    formula: any(abs(c * s) > 0.001, over=frame) and not (known(SDC) and SDC in ["A", "B"])
    note: >-
      Required from category C where a frame is skew. Set it also for a column that two frames share in
      categories D to F, and under 7-22 for a torsional irregularity.
    verification: unconfirmed
    examples:
      - {given: {frame_angle: 30 deg}, expect: yes}
      - {given: {frame_angle: -0.1 deg, SDC: C}, expect: yes}
      - {given: {frame_angle: 30 deg, SDC: B}, expect: no}
      - {given: {frame_angle: 30 deg, SDC: A}, expect: no}
      - {given: {frame_angle: 90.05 deg, SDC: D}, expect: no}
      - {tables: [[{frame: A, frame_angle: 0 deg}, {frame: B, frame_angle: 0.059 deg}]], expect: yes}

  - id: asce7.seismic_case_table
    title: Shares of the seismic force along X and Y, and the sign of the accidental torsion
    clause: *orthogonal
    defines:
      - {name: seismic_share_x, symbol: fx}
      - {name: seismic_share_y, symbol: fy}
      - {name: seismic_case_axis, options: [X, Y]}
      - {name: seismic_twist_sign, symbol: sign_t}
    per: [lateral_load, lateral_case]
    table:
      each: [lateral_load, lateral_case]
      rows:
        # The mass is shifted across the main force only; +ey under a force along +X twists clockwise.
        - [seismic, X, 1, 0, X, 0]
        - [seismic, X +ey, 1, 0, X, -1]
        - [seismic, X -ey, 1, 0, X, 1]
        - [seismic, Y, 0, 1, Y, 0]
        - [seismic, Y +ex, 0, 1, Y, 1]
        - [seismic, Y -ex, 0, 1, Y, -1]
        - [seismic, X+0.3Y +ey, 1, 0.3, X, -1]
        - [seismic, X+0.3Y -ey, 1, 0.3, X, 1]
        - [seismic, X-0.3Y +ey, 1, -0.3, X, -1]
        - [seismic, X-0.3Y -ey, 1, -0.3, X, 1]
        - [seismic, Y+0.3X +ex, 0.3, 1, Y, 1]
        - [seismic, Y+0.3X -ex, 0.3, 1, Y, -1]
        - [seismic, Y-0.3X +ex, -0.3, 1, Y, 1]
        - [seismic, Y-0.3X -ex, -0.3, 1, Y, -1]
    verification: {status: one source, source: a textbook restatement of the 100% and 30% rule, unconfirmed: [7-02]}
    examples:
      - expect:
          seismic_share_x: [1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 0.300, 0.300, -0.300, -0.300]
          seismic_share_y: [0, 0, 0, 1, 1, 1, 0.300, 0.300, -0.300, -0.300, 1, 1, 1, 1]
          seismic_case_axis: [X, X, X, Y, Y, Y, X, X, X, X, Y, Y, Y, Y]
          seismic_twist_sign: [0, -1, 1, 0, 1, -1, -1, 1, -1, 1, 1, -1, 1, -1]

  - id: asce7.seismic_case_force
    title: Force at the level in a seismic case
    clause: *orthogonal
    defines: {name: seismic_case_force, symbol: P, unit: kip}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [direction, orthogonal_frame_loads, F: seismic_force, fx: seismic_share_x, fy: seismic_share_y]
    applies: any(usable(F), over=[story, direction]) and (fx * fy == 0 or orthogonal_frame_loads)
    otherwise: the seismic forces are not known, or the directions need not be combined
    formula: (fx if direction == "X" else fy) * F
    verification: mechanics
    examples:
      - {given: {F: 100 kip}, at: {lateral_case: Y +ex}, expect: [0 kip, 100 kip]}
      - {given: {F: 100 kip, orthogonal_frame_loads: yes}, at: {lateral_case: X-0.3Y +ey}, expect: [100 kip, -30 kip]}
      - {given: {F: 100 kip, orthogonal_frame_loads: no}, at: {lateral_case: X-0.3Y +ey}, expect: not_applicable}
      - {expect: not_applicable}
      - {given: {"F[X]": 100 kip}, at: {lateral_case: X}, expect: [100 kip, incomplete]}

  - id: asce7.seismic_case_torsion
    title: Accidental torsion at the level in a seismic case, before Ax, counter-clockwise
    clause: *accidental
    defines: {name: seismic_case_torsion, symbol: Mta, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [P: seismic_case_force, Mta: accidental_torsion, axis: seismic_case_axis, sign_t: seismic_twist_sign]
    applies: any(applicable(P), over=direction)
    otherwise: the case does not apply
    formula: sign_t * pick(Mta, direction=axis)
    verification: mechanics
    examples:
      - {given: {seismic_force: 100 kip, "Mta[X]": 600 kip-ft, "Mta[Y]": 940 kip-ft}, at: {lateral_case: Y -ex}, expect: -940 kip-ft}

  - id: asce7.design_case_torsion
    title: Added torsion at the level, as the frames are designed for it
    clause: {7-02: 9.5.5.5.2, 7-05 to 7-22: 12.8.4.3}
    defines: {name: design_case_torsion, symbol: Mt, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [lateral_load, accidental_torsion_applied, Mt: added_torsion, Ax, axis: seismic_case_axis]
    rows: [Mt]
    cases:
      - {when: lateral_load == "wind", label: wind, formula: Mt}
      - when: not accidental_torsion_applied
        label: accidental torsion left out
        formula: 0 * Mt
        assume: >-
          accidental torsion is left out of the frames' forces, as stated; only category A, and from 7-16 buildings
          without a torsional irregularity, may do so
      - {label: amplified, formula: "max(pick(Ax, direction=axis), 1) * Mt"}
    verification: mechanics
    examples:
      - given: {seismic_force: 100 kip, accidental_torsion: 500 kip-ft, "Ax[X]": 1, "Ax[Y]": 1.5}
        at: {lateral_case: Y -ex}
        expect: -750 kip-ft
      - {given: {seismic_force: 100 kip, accidental_torsion: 500 kip-ft, Ax: 1}, at: {lateral_case: X -ey}, expect: 500 kip-ft}
      - {given: {seismic_force: 100 kip, accidental_torsion: 500 kip-ft, accidental_torsion_applied: no}, expect: 0 kip-ft, at: {lateral_case: X -ey}}
      - {given: {wind_force: 42 kip, B: 220 ft}, at: {lateral_case: 2 Y +ex}, expect: 12474 kip-in}
