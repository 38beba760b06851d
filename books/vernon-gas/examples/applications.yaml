# Pressure. Core service is proved in rule-examples.yaml.

examples:
  - {name: Two pounds for a load of 1000000, rule: pressure-available, result: true,
     set: {delivery-pressure: two-pounds, load-btu: 1000000}, working: a million Btu an hour or more}
  - {name: Two pounds for a load of 999999, rule: pressure-available, result: false,
     set: {delivery-pressure: two-pounds, load-btu: 999999}, working: a million Btu an hour or more}
  - {name: Standard pressure, rule: pressure-available, result: true,
     set: {delivery-pressure: eight-inches}, working: for any load}
