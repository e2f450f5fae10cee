format: 1

rules:
  - id: asce7.component_seismic_weight
    title: Seismic weight of an item of the take-off
    clause: &weight {7-02: 9.5.3, 7-05 to 7-22: 12.7.2}
    defines: {name: component_seismic_weight, symbol: w, unit: kip, at_least: 0}
    per: [story, component]
    inputs: [kind: component_kind, P: component_weight, A: component_area, p: component_load, edition: asce7_edition]
    cases:
      - {when: kind == "dead", formula: P if known(P) else p * A}
      - {when: kind == "storage", label: live load in storage areas, formula: 0.25 * (P if known(P) else p * A)}
      - {when: kind == "partitions", label: partitions, formula: "max(P if known(P) else p * A, 10 psf * A)"}
      - {when: edition == "7-22", label: flat-roof snow, formula: 0.15 * p * A if p > 45 psf else 0 kip}
      - {label: flat-roof snow, formula: 0.2 * p * A if p > 30 psf else 0 kip}
    verification: {status: two sources, source: "an IISEE summary of 7-02, study notes on 7-05, NFBA and Steltic for 7-22"}
    examples:
      - {given: {P: 9.27 kip}, expect: 9.27 kip}
      - {given: {p: 83.3 psf, A: 19500 ft^2}, expect: 1624.35 kip}
      - {given: {kind: storage, p: 125 psf, A: 1000 ft^2}, expect: 31.25 kip}
      - {given: {kind: storage, P: 100 kip}, expect: 25.00 kip}
      - {given: {kind: partitions, p: 8 psf, A: 1000 ft^2}, expect: 10.00 kip}
      - {given: {kind: partitions, p: 15 psf, A: 1000 ft^2}, expect: 15.00 kip}
      - {given: {kind: partitions, P: 12 kip, A: 1000 ft^2}, expect: 12.00 kip}
      - {given: {kind: snow, p: 30 psf, A: 1000 ft^2}, expect: 0 kip}
      - {given: {kind: snow, p: 30.1 psf, A: 1000 ft^2}, code: 7-02 to 7-16, expect: 6.020 kip}
      - {given: {kind: snow, p: 45 psf, A: 1000 ft^2}, code: 7-22, expect: 0 kip}
      - {given: {kind: snow, p: 45.1 psf, A: 1000 ft^2}, code: 7-22, expect: 6.765 kip}

  - id: asce7.has_take_off
    title: Whether the level has a weight take-off
    clause: *weight
    defines: {name: has_take_off, type: truth}
    per: [story]
    inputs: [P: component_weight, A: component_area, p: component_load]
    formula: any(known(P) or known(A) or known(p), over=component)
    verification: mechanics
    examples:
      - {given: {P: 1 kip}, expect: yes}
      - {given: {A: 1 ft^2}, expect: yes}
      - {given: {p: 1 psf}, expect: yes}
      - {expect: no}
      - {tables: [[{component: A, P: 1 kip}, {component: B}]], expect: yes}

  - id: asce7.level_weight
    title: Seismic weight of the level
    clause: *weight
    defines: {name: wx, unit: kip, at_least: 0}
    per: [story]
    inputs: [story_weight, w: component_seismic_weight, has_take_off, hx: seismic_height]
    # Reading hx gives every level a row, so that one which the take-off leaves out is missed.
    applies: not usable(hx) or hx > 0 ft
    otherwise: the level is not above the seismic base
    cases:
      - {when: not known(has_take_off) or not has_take_off, label: as stated, formula: story_weight}
      - when: known(story_weight)
        label: the greater of the stated weight and the take-off
        formula: max(story_weight, sum(w, over=component))
      - {label: from the take-off, formula: "sum(w, over=component)"}
    verification: mechanics
    examples:
      - {given: {story_weight: 400 kip}, expect: 400 kip}
      - given: {story_weight: 400 kip, seismic_base: 10 ft}
        tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 20 ft}]]
        expect: [not_applicable, 400 kip]
      - tables:
          - - {story: L1, elevation: 10 ft}
            - {story: L2, elevation: 20 ft, story_weight: 50 kip}
            - {story: L3, elevation: 30 ft, story_weight: 40 kip}
            - {story: L4, elevation: 40 ft}
            - {story: L5, elevation: 50 ft}
          - - {story: L1, component: Slab, component_weight: 70 kip}
            - {story: L1, component: Walls, component_weight: 20 kip}
            - {story: L2, component: Slab, component_weight: 30 kip}
            - {story: L4, component: Slab, component_area: 100 ft^2}
        expect: [90 kip, 50 kip, 40 kip, incomplete, incomplete]
      - given: {story_weight: 80 kip}
        tables: [[{component: Slab, component_weight: 70 kip}, {component: Walls, component_weight: 20 kip}]]
        expect: 90 kip
      - {given: {story_weight: 400 kip, hx: 0.5 ft}, expect: 400 kip}

  - id: asce7.seismic_weight
    title: Effective seismic weight
    clause: *weight
    defines: {name: seismic_weight, symbol: W, unit: kip, above: 0, usual: [10 kip, 1000000 kip], ask: yes}
    topic: seismic-loads
    report: yes
    inputs: [wx]
    cases:
      - {when: "sum(wx, over=story) > 0 kip", formula: "sum(wx, over=story)"}
      - incomplete: no level has any weight; check the model's mass source, or give story_weight
    verification: {status: published example, source: Sloan-Kettering report}
    examples:
      - {tables: [[{story: L1, story_weight: 2106.4 kip}, {story: L2, story_weight: 1621.6 kip}]], expect: 3728.0 kip}
      - {tables: [[{story: L1, story_weight: 2106.4 kip}, {story: L2}]], expect: incomplete}
      - {tables: [[{story: L1, story_weight: 0 kip}]], expect: incomplete}
      - {tables: [[{story: L1, story_weight: 0.5 kip}]], expect: 0.5 kip}
      - {tables: [[{story: L1, story_weight: 10 kip}, {story: L2, story_weight: 0 kip}]], expect: 10 kip}

  - id: asce7.mass_center_x
    title: X coordinate of the level's centre of mass
    clause: *weight
    defines: {name: mass_center_x, symbol: x_m, unit: ft, usual: [-3000 ft, 3000 ft], ask: yes}
    per: [story]
    inputs: [w: component_seismic_weight, x: component_x]
    formula: sum(w * x, over=component) / sum(w, over=component)
    verification: &farquhar {status: published example, source: Farquhar Park report}
    examples:
      - tables: &hall
          - - {story: L1, component: Truss columns, component_weight: 9.270 kip, component_x: 5.8126 ft, component_y: 78 ft}
            - {story: L1, component: Wind columns, component_weight: 7.785 kip, component_x: 51.9010 ft, component_y: 78 ft}
            - {story: L1, component: Panels, component_weight: 484.223 kip, component_x: 31.5959 ft, component_y: 80.8546 ft}
        expect: 31.434 ft
        source: Farquhar Park report

  - id: asce7.mass_center_y
    title: Y coordinate of the level's centre of mass
    clause: *weight
    defines: {name: mass_center_y, symbol: y_m, unit: ft, usual: [-3000 ft, 3000 ft], ask: yes}
    per: [story]
    inputs: [w: component_seismic_weight, y: component_y]
    formula: sum(w * y, over=component) / sum(w, over=component)
    verification: *farquhar
    examples:
      - {tables: *hall, expect: 80.7575 ft, source: Farquhar Park report}

  - id: asce7.take_off_center_x
    title: Centre of mass from the take-off, along X
    clause: *weight
    defines: {name: take_off_center_x, unit: ft}
    topic: seismic-loads
    report: yes
    per: [story]
    inputs: [x_m: mass_center_x, x: component_x]
    applies: any(known(x), over=[story, component])
    otherwise: the take-off has no coordinates
    formula: x_m
    verification: mechanics
    examples:
      - {tables: *hall, expect: 31.434 ft}
      - {given: {component_weight: 1 kip}, expect: not_applicable}
      - {given: {component_weight: 1 kip}, tables: [[{component: A, x: 5 ft}, {component: B}]], expect: incomplete}

  - id: asce7.take_off_center_y
    title: Centre of mass from the take-off, along Y
    clause: *weight
    defines: {name: take_off_center_y, unit: ft}
    topic: seismic-loads
    report: yes
    per: [story]
    inputs: [y_m: mass_center_y, y: component_y]
    applies: any(known(y), over=[story, component])
    otherwise: the take-off has no coordinates
    formula: y_m
    verification: mechanics
    examples:
      - {tables: *hall, expect: 80.7575 ft}
      - {given: {component_weight: 1 kip}, expect: not_applicable}
      - {given: {component_weight: 1 kip}, tables: [[{component: A, y: 5 ft}, {component: B}]], expect: incomplete}
