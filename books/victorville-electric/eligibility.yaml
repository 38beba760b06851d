# Who belongs on which schedule (each schedule's part A), changing schedule, and resuming service.

inputs:
  pump-hp: {label: Rating of the pump's motor, unit: hp, min: 0}
  pumping-percent: {label: Share of use that is intermittent water or sewage pumping, unit: "%", min: 0, max: 100}

terms:
  schedule-changes:
    demand: kw
    limits:
      - schedules: [smaller, small, small-tou, medium]
        when: demand > 500
        in-months: 3
        of-last: 12
        mandatory: true
        move-to: [larger]
        says: Demand has been above 500 kW in three of the last twelve months
        clause: Larger, part A
        reading: The date of ineligibility is the end of the period that crossed the limit, so the next period is the first on the new schedule.
      - schedules: [smaller]
        when: demand > 20
        in-months: 1
        of-last: 12
        mandatory: true
        move-to: [small, small-tou, medium, large]
        says: Demand has been above 20 kW
        clause: Smaller, part A
      - schedules: [smaller]
        when: use > 200
        averaged: true
        in-months: 12
        of-last: 12
        mandatory: true
        move-to: [small, small-tou, medium, large]
        says: Use has averaged more than 200 kWh a month for twelve months
        clause: Smaller, part A
      - schedules: [small, small-tou]
        when: demand > 20
        in-months: 3
        of-last: 12
        mandatory: true
        move-to: [medium, large]
        says: Demand has been above 20 kW in three of the last twelve months
        clause: Small, part A
      - schedules: [medium]
        when: demand >= 200
        in-months: 3
        of-last: 12
        mandatory: true
        move-to: [large]
        says: Demand has reached 200 kW in three of the last twelve months
        clause: Medium, part A
      - schedules: [medium]
        when: demand <= 20
        in-months: 12
        of-last: 12
        optional: true
        move-to: [small, small-tou]
        says: Demand has been 20 kW or less for twelve months in a row
        clause: Medium, part A
      - schedules: [large]
        when: demand > 500
        in-months: 3
        of-last: 12
        mandatory: true
        move-to: [larger]
        says: Demand has been above 500 kW in three of the last twelve months
        clause: Large, part A
      - schedules: [large]
        when: demand < 200
        in-months: 12
        of-last: 12
        mandatory: true
        move-to: [medium, small, small-tou]
        says: Demand has been below 200 kW for twelve months in a row
        clause: Large, part A
      - schedules: [larger]
        when: demand <= 500
        in-months: 12
        of-last: 12
        mandatory: true
        move-to: [large, medium, small, small-tou]
        says: Demand has been 500 kW or less for twelve months in a row
        clause: Larger, part A
      - schedules: [pumping]
        when: (given(pump-hp) and pump-hp > 6) or (given(pumping-percent) and pumping-percent < 70)
        move-to: [smaller, small, small-tou]
        says: The motor is above 6 hp, or less than 70% of use is for pumping
        clause: Pumping Load, part A

    elected:
      starts: this-period
      clause: Rule 12.D.3
      bars:
        - {when: periods-billed < 3, says: A new service keeps its schedule for three billing periods, clause: Rule 12.B.2}
        - when: changed-before and requested < add-months(last-change, 12) and not (new-schedule or operations-changed)
          says: The schedule was changed less than twelve months ago
          clause: Rule 12.D.2
        - {when: not in-writing, says: The request must be in writing, clause: Rule 12.D.2.e}

    resuming:
      within: 12 months
      schedules: [smaller, small, small-tou, medium, large, larger, pumping]
      clause: The schedule's condition on temporary discontinuance
