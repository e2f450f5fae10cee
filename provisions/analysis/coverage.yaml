format: 1

# A check can only judge the rows that it is given. These say which were never given.
rules:
  - id: analysis.wind_frame_results
    title: Wind displacements of the frame
    clause: Completeness of results
    topic: wind-drift
    quiet: yes
    per: [frame]
    inputs: [frame_loads, typical_frame, case_kind, u: displacement]
    applies: any(known(u), over=[frame, story, direction, case]) and frame_loads != "seismic"
    criterion: >-
      pick(any(known(u) and case_kind == "wind", over=[story, direction, case]), frame=typical_frame)
      if known(typical_frame) else any(known(u) and case_kind == "wind", over=[story, direction, case])
    on_failure: incomplete
    message: no wind displacement is given for this frame; add them, name its typical_frame, or set its frame_loads to seismic
    verification: mechanics
    examples:
      - tables:
          - [{case: W, case_kind: wind}, {case: E, case_kind: seismic}]
          - [{frame: A, frame_loads: both}, {frame: B, frame_loads: both}, {frame: C, frame_loads: seismic}, {frame: D}]
          - - {frame: A, story: L1, case: W, u: 0.1 in}
            - {frame: B, story: L1, case: E, u: 0.1 in}
            - {frame: C, story: L1, case: E, u: 0.1 in}
        expect: [pass, incomplete, not_applicable, incomplete]
      - tables:
          - [{case: W, case_kind: wind}]
          - [{frame: A}, {frame: B, typical_frame: A}, {frame: C, typical_frame: B}, {frame: D, typical_frame: Z}]
          - [{frame: A, story: L1, case: W, u: 0.1 in}]
        expect: [pass, pass, incomplete, incomplete]
      - tables:
          - [{case: A, case_kind: wind}, {case: B, case_kind: seismic}]
          - [{frame: A}, {frame: B, typical_frame: A}, {frame: C}, {frame: D, typical_frame: C}]
          - [{frame: A, case: A, u: 0.1 in}, {frame: A, case: B, u: 0.1 in}, {frame: C, case: B, u: 0.1 in}]
        expect: [pass, pass, incomplete, incomplete]

  - id: analysis.case_acts_along
    title: Whether a case is known to act in this direction
    clause: Analysis result
    defines: {name: case_acts_along, type: truth}
    per: [direction, case]
    inputs: [direction, axis: case_direction]
    formula: known(axis) and axis in [direction, "both"]
    verification: mechanics
    examples:
      - tables: [[{case: A, axis: X}, {case: B, axis: both}, {case: C, axis: none}, {case: D}]]
        expect: [yes, yes, no, no, no, yes, no, no]

  - id: analysis.wind_directions
    title: Wind drift is NOT CHECKED in one direction
    clause: Completeness of results
    topic: wind-drift
    quiet: yes
    per: [direction]
    inputs: [direction, case_kind, along: case_acts_along, drift_ratio, u: displacement, has_wind_drifts]
    applies: has_wind_drifts
    cases:
      - when: any(case_kind == "wind" and along, over=case)
        criterion: >-
          any(case_kind == "wind" and along and known(drift_ratio), over=[story, case])
          or any(case_kind == "wind" and along and known(u), over=[frame, story, case])
        on_failure: incomplete
        message: a wind case acts along {direction}, and the results hold none of its drifts; export them with the others
      - criterion: "false"
        on_failure: notice
        message: No wind case acts along {direction}, so the verdict says nothing of that direction.
    verification: mechanics
    examples:
      - tables:
          - [{case: A, case_kind: wind, case_direction: X}, {case: B, case_kind: seismic, case_direction: Y}]
          - &wind_drifts [{case: A, direction: X, drift_ratio: 0.001}, {case: B, direction: Y, drift_ratio: 0.001}]
        expect: [pass, notice]
      - tables:
          - - {case: A, case_kind: wind, case_direction: X}
            - {case: B, case_kind: seismic, case_direction: Y}
            - {case: C, case_kind: wind, case_direction: Y}
          - *wind_drifts
        expect: [pass, incomplete]
      - tables:
          - [{case: A, case_kind: wind, case_direction: X}, {case: B, case_kind: seismic, case_direction: Y}, {case: C, case_kind: wind, case_direction: Y}]
          - [{case: A, direction: X, u: 1 in}, {case: A, direction: Y, u: 0.1 in}, {case: B, direction: Y, u: 1 in}]
        expect: [pass, incomplete]

  - id: analysis.seismic_frame_results
    title: Seismic displacements of the frame
    clause: Completeness of results
    topic: seismic-drift
    quiet: yes
    per: [frame]
    inputs: [frame_loads, typical_frame, case_kind, u: displacement]
    applies: any(known(u), over=[frame, story, direction, case]) and frame_loads != "wind"
    criterion: >-
      pick(any(known(u) and case_kind == "seismic", over=[story, direction, case]), frame=typical_frame)
      if known(typical_frame) else any(known(u) and case_kind == "seismic", over=[story, direction, case])
    on_failure: incomplete
    message: no seismic displacement is given for this frame; add them, name its typical_frame, or set its frame_loads to wind
    verification: mechanics
    examples:
      - tables:
          - [{case: W, case_kind: wind}, {case: E, case_kind: seismic}]
          - [{frame: A, frame_loads: both}, {frame: B, frame_loads: both}, {frame: C, frame_loads: wind}, {frame: D}]
          - - {frame: A, story: L1, case: E, u: 0.1 in}
            - {frame: B, story: L1, case: W, u: 0.1 in}
            - {frame: C, story: L1, case: W, u: 0.1 in}
        expect: [pass, incomplete, not_applicable, incomplete]
      - tables:
          - [{case: E, case_kind: seismic}]
          - [{frame: A}, {frame: B, typical_frame: A}, {frame: C, typical_frame: B}, {frame: D, typical_frame: Z}]
          - [{frame: A, story: L1, case: E, u: 0.1 in}]
        expect: [pass, pass, incomplete, incomplete]
      - tables:
          - [{case: A, case_kind: seismic}, {case: B, case_kind: wind}]
          - [{frame: A}, {frame: B, typical_frame: A}, {frame: C}, {frame: D, typical_frame: C}]
          - [{frame: A, case: A, u: 0.1 in}, {frame: A, case: B, u: 0.1 in}, {frame: C, case: B, u: 0.1 in}]
        expect: [pass, pass, incomplete, incomplete]

  - id: analysis.seismic_directions
    title: Seismic drift is NOT CHECKED in one direction
    clause: Completeness of results
    topic: seismic-drift
    quiet: yes
    per: [direction]
    inputs: [direction, case_kind, along: case_acts_along, drift_ratio, u: displacement, has_seismic_drifts]
    applies: has_seismic_drifts
    cases:
      - when: any(case_kind == "seismic" and along, over=case)
        criterion: >-
          any(case_kind == "seismic" and along and known(drift_ratio), over=[story, case])
          or any(case_kind == "seismic" and along and known(u), over=[frame, story, case])
        on_failure: incomplete
        message: a seismic case acts along {direction}, and the results hold none of its drifts; export them with the others
      - criterion: "false"
        on_failure: notice
        message: No seismic case acts along {direction}, so the verdict says nothing of that direction.
    verification: mechanics
    examples:
      - tables:
          - [{case: A, case_kind: seismic, case_direction: X}, {case: B, case_kind: wind, case_direction: Y}]
          - &seismic_drifts [{case: A, direction: X, drift_ratio: 0.001}, {case: B, direction: Y, drift_ratio: 0.001}]
        expect: [pass, notice]
      - tables:
          - - {case: A, case_kind: seismic, case_direction: X}
            - {case: B, case_kind: wind, case_direction: Y}
            - {case: C, case_kind: seismic, case_direction: Y}
          - *seismic_drifts
        expect: [pass, incomplete]
      - tables:
          - [{case: A, case_kind: seismic, case_direction: X}, {case: B, case_kind: wind, case_direction: Y}, {case: C, case_kind: seismic, case_direction: Y}]
          - [{case: A, direction: X, u: 1 in}, {case: A, direction: Y, u: 0.1 in}, {case: B, direction: Y, u: 1 in}]
        expect: [pass, incomplete]

  - id: analysis.displacement_directions
    title: The displacements may stand for one direction alone
    clause: Completeness of results
    topic: [wind-drift, seismic-drift]
    quiet: yes
    inputs: [u: displacement]
    applies: any(usable(u) and u != 0 in, over=[frame, story, direction, case])
    criterion: >-
      any(not usable(pick(u, direction="X") == pick(u, direction="Y")) or pick(u, direction="X") != pick(u, direction="Y"),
      over=[frame, story, case])
    on_failure: notice
    message: They name no direction, or are the same along X and Y, so they are taken for both. Add a direction column.
    verification: mechanics
    examples:
      - {tables: [[{story: L1, u: 0.5 in}, {story: L2, u: 0 in}]], expect: notice}
      - {tables: [[{story: L1, direction: X, u: 0.5 in}]], expect: pass}
      - tables:
          - - {story: L1, direction: X, u: 0.5 in}
            - {story: L1, direction: Y, u: 0.5 in}
            - {story: L2, direction: X, u: 1 in}
            - {story: L2, direction: Y, u: 0.9 in}
        expect: pass
      - {given: {drift_ratio: 0.001}, expect: not_applicable}

  - id: analysis.case_responds
    title: Whether any story drifts under the case
    clause: Completeness of results
    defines: {name: case_responds, type: truth}
    per: [case]
    inputs: [r: elastic_drift_ratio]
    applies: any(usable(r), over=[frame, story, direction, step])
    otherwise: the case has no drifts
    formula: any(usable(r) and r > 0, over=[frame, story, direction, step])
    verification: mechanics
    examples:
      - tables:
          - - {case: A, story: L1, r: 0}
            - {case: A, story: L2, r: 0.00001}
            - {case: B, story: L1, r: 0}
            - {case: B, story: L2, r: 0}
        expect: [yes, no]
      - {tables: [[{case: A, step: 1, r: 0}, {case: A, step: 2, r: 0.001}]], expect: yes}
      - {tables: [[{case: A, story: L1, r: 0.001}, {case: A, story: L2}]], expect: yes}

  - id: analysis.seismic_response
    title: Response to the seismic case
    clause: Completeness of results
    topic: seismic-drift
    quiet: yes
    per: [case]
    inputs: [case_kind, case_responds]
    applies: usable(case_responds) and usable(case_kind) and case_kind == "seismic"
    criterion: case_responds
    on_failure: incomplete
    message: &still every drift of this case is zero; check that it is loaded and was analysed
    verification: mechanics
    examples:
      - {given: {case_kind: seismic, case_responds: yes}, expect: pass}
      - {given: {case_kind: seismic, case_responds: no}, expect: incomplete}
      - {given: {case_kind: wind, case_responds: no}, expect: not_applicable}

  - id: analysis.wind_response
    title: Response to the wind case
    clause: Completeness of results
    topic: wind-drift
    quiet: yes
    per: [case]
    inputs: [case_kind, case_responds]
    applies: usable(case_responds) and usable(case_kind) and case_kind == "wind"
    criterion: case_responds
    on_failure: incomplete
    message: *still
    verification: mechanics
    examples:
      - {given: {case_kind: wind, case_responds: yes}, expect: pass}
      - {given: {case_kind: wind, case_responds: no}, expect: incomplete}
      - {given: {case_kind: seismic, case_responds: no}, expect: not_applicable}
