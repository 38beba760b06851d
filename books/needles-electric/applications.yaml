# Applying for service (Sections 2, 3.2, 5.5, 6.1, 6.5 and 10.5; Article II, Section 6; Rate Two). The grounds for refusal
# of Section 2.3 are in credit.yaml.

inputs:
  new-load: {label: "The service is new, or its load or equipment changes", type: boolean, default: false}
  dwelling-units: {label: Dwellings on the meter, type: whole, min: 0, default: 1}
  standby-or-resale: {label: "The service is for breakdown, standby, supplement or resale", type: boolean, default: false}
  resells: {label: "Others would be charged, other than in rent or by submeter at the City's rates", type: boolean, default: false}
  master-meter:
    label: A new master meter would serve
    type: choice
    choices: [nothing, mobile-home-park, apartments, rv-park-or-marina, extended-stay]
    default: nothing
    clause: Section 6.5
  central-plant-pays: {label: An analysis shows that central heating or cooling benefits the residents, type: boolean, default: false}
  wants-three-phase: {label: Three-phase service is asked for, type: boolean, default: false}
  largest-three-phase-motor-hp: {label: Largest motor, unit: hp, min: 0, default: 0, clause: "Article II, Section 6.2"}
  three-phase-motors-hp: {label: All three-phase motors together, unit: hp, min: 0, default: 0, clause: "Article II, Section 6.2"}
  air-conditioner-tons: {label: Largest air conditioner, unit: tons, min: 0, default: 0, clause: "Article II, Section 6.2"}
  load-kva: {label: Total load, unit: kVA, min: 0, default: 0, clause: "Article II, Section 6.2"}
  other-voltage: {label: A voltage other than the area's standard is asked for, type: boolean, default: false}
  second-service-line: {label: A second voltage or service line is asked for, type: boolean, default: false}
  phase-unbalance-percent: {label: Deviation from phase balance, unit: "%", min: 0, clause: Section 5.5}
  expected-power-factor: {label: Power factor, unit: "%", min: 0, max: 100, clause: Section 5.5}
  leading-power-factor: {label: The power factor is leading, type: boolean, default: false}
  clear-radius-inches: {label: Clear space around the face of the service entrance, unit: inches, min: 0, clause: Section 6.1.2}
  walkway-inches: {label: Width of the clear walkway to the meter, unit: inches, min: 0, clause: Section 6.1.2}
  headroom-inches: {label: Height of the work space above its level floor, unit: inches, min: 0, clause: Section 6.1.2}
  pool-sqft: {label: Surface of the pool or spa, unit: sq ft, min: 0, clause: Section 10.5}
  pool-motor-hp: {label: Size of the motor, unit: hp, min: 0, clause: Section 10.5}
  pool-timer: {label: It has a timer, type: boolean, default: false}
  pool-runs-at-night: {label: The timer is set between 9 p.m. and 9 a.m., type: boolean, default: false}
  pool-solar: {label: It circulates water for solar heating, type: boolean, default: false}

rules:
  qualifies-rate-one: {label: Qualifies for Rate One, result: boolean, is: class == 'residential', clause: 6C-3-2A}
  qualifies-rate-two:
    label: Qualifies for Rate Two
    result: boolean
    is: not standby-or-resale and (class != 'residential' or dwelling-units > 1)
    clause: 6C-3-2B, application
  master-meter-allowed:
    label: The master meter is allowed
    result: boolean
    clause: Section 6.5.4
    cases:
      - {when: master-meter == 'mobile-home-park', then: false, clause: Section 6.5.2}
      - {when: master-meter == 'apartments', then: central-plant-pays, clause: Section 6.5.3}
      - {then: master-meter != 'extended-stay'}
  three-phase-available:
    label: Three-phase service is available without a contribution
    result: boolean
    is: largest-three-phase-motor-hp >= 7.5 or air-conditioner-tons >= 6 or three-phase-motors-hp > 12 or load-kva > 100
    clause: Article II, Section 6.2
  three-phase-motor-fits:
    label: The motors justify three-phase service under Rate Two
    result: boolean
    is: largest-three-phase-motor-hp >= 7.5 or three-phase-motors-hp > 12
    clause: 6C-3-2B, type of service
  single-phase-enough:
    {label: Single-phase service will do, result: boolean, is: largest-three-phase-motor-hp <= 7.5, clause: "6C-3-2B, type of service"}
  other-voltage-available: {label: Another voltage is available, result: boolean, is: load-kva > 100, clause: "Article II, Section 6.1.3.2"}
  one-service-line: {label: There is one voltage and one line, result: boolean, is: not second-service-line, clause: "Article II, Section 6.1.2"}
  phases-balanced: {label: The phases are balanced, result: boolean, is: phase-unbalance-percent <= 10, clause: Section 5.5}
  power-factor-enough:
    label: The power factor is high enough, and not leading
    result: boolean
    is: not leading-power-factor and expected-power-factor >= 90
    clause: Section 5.5
    reading: No schedule here has a demand charge, so putting kVA in place of kW for a poor power factor changes no bill.
  work-space-clear:
    label: There is room to work at the meter
    result: boolean
    is: clear-radius-inches >= 36 and walkway-inches >= 36 and headroom-inches >= 78
    clause: Section 6.1.2
  largest-pool-motor:
    label: Largest motor allowed, in hp
    result: number
    clause: Section 10.5.3
    reading: An area that falls between two rows of the table takes the larger motor.
    cases:
      - {when: pool-sqft <= 520, then: 0.75}
      - {when: pool-sqft <= 800, then: 1}
      - {when: pool-sqft <= 1200, then: 1.5}
      - {then: pool-sqft / 800}
  pool-motor-allowed: {label: The motor is small enough, result: boolean, is: pool-motor-hp <= largest-pool-motor, clause: Section 10.5.3}
  pool-timed:
    label: The pump keeps the hours
    result: boolean
    is: pool-timer and (pool-runs-at-night or pool-solar)
    clause: Sections 10.5.1 to 10.5.3

applications:
  clause: Section 2.1
  particulars:
    identity: {label: Kind of proof of identity shown, optional: true, clause: Section 2.1}
  schedules:
    rate-one: {says: Homes, holds: qualifies-rate-one, clause: 6C-3-2A}
    rate-two: {says: "Not a single-family home, standby or resale", holds: qualifies-rate-two, clause: "6C-3-2B, application"}
  limits:
    - {says: A master meter is of a kind that is allowed, when: master-meter != 'nothing', holds: master-meter-allowed, clause: Section 6.5}
    - {says: "Three phase needs a 7.5 hp motor, a six-ton air conditioner, over 12 hp in all or over 100 kVA",
       when: new-load and wants-three-phase, holds: three-phase-available, waived-by: "the City, for a contribution", clause: "Article II, Section 6.2"}
    - {says: Three-phase motors are of 7.5 hp or come to over 12 hp,
       when: new-load and wants-three-phase and class != 'residential' and three-phase-motors-hp > 0,
       holds: three-phase-motor-fits, waived-by: "the City, under Article II, Section 6.2", clause: "6C-3-2B, type of service"}
    - {says: A motor of over 7.5 hp has three-phase service, when: new-load and not wants-three-phase and class != 'residential',
       holds: single-phase-enough, clause: "6C-3-2B, type of service"}
    - {says: Another voltage needs a load of over 100 kVA, when: other-voltage, holds: other-voltage-available,
       waived-by: "the City, if it benefits or for a contribution", clause: "Article II, Section 6.1.3"}
    - {says: There is one voltage and one service line, when: second-service-line, holds: one-service-line,
       waived-by: "the City, if it benefits", clause: "Article II, Section 6.1.2"}
    - {says: The phases are within 10% of balance, when: given(phase-unbalance-percent), holds: phases-balanced, clause: Section 5.5}
    - {says: The power factor is at least 90% and not leading, when: given(expected-power-factor) or leading-power-factor,
       holds: power-factor-enough, waived-by: the City, clause: Section 5.5}
    - {says: "The meter has 3 ft clear around it, a 3 ft walkway and 6 ft 6 in of headroom",
       when: given(clear-radius-inches) or given(walkway-inches) or given(headroom-inches), holds: work-space-clear, clause: Section 6.1.2}
  equipment:
    pool-pump:
      label: Pool or spa pump
      limits:
        - {says: The motor is within the size for the pool, holds: pool-motor-allowed, waived-by: the Board of Public Utilities,
           clause: Sections 10.5.3 and 10.7}
        - {says: A timer runs it at night unless it is for solar heating, holds: pool-timed, waived-by: the Board of Public Utilities,
           clause: Sections 10.5.1 and 10.5.2}
  advice:
    - {when: connected-load-hp >= 50, says: A reactive meter is set and the bill is adjusted for power factor, clause: "6C-3-2B, power factor (1)"}
  prerequisites:
    inspection: {says: The permits and inspections have been obtained, when: new-load, clause: Section 2.3.10}
  deposit-first: {says: The deposit is given, waived-by: the City, clause: Section 2.3.3}
  statements:
    - text: Service is given under the City's rates and rules. Taking it is agreement to them, whether or not this form is signed.
      clause: Section 2.1.1
    - text: The City may collect all that is owed from any one of the applicants.
      clause: Section 2.1.2
    - text: The charge for establishing service goes on your first bill.
      clause: Section 2.2
