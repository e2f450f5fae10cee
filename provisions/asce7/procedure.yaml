format: 1

# Whether the equivalent lateral force (ELF) procedure may be used for design.
rules:
  - id: asce7.seismic_procedure
    title: Analysis procedure that gives the design forces
    clause: &table {7-02: Table 9.5.2.5.1, 7-05 to 7-16: Table 12.6-1}
    defines: {name: seismic_procedure, options: [static, dynamic, not stated], spellings: {ELF: static, modal: dynamic}}
    per: [direction]
    inputs: [along_seismic_load, case_method, case_kind]
    cases:
      - when: any(case_method != "static" and along_seismic_load, over=case)
        assume: where there are seismic spectrum or history cases, the design forces are taken to come from them
        formula: '"dynamic"'
      - when: any(case_method != "static" and case_kind != "seismic", over=case)
        label: the model has dynamic cases that are not named as seismic
        formula: '"not stated"'
      - assume: with no spectrum or history case, the design is taken to use the equivalent lateral force procedure
        formula: '"static"'
    verification: mechanics
    examples:
      - {given: {case_kind: seismic, case_method: spectrum, case_direction: X}, expect: [dynamic, static]}
      - {given: {case_kind: other, case_method: history}, expect: not stated}
      - {given: {case_kind: seismic, case_method: static}, expect: static}
      - {given: {case_kind: seismic}, tables: [[{case: A, case_method: spectrum}, {case: B, case_method: static}]], expect: dynamic}
      - tables: [[{case: A, case_kind: other, case_method: history}, {case: B, case_kind: seismic, case_method: static}]]
        expect: not stated

  - id: asce7.static_procedure_obstacle
    title: What rules out the equivalent lateral force procedure
    clause: {7-02: Table 9.5.2.5.1, 7-05: Table 12.6-1}
    defines: {name: static_obstacle, options: [nothing, period, irregularity, unchecked irregularity]}
    per: [direction]
    inputs: [SDC, risk_category, N: story_count, light_frame, T, Ts, type: irregularity, state: irregularity_state]
    cases:
      - &low_category {when: 'SDC in ["A", "B", "C"]', label: categories A to C, formula: '"nothing"'}
      - &light_frame {when: known(light_frame) and light_frame, label: light-frame construction, formula: '"nothing"'}
      - &two_stories
        when: N <= 2 and risk_category in ["I", "II"]
        label: up to two stories, in risk category I or II
        formula: '"nothing"'
      - {when: usable(T / Ts) and T >= 3.5 * Ts, formula: '"period"'}
      - &irregular
        when: >-
          any(state == "present", over=irregularity,
          where=type in ["torsional", "extreme torsional", "soft story", "extreme soft story", "weight", "geometric"])
        label: an irregularity of torsion, stiffness, weight or geometry
        formula: '"irregularity"'
      - &unchecked
        when: >-
          any(state == "not checked", over=irregularity,
          where=type in ["torsional", "extreme torsional", "soft story", "extreme soft story", "weight", "geometric"])
        formula: '"unchecked irregularity"'
      - {when: T < 3.5 * Ts, formula: '"nothing"'}
    verification: {status: one source, source: study notes on 7-05, unconfirmed: [7-02]}
    examples:
      - &e1 {given: {SDC: C, state: present}, expect: nothing}
      - &e2 {given: {SDC: B, state: present}, expect: nothing}
      - &e3 {given: {SDC: D, light_frame: yes, state: present}, expect: nothing}
      - &e4 {given: {SDC: D, N: 2, risk_category: II, state: present}, expect: nothing}
      - &e5 {given: {SDC: D, N: 2, risk_category: III, light_frame: no, TIR: 1.21}, expect: irregularity}
      - &e6 {given: {SDC: E, N: 3, risk_category: I, "declared_irregularity[soft story]": yes}, expect: irregularity}
      - &e7 {given: {SDC: F, N: 3, "declared_irregularity[weight]": yes}, expect: irregularity}
      - &e8 {given: {SDC: D, N: 3, "declared_irregularity[geometric]": yes}, expect: irregularity}
      - &e9 {given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, TIR: 1.1}, expect: unchecked irregularity}
      - {given: {SDC: D, N: 3, T: 1.75 s, Ts: 0.5 s, state: absent}, expect: period}
      - given: {SDC: D, N: 3, T: 1.749 s, Ts: 0.5 s, declared_irregularity: no, "declared_irregularity[reentrant corner]": yes}
        expect: nothing
      - {given: {SDC: D, N: 3, state: absent}, expect: incomplete}
      - {given: {SDC: A, state: present}, expect: nothing}
      - {given: {SDC: D, N: 2, risk_category: I, state: present}, expect: nothing}
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme torsional]": present}
        code: 7-05
        expect: irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme soft story]": present}
        code: 7-05
        expect: irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[torsional]": not checked}
        code: 7-05
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme torsional]": not checked}
        code: 7-05
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[soft story]": not checked}
        code: 7-05
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme soft story]": not checked}
        code: 7-05
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[weight]": not checked}
        code: 7-05
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[geometric]": not checked}
        code: 7-05
        expect: unchecked irregularity

  - id: asce7.static_procedure_obstacle
    title: What rules out the equivalent lateral force procedure
    clause: {7-10 to 7-16: Table 12.6-1}
    defines: static_obstacle
    per: [direction]
    inputs: [SDC, risk_category, N: story_count, light_frame, hn, T, Ts, type: irregularity, state: irregularity_state]
    cases:
      - *low_category
      - *light_frame
      - *two_stories
      - {when: usable(T / Ts * hn) and hn > 160 ft and T >= 3.5 * Ts, label: over 160 ft, formula: '"period"'}
      - *irregular
      - when: any(state == "present", over=irregularity) and hn > 160 ft
        label: any irregularity, over 160 ft
        formula: '"irregularity"'
      - *unchecked
      - {when: hn <= 160 ft, formula: '"nothing"'}
      - {when: 'any(state == "not checked", over=irregularity)', formula: '"unchecked irregularity"'}
      - {when: T < 3.5 * Ts, label: regular and over 160 ft, formula: '"nothing"'}
    verification: {status: two sources, source: ideCAD manual and the Washington State building code, unconfirmed: [7-10]}
    examples:
      - *e1
      - *e2
      - *e3
      - *e4
      - *e5
      - *e6
      - *e7
      - *e8
      - *e9
      - {given: {SDC: D, N: 12, hn: 160 ft, T: 2 s, Ts: 0.5 s, state: absent}, expect: nothing}
      - {given: {SDC: D, N: 12, hn: 160.1 ft, T: 1.75 s, Ts: 0.5 s, state: absent}, expect: period}
      - {given: {SDC: D, N: 12, hn: 160.1 ft, T: 1.749 s, Ts: 0.5 s, state: absent}, expect: nothing}
      - {given: {SDC: D, N: 12, hn: 160.1 ft, state: absent}, expect: incomplete}
      - {given: {SDC: D, N: 12, hn: 160 ft, state: absent, "state[reentrant corner]": present}, expect: nothing}
      - {given: {SDC: D, N: 12, hn: 160.1 ft, state: absent, "state[reentrant corner]": present}, expect: irregularity}
      - given: {SDC: D, N: 12, hn: 160.1 ft, state: absent, "state[reentrant corner]": not checked}
        expect: unchecked irregularity
      - {given: {SDC: A, state: present}, expect: nothing}
      - {given: {SDC: D, N: 2, risk_category: I, state: present}, expect: nothing}
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme torsional]": present}
        code: 7-16
        expect: irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme soft story]": present}
        code: 7-16
        expect: irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[torsional]": not checked}
        code: 7-16
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme torsional]": not checked}
        code: 7-16
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[soft story]": not checked}
        code: 7-16
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[extreme soft story]": not checked}
        code: 7-16
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[weight]": not checked}
        code: 7-16
        expect: unchecked irregularity
      - given: {SDC: D, N: 3, hn: 40 ft, T: 0.5 s, Ts: 0.5 s, state: absent, "state[geometric]": not checked}
        code: 7-16
        expect: unchecked irregularity

  - id: asce7.static_procedure
    title: Use of the equivalent lateral force procedure
    clause: *table
    topic: irregularity
    per: [direction]
    inputs: [procedure: seismic_procedure, obstacle: static_obstacle, T, Ts, type: irregularity, state: irregularity_state]
    cases:
      - when: procedure == "dynamic" and not (usable(obstacle) and obstacle != "unchecked irregularity")
        not_applicable: the design is by a dynamic analysis, which is always permitted
      - when: procedure == "dynamic"
        criterion: obstacle == "nothing"
        on_failure: notice
        message: Not permitted here, because of the {obstacle}. Take the design forces from the dynamic analysis.
      - when: obstacle == "unchecked irregularity"
        criterion: obstacle == "nothing"
        on_failure: incomplete
        message: >-
          it depends on irregularities that are not checked; supply their data, or set declared_irregularity for
          them: {listing(type, over=irregularity, where=state == "not checked")}
      - when: procedure == "not stated"
        criterion: obstacle == "nothing"
        on_failure: incomplete
        message: >-
          the {obstacle} rules it out, and the model's dynamic cases are not named as seismic; name them, or set
          seismic_procedure to static or dynamic
      - when: obstacle == "period"
        criterion: T < 3.5 * Ts
        message: Not permitted at this period. Design by a modal response spectrum analysis.
      - criterion: obstacle == "nothing"
        message: >-
          Not permitted with these irregularities: {listing(type, over=irregularity, where=state == "present")}.
          Design by a modal response spectrum analysis.
    verification: {status: two sources, source: ideCAD manual and study notes on 7-05, unconfirmed: [7-02, 7-10]}
    examples:
      - {given: {procedure: static, obstacle: nothing}, expect: pass}
      - {given: {procedure: static, obstacle: irregularity}, expect: fail}
      - {given: {procedure: static, obstacle: period, T: 2.103 s, Ts: 0.5572 s}, expect: fail, ratio: 1.078}
      - {given: {procedure: static, obstacle: period, T: 1.75 s, Ts: 0.5 s}, expect: fail, ratio: 1}
      - {given: {procedure: static, obstacle: unchecked irregularity}, expect: incomplete}
      - {given: {procedure: not stated, obstacle: irregularity}, expect: incomplete}
      - {given: {procedure: not stated, obstacle: nothing}, expect: pass}
      - {given: {procedure: dynamic, obstacle: irregularity}, expect: notice}
      - {given: {procedure: dynamic, obstacle: nothing}, expect: pass}
      - {given: {procedure: dynamic, obstacle: unchecked irregularity}, expect: not_applicable}
      - {given: {procedure: dynamic}, expect: not_applicable}
