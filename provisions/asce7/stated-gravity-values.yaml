format: 1

# Given values against their rules, as in stated-seismic-values.yaml.
rules:
  - id: asce7.stated_Is
    title: The stated Is against the code's
    clause: {7-02 to 7-05: Table 7-4, 7-10 to 7-16: Table 1.5-2}
    topic: gravity-loads
    quiet: yes
    inputs: [Is, code: by_rule(Is)]
    applies: given(Is) and usable(code) and (Is >= code or Is < 0.995 * code)
    criterion: Is >= code
    message: The risk category gives {code}.
    verification: mechanics
    examples:
      - {given: {risk_category: IV, Is: 1.2}, expect: pass}
      - {given: {risk_category: IV, Is: 1.194}, expect: not_applicable}
      - {given: {risk_category: IV, Is: 1.19388}, expect: fail}

  - id: asce7.stated_Ce
    title: The stated Ce against the code's
    clause: {7-02 to 7-10: Table 7-2, 7-16 to 7-22: Table 7.3-1}
    topic: gravity-loads
    quiet: yes
    inputs: [Ce, code: by_rule(Ce)]
    applies: given(Ce) and usable(code) and (Ce >= code or Ce < 0.995 * code)
    criterion: Ce >= code
    message: The terrain and the roof's exposure give {code}.
    verification: mechanics
    examples:
      - {given: {exposure: B, roof_exposure: sheltered, Ce: 1.2}, expect: pass}
      - {given: {exposure: B, roof_exposure: sheltered, Ce: 1.194}, expect: not_applicable}
      - {given: {exposure: B, roof_exposure: sheltered, Ce: 1.19388}, expect: fail}

  - id: asce7.stated_Ct_snow
    title: The stated Ct_snow against the code's
    clause: {7-02 to 7-10: Table 7-3, 7-16 to 7-22: Table 7.3-2}
    topic: gravity-loads
    quiet: yes
    inputs: [Ct_snow, code: by_rule(Ct_snow)]
    applies: given(Ct_snow) and usable(code) and (Ct_snow >= code or Ct_snow < 0.995 * code)
    criterion: Ct_snow >= code
    message: The thermal condition gives {code}.
    verification: mechanics
    examples:
      - {given: {thermal_condition: unheated, Ct_snow: 1.2}, expect: pass}
      - {given: {thermal_condition: unheated, Ct_snow: 1.194}, expect: not_applicable}
      - {given: {thermal_condition: unheated, Ct_snow: 1.19388}, expect: fail}

  - id: asce7.stated_pf
    title: The stated pf against the code's
    clause: {7-02 to 7-22: "7.3"}
    topic: gravity-loads
    inputs: [pf, code: by_rule(pf)]
    applies: given(pf) and usable(code)
    otherwise: no pf is stated that can be worked again
    cases:
      - {when: pf < code and pf >= 0.995 * code, label: equal but for rounding, criterion: "true"}
      - criterion: pf >= code
        message: The ground snow load gives {code}.
    verification: mechanics
    examples:
      - {given: {Ce: 1, Ct_snow: 1, Is: 1, pg: 40 psf, pf: 28 psf}, expect: pass, ratio: 1}
      - {given: {Ce: 1, Ct_snow: 1, Is: 1, pg: 40 psf, pf: 27.86 psf}, expect: pass}
      - {given: {Ce: 1, Ct_snow: 1, Is: 1, pg: 40 psf, pf: 27.8572 psf}, expect: fail}
      - {given: {pf: 28 psf}, expect: not_applicable}

  - id: asce7.stated_reduced_live_load
    title: The stated live load against the code's
    clause: {7-02 to 7-05: "4.8", 7-10 to 7-22: "4.7"}
    topic: gravity-loads
    per: [story, member]
    inputs: [reduced_live_load, code: by_rule(reduced_live_load)]
    applies: given(reduced_live_load) and usable(code)
    otherwise: no reduced_live_load is stated that can be worked again
    cases:
      - {when: reduced_live_load < code and reduced_live_load >= 0.995 * code, label: equal but for rounding, criterion: "true"}
      - criterion: reduced_live_load >= code
        message: The member's area allows no less than {code}.
    verification: mechanics
    examples:
      - {given: {Lo: 80 psf, KLL: 4, AT: 225 ft^2, reduced_live_load: 60 psf}, expect: pass, ratio: 1}
      - {given: {Lo: 80 psf, KLL: 4, AT: 225 ft^2, reduced_live_load: 59.7 psf}, expect: pass}
      - {given: {Lo: 80 psf, KLL: 4, AT: 225 ft^2, reduced_live_load: 59.694 psf}, expect: fail}
      - {given: {reduced_live_load: 60 psf}, expect: not_applicable}

  - id: asce7.stated_KLL
    title: The stated KLL against the code's
    clause: {7-02 to 7-10: Table 4-2, 7-16 to 7-22: Table 4.7-1}
    topic: gravity-loads
    quiet: yes
    per: [story, member]
    inputs: [KLL, code: by_rule(KLL)]
    applies: given(KLL) and usable(code)
    criterion: KLL <= code
    on_failure: notice
    message: The member's position gives {code}. A larger value needs an influence area worked from the framing.
    verification: mechanics
    examples:
      - {given: {member_position: edge beam, KLL: 2}, expect: pass}
      - {given: {member_position: edge beam, KLL: 2.01}, expect: notice}
      - {given: {KLL: 4}, expect: not_applicable}

  - id: asce7.gravity_loads_compared
    title: The design's snow or live loads are NOT CHECKED
    clause: {7-02 to 7-22: Chapters 4 and 7}
    topic: gravity-loads
    quiet: yes
    inputs: [has_snow, has_live_load, pf, L: reduced_live_load]
    applies: has_snow or has_live_load
    criterion: (given(pf) or not has_snow) and (any(given(L), over=[story, member]) or not has_live_load)
    on_failure: notice
    message: The standard's are only worked. Give the design's pf and reduced_live_load to have them checked.
    verification: mechanics
    examples:
      - {expect: not_applicable}
      - {given: {pg: 30 psf}, expect: notice}
      - {given: {pg: 30 psf, pf: 21 psf}, expect: pass}
      - {given: {pg: 30 psf, pf: 21 psf, Lo: 50 psf}, expect: notice}
      - {given: {Lo: 50 psf, "L[member=A]": 40 psf}, tables: [[{member: A}, {member: B}]], expect: pass}
