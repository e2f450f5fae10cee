format: 1

# Statements about a wall that cannot be right, or that contradict the rest, and would ease a check.
rules:
  - id: aci318.plausible_wall
    title: Likelihood of the wall's size and concrete
    clause: Model sanity
    basis: criterion
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs: [checked_wall, fc: pier_fc, h: pier_thickness, lw: pier_length]
    applies: checked_wall and usable(fc) and usable(h) and usable(lw)
    cases:
      - when: fc > 30000 psi or h > 20 ft or lw > 1000 ft
        criterion: "false"
        on_failure: incomplete
        message: no wall is {lw} long and {h} thick with concrete of {fc}; check these and their units
      - criterion: h <= 60 in and lw <= 100 ft
        on_failure: notice
        message: It is taken as {lw} long and {h} thick. Check their units.
    note: The ranges are Sidesway's own.
    verification: mechanics
    examples:
      - given: {checked_wall: yes}
        tables:
          - - {pier: A, fc: 30000 psi, h: 60 in, lw: 100 ft}
            - {pier: B, fc: 30100 psi, h: 12 in, lw: 14 ft}
            - {pier: C, fc: 4000 psi, h: 61 in, lw: 14 ft}
            - {pier: D, fc: 4000 psi, h: 12 in, lw: 101 ft}
            - {pier: E, fc: 4000 psi, h: 241 in, lw: 14 ft}
            - {pier: F, fc: 4000 psi, h: 12 in, lw: 1001 ft}
            - {pier: G, fc: 4000 psi, h: 12 in}
        expect: [pass, incomplete, notice, notice, incomplete, incomplete, not_applicable]

  - id: aci318.lightweight_strength
    title: Strength of lightweight concrete in a special wall
    clause: {318-02 to 318-05: 21.2.4.2, 318-08 to 318-11: 21.1.4.3, 318-14 to 318-19: 19.2.1.1}
    topic: walls
    quiet: yes
    per: [story, pier]
    inputs: [checked_wall, special_wall, lam: lightweight_factor, fc: pier_fc]
    applies: checked_wall and usable(lam) and lam < 1 and special_wall
    criterion: fc <= 35 MPa
    on_failure: incomplete
    message: more than 5000 psi may be counted on only if tests show the concrete to be as tough; set pier_fc to 5000 psi
    verification: unconfirmed
    examples:
      - {given: {checked_wall: yes, special_wall: yes, lam: 0.85, fc: 5000 psi}, expect: pass}
      - {given: {checked_wall: yes, special_wall: yes, lam: 0.85, fc: 5100 psi}, expect: incomplete}
      - {given: {checked_wall: yes, special_wall: yes, lam: 1, fc: 8000 psi}, expect: not_applicable}

  - id: aci318.stated_ordinary_walls
    title: Walls stated as ordinary, against the system and category
    clause: {318-02 to 318-05: 21.2.1, 318-08 to 318-11: 21.1.1, 318-14 to 318-19: 18.2.1}
    topic: walls
    quiet: yes
    inputs: [checked_wall, special_wall, by_system: by_rule(special_wall), SDC]
    applies: >-
      any(checked_wall and given(special_wall), over=[story, pier])
      and (any(usable(by_system) and by_system, over=[story, pier]) or usable(SDC) and SDC in ["D", "E", "F"])
    criterion: any(checked_wall and usable(special_wall) and special_wall, over=[story, pier])
    on_failure: notice
    message: >-
      No wall is checked as special, as you state. With this system or design category, that holds only if none of them
      resists earthquake.
    verification: mechanics
    examples:
      - {given: {checked_wall: yes, special_wall: no, system: special concrete bearing wall, SDC: C}, expect: notice}
      - {given: {checked_wall: yes, special_wall: no, SDC: D}, expect: notice}
      - {given: {checked_wall: yes, special_wall: no, SDC: E}, expect: notice}
      - {given: {checked_wall: yes, special_wall: no, SDC: F}, expect: notice}
      - given: {checked_wall: yes, system: special concrete bearing wall}
        tables: [[{pier: A, special_wall: no}, {pier: B}]]
        expect: pass
      - {given: {checked_wall: yes, special_wall: no, system: OCBF, SDC: C}, expect: not_applicable}

  - id: aci318.stated_height
    title: The wall's stated height against its stories
    clause: {318-02 to 318-05: 21.7.4.2, 318-08 to 318-11: 21.9.4.2, 318-14 to 318-19: 18.10.4.2}
    topic: walls
    quiet: yes
    per: [story, pier]
    worst_of: [story]
    inputs: [checked_wall, hw: pier_height, lw: pier_length, r_w: wall_aspect_ratio, H: stacked_pier_height]
    applies: checked_wall and usable(r_w) and r_w < 2.5
    on_failure: notice
    cases:
      - when: given(r_w) and usable(hw) and usable(lw) and r_w < 0.95 * hw / lw
        criterion: "false"
        message: Its wall_aspect_ratio is given as {r_w}, and is used, but the whole wall has {hw / lw}. The greater governs.
      - criterion: not usable(hw) or not usable(H) or hw >= 0.75 * H
        message: >-
          Its pier_height is {hw}, and the pier runs through {H} of stories. Give the whole wall's height, since a squat
          wall is allowed more shear.
    note: A quarter is left for basements.
    verification: mechanics
    examples:
      - {given: {checked_wall: yes, hw: 36 ft, lw: 30 ft, H: 48 ft}, expect: pass}
      - {given: {checked_wall: yes, hw: 35 ft, lw: 30 ft, H: 48 ft}, expect: notice}
      - {given: {checked_wall: yes, hw: 60 ft, lw: 30 ft, r_w: 1.9}, expect: pass}
      - {given: {checked_wall: yes, hw: 60 ft, lw: 30 ft, r_w: 1.89}, expect: notice}
      - {given: {checked_wall: yes, hw: 25 ft, lw: 10 ft, H: 48 ft}, expect: not_applicable}

  - id: aci318.stacked_pier_height
    title: Height of the stories in which a pier has a length
    clause: Geometry
    defines: {name: stacked_pier_height, symbol: H, unit: ft}
    per: [pier]
    inputs: [hsx, lw: pier_length]
    formula: sum(hsx, over=story, where=known(lw))
    verification: mechanics
    examples:
      - tables:
          - [{story: L1, hsx: 14 ft}, {story: L2, hsx: 12 ft}, {story: L3, hsx: 12 ft}]
          - [{story: L1, pier: A, lw: 9 ft}, {story: L2, pier: A, lw: 9 ft}]
        expect: 26 ft

  - id: aci318.strength_level
    title: Level of the forces on walls
    clause: {318-02 to 318-11: "9.2", 318-14 to 318-19: "5.3"}
    topic: walls
    quiet: yes
    inputs: [method, generates: generates_combinations]
    applies: given(method) and not (usable(generates) and generates)
    criterion: method == "LRFD"
    on_failure: notice
    message: >-
      The method is ASD, and the walls' forces are taken as factored. Forces from the ASD combinations are too small for
      concrete.
    verification: mechanics
    examples:
      - {given: {method: ASD}, expect: notice}
      - {given: {method: LRFD, generates: no}, expect: pass}
      - {given: {method: ASD, generates: yes}, expect: not_applicable}

  - id: aci318.left_out
    title: Piers that are left out
    clause: The engineer's statement
    topic: walls
    quiet: yes
    per: [story, pier]
    worst_of: [story]
    inputs: [concrete_wall, wall_is_loaded]
    criterion: concrete_wall or not wall_is_loaded
    on_failure: notice
    message: This pier has a shear and is not checked, since you set concrete_wall to no.
    verification: mechanics
    examples:
      - tables: [[{pier: A, concrete_wall: no, wall_is_loaded: yes}, {pier: B, concrete_wall: no, wall_is_loaded: no}, {pier: C, wall_is_loaded: yes}]]
        expect: [notice, pass, pass]

  - id: aci318.earthquake_cases
    title: Earthquake in the cases of a special wall
    clause: {318-02 to 318-11: 9.3.4, 318-14 to 318-19: 21.2.4}
    topic: walls
    quiet: yes
    per: [story, pier]
    worst_of: [story, pier]
    inputs: [checked_wall, special_wall, no_earthquake: case_without_earthquake, seismic: special_wall_loading]
    applies: any(known(no_earthquake), over=case) and checked_wall and usable(special_wall) and special_wall
    criterion: any(not usable(seismic) or seismic, over=[code_combination, case, station])
    on_failure: notice
    message: As you state, no case on this special wall holds earthquake load, so it is not checked for earthquake.
    verification: mechanics
    examples:
      - given: &special {checked_wall: yes, special_wall: yes}
        tables: [[{case: U, no_earthquake: yes, pier_design_shear: 1 kip}, {case: V, pier_design_shear: 1 kip}]]
        expect: pass
      - {given: *special, tables: [[{case: U, no_earthquake: yes, pier_design_shear: 1 kip}]], expect: notice}
      - {given: {checked_wall: yes, special_wall: no, no_earthquake: yes}, expect: not_applicable}
