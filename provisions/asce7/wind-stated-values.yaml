format: 1

# Given wind values against their rules, as in stated-seismic-values.yaml.
rules:
  - id: asce7.directionality_factor_used
    title: The stated directionality factor against the standard's
    clause: {7-02 to 7-05: Table 6-4, 7-10 to 7-22: Table 26.6-1}
    topic: &wind_topics [wind-loads, overturning]
    quiet: yes
    inputs: [Kd, Kd_code: by_rule(Kd)]
    applies: given(Kd)
    criterion: Kd >= Kd_code
    message: A building takes Kd = {Kd_code}.
    verification: mechanics
    examples:
      - {given: {Kd: 0.85}, expect: pass}
      - {given: {Kd: 0.849}, expect: fail}

  - id: asce7.wind_importance_factor_used
    title: The stated wind importance factor against the standard's
    clause: {7-02 to 7-05: Table 6-1}
    topic: *wind_topics
    quiet: yes
    inputs: [Iw, Iw_code: by_rule(Iw)]
    applies: given(Iw) and known(Iw_code)
    criterion: Iw >= Iw_code
    message: This category takes Iw = {Iw_code}.
    verification: mechanics
    examples:
      - {given: {Iw: 1.15, risk_category: III}, expect: pass}
      - {given: {Iw: 1, risk_category: III}, expect: fail, source: Res Tower II report}
      - {given: {Iw: 1}, expect: not_applicable}

  - id: asce7.elevation_factor_used
    title: The stated ground elevation factor against the standard's
    clause: {7-16 to 7-22: Table 26.9-1}
    topic: *wind_topics
    quiet: yes
    inputs: [Ke, Ke_code: by_rule(Ke), ground_elevation]
    applies: given(Ke) and known(ground_elevation)
    criterion: Ke + 0.005 >= min(Ke_code, 1)
    message: At this elevation Ke is {Ke_code}.
    note: Allows for a factor that is rounded to two decimals.
    verification: mechanics
    examples:
      - {given: {Ke: 0.80, ground_elevation: 6000 ft}, expect: pass}
      - {given: {Ke: 0.799, ground_elevation: 6000 ft}, expect: fail}
      - {given: {Ke: 1, ground_elevation: -280 ft}, expect: pass, ratio: 0.9950}
      - {given: {Ke: 0.8}, expect: not_applicable}

  - id: asce7.landform_factor
    title: Topographic factor of the stated landform
    clause: &topography {7-02 to 7-05: 6.5.7, 7-10 to 7-22: 26.8}
    defines: {name: landform_Kzt}
    per: [story, direction]
    inputs: [Kzt_code: by_rule(Kzt)]
    formula: Kzt_code
    verification: mechanics
    examples:
      - {given: {Kzt: 1.5, topography: flat}, expect: 1}

  - id: asce7.topographic_factor_used
    title: The stated topographic factor against that of the landform
    clause: *topography
    topic: *wind_topics
    quiet: yes
    per: [story, direction]
    worst_of: [story]
    inputs: [topography, Kzt: Kzt(z=level_height), Kzt_code: landform_Kzt(z=level_height)]
    applies: any(given(Kzt), over=[story, direction]) and known(topography)
    criterion: Kzt + 0.005 >= Kzt_code
    message: The landform gives Kzt = {Kzt_code}. Give that, or leave Kzt out.
    note: An export states the model's Kzt, which would otherwise hide the landform.
    verification: mechanics
    examples:
      - given: {Kzt: 1.255, topography: escarpment, exposure: B, hill_height: 100 ft, hill_half_length: 400 ft, crest_distance: -100 ft, hx: 40 ft}
        expect: pass
      - given: {Kzt: 1.253, topography: escarpment, exposure: B, hill_height: 100 ft, hill_half_length: 400 ft, crest_distance: -100 ft, hx: 40 ft}
        expect: fail
      - {given: {Kzt: 1}, expect: not_applicable}
      - {given: {"Kzt[X]": 1, topography: flat}, expect: pass}

  - id: asce7.gust_factor_used
    title: The stated gust-effect factor against the standard's
    clause: &gust {7-02 to 7-05: 6.5.8, 7-10: 26.9, 7-16 to 7-22: 26.11}
    topic: wind-loads
    quiet: yes
    per: [direction]
    inputs: [G, h, wind_flexible, Gc: by_rule(G)]
    applies: given(G)
    cases:
      - when: not known(wind_flexible) and known(h) and h > 300 ft
        incomplete: a building this tall is almost surely flexible; give n1 and damping, so that the stated G can be checked
      - when: not known(wind_flexible)
        criterion: "false"
        on_failure: notice
        message: G = {G} is taken as stated. A flexible building may need more; give n1 and damping to check it.
      - {when: not wind_flexible and G >= 0.85, label: rigid building, criterion: G >= 0.85}
      - criterion: G + 0.005 >= Gc
        label: by formula, allowing for a G that is rounded to two decimals
        message: >-
          The stated G is {G}, and the formula gives {Gc}. Correct it where it is stated, and if that is the model's
          wind load pattern, analyse again. The comparison adds 0.005 to the stated G, for rounding to two decimals.
    verification: mechanics
    examples:
      - {given: {G: 0.85}, expect: notice}
      - {given: {G: 0.85, h: 300 ft}, expect: notice}
      - {given: {G: 0.85, h: 300.1 ft}, expect: incomplete}
      - {given: {G: 0.85, n1: 1 Hz}, expect: pass, ratio: 1}
      - {given: {G: 0.849, exposure: C, h: 58 ft, B: 122 ft}, expect: fail}
      - {given: {G: 0.844, exposure: C, h: 53 ft, B: 183 ft}, expect: pass, ratio: 1.000}
      - {given: {G: 0.843, exposure: C, h: 53 ft, B: 183 ft}, expect: fail}
      - {given: {G: 0.85, exposure: B, wind_speed: 115 mph, h: 600 ft, B: 100 ft, L: 100 ft, n1: 0.2 Hz, damping: 0.01}, expect: fail}
      - {given: {G: 0.85, n1: 0.5 Hz}, expect: incomplete}

  - id: asce7.gust_factor_is_low
    title: Whether the stated gust-effect factor is below the standard's
    clause: *gust
    defines: {name: gust_factor_is_low, type: truth}
    per: [direction]
    inputs: [G, wind_flexible, Gc: by_rule(G)]
    formula: given(G) and usable(wind_flexible) and (wind_flexible or G < 0.85) and usable(Gc) and G + 0.005 < Gc
    verification: mechanics
    examples:
      - {given: {G: 0.85}, expect: no}
      - {given: {G: 0.85, exposure: C, h: 58 ft, B: 122 ft}, expect: no}
      - {given: {G: 0.849, exposure: C, h: 58 ft, B: 122 ft}, expect: yes}
      - {given: {G: 0.844, exposure: C, h: 53 ft, B: 183 ft}, expect: no}
      - {given: {G: 0.8438, exposure: C, h: 53 ft, B: 183 ft}, expect: yes}
      - given: {G: 1.05, exposure: B, wind_speed: 115 mph, h: 600 ft, B: 100 ft, L: 100 ft, n1: 0.2 Hz, damping: 0.01}
        expect: yes

  - id: asce7.allowed_gust_factor
    title: The stated gust-effect factor, or the standard's where that one is too low
    clause: *gust
    defines: {name: allowed_gust_factor, symbol: G}
    per: [direction]
    inputs: [gust_factor_is_low, G_stated: G, Gc: by_rule(G)]
    formula: Gc if gust_factor_is_low else G_stated
    verification: mechanics
    examples:
      - {given: {G: 0.85, exposure: C, h: 58 ft, B: 122 ft}, expect: 0.8500}
      - {given: {G: 0.8, exposure: C, h: 58 ft, B: 122 ft}, expect: 0.859559, source: Sloan-Kettering report}

  - id: asce7.gust_factor_for_overturning
    title: The stated gust-effect factor, in the loads that overturn the building
    clause: *gust
    topic: overturning
    quiet: yes
    per: [direction]
    inputs: [has_resisting_weight, gust_factor_is_low, G, Gc: by_rule(G)]
    applies: has_resisting_weight and given(G)
    criterion: not gust_factor_is_low
    message: The stated G is {G}, and the formula gives {Gc}. Correct it, or leave it out.
    verification: mechanics
    examples:
      - {given: {G: 0.8, exposure: C, h: 58 ft, B: 122 ft, resisting_weight: 100 kip}, expect: fail}
      - {given: {G: 0.85, exposure: C, h: 58 ft, B: 122 ft, resisting_weight: 100 kip}, expect: pass}
      - {given: {G: 0.8, exposure: C, h: 58 ft, B: 122 ft}, expect: not_applicable}

  - id: asce7.wind_factors_in_model
    title: The stated wind factors, in the model's results
    clause: *gust
    topic: [wind-drift, overturning]
    quiet: yes
    per: [direction]
    inputs: [gust_factor_is_low, wind_flexible, G, Gc: by_rule(G), Kd, Kd_code: by_rule(Kd)]
    applies: given(G) or given(Kd)
    on_failure: notice
    cases:
      - when: gust_factor_is_low
        criterion: G >= Gc
        message: The stated G is {G}, and the formula gives {Gc}. If the model used it, its wind results are too low by as much.
      - when: given(G) and not usable(Gc) and (not usable(wind_flexible) or wind_flexible)
        criterion: "false"
        message: G = {G} is taken as stated, and a flexible building may need more. Give the plan, n1 and damping to check it.
      - criterion: Kd >= Kd_code
        message: The stated Kd is below {Kd_code}. If the model used it, its wind results are too low by as much.
    note: Only a notice, since the wind for drift is the project's choice.
    verification: mechanics
    examples:
      - {given: {G: 0.8, exposure: C, h: 58 ft, B: 122 ft}, expect: notice, ratio: 1.0744}
      - {given: {G: 0.85, exposure: C, h: 58 ft, B: 122 ft}, expect: pass}
      - {given: {Kd: 0.849}, expect: notice}
      - {expect: not_applicable}
      - {given: {G: 0.85, n1: 0.5 Hz}, expect: notice}
      - {given: {G: 0.85, n1: 1 Hz}, expect: pass}
      - {given: {G: 0.85}, expect: notice}
      - {given: {Kd: 0.85, n1: 0.5 Hz}, expect: pass}

  - id: asce7.story_middle_height
    title: Height of the middle of the story above the ground
    clause: &Kz {7-02 to 7-05: Table 6-3, 7-10: Table 27.3-1, 7-16 to 7-22: Table 26.10-1}
    defines: {name: story_middle_height, symbol: z, unit: ft}
    per: [story]
    inputs: [z1: strip_bottom]
    formula: pick(z1, story_half="upper")
    verification: mechanics
    examples:
      - {tables: [[{story: L1, elevation: 10 ft}, {story: L2, elevation: 22 ft}]], expect: [5 ft, 16 ft]}

  - id: asce7.exposure_Kz
    title: Kz of the stated exposure
    clause: *Kz
    defines: {name: exposure_Kz}
    per: [story, direction]
    inputs: [Kz_code: by_rule(Kz)]
    formula: Kz_code
    verification: mechanics
    examples:
      - {given: {Kz: 1.5, exposure: C, z: 10 ft}, expect: 0.85}

  - id: asce7.stated_Kz
    title: The stated Kz against that of the exposure
    clause: *Kz
    topic: *wind_topics
    quiet: yes
    per: [story, direction]
    worst_of: [story]
    inputs: [stated: Kz, Kz: Kz(z=story_middle_height), code: exposure_Kz(z=story_middle_height)]
    applies: given(stated) and usable(code) if any(given(stated), over=[story, direction]) else false
    criterion: Kz + 0.01 >= code
    message: The exposure gives {code} at the middle of this story. Leave Kz out, or give it for each story.
    note: The table and the formula differ by up to 0.01.
    verification: mechanics
    examples:
      # 2.01 (60 / 900)^(2 / 9.5) = 1.13657
      - {given: {stated: 1.1266, exposure: C}, tables: &hall [[{story: Roof, elevation: 120 ft}]], code: &older 7-02 to 7-16, expect: pass}
      - {given: {stated: 1.1265, exposure: C}, tables: *hall, code: *older, expect: fail}
      - {given: {stated: 1.1}, tables: *hall, expect: not_applicable}
      - {given: {exposure: C}, tables: *hall, expect: not_applicable}
      - given: {exposure: C}
        tables: [[{story: L1, elevation: 30 ft, stated: 0.8}, {story: L2, elevation: 60 ft}]]
        expect: [fail]

  - id: asce7.site_qz
    title: Velocity pressure of the stated site
    clause: &qz {7-02 to 7-05: 6.5.10, 7-10: 27.3.2, 7-16 to 7-22: 26.10.2}
    defines: {name: site_qz, unit: psf}
    per: [story, direction]
    inputs: [qz_code: by_rule(qz)]
    formula: qz_code
    verification: mechanics
    examples:
      - {given: {qz: 10 psf, Kz: 1, Kzt: 1, Kd: 1, Iw: 1, wind_speed: 100 mph}, expect: 25.60 psf}

  - id: asce7.stated_qz
    title: The stated velocity pressure against that of the site
    clause: *qz
    topic: *wind_topics
    quiet: yes
    per: [story, direction]
    worst_of: [story]
    inputs: [stated: qz, qz: qz(z=story_middle_height), code: site_qz(z=story_middle_height)]
    applies: given(stated) and usable(code) if any(given(stated), over=[story, direction]) else false
    criterion: qz >= 0.99 * code
    message: The speed and the exposure give {code} at the middle of this story. Leave qz out, or give it for each story.
    note: The 1% allows for the table of Kz.
    verification: mechanics
    examples:
      - {given: {stated: 25.344 psf, Kz: 1, Kzt: 1, Kd: 1, Iw: 1, wind_speed: 100 mph}, expect: pass}
      - {given: {stated: 25.34 psf, Kz: 1, Kzt: 1, Kd: 1, Iw: 1, wind_speed: 100 mph}, expect: fail}
      - {given: {stated: 25 psf}, expect: not_applicable}
      - {given: {Kz: 1, Kzt: 1, Kd: 1, Iw: 1, wind_speed: 100 mph}, expect: not_applicable}
      - given: {Kz: 1, Kzt: 1, Kd: 1, Iw: 1, wind_speed: 100 mph}
        tables: [[{story: L1, stated: 20 psf}, {story: L2}]]
        expect: [fail]

  - id: asce7.stated_n1
    title: The stated frequency against the model's
    clause: {7-02 to 7-05: 6.5.8, 7-10: 26.9.2, 7-16 to 7-22: 26.11.2}
    topic: *wind_topics
    quiet: yes
    per: [direction]
    inputs: [n1, T: T_computed]
    applies: given(n1) and usable(T) and T > 1 s
    criterion: n1 <= 1.05 / T
    on_failure: notice
    message: The computed period gives {1 / T}. A higher frequency lowers G, and needs an analysis that shows it.
    note: Only a notice, since a model for wind may rightly be stiffer. At a period of up to 1 s the building is rigid.
    verification: mechanics
    examples:
      - {given: {n1: 0.525 Hz, T: 2 s}, expect: pass}
      - {given: {n1: 0.526 Hz, T: 2 s}, expect: notice}
      - {given: {n1: 2 Hz, T: 1.01 s}, expect: notice}
      - {given: {n1: 2 Hz, T: 1 s}, expect: not_applicable}
      - {given: {T: 2 s}, expect: not_applicable}

  - id: asce7.stated_wind_load_factor
    title: The stated factor on wind against the standard's
    clause: {7-02 to 7-10: 2.3.2, 7-16 to 7-22: 2.3.1}
    topic: [wind-loads, seismic-loads, combinations, overturning, members]
    quiet: yes
    inputs: [f: wind_load_factor, code: by_rule(wind_load_factor), Kd]
    applies: given(f)
    cases:
      - when: f > code or f < code and f >= 1.3 and Kd == 1
        criterion: "false"
        on_failure: notice
        message: The combinations keep the standard's {code}. The stated factor only decides which lateral load governs.
      - criterion: f >= code
        message: This edition's wind takes a factor of {code}.
    note: Before 7-10 a factor of 1.3 is open to wind that is not reduced by Kd.
    verification: unconfirmed
    examples:
      - {given: {f: 1.6}, code: &service 7-02 to 7-05, expect: pass}
      - {given: {f: 1.3}, code: *service, expect: fail}
      - {given: {f: 1.3, Kd: 1}, code: *service, expect: notice}
      - {given: {f: 1.29, Kd: 1}, code: *service, expect: fail}
      - {given: {f: 1}, code: 7-10 to 7-22, expect: pass}
      - {given: {f: 1.6}, code: 7-10 to 7-22, expect: notice}
      - {given: {f: 0.99}, expect: fail}
      - {expect: not_applicable}
