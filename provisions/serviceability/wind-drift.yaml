format: 1

# No edition of ASCE 7 limits wind drift. Its commentary reports what is customary, and the project chooses.
rules:
  - id: serviceability.formula_gust_factor
    title: Gust-effect factor by formula, even where G is given
    clause: {7-02 to 7-05: 6.5.8, 7-10: 26.9, 7-16 to 7-22: 26.11}
    defines: {name: formula_gust_factor, symbol: Gc}
    per: [direction]
    inputs: [Gc: by_rule(G)]
    formula: Gc
    verification: mechanics
    examples:
      - {given: {G: 1, exposure: C, h: 58 ft, B: 126 ft}, expect: 0.858821, source: Sloan-Kettering report}

  - id: serviceability.service_gust_ratio
    title: Gust-effect factor at the service speed over that at the basic speed
    clause: &commentary {7-02: Commentary CB.1.2, 7-05 to 7-10: Commentary CC.1.2, 7-16 to 7-22: Commentary CC.2.2}
    defines: {name: service_gust_ratio, symbol: rG, above: 0}
    per: [direction]
    inputs: [service_gust_factor, G, Gs: formula_gust_factor(wind_speed=service_wind_speed)]
    cases:
      - {when: service_gust_factor == "recomputed", label: recomputed, formula: Gs / G}
      - {label: unchanged, formula: 1}
    verification: mechanics
    examples:
      - {expect: 1}
      - given: {service_gust_factor: recomputed, service_wind_speed: 76 mph, wind_speed: 90 mph, exposure: B, h: 600 ft, B: 100 ft, L: 100 ft, n1: 0.2 Hz, damping: 0.01}
        code: 7-02 to 7-16
        expect: 0.9424

  - id: serviceability.wind_service_factor
    title: Factor from the analysed wind to the service wind
    clause: {7-02: Commentary CB.1.2, 7-05: Commentary CC.1.2}
    defines: wind_service_factor
    per: [direction]
    inputs: &speeds [Vs: service_wind_speed, V: wind_speed, rG: service_gust_ratio]
    cases:
      - &scaled
        when: known(Vs)
        label: from the service speed
        formula: (Vs / V)^2 * rG
        assume: the wind cases are unfactored and were analysed at the basic wind speed; their drifts are scaled to the service speed
      - label: as analysed
        formula: 1
        assume: >-
          wind drift is checked as analysed, under the 50-year wind; for the commentary's 0.7W, set
          wind_service_factor to 0.7
    verification: {status: two sources, source: "the commentary's combination, as restated in ASCE's own forum and by others"}
    examples:
      - {expect: 1}
      - {given: {Vs: 72 mph, V: 90 mph, rG: 0.5}, expect: 0.3200}
      - {given: {Vs: 72 mph}, expect: incomplete}

  - id: serviceability.wind_service_factor
    title: Factor from the analysed wind to the service wind
    clause: {7-10: Commentary CC.1.2, 7-16 to 7-22: Commentary CC.2.2}
    defines: wind_service_factor
    per: [direction]
    inputs: *speeds
    cases:
      - *scaled
      - label: "as analysed, not reduced from strength level"
        formula: 1
        assume: >-
          WIND DRIFT IS CHECKED AS ANALYSED. This edition's wind is at strength level, about twice the service wind,
          so the check is conservative and a failure may not be real. Give service_wind_speed or wind_service_factor
          (1 if the cases are at service level already)
    verification: {status: two sources, source: "the commentary's combination, as restated in ASCE's own forum and by others"}
    examples:
      - {expect: 1}
      - {given: {Vs: 76 mph, V: 115 mph}, expect: 0.43675}
      - {given: {Vs: 72 mph, V: 90 mph, rG: 0.5}, expect: 0.3200}

  - id: serviceability.wind_story_drift
    title: Wind story drift
    clause: *commentary
    topic: wind-drift
    basis: criterion
    per: [frame, story, direction, case]
    inputs: [case_kind, f: wind_service_factor, hsx: drift_height, Delta: elastic_drift, r: elastic_drift_ratio, n: wind_drift_limit]
    rows: [r]
    applies: case_kind == "wind"
    otherwise: not a wind case
    cases:
      - when: known(hsx)
        label: as lengths
        criterion: f * abs(Delta) <= hsx / n
      - label: as ratios, since the story's height is not known
        criterion: f * r <= 1 / n
    message: The drift is height/{1 / (f * r)}, with a service factor of {f} on the analysed wind. It passes at {f * r * n} times the stiffness.
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - given: {case_kind: wind, n: 400}
        tables: [[{story: L1, elevation: 10.5 ft, displacement: 0.4988 in}]]
        expect: fail
        ratio: 1.583
        source: Farquhar Park report
      - given: {case_kind: wind, n: 400}
        tables: [[{story: L1, elevation: 10.5 ft, displacement: -0.315 in}]]
        expect: pass
        ratio: 1
      - given: {case_kind: wind, n: 400}
        tables: [[{story: L1, elevation: 10.5 ft, displacement: -0.3151 in}]]
        expect: fail
      - {given: {case_kind: wind, n: 400, drift_ratio: 0.0025}, expect: pass, ratio: 1}
      - {given: {case_kind: wind, n: 400, drift_ratio: 0.00251}, expect: fail, ratio: 1.004}
      - given: {case_kind: wind, n: 400, f: 0.7}
        tables: [[{story: L1, elevation: 10.5 ft, displacement: 0.4988 in}]]
        expect: fail
        ratio: 1.108
      - {given: {case_kind: wind, n: 400, drift_ratio: 0.005, f: 0.5}, expect: pass, ratio: 1}
      - {given: {case_kind: seismic, n: 400, drift_ratio: 0.01}, expect: not_applicable}

  - id: serviceability.wind_total_drift
    title: Wind drift from the base
    clause: *commentary
    topic: wind-drift
    basis: criterion
    per: [frame, story, direction, case]
    inputs: [case_kind, f: wind_service_factor, delta: level_displacement, hx, n: wind_drift_limit, u: displacement]
    rows: [delta]
    applies: case_kind == "wind"
    otherwise: not a wind case
    cases:
      - when: not any(known(u), over=[frame, story, direction])
        not_applicable: there are story drifts only; if each story is within the limit, so is their sum
      - criterion: f * abs(delta) <= hx / n
    verification: {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - given: {case_kind: wind, n: 400}
        tables: [[{story: Roof, elevation: 106.4 ft, u: 2.3492 in}]]
        expect: pass
        ratio: 0.736
        source: Washingtonian report
      - given: {case_kind: wind, n: 400}
        tables: [[{story: Roof, elevation: 100 ft, u: -3.01 in}]]
        expect: fail
        ratio: 1.0033
      - given: {case_kind: wind, n: 400, f: 0.5}
        tables: [[{story: Roof, elevation: 100 ft, u: 6 in}]]
        expect: pass
        ratio: 1
      - {given: {case_kind: wind, n: 400, drift_ratio: 0.001}, expect: not_applicable}
