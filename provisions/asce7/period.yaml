format: 1

rules:
  - id: asce7.seismic_height
    title: Height of the level above the seismic base
    clause: {7-02: 9.5.5.4, 7-05 to 7-22: 12.8.3}
    defines: {name: seismic_height, symbol: hx, unit: ft, at_least: 0}
    per: [story]
    inputs: [h: hx, z0: seismic_base]
    cases:
      - {when: not known(z0), label: from the base of the stories, formula: h}
      - when: z0 >= max(h, over=story)
        incomplete: seismic_base is not below the top level
      - formula: max(h - z0, 0 ft)
    verification: mechanics
    examples:
      - {tables: &levels [[{story: B, h: 7 ft}, {story: L1, h: 14 ft}, {story: L2, h: 26 ft}]], expect: [7 ft, 14 ft, 26 ft]}
      - {given: {z0: 14 ft}, tables: *levels, expect: [0 ft, 0 ft, 12 ft]}
      - {given: {z0: 26 ft}, tables: *levels, expect: incomplete}

  - id: asce7.structural_height
    title: Structural height
    clause: {7-02: 9.5.5.3.2, 7-05 to 7-22: 12.8.2.1}
    defines: {name: hn, unit: ft, above: 0, at_most: 5000 ft, usual: [8 ft, 1500 ft], ask: yes}
    inputs: [hx: seismic_height, wx]
    # Reading the weights confines a separately analysed part to its own levels.
    formula: max(hx, over=story, where=not usable(wx) or wx >= 0 kip)
    assume: >-
      the height of the top level above the base; give seismic_base if the model has basements, and hn if it has a
      penthouse above the seismic system
    verification: mechanics
    examples:
      - {tables: [[{story: L1, story_height: 14 ft}, {story: L2, story_height: 12 ft}]], expect: 26 ft}
      - tables:
          - [{story: L1, elevation: 14 ft}, {story: L2, elevation: 26 ft}]
          - - {part: A, story: L1, story_weight: 10 kip}
            - {part: A, story: L2, story_weight: 0 kip}
            - {part: B, story: L1, story_weight: 10 kip}
        expect: [26 ft, 14 ft]

  - id: asce7.period_parameters
    title: Parameters of the approximate period
    clause: {7-02: Table 9.5.5.3.2, 7-05 to 7-22: Table 12.8-2}
    defines:
      - {name: Ct, title: "period coefficient, for a height in feet", above: 0, at_most: 0.2, usual: [0.016, 0.03], ask: yes}
      - {name: x, title: period exponent, at_least: 0.3, at_most: 1.5, usual: [0.75, 0.9], ask: yes}
    per: [direction]
    inputs: [family: system_family, edition: asce7_edition]
    table:
      by: [family, edition]
      rows:
        - [steel moment frames, any, 0.028, 0.8]
        - [concrete moment frames, any, 0.016, 0.9]
        - [eccentric braces, any, 0.03, 0.75]
        - [buckling-restrained braces, [7-10, 7-16, 7-22], 0.03, 0.75]
        - [any, any, 0.02, 0.75]
    note: >-
      The moment-frame rows hold where the frames take all the force and nothing stiffer restrains them. For moment
      frames of steel not specifically detailed, give Ct and x.
    verification: {status: published example, source: North Shore and Washingtonian Center reports}
    examples:
      - {given: {system: OMF}, expect: {Ct: 0.0280, x: 0.800}, source: North Shore report}
      - {given: {system: concrete SMF}, expect: {Ct: 0.0160, x: 0.900}}
      - {given: {system: EBF}, expect: {Ct: 0.0300, x: 0.750}}
      - {given: {system: BRBF}, code: 7-10 to 7-22, expect: {Ct: 0.0300, x: 0.750}}
      - {given: {system: BRBF}, code: 7-05, expect: {Ct: 0.0200, x: 0.750}}
      - {given: {system: R=3}, expect: {Ct: 0.0200, x: 0.750}, source: Washingtonian report}

  - id: asce7.approximate_period
    title: Approximate fundamental period
    clause: {7-02: Eq. 9.5.5.3.2-1, 7-05 to 7-16: Eq. 12.8-7, 7-22: Eq. 12.8-8}
    defines: {name: Ta, unit: s, above: 0, at_most: 60 s, usual: [0.05 s, 10 s]}
    per: [direction]
    inputs: [Ct, x, hn: hn in ft]
    formula: Ct * hn^x * 1 s
    verification: {status: published example, source: Farquhar Park and North Shore reports}
    examples:
      - {given: {Ct: 0.02, x: 0.75, hn: 53 ft}, expect: 0.3929 s, source: Farquhar Park report}
      - {given: {Ct: 0.028, x: 0.8, hn: 108.33 ft}, expect: 1.188 s, source: North Shore report}

  - id: asce7.period_cap_coefficient
    title: Coefficient of the upper limit on the period
    clause: {7-02: Table 9.5.5.3.1, 7-05 to 7-22: Table 12.8-1}
    defines: {name: Cu, at_least: 1, at_most: 3, usual: [1.4, 1.7]}
    inputs: [SD1]
    formula: interpolate(SD1, (0.1, 1.7), (0.15, 1.6), (0.2, 1.5), (0.3, 1.4))
    verification: {status: published example, source: Res Tower II report}
    examples:
      - {given: {SD1: 0.2263}, expect: 1.474, source: Res Tower II report}
      - {given: {SD1: 0.11}, expect: 1.680}
      - {given: {SD1: 0.16}, expect: 1.580}
      - {given: {SD1: 0.6}, expect: 1.400}

  - id: asce7.design_period
    title: Period for the design forces
    clause: {7-02: 9.5.5.3, 7-05 to 7-22: 12.8.2}
    defines: {name: T, unit: s, above: 0, at_most: 60 s, usual: [0.05 s, 10 s], ask: yes}
    per: [direction]
    inputs: [T_computed, Cu, Ta]
    cases:
      - {when: known(T_computed), label: "from the analysis, capped", formula: "min(T_computed, Cu * Ta)"}
      - {label: with no period from an analysis, formula: Ta}
    verification: {status: two sources, source: textbooks and FEMA P-2192 as restated by others}
    examples:
      - {given: {T_computed: 2.402 s, Cu: 1.4737, Ta: 1.4272 s}, expect: 2.103 s}
      - {given: {T_computed: 1.960 s, Cu: 1.4737, Ta: 1.4272 s}, expect: 1.960 s}
      - {given: {Ta: 1.4272 s}, expect: 1.4272 s}
