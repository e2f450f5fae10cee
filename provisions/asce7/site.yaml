format: 1

rules:
  - id: asce7.short_period_site_coefficient
    title: Short-period site coefficient
    clause: {7-02: Table 9.4.1.2.4a, 7-05 to 7-10: Table 11.4-1}
    defines: Fa
    inputs: [site_class, Ss]
    table:
      by: [site_class, Ss]
      across: [0.25, 0.5, 0.75, 1.0, 1.25]
      outside: clamp
      rows:
        - [A, 0.8, 0.8, 0.8, 0.8, 0.8]
        - [[B, B-estimated], 1.0, 1.0, 1.0, 1.0, 1.0]
        - [C, 1.2, 1.2, 1.1, 1.0, 1.0]
        - [[D, D-default], 1.6, 1.4, 1.2, 1.1, 1.0]
        - [E, 2.5, 1.7, 1.2, 0.9, 0.9]
        - [any, ~, ~, ~, ~, ~]
      blank: &no_coefficient >-
        this site class has no site coefficients: F needs a site response analysis, and BC, CD and DE belong to
        ASCE 7-22. Give SDS and SD1
    verification: {status: published example, source: &taly "Taly, Design of Reinforced Masonry Structures, example 7.11"}
    examples:
      - {given: {site_class: D, Ss: 0.552}, expect: 1.358, source: *taly}
      - {given: {site_class: E, Ss: 0.970}, expect: 0.936}
      - {given: {site_class: F, Ss: 0.5}, expect: incomplete}
      - given: {site_class: A}
        tables: &Ss [[
          {part: p01, Ss: 0.25}, {part: p02, Ss: 0.5}, {part: p03, Ss: 0.75}, {part: p04, Ss: 1},
          {part: p05, Ss: 1.25}, {part: p06, Ss: 1.5}]]
        expect: [0.800, 0.800, 0.800, 0.800, 0.800, 0.800]
      - {given: {site_class: B}, tables: *Ss, expect: [1.000, 1.000, 1.000, 1.000, 1.000, 1.000]}
      - {given: {site_class: C}, tables: *Ss, expect: [1.200, 1.200, 1.100, 1.000, 1.000, 1.000]}
      - {given: {site_class: D}, tables: *Ss, expect: [1.600, 1.400, 1.200, 1.100, 1.000, 1.000]}
      - {given: {site_class: E}, tables: *Ss, expect: [2.500, 1.700, 1.200, 0.900, 0.900, 0.900]}
      - {given: {Ss: 0.3}, tables: [[{part: a, site_class: D}, {part: b, site_class: E}]], expect: [1.560, 2.340]}
      - {given: {site_class: C, Ss: 0.6}, expect: 1.160}

  - id: asce7.short_period_site_coefficient
    title: Short-period site coefficient
    clause: {7-16: Table 11.4-1}
    defines: Fa
    inputs: [site_class, Ss, supplements]
    cases:
      - when: site_class == "E" and 0.75 < Ss and Ss < 1.0 and supplements in ["0", "1", "2"]
        label: class E, where the table has no higher column to interpolate to
        formula: 1.3
      - when: site_class == "D-default"
        label: class D by default, at least 1.2
        clause: {7-16: 11.4.4}
        formula: interpolate(Ss, (0.25, 1.6), (0.5, 1.4), (0.75, 1.2))
      - table:
          by: [site_class, Ss]
          across: [0.25, 0.5, 0.75, 1.0, 1.25]
          outside: clamp
          rows:
            - [A, 0.8, 0.8, 0.8, 0.8, 0.8]
            - [B, 0.9, 0.9, 0.9, 0.9, 0.9]
            - [B-estimated, 1.0, 1.0, 1.0, 1.0, 1.0]
            - [C, 1.3, 1.3, 1.2, 1.2, 1.2]
            - [D, 1.6, 1.4, 1.2, 1.1, 1.0]
            - [E, 2.4, 1.7, 1.3, 1.2, 1.2]
            - [any, ~, ~, ~, ~, ~]
          blank: *no_coefficient
    note: From Ss = 1.0, class E has the value of class C, by the exception in 11.4.8.
    verification: {status: two sources, source: the USGS design web service and apeQuake}
    examples:
      - {given: {site_class: D, Ss: 0.52}, expect: 1.384, source: &seaoc "SEAOC Seismic Design Manual 2021, vol. 1, example 1, as restated by CADCraft"}
      - {given: {site_class: default, Ss: 1.325}, expect: 1.200, source: ENERCALC}
      - {given: {site_class: default, Ss: 0.3}, expect: 1.560}
      - {given: {site_class: default, Ss: 0.7}, expect: 1.240}
      - {given: {site_class: E, Ss: 0.76, supplements: 0}, expect: 1.300}
      - {given: {site_class: E, Ss: 0.74, supplements: 1}, expect: 1.316}
      - {given: {site_class: E, Ss: 0.99, supplements: 2}, expect: 1.300}
      - {given: {site_class: E, Ss: 1.0, supplements: 2}, expect: 1.200}
      - {given: {site_class: E, Ss: 0.9}, expect: 1.240}
      - {given: {site_class: A}, tables: *Ss, expect: [0.800, 0.800, 0.800, 0.800, 0.800, 0.800]}
      - {given: {site_class: B}, tables: *Ss, expect: [0.900, 0.900, 0.900, 0.900, 0.900, 0.900]}
      - {given: {site_class: B-estimated}, tables: *Ss, expect: [1.000, 1.000, 1.000, 1.000, 1.000, 1.000]}
      - {given: {site_class: C}, tables: *Ss, expect: [1.300, 1.300, 1.200, 1.200, 1.200, 1.200]}
      - {given: {site_class: D}, tables: *Ss, expect: [1.600, 1.400, 1.200, 1.100, 1.000, 1.000]}
      - {given: {site_class: E}, tables: *Ss, expect: [2.400, 1.700, 1.300, 1.200, 1.200, 1.200]}
      - {given: {Ss: 0.3}, tables: [[{part: a, site_class: D}, {part: b, site_class: E}]], expect: [1.560, 2.260]}
      - {given: {site_class: C, Ss: 0.6}, expect: 1.260}
      - {given: {site_class: E, Ss: 0.9, supplements: 1}, expect: 1.300}

  - id: asce7.long_period_site_coefficient
    title: Long-period site coefficient
    clause: {7-02: Table 9.4.1.2.4b, 7-05 to 7-10: Table 11.4-2}
    defines: Fv
    inputs: [site_class, S1]
    table:
      by: [site_class, S1]
      across: [0.1, 0.2, 0.3, 0.4, 0.5]
      outside: clamp
      rows:
        - [A, 0.8, 0.8, 0.8, 0.8, 0.8]
        - [[B, B-estimated], 1.0, 1.0, 1.0, 1.0, 1.0]
        - [C, 1.7, 1.6, 1.5, 1.4, 1.3]
        - [[D, D-default], 2.4, 2.0, 1.8, 1.6, 1.5]
        - [E, 3.5, 3.2, 2.8, 2.4, 2.4]
        - [any, ~, ~, ~, ~, ~]
      blank: *no_coefficient
    verification: {status: published example, source: *taly}
    examples:
      - {given: {site_class: D, S1: 0.243}, expect: 1.914, source: *taly}
      - {given: {site_class: E, S1: 0.348}, expect: 2.608}
      - given: {site_class: A}
        tables: &S1 [[
          {part: p01, S1: 0.1}, {part: p02, S1: 0.2}, {part: p03, S1: 0.3}, {part: p04, S1: 0.4},
          {part: p05, S1: 0.5}, {part: p06, S1: 0.6}]]
        expect: [0.800, 0.800, 0.800, 0.800, 0.800, 0.800]
      - {given: {site_class: B}, tables: *S1, expect: [1.000, 1.000, 1.000, 1.000, 1.000, 1.000]}
      - {given: {site_class: C}, tables: *S1, expect: [1.700, 1.600, 1.500, 1.400, 1.300, 1.300]}
      - {given: {site_class: D}, tables: *S1, expect: [2.400, 2.000, 1.800, 1.600, 1.500, 1.500]}
      - {given: {site_class: E}, tables: *S1, expect: [3.500, 3.200, 2.800, 2.400, 2.400, 2.400]}
      - given: {S1: 0.12}
        tables: [[{part: a, site_class: C}, {part: b, site_class: D}, {part: c, site_class: E}]]
        expect: [1.6800, 2.320, 3.440]

  - id: asce7.long_period_site_coefficient
    title: Long-period site coefficient
    clause: {7-16: Table 11.4-2}
    defines: Fv
    inputs: [site_class, S1, supplements]
    cases:
      - when: site_class == "E" and S1 >= 0.2 and supplements == "0"
        incomplete: without Supplement 1, class E has no Fv from S1 = 0.2; give SD1 from a site-specific study
      - when: site_class == "E" and supplements == "0"
        label: class E, where the table has no higher column to interpolate to
        formula: 4.2
      - table:
          by: [site_class, S1]
          across: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
          outside: clamp
          rows:
            - [[A, B], 0.8, 0.8, 0.8, 0.8, 0.8, 0.8]
            - [B-estimated, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
            - [C, 1.5, 1.5, 1.5, 1.5, 1.5, 1.4]
            - [[D, D-default], 2.4, 2.2, 2.0, 1.9, 1.8, 1.7]
            - [E, 4.2, 3.3, 2.8, 2.4, 2.2, 2.0]
            - [any, ~, ~, ~, ~, ~, ~]
          blank: *no_coefficient
    note: From S1 = 0.2, the values of classes D and E hold only with the exceptions in 11.4.8, which SM1 and Cs apply.
    verification: {status: two sources, source: "the USGS design web service, apeQuake and S. K. Ghosh Associates"}
    examples:
      - {given: {site_class: D, S1: 0.232}, expect: 2.136, source: *seaoc}
      - {given: {site_class: E, S1: 0.2, supplements: 0}, expect: incomplete}
      - {given: {site_class: E, S1: 0.199, supplements: 0}, expect: 4.200}
      - {given: {site_class: E, S1: 0.2, supplements: 1}, expect: 3.300}
      - {given: {site_class: B}, tables: *S1, expect: [0.800, 0.800, 0.800, 0.800, 0.800, 0.800]}
      - {given: {site_class: B-estimated}, tables: *S1, expect: [1.000, 1.000, 1.000, 1.000, 1.000, 1.000]}
      - {given: {site_class: C}, tables: *S1, expect: [1.500, 1.500, 1.500, 1.500, 1.500, 1.400]}
      - {given: {site_class: D}, tables: *S1, expect: [2.400, 2.200, 2.000, 1.900, 1.800, 1.700]}
      - {given: {site_class: E}, tables: *S1, expect: [4.200, 3.300, 2.800, 2.400, 2.200, 2.000]}
      - {given: {S1: 0.12}, tables: [[{part: a, site_class: D}, {part: b, site_class: E}]], expect: [2.360, 4.020]}
      - {given: {site_class: C, S1: 0.52}, expect: 1.480}

  - id: asce7.short_period_acceleration
    title: Short-period acceleration for the site class
    clause: {7-02: Eq. 9.4.1.2.4-1, 7-05 to 7-16: Eq. 11.4-1}
    defines: SMS
    inputs: [Fa, Ss, site_specific]
    cases:
      - &from_study
        when: known(site_specific) and site_specific
        incomplete: the accelerations are site-specific, so give the study's SDS and SD1, or its SMS and SM1
      - formula: Fa * Ss
    note: ASCE 7-22 has no site coefficients. There, give SMS and SM1 from the hazard tool.
    verification: {status: published example, source: Res Tower II report and the USGS design web service}
    examples:
      - {given: {Fa: 1.468, Ss: 0.415}, expect: 0.60922, source: Res Tower II report}
      - {given: {Fa: 1.468, Ss: 0.415, site_specific: yes}, expect: incomplete}

  - id: asce7.one_second_acceleration
    title: One-second acceleration for the site class
    clause: {7-02: Eq. 9.4.1.2.4-2, 7-05 to 7-10: Eq. 11.4-2}
    defines: SM1
    inputs: [Fv, S1, site_specific]
    cases:
      - *from_study
      - formula: Fv * S1
    verification: {status: published example, source: Res Tower II report and the USGS design web service}
    examples:
      - {given: {Fv: 2.176, S1: 0.156}, expect: 0.33946, source: Res Tower II report}
      - {given: {Fv: 2.176, S1: 0.156, site_specific: yes}, expect: incomplete}

  - id: asce7.one_second_acceleration
    title: One-second acceleration for the site class
    clause: {7-16: Eq. 11.4-2}
    defines: SM1
    inputs: [Fv, S1, site_class, supplements, site_specific]
    cases:
      - *from_study
      - when: S1 >= 0.2 and not known(site_class) and known(Fv)
        formula: Fv * S1
        assume: "NOT CONSERVATIVE: no site class is given, so the rules of 11.4.8 for classes D and E are taken not to apply"
      - when: S1 >= 0.2 and site_class in ["D", "D-default"] and supplements in ["3", "4", "all"]
        label: class D without a site-specific study
        clause: {7-16: "11.4.8, Supplement 3"}
        formula: 1.5 * Fv * S1
      - formula: Fv * S1
    verification: {status: published example, source: *seaoc}
    examples:
      - {given: {site_class: D, S1: 0.232}, expect: 0.743, source: *seaoc}
      - {given: {site_class: default, S1: 0.2, supplements: 3}, expect: 0.6600}
      - {given: {site_class: D, S1: 0.199}, expect: 0.4382}
      - {given: {site_class: D, S1: 0.459, supplements: 2}, expect: 0.845}
      - {given: {site_class: C, S1: 0.4}, expect: 0.6000}
      - {given: {Fv: 1.5, S1: 0.4}, expect: 0.6000}
      - {given: {site_class: D, S1: 0.4, site_specific: yes}, expect: incomplete}
      - {given: {site_class: D, S1: 0.2, supplements: 4}, expect: 0.6600}
      - {given: {Fv: 1.5, S1: 0.2}, expect: 0.3000}

  - id: asce7.design_short_period_acceleration
    title: Design short-period acceleration
    clause: {7-02: Eq. 9.4.1.2.5-1, 7-05 to 7-16: Eq. 11.4-3, 7-22: Eq. 11.4-1}
    defines: SDS
    topic: seismic-loads
    report: yes
    inputs: [SMS]
    formula: 2 / 3 * SMS
    verification: {status: published example, source: Res Tower II report}
    examples:
      - {given: {SMS: 0.60922}, expect: 0.40615, source: Res Tower II report}

  - id: asce7.design_one_second_acceleration
    title: Design one-second acceleration
    clause: {7-02: Eq. 9.4.1.2.5-2, 7-05 to 7-16: Eq. 11.4-4, 7-22: Eq. 11.4-2}
    defines: SD1
    topic: seismic-loads
    report: yes
    inputs: [SM1]
    formula: 2 / 3 * SM1
    verification: {status: published example, source: Res Tower II report}
    examples:
      - {given: {SM1: 0.33946}, expect: 0.2263, source: Res Tower II report}

  - id: asce7.plateau_end
    title: Period at which the spectrum's plateau ends
    clause: &spectrum {7-02: 9.4.1.2.6, 7-05 to 7-10: 11.4.5, 7-16: 11.4.6, 7-22: 11.4.5.2}
    defines: {name: Ts, unit: s, above: 0}
    inputs: [SDS, SD1]
    formula: SD1 / SDS * 1 s
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {SDS: 0.16, SD1: 0.064}, expect: 0.400 s, source: North Shore report}

  - id: asce7.plateau_start
    title: Period at which the spectrum's plateau starts
    clause: *spectrum
    defines: {name: T0, unit: s, above: 0}
    inputs: [Ts]
    formula: 0.2 * Ts
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {Ts: 0.4 s}, expect: 0.0800 s, source: North Shore report}

  - id: asce7.category_by_SDS
    title: Design category by the short-period acceleration
    clause: {7-02: Table 9.4.2.1a, 7-05 to 7-22: Table 11.6-1}
    defines: {name: SDC_by_SDS, options: [A, B, C, D]}
    inputs: [SDS, risk_category]
    cases:
      - {when: SDS < 0.167, formula: '"A"'}
      - {when: SDS < 0.33, formula: '"C" if risk_category == "IV" else "B"'}
      - {when: SDS < 0.50, formula: '"D" if risk_category == "IV" else "C"'}
      - {formula: '"D"'}
    verification: &reports {status: published example, source: Sloan-Kettering and Res Tower II reports}
    examples:
      - {given: {SDS: 0.1669}, expect: A}
      - {given: {SDS: 0.167, risk_category: III}, expect: B}
      - {given: {SDS: 0.3299, risk_category: IV}, expect: C}
      - {given: {SDS: 0.33, risk_category: IV}, expect: D}
      - {given: {SDS: 0.4999, risk_category: II}, expect: C}
      - {given: {SDS: 0.5}, expect: D}

  - id: asce7.category_by_SD1
    title: Design category by the one-second acceleration
    clause: {7-02: Table 9.4.2.1b, 7-05 to 7-22: Table 11.6-2}
    defines: {name: SDC_by_SD1, options: [A, B, C, D]}
    inputs: [SD1, risk_category]
    cases:
      - {when: SD1 < 0.067, formula: '"A"'}
      - {when: SD1 < 0.133, formula: '"C" if risk_category == "IV" else "B"'}
      - {when: SD1 < 0.20, formula: '"D" if risk_category == "IV" else "C"'}
      - {formula: '"D"'}
    verification: *reports
    examples:
      - {given: {SD1: 0.0669}, expect: A}
      - {given: {SD1: 0.067, risk_category: III}, expect: B}
      - {given: {SD1: 0.1329, risk_category: IV}, expect: C}
      - {given: {SD1: 0.133, risk_category: IV}, expect: D}
      - {given: {SD1: 0.1999, risk_category: II}, expect: C}
      - {given: {SD1: 0.2}, expect: D}

  - id: asce7.design_category
    title: Seismic design category
    clause: {7-02: 9.4.2.1, 7-05 to 7-22: 11.6}
    defines: SDC
    topic: seismic-loads
    report: yes
    inputs: [S1, SD1, risk_category, short: SDC_by_SDS, long: SDC_by_SD1]
    cases:
      - when: (known(S1) or SD1 >= 0.2) and S1 >= 0.75
        label: near a major fault
        formula: '"F" if risk_category == "IV" else "E"'
      - {when: '"D" in [short, long]', label: the worse of the two tables, formula: '"D"'}
      - {when: '"C" in [short, long]', label: the worse of the two tables, formula: '"C"'}
      - {when: '"B" in [short, long]', label: the worse of the two tables, formula: '"B"'}
      - {label: by both tables, formula: '"A"'}
    note: >-
      S1 is not asked for where SD1 is under 0.2, since no site class then lets it reach 0.75. The two permissions to
      use a lower category are yours to take, by giving SDC.
    verification: *reports
    examples:
      - {given: {SDS: 0.26, SD1: 0.06, risk_category: IV}, expect: C, source: Sloan-Kettering report}
      - {given: {SDS: 0.406, SD1: 0.2263, S1: 0.156, risk_category: III}, expect: D, source: Res Tower II report}
      - {given: {SDS: 0.16, SD1: 0.064}, expect: A, source: North Shore report}
      - {given: {SDS: 0.16, SD1: 0.07, risk_category: II}, expect: B}
      - {given: {SDS: 0.6, SD1: 0.199, risk_category: II}, expect: D}
      - {given: {SDS: 0.6, SD1: 0.2, risk_category: II}, expect: incomplete}
      - {given: {SDS: 1.2, SD1: 0.7, S1: 0.749}, expect: D}
      - {given: {S1: 0.75, risk_category: III}, expect: E}
      - {given: {S1: 0.75, risk_category: IV}, expect: F}
