format: 1

rules:
  - id: asce7.snow_terrain
    title: Terrain for the snow exposure factor
    clause: &exposure {7-02 to 7-10: Table 7-2, 7-16 to 7-22: Table 7.3-1}
    defines: {name: snow_terrain, options: [B, C, D, above the tree line, treeless Alaska]}
    inputs: [exposure]
    cases:
      - {when: 'any(exposure == "B", over=direction)', label: the roughest wind exposure, formula: '"B"'}
      - {when: 'any(exposure == "C", over=direction)', label: the roughest wind exposure, formula: '"C"'}
      - {label: the wind exposure, formula: '"D"'}
    verification: mechanics
    examples:
      - {given: {"exposure[X]": C, "exposure[Y]": B}, expect: B}
      - {given: {"exposure[X]": C, "exposure[Y]": D}, expect: C}
      - {given: {exposure: D}, expect: D}

  - id: asce7.snow_exposure_factor
    title: Snow exposure factor
    clause: *exposure
    defines: {name: Ce, at_least: 0.3, at_most: 3, usual: [0.7, 1.2], ask: yes}
    inputs: [snow_terrain, roof_exposure]
    table:
      by: [snow_terrain, roof_exposure]
      across: [fully exposed, partially exposed, sheltered]
      rows:
        - [B, 0.9, 1.0, 1.2]
        - [C, 0.9, 1.0, 1.1]
        - [D, 0.8, 0.9, 1.0]
        - [[above the tree line, treeless Alaska], 0.7, 0.8, ~]
      blank: a roof in treeless terrain cannot be sheltered; check roof_exposure and snow_terrain
    verification: &programs {status: two sources, source: SnowLoads.jl and two other open-source implementations}
    examples:
      - {given: {exposure: C, roof_exposure: fully exposed}, expect: 0.90, source: Sloan-Kettering report}
      - {given: {snow_terrain: treeless Alaska, roof_exposure: sheltered}, expect: incomplete}
      - given: {snow_terrain: B}
        tables: &roofs [[
          {part: p01, roof_exposure: fully exposed}, {part: p02, roof_exposure: partially exposed},
          {part: p03, roof_exposure: sheltered}]]
        expect: [0.900, 1.000, 1.200]
      - {given: {snow_terrain: C}, tables: *roofs, expect: [0.900, 1.000, 1.100]}
      - {given: {snow_terrain: D}, tables: *roofs, expect: [0.800, 0.900, 1.000]}
      - {given: {snow_terrain: above the tree line}, tables: *roofs, expect: [0.700, 0.800, incomplete]}

  - id: asce7.snow_thermal_factor
    title: Snow thermal factor
    clause: {7-02 to 7-10: Table 7-3, 7-16: Table 7.3-2}
    defines: {name: Ct_snow, symbol: Ct, at_least: 0.3, at_most: 3, usual: [0.85, 1.3], ask: yes}
    inputs: [thermal_condition, edition: asce7_edition]
    table:
      by: [thermal_condition, edition]
      rows:
        - [heated, any, 1.0]
        - [[cold ventilated roof, just above freezing], any, 1.1]
        - [freezer, [7-10, 7-16], 1.3]
        - [[unheated, freezer], any, 1.2]
        - [greenhouse, any, 0.85]
    verification: *programs
    examples:
      - {given: {thermal_condition: heated}, expect: 1}
      - {given: {thermal_condition: just above freezing}, expect: 1.10}
      - {given: {thermal_condition: unheated}, expect: 1.20}
      - {given: {thermal_condition: freezer}, code: 7-02 to 7-05, expect: 1.20}
      - {given: {thermal_condition: freezer}, code: 7-10 to 7-16, expect: 1.30}
      - {given: {thermal_condition: greenhouse}, expect: 0.850}

  - id: asce7.snow_thermal_factor
    title: Snow thermal factor
    clause: {7-22: Table 7.3-2}
    defines: Ct_snow
    inputs: [thermal_condition, roof_R_value, pg]
    cases:
      - {when: thermal_condition == "freezer", formula: 1.3}
      - {when: thermal_condition == "greenhouse", formula: 0.85}
      - {when: thermal_condition != "heated" or roof_R_value > 50, formula: 1.2}
      - label: heated, with an unventilated roof
        clause: {7-22: Table 7.3-3}
        table:
          by: [roof_R_value, pg]
          across: [10 psf, 20 psf, 30 psf, 40 psf, 50 psf, 60 psf, 70 psf]
          outside: clamp
          rows:
            - [20, 1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00]
            - [30, 1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10]
            - [40, 1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15]
            - [50, 1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18]
    verification: *programs
    examples:
      - {given: {thermal_condition: freezer}, expect: 1.30}
      - {given: {thermal_condition: greenhouse}, expect: 0.850}
      - {given: {thermal_condition: cold ventilated roof}, expect: 1.20}
      - {given: {thermal_condition: heated, roof_R_value: 50.1}, expect: 1.200}
      - {given: {thermal_condition: heated, roof_R_value: 50, pg: 80 psf}, expect: 1.180}
      - {given: {thermal_condition: heated, roof_R_value: 25, pg: 25 psf}, expect: 1.1175}
      - given: {roof_R_value: 20, thermal_condition: heated}
        tables: &ground [[
          {part: p01, pg: 10 psf}, {part: p02, pg: 20 psf}, {part: p03, pg: 30 psf}, {part: p04, pg: 40 psf},
          {part: p05, pg: 50 psf}, {part: p06, pg: 60 psf}, {part: p07, pg: 70 psf}]]
        expect: [1.200, 1.110, 1.050, 1.010, 1.000, 1.000, 1.000]
      - {given: {roof_R_value: 30, thermal_condition: heated}, tables: *ground, expect: [1.200, 1.170, 1.140, 1.130, 1.120, 1.110, 1.100]}
      - {given: {roof_R_value: 40, thermal_condition: heated}, tables: *ground, expect: [1.200, 1.190, 1.170, 1.160, 1.160, 1.150, 1.150]}
      - {given: {roof_R_value: 50, thermal_condition: heated}, tables: *ground, expect: [1.200, 1.200, 1.190, 1.190, 1.190, 1.180, 1.180]}

  - id: asce7.basic_snow_load
    title: Flat-roof snow load before its minimum
    clause: {7-02 to 7-05: Eq. 7-1}
    defines: {name: pf_basic, unit: psf, at_least: 0}
    inputs: [Ce, Ct: Ct_snow, Is, pg]
    formula: 0.7 * Ce * Ct * Is * pg
    verification: &sloan {status: published example, source: Sloan-Kettering and Farquhar Park reports}
    examples:
      - {given: {Ce: 0.9, Ct: 1, Is: 1.2, pg: 30 psf}, expect: 22.68 psf, source: Sloan-Kettering report}
      - {given: {Ce: 0.9, Ct: 1.1, Is: 1.2, pg: 30 psf}, expect: 24.948 psf}

  - id: asce7.flat_roof_snow_load
    title: Flat-roof snow load
    clause: {7-02 to 7-05: "7.3"}
    defines: {name: pf, unit: psf, at_least: 0, usual: [0 psf, 400 psf]}
    inputs: [pf_basic, pm]
    formula: max(pf_basic, pm)
    note: These editions make the minimum part of pf. Later ones keep it as a load case of its own.
    verification: *sloan
    examples:
      - {given: {Ce: 1, Ct_snow: 1, Is: 1.1, pg: 30 psf}, expect: 23.1 psf, source: Farquhar Park report}
      - {given: {Ce: 0.9, Ct_snow: 1, Is: 1.2, pg: 30 psf}, expect: 24.00 psf}

  - id: asce7.flat_roof_snow_load
    title: Flat-roof snow load
    clause: {7-10 to 7-16: Eq. 7.3-1}
    defines: pf
    inputs: [Ce, Ct: Ct_snow, Is, pg]
    formula: 0.7 * Ce * Ct * Is * pg
    verification: {status: two sources, source: a published tutorial on 7-10 and open-source implementations}
    examples:
      - {given: {Ce: 0.9, Ct: 1.1, Is: 1.2, pg: 30 psf}, expect: 24.948 psf}

  - id: asce7.flat_roof_snow_load
    title: Flat-roof snow load
    clause: {7-22: Eq. 7.3-1}
    defines: pf
    inputs: [Ce, Ct: Ct_snow, pg]
    formula: 0.7 * Ce * Ct * pg
    note: Here pg is the strength-level load for the risk category.
    verification: {status: two sources, source: NFBA and STRUCTURE magazines}
    examples:
      - {given: {Ce: 0.9, Ct: 1.2, pg: 37 psf}, expect: 27.972 psf}

  - id: asce7.minimum_snow_limit
    title: Upper limit on the minimum snow load
    clause: {7-22: Table 7.3-4}
    defines: {name: pm_max, unit: psf, above: 0}
    inputs: [risk_category]
    table:
      by: [risk_category]
      rows: [[I, 25], [II, 30], [III, 35], [IV, 40]]
    verification: *programs
    examples:
      - {given: {risk_category: I}, expect: 25 psf}
      - {given: {risk_category: II}, expect: 30 psf}
      - {given: {risk_category: III}, expect: 35 psf}
      - {given: {risk_category: IV}, expect: 40 psf}

  - id: asce7.low_slope_roof
    title: Whether the roof is flat enough for the minimum snow load
    clause: {7-02 to 7-16: 7.3.4, 7-22: 7.3.3}
    defines: {name: low_slope_roof, type: truth}
    inputs: [roof_slope]
    cases:
      - {when: known(roof_slope), formula: roof_slope < 15 deg}
      - {formula: "true", assume: "no roof_slope is stated, so the snow loads are those of a flat roof"}
    note: 7-02 and 7-05 free hip and gable roofs from a lower slope. To use that, give low_slope_roof.
    verification: *programs
    examples:
      - {given: {roof_slope: 14.9 deg}, expect: yes}
      - {given: {roof_slope: 15 deg}, expect: no}
      - {expect: yes}

  - id: asce7.minimum_snow_load
    title: Minimum snow load on a low-slope roof
    clause: {7-02 to 7-05: "7.3", 7-10 to 7-16: 7.3.4}
    defines: {name: pm, unit: psf, at_least: 0}
    inputs: [low_slope_roof, Is, pg]
    applies: low_slope_roof
    otherwise: the roof is too steep for the minimum
    formula: Is * min(pg, 20 psf)
    verification: *programs
    examples:
      - {given: {Is: 1.2, pg: 30 psf}, expect: 24.00 psf}
      - {given: {Is: 1.2, pg: 15 psf}, expect: 18.00 psf}
      - {given: {roof_slope: 20 deg}, expect: not_applicable}

  - id: asce7.minimum_snow_load
    title: Minimum snow load on a low-slope roof
    clause: {7-22: 7.3.3}
    defines: pm
    inputs: [low_slope_roof, pm_max, pg]
    applies: low_slope_roof
    otherwise: the roof is too steep for the minimum
    formula: min(pg, pm_max)
    verification: *programs
    examples:
      - {given: {risk_category: II, pg: 37 psf}, expect: 30 psf}
      - {given: {risk_category: II, pg: 25 psf}, expect: 25 psf}
      - {given: {roof_slope: 20 deg}, expect: not_applicable}

  - id: asce7.rain_on_snow
    title: Rain-on-snow surcharge
    clause: {7-02: "7.10"}
    defines: {name: rain_on_snow, symbol: p_rain, unit: psf, at_least: 0}
    inputs: [pg, roof_slope]
    cases:
      - when: pg > 0 psf and pg <= 20 psf and (not known(roof_slope) or roof_slope < atan(0.5 / 12))
        formula: 5 psf
      - formula: 0 psf
    verification: unconfirmed
    examples:
      - {given: {pg: 20 psf}, expect: 5 psf}
      - {given: {pg: 20.1 psf}, expect: 0 psf}
      - {given: {pg: 0 psf}, expect: 0 psf}
      - {given: {pg: 0.5 psf, roof_slope: 2.38 deg}, expect: 5 psf}
      - {given: {pg: 10 psf, roof_slope: 2.39 deg}, expect: 0 psf}

  - id: asce7.rain_on_snow
    title: Rain-on-snow surcharge
    clause: {7-05 to 7-16: "7.10"}
    defines: rain_on_snow
    inputs: [pg, slope: roof_slope in deg, W: eave_to_ridge in ft]
    cases:
      - {when: pg > 0 psf and pg <= 20 psf and (not known(slope) or slope == 0 or slope < W / 50), formula: 5 psf}
      - formula: 0 psf
    verification: {status: two sources, source: open-source implementations of 7-16}
    examples:
      - {given: {pg: 20 psf}, expect: 5 psf}
      - {given: {pg: 20.1 psf}, expect: 0 psf}
      - {given: {pg: 0 psf}, expect: 0 psf}
      - {given: {pg: 0.5 psf, roof_slope: 0 deg}, expect: 5 psf}
      - {given: {pg: 10 psf, roof_slope: 1.99 deg, eave_to_ridge: 100 ft}, expect: 5 psf}
      - {given: {pg: 10 psf, roof_slope: 2 deg, eave_to_ridge: 100 ft}, expect: 0 psf}

  - id: asce7.rain_on_snow
    title: Rain-on-snow surcharge
    clause: {7-22: "7.10"}
    defines: rain_on_snow
    inputs: [pg, pm_max, slope: roof_slope in deg, W: eave_to_ridge in ft]
    cases:
      - {when: pg > 0 psf and pg <= pm_max and (not known(slope) or slope == 0 or slope < W / 50), formula: 8 psf}
      - formula: 0 psf
    verification: *programs
    examples:
      - {given: {pg: 30 psf, risk_category: II}, expect: 8 psf}
      - {given: {pg: 30.1 psf, risk_category: II}, expect: 0 psf}
      - {given: {pg: 0 psf}, expect: 0 psf}
      - {given: {pg: 0.5 psf, risk_category: II, roof_slope: 0 deg}, expect: 8 psf}
      - {given: {pg: 10 psf, risk_category: II, roof_slope: 1.99 deg, eave_to_ridge: 100 ft}, expect: 8 psf}
      - {given: {pg: 10 psf, risk_category: II, roof_slope: 2 deg, eave_to_ridge: 100 ft}, expect: 0 psf}

  - id: asce7.uniform_snow_load
    title: Governing uniform snow load
    clause: {7-02 to 7-05: 7.3 and 7.10}
    defines: {name: uniform_snow_load, unit: psf, at_least: 0}
    topic: gravity-loads
    report: yes
    inputs: [pf, pf_basic, p_rain: rain_on_snow, has_snow, has_live_load, has_beam_deflections]
    applies: has_snow or not (has_live_load or has_beam_deflections)
    otherwise: no ground snow load is given
    cases:
      - {when: known(pf_basic), formula: "max(pf, pf_basic + p_rain)"}
      - {label: with pf as given, formula: pf + p_rain}
    note: &no_slope_factor The surcharge is never added to the minimum. No credit is taken for a sloped roof.
    verification: *programs
    examples:
      - {given: {Ce: 1, Ct_snow: 1, Is: 1, pg: 20 psf}, expect: 20.00 psf}
      - {given: {Ce: 1, Ct_snow: 1, Is: 1, pg: 10 psf}, expect: 12.00 psf}
      - {given: {pf: 10 psf, pg: 10 psf}, expect: 15.00 psf}
      - {given: {Lo: 50 psf}, expect: not_applicable}
      - {given: {pf: 10 psf, pg: 10 psf, Lo: 50 psf}, expect: 15.00 psf}

  - id: asce7.uniform_snow_load
    title: Governing uniform snow load
    clause: {7-10 to 7-22: 7.3 and 7.10}
    defines: uniform_snow_load
    topic: gravity-loads
    report: yes
    inputs: [pf, pm, p_rain: rain_on_snow, has_snow, has_live_load, has_beam_deflections]
    applies: has_snow or not (has_live_load or has_beam_deflections)
    otherwise: no ground snow load is given
    formula: max(pf + p_rain, pm)
    note: *no_slope_factor
    verification: *programs
    examples:
      - {given: {pf: 14 psf, pm: 20 psf, p_rain: 5 psf}, expect: 20.00 psf}
      - {given: {pf: 7 psf, pm: 10 psf, p_rain: 5 psf}, expect: 12.00 psf}
      - {given: {Lo: 50 psf}, expect: not_applicable}
      - {given: {pf: 14 psf, pm: 20 psf, p_rain: 5 psf, pg: 20 psf, Lo: 50 psf}, expect: 20.00 psf}

  - id: asce7.has_snow
    title: Whether a snow load is given
    clause: {7-02 to 7-22: Chapter 7}
    defines: {name: has_snow, type: truth, supply: "Give the ground snow load pg, with Ce and Ct_snow."}
    results_for: [gravity-loads]
    inputs: [pg]
    formula: known(pg)
    verification: mechanics
    examples:
      - {given: {pg: 30 psf}, expect: yes}
      - {expect: no}
