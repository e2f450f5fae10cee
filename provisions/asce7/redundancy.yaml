format: 1

rules:
  - id: asce7.redundancy_factor
    title: Redundancy factor
    clause: {7-02: 9.5.2.4}
    defines: rho
    per: [direction]
    inputs: [SDC, r_max: element_shear_share, A: diaphragm_area in ft^2]
    cases:
      - {when: 'SDC in ["A", "B", "C"]', label: categories A to C, formula: "1.0"}
      - when: any(known(r_max), over=story)
        label: the worst story
        clause: {7-02: Eq. 9.5.2.4.2-1}
        formula: clamp(max(2 - 20 / (r_max * sqrt(A)), over=story), 1.0, 1.5)
      - assume: taken at its upper bound of 1.5; give element_shear_share and diaphragm_area to compute it
        formula: "1.5"
    note: The reduction to 80% that dual systems may take is left to the engineer.
    verification: unconfirmed
    examples:
      - {given: {SDC: C}, expect: 1}
      - {given: {SDC: B}, expect: 1}
      - {given: {SDC: D}, expect: 1.500}
      - {given: {SDC: D, r_max: 0.092, diaphragm_area: 2312 ft^2}, expect: 1.000}
      - {given: {SDC: E, r_max: 0.5, diaphragm_area: 10000 ft^2}, expect: 1.500}
      - given: {SDC: F, diaphragm_area: 10000 ft^2}
        tables: [[{story: L1, r_max: 0.3}, {story: L2, r_max: 0.25}]]
        expect: 1.3333
      - {given: {SDC: A}, expect: 1}
      - {given: {SDC: D, diaphragm_area: 10000 ft^2}, tables: [[{story: L1, r_max: 0.25}, {story: L2}]], expect: incomplete}

  - id: asce7.redundancy_obstacle
    title: Whether an irregularity rules out a redundancy factor of 1.0
    clause: {7-05 to 7-22: 12.3.4.2}
    defines: {name: redundancy_ruled_out, type: truth}
    per: [direction]
    inputs:
      - edition: asce7_edition
      - condition: redundancy_condition
      - TIR
      - type: irregularity
      - state: irregularity_state
    cases:
      - when: >-
          condition == "perimeter bays" and any(state == "present", over=irregularity, where=type in ["torsional",
          "extreme torsional", "one-sided strength", "reentrant corner", "diaphragm discontinuity",
          "out-of-plane offset", "nonparallel system"])
        label: perimeter bays count only in a regular plan
        formula: "true"
      - when: edition == "7-22" and any(usable(TIR) and TIR > 1.4, over=[story, direction, case])
        label: a TIR over 1.4 in this direction
        formula: any(usable(TIR) and TIR > 1.4, over=[story, case])
      - when: >-
          condition != "none" and pick(state, irregularity="extreme torsional") == "not checked"
          or condition == "perimeter bays" and pick(state, irregularity="extreme torsional") == "absent"
          and any(state == "not checked", over=irregularity, where=type in ["torsional", "one-sided strength",
          "reentrant corner", "diaphragm discontinuity", "out-of-plane offset", "nonparallel system"])
        label: none is known
        assume: >-
          NOT CONSERVATIVE: the plan irregularities that are not checked are taken to be absent, as redundancy_condition requires;
          export Diaphragm Max Over Avg Drifts, and set declared_irregularity
        formula: "false"
      - label: an extreme torsional irregularity
        formula: pick(state, irregularity="extreme torsional") == "present"
    note: >-
      ASCE 7-16 says so outright. Under the other editions a building that is already extremely irregular in torsion
      meets neither condition.
    verification: &sources
      status: two sources
      source: study notes on 7-05, the ideCAD manual for 7-16, and review notes on 7-22
    examples:
      - {given: {condition: perimeter bays, TIR: 1.2}, expect: no}
      - {given: {condition: perimeter bays, TIR: 1.21}, expect: yes}
      - {given: {condition: perimeter bays, "declared_irregularity[reentrant corner]": yes}, expect: yes}
      - {given: {condition: perimeter bays, "declared_irregularity[diaphragm discontinuity]": yes}, expect: yes}
      - {given: {condition: perimeter bays, "declared_irregularity[out-of-plane offset]": yes}, expect: yes}
      - {given: {condition: perimeter bays, "declared_irregularity[nonparallel system]": yes}, expect: yes}
      - {given: {condition: perimeter bays, "declared_irregularity[geometric]": yes}, expect: no}
      - {given: {condition: element removal, TIR: 1.4}, expect: no}
      - {given: {"declared_irregularity[extreme torsional]": yes}, expect: yes}
      - {given: {"TIR[X]": 1.401, "TIR[Y]": 1.4}, expect: yes, code: 7-05 to 7-16}
      - {given: {"TIR[X]": 1.401, "TIR[Y]": 1.4}, expect: [yes, no], code: 7-22}
      - {given: {condition: perimeter bays, "declared_irregularity[one-sided strength]": yes}, code: 7-22, expect: yes}
      - given: {condition: perimeter bays, state: absent, "state[extreme torsional]": present, "TIR[X]": 1.1, "TIR[Y]": 1.5}
        code: 7-22
        expect: yes
      - {tables: [[{story: L1, TIR: 1.5}, {story: L2, TIR: 1.1}]], code: 7-22, expect: yes}
      - {given: {TIR: 1.1, "declared_irregularity[extreme torsional]": yes}, code: 7-22, expect: yes}

  - id: asce7.redundancy_factor
    title: Redundancy factor
    clause: {7-05 to 7-22: 12.3.4}
    defines: rho
    per: [direction]
    inputs: [SDC, condition: redundancy_condition, ruled_out: redundancy_ruled_out]
    cases:
      - {when: 'SDC in ["A", "B", "C"]', label: categories A to C, clause: {7-05 to 7-22: 12.3.4.1}, formula: "1.0"}
      - when: condition != "none" and not ruled_out
        label: a condition is stated to hold
        clause: {7-05 to 7-22: 12.3.4.2}
        formula: "1.0"
      - {label: categories D to F, clause: {7-05 to 7-22: 12.3.4.2}, formula: "1.3"}
    verification: *sources
    examples:
      - {given: {SDC: A}, expect: 1}
      - {given: {SDC: B}, expect: 1}
      - {given: {SDC: C, TIR: 1.5}, expect: 1}
      - {given: {SDC: D}, expect: 1.300}
      - {given: {SDC: E, condition: perimeter bays}, expect: 1}
      - {given: {SDC: F, condition: element removal, TIR: 1.3}, expect: 1}
      - {given: {SDC: D, condition: element removal, TIR: 1.5}, expect: 1.300}
      - {given: {condition: element removal}, expect: incomplete}

  - id: asce7.redundancy
    title: Redundancy
    clause: {7-02: 9.5.2.4}
    topic: irregularity
    per: [direction]
    inputs: [rho, required: by_rule(rho), r_max: element_shear_share]
    cases:
      - when: rho < required and not any(known(r_max), over=story)
        criterion: required <= rho
        on_failure: incomplete
        message: a rho of {rho} is not shown to be enough; give element_shear_share and diaphragm_area
      - {when: rho < required, criterion: required <= rho, message: "rho is given as {rho}, and must be {required}."}
      - criterion: required <= 1
        on_failure: notice
        message: Multiply the horizontal seismic effect by rho = {rho} in the design combinations.
    verification: unconfirmed
    examples:
      - {given: {SDC: C}, expect: pass}
      - {given: {SDC: D}, expect: notice, ratio: 1.500}
      - {given: {SDC: D, rho: 1.2}, expect: incomplete}
      - {given: {SDC: D, rho: 1.19, r_max: 0.25, diaphragm_area: 10000 ft^2}, expect: fail, ratio: 1.0084}
      - {given: {SDC: D, rho: 1.2, r_max: 0.25, diaphragm_area: 10000 ft^2}, expect: notice}

  - id: asce7.redundancy
    title: Redundancy
    clause: {7-05 to 7-22: 12.3.4}
    topic: irregularity
    per: [direction]
    inputs: [rho, required: by_rule(rho), ruled_out: redundancy_ruled_out]
    cases:
      - when: rho < required and not ruled_out
        criterion: required <= rho
        on_failure: incomplete
        message: >-
          a rho of {rho} needs one of the two conditions of the clause; set redundancy_condition to the one that
          holds, or use {required}
      - when: rho < required
        criterion: required <= rho
        message: rho is given as {rho}, and must be {required} because of the plan's irregularity.
      - criterion: required <= 1
        on_failure: notice
        message: >-
          Multiply the horizontal seismic effect by rho = {rho} in the design combinations. If a condition for
          rho = 1.0 holds, name it in redundancy_condition.
    verification: *sources
    examples:
      - {given: {SDC: C, rho: 1.3}, expect: pass}
      - {given: {SDC: D}, expect: notice, ratio: 1.300}
      - {given: {SDC: D, rho: 1.0}, expect: incomplete}
      - {given: {SDC: D, rho: 1.0, redundancy_condition: perimeter bays}, expect: pass, ratio: 1}
      - {given: {SDC: D, rho: 1.0, TIR: 1.41}, expect: fail, ratio: 1.300}

  - id: asce7.moment_frame_redundancy
    title: Redundancy of special moment frames
    clause: {7-02: 9.5.2.4.2 and 9.5.2.4.3}
    topic: irregularity
    per: [direction]
    inputs: [SDC, moment_frames_only, required: by_rule(rho), r_max: element_shear_share]
    applies: SDC in ["D", "E", "F"] and moment_frames_only
    otherwise: it holds for moment frames alone, in categories D to F
    cases:
      - when: not any(known(r_max), over=story)
        incomplete: the frames must be laid out to keep rho low; give element_shear_share and diaphragm_area
      - criterion: required <= (1.25 if SDC == "D" else 1.1)
        message: Add bays of moment frame, so that each column takes less of the story's shear.
    verification: unconfirmed
    examples:
      - {given: {SDC: D, moment_frames_only: yes, r_max: 0.25, diaphragm_area: 10000 ft^2}, expect: pass, ratio: 0.960}
      - {given: {SDC: E, moment_frames_only: yes, r_max: 0.25, diaphragm_area: 10000 ft^2}, expect: fail, ratio: 1.091}
      - {given: {SDC: F, moment_frames_only: yes}, expect: incomplete}
      - {given: {SDC: D, moment_frames_only: no}, expect: not_applicable}
      - {given: {SDC: C, moment_frames_only: yes}, expect: not_applicable}
