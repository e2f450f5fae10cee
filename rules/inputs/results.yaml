format: 1

# What the export readers supply of the whole building. docs/exports.md gives each fact's sign and its tables.
inputs:
  - name: case_kind
    title: the role of a load case
    per: [case]
    options: [seismic, wind, gravity, strength, service, modal, other, unassigned]
    supply: Name the cases with --set seismic_cases=NAMES and --set wind_cases=NAMES.

  - name: case_direction
    title: the axis along which a lateral case acts
    per: [case]
    options: [X, Y, both, none]

  - name: case_results
    title: whether a case's results are signed, magnitudes or an envelope
    per: [case]
    options: [signed, magnitude, envelope]

  - name: drift_ratio
    title: largest elastic story drift over the story's height
    per: [story, direction, case]
    result: yes
    at_least: 0
    usual: [0, 0.1]
    supply: Export the table Story Drifts.

  - name: displacement
    title: elastic displacement of a level, from the base
    unit: in
    per: [frame, story, direction, case]
    result: yes
    usual: [-200 in, 200 in]
    supply: >-
      List it for every level in a table of the project. If a frame skips a level, list those it reaches
      under `frame_levels`.

  # Cases and combinations
  - name: step_direction
    title: the axis along which one step of a case acts
    options: [X, Y, both, none]
    per: [case]
    supply: &step_direction "Give the model's e2k file, or export its load pattern and load case definitions."
  - name: case_type
    title: the kind of analysis of a case
    options: [static, nonlinear_static, spectrum, history, modal, buckling, combination, other]
    per: [case]
    supply: *step_direction
  - name: case_load_type
    title: the kind of load in a case
    options: [dead, live, roof_live, snow, rain, wind, seismic, notional, temperature, mixed, other]
    per: [case]
    supply: *step_direction
  - {name: case_p_delta, title: whether a case's results include P-delta, type: truth, per: [case], supply: *step_direction}

  - name: load_factor
    title: the factor on a case in one of the model's combinations
    per: [combination, case]
    result: yes
    usual: [-10, 10]
    supply: "Export the table Load Combination Definitions."

  - name: combination_method
    title: how one of the model's combinations joins its cases
    options: [add, envelope, absolute, srss, range, mixed]
    per: [combination]
    supply: "Export the table Load Combination Definitions."

  # Drifts and displacements
  - name: max_drift_ratio
    title: largest drift of a floor over the story's height
    at_least: 0
    per: [story, direction, case]
    result: yes
    usual: [0, 0.1]
    supply: &max_drift_ratio "Export the table Diaphragm Max Over Avg Drifts."
  - name: average_drift_ratio
    title: average drift of a floor's edges over the story's height
    at_least: 0
    per: [story, direction, case]
    result: yes
    usual: [0, 0.1]
    supply: *max_drift_ratio
  - name: max_over_average_drift
    title: largest drift over the average
    at_least: 0
    per: [story, direction, case]
    result: yes
    supply: *max_drift_ratio

  - name: max_displacement
    title: largest displacement of a level
    unit: in
    at_least: 0
    per: [story, direction, case]
    result: yes
    usual: [0 in, 200 in]
    supply: &max_displacement "Export the table Story Max Over Avg Displacements."
  - name: average_displacement
    title: average displacement of a level's edges
    unit: in
    at_least: 0
    per: [story, direction, case]
    result: yes
    usual: [0 in, 200 in]
    supply: *max_displacement
  - name: max_over_average_displacement
    title: largest displacement over the average
    at_least: 0
    per: [story, direction, case]
    result: yes
    supply: *max_displacement

  - name: mass_center_displacement
    title: displacement of the centre of mass
    unit: in
    per: [story, diaphragm, direction, case]
    result: yes
    usual: [-200 in, 200 in]
    supply: "Export the table Diaphragm Center Of Mass Displacements."

  - name: diaphragm_rotation
    title: rotation of the diaphragm in plan
    unit: rad
    per: [story, diaphragm, case]
    result: yes
    usual: [-0.1 rad, 0.1 rad]
    supply: "Export the table Diaphragm Center Of Mass Displacements."

  - name: joint_displacement_x
    title: displacement along X
    unit: in
    per: [story, joint, case]
    result: yes
    usual: [-200 in, 200 in]
    supply: &joint_displacement_x "Export the table Joint Displacements."
  - name: joint_displacement_y
    title: displacement along Y
    unit: in
    per: [story, joint, case]
    result: yes
    usual: [-200 in, 200 in]
    supply: *joint_displacement_x
  - name: joint_displacement_z
    title: displacement along Z
    unit: in
    per: [story, joint, case]
    result: yes
    usual: [-200 in, 200 in]
    supply: *joint_displacement_x

  # Story forces, stiffness and mass
  - name: analysis_story_shear
    title: story shear from the analysis
    unit: kip
    per: [story, direction, case]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: &analysis_story_shear "Export the table Story Forces."
  - name: analysis_story_moment
    title: "overturning moment at the story's bottom, about the global origin"
    unit: kip-ft
    per: [story, direction, case]
    result: yes
    usual: [-1000000000 kip-ft, 1000000000 kip-ft]
    supply: *analysis_story_shear

  - name: analysis_story_axial_force
    title: "vertical load on the story, compression positive"
    unit: kip
    per: [story, case]
    result: yes
    usual: [-3000000 kip, 3000000 kip]
    supply: &analysis_story_axial_force "Export the table Story Forces."
  - name: analysis_story_torsion
    title: story torsion about the global origin
    unit: kip-ft
    per: [story, case]
    result: yes
    usual: [-1000000000 kip-ft, 1000000000 kip-ft]
    supply: *analysis_story_axial_force

  - name: analysis_story_stiffness
    title: story stiffness from the analysis
    unit: kip/in
    per: [story, direction, case]
    result: yes
    usual: [0 kip/in, 10000000 kip/in]
    supply: "Export the table Story Stiffness."

  - name: story_mass
    title: mass at the level
    unit: kip-s^2/ft
    at_least: 0
    per: [story]
    usual: [0 kip-s^2/ft, 1500 kip-s^2/ft]
    supply: "Export the table Mass Summary by Story."

  - name: diaphragm_mass
    title: mass of the diaphragm
    unit: kip-s^2/ft
    at_least: 0
    per: [story, diaphragm]
    result: yes
    usual: [0 kip-s^2/ft, 1500 kip-s^2/ft]
    supply: &diaphragm_mass "Export the table Centers Of Mass And Rigidity."
  - name: diaphragm_mass_center_x
    title: X of the centre of mass
    unit: ft
    per: [story, diaphragm]
    result: yes
    usual: [-3000 ft, 3000 ft]
    supply: *diaphragm_mass
  - name: diaphragm_mass_center_y
    title: Y of the centre of mass
    unit: ft
    per: [story, diaphragm]
    result: yes
    usual: [-3000 ft, 3000 ft]
    supply: *diaphragm_mass
  - name: diaphragm_rigidity_center_x
    title: X of the centre of rigidity
    unit: ft
    per: [story, diaphragm]
    result: yes
    usual: [-3000 ft, 3000 ft]
    supply: *diaphragm_mass
  - name: diaphragm_rigidity_center_y
    title: Y of the centre of rigidity
    unit: ft
    per: [story, diaphragm]
    result: yes
    usual: [-3000 ft, 3000 ft]
    supply: *diaphragm_mass

  # Modes
  - name: modal_period
    title: period of the mode
    unit: s
    at_least: 0
    per: [mode]
    result: yes
    usual: [0 s, 15 s]
    supply: &modal_period "Export the table Modal Participating Mass Ratios."
  - name: modal_torsion_ratio
    title: the mode's share of the rotational mass
    at_least: 0
    per: [mode]
    result: yes
    at_most: 1.1
    supply: *modal_period

  - name: modal_mass_ratio
    title: the mode's share of the mass
    at_least: 0
    per: [direction, mode]
    result: yes
    at_most: 1.1
    supply: &modal_mass_ratio "Export the table Modal Participating Mass Ratios."
  - name: cumulative_mass_ratio
    title: share of the mass in the modes up to this one
    at_least: 0
    per: [direction, mode]
    result: yes
    at_most: 1.1
    supply: *modal_mass_ratio

  # Reactions
  - name: analysis_base_shear
    title: base shear from the analysis
    unit: kip
    per: [direction, case]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: &analysis_base_shear "Export the table Base Reactions."
  - name: analysis_base_moment
    title: "overturning moment at the base, about the global origin"
    unit: kip-ft
    per: [direction, case]
    result: yes
    usual: [-1000000000 kip-ft, 1000000000 kip-ft]
    supply: *analysis_base_shear

  - name: analysis_base_axial_force
    title: sum of the vertical reactions
    unit: kip
    per: [case]
    result: yes
    usual: [-3000000 kip, 3000000 kip]
    supply: &analysis_base_axial_force "Export the table Base Reactions."
  - name: analysis_base_torsion
    title: "torsion at the base, about the global origin"
    unit: kip-ft
    per: [case]
    result: yes
    usual: [-1000000000 kip-ft, 1000000000 kip-ft]
    supply: *analysis_base_axial_force

  - name: reaction_x
    title: reaction along X
    unit: kip
    per: [support, case]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: &reaction_x "Export the table Joint Reactions."
  - {name: reaction_y, title: reaction along Y, unit: kip, per: [support, case], result: yes, usual: [-100000 kip, 100000 kip], supply: *reaction_x}
  - name: reaction_z
    title: "reaction along Z, uplift negative"
    unit: kip
    per: [support, case]
    result: yes
    usual: [-200000 kip, 200000 kip]
    supply: *reaction_x
  - {name: reaction_moment_x, title: reaction about X, unit: kip-ft, per: [support, case], result: yes, usual: [-200000 kip-ft, 200000 kip-ft], supply: *reaction_x}
  - {name: reaction_moment_y, title: reaction about Y, unit: kip-ft, per: [support, case], result: yes, usual: [-200000 kip-ft, 200000 kip-ft], supply: *reaction_x}
  - {name: reaction_moment_z, title: reaction about Z, unit: kip-ft, per: [support, case], result: yes, usual: [-200000 kip-ft, 200000 kip-ft], supply: *reaction_x}

  - name: support_x
    title: X of the support
    unit: ft
    per: [support]
    usual: [-3000 ft, 3000 ft]
    supply: &support_x "Export the table Objects and Elements - Joints."
  - {name: support_y, title: Y of the support, unit: ft, per: [support], usual: [-3000 ft, 3000 ft], supply: *support_x}
  - {name: support_z, title: Z of the support, unit: ft, per: [support], usual: [-3000 ft, 3000 ft], supply: *support_x}

  # What the program used for its own seismic loads
  - name: program_period
    title: period that the program used
    unit: s
    above: 0
    per: [direction, case]
    result: yes
    usual: [0 s, 15 s]
    supply: &program_period "Export the table Load Pattern Definitions - Auto Seismic after the analysis."
  - name: program_Cs
    title: seismic coefficient that the program used
    per: [direction, case]
    result: yes
    usual: [0, 1]
    supply: *program_period
  - name: program_seismic_weight
    title: weight that the program used
    unit: kip
    per: [direction, case]
    result: yes
    usual: [0 kip, 1000000 kip]
    supply: *program_period
  - name: program_base_shear
    title: base shear that the program applied
    unit: kip
    per: [direction, case]
    result: yes
    usual: [-100000 kip, 100000 kip]
    supply: *program_period
  - name: program_eccentricity
    title: accidental eccentricity over the plan's width
    at_least: 0
    per: [direction, case]
    result: yes
    usual: [0, 0.2]
    supply: *program_period
