format: 1

# A slip of units that no single value betrays. The ranges are Sidesway's own.
rules:
  - id: analysis.plausible_story_height
    title: The elevations give a likely story height
    clause: Model sanity
    topic: [wind-loads, seismic-loads, system, wind-drift, seismic-drift, stability]
    basis: criterion
    quiet: yes
    per: [story]
    inputs: [hsx, story_height]
    applies: usable(hsx) and not known(story_height)
    otherwise: the height is stated, and is questioned there
    criterion: hsx >= 3 ft and hsx <= 80 ft
    on_failure: notice
    message: The elevations make this story {hsx} high. Check them and their unit.
    note: Inches taken for feet would make every drift limit twelve times as large. Split levels may lie 3 ft apart.
    verification: mechanics
    examples:
      - tables: [[{story: L1, elevation: 80 ft}, {story: L2, elevation: 83 ft}]]
        expect: pass
      - tables: [[{story: L1, elevation: 80.1 ft}, {story: L2, elevation: 83 ft}]]
        expect: notice
      - {given: {story_height: 13 in}, expect: not_applicable}

  - id: analysis.consistent_story_height
    title: The story's height against the elevations
    clause: Model sanity
    topic: [wind-loads, seismic-loads, system, wind-drift, seismic-drift, stability]
    basis: criterion
    quiet: yes
    per: [story]
    inputs: [elevation, story_height]
    applies: usable(story_height) and usable(elevation - below(elevation, 0 ft))
    criterion: abs(elevation - below(elevation, 0 ft) - story_height) <= 0.02 * story_height
    on_failure: notice
    message: >-
      It is {story_height} high, and the elevations give {elevation - below(elevation, 0 ft)}. Check both and their
      units. Loads and heights are worked for one tower, and are NOT RELIABLE for several.
    verification: mechanics
    examples:
      - given: {story_height: 10 ft}
        tables: [[{story: L1, elevation: 10.2 ft}, {story: L2, elevation: 30 ft}, {story: L3, elevation: 39.799 ft}]]
        expect: [pass, notice, notice]
      - {given: {story_height: 10 ft}, expect: not_applicable}
      - {given: {elevation: 10 ft}, expect: not_applicable}

  - id: analysis.plausible_weight
    title: Likelihood of the heaviest level's weight
    clause: Model sanity
    topic: [seismic-loads, stability, modal, overturning]
    basis: criterion
    quiet: yes
    inputs: [w: wx, a: plan_length_x, b: plan_length_y]
    applies: usable(max(w, over=story))
    otherwise: the weights are not known
    on_failure: notice
    cases:
      - when: usable(max(w / (a * b), over=story))
        label: over the plan
        criterion: max(w / (a * b), over=story) >= 5 psf and max(w / (a * b), over=story) <= 1000 psf
        message: It weighs {max(w, over=story)}, which no floor of this plan would. Check the weights and their unit.
      - label: the plan is not known
        criterion: max(w, over=story) >= 5 kip and max(w, over=story) <= 50000 kip
        message: It weighs {max(w, over=story)}. Check the weights and their unit.
    verification: mechanics
    examples:
      - {given: {w: 5 kip, a: 50 ft, b: 20 ft}, expect: pass}
      - {given: {w: 9.9 kip, a: 50 ft, b: 40 ft}, expect: notice}
      - {given: {w: 1000 kip, a: 50 ft, b: 20 ft}, expect: pass}
      - {given: {w: 1001 kip, a: 50 ft, b: 20 ft}, expect: notice}
      - {given: {w: 5 kip}, expect: pass}
      - {given: {w: 4990 lb}, expect: notice}
      - {given: {w: 50000 kip}, expect: pass}
      - {given: {w: 50001 kip}, expect: notice}
      - {given: {a: 50 ft, b: 20 ft}, tables: [[{story: L1, w: 100 kip}, {story: L2, w: 0 kip}]], expect: pass}
      - {given: {a: 50 ft, b: 20 ft}, tables: [[{story: L1, w: 1001 kip}, {story: L2, w: 100 kip}]], expect: notice}
      - {tables: [[{story: L1, w: 100 kip}, {story: L2, w: 0 kip}]], expect: pass}
      - {tables: [[{story: L1, w: 50001 kip}, {story: L2, w: 100 kip}]], expect: notice}

  - id: analysis.plausible_seismic_drift
    title: Likelihood of the seismic drifts
    clause: Model sanity
    topic: [seismic-drift, stability]
    basis: criterion
    quiet: yes
    inputs: [case_kind, r: elastic_drift_ratio]
    applies: any(usable(r) and case_kind == "seismic" and r > 0, over=[frame, story, direction, case])
    criterion: max(r, over=[frame, story, direction, case], where=usable(r) and case_kind == "seismic") >= 0.00002
    on_failure: notice
    message: &stiff No story drifts as much as a building would. Check the results, the loads and their units.
    note: Metres taken for millimetres would pass any limit.
    verification: mechanics
    examples:
      - tables:
          - &cases [{case: E, case_kind: seismic}, {case: W, case_kind: wind}]
          - [{story: L1, case: E, r: 0.00002}, {story: L2, case: E, r: 0}, {story: L1, case: W, r: 0}]
        expect: pass
      - {tables: [*cases, [{case: E, r: 0.0000199}, {case: W, r: 0.001}]], expect: notice}
      - {tables: [*cases, [{case: E, r: 0}, {case: W, r: 0.001}]], expect: not_applicable}

  - id: analysis.plausible_wind_drift
    title: Likelihood of the wind drifts
    clause: Model sanity
    topic: wind-drift
    basis: criterion
    quiet: yes
    inputs: [case_kind, r: elastic_drift_ratio]
    applies: any(usable(r) and case_kind == "wind" and r > 0, over=[frame, story, direction, case])
    criterion: max(r, over=[frame, story, direction, case], where=usable(r) and case_kind == "wind") >= 0.00001
    on_failure: notice
    message: *stiff
    verification: mechanics
    examples:
      - {tables: [*cases, [{story: L1, case: W, r: 0.00001}, {story: L2, case: W, r: 0}, {story: L1, case: E, r: 0}]], expect: pass}
      - {tables: [*cases, [{case: W, r: 0.0000099}, {case: E, r: 0.001}]], expect: notice}
      - {tables: [*cases, [{case: W, r: 0}, {case: E, r: 0.001}]], expect: not_applicable}

  - id: analysis.plausible_base_shear
    title: Likelihood of the model's seismic base shear
    clause: Model sanity
    topic: [seismic-loads, modal]
    basis: criterion
    quiet: yes
    per: [direction]
    inputs: [along_seismic_load, case_method, V_model: model_base_shear, V: base_shear]
    applies: usable(V) and any(usable(V_model) and along_seismic_load and case_method != "history", over=case)
    criterion: max(V_model, over=case, where=usable(V_model) and along_seismic_load and case_method != "history") <= 4 * V
    on_failure: notice
    message: >-
      It is over four times the code's {V}. Check its unit, the weights and the site, and that a spectrum is divided
      by R.
    note: Kilonewtons taken for kips make a force 4.4 times as large.
    verification: mechanics
    examples:
      - given: {V: 100 kip}
        tables:
          - &runs [{case: A, case_kind: seismic}, {case: B, case_kind: seismic}, {case: H, case_kind: seismic, case_type: history}, {case: W, case_kind: wind}]
          - [{case: A, V_model: 400 kip}, {case: B, V_model: 100 kip}, {case: H, V_model: 800 kip}, {case: W, V_model: 800 kip}]
        expect: pass
        ratio: 1
      - {given: {V: 100 kip}, tables: [*runs, [{case: A, V_model: 401 kip}]], expect: notice}
      - {given: {V: 100 kip}, tables: [*runs, [{case: H, V_model: 800 kip}, {case: W, V_model: 800 kip}]], expect: not_applicable}
      - {given: {V_model: 100 kip}, expect: not_applicable}
      - {given: {V: 100 kip, case_kind: seismic}, expect: not_applicable}

  - id: analysis.plausible_wind_shear
    title: Likelihood of the model's wind base shear
    clause: Model sanity
    topic: wind-loads
    basis: criterion
    quiet: yes
    per: [direction]
    inputs: [V_model: model_wind_shear, V: wind_base_shear]
    applies: usable(V_model) and usable(V)
    criterion: V_model <= 4 * V
    on_failure: notice
    message: It is over four times the standard's {V}. Check its unit, the plan's size and the wind speed.
    verification: mechanics
    examples:
      - {given: {V_model: 400 kip, V: 100 kip}, expect: pass, ratio: 1}
      - {given: {V_model: 401 kip, V: 100 kip}, expect: notice}
      - {given: {V: 100 kip}, expect: not_applicable}
      - {given: {V_model: 100 kip}, expect: not_applicable}

  - id: analysis.plausible_resistance
    title: Likelihood of the weight that resists tipping or sliding
    clause: Model sanity
    topic: overturning
    basis: criterion
    quiet: yes
    inputs: [resisting_weight, sliding_weight, W: seismic_weight]
    applies: (known(sliding_weight) or any(known(resisting_weight), over=[frame, direction])) and usable(W)
    criterion: >-
      max(sliding_weight if known(sliding_weight) else 0 kip,
      max(resisting_weight, over=[frame, direction], where=known(resisting_weight))) <= 4 * W
    on_failure: notice
    message: It is over four times the seismic weight of {W}. Check it and its unit.
    verification: mechanics
    examples:
      - {given: {sliding_weight: 400 kip, W: 100 kip}, expect: pass, ratio: 1}
      - {given: {"resisting_weight[X]": 401 kip, "resisting_weight[Y]": 100 kip, W: 100 kip}, expect: notice}
      - {given: {"resisting_weight[X]": 0.4 kip, W: 100 kip}, expect: pass, ratio: 0.00100}
      - {given: {sliding_weight: 400 kip}, expect: not_applicable}
      - {given: {W: 100 kip}, expect: not_applicable}

  - id: analysis.plausible_arm
    title: Likelihood of the arm that resists tipping
    clause: Model sanity
    topic: overturning
    basis: criterion
    quiet: yes
    per: [frame, direction]
    inputs: [a: resisting_arm, depth: wind_depth]
    rows: [a]
    applies: known(a) and usable(max(depth, over=story)) if any(known(a), over=[frame, direction]) else false
    criterion: a <= max(depth, over=story)
    on_failure: notice
    message: It is longer than the building. Check it and its unit.
    verification: mechanics
    examples:
      - given: {"a[X]": 100 ft}
        tables: &plan [[{story: L1, depth: 100 ft}, {story: L2, depth: 50 ft}]]
        expect: [pass, not_applicable]
      - {given: {a: 100.1 ft}, tables: *plan, expect: notice}
      - {given: {a: 100 ft}, expect: not_applicable}
      - {tables: *plan, expect: not_applicable}
