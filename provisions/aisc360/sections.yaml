format: 1

# Which members are checked, and as what section.
rules:
  - id: aisc360.steel_member
    title: The member is of structural steel
    clause: {360-05 to 360-22: A1}
    defines: {name: steel_member, type: truth}
    per: [story, member]
    inputs: [material_type, design_procedure]
    cases:
      - when: known(material_type)
        formula: >-
          material_type not in ["concrete", "cold_formed", "aluminum"]
          and not (known(design_procedure) and design_procedure == "joist")
      - formula: not (known(design_procedure) and design_procedure in ["concrete", "joist"])
    verification: mechanics
    examples:
      - {expect: yes}
      - {given: {material_type: steel}, expect: yes}
      - {given: {material_type: other}, expect: yes}
      - {given: {material_type: concrete}, expect: no}
      - {given: {material_type: cold_formed}, expect: no}
      - {given: {material_type: aluminum}, expect: no}
      - {given: {material_type: steel, design_procedure: joist}, expect: no}
      - {given: {design_procedure: concrete}, expect: no}
      - {given: {design_procedure: composite}, expect: yes}
      - {given: {design_procedure: joist}, expect: no}

  - id: aisc360.named_as_listed
    title: The model's section is the catalogue's section of that name
    clause: {360-05 to 360-22: A3.1}
    defines: {name: named_as_listed, type: truth}
    per: [story, member]
    inputs: [section, listed: section_is_listed, A: listed_area, A_model: export_Ag]
    formula: known(section) and listed and (not known(A_model) or abs(A_model - A) <= 0.04 * A)
    note: Editions of the shape tables differ by up to 4%. A larger difference means that the section was edited.
    verification: mechanics
    examples:
      - {given: {section: W14X90}, expect: yes}
      - {given: {section: W14X90, A_model: 27.56 in^2}, expect: yes}
      - {given: {section: W14X90, A_model: 25.4 in^2}, expect: no}
      - {given: {section: 310UC158}, expect: no}

  - id: aisc360.checked_section
    title: The section that is checked
    clause: {360-05 to 360-22: A3.1}
    defines: {name: checked_section, type: text}
    per: [story, member]
    inputs:
      - steel_member
      - material_type
      - section
      - export_section
      - export_shape_name
      - export_definition
      - listed: section_is_listed
      - as_named: named_as_listed
      - as_imported: named_as_listed(section=export_shape_name)
    applies: steel_member
    otherwise: not a steel member
    cases:
      - when: known(material_type) and material_type == "composite"
        incomplete: filled and encased members are not covered; set steel_member to no to leave them out
      - {when: not known(export_section) or section != export_section, label: as you give it, formula: section}
      - {when: as_named, label: by its name in the model, formula: section}
      - {when: as_imported, label: by the name under which the model imported it, formula: export_shape_name}
      - {when: known(export_definition), label: from the model's own sizes and properties, formula: export_definition}
      - when: listed
        incomplete: the model's section has the name of an AISC shape, but not its area; give its plate sizes as section
      - formula: section
    verification: mechanics
    examples:
      - {given: {section: W14X90, material_type: concrete}, expect: not_applicable}
      - {given: {section: W14X90, material_type: composite}, expect: incomplete}
      - {given: {section: W14X90, export_section: 310UC158, export_definition: I 12x12x1x1 in}, expect: W14X90}
      - {given: {section: W14X90, export_section: W14X90, export_definition: I 12x12x1x1 in}, expect: W14X90}
      - {given: {section: COL1, export_section: COL1, export_shape_name: W14X90}, expect: W14X90}
      - {given: {section: COL1, export_section: COL1, export_definition: I 12x12x1x1 in}, expect: I 12x12x1x1 in}
      - {given: {section: W14X90, export_section: W14X90, export_Ag: 20 in^2}, expect: incomplete}
      - {given: {section: COL1, export_section: COL1}, expect: COL1}

  - id: aisc360.composite_beam
    title: The model designs the member as a composite beam
    clause: {360-05 to 360-22: I3}
    defines: {name: composite_beam, type: truth}
    per: [story, member]
    inputs: [design_procedure]
    formula: known(design_procedure) and design_procedure == "composite"
    verification: mechanics
    examples:
      - {given: {design_procedure: composite}, expect: yes}
      - {given: {design_procedure: steel}, expect: no}
      - {expect: no}

  - id: aisc360.bare_steel
    title: Composite beams are checked as bare steel
    clause: {360-05 to 360-22: I3}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, composite_beam]
    applies: steel_member
    criterion: not composite_beam
    on_failure: notice
    message: This composite beam is checked as bare steel. Its slab and studs are neither counted nor checked.
    verification: mechanics
    examples:
      - {given: {design_procedure: composite}, expect: notice}
      - {given: {design_procedure: steel}, expect: pass}

  - id: aisc360.other_metal
    title: Members that another standard covers
    clause: {360-05 to 360-22: A1}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, material_type, design_procedure]
    criterion: >-
      steel_member or known(material_type) and material_type == "concrete"
      or known(design_procedure) and design_procedure == "concrete"
    on_failure: notice
    message: This member is not checked, since it is a joist, cold-formed or aluminum, or you left it out.
    verification: mechanics
    examples:
      - {given: {material_type: cold_formed}, expect: notice}
      - {given: {material_type: concrete}, expect: pass}
      - {given: {design_procedure: concrete}, expect: pass}
      - {given: {material_type: steel}, expect: pass}

  - id: aisc360.grade_agrees
    title: Strengths against the grade
    clause: {360-05 to 360-22: A3.1}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, steel_grade, Fy, Fu, grade_Fy, grade_Fu]
    applies: known(steel_grade) and steel_member
    criterion: Fy <= 1.01 * grade_Fy and Fu <= 1.01 * grade_Fu
    on_failure: incomplete
    message: >-
      Fy and Fu are stated as {Fy} and {Fu}, and these are used, but {steel_grade} has {grade_Fy} and {grade_Fu};
      set Fy and Fu as well, or remove the grade
    verification: mechanics
    examples:
      - {given: {section: W14X90, steel_grade: A992, Fy: 50.5 ksi, Fu: 65.65 ksi}, expect: pass}
      - {given: {section: W14X90, steel_grade: A992, Fy: 50.6 ksi}, expect: incomplete}
      - {given: {section: W14X90, steel_grade: A992, Fu: 65.7 ksi}, expect: incomplete}
      - {given: {section: W14X90, Fy: 50 ksi}, expect: not_applicable}

  - id: aisc360.modulus_agrees
    title: Modulus of the model's material against that of steel
    clause: {360-05 to 360-22: A3.1}
    topic: members
    quiet: yes
    per: [story, member]
    inputs: [steel_member, E_model: export_E, E: elastic_modulus]
    applies: known(E_model) and steel_member
    criterion: E_model >= 0.75 * E
    on_failure: incomplete
    message: its modulus in the model is {E_model}, which is not steel's; set steel_member to no, or correct the model
    note: Direct analysis is often run with 0.8 E, which passes.
    verification: mechanics
    examples:
      - {given: {E_model: 21750 ksi}, expect: pass}
      - {given: {E_model: 21700 ksi}, expect: incomplete}
      - {given: {E_model: 3600 ksi, material_type: concrete}, expect: not_applicable}
