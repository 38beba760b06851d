# Schedules and limits, on both sides of each figure in the tariff.

examples:
  - {name: A customer with another source, rule: sole-supply, result: false,
     set: {other-source: true}, working: the schedules are for entire requirements}
  - {name: A customer with no other source, rule: sole-supply, result: true,
     set: {other-source: false}, working: the schedules apply}
  - {name: Tenants on one meter, rule: tenants-metered, result: false,
     set: {tenants-on-one-meter: true}, working: each tenant is metered unless the utility allows otherwise}
  - {name: Smaller with monthly kWh of 200, rule: qualifies-smaller, result: true,
     set: {expected-kw: 20, expected-kwh: 200}, working: at most 200 kWh}
  - {name: Smaller with monthly kWh of 201, rule: qualifies-smaller, result: false,
     set: {expected-kw: 20, expected-kwh: 201}, working: at most 200 kWh}
  - {name: Smaller above 20 kW, rule: qualifies-smaller, result: false,
     set: {expected-kw: 21, expected-kwh: 100}, working: at most 20 kW}
  - {name: Small with kW of 20, rule: qualifies-small, result: true,
     set: {expected-kw: 20}, working: at most 20 kW}
  - {name: Small with kW of 21, rule: qualifies-small, result: false,
     set: {expected-kw: 21}, working: at most 20 kW}
  - {name: Medium with kW of 21, rule: qualifies-medium, result: true,
     set: {expected-kw: 21}, working: above 20 kW}
  - {name: Medium with kW of 20, rule: qualifies-medium, result: false,
     set: {expected-kw: 20}, working: above 20 kW}
  - {name: Medium with kW of 199, rule: qualifies-medium, result: true,
     set: {expected-kw: 199}, working: below 200 kW}
  - {name: Medium with kW of 200, rule: qualifies-medium, result: false,
     set: {expected-kw: 200}, working: below 200 kW}
  - {name: Large with kW of 200, rule: qualifies-large, result: true,
     set: {expected-kw: 200}, working: from 200 kW}
  - {name: Large with kW of 199, rule: qualifies-large, result: false,
     set: {expected-kw: 199}, working: from 200 kW}
  - {name: Large with kW of 500, rule: qualifies-large, result: true,
     set: {expected-kw: 500}, working: through 500 kW}
  - {name: Large with kW of 501, rule: qualifies-large, result: false,
     set: {expected-kw: 501}, working: through 500 kW}
  - {name: Larger with kW of 501, rule: qualifies-larger, result: true,
     set: {expected-kw: 501}, working: above 500 kW}
  - {name: Larger with kW of 500, rule: qualifies-larger, result: false,
     set: {expected-kw: 500}, working: above 500 kW}
  - {name: Street Lighting for the use of street-lighting, rule: qualifies-street-lighting, result: true,
     set: {kind-of-use: street-lighting}, working: only public lighting}
  - {name: Street Lighting for the use of general, rule: qualifies-street-lighting, result: false,
     set: {kind-of-use: general}, working: only public lighting}
  - {name: Traffic Control for the use of traffic-control, rule: qualifies-traffic-control, result: true,
     set: {kind-of-use: traffic-control}, working: only signals and road lighting}
  - {name: Traffic Control for the use of general, rule: qualifies-traffic-control, result: false,
     set: {kind-of-use: general}, working: only signals and road lighting}
  - {name: Pumping with a percentage of 70, rule: qualifies-pumping, result: true,
     set: {kind-of-use: pumping, pump-hp: 6, pumping-percent: 70}, working: "at least 70%"}
  - {name: Pumping with a percentage of 69, rule: qualifies-pumping, result: false,
     set: {kind-of-use: pumping, pump-hp: 6, pumping-percent: 69}, working: "at least 70%"}
  - {name: Pumping above 6 hp, rule: qualifies-pumping, result: false,
     set: {kind-of-use: pumping, pump-hp: 6.5, pumping-percent: 100}, working: at most 6 hp}
  - {name: Single-phase at a voltage of 120/240, rule: voltage-offered, result: true,
     set: {service-voltage: 120/240}, working: the single-phase table}
  - {name: Single-phase at a voltage of 277/480, rule: voltage-offered, result: false,
     set: {service-voltage: 277/480}, working: the single-phase table}
  - {name: Three-phase at a voltage of 277/480, rule: voltage-offered, result: true,
     set: {three-phase: true, service-voltage: 277/480}, working: "at 12,000 volts the utility is contacted"}
  - {name: Three-phase at a voltage of 12000, rule: voltage-offered, result: false,
     set: {three-phase: true, service-voltage: 12000}, working: "at 12,000 volts the utility is contacted"}
  - {name: Single-phase 240/480 with kVA of 15, rule: load-enough, result: true,
     set: {service-voltage: 240/480, load-kva: 15}, working: at least 15 kVA}
  - {name: Single-phase 240/480 with kVA of 14, rule: load-enough, result: false,
     set: {service-voltage: 240/480, load-kva: 14}, working: at least 15 kVA}
  - {name: Three-phase 240 with kVA of 3, rule: load-enough, result: true,
     set: {three-phase: true, service-voltage: 240, load-kva: 3}, working: at least 3 kVA}
  - {name: Three-phase 240 with kVA of 2, rule: load-enough, result: false,
     set: {three-phase: true, service-voltage: 240, load-kva: 2}, working: at least 3 kVA}
  - {name: Delta with kVA of 15, rule: load-enough, result: true,
     set: {three-phase: true, service-voltage: 120/240, load-kva: 15}, working: at least 15 kVA}
  - {name: Delta with kVA of 14, rule: load-enough, result: false,
     set: {three-phase: true, service-voltage: 120/240, load-kva: 14}, working: at least 15 kVA}
  - {name: 120/208 with kVA of 45, rule: load-enough, result: true,
     set: {three-phase: true, service-voltage: 120/208, load-kva: 45}, working: at least 45 kVA}
  - {name: 120/208 with kVA of 44, rule: load-enough, result: false,
     set: {three-phase: true, service-voltage: 120/208, load-kva: 44}, working: at least 45 kVA}
  - {name: 277/480 with kVA of 45, rule: load-enough, result: true,
     set: {three-phase: true, service-voltage: 277/480, load-kva: 45}, working: at least 45 kVA}
  - {name: 277/480 with kVA of 44, rule: load-enough, result: false,
     set: {three-phase: true, service-voltage: 277/480, load-kva: 44}, working: at least 45 kVA}
  - {name: 240 with a demand of 75, rule: demand-within-limit, result: true,
     set: {service-voltage: 240, demand-kva: 75}, working: at most 75 kVA}
  - {name: 240 with a demand of 76, rule: demand-within-limit, result: false,
     set: {service-voltage: 240, demand-kva: 76}, working: at most 75 kVA}
  - {name: 120/208 with a demand of 1000, rule: demand-within-limit, result: true,
     set: {service-voltage: 120/208, demand-kva: 1000}, working: at most 1000 kVA}
  - {name: 120/208 with a demand of 1001, rule: demand-within-limit, result: false,
     set: {service-voltage: 120/208, demand-kva: 1001}, working: at most 1000 kVA}
  - {name: 277/480 with a demand of 3750, rule: demand-within-limit, result: true,
     set: {service-voltage: 277/480, demand-kva: 3750}, working: at most 3750 kVA}
  - {name: 277/480 with a demand of 3751, rule: demand-within-limit, result: false,
     set: {service-voltage: 277/480, demand-kva: 3751}, working: at most 3750 kVA}
  - {name: A demand of 999, rule: demand-needs-no-approval, result: true,
     set: {demand-kva: 999}, working: "1,000 kVA or over needs approval"}
  - {name: A demand of 1000, rule: demand-needs-no-approval, result: false,
     set: {demand-kva: 1000}, working: "1,000 kVA or over needs approval"}
  - {name: Single-phase 120 with a switch of 35, rule: switch-within-limit, result: true,
     set: {service-voltage: 120, main-switch-amps: 35}, working: at most 35 A}
  - {name: Single-phase 120 with a switch of 36, rule: switch-within-limit, result: false,
     set: {service-voltage: 120, main-switch-amps: 36}, working: at most 35 A}
  - {name: Single-phase 120/240 with a switch of 400, rule: switch-within-limit, result: true,
     set: {service-voltage: 120/240, main-switch-amps: 400}, working: at most 400 A}
  - {name: Single-phase 120/240 with a switch of 401, rule: switch-within-limit, result: false,
     set: {service-voltage: 120/240, main-switch-amps: 401}, working: at most 400 A}
  - {name: Single-phase 240/480 with a switch of 200, rule: switch-within-limit, result: true,
     set: {service-voltage: 240/480, main-switch-amps: 200}, working: at most 200 A}
  - {name: Single-phase 240/480 with a switch of 201, rule: switch-within-limit, result: false,
     set: {service-voltage: 240/480, main-switch-amps: 201}, working: at most 200 A}
  - {name: Single-phase 2400 with a switch of 40, rule: switch-within-limit, result: true,
     set: {service-voltage: 2400, main-switch-amps: 40}, working: at most 40 A}
  - {name: Single-phase 2400 with a switch of 41, rule: switch-within-limit, result: false,
     set: {service-voltage: 2400, main-switch-amps: 41}, working: at most 40 A}
  - {name: Three-phase 240 with a switch of 400, rule: switch-within-limit, result: true,
     set: {three-phase: true, service-voltage: 240, main-switch-amps: 400}, working: at most 400 A}
  - {name: Three-phase 240 with a switch of 401, rule: switch-within-limit, result: false,
     set: {three-phase: true, service-voltage: 240, main-switch-amps: 401}, working: at most 400 A}
  - {name: Three-phase 120/240 with a switch of 600, rule: switch-within-limit, result: true,
     set: {three-phase: true, service-voltage: 120/240, main-switch-amps: 600}, working: at most 600 A}
  - {name: Three-phase 120/240 with a switch of 601, rule: switch-within-limit, result: false,
     set: {three-phase: true, service-voltage: 120/240, main-switch-amps: 601}, working: at most 600 A}
  - {name: Three-phase 277/480 with a switch of 4000, rule: switch-within-limit, result: true,
     set: {three-phase: true, service-voltage: 277/480, main-switch-amps: 4000}, working: at most 4000 A}
  - {name: Three-phase 277/480 with a switch of 4001, rule: switch-within-limit, result: false,
     set: {three-phase: true, service-voltage: 277/480, main-switch-amps: 4001}, working: at most 4000 A}
  - {name: 200 A conductors and a switch of 200, rule: switch-within-conductors, result: true,
     set: {conductor-amps: 200, main-switch-amps: 200}, working: equal or less}
  - {name: 200 A conductors and a switch of 225, rule: switch-within-conductors, result: false,
     set: {conductor-amps: 200, main-switch-amps: 225}, working: equal or less}
  - {name: Delta with an unbalance of 99, rule: delta-within-limits, result: true,
     set: {fuse-amps: 400, unbalance-kw: 99}, working: less than 100 kW}
  - {name: Delta with an unbalance of 100, rule: delta-within-limits, result: false,
     set: {fuse-amps: 400, unbalance-kw: 100}, working: less than 100 kW}
  - {name: Delta with large fuses, rule: delta-within-limits, result: false,
     set: {fuse-amps: 450, unbalance-kw: 0}, working: at most 400 A}
  - {name: A breaker margin of 0.25, rule: breakers-coordinated, result: true,
     set: {breaker-margin: 0.25}, working: 15 cycles}
  - {name: A breaker margin of 0.24, rule: breakers-coordinated, result: false,
     set: {breaker-margin: 0.24}, working: 15 cycles}
  - {name: A fuse margin of 0.30, rule: fuses-coordinated, result: true,
     set: {fuse-margin: 0.30}, working: 18 cycles}
  - {name: A fuse margin of 0.29, rule: fuses-coordinated, result: false,
     set: {fuse-margin: 0.29}, working: 18 cycles}
  - {name: A power factor of 90, rule: power-factor-enough, result: true,
     set: {expected-power-factor: 90}, working: "90% lagging to 90% leading"}
  - {name: A power factor of 89, rule: power-factor-enough, result: false,
     set: {expected-power-factor: 89}, working: "90% lagging to 90% leading"}
  - {name: A furnace with a fault percentage of 300, rule: furnace-current-limited, result: true,
     set: {furnace-fault-percent: 300}, working: "300% of full load"}
  - {name: A furnace with a fault percentage of 301, rule: furnace-current-limited, result: false,
     set: {furnace-fault-percent: 301}, working: "300% of full load"}
  - {name: A single-phase furnace with kVA of 100, rule: furnace-voltage-fits, result: true,
     set: {furnace-phases: single, furnace-volts: 480, furnace-kva: 100}, working: 480 volts up to 100 kVA}
  - {name: A single-phase furnace with kVA of 101, rule: furnace-voltage-fits, result: false,
     set: {furnace-phases: single, furnace-volts: 480, furnace-kva: 101}, working: 480 volts up to 100 kVA}
  - {name: A three-phase furnace with kVA of 300, rule: furnace-voltage-fits, result: true,
     set: {furnace-phases: three, furnace-volts: 480, furnace-kva: 300}, working: 480 volts up to 300 kVA}
  - {name: A three-phase furnace with kVA of 301, rule: furnace-voltage-fits, result: false,
     set: {furnace-phases: three, furnace-volts: 480, furnace-kva: 301}, working: 480 volts up to 300 kVA}
  - {name: A large furnace at 6900 volts, rule: furnace-voltage-fits, result: true,
     set: {furnace-phases: three, furnace-volts: 6900, furnace-kva: 900}, working: "over 5,000 volts"}
  - {name: A pad-mounted transformer at 45 kVA, rule: pad-demand-enough, result: true,
     set: {service-voltage: 277/480, demand-kva: 45}, working: 45 kVA is the least}
  - {name: A pad-mounted transformer at 44 kVA, rule: pad-demand-enough, result: false,
     set: {service-voltage: 120/208, demand-kva: 44}, working: 45 kVA is the least}
  - {name: A signal at 240 volts, rule: signal-voltage, result: true,
     set: {service-voltage: "240"}, working: not above 240 volts}
  - {name: A signal at 240/480 volts, rule: signal-voltage, result: false,
     set: {service-voltage: 240/480}, working: only at the utility's option}
  - {name: "Added capacity of 2,000 kVA", rule: needs-capacity-contract, result: false,
     set: {added-kva: 2000}, working: "it must exceed 2,000"}
  - {name: "Added capacity of 2,001 kVA", rule: needs-capacity-contract, result: true,
     set: {added-kva: 2001}, working: "it exceeds 2,000"}
