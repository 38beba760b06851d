# What becomes of each clause of the rules (Resolution 24-095). The schedules are in schedules/coverage.yaml.

coverage:
  Rule 1: {text: "Definitions, which the other rules and the schedules apply"}
  Rule 1, State Surcharge Tax: {computed: State surcharge on each kWh, by: [riders.adjustments.State energy surcharge, values.state-surcharge],
    examples: The last month at the 2022 price}

  Rule 2.A: {computed: "The utility is the sole supplier, and conductors must carry the main switch", by: [rules.sole-supply,
    rules.switch-within-conductors]}
  Rule 2.B: {computed: "Voltages, loads, switches and motor sizes", by: [rules.voltage-offered, rules.load-enough, rules.demand-within-limit,
    rules.switch-within-limit, rules.delta-within-limits, rules.pad-demand-enough, rules.motor-size-allowed]}
  Rule 2.B.3.b: {computed: "Approval is needed from 1,000 kVA", by: rules.demand-needs-no-approval}
  Rule 2.B.5: {decision: Varying those limits for local conditions, at: "/applications/{id}"}
  Rule 2.C: {computed: "Protection of motors, and the delay of wind machines", by: [rules.motor-protected, rules.wind-machine-delayed]}
  Rule 2.D: {computed: "Starting currents, alone and in groups", by: [rules.allowed-starting-amps, rules.starting-current-allowed]}
  Rule 2.D.2: {decision: "Ordering a starter, or a lower starting current, later on"}
  Rule 2.E: {computed: Margins for breakers and fuses, by: [rules.breakers-coordinated, rules.fuses-coordinated,
    applications.prerequisites.protection]}
  Rule 2.F: {decision: Requiring a customer to stop interfering with service}
  Rule 2.F.2: {computed: Arc furnaces, by: [rules.furnace-current-limited, rules.furnace-voltage-fits]}
  Rule 2.G: {computed: Power factor of at least 90%, by: rules.power-factor-enough}
  Rule 2.H: {decision: Whether equipment's wave form must be corrected}
  Rule 2.I: {computed: "Added facilities, meters included, with their monthly and abandonment charges", by: works.added-facilities}

  Rule 3.A: {computed: "What an application holds, and the grounds for refusing it", by: [applications.particulars, terms.credit.refusals],
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, ApplicationsTest.aFormThatLacksWhatTheBookRequiresOpensNoAccount,
    VictorvilleRulesTest.anApplicantIsRefusedOnEachGround]}
  Rule 3.B: {computed: Joint holders share one account and bill, at: "/accounts/{number}/details",
    tests: MovesTest.anAccountKeepsAtLeastOneHolderAndRemembersTheOthers}
  Rule 3.C: {computed: Notice before equipment changes, by: applications.change-notice,
    tests: ApplicationsTest.noticeOfChangedEquipmentIsDueWhenTheBookSays}
  Rule 3.D: {computed: The charge for opening an account, by: terms.fees.service-connection, tests: [VictorvilleRulesTest.electricFeesAreAsPrinted,
    VictorvilleRulesTest.serviceThroughASubmeterHasNoConnectionCharge]}
  Rule 3.E: {decision: Whether the customer is reached by e-mail, at: "/accounts/{number}/details"}
  Rule 3.F: {decision: Honoring a customer's request for no calls or texts}

  Rule 4.A: {computed: A contract to take or pay runs three years at most, by: [works.line-extension.tests, works.temporary-service.tests],
    examples: Four years to take or pay is too long}
  Rule 4.B: {computed: "A facilities contract comes before work, and changes are paid for", by: [work-parts.contract, works.relocation,
    works.temporary-service]}

  Rule 5.A: {computed: What a bill says about disputes, by: terms.billing.statements, tests: BillRulesTest.everyBillCarriesItsBooksStatements}
  Rule 5.B: {computed: What a shut-off notice says, by: [terms.shut-off.notices.shut-off.statements, terms.shut-off.notices.final.statements],
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    VictorvilleRulesTest.aFinalNoticeGivesItsDeadlineAndWarnings]}
  Rule 5.C: {computed: What a deposit's receipt says, by: terms.deposits.receipt,
    tests: [FirstDepositTest.aDepositIsHeldApartOnceItIsPaidInFullAndARepeatChangesNothing,
    VictorvilleRulesTest.anElectricDepositsReceiptSaysWhenItGoesBack]}
  Rule 5.D: {text: Refers to Rule 20}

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
    CreditClausesTest.aVictorvilleClosingBillMustBePaidInThirtyDaysAndCreditLastsTwoYears,
    NewDepositTest.victorvilleMayAskForADepositOnceItsFifteenDayNoticeRunsOutAndCountsWhatItHolds, CreditRulesTest.aRecordCallsForANewDepositOnce]}

  Rule 7.A: {computed: A deposit is asked of one without credit, by: [terms.credit, applications.deposit-first],
    tests: FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit}
  Rule 7.B: {computed: "Size of a deposit, and of one for diversion", by: [rules.deposit, rules.diversion-deposit],
    tests: [FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit,
    NewDepositTest.onlyVictorvillesElectricBookHoldsASeparateDepositForDiversion,
    BackBillClausesTest.unauthorizedUseInVictorvilleCostsSeventyDollarsToInvestigateAndItsBillGetsTheUsualNotice]}
  Rule 7.C: {computed: "Return after a good record or on closing, unless under $5 is left", by: [terms.deposits.returns, terms.deposits.closing],
    tests: [DepositReturnTest.aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce,
    CreditClausesTest.victorvilleAllowsOneFinalNoticeForCreditButReturnsAGasDepositOnlyWithNone,
    CreditRulesTest.aDepositOfJanuary2024GoesBackOnTheFirstDayThatItIsEarned, DepositReturnTest.victorvilleKeepsARemainderUnderFiveDollars]}
  Rule 7.C.3: {decision: Returning a deposit early, at: "/deposits/{id}"}

  Rule 8.A: {computed: "How notices are given, and the posting for a master meter's users", by: terms.shut-off.notices,
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    NoticeClausesTest.victorvillePostsAnElectricMasterMeterWithinFiveDaysOrMailsItsNoticeAgain,
    NoticeClausesTest.aBrokenPlanGetsSevenDaysInVictorvilleWithAPostingForAnElectricMasterMeterAndNoNoticeInNeedles,
    NoticeTimelineTest.aMasterMeterPostedOnTheFifthDayKeepsTheDateButOnTheSixthStartsAgain]}
  Rule 8.B: {text: "A customer's notice may be spoken, unless a rule asks for writing"}

  Rule 9.A: {computed: "Monthly bills from reads, and estimates that are trued up", at: [/bill-runs, /reviews],
    tests: [EstimateTrueUpTest.whateverIsEstimatedTheBilledUseAddsUpToWhatTheMeterMeasured,
    BillRunsTest.aRunBillsEachEndedPeriodByItsOwnBookAndARepeatBillsNothing]}
  Rule 9.A.2.b: {computed: The charge for a manual read, by: terms.fees.manual-read, at: "/accounts/{number}/collections/charges",
    tests: VictorvilleRulesTest.electricFeesAreAsPrinted}
  Rule 9.A.3: {decision: "Allowing a flat rate for a fixed, unmetered load"}
  Rule 9.A.4: {computed: Proration, by: proration, examples: [Twenty-six days are prorated, Thirty-four days over a leap day]}
  Rule 9.A.5: {computed: Bills by e-mail, at: /outbox, tests: IssuedBillsTest.paperBillsGoInThePrintFileAndThoseWithAnAddressInTheOutbox}
  Rule 9.A.6: {text: "Refers to Rule 21 for net metering, which prices none"}
  Rule 9.B: {computed: Meters are billed apart unless a service combines them, at: "/services/{id}/meters",
    tests: [BillRunsTest.anAccountsServicesShareOneBillWithAPartEach, RegisterPeriodsTest.combinedMetersAreSummedOnceAllAreRead]}
  Rule 9.C: {computed: "Past due after 19 days, and charges paid before connection", by: [terms.billing.due, applications.fees-first,
    terms.restoration],
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees, BillRulesTest.dueDatesDoNotRollOverWeekends,
    ApplicationsTest.aNewServiceWaitsForItsDepositFeeSignatureAndInspection]}
  Rule 9.D: {computed: Returned check charge, by: [terms.fees.returned-check, rules.returned-payment],
    tests: ChargeClausesTest.aReturnedCheckCostsVictorvillesListedFeeAndTwentyFiveDollarsAtIsland}
  Rule 9.E: {decision: "Whether a check needs its funds verified, at the fee", at: "/accounts/{number}/collections/charges"}
  Rule 9.F: {computed: Late payment charge, by: [terms.late-payment, rules.late-charge],
    tests: [ChargeClausesTest.victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill,
    LateChargesTest.aPenaltyPostsOnceOnTheDayAfterTheDueDate]}
  Rule 9.G: {text: Refers to Rule 20}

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
  Rule 11.C.1: {computed: "The final notice, and its fee if delivered", by: terms.shut-off.notices.final,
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
    tests: [AfterShutOffClausesTest.aClosedAccountsDebtFollowsTheCustomerAndEarnsItsOwnNoticeThere,
    BadDebtsTest.aDebtMovesOnlyToTheSameCustomerAndEarnsItsOwnNoticeThere]}
  Rule 11.C.4: {computed: No shut-off for a back-bill of over three months, by: terms.shut-off.protections,
    tests: [BackBillClausesTest.anOldErrorIsNoGroundUnlessTheCustomerCausedItOrItWasShortAndInVictorvillesGas,
    BackBillClausesTest.whatARebillAddsIsNoGroundIfItReachesBackOverThreeMonths,
    ShutOffGuardTest.aBackBillForMoreThanTheThreeMonthsBeforeItIsNoGroundUnlessTheCustomerCausedIt]}
  Rule 11.C.5: {computed: The fee for collecting at the premises, by: terms.fees.collection, at: "/accounts/{number}/collections/charges",
    tests: [ChargeClausesTest.collectingAtThePremisesCostsSevenDollarsInVictorvilleAndTwentyFiveAtIsland,
    VictorvilleRulesTest.electricFeesAreAsPrinted]}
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
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay, VictorvilleRulesTest.electricFeesAreAsPrinted]}
  Rule 11.G: {computed: Failure to establish credit, by: terms.shut-off.grounds.credit,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 11.H: {computed: "Five days to comply, or none in danger", by: [terms.shut-off.notices.violation, terms.shut-off.grounds.danger],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 11.I: {computed: Liability after notice to stop, by: terms.billing.notice-to-stop,
    tests: BillRulesTest.noticeToStopOnTheFridayBeforeAHolidayLeavesTheBooksDaysOfLiability}
  Rule 11.J: {computed: What is paid before service is restored, by: [terms.restoration, terms.fees.reconnection],
    tests: [AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees,
    AfterShutOffClausesTest.afterAViolationServiceWaitsForTheCureVictorvillesFeeAndVernonsCreditCheck,
    AfterShutOffTest.restoringTakesTheBooksShareOfArrearsAndItsFees, VictorvilleRulesTest.electricFeesAreAsPrinted]}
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
  Rule 12.E: {computed: The PCAF and its quarterly review, by: [riders.adjustments.Power cost adjustment, supply.worksheets.pcaf],
    examples: A new adjustment factor inside the period}
  Rule 12.F: {computed: The CLAF and its quarterly review, by: [riders.adjustments.Change of law adjustment, supply.worksheets.claf],
    examples: "The first month at the 2023 price, with both adjustments"}

  Rule 13.A: {computed: "Temporary service: its cost, its deposit and its misuse", by: [works.temporary-service,
    terms.shut-off.grounds.temporary-misuse, rules.deposit.steps.asked], examples: Deposit for temporary service,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit,
    ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}

  Rule 14.A: {text: Gives no warranty of quality}
  Rule 14.B: {text: Disclaims liability for interruptions}
  Rule 14.C: {text: "The right to suspend service for repairs, on reasonable notice"}
  Rule 14.C.2: {computed: Repairs moved outside working hours are paid for, by: works.after-hours-outage}
  Rule 14.D: {computed: Sharing out a shortage, by: supply.curtailment, tests: CurtailmentsTest.thoseNamedAreServedInFullAndTheRestShareInProportion}

  Rule 15.A: {computed: "Design charges, easements and approval to build overhead", by: [works.line-extension, work-parts.extension]}
  Rule 15.B: {computed: Who builds and pays for each part, by: works.line-extension}
  Rule 15.C: {computed: "Payment in advance, shares of a group, and facilities that do not fit the load", by: [works.line-extension,
    works.excess-facilities]}
  Rule 15.D: {decision: "Approving the applicant's contractor, and accepting the work", at: "/projects/{id}"}
  Rule 15.E.1: {computed: Relocation at cost, by: works.relocation}
  Rule 15.E.2: {decision: "A special ruling, and its appeal", at: "/projects/{id}"}

  Rule 16.A: {computed: "Contract, easements, clearance, overtime and added load", by: [works.service-extension, work-parts.extension]}
  Rule 16.A.10: {computed: Refusing access is a ground for shut-off, by: terms.shut-off.grounds.access,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay]}
  Rule 16.B: {decision: "Where a meter goes, and allowing more than one"}
  Rule 16.B.3: {computed: Each tenant has a meter, by: rules.tenants-metered}
  Rule 16.C: {decision: "The route of a service, and allowing a second one"}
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
  Rule 16.J: {text: Refers to Rule 20}

  Rule 17.A: {computed: Use is estimated when reads fail, at: "/services/{id}/reads", tests: EstimateTrueUpTest.anEstimateFollowsTheSameTimeLastYear}
  Rule 17.B: {computed: "Meter tests, and the deposit for an early one", by: terms.corrections.meter-test,
    tests: CorrectionRulesTest.aMeterTestCostsItsFeeOnlyInTheBooksCases}
  Rule 17.B.3: {decision: Who attends a meter test for the customer}
  Rule 17.C: {computed: "Meter error over 2%, back three years at most", by: rules.adjust-from,
    tests: MeterErrorStoriesTest.victorvilleRefundsAFastElectricMeterForThreeYearsAndFinishesOnceTheLastDaysAreBilled}
  Rule 17.D: {computed: "Billing error, back three years at most", by: rules.adjust-from}
  Rule 17.E: {computed: "Unauthorized use with its costs, shown apart past three years", by: [terms.corrections.unauthorized-use,
    terms.fees.equipment-damage], tests: CorrectionRulesTest.unauthorizedUseIsCutOffOrShownApartAtThreeYears}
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

  Rule 19: {computed: Only businesses in the two areas are served, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, VictorvilleRulesTest.onlyBusinessesInTheTwoAreasGetElectricity]}

  Rule 20: {computed: The table of fees, by: terms.fees, at: "/accounts/{number}/collections/charges",
    tests: VictorvilleRulesTest.electricFeesAreAsPrinted}
  Rule 20.A: {computed: "Subdivision bond by the acre, 10% more after a year", by: [rules.subdivision-bond, works.subdivision]}
  Rule 20.B: {computed: A new service has a facilities contract, by: works.service-extension}
  Rule 20.C: {computed: Temporary power is paid for first, by: works.temporary-service}
  Rule 20.D: {decision: Accepting a private street's lights on dedication}
  Rule 20.E: {computed: "Access requests at cost, with 15% on labor", by: works.access-request}
  Rule 20.F: {computed: Plan checks at cost, by: works.design-review}
  Rule 20.G: {computed: The $300 assignment fee, by: works.assignment}
  Rule 20.H: {text: Where copies are published}

  Rule 21.A: {text: "Says what the rule governs, and promises to buy no power"}
  Rule 21.B: {computed: "A generator's fee, agreement, permits and approval", by: works.interconnection}
  Rule 21.B.8: {decision: Ordering a generator to cut its output or disconnect}
  Rule 21.C: {text: "The generator must protect the system, at its own cost"}
  Rule 21.D: {computed: "Costs, plan review past four hours, and a study within three months", by: works.interconnection}
  Rule 21.E: {computed: Metering at the generator's cost, by: works.interconnection}
  Rule 21.F: {text: Definitions}
