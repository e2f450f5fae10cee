format: 1

# Elastic drift, from either of two kinds of result: drift ratios by story, or displacements by level.
rules:
  - id: analysis.expected_displacement
    title: Whether a level must have a displacement
    clause: Geometry
    defines: {name: displacement_expected, type: truth}
    per: [frame, story, direction, case]
    inputs: [story, frame_levels, u: displacement]
    formula: any(known(u), over=story) and matches(story, frame_levels)
    note: A level left out by mistake must not pass for one that the frame skips.
    verification: mechanics
    examples:
      - given: {frame_levels: "L2, L3"}
        tables:
          - [{story: L1}, {story: L2}, {story: L3}]
          - [{story: L2, u: 0.5 in}]
        expect: [no, yes, yes]
      - {tables: [[{story: L1, u: 0.5 in}, {story: L2}]], expect: [yes, yes]}

  - id: analysis.level_displacement
    title: Displacement of the level
    clause: Analysis result
    defines: {name: level_displacement, symbol: delta_xe, unit: in}
    per: [frame, story, direction, case]
    inputs: [u: displacement, expected: displacement_expected]
    applies: known(u) or expected
    otherwise: the frame does not reach this level
    formula: u
    verification: mechanics
    examples:
      - given: {frame_levels: "L2, L3"}
        tables:
          - [{story: L1}, {story: L2}, {story: L3}]
          - [{story: L2, u: 0.5 in}]
        expect: [not_applicable, 0.5 in, incomplete]

  - id: analysis.displaced_elevation
    title: Elevation of the displaced level
    clause: Geometry
    defines: {name: displaced_elevation, symbol: z, unit: in}
    per: [frame, story, direction, case]
    inputs: [hx, u: displacement, expected: displacement_expected]
    applies: known(u) or expected
    otherwise: the frame does not reach this level
    formula: hx
    verification: mechanics
    examples:
      - given: {frame_levels: L2}
        tables:
          - [{story: L1, elevation: 10.5 ft}, {story: L2, elevation: 24.667 ft}]
          - [{story: L2, u: 0.5 in}]
        expect: [not_applicable, 296.004 in]
      - {given: {frame_levels: L2}, tables: [[{story: L1, elevation: 10 ft, u: 0.5 in}]], expect: 120 in}

  - id: analysis.displacement_height
    title: Height between the levels of a frame
    clause: Geometry
    defines: {name: displacement_height, symbol: h, unit: in}
    per: [frame, story, direction, case]
    inputs: [z: displaced_elevation]
    formula: z - nearest_below(z, 0)
    note: A frame that skips a level drifts over both stories.
    verification: mechanics
    examples:
      - given: {frame_levels: "L2, L3"}
        tables:
          - [{story: L1, elevation: 10.5 ft}, {story: L2, elevation: 24.667 ft}, {story: L3, elevation: 37.667 ft}]
          - [{story: L2, displacement: 0.4934 in}, {story: L3, displacement: 0.5628 in}]
        expect: [not_applicable, 24.667 ft, 13 ft]

  - id: analysis.displacement_difference
    title: Difference of displacements
    clause: Analysis result
    defines: {name: displacement_difference, symbol: Delta_e, unit: in}
    per: [frame, story, direction, case]
    inputs: [delta: level_displacement, case_results]
    rows: [delta]
    applies: applicable(delta)
    otherwise: the frame does not reach this level
    cases:
      - when: known(case_results) and case_results != "signed"
        incomplete: >-
          spectrum and envelope displacements do not occur together, so their difference understates drift;
          export the table Story Drifts
      - formula: delta - nearest_below(delta, 0)
    verification: mechanics
    examples:
      - tables: [[{story: L3, displacement: 0.7047 in}, {story: L4, displacement: 0.6882 in}]]
        expect: [0.7047 in, -0.0165 in]
      - given: {case_results: magnitude}
        tables: [[{story: L1, displacement: 0.5 in}]]
        expect: incomplete

  - id: analysis.ratio_height
    title: Height of a story with a drift ratio
    clause: Geometry
    defines: {name: drift_ratio_height, symbol: h, unit: in}
    per: [story, direction, case]
    inputs: [hsx, drift_ratio]
    rows: [drift_ratio]
    applies: known(drift_ratio)
    otherwise: there is no drift ratio
    formula: hsx
    verification: mechanics
    examples:
      - {given: {hsx: 14 ft, drift_ratio: 0.005}, expect: 168 in}

  - id: analysis.drift_height
    title: Height over which the drift occurs
    clause: Geometry
    defines: {name: drift_height, symbol: hsx, unit: in, above: 0}
    per: [frame, story, direction, case]
    inputs: [h_story: drift_ratio_height, h_frame: displacement_height]
    formula: stack(h_story, h_frame)
    verification: mechanics
    examples:
      - tables:
          - [{story: L1, elevation: 10 ft}]
          - [{story: L1, direction: X, case: EX, drift_ratio: 0.002}]
          - [{frame: A, story: L1, direction: X, case: EX, displacement: 0.2 in}]
        expect: [120 in, 120 in]

  - id: analysis.elastic_drift
    title: Elastic story drift
    clause: Analysis result
    defines: {name: elastic_drift, symbol: delta_e, unit: in}
    per: [frame, story, direction, case]
    inputs: [drift_ratio, h: drift_ratio_height, difference: displacement_difference]
    formula: stack(drift_ratio * h, difference)
    verification: mechanics
    examples:
      - tables:
          - [{story: Roof, story_height: 168 in}]
          - [{story: Roof, direction: Y, case: EQ, drift_ratio: 0.005237}]
        expect: 0.880 in

  - id: analysis.elastic_drift_ratio
    title: Elastic story drift over height
    clause: Analysis result
    defines: {name: elastic_drift_ratio, symbol: r_e, at_least: 0}
    per: [frame, story, direction, case]
    inputs: [drift_ratio, difference: displacement_difference, h: displacement_height]
    formula: stack(drift_ratio, abs(difference) / h)
    verification: mechanics
    examples:
      - tables: [[{story: L1, elevation: 10 ft, displacement: -0.6 in}]]
        expect: 0.005

  - id: analysis.has_seismic_drifts
    title: Whether there are seismic drifts
    clause: Analysis result
    defines:
      name: has_seismic_drifts
      type: truth
      supply: >-
        No lateral case of this kind has drifts. Export the table Story Drifts, and name the seismic cases with
        --set seismic_cases=NAMES.
    results_for: [seismic-drift]
    inputs: [case_kind, drift_ratio, u: displacement]
    formula: >-
      any(case_kind == "seismic" and known(drift_ratio), over=[story, direction, case])
      or any(case_kind == "seismic" and known(u), over=[frame, story, direction, case])
    verification: mechanics
    examples:
      - {given: {case_kind: seismic, drift_ratio: 0.002}, expect: yes}
      - {given: {case_kind: wind, drift_ratio: 0.002}, expect: no}
      - {given: {case_kind: seismic, u: 0.5 in}, expect: yes}
      - {given: {case_kind: seismic}, expect: no}

  - id: analysis.has_wind_drifts
    title: Whether there are wind drifts
    clause: Analysis result
    defines:
      name: has_wind_drifts
      type: truth
      supply: >-
        No lateral case of this kind has drifts. Export the table Story Drifts, and name the wind cases with
        --set wind_cases=NAMES.
    results_for: [wind-drift]
    inputs: [case_kind, drift_ratio, u: displacement]
    formula: >-
      any(case_kind == "wind" and known(drift_ratio), over=[story, direction, case])
      or any(case_kind == "wind" and known(u), over=[frame, story, direction, case])
    verification: mechanics
    examples:
      - {given: {case_kind: wind, u: 0.5 in}, expect: yes}
      - {given: {case_kind: wind}, expect: no}
      - {given: {case_kind: wind, drift_ratio: 0.002}, expect: yes}
