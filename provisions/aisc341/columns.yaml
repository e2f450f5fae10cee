format: 1

# Axial force in the members of the seismic system, and the columns' strength against it.
rules:
  - id: aisc341.seismic_level_factor
    title: Factor from the method's forces to strength level
    clause: {341-05: "9.6", 341-10 to 341-22: D1.2a}
    defines: {name: seismic_level_factor, symbol: alpha_s}
    inputs: [method]
    formula: 1.0 if method == "LRFD" else 1.5
    verification: &code {status: two sources, source: open-source implementations}
    examples:
      - {given: {method: LRFD}, expect: 1.00}
      - {given: {method: ASD}, expect: 1.50}

  - id: aisc341.design_compression
    title: Greatest compression under the design combinations
    clause: &columns {341-05: "8.3", 341-10 to 341-22: D1.4a}
    defines: {name: design_compression, symbol: P_r, unit: kip, at_least: 0, usual: [0 kip, 100000 kip], ask: yes}
    per: [story, member]
    inputs: [Pr, P: axial_demand, role: checked_role, analysis: forces_from_analysis]
    cases:
      - when: any(known(Pr), over=[code_combination, case, station])
        formula: max(0 kip, max(-P, over=[code_combination, case, station]))
      - {when: role == "beam" and not analysis, formula: 0 kip, assume: a beam for which you give no Pr has no axial force}
      - incomplete: its axial force is not known; give Pr, or export its forces
    verification: mechanics
    examples:
      - {tables: [[{case: U, Pr: -90 kip}, {case: V, Pr: 120 kip}, {case: W, Pr: ""}]], code: 360-16, expect: 90 kip}
      - {given: {Pr: 5 kip}, code: 360-16, expect: 0 kip}
      - {given: {role: beam}, code: 360-16, expect: 0 kip}
      - {given: {role: beam, analysis: yes}, code: 360-16, expect: incomplete}
      - {given: {role: column}, code: 360-16, expect: incomplete}

  - id: aisc341.overstrength_compression
    title: Greatest compression under the combinations with overstrength
    clause: *columns
    defines: {name: overstrength_compression, symbol: P_m, unit: kip, at_least: 0}
    per: [story, member]
    inputs: [Pm: Pr_overstrength]
    cases:
      - when: any(known(Pm), over=[code_combination, case, station])
        formula: max(0 kip, max(-Pm, over=[code_combination, case, station]))
      - incomplete: >-
          its axial force with overstrength is not known; export the unfactored gravity and seismic cases, or give
          Pr_overstrength
    verification: mechanics
    examples:
      - {tables: [[{case: U, Pm: -90 kip}, {case: V, Pm: 120 kip}]], expect: 90 kip}
      - {given: {Pm: 5 kip}, expect: 0 kip}
      - {expect: incomplete}
      - {tables: [[{case: U, Pm: -90 kip}, {case: V, Pm: ""}]], expect: incomplete}

  - id: aisc341.seismic_compression
    title: Required strength in compression
    clause: {341-05: Table I-8-1}
    defines: {name: seismic_compression, symbol: P, unit: kip, at_least: 0}
    per: [story, member]
    inputs: [P_r: design_compression]
    formula: P_r
    verification: unconfirmed
    examples:
      - {given: {P_r: 90 kip}, expect: 90 kip}

  - id: aisc341.seismic_compression
    title: Required strength in compression
    clause: {341-10 to 341-22: D1.4a}
    defines: seismic_compression
    per: [story, member]
    inputs: [role: checked_role, P_r: design_compression, P_m: overstrength_compression, P_cl: Pr_capacity_limited]
    cases:
      - when: role == "column"
        label: a column
        formula: max(P_r, P_m, max(-P_cl, over=case, where=known(P_cl)))
      - formula: P_r
    verification: unconfirmed
    examples:
      - {given: {role: column, P_r: 90 kip, P_m: 120 kip}, expect: 120 kip}
      - {given: {role: column, P_r: 90 kip, P_m: 120 kip}, tables: [[{case: U, P_cl: -150 kip}, {case: V, P_cl: 200 kip}]], expect: 150 kip}
      - {given: {role: beam, P_r: 90 kip}, expect: 90 kip}

  - id: aisc341.overstrength_column
    title: The column is checked with overstrength
    clause: {341-05: "8.3"}
    defines: {name: overstrength_column, type: truth}
    per: [story, member]
    inputs: [role: checked_role, Pr, r_P: axial_ratio]
    formula: >-
      role == "column" and (not any(known(Pr), over=[code_combination, case, station])
      or any(r_P > 0.4, over=[code_combination, case, station]))
    verification: unconfirmed
    examples:
      - {given: {role: column, r_P: 0.4}, tables: [[{case: U, Pr: -1 kip}, {case: V, Pr: ""}]], expect: no}
      - {given: {role: column, Pr: -1 kip}, tables: [[{case: U, r_P: 0.41}, {case: V, r_P: 0.1}]], expect: yes}
      - {given: {role: column}, expect: yes}
      - {given: {role: beam}, expect: no}

  - id: aisc341.overstrength_column
    title: The column is checked with overstrength
    clause: {341-10 to 341-22: D1.4a}
    defines: overstrength_column
    per: [story, member]
    inputs: [role: checked_role]
    formula: role == "column"
    verification: unconfirmed
    examples:
      - {given: {role: column}, expect: yes}
      - {given: {role: beam}, expect: no}

  - id: aisc341.column_forces
    title: Section of the column, and its forces with overstrength
    clause: *columns
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    inputs: [overstrength_column, P_m: overstrength_compression, P_r: design_compression, Ag]
    applies: overstrength_column
    criterion: (P_m > 0 kip or usable(P_r) and P_r == 0 kip) and Ag > 0 in^2
    on_failure: incomplete
    message: no Pr_overstrength compresses it; give the combination that does, with compression negative
    note: This also reports a column that has no row for the next check to judge.
    verification: mechanics
    examples:
      - given: {overstrength_column: yes}
        tables: [[{member: A, case: U, Pr_overstrength: -0.5 kip}], [{member: A, Ag: 0.5 in^2}, {member: B, Ag: 9 in^2}]]
        expect: [pass, incomplete]
      - {given: {overstrength_column: yes, Pr_overstrength: 400 kip, P_r: 250 kip, Ag: 9 in^2}, expect: incomplete}
      - {given: {overstrength_column: yes, Pr_overstrength: 400 kip, P_r: 0 kip, Ag: 9 in^2}, expect: pass}

  - id: aisc341.column_overstrength
    title: Axial strength of the column, with overstrength
    clause: *columns
    topic: seismic-steel
    per: [story, member, code_combination, case, station]
    worst_of: [code_combination, case, station]
    inputs: [overstrength_column, P: Pr_overstrength, Pc: compressive_strength, Pt: tensile_strength]
    applies: overstrength_column and known(P)
    otherwise: not a column that is checked with overstrength
    cases: &axial
      - {when: P < 0 kip, label: compression, criterion: -P <= Pc, message: "It needs {-P / Pc} times the strength."}
      - {label: tension, criterion: P <= Pt, message: "It needs {P / Pt} times the strength."}
    note: Moments are left out, as is allowed unless they come from loads between the column's supports.
    verification: unconfirmed
    examples:
      - {given: {overstrength_column: yes, P: -500 kip, Pc: 500 kip, Pt: 700 kip}, expect: pass, ratio: 1}
      - {given: {overstrength_column: yes, P: -501 kip, Pc: 500 kip, Pt: 700 kip}, expect: fail}
      - {given: {overstrength_column: yes, P: 700 kip, Pc: 500 kip, Pt: 700 kip}, expect: pass, ratio: 1}
      - {given: {overstrength_column: yes, P: 701 kip, Pc: 500 kip, Pt: 700 kip}, expect: fail}
      - {given: {overstrength_column: yes, P: 0.5 kip, Pc: 500 kip, Pt: 1 kip}, expect: pass, ratio: 0.5}
      - {given: {overstrength_column: no, P: -500 kip, Pc: 500 kip, Pt: 700 kip}, expect: not_applicable}

  - id: aisc341.column_capacity
    title: Axial strength of the column when the frame yields
    clause: &mechanism {341-10 to 341-22: "F2.3, F3.3, F4.3 and F5.3"}
    topic: seismic-steel
    per: [story, member, case]
    worst_of: [case]
    inputs: [role: checked_role, P: Pr_capacity_limited, Pc: compressive_strength, Pt: tensile_strength]
    applies: role == "column" and known(P)
    otherwise: not a column with a force from the frame's mechanism
    cases: *axial
    verification: unconfirmed
    examples:
      - {given: {role: column, P: -500 kip, Pc: 500 kip, Pt: 700 kip}, expect: pass, ratio: 1}
      - {given: {role: column, P: 707 kip, Pc: 500 kip, Pt: 700 kip}, expect: fail, ratio: 1.01}
      - {given: {role: column, P: 0.5 kip, Pc: 500 kip, Pt: 1 kip}, expect: pass, ratio: 0.5}
      - {given: {role: beam, P: -500 kip, Pc: 500 kip, Pt: 700 kip}, expect: not_applicable}

  - id: aisc341.mechanism_forces
    title: Forces on the column from the frame's mechanism
    clause: *mechanism
    topic: seismic-steel
    quiet: yes
    per: [story, member]
    worst_of: [story, member]
    inputs: [role: checked_role, frame: seismic_frame, P: Pr_capacity_limited]
    applies: role == "column" and frame in ["SCBF", "EBF", "BRBF", "SPSW"]
    criterion: any(known(P) and P < 0 kip, over=case)
    on_failure: incomplete
    message: >-
      a column of this frame must carry what the yielding members deliver, which can be more than the force with
      overstrength; give it as Pr_capacity_limited, with compression negative
    verification: unconfirmed
    examples:
      - {given: {role: column, frame: SCBF}, tables: [[{case: U, P: -1 kip}, {case: V, P: ""}]], expect: pass}
      - {given: {role: column, frame: SCBF}, expect: incomplete}
      - {given: {role: column, frame: OCBF}, expect: not_applicable}
      - {given: {role: column, frame: SCBF, P: 0.5 kip}, expect: incomplete}
      - {given: {role: column, frame: EBF}, expect: incomplete}
      - {given: {role: column, frame: BRBF}, expect: incomplete}
      - {given: {role: column, frame: SPSW}, expect: incomplete}
