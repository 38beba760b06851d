# What becomes of each clause of the Rules for Gas Service.

coverage:
  Rule 1: {text: "Definitions, which the other rules apply"}
  Rule 1, Commodity Charge: {computed: "The month's weighted average cost, with prepaid gas held to the index",
    by: [supply.worksheets.commodity, schedules.g-2.charges.Commodity]}
  Rule 1, Commodity Administrative Fee: {computed: Charged only on gas bought from the City,
    by: schedules.g-2.charges.Commodity administrative fee, examples: [A regular month of City gas, Thirty-three days are a month]}
  Rule 1, Core Service: {computed: "Homes, use under 20,800 therms a month, or an election", by: [rules.core-service,
    terms.schedule-changes.limits], tests: SchedulesTest.useIsAveragedOverTwelveMonthsAndADismissalHoldsForAYear}
  Rule 1, Noncore Service: {computed: "Automated reading, at the customer's cost", by: [rules.automated-reading, works.automated-reading],
    tests: ApplicationsTest.aLargeUserIsNoncoreUnlessItElectsCoreService}
  Rule 1, Purchased Gas Adjustment: {computed: Evens out what gas cost and what was billed for it, by: [supply.worksheets.pga,
    schedules.g-2.charges.Purchased gas adjustment]}

  Rule 2.1: {text: Where to ask what service a place can have}
  Rule 2.2: {computed: All of a customer's gas comes through the City's system, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 2.3: {text: Describes the gas and disclaims warranties}
  Rule 2.4: {computed: "The month's heating value, and its range", by: [values.heating-value, supply.worksheets.heating-value],
    tests: HeatingValueTest.aValueFromAnEarlierMonthWarnsAndChangesNoAmount}
  Rule 2.5: {computed: A higher pressure needs a large load and the City's consent, by: [rules.pressure-available,
    applications.prerequisites.pressure]}

  Rule 3.A: {computed: "What an application holds, and its signature", by: [applications.particulars, applications.prerequisites.signature],
    tests: ApplicationsTest.aFormThatLacksWhatTheBookRequiresOpensNoAccount}
  Rule 3.B: {computed: Joint holders share one account and bill, at: "/accounts/{number}/details",
    tests: MovesTest.anAccountKeepsAtLeastOneHolderAndRemembersTheOthers}
  Rule 3.C: {computed: Notice before equipment changes, by: applications.change-notice,
    tests: ApplicationsTest.noticeOfChangedEquipmentIsDueWhenTheBookSays}

  Rule 4.A: {computed: Changes to the City's facilities are paid for by whoever asks, by: works.relocation}
  Rule 4.B: {text: Who approves contract forms and who signs them}

  Rule 5.A: {computed: What applications and contracts say about the rules, by: [applications.statements, work-parts.contract],
    tests: TariffClausesTest.aVernonApplicationAndContractAreSubjectToTheRules}
  Rule 5.B: {computed: "What a bill says, and therms from cubic feet", by: [terms.billing.statements, quantities.therms],
    examples: A regular month of City gas, tests: BillRulesTest.everyBillCarriesItsBooksStatements}
  Rule 5.C: {computed: What a Final Notice says, by: terms.shut-off.notices.shut-off.statements,
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    TariffClausesTest.vernonsFinalNoticeSaysHowToPayUnderProtest]}

  Rule 6.A: {computed: The four ways to establish credit, by: [terms.credit.tests, applications.deposit-first],
    tests: [CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows,
    AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditClausesTest.vernonAllowsTwoLateBillsInAYearForCreditAndForReturningAPrepayment,
    CreditRulesTest.aFormerCustomerIsJudgedOnTheLastYearOfService, TariffClausesTest.creditIsEstablishedInEachWayThatTheBookAllows]}
  Rule 6.B: {computed: When credit must be established again, by: terms.deposits.demands,
    tests: [AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    NewDepositTest.aMarkWithNoBillsToGoByWaitsForAnEstimateAndGoesWhenItIsWithdrawn,
    NewDepositTest.vernonRequiresAPrepaymentTwoWorkingDaysAfterItsNoticeOfCallAndBeforeRestoring, CreditRulesTest.aRecordCallsForANewDepositOnce]}

  Rule 7.A: {computed: Size of a prepayment, by: rules.deposit,
    tests: FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit}
  Rule 7.B: {computed: "A prepayment goes back on cancelling, on good credit or on closing", by: [terms.deposits.returns,
    terms.deposits.closing],
    tests: [CreditClausesTest.vernonAllowsTwoLateBillsInAYearForCreditAndForReturningAPrepayment,
    FirstDepositTest.aPrepaymentIsRefundedLessChargesWhenTheApplicationIsCancelled,
    DepositReturnTest.aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce,
    DepositReturnTest.aClosingBillLargerThanThePrepaymentAsksForTheDifference]}

  Rule 8.A: {computed: "Ten days' Final Notice, and a Notice of Call 48 hours ahead", by: [terms.shut-off.notices.shut-off,
    terms.shut-off.notices.final], tests: BookStoriesTest.aVernonShopHasTenDaysAndANoticeOfCallThatACrewDelivers}
  Rule 8.B: {text: "A customer's notice may be spoken, unless a schedule asks for writing"}

  Rule 9.A.1: {computed: "Monthly bills, or weekly ones on estimates", by: [terms.billing.frequencies, inputs.billing-frequency],
    at: /bill-runs, tests: [BillRunsTest.aRunBillsEachEndedPeriodByItsOwnBookAndARepeatBillsNothing,
    FrequencyTest.aWeeklyVernonBillIsDueInFiveDaysAndTheNextWeeksReadIsExpected]}
  Rule 9.A.2: {computed: "Bills come from reads, on whatever day they fall", by: quantities.ccf,
    tests: RegisterPeriodsTest.periodsRunFromReadToReadOnAnyDatesAndOnlyThoseThatHaveEndedAreGiven}
  Rule 9.A.3: {computed: Proration by a thirty-day month, by: proration, examples: [Thirty-three days are a month,
    Thirty-four days scale the charge and the block, Twenty-six days scale them down, A closing bill is prorated even at a regular length]}
  Rule 9.B: {computed: Meters are billed apart unless a service combines them, at: "/services/{id}/meters",
    tests: [BillRunsTest.anAccountsServicesShareOneBillWithAPartEach, RegisterPeriodsTest.combinedMetersAreSummedOnceAllAreRead]}
  Rule 9.C: {computed: "Due in 20 days, or 5 if weekly, then a 5% late charge", by: [terms.billing.due, terms.late-payment,
    rules.late-charge],
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    BillRulesTest.dueDatesDoNotRollOverWeekends, BillRulesTest.aPostmarkCountsAtIslandButNotAtVernon,
    LateChargesTest.victorvilleChargesOnAllThatIsPastDueAndVernonOnTheOneBill]}
  Rule 9.D: {computed: "The $20 charge, and no checks for six months after a second return", by: [rules.returned-payment,
    terms.returned-payments],
    tests: [ChargesAndReturnsTest.aReturnedCheckBringsItsFeeOnceAndLeavesTheBillLate,
    ChargesAndReturnsTest.aSecondReturnInVernonBarsChecksForSixMonths]}

  Rule 10.A: {decision: "The first review of a bill, and whether to allow installments", at: ["/disputes/{id}", "/accounts/{number}/plans"]}
  Rule 10.B: {computed: "Payment under protest, the Manager's review, and who approves a refund", by: [terms.disputes.ladder,
    terms.disputes.approvals], tests: DisputeStoriesTest.vernonsRefundNeedsTheAdministratorAndAboveTenThousandDollarsTheCouncil}
  Rule 10.B.3.a: {decision: "Waiving a returned check, reconnection or late charge", at: "/accounts/{number}/collections"}
  Rule 10.C: {computed: A dispute protects only once the bill is paid under protest, by: terms.shut-off.protections,
    tests: [ProtectionClausesTest.aVernonShopKeepsServiceOnlyByPayingEachDisputedBillUnderProtest,
    TariffClausesTest.aVernonShopIsProtectedOnlyForABillThatItPaysUnderProtest]}
  Rule 10.D: {computed: Later bills must be paid during a review, by: terms.shut-off.protections,
    tests: [ProtectionClausesTest.aVernonShopKeepsServiceOnlyByPayingEachDisputedBillUnderProtest,
    TariffClausesTest.aVernonShopIsProtectedOnlyForABillThatItPaysUnderProtest]}

  Rule 11.A: {computed: "Past due after 20 days, or 5 if weekly", by: terms.billing.due,
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    BillRulesTest.dueDatesDoNotRollOverWeekends, FrequencyTest.aWeeklyVernonBillIsDueInFiveDaysAndTheNextWeeksReadIsExpected]}
  Rule 11.B.1: {computed: Shut-off 48 hours after the Notice of Call, by: terms.shut-off.notices.final,
    tests: BookStoriesTest.aVernonShopHasTenDaysAndANoticeOfCallThatACrewDelivers}
  Rule 11.B.2: {computed: A closed account's debt may move to the customer's other account, by: terms.debts.transfer,
    tests: [AfterShutOffClausesTest.aClosedAccountsDebtFollowsTheCustomerAndEarnsItsOwnNoticeThere,
    TariffClausesTest.aDebtFollowsTheCustomerToAnotherGasService]}
  Rule 11.B.3: {computed: No shut-off for a back-bill of over three months, by: terms.shut-off.protections,
    tests: [BackBillClausesTest.anOldErrorIsNoGroundUnlessTheCustomerCausedItOrItWasShortAndInVictorvillesGas,
    BackBillClausesTest.whatARebillAddsIsNoGroundIfItReachesBackOverThreeMonths,
    ShutOffGuardTest.aBackBillForMoreThanTheThreeMonthsBeforeItIsNoGroundUnlessTheCustomerCausedIt]}
  Rule 11.B.4: {computed: No shut-off for debt on weekends or holidays, by: terms.shut-off.closed-days,
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    ShutOffGuardTest.weekendsHolidaysAndClosedDaysAreWaitedOut]}
  Rule 11.C: {computed: "Unsafe equipment, and danger", by: [terms.shut-off.grounds.unsafe-equipment, terms.shut-off.grounds.danger,
    terms.credit.refusals],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    AfterShutOffClausesTest.afterAViolationServiceWaitsForTheCureVictorvillesFeeAndVernonsCreditCheck,
    TariffClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 11.D: {computed: Equipment that harms others, by: [terms.shut-off.grounds.detrimental, terms.credit.refusals],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    TariffClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 11.E: {computed: Fraud, by: [terms.shut-off.grounds.fraud, terms.credit.refusals],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    TariffClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 11.F: {computed: "Arrears, charges and a prepayment before service is restored", by: [terms.restoration, terms.fees.reconnection,
    terms.fees.rush-reconnection],
    tests: [AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees,
    AfterShutOffClausesTest.afterAViolationServiceWaitsForTheCureVictorvillesFeeAndVernonsCreditCheck,
    BookStoriesTest.aVernonShopHasTenDaysAndANoticeOfCallThatACrewDelivers, AfterShutOffTest.restoringTakesTheBooksShareOfArrearsAndItsFees,
    BillRulesTest.anEventCostsTheFeesOfItsBook]}

  Rule 12.A: {computed: "Rates are those that the Council has set, held as dated values", by: schedules.g-2}
  Rule 12.B: {computed: "An applicant is shown the schedules that fit, and chooses", by: applications.schedules,
    tests: ApplicationsTest.aLargeUserIsNoncoreUnlessItElectsCoreService}
  Rule 12.C: {decision: Advice on rates after a change in equipment}
  Rule 12.D: {text: "A duty to publicize new rates, with no set time or means"}
  Rule 12.E: {computed: "One written change a year, from the period in which it is asked", by: terms.schedule-changes.elected,
    tests: [SchedulesTest.vernonTakesAWrittenElectionOfAnOptionOnceAYear, EligibilityTest.aCustomerMayElectOnceAYearUnlessOperationsChanged]}
  Rule 12.E.4: {computed: No other source of gas, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}

  Rule 13.A: {text: Disclaims liability for interruptions}
  Rule 13.B: {text: "The right to suspend service for repairs, on reasonable notice"}
  Rule 13.C: {computed: "Sharing out a shortage, core service first", by: supply.curtailment,
    tests: CurtailmentsTest.thoseNamedAreServedInFullAndTheRestShareInProportion}

  Rule 14.A: {computed: An easement comes before work on private land, by: works.connection.steps.easement,
    examples: The City never pays more than the cost}
  Rule 14.B: {computed: The City's share of a connection, by: [rules.connection-cost, works.connection]}
  Rule 14.C: {computed: "Findings for a meter away from the property line, and moving a meter at cost",
    by: [works.connection.steps.meter-place, works.relocation], examples: The City never pays more than the cost}

  Rule 15.A.1: {computed: A new meter is within 1%, by: terms.corrections.new-meter,
    tests: MeterErrorStoriesTest.vernonSetsNoMeterThatTestedMoreThanOnePercentOut}
  Rule 15.A.2: {computed: "A week's notice of a test, whose fee is waived above 2%", by: [terms.corrections.meter-test,
    terms.fees.meter-test], tests: CorrectionRulesTest.aMeterTestCostsItsFeeOnlyInTheBooksCases}
  Rule 15.B: {computed: How far back a meter's error is corrected, by: rules.adjust-from,
    tests: MeterErrorStoriesTest.vernonGoesBackSixMonthsOrToAKnownDayButOnlyThreeForAHomeThatIsNotAtFault}
  Rule 15.C: {computed: A damaged meter is replaced at the customer's cost, by: terms.fees.damaged-meter,
    tests: TariffClausesTest.feesAreAsPrinted}

  Rule 16.A: {computed: One meter serves one premises, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 16.B: {decision: Finding that gas is used elsewhere or for another purpose}
  Rule 16.C: {computed: Limits on resale, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
