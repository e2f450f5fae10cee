format: 1

rules:
  - id: analysis.level_elevation
    title: Elevation of the level
    clause: Geometry
    defines: {name: hx, unit: ft, above: 0}
    per: [story]
    inputs: [elevation, story_height]
    cases:
      - {when: known(elevation), label: as stated, formula: elevation}
      - {label: from the story heights, formula: sum_below(story_height)}
    verification: mechanics
    examples:
      - {given: {elevation: 24.667 ft}, expect: 24.667 ft}
      - tables: [[{story: L1, story_height: 4.5 m}, {story: L2, story_height: 3 m}]]
        expect: [4.5 m, 7.5 m]

  - id: analysis.story_height
    title: Height of the story
    clause: Geometry
    defines: {name: hsx, unit: ft, above: 0}
    per: [story]
    inputs: [elevation, story_height]
    cases:
      - {when: known(story_height), label: as stated, formula: story_height}
      - {label: from the elevations, formula: "elevation - below(elevation, 0)"}
    verification: mechanics
    examples:
      - {given: {story_height: 13 ft}, expect: 156 in}
      - tables: [[{story: L1, elevation: 10.5 ft}, {story: L2, elevation: 24.667 ft}]]
        expect: [10.5 ft, 14.167 ft]

  - id: analysis.story_count
    title: Number of stories above the base
    clause: Geometry
    defines: {name: story_count, symbol: N, at_least: 1, at_most: 300, usual: [1, 170], ask: yes}
    inputs: [hsx]
    formula: count(hsx > 0, over=story)
    note: Counts the stories of known height, so an export that is filtered to one story is not one story tall.
    verification: mechanics
    examples:
      - tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}, {story: Roof, elevation: 30 ft}]]
        expect: 3
      - tables: [[{story: L10, direction: X, case: EX, drift_ratio: 0.002}]]
        expect: incomplete
