format: 1

rules:
  - id: asce7.torsional_irregularity_ratio
    title: Largest story drift over the average of the two edges
    clause: {7-02: Table 9.5.2.3.2, 7-05 to 7-16: Table 12.3-1, 7-22: Eq. 12.3-2}
    defines: {name: TIR, at_least: 0}
    per: [story, direction, case]
    inputs:
      - flexible: flexible_diaphragms
      - along_seismic_load
      - has_torsion_table
      - has_edge_frames
      - edge_frame
      - exported: max_over_average_drift
      - Delta: displacement_difference
      - by_stiffness: edge_over_average_drift
    applies: not (known(flexible) and flexible)
    otherwise: the diaphragms are flexible
    cases:
      - when: (has_torsion_table or has_edge_frames) and not along_seismic_load
        not_applicable: not a seismic case along its load
      - when: >-
          has_torsion_table and not any(usable(exported), over=[direction, case])
          and any(usable(exported), over=[story, direction, case])
        incomplete: >-
          the export has no usable torsion ratio at this story, which may have no diaphragm; export the table Story
          Max Over Avg Drifts as well
      - when: has_torsion_table
        label: from the analysis
        assume: &eccentric "NOT CONSERVATIVE: the seismic cases are taken to include accidental torsion, with Ax = 1"
        formula: exported
      - when: has_edge_frames and count(edge_frame and applicable(Delta), over=frame) < 2
        incomplete: the drifts of both edges are needed; set edge_frame for a frame at each
      - when: has_edge_frames
        label: from the frames at the edges
        assume: *eccentric
        formula: >-
          max(abs(Delta), over=frame, where=edge_frame)
          / abs((max(Delta, over=frame, where=edge_frame) + min(Delta, over=frame, where=edge_frame)) / 2)
      - when: any(known(by_stiffness), over=[story, direction])
        label: from the frames' stiffnesses
        formula: by_stiffness
      - not_applicable: there are no edge drifts; export the table Diaphragm Max Over Avg Drifts
    verification:
      status: published example
      source: SEAOC Seismic Design Manual 2012, vol. 1, example 34, as restated by others; STRUCTURE magazine, March 2015
    examples:
      - {given: {exported: 1.71, by_stiffness: 1.1}, expect: 1.710}
      - tables: [[{story: L1}, {story: L2}], [{story: L1, exported: 1.1}, {story: L2, exported: ""}]]
        expect: [1.100, incomplete]
      - {given: {exported: 1.959, along_seismic_load: no}, expect: not_applicable}
      - {given: {exported: 1.71, flexible: yes}, expect: not_applicable}
      - {given: {by_stiffness: 1.53, flexible: no}, expect: 1.530}
      - {given: {flexible: no}, expect: not_applicable}
      - source: SEAOC example 34, which prints 1.33 from a rounded average
        tables:
          - - {frame: A, edge_frame: yes}
            - {frame: B, edge_frame: yes}
            - {frame: C, edge_frame: no}
          - - {frame: A, story: L1, displacement: 0.42 in}
            - {frame: B, story: L1, displacement: 0.76 in}
            - {frame: C, story: L1, displacement: 0.1 in}
            - {frame: A, story: L2, displacement: 0.75 in}
            - {frame: B, story: L2, displacement: 1.44 in}
            - {frame: C, story: L2, displacement: 0.2 in}
        at: {story: L2}
        expect: 1.347
      - given: {edge_frame: yes}
        tables: [[{frame: A, story: L1, displacement: 0.1 in}, {frame: B, story: L1, displacement: -0.5 in}]]
        expect: 2.500
      - given: {edge_frame: yes}
        tables: [[{frame: A, story: L1, displacement: 0.1 in}]]
        expect: incomplete
      - {given: {"by_stiffness[X]": 1.53}, expect: [1.530, not_applicable]}
      - tables:
          - [{frame: A, edge_frame: yes}, {frame: B, edge_frame: no}]
          - [{frame: A, story: L1, displacement: 0.1 in}, {frame: B, story: L1, displacement: 0.2 in}]
        expect: incomplete
      - {tables: [[{case: A, exported: 1.1}, {case: B}]], expect: [1.100, incomplete]}

  - id: analysis.has_torsion_table
    title: Whether the analysis gives the largest drift over the average
    clause: Analysis result
    defines: {name: has_torsion_table, type: truth}
    inputs: [exported: max_over_average_drift]
    formula: any(known(exported), over=[story, direction, case])
    verification: mechanics
    examples:
      - {given: {exported: 1.1}, expect: yes}
      - {given: {drift_ratio: 0.001}, expect: no}

  - id: analysis.has_edge_frames
    title: Whether displacements are given at the edges of the floors
    clause: Analysis result
    defines: {name: has_edge_frames, type: truth}
    inputs: [edge_frame, u: displacement]
    formula: any(known(u) and edge_frame, over=[frame, story, direction, case])
    verification: mechanics
    examples:
      - {given: {u: 1 in, edge_frame: yes}, expect: yes}
      - {given: {u: 1 in}, expect: no}
      - {given: {edge_frame: yes}, expect: no}

  - id: asce7.torsional_irregularity
    title: Torsional irregularity
    clause: {7-02: Table 9.5.2.3.2, 7-05 to 7-16: Table 12.3-1}
    topic: irregularity
    per: [story, direction, case]
    inputs: [TIR]
    on_failure: notice
    cases:
      - when: TIR > 1.4
        label: Type 1b
        criterion: TIR <= 1.2
        message: Extreme torsional irregularity, Type 1b. The worse edge drifts {TIR} times the average, which is over 1.4.
      - criterion: TIR <= 1.2
        message: Torsional irregularity, Type 1a. The worse edge drifts {TIR} times the average.
    verification:
      status: two sources
      source: Taly, Design of Reinforced Masonry Structures, Table 7.6; STRUCTURE magazine, March 2015
      unconfirmed: [7-02]
    examples: &torsion_examples
      - {given: {TIR: 1.2}, expect: pass, ratio: 1}
      - {given: {TIR: 1.201}, expect: notice, ratio: 1.0008}
      - {given: {TIR: 1.401}, expect: notice, ratio: 1.1675}
      - {given: {TIR: 1.601}, expect: notice, ratio: 1.3342}

  - id: asce7.torsional_irregularity
    title: Torsional irregularity
    clause: {7-22: Tables 12.3-1 and 12.3-1a}
    topic: irregularity
    per: [story, direction, case]
    inputs: [TIR]
    on_failure: notice
    cases:
      - when: TIR > 1.4
        label: TIR over 1.4
        criterion: TIR <= 1.2
        message: Torsional irregularity, Type 1, with a TIR of {TIR}, which is extreme (over 1.4).
      - criterion: TIR <= 1.2
        message: Torsional irregularity, Type 1, with a TIR of {TIR}.
    verification: {status: two sources, source: open-source implementations and review notes on 7-22}
    examples: *torsion_examples

  - id: asce7.torsion_eccentricity
    title: Accidental eccentricity in the cases that classify torsion
    clause: {7-02: 9.5.5.5.2, 7-05 to 7-22: 12.8.4.2}
    topic: irregularity
    quiet: yes
    per: [direction]
    inputs: [along_seismic_load, TIR, e: program_eccentricity]
    applies: all(known(e), over=[story, case], where=along_seismic_load and usable(TIR))
    otherwise: the export does not give the eccentricity of every case
    criterion: max(abs(e), over=case, where=along_seismic_load and known(e)) >= 0.05
    on_failure: incomplete
    message: >-
      no seismic case in this direction shifts the mass by 5% of the plan, so the torsion ratios are too low;
      add the eccentricity and export again
    verification: {status: two sources, source: ideCAD and WoodWorks manuals, unconfirmed: [7-02]}
    examples:
      - {given: {TIR: 1.1, e: 0.05}, expect: pass}
      - {given: {TIR: 1.1, e: 0.049}, expect: incomplete}
      - {given: {TIR: 1.1}, expect: not_applicable}
      - {given: {TIR: 1.1}, tables: [[{case: A, e: 0}, {case: B, e: 0.05}]], expect: pass, ratio: 1}
      - {tables: [[{case: A, TIR: 1.1}, {case: B, TIR: 1.1}], [{case: A, e: 0}]], expect: not_applicable}
      - given: {TIR: 1.1}
        tables:
          - - {case: A, e: 0, along_seismic_load: yes}
            - {case: B, e: 0.05, along_seismic_load: no}
            - {case: C, along_seismic_load: no}
        expect: incomplete

  - id: asce7.level_torsion_ratio
    title: Largest displacement of the level over the average of the two edges
    clause: {7-02: 9.5.5.5.2, 7-05 to 7-22: 12.8.4.3}
    defines: {name: level_torsion_ratio, symbol: r_delta, at_least: 0, usual: [1, 3], ask: yes}
    per: [story, direction]
    inputs:
      - along_seismic_load
      - has_edge_frames
      - edge_frame
      - exported: max_over_average_displacement
      - delta: level_displacement
      - by_stiffness: edge_over_average_displacement
    cases:
      - when: >-
          not any(known(exported), over=[story, direction, case]) and not has_edge_frames
          and any(known(by_stiffness), over=[story, direction])
        label: from the frames' stiffnesses
        formula: by_stiffness
      - when: not any(known(exported), over=[story, direction, case]) and has_edge_frames
        label: from the frames at the edges
        formula: >-
          max(max(abs(delta), over=frame, where=edge_frame)
          / abs((max(delta, over=frame, where=edge_frame) + min(delta, over=frame, where=edge_frame)) / 2),
          over=case, where=along_seismic_load)
      - label: from the analysis
        formula: max(exported, over=case, where=along_seismic_load)
    note: Ax rests on displacements from the base, where the irregularity rests on story drifts.
    verification: {status: published example, source: "SEAOC Seismic Design Manual 2012, vol. 1, example 34, as restated by others"}
    examples:
      - {given: {by_stiffness: 1.46}, expect: 1.460}
      - tables:
          - - {case: A, along_seismic_load: yes}
            - {case: B, along_seismic_load: yes}
            - {case: C, along_seismic_load: no}
          - [{story: L1, case: A, exported: 1.1}, {story: L1, case: B, exported: 1.3}, {story: L1, case: C, exported: 2}]
        expect: 1.300
      - given: {edge_frame: yes}
        tables: [[{frame: A, story: L2, displacement: -0.75 in}, {frame: B, story: L2, displacement: -1.44 in}]]
        expect: 1.3151
      - {given: {max_over_average_drift: 1.5}, expect: incomplete}
      - {given: {by_stiffness: 1.5}, tables: [[{story: L1, exported: 1.1}, {story: L2}]], expect: [1.100, incomplete]}
      - given: {has_edge_frames: yes, edge_frame: yes, delta: 1 in}
        tables: [[{story: L1, exported: 1.1}, {story: L2}]]
        expect: [1.100, incomplete]
      - {given: {"by_stiffness[X]": 1.46}, expect: [1.460, not_applicable]}
      - given: {edge_frame: yes}
        tables:
          - - {frame: A, story: L1, case: A, displacement: 1 in}
            - {frame: B, story: L1, case: A, displacement: 3 in}
            - {frame: A, story: L1, case: B, displacement: 1 in}
            - {frame: B, story: L1, case: B, displacement: 1 in}
        expect: 1.500

  - id: asce7.torsional_amplification
    title: Amplification of accidental torsion
    clause: {7-02: 9.5.5.5.2, 7-05 to 7-16: Eq. 12.8-14, 7-22: Eq. 12.8-15}
    defines: {name: Ax, at_least: 1, at_most: 10, usual: [1, 3], ask: yes}
    per: [story, direction]
    inputs: [SDC, irregularity, state: irregularity_state, r_delta: level_torsion_ratio]
    cases:
      - {when: 'usable(SDC) and SDC in ["A", "B"]', label: not required in categories A and B, formula: "1"}
      - when: >-
          all(state == "absent", over=irregularity,
          where=irregularity in ["torsional", "extreme torsional", "one-sided strength"])
        label: no torsional irregularity
        formula: "1"
      - formula: clamp((r_delta / 1.2)^2, 1, 3)
    verification:
      status: published example
      source: SEAOC Seismic Design Manual 2012, vol. 1, examples 33 and 34, as restated by others
      unconfirmed: [7-02]
    examples:
      - {given: {SDC: D, r_delta: 1.3151}, expect: 1.201, source: SEAOC example 34}
      - {given: {SDC: C, r_delta: 1.272}, expect: 1.1236}
      - {given: {r_delta: 1.414}, expect: 1.3885}
      - {given: {SDC: D, r_delta: 1.1}, expect: 1.000}
      - {given: {SDC: D, r_delta: 2.2}, expect: 3.000}
      - {given: {SDC: A, r_delta: 1.5}, expect: 1}
      - {given: {SDC: B, r_delta: 1.5}, expect: 1}
      - {given: {SDC: D, r_delta: 1.5, declared_irregularity: no}, expect: 1}
      - {given: {SDC: D, r_delta: 1.5, declared_irregularity: no, "declared_irregularity[torsional]": yes}, expect: 1.5625}
      - given: {SDC: D, r_delta: 1.5, declared_irregularity: no, "declared_irregularity[extreme torsional]": yes}
        code: 7-22
        expect: 1.5625
      - given: {SDC: D, r_delta: 1.5, declared_irregularity: no, "declared_irregularity[one-sided strength]": yes}
        code: 7-22
        expect: 1.5625

  - id: asce7.amplified_torsion
    title: Accidental torsion must be amplified
    clause: {7-02: 9.5.5.5.2, 7-05 to 7-22: 12.8.4.3}
    topic: irregularity
    quiet: yes
    per: [story, direction]
    inputs: [torsion_is_amplified, Ax]
    applies: torsion_is_amplified
    otherwise: there is no torsional irregularity in categories C to F
    on_failure: notice
    cases:
      - when: usable(Ax)
        criterion: Ax <= 1
        message: Multiply the accidental torsion at this level by Ax = {Ax}, which is an eccentricity of {5 * Ax}%.
      - label: Ax is not known
        criterion: "false"
        message: >-
          Multiply the accidental torsion by Ax. To have it computed, export the table Story Max Over Avg
          Displacements.
    verification: {status: two sources, source: SEAOC Seismic Design Manual and open-source implementations, unconfirmed: [7-02]}
    examples:
      - {given: {torsion_is_amplified: yes, Ax: 1}, expect: pass}
      - {given: {torsion_is_amplified: yes, Ax: 1.01}, expect: notice, ratio: 1.010}
      - {given: {torsion_is_amplified: yes}, expect: notice}
      - {given: {torsion_is_amplified: no, Ax: 1.5}, expect: not_applicable}

  - id: asce7.torsion_is_amplified
    title: Whether torsion must be amplified, and drift taken at the edges
    clause: {7-02: 9.5.5.5.2 and 9.5.5.7.1, 7-05 to 7-22: 12.8.4.3 and 12.8.6}
    defines: {name: torsion_is_amplified, type: truth}
    inputs: [SDC, irregularity, state: irregularity_state]
    cases:
      - when: >-
          not any(state == "present", over=irregularity,
          where=irregularity in ["torsional", "extreme torsional", "one-sided strength"])
        label: no torsional irregularity is known
        formula: "false"
      - {when: usable(SDC), formula: 'SDC in ["C", "D", "E", "F"]'}
      - assume: the torsional irregularity is taken to have the effects of categories C to F, since SDC is not known
        formula: "true"
    verification: {status: two sources, source: SEAOC Seismic Design Manual and open-source implementations, unconfirmed: [7-02]}
    examples:
      - {given: {SDC: D, TIR: 1.2}, expect: no}
      - {given: {SDC: B, TIR: 1.5}, expect: no}
      - {given: {SDC: C, TIR: 1.21}, expect: yes}
      - {given: {SDC: D, "declared_irregularity[extreme torsional]": yes}, expect: yes}
      - {given: {SDC: E, "declared_irregularity[one-sided strength]": yes}, expect: yes, code: 7-22}
      - {given: {SDC: F, TIR: 1.21}, expect: yes}
      - {given: {TIR: 1.21}, expect: yes}

  - id: asce7.model_eccentricity
    title: Distance between the model's centres of mass and rigidity
    clause: {7-02: 9.5.5.5.1, 7-05 to 7-22: 12.8.4.1}
    topic: irregularity
    report: yes
    defines: {name: model_eccentricity, symbol: e, unit: ft, at_least: 0}
    per: [story, diaphragm]
    inputs:
      - x_m: diaphragm_mass_center_x
      - y_m: diaphragm_mass_center_y
      - x_r: diaphragm_rigidity_center_x
      - y_r: diaphragm_rigidity_center_y
    applies: known(x_m) and known(y_m) and known(x_r) and known(y_r)
    otherwise: the export gives no centre of rigidity
    formula: sqrt((x_m - x_r)^2 + (y_m - y_r)^2)
    verification: mechanics
    examples:
      - {given: {x_m: 50 ft, y_m: 30 ft, x_r: 47 ft, y_r: 34 ft}, expect: 5.000 ft}
      - {given: {x_m: 50 ft, y_m: 30 ft}, expect: not_applicable}
