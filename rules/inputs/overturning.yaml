format: 1

keys:
  - {name: tipping_edge, title: The edge of the supports about which a building could tip, labels: [low side, high side]}

inputs:
  - name: footing_weight
    title: unfactored weight of footing and soil that a support would lift, and that the model lacks
    unit: kip
    per: [support]
    at_least: 0
    usual: [0 kip, 2000 kip]

  - name: anchorage_strength
    title: available tensile strength of the piles or ground anchors at a support
    unit: kip
    per: [support]
    at_least: 0
    usual: [0 kip, 3000 kip]

  - name: foundation_reduction
    title: whether seismic overturning is reduced at the soil, as the standard permits
    type: truth
    default: {value: no, reason: seismic overturning is not reduced at the soil unless that is chosen}

  - name: soil_without_Ev
    title: whether the upward seismic effect is left out at the soil, as the standard permits
    type: truth
    default: {value: no, reason: the upward seismic effect is kept at the soil unless its omission is chosen}

  - name: resisting_weight
    title: unfactored dead load that resists tipping, foundation included
    unit: kip
    per: [frame, direction]
    at_least: 0
    usual: [0 kip, 500000 kip]

  - name: resisting_arm
    title: least distance from the resisting weight to the edge of tipping
    unit: ft
    per: [frame, direction]
    above: 0
    usual: [3 ft, 500 ft]

  - name: overturning_share
    title: share of the building's overturning moment that a frame takes
    per: [frame, direction]
    at_least: 0
    at_most: 5
    usual: [0.05, 1]
    default: {value: 1, reason: the whole overturning moment is taken unless a share is stated}

  - name: tipping_depth
    title: depth of the edge of tipping below the base of the stories
    unit: ft
    per: [frame, direction]
    at_least: 0
    usual: [0 ft, 100 ft]

  - name: tipping_height
    title: height of the edge of tipping above the base of the stories, as for a frame on a basement wall
    unit: ft
    per: [frame, direction]
    at_least: 0
    usual: [0 ft, 100 ft]

  - name: friction_coefficient
    title: available coefficient of friction under the foundations, its safety or resistance factor included
    above: 0
    at_most: 2
    usual: [0.15, 0.7]

  - name: passive_resistance
    title: available lateral resistance of soil, keys and piles, in the weakest direction
    unit: kip
    at_least: 0
    usual: [0 kip, 10000 kip]
    default: {value: 0 kip, reason: friction alone resists sliding unless another resistance is stated}

  - name: sliding_weight
    title: unfactored dead load of the whole building, foundations included
    unit: kip
    at_least: 0
    usual: [0 kip, 500000 kip]
