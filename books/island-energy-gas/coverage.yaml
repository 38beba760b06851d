# What becomes of each clause of the gas rules and schedules.

coverage:
  General Information 1: {computed: Only Mare Island is served, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  General Information 2: {computed: Gas is measured by meter, by: quantities.ccf,
    tests: RegisterPeriodsTest.aGasReadIsInTheUnitThatItsBookConvertsFrom}
  General Information 3: {computed: "Customers see and download their own data, and nobody else's", at: "/accounts/{number}/portal/code",
    tests: [OwnAccountsOnlyTest.anotherCustomersIdIsAnsweredExactlyAsOneThatDoesNotExist,
    DownloadsTest.aMeterReadMonthlyGivesOneReadingForEachBill]}

  Rule 1: {text: "Definitions, which the other rules and the schedules apply"}
  Rule 1, Low-pressure: {computed: Up to 14 inches of water column, by: rules.low-pressure}

  Rule 2.A: {computed: A customer buys all its gas from the utility, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 2.B: {text: Describes the gas}
  Rule 2.C: {computed: "High pressure needs approval, and its volumes are corrected", by: [rules.low-pressure, inputs.pressure-factor],
    examples: A business at high pressure}
  Rule 2.D: {computed: "Therms from Ccf, by a volume-weighted heating value", by: [quantities.therms, supply.worksheets.heating-value],
    examples: A business at high pressure, tests: HeatingValueTest.aValueFromAnEarlierMonthWarnsAndChangesNoAmount}
  Rule 2.E: {text: The customer's liability for damage}

  Rule 3.A: {computed: "An application, its signature, and a credit check at the applicant's cost",
    by: [applications.prerequisites.signature, terms.fees.credit-check],
    tests: [ApplicationsTest.everyBooksFormPageAndPrintWorkWithNoAnswers, TariffClausesTest.feesAreAsPrinted]}
  Rule 3.B: {computed: What an application holds, by: applications.particulars,
    tests: ApplicationsTest.everyBooksFormPageAndPrintWorkWithNoAnswers}
  Rule 3.C: {computed: Notice within 15 days of a change in load, by: applications.change-notice,
    tests: ApplicationsTest.noticeOfChangedEquipmentIsDueWhenTheBookSays}
  Rule 3.D: {computed: Joint holders share one account and bill, at: "/accounts/{number}/details",
    tests: MovesTest.anAccountKeepsAtLeastOneHolderAndRemembersTheOthers}
  Rule 3.E: {computed: "A false application is refused, or ends service", by: [terms.credit.refusals,
    terms.shut-off.grounds.false-application],
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, NoticeClausesTest.eachGroundWaitsForItsOwnNotice,
    TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}

  Rule 4: {decision: Whether to require a written contract}

  Rule 5: {text: Where the tariff and standards are kept for the public}

  Rule 6.A: {computed: The four ways to establish credit, by: [terms.credit.tests, terms.deposits.security, applications.deposit-first],
    tests: [CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows,
    CreditClausesTest.aBusinessMayGiveTheBooksSecurityInPlaceOfCashUnlessItIsALargeNeedlesUser,
    AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditRulesTest.theEarlierServiceMustHaveLastedAYearAndEndedWithinTwo, TariffClausesTest.creditIsEstablishedInEachWayThatTheBookAllows]}
  Rule 6.B: {computed: When credit must be established again, by: [terms.credit.doubts, terms.deposits.demands],
    tests: [AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows,
    CreditClausesTest.aChangeInCreditMayCostADepositButAtANeedlesHomeOnlyBankruptcyDoes,
    CreditRulesTest.aFormerCustomerIsJudgedOnTheLastYearOfService,
    NewDepositTest.islandLeavesADepositAfterALateBillToStaffAndAWaiverAnswersThatBill]}

  Rule 7.A: {computed: "Size of a deposit, and the reconnection fee", by: [rules.deposit, terms.fees.reconnection, terms.restoration],
    tests: [FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit,
    AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees, TariffClausesTest.feesAreAsPrinted,
    AfterShutOffTest.restoringTakesTheBooksShareOfArrearsAndItsFees]}
  Rule 7.B: {computed: "Return after a year or on closing, and deduction of an overdue bill", by: [terms.deposits.returns,
    terms.deposits.closing, terms.deposits.deduction],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, DepositReturnTest.aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce,
    DepositReturnTest.islandMayTakeAnOverdueBillFromTheDepositWhichMustBeRestored]}
  Rule 7.C: {computed: Interest at the yield less one point, by: terms.deposits.interest,
    tests: [DepositReturnTest.islandPaysTheYieldLessOnePoint, AfterShutOffClausesTest.islandPaysNoInterestOnADepositAfterAShutOff,
    CreditRulesTest.islandPaysTheYieldLessAPointButNothingAfterAShutOff]}

  Rule 8.A: {computed: "Fifteen days by mail, then a call or a posting, and word to a shared meter's users", by: terms.shut-off.notices,
    tests: [NoticeClausesTest.islandAndNeedlesTellTheUsersOfASharedMeterAndIslandPostsTwoDaysAheadOrCallsOne,
    BookStoriesTest.anIslandHomePaysTenPercentThenMonthlyInterestAndIsCalledADayAhead, NoticeTimelineTest.aCallNeedsOneDayAndAPostingTwo]}
  Rule 8.B: {computed: A third party is told, by: terms.shut-off.notices.third-party,
    tests: CloseOfDayTest.aHomesNoticeIsPrintedAndEmailedWithAllThatTheLawRequiresAndGoesToItsThirdPartyAndTenants}
  Rule 8.C: {text: How a customer gives notice or complains}

  Rule 9.A.1: {computed: "Bills each month or every other, by the day, each meter apart unless combined", by: [terms.billing.frequencies,
    inputs.billing-frequency], at: /bill-runs, examples: "No gas, over a leap day",
    tests: [BillRunsTest.aRunBillsEachEndedPeriodByItsOwnBookAndARepeatBillsNothing,
    FrequencyTest.anIslandServiceBilledEveryOtherMonthMissesNoReadInBetween, BillRunsTest.anAccountsServicesShareOneBillWithAPartEach,
    RegisterPeriodsTest.combinedMetersAreSummedOnceAllAreRead]}
  Rule 9.A.2: {computed: "Estimates, trued up by the next read", at: /reviews,
    tests: EstimateTrueUpTest.whateverIsEstimatedTheBilledUseAddsUpToWhatTheMeterMeasured}
  Rule 9.A.3: {computed: "$15 for a re-read, returned if the bill was too high", by: [terms.corrections.reread, terms.fees.reread],
    tests: MeterErrorStoriesTest.islandChargesForARepeatTestWithinTwoYearsAndReturnsARereadFeeOnlyIfItOverbilled}
  Rule 9.A.4: {decision: "Agreeing to electronic bills, or giving 30 days' notice to end them"}
  Rule 9.B.1: {text: "Bills are payable on presentation, and only Rule 9.B.2 attaches a cost to delay"}
  Rule 9.B.2: {computed: "The late fee, its cap, monthly interest, and municipal terms", by: [terms.billing.due, terms.late-payment,
    rules.late-charge],
    tests: [ChargeClausesTest.islandCapsItsFeeAndGivesACityTwentyFiveDaysAndTheStateFifty,
    BookStoriesTest.anIslandHomePaysTenPercentThenMonthlyInterestAndIsCalledADayAhead,
    DrawersTest.aCashierIsToldOfAPostmarkOnlyWhereTheBookCountsIt, LateChargesTest.islandAddsInterestOnPrincipalAfterEachWholeMonth,
    BillRulesTest.aPostmarkCountsAtIslandButNotAtVernon]}
  Rule 9.B.3: {computed: A state agency's 50 days and its rate, by: [terms.billing.due, rules.state-late-percent],
    examples: [A month late for a state agency, A state agency pays 15% at most],
    tests: [ChargeClausesTest.islandCapsItsFeeAndGivesACityTwentyFiveDaysAndTheStateFifty, BillRulesTest.dueDatesDoNotRollOverWeekends]}
  Rule 9.B.4: {computed: Returned payment charge, by: [terms.fees.returned-check, rules.returned-payment],
    tests: ChargeClausesTest.aReturnedCheckCostsVictorvillesListedFeeAndTwentyFiveDollarsAtIsland}
  Rule 9.B.5: {computed: $25 for a collection visit, by: terms.fees.collection, at: "/accounts/{number}/collections/charges",
    tests: [ChargeClausesTest.collectingAtThePremisesCostsSevenDollarsInVictorvilleAndTwentyFiveAtIsland,
    BillRulesTest.anEventCostsTheFeesOfItsBook]}
  Rule 9.B.6: {decision: Waiving the minimum charge while service cannot be used, at: "/accounts/{number}/adjust"}

  Rule 10.A: {computed: "Payment in trust, an answer in ten working days, and the $10 charge", by: [terms.disputes,
    terms.shut-off.protections],
    tests: [ProtectionClausesTest.aDisputeKeepsAnIslandShopOnOnlyOnceItReportsThatItCannotPay,
    DisputeStoriesTest.islandHoldsThePaymentInTrustAndChargesTenDollarsUnlessTheBillWasOverTwoPercentHigh,
    AppealRulesTest.islandAnswersInTenWorkingDaysAndNeedlesBoardWantsTwoWeeks]}
  Rule 10.B: {computed: A dispute alone does not stop a shut-off, by: terms.shut-off.protections,
    tests: [ProtectionClausesTest.aDisputeKeepsAnIslandShopOnOnlyOnceItReportsThatItCannotPay,
    ShutOffGuardTest.islandKeepsABusinessOnOnlyIfItPaysInTrustOrCannotPay]}

  Rule 11.A: {computed: "Two days' notice to stop, the closing month's price, and the charge for resuming",
    by: [terms.billing.notice-to-stop, values.pass-through, terms.schedule-changes.resuming],
    examples: A closing bill stays on the previous month's pass-through,
    tests: [BillRulesTest.noticeToStopOnTheFridayBeforeAHolidayLeavesTheBooksDaysOfLiability,
    SchedulesTest.resumingWithinTwelveMonthsCostsTheIdleTime]}
  Rule 11.B: {computed: "Shut-off for debt, its notices and closed days, and free restoration if wrongful",
    by: [terms.shut-off.grounds.non-payment, terms.shut-off.closed-days, terms.debts.transfer, terms.restoration.wrongful-shut-off],
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    AfterShutOffClausesTest.aClosedAccountsDebtFollowsTheCustomerAndEarnsItsOwnNoticeThere,
    DisconnectCheckTest.aShutOffThatAMislaidPaymentShowsToBeWrongfulIsRestoredFree, ShutOffGuardTest.weekendsHolidaysAndClosedDaysAreWaitedOut,
    AfterShutOffTest.aWrongfulShutOffIsRestoredFree, TariffClausesTest.aDebtFollowsTheCustomerToAnotherGasService]}
  Rule 11.C: {computed: "Unsafe equipment, the notice left behind, and clearance before restoring",
    by: [terms.shut-off.grounds.unsafe-equipment, terms.shut-off.duties, terms.restoration.conditions],
    tests: [NoticeClausesTest.islandsCrewLeavesTheReasonForAnUnsafeShutOffAndItsCopyGoesInTheNextMail,
    CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.eachGroundWaitsForItsOwnNotice,
    TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    TariffClausesTest.unsafeEquipmentAtIslandIsPostedAndClearedBeforeServiceReturns]}
  Rule 11.D: {computed: Unauthorized use, by: terms.shut-off.grounds.unauthorized-use,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Rule 11.E: {computed: Fraud, by: [terms.shut-off.grounds.fraud, terms.credit.refusals],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    TariffClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 11.F: {computed: "Seven days to comply, or none in danger", by: [terms.shut-off.grounds.non-compliance,
    terms.shut-off.grounds.danger],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Rule 11.G: {computed: Equipment that harms others, by: [terms.shut-off.grounds.detrimental, terms.credit.refusals],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    TariffClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}

  Rule 12.A: {text: Where the rates are kept for the public}
  Rule 12.B: {computed: "A change starts after the next read, and no schedule here has seasons or a minimum stay",
    by: terms.schedule-changes.elected, tests: SchedulesTest.islandChangesAScheduleAfterTheNextRead}

  Rule 13: {computed: "Temporary service, its cost and the cap on its deposit", by: [works.temporary-service, rules.deposit.steps.asked],
    examples: Deposit for temporary service,
    tests: FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit}

  Rule 14.A: {text: Disclaims liability for interruptions}
  Rule 14.B: {text: "The right to suspend service for repairs, on reasonable notice"}
  Rule 14.C: {computed: Sharing out a shortage, by: supply.curtailment,
    tests: CurtailmentsTest.thoseNamedAreServedInFullAndTheRestShareInProportion}
  Rule 14.D: {decision: Naming those who are served first, at: "/curtailments/{id}"}
  Rule 14.E: {text: Disclaims liability for curtailment}

  Rule 15.A: {text: The utility hands over its standards}
  Rule 15.B: {text: Who owns the line}
  Rule 15.C: {decision: Choosing the point of connection}
  Rule 15.D: {decision: Serving from a private line}
  Rule 15.E: {computed: An easement comes before completion, by: works.line-extension.steps.easement,
    examples: A line extension that needs an easement}
  Rule 15.F: {computed: "Temporary facilities are paid for, in and out", by: works.temporary-service}
  Rule 15.G: {computed: "The $5,000 application fee", by: rules.application-fee, examples: A line extension}
  Rule 15.H: {computed: The applicant's plans and warranties come first, by: [works.line-extension.steps.plans,
    works.line-extension.steps.warranties], examples: A line extension that needs an easement}
  Rule 15.I: {computed: The utility's work is invoiced as it goes, by: works.line-extension.settlement, examples: A line extension}
  Rule 15.J: {computed: The line is tested and accepted before completion, by: works.line-extension.steps.accepted,
    examples: A line extension that needs an easement}
  Rule 15.K: {computed: "Refunds to developers, until July 2013", by: works.developer-refund}
  Rule 15.L: {computed: Labor and overhead are repaid, by: work-parts.labor, examples: A line extension}

  Rule 16.A: {text: The utility hands over its standards}
  Rule 16.B: {text: Who owns the facilities}
  Rule 16.C: {decision: Serving from a private line}
  Rule 16.D: {computed: An easement comes before work, by: works.service-connection.steps.easement,
    examples: A service connection that needs an easement}
  Rule 16.E: {computed: "Temporary facilities are paid for, in and out", by: works.temporary-service}
  Rule 16.F: {computed: "One $5,000 fee for gas and electric together", by: rules.application-fee, examples: [A service connection,
    One fee covers gas and electric]}
  Rule 16.G: {computed: Blocked access can end service, by: terms.shut-off.grounds.access,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Rule 16.H: {text: Only the utility's people work on its equipment}
  Rule 16.I: {computed: The applicant's plans come before work, by: works.service-connection.steps.plans,
    examples: A service connection that needs an easement}
  Rule 16.J: {computed: "The utility inspects, and invoices as it goes", by: [works.service-connection.steps.inspected,
    works.service-connection.settlement], examples: A service connection that needs an easement}
  Rule 16.K: {decision: "Approving a meter's place, a further meter, or moving load between meters"}
  Rule 16.K.2: {computed: A master meter needs approval, by: [rules.tenants-metered, applications.limits]}
  Rule 16.L: {text: The customer keeps up its own equipment}
  Rule 16.M: {text: Disclaims liability for the customer's equipment and acts}
  Rule 16.N: {text: The customer provides room for a large meter}
  Rule 16.O: {computed: Tampering with seals can end service, by: terms.shut-off.grounds.unauthorized-use,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Rule 16.P: {text: "Building codes apply, and the inspector of Rule 16.R enforces them"}
  Rule 16.Q: {decision: Requiring posts or barriers around equipment}
  Rule 16.R: {computed: The public inspector's clearance comes before connection, by: [applications.prerequisites.inspection,
    works.service-connection.steps.clearance], examples: A service connection}
  Rule 16.S: {computed: Damage is repaired at the cost of whoever did it, by: works.labor}
  Rule 16.T: {computed: Moves and upgrades are paid for by whoever asks, by: works.service-connection}
  Rule 16.U: {computed: Added load is paid for by the customer, by: works.service-connection}
  Rule 16.V: {computed: Labor and overhead are repaid, by: work-parts.labor, examples: A service connection that needs an easement}

  Rule 17.A: {decision: Whether to provide special facilities}
  Rule 17.B: {computed: Not for a temporary customer, by: works.special-facilities.tests,
    examples: No special facilities for a temporary customer}
  Rule 17.C: {computed: Not if they are a hardship to the utility, by: works.special-facilities.tests,
    examples: Special facilities that are a hardship}
  Rule 17.D: {computed: One payment of 1.75 times the cost, by: [rules.special-facilities, works.special-facilities]}
  Rule 17.E: {computed: "Extended payments, if agreed", by: works.special-facilities.recurring,
    examples: "Special facilities in three payments, ended after one"}
  Rule 17.F: {computed: Alterations are at the customer's cost, by: works.labor}
  Rule 17.G: {text: Who owns the facilities}
  Rule 17.H: {computed: Ending the contract on 30 days' notice, by: works.special-facilities.ending,
    examples: "Special facilities in three payments, ended after one"}

  Rule 18.A: {computed: Use is estimated when it was not measured, at: "/services/{id}/estimate",
    tests: EstimateTrueUpTest.whateverIsEstimatedTheBilledUseAddsUpToWhatTheMeterMeasured}
  Rule 18.B: {computed: "Tests on request, the fee for a repeat, and no meter set or left over 2% out", by: [terms.corrections.meter-test,
    terms.corrections.new-meter, terms.fees.meter-test],
    tests: [MeterErrorStoriesTest.islandChargesForARepeatTestWithinTwoYearsAndReturnsARereadFeeOnlyIfItOverbilled,
    CorrectionRulesTest.aNewMeterMustBeWithinTheBooksTolerance, MeterErrorStoriesTest.onlyIslandOrdersAMeterOutOnceItTestsOverTwoPercent]}
  Rule 18.C: {computed: "Six months back for a fast or slow meter, a year for a stopped one", by: rules.adjust-from,
    tests: MeterErrorStoriesTest.islandGoesBackSixMonthsForAFastMeterAndAYearForAStoppedOne}
  Rule 18.D: {computed: A year back for a billing error, by: rules.adjust-from,
    tests: BillCorrectionsTest.theWrongScheduleIsCorrectedByTheTermsAsTheyWerePutRight}
  Rule 18.E: {computed: "Unauthorized use, shown apart beyond three years", by: terms.corrections.unauthorized-use,
    tests: CorrectionRulesTest.unauthorizedUseIsCutOffOrShownApartAtThreeYears}
  Rule 18.F: {decision: "Whether to correct any other error, which is held to a year like a billing error",
    at: "/services/{id}/corrections/new"}
  Rule 18.G: {computed: "Interest on unauthorized use, also under a plan", by: terms.corrections.unauthorized-use,
    tests: [CorrectionRulesTest.unauthorizedUseBearsEighteenPercentAtIslandOrALowerLegalMaximum,
    BillCorrectionsTest.islandsInterestRunsOnWhileUnauthorizedUseIsUnderAPlan]}
  Rule 18.H: {computed: The costs of unauthorized use, by: terms.fees.unauthorized-use,
    tests: BillCorrectionsTest.islandBillsUnauthorizedUseWithItsCostsAndInterest}

  Rule 19.A: {computed: One meter serves one premises, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Rule 19.B: {computed: Each dwelling or tenant has a meter, by: rules.tenants-metered}
  Rule 19.C.1: {decision: Finding that gas is used elsewhere or for another purpose}
  Rule 19.C.2: {computed: Submetering without leave can end service, by: terms.shut-off.grounds.submetering,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}

  Rule 20: {computed: "Looking into a customer's piping, with an estimate first", by: works.labor}

  Rule 21.A: {text: The purpose of the relocation fund}
  Rule 21.B: {computed: The fund's start and its cap, by: rules.fund-cap, examples: [The month that fills the fund,
    The month before the fund began]}
  Rule 21.C: {computed: 2% of receipts until the fund is full, by: rules.fund-contribution,
    tests: FundTest.contributionsStopAtTheCapAndResumeTheMonthAfterAWithdrawal}
  Rule 21.D: {computed: A request is limited to the balance, by: [rules.fund-available, supply.fund.requesters]}
  Rule 21.E: {computed: "Requests, the Director's decision, and ten days to appeal", by: [supply.fund, rules.fund-appeal-by],
    tests: [FundTest.aRequestIsLimitedToWhatEarlierOnesLeftOnTheDayItCame, FundTest.aRefusalMayBeAppealedForTenDaysAndTheBoardIsFinal]}
  Rule 21.G: {text: The utility owes nothing beyond the fund (the text has no part F)}

  GS-1, applicability: {computed: Every customer who is not residential, by: [rules.qualifies-gs-1, terms.schedule-changes.limits],
    tests: TariffClausesTest.aHomeStaysOnTheGeneralScheduleIfItsApplicationWouldBeGivenIt}
  GS-1, rates: {computed: "The daily fee, delivery and the minimum", by: schedules.gs-1}
  GS-1, condition 1: {text: Refers to the definitions}
  GS-1, condition 2: {computed: The charge for resuming within twelve months, by: terms.schedule-changes.resuming,
    tests: EligibilityTest.resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills}
  GS-1, condition 3: {computed: "The pass-through, with amortization", by: supply.worksheets.pass-through}

  GS-2, applicability: {computed: Homes at low pressure, by: [rules.qualifies-gs-2, terms.schedule-changes.limits],
    tests: TariffClausesTest.aHomeStaysOnTheGeneralScheduleIfItsApplicationWouldBeGivenIt}
  GS-2, rates: {computed: "The daily fee, delivery and the minimum", by: schedules.gs-2}
  GS-2, condition 1: {text: Refers to the definitions}
  GS-2, condition 2: {computed: The charge for resuming within twelve months, by: terms.schedule-changes.resuming,
    tests: SchedulesTest.resumingWithinTwelveMonthsCostsTheIdleTime}
  GS-2, condition 3: {computed: "The pass-through, with amortization", by: supply.worksheets.pass-through}

  Schedule SE: {computed: "$15, $30 or $60 to open an account", by: terms.fees.establishment,
    tests: BillRulesTest.anEventCostsTheFeesOfItsBook}
  Schedule MISC: {computed: "Labor by the half hour, and 15% on other costs", by: rules.labor}
