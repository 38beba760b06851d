# Every cell of the tables of starting currents, and the other limits on motors.

examples:
  - {name: 1 hp single-phase at 120 volts, rule: allowed-starting-amps, result: 50,
     set: {motor-phases: single, motor-volts: 120, motor-hp: 1}, working: table 1}
  - {name: 1 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 36,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 1}, working: table 1}
  - {name: 1.5 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 48,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 1.5}, working: table 1}
  - {name: 2 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 60,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 2}, working: table 1}
  - {name: 3 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 80,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 3}, working: table 1}
  - {name: 5 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 120,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 5}, working: table 1}
  - {name: 7.5 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 170,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 7.5}, working: table 1}
  - {name: 10 hp single-phase at 240 volts, rule: allowed-starting-amps, result: 220,
     set: {motor-phases: single, motor-volts: 240, motor-hp: 10}, working: table 1}
  - {name: 3 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 64,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 3}, working: table 2}
  - {name: 3 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 32,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 3}, working: table 2}
  - {name: 5 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 92,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 5}, working: table 2}
  - {name: 5 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 46,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 5}, working: table 2}
  - {name: 7.5 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 127,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 7.5}, working: table 2}
  - {name: 7.5 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 63,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 7.5}, working: table 2}
  - {name: 10 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 162,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 10}, working: table 2}
  - {name: 10 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 81,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 10}, working: table 2}
  - {name: 15 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 232,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 15}, working: table 2}
  - {name: 15 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 116,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 15}, working: table 2}
  - {name: 20 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 290,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 20}, working: table 2}
  - {name: 20 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 145,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 20}, working: table 2}
  - {name: 25 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 365,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 25}, working: table 2}
  - {name: 25 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 183,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25}, working: table 2}
  - {name: 30 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 435,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 30}, working: table 2}
  - {name: 30 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 218,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 30}, working: table 2}
  - {name: 40 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 580,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 40}, working: table 2}
  - {name: 40 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 290,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 40}, working: table 2}
  - {name: 50 hp three-phase at 240 volts, rule: allowed-starting-amps, result: 725,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 50}, working: table 2}
  - {name: 50 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 363,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 50}, working: table 2}
  - {name: 50 hp three-phase at 2400 volts, rule: allowed-starting-amps, result: 70,
     set: {motor-phases: three, motor-volts: 2400, motor-hp: 50}, working: table 2}
  - {name: 60 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 435,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 60}, working: table 2}
  - {name: 60 hp three-phase at 2400 volts, rule: allowed-starting-amps, result: 87,
     set: {motor-phases: three, motor-volts: 2400, motor-hp: 60}, working: table 2}
  - {name: 75 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 535,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 75}, working: table 2}
  - {name: 75 hp three-phase at 2400 volts, rule: allowed-starting-amps, result: 107,
     set: {motor-phases: three, motor-volts: 2400, motor-hp: 75}, working: table 2}
  - {name: 100 hp three-phase at 480 volts, rule: allowed-starting-amps, result: 725,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 100}, working: table 2}
  - {name: 100 hp three-phase at 2400 volts, rule: allowed-starting-amps, result: 142,
     set: {motor-phases: three, motor-volts: 2400, motor-hp: 100}, working: table 2}
  - {name: A size between two rows, rule: allowed-starting-amps, result: 116,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 12}, working: the row for 15 hp}
  - {name: Over 100 hp, rule: allowed-starting-amps, result: none,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 125}, working: the utility is consulted}
  - {name: 60 hp at 240 volts, rule: allowed-starting-amps, result: none,
     set: {motor-phases: three, motor-volts: 240, motor-hp: 60}, working: the cell is blank}
  - {name: 25 hp with a current of 183, rule: starting-current-allowed, result: true,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25, starting-amps: 183}, working: table 2 allows 183 A}
  - {name: 25 hp with a current of 184, rule: starting-current-allowed, result: false,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25, starting-amps: 184}, working: table 2 allows 183 A}
  - {name: In a group with a 50 hp motor and a current of 363, rule: starting-current-allowed, result: true,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25, group-largest-amps: 363, starting-amps: 363}, working: what the largest is allowed}
  - {name: In a group with a 50 hp motor and a current of 364, rule: starting-current-allowed, result: false,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25, group-largest-amps: 363, starting-amps: 364}, working: what the largest is allowed}
  - {name: In a group that draws 100 A and a current of 300, rule: starting-current-allowed, result: true,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25, group-demand-amps: 100, starting-amps: 300}, working: 3 x 100}
  - {name: In a group that draws 100 A and a current of 301, rule: starting-current-allowed, result: false,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 25, group-demand-amps: 100, starting-amps: 301}, working: 3 x 100}
  - {name: A motor beyond the tables, rule: starting-current-allowed, result: false,
     set: {motor-phases: three, motor-volts: 480, motor-hp: 125, starting-amps: 1}, working: the utility is consulted}
  - {name: At 120 volts a size of 1, rule: motor-size-allowed, result: true,
     set: {motor-volts: 120, motor-hp: 1}, working: at most 1 hp}
  - {name: At 120 volts a size of 1.5, rule: motor-size-allowed, result: false,
     set: {motor-volts: 120, motor-hp: 1.5}, working: at most 1 hp}
  - {name: At 240 volts a size of 10, rule: motor-size-allowed, result: true,
     set: {motor-volts: 240, motor-hp: 10}, working: at most 10 hp}
  - {name: At 240 volts a size of 15, rule: motor-size-allowed, result: false,
     set: {motor-volts: 240, motor-hp: 15}, working: at most 10 hp}
  - {name: No over-current device and a size of 0.75, rule: motor-protected, result: true,
     set: {motor-phases: single, motor-hp: 0.75}, working: needed from 1 hp}
  - {name: No over-current device and a size of 1, rule: motor-protected, result: false,
     set: {motor-phases: single, motor-hp: 1}, working: needed from 1 hp}
  - {name: A hoist without phase protection, rule: motor-protected, result: false,
     set: {motor-phases: three, motor-hp: 5, overcurrent-device: true, hazard-if-reversed: true}, working: 2.C.1.c}
  - {name: A hoist with it, rule: motor-protected, result: true,
     set: {motor-phases: three, motor-hp: 5, overcurrent-device: true, hazard-if-reversed: true, phase-protection: true}, working: 2.C.1.c}
  - {name: A motor that would restart unsafely, rule: motor-protected, result: false,
     set: {motor-phases: single, motor-hp: 0.5, unsafe-to-restart: true}, working: 2.C.1.a}
  - {name: A delay in minutes of 5, rule: wind-machine-delayed, result: true,
     set: {delay-step-seconds: 10, delay-minutes: 5}, working: at least five minutes}
  - {name: A delay in minutes of 4, rule: wind-machine-delayed, result: false,
     set: {delay-step-seconds: 10, delay-minutes: 4}, working: at least five minutes}
  - {name: A delay in coarse steps, rule: wind-machine-delayed, result: false,
     set: {delay-minutes: 5, delay-step-seconds: 11}, working: at most ten seconds}
