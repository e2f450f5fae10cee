format: 1

# From the basic wind speed to the velocity pressure at a height.
rules:
  - id: asce7.wind_importance_factor
    title: Wind importance factor
    clause: {7-02 to 7-05: Table 6-1}
    defines: {name: Iw, at_least: 0.3, at_most: 5, usual: [0.77, 1.15], ask: yes}
    inputs: [risk_category, hurricane_prone, V: wind_speed]
    cases:
      - {when: 'risk_category == "I" and hurricane_prone and V > 100 mph', label: hurricane-prone region, formula: 0.77}
      - table:
          by: [risk_category]
          rows: [[I, 0.87], [II, 1.0], [[III, IV], 1.15]]
    note: From 7-10 the importance is in the mapped speed. The hurricane value, 0.77, is unconfirmed.
    verification: {status: two sources, source: "Taly, Design of Reinforced Masonry Structures; Vickery and Wadhera", unconfirmed: [7-02]}
    examples:
      - {given: {risk_category: I, V: 120 mph}, expect: 0.870}
      - {given: {risk_category: I, hurricane_prone: yes, V: 100 mph}, expect: 0.870}
      - {given: {risk_category: I, hurricane_prone: yes, V: 100.1 mph}, expect: 0.770}
      - {given: {risk_category: II, hurricane_prone: yes, V: 120 mph}, expect: 1}
      - {given: {risk_category: III}, expect: 1.150, source: Farquhar Park report}
      - {given: {risk_category: IV}, expect: 1.150, source: Sloan-Kettering report}

  - id: asce7.wind_directionality_factor
    title: Wind directionality factor
    clause: {7-02 to 7-05: Table 6-4, 7-10 to 7-22: Table 26.6-1}
    defines: Kd
    formula: 0.85
    assume: Kd is that of a building's main wind force resisting system, for use with the standard's load combinations
    verification: {status: published example, source: Farquhar Park and North Shore reports}
    examples:
      - {expect: 0.850}

  - id: asce7.ground_elevation_factor
    title: Ground elevation factor
    clause: {7-16 to 7-22: Table 26.9-1}
    defines: Ke
    inputs: [ze: ground_elevation in ft]
    cases:
      - {when: known(ze), formula: exp(-0.0000362 * ze)}
      - {label: permitted at any site, formula: 1, assume: "Ke = 1, which is permitted at any ground_elevation"}
    verification: {status: published example, source: "XC verification test, after a SkyCiv example"}
    examples:
      - {given: {ze: 110 m}, expect: 0.987, source: XC verification test}
      - {given: {ze: 6000 ft}, expect: 0.80477}
      - {expect: 1}

  - id: asce7.terrain_constants
    title: Terrain constants
    clause: {7-02 to 7-05: Table 6-2, 7-10: Table 26.9-1, 7-16: Table 26.11-1}
    defines:
      - {name: terrain_alpha, symbol: alpha}
      - {name: gradient_height, symbol: zg, unit: ft}
      - {name: mean_speed_exponent, symbol: alpha_bar}
      - {name: mean_speed_factor, symbol: b_bar}
    per: [direction]
    inputs: [exposure]
    table:
      by: [exposure]
      rows:
        - [B, 7.0, 1200 ft, 1/4, 0.45]
        - [C, 9.5, 900 ft, 2/13, 0.65]
        - [D, 11.5, 700 ft, 1/9, 0.80]
    verification: {status: published example, source: "North Shore and Washingtonian Center reports; for exposure D, Wosad"}
    examples:
      - {given: {exposure: B}, expect: {terrain_alpha: 7, gradient_height: 1200 ft, mean_speed_exponent: 0.2500, mean_speed_factor: 0.450}}
      - {given: {exposure: C}, expect: {terrain_alpha: 9.50, gradient_height: 900 ft, mean_speed_exponent: 0.1538, mean_speed_factor: 0.650}}
      - {given: {exposure: D}, expect: {terrain_alpha: 11.50, gradient_height: 700 ft, mean_speed_exponent: 0.1111, mean_speed_factor: 0.800}}

  - id: asce7.terrain_constants
    title: Terrain constants
    clause: {7-22: Table 26.11-1}
    defines: [terrain_alpha, gradient_height, mean_speed_exponent, mean_speed_factor]
    per: [direction]
    inputs: [exposure]
    table:
      by: [exposure]
      rows:
        - [B, 7.5, 3280 ft, 2/9, 0.47]
        - [C, 9.8, 2460 ft, 5/32, 0.66]
        - [D, 11.5, 1935 ft, 1/8, 0.78]
    verification: {status: two sources, source: StructuralTools and another open-source implementation of 7-22}
    examples:
      - {given: {exposure: B}, expect: {terrain_alpha: 7.50, gradient_height: 3280 ft, mean_speed_exponent: 0.2222, mean_speed_factor: 0.470}}
      - {given: {exposure: C}, expect: {terrain_alpha: 9.80, gradient_height: 2460 ft, mean_speed_exponent: 0.15625, mean_speed_factor: 0.660}}
      - {given: {exposure: D}, expect: {terrain_alpha: 11.50, gradient_height: 1935 ft, mean_speed_exponent: 0.1250, mean_speed_factor: 0.780}}

  - id: asce7.exposure_coefficient
    title: Velocity pressure exposure coefficient
    clause: {7-02 to 7-05: Table 6-3, 7-10: Table 27.3-1, 7-16: Table 26.10-1}
    defines: {name: Kz, at_least: 0.2, at_most: 5, usual: [0.57, 2.41]}
    per: [story, direction]
    inputs: [Kz_method, exposure, z, alpha: terrain_alpha, zg: gradient_height]
    cases:
      - when: Kz_method == "formula"
        label: power law
        formula: 2.01 * (clamp(z, 15 ft, zg) / zg)^(2 / alpha)
      - when: z > 500 ft
        incomplete: the table of Kz ends at 500 ft; set Kz_method to formula
      - label: table
        table:
          by: [z, exposure]
          across: [B, C, D]
          outside: clamp
          rows:
            - [15 ft, 0.57, 0.85, 1.03]
            - [20 ft, 0.62, 0.90, 1.08]
            - [25 ft, 0.66, 0.94, 1.12]
            - [30 ft, 0.70, 0.98, 1.16]
            - [40 ft, 0.76, 1.04, 1.22]
            - [50 ft, 0.81, 1.09, 1.27]
            - [60 ft, 0.85, 1.13, 1.31]
            - [70 ft, 0.89, 1.17, 1.34]
            - [80 ft, 0.93, 1.21, 1.38]
            - [90 ft, 0.96, 1.24, 1.40]
            - [100 ft, 0.99, 1.26, 1.43]
            - [120 ft, 1.04, 1.31, 1.48]
            - [140 ft, 1.09, 1.36, 1.52]
            - [160 ft, 1.13, 1.39, 1.55]
            - [180 ft, 1.17, 1.43, 1.58]
            - [200 ft, 1.20, 1.46, 1.61]
            - [250 ft, 1.28, 1.53, 1.68]
            - [300 ft, 1.35, 1.59, 1.73]
            - [350 ft, 1.41, 1.64, 1.78]
            - [400 ft, 1.47, 1.69, 1.82]
            - [450 ft, 1.52, 1.73, 1.86]
            - [500 ft, 1.56, 1.77, 1.89]
    note: The floor of 0.70 in exposure B belongs to the envelope procedure and to cladding, not to this procedure.
    verification: {status: published example, source: "North Shore, Farquhar Park and Res Tower II reports; XC verification test"}
    examples:
      - {given: {exposure: C, z: 5 m}, expect: 0.86503, tolerance: 0.01%, source: XC verification test}
      - {given: {exposure: B, z: 20 ft}, expect: 0.62395, source: STAAD.Pro verification example}
      - {given: {exposure: D, z: 0 ft}, expect: 1.03023}
      - {given: {exposure: D, z: 800 ft}, expect: 2.0100}
      - {given: {exposure: C, z: 53 ft, Kz_method: table}, expect: 1.102, source: Farquhar Park report}
      - {given: {exposure: C, z: 10.5 ft, Kz_method: table}, expect: 0.850, source: Farquhar Park report}
      - given: {Kz_method: table, exposure: B}
        tables: &heights
          - [
              {story: z15, z: 15 ft}, {story: z20, z: 20 ft}, {story: z25, z: 25 ft}, {story: z30, z: 30 ft},
              {story: z40, z: 40 ft}, {story: z50, z: 50 ft}, {story: z60, z: 60 ft}, {story: z70, z: 70 ft},
              {story: z80, z: 80 ft}, {story: z90, z: 90 ft}, {story: z100, z: 100 ft}, {story: z120, z: 120 ft},
              {story: z140, z: 140 ft}, {story: z160, z: 160 ft}, {story: z180, z: 180 ft}, {story: z200, z: 200 ft},
              {story: z250, z: 250 ft}, {story: z300, z: 300 ft}, {story: z350, z: 350 ft}, {story: z400, z: 400 ft},
              {story: z450, z: 450 ft}, {story: z500, z: 500 ft},
            ]
        expect: [0.57, 0.62, 0.66, 0.70, 0.76, 0.81, 0.85, 0.89, 0.93, 0.96, 0.99, 1.04, 1.09, 1.13, 1.17, 1.20, 1.28, 1.35, 1.41, 1.47, 1.52, 1.56]
      - given: {Kz_method: table, exposure: C}
        tables: *heights
        expect: [0.85, 0.90, 0.94, 0.98, 1.04, 1.09, 1.13, 1.17, 1.21, 1.24, 1.26, 1.31, 1.36, 1.39, 1.43, 1.46, 1.53, 1.59, 1.64, 1.69, 1.73, 1.77]
      - given: {Kz_method: table, exposure: D}
        tables: *heights
        expect: [1.03, 1.08, 1.12, 1.16, 1.22, 1.27, 1.31, 1.34, 1.38, 1.40, 1.43, 1.48, 1.52, 1.55, 1.58, 1.61, 1.68, 1.73, 1.78, 1.82, 1.86, 1.89]
      - {given: {exposure: B, z: 500.1 ft, Kz_method: table}, expect: incomplete}
      - given: {z: 170 ft, Kz_method: table}
        tables: [[{part: a, exposure: B}, {part: b, exposure: C}, {part: c, exposure: D}]]
        expect: [1.1500, 1.4100, 1.5650]
      - given: {z: 190 ft, Kz_method: table}
        tables: [[{part: a, exposure: B}, {part: b, exposure: C}, {part: c, exposure: D}]]
        expect: [1.1850, 1.4450, 1.5950]

  - id: asce7.exposure_coefficient
    title: Velocity pressure exposure coefficient
    clause: {7-22: Table 26.10-1}
    defines: Kz
    per: [story, direction]
    inputs: [Kz_method, z, alpha: terrain_alpha, zg: gradient_height]
    cases:
      - when: Kz_method == "formula"
        label: power law
        formula: 2.41 * (clamp(z, 15 ft, zg) / zg)^(2 / alpha)
      - incomplete: Sidesway does not hold the 7-22 table of Kz; set Kz_method to formula, or give Kz
    verification: {status: two sources, source: StructuralTools and another open-source implementation of 7-22}
    examples:
      - {given: {exposure: C, z: 10 ft}, expect: 0.8511539, source: StructuralTools tests}
      - {given: {exposure: C, z: 3000 ft}, expect: 2.4100, source: StructuralTools tests}
      - {given: {exposure: B, z: 100 ft}, expect: 0.95013}
      - {given: {exposure: B, z: 100 ft, Kz_method: table}, expect: incomplete}

  - id: asce7.landform_speedup
    title: Speed-up at the crest, over the hill's slope
    clause: &topography {7-02 to 7-05: Figure 6-4, 7-10 to 7-22: Figure 26.8-1}
    defines: {name: landform_speedup, symbol: k1}
    per: [direction]
    inputs: [topography, exposure]
    table:
      by: [topography, exposure]
      across: [B, C, D]
      rows:
        - [ridge, 1.30, 1.45, 1.55]
        - [escarpment, 0.75, 0.85, 0.95]
        - [hill, 0.95, 1.05, 1.15]
    verification: &hills {status: published example, source: "ICC Wind Design Manual (2018 IBC), example 2"}
    examples:
      - {given: {topography: ridge, "exposure[X]": B, "exposure[Y]": C}, expect: [1.300, 1.450]}
      - {given: {topography: escarpment, "exposure[X]": B, "exposure[Y]": C}, expect: [0.750, 0.850]}
      - {given: {topography: hill, "exposure[X]": B, "exposure[Y]": C}, expect: [0.950, 1.050]}
      - {given: {exposure: D, "topography[X]": ridge, "topography[Y]": hill}, expect: [1.550, 1.150]}

  - id: asce7.landform_decay
    title: Decay of the speed-up with height, and its reach downwind
    clause: *topography
    defines: [{name: landform_height_decay, symbol: gamma}, {name: landform_downwind_reach, symbol: mu}]
    per: [direction]
    inputs: [topography]
    table:
      by: [topography]
      rows: [[ridge, 3, 1.5], [escarpment, 2.5, 4], [hill, 4, 1.5]]
    verification: *hills
    examples:
      - {given: {topography: ridge}, expect: {landform_height_decay: 3, landform_downwind_reach: 1.50}}
      - {given: {topography: escarpment}, expect: {landform_height_decay: 2.50, landform_downwind_reach: 4}}
      - {given: {topography: hill}, expect: {landform_height_decay: 4, landform_downwind_reach: 1.50}}

  - id: asce7.landform_length
    title: Length of the hill, lengthened if it is steep
    clause: *topography
    defines: {name: landform_length, symbol: Lh, unit: ft}
    per: [direction]
    inputs: [H: hill_height, hill_half_length]
    formula: max(hill_half_length, 2 * H)
    verification: *hills
    examples:
      - {given: {H: 266 ft, hill_half_length: 320 ft}, expect: 532 ft}
      - {given: {H: 660 ft, hill_half_length: 2100 ft}, expect: 2100 ft}

  - id: asce7.topographic_factor
    title: Topographic factor
    clause: {7-02 to 7-05: 6.5.7, 7-10 to 7-22: Eq. 26.8-1}
    defines: Kzt
    per: [story, direction]
    inputs:
      - topography
      - exposure
      - z
      - H: hill_height
      - Lh: landform_length
      - x: crest_distance
      - k1: landform_speedup
      - gamma: landform_height_decay
      - mu: landform_downwind_reach
    cases:
      - {when: topography == "flat", label: flat ground, formula: 1}
      - when: H / Lh < 0.2 or H < (60 ft if exposure == "B" else 15 ft)
        label: too low or too gentle to speed the wind up
        formula: 1
      - label: (1 + K1 K2 K3) squared
        formula: (1 + k1 * H / Lh * max(1 - abs(x) / ((mu if x > 0 ft else 1.5) * Lh), 0) * exp(-gamma * z / Lh))^2
        assume: the hill is isolated and stands clear of the terrain upwind, so that it speeds the wind up
    verification: *hills
    examples:
      - {given: {topography: flat}, expect: 1}
      - source: ICC Wind Design Manual, example 2
        given: {topography: escarpment, exposure: D, H: 266 ft, hill_half_length: 320 ft, x: 100 ft, z: 33 ft}
        expect: 1.93
      - source: ICC Wind Design Manual, example 2
        given: {topography: hill, exposure: C, H: 660 ft, hill_half_length: 2100 ft, x: 0 ft, z: 33 ft}
        expect: 1.72
      - {given: {topography: escarpment, exposure: B, H: 100 ft, Lh: 400 ft, x: -100 ft, z: 40 ft}, expect: 1.2582}
      - {given: {topography: ridge, exposure: C, H: 100 ft, Lh: 400 ft, x: 100 ft, z: 40 ft}, expect: 1.4977}
      - {given: {topography: ridge, exposure: C, H: 100 ft, Lh: 400 ft, x: 700 ft, z: 0 ft}, expect: 1}
      - {given: {topography: ridge, exposure: B, H: 60 ft, Lh: 300 ft, x: 0 ft, z: 0 ft}, expect: 1.5876}
      - {given: {topography: ridge, exposure: B, H: 60 ft, Lh: 301 ft}, expect: 1}
      - {given: {topography: ridge, exposure: B, H: 59.9 ft, Lh: 200 ft}, expect: 1}
      - {given: {topography: ridge, exposure: C, H: 15 ft, Lh: 75 ft, x: 0 ft, z: 0 ft}, expect: 1.6641}
      - {given: {topography: ridge, exposure: C, H: 14.9 ft, Lh: 50 ft}, expect: 1}
      - {given: {topography: escarpment, exposure: B, H: 100 ft, Lh: 400 ft, x: 0.05 ft, z: 0 ft}, expect: 1.410142}

  - id: asce7.velocity_pressure
    title: Velocity pressure
    clause: {7-02 to 7-05: Eq. 6-15}
    defines: {name: qz, unit: psf, above: 0, at_most: 1000 psf, usual: [5 psf, 200 psf]}
    per: [story, direction]
    inputs: [Kz, Kzt, Kd, V: wind_speed in mph, Iw]
    formula: 0.00256 psf * Kz * Kzt * Kd * V^2 * Iw
    verification: {status: published example, source: Farquhar Park and Sloan-Kettering reports}
    examples:
      - {given: {Kz: 1.122, Kzt: 1, V: 90 mph, Iw: 1.15}, expect: 22.7423 psf, source: Sloan-Kettering report}
      - {given: {Kz: 1, Kzt: 1.5, Kd: 1, V: 100 mph, Iw: 1}, expect: 38.400 psf}

  - id: asce7.velocity_pressure
    title: Velocity pressure
    clause: {7-10: Eq. 27.3-1}
    defines: qz
    per: [story, direction]
    inputs: [Kz, Kzt, Kd, V: wind_speed in mph]
    formula: 0.00256 psf * Kz * Kzt * Kd * V^2
    verification: {status: published example, source: STAAD.Pro verification example; Res Tower II report}
    examples:
      - {given: {exposure: B, z: 20 ft, Kzt: 1, V: 110 mph}, expect: 16.428 psf, source: STAAD.Pro verification example}
      - {given: {Kz: 1, Kzt: 1.5, Kd: 1, V: 100 mph}, expect: 38.400 psf}

  - id: asce7.velocity_pressure
    title: Velocity pressure
    clause: {7-16: Eq. 26.10-1}
    defines: qz
    per: [story, direction]
    inputs: [Kz, Kzt, Kd, Ke, V: wind_speed in mph]
    formula: 0.00256 psf * Kz * Kzt * Kd * Ke * V^2
    verification: {status: published example, source: "XC verification test, after a SkyCiv example"}
    examples:
      - given: {exposure: C, z: 5 m, Kzt: 1, ground_elevation: 110 m, V: 52 m/s}
        expect: 1202.9 Pa
        tolerance: 0.1%
        source: XC verification test, which uses the rounded SI constant
      - {given: {Kz: 1.2, Kzt: 1.5, Ke: 0.9, V: 100 mph}, expect: 35.251 psf}

  - id: asce7.velocity_pressure
    title: Velocity pressure
    clause: {7-22: Eq. 26.10-1}
    defines: qz
    per: [story, direction]
    inputs: [Kz, Kzt, Ke, V: wind_speed in mph]
    formula: 0.00256 psf * Kz * Kzt * Ke * V^2
    note: In this edition Kd enters the pressures on the building, not the velocity pressure.
    verification: {status: two sources, source: Steltic and SkyFrame}
    examples:
      - {given: {Kz: 1.2, Kzt: 1.5, Ke: 0.9, V: 100 mph}, expect: 41.472 psf}

  - id: asce7.roof_velocity_pressure
    title: Velocity pressure at the mean roof height
    clause: {7-02 to 7-05: 6.5.10, 7-10: 27.3.2, 7-16 to 7-22: 26.10.2}
    defines: {name: qh, unit: psf, above: 0}
    topic: wind-loads
    report: yes
    per: [direction]
    inputs: [q: qz(z=h)]
    formula: q
    verification: {status: published example, source: Washingtonian Center report}
    examples:
      - given: {exposure: B, h: 120 ft, Kzt: 1, wind_speed: 90 mph, Iw: 1}
        code: 7-02 to 7-16
        expect: 18.35 psf
        source: Washingtonian report

  - id: asce7.directional_pressure
    title: Velocity pressure with directionality
    clause: {7-02 to 7-05: 6.5.12.2, 7-10: 27.4.1, 7-16: 27.3.1}
    defines: {name: directional_pressure, symbol: q, unit: psf}
    per: [story, direction]
    inputs: [qz]
    formula: qz
    note: Kd is already in the velocity pressure.
    verification: mechanics
    examples:
      - {given: {qz: 20 psf}, expect: 20 psf}

  - id: asce7.directional_pressure
    title: Velocity pressure with directionality
    clause: {7-22: Eq. 27.3-1}
    defines: directional_pressure
    per: [story, direction]
    inputs: [qz, Kd]
    formula: qz * Kd
    verification: {status: two sources, source: Steltic and SkyFrame}
    examples:
      - {given: {qz: 20 psf}, expect: 17 psf}
