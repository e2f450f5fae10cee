format: 1

inputs:
  # Snow
  - {name: pg, title: ground snow load, unit: psf, at_least: 0, at_most: 2000 psf, usual: [0 psf, 400 psf]}
  - {name: roof_slope, title: slope of the roof, unit: deg, at_least: 0, at_most: 90 deg, usual: [0 deg, 70 deg]}
  - {name: eave_to_ridge, title: horizontal distance from eave to ridge, unit: ft, above: 0, usual: [5 ft, 500 ft]}

  - name: roof_exposure
    title: how far the roof is sheltered from wind
    options: [fully exposed, partially exposed, sheltered]
    spellings: {full: fully exposed, partial: partially exposed, partly exposed: partially exposed}

  - name: thermal_condition
    title: how the space under the roof is heated
    options: [heated, cold ventilated roof, just above freezing, unheated, freezer, greenhouse]
    spellings: {open air: unheated}

  - name: roof_R_value
    title: thermal resistance of the roof, in h ft2 F / Btu
    above: 0
    usual: [10, 80]

  # Live load
  - {name: Lo, title: unreduced floor live load, unit: psf, per: [story, member], at_least: 1 psf, at_most: 5000 psf, usual: [10 psf, 300 psf]}
  - {name: AT, title: tributary area, unit: ft^2, per: [story, member], above: 0, usual: [10 ft^2, 100000 ft^2]}
  - {name: one_way_span, title: span of a one-way slab, unit: ft, per: [story, member], above: 0, usual: [2 ft, 60 ft]}

  - name: member_position
    title: the member's place in the floor
    per: [story, member]
    options: [
      interior column, exterior column, edge column with cantilever, corner column with cantilever,
      interior beam, edge beam, edge beam with cantilever, cantilever beam, slab, other]

  - name: floors_supported
    title: number of floors that the member carries
    per: [story, member]
    at_least: 1
    usual: [1, 170]
    default: {value: 1, reason: "a member is taken to carry one floor, which allows the least reduction"}

  - name: floor_use
    title: whether the floor's use limits the reduction
    per: [story, member]
    options: [ordinary, garage, assembly]
    default: {value: ordinary, reason: "NOT CONSERVATIVE: the floor is taken to be neither a passenger garage nor a place of assembly"}
