format: 1

rules:
  - id: aisc360.braced_length_x
    title: Length between braces against buckling about x
    clause: {360-05 to 360-22: E2}
    defines: {name: braced_length_x, symbol: L_x, unit: ft, at_least: 0, usual: [0 ft, 100 ft]}
    per: [story, member]
    inputs: [L: member_length]
    formula: L
    assume: a member is braced at its two ends, and nowhere between
    verification: mechanics
    examples:
      - {given: {L: 13 ft}, expect: 13 ft}

  - id: aisc360.braced_length_y
    title: Length between braces against buckling about y
    clause: {360-05 to 360-22: E2}
    defines: {name: braced_length_y, symbol: L_y, unit: ft, at_least: 0, usual: [0 ft, 100 ft]}
    per: [story, member]
    inputs: [L: member_length]
    formula: L
    assume: a member is braced at its two ends, and nowhere between
    verification: mechanics
    examples:
      - {given: {L: 13 ft}, expect: 13 ft}

  - id: aisc360.effective_length_x
    title: Effective length about x
    clause: {360-05 to 360-22: E2}
    defines: {name: Lcx, symbol: L_cx, unit: ft, at_least: 0, usual: [0 ft, 120 ft], ask: yes}
    per: [story, member]
    inputs: [Kx, L_x: braced_length_x]
    cases:
      - when: Kx < 0.5
        incomplete: no end restraint gives a Kx below 0.5; for braces between the ends, give braced_length_x or Lcx
      - formula: Kx * L_x
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Kx: 1.2, L_x: 10 ft}, expect: 12 ft}
      - {given: {member_length: 10 ft}, expect: 10 ft}
      - {given: {Kx: 0.5, L_x: 10 ft}, expect: 5 ft}
      - {given: {Kx: 0.49, L_x: 10 ft}, expect: incomplete}

  - id: aisc360.effective_length_y
    title: Effective length about y
    clause: {360-05 to 360-22: E2}
    defines: {name: Lcy, symbol: L_cy, unit: ft, at_least: 0, usual: [0 ft, 120 ft], ask: yes}
    per: [story, member]
    inputs: [Ky, L_y: braced_length_y]
    cases:
      - when: Ky < 0.5
        incomplete: no end restraint gives a Ky below 0.5; for braces between the ends, give braced_length_y or Lcy
      - formula: Ky * L_y
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Ky: 0.8, L_y: 10 ft}, expect: 8 ft}
      - {given: {member_length: 10 ft}, expect: 10 ft}
      - {given: {Ky: 0.5, L_y: 10 ft}, expect: 5 ft}
      - {given: {Ky: 0.49, L_y: 10 ft}, expect: incomplete}

  - id: aisc360.effective_length_z
    title: Effective length for twisting
    clause: {360-05 to 360-22: E4}
    defines: {name: Lcz, symbol: L_cz, unit: ft, at_least: 0, usual: [0 ft, 120 ft]}
    per: [story, member]
    inputs: [Lcy]
    formula: Lcy
    assume: "NOT CONSERVATIVE: taken as Lcy, so each brace against buckling about y must also stop twist"
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {given: {Lcy: 15 ft}, expect: 15 ft}

  - id: aisc360.unbraced_length
    title: Length between braces of the compression flange
    clause: {360-05 to 360-22: F2.2}
    defines: {name: Lb, symbol: L_b, unit: ft, at_least: 0, usual: [0 ft, 100 ft], ask: yes}
    per: [story, member]
    inputs: [L: member_length, L_y: braced_length_y]
    cases:
      - when: given(L_y) and known(L) and L_y > L
        formula: L_y
        assume: a member that is not braced sideways at its ends is not braced against twist there either
      - {formula: L, assume: "a member is braced against twist at its two ends, and nowhere between; a slab is not counted"}
    verification: mechanics
    examples:
      - {given: {L: 30 ft}, expect: 30 ft}
      - {given: {L: 14 ft, L_y: 28 ft}, expect: 28 ft}
      - {given: {L: 14 ft, L_y: 7 ft}, expect: 14 ft}
