# Schedules and limits, on both sides of each figure in the tariff.

examples:
  - {name: A customer with another source, rule: sole-supply, result: false,
     set: {other-source: true}, working: the schedules are for entire requirements}
  - {name: A customer with no other source, rule: sole-supply, result: true,
     set: {other-source: false}, working: the schedules apply}
  - {name: Tenants on one meter, rule: tenants-metered, result: false,
     set: {tenants-on-one-meter: true}, working: each tenant is metered unless the utility allows otherwise}
  - {name: The class of commercial, rule: qualifies-commercial, result: true,
     set: {class: commercial}, working: non-residential only}
  - {name: The class of residential, rule: qualifies-commercial, result: false,
     set: {class: residential}, working: non-residential only}
  - {name: A pressure in inches of 7, rule: standard-pressure, result: true,
     set: {delivery-inches: 7}, working: above 7 inches needs approval}
  - {name: A pressure in inches of 8, rule: standard-pressure, result: false,
     set: {delivery-inches: 8}, working: above 7 inches needs approval}
