format: 1

# Pressures on the walls, the roof and the parapets. Positive pressure acts toward the surface.
rules:
  - id: asce7.leeward_coefficient
    title: Pressure coefficient of the leeward wall
    clause: &figure {7-02 to 7-05: Figure 6-6, 7-10: Figure 27.4-1, 7-16 to 7-22: Figure 27.3-1}
    defines: {name: leeward_Cp, symbol: Cp, at_most: 0, usual: [-0.5, -0.2]}
    per: [story, direction]
    inputs: [Lx: wind_depth, Bx: wind_width]
    formula: interpolate(Lx / Bx, (1, -0.5), (2, -0.3), (4, -0.2))
    verification: &walls {status: published example, source: "Farquhar Park and Washingtonian Center reports; XC verification test"}
    examples:
      - {given: {L: 156 ft, B: 183 ft}, expect: -0.5000}
      - {given: {L: 183 ft, B: 156 ft}, expect: -0.4654, source: Farquhar Park report}
      - {given: {L: 60 ft, B: 25 ft}, expect: -0.2800, source: Washingtonian report}
      - {given: {L: 500 ft, B: 100 ft}, expect: -0.2000}

  - id: asce7.windward_pressure
    title: External pressure on the windward wall
    clause: &pressure {7-02 to 7-05: 6.5.12.2, 7-10: 27.4.1, 7-16 to 7-22: Eq. 27.3-1}
    defines: {name: windward_pressure, symbol: pw, unit: psf}
    per: [story, direction]
    inputs: [q: directional_pressure, G]
    formula: q * G * 0.8
    verification: *walls
    examples:
      - {given: {q: 1202.9 Pa, G: 0.85}, expect: 818.0 Pa, source: XC verification test}

  - id: asce7.level_windward_pressure
    title: External pressure on the windward wall at the level
    clause: *pressure
    defines: {name: level_windward_pressure, symbol: pw, unit: psf}
    topic: wind-loads
    report: yes
    per: [story, direction]
    inputs: [pw: windward_pressure(z=level_height)]
    formula: pw
    verification: *walls
    examples:
      - given: {exposure: B, Kzt: 1, wind_speed: 90 mph, Iw: 1, G: 0.855}
        code: 7-02 to 7-16
        tables: [[{story: L3, elevation: 27 ft}]]
        expect: 8.19 psf
        tolerance: 0.1%
        source: Washingtonian report, 12.9 psf less 4.71 psf of leeward suction

  - id: asce7.leeward_pressure
    title: External pressure on the leeward wall
    clause: *pressure
    defines: {name: leeward_pressure, symbol: pl, unit: psf, at_most: 0}
    topic: wind-loads
    report: yes
    per: [story, direction]
    inputs: [qh: directional_pressure(qz=qh), G, Cp: leeward_Cp]
    formula: qh * G * Cp
    verification: *walls
    examples:
      - {given: {qh: 22.337 psf, Kd: 1, G: 0.966, Cp: -0.4654}, expect: -10.04 psf, source: Farquhar Park report}

  - id: asce7.side_wall_pressure
    title: External pressure on the side walls
    clause: *pressure
    defines: {name: side_wall_pressure, symbol: ps, unit: psf}
    topic: wind-loads
    report: yes
    per: [direction]
    inputs: [qh: directional_pressure(qz=qh), G]
    formula: qh * G * -0.7
    verification: *walls
    examples:
      - {given: {qh: 22.337 psf, Kd: 1, G: 0.956}, expect: -14.95 psf, source: Farquhar Park report}

  - id: asce7.internal_coefficient
    title: Internal pressure coefficient, to be taken with either sign
    clause: {7-02 to 7-05: Figure 6-5, 7-10: Table 26.11-1, 7-16 to 7-22: Table 26.13-1}
    defines: {name: GCpi, at_least: 0, usual: [0, 0.55], ask: yes}
    inputs: [enclosure]
    table:
      by: [enclosure]
      rows: [[[enclosed, partially open], 0.18], [partially enclosed, 0.55], [open, 0]]
    note: Before 7-16, what is now called partially open counted as enclosed.
    verification: *walls
    examples:
      - {given: {enclosure: enclosed}, expect: 0.180}
      - {given: {enclosure: partially open}, expect: 0.180}
      - {given: {enclosure: partially enclosed}, expect: 0.550}
      - {given: {enclosure: open}, expect: 0}

  - id: asce7.internal_pressure
    title: Internal pressure, to be taken with either sign
    clause: *pressure
    defines: {name: internal_pressure, symbol: p_i, unit: psf}
    topic: wind-loads
    report: yes
    per: [direction]
    inputs: [qh: directional_pressure(qz=qh), GCpi]
    applies: known(GCpi)
    otherwise: no enclosure is stated, and internal pressure cancels in the story forces
    formula: qh * GCpi
    verification: *walls
    examples:
      - {given: {qh: 20 psf, Kd: 1, enclosure: partially enclosed}, expect: 11 psf}
      - {given: {qh: 20 psf}, expect: not_applicable}

  - id: asce7.windward_design_pressure
    title: Pressure on the windward wall, with internal suction
    clause: *pressure
    defines: {name: windward_design_pressure, symbol: p, unit: psf}
    per: [story, direction]
    inputs: [pw: windward_pressure, qh: directional_pressure(qz=qh), GCpi]
    formula: pw + qh * GCpi
    verification: *walls
    examples:
      - {given: {pw: 817.98 Pa, qh: 1271.2 Pa, Kd: 1, GCpi: 0.55}, expect: 1517.1 Pa, source: XC verification test}

  - id: asce7.roof_aspect
    title: Height over depth
    clause: *figure
    defines: {name: roof_aspect, symbol: h_L}
    per: [direction]
    inputs: [h, L]
    formula: h / L
    verification: mechanics
    examples:
      - {given: {h: 50 ft, L: 200 ft}, expect: 0.250}

  - id: asce7.wind_across_ridge
    title: Whether the wind meets a sloping roof face on
    clause: *figure
    defines: {name: wind_across_ridge, type: truth}
    per: [direction]
    inputs: [direction, theta: roof_slope, ridge_direction]
    formula: known(theta) and theta >= 10 deg and direction != ridge_direction
    verification: &roofs {status: two sources, source: StructuralTools and another open-source implementation}
    examples:
      - {given: {theta: 10 deg, ridge_direction: X}, expect: [no, yes]}
      - {given: {theta: 9.9 deg, ridge_direction: X}, expect: no}
      - {expect: no}

  - id: asce7.roof_edge_coefficient
    title: Pressure coefficient at the windward edge of a tall building's roof
    clause: *figure
    defines: {name: roof_edge_Cp, symbol: Cp_edge}
    per: [direction]
    inputs: [A: roof_edge_area]
    cases:
      - {when: known(A), label: reduced for area, formula: "-1.3 * interpolate(A, (100 ft^2, 1.0), (250 ft^2, 0.9), (1000 ft^2, 0.8))"}
      - {label: not reduced for area, formula: -1.3}
    verification: {status: one source, source: an open-source implementation}
    examples:
      - {expect: -1.300}
      - {given: {A: 175 ft^2}, expect: -1.2350}
      - {given: {A: 625 ft^2}, expect: -1.1050}

  - id: asce7.roof_coefficient
    title: Pressure coefficient of the roof, greatest suction
    clause: *figure
    defines: {name: roof_Cp, symbol: Cp}
    per: [direction, roof_zone]
    inputs: [roof_zone, wind_across_ridge, theta: roof_slope, h_L: roof_aspect, Cp_edge: roof_edge_Cp]
    applies: wind_across_ridge if roof_zone in ["windward slope", "leeward slope"] else not wind_across_ridge
    otherwise: under this wind the roof has no such zone
    cases:
      - {when: roof_zone == "0 to h/2", formula: "interpolate(h_L, (0.5, -0.9), (1, Cp_edge))"}
      - when: roof_zone == "h/2 to h" and h_L >= 2 or roof_zone == "h to 2h" and h_L >= 1 or roof_zone == "beyond 2h" and h_L >= 0.5
        not_applicable: the roof ends before this zone
      - {when: roof_zone == "h/2 to h", formula: "interpolate(h_L, (0.5, -0.9), (1, -0.7))"}
      - {when: roof_zone == "h to 2h", formula: "interpolate(h_L, (0.5, -0.5), (1, -0.7))"}
      - {when: roof_zone == "beyond 2h", formula: -0.3}
      - when: roof_zone == "windward slope"
        table:
          by: [h_L, theta]
          across: [10 deg, 15 deg, 20 deg, 25 deg, 30 deg, 35 deg, 45 deg]
          outside: clamp
          rows:
            - [0.25, -0.7, -0.5, -0.3, -0.2, -0.2, 0, 0]
            - [0.5, -0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0]
            - [1, -1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0]
      - table:
          by: [h_L, theta]
          across: [10 deg, 15 deg, 20 deg]
          outside: clamp
          rows:
            - [0.25, -0.3, -0.5, -0.6]
            - [0.5, -0.5, -0.5, -0.6]
            - [1, -0.7, -0.6, -0.6]
    verification: *roofs
    examples:
      - {given: {h_L: 0.49}, expect: [-0.900, -0.900, -0.500, -0.300, not_applicable, not_applicable], source: North Shore report}
      - {given: {h_L: 0.5}, expect: [-0.900, -0.900, -0.500, not_applicable, not_applicable, not_applicable]}
      - {given: {h_L: 0.99}, expect: [-1.292, -0.704, -0.696, not_applicable, not_applicable, not_applicable]}
      - {given: {h_L: 1}, expect: [-1.300, -0.700, not_applicable, not_applicable, not_applicable, not_applicable]}
      - {given: {h_L: 1.99}, at: {roof_zone: h/2 to h}, expect: -0.700}
      - {given: {h_L: 2}, at: {roof_zone: h/2 to h}, expect: not_applicable}
      - given: {wind_across_ridge: yes, h_L: 0.375, theta: 12.5 deg}
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, -0.7000, -0.4500]
      - given: {wind_across_ridge: yes, h_L: 0.75, theta: 17.5 deg}
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, -0.7000, -0.5750]
      - {given: {wind_across_ridge: yes, h_L: 0.375, theta: 22.5 deg}, at: &windward {roof_zone: windward slope}, expect: -0.3000}
      - {given: {wind_across_ridge: yes, h_L: 0.75, theta: 27.5 deg}, at: *windward, expect: -0.3250}
      - {given: {wind_across_ridge: yes, h_L: 0.375, theta: 32.5 deg}, at: *windward, expect: -0.1500}
      - {given: {wind_across_ridge: yes, h_L: 0.75, theta: 40 deg}, at: *windward, expect: -0.1000}
      - given: {wind_across_ridge: yes, h_L: 1, theta: 10 deg}
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, -1.300, -0.700]
      - given: {wind_across_ridge: yes, h_L: 0.2, theta: 50 deg}
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, 0, -0.600]
      - {given: {h_L: 0.6}, expect: [-0.980, -0.860, -0.540, not_applicable, not_applicable, not_applicable]}

  - id: asce7.roof_second_coefficient
    title: Pressure coefficient of the roof, least suction or greatest pressure
    clause: *figure
    defines: {name: roof_second_Cp, symbol: Cp2}
    per: [direction, roof_zone]
    inputs: [roof_zone, Cp: roof_Cp, theta: roof_slope, h_L: roof_aspect]
    applies: applicable(Cp)
    otherwise: under this wind the roof has no such zone
    cases:
      - {when: roof_zone == "leeward slope", formula: Cp}
      - {when: roof_zone != "windward slope", formula: -0.18}
      - table:
          by: [h_L, theta]
          across: [10 deg, 15 deg, 20 deg, 25 deg, 30 deg, 35 deg, 45 deg, 60 deg, 80 deg]
          outside: clamp
          rows:
            - [0.25, -0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8]
            - [0.5, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8]
            - [1, -0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6, 0.8]
    verification: *roofs
    examples:
      - {given: {h_L: 0.3}, expect: [-0.180, -0.180, -0.180, -0.180, not_applicable, not_applicable]}
      - given: {wind_across_ridge: yes, h_L: 0.375, theta: 12.5 deg}
        expect: [not_applicable, not_applicable, not_applicable, not_applicable, -0.1350, -0.4500]
      - {given: {wind_across_ridge: yes, h_L: 0.75, theta: 12.5 deg}, at: *windward, expect: -0.1800}
      - {given: {wind_across_ridge: yes, h_L: 0.375, theta: 22.5 deg}, at: *windward, expect: 0.1750}
      - {given: {wind_across_ridge: yes, h_L: 1, theta: 22.5 deg}, at: *windward, expect: -0.0900}
      - {given: {wind_across_ridge: yes, h_L: 0.375, theta: 32.5 deg}, at: *windward, expect: 0.3000}
      - {given: {wind_across_ridge: yes, h_L: 0.75, theta: 32.5 deg}, at: *windward, expect: 0.2250}
      - {given: {wind_across_ridge: yes, h_L: 0.375, theta: 52.5 deg}, at: *windward, expect: 0.5000}
      - {given: {wind_across_ridge: yes, h_L: 1, theta: 52.5 deg}, at: *windward, expect: 0.4500}
      - {given: {wind_across_ridge: yes, h_L: 0.375, theta: 70 deg}, at: *windward, expect: 0.7000}
      - {given: {wind_across_ridge: yes, h_L: 1, theta: 85 deg}, at: *windward, expect: 0.8000}

  - id: asce7.roof_pressure
    title: External pressure on the roof, greatest suction
    clause: *pressure
    defines: {name: roof_pressure, symbol: pr, unit: psf}
    topic: wind-loads
    report: yes
    per: [direction, roof_zone]
    inputs: [qh: directional_pressure(qz=qh), G, Cp: roof_Cp]
    applies: applicable(Cp)
    otherwise: under this wind the roof has no such zone
    formula: qh * G * Cp
    verification: *roofs
    examples:
      - {given: {qh: 20 psf, Kd: 1, G: 0.85, Cp: -0.9}, expect: -15.30 psf}

  - id: asce7.roof_uplift_pressure
    title: Suction on the roof with internal pressure
    clause: *pressure
    defines: {name: roof_uplift_pressure, symbol: p, unit: psf}
    topic: wind-loads
    report: yes
    per: [direction, roof_zone]
    inputs: [pr: roof_pressure, p_i: internal_pressure]
    formula: pr - p_i
    verification: {status: published example, source: Farquhar Park report}
    examples:
      - {given: {qh: 22.337 psf, Kd: 1, G: 0.956, roof_Cp: -0.9, GCpi: 0.18}, expect: -23.24 psf, source: Farquhar Park report}

  - id: asce7.dome_pressure
    title: External pressure on the dome
    clause: {7-02 to 7-05: Figure 6-7, 7-10: Figure 27.4-2, 7-16 to 7-22: Figure 27.3-2}
    defines: {name: dome_pressure, symbol: p, unit: psf}
    topic: wind-loads
    report: yes
    per: [direction, dome_point]
    inputs: [q: directional_pressure(z=dome_top), G, Cp: dome_Cp, dome_top]
    applies: known(dome_top) or any(known(Cp), over=dome_point)
    otherwise: there is no dome
    formula: q * G * Cp
    assume: "NOT CONSERVATIVE: the dome's pressures are listed, and are not added to the story forces"
    verification: {status: published example, source: North Shore report}
    examples:
      - given: {exposure: C, Kzt: 1, wind_speed: 90 mph, Iw: 1, dome_top: 108.33 ft, G: 0.929}
        code: 7-02 to 7-16
        tables: [[{dome_point: A, Cp: -1.173}, {dome_point: B, Cp: -1.1}, {dome_point: C, Cp: -0.5}]]
        expect: [-24.73 psf, -23.19 psf, -10.54 psf]
        tolerance: 0.05%
        source: North Shore report
      - {given: {dome_top: 100 ft}, expect: incomplete}
      - {expect: not_applicable}
      - {tables: [[{dome_point: A, Cp: -1}, {dome_point: B}]], expect: incomplete}

  - id: asce7.parapet_top
    title: Height of the top of the parapet
    clause: {7-02 to 7-05: 6.5.12.2.4, 7-10: 27.4.5, 7-16 to 7-22: 27.3.4}
    defines: {name: parapet_top, symbol: zp, unit: ft}
    per: [story]
    inputs: [zx: level_height, hp: parapet_height]
    formula: zx + hp
    verification: mechanics
    examples:
      - {given: {hx: 56 ft, hp: 2 ft}, expect: 58 ft}

  - id: asce7.parapet_pressure
    title: Pressure on the windward and leeward parapets together
    clause: {7-02: 6.5.12.2.4}
    defines: {name: parapet_pressure, symbol: pp, unit: psf}
    per: [story, direction]
    inputs: [qp: directional_pressure(z=parapet_top)]
    formula: qp * (1.8 + 1.1)
    verification: {status: one source, source: Struware code notes}
    examples:
      - {given: {qz: 20 psf}, expect: 58 psf}

  - id: asce7.parapet_pressure
    title: Pressure on the windward and leeward parapets together
    clause: {7-05: 6.5.12.2.4, 7-10: 27.4.5, 7-16 to 7-22: 27.3.4}
    defines: parapet_pressure
    per: [story, direction]
    inputs: [qp: directional_pressure(z=parapet_top)]
    formula: qp * (1.5 + 1.0)
    verification: {status: two sources, source: Struware code notes and an open-source implementation of 7-22}
    examples:
      - {given: {qz: 20 psf, Kd: 1}, expect: 50 psf}
