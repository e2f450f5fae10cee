format: 1

# What the export readers supply of members and piers. docs/exports.md gives each fact's sign and its tables.
inputs:
  # Members
  - name: axial_force
    title: "axial force, tension positive"
    unit: kip
    per: [story, member, case, station]
    result: yes
    usual: [-200000 kip, 200000 kip]
    supply: &axial_force "Export the tables Element Forces - Columns, Beams and Braces."
  - name: major_shear
    title: shear along the web
    unit: kip
    per: [story, member, case, station]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: *axial_force
  - name: minor_shear
    title: shear across the web
    unit: kip
    per: [story, member, case, station]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: *axial_force
  - name: torsion
    title: torsional moment
    unit: kip-ft
    per: [story, member, case, station]
    result: yes
    usual: [-200000 kip-ft, 200000 kip-ft]
    supply: *axial_force
  - name: major_moment
    title: moment about the strong axis
    unit: kip-ft
    per: [story, member, case, station]
    result: yes
    usual: [-200000 kip-ft, 200000 kip-ft]
    supply: *axial_force
  - name: minor_moment
    title: moment about the weak axis
    unit: kip-ft
    per: [story, member, case, station]
    result: yes
    usual: [-200000 kip-ft, 200000 kip-ft]
    supply: *axial_force
  - name: station_position
    title: distance of the station from end I
    unit: ft
    per: [story, member, case, station]
    result: yes
    usual: [0 ft, 300 ft]
    supply: *axial_force

  - name: member_kind
    title: kind of member
    options: [column, beam, brace]
    per: [story, member]
    supply: &member_kind "Export the table Frame Assignments - Summary."
  - {name: member_length, title: length from joint to joint, unit: ft, above: 0, per: [story, member], usual: [0.1 ft, 300 ft], supply: *member_kind}
  - name: design_procedure
    title: how the program designs the member
    options: [steel, concrete, composite, joist, none]
    per: [story, member]
    supply: *member_kind

  - name: export_shape
    title: shape of the model's section
    options: [I, channel, double_channel, tee, angle, double_angle, box, pipe, rectangle, round, other]
    per: [story, member]
    supply: &export_shape "Export Frame Assignments - Summary and the frame section definitions."
  - name: export_shape_name
    title: the section's name in the program's shape file
    type: text
    per: [story, member]
    supply: *export_shape
  - name: export_plate_section
    title: the section's plate sizes as a name
    type: text
    per: [story, member]
    supply: *export_shape
  - name: export_definition
    title: the section's plate sizes and stated properties as a name
    type: text
    per: [story, member]
    supply: *export_shape
  - name: export_section
    title: the model's name for the section, whatever section is set to
    type: text
    per: [story, member]
    supply: *export_shape
  - {name: export_d, title: the model's depth, unit: in, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_bf, title: the model's width, unit: in, at_least: 0, per: [story, member], supply: *export_shape}
  - name: export_tf
    title: the model's flange thickness
    unit: in
    at_least: 0
    per: [story, member]
    supply: *export_shape
  - name: export_tw
    title: the model's web or wall thickness
    unit: in
    at_least: 0
    per: [story, member]
    supply: *export_shape
  - name: export_bf_bottom
    title: the model's bottom flange width
    unit: in
    at_least: 0
    per: [story, member]
    supply: *export_shape
  - name: export_tf_bottom
    title: the model's bottom flange thickness
    unit: in
    at_least: 0
    per: [story, member]
    supply: *export_shape
  - name: export_fillet
    title: the model's fillet radius
    unit: in
    at_least: 0
    per: [story, member]
    supply: *export_shape
  - name: export_gap
    title: the model's gap between angles
    unit: in
    at_least: 0
    per: [story, member]
    supply: *export_shape
  - {name: export_Ag, title: the model's area, unit: in^2, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Ix, title: the model's Ix, unit: in^4, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Iy, title: the model's Iy, unit: in^4, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_J, title: the model's J, unit: in^4, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Cw, title: the model's Cw, unit: in^6, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Sx, title: the model's lesser Sx, unit: in^3, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Sy, title: the model's lesser Sy, unit: in^3, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Zx, title: the model's Zx, unit: in^3, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_Zy, title: the model's Zy, unit: in^3, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_rx, title: the model's rx, unit: in, at_least: 0, per: [story, member], supply: *export_shape}
  - {name: export_ry, title: the model's ry, unit: in, at_least: 0, per: [story, member], supply: *export_shape}

  - name: material
    title: name of the model's material
    type: text
    per: [story, member]
    supply: &material "Export the frame section definitions and the material properties."
  - name: material_type
    title: kind of material
    options: [steel, concrete, composite, cold_formed, aluminum, other]
    per: [story, member]
    supply: *material
  - name: export_Fye
    title: the model's expected yield stress
    unit: ksi
    at_least: 0
    per: [story, member]
    supply: *material
  - name: export_E
    title: the model's modulus of elasticity
    unit: ksi
    at_least: 0
    per: [story, member]
    supply: *material
  - {name: export_grade, title: the model's grade of material, type: text, per: [story, member], supply: *material}

  - name: program_ratio
    title: the program's own interaction ratio
    per: [story, member]
    supply: &program_ratio "Export the table Steel Frame Design Summary."
  - {name: program_shear_ratio, title: the program's own shear ratio, per: [story, member], supply: *program_ratio}
  - name: program_combination
    title: the program's governing combination
    type: text
    per: [story, member]
    supply: *program_ratio
  - name: program_section
    title: the section that the program checked
    type: text
    per: [story, member]
    supply: *program_ratio

  # Piers
  - name: pier_axial_force
    title: "axial force, tension positive"
    unit: kip
    per: [story, pier, case, station]
    result: yes
    usual: [-200000 kip, 200000 kip]
    supply: &pier_axial_force "Export the table Pier Forces."
  - name: pier_major_shear
    title: shear in the wall's plane
    unit: kip
    per: [story, pier, case, station]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: *pier_axial_force
  - name: pier_minor_shear
    title: shear across the wall
    unit: kip
    per: [story, pier, case, station]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: *pier_axial_force
  - name: pier_torsion
    title: torsional moment
    unit: kip-ft
    per: [story, pier, case, station]
    result: yes
    usual: [-10000000 kip-ft, 10000000 kip-ft]
    supply: *pier_axial_force
  - name: pier_major_moment
    title: moment in the wall's plane
    unit: kip-ft
    per: [story, pier, case, station]
    result: yes
    usual: [-10000000 kip-ft, 10000000 kip-ft]
    supply: *pier_axial_force
  - name: pier_minor_moment
    title: moment across the wall
    unit: kip-ft
    per: [story, pier, case, station]
    result: yes
    usual: [-10000000 kip-ft, 10000000 kip-ft]
    supply: *pier_axial_force

  - name: pier_length
    title: length of the pier
    unit: ft
    above: 0
    per: [story, pier]
    usual: [0.5 ft, 400 ft]
    supply: &pier_length "Export the tables Pier Section Properties and Material Properties - Concrete Data."
  - {name: pier_thickness, title: thickness of the pier, unit: in, above: 0, per: [story, pier], usual: [4 in, 96 in], supply: *pier_length}
  - {name: pier_angle, title: angle of the pier from X, unit: deg, per: [story, pier], usual: [-360 deg, 360 deg], supply: *pier_length}
  - {name: pier_material, title: name of the pier's material, type: text, per: [story, pier], supply: *pier_length}
  - name: pier_fc
    title: concrete strength of the pier
    unit: psi
    above: 0
    per: [story, pier]
    usual: [2000 psi, 20000 psi]
    supply: &pier_concrete >-
      Give it in the project or with --set, or export the tables Pier Section Properties and Material Properties -
      Concrete Data.
  - name: pier_lightweight
    title: whether the pier's concrete is lightweight
    type: truth
    per: [story, pier]
    supply: *pier_concrete
