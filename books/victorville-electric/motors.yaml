# Rule 2's limits on each motor: its size, its protection and its starting current.

inputs:
  motor-hp: {label: Rated size, unit: hp, min: 0, clause: Rule 2.D.1}
  motor-phases: {label: Phases, type: choice, choices: [single, three], clause: Rule 2.D.1}
  motor-volts: {label: Voltage, type: choice, choices: ["120", "240", "480", "2400"], clause: Rule 2.D.1}
  starting-amps: {label: "Starting current, with any starter", unit: A, min: 0, clause: Rule 2.D.1}
  group-largest-amps: {label: "In a group, the current allowed its largest motor", unit: A, min: 0, clause: Rule 2.D.3}
  group-demand-amps: {label: "In a group, the whole installation's maximum demand", unit: A, min: 0, clause: Rule 2.D.4}
  overcurrent-device: {label: It has thermal relays or other over-current devices, type: boolean, default: false}
  unsafe-to-restart: {label: It cannot safely restart at full voltage, type: boolean, default: false}
  no-voltage-release: {label: It disconnects when the supply fails, type: boolean, default: false}
  hazard-if-reversed: {label: "It drives an elevator, hoist or the like", type: boolean, default: false}
  phase-protection: {label: It has reverse-phase and open-phase protection, type: boolean, default: false}
  wind-machine: {label: It is a wind machine that recloses by itself, type: boolean, default: false}
  delay-minutes: {label: A wind machine's longest delay, unit: minutes, min: 0, clause: Rule 2.C.2}
  delay-step-seconds: {label: The steps in which that delay is set, unit: seconds, min: 0, clause: Rule 2.C.2}

rules:
  motor-size-allowed:
    label: A single-phase motor is small enough
    result: boolean
    is: motor-hp <= if(motor-volts == '120', 1, 10)
    clause: Rule 2.B.2.b
  motor-protected:
    label: The motor has the protection that it needs
    result: boolean
    clause: Rule 2.C.1
    cases:
      - {when: unsafe-to-restart and not no-voltage-release, then: false, clause: Rule 2.C.1.a}
      - {when: motor-hp >= 1 and not overcurrent-device, then: false, clause: Rule 2.C.1.b}
      - {when: motor-phases == 'three' and hazard-if-reversed and not phase-protection, then: false, clause: Rule 2.C.1.c}
      - {then: true}
  wind-machine-delayed:
    {label: The delay is long and fine enough, result: boolean, is: delay-minutes >= 5 and delay-step-seconds <= 10, clause: Rule 2.C.2}

  allowed-starting-amps:
    label: Locked rotor current allowed
    result: number
    clause: Rule 2.D.1
    reading: A size between two rows takes the larger row. Where the tables are blank, the utility is to be consulted.
    cases:
      - {when: motor-phases == 'single' and motor-volts == '120' and motor-hp <= 1, then: 50, clause: "Rule 2.D.1, table 1"}
      - {when: motor-phases == 'single' and motor-volts == '240', then: single-240}
      - {when: motor-phases == 'three' and motor-volts == '240', then: three-240}
      - {when: motor-phases == 'three' and motor-volts == '480', then: three-480}
      - {when: motor-phases == 'three' and motor-volts == '2400' and motor-hp > 40, then: three-2400}
      - {then: none, because: the tables have no such motor}
    steps:
      single-240:
        label: Single-phase at 240 volts
        clause: "Rule 2.D.1, table 1"
        cases:
          - {when: motor-hp <= 1, then: 36}
          - {when: motor-hp <= 1.5, then: 48}
          - {when: motor-hp <= 2, then: 60}
          - {when: motor-hp <= 3, then: 80}
          - {when: motor-hp <= 5, then: 120}
          - {when: motor-hp <= 7.5, then: 170}
          - {when: motor-hp <= 10, then: 220}
          - {then: none}
      three-240:
        label: Three-phase at 240 volts
        clause: "Rule 2.D.1, table 2"
        cases:
          - {when: motor-hp <= 3, then: 64}
          - {when: motor-hp <= 5, then: 92}
          - {when: motor-hp <= 7.5, then: 127}
          - {when: motor-hp <= 10, then: 162}
          - {when: motor-hp <= 15, then: 232}
          - {when: motor-hp <= 20, then: 290}
          - {when: motor-hp <= 25, then: 365}
          - {when: motor-hp <= 30, then: 435}
          - {when: motor-hp <= 40, then: 580}
          - {when: motor-hp <= 50, then: 725}
          - {then: none}
      three-480:
        label: Three-phase at 480 volts
        clause: "Rule 2.D.1, table 2"
        cases:
          - {when: motor-hp <= 3, then: 32}
          - {when: motor-hp <= 5, then: 46}
          - {when: motor-hp <= 7.5, then: 63}
          - {when: motor-hp <= 10, then: 81}
          - {when: motor-hp <= 15, then: 116}
          - {when: motor-hp <= 20, then: 145}
          - {when: motor-hp <= 25, then: 183}
          - {when: motor-hp <= 30, then: 218}
          - {when: motor-hp <= 40, then: 290}
          - {when: motor-hp <= 50, then: 363}
          - {when: motor-hp <= 60, then: 435}
          - {when: motor-hp <= 75, then: 535}
          - {when: motor-hp <= 100, then: 725}
          - {then: none}
      three-2400:
        label: Three-phase at 2400 volts
        clause: "Rule 2.D.1, table 2"
        cases:
          - {when: motor-hp <= 50, then: 70}
          - {when: motor-hp <= 60, then: 87}
          - {when: motor-hp <= 75, then: 107}
          - {when: motor-hp <= 100, then: 142}
          - {then: none}

  starting-current-allowed:
    label: The starting current is allowed
    result: boolean
    clause: Rule 2.D.1
    cases:
      - {when: given(group-largest-amps) and starting-amps <= group-largest-amps, then: true, clause: Rule 2.D.3}
      - {when: given(group-demand-amps) and starting-amps <= 3 * group-demand-amps, then: true, clause: Rule 2.D.4}
      - {when: allowed-starting-amps == none, then: false, because: the utility must be consulted}
      - {then: starting-amps <= allowed-starting-amps}
