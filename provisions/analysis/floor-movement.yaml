format: 1

# How far a rigid floor sways and twists under the forces of distribution.yaml, with the same signs.
rules:
  - id: analysis.floor_rotation
    title: Rotation of the floor
    clause: Statics
    defines: {name: floor_rotation, symbol: phi}
    per: [story, lateral_load, lateral_case]
    inputs: [T: floor_torque, J: polar_stiffness]
    rows: [T]
    formula: T / J
    verification: mechanics
    examples:
      - {given: {T: 12474 kip-in, J: 1537247740 kip-in}, expect: 8.1145e-6}

  - id: analysis.origin_sway
    title: Movement of the floor at the origin
    clause: Statics
    defines: {name: origin_sway, symbol: u0, unit: in}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [direction, u: floor_sway, phi: floor_rotation, xr: rigidity_center_x, yr: rigidity_center_y]
    rows: [u]
    formula: u + phi * (yr if direction == "X" else -xr)
    verification: mechanics
    examples:
      - code: 7-16
        given: &loads {plan_length_x: 100 ft, plan_length_y: 50 ft, mass_center_x: 50 ft, mass_center_y: 20 ft, Ax: 1}
        tables: &building
          - [{story: L1, elevation: 12 ft, seismic_force: 30 kip}, {story: L2, elevation: 22 ft, seismic_force: 70 kip}]
          - - {frame: A, frame_direction: X, frame_y: 0 ft, frame_stiffness: 100 kip/in}
            - {frame: B, frame_direction: X, frame_y: 50 ft, frame_stiffness: 100 kip/in}
            - {frame: C, frame_direction: Y, frame_x: 0 ft, frame_stiffness: 300 kip/in}
            - {frame: D, frame_direction: Y, frame_x: 100 ft, frame_stiffness: 100 kip/in}
        at: {story: L1, lateral_case: Y +ex}
        expect: [0.08571 in, 0.16429 in]

  - id: analysis.center_sway
    title: Movement of the floor at the middle of the plan
    clause: Statics
    defines: {name: center_sway, symbol: um, unit: in}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [direction, u0: origin_sway, phi: floor_rotation, m: plan_center]
    rows: [u0]
    formula: u0 + phi * (-m if direction == "X" else m)
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1, lateral_case: Y +ex}, expect: [0.00000 in, 0.33571 in]}

  - id: analysis.edge_sway
    title: Movement of the floor at the edge that moves more
    clause: Statics
    defines: {name: edge_sway, symbol: ue, unit: in}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [um: center_sway, phi: floor_rotation, b: wind_width]
    rows: [um]
    formula: abs(um) + abs(phi) * b / 2
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1, lateral_case: Y +ex}, expect: [0.08571 in, 0.50714 in]}
      - {given: {um: -0.2 in, phi: -0.001, b: 100 ft}, expect: 0.80 in}

  - id: analysis.frames_give_drift
    title: Whether the frames' stiffness gives a story drift
    clause: Mechanics
    defines: {name: frames_give_drift, type: truth}
    inputs: [has_frames, stiffness_basis, k_rel: relative_stiffness]
    formula: has_frames and stiffness_basis == "story" and not any(known(k_rel), over=[frame, story])
    verification: mechanics
    examples:
      - {given: {frame_stiffness: 10 kip/in}, expect: yes}
      - {given: {unit_displacement: 0.1 in}, expect: no}
      - {given: {k_rel: 1}, expect: no}
      - {expect: no}
      - {tables: [[{frame: A, k_rel: 1}, {frame: B, frame_stiffness: 10 kip/in}]], expect: no}

  - id: analysis.story_twist
    title: Greatest elastic twist of the story, in radians
    clause: Statics
    defines: {name: story_twist, symbol: phi}
    topic: &both [wind-loads, seismic-loads]
    report: yes
    per: [story, lateral_load]
    inputs: [frames_give_drift, phi: floor_rotation(added_torsion=design_case_torsion)]
    applies: frames_give_drift
    otherwise: &no_drift the frames have no story stiffness
    formula: max(abs(phi), over=lateral_case)
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, expect: [0.00028571, 0.00020000]}
      - code: 7-16
        given: &by_level {plan_length_x: 100 ft, plan_length_y: 50 ft, mass_center_x: 50 ft, mass_center_y: 20 ft, Ax: 1, stiffness_basis: level}
        tables: *building
        expect: not_applicable
      - {given: {frames_give_drift: yes}, tables: [[{lateral_case: a, phi: 0.001}, {lateral_case: b, phi: -0.002}]], expect: 0.0020}

  - id: analysis.edge_drift
    title: Greatest elastic story drift at an edge, from the frames' stiffness
    clause: Statics
    defines: {name: frames_edge_drift, symbol: Delta_e, unit: in}
    topic: *both
    report: yes
    per: [story, direction, lateral_load]
    inputs: [frames_give_drift, ue: edge_sway(added_torsion=design_case_torsion)]
    applies: frames_give_drift
    otherwise: *no_drift
    formula: max(ue, over=lateral_case)
    note: An estimate to hold against the model. It is not checked against a drift limit.
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1}, expect: [0.52143 in, 0.50714 in]}
      - {code: 7-16, given: *by_level, tables: *building, expect: not_applicable}

  - id: analysis.edge_over_average_drift
    title: Seismic drift of the worse edge over the mean of the two, with accidental torsion
    clause: Statics
    defines: edge_over_average_drift
    per: [story, direction]
    inputs: [direction, lateral_case, has_frames, ue: edge_sway, um: center_sway]
    applies: has_frames
    otherwise: no frames are described
    formula: >-
      max(ue / abs(um), over=[lateral_load, lateral_case],
      where=matches(lateral_case, "X ?ey" if direction == "X" else "Y ?ex"))
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L1}, expect: [1.0429, 1.5106]}
      - {code: 7-16, expect: not_applicable}
      - {given: {has_frames: yes}, tables: [[{direction: X, lateral_case: X +ey, ue: 0.3 in, um: -0.2 in}]], expect: 1.50}

  - id: analysis.center_displacement
    title: Displacement at the middle of the plan, from the base
    clause: Statics
    defines: {name: center_displacement, symbol: dm, unit: in}
    per: [story, direction, lateral_load, lateral_case]
    inputs: [direction, u0: origin_sway, phi: floor_rotation, m: plan_center]
    rows: [u0]
    applies: applicable(u0)
    otherwise: there is no load to distribute
    formula: sum_below(u0) + sum_below(phi) * (-m if direction == "X" else m)
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L2, lateral_case: Y +ex}, expect: [0.00000 in, 0.57071 in]}
      - {code: 7-16, given: *loads, tables: *building, at: {story: L2, lateral_case: X -ey}, expect: [0.85000 in, 0.03643 in]}

  - id: analysis.edge_over_average_displacement
    title: Seismic displacement of the worse edge over the mean of the two, with accidental torsion
    clause: Statics
    defines: edge_over_average_displacement
    per: [story, direction]
    inputs:
      - direction
      - lateral_case
      - has_frames
      - stiffness_basis
      - edge_over_average_drift
      - dm: center_displacement
      - phi: floor_rotation
      - b: wind_width
    applies: has_frames
    otherwise: no frames are described
    cases:
      - {when: stiffness_basis == "level", label: the stiffness is measured from the base already, formula: edge_over_average_drift}
      - formula: >-
          max(1 + abs(sum_below(phi)) * b / (2 * abs(dm)), over=[lateral_load, lateral_case],
          where=matches(lateral_case, "X ?ey" if direction == "X" else "Y ?ex"))
    verification: mechanics
    examples:
      - {code: 7-16, given: *loads, tables: *building, at: {story: L2}, expect: [1.0429, 1.5106]}
      - {code: 7-16, given: *by_level, tables: *building, at: {story: L2}, expect: [1.0429, 1.5106]}
      - {code: 7-16, expect: not_applicable}
      - given: {has_frames: yes, b: 100 ft, edge_over_average_drift: 2}
        tables: [[{story: L1, direction: X, lateral_case: X +ey, dm: -2 in}], [{story: L1, lateral_case: X +ey, phi: -0.001}]]
        expect: 1.30
