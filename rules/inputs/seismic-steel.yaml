format: 1

# The steel members of the seismic system. No export says which they are, so the engineer does.
inputs:
  - {name: seismic_member, title: whether the member is part of the seismic system, type: truth, per: [story, member]}

  # Braced frames
  - name: brace_layout
    title: how the braces of the member's bay are arranged
    per: [story, member]
    options: [diagonal, X, V, K, tension only]
    spellings: {inverted V: V, chevron: V, two-story X: V, single diagonal: diagonal, tension-only: tension only}

  - name: columns_take_brace_strength
    title: whether the columns are designed for the expected strength of the brace
    type: truth
    per: [story, member]
    default: {value: no, reason: the exception for a more slender brace is not taken}

  - name: Pr_capacity_limited
    title: axial force on a column when the frame yields, tension positive
    unit: kip
    usual: [-100000 kip, 100000 kip]
    per: [story, member, case]

  # Special moment frames: each column names the beams at its top
  - {name: left_beam, title: "the moment-connected beam to the left of the column's top, or none", type: text, per: [story, member]}
  - {name: right_beam, title: "the moment-connected beam to the right of the column's top, or none", type: text, per: [story, member]}

  - name: strong_column_exemption
    title: the ground on which the joint at the column's top is exempt from the moment ratio
    per: [story, member]
    options: [top story, small share of shear, stronger story]

  - name: moment_connection
    title: the beam's connection to the column
    per: [story, member]
    options: [RBS, WUF-W, other]
    spellings: {reduced beam section: RBS, BFP: other, end plate: other}

  - {name: rbs_cut, title: depth of the cut at each flange edge of a reduced beam section, unit: in, per: [story, member], above: 0, usual: [0.5 in, 5 in]}
  - {name: hinge_offset, title: distance from the column's face to the beam's plastic hinge, unit: in, per: [story, member], at_least: 0, usual: [0 in, 60 in]}
  - {name: hinge_gravity_shear, title: "shear at the hinge from gravity load, in the seismic combination", unit: kip, per: [story, member], at_least: 0,
     usual: [0 kip, 500 kip]}
