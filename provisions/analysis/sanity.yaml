format: 1

# Totals that a sound model gives twice. A difference is a notice, and a check is made only where both totals are there.
rules:
  - id: analysis.dead_reaction
    title: Total reaction under dead load
    clause: Statics
    defines: {name: dead_reaction, symbol: D, unit: kip}
    inputs: [load: combined_as, P: case_weight, cases_combinable]
    applies: cases_combinable
    formula: sum(P, over=case, where=load == "dead")
    verification: mechanics
    examples:
      - tables: [[{case: A, load: dead, P: 80 kip}, {case: B, load: dead, P: 20 kip}, {case: C, load: live, P: 50 kip}]]
        expect: 100 kip

  - id: analysis.weight_against_reactions
    title: Seismic weight against the gravity reactions
    clause: Model sanity
    topic: seismic-loads
    basis: criterion
    inputs: [W: seismic_weight, D: dead_reaction, load: combined_as, P: case_weight]
    applies: usable(D) and usable(W)
    otherwise: it needs the seismic weight, and the reactions of gravity cases that all have a load type
    cases:
      - when: W <= D
        label: not far below the dead load
        criterion: 0.9 * D <= W
        message: >-
          The seismic weight is {W / D} of the dead load's reaction. Look for a load that the mass source lacks, or
          for a self weight that two dead cases hold. Weight at or below the base also makes a difference.
      - label: not above all gravity loads
        criterion: W <= 1.05 * sum(P, over=case, where=load in ["dead", "live", "roof_live", "snow"] and usable(P))
        message: >-
          The seismic weight is {W / D} times the dead load's reaction, and more than all gravity loads together. Look
          for a self weight that the mass source counts twice, or for a load that the dead cases lack.
    on_failure: notice
    note: The margins of 10% and 5% are Sidesway's own.
    verification: mechanics
    examples:
      - {given: {W: 90 kip}, tables: &loads [[{case: D, load: dead, P: 100 kip}, {case: L, load: live, P: 20 kip}]], expect: pass, ratio: 1}
      - {given: {W: 89.9 kip}, tables: *loads, expect: notice, ratio: 1.0011}
      - {given: {W: 100 kip}, tables: *loads, expect: pass, ratio: 0.900}
      - {given: {W: 126 kip}, tables: *loads, expect: pass, ratio: 1}
      - {given: {W: 126.1 kip}, tables: *loads, expect: notice, ratio: 1.0008}
      - {given: {W: 100 kip}, expect: not_applicable}
      - given: {W: 126 kip}
        tables:
          - - {case: A, load: dead, P: 100 kip}
            - {case: B, load: roof_live, P: 10 kip}
            - {case: C, load: snow, P: 10 kip}
            - {case: D, load: wind, P: 10 kip}
        expect: pass
        ratio: 1

  - id: analysis.lowest_story_shear
    title: Shear in the lowest story
    clause: Statics
    defines: {name: lowest_story_shear, symbol: V_1, unit: kip}
    per: [direction, case]
    inputs: [V: analysis_story_shear]
    formula: only(V, over=story, where=not applicable(below(V)))
    verification: mechanics
    examples:
      - tables: [[{story: L1, elevation: 10 ft, V: -9 kip}, {story: L2, elevation: 20 ft, V: -12 kip}]]
        expect: -9 kip

  - id: analysis.shear_against_reactions
    title: Shear in the lowest story against the base reaction
    clause: Model sanity
    topic: stability
    basis: criterion
    per: [direction, case]
    worst_of: [step]
    inputs: [case_kind, V_1: lowest_story_shear, V_b: analysis_base_shear]
    rows: [V_b]
    applies: >-
      usable(V_b) and usable(V_1) and case_kind in ["wind", "seismic"]
      and abs(V_b) >= 0.5 * max(abs(V_b), over=direction, where=usable(V_b)) and V_b != 0 kip
    otherwise: it needs the story forces and the base reactions of a lateral case, along its load
    criterion: abs(V_1 - V_b) <= 0.02 * abs(V_b)
    on_failure: notice
    message: >-
      The lowest story carries {V_1} and the supports {V_b}. Look for supports above the base, for load applied at the
      base, or for tables from two runs.
    note: The margin of 2% is Sidesway's own.
    verification: mechanics
    examples:
      - {given: {case_kind: seismic, V_1: -98 kip, V_b: -100 kip}, expect: pass, ratio: 1}
      - {given: {case_kind: wind, V_1: 102.1 kip, V_b: 100 kip}, expect: notice, ratio: 1.050}
      - {given: {case_kind: gravity, V_1: 1 kip, V_b: 2 kip}, expect: not_applicable}
      - {given: {case_kind: wind, V_1: 0 kip, V_b: 0 kip}, expect: not_applicable}
      - given: {case_kind: wind}
        tables:
          - - {case: A, direction: X, V_1: 100 kip, V_b: 100 kip}
            - {case: A, direction: Y, V_1: 1 kip, V_b: 49.9 kip}
            - {case: B, direction: X, V_1: 100 kip, V_b: 100 kip}
            - {case: B, direction: Y, V_1: 1 kip, V_b: 50 kip}
        expect: [pass, pass, notice]
      - given: {case_kind: wind}
        tables: [[{case: A, direction: X, V_1: -100 kip, V_b: -100 kip}, {case: A, direction: Y, V_1: 1 kip, V_b: 10 kip}]]
        expect: pass
