format: 1

# The building as the wind sees it. Its plan comes from the stories' plan lengths, or else from B and L.
rules:
  - id: asce7.building_width
    title: Width of the building across the wind
    clause: &notation {7-02 to 7-05: 6.3, 7-10 to 7-22: 26.3}
    defines: {name: B, unit: ft, above: 0, at_most: 20000 ft, usual: [10 ft, 1500 ft], ask: yes}
    per: [direction]
    inputs: [b: plan_width, hsx: part_story_height]
    cases:
      - {when: "min(b, over=story) == max(b, over=story)", formula: "max(b, over=story)"}
      - {label: mean over the height, formula: "sum(b * hsx, over=story) / sum(hsx, over=story)"}
    verification: mechanics
    examples:
      - {given: {plan_length_x: 228 ft, plan_length_y: 128 ft}, expect: [128 ft, 228 ft]}
      - {tables: [[{story: L1, elevation: 30 ft, b: 100 ft}, {story: L2, elevation: 40 ft, b: 20 ft}]], expect: 80 ft}

  - id: asce7.building_depth
    title: Depth of the building along the wind
    clause: *notation
    defines: {name: L, unit: ft, above: 0, at_most: 20000 ft, usual: [10 ft, 1500 ft], ask: yes}
    per: [direction]
    inputs: [d: plan_depth, hsx: part_story_height]
    cases:
      - {when: "min(d, over=story) == max(d, over=story)", formula: "max(d, over=story)"}
      - {label: mean over the height, formula: "sum(d * hsx, over=story) / sum(hsx, over=story)"}
    verification: mechanics
    examples:
      - {given: {plan_length_x: 228 ft, plan_length_y: 128 ft}, expect: [228 ft, 128 ft]}
      - {tables: [[{story: L1, elevation: 30 ft, d: 100 ft}, {story: L2, elevation: 40 ft, d: 20 ft}]], expect: 80 ft}

  - id: asce7.wind_width
    title: Width of the story across the wind
    clause: *notation
    defines: {name: wind_width, symbol: Bx, unit: ft, above: 0}
    per: [story, direction]
    inputs: [plan_length_x, plan_length_y, b: plan_width, B]
    formula: b if any(known(plan_length_x) or known(plan_length_y), over=story) else B
    verification: mechanics
    examples:
      - {given: {B: 50 ft}, expect: 50 ft}
      - {given: {B: 50 ft, plan_length_x: 60 ft, plan_length_y: 25 ft}, expect: [25 ft, 60 ft]}
      - {given: {B: 50 ft, plan_length_y: 25 ft}, expect: [25 ft, incomplete]}
      - {given: {B: 50 ft}, tables: [[{story: L1, plan_length_y: 25 ft}, {story: L2}]], at: {direction: X}, expect: [25 ft, incomplete]}

  - id: asce7.wind_depth
    title: Depth of the story along the wind
    clause: *notation
    defines: {name: wind_depth, symbol: Lx, unit: ft, above: 0}
    per: [story, direction]
    inputs: [plan_length_x, plan_length_y, d: plan_depth, L]
    formula: d if any(known(plan_length_x) or known(plan_length_y), over=story) else L
    verification: mechanics
    examples:
      - {given: {L: 50 ft}, expect: 50 ft}
      - {given: {L: 50 ft, plan_length_x: 60 ft}, expect: [60 ft, incomplete]}
      - {given: {L: 50 ft}, tables: [[{story: L1, plan_length_x: 60 ft}, {story: L2}]], at: {direction: X}, expect: [60 ft, incomplete]}

  - id: asce7.wind_plan
    title: B and L against the plan
    clause: *notation
    topic: wind-loads
    quiet: yes
    inputs: [B, L]
    applies: all(known(B) and known(L), over=direction)
    criterion: >-
      abs(pick(B, direction="X") / pick(L, direction="Y") - 1) <= 0.01
      and abs(pick(B, direction="Y") / pick(L, direction="X") - 1) <= 0.01
    on_failure: incomplete
    message: >-
      the width across the wind in one direction is the depth along it in the other; give B and L for each
      direction, as in B[X], or give plan_length_x and plan_length_y instead
    verification: mechanics
    examples:
      - {given: {"B[X]": 100 ft, "B[Y]": 202 ft, "L[X]": 200 ft, "L[Y]": 101 ft}, expect: pass}
      - {given: {"B[X]": 101 ft, "B[Y]": 200 ft, "L[X]": 200 ft, "L[Y]": 100 ft}, expect: pass}
      - {given: {"B[X]": 101.1 ft, "B[Y]": 200 ft, "L[X]": 200 ft, "L[Y]": 100 ft}, expect: incomplete}
      - {given: {"B[X]": 100 ft, "B[Y]": 202.1 ft, "L[X]": 200 ft, "L[Y]": 100 ft}, expect: incomplete}
      - {given: {B: 128 ft, L: 228 ft}, expect: incomplete}
      - {given: {B: 128 ft}, expect: not_applicable}
      - {given: {"B[X]": 98.9 ft, "B[Y]": 200 ft, "L[X]": 200 ft, "L[Y]": 100 ft}, expect: incomplete}
      - {given: {"B[X]": 100 ft, "B[Y]": 197.9 ft, "L[X]": 200 ft, "L[Y]": 100 ft}, expect: incomplete}
      - {given: {"B[X]": 101.02 ft, "B[Y]": 200 ft, "L[X]": 200 ft, "L[Y]": 100 ft}, expect: incomplete}
      - {given: {"B[X]": 100 ft, "L[X]": 200 ft}, expect: not_applicable}

  - id: asce7.level_height
    title: Height of the level above the ground
    clause: *notation
    defines: {name: level_height, symbol: zx, unit: ft}
    per: [story]
    inputs: [hx: part_elevation, basement_depth]
    formula: max(hx - basement_depth, 0 ft)
    verification: mechanics
    examples:
      - given: {basement_depth: 14 ft}
        tables: [[{story: B1, elevation: 10 ft}, {story: L2, elevation: 28 ft}]]
        expect: [0 ft, 14 ft]

  - id: asce7.roof_rise
    title: Height of the ridge above the top level
    clause: *notation
    defines: {name: roof_rise, symbol: r, unit: ft, at_least: 0}
    inputs: [theta: roof_slope, ridge_direction, Bx: wind_width, hx: part_elevation]
    cases:
      - when: not known(theta)
        formula: 0 ft
        assume: "NOT CONSERVATIVE: no roof_slope is stated, so the wind loads are those of a flat roof"
      - {when: theta < 10 deg and not known(ridge_direction), label: flat roof, formula: 0 ft}
      - label: gable roof
        formula: tan(theta) * pick(at_max(Bx, hx, over=story), direction=ridge_direction) / 2
        assume: the roof is a symmetric gable whose eaves are at the top level
    verification: mechanics
    examples:
      - {expect: 0 ft}
      - {given: {theta: 9.9 deg}, expect: 0 ft}
      - {given: {theta: 10 deg}, expect: incomplete}
      - {given: {theta: 5 deg, ridge_direction: Y, plan_length_x: 100 ft, plan_length_y: 40 ft, hx: 20 ft}, expect: 4.374 ft}
      - {given: {theta: 30 deg, ridge_direction: X, plan_length_x: 100 ft, plan_length_y: 40 ft, hx: 20 ft}, expect: 11.547 ft}
      - given: {theta: 45 deg, ridge_direction: X, plan_length_x: 100 ft}
        tables: [[{story: L1, elevation: 10 ft, plan_length_y: 60 ft}, {story: L2, elevation: 20 ft, plan_length_y: 40 ft}]]
        expect: 20.000 ft

  - id: asce7.mean_roof_height
    title: Mean roof height
    clause: {7-02 to 7-05: 6.2, 7-10 to 7-22: 26.2}
    defines: {name: h, unit: ft, above: 0, at_most: 5000 ft, usual: [8 ft, 3000 ft], ask: yes}
    inputs: [zx: level_height, theta: roof_slope, r: roof_rise]
    cases:
      - {when: known(theta) and theta > 10 deg, label: midway up the roof, formula: "max(zx, over=story) + r / 2"}
      - {label: the top level, formula: "max(zx, over=story)"}
    verification: mechanics
    examples:
      - {tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 22 ft}]], expect: 22 ft}
      - {given: {hx: 20 ft, theta: 10 deg, r: 4 ft}, expect: 20 ft}
      - {given: {hx: 20 ft, theta: 10.1 deg, r: 4 ft}, expect: 22 ft}
      - {given: {theta: 20 deg, r: 4 ft}, tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]], expect: 22 ft}

  - id: asce7.strip_top
    title: Top of the half story, above the ground
    clause: *notation
    defines: {name: strip_top, symbol: z2, unit: ft}
    per: [story, story_half]
    inputs: [story_half, hx: part_elevation, hsx: part_story_height, basement_depth]
    formula: max((hx if story_half == "upper" else hx - hsx / 2) - basement_depth, 0 ft)
    verification: mechanics
    examples:
      - given: {basement_depth: 6 ft}
        tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 22 ft}]]
        expect: [0 ft, 4 ft, 10 ft, 16 ft]

  - id: asce7.strip_bottom
    title: Bottom of the half story, above the ground
    clause: *notation
    defines: {name: strip_bottom, symbol: z1, unit: ft}
    per: [story, story_half]
    inputs: [z2: strip_top, hsx: part_story_height]
    formula: max(z2 - hsx / 2, 0 ft)
    verification: mechanics
    examples:
      - given: {basement_depth: 6 ft}
        tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 22 ft}]]
        expect: [0 ft, 0 ft, 4 ft, 10 ft]

  - id: asce7.strip_pressure_height
    title: Height at which the half story's pressure is taken
    clause: *notation
    defines: {name: strip_pressure_height, symbol: z, unit: ft}
    per: [story, story_half]
    inputs: [wind_profile, story_half, z1: strip_bottom, z2: strip_top, zx: level_height]
    cases:
      - {when: wind_profile == "level", label: at the level that takes the load, formula: z2 if story_half == "upper" else z1}
      - {when: wind_profile == "story top", label: at the top of the story, formula: zx}
      - {label: at its middle, formula: (z1 + z2) / 2}
    verification: mechanics
    examples:
      - {tables: &two [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 22 ft}]], expect: [2.50 ft, 7.50 ft, 13 ft, 19 ft]}
      - {given: {wind_profile: level}, tables: *two, expect: [0 ft, 10 ft, 10 ft, 22 ft]}
      - {given: {wind_profile: story top}, tables: *two, expect: [10 ft, 22 ft]}

  - id: asce7.wind_bands
    title: Bands of height in the table of Kz
    clause: {7-02 to 7-05: Table 6-3, 7-10: Table 27.3-1, 7-16 to 7-22: Table 26.10-1}
    defines: [{name: band_bottom, unit: ft}, {name: band_top, unit: ft}]
    per: [wind_band]
    table:
      each: [wind_band]
      rows:
        - [to 15 ft, 0 ft, 15 ft]
        - [to 20 ft, 15 ft, 20 ft]
        - [to 25 ft, 20 ft, 25 ft]
        - [to 30 ft, 25 ft, 30 ft]
        - [to 40 ft, 30 ft, 40 ft]
        - [to 50 ft, 40 ft, 50 ft]
        - [to 60 ft, 50 ft, 60 ft]
        - [to 70 ft, 60 ft, 70 ft]
        - [to 80 ft, 70 ft, 80 ft]
        - [to 90 ft, 80 ft, 90 ft]
        - [to 100 ft, 90 ft, 100 ft]
        - [to 120 ft, 100 ft, 120 ft]
        - [to 140 ft, 120 ft, 140 ft]
        - [to 160 ft, 140 ft, 160 ft]
        - [to 180 ft, 160 ft, 180 ft]
        - [to 200 ft, 180 ft, 200 ft]
        - [to 250 ft, 200 ft, 250 ft]
        - [to 300 ft, 250 ft, 300 ft]
        - [to 350 ft, 300 ft, 350 ft]
        - [to 400 ft, 350 ft, 400 ft]
        - [to 450 ft, 400 ft, 450 ft]
        - [to 500 ft, 450 ft, 500 ft]
    verification: {status: published example, source: Sloan-Kettering report}
    examples:
      - expect:
          band_bottom: [0 ft, 15 ft, 20 ft, 25 ft, 30 ft, 40 ft, 50 ft, 60 ft, 70 ft, 80 ft, 90 ft, 100 ft, 120 ft, 140 ft, 160 ft, 180 ft, 200 ft, 250 ft, 300 ft, 350 ft, 400 ft, 450 ft]
          band_top: [15 ft, 20 ft, 25 ft, 30 ft, 40 ft, 50 ft, 60 ft, 70 ft, 80 ft, 90 ft, 100 ft, 120 ft, 140 ft, 160 ft, 180 ft, 200 ft, 250 ft, 300 ft, 350 ft, 400 ft, 450 ft, 500 ft]
