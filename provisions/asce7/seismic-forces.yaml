format: 1

rules:
  - id: asce7.distribution_exponent
    title: Exponent of the vertical distribution
    clause: {7-02: 9.5.5.4, 7-05 to 7-22: 12.8.3}
    defines: {name: k, above: 0, at_most: 4, usual: [1, 2]}
    per: [direction]
    inputs: [T]
    formula: interpolate(T, (0.5 s, 1), (2.5 s, 2))
    verification: &reports {status: published example, source: Farquhar Park and Washingtonian Center reports}
    examples:
      - {given: {T: 1.233 s}, expect: 1.3665}
      - {given: {T: 0.41 s}, expect: 1.000}
      - {given: {T: 3 s}, expect: 2.000}

  - id: asce7.distribution_factor
    title: Share of the base shear at the level
    clause: {7-02: Eq. 9.5.5.4-2, 7-05 to 7-16: Eq. 12.8-12, 7-22: Eq. 12.8-13}
    defines: {name: Cvx, at_least: 0, at_most: 1}
    per: [story, direction]
    inputs: [wx, hx: seismic_height in ft, k, Cs, only_minimum_forces]
    cases:
      - when: not known(Cs) and only_minimum_forces
        label: category A, by weight alone
        clause: {7-02: 9.5.3, 7-05: 11.7.2, 7-10: 1.4.3, 7-16 to 7-22: 1.4.2}
        formula: wx / sum(wx, over=story)
      - formula: wx * hx^k / sum(wx * hx^k, over=story)
    verification: *reports
    examples:
      - given: {k: 2}
        tables: &two [[{story: L1, elevation: 10 ft, story_weight: 300 kip}, {story: L2, elevation: 20 ft, story_weight: 100 kip}]]
        expect: [0.42857, 0.57143]
      - {given: {k: 1, seismic_base: 5 ft}, tables: *two, expect: [0.5000, 0.5000]}
      - {given: {SDC: A}, tables: *two, expect: [0.7500, 0.2500]}

  - id: asce7.seismic_force
    title: Seismic force at the level
    clause: {7-02: Eq. 9.5.5.4-1, 7-05 to 7-16: Eq. 12.8-11, 7-22: Eq. 12.8-12}
    defines: {name: seismic_force, symbol: Fx, unit: kip, at_least: 0}
    topic: seismic-loads
    report: yes
    per: [story, direction]
    inputs: [Cvx, V: base_shear]
    formula: Cvx * V
    verification: *reports
    examples:
      - given: {V: 9.58 kip, k: 1}
        tables: [[{story: L1, elevation: 8 ft, story_weight: 41.4 kip}, {story: L2, elevation: 17 ft, story_weight: 20.9 kip}]]
        expect: [4.62 kip, 4.96 kip]
        source: ENERCALC

  - id: asce7.seismic_story_shear
    title: Seismic story shear
    clause: {7-02: 9.5.5.5, 7-05 to 7-16: Eq. 12.8-13, 7-22: Eq. 12.8-14}
    defines: {name: seismic_story_shear, symbol: Vx, unit: kip, at_least: 0}
    topic: seismic-loads
    report: yes
    per: [story, direction]
    inputs: [Fx: seismic_force]
    formula: sum_above(Fx)
    verification: *reports
    examples:
      - tables: &forces [[{story: L1, elevation: 8 ft, seismic_force: 4.62 kip}, {story: L2, elevation: 17 ft, seismic_force: 4.96 kip}]]
        expect: [9.58 kip, 4.96 kip]

  - id: asce7.seismic_overturning_moment
    title: Seismic overturning moment at the bottom of the story
    clause: &overturning {7-02: 9.5.5.6, 7-05 to 7-22: 12.8.5}
    defines: {name: seismic_overturning_moment, symbol: Mx, unit: kip-ft}
    topic: seismic-loads
    report: yes
    per: [story, direction]
    inputs: [Fx: seismic_force, Vx: seismic_story_shear, hx: seismic_height]
    formula: sum_above(Fx * hx) - Vx * below(hx, 0 ft)
    verification: *reports
    examples:
      - {tables: *forces, expect: [121.28 kip-ft, 44.64 kip-ft]}

  - id: asce7.seismic_base_moment
    title: Seismic overturning moment at the base
    clause: *overturning
    defines: {name: seismic_base_moment, symbol: M, unit: kip-ft}
    topic: seismic-loads
    report: yes
    per: [direction]
    inputs: [Fx: seismic_force, hx: seismic_height]
    formula: sum(Fx * hx, over=story)
    note: Without the reduction that is permitted at the soil.
    verification: *reports
    examples:
      - {tables: *forces, expect: 121.3 kip-ft, source: ENERCALC}

  - id: asce7.diaphragm_weight
    title: Weight that the diaphragm carries
    clause: &diaphragms {7-02: 9.5.2.6.4.4, 7-05 to 7-22: 12.10.1.1}
    defines: {name: wpx, unit: kip, at_least: 0}
    per: [story, direction]
    inputs: [wx]
    formula: wx
    note: The whole weight of the level. Give wpx to leave out the walls that are parallel to the force.
    verification: mechanics
    examples:
      - {given: {wx: 400 kip}, expect: 400 kip}

  - id: asce7.unbounded_diaphragm_force
    title: Diaphragm force before its bounds
    clause: {7-02: 9.5.2.6.4.4, 7-05 to 7-22: Eq. 12.10-1}
    defines: {name: Fpx_unbounded, unit: kip}
    per: [story, direction]
    inputs: [Vx: seismic_story_shear, wx, wpx]
    cases:
      - {when: wpx == 0 kip, label: a level with no weight, formula: 0 kip}
      - formula: Vx / sum_above(wx) * wpx
    verification: &diaphragm_sources
      status: published example
      source: Taly, Design of Reinforced Masonry Structures, example 7.10; ENERCALC
      unconfirmed: [7-02]
    examples:
      - tables: [[{story: L1, wx: 41.4 kip, Vx: 9.58 kip}, {story: L2, wx: 20.9 kip, Vx: 4.96 kip}, {story: Top, wx: 0 kip, Vx: 0 kip}]]
        expect: [6.37 kip, 4.96 kip, 0 kip]
        source: ENERCALC

  - id: asce7.diaphragm_force
    title: Diaphragm force
    clause: *diaphragms
    defines: {name: Fpx, unit: kip}
    per: [story, direction]
    inputs: [F: Fpx_unbounded, SDS, Ie, wpx, SDC, edition: asce7_edition]
    cases:
      - when: edition == "7-02" and SDC in ["A", "B", "C"]
        label: categories B and C
        clause: {7-02: 9.5.2.6.2.7}
        formula: 0.2 * SDS * Ie * wpx
      - formula: clamp(F, 0.2 * SDS * Ie * wpx, 0.4 * SDS * Ie * wpx)
    note: Under 7-02 the force for categories B and C is taken with Ie, which is the safer reading.
    verification: *diaphragm_sources
    examples:
      - {given: {F: 71.6 kip, SDS: 0.6, Ie: 1, wpx: 650 kip, SDC: D}, expect: 78.0 kip, source: "Taly, example 7.10"}
      - {given: {F: 80.1 kip, SDS: 0.6, Ie: 1, wpx: 400 kip, SDC: D}, expect: 80.1 kip, source: "Taly, example 7.10"}
      - {given: {F: 130 kip, SDS: 0.6, Ie: 1.25, wpx: 400 kip, SDC: D}, expect: 120.0 kip}
      - {given: {F: 10 kip, SDS: 0.6, Ie: 1.25, wpx: 400 kip, SDC: D}, expect: 60.0 kip}
      - {given: {F: 45 kip, SDS: 0.3, Ie: 1.25, wpx: 400 kip, SDC: C}, code: 7-02, expect: 30.0 kip}
      - {given: {F: 45 kip, SDS: 0.3, Ie: 1.25, wpx: 400 kip}, code: 7-05 to 7-22, expect: 45.0 kip}
      - {given: {F: 45 kip, SDS: 0.3, Ie: 1.25, wpx: 400 kip, SDC: A}, code: 7-02, expect: 30.0 kip}
      - {given: {F: 45 kip, SDS: 0.3, Ie: 1.25, wpx: 400 kip, SDC: B}, code: 7-02, expect: 30.0 kip}

  - id: asce7.diaphragm_design_force
    title: Design force on the diaphragm
    clause: *diaphragms
    defines: {name: diaphragm_design_force, unit: kip}
    topic: seismic-loads
    report: yes
    per: [story, direction]
    inputs: [Fpx, Fx: seismic_force, SDC]
    cases:
      - {when: known(SDC) and SDC == "A", not_applicable: category A has no diaphragm force of its own}
      - formula: max(Fpx, Fx)
    note: The upper bound on Fpx does not limit the force of the analysis. Transfer forces are not included.
    verification: {status: one source, source: menegroth, unconfirmed: [7-02]}
    examples:
      - {given: {Fpx: 120 kip, Fx: 130 kip}, expect: 130 kip}
      - {given: {Fpx: 78 kip, Fx: 26 kip, SDC: D}, expect: 78 kip}
      - {given: {Fpx: 78 kip, Fx: 26 kip, SDC: A}, expect: not_applicable}
