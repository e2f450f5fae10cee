format: 1

# The natural frequency, and the gust-effect factor of a rigid or a flexible building.
rules:
  - id: asce7.effective_wind_length
    title: Effective length along the wind
    clause: {7-02 to 7-05: 6.5.8, 7-10: Eq. 26.9-1, 7-16 to 7-22: Eq. 26.11-1}
    defines: {name: effective_wind_length, symbol: Leff, unit: ft, above: 0}
    per: [direction]
    inputs: [zx: level_height, Lx: wind_depth]
    cases:
      - {when: "min(Lx, over=story) == max(Lx, over=story)", formula: "max(Lx, over=story)"}
      - {formula: "sum(zx * Lx, over=story) / sum(zx, over=story)"}
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {L: 80 ft}, expect: 80 ft}
      - {tables: [[{story: L1, elevation: 10 ft, Lx: 100 ft}, {story: L2, elevation: 30 ft, Lx: 20 ft}]], expect: 40 ft}

  - id: asce7.wall_frequency_index
    title: Stiffness index of the shear walls
    clause: {7-02 to 7-05: 6.5.8, 7-10: Eq. 26.9-5, 7-16 to 7-22: Eq. 26.11-5}
    defines: {name: wall_frequency_index, symbol: Cw, above: 0, usual: [0.0001, 100], ask: yes}
    per: [direction]
    inputs:
      - direction
      - frame_direction
      - h
      - AB: base_area
      - n: frame_count
      - D: wall_length
      - t: wall_thickness
      - hi: wall_height
    formula: >-
      100 / AB * sum(
      n * (h / max(hi, over=story))^2 * min(D * t, over=story) / (1 + 0.83 * (max(hi, over=story) / min(D, over=story))^2),
      over=frame, where=frame_direction == direction)
    note: Each wall is taken with its least section, and with wall_height as its whole height.
    verification: {status: one source, source: an open-source implementation of 7-22}
    examples:
      - given: {h: 100 ft, AB: 5000 ft^2, t: 1 ft}
        tables:
          - - {frame: A, frame_direction: X, n: 2, D: 20 ft, hi: 100 ft}
            - {frame: B, frame_direction: Y, n: 1, D: 20 ft, hi: 100 ft}
            - {frame: C, frame_direction: Y, n: 1, D: 10 ft, hi: 50 ft}
        expect: [0.036782, 0.055172]
      - given: {h: 100 ft, AB: 5000 ft^2, t: 1 ft}
        tables:
          - [{frame: A, frame_direction: X}]
          - [{frame: A, story: L1, D: 20 ft, hi: 50 ft}, {frame: A, story: L2, D: 10 ft, hi: 100 ft}]
        at: {direction: X}
        expect: 0.0023810

  - id: asce7.natural_frequency
    title: Fundamental natural frequency
    clause: {7-02 to 7-05: 6.5.8, 7-10: 26.9.3, 7-16 to 7-22: 26.11.3}
    defines: {name: n1, unit: Hz, above: 0, usual: [0.05 Hz, 20 Hz], ask: yes}
    per: [direction]
    inputs: [T_computed, system: frequency_system, h, H: h in ft, Leff: effective_wind_length, Cw: wall_frequency_index]
    cases:
      - {when: known(T_computed), label: from the computed period, formula: 1 / T_computed}
      - when: known(system) and (h > 300 ft or known(Leff) and h >= 4 * Leff)
        incomplete: the approximate frequency holds up to 300 ft and under four times the effective length; give n1 or T_computed
      - {when: system == "steel moment frame", label: steel moment frames, formula: 22.2 Hz / H^0.8, assume: &approximate "n1 is the approximate frequency, which holds for a building less than four times as tall as it is long"}
      - {when: system == "concrete moment frame", label: concrete moment frames, formula: 43.5 Hz / H^0.9, assume: *approximate}
      - {when: system == "shear walls" and known(Cw), label: concrete or masonry walls, formula: 385 Hz * sqrt(Cw) / H, assume: *approximate}
      - {label: other steel or concrete systems, formula: 75 Hz / H, assume: *approximate}
    note: >-
      The seismic period Ta is a low estimate, so 1/Ta is unsafe for wind and is never used. Editions before 7-10 have
      no formula of their own; those of 7-10 are used.
    verification: {status: published example, source: North Shore report, unconfirmed: [7-02, 7-05]}
    examples:
      - {given: {T_computed: 2.402 s}, expect: 0.416 Hz, source: Res Tower II report}
      - {given: {system: steel moment frame, h: 87.08 ft}, expect: 0.623 Hz, source: North Shore report}
      - {given: {system: other, h: 87.08 ft}, expect: 0.861 Hz, source: North Shore report}
      - {given: {system: steel moment frame, h: 300 ft, L: 75.1 ft}, expect: 0.23156 Hz}
      - {given: {system: steel moment frame, h: 300 ft, L: 75 ft}, expect: incomplete}
      - {given: {system: steel moment frame, h: 300.1 ft}, expect: incomplete}
      - {given: {system: concrete moment frame, h: 100 ft}, expect: 0.68943 Hz}
      - {given: {system: shear walls, Cw: 0.04, h: 100 ft}, expect: 0.7700 Hz}
      - {given: {system: shear walls, h: 100 ft}, expect: 0.7500 Hz}
      - {given: {h: 100 ft}, expect: incomplete}

  - id: asce7.wind_flexible
    title: Whether the building is flexible under wind
    clause: {7-02 to 7-05: 6.2, 7-10: 26.9.2, 7-16 to 7-22: 26.11.2}
    defines: {name: wind_flexible, type: truth}
    per: [direction]
    inputs: [n1, h, B, L]
    cases:
      - when: not known(n1) and h <= 60 ft and h <= B and (not known(L) or h <= L)
        label: low-rise
        formula: "false"
        assume: "NOT CONSERVATIVE: no natural frequency is stated, and a low-rise building is taken as rigid under wind"
      - formula: n1 < 1 Hz
    verification: {status: two sources, source: open-source implementations of 7-16 and 7-22, unconfirmed: [7-02, 7-05]}
    examples:
      - {given: {n1: 1 Hz}, expect: no}
      - {given: {n1: 0.999 Hz, h: 30 ft, B: 100 ft}, expect: yes}
      - {given: {h: 60 ft, B: 60 ft, L: 60 ft}, expect: no}
      - {given: {h: 60 ft, B: 60 ft}, expect: no}
      - {given: {h: 60.1 ft, B: 100 ft, L: 100 ft}, expect: incomplete}
      - {given: {h: 50 ft, B: 49 ft, L: 100 ft}, expect: incomplete}
      - {given: {h: 50 ft, B: 100 ft, L: 49 ft}, expect: incomplete}

  - id: asce7.turbulence_constants
    title: Turbulence constants
    clause: {7-02 to 7-05: Table 6-2, 7-10: Table 26.9-1, 7-16 to 7-22: Table 26.11-1}
    defines:
      - {name: turbulence_factor, symbol: c}
      - {name: length_scale_factor, symbol: ell, unit: ft}
      - {name: length_scale_exponent, symbol: epsilon_bar}
      - {name: least_equivalent_height, symbol: zmin, unit: ft}
    per: [direction]
    inputs: [exposure]
    table:
      by: [exposure]
      rows:
        - [B, 0.30, 320 ft, 1/3, 30 ft]
        - [C, 0.20, 500 ft, 1/5, 15 ft]
        - [D, 0.15, 650 ft, 1/8, 7 ft]
    verification: &reports {status: published example, source: "North Shore, Washingtonian Center and Res Tower II reports"}
    examples:
      - {given: {exposure: B}, expect: {turbulence_factor: 0.300, length_scale_factor: 320 ft, length_scale_exponent: 0.3333, least_equivalent_height: 30 ft}}
      - {given: {exposure: C}, expect: {turbulence_factor: 0.200, length_scale_factor: 500 ft, length_scale_exponent: 0.2000, least_equivalent_height: 15 ft}}
      - {given: {exposure: D}, expect: {turbulence_factor: 0.150, length_scale_factor: 650 ft, length_scale_exponent: 0.1250, least_equivalent_height: 7 ft}}

  - id: asce7.equivalent_height
    title: Equivalent height
    clause: {7-02 to 7-05: 6.5.8.1, 7-10: 26.9.4, 7-16 to 7-22: 26.11.4}
    defines: {name: equivalent_height, symbol: z_bar, unit: ft}
    per: [direction]
    inputs: [h, zmin: least_equivalent_height]
    formula: max(0.6 * h, zmin)
    verification: *reports
    examples:
      - {given: {h: 53 ft, exposure: C}, expect: 31.80 ft, source: Farquhar Park report}
      - {given: {h: 40 ft, exposure: B}, expect: 30 ft}

  - id: asce7.turbulence_intensity
    title: Intensity of turbulence
    clause: {7-02 to 7-05: Eq. 6-5, 7-10: Eq. 26.9-7, 7-16 to 7-22: Eq. 26.11-7}
    defines: {name: turbulence_intensity, symbol: Iz}
    per: [direction]
    inputs: [c: turbulence_factor, z_bar: equivalent_height]
    formula: c * (33 ft / z_bar)^(1 / 6)
    verification: *reports
    examples:
      - {given: {h: 58 ft, exposure: C}, expect: 0.198237, source: Sloan-Kettering report}

  - id: asce7.turbulence_length
    title: Integral length scale of turbulence
    clause: {7-02 to 7-05: Eq. 6-7, 7-10: Eq. 26.9-9, 7-16 to 7-22: Eq. 26.11-9}
    defines: {name: turbulence_length, symbol: Lz, unit: ft}
    per: [direction]
    inputs: [ell: length_scale_factor, epsilon_bar: length_scale_exponent, z_bar: equivalent_height]
    formula: ell * (z_bar / 33 ft)^epsilon_bar
    verification: *reports
    examples:
      - {given: {h: 600 ft, exposure: B}, expect: 709.71 ft, source: ASCE 7-10 commentary}

  - id: asce7.background_response
    title: Background response
    clause: {7-02 to 7-05: Eq. 6-6, 7-10: Eq. 26.9-8, 7-16 to 7-22: Eq. 26.11-8}
    defines: {name: background_response, symbol: Q}
    per: [direction]
    inputs: [B, h, Lz: turbulence_length]
    formula: sqrt(1 / (1 + 0.63 * ((B + h) / Lz)^0.63))
    verification: *reports
    examples:
      - {given: {h: 58 ft, B: 122 ft, exposure: C}, expect: 0.867508, source: Sloan-Kettering report}

  - id: asce7.mean_hourly_speed
    title: Mean hourly speed at the equivalent height
    clause: {7-02 to 7-05: Eq. 6-14, 7-10: Eq. 26.9-16, 7-16 to 7-22: Eq. 26.11-16}
    defines: {name: mean_hourly_speed, symbol: Vz, unit: ft/s}
    per: [direction]
    inputs: [b_bar: mean_speed_factor, alpha_bar: mean_speed_exponent, z_bar: equivalent_height, V: wind_speed]
    formula: b_bar * (z_bar / 33 ft)^alpha_bar * V
    verification: *reports
    examples:
      - {given: {h: 342 ft, exposure: C, V: 140 mph}, code: 7-02 to 7-16, expect: 176.797 ft/s, source: Res Tower II report}
      - {given: {h: 600 ft, exposure: B, V: 115 mph}, code: 7-22, expect: 134.818 ft/s}

  - id: asce7.reduced_frequency
    title: Reduced frequency
    clause: {7-02 to 7-05: Eq. 6-12, 7-10: Eq. 26.9-14, 7-16 to 7-22: Eq. 26.11-14}
    defines: {name: reduced_frequency, symbol: N1}
    per: [direction]
    inputs: [n1, Lz: turbulence_length, Vz: mean_hourly_speed]
    formula: n1 * Lz / Vz
    verification: *reports
    examples:
      - {given: {n1: 0.861 Hz, Lz: 548.13 ft, Vz: 92.09 ft/s}, expect: 5.125, source: North Shore report}

  - id: asce7.gust_spectrum
    title: Energy of the gusts at the natural frequency
    clause: {7-02 to 7-05: Eq. 6-11, 7-10: Eq. 26.9-13, 7-16 to 7-22: Eq. 26.11-13}
    defines: {name: gust_spectrum, symbol: Rn}
    per: [direction]
    inputs: [N1: reduced_frequency]
    formula: 7.47 * N1 / (1 + 10.3 * N1)^(5 / 3)
    verification: *reports
    examples:
      - {given: {N1: 2.563}, expect: 0.07688, tolerance: 0.02%, source: Res Tower II report}

  - id: asce7.gust_size_ratio
    title: Size of the building against that of a resonant gust
    clause: {7-02 to 7-05: 6.5.8.2, 7-10: 26.9.5, 7-16 to 7-22: 26.11.5}
    defines: {name: gust_size_ratio, symbol: eta}
    per: [direction, gust_dimension]
    inputs: [gust_dimension, n1, h, B, L, Vz: mean_hourly_speed]
    cases:
      - {when: gust_dimension == "h", label: height, formula: 4.6 * n1 * h / Vz}
      - {when: gust_dimension == "B", label: width, formula: 4.6 * n1 * B / Vz}
      - {label: depth, formula: 15.4 * n1 * L / Vz}
    verification: *reports
    examples:
      - {given: {n1: 0.5 Hz, h: 400 ft, B: 100 ft, L: 200 ft, Vz: 100 ft/s}, expect: [9.200, 2.300, 15.400]}

  - id: asce7.gust_size_reduction
    title: Reduction for size, Rh, RB and RL
    clause: {7-02 to 7-05: Eq. 6-13, 7-10: Eq. 26.9-15, 7-16 to 7-22: Eq. 26.11-15}
    defines: {name: gust_size_reduction, symbol: Rl}
    per: [direction, gust_dimension]
    inputs: [eta: gust_size_ratio]
    formula: 1 / eta - (1 - exp(-2 * eta)) / (2 * eta^2)
    verification: *reports
    examples:
      - given: {n1: 0.6287 Hz, h: 342 ft, B: 54.583 ft, L: 142.958 ft, mean_hourly_speed: 176.797 ft/s}
        expect: [0.16277, 0.5980, 0.1196]
        source: Res Tower II report

  - id: asce7.resonant_response
    title: Resonant response
    clause: {7-02 to 7-05: Eq. 6-10, 7-10: Eq. 26.9-12, 7-16 to 7-22: Eq. 26.11-12}
    defines: {name: resonant_response, symbol: R}
    per: [direction]
    inputs: [beta: damping, Rn: gust_spectrum, Rl: gust_size_reduction]
    formula: >-
      sqrt(Rn * pick(Rl, gust_dimension="h") * pick(Rl, gust_dimension="B")
      * (0.53 + 0.47 * pick(Rl, gust_dimension="L")) / beta)
    verification: *reports
    examples:
      - given: &tower {exposure: B, wind_speed: 90 mph, h: 600 ft, B: 100 ft, L: 100 ft, n1: 0.2 Hz, damping: 0.01}
        code: 7-02 to 7-16
        expect: 0.90152

  - id: asce7.resonant_peak_factor
    title: Peak factor for the resonant response
    clause: {7-02 to 7-05: Eq. 6-9, 7-10: Eq. 26.9-11, 7-16 to 7-22: Eq. 26.11-11}
    defines: {name: resonant_peak_factor, symbol: gR}
    per: [direction]
    inputs: [n1]
    formula: sqrt(2 * ln(3600 s * n1)) + 0.577 / sqrt(2 * ln(3600 s * n1))
    verification: *reports
    examples:
      - {given: {n1: 0.861 Hz}, expect: 4.154, source: North Shore report}
      - {given: {n1: 0.2 Hz}, expect: 3.78653}

  - id: asce7.gust_effect_factor
    title: Gust-effect factor
    clause: {7-02 to 7-05: 6.5.8, 7-10: 26.9, 7-16 to 7-22: 26.11}
    defines: G
    topic: wind-loads
    report: yes
    per: [direction]
    inputs: [wind_flexible, Iz: turbulence_intensity, Q: background_response, gR: resonant_peak_factor, R: resonant_response]
    cases:
      - when: wind_flexible
        label: flexible building
        clause: {7-02 to 7-05: Eq. 6-8, 7-10: Eq. 26.9-10, 7-16 to 7-22: Eq. 26.11-10}
        formula: 0.925 * (1 + 1.7 * Iz * sqrt((3.4 * Q)^2 + (gR * R)^2)) / (1 + 1.7 * 3.4 * Iz)
      - label: rigid building
        clause: {7-02 to 7-05: Eq. 6-4, 7-10: Eq. 26.9-6, 7-16 to 7-22: Eq. 26.11-6}
        formula: 0.925 * (1 + 1.7 * 3.4 * Iz * Q) / (1 + 1.7 * 3.4 * Iz)
    note: The peak factors gQ and gv are both 3.4. A rigid building may use 0.85 instead; give G to do so.
    verification: {status: published example, source: "the commentaries of ASCE 7-10 and 7-22, as restated by others; Sloan-Kettering report"}
    examples:
      - {given: {exposure: C, h: 58 ft, B: 122 ft, n1: 1.586 Hz}, expect: 0.859559, source: Sloan-Kettering report}
      - {given: *tower, code: 7-02 to 7-16, expect: 1.062, tolerance: 0.1%, source: ASCE 7-10 commentary}
      - {given: *tower, code: 7-02 to 7-16, expect: 1.06145}
      - given: {exposure: B, wind_speed: 115 mph, h: 600 ft, B: 100 ft, L: 100 ft, n1: 0.2 Hz, damping: 0.01}
        code: 7-22
        expect: 1.162
        source: ASCE 7-22 commentary
