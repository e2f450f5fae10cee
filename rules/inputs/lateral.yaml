format: 1

keys:
  - name: irregularity
    title: A type of structural irregularity
    labels:
      - torsional
      - extreme torsional
      - one-sided strength
      - reentrant corner
      - diaphragm discontinuity
      - out-of-plane offset
      - nonparallel system
      - soft story
      - extreme soft story
      - weight
      - geometric
      - in-plane offset
      - weak story
      - extreme weak story

inputs:
  - name: declared_irregularity
    title: whether the engineer finds this irregularity in the building
    type: truth
    per: [irregularity]

  - name: edge_frame
    title: whether a frame stands at one of the two edges of the floor
    type: truth
    per: [frame, direction]
    default: {value: no, reason: a frame is not taken to stand at an edge of the floor unless that is stated}

  - name: edge_over_average_drift
    title: drift of a rigid floor's worse edge over the mean of its two edges, with accidental torsion
    per: [story, direction]
    at_least: 1
    usual: [1, 3]

  - name: edge_over_average_displacement
    title: displacement of a rigid floor's worse edge over the mean of its two edges, with accidental torsion
    per: [story, direction]
    at_least: 1
    usual: [1, 3]

  - name: story_strength
    title: lateral strength of all seismic elements that share the story's shear
    unit: kip
    per: [story, direction]
    above: 0
    usual: [5 kip, 100000 kip]

  - name: system_width
    title: horizontal dimension of the seismic system in the story
    unit: ft
    per: [story, direction]
    above: 0
    usual: [4 ft, 2000 ft]

  - name: redundancy_condition
    title: the condition for rho = 1.0 that the engineer has shown to hold
    options: [none, element removal, perimeter bays]
    per: [direction]
    default: {value: none, reason: neither condition for rho = 1.0 is taken to hold unless that is stated}

  - name: element_shear_share
    title: largest share of the story's shear that one element takes, as ASCE 7-02 counts it
    symbol: r_max
    per: [story, direction]
    above: 0
    at_most: 1
    usual: [0.02, 1]

  - name: diaphragm_area
    title: floor area of the diaphragm above the story
    unit: ft^2
    per: [story]
    above: 0
    usual: [200 ft^2, 500000 ft^2]

  - name: story_gravity_load
    title: unfactored dead and live load at the level
    unit: kip
    per: [story]
    at_least: 0
    usual: [1 kip, 50000 kip]

  - name: beta
    title: the story's shear demand over its shear capacity
    per: [story, direction]
    above: 0
    at_most: 1
    usual: [0.3, 1]
    default: {value: 1, reason: the standard allows this conservative ratio of story shear to story strength}
