format: 1

# Concrete walls. Their sizes and forces are the pier facts of member-results.yaml.
inputs:
  - name: concrete_wall
    title: whether the pier is a reinforced concrete wall to be checked
    type: truth
    per: [story, pier]
    default: {value: yes, reason: each pier is taken as a solid wall of cast-in-place reinforced concrete}

  - {name: pier_height, title: "height of the whole wall, from its base to its top", unit: ft, per: [story, pier], above: 0, usual: [4 ft, 1500 ft]}

  - name: basement_wall
    title: whether the wall is a one-story basement wall
    type: truth
    per: [story, pier]
    default: {value: no, reason: the exception that lets a thick basement wall have one curtain is not taken}

  # Distributed reinforcement
  - name: horizontal_bar
    title: size of the horizontal bars
    per: [story, pier]
    options: &sizes [No. 3, No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    spellings: &marks
      {"#3": No. 3, "#4": No. 4, "#5": No. 5, "#6": No. 6, "#7": No. 7, "#8": No. 8, "#9": No. 9, "#10": No. 10, "#11": No. 11}
  - {name: vertical_bar, title: size of the vertical bars, per: [story, pier], options: *sizes, spellings: *marks}
  - {name: horizontal_bar_spacing, title: spacing of the horizontal bars, unit: in, per: [story, pier], at_least: 1.5 in, usual: [3 in, 24 in]}
  - {name: vertical_bar_spacing, title: spacing of the vertical bars, unit: in, per: [story, pier], at_least: 1.5 in, usual: [3 in, 24 in]}
  - {name: curtains, title: number of layers of bars in the wall, per: [story, pier], at_least: 1, at_most: 4, usual: [1, 2]}
  - {name: rebar_fy, title: yield stress of the wall's bars, unit: ksi, per: [story, pier], above: 0, at_most: 150 ksi, usual: [40 ksi, 100 ksi]}

  # Special walls
  - name: wall_yields_in_flexure
    title: whether a special wall reaches its flexural strength before its shear strength
    type: truth
    per: [story, pier]
    default: {value: no, reason: "flexure is not checked, so a special wall is taken as governed by shear, with phi = 0.60"}

  - {name: wall_overstrength, title: "probable over factored moment at the wall's critical section, Mpr / Mu", per: [story, pier], above: 0, usual: [1, 5]}
  - {name: wall_stories, title: number of stories above the wall's critical section, per: [story, pier], at_least: 1, usual: [1, 120]}
  - {name: case_without_earthquake, title: whether a strength case holds no earthquake load, type: truth, per: [case]}
