format: 1

inputs:
  - name: method
    title: design method
    options: [LRFD, ASD]
    default: {value: LRFD, reason: "neither you nor the model states the method; for service-level forces set method=ASD"}

  - {name: section, title: name of the steel section, type: text, per: [story, member]}
  - {name: Fy, title: yield stress, unit: ksi, per: [story, member], above: 0, at_most: 200 ksi, usual: [30 ksi, 100 ksi], ask: yes}
  - {name: Fu, title: tensile strength, unit: ksi, per: [story, member], above: 0, at_most: 300 ksi, usual: [45 ksi, 130 ksi], ask: yes}

  - name: steel_grade
    title: ASTM grade of the steel
    per: [story, member]
    options:
      [A36, A53 B, A500 B, A500 C, A501, A529 50, A529 55, A572 42, A572 50, A572 55, A572 60, A572 65, A588,
       A913 50, A913 60, A913 65, A913 70, A992, A1043 36, A1043 50, A1085]
    spellings:
      {A53: A53 B, A53 Gr B: A53 B, A53 Grade B: A53 B, A500 Gr B: A500 B, A500 Grade B: A500 B,
       A500 Gr C: A500 C, A500 Grade C: A500 C, A501 Gr A: A501, A529 Gr 50: A529 50, A529 Gr 55: A529 55,
       A572 Gr 42: A572 42, A572 Gr 50: A572 50, A572 Grade 50: A572 50, A572 Gr 55: A572 55,
       A572 Gr 60: A572 60, A572 Gr 65: A572 65, A913 Gr 50: A913 50, A913 Gr 60: A913 60,
       A913 Gr 65: A913 65, A913 Gr 70: A913 70, A992 Gr 50: A992, A992Fy50: A992, ASTM A992: A992, ASTM A36: A36}

  # Compression
  - name: Kx
    title: effective length factor about x
    per: [story, member]
    above: 0
    usual: [0.5, 5]
    default: {value: 1, reason: "as for direct analysis and for braced frames; a sway frame otherwise needs more"}

  - name: Ky
    title: effective length factor about y
    per: [story, member]
    above: 0
    usual: [0.5, 5]
    default: {value: 1, reason: "as for direct analysis and for braced frames; a sway frame otherwise needs more"}

  - name: angle_connection
    title: how a single angle is loaded at its ends
    options: [long leg, short leg, concentric]
    per: [story, member]
    default:
      value: long leg
      reason: a single angle is taken as welded or twice bolted through its longer leg, and unloaded between its ends

  - name: angle_truss
    title: the kind of truss that a single angle is in
    options: [planar, space]
    per: [story, member]
    default: {value: planar, reason: a planar truss or a lone member has the longer effective length}

  - name: connector_spacing
    title: spacing of the connectors between a pair of angles
    unit: in
    per: [story, member]
    at_least: 0
    usual: [6 in, 120 in]

  - name: connectors
    title: how a pair of angles is joined along its length
    options: [welded, pretensioned, snug]
    per: [story, member]
    default: {value: welded, reason: "double angles are taken as joined by welds or pretensioned bolts, as in the Manual"}

  # Tension
  - {name: hole_area, title: area lost to holes at the net section, unit: in^2, per: [story, member], at_least: 0,
     usual: [0 in^2, 60 in^2]}
  - {name: connection_length, title: length of the end connection, unit: in, per: [story, member], above: 0,
     usual: [2 in, 72 in]}
  - {name: connection_eccentricity, title: eccentricity of the end connection, unit: in, per: [story, member], at_least: 0,
     usual: [0.1 in, 12 in]}
  - {name: connection_width, title: distance between longitudinal welds, unit: in, per: [story, member], above: 0,
     usual: [1 in, 36 in]}
  - {name: gusset_thickness, title: thickness of a slotted gusset, unit: in, per: [story, member], at_least: 0,
     usual: [0.125 in, 4 in]}
  - {name: fasteners_per_line, title: bolts in each line along the force, per: [story, member], at_least: 1,
     usual: [1, 30]}

  - name: end_connection
    title: the parts through which tension enters the member
    options: [all elements, some elements, longitudinal welds, slotted gusset, side gussets, flanges, web, leg]
    per: [story, member]

  # Flexure
  - name: compression_face
    title: the face of a tee, double angle or unequal I that a positive Mrx compresses
    options: [top, bottom]
    per: [story, member]
    default: {value: top, reason: "a positive moment is taken to compress the top flange, with a stem in tension"}

  - name: angle_toe
    title: the stress at the toe of a single angle in bending
    options: [compression, tension]
    per: [story, member]
    default: {value: compression, reason: a single angle is weaker with its toe in compression}

  - {name: cantilever, title: whether the member has a free end that is not braced, type: truth, per: [story, member]}
  - {name: Afn, title: net area of a tension flange with holes, unit: in^2, per: [story, member], above: 0,
     usual: [0.2 in^2, 120 in^2]}

  # Shear
  - {name: Lv, title: distance from the greatest shear to zero shear, unit: ft, per: [story, member], above: 0,
     usual: [1 ft, 100 ft]}
  - {name: stiffener_spacing, title: clear distance between web stiffeners, unit: in, per: [story, member], above: 0,
     usual: [10 in, 360 in]}

  - name: tension_field
    title: whether every stiffened panel is an interior one that can anchor a tension field
    type: truth
    per: [story, member]
    default: {value: no, reason: tension field action is not counted on}

  # Combined forces
  - name: tension_raises_Cb
    title: whether Cb is raised for axial tension, as H1.2 allows
    type: truth
    per: [story, member]

  - name: planes_checked_apart
    title: whether buckling in and out of the plane of bending are checked apart, as H1.3 allows
    type: truth
    per: [story, member]

  # Stability
  - name: stability_method
    title: the method of design for stability
    options: [direct analysis, effective length, first-order]
    spellings: {direct: direct analysis, DAM: direct analysis, ELM: effective length, FOM: first-order}

  - {name: Pstory, title: "vertical load on the story, in the design combination", unit: kip, per: [story], at_least: 0,
     usual: [5 kip, 1000000 kip]}
  - {name: Pmf, title: the part of Pstory on moment-frame columns, unit: kip, per: [story, direction], at_least: 0,
     usual: [0 kip, 1000000 kip]}
  - {name: sway_shear, title: story shear that causes sway_drift, unit: kip, per: [story, direction], above: 0,
     usual: [0.1 kip, 20000 kip]}
  - {name: sway_drift, title: first-order story drift under sway_shear, unit: in, per: [story, direction], above: 0,
     usual: [0.005 in, 8 in]}
  - {name: sway_height, title: "height over which sway_drift is taken, if not the story's", unit: ft, per: [story, direction], above: 0,
     usual: [6 ft, 100 ft]}
  - {name: Yi, title: "gravity load at the level, in the design combination", unit: kip, per: [story], at_least: 0,
     usual: [1 kip, 50000 kip]}
  - {name: Plt, title: the part of Pr that sway causes, unit: kip, per: [story, member, case, station],
     usual: [-100000 kip, 100000 kip]}
  - {name: Mltx, title: the part of Mrx that sway causes, unit: kip-ft, per: [story, member, case, station],
     usual: [-200000 kip-ft, 200000 kip-ft]}
  - {name: Mlty, title: the part of Mry that sway causes, unit: kip-ft, per: [story, member, case, station],
     usual: [-200000 kip-ft, 200000 kip-ft]}
