format: 1

# A given height or number of stories against the table of stories. Penthouses, basements and sloping roofs make them
# differ a little, which is a notice. More than that is taken for a slip, or for stories that the results lack.
rules:
  - id: asce7.top_level_height
    title: Height of the top level above the seismic base
    clause: &height {7-02: 9.5.5.3.2, 7-05 to 7-22: 12.8.2.1}
    defines: {name: top_level_height, symbol: h_top, unit: ft}
    inputs: [hx: seismic_height, wx]
    # As for hn itself, reading the weights confines a part to its own levels.
    formula: max(hx, over=story, where=not usable(wx) or wx >= 0 kip)
    verification: mechanics
    examples:
      - tables:
          - [{story: L1, elevation: 14 ft}, {story: L2, elevation: 26 ft}]
          - - {part: A, story: L1, story_weight: 10 kip}
            - {part: A, story: L2, story_weight: 0 kip}
            - {part: B, story: L1, story_weight: 10 kip}
        expect: [26 ft, 14 ft]

  - id: asce7.tallest_part_height
    title: Height of the tallest part of the building
    clause: *height
    defines: {name: tallest_part_height, symbol: h_top, unit: ft}
    inputs: [top: top_level_height]
    formula: max(top, over=part)
    verification: mechanics
    examples:
      - {tables: [[{part: A, top: 26 ft}, {part: B, top: 14 ft}]], expect: 26 ft}

  - id: asce7.stated_hn
    title: The stated hn is above the top level
    clause: *height
    topic: [seismic-loads, modal, overturning]
    quiet: yes
    inputs: [hn, top: tallest_part_height, hsx]
    applies: given(hn) and usable(top) and usable(max(hsx, over=story))
    cases:
      - when: hn > top + max(hsx, over=story)
        label: by more than a story
        criterion: hn <= top
        on_failure: incomplete
        message: hn is {hn} and the top level is at {top}, which lengthens the period; correct hn, or list every story
      - criterion: hn <= 1.005 * top
        on_failure: notice
        message: The top level is at {top}. A greater hn lengthens the period, and is right only for a sloping roof.
    verification: mechanics
    examples:
      - {given: {hn: 50.25 ft}, tables: &stories [[{story: L1, elevation: 20 ft}, {story: L2, elevation: 35 ft}, {story: L3, elevation: 50 ft}]], expect: pass}
      - {given: {hn: 50.3 ft}, tables: *stories, expect: notice}
      - {given: {hn: 70 ft}, tables: *stories, expect: notice}
      - {given: {hn: 70.1 ft}, tables: *stories, expect: incomplete, ratio: 1.402}
      - {given: {hn: 70 ft}, expect: not_applicable}
      - {tables: *stories, expect: not_applicable}

  - id: asce7.stated_hn_for_limits
    title: The stated hn is below the top level
    clause: {7-02: Table 9.5.2.2, 7-05 to 7-22: Table 12.2-1}
    topic: [system, irregularity]
    quiet: yes
    inputs: [hn, top: top_level_height, hsx, h_max: height_limit]
    applies: given(hn) and usable(top) and usable(max(hsx, over=story))
    cases:
      - when: hn < top - max(hsx, over=story) and any(usable(h_max) and hn <= h_max and top > h_max, over=direction)
        label: by more than a story, and a height limit hangs on it
        criterion: hn >= top
        on_failure: incomplete
        message: >-
          hn is {hn} and the top level is at {top}, which is over the system's height limit; correct hn, or give
          seismic_base if the stories include basements
      - criterion: hn >= 0.995 * top
        on_failure: notice
        message: >-
          The top level is at {top}. A smaller hn eases the height limits, and is right only under a penthouse or over
          basements.
    verification: mechanics
    examples:
      - {given: {hn: 49.75 ft}, tables: *stories, expect: pass}
      - {given: {hn: 49.7 ft}, tables: *stories, expect: notice}
      - {given: {hn: 30 ft, h_max: 35 ft}, tables: *stories, expect: notice}
      - {given: {hn: 29.9 ft, "h_max[X]": 35 ft, "h_max[Y]": 160 ft}, tables: *stories, expect: incomplete, ratio: 1.672}
      - {given: {hn: 29.9 ft, h_max: 50 ft}, tables: *stories, expect: notice}
      - {given: {hn: 29.9 ft, h_max: 0 ft}, tables: *stories, expect: notice}
      - {given: {hn: 30 ft}, expect: not_applicable}
      - {tables: *stories, expect: not_applicable}

  - id: asce7.level_count
    title: Number of levels above the seismic base
    clause: *height
    defines: {name: level_count, symbol: n}
    inputs: [hx: seismic_height]
    formula: count(hx > 0 ft, over=story)
    verification: mechanics
    examples:
      - {tables: *stories, expect: 3}
      - {given: {seismic_base: 20 ft}, tables: *stories, expect: 2}
      - {given: {seismic_base: 19.5 ft}, tables: *stories, expect: 3}
      - {given: {hx: 0.5 in}, tables: [[{story: L1}]], expect: 1}

  - id: asce7.stated_story_count
    title: The stated number of stories against the table of stories
    clause: *height
    topic: [seismic-drift, system, irregularity, seismic-loads, modal, overturning, wind-loads]
    quiet: yes
    inputs: [N: story_count, n: level_count, all_levels: by_rule(story_count)]
    applies: given(N) and usable(n)
    cases:
      - when: n > N + 2 and n > 2 * N
        label: most levels are left out
        criterion: N >= n
        on_failure: incomplete
        message: >-
          story_count is {N} and there are {n} levels, which would claim the allowances of a low building; correct it,
          or give seismic_base if the stories include basements
      - when: N < n
        criterion: N >= n
        on_failure: notice
        message: There are {n} levels. Fewer is right only if the others are basements, mezzanines or penthouses.
      - criterion: N <= all_levels
        on_failure: notice
        message: Only {all_levels} stories are listed, so the others are NOT CHECKED.
    verification: mechanics
    examples:
      - {given: {N: 3}, tables: *stories, expect: pass}
      - {given: {N: 2, seismic_base: 20 ft}, tables: *stories, expect: pass}
      - {given: {N: 4}, tables: *stories, expect: notice}
      - {given: {N: 1}, tables: *stories, expect: notice, ratio: 3}
      - {given: {N: 1, n: 4}, expect: incomplete, ratio: 4}
      - {given: {N: 10, n: 20}, expect: notice}
      - {given: {N: 10, n: 21}, expect: incomplete}
      - {given: {N: 4}, expect: not_applicable}
      - {tables: *stories, expect: not_applicable}
      - {given: {N: 2, n: 5}, expect: incomplete}

  - id: asce7.stated_roof_height
    title: The stated mean roof height is below the top story
    clause: {7-02 to 7-05: 6.2, 7-10 to 7-22: 26.2}
    topic: [wind-loads, overturning]
    quiet: yes
    inputs: [h, zx: level_height, hsx]
    applies: given(h) and usable(max(zx, over=story) - max(hsx, over=story))
    criterion: h >= max(zx, over=story) - max(hsx, over=story)
    on_failure: notice
    message: >-
      The top level is {max(zx, over=story)} above the ground. A smaller h lowers the leeward pressure; give
      basement_depth if the stories include basements.
    verification: mechanics
    examples:
      - {given: {h: 30 ft}, tables: *stories, expect: pass, ratio: 1}
      - {given: {h: 29.9 ft}, tables: *stories, expect: notice}
      - {given: {h: 30 ft}, expect: not_applicable}
      - {tables: *stories, expect: not_applicable}
