format: 1

# Roles that were given to cases, and that would leave the design forces short of load.
rules:
  - id: analysis.unfactored_strength_case
    title: Load cases taken as strength combinations
    clause: Load combinations
    topic: &designed [members, walls]
    quiet: yes
    per: [case]
    inputs: [case_kind, case_type, load: case_load_type, generates: generates_combinations]
    applies: usable(case_kind) and case_kind == "strength" and usable(case_type) and usable(generates) and not generates
    criterion: case_type not in ["static", "spectrum"] or usable(load) and load == "mixed"
    on_failure: notice
    message: >-
      This is a load case, not a combination, and is checked alone and without a factor. To have the cases combined,
      leave it out of strength_cases.
    verification: mechanics
    examples:
      - tables:
          - - {case: A, case_kind: strength, case_type: combination}
            - {case: B, case_kind: strength, case_type: static, load: dead}
            - {case: C, case_kind: strength, case_type: static, load: mixed}
            - {case: D, case_kind: strength, case_type: spectrum}
            - {case: E, case_kind: gravity, case_type: static, load: dead}
        expect: [pass, notice, pass, notice, not_applicable]

  - id: analysis.uncombined_load
    title: Loads of the model that no generated combination holds
    clause: Load combinations
    topic: *designed
    quiet: yes
    per: [case]
    inputs: [generates: generates_combinations, load: case_load_type, role: combined_as]
    applies: >-
      usable(generates) and generates and usable(load)
      and load in ["live", "roof_live", "snow", "rain", "wind", "seismic"] and usable(role)
    criterion: role != "none" and matches(load, "live,roof_live,snow,rain") or matches(load, listing(role, over=case, where=usable(role)))
    on_failure: notice
    message: The model has this as a {load} load, and no case is combined as one. The design forces lack it.
    verification: mechanics
    examples:
      - given: {generates: yes}
        tables:
          - - {case: A, load: dead, role: dead}
            - {case: B, load: live, role: none}
            - {case: C, load: roof_live, role: snow}
            - {case: D, load: snow, role: none}
            - {case: E, load: rain, role: none}
            - {case: F, load: wind, role: wind}
            - {case: G, load: seismic, role: wind}
        expect: [not_applicable, notice, pass, pass, notice, pass, notice]
      - given: {generates: yes}   # A static case is often left out in favour of a spectrum.
        tables: [[{case: EQ, load: seismic, role: none}, {case: RS, load: seismic, role: seismic}]]
        expect: pass
      - {given: {generates: no, load: live, role: none}, expect: not_applicable}
