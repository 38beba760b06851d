# Street light work, from the Street Lighting schedule's special conditions, and generators, from Rule 21.

inputs:
  contributed: {label: What the customer contributed to the lights, type: money, min: 0, default: 0}
  removal-ordered: {label: Day the lights were ordered removed, type: date}
  reinstallation-ordered: {label: Day they were ordered back, type: date}
  normal-maintenance: {label: Normal maintenance expense, type: money, min: 0}
  review-hours: {label: Staff time to review the plans, unit: h, min: 0, default: 0}
  hourly-cost: {label: Cost of an hour of staff time, type: money, min: 0}
  study-cost: {label: Cost of an interconnection study, type: money, min: 0, default: 0}
  interconnection-cost: {label: "Interconnection facilities, upgrades, engineering and testing", type: money, min: 0, default: 0}
  metering-cost: {label: Meters to monitor the generator, type: money, min: 0, default: 0}

rules:
  interconnection-fee:
    label: Interconnection application fee
    is: 1200
    clause: Rules 20 and 21.B.1

  plan-review:
    label: Review of a generator's plans
    clause: Rule 21.D.3
    reading: Only the time past the first four hours is charged.
    cases:
      - {when: review-hours <= 4, then: 0, because: it takes no more than four hours}
      - {then: (review-hours - 4) * hourly-cost}

works:
  street-lights:
    name: New street lights
    about: The applicant installs the lights and deeds them to the City. Billing starts within 90 days, lit or not.
    parts: [contract]
    tests:
      - says: The lamps are specified
        holds: lamps.hps-150 + lamps.hps-200 + lamps.hps-250 + lamps.led-52 + lamps.led-67 + lamps.led-92 > 0
        clause: Street Lighting, condition 2.a
    lines: {label: Inspection, amount: inspection-cost, clause: Rule 15.B.2}
    steps:
      placement: {label: Acceptance of the lights' places and heights, before: contract, decided-by: the utility, clause: "Street Lighting, condition 2.b"}
      easement: {label: The easement is granted, when: needs-easement, before: work, clause: "Street Lighting, condition 2.c"}
      deeded: {label: The lights meet the standards and are deeded to the City, after: started, before: completion, clause: "Street Lighting, condition 1; Rule 20.D"}
      lit: {label: Billing of the lamps begins, after: completed, within: 90 days, opens: street-lighting, clause: "Street Lighting, condition 2.d"}
    terms:
      - {says: "The lamps are billed from their first use, or from 90 days after completion if that is sooner.", clause: "Street Lighting, condition 2.d"}
    clause: Street Lighting, conditions 1 and 2

  street-light-removal:
    name: Removal of street lights
    about: The customer pays the cost not yet contributed, and the removal less salvage.
    parts: [contract]
    lines:
      - {label: Estimated installed cost, amount: installed, paid: as-billed, clause: "Street Lighting, condition 6"}
      - {label: Less the customer's contribution, amount: "-min(contributed, installed)", paid: as-billed, clause: "Street Lighting, condition 6"}
      - {label: Removal, amount: removal, paid: as-billed, clause: "Street Lighting, condition 6"}
      - {label: Less net salvage value, amount: "-min(salvage, max(installed - contributed, 0) + removal)", paid: as-billed, clause: "Street Lighting, condition 6"}
    clause: Street Lighting, condition 6

  street-light-reinstallation:
    name: Reinstallation of street lights
    about: Lights ordered back within 36 months of the order to remove them. Later, they are new lights.
    parts: [contract]
    tests:
      - says: They are ordered back within 36 months
        holds: reinstallation-ordered >= removal-ordered and reinstallation-ordered <= add-months(removal-ordered, 36)
        clause: Street Lighting, condition 6
    lines:
      - {label: Removal of the earlier lights, amount: removal, clause: "Street Lighting, condition 6"}
      - {label: Reinstallation, amount: cost, clause: "Street Lighting, condition 6"}
    clause: Street Lighting, condition 6

  street-light-change:
    name: Moving or changing street lights
    about: The estimated cost is paid in advance and is not refunded.
    parts: [contract]
    lines: {label: Modification or relocation, amount: cost, clause: "Street Lighting, condition 6"}
    clause: Street Lighting, condition 6

  street-light-upkeep:
    name: Excess upkeep of street lights
    about: Maintenance above the normal expense, such as after vandalism.
    lines:
      - {label: Maintenance, amount: cost, paid: as-billed, clause: "Street Lighting, condition 4"}
      - {label: Less the normal expense, amount: "-min(normal-maintenance, cost)", paid: as-billed, clause: "Street Lighting, condition 4"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Street Lighting, condition 4"}
    clause: Street Lighting, condition 4

  interconnection:
    name: Generator interconnection
    about: Running a customer's generator in parallel with the system.
    lines:
      - {label: Application fee, amount: interconnection-fee, paid: on-application, clause: Rules 20 and 21.B.1}
      - {label: Plan review past four hours, amount: plan-review, clause: Rule 21.D.3}
      - {label: Interconnection study, amount: study-cost, clause: Rule 21.D.4}
      - {label: "Facilities, upgrades, engineering and testing", amount: interconnection-cost, clause: Rule 21.D.3}
      - {label: Metering, amount: metering-cost, clause: Rule 21.E.1}
    steps:
      study-estimate: {label: The generator is given the study's estimated cost, when: study-cost > 0, before: contract, clause: Rule 21.D.4}
      study-begun: {label: The study begins, when: study-cost > 0, after: study-estimate, before: work, clause: Rule 21.D.4}
      study-done: {label: The study is finished, when: study-cost > 0, after: study-begun, within: 3 months, before: work, clause: Rule 21.D.4}
      permits: {label: The City's permits for parallel operation are issued, before: completion, clause: Rule 21.B.1}
      approval: {label: Approval to operate in parallel, after: settled, before: connection, decided-by: the utility, clause: Rules 21.B.3 and 21.D.3}
    settlement: {basis: actual-cost, actual: [review-hours, hourly-cost, study-cost, interconnection-cost, metering-cost], clause: Rule 21.D.3}
    terms:
      - {says: "The generator follows the utility's interconnection standards, and provides its own protective equipment.", clause: Rules 21.B.2 and 21.B.6}
      - {says: "The utility may enter to inspect, and may have output cut for work, safety or a breach.", clause: Rules 21.B.7 and 21.B.8}
      - {says: This is no agreement to buy or deliver the generator's power., clause: Rule 21.A}
    clause: Rule 21
