format: 1

keys:
  - {name: component, title: An item of the weight take-off}
  - {name: ordinate, title: A point of the multi-period design spectrum}

inputs:
  # The site
  - name: supplements
    title: how many of the edition's supplements apply
    options: ["0", "1", "2", "3", "4", all]
    spellings: {none: "0"}
    default: {value: all, reason: every supplement to ASCE 7 is applied unless a number is stated}

  - name: site_class
    title: site class
    options: [A, B, BC, C, CD, D, DE, E, F, B-estimated, D-default]
    spellings: {default: D-default, unknown: D-default, D (default): D-default, B (estimated): B-estimated}

  - {name: site_specific, title: whether the accelerations come from a site-specific study, type: truth}
  - {name: Ss, title: mapped short-period acceleration, unit: g, at_least: 0, at_most: 10, usual: [0.01, 4]}
  - {name: S1, title: mapped one-second acceleration, unit: g, at_least: 0, at_most: 10, usual: [0.005, 2]}
  - {name: Fa, title: short-period site coefficient, at_least: 0.3, at_most: 10, usual: [0.8, 2.5], ask: yes}
  - {name: Fv, title: long-period site coefficient, at_least: 0.3, at_most: 10, usual: [0.8, 4.2], ask: yes}

  - name: SMS
    title: short-period acceleration for the site class
    unit: g
    at_least: 0
    at_most: 10
    usual: [0.01, 4.5]
    supply: &hazard_tool Look it up in the ASCE Hazard Tool, and give it with --set or in the project file.

  - name: SM1
    title: one-second acceleration for the site class
    unit: g
    at_least: 0
    at_most: 10
    usual: [0.005, 4.5]
    supply: *hazard_tool

  - {name: SDS, title: design short-period acceleration, unit: g, at_least: 0, at_most: 10, usual: [0.01, 3], ask: yes}
  - {name: SD1, title: design one-second acceleration, unit: g, at_least: 0, at_most: 10, usual: [0.005, 3], ask: yes}
  - {name: TL, title: long-period transition period, unit: s, at_least: 1 s, at_most: 30 s, usual: [4, 16]}
  - {name: SDC, title: seismic design category, options: [A, B, C, D, E, F], ask: yes}
  - {name: spectrum_period, title: period of a point of the design spectrum, unit: s, per: [ordinate], at_least: 0, usual: [0 s, 20 s]}

  - name: spectrum_acceleration
    title: design acceleration at a point of the spectrum
    unit: g
    per: [ordinate]
    above: 0
    at_most: 10
    usual: [0.001, 4]

  # The system
  - {name: R, title: response modification coefficient, per: [direction], at_least: 1, at_most: 15, usual: [1, 8], ask: yes}
  - {name: Omega0, title: overstrength factor, per: [direction], at_least: 1, at_most: 10, usual: [1, 3], ask: yes}
  - {name: Cd, title: deflection amplification factor, per: [direction], at_least: 1, at_most: 15, usual: [1, 8], ask: yes}
  - {name: rho, title: redundancy factor, per: [direction], at_least: 1, at_most: 3, usual: [1, 1.5], ask: yes}
  - {name: flexible_diaphragms, title: whether the diaphragms are flexible, type: truth}

  - name: moment_frames_only
    title: whether moment frames alone resist earthquake
    type: truth
    per: [direction]
    ask: yes

  - name: drift_class
    title: row of the allowable drift table
    per: [direction]
    options: [other, low-rise with flexible finishes, masonry cantilever walls, masonry walls, masonry wall frames]
    ask: yes

  - name: flexible_finishes
    title: whether partitions, ceilings and cladding are detailed for the seismic drift
    type: truth
    default: {value: no, reason: the larger drift limits of low buildings need your statement on the finishes}

  - name: moment_frame_share
    title: least share of the design forces that a dual system's moment frames can resist alone
    per: [direction]
    at_least: 0
    at_most: 10
    usual: [0.1, 1]

  # What the exceptions to the height limits rest on. Each counts only once it is given.
  - {name: roof_dead_load, title: dead load of the roof, unit: psf, at_least: 0, usual: [3 psf, 200 psf]}
  - {name: floor_dead_load, title: dead load of the heaviest floor, unit: psf, at_least: 0, usual: [5 psf, 300 psf]}
  - {name: wall_dead_load, title: dead load of the exterior walls, unit: psf, at_least: 0, usual: [1 psf, 200 psf]}

  - name: equipment_enclosure
    title: whether the building only encloses equipment, whose weight is in roof_dead_load
    type: truth

  - name: balanced_bracing
    title: whether no plane of braces or walls takes over 60% of the force, and torsion is not extreme
    type: truth
    per: [direction]

  # The forces
  - name: T_computed
    title: fundamental period from an analysis
    unit: s
    per: [direction]
    above: 0
    at_most: 60 s
    usual: [0.05 s, 10 s]
    ask: yes

  - name: cap_short_period
    title: whether to use the cap on the short-period acceleration that is open to low, regular buildings
    type: truth

  - name: drift_only_cases
    title: the seismic cases that serve for drift alone, with commas between
    type: text

  # The weight
  - name: seismic_base
    title: height of the seismic base above the base of the stories, where stiff basements lie between
    unit: ft
    at_least: 0
    usual: [0 ft, 100 ft]

  - name: story_weight
    title: seismic weight at the level
    unit: kip
    per: [story]
    at_least: 0
    usual: [0 kip, 50000 kip]
    supply: >-
      Export the table Mass Summary by Story, or give the project's stories a `story_weight` column, or list a
      take-off with a `component_weight` column.

  - {name: component_weight, title: weight of the item, unit: kip, per: [story, component], at_least: 0, usual: [0 kip, 50000 kip]}
  - {name: component_area, title: area that the item covers, unit: ft^2, per: [story, component], at_least: 0, usual: [0 ft^2, 500000 ft^2]}
  - {name: component_load, title: weight of the item over its area, unit: psf, per: [story, component], at_least: 0, usual: [0 psf, 1000 psf]}
  - {name: component_x, title: X coordinate of the item's centroid, unit: ft, per: [story, component], usual: [-3000 ft, 3000 ft]}
  - {name: component_y, title: Y coordinate of the item's centroid, unit: ft, per: [story, component], usual: [-3000 ft, 3000 ft]}

  - name: component_kind
    title: what the item is
    per: [story, component]
    options: [dead, partitions, storage, snow]
    spellings: {equipment: dead, roof garden: dead}
    default: {value: dead, reason: an item of the take-off counts in full unless its kind is stated}
