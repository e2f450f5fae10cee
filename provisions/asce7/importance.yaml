format: 1

rules:
  - id: asce7.seismic_importance_factor
    title: Seismic importance factor
    clause: {7-02: Table 9.1.4, 7-05: Table 11.5-1, 7-10 to 7-22: Table 1.5-2}
    defines: {name: Ie, at_least: 0.5, at_most: 3, usual: [1, 1.5], ask: yes}
    inputs: [risk_category]
    table:
      by: [risk_category]
      rows:
        - [[I, II], 1.0]
        - [III, 1.25]
        - [IV, 1.5]
    note: Under 7-02, give the occupancy category (I to IV), not the seismic use group.
    verification: {status: two sources, source: textbooks and the published reports behind the example projects}
    examples:
      - {given: {risk_category: I}, expect: 1}
      - {given: {risk_category: II}, expect: 1, source: North Shore report}
      - {given: {risk_category: III}, expect: 1.25, source: Farquhar Park report}
      - {given: {risk_category: IV}, expect: 1.5, source: Sloan-Kettering report}

  - id: asce7.snow_importance_factor
    title: Snow importance factor
    clause: {7-02 to 7-05: Table 7-4, 7-10 to 7-16: Table 1.5-2}
    defines: {name: Is, at_least: 0.3, at_most: 3, usual: [0.8, 1.2], ask: yes}
    inputs: [risk_category]
    table:
      by: [risk_category]
      rows:
        - [I, 0.8]
        - [II, 1.0]
        - [III, 1.1]
        - [IV, 1.2]
    note: ASCE 7-22 has none, since it maps the ground snow load for each risk category.
    verification: {status: two sources, source: textbooks and the published reports behind the example projects}
    examples:
      - {given: {risk_category: I}, expect: 0.80}
      - {given: {risk_category: II}, expect: 1}
      - {given: {risk_category: III}, expect: 1.10, source: Farquhar Park report}
      - {given: {risk_category: IV}, expect: 1.20, source: Sloan-Kettering report}
