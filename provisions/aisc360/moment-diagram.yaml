format: 1

# The diagram of Mrx along a member, in one combination.
rules:
  - id: aisc360.station_distance
    title: Distance of a station from the member's first end
    clause: {360-05 to 360-22: F1}
    defines: {name: station_distance, symbol: x, unit: ft}
    per: [story, member, station]
    inputs: [x: station_position]
    formula: max(x, over=case, where=usable(x))
    verification: mechanics
    examples:
      - tables: &beam
          - - {case: U, station: a, station_position: 1 ft, Mrx: -60 kip-ft}
            - {case: U, station: b, station_position: 5 ft, Mrx: 20 kip-ft}
            - {case: U, station: c, station_position: 9 ft, Mrx: 80 kip-ft}
            - {case: U, station: d, station_position: 13 ft, Mrx: 70 kip-ft}
            - {case: U, station: e, station_position: 17 ft, Mrx: 10 kip-ft}
            - {case: U, station: f, station_position: 21 ft, Mrx: -100 kip-ft}
        expect: [1 ft, 5 ft, 9 ft, 13 ft, 17 ft, 21 ft]

  - id: aisc360.station_span
    title: Distance from the first station to the last
    clause: {360-05 to 360-22: F1}
    defines: {name: station_span, symbol: L_s, unit: ft}
    per: [story, member]
    inputs: [x: station_distance]
    formula: max(x, over=station) - min(x, over=station)
    verification: mechanics
    examples:
      - {tables: *beam, expect: 20 ft}

  - id: aisc360.station_fraction
    title: Place of a station along the member, from 0 to 1
    clause: {360-05 to 360-22: F1}
    defines: {name: station_fraction, symbol: u}
    per: [story, member, station]
    inputs: [x: station_distance, L_s: station_span]
    formula: (x - min(x, over=station)) / L_s if L_s > 0 ft else 0
    verification: mechanics
    examples:
      - {tables: *beam, expect: [0, 0.20, 0.40, 0.60, 0.80, 1]}
      - {tables: [[{station: a, x: 3 ft}]], expect: 0}

  - id: aisc360.has_moment_diagram
    title: The rows of a combination make a moment diagram
    clause: {360-05 to 360-22: F1}
    defines: {name: has_moment_diagram, type: truth}
    per: [story, member, code_combination, case]
    inputs: [L_s: station_span, M: Mrx, u: station_fraction, case_results, case_kind]
    formula: >-
      usable(L_s) and L_s > 0 ft and all(usable(M) and usable(u), over=station) and count(usable(M), over=station) >= 3
      and not (any(known(case_results) and case_results != "signed"
      and not (known(case_kind) and case_kind in ["service", "modal", "other", "unassigned"]), over=case)
      and known(case_results) and case_results != "signed")
    note: An envelope or a spectrum gives extremes that never occur together, which are no diagram.
    verification: mechanics
    examples:
      - {tables: *beam, expect: yes}
      - {tables: *beam, given: {case_results: envelope}, expect: no}
      - {tables: [[{station: a, station_position: 0 ft, M: 1 kip-ft}, {station: b, station_position: 9 ft, M: 2 kip-ft}]], expect: no}
      - {given: {M: 100 kip-ft}, expect: no}
      - {tables: *beam, given: {case_results: envelope, case_kind: strength}, expect: no}
      - tables:
          - - {station: a, station_position: 0 ft, M: 1 kip-ft}
            - {station: b, station_position: 3 ft, M: 2 kip-ft}
            - {station: c, station_position: 6 ft, M: ""}
            - {station: d, station_position: 9 ft, M: 2 kip-ft}
        expect: no

  - id: aisc360.start_moment
    title: Moment at the first station
    clause: {360-05 to 360-22: F1}
    defines: {name: start_moment, symbol: M_i, unit: kip-ft}
    per: [story, member, code_combination, case]
    inputs: [M: Mrx, u: station_fraction]
    formula: at_min(M, u, over=station)
    verification: mechanics
    examples:
      - {tables: *beam, expect: -60 kip-ft}

  - id: aisc360.end_moment
    title: Moment at the last station
    clause: {360-05 to 360-22: F1}
    defines: {name: end_moment, symbol: M_j, unit: kip-ft}
    per: [story, member, code_combination, case]
    inputs: [M: Mrx, u: station_fraction]
    formula: at_max(M, u, over=station)
    verification: mechanics
    examples:
      - {tables: *beam, expect: -100 kip-ft}

  - id: aisc360.peak_moment
    title: Greatest moment along the member
    clause: {360-05 to 360-22: F1}
    defines: {name: peak_moment, symbol: M_max, unit: kip-ft}
    per: [story, member, code_combination, case]
    inputs: [M: Mrx]
    formula: max(abs(M), over=station)
    verification: mechanics
    examples:
      - {tables: *beam, expect: 100 kip-ft}
      - {tables: [[{station: a, M: -20 kip-ft}, {station: b, M: 30 kip-ft}]], expect: 30 kip-ft}

  - id: aisc360.straight_diagram
    title: The moment diagram is straight, so there is no load between the ends
    clause: {360-05 to 360-22: F1}
    defines: {name: straight_diagram, type: truth}
    per: [story, member, code_combination, case]
    inputs: [M: Mrx, u: station_fraction, M_i: start_moment, M_j: end_moment, M_max: peak_moment]
    formula: max(abs(M - M_i - (M_j - M_i) * u), over=station) <= 0.01 * M_max
    verification: mechanics
    examples:
      - {tables: *beam, expect: no}
      - tables: &column
          - - {case: U, station: a, station_position: 0 ft, Mrx: 100 kip-ft}
            - {case: U, station: b, station_position: 6 ft, Mrx: 1 kip-ft}
            - {case: U, station: c, station_position: 12 ft, Mrx: -100 kip-ft}
        expect: yes
      - tables: &bowed
          - - {case: U, station: a, station_position: 0 ft, Mrx: 100 kip-ft}
            - {case: U, station: b, station_position: 6 ft, Mrx: 1.05 kip-ft}
            - {case: U, station: c, station_position: 12 ft, Mrx: -100 kip-ft}
        expect: no
      - tables: &hogging
          - - {case: U, station: a, station_position: 0 ft, Mrx: 0 kip-ft}
            - {case: U, station: b, station_position: 2 ft, Mrx: -40 kip-ft}
            - {case: U, station: c, station_position: 4.6 ft, Mrx: -100 kip-ft}
            - {case: U, station: d, station_position: 10 ft, Mrx: 0 kip-ft}
        expect: no

  - id: aisc360.quarter_point
    title: Place of the first quarter point
    clause: {360-05 to 360-22: F1}
    defines: {name: quarter_point, symbol: u_A}
    formula: 0.25
    verification: mechanics
    examples:
      - {expect: 0.250}

  - id: aisc360.middle_point
    title: Place of the middle
    clause: {360-05 to 360-22: F1}
    defines: {name: middle_point, symbol: u_B}
    formula: 0.50
    verification: mechanics
    examples:
      - {expect: 0.500}

  - id: aisc360.three_quarter_point
    title: Place of the last quarter point
    clause: {360-05 to 360-22: F1}
    defines: {name: three_quarter_point, symbol: u_C}
    formula: 0.75
    verification: mechanics
    examples:
      - {expect: 0.750}

  - id: aisc360.uniform_Cb
    title: Cb under uniform moment
    clause: {360-05 to 360-22: F1}
    defines: {name: uniform_Cb, symbol: C_b}
    formula: 1.0
    verification: mechanics
    examples:
      - {expect: 1.00}

  - id: aisc360.quarter_point_moment
    title: Moment at a quarter point, without its sign
    clause: {360-05 to 360-22: F1}
    defines: {name: quarter_point_moment, symbol: M_A, unit: kip-ft}
    per: [story, member, code_combination, case]
    inputs:
      - M: Mrx
      - u: station_fraction
      - q: quarter_point
      - straight: straight_diagram
      - M_i: start_moment
      - M_j: end_moment
      - M_max: peak_moment
    cases:
      - {when: straight, label: on a straight diagram, formula: abs(M_i + (M_j - M_i) * q)}
      - when: min(abs(u - q), over=station) <= 0.005
        label: at a station
        formula: at_min(abs(M), abs(u - q), over=station)
      - when: min(u, over=station, where=u > q) - max(u, over=station, where=u < q) <= 0.25
        label: between two stations
        formula: >-
          abs(interpolate(q, (max(u, over=station, where=u < q), at_max(M, u, over=station, where=u < q)),
          (min(u, over=station, where=u > q), at_min(M, u, over=station, where=u > q))))
      - {label: no station is near, formula: M_max}
    verification: mechanics
    examples:
      - {tables: *column, expect: 50.0 kip-ft}
      - {tables: *beam, expect: 35.0 kip-ft}
      - {tables: *beam, given: {q: 0.404}, expect: 80.00 kip-ft}
      - {tables: *beam, given: {q: 0.406}, expect: 79.70 kip-ft}
      - {tables: *bowed, expect: 100 kip-ft}
      - {tables: *hogging, given: {q: 0.1}, expect: 20.0 kip-ft}
      - {tables: *hogging, given: {q: 0.2}, expect: 40.0 kip-ft}
      - {tables: *hogging, given: {q: 0.1948}, expect: 38.96 kip-ft}
      - {tables: *hogging, given: {q: 0.25}, expect: 100 kip-ft}   # The stations beside it are 0.26 of the span apart.
