format: 1

rules:
  - id: asce7.only_minimum_forces
    title: Whether only the forces of category A are computed
    clause: &category_A {7-02: 9.5.3, 7-05: 11.7.2, 7-10: 1.4.3, 7-16 to 7-22: 1.4.2}
    defines: {name: only_minimum_forces, type: truth}
    per: [direction]
    inputs: [R, SDC]
    formula: not known(R) and known(SDC) and SDC == "A"
    note: Category A needs no system. If one is given, or R, the full procedure is worked all the same.
    verification: {status: two sources, source: NCSEA seminar slides and notes on the 2020 NEHRP Provisions}
    examples:
      - {given: {SDC: A}, expect: yes}
      - {given: {SDC: A, R: 3}, expect: no}
      - {given: {SDC: B}, expect: no}
      - {expect: no}

  - id: asce7.capped_short_period_acceleration
    title: Short-period acceleration of a low, regular building
    clause: {7-02: 9.5.5.2.1, 7-05 to 7-10: 12.8.1.3}
    defines: {name: SDS_capped, unit: g}
    per: [direction]
    inputs: [SDS, Ss, T, N: story_count]
    cases:
      - when: N <= 5 and T <= 0.5 s
        formula: SDS * min(1, 1.5 / Ss)
        assume: the building is regular, as cap_short_period requires
      - incomplete: cap_short_period is for up to five stories and a period up to 0.5 s; set it to no
    verification: {status: two sources, source: study notes on 7-05 and a textbook, unconfirmed: [7-02]}
    examples:
      - {given: {SDS: 1.4, Ss: 2.1, T: 0.5 s, N: 5}, expect: 1.000}
      - {given: {SDS: 0.8, Ss: 1.2, T: 0.5 s, N: 5}, expect: 0.800}
      - {given: {SDS: 1.4, Ss: 2.1, T: 0.501 s, N: 5}, expect: incomplete}
      - {given: {SDS: 1.4, Ss: 2.1, T: 0.5 s, N: 6}, expect: incomplete}

  - id: asce7.capped_short_period_acceleration
    title: Short-period acceleration of a low, regular building
    clause: {7-16 to 7-22: 12.8.1.3}
    defines: SDS_capped
    per: [direction]
    inputs: [SDS, T, N: story_count, risk_category, site_class, R, edition: asce7_edition]
    cases:
      - when: >-
          N <= 5 and T <= 0.5 s and risk_category in ["I", "II"] and not site_class in ["E", "F"]
          and (edition == "7-16" or R >= 3)
        formula: min(SDS, max(1.0, 0.7 * SDS))
        assume: the building is regular, as cap_short_period requires
      - incomplete: >-
          cap_short_period is for up to five stories, a period up to 0.5 s, risk category I or II, a site class other
          than E and F and, in 7-22, R of at least 3; set it to no
    verification: {status: one source, source: open-source implementations of 7-22, unconfirmed: [7-16]}
    examples:
      - {given: {SDS: 1.6, T: 0.5 s, N: 5, risk_category: II, site_class: D, R: 3}, expect: 1.120}
      - {given: {SDS: 1.2, T: 0.5 s, N: 5, risk_category: I, site_class: D, R: 3}, expect: 1.000}
      - {given: {SDS: 0.9, T: 0.5 s, N: 5, risk_category: I, site_class: D, R: 3}, expect: 0.900}
      - {given: {SDS: 1.6, T: 0.501 s, N: 5, risk_category: II, site_class: D, R: 3}, expect: incomplete}
      - {given: {SDS: 1.6, T: 0.5 s, N: 6, risk_category: II, site_class: D, R: 3}, expect: incomplete}
      - {given: {SDS: 1.6, T: 0.5 s, N: 5, risk_category: III, site_class: D, R: 3}, expect: incomplete}
      - {given: {SDS: 1.6, T: 0.5 s, N: 5, risk_category: II, site_class: E, R: 3}, expect: incomplete}
      - {given: {SDS: 1.6, T: 0.5 s, N: 5, risk_category: II, site_class: D, R: 2.99}, code: 7-22, expect: incomplete}
      - {given: {SDS: 1.6, T: 0.5 s, N: 5, risk_category: II, site_class: D, R: 2.99}, code: 7-16, expect: 1.120}
      - {given: {SDS: 1.6, T: 0.5 s, N: 5, risk_category: II, site_class: F, R: 3}, expect: incomplete}

  - id: asce7.short_period_coefficient
    title: Response coefficient on the plateau
    clause: {7-02: Eq. 9.5.5.2.1-1, 7-05 to 7-16: Eq. 12.8-2, 7-22: Eq. 12.8-3}
    defines: {name: Cs_short}
    per: [direction]
    inputs: [SDS, R, Ie, cap_short_period, SDS_capped]
    cases:
      - when: known(cap_short_period) and cap_short_period
        label: low, regular building
        formula: SDS_capped / (R / Ie)
      - formula: SDS / (R / Ie)
    verification: &reports {status: published example, source: Res Tower II and Sloan-Kettering reports}
    examples:
      - {given: {SDS: 0.40615, R: 5, Ie: 1.25}, expect: 0.10154, source: Res Tower II report}
      - {given: {SDS_capped: 1.1, R: 5, Ie: 1.25, cap_short_period: yes}, expect: 0.2750}

  - id: asce7.long_period_coefficient
    title: Upper limit on the response coefficient
    clause: {7-02: Eq. 9.5.5.2.1-2}
    defines: {name: Cs_upper}
    per: [direction]
    inputs: [SD1, T, R, Ie]
    formula: SD1 * 1 s / (T * R / Ie)
    verification: *reports
    examples:
      - {given: {SD1: 0.06, T: 0.4094 s, R: 5, Ie: 1.5}, expect: 0.04397}

  - id: asce7.long_period_coefficient
    title: Upper limit on the response coefficient
    clause: {7-05 to 7-22: 12.8.1.1}
    defines: Cs_upper
    per: [direction]
    inputs: [SD1, T, TL, R, Ie]
    cases:
      - when: (known(TL) or T > 4 s) and T > TL
        label: beyond the long-period transition
        clause: {7-05 to 7-16: Eq. 12.8-4, 7-22: Eq. 12.8-5}
        formula: SD1 * 1 s * TL / (T^2 * R / Ie)
      - clause: {7-05 to 7-16: Eq. 12.8-3, 7-22: Eq. 12.8-4}
        formula: SD1 * 1 s / (T * R / Ie)
    note: No mapped TL is under 4 s, so it is asked for only at longer periods.
    verification: *reports
    examples:
      - {given: {SD1: 0.2263, T: 1.033 s, TL: 6 s, R: 5, Ie: 1.25}, expect: 0.0548, source: Res Tower II report}
      - {given: {SD1: 0.8, T: 5 s, TL: 4 s, R: 5, Ie: 1.25}, expect: 0.03200}
      - {given: {SD1: 0.8, T: 4 s, R: 5, Ie: 1.25}, expect: 0.05000}
      - {given: {SD1: 0.8, T: 4.01 s, R: 5, Ie: 1.25}, expect: incomplete}

  - id: asce7.spectrum_coefficient
    title: Response coefficient before its lower limits
    clause: {7-02: 9.5.5.2.1, 7-05 to 7-10: 12.8.1.1}
    defines: {name: Cs_spectrum}
    per: [direction]
    inputs: [Cs_short, Cs_upper]
    formula: min(Cs_short, Cs_upper)
    verification: *reports
    examples:
      - {given: {Cs_short: 0.078, Cs_upper: 0.044}, expect: 0.0440}

  - id: asce7.plateau_only
    title: Whether a class E site must use the plateau at every period
    clause: {7-16: "11.4.8, Supplement 3"}
    defines: {name: plateau_only, type: truth}
    inputs: [supplements, Ss, S1]
    formula: supplements in ["3", "4", "all"] and (S1 >= 0.2 or Ss >= 1.0)
    verification: unconfirmed
    examples:
      - {given: {S1: 0.2, supplements: 4}, expect: yes}
      - {given: {S1: 0.2, supplements: 2}, expect: no}
      - {given: {S1: 0.2}, expect: yes}

  - id: asce7.spectrum_coefficient
    title: Response coefficient before its lower limits
    clause: {7-16: 12.8.1.1}
    defines: Cs_spectrum
    per: [direction]
    inputs: [Cs_short, Cs_upper, site_class, site_specific, supplements, plateau_only, S1, SD1, T, Ts]
    cases:
      - when: known(site_specific) and site_specific
        label: site-specific accelerations
        formula: min(Cs_short, Cs_upper)
      - when: not known(site_class) and (S1 >= 0.2 if known(S1) else true)
        formula: min(Cs_short, Cs_upper)
        assume: >-
          NOT CONSERVATIVE: no site class is given, so SDS and SD1 are taken to include what 11.4.8 requires of classes D and E
      - when: >-
          not known(site_class) or not site_class in ["D", "D-default", "E"]
          or (site_class != "E" and not known(S1) and SD1 < 0.2)
        formula: min(Cs_short, Cs_upper)
      - when: site_class == "E" and plateau_only
        label: class E without a site-specific study
        clause: {7-16: "11.4.8, Supplement 3"}
        formula: Cs_short
      - when: site_class == "E" and S1 >= 0.2 and T > Ts
        incomplete: >-
          class E with S1 of 0.2 or more and T above Ts needs a site-specific study; give its SDS and SD1, and set
          site_specific to yes
      - when: site_class != "E" and S1 >= 0.2 and supplements in ["0", "1", "2"]
        label: class D without a site-specific study
        clause: {7-16: "11.4.8, exception 2"}
        formula: Cs_short if T <= 1.5 * Ts else 1.5 * Cs_upper
      - formula: min(Cs_short, Cs_upper)
    note: Under Supplement 3 the increase for class D is in SM1, and so in SD1.
    verification: {status: two sources, source: apeQuake and a geotechnical report in the records of Santa Ana}
    examples:
      - given: {site_class: D, supplements: 1, SDS: 0.45, SD1: 0.28, S1: 0.21, R: 8, Ie: 1, T: 0.74 s}
        expect: 0.05625
        source: SEAOC Seismic Design Manual 2018, vol. 1, example 30, as restated by Cruncha (0.0562)
      - {given: {site_class: D, supplements: 0, SDS: 1, SD1: 0.4, S1: 0.2, R: 8, Ie: 1, T: 0.59 s}, expect: 0.12500}
      - {given: {site_class: default, supplements: 2, SDS: 1, SD1: 0.4, S1: 0.2, R: 8, Ie: 1, T: 0.61 s}, expect: 0.12295}
      - {given: {site_class: D, supplements: 2, S1: 0.199, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {site_class: D, S1: 0.4, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {site_class: D, SD1: 0.199, supplements: 0, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {site_class: D, SD1: 0.2, supplements: 0, Cs_short: 0.2, Cs_upper: 0.1}, expect: incomplete}
      - {given: {site_class: C, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {S1: 0.4, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {site_class: E, site_specific: yes, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {site_class: E, S1: 0.2, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.200}
      - {given: {site_class: E, S1: 0.199, Ss: 1, supplements: 3, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.200}
      - {given: {site_class: E, S1: 0.199, Ss: 0.999, Cs_short: 0.2, Cs_upper: 0.1}, expect: 0.100}
      - {given: {site_class: E, S1: 0.2, supplements: 1, T: 1 s, Ts: 1 s, Cs_short: 0.2, Cs_upper: 0.2}, expect: 0.200}
      - {given: {site_class: E, S1: 0.2, supplements: 1, T: 1.01 s, Ts: 1 s, Cs_short: 0.2, Cs_upper: 0.2}, expect: incomplete}

  - id: asce7.spectrum_coefficient
    title: Response coefficient before its lower limits
    clause: {7-22: 12.8.1.1}
    defines: Cs_spectrum
    per: [direction]
    inputs: [Cs_short, Cs_upper, Sa, Sa_i: spectrum_acceleration, R, Ie]
    cases:
      - when: any(known(Sa_i), over=ordinate) or known(Sa)
        label: method 1, from the multi-period spectrum
        clause: {7-22: Eq. 12.8-2}
        formula: Sa / (R / Ie)
      - {label: "method 2, from the two-period spectrum", formula: "min(Cs_short, Cs_upper)"}
    verification: {status: two sources, source: menegroth and the tests of SkyFrame}
    examples:
      - {given: {Cs_short: 0.078, Cs_upper: 0.044}, expect: 0.0440}
      - {given: {Sa: 1.05, R: 8, Ie: 1.25}, expect: 0.16406}
      - {given: {Cs_short: 0.078, Cs_upper: 0.044}, tables: [[{ordinate: a, Sa_i: 1}, {ordinate: b}]], expect: incomplete}

  - id: asce7.multi_period_acceleration
    title: Design acceleration from the multi-period spectrum
    clause: {7-22: 12.8.1.1}
    defines: {name: Sa, unit: g, above: 0}
    per: [direction]
    inputs: [T, T_i: spectrum_period, Sa_i: spectrum_acceleration]
    cases:
      - when: T <= at_max(T_i, Sa_i, over=ordinate)
        label: the peak, since the period is shorter than the peak's
        formula: max(Sa_i, over=ordinate)
      - when: T > max(T_i, over=ordinate)
        incomplete: the period is beyond the last point of the spectrum; add the longer periods
      - label: between the two nearest points
        formula: >-
          interpolate(T,
          (max(T_i, over=ordinate, where=T_i < T), at_max(Sa_i, T_i, over=ordinate, where=T_i < T)),
          (min(T_i, over=ordinate, where=T_i >= T), at_min(Sa_i, T_i, over=ordinate, where=T_i >= T)))
    verification: {status: two sources, source: menegroth and the tests of SkyFrame}
    examples:
      - given: {T: 0.238 s}
        tables: &points
          - - {ordinate: a, T_i: 0.2 s, Sa_i: 0.95}
            - {ordinate: b, T_i: 0.3 s, Sa_i: 1.05}
            - {ordinate: c, T_i: 0.4 s, Sa_i: 1.02}
            - {ordinate: d, T_i: 0.5 s, Sa_i: 0.90}
        expect: 1.050
      - {given: {T: 0.370157 s}, tables: *points, expect: 1.02895, source: "SkyFrame (360.13 kN on 2,800 kN with R = 8)"}
      - {given: {T: 0.5 s}, tables: *points, expect: 0.900}
      - {given: {T: 0.51 s}, tables: *points, expect: incomplete}

  - id: asce7.least_coefficient
    title: Lower limit on the response coefficient
    clause: {7-02: Eq. 9.5.5.2.1-3, 7-05 to 7-16: Eq. 12.8-5, 7-22: Eq. 12.8-6}
    defines: {name: Cs_floor}
    inputs: [SDS, Ie, supplements, edition: asce7_edition]
    cases:
      - {when: edition == "7-02", formula: 0.044 * SDS * Ie}
      - {when: 'edition == "7-05" and supplements in ["0", "1"]', label: before Supplement 2, formula: 0.01}
      - formula: max(0.044 * SDS * Ie, 0.01)
    verification: {status: published example, source: "Sloan-Kettering report; Taly, example 7.11; STAAD.Pro"}
    examples:
      - {given: {SDS: 0.26, Ie: 1.5}, expect: 0.01716}
      - {given: {SDS: 0.1, Ie: 1}, code: 7-02, expect: 0.00440}
      - {given: {SDS: 0.1, Ie: 1}, code: 7-05 to 7-22, expect: 0.01000}
      - {given: {SDS: 0.5, Ie: 1, supplements: 1}, code: 7-05, expect: 0.01000}
      - {given: {SDS: 0.5, Ie: 1, supplements: 2}, code: 7-05, expect: 0.02200}
      - {given: {SDS: 0.5, Ie: 1, supplements: 0}, code: 7-10 to 7-22, expect: 0.02200}
      - {given: {SDS: 0.5, Ie: 1, supplements: 0}, code: 7-05, expect: 0.01000}

  - id: asce7.near_fault_coefficient
    title: Lower limit on the response coefficient near a fault
    clause: {7-02: Eq. 9.5.5.2.1-4}
    defines: {name: Cs_S1_floor}
    per: [direction]
    inputs: [S1, SD1, R, Ie]
    applies: (known(S1) or SD1 >= 0.2) and S1 >= 0.75
    otherwise: it holds in categories E and F
    formula: 0.5 * S1 / (R / Ie)
    verification: unconfirmed
    examples:
      - {given: {S1: 0.75, R: 8, Ie: 1.25}, expect: 0.05859}
      - {given: {S1: 0.749}, expect: not_applicable}
      - {given: {SD1: 0.199}, expect: not_applicable}
      - {given: {SD1: 0.2}, expect: incomplete}

  - id: asce7.near_fault_coefficient
    title: Lower limit on the response coefficient near a fault
    clause: {7-05 to 7-16: Eq. 12.8-6, 7-22: Eq. 12.8-7}
    defines: Cs_S1_floor
    per: [direction]
    inputs: [S1, SD1, R, Ie]
    applies: (known(S1) or SD1 >= 0.2) and S1 >= 0.6
    otherwise: S1 is under 0.6
    formula: 0.5 * S1 / (R / Ie)
    note: S1 is not asked for where SD1 is under 0.2, since no site class then lets it reach 0.6.
    verification: {status: published example, source: &fema "FEMA P-2192, vol. 1, 4.5.1, as restated by CADCraft"}
    examples:
      - {given: {S1: 0.65, R: 8, Ie: 1}, expect: 0.041, source: *fema}
      - {given: {S1: 0.6, R: 8, Ie: 1.25}, expect: 0.046875}
      - {given: {S1: 0.599}, expect: not_applicable}
      - {given: {SD1: 0.199}, expect: not_applicable}
      - {given: {SD1: 0.2}, expect: incomplete}

  - id: asce7.response_coefficient
    title: Seismic response coefficient
    clause: &Cs {7-02: 9.5.5.2.1, 7-05 to 7-22: 12.8.1.1}
    defines: {name: Cs, above: 0, at_most: 5, usual: [0.005, 1]}
    topic: seismic-loads
    report: yes
    per: [direction]
    inputs: [Cs_spectrum, Cs_floor, Cs_S1_floor, only_minimum_forces]
    applies: not only_minimum_forces
    otherwise: category A needs only the minimum lateral forces; give system or R for the full procedure
    formula: max(Cs_spectrum, Cs_floor, Cs_S1_floor)
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - {given: {SDS: 0.16, SD1: 0.0612, R: 3, Ie: 1.25, T: 0.39286 s}, expect: 0.06491, source: Farquhar Park report}
      - {given: {SDS: 1.1, SD1: 0.65, S1: 0.5, R: 8, Ie: 1, T: 3 s}, expect: 0.04840}
      - {given: {SDS: 1.1, SD1: 0.65, S1: 0.9, R: 8, Ie: 1, T: 3 s}, expect: 0.05625}
      - {given: {SDC: A}, expect: not_applicable}

  - id: asce7.near_fault_limit_governs
    title: Whether the lower limit near a fault sets the response coefficient
    clause: *Cs
    defines: {name: S1_floor_governs, type: truth}
    per: [direction]
    inputs: [Cs_spectrum, Cs_floor, Cs_S1_floor]
    formula: applicable(Cs_S1_floor) and Cs_S1_floor >= max(Cs_spectrum, Cs_floor)
    verification: mechanics
    examples:
      - {given: {Cs_S1_floor: 0.05, Cs_spectrum: 0.03, Cs_floor: 0.05}, expect: yes}
      - {given: {Cs_S1_floor: 0.05, Cs_spectrum: 0.03, Cs_floor: 0.051}, expect: no}
      - {given: {Cs_S1_floor: 0.05, Cs_spectrum: 0.051, Cs_floor: 0.03}, expect: no}
      - {given: {S1: 0.3}, expect: no}

  - id: asce7.minimum_base_shear
    title: Sum of the minimum lateral forces
    clause: *category_A
    defines: {name: minimum_base_shear, symbol: V_min, unit: kip}
    inputs: [W: seismic_weight]
    formula: 0.01 * W
    note: The standard takes the dead load here. The seismic weight is never less.
    verification: {status: two sources, source: NCSEA seminar slides and notes on the 2020 NEHRP Provisions}
    examples:
      - {given: {W: 22700 kip}, expect: 227.0 kip}

  - id: asce7.base_shear
    title: Seismic base shear
    clause: {7-02: Eq. 9.5.5.2-1, 7-05 to 7-22: Eq. 12.8-1}
    defines: {name: base_shear, symbol: V, unit: kip, above: 0, usual: [0.5 kip, 100000 kip]}
    topic: seismic-loads
    report: yes
    per: [direction]
    inputs: [Cs, W: seismic_weight, V_min: minimum_base_shear, only_minimum_forces]
    cases:
      - {when: not known(Cs) and only_minimum_forces, label: category A, clause: *category_A, formula: V_min}
      - formula: Cs * W
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - {given: {Cs: 0.06491, W: 1512.54 kip}, expect: 98.18 kip, source: Farquhar Park report}
      - {given: {SDC: A, W: 22700 kip}, expect: 227.0 kip}
      - {given: {SDC: A, Cs: 0.02, W: 1000 kip}, expect: 20.00 kip}

  - id: asce7.required_base_shear
    title: Seismic base shear that the design category requires
    clause: {7-02: 9.5.5.2, 7-05 to 7-22: 12.8.1}
    defines: {name: required_base_shear, symbol: V_req, unit: kip, above: 0}
    topic: seismic-loads
    report: yes
    per: [direction]
    inputs: [SDC, V: base_shear, V_min: minimum_base_shear]
    cases:
      - when: known(SDC) and SDC == "A"
        label: category A, where the full procedure is voluntary
        clause: *category_A
        formula: V_min
      - formula: V
    verification: {status: two sources, source: NCSEA seminar slides and notes on the 2020 NEHRP Provisions}
    examples:
      - {given: {SDC: A, V: 354.8 kip, V_min: 227 kip}, expect: 227 kip}
      - {given: {SDC: B, V: 354.8 kip, V_min: 227 kip}, expect: 354.8 kip}
