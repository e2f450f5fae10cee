format: 1

keys:
  - {name: deflection_load, title: "The load under which a beam deflects: live, snow, wind or total"}

inputs:
  - {name: beam_span, title: span of the beam, unit: ft, per: [story, member], above: 0, usual: [2 ft, 200 ft]}
  - {name: beam_inertia, title: moment of inertia for deflection, unit: in^4, per: [story, member], above: 0, usual: [1 in^4, 500000 in^4]}

  - name: beam_load
    title: unfactored uniform load on the beam
    unit: kip/ft
    per: [story, member, deflection_load]
    result: yes
    usual: [-30 kip/ft, 30 kip/ft]

  - name: beam_modulus
    title: modulus of elasticity for deflection
    unit: ksi
    per: [story, member]
    above: 0
    usual: [1000 ksi, 31000 ksi]
    default: {value: 29000 ksi, reason: "NOT CONSERVATIVE: a beam whose deflection is computed is taken to be steel"}

  - name: beam_supports
    title: how the beam is supported
    options: [simple, cantilever]
    per: [story, member]
    default: {value: simple, reason: "NOT CONSERVATIVE: a beam is taken to span between two supports"}

  - name: beam_use
    title: what the beam carries, for its deflection limit
    options: [floor, roof with plaster ceiling, roof with other ceiling, roof without ceiling]
    per: [story, member]

rules:
  - id: serviceability.beam_deflection_value
    title: Deflection of the beam
    clause: Elastic beam theory
    defines: {name: beam_deflection, symbol: delta, unit: in, usual: [-12 in, 12 in], ask: yes}
    per: [story, member, deflection_load]
    inputs: [w: beam_load, L: beam_span, E: beam_modulus, I: beam_inertia, beam_supports]
    cases:
      - {when: beam_supports == "simple", label: simple span, formula: 5 * w * L^4 / (384 * E * I)}
      - label: cantilever
        formula: w * L^4 / (8 * E * I)
        assume: "NOT CONSERVATIVE: a cantilever's root is taken not to rotate"
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {w: 6.43 kip/ft, L: 30 ft, I: 5660 in^4}, expect: 0.714 in, source: North Shore report}
      - {given: {w: 1 kip/ft, L: 10 ft, I: 100 in^4, beam_supports: cantilever}, expect: 0.7448 in}

  - id: serviceability.deflection_limit
    title: Limit on deflection, as the 360 of span/360
    clause: IBC Table 1604.3
    defines: {name: deflection_limit, symbol: n, at_least: 10, usual: [120, 1200], ask: yes}
    per: [story, member, deflection_load]
    inputs: [beam_use, deflection_load]
    table:
      by: [beam_use, deflection_load]
      across: [live, [snow, wind], total]
      rows:
        - [floor, 360, ~, 240]
        - [roof with plaster ceiling, 360, 360, 240]
        - [roof with other ceiling, 240, 240, 180]
        - [roof without ceiling, 180, 180, 120]
      blank: the table has no limit for a floor under snow or wind; give deflection_limit
    note: The total is dead plus live load. The building code lets the dead load of a steel beam be left out of it.
    verification: {status: two sources, source: the 2015 IBC at UpCodes and design guides}
    examples:
      - tables:
          - [{member: A, beam_use: floor}, {member: B, beam_use: roof with plaster ceiling}]
          - [{member: C, beam_use: roof with other ceiling}, {member: D, beam_use: roof without ceiling}]
          - [{deflection_load: live}, {deflection_load: snow}, {deflection_load: wind}, {deflection_load: total}]
        expect: [360, incomplete, incomplete, 240, 360, 360, 360, 240, 240, 240, 240, 180, 180, 180, 180, 120]

  - id: serviceability.stated_deflection_limit
    title: The stated deflection limit against the building code's
    clause: IBC Table 1604.3
    topic: gravity-loads
    quiet: yes
    per: [story, member, deflection_load]
    inputs: [n: deflection_limit, code: by_rule(deflection_limit), delta: beam_deflection, L: beam_span, beam_supports]
    rows: [delta]
    applies: given(n) and usable(code) and usable(delta / L) if any(given(n), over=[story, member, deflection_load]) else false
    cases:
      - when: abs(delta) > (2 if beam_supports == "cantilever" else 1) * L / code
        label: the beam would fail the table's
        criterion: n >= code
        on_failure: incomplete
        message: deflection_limit is {n} where the table gives {code}, which this beam exceeds; leave it out, or correct beam_use
      - criterion: n >= code
        on_failure: notice
        message: The table gives span/{code}, which this beam also meets.
    verification: mechanics
    examples:
      - given: {n: 359, beam_use: floor, L: 30 ft}
        tables:
          - [{member: A}, {member: B}, {member: C, beam_supports: cantilever}, {member: D, beam_supports: cantilever}]
          - - {member: A, deflection_load: live, delta: 1 in}
            - {member: B, deflection_load: live, delta: -1.001 in}
            - {member: C, deflection_load: live, delta: 2 in}
            - {member: D, deflection_load: live, delta: 2.001 in}
        expect: [notice, incomplete, notice, incomplete]
      - {given: {n: 360, beam_use: floor, L: 30 ft}, tables: &beam [[{deflection_load: live, delta: 2 in}]], expect: pass}
      - {given: {n: 120, L: 30 ft}, tables: *beam, expect: not_applicable}
      - {given: {beam_use: floor, L: 30 ft}, tables: *beam, expect: not_applicable}
      - given: {beam_use: floor, L: 30 ft, "n[member=A]": 240}
        tables: [[{member: A, deflection_load: live, delta: 1 in}, {member: B, deflection_load: live, delta: 1 in}]]
        expect: [notice, not_applicable]

  - id: serviceability.has_beam_deflections
    title: Whether there are beams to check for deflection
    clause: Analysis result
    defines:
      name: has_beam_deflections
      type: truth
      supply: For deflection, give each beam's beam_span, and its beam_deflection or beam_load.
    results_for: [gravity-loads]
    inputs: [L: beam_span, w: beam_load, delta: beam_deflection]
    formula: any(known(L) or known(w) or known(delta), over=[story, member, deflection_load])
    verification: mechanics
    examples:
      - {given: {L: 30 ft}, expect: yes}
      - {given: {w: 1 kip/ft}, expect: yes}
      - {given: {delta: 1 in}, expect: yes}
      - {expect: no}
      - {tables: [[{member: A}, {member: B}]], given: {"L[member=A]": 30 ft}, expect: yes}

  - id: serviceability.beam_deflection
    title: Beam deflection
    clause: IBC Table 1604.3, or the project's limit
    topic: gravity-loads
    basis: criterion
    per: [story, member, deflection_load]
    inputs: [has_beam_deflections, delta: beam_deflection, L: beam_span, w: beam_load, n: deflection_limit, beam_supports]
    rows: [L]
    applies: known(L) or known(w) or known(delta) if has_beam_deflections else false
    otherwise: no beam_span is given
    cases:
      - when: beam_supports == "simple"
        criterion: abs(delta) <= L / n
        message: The deflection is span/{L / abs(delta)}. It passes at {abs(delta) * n / L} times the stiffness.
      - label: a cantilever, whose span counts twice
        criterion: abs(delta) <= 2 * L / n
        message: It passes at {abs(delta) * n / (2 * L)} times the stiffness.
    verification: {status: published example, source: North Shore report}
    examples:
      - {given: {w: 6.43 kip/ft, L: 30 ft, beam_inertia: 5660 in^4, n: 240}, expect: pass, ratio: 0.476, source: North Shore report}
      - {given: {delta: 1 in, L: 30 ft, n: 360}, expect: pass, ratio: 1}
      - {given: {delta: -1.001 in, L: 30 ft, n: 360}, expect: fail, ratio: 1.0010}
      - {given: {delta: 1 in, L: 15 ft, n: 360, beam_supports: cantilever}, expect: pass, ratio: 1}
      - {given: {delta: -1.001 in, L: 15 ft, n: 360, beam_supports: cantilever}, expect: fail, ratio: 1.0010}
      - {given: {L: 30 ft, n: 360}, expect: incomplete}
      - {expect: not_applicable}
      - {given: {w: 1 kip/ft}, expect: incomplete}
      - {given: {delta: 1 in}, expect: incomplete}
