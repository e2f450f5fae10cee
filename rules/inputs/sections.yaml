format: 1

# Section properties. Each can be given in place of the catalogue's; docs/sections.md says what they mean.
inputs:
  - name: section_is_listed
    title: whether the catalogue knows the name
    type: truth
    per: [story, member]
    looked_up_by: section

  - name: listed_area
    title: area of the section of that name
    unit: in^2
    above: 0
    usual: [0.1 in^2, 900 in^2]
    per: [story, member]
    looked_up_by: section

  - {name: shape_name, title: name of the section in the Manual, type: text,
     per: [story, member], looked_up_by: checked_section}
  - {name: shape_family, title: "family of the section, such as W or Pipe", type: text,
     per: [story, member], looked_up_by: checked_section}
  - name: shape_type
    title: kind of section
    options: [I, channel, tee, angle, double angle, rectangular tube, round tube, bar, rod]
    per: [story, member]
    looked_up_by: checked_section
  - {name: built_up, title: whether the section is welded from plates, type: truth,
     per: [story, member], looked_up_by: checked_section}
  - {name: doubly_symmetric, title: whether the section is doubly symmetric, type: truth,
     per: [story, member], looked_up_by: checked_section}
  - {name: section_weight, title: weight of the section, unit: plf, above: 0, usual: [0.3 plf, 3000 plf],
     per: [story, member], looked_up_by: checked_section}
  - {name: Ag, title: gross area, unit: in^2, above: 0, usual: [0.1 in^2, 900 in^2],
     per: [story, member], looked_up_by: checked_section}
  - {name: section_depth, title: depth or diameter of the section, unit: in, above: 0, usual: [0.25 in, 144 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: bf, title: width of the (top) flange, unit: in, above: 0, usual: [0.125 in, 60 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: tf, title: thickness of the (top) flange, unit: in, above: 0, usual: [0.05 in, 8 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: tw, title: thickness of the web, unit: in, above: 0, usual: [0.05 in, 8 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: bf_bottom, title: width of the bottom flange, unit: in, above: 0, usual: [0.125 in, 60 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: tf_bottom, title: thickness of the bottom flange, unit: in, above: 0, usual: [0.05 in, 8 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: tdes, title: design wall thickness, unit: in, above: 0, usual: [0.05 in, 4 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: flange_slenderness, title: b/t of the (top) flange, above: 0, usual: [1, 200],
     per: [story, member], looked_up_by: checked_section}
  - {name: bottom_flange_slenderness, title: b/t of the bottom flange, above: 0, usual: [1, 200],
     per: [story, member], looked_up_by: checked_section}
  - {name: web_slenderness, title: "h/t of the web, stem or upright leg", above: 0, usual: [1, 400],
     per: [story, member], looked_up_by: checked_section}
  - {name: wall_slenderness, title: D/t of a round tube, above: 0, usual: [2, 400],
     per: [story, member], looked_up_by: checked_section}
  - {name: Ix, title: moment of inertia about x, unit: in^4, above: 0, usual: [0.001 in^4, 2000000 in^4],
     per: [story, member], looked_up_by: checked_section}
  - {name: Iy, title: moment of inertia about y, unit: in^4, above: 0, usual: [0.001 in^4, 2000000 in^4],
     per: [story, member], looked_up_by: checked_section}
  - {name: Iz, title: least moment of inertia of an angle, unit: in^4, above: 0, usual: [0.001 in^4, 200 in^4],
     per: [story, member], looked_up_by: checked_section}
  - {name: J, title: torsional constant, unit: in^4, above: 0, usual: [0.001 in^4, 100000 in^4],
     per: [story, member], looked_up_by: checked_section}
  - {name: Cw, title: warping constant, unit: in^6, above: 0, usual: [0.0001 in^6, 50000000 in^6],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sx, title: least elastic modulus about x, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sx_top, title: elastic modulus to the top face, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sx_bottom, title: elastic modulus to the bottom face, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sy, title: least elastic modulus about y, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Zx, title: plastic modulus about x, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Zy, title: plastic modulus about y, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: torsional_modulus, title: torsional constant C, unit: in^3, above: 0, usual: [0.005 in^3, 30000 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: rx, title: radius of gyration about x, unit: in, above: 0, usual: [0.03 in, 60 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: ry, title: radius of gyration about y, unit: in, above: 0, usual: [0.03 in, 24 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: rw, title: greatest radius of gyration of an angle, unit: in, above: 0, usual: [0.1 in, 6 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: rz, title: least radius of gyration of an angle, unit: in, above: 0, usual: [0.1 in, 6 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: rts, title: effective radius of gyration, unit: in, above: 0, usual: [0.2 in, 20 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: ho, title: distance between flange centroids, unit: in, above: 0, usual: [1 in, 144 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: y_bar, title: centroid below the top face, unit: in, above: 0, usual: [0.05 in, 100 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: y_plastic, title: plastic axis below the top face, unit: in, above: 0, usual: [0.05 in, 100 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: ro, title: polar radius about the shear centre, unit: in, above: 0, usual: [0.2 in, 72 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: flexural_constant, title: flexural constant H, above: 0, at_most: 1, usual: [0.2, 1],
     per: [story, member], looked_up_by: checked_section}
  - {name: wo, title: shear centre of an angle along w, unit: in, at_least: 0, usual: [0 in, 8 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: zo, title: shear centre of an angle along z, unit: in, at_least: 0, usual: [0 in, 8 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: beta_w, title: monosymmetry of an angle, unit: in, at_least: 0, usual: [0 in, 8 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: tan_alpha, title: "slope of an angle's principal axes", above: 0, usual: [0.1, 1],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sw_long_toe, title: modulus about w to the long toe, unit: in^3, above: 0, usual: [0.005 in^3, 150 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sw_short_toe, title: modulus about w to the short toe, unit: in^3, above: 0, usual: [0.005 in^3, 150 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sz_long_toe, title: modulus about z to the long toe, unit: in^3, above: 0, usual: [0.005 in^3, 150 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sz_heel, title: modulus about z to the heel, unit: in^3, above: 0, usual: [0.005 in^3, 150 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: Sz_short_toe, title: modulus about z to the short toe, unit: in^3, above: 0, usual: [0.005 in^3, 150 in^3],
     per: [story, member], looked_up_by: checked_section}
  - {name: angle_gap, title: gap of a double angle, unit: in, at_least: 0, usual: [0 in, 2 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: component_rz, title: least radius of one angle of a pair, unit: in, above: 0, usual: [0.1 in, 6 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: component_ry, title: ry of one angle of a pair, unit: in, above: 0, usual: [0.1 in, 6 in],
     per: [story, member], looked_up_by: checked_section}
  - {name: component_spacing, title: distance between the centroids of a pair, unit: in, above: 0, usual: [0.5 in, 15 in],
     per: [story, member], looked_up_by: checked_section}
