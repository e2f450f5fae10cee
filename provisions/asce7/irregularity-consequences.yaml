format: 1

# A limit that could fail is incomplete while an irregularity that it turns on is not checked.
# A design duty is a notice, listed only where an irregularity triggers it.
rules:
  - id: asce7.irregularity_ban
    title: Design categories in which the irregularity is prohibited
    clause: &bans {7-02: 9.5.2.6.5.1, 7-05 to 7-22: 12.3.3.1}
    defines: {name: prohibited_categories, type: text}
    per: [irregularity]
    inputs: [irregularity, edition: asce7_edition]
    table:
      by: [irregularity, edition]
      rows:
        - [extreme torsional, 7-22, n/a]
        - [extreme weak story, [7-05, 7-10, 7-16, 7-22], "D, E, F"]
        - [[extreme torsional, extreme soft story, weak story, extreme weak story], any, "E, F"]
        - [any, any, n/a]
      none: it is prohibited in no category
    verification: &sources
      status: two sources
      source: ideCAD manual for 7-16; summary tables of 7-05; review notes and open-source implementations of 7-22
      unconfirmed: [7-02]
    examples:
      - {at: {irregularity: extreme torsional}, expect: "E, F", code: 7-02 to 7-16}
      - {at: {irregularity: extreme torsional}, expect: not_applicable, code: 7-22}
      - {at: {irregularity: extreme weak story}, expect: "D, E, F", code: 7-05 to 7-22}
      - {at: {irregularity: extreme weak story}, expect: "E, F", code: 7-02}
      - {at: {irregularity: extreme soft story}, expect: "E, F"}
      - {at: {irregularity: weak story}, expect: "E, F"}
      - {at: {irregularity: soft story}, expect: not_applicable}

  - id: asce7.prohibited_irregularity
    title: Irregularities that are prohibited
    clause: *bans
    topic: irregularity
    per: [irregularity]
    inputs: [type: irregularity, SDC, banned: prohibited_categories, state: irregularity_state]
    applies: applicable(banned) and (state == "absent" and not usable(SDC) or matches(SDC, banned))
    otherwise: it is not prohibited in this category
    cases:
      - when: state == "not checked"
        criterion: state == "absent"
        on_failure: incomplete
        message: >-
          this irregularity is prohibited in category {SDC}, and is not checked; supply its data, or set
          declared_irregularity[{type}]
      - criterion: state == "absent"
        message: "Prohibited in category {SDC}: {type}. The structure must be changed to remove it."
    verification: *sources
    examples:
      - {given: {SDC: E, TIR: 1.41}, at: {irregularity: extreme torsional}, expect: fail, code: 7-02 to 7-16}
      - {given: {SDC: F, TIR: 1.4}, at: {irregularity: extreme torsional}, expect: pass, code: 7-02 to 7-16}
      - {given: {SDC: D, TIR: 1.71}, at: {irregularity: extreme torsional}, expect: not_applicable}
      - {given: {SDC: F, state: not checked}, at: {irregularity: weak story}, expect: incomplete}
      - {given: {state: present}, at: {irregularity: weak story}, expect: incomplete}
      - {given: {state: absent}, at: {irregularity: weak story}, expect: pass}
      - {given: {SDC: F, state: present}, at: {irregularity: geometric}, expect: not_applicable}

  - id: asce7.weak_story_height
    title: Height of a building with an extreme weak story
    clause: {7-02: 9.5.2.6.2.2, 7-05 to 7-16: 12.3.3.2, 7-22: 12.3.3.3}
    topic: irregularity
    quiet: yes
    inputs:
      - SDC
      - N: story_count
      - hn
      - state: irregularity_state
      - banned: prohibited_categories
      - s: strength_step
      - Vn: story_strength
      - Vx: seismic_story_shear
      - Omega0
    applies: >-
      pick(state, irregularity="extreme weak story") != "absent"
      and SDC != "A" and not matches(SDC, pick(banned, irregularity="extreme weak story"))
    otherwise: there is no extreme weak story, or the category allows it freely or not at all
    cases:
      - when: pick(state, irregularity="extreme weak story") == "not checked"
        criterion: usable(N) and usable(hn) and N <= 2 and hn <= 30 ft
        on_failure: incomplete
        message: >-
          an extreme weak story would limit the height, and is not checked; give story_strength, or set
          declared_irregularity[extreme weak story]
      - when: any(usable(s) and s < 0.65, over=[story, direction])
        label: unless the weak story resists the overstrength shear
        criterion: >-
          N <= 2 and hn <= 30 ft
          or all(Vn >= Omega0 * Vx, over=[story, direction], where=usable(s) and s < 0.65)
      - {label: as declared, criterion: N <= 2 and hn <= 30 ft}
    message: >-
      An extreme weak story is allowed up to two stories and 30 ft, or where its story_strength is at least Omega0
      times its design shear.
    verification: *sources
    examples:
      - {given: {SDC: C, state: present, N: 2, hn: 30 ft}, expect: pass}
      - {given: {SDC: B, state: present, N: 3, hn: 30 ft}, expect: fail}
      - {given: {SDC: C, state: present, N: 2, hn: 30.1 ft}, expect: fail}
      - {given: {SDC: C, s: 0.649, N: 3, hn: 30 ft, Vn: 300 kip, Vx: 100 kip, Omega0: 3}, expect: pass}
      - {given: {SDC: C, s: 0.649, N: 2, hn: 30.1 ft, Vn: 299 kip, Vx: 100 kip, Omega0: 3}, expect: fail}
      - {given: {SDC: C, s: 0.649, N: 3, hn: 30 ft, Vn: 299 kip, Vx: 100 kip, Omega0: 3}, expect: fail}
      - {given: {SDC: C, s: 0.649, N: 2, hn: 30 ft}, expect: pass}
      - {given: {SDC: C, state: present, s: 0.65, N: 3, hn: 30 ft, Vn: 300 kip, Vx: 100 kip, Omega0: 3}, expect: fail}
      - {given: {SDC: C, state: not checked, N: 2, hn: 30 ft}, expect: pass}
      - {given: {SDC: C, state: not checked, N: 3, hn: 30 ft}, expect: incomplete}
      - {given: {SDC: C, state: not checked, N: 2, hn: 30.1 ft}, expect: incomplete}
      - {given: {SDC: D, state: present, N: 3, hn: 40 ft}, expect: fail, code: 7-02}
      - {given: {SDC: E, state: present, N: 3, hn: 40 ft}, expect: not_applicable}
      - {given: {SDC: A, state: present, N: 3, hn: 40 ft}, expect: not_applicable}
      - {given: {state: absent}, expect: not_applicable}
      - given: {SDC: C, N: 3, hn: 40 ft, Vx: 100 kip, Omega0: 3}
        tables: [[{story: L1, s: 0.6, Vn: 299 kip}, {story: L2, s: 0.6, Vn: 300 kip}, {story: L3, s: 1, Vn: 300 kip}]]
        expect: fail
      - given: {SDC: C, N: 3, hn: 40 ft, Vx: 100 kip, Omega0: 3}
        tables: [[{story: L1, s: 0.6, Vn: 300 kip}, {story: L2, s: 0.65, Vn: 200 kip}]]
        expect: pass

  - id: asce7.edge_drift
    title: Drift must be taken at the edges
    clause: &edges {7-02: 9.5.5.7.1, 7-05: 12.12.1, 7-10 to 7-16: 12.8.6, 7-22: 12.8.6.5}
    topic: irregularity
    quiet: yes
    inputs: [torsion_is_amplified]
    criterion: not torsion_is_amplified
    on_failure: notice
    message: >-
      Take story drift at the worst edge, not the centre of mass, from cases whose accidental torsion includes Ax.
      The table Story Drifts gives the worst joint.
    verification: *sources
    examples:
      - {given: {SDC: B, TIR: 1.3}, expect: pass}
      - {given: {SDC: C, TIR: 1.3}, expect: notice}

  - id: asce7.edge_drift_results
    title: Drifts at the edges
    clause: *edges
    topic: seismic-drift
    quiet: yes
    inputs: [torsion_is_amplified, has_edge_frames, drift_ratio, SDC, state: irregularity_state]
    cases:
      - {when: "any(usable(drift_ratio), over=[story, direction, case]) or has_edge_frames", criterion: "true"}
      - when: pick(state, irregularity="torsional") == "not checked" and not (usable(SDC) and SDC in ["A", "B"])
        label: torsion is not checked
        assume: "NOT CONSERVATIVE: the displacements are taken to be those at the edges, or the building to have no torsional irregularity"
        criterion: not torsion_is_amplified
      - criterion: not torsion_is_amplified
    on_failure: incomplete
    message: >-
      the building is torsionally irregular, so drift must be taken at its edges; export Story Drifts, or give the
      displacements of the outermost frames and set their edge_frame
    verification: *sources
    examples:
      - {given: {torsion_is_amplified: yes, drift_ratio: 0.001}, expect: pass}
      - {given: {torsion_is_amplified: yes, displacement: 1 in, edge_frame: yes}, expect: pass}
      - {given: {torsion_is_amplified: yes, displacement: 1 in}, expect: incomplete}
      - {given: {torsion_is_amplified: no, displacement: 1 in}, expect: pass}
      - {given: {SDC: B, displacement: 1 in}, expect: pass}
      - {given: {declared_irregularity: yes, SDC: C, displacement: 1 in}, expect: incomplete}
      - {given: {torsion_is_amplified: yes}, tables: [[{story: L1, drift_ratio: 0.001}, {story: L2}]], expect: pass}

  - id: asce7.collector_increase
    title: Collector and diaphragm connection forces rise by 25%
    clause: {7-02: 9.5.2.6.4.2, 7-05 to 7-16: 12.3.3.4, 7-22: 12.3.3.5}
    topic: irregularity
    quiet: yes
    per: [irregularity]
    inputs: [type: irregularity, SDC, state: irregularity_state]
    applies: >-
      state == "present" and type in ["torsional", "extreme torsional", "one-sided strength", "reentrant corner",
      "diaphragm discontinuity", "out-of-plane offset", "in-plane offset"]
    otherwise: no irregularity calls for it
    worst_of: [irregularity]
    criterion: SDC in ["A", "B", "C"]
    on_failure: notice
    message: >-
      Raise by 25% the forces in collectors, and in the connections of diaphragms to collectors, walls and frames,
      unless they are designed with overstrength.
    verification: *sources
    examples:
      - {given: {SDC: C, TIR: 1.3}, expect: pass}
      - {given: {SDC: D, TIR: 1.3}, expect: notice}
      - {given: {SDC: E, "declared_irregularity[extreme torsional]": yes}, expect: notice}
      - {given: {SDC: F, "declared_irregularity[one-sided strength]": yes}, expect: notice, code: 7-22}
      - {given: {SDC: D, "declared_irregularity[reentrant corner]": yes}, expect: notice}
      - {given: {SDC: D, "declared_irregularity[diaphragm discontinuity]": yes}, expect: notice}
      - {given: {SDC: D, "declared_irregularity[out-of-plane offset]": yes}, expect: notice}
      - {given: {SDC: D, "declared_irregularity[in-plane offset]": yes}, expect: notice}
      - {given: {SDC: D, "declared_irregularity[soft story]": yes}, expect: not_applicable}
      - {given: {SDC: A, TIR: 1.3}, expect: pass}
      - {given: {SDC: B, TIR: 1.3}, expect: pass}

  - id: asce7.discontinuous_support
    title: Supports of discontinuous walls and frames need overstrength
    clause: {7-02: 9.5.2.6.2.11, 7-05 to 7-16: 12.3.3.3, 7-22: 12.3.3.4}
    topic: irregularity
    quiet: yes
    per: [irregularity]
    inputs: [type: irregularity, SDC, state: irregularity_state]
    applies: state == "present" and type in ["out-of-plane offset", "in-plane offset"]
    otherwise: no wall or frame is known to be offset
    criterion: SDC == "A"
    on_failure: notice
    message: Design the columns, beams, trusses and slabs under the offset wall or frame for the combinations with Omega0.
    verification: *sources
    examples:
      - {given: {SDC: A, state: present}, at: {irregularity: in-plane offset}, expect: pass}
      - {given: {SDC: B, state: present}, at: {irregularity: out-of-plane offset}, expect: notice}
      - {given: {SDC: D, state: present}, at: {irregularity: geometric}, expect: not_applicable}
      - {given: {SDC: D, state: absent}, expect: not_applicable}

  - id: asce7.three_dimensional_model
    title: The model must be three-dimensional
    clause: {7-05 to 7-22: 12.7.3}
    topic: irregularity
    quiet: yes
    per: [irregularity]
    inputs: [type: irregularity, edition: asce7_edition, SDC, state: irregularity_state]
    applies: >-
      state == "present"
      and type in ["torsional", "extreme torsional", "one-sided strength", "out-of-plane offset", "nonparallel system"]
    otherwise: no irregularity calls for it
    worst_of: [irregularity]
    criterion: >-
      SDC == "A" or SDC == "B" and edition == "7-22" and not type in ["out-of-plane offset", "nonparallel system"]
    on_failure: notice
    message: Analyse the building in three dimensions, not as separate plane frames.
    verification: &recent {status: two sources, source: summary tables of 7-05 and review notes on 7-22}
    examples:
      - {given: {SDC: A, TIR: 1.3}, expect: pass}
      - {given: {SDC: B, TIR: 1.3}, expect: notice, code: 7-05 to 7-16}
      - {given: {SDC: B, TIR: 1.3}, expect: pass, code: 7-22}
      - {given: {SDC: C, "declared_irregularity[extreme torsional]": yes}, expect: notice}
      - {given: {SDC: B, "declared_irregularity[nonparallel system]": yes}, expect: notice}
      - {given: {SDC: B, "declared_irregularity[out-of-plane offset]": yes}, expect: notice}
      - {given: {SDC: D, "declared_irregularity[geometric]": yes}, expect: not_applicable}
      - {given: {SDC: C, "declared_irregularity[one-sided strength]": yes}, code: 7-22, expect: notice}

  - id: asce7.orthogonal_loading
    title: Both directions of loading must act together
    clause: {7-02: 9.5.2.5.2, 7-05 to 7-22: 12.5.3 and 12.5.4}
    topic: irregularity
    quiet: yes
    per: [irregularity]
    inputs: [type: irregularity, edition: asce7_edition, SDC, state: irregularity_state]
    applies: >-
      state == "present" and (type == "nonparallel system"
      or edition == "7-22" and type in ["torsional", "extreme torsional", "one-sided strength"])
    otherwise: no irregularity calls for it
    worst_of: [irregularity]
    criterion: SDC in ["A", "B"] or SDC == "C" and type != "nonparallel system"
    on_failure: notice
    message: Design for 100% of the forces in each direction together with 30% of those in the other.
    verification: *sources
    examples:
      - {given: {SDC: B, "declared_irregularity[nonparallel system]": yes}, expect: pass}
      - {given: {SDC: C, "declared_irregularity[nonparallel system]": yes}, expect: notice}
      - {given: {SDC: C, TIR: 1.3}, expect: pass, code: 7-22}
      - {given: {SDC: D, TIR: 1.3}, expect: notice, code: 7-22}
      - {given: {SDC: D, TIR: 1.3}, expect: not_applicable, code: 7-02 to 7-16}
      - {given: {SDC: D, "declared_irregularity[extreme torsional]": yes}, code: 7-22, expect: notice}
      - {given: {SDC: D, "declared_irregularity[one-sided strength]": yes}, code: 7-22, expect: notice}
      - {given: {SDC: A, "declared_irregularity[nonparallel system]": yes}, expect: pass}

  - id: asce7.design_accidental_torsion
    title: Accidental torsion enters the design forces in category B
    clause: {7-16 to 7-22: 12.8.4.2}
    topic: irregularity
    quiet: yes
    inputs: [SDC, state: irregularity_state]
    criterion: pick(state, irregularity="extreme torsional") != "present" or SDC != "B"
    on_failure: notice
    message: With a torsion ratio over 1.4, accidental torsion belongs in the design forces and drifts.
    note: In categories C to F the rule on Ax says so. Earlier editions always require it.
    verification: {status: two sources, source: ideCAD and WoodWorks manuals; an open-source implementation of 7-22}
    examples:
      - {given: {SDC: B, TIR: 1.4}, expect: pass}
      - {given: {SDC: B, TIR: 1.41}, expect: notice}
      - {given: {SDC: C, TIR: 1.41}, expect: pass}

  - id: asce7.mass_offset_restriction
    title: Accidental torsion by a mass offset
    clause: {7-22: 12.9.1.5}
    topic: irregularity
    quiet: yes
    inputs: [SDC, TIR]
    criterion: not any(usable(TIR) and TIR > 1.6, over=[story, direction, case]) or SDC in ["A", "B", "C"]
    on_failure: notice
    message: >-
      With a TIR over 1.6, a spectrum analysis should take accidental torsion as a static moment; the clause
      restricts shifting the mass in the model.
    verification: {status: two sources, source: review notes and open-source implementations of 7-22}
    examples:
      - {given: {SDC: D, TIR: 1.6}, expect: pass}
      - {given: {SDC: D, TIR: 1.601}, expect: notice}
      - {given: {SDC: C, TIR: 1.7}, expect: pass}
      - {given: {SDC: A, TIR: 1.7}, expect: pass}
      - {given: {SDC: B, TIR: 1.7}, expect: pass}
      - {given: {SDC: D}, tables: [[{story: L1, TIR: 1.7}, {story: L2, TIR: 1.1}]], expect: notice}

  - id: asce7.cap_needs_regularity
    title: Regularity, for the cap on the short-period acceleration
    clause: {7-02: 9.5.5.2.1, 7-05 to 7-22: 12.8.1.3}
    topic: seismic-loads
    quiet: yes
    inputs: [cap_short_period, type: irregularity, state: irregularity_state]
    applies: known(cap_short_period) and cap_short_period
    otherwise: the cap is not used
    criterion: not any(state == "present", over=irregularity)
    message: 'Set cap_short_period to no, because of: {listing(type, over=irregularity, where=state == "present")}.'
    verification: {status: two sources, source: study notes on 7-05 and review notes on 7-22, unconfirmed: [7-02]}
    examples:
      - {given: {cap_short_period: yes, TIR: 1.2}, expect: pass}
      - {given: {cap_short_period: yes, TIR: 1.3}, expect: fail}
      - {given: {cap_short_period: no, TIR: 1.3}, expect: not_applicable}
