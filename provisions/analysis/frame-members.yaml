format: 1

# Approximate member forces from each frame's greatest story shears. All are unfactored, and from lateral load alone.
rules:
  - id: analysis.frame_end_force
    title: Axial force at the frame's ends from its overturning moment, unfactored
    clause: Statics
    defines: {name: frame_end_force, symbol: N, unit: kip}
    topic: &both [wind-loads, seismic-loads]
    report: yes
    per: [frame, story, lateral_load]
    inputs: [M: frame_overturning_moment, Lf: frame_length]
    applies: known(Lf)
    otherwise: the frame has no frame_length
    formula: M / Lf
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {M: 6836.49 kip-ft, Lf: 30 ft}, expect: 227.88 kip, source: North Shore report}
      - {given: {M: 100 kip-ft}, expect: not_applicable}

  - id: analysis.frame_brace_force
    title: Axial force in one brace, unfactored
    clause: Statics
    defines: {name: frame_brace_force, symbol: N, unit: kip}
    topic: *both
    report: yes
    per: [frame, story, lateral_load]
    inputs: [V: frame_shear, n: brace_count, a: brace_run, Lb: brace_length]
    applies: known(a) and applicable(V)
    otherwise: the frame has no brace_run, or no load
    formula: V * Lb / (n * a)
    verification: {status: published example, source: Sloan-Kettering report}
    examples:
      - {given: {V: 58.13 kip, n: 1, a: 14 ft, part_story_height: 14 ft}, expect: 82.2 kip, source: Sloan-Kettering report}
      - {given: {V: 120 kip, n: 2, a: 120 in, Lb: 200 in}, expect: 100 kip}
      - {given: {V: 120 kip}, expect: not_applicable}

  - id: analysis.portal_level
    title: Elevation of a moment frame's beam
    clause: Geometry
    defines: {name: portal_level, symbol: z, unit: ft}
    per: [frame, story]
    inputs: [n: portal_bays, frame_reaches, hx: part_elevation]
    applies: known(n) and frame_reaches
    otherwise: not a level of a frame with portal_bays
    formula: hx
    verification: mechanics
    examples:
      - given: {n: 1}
        tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 24 ft}], [{frame: A, frame_levels: L2}]]
        expect: [not_applicable, 24 ft]

  - id: analysis.portal_column_shear
    title: Column shear by the portal method, unfactored
    clause: Portal method
    defines: {name: portal_column_shear, symbol: Vc, unit: kip}
    topic: *both
    report: yes
    per: [frame, story, lateral_load, column_line]
    inputs: [column_line, V: frame_shear, n: portal_bays, z: portal_level]
    applies: applicable(z) and applicable(V)
    otherwise: not a level of a frame with portal_bays
    cases:
      - {when: n != floor(n), incomplete: portal_bays must be a whole number}
      - {when: column_line == "exterior", label: exterior column, formula: V / (2 * n)}
      - {when: n == 1, not_applicable: a frame of one bay has no interior column}
      - {label: interior column, formula: V / n}
    verification: &report {status: published example, source: North Shore report}
    examples:
      # The North Shore frame under 1.6W.
      - given: &one_bay {portal_bays: 1, column_base: fixed, frame_length: 30 ft}
        tables: &north_shore
          - [{story: L2, elevation: 18 ft}, {story: L3, elevation: 31.83 ft}]
          - [{frame: A2, story: L2, frame_shear: 216.144 kip}, {frame: A2, story: L3, frame_shear: 177.744 kip}]
        at: {story: L2}
        expect: [108.07 kip, not_applicable]
        source: North Shore report
      - given: &three_bays {portal_bays: 3, column_base: pinned, frame_length: 60 ft}
        tables: &two_stories
          - [{story: L1, elevation: 14 ft}, {story: L2, elevation: 26 ft}]
          - [{frame: A, story: L1, frame_shear: 60 kip}, {frame: A, story: L2, frame_shear: 30 kip}]
        expect: [10 kip, 20 kip, 5 kip, 10 kip]
      - {given: {portal_bays: 1.5}, tables: *two_stories, expect: incomplete}
      - {given: {V: 60 kip}, expect: not_applicable}

  - id: analysis.portal_column_moment
    title: Column end moment by the portal method, unfactored
    clause: Portal method
    defines: {name: portal_column_moment, symbol: Mc, unit: kip-ft}
    topic: *both
    report: yes
    per: [frame, story, lateral_load, column_line]
    inputs: [Vc: portal_column_shear, z: portal_level, column_base]
    applies: applicable(Vc)
    otherwise: not a column of a frame with portal_bays
    cases:
      - {when: 'z == min(z, over=story) and column_base == "pinned"', label: hinge at the base, formula: Vc * z}
      - {label: hinge at mid-height, formula: "Vc * (z - nearest_below(z, 0 ft)) / 2"}
    verification: *report
    examples:
      - {given: *one_bay, tables: *north_shore, at: {story: L2, column_line: exterior}, expect: 972.6 kip-ft, source: North Shore report}
      - {given: *three_bays, tables: *two_stories, expect: [140 kip-ft, 280 kip-ft, 30 kip-ft, 60 kip-ft]}

  - id: analysis.portal_beam_moment
    title: Beam end moment by the portal method, unfactored
    clause: Portal method
    defines: {name: portal_beam_moment, symbol: Mb, unit: kip-ft}
    topic: *both
    report: yes
    per: [frame, story, lateral_load]
    inputs: [Mc: portal_column_moment]
    applies: any(applicable(Mc), over=column_line)
    otherwise: not a beam of a frame with portal_bays
    formula: pick(Mc + nearest_above(Mc, 0 kip-ft), column_line="exterior")
    verification: *report
    examples:
      - {given: *one_bay, tables: *north_shore, at: {story: L2}, expect: 1587.2 kip-ft, source: North Shore report}
      - {given: *three_bays, tables: *two_stories, expect: [170 kip-ft, 30 kip-ft]}

  - id: analysis.portal_beam_shear
    title: Beam shear by the portal method, unfactored
    clause: Portal method
    defines: {name: portal_beam_shear, symbol: Vb, unit: kip}
    topic: *both
    report: yes
    per: [frame, story, lateral_load]
    inputs: [Mb: portal_beam_moment, n: portal_bays, Lf: frame_length]
    applies: applicable(Mb)
    otherwise: not a beam of a frame with portal_bays
    formula: 2 * Mb / (Lf / n)
    assume: the bays of a moment frame are equal
    verification: mechanics
    examples:
      - {given: *three_bays, tables: *two_stories, expect: [17 kip, 3 kip]}

  - id: analysis.portal_column_force
    title: Axial force in an exterior column by the portal method, unfactored
    clause: Portal method
    defines: {name: portal_column_force, symbol: Nc, unit: kip}
    topic: *both
    report: yes
    per: [frame, story, lateral_load]
    inputs: [Vb: portal_beam_shear]
    applies: applicable(Vb)
    otherwise: not a column of a frame with portal_bays
    formula: sum_above(Vb)
    verification: mechanics
    examples:
      - {given: *three_bays, tables: *two_stories, expect: [20 kip, 3 kip]}
