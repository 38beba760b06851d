# What becomes of each clause of the rules and the schedule (Resolution 24-096).

coverage:
  Rule 1: {text: "Definitions, which the other rules and the schedules apply"}

  Rule 2.A: {computed: The utility is the sole supplier, by: rules.sole-supply}
  Rule 2.B: {computed: The energy factor and its limits, by: [values.energy-factor, supply.worksheets.energy-factor],
    tests: HeatingValueTest.aValueFromAnEarlierMonthWarnsAndChangesNoAmount}
  Rule 2.C: {computed: Pressure above 7 inches needs approval, by: rules.standard-pressure}
  Rule 2.D: {computed: Therms from a read, by: quantities.therms, examples: "All four tiers, from a read, over two months of commodity"}
  Rule 2.E: {computed: "Added facilities, with their monthly and abandonment charges", by: works.added-facilities}
  Rule 2.F: {computed: Special meters are added facilities, by: works.added-facilities}

  Rule 3.A: {computed: "What an application holds, and the grounds for refusing it", by: [applications.particulars, terms.credit.refusals],
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, ApplicationsTest.aFormThatLacksWhatTheBookRequiresOpensNoAccount,
    VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}
  Rule 3.B: {computed: Initials for the safety information, by: applications.prerequisites.leaflets,
    tests: ApplicationsTest.everyBooksFormPageAndPrintWorkWithNoAnswers}
  Rule 3.C: {computed: Joint holders share one account and bill, at: "/accounts/{number}/details",
    tests: MovesTest.anAccountKeepsAtLeastOneHolderAndRemembersTheOthers}
  Rule 3.D: {computed: Ten business days' notice before equipment changes, by: applications.change-notice,
    tests: ApplicationsTest.noticeOfChangedEquipmentIsDueWhenTheBookSays}
  Rule 3.E: {computed: The charge for opening an account, by: terms.fees.service-charge, tests: VictorvilleRulesTest.gasFeesAreAsPrinted}

  Rule 4.A: {computed: A contract to take or pay runs three years at most, by: [works.main-extension.tests, works.temporary-service.tests],
    examples: Four years to take or pay is too long}
  Rule 4.B: {computed: "A facilities contract comes before work, and changes are paid for", by: [work-parts.contract, works.relocation,
    works.temporary-service]}

  Rule 5.A: {computed: What a bill says about disputes, by: terms.billing.statements, tests: BillRulesTest.everyBillCarriesItsBooksStatements}
  Rule 5.B: {computed: What a shut-off notice says, by: [terms.shut-off.notices.shut-off.statements, terms.shut-off.notices.final.statements],
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    VictorvilleRulesTest.aFinalNoticeGivesItsDeadlineAndWarnings]}

  Rule 6.A: {computed: The four ways to establish credit, by: [terms.credit.tests, terms.deposits.security],
    tests: [CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows,
    CreditClausesTest.aBusinessMayGiveTheBooksSecurityInPlaceOfCashUnlessItIsALargeNeedlesUser,
    AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditClausesTest.victorvilleAllowsOneFinalNoticeForCreditButReturnsAGasDepositOnlyWithNone,
    CreditClausesTest.aVictorvilleClosingBillMustBePaidInThirtyDaysAndCreditLastsTwoYears,
    CreditRulesTest.aFormerCustomerIsJudgedOnTheLastYearOfService]}
  Rule 6.B: {computed: When credit must be established again, by: [terms.deposits.demands, terms.credit.tests],
    tests: [AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditClausesTest.aChangeInCreditMayCostADepositButAtANeedlesHomeOnlyBankruptcyDoes,
    CreditClausesTest.aVictorvilleClosingBillMustBePaidInThirtyDaysAndCreditLastsTwoYears, CreditRulesTest.aRecordCallsForANewDepositOnce]}

  Rule 7.A: {computed: A deposit is asked of one without credit, by: [terms.credit, applications.deposit-first],
    tests: FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit}
  Rule 7.B: {computed: Size of a deposit, by: rules.deposit,
    tests: FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit}
  Rule 7.C: {computed: "Return after a good record or on closing, unless under $5 is left", by: [terms.deposits.returns, terms.deposits.closing],
    tests: [DepositReturnTest.aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce,
    CreditClausesTest.victorvilleAllowsOneFinalNoticeForCreditButReturnsAGasDepositOnlyWithNone,
    CreditClausesTest.victorvillesGasKeepsARemainderUnderFiveDollars, CreditRulesTest.aDepositOfJanuary2024GoesBackOnTheFirstDayThatItIsEarned]}
  Rule 7.C.3: {decision: Returning a deposit early, at: "/deposits/{id}"}

  Rule 8.A: {computed: How notices are given, by: terms.shut-off.notices,
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    NoticeTimelineTest.anUnpaidBillGetsEachNoticeOnItsDayAndServiceMayGoOnTheDayNamed]}
  Rule 8.B: {text: "A customer's notice may be spoken, unless a rule asks for writing"}

  Rule 9.A: {computed: "Monthly bills from reads, and estimates that are trued up", at: [/bill-runs, /reviews],
    tests: [EstimateTrueUpTest.whateverIsEstimatedTheBilledUseAddsUpToWhatTheMeterMeasured,
    BillRunsTest.aRunBillsEachEndedPeriodByItsOwnBookAndARepeatBillsNothing]}
  Rule 9.A.3: {decision: "Allowing a flat rate for a fixed, unmetered load"}
  Rule 9.A.4: {computed: Proration, by: proration, examples: An opening bill prorates the monthly charge but not the tiers}
  Rule 9.B: {computed: Meters are billed apart unless a service combines them, at: "/services/{id}/meters",
    tests: [BillRunsTest.anAccountsServicesShareOneBillWithAPartEach, RegisterPeriodsTest.combinedMetersAreSummedOnceAllAreRead]}
  Rule 9.C: {computed: "Past due after 19 days, and charges paid before connection", by: [terms.billing.due, applications.fees-first,
    terms.restoration],
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees, BillRulesTest.dueDatesDoNotRollOverWeekends]}
  Rule 9.D: {computed: Returned check charge, by: [terms.fees.returned-check, rules.returned-payment],
    tests: ChargeClausesTest.aReturnedCheckCostsVictorvillesListedFeeAndTwentyFiveDollarsAtIsland}
  Rule 9.E: {computed: Late payment charge, by: [terms.late-payment, rules.late-charge],
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    LateChargesTest.aPenaltyPostsOnceOnTheDayAfterTheDueDate]}
  Rule 9.F: {text: Refers to Rule 20}

  Rule 10.A: {computed: Ten business days to question a bill, by: terms.disputes.ladder,
    tests: [DisputeStoriesTest.victorvilleGivesTenTenFiveAndTenBusinessDaysAndTheCouncilFortyFiveAndFifteen,
    ProtectionClausesTest.aTimelyVictorvilleDisputeProtectsOnlyWhileLaterBillsArePaidEvenIfTheyAreDisputedToo,
    AppealRulesTest.victorvillesDeadlinesCountBusinessDaysPastAHoliday]}
  Rule 10.B: {computed: Ten more to pay and write to the Director, by: terms.disputes.ladder,
    tests: [DisputeStoriesTest.victorvilleGivesTenTenFiveAndTenBusinessDaysAndTheCouncilFortyFiveAndFifteen,
    AppealRulesTest.theDirectorNeedsPaymentAndWriting]}
  Rule 10.C: {computed: A bill that is not appealed in time stands, by: terms.disputes.ladder,
    tests: DisputeStoriesTest.victorvilleGivesTenTenFiveAndTenBusinessDaysAndTheCouncilFortyFiveAndFifteen}
  Rule 10.D: {decision: The Director's finding, at: "/disputes/{id}"}
  Rule 10.E: {computed: Later bills go straight to the Director, by: terms.disputes.ladder,
    tests: [ProtectionClausesTest.aTimelyVictorvilleDisputeProtectsOnlyWhileLaterBillsArePaidEvenIfTheyAreDisputedToo,
    DisputeStoriesTest.aLaterVictorvilleBillThatIsPaidGoesStraightToTheDirectorWhoIsReviewingTheFirst]}
  Rule 10.F: {computed: Five business days to go to the City Manager, by: terms.disputes.ladder,
    tests: [DisputeStoriesTest.victorvilleGivesTenTenFiveAndTenBusinessDaysAndTheCouncilFortyFiveAndFifteen,
    AppealRulesTest.victorvillesDeadlinesCountBusinessDaysPastAHoliday]}
  Rule 10.G: {computed: "Appeal to the Council, and its deadlines", by: terms.disputes.ladder,
    tests: [DisputeStoriesTest.victorvilleGivesTenTenFiveAndTenBusinessDaysAndTheCouncilFortyFiveAndFifteen,
    AppealRulesTest.theCouncilHearsInFortyFiveDaysDecidesInFifteenAndIsFinal,
    DisputeStoriesTest.victorvillesTimeToGoToTheCouncilRunsFromMailingAndToTheManagerFromReceipt]}

  Rule 11.A: {computed: Past due after 19 days, by: terms.billing.due,
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    BillRulesTest.dueDatesDoNotRollOverWeekends]}
  Rule 11.B: {computed: Fifteen days' notice, by: terms.shut-off.notices.shut-off,
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    NoticeTimelineTest.anUnpaidBillGetsEachNoticeOnItsDayAndServiceMayGoOnTheDayNamed]}
  Rule 11.C.1: {computed: The final notice, by: terms.shut-off.notices.final,
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    NoticeClausesTest.aDeliveredFinalNoticeCostsTenDollarsOnlyForVictorvillesElectricity,
    NoticeTimelineTest.anUnpaidBillGetsEachNoticeOnItsDayAndServiceMayGoOnTheDayNamed,
    NoticeTimelineTest.onlyADeliveredElectricFinalNoticeCostsTenDollars]}
  Rule 11.C.2: {computed: "A timely dispute or a kept plan protects, and a broken plan gets seven days", by: [terms.shut-off.protections,
    terms.shut-off.notices.broken-plan],
    tests: [ProtectionClausesTest.aPlanInVictorvilleOrNeedlesProtectsOnlyWhileNewBillsArePaid,
    ProtectionClausesTest.aTimelyVictorvilleDisputeProtectsOnlyWhileLaterBillsArePaidEvenIfTheyAreDisputedToo,
    NoticeClausesTest.aBrokenPlanGetsSevenDaysInVictorvilleWithAPostingForAnElectricMasterMeterAndNoNoticeInNeedles,
    ShutOffGuardTest.aDisputeWithinTenBusinessDaysKeepsABusinessOn, ShutOffGuardTest.aKeptPlanProtectsAndABrokenOneGetsTheBooksNotice]}
  Rule 11.C.3: {computed: A closed account's debt may move to the customer's other account, by: terms.debts.transfer,
    tests: AfterShutOffClausesTest.aClosedAccountsDebtFollowsTheCustomerAndEarnsItsOwnNoticeThere}
  Rule 11.C.4: {computed: No shut-off for a back-bill of over three months, by: terms.shut-off.protections,
    tests: [BackBillClausesTest.anOldErrorIsNoGroundUnlessTheCustomerCausedItOrItWasShortAndInVictorvillesGas,
    BackBillClausesTest.whatARebillAddsIsNoGroundIfItReachesBackOverThreeMonths,
    ShutOffGuardTest.aBackBillForMoreThanTheThreeMonthsBeforeItIsNoGroundUnlessTheCustomerCausedIt]}
  Rule 11.C.5: {computed: The fee for collecting at the premises, by: terms.fees.collection, at: "/accounts/{number}/collections/charges",
    tests: [ChargeClausesTest.collectingAtThePremisesCostsSevenDollarsInVictorvilleAndTwentyFiveAtIsland,
    VictorvilleRulesTest.gasFeesAreAsPrinted]}
  Rule 11.C.6: {computed: No shut-off for debt while the office is closed, by: [terms.shut-off.closed-days, terms.office],
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 11.D: {computed: Unsafe equipment, by: terms.shut-off.grounds.unsafe-equipment,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay, VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}
  Rule 11.E: {computed: Equipment that harms others, by: terms.shut-off.grounds.detrimental,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay, VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}
  Rule 11.F: {computed: "Unauthorized use, and the fee to investigate it", by: [terms.shut-off.grounds.unauthorized-use, terms.fees.investigation],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice,
    BackBillClausesTest.unauthorizedUseInVictorvilleCostsSeventyDollarsToInvestigateAndItsBillGetsTheUsualNotice,
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay, VictorvilleRulesTest.gasFeesAreAsPrinted]}
  Rule 11.G: {computed: Failure to establish credit, by: terms.shut-off.grounds.credit,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 11.H: {computed: "Five days to comply, or none in danger", by: [terms.shut-off.notices.violation, terms.shut-off.grounds.danger],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 11.I: {computed: Liability after notice to stop, by: terms.billing.notice-to-stop,
    tests: BillRulesTest.noticeToStopOnTheFridayBeforeAHolidayLeavesTheBooksDaysOfLiability}
  Rule 11.J: {computed: What is paid before service is restored, by: [terms.restoration, terms.fees.reconnection],
    tests: [AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees,
    AfterShutOffClausesTest.afterAViolationServiceWaitsForTheCureVictorvillesFeeAndVernonsCreditCheck,
    AfterShutOffTest.restoringTakesTheBooksShareOfArrearsAndItsFees, VictorvilleRulesTest.gasFeesAreAsPrinted]}
  Rule 11.J, damage: {decision: Seeing that damage is paid for before a finding of tampering is marked as put right,
    at: "/accounts/{number}/collections"}
  Rule 11.K: {computed: Five days' notice after violence, by: terms.shut-off.notices.violence,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 11.L: {text: Refers to Rule 20}

  Rule 12.A: {text: Where the tariff is kept for the public}
  Rule 12.B: {computed: "The schedules open to an applicant, and three periods on the first", by: [applications.schedules,
    terms.schedule-changes.elected], tests: [ApplicationsTest.onlyTheSchedulesThatFitTheExpectedDemandMayBeChosen,
    EligibilityTest.aCustomerMayElectOnceAYearUnlessOperationsChanged]}
  Rule 12.C: {text: "A duty to publicize new rates, with no set time or means"}
  Rule 12.D: {computed: One elected change a year, by: terms.schedule-changes.elected,
    tests: EligibilityTest.aCustomerMayElectOnceAYearUnlessOperationsChanged}
  Rule 12.E: {computed: The CLAF and its quarterly review, by: [schedules.commercial.charges.Change of law adjustment, supply.worksheets.claf]}
  Rule 12.F: {computed: No other source of supply, by: rules.sole-supply}

  Rule 13.A: {computed: "Temporary service: its cost, its deposit and its misuse", by: [works.temporary-service,
    terms.shut-off.grounds.temporary-misuse, rules.deposit.steps.asked], examples: Deposit for temporary service,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit,
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}

  Rule 14.A: {text: Disclaims liability for interruptions}
  Rule 14.B: {text: "The right to suspend service for repairs, on reasonable notice"}
  Rule 14.B.2: {computed: Repairs moved outside working hours are paid for, by: works.after-hours-outage}
  Rule 14.C: {computed: Sharing out a shortage, by: supply.curtailment, tests: CurtailmentsTest.thoseNamedAreServedInFullAndTheRestShareInProportion}

  Rule 15.A: {computed: Design charges and easements, by: [works.main-extension, work-parts.extension]}
  Rule 15.A.6: {computed: An excess flow valve at cost, by: works.excess-flow-valve}
  Rule 15.B: {computed: Who builds and pays for each part, by: works.main-extension}
  Rule 15.C: {computed: "Payment in advance, shares of a group, and facilities that do not fit the load", by: [works.main-extension,
    works.excess-facilities]}
  Rule 15.D: {decision: "Approving the applicant's contractor, and accepting the work", at: "/projects/{id}"}
  Rule 15.E.1: {computed: Relocation at cost, by: works.relocation}
  Rule 15.E.2: {decision: "A special ruling, and its appeal", at: "/projects/{id}"}

  Rule 16.A: {computed: "Contract, easements, clearance, overtime and added load", by: [works.service-extension, work-parts.extension]}
  Rule 16.A.10: {text: The utility's right of entry}
  Rule 16.B: {decision: "Where a meter goes, and allowing more than one"}
  Rule 16.B.3: {computed: Each tenant has a meter, by: rules.tenants-metered}
  Rule 16.C: {decision: "The route and point of delivery, and allowing a second or branch service"}
  Rule 16.D: {text: "Divides the work, ownership and liability between applicant and utility"}
  Rule 16.D.2.d: {computed: Inspection comes before connection, by: applications.prerequisites.inspection,
    tests: ApplicationsTest.aNewServiceWaitsForItsDepositFeeSignatureAndInspection}
  Rule 16.E: {computed: The estimated cost is paid in advance, by: works.service-extension}
  Rule 16.F: {decision: "Approving the applicant's contractor, and accepting the work", at: "/projects/{id}"}
  Rule 16.G: {computed: "Reinforcing or moving a service, and impaired access", by: [works.service-extension, works.service-relocation,
    terms.shut-off.grounds.access],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 16.H: {decision: "A special ruling, and its appeal", at: "/projects/{id}"}
  Rule 16.I: {computed: "The deposit for early design, and redesigns", by: [works.early-design, works.design-review]}

  Rule 17.A: {computed: Use is estimated when reads fail, at: "/services/{id}/reads", tests: EstimateTrueUpTest.anEstimateFollowsTheSameTimeLastYear}
  Rule 17.B: {computed: "Meter tests, and the deposit for an early one", by: terms.corrections.meter-test,
    tests: CorrectionRulesTest.aMeterTestCostsItsFeeOnlyInTheBooksCases}
  Rule 17.B.3: {computed: A laboratory test at the customer's cost, by: terms.fees.laboratory-test, at: "/accounts/{number}/collections/charges",
    tests: VictorvilleRulesTest.gasFeesAreAsPrinted}
  Rule 17.C: {computed: "Meter error over 2%, back three years at most", by: rules.adjust-from,
    tests: MeterErrorStoriesTest.victorvilleMayNotShutOffGasForABackBillOfOverThreeMonthsThatTheCustomerDidNotCause}
  Rule 17.D: {computed: "Billing error, back three years at most", by: rules.adjust-from}
  Rule 17.E: {computed: "Unauthorized use with its costs, back three years at most", by: [terms.corrections.unauthorized-use,
    terms.fees.meter-repair], tests: CorrectionRulesTest.unauthorizedUseIsCutOffOrShownApartAtThreeYears}
  Rule 17.E.2: {decision: How unauthorized use is estimated, at: "/services/{id}/corrections/new"}
  Rule 17.F: {computed: Any other correction also stops at three years, by: rules.adjust-from}

  Rule 18.A: {computed: Separate premises do not share a meter, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}
  Rule 18.B: {computed: "Each tenant has a meter, unless excepted", by: rules.tenants-metered}
  Rule 18.C: {decision: Allowing use on other premises or for another purpose}
  Rule 18.D: {computed: Meters at one premises are billed apart, at: "/services/{id}/meters",
    tests: BillRunsTest.anAccountsServicesShareOneBillWithAPartEach}
  Rule 18.E: {computed: Tenants are charged only through their rent, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}
  Rule 18.F: {computed: No resale, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}

  Rule 19.A: {text: Only staff connect a service}
  Rule 19.B: {text: The utility owns and maintains services}
  Rule 19.C: {text: The utility owns and seals meters}
  Rule 19.D: {decision: Where the meters of a building go}
  Rule 19.E: {text: The utility's right of entry}
  Rule 19.F: {text: The customer answers for its own piping and appliances}

  Rule 20: {computed: The table of fees, by: terms.fees, at: "/accounts/{number}/collections/charges",
    tests: VictorvilleRulesTest.gasFeesAreAsPrinted}
  Rule 20.A: {computed: Each installation is contracted and paid for first, by: [works.service-extension, works.temporary-service]}
  Rule 20.B: {computed: A redesign at cost, by: works.design-review}
  Rule 20.C: {computed: "Access requests at cost, with 15% on labor", by: works.access-request}
  Rule 20.D: {computed: Plan checks at cost, by: works.design-review}
  Rule 20.E: {computed: Copies of drawings and maps, by: terms.fees.reproduction, at: "/accounts/{number}/collections/charges",
    tests: VictorvilleRulesTest.gasFeesAreAsPrinted}
  Rule 20.F: {computed: An assignment at cost, by: works.assignment}
  Rule 20.G: {computed: Copies of the rules, by: terms.fees.reproduction, at: "/accounts/{number}/collections/charges",
    tests: VictorvilleRulesTest.gasFeesAreAsPrinted}

  Appendix A, part A: {computed: Who qualifies, by: rules.qualifies-commercial}
  Appendix A, part B: {text: The whole territory}
  Appendix A, part C: {computed: Prices, by: schedules.commercial}
  Appendix A, part D: {computed: "The monthly commodity charge at cost, the CLAF and the public purpose charge", by: [supply.worksheets.commodity,
    schedules.commercial]}
  Appendix A, condition 2: {computed: Resuming within twelve months, by: terms.schedule-changes.resuming,
    tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
