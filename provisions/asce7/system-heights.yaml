format: 1

rules:
  - id: asce7.system_height_table
    title: Height limit of the system, from the table
    clause: {7-02: Table 9.5.2.2, 7-05 to 7-22: Table 12.2-1}
    defines: {name: tabulated_height_limit, symbol: h_table, unit: ft}
    per: [direction]
    inputs: [system, edition: asce7_edition, SDC]
    table:
      by: [system, edition, SDC]
      across: [A, B, C, D, E, F]
      none: the system has no height limit in this category
      blank: Sidesway holds no height limit for this system in this edition; check it by other means
      rows:  # 0 is not permitted, n/a is no limit
        - [[coupled composite plate shear wall, ductile coupled concrete wall,
            dual SMF with ductile coupled concrete wall, dual SMF with coupled composite plate shear wall],
           [7-02, 7-05, 7-10, 7-16], n/a, ~, ~, ~, ~, ~]
        - [steel special cantilever column, 7-02, n/a, n/a, n/a, n/a, n/a, n/a]
        - [steel ordinary cantilever column, 7-02, n/a, n/a, n/a, 0, 0, 0]
        - [[steel special moment frame, concrete special moment frame, composite special moment frame,
            dual SMF with EBF, dual SMF with SCBF, dual SMF with BRBF, dual SMF with SPSW,
            dual SMF with special concrete wall, dual SMF with ductile coupled concrete wall,
            dual SMF with coupled composite plate shear wall, dual SMF with special masonry wall],
           any, n/a, n/a, n/a, n/a, n/a, n/a]
        - [steel special truss moment frame, any, n/a, n/a, n/a, 160, 100, 0]
        - [[steel intermediate moment frame, dual IMF with SCBF], any, n/a, n/a, n/a, 35, 0, 0]
        - [[steel ordinary moment frame, steel not specifically detailed, concrete intermediate moment frame,
            composite intermediate moment frame, composite ordinary braced frame, ordinary concrete bearing wall,
            intermediate masonry bearing wall, building frame with ordinary concrete wall,
            building frame with intermediate masonry wall, dual SMF with ordinary concrete wall,
            dual SMF with intermediate masonry wall, dual IMF with ordinary concrete wall,
            dual IMF with intermediate masonry wall],
           any, n/a, n/a, n/a, 0, 0, 0]
        - [[steel eccentrically braced frame, steel special concentrically braced frame,
            steel buckling-restrained braced frame, steel special plate shear wall,
            composite special concentrically braced frame, composite plate shear wall,
            coupled composite plate shear wall, special concrete bearing wall, special masonry bearing wall,
            building frame with special concrete wall, building frame with special masonry wall,
            ductile coupled concrete wall],
           any, n/a, n/a, n/a, 160, 160, 100]
        - [steel ordinary concentrically braced frame, any, n/a, n/a, n/a, 35, 35, 0]
        - [[concrete ordinary moment frame, composite ordinary moment frame, ordinary precast bearing wall,
            plain concrete bearing wall, plain masonry bearing wall, building frame with ordinary precast wall,
            building frame with plain concrete wall, building frame with plain masonry wall,
            concrete wall-frame interactive],
           any, n/a, n/a, 0, 0, 0, 0]
        - [[intermediate precast bearing wall, building frame with intermediate precast wall],
           any, n/a, n/a, n/a, 40, 40, 40]
        - [[ordinary masonry bearing wall, building frame with ordinary masonry wall,
            dual IMF with ordinary masonry wall],
           any, n/a, n/a, 160, 0, 0, 0]
        - [[light-frame panel bearing wall, light-frame strap-braced bearing wall,
            building frame with light-frame panel wall],
           any, n/a, n/a, n/a, 65, 65, 65]
        - [dual IMF with special concrete wall, any, n/a, n/a, n/a, 160, 100, 100]
        - [[steel special cantilever column, concrete special cantilever column], any, n/a, 35, 35, 35, 35, 35]
        - [[steel ordinary cantilever column, concrete intermediate cantilever column], any, n/a, 35, 35, 0, 0, 0]
        - [concrete ordinary cantilever column, any, n/a, 35, 0, 0, 0, 0]
    verification:
      status: one source
      source: the 7-10 table in Wosad.Design; the steel rows of 7-22 in Steltic; fragments of the 7-05 and 7-10 tables
      unconfirmed: [7-02]
    examples:
      - {given: {system: SCBF, SDC: D}, expect: 160 ft}
      - {given: {system: OCBF, SDC: F}, expect: 0 ft}
      - {given: {system: OCBF, SDC: C}, expect: not_applicable}
      - {given: {system: SCCS, SDC: D}, code: 7-02, expect: not_applicable}
      - {given: {system: OCCS, SDC: D}, code: 7-02, expect: 0 ft}
      - {given: {system: ductile coupled wall, SDC: D}, code: 7-02 to 7-16, expect: incomplete}
      - given: {system: special concrete bearing wall}
        source: the 7-10 table in Wosad.Design, as are those that follow
        tables: &categories [[
          {part: p01, SDC: A}, {part: p02, SDC: B}, {part: p03, SDC: C}, {part: p04, SDC: D}, {part: p05, SDC: E},
          {part: p06, SDC: F}]]
        expect: [not_applicable, not_applicable, not_applicable, 160 ft, 160 ft, 100 ft]
      - given: {system: ordinary concrete bearing wall}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 0 ft, 0 ft, 0 ft]
      - given: {system: plain concrete bearing wall}
        tables: *categories
        expect: [not_applicable, not_applicable, 0 ft, 0 ft, 0 ft, 0 ft]
      - given: {system: intermediate precast bearing wall}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 40 ft, 40 ft, 40 ft]
      - given: {system: ordinary masonry bearing wall}
        tables: *categories
        expect: [not_applicable, not_applicable, 160 ft, 0 ft, 0 ft, 0 ft]
      - given: {system: wood shear wall}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 65 ft, 65 ft, 65 ft]
      - given: {system: OCBF}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 35 ft, 35 ft, 0 ft]
      - given: {system: SMF}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, not_applicable, not_applicable]
      - given: {system: STMF}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 160 ft, 100 ft, 0 ft]
      - given: {system: IMF}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 35 ft, 0 ft, 0 ft]
      - given: {system: dual IMF with special concrete wall}
        tables: *categories
        expect: [not_applicable, not_applicable, not_applicable, 160 ft, 100 ft, 100 ft]
      - given: {system: SCCS}
        code: 7-10
        tables: *categories
        expect: [not_applicable, 35 ft, 35 ft, 35 ft, 35 ft, 35 ft]
      - given: {system: OCCS}
        code: 7-10
        tables: *categories
        expect: [not_applicable, 35 ft, 35 ft, 0 ft, 0 ft, 0 ft]
      - given: {system: concrete ordinary cantilever column}
        tables: *categories
        expect: [not_applicable, 35 ft, 0 ft, 0 ft, 0 ft, 0 ft]
      - {given: {system: OCCS, SDC: E}, code: 7-02, expect: 0 ft}
      - {given: {system: OCCS, SDC: F}, code: 7-02, expect: 0 ft}
