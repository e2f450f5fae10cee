format: 1

keys:
  - {name: story_half, title: The half of a story whose wind goes to the nearer level, labels: [lower, upper]}
  - {name: wind_band, title: A band of height over which the wind pressure is held constant}
  - {name: gust_dimension, title: "The height, width or depth of the building", labels: [h, B, L]}
  - {name: roof_zone, title: A part of the roof, labels: [0 to h/2, h/2 to h, h to 2h, beyond 2h, windward slope, leeward slope]}
  - {name: dome_point, title: "A dome's windward edge, crown or leeward edge", labels: [A, B, C]}

inputs:
  # The site
  - {name: wind_speed, title: basic wind speed, symbol: V, unit: mph, at_least: 10 mph, at_most: 500 mph, usual: [70 mph, 220 mph]}
  - {name: exposure, title: exposure category, options: [B, C, D], per: [direction]}
  - {name: ground_elevation, title: height of the ground above sea level, unit: ft, usual: [-300 ft, 12000 ft]}

  - name: hurricane_prone
    title: whether the site is in a hurricane-prone region
    type: truth
    default: {value: no, reason: the lower importance factor of hurricane-prone regions is not taken}

  - name: topography
    title: the landform under the building
    options: [flat, ridge, escarpment, hill]
    spellings: {none: flat}
    per: [direction]

  - {name: hill_height, title: height of the crest above the upwind ground, unit: ft, per: [direction], above: 0, usual: [10 ft, 5000 ft]}
  - {name: hill_half_length, title: distance upwind from the crest to half the hill's height, unit: ft, per: [direction], above: 0, usual: [20 ft, 20000 ft]}
  - {name: crest_distance, title: "distance from the crest to the building, positive downwind", unit: ft, per: [direction], usual: [-20000 ft, 20000 ft]}

  # Factors that a rule finds unless they are given
  - {name: Kzt, title: topographic factor, per: [story, direction], at_least: 1, at_most: 10, usual: [1, 3], ask: yes}
  - {name: Kd, title: wind directionality factor, at_most: 1, at_least: 0.3, usual: [0.85, 1]}
  - {name: Ke, title: ground elevation factor, at_least: 0.3, at_most: 5, usual: [0.65, 1.02]}
  - {name: G, title: gust-effect factor, per: [direction], at_least: 0.3, at_most: 5, usual: [0.75, 1.5], ask: yes}

  # The building
  - {name: z, title: height above the ground, unit: ft, per: [story], at_least: 0, usual: [0 ft, 3000 ft]}

  - name: basement_depth
    title: height of the ground above the base of the stories
    unit: ft
    at_least: 0
    usual: [0 ft, 100 ft]
    default: {value: 0 ft, reason: every story is taken to be above the ground and exposed to wind}

  - name: parapet_height
    title: height of the parapet above its level
    unit: ft
    at_least: 0
    usual: [0 ft, 15 ft]
    default: {value: 0 ft, reason: "NOT CONSERVATIVE: no parapet is stated, so the wind loads include none"}

  - {name: parapet_levels, title: "the levels that carry the parapet, if not the top one alone", type: text}
  - {name: ridge_direction, title: the axis along which the ridge of a gable roof runs, options: [X, Y]}
  - {name: enclosure, title: enclosure class, options: [enclosed, partially enclosed, partially open, open]}
  - {name: roof_edge_area, title: area of the roof within h/2 of its windward edge, unit: ft^2, per: [direction], above: 0, usual: [10 ft^2, 200000 ft^2]}
  - {name: dome_Cp, title: "pressure coefficient of a dome, read from the standard's graph", per: [dome_point], usual: [-2, 1]}
  - {name: dome_top, title: height of the dome's crown above the ground, unit: ft, above: 0, usual: [10 ft, 1500 ft]}

  # Its dynamics
  - name: damping
    title: damping ratio, as 0.01 for one percent of critical
    symbol: beta
    per: [direction]
    above: 0
    at_most: 1
    usual: [0.005, 0.05]

  - name: frequency_system
    title: the system that sets the approximate natural frequency
    options: [steel moment frame, concrete moment frame, shear walls, other]
    per: [direction]

  - {name: base_area, title: plan area of the building at its base, unit: ft^2, above: 0, usual: [100 ft^2, 1000000 ft^2]}

  # Choices among methods that the standard allows
  - name: Kz_method
    title: how Kz is found
    options: [formula, table]
    default: {value: formula, reason: the standard allows its formula or its table}

  - name: wind_profile
    title: the height at which the pressure on each half story is taken
    options: [middle, level, story top, stepped]
    default: {value: middle, reason: the pressure on each half story is taken at its middle}

  - name: wind_torsion_cases
    title: whether the torsional wind cases 2 and 4 are applied
    type: truth
    default: {value: yes, reason: no exemption from the torsional wind cases is taken}
