# Schedules and limits, on both sides of each figure in the tariff.

examples:
  - {name: A pressure in inches of 14, rule: low-pressure, result: true,
     set: {delivery-inches: 14}, working: fourteen inches or less}
  - {name: A pressure in inches of 15, rule: low-pressure, result: false,
     set: {delivery-inches: 15}, working: fourteen inches or less}
  - {name: Tenants on one meter, rule: tenants-metered, result: false,
     set: {tenants-on-one-meter: true}, working: each is metered unless a master meter is approved}
  - {name: GS-2 for the class of residential, rule: qualifies-gs-2, result: true,
     set: {class: residential}, working: homes only}
  - {name: GS-2 for the class of commercial, rule: qualifies-gs-2, result: false,
     set: {class: commercial}, working: homes only}
  - {name: GS-2 for a home at high pressure, rule: qualifies-gs-2, result: false,
     set: {class: residential, delivery-inches: 55}, working: low pressure only}
  - {name: GS-1 for the class of municipal, rule: qualifies-gs-1, result: true,
     set: {class: municipal}, working: non-residential only}
  - {name: GS-1 for the class of residential, rule: qualifies-gs-1, result: false,
     set: {class: residential}, working: non-residential only}
