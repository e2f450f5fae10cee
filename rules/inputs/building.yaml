format: 1

keys:
  - {name: lateral_load, title: Wind or earthquake, labels: [wind, seismic]}
  - {name: lateral_case, title: "One way of applying a lateral load: its directions, signs and offsets"}
  - {name: column_line, title: A column of a moment frame, labels: [exterior, interior]}

inputs:
  - name: risk_category
    title: risk or occupancy category
    options: [I, II, III, IV]
    spellings: {1: I, 2: II, 3: III, 4: IV}

  - name: elevation
    title: height of the level above the base
    unit: ft
    per: [story]
    above: 0
    at_most: 5000 ft
    usual: [6 ft, 3000 ft]
    supply: Export the table Story Definitions, or list the stories with an `elevation` column in the project file.

  - name: story_height
    title: height of the story below the level
    unit: ft
    per: [story]
    above: 0
    at_most: 1000 ft
    usual: [6 ft, 80 ft]
    supply: Export the table Story Definitions, or list the stories with an `elevation` column in the project file.

  - {name: plan_length_x, title: the story's plan dimension along X, unit: ft, per: [story], above: 0, at_most: 20000 ft, usual: [10 ft, 1500 ft]}
  - {name: plan_length_y, title: the story's plan dimension along Y, unit: ft, per: [story], above: 0, at_most: 20000 ft, usual: [10 ft, 1500 ft]}

  - name: plan_corner_x
    title: least X coordinate of the story's plan
    unit: ft
    per: [story]
    usual: [-3000 ft, 3000 ft]
    default: &corner {value: 0 ft, reason: coordinates are taken to be measured from the corner of the plan}

  - {name: plan_corner_y, title: least Y coordinate of the story's plan, unit: ft, per: [story], usual: [-3000 ft, 3000 ft], default: *corner}

  - name: frame_levels
    title: the levels that a frame is connected to, with commas between
    type: text
    per: [frame]
    default: {value: "*", reason: a frame is taken to reach every level unless its levels are listed}

  - name: frame_loads
    title: the lateral loads that a frame resists
    options: [both, wind, seismic]
    per: [frame]
    default: {value: both, reason: a frame is taken to resist wind and earthquake unless it is stated not to}

  - {name: typical_frame, title: another frame whose displacements stand for this one's, type: text, per: [frame]}

  # Frames and walls in plan
  - {name: frame_direction, title: the axis along which a frame runs, options: [X, Y], per: [frame]}
  - {name: frame_angle, title: "angle of a skew frame, counter-clockwise from X", unit: deg, per: [frame], usual: [-180 deg, 180 deg]}
  - {name: frame_x, title: X coordinate of a point on the frame's line, unit: ft, per: [frame], usual: [-3000 ft, 3000 ft]}
  - {name: frame_y, title: Y coordinate of a point on the frame's line, unit: ft, per: [frame], usual: [-3000 ft, 3000 ft]}

  - name: frame_count
    title: number of identical frames on the line
    per: [frame]
    at_least: 1
    usual: [1, 30]
    default: {value: 1, reason: each frame that is listed is one frame}

  # Their stiffness, in any one of five ways
  - {name: relative_stiffness, title: a frame's stiffness against that of the others, per: [frame, story], above: 0, usual: [0.000001, 1000000]}
  - {name: unit_displacement, title: displacement of a frame under unit_load, unit: in, per: [frame, story], above: 0, usual: [0.00001 in, 50 in]}

  - name: unit_load
    title: the test load that gives unit_displacement
    unit: kip
    per: [frame, story]
    above: 0
    usual: [0.2 kip, 1000 kip]
    default: {value: 1 kip, reason: the unit load is taken as one kip}

  - {name: brace_area, title: area of one brace, unit: in^2, per: [frame, story], above: 0, usual: [0.2 in^2, 250 in^2]}
  - {name: brace_run, title: horizontal projection of one brace, unit: ft, per: [frame, story], above: 0, usual: [3 ft, 60 ft]}
  - {name: brace_count, title: number of braces that act in the frame's story, per: [frame, story], at_least: 1, usual: [1, 40]}

  - name: brace_modulus
    title: modulus of elasticity of the braces
    unit: ksi
    per: [frame, story]
    above: 0
    usual: [1000 ksi, 31000 ksi]
    default: {value: 29000 ksi, reason: the braces are taken to be of steel}

  - {name: wall_length, title: length of a wall in plan, unit: ft, per: [frame, story], above: 0, usual: [2 ft, 400 ft]}
  - {name: wall_thickness, title: thickness of a wall, unit: in, per: [frame, story], above: 0, usual: [4 in, 60 in]}
  - {name: wall_height, title: height of a wall from its fixed base, unit: ft, per: [frame, story], above: 0, usual: [6 ft, 1500 ft]}
  - {name: wall_modulus, title: modulus of elasticity of a wall, unit: ksi, per: [frame, story], above: 0, usual: [500 ksi, 8000 ksi]}
  - {name: wall_top, title: whether the top of a wall is free to rotate, options: [free, fixed], per: [frame, story]}

  # For the portal method and a frame's end forces
  - {name: portal_bays, title: number of bays of a moment frame, per: [frame], at_least: 1, usual: [1, 20]}
  - {name: frame_length, title: distance between a frame's end columns, unit: ft, per: [frame], above: 0, usual: [5 ft, 600 ft]}
  - {name: column_base, title: how a moment frame's columns are held at the base, options: [fixed, pinned], per: [frame]}

  - name: accidental_torsion_applied
    title: whether accidental torsion is in the frames' seismic forces
    type: truth
    default: {value: yes, reason: no exemption from accidental torsion is taken}
