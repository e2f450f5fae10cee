format: 1

rules:
  - id: asce7.live_load_element_factor
    title: Live load element factor
    clause: {7-02 to 7-10: Table 4-2, 7-16 to 7-22: Table 4.7-1}
    defines: {name: KLL, above: 0, at_most: 20, usual: [1, 4], ask: yes}
    per: [story, member]
    inputs: [member_position]
    table:
      by: [member_position]
      rows:
        - [[interior column, exterior column], 4]
        - [edge column with cantilever, 3]
        - [[corner column with cantilever, interior beam, edge beam], 2]
        - [any, 1]
    verification: {status: one source, source: a textbook}
    examples:
      - {given: {member_position: interior column}, expect: 4, source: Sloan-Kettering report}
      - {given: {member_position: edge column with cantilever}, expect: 3}
      - {given: {member_position: edge beam}, expect: 2}
      - {given: {member_position: cantilever beam}, expect: 1}

  - id: asce7.influence_area
    title: Influence area
    clause: {7-02 to 7-05: 4.8.1, 7-10 to 7-22: 4.7.2}
    defines: {name: influence_area, symbol: AI, unit: ft^2, above: 0}
    per: [story, member]
    inputs: [KLL, AT, span: one_way_span]
    cases:
      - when: known(span)
        label: one-way slab
        clause: {7-02 to 7-05: 4.8.5, 7-10 to 7-22: 4.7.6}
        formula: KLL * min(AT, 1.5 * span^2)
      - formula: KLL * AT
    note: The limit for one-way slabs is unconfirmed. It can only raise the load.
    verification: &quimby {status: published example, source: "Quimby, A Beginner's Guide to ASCE 7-10, example 5.1"}
    examples:
      - {given: {KLL: 4, AT: 1840 ft^2}, expect: 7360 ft^2}
      - {given: {KLL: 2, AT: 900 ft^2, span: 20 ft}, expect: 1200 ft^2}

  - id: asce7.live_load_reduction
    title: Share of the floor live load that remains
    clause: {7-02 to 7-05: Eq. 4-1, 7-10 to 7-22: Eq. 4.7-1}
    defines: {name: live_load_reduction, symbol: f, above: 0, at_most: 1}
    per: [story, member]
    inputs: [Lo, AI: influence_area in ft^2, N: floors_supported, use: floor_use, edition: asce7_edition]
    cases:
      - when: use == "assembly" and (Lo <= 100 psf or not edition in ["7-02", "7-05"])
        label: assembly
        clause: {7-02 to 7-05: 4.8.4, 7-10 to 7-22: 4.7.5}
        formula: 1
      - when: Lo > 100 psf or use == "garage"
        label: heavy load or passenger garage
        clause: {7-02 to 7-05: 4.8.2 and 4.8.3, 7-10 to 7-22: 4.7.3 and 4.7.4}
        formula: clamp(0.25 + 15 / sqrt(AI), 0.8, 1) if N >= 2 else 1
      - when: 0.25 + 15 / sqrt(AI) >= 0.5 or N < 2
        formula: clamp(0.25 + 15 / sqrt(AI), 0.5, 1)
      - {label: two floors or more, formula: "max(0.25 + 15 / sqrt(AI), 0.4)"}
    note: The formula gives 1 at an influence area of 400 square feet, below which nothing is taken off.
    verification: *quimby
    examples:
      - {given: {Lo: 50 psf, influence_area: 4680 ft^2, N: 3}, expect: 0.469, source: "Quimby, example 5.1"}
      - {given: {Lo: 100 psf, influence_area: 7360 ft^2, N: 2}, expect: 0.42484}
      - {given: {Lo: 50 psf, influence_area: 20000 ft^2, N: 2}, expect: 0.4000}
      - {given: {Lo: 50 psf, influence_area: 3700 ft^2}, expect: 0.5000}
      - {given: {Lo: 50 psf, influence_area: 3700 ft^2, N: 2}, expect: 0.4966}
      - {given: {Lo: 50 psf, influence_area: 399 ft^2, N: 2}, expect: 1}
      - {given: {Lo: 101 psf, influence_area: 4000 ft^2}, expect: 1}
      - {given: {Lo: 101 psf, influence_area: 4000 ft^2, N: 2}, expect: 0.8000}
      - {given: {Lo: 40 psf, use: garage, influence_area: 625 ft^2, N: 2}, expect: 0.8500}
      - {given: {Lo: 40 psf, use: garage, influence_area: 300 ft^2, N: 2}, expect: 1}
      - {given: {Lo: 100 psf, use: assembly, influence_area: 4000 ft^2, N: 2}, expect: 1}
      - {given: {Lo: 101 psf, use: assembly, influence_area: 4000 ft^2, N: 2}, code: 7-02 to 7-05, expect: 0.8000}
      - {given: {Lo: 101 psf, use: assembly, influence_area: 4000 ft^2, N: 2}, code: 7-10 to 7-22, expect: 1}
      - {given: {Lo: 50 psf, influence_area: 3328.4 ft^2, N: 2}, expect: 0.5100}

  - id: asce7.reduced_live_load
    title: Reduced floor live load
    clause: {7-02 to 7-05: "4.8", 7-10 to 7-22: "4.7"}
    defines: {name: reduced_live_load, symbol: L, unit: psf, at_least: 0, usual: [5 psf, 300 psf]}
    topic: gravity-loads
    report: yes
    per: [story, member]
    inputs: [Lo, f: live_load_reduction, has_live_load, has_snow, has_beam_deflections]
    applies: has_live_load or not (has_snow or has_beam_deflections)
    otherwise: no floor live load is given
    formula: f * Lo
    verification: *quimby
    examples:
      - {given: {Lo: 80 psf, KLL: 4, AT: 570 ft^2}, expect: 45.131 psf, source: ENERCALC}
      - {given: {pg: 30 psf}, expect: not_applicable}
      - {given: {Lo: 80 psf, KLL: 4, AT: 225 ft^2, pg: 30 psf}, expect: 60 psf}

  - id: asce7.reduced_roof_live_load
    title: Reduced live load on an ordinary roof
    clause: {7-02 to 7-05: 4.9.1, 7-10 to 7-22: 4.8.2}
    defines: {name: reduced_roof_live_load, symbol: Lr, unit: psf, at_least: 0}
    per: [story, member]
    inputs: [AT: AT in ft^2, roof_slope]
    cases:
      - when: known(roof_slope)
        formula: >-
          max(20 psf * clamp(1.2 - 0.001 * AT, 0.6, 1) * clamp(1.2 - 0.05 * 12 * tan(roof_slope), 0.6, 1), 12 psf)
      - label: flat roof
        formula: 20 psf * clamp(1.2 - 0.001 * AT, 0.6, 1)
    verification: {status: two sources, source: ENERCALC and three open-source implementations}
    examples:
      - {given: {AT: 570 ft^2, roof_slope: 22.62 deg}, expect: 12.00 psf, source: ENERCALC}
      - {given: {AT: 300 ft^2, roof_slope: 26.565 deg}, expect: 16.200 psf}
      - {given: {AT: 100 ft^2, roof_slope: 10 deg}, expect: 20.00 psf}
      - {given: {AT: 100 ft^2, roof_slope: 60 deg}, expect: 12.00 psf}
      - {given: {AT: 900 ft^2, roof_slope: 0 deg}, expect: 12.00 psf}
      - {given: {AT: 315 ft^2}, expect: 17.70 psf}
      - {given: {AT: 100 ft^2}, expect: 20.00 psf}
      - {given: {AT: 900 ft^2}, expect: 12.00 psf}

  - id: asce7.has_live_load
    title: Whether a floor live load is given
    clause: {7-02 to 7-22: Chapter 4}
    defines: {name: has_live_load, type: truth, supply: "Give the floor live load Lo, with KLL and AT."}
    results_for: [gravity-loads]
    inputs: [Lo]
    formula: any(known(Lo), over=[story, member])
    verification: mechanics
    examples:
      - {given: {Lo: 50 psf}, expect: yes}
      - {expect: no}
      - {tables: [[{member: A, Lo: 50 psf}, {member: B}]], expect: yes}
