format: 1

# From pressures to forces. Each level takes the half story below it and the half story above it.
# The lowest half story bears on the foundation, so it is in no story shear.
rules:
  - id: asce7.strip_windward_pressure
    title: Windward pressure on the half story
    clause: &pressure {7-02 to 7-05: 6.5.12.2, 7-10: 27.4.1, 7-16 to 7-22: 27.3.1}
    defines: {name: strip_windward_pressure, symbol: pw, unit: psf}
    per: [story, direction, story_half]
    inputs:
      - wind_profile
      - z1: strip_bottom
      - z2: strip_top
      - band_bottom
      - band_top
      - p: windward_pressure(z=strip_pressure_height)
      - p_band: windward_pressure(z=band_top)
    cases:
      - {when: wind_profile != "stepped", formula: p}
      - when: z2 > max(band_top, over=wind_band)
        incomplete: the bands of the table of Kz end at 500 ft; choose another wind_profile
      - {when: z2 == z1, label: below the ground, formula: 0 psf}
      - label: stepped, each band at the pressure of its top
        formula: >-
          sum(p_band * (min(z2, band_top) - max(z1, band_bottom)), over=wind_band, where=band_top > z1 and band_bottom < z2)
          / (z2 - z1)
    verification: &reports {status: published example, source: "Sloan-Kettering, Washingtonian Center and Farquhar Park reports"}
    examples:
      - {given: {qz: 20 psf, Kd: 1, G: 0.85}, expect: 13.60 psf}
      - given: {wind_profile: stepped, Kz_method: table, exposure: C, wind_speed: 100 mph, Kzt: 1, Kd: 1, Iw: 1, G: 1, basement_depth: 10 ft}
        code: 7-02 to 7-16
        tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 50 ft}]]
        expect: [0 psf, 0 psf, 17.664 psf, 20.480 psf]
      - {given: {wind_profile: stepped, z1: 490 ft, z2: 500.1 ft}, expect: incomplete}
      - {given: {wind_profile: stepped, z1: 490 ft, z2: 500 ft, qz: 20 psf, Kd: 1, G: 1}, expect: 16 psf}

  - id: asce7.strip_area
    title: Exposed area of the half story
    clause: *pressure
    defines: {name: strip_area, symbol: A, unit: ft^2, at_least: 0}
    per: [story, direction, story_half]
    inputs: [Bx: wind_width, z1: strip_bottom, z2: strip_top]
    formula: Bx * (z2 - z1)
    verification: mechanics
    examples:
      - {given: {B: 100 ft, z1: 5 ft, z2: 12 ft}, expect: 700 ft^2}

  - id: asce7.strip_force
    title: Wind force on the half story
    clause: *pressure
    defines: {name: strip_force, symbol: Fs, unit: kip}
    per: [story, direction, story_half]
    inputs: [pw: strip_windward_pressure, pl: leeward_pressure, A: strip_area, enclosure]
    cases:
      - when: known(enclosure) and enclosure == "open"
        incomplete: the wind forces on an open building are not covered; give wind_force
      - formula: (pw - pl) * A
    note: Internal pressure acts on both walls, and cancels.
    verification: *reports
    examples:
      - {given: {pw: 12 psf, pl: -8 psf, A: 500 ft^2, enclosure: enclosed}, expect: 10 kip}
      - {given: {pw: 12 psf, pl: -8 psf, A: 500 ft^2, enclosure: open}, expect: incomplete}

  - id: asce7.parapet_area
    title: Area of one parapet across the wind
    clause: &parapets {7-02 to 7-05: 6.5.12.2.4, 7-10: 27.4.5, 7-16 to 7-22: 27.3.4}
    defines: {name: parapet_area, symbol: Ap, unit: ft^2, at_least: 0}
    per: [story, direction]
    inputs: [story, parapet_levels, hp: parapet_height, hx: part_elevation, Bx: wind_width]
    cases:
      - {when: hp == 0 ft, label: no parapet, formula: 0 ft^2}
      - when: known(parapet_levels) and not any(matches(story, parapet_levels), over=story)
        incomplete: parapet_levels names no story
      - {when: "matches(story, parapet_levels) if known(parapet_levels) else hx == max(hx, over=story)", formula: hp * Bx}
      - {label: no parapet at this level, formula: 0 ft^2}
    verification: mechanics
    examples:
      - {given: {B: 100 ft}, expect: 0 ft^2}
      - {given: {B: 100 ft, hp: 3 ft}, tables: &two [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 22 ft}]], expect: [0 ft^2, 300 ft^2]}
      - {given: {B: 100 ft, hp: 3 ft, parapet_levels: L1}, tables: *two, expect: [300 ft^2, 0 ft^2]}
      - {given: {B: 100 ft, hp: 3 ft, parapet_levels: Rof}, tables: *two, expect: incomplete}

  - id: asce7.parapet_force
    title: Wind force on the parapets
    clause: *parapets
    defines: {name: parapet_force, symbol: Fp, unit: kip}
    per: [story, direction]
    inputs: [pp: parapet_pressure, Ap: parapet_area]
    formula: pp * Ap if Ap > 0 ft^2 else 0 kip
    verification: mechanics
    examples:
      - {given: {pp: 50 psf, Ap: 300 ft^2}, expect: 15 kip}
      - {given: {Ap: 0 ft^2}, expect: 0 kip}
      - {given: {pp: 50 psf, Ap: 0.72 in^2}, expect: 0.250 lb}

  - id: asce7.roof_projection
    title: Area of the roof or its gable, seen along the wind
    clause: *pressure
    defines: {name: roof_projection, symbol: Ar, unit: ft^2, at_least: 0}
    per: [story, direction]
    inputs: [direction, ridge_direction, r: roof_rise, hx: part_elevation, Bx: wind_width]
    cases:
      - {when: "r == 0 ft or hx < max(hx, over=story)", label: nothing rises above this level, formula: 0 ft^2}
      - {when: direction == ridge_direction, label: gable wall, formula: r * Bx / 2}
      - {label: roof slope, formula: r * Bx}
    verification: mechanics
    examples:
      - {given: {B: 40 ft, r: 10 ft, ridge_direction: X}, tables: *two, expect: [0 ft^2, 0 ft^2, 200 ft^2, 400 ft^2]}
      - {given: {B: 40 ft}, expect: 0 ft^2}

  - id: asce7.roof_force
    title: Horizontal wind force on the roof or its gables
    clause: *pressure
    defines: {name: roof_force, symbol: Fr, unit: kip}
    per: [story, direction]
    inputs:
      - direction
      - ridge_direction
      - wind_across_ridge
      - Ar: roof_projection
      - qh: directional_pressure(qz=qh)
      - G
      - pw: windward_pressure(qz=qh)
      - pl: leeward_pressure
      - Cp: roof_second_Cp
    cases:
      - {when: Ar == 0 ft^2, label: nothing rises above this level, formula: 0 kip}
      - {when: direction == ridge_direction, label: gable walls, formula: (pw - pl) * Ar}
      - when: wind_across_ridge
        label: windward and leeward slopes
        formula: qh * G * (pick(Cp, roof_zone="windward slope") - pick(Cp, roof_zone="leeward slope")) * Ar
      - {label: "a low slope, whose suction never lessens the shear", formula: 0 kip}
    verification: mechanics
    examples:
      - given: {qh: 20 psf, Kd: 1, G: 0.85, pl: -8.5 psf, Ar: 1000 ft^2, ridge_direction: X, roof_slope: 30 deg, roof_aspect: 0.5}
        expect: [22.10 kip, 13.60 kip]
      - {given: {Ar: 1000 ft^2, ridge_direction: X, roof_slope: 5 deg}, at: {direction: Y}, expect: 0 kip}
      - {given: {Ar: 0 ft^2}, expect: 0 kip}

  - id: asce7.wind_force
    title: Wind force at the level
    clause: *pressure
    defines: {name: wind_force, symbol: Fx, unit: kip, at_least: 0}
    topic: wind-loads
    report: yes
    per: [story, direction]
    inputs: [Fs: strip_force, Fp: parapet_force, Fr: roof_force]
    formula: pick(Fs, story_half="upper") + nearest_above(pick(Fs, story_half="lower"), 0 kip) + Fp + Fr
    verification: *reports
    examples:
      - {given: {strip_windward_pressure: 12 psf, leeward_pressure: -8 psf, B: 100 ft}, tables: *two, expect: [22 kip, 12 kip]}
      - {given: {strip_windward_pressure: 12 psf, leeward_pressure: -8 psf, B: 100 ft, Fp: 1 kip, Fr: 2 kip}, tables: *two, expect: [25 kip, 15 kip]}

  - id: asce7.total_wind_force
    title: Wind force on the whole building, down to the ground
    clause: *pressure
    defines: {name: total_wind_force, unit: kip}
    per: [direction]
    inputs: [Fx: wind_force, Fs: strip_force, hx: part_elevation]
    formula: sum(Fx, over=story) + at_min(pick(Fs, story_half="lower"), hx, over=story)
    verification: *reports
    examples:
      - {given: {strip_windward_pressure: 12 psf, leeward_pressure: -8 psf, B: 100 ft}, tables: *two, expect: 44 kip}

  - id: asce7.wall_projection
    title: Wall area whose wind goes to the level
    clause: *pressure
    defines: {name: wall_projection, symbol: Aw, unit: ft^2}
    per: [story, direction]
    inputs: [A: strip_area, Ap: parapet_area]
    formula: pick(A, story_half="upper") + nearest_above(pick(A, story_half="lower"), 0 ft^2) + Ap
    verification: mechanics
    examples:
      - {given: {B: 100 ft, parapet_height: 2 ft}, tables: *two, expect: [1100 ft^2, 800 ft^2]}

  - id: asce7.minimum_wind_force
    title: Minimum wind force at the level
    clause: {7-02 to 7-05: 6.1.4.1}
    defines: {name: minimum_wind_force, symbol: Fmin, unit: kip, at_least: 0}
    per: [story, direction]
    inputs: [Aw: wall_projection, Ar: roof_projection]
    formula: 10 psf * (Aw + Ar)
    note: A load case of its own, not a floor on each pressure.
    verification: {status: two sources, source: study notes on 7-05 and the North Shore report, unconfirmed: [7-02]}
    examples:
      - {given: {Aw: 1000 ft^2, Ar: 200 ft^2}, expect: 12 kip}

  - id: asce7.minimum_wind_force
    title: Minimum wind force at the level
    clause: {7-10 to 7-22: 27.1.5}
    defines: minimum_wind_force
    per: [story, direction]
    inputs: [direction, ridge_direction, Aw: wall_projection, Ar: roof_projection]
    cases:
      - {when: Ar == 0 ft^2 or direction == ridge_direction, label: walls, formula: 16 psf * (Aw + Ar)}
      - {label: walls and roof, formula: 16 psf * Aw + 8 psf * Ar}
    note: A load case of its own, not a floor on each pressure.
    verification: {status: two sources, source: Steltic and StructuralTools}
    examples:
      - {given: {Aw: 1000 ft^2, Ar: 250 ft^2, ridge_direction: X}, expect: [20 kip, 18 kip]}
      - {given: {Aw: 1000 ft^2, Ar: 0 ft^2}, expect: 16 kip}

  - id: asce7.wind_story_shear
    title: Wind story shear
    clause: &minimum {7-02 to 7-05: 6.1.4.1 and 6.5.12, 7-10: 27.1.5 and 27.4, 7-16 to 7-22: 27.1.5 and 27.3}
    defines: {name: wind_story_shear, symbol: Vx, unit: kip, at_least: 0}
    topic: wind-loads
    report: yes
    per: [story, direction]
    inputs: [Fx: wind_force, Fmin: minimum_wind_force, Bx: wind_width]
    cases:
      - when: any(known(Bx), over=[story, direction])
        label: the greater of the computed and the minimum load
        formula: max(sum_above(Fx), sum_above(Fmin))
      - formula: sum_above(Fx)
        assume: "NOT CONSERVATIVE: the wind forces are given without the plan's size, so the minimum wind load is not checked"
    verification: *reports
    examples:
      - given: {B: 100 ft}
        tables: &forces
          - - {story: L1, elevation: 10 ft, Fx: 20 kip, Fmin: 16 kip}
            - {story: L2, elevation: 22 ft, Fx: 8 kip, Fmin: 9 kip}
        expect: [28 kip, 9 kip]
      - {tables: *forces, expect: [28 kip, 8 kip]}
      - {given: {"B[X]": 100 ft}, tables: *forces, at: {story: L2}, expect: 9 kip}

  - id: asce7.wind_base_shear
    title: Wind base shear
    clause: *minimum
    defines: {name: wind_base_shear, symbol: V, unit: kip, at_least: 0}
    topic: wind-loads
    report: yes
    per: [direction]
    inputs: [Vx: wind_story_shear]
    formula: max(Vx, over=story)
    verification: *reports
    examples:
      - {tables: [[{story: L1, Vx: 28 kip}, {story: L2, Vx: 9 kip}]], expect: 28 kip}

  - id: asce7.wind_overturning_moment
    title: Wind overturning moment at the bottom of the story
    clause: *minimum
    defines: {name: wind_overturning_moment, symbol: Mx, unit: kip-ft}
    topic: wind-loads
    report: yes
    per: [story, direction]
    inputs: [Fx: wind_force, Fmin: minimum_wind_force, Bx: wind_width, hsx: part_story_height]
    cases:
      - when: any(known(Bx), over=[story, direction])
        label: the greater of the computed and the minimum load
        formula: max(sum_above(sum_above(Fx) * hsx), sum_above(sum_above(Fmin) * hsx))
        assume: &at_levels "NOT CONSERVATIVE: the wind overturning moment is that of the horizontal forces, applied at the levels, without suction on the roof"
      - formula: sum_above(sum_above(Fx) * hsx)
        assume: *at_levels
    verification: *reports
    examples:
      - {given: {B: 100 ft}, tables: *forces, expect: [376 kip-ft, 108 kip-ft]}
      - {tables: *forces, expect: [376 kip-ft, 96 kip-ft]}
      - {given: {"B[X]": 100 ft}, tables: *forces, at: {story: L2}, expect: 108 kip-ft}

  - id: asce7.has_wind_loads
    title: Whether wind loads are described
    clause: *pressure
    defines:
      name: has_wind_loads
      type: truth
      supply: Give wind_speed, exposure, Kzt, plan_length_x and plan_length_y, and the stories if they are not exported.
    results_for: [wind-loads]
    inputs: [V: wind_speed, Bx: wind_width, Fx: wind_force]
    formula: known(V) and any(known(Bx), over=[story, direction]) or any(usable(Fx), over=[story, direction])
    verification: mechanics
    examples:
      - {given: {V: 115 mph, B: 100 ft}, expect: yes}
      - {given: {Fx: 10 kip}, expect: yes}
      - {given: {V: 115 mph}, expect: no}
      - {given: {B: 100 ft}, expect: no}
      - {given: {V: 115 mph, "B[X]": 100 ft}, expect: yes}
      - {given: {"Fx[X]": 10 kip}, expect: yes}
