format: 1

rules:
  - id: asce7.system_family
    title: Kind of system
    clause: {7-02: Table 9.5.2.2, 7-05 to 7-22: Table 12.2-1}
    defines:
      name: system_family
      options: [
        steel moment frames, concrete moment frames, composite moment frames, eccentric braces,
        buckling-restrained braces, concrete walls, masonry walls, light-frame walls, cantilever columns, other]
    per: [direction]
    inputs: [system]
    table:
      by: [system]
      rows:
        - [[steel special moment frame, steel special truss moment frame, steel intermediate moment frame,
            steel ordinary moment frame],
           steel moment frames]
        - [[concrete special moment frame, concrete intermediate moment frame, concrete ordinary moment frame],
           concrete moment frames]
        - [[composite special moment frame, composite intermediate moment frame, composite ordinary moment frame],
           composite moment frames]
        - [[steel eccentrically braced frame, dual SMF with EBF], eccentric braces]
        - [[steel buckling-restrained braced frame, dual SMF with BRBF], buckling-restrained braces]
        - [[special concrete bearing wall, ordinary concrete bearing wall, intermediate precast bearing wall,
            ordinary precast bearing wall, plain concrete bearing wall, building frame with special concrete wall,
            building frame with ordinary concrete wall, building frame with intermediate precast wall,
            building frame with ordinary precast wall, building frame with plain concrete wall,
            ductile coupled concrete wall, concrete wall-frame interactive, dual SMF with special concrete wall,
            dual SMF with ordinary concrete wall, dual SMF with ductile coupled concrete wall,
            dual IMF with special concrete wall, dual IMF with ordinary concrete wall],
           concrete walls]
        - [[special masonry bearing wall, intermediate masonry bearing wall, ordinary masonry bearing wall,
            plain masonry bearing wall, building frame with special masonry wall,
            building frame with intermediate masonry wall, building frame with ordinary masonry wall,
            building frame with plain masonry wall, dual SMF with special masonry wall,
            dual SMF with intermediate masonry wall, dual IMF with intermediate masonry wall,
            dual IMF with ordinary masonry wall],
           masonry walls]
        - [[light-frame panel bearing wall, light-frame strap-braced bearing wall,
            building frame with light-frame panel wall],
           light-frame walls]
        - [[steel special cantilever column, steel ordinary cantilever column, concrete special cantilever column,
            concrete intermediate cantilever column, concrete ordinary cantilever column],
           cantilever columns]
        - [any, other]
    verification: mechanics
    examples:
      - {given: {system: STMF}, expect: steel moment frames}
      - {given: {system: dual SMF with special masonry wall}, expect: masonry walls}
      - {given: {system: SCBF}, expect: other}
      - tables: [[{part: a, system: C-SMF}, {part: b, system: special concrete bearing wall}]]
        expect: [composite moment frames, concrete walls]

  - id: asce7.moment_frames_only
    title: Whether moment frames alone resist earthquake
    clause: &table {7-02: Table 9.5.2.2, 7-05 to 7-22: Table 12.2-1}
    defines: moment_frames_only
    per: [direction]
    inputs: [family: system_family]
    formula: family in ["steel moment frames", "concrete moment frames", "composite moment frames"]
    verification: mechanics
    examples:
      - {given: {system: IMF}, expect: yes}
      - {given: {system: concrete SMF}, expect: yes}
      - {given: {system: C-SMF}, expect: yes}
      - {given: {system: dual SCBF}, expect: no}

  - id: asce7.dual_system
    title: Whether the system is dual
    clause: *table
    defines: {name: dual_system, type: truth, ask: yes}
    per: [direction]
    inputs: [system]
    formula: matches(system, "dual *")
    verification: mechanics
    examples:
      - {given: {system: dual SCBF}, expect: yes}
      - {given: {system: SCBF}, expect: no}

  - id: asce7.light_frame
    title: Whether the building is of light-frame construction
    clause: *table
    defines: {name: light_frame, type: truth, ask: yes}
    per: [direction]
    inputs: [family: system_family]
    formula: family == "light-frame walls"
    note: Give it for a steel frame in a building whose floors and walls are of light framing.
    verification: mechanics
    examples:
      - {given: {system: wood shear wall}, expect: yes}
      - {given: {system: OMF}, expect: no}

  - id: asce7.drift_class
    title: Row of the allowable drift table
    clause: {7-02: Table 9.5.2.8, 7-05 to 7-22: Table 12.12-1}
    defines: drift_class
    per: [direction]
    inputs: [family: system_family, flexible_finishes, N: story_count]
    cases:
      - when: any(family == "masonry walls", over=direction)
        label: masonry shear walls in either direction
        formula: '"masonry walls"'
        assume: the masonry walls are not plain cantilevers; if they are, give drift_class
      - when: flexible_finishes and N <= 4
        formula: '"low-rise with flexible finishes"'
      - formula: '"other"'
    verification: {status: two sources, source: as for the table itself, unconfirmed: [7-02]}
    examples:
      - {given: {system: special masonry bearing wall, flexible_finishes: yes, N: 2}, expect: masonry walls}
      - {given: {"system[X]": SMF, "system[Y]": special masonry bearing wall}, expect: masonry walls}
      - {given: {system: OCBF, flexible_finishes: yes, N: 4}, expect: low-rise with flexible finishes}
      - {given: {system: OCBF, flexible_finishes: yes, N: 5}, expect: other}
      - {given: {system: OCBF}, expect: other}
