# Applying for service (Rules 3, 4, 12.B, 16, 18 and 19). The rules behind the limits are in limits.yaml and motors.yaml.

inputs:
  new-load: {label: "The service is new, or its load or equipment changes", type: boolean, default: false}
  detrimental-equipment: {label: Equipment there would harm the service of others, type: boolean, default: false}
  shared-meter: {label: One meter would serve separate premises, type: boolean, default: false}
  resells: {label: Tenants or others would be charged for it apart from their rent, type: boolean, default: false}
  other-source: {label: Part of the supply would come from another source, type: boolean, default: false}
  tenants-on-one-meter: {label: Several tenants would share one meter, type: boolean, default: false}
  outside-service-area: {label: The premises are outside the Logistics Airport and Foxborough, type: boolean, default: false}
  kind-of-use: {label: Kind of use, type: choice, choices: [general, street-lighting, traffic-control, pumping], default: general}
  expected-kw: {label: Highest demand expected in a month, unit: kW, min: 0, clause: Rule 12.B.1}
  expected-kwh: {label: Average use expected in a month, unit: kWh, min: 0, clause: "Smaller, part A"}

rules:
  sole-supply: {label: All of the supply comes from the utility, result: boolean, is: not other-source, clause: Rule 2.A.2}
  tenants-metered: {label: Each tenant has a meter, result: boolean, is: not tenants-on-one-meter, clause: Rule 18.B}
  qualifies-smaller: {label: Qualifies for Smaller, result: boolean, is: expected-kw <= 20 and expected-kwh <= 200, clause: "Smaller, part A"}
  qualifies-small: {label: Qualifies for Small, result: boolean, is: expected-kw <= 20, clause: "Small, part A"}
  qualifies-medium: {label: Qualifies for Medium, result: boolean, is: expected-kw > 20 and expected-kw < 200, clause: "Medium, part A"}
  qualifies-large: {label: Qualifies for Large, result: boolean, is: expected-kw >= 200 and expected-kw <= 500, clause: "Large, part A"}
  qualifies-larger: {label: Qualifies for Larger, result: boolean, is: expected-kw > 500, clause: "Larger, part A"}
  qualifies-street-lighting:
    {label: Qualifies for Street Lighting, result: boolean, is: kind-of-use == 'street-lighting', clause: "Street Lighting, part A"}
  qualifies-traffic-control:
    {label: Qualifies for Traffic Control, result: boolean, is: kind-of-use == 'traffic-control', clause: "Traffic Control, part A"}
  qualifies-pumping:
    label: Qualifies for Pumping
    result: boolean
    is: kind-of-use == 'pumping' and pumping-percent >= 70 and pump-hp <= 6
    clause: Pumping Load, part A

applications:
  clause: Rule 3.A
  particulars:
    purpose: {label: Purpose of the service, clause: Rule 3.A.5}
    tenure: {label: The applicant is, choices: [owner, tenant, agent], clause: Rule 3.A.7}
    facilities: {label: Notes for the design of facilities, optional: true, clause: Rule 3.A.9}
    other: {label: Other information, optional: true, clause: Rule 3.A.10}
    messages: {label: Calls and texts to a mobile number, choices: [accepted, declined], optional: true, clause: Rule 3.F}
  schedules:
    smaller: {says: Up to 20 kW and 200 kWh a month, holds: qualifies-smaller, clause: "Smaller, part A"}
    small: {says: Up to 20 kW, holds: qualifies-small, clause: "Small, part A"}
    small-tou: {says: Up to 20 kW, holds: qualifies-small, clause: "Small, part A"}
    medium: {says: Above 20 kW and below 200 kW, holds: qualifies-medium, clause: "Medium, part A"}
    large: {says: From 200 kW through 500 kW, holds: qualifies-large, clause: "Large, part A"}
    larger: {says: Above 500 kW, holds: qualifies-larger, clause: "Larger, part A"}
    street-lighting: {says: Public lighting with the City's lamps, holds: qualifies-street-lighting, clause: "Street Lighting, part A"}
    traffic-control: {says: Signals and round-the-clock road lighting, holds: qualifies-traffic-control, clause: "Traffic Control, part A"}
    pumping: {says: At least 70% pumping with a motor of up to 6 hp, holds: qualifies-pumping, clause: "Pumping Load, part A"}
  limits:
    - {says: All of the supply comes from the utility, when: other-source, holds: sole-supply, waived-by: "the utility, under Rule 21", clause: Rule 2.A.2}
    - {says: Each tenant has a meter, when: tenants-on-one-meter, holds: tenants-metered, waived-by: the utility or the City Council, clause: Rule 18.B}
    - {says: The voltage is standard for the phase, when: new-load, holds: voltage-offered, waived-by: the utility, clause: Rule 2.B}
    - {says: The load is large enough for its voltage, when: new-load, holds: load-enough, waived-by: the utility, clause: Rule 2.B}
    - {says: The main switch is within the limit for its voltage, when: new-load, holds: switch-within-limit, waived-by: the utility, clause: Rule 2.B}
    - {says: The main switch is no larger than the conductors, when: new-load, holds: switch-within-conductors, clause: Rule 2.A.6}
    - {says: Demand is within the limit for its voltage, when: new-load and three-phase, holds: demand-within-limit,
       waived-by: the utility, clause: Rule 2.B.3.a}
    - {says: "Demand is under 1,000 kVA", when: new-load and three-phase, holds: demand-needs-no-approval,
       waived-by: "the utility, if its facilities are adequate", clause: Rule 2.B.3.b}
    - {says: Unbalance is under 100 kW and fuses are at most 400 A, when: new-load and three-phase and service-voltage == '120/240',
       holds: delta-within-limits, waived-by: the utility, clause: Rule 2.B.4.c}
    - {says: A pad-mounted transformer has a demand of at least 45 kVA, when: new-load and pad-mounted, holds: pad-demand-enough,
       waived-by: the utility, clause: Rule 2.B.4.e}
    - {says: Traffic control is served at no more than 240 volts, when: new-load and kind-of-use == 'traffic-control',
       holds: signal-voltage, waived-by: "the utility, for 240/480 volts single-phase", clause: "Traffic Control, condition 1"}
    - {says: Breakers and relays trip at least 0.25 seconds ahead, when: given(breaker-margin), holds: breakers-coordinated, clause: Rule 2.E.1}
    - {says: Fuses clear at least 0.30 seconds ahead, when: given(fuse-margin), holds: fuses-coordinated, clause: Rule 2.E.2}
    - {says: The power factor is at least 90%, when: given(expected-power-factor), holds: power-factor-enough, waived-by: the utility, clause: Rule 2.G}
  equipment:
    motor:
      label: Motor
      limits:
        - {says: A single-phase motor is at most 1 hp at 120 volts and 10 hp above, when: motor-phases == 'single',
           holds: motor-size-allowed, waived-by: the utility, clause: Rule 2.B.2.b}
        - {says: Its starting current is within the tables or a group's allowance, holds: starting-current-allowed,
           waived-by: the utility, clause: Rule 2.D}
        - {says: It has the protective devices that it needs, holds: motor-protected, clause: Rule 2.C.1}
        - {says: Its reclosing can be delayed five minutes in steps of ten seconds, when: wind-machine, holds: wind-machine-delayed,
           clause: Rules 2.C.1.d and 2.C.2}
    arc-furnace:
      label: Arc furnace
      limits:
        - {says: Short-circuit current is at most 300% of full load, holds: furnace-current-limited, waived-by: the utility, clause: Rule 2.F.2}
        - {says: "Above 100 kVA, or 300 three-phase, it is served at over 5,000 volts", holds: furnace-voltage-fits,
           waived-by: the utility, clause: Rule 2.F.2}
  advice:
    - {says: The schedule that is agreed holds for at least three billing periods, clause: Rule 12.B.2}
  prerequisites:
    signature: {says: The application is signed, waived-by: the utility, clause: Rule 3.A}
    inspection: {says: The inspecting authority has cleared the installation, when: new-load, clause: Rule 16.D.2.d}
    protection: {says: The settings of protective devices are approved, when: new-load and three-phase, clause: Rule 2.E.3}
    capacity-contract:
      {says: A three-year facilities contract is signed, when: needs-capacity-contract, waived-by: the utility, clause: "Larger, condition 8"}
  deposit-first: {says: The deposit is given, waived-by: "the utility, for the applicant's convenience", clause: "Rules 6.A, 9.C.2 and 11.G"}
  fees-first: {says: The service charge is paid, clause: Rule 9.C.2; Rule 16.A.12}
  change-notice: {ahead: 1 day, clause: Rule 3.C}
  statements:
    - text: Once {utility} approves this application, its rules and rate schedules are the agreement between us.
      clause: Rule 3.A
    - text: Each person who joins in this application is liable for the whole of every bill. One bill is sent.
      clause: Rule 3.B
    - text: Write to us before you make any material change in your equipment or operations.
      clause: Rule 3.C
    - text: We may use an e-mail address or telephone number that you give, for automated calls and texts too, until you tell us not to.
      clause: Rules 3.E and 3.F
