# Rule 2's limits on voltage, load and protection. The utility may vary those of part B for local conditions (2.B.5).

inputs:
  service-voltage:
    label: Voltage
    type: choice
    choices: ["120", 120/240, "240", 240/480, 120/208, 277/480, "2400", "4160", "6900", "12000"]
    clause: Rule 2.B
  load-kva: {label: Connected load, unit: kVA, min: 0, clause: Rule 2.B}
  demand-kva: {label: Maximum demand, unit: kVA, min: 0, clause: Rule 2.B.3}
  main-switch-amps: {label: Main switch, unit: A, min: 0, clause: Rule 2.B}
  conductor-amps: {label: Rating of the service conductors or pull section if lower, unit: A, min: 0, clause: Rule 2.A.6}
  fuse-amps: {label: Main fuses of a 120/240 volt delta service, unit: A, min: 0, clause: Rule 2.B.4.c}
  unbalance-kw: {label: Unbalance of a 120/240 volt delta service, unit: kW, min: 0, clause: Rule 2.B.4.c}
  pad-mounted: {label: It needs a three-phase pad-mounted transformer, type: boolean, default: false, clause: Rule 2.B.4.e}
  added-kva: {label: New or added serving capacity, unit: kVA, min: 0, clause: "Larger, condition 8"}
  breaker-margin: {label: Breakers and relays trip ahead of the feeder's by, unit: seconds, clause: Rule 2.E.1}
  fuse-margin: {label: Fuses clear ahead of the feeder's relay by, unit: seconds, clause: Rule 2.E.2}
  expected-power-factor: {label: "Power factor, lagging or leading", unit: "%", min: 0, max: 100, clause: Rule 2.G}
  furnace-kva: {label: Size of the arc furnace, unit: kVA, min: 0, clause: Rule 2.F.2}
  furnace-fault-percent: {label: Short-circuit current, unit: "% of full load", min: 0, clause: Rule 2.F.2}
  furnace-volts: {label: Voltage of its supply, unit: V, min: 0, clause: Rule 2.F.2}
  furnace-phases: {label: Phases, type: choice, choices: [single, three], clause: Rule 2.F.2}

rules:
  voltage-offered:
    label: The voltage is a standard one for the phase
    result: boolean
    clause: Rule 2.B
    cases:
      - {when: three-phase, then: "service-voltage in ('240', '120/240', '120/208', '277/480')", clause: Rules 2.B.3.a and 2.B.4}
      - {then: "not (service-voltage in ('120/208', '277/480'))", clause: Rule 2.B.2.a}
  least-load:
    label: Least connected load in kVA
    result: number
    clause: Rule 2.B.3.a
    cases:
      - {when: not three-phase, then: "if(service-voltage == '240/480', 15, 0)", clause: Rule 2.B.2.a}
      - {when: service-voltage == '240', then: 3}
      - {when: service-voltage == '120/240', then: 15, clause: Rule 2.B.4.c}
      - {when: "service-voltage in ('120/208', '277/480')", then: 45}
      - {then: 0, because: the utility decides at this voltage}
  load-enough: {label: The load is large enough, result: boolean, is: load-kva >= least-load, clause: Rule 2.B}
  demand-within-limit:
    label: The demand is within the table
    result: boolean
    clause: Rule 2.B.3.a
    reading: The table's third column, headed "Load Required", is the most demand allowed.
    cases:
      - {when: service-voltage == '240', then: demand-kva <= 75}
      - {when: service-voltage == '120/208', then: demand-kva <= 1000}
      - {when: service-voltage == '277/480', then: demand-kva <= 3750}
      - {then: true, because: the table sets no limit at this voltage}
  demand-needs-no-approval: {label: The demand needs no approval, result: boolean, is: demand-kva < 1000, clause: Rule 2.B.3.b}
  switch-within-limit:
    label: The main switch is within the table
    result: boolean
    clause: Rule 2.B.2.a
    reading: A 120-volt service's one 15-amp and one 20-amp circuit are taken as a main switch of 35 amps.
    cases:
      - {when: three-phase and service-voltage == '240', then: main-switch-amps <= 400, clause: Rule 2.B.3.a}
      - {when: three-phase and service-voltage == '120/240', then: main-switch-amps <= 600, clause: Rule 2.B.4.c}
      - {when: three-phase, then: main-switch-amps <= 4000, clause: Rule 2.B.3.a}
      - {when: service-voltage == '120', then: main-switch-amps <= 35}
      - {when: "service-voltage in ('120/240', '240')", then: main-switch-amps <= 400}
      - {when: service-voltage == '240/480', then: main-switch-amps <= 200}
      - {then: main-switch-amps <= 40}
  switch-within-conductors:
    {label: The conductors can carry the main switch, result: boolean, is: main-switch-amps <= conductor-amps, clause: Rule 2.A.6}
  delta-within-limits:
    {label: The delta service is within its limits, result: boolean, is: unbalance-kw < 100 and fuse-amps <= 400, clause: Rule 2.B.4.c}
  pad-demand-enough:
    label: The demand is enough for a pad-mounted transformer
    result: boolean
    is: demand-kva >= 45 or not (service-voltage in ('120/208', '277/480'))
    clause: Rule 2.B.4.e
  signal-voltage:
    label: A signal's voltage is at most 240
    result: boolean
    is: service-voltage in ('120', '120/208', '120/240', '240')
    clause: Traffic Control, condition 1
  needs-capacity-contract:
    {label: A three-year facilities contract may be required, result: boolean, is: given(added-kva) and added-kva > 2000, clause: "Larger, condition 8"}
  breakers-coordinated: {label: Breakers trip soon enough, result: boolean, is: breaker-margin >= 0.25, clause: Rule 2.E.1}
  fuses-coordinated: {label: Fuses clear soon enough, result: boolean, is: fuse-margin >= 0.30, clause: Rule 2.E.2}
  power-factor-enough: {label: The power factor is high enough, result: boolean, is: expected-power-factor >= 90, clause: Rule 2.G}
  furnace-current-limited: {label: The furnace's current is limited, result: boolean, is: furnace-fault-percent <= 300, clause: Rule 2.F.2}
  furnace-voltage-fits:
    label: The furnace's voltage suits its size
    result: boolean
    is: furnace-kva <= if(furnace-phases == 'three', 300, 100) or furnace-volts > 5000
    clause: Rule 2.F.2
