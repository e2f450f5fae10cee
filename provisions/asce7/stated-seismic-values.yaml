format: 1

# Any value can be given in place of its rule. These speak up where the rule can be worked too, and asks for more.
# A value within 0.5% is taken as rounded. Each runs with any topic that rests on its value.
rules:
  - id: asce7.stated_Fa
    title: The stated Fa against the code's
    clause: {7-02: Table 9.4.1.2.4a, 7-05 to 7-16: Table 11.4-1}
    topic: &site_topics
      [seismic-loads, system, seismic-drift, irregularity, modal, overturning, combinations, seismic-steel, walls]
    quiet: yes
    inputs: [Fa, code: by_rule(Fa)]
    applies: given(Fa) and usable(code) and (Fa >= code or Fa < 0.995 * code)
    criterion: Fa >= code
    message: The site class and Ss give {code}.
    verification: mechanics
    examples:
      - {given: {site_class: D, Ss: 0.5, Fa: 1.4}, expect: pass}
      - {given: {site_class: D, Ss: 0.5, Fa: 1.393}, expect: not_applicable}
      - {given: {site_class: D, Ss: 0.5, Fa: 1.39286}, expect: fail}

  - id: asce7.stated_Fv
    title: The stated Fv against the code's
    clause: {7-02: Table 9.4.1.2.4b, 7-05 to 7-16: Table 11.4-2}
    topic: *site_topics
    quiet: yes
    inputs: [Fv, code: by_rule(Fv)]
    applies: given(Fv) and usable(code) and (Fv >= code or Fv < 0.995 * code)
    criterion: Fv >= code
    message: The site class and S1 give {code}.
    verification: mechanics
    examples:
      - {given: {site_class: D, S1: 0.1, Fv: 2.4}, expect: pass}
      - {given: {site_class: D, S1: 0.1, Fv: 2.388}, expect: not_applicable}
      - {given: {site_class: D, S1: 0.1, Fv: 2.38776}, expect: fail}

  - id: asce7.stated_SMS
    title: The stated SMS against the code's
    clause: {7-02: 9.4.1.2.4, 7-05 to 7-10: 11.4.3, 7-16: 11.4.4}
    topic: *site_topics
    quiet: yes
    inputs: [SMS, code: by_rule(SMS)]
    applies: given(SMS) and usable(code) and (SMS >= code or SMS < 0.995 * code)
    criterion: SMS >= code
    message: The mapped acceleration gives {code}. If it comes from a site-specific study, set site_specific to yes.
    verification: mechanics
    examples:
      - {given: {Fa: 1.2, Ss: 1, SMS: 1.2}, expect: pass}
      - {given: {Fa: 1.2, Ss: 1, SMS: 1.194}, expect: not_applicable}
      - {given: {Fa: 1.2, Ss: 1, SMS: 1.19388}, expect: fail}

  - id: asce7.stated_SM1
    title: The stated SM1 against the code's
    clause: {7-02: 9.4.1.2.4, 7-05 to 7-10: 11.4.3, 7-16: 11.4.4}
    topic: *site_topics
    quiet: yes
    inputs: [SM1, code: by_rule(SM1)]
    applies: given(SM1) and usable(code) and (SM1 >= code or SM1 < 0.995 * code)
    criterion: SM1 >= code
    message: >-
      The mapped acceleration gives {code}. If it comes from a site-specific study, set site_specific to yes.
      Under 7-16, Supplement 3 adds half for class D: if it does not apply, set supplements.
    verification: mechanics
    examples:
      - {given: {Fv: 2, S1: 0.1, SM1: 0.2}, expect: pass}
      - {given: {Fv: 2, S1: 0.1, SM1: 0.199}, expect: not_applicable}
      - {given: {Fv: 2, S1: 0.1, SM1: 0.19898}, expect: fail}

  - id: asce7.stated_SDS
    title: The stated SDS against the code's
    clause: {7-02: 9.4.1.2.5, 7-05 to 7-10: 11.4.4, 7-16: 11.4.5, 7-22: 11.4.4}
    topic: *site_topics
    quiet: yes
    inputs: [SDS, code: by_rule(SDS)]
    applies: given(SDS) and usable(code) and (SDS >= code or SDS < 0.995 * code)
    criterion: SDS >= code
    message: The site gives {code}. If it comes from a site-specific study, set site_specific to yes.
    verification: mechanics
    examples:
      - {given: {SMS: 1.5, SDS: 1}, expect: pass}
      - {given: {SMS: 1.5, SDS: 0.995}, expect: not_applicable}
      - {given: {SMS: 1.5, SDS: 0.9949}, expect: fail}
      - {given: {SMS: 3, SDS: 1.99}, expect: not_applicable}
      - {given: {SMS: 3, SDS: 1.9}, expect: fail}

  - id: asce7.stated_SD1
    title: The stated SD1 against the code's
    clause: {7-02: 9.4.1.2.5, 7-05 to 7-10: 11.4.4, 7-16: 11.4.5, 7-22: 11.4.4}
    topic: *site_topics
    quiet: yes
    inputs: [SD1, code: by_rule(SD1)]
    applies: given(SD1) and usable(code) and (SD1 >= code or SD1 < 0.995 * code)
    criterion: SD1 >= code
    message: >-
      The site gives {code}. If it comes from a site-specific study, set site_specific to yes.
      Under 7-16, Supplement 3 adds half for class D: if it does not apply, set supplements.
    verification: mechanics
    examples:
      - {given: {SM1: 0.6, SD1: 0.4}, expect: pass}
      - {given: {SM1: 0.6, SD1: 0.398}, expect: not_applicable}
      - {given: {SM1: 0.6, SD1: 0.39796}, expect: fail}

  - id: asce7.category_is_low
    title: Whether the stated design category is below that of the accelerations
    clause: {7-02: 9.4.2.1, 7-05 to 7-22: 11.6}
    defines: {name: category_is_low, type: truth}
    inputs: [SDC, code: by_rule(SDC)]
    formula: >-
      usable(code) and (SDC == "A" and code != "A" or SDC == "B" and code in ["C", "D", "E", "F"]
      or SDC == "C" and code in ["D", "E", "F"] or SDC == "D" and code in ["E", "F"] or SDC == "E" and code == "F")
    verification: mechanics
    examples:
      - {given: {SDC: A, SDS: 0.2, SD1: 0.01, risk_category: II}, expect: yes}
      - {given: {SDC: A, SDS: 0.1, SD1: 0.01}, expect: no}
      - {given: {SDC: B, SDS: 0.1, SD1: 0.01}, expect: no}
      - {given: {SDC: C, SDS: 0.6, SD1: 0.01, risk_category: II}, expect: yes}
      - {given: {SDC: E, S1: 0.8, risk_category: IV}, expect: yes}
      - {given: {SDC: E, S1: 0.8, risk_category: II}, expect: no}
      - {given: {SDC: D}, expect: no}
      - {given: {S1: 0.8, risk_category: II}, tables: [[{part: a, SDC: B}, {part: b, SDC: C}, {part: c, SDC: D}]], expect: yes}
      - {given: {S1: 0.8, risk_category: IV}, tables: [[{part: a, SDC: B}, {part: b, SDC: C}, {part: c, SDC: D}]], expect: yes}
      - {given: {SDC: B, SDS: 0.6, SD1: 0.01, risk_category: II}, expect: yes}

  - id: asce7.stated_design_category
    title: The stated design category against the code's
    clause: {7-02: 9.4.2.1, 7-05 to 7-22: 11.6}
    topic: *site_topics
    quiet: yes
    inputs: [SDC, code: by_rule(SDC), short: SDC_by_SDS, Ss, S1, Ta, Ts, edition: asce7_edition, category_is_low]
    cases:
      - when: category_is_low and SDC == "A" and known(Ss) and known(S1) and Ss <= 0.15 and S1 <= 0.04
        label: category A by the mapped accelerations
        criterion: "true"
      - when: >-
          category_is_low and edition != "7-02" and SDC == short and not code in ["E", "F"]
          and all(known(Ta) and Ta < 0.8 * Ts, over=direction)
        label: by the short-period table alone
        criterion: "false"
        on_failure: notice
        message: >-
          Both tables together give {code}. Category {SDC} also needs a drift period under Ts, Cs from the plateau,
          and diaphragms that are rigid or span at most 40 ft: confirm these.
      - criterion: not category_is_low
        message: The accelerations and the risk category give {code}, not {SDC}.
    verification: {status: one source, source: a published summary of 11.6 and the IBC as shown by UpCodes}
    examples:
      - {given: {SDC: C, SDS: 0.4, SD1: 0.1, risk_category: II}, expect: pass}
      - {given: {SDC: B, SDS: 0.4, SD1: 0.1, risk_category: II}, expect: fail}
      - {given: {SDC: A, SDS: 0.25, SD1: 0.09, Ss: 0.15, S1: 0.04, risk_category: II}, expect: pass}
      - {given: {SDC: A, SDS: 0.25, SD1: 0.09, Ss: 0.151, S1: 0.04, risk_category: II}, expect: fail}
      - {given: {SDC: A, SDS: 0.25, SD1: 0.09, Ss: 0.15, S1: 0.041, risk_category: II}, expect: fail}
      - {given: &short {SDC: B, SDS: 0.3, SD1: 0.15, Ta: 0.399 s, risk_category: II}, code: 7-05 to 7-22, expect: notice}
      - {given: *short, code: 7-02, expect: fail}
      - {given: {SDC: B, SDS: 0.3, SD1: 0.15, Ta: 0.4 s, risk_category: II}, expect: fail}
      - {given: {SDC: D, SDS: 1.5, SD1: 0.9, S1: 0.8, Ta: 0.2 s, risk_category: II}, expect: fail}
      - {given: {SDC: D, SDS: 1.5, SD1: 0.9, S1: 0.8, Ta: 0.2 s, risk_category: IV}, expect: fail}
      - {given: {SDC: B, SDS: 0.3, SD1: 0.15, "Ta[X]": 0.3 s, "Ta[Y]": 0.4 s, risk_category: II}, expect: fail}

  - id: asce7.stated_Ie
    title: The stated Ie against the code's
    clause: {7-02: Table 9.1.4, 7-05: Table 11.5-1, 7-10 to 7-22: Table 1.5-2}
    topic: &force_topics [seismic-loads, modal, overturning]
    quiet: yes
    inputs: [Ie, code: by_rule(Ie)]
    applies: given(Ie) and usable(code) and (Ie >= code or Ie < 0.995 * code)
    criterion: Ie >= code
    message: The risk category gives {code}.
    verification: mechanics
    examples:
      - {given: {risk_category: IV, Ie: 1.5}, expect: pass}
      - {given: {risk_category: IV, Ie: 1.4925}, expect: not_applicable}
      - {given: {risk_category: IV, Ie: 1.49235}, expect: fail}

  - id: asce7.stated_Ta
    title: The stated approximate period against the code's
    clause: {7-02: 9.5.5.3.2, 7-05 to 7-22: 12.8.2.1}
    topic: *force_topics
    quiet: yes
    per: [direction]
    inputs: [Ta, code: by_rule(Ta), moment_frames_only, N: story_count]
    applies: given(Ta) and usable(code) and (Ta <= code or Ta > 1.005 * code)
    cases:
      - when: Ta > code and known(moment_frames_only) and moment_frames_only and known(N) and N <= 12 and Ta <= 0.1 s * N
        label: a tenth of a second a story
        criterion: "true"
        assume: every story is at least 10 ft high, as this period requires
      - criterion: Ta <= code
        message: The height and the system give {code}. The period formula for shear walls is not checked.
    verification: {status: one source, source: open-source implementations of 7-22}
    examples:
      - {given: {Ct: 0.02, x: 0.75, hn: 81 ft, Ta: 0.54 s}, expect: pass}
      - {given: {Ct: 0.02, x: 0.75, hn: 81 ft, Ta: 0.5427 s}, expect: not_applicable}
      - {given: {Ct: 0.02, x: 0.75, hn: 81 ft, Ta: 0.5428 s}, expect: fail}
      - {given: {system: concrete SMF, hn: 120 ft, N: 12, Ta: 1.2 s}, expect: pass}
      - {given: {system: concrete SMF, hn: 120 ft, N: 12, Ta: 1.201 s}, expect: fail}
      - {given: {system: concrete SMF, hn: 120 ft, N: 13, Ta: 1.2 s}, expect: fail}

  - id: asce7.stated_period_parameters
    title: The stated Ct and x give no longer a period than the system's
    clause: {7-02: Table 9.5.5.3.2, 7-05 to 7-22: Table 12.8-2}
    topic: *force_topics
    quiet: yes
    per: [direction]
    inputs: [Ct, x, Ct_code: by_rule(Ct), x_code: by_rule(x), hn: hn in ft, system]
    applies: (given(Ct) or given(x)) and known(system) and system != "steel not specifically detailed" and known(hn)
    criterion: Ct * hn^x * 1 s <= Ct_code * hn^x_code * 1 s
    message: The system has Ct = {Ct_code} and x = {x_code}. Ct is for a height in feet, whatever the project's units.
    verification: mechanics
    examples:
      - {given: {system: OMF, hn: 108 ft, Ct: 0.028, x: 0.8}, expect: pass, ratio: 1}
      - {given: {system: OCBF, hn: 81 ft, Ct: 0.028, x: 0.8}, expect: fail, ratio: 1.744}
      - {given: {system: R=3, hn: 81 ft, Ct: 0.028, x: 0.8}, expect: not_applicable}
      - {given: {system: OCBF, hn: 81 ft, Ct: 0.028}, expect: fail, ratio: 1.400}
      - {given: {system: OCBF, hn: 81 ft, x: 1}, expect: fail, ratio: 3.000}

  - id: asce7.stated_Cu
    title: The stated Cu against the code's
    clause: {7-02: Table 9.5.5.3.1, 7-05 to 7-22: Table 12.8-1}
    topic: *force_topics
    quiet: yes
    inputs: [Cu, code: by_rule(Cu)]
    applies: given(Cu) and usable(code) and (Cu <= code or Cu > 1.005 * code)
    criterion: Cu <= code
    message: SD1 gives {code}.
    verification: mechanics
    examples:
      - {given: {SD1: 0.4, Cu: 1.4}, expect: pass}
      - {given: {SD1: 0.4, Cu: 1.407}, expect: not_applicable}
      - {given: {SD1: 0.4, Cu: 1.4071}, expect: fail}

  - id: asce7.stated_T
    title: The stated period against the code's limit
    clause: {7-02: 9.5.5.3, 7-05 to 7-22: 12.8.2}
    topic: *force_topics
    quiet: yes
    per: [direction]
    inputs: [T, code: by_rule(T), Ta, Cu, T_computed]
    applies: given(T) and usable(code) and (T <= code or T > 1.005 * max(code, Ta))
    cases:
      - when: T > code and not known(T_computed) and T <= 1.005 * Cu * Ta
        criterion: T <= Ta
        on_failure: notice
        message: A period above Ta = {Ta} needs an analysis that shows it. Give T_computed.
      - when: T > code and not known(T_computed)
        criterion: T <= Cu * Ta
        message: No period for the design forces may exceed {Cu * Ta}. Give a period from an analysis as T_computed.
      - criterion: T <= code
        message: The analysis and the cap give {code}.
    verification: mechanics
    examples:
      - {given: {Ta: 1 s, Cu: 1.4, T: 1 s}, expect: pass}
      - {given: {Ta: 1 s, Cu: 1.4, T: 1.005 s}, expect: not_applicable}
      - {given: {Ta: 1 s, Cu: 1.4, T: 1.006 s}, expect: notice}
      - {given: {Ta: 1 s, Cu: 1.4, T: 1.407 s}, expect: notice}
      - {given: {Ta: 1 s, Cu: 1.4, T: 1.408 s}, expect: fail, ratio: 1.0057}
      - {given: {Ta: 1 s, Cu: 1.4, T_computed: 1.2 s, T: 1.3 s}, expect: fail}
      - {given: {Ta: 1 s, Cu: 1.4, T_computed: 0.8 s, T: 1 s}, expect: not_applicable}

  - id: asce7.stated_T_computed
    title: The stated period against that of the model's modes
    clause: {7-02: 9.5.5.3, 7-05 to 7-22: 12.8.2}
    topic: *force_topics
    quiet: yes
    per: [direction]
    inputs: [T_computed, modal: by_rule(T_computed)]
    applies: given(T_computed) and usable(modal)
    criterion: T_computed <= 1.01 * modal
    on_failure: notice
    message: The mode with the most mass has {modal}. A longer period lowers the forces, and needs an analysis that shows it.
    verification: mechanics
    examples:
      - {given: {T_computed: 2.02 s}, tables: &mode [[{mode: 1, modal_period: 2 s, modal_mass_ratio: 0.8}]], expect: pass}
      - {given: {T_computed: 2.021 s}, tables: *mode, expect: notice}
      - {given: {T_computed: 2 s}, expect: not_applicable}
      - {tables: *mode, expect: not_applicable}

  - id: asce7.stated_k
    title: The stated k against the code's
    clause: {7-02: 9.5.5.4, 7-05 to 7-22: 12.8.3}
    topic: *force_topics
    quiet: yes
    per: [direction]
    inputs: [k, code: by_rule(k)]
    applies: given(k) and usable(code) and (k >= code or k < 0.995 * code)
    criterion: k >= code
    message: The period gives {code}.
    verification: mechanics
    examples:
      - {given: {T: 1.5 s, k: 1.5}, expect: pass}
      - {given: {T: 1.5 s, k: 1.4925}, expect: not_applicable}
      - {given: {T: 1.5 s, k: 1.49235}, expect: fail}

  - id: asce7.stated_Cs
    title: The stated Cs against the code's
    clause: {7-02: 9.5.5.2.1, 7-05 to 7-22: 12.8.1.1}
    topic: *force_topics
    per: [direction]
    inputs: [Cs, code: by_rule(Cs), SDC]
    applies: given(Cs) and usable(code) and not (known(SDC) and SDC == "A")
    otherwise: no Cs is stated that can be worked again, or the category is A
    cases:
      - {when: Cs < code and Cs >= 0.995 * code, label: equal but for rounding, criterion: "true"}
      - criterion: Cs >= code
        message: The site, the system and the period give {code}.
    verification: mechanics
    examples:
      - {given: {Cs_spectrum: 0.1, Cs_floor: 0.02, S1: 0.3, Cs: 0.1}, expect: pass, ratio: 1}
      - {given: {Cs_spectrum: 0.1, Cs_floor: 0.02, S1: 0.3, Cs: 0.0995}, expect: pass}
      - {given: {Cs_spectrum: 0.1, Cs_floor: 0.02, S1: 0.3, Cs: 0.09949}, expect: fail}
      - {given: {Cs_spectrum: 0.1, Cs_floor: 0.02, S1: 0.3, R: 3, Cs: 0.01, SDC: A}, expect: not_applicable}

  - id: asce7.stated_seismic_weight
    title: The stated seismic weight against the code's
    clause: {7-02: 9.5.3, 7-05 to 7-22: 12.7.2}
    topic: *force_topics
    quiet: yes
    inputs: [seismic_weight, code: by_rule(seismic_weight)]
    applies: given(seismic_weight) and usable(code) and (seismic_weight >= code or seismic_weight < 0.995 * code)
    criterion: seismic_weight >= code
    message: The levels weigh {code} together.
    verification: mechanics
    examples:
      - {tables: [[{story: L1, story_weight: 1000 kip}]], given: {seismic_weight: 1000 kip}, expect: pass}
      - {tables: [[{story: L1, story_weight: 1000 kip}]], given: {seismic_weight: 995 kip}, expect: not_applicable}
      - {tables: [[{story: L1, story_weight: 1000 kip}]], given: {seismic_weight: 994.9 kip}, expect: fail}

  - id: asce7.stated_base_shear
    title: The stated base shear against the code's
    clause: {7-02: 9.5.5.2, 7-05 to 7-22: 12.8.1}
    topic: *force_topics
    per: [direction]
    inputs: [base_shear, code: by_rule(base_shear), SDC]
    applies: given(base_shear) and usable(code) and not (known(SDC) and SDC == "A")
    otherwise: no base_shear is stated that can be worked again, or the category is A
    cases:
      - {when: base_shear < code and base_shear >= 0.995 * code, label: equal but for rounding, criterion: "true"}
      - criterion: base_shear >= code
        message: The response coefficient and the weight give {code}.
    verification: mechanics
    examples:
      - {given: {Cs: 0.1, seismic_weight: 1000 kip, base_shear: 100 kip}, expect: pass, ratio: 1}
      - {given: {Cs: 0.1, seismic_weight: 1000 kip, base_shear: 99.5 kip}, expect: pass}
      - {given: {Cs: 0.1, seismic_weight: 1000 kip, base_shear: 99.49 kip}, expect: fail}
      - {given: {Cs: 0.1, seismic_weight: 1000 kip, base_shear: 10 kip, SDC: A}, expect: not_applicable}
