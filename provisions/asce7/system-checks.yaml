format: 1

rules:
  - id: asce7.has_system
    title: Whether a seismic system is named
    clause: &table {7-02: Table 9.5.2.2, 7-05 to 7-22: Table 12.2-1}
    defines:
      name: has_system
      type: truth
      supply: Name it with --set system=NAME. `sidesway rules show system` lists the choices.
    results_for: [system]
    inputs: [system]
    formula: any(known(system), over=direction)
    verification: mechanics
    examples:
      - {given: {"system[X]": SMF}, expect: yes}
      - {expect: no}

  - id: asce7.light_building_height
    title: Height that a light steel building may reach by exception
    clause: {7-02: "Table 9.5.2.2, footnotes"}
    defines: {name: light_building_height, symbol: h_light, unit: ft}
    per: [direction]
    inputs: [system, SDC, N: story_count, roof: roof_dead_load, floor: floor_dead_load, wall: wall_dead_load]
    cases:
      - &not_light
        when: >-
          not SDC in ["D", "E", "F"] or not known(roof) or not system in
          ["steel ordinary moment frame", "steel intermediate moment frame", "steel ordinary concentrically braced frame"]
        not_applicable: no exception for light buildings is claimed
      - when: N == 1 and roof <= 15 psf
        label: one story with a light roof
        formula: 60 ft
        assume: any field moment connections are bolted end plates
      - when: >-
          system == "steel ordinary moment frame" and SDC != "F"
          and roof <= 15 psf and floor <= 15 psf and wall <= 15 psf
        label: light roof, floors and walls
        formula: 35 ft
      - &too_heavy {not_applicable: the building meets no exception for light buildings}
    verification: unconfirmed
    examples:
      - {given: {system: OCBF, SDC: F, N: 1, roof: 15 psf}, expect: 60 ft}
      - {given: {system: OMF, SDC: D, N: 1, roof: 15.1 psf}, expect: not_applicable}
      - {given: {system: OMF, SDC: E, N: 2, roof: 15 psf, floor: 15 psf, wall: 15 psf}, expect: 35 ft}
      - {given: {system: OMF, SDC: F, N: 2, roof: 15 psf, floor: 15 psf, wall: 15 psf}, expect: not_applicable}
      - {given: {system: OMF, SDC: E, N: 2, roof: 15 psf, floor: 15.1 psf, wall: 15 psf}, expect: not_applicable}
      - {given: {system: OMF, SDC: E, N: 2, roof: 15 psf, floor: 15 psf, wall: 15.1 psf}, expect: not_applicable}
      - {given: {system: OMF, SDC: D}, expect: not_applicable}
      - {given: {system: IMF, SDC: F, N: 1, roof: 15 psf}, expect: 60 ft}

  - id: asce7.light_building_height
    title: Height that a light steel building may reach by exception
    clause: {7-05: 12.2.5.6 to 12.2.5.9, 7-10 to 7-22: 12.2.5.6 and 12.2.5.7}
    defines: light_building_height
    per: [direction]
    inputs:
      - system
      - SDC
      - light_frame
      - N: story_count
      - roof: roof_dead_load
      - floor: floor_dead_load
      - wall: wall_dead_load
    cases:
      - *not_light
      - when: system == "steel ordinary concentrically braced frame" and N == 1 and roof <= 20 psf
        label: one braced story with a light roof
        clause: {7-05 to 7-22: "Table 12.2-1, footnote"}
        formula: 60 ft
      - when: system == "steel ordinary concentrically braced frame"
        not_applicable: the exception for braced frames is for one story with a light roof
      - when: N == 1 and roof <= 20 psf and wall <= 20 psf
        label: one story with a light roof and walls
        formula: 65 ft
      - when: >-
          (SDC != "F" and light_frame if system == "steel ordinary moment frame" else SDC != "F" or light_frame)
          and roof <= 35 psf and (N == 1 or floor <= 35 psf) and wall <= 20 psf
        label: light roof, floors and walls
        formula: 35 ft
      - *too_heavy
    note: >-
      In categories D and E, only the walls above 35 ft count for one story: give the weight of those. One source
      asks for light framing of an intermediate frame in category E too.
    verification: {status: one source, source: Steltic and an ASCE forum thread, unconfirmed: [7-05]}
    examples:
      - {given: {system: OCBF, SDC: F, N: 1, roof: 20 psf}, expect: 60 ft}
      - {given: {system: OCBF, SDC: D, N: 1, roof: 20.1 psf}, expect: not_applicable}
      - {given: {system: OCBF, SDC: D, N: 2, roof: 20 psf}, expect: not_applicable}
      - {given: {system: OMF, SDC: F, N: 1, roof: 20 psf, wall: 20 psf}, expect: 65 ft}
      - {given: {system: OMF, SDC: D, N: 1, roof: 20.1 psf, wall: 20 psf}, expect: not_applicable}
      - {given: {system: IMF, SDC: E, N: 1, roof: 20 psf, wall: 20.1 psf}, expect: not_applicable}
      - {given: {system: IMF, SDC: E, N: 1, roof: 35 psf, wall: 20 psf}, expect: 35 ft}
      - {given: {system: IMF, SDC: E, N: 1, roof: 35.1 psf, wall: 20 psf}, expect: not_applicable}
      - {given: {system: IMF, SDC: E, N: 2, roof: 20 psf, floor: 35 psf, wall: 20 psf}, expect: 35 ft}
      - {given: {system: IMF, SDC: E, N: 2, roof: 20 psf, floor: 35.1 psf, wall: 20 psf}, expect: not_applicable}
      - {given: {system: IMF, SDC: F, N: 1, roof: 30 psf, wall: 20 psf}, expect: not_applicable}
      - {given: {system: IMF, SDC: F, N: 1, roof: 30 psf, wall: 20 psf, light_frame: yes}, expect: 35 ft}
      - {given: {system: OMF, SDC: E, N: 1, roof: 30 psf, wall: 20 psf, light_frame: yes}, expect: 35 ft}
      - {given: {system: OMF, SDC: F, N: 1, roof: 30 psf, wall: 20 psf, light_frame: yes}, expect: not_applicable}
      - {given: {system: OMF, SDC: C, N: 1, roof: 10 psf, wall: 10 psf}, expect: not_applicable}
      - {given: {system: STMF, SDC: F, N: 1, roof: 10 psf, wall: 10 psf}, expect: not_applicable}

  - id: asce7.height_limit
    title: Height limit of the system
    clause: *table
    defines: {name: height_limit, symbol: h_max, unit: ft, at_least: 0}
    per: [direction]
    inputs:
      - system
      - SDC
      - balanced_bracing
      - equipment_enclosure
      - edition: asce7_edition
      - h_table: tabulated_height_limit
      - h_light: light_building_height
      - N: story_count
      - roof: roof_dead_load
      - wall: wall_dead_load
    cases:
      - {when: not applicable(h_table), not_applicable: the system has no height limit in this category}
      - when: >-
          known(balanced_bracing) and balanced_bracing and SDC in ["D", "E", "F"] and system in [
          "steel eccentrically braced frame", "steel special concentrically braced frame",
          "steel buckling-restrained braced frame", "steel special plate shear wall",
          "special concrete bearing wall", "building frame with special concrete wall"]
        label: increased for balanced braces or walls
        clause: {7-02: 9.5.2.2.4.1, 7-05 to 7-22: 12.2.5.4}
        formula: 160 ft if SDC == "F" else 240 ft
        assume: >-
          as balanced_bracing states, no plane takes over 60% of the force, there is no extreme torsional
          irregularity (7-02: torsion adds at most 20%), and any concrete walls are cast in place
      - when: >-
          known(equipment_enclosure) and equipment_enclosure and not edition in ["7-02", "7-05"] and SDC in ["D", "E"]
          and system in ["steel ordinary moment frame", "steel intermediate moment frame"]
          and N == 1 and roof <= 20 psf and wall <= 20 psf
        not_applicable: a light one-story enclosure for equipment has no height limit
      - formula: max(h_table, h_light)
    verification: {status: one source, source: Steltic and CE News, unconfirmed: [7-02]}
    examples:
      - {given: {system: SMF, SDC: F}, expect: not_applicable}
      - {given: {system: SCBF, SDC: E, balanced_bracing: yes}, expect: 240 ft}
      - {given: {system: EBF, SDC: F, balanced_bracing: yes}, expect: 160 ft}
      - {given: {system: SCBF, SDC: E, balanced_bracing: no}, expect: 160 ft}
      - {given: {system: special masonry bearing wall, SDC: D, balanced_bracing: yes}, expect: 160 ft}
      - given: &enclosure {system: OMF, SDC: E, equipment_enclosure: yes, N: 1, roof: 20 psf, wall: 20 psf}
        code: 7-10 to 7-22
        expect: not_applicable
      - {given: *enclosure, code: 7-05, expect: 65 ft}
      - {given: {system: OMF, SDC: F, equipment_enclosure: yes, N: 1, roof: 20 psf, wall: 20 psf}, code: 7-16, expect: 65 ft}
      - {given: {system: OMF, SDC: D, equipment_enclosure: yes, N: 2, roof: 20 psf, wall: 20 psf}, expect: 0 ft}
      - {given: {system: OMF, SDC: D, equipment_enclosure: yes, N: 1, roof: 20.1 psf, wall: 20 psf}, expect: 0 ft}
      - {given: {system: OMF, SDC: D, equipment_enclosure: yes, N: 1, roof: 20 psf, wall: 20.1 psf}, expect: 0 ft}
      - given: {SDC: D, balanced_bracing: yes}
        tables:
          - - {part: a, system: BRBF}
            - {part: b, system: SPSW}
            - {part: c, system: special concrete bearing wall}
            - {part: d, system: building frame with special concrete wall}
        code: 7-16
        expect: 240 ft
      - {given: {system: IMF, SDC: D, equipment_enclosure: yes, N: 1, roof: 20 psf, wall: 20 psf}, code: 7-16, expect: not_applicable}
      - {given: {system: OMF, SDC: D, equipment_enclosure: yes, N: 1, roof: 15 psf, wall: 15 psf}, code: 7-02, expect: 60 ft}

  - id: asce7.system_permitted
    title: System permitted in this category at this height
    clause: *table
    topic: system
    per: [direction]
    inputs: [system, SDC, hn, h_max: height_limit]
    cases:
      - {when: not applicable(h_max), label: no height limit, criterion: "true"}
      - when: h_max == 0 ft
        label: not permitted
        criterion: "false"
        message: >-
          A {system} is not permitted in category {SDC}. Light steel buildings have exceptions, which count once
          roof_dead_load is given.
      - criterion: hn <= h_max
        message: >-
          A {system} may reach {h_max} in category {SDC}. The exceptions count once balanced_bracing or
          roof_dead_load is given.
    verification:
      status: one source
      source: the 7-10 table in Wosad.Design; the steel rows of 7-22 in Steltic; fragments of the 7-05 and 7-10 tables
      unconfirmed: [7-02]
    examples:
      - {given: {system: OCBF, SDC: C}, expect: pass}
      - {given: {system: OCBF, SDC: D, hn: 35 ft}, expect: pass, ratio: 1}
      - {given: {system: OCBF, SDC: D, hn: 35.1 ft}, expect: fail}
      - {given: {system: OMF, SDC: D}, expect: fail}
      - {given: {system: OMF, SDC: D, hn: 60 ft, story_count: 1, roof_dead_load: 15 psf, wall_dead_load: 9 psf}, expect: pass}
      - {given: {system: OMF, hn: 20 ft}, expect: incomplete}
      - {given: {"system[X]": SMF, SDC: D, hn: 20 ft}, expect: [pass, incomplete]}

  - id: asce7.coupled_wall_height
    title: Least height of coupled walls
    clause: {7-22: Table 12.2-1}
    topic: system
    quiet: yes
    per: [direction]
    inputs: [system, SDC, hn]
    applies: matches(system, "*ductile coupled*") and SDC != "A"
    criterion: hn >= 60 ft
    message: Design lower walls as special concrete walls, with their factors.
    verification: unconfirmed
    examples:
      - {given: {system: ductile coupled wall, SDC: D, hn: 60 ft}, expect: pass}
      - {given: {system: ductile coupled wall, SDC: D, hn: 59.9 ft}, expect: fail}
      - {given: {system: ductile coupled wall, SDC: A, hn: 30 ft}, expect: not_applicable}

  - id: asce7.stated_R
    title: R against that of the system
    clause: *table
    topic: [system, seismic-loads, modal, overturning, seismic-steel]
    quiet: yes
    per: [direction]
    inputs: [R, R_table: by_rule(R)]
    applies: given(R) and usable(R_table)
    otherwise: R is taken from the table, or no system is named
    cases:
      - when: R < R_table
        criterion: R_table <= R
        on_failure: notice
        message: R is below the table's {R_table}. That raises the forces, and eases no detailing.
      - criterion: R <= R_table
        message: The table gives {R_table}, so the forces must rise {R / R_table} times.
    verification: &factors {status: one source, source: as for the table of systems, unconfirmed: [7-02]}
    examples:
      - {given: {system: SCBF}, expect: not_applicable}
      - {given: {system: SCBF, R: 6}, expect: pass}
      - {given: {system: SCBF, R: 6.01}, expect: fail}
      - {given: {system: SCBF, R: 5.99}, expect: notice}

  - id: asce7.stated_Cd
    title: Cd against that of the system
    clause: *table
    topic: [system, seismic-drift, stability]
    quiet: yes
    per: [direction]
    inputs: [Cd, Cd_table: by_rule(Cd)]
    applies: given(Cd) and usable(Cd_table)
    otherwise: Cd is taken from the table, or no system is named
    cases:
      - when: Cd > Cd_table
        criterion: Cd <= Cd_table
        on_failure: notice
        message: Cd is above the table's {Cd_table}, which overstates the drifts.
      - criterion: Cd >= Cd_table
        message: The table gives {Cd_table}. A Cd of 1 is right only for nonlinear response histories.
    verification: *factors
    examples:
      - {given: {system: SCBF, Cd: 5}, expect: pass}
      - {given: {system: SCBF, Cd: 4.99}, expect: fail}
      - {given: {system: SCBF, Cd: 5.01}, expect: notice}
      - {given: {Cd: 5}, expect: not_applicable}

  - id: asce7.stated_Omega0
    title: Omega0 against that of the system
    clause: *table
    topic: [system, seismic-steel]
    quiet: yes
    per: [direction]
    inputs: [Omega0, Omega0_table: by_rule(Omega0), flexible_diaphragms]
    applies: given(Omega0)
    otherwise: Omega0 is taken from the table
    cases:
      - when: Omega0 > Omega0_table
        criterion: Omega0 <= Omega0_table
        on_failure: notice
        message: Omega0 is above the table's {Omega0_table}, which overstates the amplified forces.
      - when: Omega0 < Omega0_table and Omega0_table >= 2.5 and known(flexible_diaphragms) and flexible_diaphragms
        label: reduced for flexible diaphragms
        criterion: Omega0 >= Omega0_table - 0.5
        message: With flexible diaphragms it may be as low as {Omega0_table - 0.5}.
      - criterion: Omega0 >= Omega0_table
        message: The table gives {Omega0_table}. From 2.5 up, flexible_diaphragms allow 0.5 less.
    verification: *factors
    examples:
      - {given: {system: SMF, Omega0: 3}, expect: pass}
      - {given: {system: SMF, Omega0: 3.01}, expect: notice}
      - {given: {system: SMF, Omega0: 2.99}, expect: fail}
      - {given: {system: special concrete bearing wall, Omega0: 2, flexible_diaphragms: yes}, expect: pass}
      - {given: {system: SMF, Omega0: 2.49, flexible_diaphragms: yes}, expect: fail}
      - {given: {system: SCBF, Omega0: 1.99, flexible_diaphragms: yes}, expect: fail}

  - id: asce7.dual_system_share
    title: Share that the moment frames of a dual system resist alone
    clause: {7-02: 9.5.2.2.1, 7-05 to 7-22: 12.2.5.1}
    topic: system
    quiet: yes
    per: [direction]
    inputs: [dual_system, share: moment_frame_share]
    applies: dual_system
    criterion: share >= 0.25
    message: Strengthen the moment frames, or use the factors of the braces or walls alone.
    verification: {status: two sources, source: SEAOC Blue Book and Seismic Design Manual}
    examples:
      - {given: {system: dual SCBF, share: 0.25}, expect: pass}
      - {given: {system: dual SCBF, share: 0.249}, expect: fail}
      - {given: {system: dual SCBF}, expect: incomplete}
      - {given: {system: SCBF}, expect: not_applicable}

  - id: asce7.cantilever_columns
    title: Further limits on cantilever columns
    clause: {7-05 to 7-22: 12.2.5.2}
    topic: system
    quiet: yes
    per: [direction]
    inputs: [family: system_family, SDC]
    criterion: family != "cantilever columns" or SDC == "A"
    on_failure: notice
    message: The limit on the columns' axial load and the overstrength design of their foundations are not checked.
    verification: unconfirmed
    examples:
      - {given: {system: SCCS, SDC: B}, expect: notice}
      - {given: {system: SCCS, SDC: A}, expect: pass}
      - {given: {system: SMF}, expect: pass}
