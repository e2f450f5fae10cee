format: 1

rules:
  - id: asce7.system_factors
    title: Design factors of the system
    clause: {7-05 to 7-22: Table 12.2-1}
    defines: [R, Omega0, Cd]
    per: [direction]
    inputs: [system, edition: asce7_edition]
    table:
      by: [system, edition]
      rows:
        - [[coupled composite plate shear wall, ductile coupled concrete wall,
            dual SMF with ductile coupled concrete wall, dual SMF with coupled composite plate shear wall],
           [7-05, 7-10, 7-16], ~, ~, ~]
        - [steel special cantilever column, 7-22, 2.5, 2.5, 2.5]
        - [steel special moment frame, any, 8, 3, 5.5]
        - [steel special truss moment frame, any, 7, 3, 5.5]
        - [steel intermediate moment frame, any, 4.5, 3, 4]
        - [steel ordinary moment frame, any, 3.5, 3, 3]
        - [steel eccentrically braced frame, any, 8, 2, 4]
        - [steel special concentrically braced frame, any, 6, 2, 5]
        - [steel ordinary concentrically braced frame, any, 3.25, 2, 3.25]
        - [steel buckling-restrained braced frame, any, 8, 2.5, 5]
        - [steel special plate shear wall, any, 7, 2, 6]
        - [steel not specifically detailed, any, 3, 3, 3]
        - [concrete special moment frame, any, 8, 3, 5.5]
        - [concrete intermediate moment frame, any, 5, 3, 4.5]
        - [concrete ordinary moment frame, any, 3, 3, 2.5]
        - [composite special moment frame, any, 8, 3, 5.5]
        - [composite intermediate moment frame, any, 5, 3, 4.5]
        - [composite ordinary moment frame, any, 3, 3, 2.5]
        - [composite special concentrically braced frame, any, 5, 2, 4.5]
        - [composite ordinary braced frame, any, 3, 2, 3]
        - [composite plate shear wall, any, 6.5, 2.5, 5.5]
        - [coupled composite plate shear wall, any, 8, 2.5, 5.5]
        - [special concrete bearing wall, any, 5, 2.5, 5]
        - [ordinary concrete bearing wall, any, 4, 2.5, 4]
        - [intermediate precast bearing wall, any, 4, 2.5, 4]
        - [ordinary precast bearing wall, any, 3, 2.5, 3]
        - [plain concrete bearing wall, any, 1.5, 2.5, 1.5]
        - [special masonry bearing wall, any, 5, 2.5, 3.5]
        - [intermediate masonry bearing wall, any, 3.5, 2.5, 2.25]
        - [ordinary masonry bearing wall, any, 2, 2.5, 1.75]
        - [plain masonry bearing wall, any, 1.5, 2.5, 1.25]
        - [light-frame panel bearing wall, any, 6.5, 3, 4]
        - [light-frame strap-braced bearing wall, any, 4, 2, 3.5]
        - [building frame with special concrete wall, any, 6, 2.5, 5]
        - [building frame with ordinary concrete wall, any, 5, 2.5, 4.5]
        - [building frame with intermediate precast wall, any, 5, 2.5, 4.5]
        - [building frame with ordinary precast wall, any, 4, 2.5, 4]
        - [building frame with plain concrete wall, any, 1.5, 2.5, 1.5]
        - [building frame with special masonry wall, any, 5.5, 2.5, 4]
        - [building frame with intermediate masonry wall, any, 4, 2.5, 4]
        - [building frame with ordinary masonry wall, any, 2, 2.5, 2]
        - [building frame with plain masonry wall, any, 1.5, 2.5, 1.25]
        - [building frame with light-frame panel wall, any, 7, 2.5, 4.5]
        - [ductile coupled concrete wall, any, 8, 2.5, 8]
        - [concrete wall-frame interactive, any, 4.5, 2.5, 4]
        - [dual SMF with EBF, any, 8, 2.5, 4]
        - [dual SMF with SCBF, any, 7, 2.5, 5.5]
        - [dual SMF with BRBF, any, 8, 2.5, 5]
        - [dual SMF with SPSW, any, 8, 2.5, 6.5]
        - [dual SMF with special concrete wall, any, 7, 2.5, 5.5]
        - [dual SMF with ordinary concrete wall, any, 6, 2.5, 5]
        - [dual SMF with ductile coupled concrete wall, any, 8, 2.5, 8]
        - [dual SMF with coupled composite plate shear wall, any, 8, 2.5, 5.5]
        - [dual SMF with special masonry wall, any, 5.5, 3, 5]
        - [dual SMF with intermediate masonry wall, any, 4, 3, 3.5]
        - [dual IMF with SCBF, any, 6, 2.5, 5]
        - [dual IMF with special concrete wall, any, 6.5, 2.5, 5]
        - [dual IMF with ordinary concrete wall, any, 5.5, 2.5, 4.5]
        - [dual IMF with intermediate masonry wall, any, 3.5, 3, 3]
        - [dual IMF with ordinary masonry wall, any, 3, 3, 2.5]
        - [steel special cantilever column, any, 2.5, 1.25, 2.5]
        - [steel ordinary cantilever column, any, 1.25, 1.25, 1.25]
        - [concrete special cantilever column, any, 2.5, 1.25, 2.5]
        - [concrete intermediate cantilever column, any, 1.5, 1.25, 1.5]
        - [concrete ordinary cantilever column, any, 1, 1.25, 1]
      blank: coupled walls are a system of their own only from ASCE 7-22; choose another system
    note: >-
      Under 7-05, the rows for eccentric and buckling-restrained braces are those with moment connections between
      beams and columns. Without them R is 7, and buckling-restrained frames have Omega0 = 2 and Cd = 5.5: give these.
    verification:
      status: one source
      source: the 7-10 table in Wosad.Design; the steel rows of 7-22 in Steltic; fragments of the 7-05 and 7-10 tables
    examples:
      - {given: {system: SMF}, expect: {R: 8, Omega0: 3, Cd: 5.5}}
      - {given: {system: OCBF}, expect: {R: 3.25, Omega0: 2, Cd: 3.25}}
      - {given: {system: R=3}, expect: {R: 3, Omega0: 3, Cd: 3}, source: Washingtonian report}
      - {given: {system: SCCS}, code: 7-05 to 7-16, expect: {Omega0: 1.25}}
      - {given: {system: SCCS}, code: 7-22, expect: {R: 2.50, Omega0: 2.50, Cd: 2.50}}
      - {given: {system: ductile coupled wall}, code: 7-05 to 7-16, expect: {R: incomplete}}
      - {given: {system: ductile coupled wall}, code: 7-22, expect: {R: 8, Omega0: 2.5, Cd: 8}}
      - source: the 7-10 table in Wosad.Design
        code: 7-10
        tables: [[
          {part: p01, system: special concrete bearing wall}, {part: p02, system: ordinary concrete bearing wall},
          {part: p03, system: plain concrete bearing wall}, {part: p04, system: intermediate precast bearing wall},
          {part: p05, system: ordinary precast bearing wall}, {part: p06, system: special masonry bearing wall},
          {part: p07, system: intermediate masonry bearing wall}, {part: p08, system: ordinary masonry bearing wall},
          {part: p09, system: plain masonry bearing wall}, {part: p10, system: wood shear wall},
          {part: p11, system: flat strap bracing}, {part: p12, system: EBF}, {part: p13, system: SCBF},
          {part: p14, system: OCBF}, {part: p15, system: building frame with special concrete wall},
          {part: p16, system: building frame with ordinary concrete wall},
          {part: p17, system: building frame with plain concrete wall},
          {part: p18, system: building frame with intermediate precast wall},
          {part: p19, system: building frame with ordinary precast wall}, {part: p20, system: C-SCBF},
          {part: p21, system: C-OBF}, {part: p22, system: C-PSW},
          {part: p23, system: building frame with special masonry wall},
          {part: p24, system: building frame with intermediate masonry wall},
          {part: p25, system: building frame with ordinary masonry wall},
          {part: p26, system: building frame with plain masonry wall},
          {part: p27, system: building frame with light-frame panel wall}, {part: p28, system: BRBF},
          {part: p29, system: SPSW}, {part: p30, system: SMF}, {part: p31, system: STMF}, {part: p32, system: IMF},
          {part: p33, system: OMF}, {part: p34, system: concrete SMF}, {part: p35, system: concrete IMF},
          {part: p36, system: concrete OMF}, {part: p37, system: C-SMF}, {part: p38, system: C-IMF},
          {part: p39, system: C-OMF}, {part: p40, system: dual EBF}, {part: p41, system: dual SCBF},
          {part: p42, system: dual SMF with special concrete wall},
          {part: p43, system: dual SMF with ordinary concrete wall},
          {part: p44, system: dual SMF with special masonry wall},
          {part: p45, system: dual SMF with intermediate masonry wall}, {part: p46, system: dual BRBF},
          {part: p47, system: dual SPSW}, {part: p48, system: dual IMF with SCBF},
          {part: p49, system: dual IMF with special concrete wall},
          {part: p50, system: dual IMF with ordinary masonry wall},
          {part: p51, system: dual IMF with intermediate masonry wall},
          {part: p52, system: dual IMF with ordinary concrete wall},
          {part: p53, system: shear wall-frame interactive}, {part: p54, system: SCCS}, {part: p55, system: OCCS},
          {part: p56, system: concrete special cantilever column},
          {part: p57, system: concrete intermediate cantilever column},
          {part: p58, system: concrete ordinary cantilever column}, {part: p59, system: R=3}]]
        expect:
          R: [
            5.00, 4.00, 1.50, 4.00, 3.00, 5.00, 3.50, 2.00, 1.50, 6.50, 4.00, 8.00, 6.00, 3.25, 6.00, 5.00, 1.50,
            5.00, 4.00, 5.00, 3.00, 6.50, 5.50, 4.00, 2.00, 1.50, 7.00, 8.00, 7.00, 8.00, 7.00, 4.50, 3.50, 8.00,
            5.00, 3.00, 8.00, 5.00, 3.00, 8.00, 7.00, 7.00, 6.00, 5.50, 4.00, 8.00, 8.00, 6.00, 6.50, 3.00, 3.50,
            5.50, 4.50, 2.50, 1.25, 2.50, 1.50, 1.00, 3.00]
          Omega0: [
            2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 3.00, 2.00, 2.00, 2.00, 2.00, 2.50, 2.50, 2.50,
            2.50, 2.50, 2.00, 2.00, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.00, 3.00, 3.00, 3.00, 3.00, 3.00,
            3.00, 3.00, 3.00, 3.00, 3.00, 2.50, 2.50, 2.50, 2.50, 3.00, 3.00, 2.50, 2.50, 2.50, 2.50, 3.00, 3.00,
            2.50, 2.50, 1.25, 1.25, 1.25, 1.25, 1.25, 3.00]
          Cd: [
            5.00, 4.00, 1.50, 4.00, 3.00, 3.50, 2.25, 1.75, 1.25, 4.00, 3.50, 4.00, 5.00, 3.25, 5.00, 4.50, 1.50,
            4.50, 4.00, 4.50, 3.00, 5.50, 4.00, 4.00, 2.00, 1.25, 4.50, 5.00, 6.00, 5.50, 5.50, 4.00, 3.00, 5.50,
            4.50, 2.50, 5.50, 4.50, 2.50, 4.00, 5.50, 5.50, 5.00, 5.00, 3.50, 5.00, 6.50, 5.00, 5.00, 2.50, 3.00,
            4.50, 4.00, 2.50, 1.25, 2.50, 1.50, 1.00, 3.00]
      - source: Steltic, and notes on the 2020 NEHRP Provisions
        code: 7-22
        tables: [[
          {part: p01, system: CC-PSW}, {part: p02, system: dual SMF with coupled composite plate shear wall},
          {part: p03, system: dual SMF with ductile coupled concrete wall}]]
        expect:
          R: [
            8.00, 8.00, 8.00]
          Omega0: [
            2.50, 2.50, 2.50]
          Cd: [
            5.50, 5.50, 8.00]

  - id: asce7.system_factors
    title: Design factors of the system
    clause: {7-02: Table 9.5.2.2}
    defines: [R, Omega0, Cd]
    per: [direction]
    inputs: [system]
    table:
      by: [system]
      rows:
        - [steel special moment frame, 8, 3, 5.5]
        - [steel special truss moment frame, 7, 3, 5.5]
        - [steel intermediate moment frame, 4.5, 3, 4]
        - [steel ordinary moment frame, 3.5, 3, 3]
        - [steel eccentrically braced frame, 8, 2, 4]
        - [steel special concentrically braced frame, 6, 2, 5]
        - [steel ordinary concentrically braced frame, 5, 2, 4.5]
        - [steel not specifically detailed, 3, 3, 3]
        - [concrete special moment frame, 8, 3, 5.5]
        - [concrete intermediate moment frame, 5, 3, 4.5]
        - [concrete ordinary moment frame, 3, 3, 2.5]
        - [composite special moment frame, 8, 3, 5.5]
        - [composite intermediate moment frame, 5, 3, 4.5]
        - [composite ordinary moment frame, 3, 3, 2.5]
        - [composite special concentrically braced frame, 5, 2, 4.5]
        - [composite ordinary braced frame, 3, 2, 3]
        - [composite plate shear wall, 6.5, 2.5, 5.5]
        - [special concrete bearing wall, 5, 2.5, 5]
        - [ordinary concrete bearing wall, 4, 2.5, 4]
        - [plain concrete bearing wall, 1.5, 2.5, 1.5]
        - [special masonry bearing wall, 5, 2.5, 3.5]
        - [intermediate masonry bearing wall, 3.5, 2.5, 2.25]
        - [ordinary masonry bearing wall, 2, 2.5, 1.75]
        - [plain masonry bearing wall, 1.5, 2.5, 1.25]
        - [light-frame panel bearing wall, 6, 3, 4]
        - [light-frame strap-braced bearing wall, 4, 2, 3.5]
        - [building frame with special concrete wall, 6, 2.5, 5]
        - [building frame with ordinary concrete wall, 5, 2.5, 4.5]
        - [building frame with special masonry wall, 5.5, 2.5, 4]
        - [building frame with ordinary masonry wall, 2.5, 2.5, 2.25]
        - [building frame with light-frame panel wall, 6.5, 2.5, 4.5]
        - [dual SMF with EBF, 8, 2.5, 4]
        - [dual SMF with SCBF, 8, 2.5, 6.5]
        - [dual SMF with special concrete wall, 8, 2.5, 6.5]
        - [dual SMF with ordinary concrete wall, 7, 2.5, 6]
        - [dual IMF with special concrete wall, 6, 2.5, 5]
        - [dual IMF with ordinary concrete wall, 5.5, 2.5, 4.5]
        - [steel special cantilever column, 2.5, 2, 2.5]
        - [steel ordinary cantilever column, 1.25, 2, 2.5]
        - [any, ~, ~, ~]
      blank: Sidesway holds no ASCE 7-02 factors for this system; give R, Omega0, Cd, Ct and x in place of the system
    note: >-
      The rows for eccentric braces are those with moment connections away from the links; without them R is 7.
      Cantilever columns are this edition's inverted pendulums. IBC 2003 has a table of its own, which differs.
    verification: unconfirmed
    examples:
      - {given: {system: OCBF}, expect: {R: 5, Omega0: 2, Cd: 4.5}, source: Sloan-Kettering report (R only)}
      - {given: {system: BRBF}, expect: {R: incomplete}}
      - source: unconfirmed, like the table; it guards against slips in editing
        tables: [[
          {part: p01, system: SMF}, {part: p02, system: STMF}, {part: p03, system: IMF}, {part: p04, system: OMF},
          {part: p05, system: EBF}, {part: p06, system: SCBF}, {part: p07, system: OCBF}, {part: p08, system: R=3},
          {part: p09, system: concrete SMF}, {part: p10, system: concrete IMF}, {part: p11, system: concrete OMF},
          {part: p12, system: C-SMF}, {part: p13, system: C-IMF}, {part: p14, system: C-OMF},
          {part: p15, system: C-SCBF}, {part: p16, system: C-OBF}, {part: p17, system: C-PSW},
          {part: p18, system: special concrete bearing wall}, {part: p19, system: ordinary concrete bearing wall},
          {part: p20, system: plain concrete bearing wall}, {part: p21, system: special masonry bearing wall},
          {part: p22, system: intermediate masonry bearing wall}, {part: p23, system: ordinary masonry bearing wall},
          {part: p24, system: plain masonry bearing wall}, {part: p25, system: wood shear wall},
          {part: p26, system: flat strap bracing}, {part: p27, system: building frame with special concrete wall},
          {part: p28, system: building frame with ordinary concrete wall},
          {part: p29, system: building frame with special masonry wall},
          {part: p30, system: building frame with ordinary masonry wall},
          {part: p31, system: building frame with light-frame panel wall}, {part: p32, system: dual EBF},
          {part: p33, system: dual SCBF}, {part: p34, system: dual SMF with special concrete wall},
          {part: p35, system: dual SMF with ordinary concrete wall},
          {part: p36, system: dual IMF with special concrete wall},
          {part: p37, system: dual IMF with ordinary concrete wall}, {part: p38, system: SCCS},
          {part: p39, system: OCCS}]]
        expect:
          R: [
            8.00, 7.00, 4.50, 3.50, 8.00, 6.00, 5.00, 3.00, 8.00, 5.00, 3.00, 8.00, 5.00, 3.00, 5.00, 3.00, 6.50,
            5.00, 4.00, 1.50, 5.00, 3.50, 2.00, 1.50, 6.00, 4.00, 6.00, 5.00, 5.50, 2.50, 6.50, 8.00, 8.00, 8.00,
            7.00, 6.00, 5.50, 2.50, 1.25]
          Omega0: [
            3.00, 3.00, 3.00, 3.00, 2.00, 2.00, 2.00, 3.00, 3.00, 3.00, 3.00, 3.00, 3.00, 3.00, 2.00, 2.00, 2.50,
            2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 3.00, 2.00, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50,
            2.50, 2.50, 2.50, 2.00, 2.00]
          Cd: [
            5.50, 5.50, 4.00, 3.00, 4.00, 5.00, 4.50, 3.00, 5.50, 4.50, 2.50, 5.50, 4.50, 2.50, 4.50, 3.00, 5.50,
            5.00, 4.00, 1.50, 3.50, 2.25, 1.75, 1.25, 4.00, 3.50, 5.00, 4.50, 4.00, 2.25, 4.50, 4.00, 6.50, 6.50,
            6.00, 5.00, 4.50, 2.50, 2.50]
