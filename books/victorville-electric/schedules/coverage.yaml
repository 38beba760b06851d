# What becomes of each part of the schedules. Resolutions 22-060 and 22-061 differ only in their prices.

coverage:
  Smaller, part A: {computed: "Who qualifies, and who must move", by: [rules.qualifies-smaller, terms.schedule-changes.limits],
    tests: [EligibilityTest.demandInEnoughOfTheLastTwelveMonthsMovesAService,
    SchedulesTest.useIsAveragedOverTwelveMonthsAndADismissalHoldsForAYear]}
  Smaller, part B: {text: The whole territory of Rule 19}
  Smaller, part C: {computed: Prices for 2022 and 2023, by: schedules.smaller}
  Smaller, part D: {computed: "Resuming, the adjustments and the public purpose charge", by: [schedules.smaller, riders.adjustments,
    terms.schedule-changes.resuming], tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
  Smaller, condition 3: {decision: Allowing a standby generator's test in parallel}

  Small, part A: {computed: "Who qualifies, and who must move", by: [rules.qualifies-small, terms.schedule-changes.limits],
    tests: [EligibilityTest.demandInEnoughOfTheLastTwelveMonthsMovesAService,
    SchedulesTest.aSmallShopIsTransferredInItsThirdMonthAboveTwentyKilowatts]}
  Small, part B: {text: The whole territory of Rule 19}
  Small, part C: {computed: Prices for 2022 and 2023, by: [schedules.small, schedules.small-tou]}
  Small, part D: {computed: "Hours, demand, three-phase, resuming, the adjustments and the public purpose charge", by: [schedules.small,
    schedules.small-tou, time-of-use.standard, quantities.facilities-kw, riders.adjustments, terms.schedule-changes.resuming],
    tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
  Small, condition 7: {decision: Allowing a standby generator's test in parallel}

  Medium, part A: {computed: "Who qualifies, and who must move", by: [rules.qualifies-medium, terms.schedule-changes.limits],
    tests: [EligibilityTest.demandInEnoughOfTheLastTwelveMonthsMovesAService,
    SchedulesTest.threeMonthsAboveFiveHundredKilowattsLeadToLargerFromAnySchedule]}
  Medium, part B: {text: The whole territory of Rule 19}
  Medium, part C: {computed: Prices for 2022 and 2023, by: schedules.medium}
  Medium, part D: {computed: "Hours, demand, resuming, the adjustments and the public purpose charge", by: [schedules.medium, time-of-use.standard,
    quantities.facilities-kw, riders.adjustments, terms.schedule-changes.resuming],
    tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
  Medium, condition 6: {decision: Allowing a standby generator's test in parallel}

  Large, part A: {computed: "Who qualifies, and who must move", by: [rules.qualifies-large, terms.schedule-changes.limits],
    tests: [EligibilityTest.demandInEnoughOfTheLastTwelveMonthsMovesAService,
    SchedulesTest.threeMonthsAboveFiveHundredKilowattsLeadToLargerFromAnySchedule]}
  Large, part B: {text: The whole territory of Rule 19}
  Large, part C: {computed: Prices for 2022 and 2023, by: schedules.large}
  Large, part D: {computed: "Hours, demand, power factor, resuming, the adjustments and the public purpose charge", by: [schedules.large,
    time-of-use.standard, quantities.facilities-kw, quantities.kvar, riders.adjustments, terms.schedule-changes.resuming],
    tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
  Large, condition 7: {decision: Allowing a standby generator's test in parallel}

  Larger, part A: {computed: "Who qualifies, and who must move", by: [rules.qualifies-larger, terms.schedule-changes.limits],
    tests: [EligibilityTest.demandInEnoughOfTheLastTwelveMonthsMovesAService,
    SchedulesTest.threeMonthsAboveFiveHundredKilowattsLeadToLargerFromAnySchedule]}
  Larger, part B: {text: The whole territory of Rule 19}
  Larger, part C: {computed: Prices for 2022 and 2023, by: schedules.larger}
  Larger, part D: {computed: "Hours, demand, power factor, resuming, the adjustments and the public purpose charge", by: [schedules.larger,
    time-of-use.standard, quantities.facilities-kw, quantities.kvar, riders.adjustments, terms.schedule-changes.resuming],
    tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
  Larger, condition 7: {decision: Allowing a standby generator's test in parallel}
  Larger, condition 8: {computed: "A three-year contract above 2,000 kVA", by: [rules.needs-capacity-contract,
    applications.prerequisites.capacity-contract]}

  Street Lighting, part A: {computed: Who qualifies, by: rules.qualifies-street-lighting}
  Street Lighting, part B: {text: The whole territory of Rule 19}
  Street Lighting, part C: {computed: Prices for 2022 and 2023, by: schedules.street-lighting}
  Street Lighting, part D: {computed: "Hours of service, the adjustments and the public purpose charge", by: [schedules.street-lighting,
    riders.adjustments]}
  Street Lighting, conditions 1 and 2: {computed: "New lights, billed within 90 days", by: works.street-lights}
  Street Lighting, condition 4: {computed: Upkeep above the normal, by: works.street-light-upkeep}
  Street Lighting, condition 5: {text: Disclaims liability}
  Street Lighting, condition 6: {computed: "Removal, reinstallation and changes", by: [works.street-light-removal, works.street-light-reinstallation,
    works.street-light-change]}

  Traffic Control, part A: {computed: Who qualifies, by: rules.qualifies-traffic-control}
  Traffic Control, part B: {text: The whole territory of Rule 19}
  Traffic Control, part C: {computed: Prices for 2022 and 2023, by: schedules.traffic-control}
  Traffic Control, part D: {computed: "Voltage, the adjustments and the public purpose charge", by: [schedules.traffic-control, rules.signal-voltage,
    riders.adjustments]}

  Pumping Load, part A: {computed: "Who qualifies, and who must move", by: [rules.qualifies-pumping, terms.schedule-changes.limits],
    tests: EligibilityTest.someLimitsAreOnTheServiceItself}
  Pumping Load, part B: {text: The whole territory of Rule 19}
  Pumping Load, part C: {computed: Prices for 2022 and 2023, by: schedules.pumping}
  Pumping Load, part D: {computed: "Resuming, the adjustments and the public purpose charge", by: [schedules.pumping, riders.adjustments,
    terms.schedule-changes.resuming], tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}

  Appendix B: {text: "Net metering is in the table of contents, but not in the documents that this book was written from"}
