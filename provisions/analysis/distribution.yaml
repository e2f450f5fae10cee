format: 1

# Statics of a rigid floor on its frames. Torsion is counter-clockwise, and a frame's force is along its own angle.
# The frames share story shears or level forces, as `stiffness_basis` says. All forces are unfactored.
rules:
  - id: analysis.plan_center
    title: Middle of the plan, across the load
    clause: Geometry
    defines: {name: plan_center, symbol: m, unit: ft}
    per: [story, direction]
    inputs: [direction, frame_reaches, b: wind_width, x0: plan_corner_x, y0: plan_corner_y, x: frame_x, y: frame_y]
    cases:
      - when: >-
          any(known(y) and frame_reaches and abs(y - y0 - b / 2) > 0.6 * b if direction == "X"
          else known(x) and frame_reaches and abs(x - x0 - b / 2) > 0.6 * b, over=frame)
        incomplete: a frame lies outside the story's plan; check its position and frame_levels, or give plan_corner_x and plan_corner_y
      - formula: (y0 if direction == "X" else x0) + b / 2
    verification: mechanics
    examples:
      - {code: 7-16, given: {plan_length_x: 200 ft, plan_length_y: 100 ft, x0: 10 ft, y0: -50 ft}, expect: [0 ft, 110 ft]}
      - code: 7-16
        given: &plan {plan_length_x: 200 ft, plan_length_y: 100 ft, x0: 10 ft, y0: 20 ft}
        tables: [[{story: L1, elevation: 10 ft}], [{frame: A, x: 230 ft}, {frame: B, y: 9.9 ft}]]
        expect: [incomplete, 110 ft]
      - code: 7-16
        given: *plan
        tables: [[{story: L1, elevation: 10 ft}], [{frame: A, x: 230.1 ft}, {frame: B, y: 10 ft}]]
        expect: [70 ft, incomplete]
      - given: {plan_length_x: 200 ft, plan_length_y: 100 ft, x0: 10 ft, y0: 20 ft}
        tables: [[{story: L1, elevation: 10 ft}], [{frame: A, x: -10.1 ft}]]
        code: 7-16
        expect: [70 ft, incomplete]

  - id: analysis.wind_center
    title: Line of action of the wind, across its direction
    clause: Geometry
    defines: {name: wind_center, symbol: mw, unit: ft}
    per: [story, direction]
    inputs: [m: plan_center]
    formula: m
    assume: the wind at a level acts at the middle of the face of the story below it
    verification: mechanics
    examples:
      - {code: 7-16, given: {plan_length_x: 228 ft, plan_length_y: 128 ft}, expect: [64 ft, 114 ft]}

  - id: analysis.applied_force
    title: Force applied at the level
    clause: Statics
    defines: {name: applied_force, symbol: F, unit: kip}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [has_frames, W: wind_case_force, E: seismic_case_force]
    applies: has_frames
    otherwise: no frames are described
    formula: stack(applying(W), applying(E))
    verification: mechanics
    examples:
      - {code: 7-16, given: {has_frames: yes, wind_force: 40 kip, seismic_force: 100 kip}, at: {lateral_case: 3 X-Y}, expect: [30 kip, -30 kip]}
      - {code: 7-16, given: {has_frames: yes, wind_force: 40 kip, seismic_force: 100 kip}, at: {lateral_case: X}, expect: [100 kip, 0 kip]}
      - {code: 7-16, given: {wind_force: 40 kip}, expect: not_applicable}

  - id: analysis.applied_moment
    title: Moment of the level's force about the origin
    clause: Statics
    defines: {name: applied_moment, symbol: M0, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [lateral_load, F: applied_force, mw: wind_center, xm: mass_center_x, ym: mass_center_y]
    applies: any(applicable(F), over=direction)
    otherwise: there is no load to distribute
    cases:
      - {when: lateral_load == "wind", label: at the middle of the face, formula: 'pick(F * mw, direction="Y") - pick(F * mw, direction="X")'}
      - {label: at the centre of mass, formula: 'pick(F, direction="Y") * xm - pick(F, direction="X") * ym'}
    verification: mechanics
    examples:
      - {code: 7-16, given: {has_frames: yes, wind_force: 40 kip, "mw[X]": 50 ft, "mw[Y]": 100 ft}, at: {lateral_case: 3 X+Y}, expect: 1500 kip-ft}
      - code: 7-16
        given: {has_frames: yes, seismic_force: 100 kip, xm: 60 ft, ym: 20 ft, orthogonal_frame_loads: yes}
        at: {lateral_case: X+0.3Y +ey}
        expect: -200 kip-ft

  - id: analysis.added_torsion
    title: Torsion that the case adds at the level
    clause: Statics
    defines: {name: added_torsion, symbol: Mt, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [W: wind_case_torsion, E: seismic_case_torsion]
    formula: stack(applying(W), applying(E))
    verification: mechanics
    examples:
      - {code: 7-16, given: {wind_force: 42 kip, B: 220 ft}, at: {lateral_case: 2 Y -ex}, expect: -12474 kip-in}

  - id: analysis.shared_force
    title: Force that the frames share
    clause: Statics
    defines: {name: shared_force, symbol: P, unit: kip}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [stiffness_basis, F: applied_force]
    applies: applicable(F)
    otherwise: there is no load to distribute
    cases:
      - {when: stiffness_basis == "story", label: story shear, formula: sum_above(F)}
      - {label: level force, formula: F}
    verification: mechanics
    examples:
      # Two like stories, 100 by 50 ft. The centre of rigidity is at (25, 25) ft, and J is 875,000 kip-ft^2/in.
      - code: 7-16
        given: &loads {plan_length_x: 100 ft, plan_length_y: 50 ft, mass_center_x: 50 ft, mass_center_y: 20 ft, Ax: 1}
        tables: &building
          - [{story: L1, elevation: 12 ft, seismic_force: 30 kip}, {story: L2, elevation: 22 ft, seismic_force: 70 kip}]
          - - {frame: A, frame_direction: X, frame_y: 0 ft, frame_stiffness: 100 kip/in}
            - {frame: B, frame_direction: X, frame_y: 50 ft, frame_stiffness: 100 kip/in}
            - {frame: C, frame_direction: Y, frame_x: 0 ft, frame_stiffness: 300 kip/in}
            - {frame: D, frame_direction: Y, frame_x: 100 ft, frame_stiffness: 100 kip/in}
        at: {direction: Y, lateral_case: Y}
        expect: [100 kip, 70 kip]
      - code: 7-16
        given: &by_level {plan_length_x: 100 ft, plan_length_y: 50 ft, mass_center_x: 50 ft, mass_center_y: 20 ft, Ax: 1, stiffness_basis: level}
        tables: *building
        at: {direction: Y, lateral_case: Y}
        expect: [30 kip, 70 kip]

  - id: analysis.inherent_torque
    title: Inherent torque about the centre of rigidity
    clause: Statics
    defines: {name: inherent_torque, symbol: Ti, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [stiffness_basis, M0: applied_moment, P: shared_force, xr: rigidity_center_x, yr: rigidity_center_y]
    rows: [M0]
    formula: (sum_above(M0) if stiffness_basis == "story" else M0) - pick(P, direction="Y") * xr + pick(P, direction="X") * yr
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {lateral_case: Y +ex}, expect: [2500 kip-ft, 1750 kip-ft]}
      - {code: 7-16, given: *by_level, tables: *building, at: {lateral_case: X}, expect: [150 kip-ft, 350 kip-ft]}

  - id: analysis.floor_torque
    title: Torque that the frames share
    clause: Statics
    defines: {name: floor_torque, symbol: T, unit: kip-ft}
    per: [story, lateral_load, lateral_case]
    inputs: [stiffness_basis, Ti: inherent_torque, Mt: added_torsion]
    rows: [Ti]
    formula: Ti + (sum_above(Mt) if stiffness_basis == "story" else Mt)
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {lateral_case: Y +ex}, expect: [3000 kip-ft, 2100 kip-ft]}
      - {code: 7-16, given: *by_level, tables: *building, at: {lateral_case: Y -ex}, expect: [600 kip-ft, 1400 kip-ft]}

  - id: analysis.floor_sway
    title: Movement of the centre of rigidity
    clause: Statics
    defines: {name: floor_sway, symbol: u, unit: in}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [direction, P: shared_force, Kxx: frames_stiffness_xx, Kyy: frames_stiffness_yy, Kxy: frames_stiffness_xy, D: frames_determinant]
    rows: [P]
    applies: applicable(P)
    otherwise: there is no load to distribute
    cases:
      - {when: direction == "X", formula: '(Kyy * P - Kxy * pick(P, direction="Y")) / D'}
      - {formula: '(Kxx * P - Kxy * pick(P, direction="X")) / D'}
    verification: mechanics
    examples:
      - given: {has_frames: yes, "P[X]": 100 kip, "P[Y]": 50 kip, Kxx: 136 kip/in, Kyy: 264 kip/in, Kxy: 48 kip/in}
        expect: [0.71429 in, 0.05952 in]

  - id: analysis.frame_direct_force
    title: Direct share of one frame
    clause: Statics
    defines: {name: frame_direct_force, symbol: Fd, unit: kip}
    per: [frame, story, lateral_load, lateral_case]
    inputs: [k: acting_stiffness, c: frame_cosine, s: frame_sine, u: floor_sway, M0: applied_moment]
    rows: [M0]
    applies: applicable(k) and any(applicable(u), over=direction)
    otherwise: the frame takes no load here
    formula: k * (c * pick(u, direction="X") + s * pick(u, direction="Y"))
    verification: &reports {status: published example, source: "Farquhar Park, North Shore and Sloan-Kettering reports"}
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1, lateral_case: Y}, expect: [0 kip, 0 kip, 75 kip, 25 kip]}
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1, lateral_case: X}, expect: [50 kip, 50 kip, 0 kip, 0 kip]}

  - id: analysis.frame_torsional_force
    title: Torsional share of one frame
    clause: Statics
    defines: {name: frame_torsional_force, symbol: Ft, unit: kip}
    per: [frame, story, lateral_load, lateral_case]
    inputs: [k: acting_stiffness, r: frame_arm, T: floor_torque(added_torsion=design_case_torsion), J: polar_stiffness]
    rows: [T]
    applies: applicable(k) and applicable(T)
    otherwise: the frame takes no load here
    formula: k * r * T / J
    verification: *reports
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1, lateral_case: Y +ex}, expect: [8.571 kip, -8.571 kip, -25.714 kip, 25.714 kip]}

  - id: analysis.frame_case_shear
    title: Story shear of one frame in a case
    clause: Statics
    defines: {name: frame_case_shear, symbol: V, unit: kip}
    per: [frame, story, lateral_load, lateral_case]
    inputs: [stiffness_basis, frame_spans, Fd: frame_direct_force, Ft: frame_torsional_force]
    applies: any(applicable(Fd), over=story) and frame_spans
    otherwise: the frame takes no load here
    cases:
      - {when: stiffness_basis == "story", label: its share of the story shear, formula: Fd + Ft}
      - {label: its shares of the level forces above, formula: sum_above(Fd + Ft)}
    verification: *reports
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {frame: D, lateral_case: Y +ex}, expect: [50.714 kip, 35.500 kip]}
      - {code: 7-16, given: *by_level, tables: *building, at: {frame: D, lateral_case: Y +ex}, expect: [50.714 kip, 35.500 kip]}
      - {given: {stiffness_basis: story, Fd: 10 kip, Ft: 1 kip, frame_spans: no}, expect: not_applicable}

  - id: analysis.frame_case_force
    title: Force on one frame at the level in a case
    clause: Statics
    defines: {name: frame_case_force, symbol: F, unit: kip}
    per: [frame, story, lateral_load, lateral_case]
    inputs: [V: frame_case_shear]
    applies: applicable(V)
    otherwise: the frame takes no load here
    formula: V - nearest_above(V, 0 kip)
    verification: *reports
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {frame: D, lateral_case: Y +ex}, expect: [15.214 kip, 35.500 kip]}

  - id: analysis.frame_shear
    title: Greatest story shear of one frame, unfactored
    clause: Statics
    defines: {name: frame_shear, symbol: V, unit: kip}
    topic: &both [wind-loads, seismic-loads]
    report: yes
    per: [frame, story, lateral_load]
    inputs: [V: frame_case_shear]
    formula: max(abs(V), over=lateral_case)
    verification: *reports
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1}, expect: [52.143 kip, 49.286 kip, 57.857 kip, 50.714 kip]}
      - tables:
          - - {story: L1, lateral_load: wind, lateral_case: a, V: 10 kip}
            - {story: L1, lateral_load: wind, lateral_case: b, V: -20 kip}
        expect: 20 kip

  - id: analysis.frame_governing_case
    title: Case that gives the frame its greatest story shear
    clause: Statics
    defines: {name: frame_governing_case, type: text}
    topic: *both
    report: yes
    per: [frame, story, lateral_load]
    inputs: [lateral_case, V: frame_case_shear]
    applies: any(applicable(V), over=lateral_case)
    otherwise: the frame takes no load here
    formula: at_max(lateral_case, abs(V), over=lateral_case)
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1}, expect: [X -ey, X +ey, Y -ex, Y +ex]}
      - tables:
          - - {story: L1, lateral_load: wind, lateral_case: a, V: 10 kip}
            - {story: L1, lateral_load: wind, lateral_case: b, V: -20 kip}
        expect: b

  - id: analysis.frame_overturning_moment
    title: Greatest overturning moment of one frame at the bottom of the story, unfactored
    clause: Statics
    defines: {name: frame_overturning_moment, symbol: M, unit: kip-ft}
    topic: *both
    report: yes
    per: [frame, story, lateral_load]
    inputs: [V: frame_case_shear, hsx: part_story_height]
    applies: any(applicable(V), over=lateral_case)
    otherwise: the frame takes no load here
    formula: max(abs(sum_above(V * hsx)), over=lateral_case)
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {frame: D}, expect: [963.57 kip-ft, 355.00 kip-ft]}
      - given: {hsx: 12 ft}
        tables:
          - - {story: L1, lateral_load: wind, lateral_case: a, V: 10 kip}
            - {story: L1, lateral_load: wind, lateral_case: b, V: -20 kip}
        expect: 240 kip-ft
