format: 1

rules:
  - id: aisc360.elastic_modulus
    title: Modulus of elasticity of steel
    clause: {360-05 to 360-22: Symbols}
    defines: {name: elastic_modulus, symbol: E, unit: ksi, at_least: 15000 ksi, at_most: 35000 ksi, usual: [28000 ksi, 31000 ksi]}
    per: [story, member]
    formula: 29000 ksi
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {expect: 29000 ksi}

  - id: aisc360.shear_modulus
    title: Shear modulus of steel
    clause: {360-05 to 360-22: Symbols}
    defines: {name: shear_modulus, symbol: G, unit: ksi, at_least: 5000 ksi, at_most: 14000 ksi, usual: [10500 ksi, 12000 ksi]}
    per: [story, member]
    formula: 11200 ksi
    verification: {status: published example, source: AISC Manual tables and Design Examples}
    examples:
      - {expect: 11200 ksi}

  - id: aisc360.grade_strengths
    title: Specified strengths of the grade
    clause: {360-05 to 360-22: A3.1}
    defines:
      - {name: grade_Fy, title: least yield stress of the grade, unit: ksi}
      - {name: grade_Fu, title: least tensile strength of the grade, unit: ksi}
    per: [story, member]
    inputs: [steel_grade, shape: shape_type]
    table:
      by: [steel_grade, shape]
      rows:
        - [[A36, A501, A1043 36], any, 36 ksi, 58 ksi]
        - [A53 B, any, 35 ksi, 60 ksi]
        - [A500 B, round tube, 42 ksi, 58 ksi]
        - [A500 B, any, 46 ksi, 58 ksi]
        - [A500 C, round tube, 46 ksi, 62 ksi]
        - [A500 C, any, 50 ksi, 62 ksi]
        - [A572 42, any, 42 ksi, 60 ksi]
        - [[A992, A572 50, A529 50, A913 50, A1043 50, A1085], any, 50 ksi, 65 ksi]
        - [A588, any, 50 ksi, 70 ksi]
        - [[A529 55, A572 55], any, 55 ksi, 70 ksi]
        - [[A572 60, A913 60], any, 60 ksi, 75 ksi]
        - [[A572 65, A913 65], any, 65 ksi, 80 ksi]
        - [A913 70, any, 70 ksi, 90 ksi]
    note: Round A500 has the values from before 2021. For newer tube, give Fy in place of the grade.
    verification: {status: one source, source: AISC Manual table defaults and vendors' grade tables}
    examples:
      - {given: {steel_grade: A36, shape: I}, expect: {grade_Fy: 36 ksi, grade_Fu: 58 ksi}}
      - {given: {steel_grade: A53, shape: round tube}, expect: {grade_Fy: 35 ksi, grade_Fu: 60 ksi}}
      - {given: {steel_grade: A500 Gr B, shape: round tube}, expect: {grade_Fy: 42 ksi, grade_Fu: 58 ksi}}
      - {given: {steel_grade: A500 B, shape: rectangular tube}, expect: {grade_Fy: 46 ksi, grade_Fu: 58 ksi}}
      - {given: {steel_grade: A500 C, shape: round tube}, expect: {grade_Fy: 46 ksi, grade_Fu: 62 ksi}}
      - {given: {steel_grade: A500 C, shape: rectangular tube}, expect: {grade_Fy: 50 ksi, grade_Fu: 62 ksi}}
      - {given: {steel_grade: A572-42, shape: I}, expect: {grade_Fy: 42 ksi, grade_Fu: 60 ksi}}
      - {given: {steel_grade: A992, shape: I}, expect: {grade_Fy: 50 ksi, grade_Fu: 65 ksi}}
      - {given: {steel_grade: A588, shape: I}, expect: {grade_Fy: 50 ksi, grade_Fu: 70 ksi}}
      - {given: {steel_grade: A529 55, shape: I}, expect: {grade_Fy: 55 ksi, grade_Fu: 70 ksi}}
      - {given: {steel_grade: A572 60, shape: I}, expect: {grade_Fy: 60 ksi, grade_Fu: 75 ksi}}
      - {given: {steel_grade: A913 65, shape: I}, expect: {grade_Fy: 65 ksi, grade_Fu: 80 ksi}}
      - {given: {steel_grade: A913 70, shape: I}, expect: {grade_Fy: 70 ksi, grade_Fu: 90 ksi}}

  - id: aisc360.yield_stress
    title: Yield stress, from the grade
    clause: {360-05 to 360-22: A3.1}
    defines: Fy
    per: [story, member]
    inputs: [grade_Fy]
    formula: grade_Fy
    verification: mechanics
    examples:
      - {given: {steel_grade: A992, section: W14X90}, expect: 50 ksi}
      - {given: {section: W14X90}, expect: incomplete}

  - id: aisc360.tensile_stress
    title: Tensile strength, from the grade
    clause: {360-05 to 360-22: A3.1}
    defines: Fu
    per: [story, member]
    inputs: [grade_Fu]
    formula: grade_Fu
    verification: mechanics
    examples:
      - {given: {steel_grade: A992, section: W14X90}, expect: 65 ksi}

  - id: aisc360.identified_grade
    title: Grade of the steel
    clause: {360-05 to 360-22: A3.1}
    defines: {name: identified_grade, type: text}
    per: [story, member]
    inputs: [steel_grade, material]
    cases:
      - {when: known(steel_grade), formula: steel_grade}
      - when: known(material) and matches(material, "A992*,A36,A53GrB,A500Gr?*,A572Gr50,A913Gr50")
        label: from the name of the model's material
        formula: >-
          "A992" if matches(material, "A992*") else "A36" if matches(material, "A36") else
          "A53 B" if matches(material, "A53GrB") else "A500 C" if matches(material, "A500GrC*") else
          "A500 B" if matches(material, "A500*") else "A572 50" if matches(material, "A572*") else "A913 50"
        assume: the grade is read from the name of the model's material
      - formula: steel_grade
    verification: mechanics
    examples:
      - {given: {steel_grade: A36, material: A992Fy50}, expect: A36}
      - {given: {material: A992Fy50}, expect: A992}
      - {given: {material: A36}, expect: A36}
      - {given: {material: A53GrB}, expect: A53 B}
      - {given: {material: A500GrB46}, expect: A500 B}
      - {given: {material: A500GrC50}, expect: A500 C}
      - {given: {material: A572Gr50}, expect: A572 50}
      - {given: {material: A913Gr50}, expect: A913 50}
      - {given: {material: S355}, expect: incomplete}

  - id: aisc341.expected_strength_ratios
    title: Expected over specified strength
    clause: {341-05: Table I-6-1, 341-10 to 341-16: Table A3.1, 341-22: Table A3.2}
    defines:
      - {name: Ry, title: expected over specified yield stress, at_least: 1, at_most: 2.5, usual: [1, 1.6], ask: yes}
      - {name: Rt, title: expected over specified tensile strength, at_least: 1, at_most: 2, usual: [1, 1.3], ask: yes}
    per: [story, member]
    inputs: [grade: identified_grade, plate: built_up, newer: has_newer_tube_ratios]
    table:
      by: [grade, plate, newer]
      rows:
        - [A36, yes, any, 1.3, 1.2]
        - [A36, no, any, 1.5, 1.2]
        - [A572 42, yes, any, 1.3, 1.0]
        - [[A572 50, A572 55, A588], yes, any, 1.1, 1.2]
        - [[A992, A572 50, A572 55, A588, A913 50, A913 60, A913 65, A913 70], no, any, 1.1, 1.1]
        - [A529 50, no, any, 1.2, 1.2]
        - [A529 55, no, any, 1.1, 1.2]
        - [A1043 36, any, any, 1.3, 1.1]
        - [A1043 50, any, any, 1.2, 1.1]
        - [A500 C, any, yes, 1.3, 1.2]
        - [[A500 B, A500 C, A501], any, any, 1.4, 1.3]
        - [A1085, any, any, 1.25, 1.15]
        - [A53 B, any, any, 1.6, 1.2]
        - [A992, yes, any, 1.1, 1.2]
        - [any, any, any, ~, ~]
      blank: no ratios are listed for this grade in this form; give Ry and Rt
    note: A992 is not rolled as plate. A section of plates in that grade gets the ratios of A572 Grade 50.
    verification:
      status: two sources
      source: open-source implementations of 341-22
      unconfirmed: [341-05, 341-10, 341-16]
    examples:
      - {given: {grade: A36, plate: yes}, expect: {Ry: 1.30, Rt: 1.20}}
      - {given: {grade: A36, plate: no}, expect: {Ry: 1.50, Rt: 1.20}}
      - {given: {grade: A572 42, plate: yes}, expect: {Ry: 1.30, Rt: 1.00}}
      - {given: {grade: A572 50, plate: yes}, expect: {Ry: 1.10, Rt: 1.20}}
      - {given: {grade: A992, plate: no}, expect: {Ry: 1.10, Rt: 1.10}}
      - {given: {grade: A992, plate: yes}, expect: {Ry: 1.10, Rt: 1.20}}
      - {given: {grade: A529 50, plate: no}, expect: {Ry: 1.20, Rt: 1.20}}
      - {given: {grade: A529 55, plate: no}, expect: {Ry: 1.10, Rt: 1.20}}
      - {given: {grade: A1043 36, plate: yes}, expect: {Ry: 1.30, Rt: 1.10}}
      - {given: {grade: A1043 50, plate: yes}, expect: {Ry: 1.20, Rt: 1.10}}
      - {given: {grade: A500 B, plate: no}, expect: {Ry: 1.40, Rt: 1.30}}
      - {given: {grade: A500 C, plate: no}, expect: {Ry: 1.30, Rt: 1.20}, code: 341-16 to 341-22}
      - {given: {grade: A500 C, plate: no}, expect: {Ry: 1.40, Rt: 1.30}, code: 341-05 to 341-10}
      - {given: {grade: A1085, plate: no}, expect: {Ry: 1.25, Rt: 1.15}}
      - {given: {grade: A53 B, plate: no}, expect: {Ry: 1.60, Rt: 1.20}}
      - {given: {grade: A572 65, plate: yes}, expect: {Ry: incomplete}}

  - id: aisc341.newer_tube_ratios
    title: A500 Grade C has ratios of its own
    clause: {341-05: Table I-6-1, 341-10: Table A3.1}
    defines: {name: has_newer_tube_ratios, type: truth}
    formula: "false"
    verification: unconfirmed
    examples:
      - {expect: no}

  - id: aisc341.newer_tube_ratios
    title: A500 Grade C has ratios of its own
    clause: {341-16: Table A3.1, 341-22: Table A3.2}
    defines: has_newer_tube_ratios
    formula: "true"
    verification: {status: one source, source: an open-source implementation of 341-22, unconfirmed: [341-16]}
    examples:
      - {expect: yes}
