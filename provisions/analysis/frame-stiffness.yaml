format: 1

# Frames and walls under a rigid floor: their stiffness, and the story's centre of rigidity.
rules:
  - id: analysis.has_frames
    title: Whether frames are described for distribution
    clause: Geometry
    defines: {name: has_frames, type: truth}
    inputs: [frame_x, frame_y, k: frame_stiffness]
    formula: any(known(frame_x) or known(frame_y), over=frame) or any(known(k), over=[frame, story])
    verification: mechanics
    examples:
      - {tables: [[{frame: A, frame_x: 0 ft}]], expect: yes}
      - {tables: [[{frame: A, frame_y: 0 ft}]], expect: yes}
      - {tables: [[{frame: A, k: 10 kip/in}]], expect: yes}
      - {tables: [[{frame: A, frame_levels: L1}]], expect: no}
      - {tables: [[{frame: A, frame_x: 0 ft}, {frame: B}]], expect: yes}
      - {tables: [[{frame: A, k: 10 kip/in}, {frame: B}]], expect: yes}

  - id: analysis.brace_length
    title: Length of a brace
    clause: Geometry
    defines: {name: brace_length, symbol: Lb, unit: ft, above: 0}
    per: [frame, story]
    inputs: [a: brace_run, hsx: part_story_height]
    formula: sqrt(a^2 + hsx^2)
    verification: mechanics
    examples:
      - {given: {a: 120 in, hsx: 160 in}, expect: 200 in}

  - id: analysis.wall_shear_modulus
    title: Shear modulus of a wall
    clause: Mechanics
    defines: {name: wall_shear_modulus, symbol: Gw, unit: ksi, above: 0}
    per: [frame, story]
    inputs: [E: wall_modulus]
    formula: 0.4 * E
    assume: a wall's shear modulus is 0.4 times its modulus of elasticity
    verification: mechanics
    examples:
      - {given: {E: 3600 ksi}, expect: 1440 ksi}

  - id: analysis.wall_stiffness
    title: Stiffness of a wall in flexure and shear
    clause: Mechanics
    defines: {name: wall_stiffness, symbol: kw, unit: kip/in, above: 0}
    per: [frame, story]
    inputs: [wall_top, H: wall_height, D: wall_length, t: wall_thickness, E: wall_modulus, Gw: wall_shear_modulus]
    cases:
      - {when: wall_top == "free", label: cantilever, formula: 1 / (4 * H^3 / (E * t * D^3) + 1.2 * H / (Gw * t * D))}
      - {label: fixed at both ends, formula: 1 / (H^3 / (E * t * D^3) + 1.2 * H / (Gw * t * D))}
    assume: the walls are solid and uncracked, unless wall_modulus allows for cracking
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - given: {wall_top: free, H: 112 in, D: 236 in, t: 11.625 in, E: 3605 ksi, Gw: 1556.115 ksi}
        expect: 23990.5 kip/in
        source: Farquhar Park report
      - {given: {wall_top: fixed, H: 100 in, D: 100 in, t: 10 in, E: 4000 ksi}, expect: 10000 kip/in}

  - id: analysis.frame_stiffness
    title: Lateral stiffness of one frame
    clause: Mechanics
    defines: {name: frame_stiffness, symbol: k, unit: kip/in, above: 0, usual: [0.1 kip/in, 1000000 kip/in], ask: yes}
    per: [frame, story]
    inputs:
      - P: unit_load
      - u: unit_displacement
      - n: brace_count
      - A: brace_area
      - E: brace_modulus
      - a: brace_run
      - Lb: brace_length
      - wall_length
      - kw: wall_stiffness
      - k_rel: relative_stiffness
    cases:
      - {when: known(A), label: from its braces, formula: n * A * E * a^2 / Lb^3, assume: a braced frame's stiffness is that of its braces alone; column strain would lessen it}
      - {when: known(wall_length) and not known(u) and not known(k_rel), label: as a wall, formula: kw}
      - {when: known(k_rel), label: relative only, formula: k_rel * 1 kip/in}
      - {label: from a test load, formula: P / u}
    verification: {status: published example, source: Washingtonian Center and North Shore reports}
    examples:
      - {given: {n: 2, A: 22.6 in^2, a: 120 in, Lb: 200 in}, expect: 2359.44 kip/in, source: Washingtonian report}
      - {given: {u: 0.006181 in}, expect: 161.8 kip/in, source: North Shore report}
      - {given: {u: 0.5 in, P: 100 kip, wall_length: 20 ft}, expect: 200 kip/in}
      - {given: {wall_length: 20 ft, kw: 5000 kip/in}, expect: 5000 kip/in}
      - {given: {k_rel: 0.68, wall_length: 20 ft}, expect: 0.680 kip/in}

  - id: analysis.stiffness_basis
    title: What the frames' stiffness is measured over
    clause: Mechanics
    defines: {name: stiffness_basis, options: [story, level]}
    inputs: [u: unit_displacement]
    cases:
      - when: any(known(u), over=[frame, story])
        formula: '"level"'
        assume: unit displacements are measured from the base, so the frames share each level's force (stiffness_basis = level)
      - formula: '"story"'
        assume: each stiffness is a story's shear over its drift, so the frames share each story's shear (stiffness_basis = story)
    verification: mechanics
    examples:
      - {given: {u: 0.1 in}, expect: level}
      - {expect: story}
      - {tables: [[{frame: A, u: 0.1 in}, {frame: B}]], expect: level}

  - id: analysis.frame_cosine
    title: Cosine of the frame's angle from X
    clause: Geometry
    defines: {name: frame_cosine, symbol: c}
    per: [frame]
    inputs: [frame_direction, alpha: frame_angle]
    formula: cos(alpha) if known(alpha) else 1 if frame_direction == "X" else 0
    verification: mechanics
    examples:
      - {tables: &three [[{frame: A, frame_direction: X}, {frame: B, frame_direction: Y}, {frame: C, alpha: 30 deg}]], expect: [1, 0, 0.8660]}

  - id: analysis.frame_sine
    title: Sine of the frame's angle from X
    clause: Geometry
    defines: {name: frame_sine, symbol: s}
    per: [frame]
    inputs: [frame_direction, alpha: frame_angle]
    formula: sin(alpha) if known(alpha) else 0 if frame_direction == "X" else 1
    verification: mechanics
    examples:
      - {tables: *three, expect: [0, 1, 0.5000]}

  - id: analysis.frame_origin_arm
    title: Lever arm of the frame about the origin, counter-clockwise
    clause: Geometry
    defines: {name: frame_origin_arm, symbol: r0, unit: ft}
    per: [frame]
    inputs: [frame_direction, frame_angle, x: frame_x, y: frame_y, c: frame_cosine, s: frame_sine]
    cases:
      - {when: known(frame_angle), label: skew frame, formula: x * s - y * c}
      - {when: frame_direction == "X", label: along X, formula: -y}
      - {label: along Y, formula: x}
    verification: mechanics
    examples:
      - {given: {frame_direction: X, y: 86 ft}, expect: -86 ft}
      - {given: {frame_direction: Y, x: 68 ft}, expect: 68 ft}
      - {given: {frame_angle: 30 deg, x: 40 ft, y: 10 ft}, expect: 11.340 ft}

  - id: analysis.frame_reaches
    title: Whether the frame is connected to the level
    clause: Geometry
    defines: {name: frame_reaches, type: truth}
    per: [frame, story]
    inputs: [frame, story, frame_levels, hx: part_elevation, c: frame_cosine]
    rows: [hx, c]
    formula: matches(story, frame_levels) and known(frame)
    note: Has a row for every frame at every level, so that a stiffness that is left out is noticed.
    verification: mechanics
    examples:
      - tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - [{frame: A, frame_direction: X}, {frame: B, frame_levels: L2}]
        expect: [yes, yes, no, yes]

  - id: analysis.frame_spans
    title: Whether the frame passes through the story
    clause: Geometry
    defines: {name: frame_spans, type: truth}
    per: [frame, story]
    inputs: [frame_reaches]
    formula: sum_above(1 if frame_reaches else 0) > 0
    verification: mechanics
    examples:
      - tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}, {story: L3, elevation: 30 ft}], [{frame: B, frame_levels: L2}]]
        expect: [yes, yes, no]

  - id: analysis.acting_stiffness
    title: Stiffness with which one frame takes load
    clause: Mechanics
    defines: {name: acting_stiffness, symbol: k, unit: kip/in}
    topic: &both [wind-loads, seismic-loads]
    report: yes
    per: [frame, story, lateral_load]
    inputs:
      - has_frames
      - lateral_load
      - frame_loads
      - frame_reaches
      - frame_spans
      - stiffness_basis
      - flexible_diaphragms
      - k_rel: relative_stiffness
      - k: frame_stiffness
    applies: has_frames
    otherwise: no frames are described
    cases:
      - when: known(flexible_diaphragms) and flexible_diaphragms
        incomplete: distribution by stiffness needs a rigid diaphragm; that by tributary width is not covered
      - when: not any(frame_reaches, over=story)
        incomplete: a frame's frame_levels names no story
      - when: not frame_spans or frame_loads != "both" and frame_loads != lateral_load
        not_applicable: the frame takes none of this load here
      - when: not frame_reaches and stiffness_basis == "story"
        incomplete: >-
          a frame that skips a level has no story stiffness; give stiffnesses measured from the base, and set
          stiffness_basis to level
      - {when: not frame_reaches, not_applicable: the frame skips this level}
      - when: not known(k_rel) and any(known(k_rel) and frame_reaches, over=frame)
        incomplete: other frames of the story have a relative_stiffness, so this one needs it too
      - formula: k
    verification: mechanics
    examples:
      - given: {k: 10 kip/in}
        tables: &skipping
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}, {story: L3, elevation: 30 ft}]
          - [{frame: B, frame_levels: L2}]
        expect: [incomplete, 10 kip/in, not_applicable]
      - {given: {k: 10 kip/in, stiffness_basis: level}, tables: *skipping, expect: [not_applicable, 10 kip/in, not_applicable]}
      - {given: {k: 10 kip/in, flexible_diaphragms: yes}, tables: *skipping, expect: incomplete}
      - {given: {k: 10 kip/in}, tables: [[{story: L1, elevation: 10 ft}], [{frame: B, frame_levels: L9}]], expect: incomplete}
      - tables: [[{story: L1, elevation: 10 ft}], [{frame: A, k: 10 kip/in, frame_loads: seismic}]]
        expect: [not_applicable, 10 kip/in]
      - tables: [[{story: L1, elevation: 10 ft}], [{frame: A, k: 10 kip/in}, {frame: B, k_rel: 2}]]
        expect: [incomplete, 2 kip/in]
      - tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - [{frame: A, story: L1, k: 10 kip/in}]
        expect: [10 kip/in, incomplete]
      - {expect: not_applicable}

  - id: analysis.stiffness_xx
    title: Stiffness of the story along X
    clause: Statics
    defines: {name: frames_stiffness_xx, symbol: Kxx, unit: kip/in}
    per: [story, lateral_load]
    inputs: [n: frame_count, k: acting_stiffness, c: frame_cosine]
    formula: sum(n * k * c^2, over=frame, empty=0 kip/in)
    verification: mechanics
    examples:
      # Two frames along X at y = 0, one along Y at x = 30 ft, and one on a 3:4 slope through (0, 25 ft).
      - tables: &plan
          - [{story: L1, elevation: 10 ft}]
          - - {frame: A, frame_direction: X, frame_y: 0 ft, frame_count: 2, frame_stiffness: 50 kip/in}
            - {frame: B, frame_direction: Y, frame_x: 30 ft, frame_stiffness: 200 kip/in}
            - {frame: C, frame_angle: 53.130102354 deg, frame_x: 0 ft, frame_y: 25 ft, frame_count: 2, frame_stiffness: 50 kip/in}
        expect: 136.00 kip/in
      - tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - [{frame: A, frame_angle: 30 deg, frame_stiffness: 50 kip/in, frame_levels: L1}]
        at: {story: L2}
        expect: 0 kip/in

  - id: analysis.stiffness_yy
    title: Stiffness of the story along Y
    clause: Statics
    defines: {name: frames_stiffness_yy, symbol: Kyy, unit: kip/in}
    per: [story, lateral_load]
    inputs: [n: frame_count, k: acting_stiffness, s: frame_sine]
    formula: sum(n * k * s^2, over=frame, empty=0 kip/in)
    verification: mechanics
    examples:
      - {tables: *plan, expect: 264.00 kip/in}
      - tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - [{frame: A, frame_angle: 30 deg, frame_stiffness: 50 kip/in, frame_levels: L1}]
        at: {story: L2}
        expect: 0 kip/in

  - id: analysis.stiffness_xy
    title: Coupling of X and Y by skew frames
    clause: Statics
    defines: {name: frames_stiffness_xy, symbol: Kxy, unit: kip/in}
    per: [story, lateral_load]
    inputs: [n: frame_count, k: acting_stiffness, c: frame_cosine, s: frame_sine]
    formula: sum(n * k * c * s, over=frame, empty=0 kip/in)
    verification: mechanics
    examples:
      - {tables: *plan, expect: 48.00 kip/in}
      - tables:
          - [{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]
          - [{frame: A, frame_angle: 30 deg, frame_stiffness: 50 kip/in, frame_levels: L1}]
        at: {story: L2}
        expect: 0 kip/in
      - {given: {k: 100 kip/in, c: 0.6, s: 0.8}, tables: [[{frame: A}, {frame: B}]], expect: 96.00 kip/in}

  - id: analysis.stiffness_determinant
    title: Determinant of the story's stiffness
    clause: Statics
    defines: {name: frames_determinant, symbol: D, unit: kip^2/in^2}
    per: [story, lateral_load]
    inputs: [has_frames, Kxx: frames_stiffness_xx, Kyy: frames_stiffness_yy, Kxy: frames_stiffness_xy]
    applies: has_frames
    otherwise: no frames are described
    cases:
      - when: Kxx * Kyy - Kxy^2 <= 1e-12 * (Kxx + Kyy)^2
        incomplete: the frames that reach this level do not resist load in both directions
      - formula: Kxx * Kyy - Kxy^2
    verification: mechanics
    examples:
      - {tables: *plan, expect: 33600.0 kip^2/in^2}
      - {given: {has_frames: yes, Kxx: 36 kip/in, Kyy: 64 kip/in, Kxy: 48 kip/in}, expect: incomplete}
      - {given: {has_frames: yes, Kxx: 0 kip/in, Kyy: 0 kip/in, Kxy: 0 kip/in}, expect: incomplete}
      - {given: {has_frames: yes, Kxx: 1 kip/in, Kyy: 1 kip/in, Kxy: 0.999999999999 kip/in}, expect: incomplete}

  - id: analysis.rigidity_center_x
    title: X of the centre of rigidity
    clause: Statics
    defines: {name: rigidity_center_x, symbol: xr, unit: ft}
    topic: *both
    report: yes
    per: [story, lateral_load]
    inputs: [has_frames, n: frame_count, k: acting_stiffness, r0: frame_origin_arm, c: frame_cosine, s: frame_sine, Kxx: frames_stiffness_xx, Kxy: frames_stiffness_xy, D: frames_determinant]
    applies: has_frames
    otherwise: no frames are described
    formula: sum(n * k * r0 * (Kxx * s - Kxy * c), over=frame, empty=0) / D
    note: With no skew frame, this is the mean X of the frames along Y, weighted by their stiffness.
    verification: &reports {status: published example, source: "Farquhar Park, North Shore and Res Tower II reports"}
    examples:
      - {tables: *plan, expect: 20.7143 ft}

  - id: analysis.rigidity_center_y
    title: Y of the centre of rigidity
    clause: Statics
    defines: {name: rigidity_center_y, symbol: yr, unit: ft}
    topic: *both
    report: yes
    per: [story, lateral_load]
    inputs: [has_frames, n: frame_count, k: acting_stiffness, r0: frame_origin_arm, c: frame_cosine, s: frame_sine, Kyy: frames_stiffness_yy, Kxy: frames_stiffness_xy, D: frames_determinant]
    applies: has_frames
    otherwise: no frames are described
    formula: sum(n * k * r0 * (Kxy * s - Kyy * c), over=frame, empty=0) / D
    verification: *reports
    examples:
      - {tables: *plan, expect: 13.9286 ft}

  - id: analysis.frame_arm
    title: Lever arm of the frame about the centre of rigidity, counter-clockwise
    clause: Statics
    defines: {name: frame_arm, symbol: r, unit: ft}
    per: [frame, story, lateral_load]
    inputs: [r0: frame_origin_arm, c: frame_cosine, s: frame_sine, xr: rigidity_center_x, yr: rigidity_center_y]
    formula: r0 - xr * s + yr * c
    verification: mechanics
    examples:
      - {tables: *plan, expect: [13.9286 ft, 9.2857 ft, -23.2143 ft]}

  - id: analysis.polar_stiffness
    title: Polar stiffness of the frames in both directions
    clause: Statics
    defines: {name: polar_stiffness, symbol: J, unit: kip*ft^2/in}
    topic: *both
    report: yes
    per: [story, lateral_load]
    inputs: [has_frames, n: frame_count, k: acting_stiffness, r: frame_arm]
    applies: has_frames
    otherwise: no frames are described
    cases:
      - when: not any(applicable(k) and abs(r) > 0.01 ft, over=frame)
        incomplete: the lines of the frames that reach this level meet in one point, so nothing resists torsion
      - formula: sum(n * k * r^2, over=frame)
    verification: *reports
    examples:
      - {tables: *plan, expect: 90535.7 kip*ft^2/in}
      - tables:
          - [{story: L1, elevation: 10 ft}]
          - - {frame: A, frame_direction: X, frame_y: 7 ft, frame_stiffness: 50 kip/in}
            - {frame: B, frame_direction: Y, frame_x: 30 ft, frame_stiffness: 200 kip/in}
        expect: incomplete
      - given: {has_frames: yes, k: 10000 kip/in}
        tables: [[{frame: A, r: -0.0101 ft}, {frame: B, r: 0 ft}]]
        expect: 1.0201 kip*ft^2/in
