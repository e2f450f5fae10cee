format: 1

inputs:
  - name: wind_drift_limit
    title: the project's wind drift limit, as the 400 of H/400
    at_least: 10
    usual: [100, 1000]

  - {name: service_wind_speed, title: wind speed for the drift check, unit: mph, at_least: 10 mph, at_most: 500 mph, usual: [60 mph, 150 mph]}

  - name: wind_service_factor
    title: factor from the analysed wind to the wind for the drift check
    per: [direction, case]
    at_least: 0.05
    at_most: 5
    usual: [0.35, 1]
    ask: yes

  - name: service_gust_factor
    title: whether G is found again at the service speed
    options: [unchanged, recomputed]
    default: {value: unchanged, reason: no credit is taken for a lower gust-effect factor at the service speed}
