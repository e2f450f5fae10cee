format: 1

# Which irregularities the building has: from the data where it shows them, else on the engineer's word.
rules:
  - id: asce7.irregularity_found
    title: Whether the data shows the irregularity anywhere
    clause: &tables {7-02: Tables 9.5.2.3.2 and 9.5.2.3.3, 7-05 to 7-22: Tables 12.3-1 and 12.3-2}
    defines: {name: irregularity_found, type: truth}
    per: [irregularity]
    inputs:
      - type: irregularity
      - TIR
      - exempt: soft_story_exempt
      - K: lateral_stiffness
      - K_soft: soft_story_stiffness
      - K_extreme: extreme_soft_story_stiffness
      - weight_step
      - width_step
      - strength_step
    cases:
      - when: type == "torsional"
        formula: any(usable(TIR) and TIR > 1.2, over=[story, direction, case])
      - when: type == "extreme torsional"
        formula: any(usable(TIR) and TIR > 1.4, over=[story, direction, case])
      - when: type == "soft story"
        formula: not exempt and any(usable(K < K_soft) and K < K_soft, over=[story, direction, case])
      - when: type == "extreme soft story"
        formula: not exempt and any(usable(K < K_extreme) and K < K_extreme, over=[story, direction, case])
      - when: type == "weight"
        formula: not exempt and any(usable(weight_step) and weight_step > 1.5, over=story)
      - when: type == "geometric"
        formula: any(usable(width_step) and width_step > 1.3, over=[story, direction])
      - when: type == "weak story"
        formula: any(usable(strength_step) and strength_step < 0.8, over=[story, direction])
      - when: type == "extreme weak story"
        formula: any(usable(strength_step) and strength_step < 0.65, over=[story, direction])
      - {label: it takes the drawings, formula: "false"}
    note: ASCE 7-22 calls any loss of strength a weak story, but nothing follows until it is under 80%.
    verification: &sources
      status: two sources
      source: Taly, Design of Reinforced Masonry Structures; ideCAD manual; review notes on 7-22
      unconfirmed: [7-02]
    examples:
      - given: {TIR: 1.2, K: 7 kip/in, K_soft: 7 kip/in, K_extreme: 6 kip/in, weight_step: 1.5, width_step: 1.3, strength_step: 0.8}
        expect: no
      - given: {TIR: 1.4, K: 6 kip/in, K_soft: 7 kip/in, K_extreme: 6 kip/in, weight_step: 1.501, width_step: 1.301, strength_step: 0.65}
        expect: [yes, no, no, no, no, no, no, yes, no, yes, yes, no, yes, no]
      - given: {TIR: 1.401, K: 5.99 kip/in, K_soft: 7 kip/in, K_extreme: 6 kip/in, strength_step: 0.649}
        expect: [yes, yes, no, no, no, no, no, yes, yes, no, no, no, yes, yes]
      - given: {TIR: 1.201, strength_step: 0.799}
        expect: [yes, no, no, no, no, no, no, no, no, no, no, no, yes, no]
      - {given: {exempt: yes, K: 1 kip/in, K_soft: 7 kip/in, K_extreme: 6 kip/in, weight_step: 2}, expect: no}
      - given: {exempt: no, K_soft: 7 kip/in, K_extreme: 6 kip/in}
        tables:
          - - {story: L1, TIR: 1.5, K: 5 kip/in, weight_step: 2, width_step: 2, strength_step: 0.5}
            - {story: L2, TIR: 1, K: 8 kip/in, weight_step: 1, width_step: 1, strength_step: 1}
        expect: [yes, yes, no, no, no, no, no, yes, yes, yes, yes, no, yes, yes]

  - id: asce7.irregularity_settled
    title: Whether the data is complete enough to rule the irregularity out
    clause: *tables
    defines: {name: irregularity_settled, type: truth}
    per: [irregularity]
    inputs:
      - type: irregularity
      - N: story_count
      - flexible: flexible_diaphragms
      - TIR
      - exempt: soft_story_exempt
      - K: lateral_stiffness
      - K_soft: soft_story_stiffness
      - weight_step
      - width_step
      - strength_step
    cases:
      - when: type in ["torsional", "extreme torsional"]
        formula: known(flexible) and flexible or count(usable(max(TIR, over=[story, case])), over=direction) == 2
      - when: type in ["soft story", "extreme soft story"]
        formula: exempt or count(usable(max(K_soft / K, over=[story, case])), over=direction) == 2
      - when: type == "weight"
        formula: exempt or usable(max(weight_step, over=story))
      - when: type == "geometric"
        formula: usable(N) and N == 1 or count(usable(max(width_step, over=story)), over=direction) == 2
      - when: type in ["weak story", "extreme weak story"]
        formula: usable(N) and N == 1 or count(usable(max(strength_step, over=story)), over=direction) == 2
      - {label: it takes the drawings, formula: "false"}
    note: It takes every story, in both directions.
    verification: mechanics
    examples:
      - {given: {N: 3}, expect: no}
      - {given: {N: 3, flexible: no, "TIR[X]": 1.1, "width_step[X]": 1, "strength_step[Y]": 1}, expect: no}
      - given: {N: 1, flexible: yes}
        expect: &all_settled [yes, yes, no, no, no, no, no, yes, yes, yes, yes, no, yes, yes]
      - given: {N: 3, TIR: 1.1, K: 7 kip/in, K_soft: 6 kip/in, weight_step: 1, width_step: 1, strength_step: 1}
        expect: *all_settled

  - id: asce7.irregularity_state
    title: Whether the building has the irregularity
    clause: *tables
    defines: {name: irregularity_state, symbol: state, options: [present, absent, not checked]}
    per: [irregularity]
    inputs:
      - type: irregularity
      - edition: asce7_edition
      - found: irregularity_found
      - settled: irregularity_settled
      - declared: declared_irregularity
    cases:
      - when: type == "weight" and edition == "7-22" or type == "one-sided strength" and edition != "7-22"
        label: not an irregularity in this edition
        formula: '"absent"'
      - {when: found, label: from the data, formula: '"present"'}
      - when: >-
          known(declared) and not declared and not settled
          and type in ["torsional", "extreme torsional", "soft story", "extreme soft story", "weight"]
        label: as declared, where results could show it
        assume: >-
          an irregularity of torsion, stiffness or weight is absent on your word alone, since the results that would
          show it are not all there
        formula: '"absent"'
      - {when: known(declared), label: as declared, formula: '"present" if declared else "absent"'}
      - {when: settled, label: from the data, formula: '"absent"'}
      - formula: '"not checked"'
    note: A declaration never overrides an irregularity that the data shows.
    verification: *sources
    examples:
      - {given: {found: yes, declared: no}, at: {irregularity: geometric}, expect: present}
      - {given: {found: no, settled: yes, declared: yes}, at: {irregularity: geometric}, expect: present}
      - {given: {found: no, settled: no, declared: no}, expect: absent}
      - {given: {found: no, settled: yes}, expect: absent}
      - {given: {found: no, settled: no}, at: {irregularity: geometric}, expect: not checked}
      - {given: {found: yes}, at: {irregularity: weight}, expect: absent, code: 7-22}
      - {given: {found: yes}, at: {irregularity: weight}, expect: present, code: 7-02 to 7-16}
      - {given: {declared: yes}, at: {irregularity: one-sided strength}, expect: present, code: 7-22}
      - {given: {declared: yes}, at: {irregularity: one-sided strength}, expect: absent, code: 7-02 to 7-16}

  - id: asce7.irregularities
    title: Irregularities of the building
    clause: *tables
    topic: irregularity
    per: [irregularity]
    inputs: [type: irregularity, edition: asce7_edition, state: irregularity_state]
    on_failure: notice
    cases:
      - when: type == "weight" and edition == "7-22" or type == "one-sided strength" and edition != "7-22"
        not_applicable: not an irregularity in this edition
      - {when: state == "not checked", not_applicable: it is listed as not checked}
      - criterion: state == "absent"
        message: "The building has this irregularity: {type}."
    verification: *sources
    examples:
      - {given: {state: absent}, at: {irregularity: geometric}, expect: pass}
      - {given: {state: present}, at: {irregularity: geometric}, expect: notice}
      - {given: {state: not checked}, expect: not_applicable}
      - {given: {state: absent}, at: {irregularity: weight}, expect: not_applicable, code: 7-22}
      - {given: {state: absent}, at: {irregularity: weight}, expect: pass, code: 7-16}
      - {given: {state: absent}, at: {irregularity: one-sided strength}, expect: not_applicable, code: 7-16}
      - {given: {state: absent}, at: {irregularity: one-sided strength}, expect: pass, code: 7-22}

  - id: asce7.unchecked_irregularities
    title: Irregularities that are not checked
    clause: *tables
    topic: irregularity
    quiet: yes
    inputs: [type: irregularity, SDC, state: irregularity_state]
    criterion: all(state != "not checked", over=irregularity) or usable(SDC) and SDC == "A"
    on_failure: notice
    message: >-
      Not checked, nor what would follow from them: {listing(type, over=irregularity, where=state == "not checked")}.
      From the drawings, set declared_irregularity to no, and to yes for each that is there, as in
      declared_irregularity[reentrant corner].
    verification: mechanics
    examples:
      - {given: {SDC: B, TIR: 1.1}, expect: notice}
      - {given: {TIR: 1.1}, expect: notice}
      - {given: {SDC: A, TIR: 1.1}, expect: pass}
      - {given: {declared_irregularity: no}, expect: pass}

  - id: analysis.has_irregularity_data
    title: Whether there is anything to check for irregularity
    clause: Analysis result
    defines:
      name: has_irregularity_data
      type: truth
      supply: >-
        Export the table Diaphragm Max Over Avg Drifts and name the seismic cases with --set seismic_cases=NAMES,
        or state the irregularities with declared_irregularity.
    results_for: [irregularity]
    inputs:
      - case_kind
      - has_edge_frames
      - exported: max_over_average_drift
      - by_stiffness: edge_over_average_drift
      - declared: declared_irregularity
      - story_strength
      - system_width
    formula: >-
      any(known(declared), over=irregularity)
      or any(known(story_strength) or known(system_width) or usable(by_stiffness), over=[story, direction])
      or any(known(case_kind) and case_kind == "seismic" and (has_edge_frames or known(exported)), over=[story, direction, case])
    verification: mechanics
    examples:
      - {given: {case_kind: seismic, exported: 1.1}, expect: yes}
      - {given: {case_kind: seismic, has_edge_frames: yes}, expect: yes}
      - {given: {case_kind: gravity, exported: 2.958}, expect: no}
      - {given: {case_kind: seismic, drift_ratio: 0.001}, expect: no}
      - {given: {declared: no}, expect: yes}
      - {given: {story_strength: 100 kip}, expect: yes}
      - {given: {system_width: 100 ft}, expect: yes}
      - {given: {by_stiffness: 1.1}, expect: yes}
      - {given: {"declared[geometric]": no}, expect: yes}
      - {given: {"system_width[X]": 100 ft}, expect: yes}
      - {given: {exported: 1.1}, tables: [[{case: A, case_kind: seismic}, {case: B, case_kind: wind}]], expect: yes}
