# Schedules and limits, on both sides of each figure in the tariff.

examples:
  - {name: Rate One for the class of residential, rule: qualifies-rate-one, result: true,
     set: {class: residential}, working: homes only}
  - {name: Rate One for the class of commercial, rule: qualifies-rate-one, result: false,
     set: {class: commercial}, working: homes only}
  - {name: Rate Two for a number of dwellings of 2, rule: qualifies-rate-two, result: true,
     set: {class: residential, dwelling-units: 2}, working: not for a single family}
  - {name: Rate Two for a number of dwellings of 1, rule: qualifies-rate-two, result: false,
     set: {class: residential, dwelling-units: 1}, working: not for a single family}
  - {name: Rate Two for standby, rule: qualifies-rate-two, result: false,
     set: {class: commercial, standby-or-resale: true}, working: excluded}
  - {name: A new mobile home park, rule: master-meter-allowed, result: false,
     set: {master-meter: mobile-home-park}, working: each home is metered}
  - {name: New apartments, rule: master-meter-allowed, result: false,
     set: {master-meter: apartments}, working: each is metered}
  - {name: New apartments with a central plant, rule: master-meter-allowed, result: true,
     set: {master-meter: apartments, central-plant-pays: true}, working: the analysis is favorable}
  - {name: A marina, rule: master-meter-allowed, result: true,
     set: {master-meter: rv-park-or-marina}, working: allowed}
  - {name: An extended-stay site, rule: master-meter-allowed, result: false,
     set: {master-meter: extended-stay}, working: each is metered}
  - {name: Three phase for a motor of 7.5, rule: three-phase-available, result: true,
     set: {largest-three-phase-motor-hp: 7.5}, working: 7.5 hp}
  - {name: Three phase for a motor of 7, rule: three-phase-available, result: false,
     set: {largest-three-phase-motor-hp: 7}, working: 7.5 hp}
  - {name: Three phase for tons of 6, rule: three-phase-available, result: true,
     set: {air-conditioner-tons: 6}, working: six tons or more}
  - {name: Three phase for tons of 5, rule: three-phase-available, result: false,
     set: {air-conditioner-tons: 5}, working: six tons or more}
  - {name: Three phase for total hp of 12.5, rule: three-phase-available, result: true,
     set: {three-phase-motors-hp: 12.5}, working: over 12 hp}
  - {name: Three phase for total hp of 12, rule: three-phase-available, result: false,
     set: {three-phase-motors-hp: 12}, working: over 12 hp}
  - {name: Three phase for kVA of 101, rule: three-phase-available, result: true,
     set: {load-kva: 101}, working: over 100 kVA}
  - {name: Three phase for kVA of 100, rule: three-phase-available, result: false,
     set: {load-kva: 100}, working: over 100 kVA}
  - {name: 5 hp motors with a total of 15, rule: three-phase-motor-fits, result: true,
     set: {largest-three-phase-motor-hp: 5, three-phase-motors-hp: 15}, working: over 12 hp in all}
  - {name: 5 hp motors with a total of 10, rule: three-phase-motor-fits, result: false,
     set: {largest-three-phase-motor-hp: 5, three-phase-motors-hp: 10}, working: over 12 hp in all}
  - {name: Single phase for a motor of 7.5, rule: single-phase-enough, result: true,
     set: {largest-three-phase-motor-hp: 7.5}, working: three phase is required above 7.5 hp}
  - {name: Single phase for a motor of 10, rule: single-phase-enough, result: false,
     set: {largest-three-phase-motor-hp: 10}, working: three phase is required above 7.5 hp}
  - {name: Another voltage for kVA of 101, rule: other-voltage-available, result: true,
     set: {load-kva: 101}, working: greater than 100 kVA}
  - {name: Another voltage for kVA of 100, rule: other-voltage-available, result: false,
     set: {load-kva: 100}, working: greater than 100 kVA}
  - {name: A second line, rule: one-service-line, result: false,
     set: {second-service-line: true}, working: only if the City benefits}
  - {name: An unbalance of 10, rule: phases-balanced, result: true,
     set: {phase-unbalance-percent: 10}, working: at most ten percent}
  - {name: An unbalance of 11, rule: phases-balanced, result: false,
     set: {phase-unbalance-percent: 11}, working: at most ten percent}
  - {name: A power factor of 90, rule: power-factor-enough, result: true,
     set: {expected-power-factor: 90}, working: at least ninety percent}
  - {name: A power factor of 89, rule: power-factor-enough, result: false,
     set: {expected-power-factor: 89}, working: at least ninety percent}
  - {name: A leading power factor, rule: power-factor-enough, result: false,
     set: {expected-power-factor: 99, leading-power-factor: true}, working: in no event leading}
  - {name: The least work space, rule: work-space-clear, result: true,
     set: {clear-radius-inches: 36, walkway-inches: 36, headroom-inches: 78}, working: "3 ft, 3 ft and 6 ft 6 in"}
  - {name: A cramped work space, rule: work-space-clear, result: false,
     set: {clear-radius-inches: 35, walkway-inches: 36, headroom-inches: 78}, working: "under 3 ft around"}
  - {name: A narrow walkway, rule: work-space-clear, result: false,
     set: {clear-radius-inches: 36, walkway-inches: 35, headroom-inches: 78}, working: "under 3 ft wide"}
  - {name: A low work space, rule: work-space-clear, result: false,
     set: {clear-radius-inches: 36, walkway-inches: 36, headroom-inches: 77}, working: "under 6 ft 6 in"}
  - {name: A pool of 520 sq ft, rule: largest-pool-motor, result: 0.75,
     set: {pool-sqft: 520}, working: the first row}
  - {name: A pool of 521 sq ft, rule: largest-pool-motor, result: 1,
     set: {pool-sqft: 521}, working: the second row}
  - {name: A pool of 800 sq ft, rule: largest-pool-motor, result: 1,
     set: {pool-sqft: 800}, working: the second row}
  - {name: A pool of 801 sq ft, rule: largest-pool-motor, result: 1.5,
     set: {pool-sqft: 801}, working: the third row}
  - {name: A pool of 1200 sq ft, rule: largest-pool-motor, result: 1.5,
     set: {pool-sqft: 1200}, working: the third row}
  - {name: A pool of 2000 sq ft, rule: largest-pool-motor, result: 2.5,
     set: {pool-sqft: 2000}, working: 2000 / 800}
  - {name: A pool of 700 sq ft with a motor of 1, rule: pool-motor-allowed, result: true,
     set: {pool-sqft: 700, pool-motor-hp: 1}, working: at most 1 hp}
  - {name: A pool of 700 sq ft with a motor of 1.5, rule: pool-motor-allowed, result: false,
     set: {pool-sqft: 700, pool-motor-hp: 1.5}, working: at most 1 hp}
  - {name: A pump timed for the night, rule: pool-timed, result: true,
     set: {pool-timer: true, pool-runs-at-night: true}, working: 9 p.m. to 9 a.m.}
  - {name: A pump timed for the day, rule: pool-timed, result: false,
     set: {pool-timer: true}, working: outside the hours}
  - {name: A solar pump by day, rule: pool-timed, result: true,
     set: {pool-timer: true, pool-solar: true}, working: unrestricted}
  - {name: A pump with no timer, rule: pool-timed, result: false,
     set: {pool-solar: true}, working: all need one}
