# What becomes of each clause of Chapter 6C. Sections are those of Article I unless Article II is named.

coverage:
  Section 1.1: {decision: Requiring a special rate or contract for an unusual load}
  Section 1.2: {text: These terms are part of every schedule}
  Section 1.3: {text: A schedule prevails over these terms}
  Section 1.4: {text: The City loses no right by not using it}

  Section 2.1: {computed: "The application, and joint liability", by: [applications.particulars, applications.statements],
    tests: [ApplicationsTest.everyBooksFormPageAndPrintWorkWithNoAnswers, MovesTest.anAccountKeepsAtLeastOneHolderAndRemembersTheOthers]}
  Section 2.2: {computed: The establishment and after-hours charges, by: [terms.fees.establishment, terms.fees.after-hours],
    tests: [TariffClausesTest.feesAreAsPrinted, BillRulesTest.anEventCostsTheFeesOfItsBook]}
  Section 2.3: {computed: The ten grounds for refusal, by: terms.credit.refusals,
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds,
    ApplicationsTest.aRefusalNeedsAGroundAndPrintsIt]}
  Section 2.4: {computed: Credit for a home, by: [terms.credit.tests, terms.credit.doubts],
    tests: [CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows,
    FirstDepositTest.aCleanYearEstablishesCreditFromItsLastDayAndALateBillSpoilsIt,
    TariffClausesTest.creditIsEstablishedInEachWayThatTheBookAllows]}
  Section 2.5: {computed: "Credit for a business, and security other than cash", by: [terms.credit.tests, terms.deposits.security],
    tests: [CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows,
    CreditClausesTest.aBusinessMayGiveTheBooksSecurityInPlaceOfCashUnlessItIsALargeNeedlesUser,
    AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditRulesTest.aNeedlesGuarantorServesOnlyAHomeAndEveryGroundForRefusalIsListed,
    CreditRulesTest.needlesTakesOnlyCashFromHomesAndLargeUsersAndABondAfterThreeYears]}
  Section 2.6: {computed: When a deposit may be asked again, by: [terms.deposits.demands.delinquency, terms.deposits.demands.credit-risk],
    tests: [AfterShutOffClausesTest.aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer,
    CreditClausesTest.aChangeInCreditMayCostADepositButAtANeedlesHomeOnlyBankruptcyDoes, CreditRulesTest.aRecordCallsForANewDepositOnce,
    TariffClausesTest.aCreditInvestigationCostsOnlyANeedlesBusinessADeposit]}
  Section 2.7.1: {computed: "A home's cash deposit, and its return after a clean year", by: [rules.deposit, terms.deposits.returns],
    tests: [FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit,
    DepositReturnTest.aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce, FirstDepositTest.aNeedlesHomeMustGiveCash,
    CreditRulesTest.aDepositOfJanuary2024GoesBackOnTheFirstDayThatItIsEarned]}
  Section 2.7.2: {computed: "A business's deposit, reviewed at 24 months and then yearly", by: [rules.deposit, terms.deposits.returns],
    tests: [FirstDepositTest.anApplicantWithoutCreditIsAskedForTheBooksDeposit,
    DepositReturnTest.aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce,
    CreditClausesTest.aNeedlesBusinessThatFailsItsReviewAtTwoYearsWaitsForTheNextYears,
    CreditRulesTest.aDepositOfJanuary2024GoesBackOnTheFirstDayThatItIsEarned]}
  Section 2.7.3: {computed: "A large commercial deposit, and a bond after three years", by: [rules.deposit, terms.deposits.security],
    tests: FirstDepositTest.aBondReplacesALargeDepositOnlyAfterThreeYearsAndTheDepositIsDueWhenItRunsOut}
  Section 2.7.4: {computed: Resizing when use moves, by: terms.deposits.resizing,
    tests: [DepositReturnTest.aNeedlesHomesDepositIsSizedAgainOnlyWhenUseMovesOverTenPercent,
    DepositReturnTest.aSmallerDepositCreditsTheDifference, CreditRulesTest.needlesMayResizeADepositWhenUseMoves]}
  Section 2.7.5: {text: Holding a deposit does not bar a shut-off}
  Section 2.7.6: {computed: "No interest, and a refund within 60 days", by: terms.deposits.closing,
    tests: DepositReturnTest.needlesPromisesTheRestWithinSixtyDaysOfTheClosingBill}
  Section 2.7.7: {computed: The deposit goes to the final bill, by: terms.deposits.closing,
    tests: [DepositReturnTest.needlesPromisesTheRestWithinSixtyDaysOfTheClosingBill, CreditRulesTest.aDepositPaysTheClosingBill]}
  Section 2.7.8: {text: Forbids discrimination}
  Section 2.8: {text: Refers to Article II}

  Section 3.1: {text: "A duty to give out rates and publicize changes, with no set time or means"}
  Section 3.2: {computed: The City selects the schedule, by: [applications.schedules, terms.schedule-changes.limits],
    tests: SchedulesTest.needlesChoosesTheScheduleItselfAndAProposalLapsesOnceTheTermsArePutRight}
  Section 3.3: {text: Struck out}

  Section 4.1: {computed: Monthly bills, at: /bill-runs, tests: BillRunsTest.aRunBillsEachEndedPeriodByItsOwnBookAndARepeatBillsNothing}
  Section 4.1.1: {computed: Each meter is billed apart, at: "/services/{id}/meters",
    tests: BillRunsTest.anAccountsServicesShareOneBillWithAPartEach}
  Section 4.1.2: {decision: Treating adjoining premises as one}
  Section 4.1.3: {computed: "Estimates, trued up by the next read", at: /reviews,
    tests: EstimateTrueUpTest.whateverIsEstimatedTheBilledUseAddsUpToWhatTheMeterMeasured}
  Section 4.1.4: {computed: How far back a meter's error is corrected, by: rules.adjust-from,
    tests: MeterErrorStoriesTest.needlesBillsAHomeThreeMonthsAboveTwentyFivePercentAndGivesTwelveOrEighteenMonthsToPay}
  Section 4.1.5: {computed: How far back a billing error is corrected, by: rules.adjust-from,
    tests: [BillCorrectionsTest.aBillingErrorKeepsTheRatesThenInForceAndTheLimitOfItsOwnDirection,
    RebillsTest.eightMonthsRebilledCostWhatACorrectionDoesWithTheSameTimeToPay]}
  Section 4.2.1: {computed: "Due in 19 days, delinquent 15 days later, and 18% a year", by: [terms.billing.due, terms.late-payment,
    terms.shut-off.notices.shut-off, rules.late-charge],
    tests: [BookStoriesTest.aNeedlesHomeBearsInterestWithEachBillAndComesBackOnHalfItsArrearsOnlyWithAPlan,
    NoticeTimelineTest.aNoticeCannotBeGivenBeforeItsFirstDay]}
  Section 4.2.2: {computed: "A debt may move to another account, but never cuts off a home for a business", by: [terms.debts.transfer,
    terms.shut-off.protections],
    tests: [AfterShutOffClausesTest.needlesMovesADebtOnlyAfterAShutOffNeverCutsOffAHomeForItAndRefersEverySixMonths,
    AfterShutOffTest.aDebtMovesOnlyToTheSameCustomerAndNotOnceArranged, ShutOffGuardTest.aNeedlesHomeIsNotShutOffForABusinessDebt]}
  Section 4.3: {computed: Liability for two working days after notice to stop, by: terms.billing.notice-to-stop,
    tests: MovesTest.aCustomerStaysLiableThroughTheBooksNoticePeriod}
  Section 4.3.1: {computed: "Three years back at most, and 12 or 18 months to pay", by: [terms.corrections.repayment,
    terms.corrections.unauthorized-use], tests: [CorrectionRulesTest.needlesGivesTwelveOrEighteenMonthsToPayAnUndercharge,
    PaymentPlansTest.aCorrectionIsRepaidWithTheBillsWithoutInterestAndCannotBeBroken]}
  Section 4.3.2: {computed: Budget billing, by: terms.budget-billing, tests: BudgetBillingTest}
  Section 4.4: {computed: "A returned check, its fee and how it is made good", by: [rules.returned-payment, terms.returned-payments],
    tests: [ChargeClausesTest.aDishonoredCheckGivesANeedlesShopTwentyFourHoursAndMustBeMadeGoodInCash,
    ChargesAndReturnsTest.needlesChargesMoreForALaterReturnAndNothingForAMistake]}
  Section 4.5: {text: The collection charge is struck out}
  Section 4.5.1: {computed: "The reconnection charge first, and the establishment charge on the next bill", by: [terms.fees.reconnection,
    terms.restoration],
    tests: [AfterShutOffClausesTest.restoringAfterADebtTakesEachBooksArrearsAndFees,
    AfterShutOffTest.needlesBillsEstablishmentLaterAndWantsANewDepositAfterAFinalBill]}
  Section 4.5.2: {computed: Paying or arranging to pay stops a shut-off, by: terms.plans,
    tests: [NoticeClausesTest.needlesWarnsAtAMonthsBillingAndCallsOffAShutOffForPaymentOrAPlan,
    ShutOffGuardTest.aKeptPlanProtectsAndABrokenOneGetsTheBooksNotice]}
  Section 4.6: {computed: "Installments, with later bills kept current, and word of aid on each notice", by: [terms.plans,
    terms.shut-off.notices.late.statements],
    tests: [ProtectionClausesTest.aPlanInVictorvilleOrNeedlesProtectsOnlyWhileNewBillsArePaid,
    NoticeClausesTest.needlesWarnsAtAMonthsBillingAndCallsOffAShutOffForPaymentOrAPlan,
    NoticeClausesTest.aBrokenPlanGetsSevenDaysInVictorvilleWithAPostingForAnElectricMasterMeterAndNoNoticeInNeedles,
    PaymentPlansTest.needlesOffersSixToTwelveMonthsAndNoneForAYearAfterADefault]}
  Section 4.7.1: {computed: "The stop-loss warning, and plans of 6 to 12 months", by: [terms.shut-off.notices.stop-loss, terms.plans],
    tests: [NoticeClausesTest.needlesWarnsAtAMonthsBillingAndCallsOffAShutOffForPaymentOrAPlan,
    NoticeClausesTest.aBrokenPlanGetsSevenDaysInVictorvilleWithAPostingForAnElectricMasterMeterAndNoNoticeInNeedles,
    PaymentPlansTest.needlesOffersSixToTwelveMonthsAndNoneForAYearAfterADefault, NoticeTimelineTest.theStopLossWarningWaitsForAMonthsBilling,
    PlanRulesTest.needlesOffersSixToTwelveMonthsButNotWithinAYearOfADefault]}
  Section 4.7.2: {computed: Half the arrears and a plan restore service, by: terms.restoration,
    tests: [AfterShutOffClausesTest.needlesMovesADebtOnlyAfterAShutOffNeverCutsOffAHomeForItAndRefersEverySixMonths,
    BookStoriesTest.aNeedlesHomeBearsInterestWithEachBillAndComesBackOnHalfItsArrearsOnlyWithAPlan,
    AfterShutOffTest.needlesBillsEstablishmentLaterAndWantsANewDepositAfterAFinalBill,
    MovingBackInTest.theCustomerMeetsTheTermsOfRestorationFirst]}
  Section 4.7.3: {computed: Final bills go to an agency every six months, by: terms.debts.agency,
    tests: [AfterShutOffClausesTest.needlesMovesADebtOnlyAfterAShutOffNeverCutsOffAHomeForItAndRefersEverySixMonths,
    AfterShutOffTest.finalBillsGoToTheAgencyEverySixMonths]}
  Section 4.7.4: {computed: "A deposit after two late notices, and cash from large users", by: [rules.late-notice-deposit, rules.large-user,
    terms.deposits.demands.late-notices],
    tests: [CreditClausesTest.aBusinessMayGiveTheBooksSecurityInPlaceOfCashUnlessItIsALargeNeedlesUser,
    CreditClausesTest.creditIsEstablishedInEachWayThatTheBookAllows, NewDepositTest.twoLateNoticesPutTwiceTheHighestBillOnTheNextNeedlesBill,
    CreditRulesTest.needlesTakesOnlyCashFromHomesAndLargeUsersAndABondAfterThreeYears]}
  Section 4.7.5: {computed: The same deposit again after one was returned, by: [rules.late-notice-deposit, terms.deposits.returns],
    tests: [CreditClausesTest.twoLateNoticesAfterANeedlesDepositWentBackCallForAnother, CreditRulesTest.aRecordCallsForANewDepositOnce]}

  Section 5.1: {text: "Each side answers for its own equipment, and the customer reports failures"}
  Section 5.1.1: {computed: Hazardous or illegal use can end service, by: [terms.shut-off.grounds.danger,
    terms.shut-off.grounds.illegal-use],
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Section 5.1.3: {computed: Damage is repaid at cost, by: terms.fees.damage, tests: TariffClausesTest.feesAreAsPrinted}
  Section 5.1.4: {computed: "Tampering is billed, with its damage", by: [terms.fees.damage, terms.corrections.unauthorized-use],
    tests: [TariffClausesTest.feesAreAsPrinted, CorrectionRulesTest.unauthorizedUseIsCutOffOrShownApartAtThreeYears]}
  Section 5.2: {text: "Disclaims liability for interruptions, repairs and emergencies"}
  Section 5.3: {computed: Refusing access can end service, by: terms.shut-off.grounds.access,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Section 5.4: {computed: An easement comes before work, by: work-parts.extension.steps.easement,
    examples: A buried service across an easement}
  Section 5.5: {computed: Limits on phase balance and power factor, by: [rules.phases-balanced, rules.power-factor-enough]}

  Section 6.1: {computed: Permits and inspections come before connection, by: [applications.prerequisites.inspection, terms.credit.refusals],
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}
  Section 6.1.1: {decision: Accepting the place for a meter}
  Section 6.1.2: {computed: Clear space at the meter, by: rules.work-space-clear}
  Section 6.1.3: {decision: Requiring a customer to move a meter that cannot be reached}
  Section 6.2: {text: Only the City's people connect a service}
  Section 6.3: {computed: "Energy is billed from the meter, which stands unless over 2% out", by: [quantities.kwh, rules.adjust-from]}
  Section 6.3.2: {computed: Diverted energy is estimated and billed, by: terms.corrections.unauthorized-use,
    tests: CorrectionRulesTest.unauthorizedUseIsCutOffOrShownApartAtThreeYears}
  Section 6.3.4: {computed: "A re-read within ten working days, for $10 if the first was right", by: [terms.corrections.reread,
    terms.fees.reread], tests: MeterErrorStoriesTest.needlesRereadsWithinTenWorkingDaysAndMayChargeTenDollarsIfTheReadingWasRight}
  Section 6.4.1: {text: "A duty to test meters regularly, with no set interval"}
  Section 6.4.2: {computed: "A test on request, for $25 if the meter is within 2%", by: [terms.corrections.meter-test,
    terms.fees.meter-test], tests: CorrectionRulesTest.aMeterTestCostsItsFeeOnlyInTheBooksCases}
  Section 6.4.3: {text: The customer may watch a test}
  Section 6.5: {computed: Limits on resale and master meters, by: [rules.master-meter-allowed, terms.credit.refusals],
    tests: [CreditClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds, TariffClausesTest.anApplicantIsRefusedOnEachOfTheBooksGrounds]}

  Section 7.1: {computed: Two working days' notice to stop, by: terms.billing.notice-to-stop,
    tests: BillRulesTest.noticeToStopOnTheFridayBeforeAHolidayLeavesTheBooksDaysOfLiability}
  Section 7.2.1: {computed: "Three steps first for the ill, old or disabled", by: [terms.shut-off.notices.aid,
    terms.shut-off.notices.third-party, terms.shut-off.notices.arrangement],
    tests: [ProtectionClausesTest.needlesTakesThreeStepsFirstForTheIllTheOldAndTheDisabled,
    ShutOffGuardTest.needlesTakesThreeStepsFirstForTheOldAndVisitsInPerson]}
  Section 7.2.2: {computed: No shut-off of one at medical risk who cannot pay, by: terms.shut-off.protections,
    tests: [ProtectionClausesTest.needlesGivesLifeSupportOrACertificateWithNoMeansTenDaysToSignAndThenTwoDaysNotice,
    ProtectionClausesTest.lifeSupportInNeedlesBarsEveryGroundButDanger,
    ShutOffGuardTest.needlesGivesLifeSupportTenDaysToSignAndThenTwoDaysNotice]}
  Section 7.2.3: {computed: "Ten days to sign a plan, then two days' notice", by: terms.shut-off.notices.medical,
    tests: [ProtectionClausesTest.needlesGivesLifeSupportOrACertificateWithNoMeansTenDaysToSignAndThenTwoDaysNotice,
    ShutOffGuardTest.needlesGivesLifeSupportTenDaysToSignAndThenTwoDaysNotice]}
  Section 7.3.1: {computed: The grounds for a shut-off with notice, by: terms.shut-off.grounds,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Section 7.3.2: {computed: "Fifteen days' notice, 24 hours for a returned check, and a personal visit", by: [terms.shut-off.notices,
    terms.shut-off.duties],
    tests: [NoticeClausesTest.noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay,
    ChargeClausesTest.aDishonoredCheckGivesANeedlesShopTwentyFourHoursAndMustBeMadeGoodInCash,
    NoticeTimelineTest.anUnpaidBillGetsEachNoticeOnItsDayAndServiceMayGoOnTheDayNamed,
    ShutOffGuardTest.aDishonoredCheckShortensTheNoticeOnlyForANeedlesBusiness,
    ShutOffGuardTest.needlesTakesThreeStepsFirstForTheOldAndVisitsInPerson]}
  Section 7.4: {computed: The grounds for a shut-off without notice, by: terms.shut-off.grounds,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice,
    NoticeClausesTest.aBrokenPlanGetsSevenDaysInVictorvilleWithAPostingForAnElectricMasterMeterAndNoNoticeInNeedles,
    TariffClausesTest.eachGroundWaitsForItsOwnNotice, ShutOffGuardTest.aKeptPlanProtectsAndABrokenOneGetsTheBooksNotice]}
  Section 7.5: {computed: The cause is put right before service returns, by: terms.restoration.conditions,
    tests: AfterShutOffClausesTest.afterAViolationServiceWaitsForTheCureVictorvillesFeeAndVernonsCreditCheck}
  Section 7.6: {computed: A master meter's users are told, by: terms.shut-off.notices.tenants,
    tests: [NoticeClausesTest.islandAndNeedlesTellTheUsersOfASharedMeterAndIslandPostsTwoDaysAheadOrCallsOne,
    TariffClausesTest.theUsersOfANeedlesMasterMeterAreToldThatTheyMayTakeOver]}

  Section 8.1: {decision: The office's finding on a bill or complaint, at: "/disputes/{id}"}
  Section 8.2: {computed: Three managers in turn, by: terms.disputes.ladder,
    tests: DisputeStoriesTest.needlesHasSixRungsAndPayingTheNextBillIsNotPayingTheOneWithheld}
  Section 8.3: {computed: "Appeal to the Board, two weeks before it meets", by: terms.disputes.ladder,
    tests: [DisputeStoriesTest.needlesHasSixRungsAndPayingTheNextBillIsNotPayingTheOneWithheld,
    AppealRulesTest.islandAnswersInTenWorkingDaysAndNeedlesBoardWantsTwoWeeks]}
  Section 8.4: {decision: The Council's final decision, at: "/disputes/{id}"}
  Section 8.5: {computed: One disputed month may be withheld, by: terms.shut-off.protections,
    tests: [ProtectionClausesTest.aNeedlesShopMayWithholdOneDisputedMonthButMustPayTheOthersAndLaterBills,
    ShutOffGuardTest.needlesLetsOneDisputedMonthBeWithheld]}

  Section 9: {computed: "After a year, removal needs 30 days' notice or the next establishment is free", by: [works.removal,
    terms.fees.establishment], tests: TariffClausesTest.needlesWaivesEstablishmentAfterRemovingFacilitiesWithoutNotice}

  Section 10.1: {decision: Finding that signs are lit or run by day, at: "/accounts/{number}/collections"}
  Section 10.2: {decision: Finding that outdoor lighting is on by day, at: "/accounts/{number}/collections"}
  Section 10.3: {decision: Finding that indoor lighting is wasted, at: "/accounts/{number}/collections"}
  Section 10.4: {decision: Finding that empty rooms are heated or cooled (the temperature limits are struck out),
    at: "/accounts/{number}/collections"}
  Section 10.5: {computed: "Pool pumps, their timers and their sizes", by: [rules.pool-timed, rules.largest-pool-motor,
    rules.pool-motor-allowed]}
  Section 10.6: {computed: A prohibited use ends service after notice, by: terms.shut-off.grounds.prohibited-use,
    tests: [NoticeClausesTest.eachGroundWaitsForItsOwnNotice, TariffClausesTest.eachGroundWaitsForItsOwnNotice]}
  Section 10.7: {decision: The Board's exemption for a prohibited use}

  Section 11: {computed: "Curtailment in proportion, and the charges for ignoring it", by: [supply.curtailment, rules.curtailment-charge,
    terms.restoration.bars],
    tests: [AfterShutOffClausesTest.aThirdNeedlesCurtailmentViolationCostsAThousandDollarsAndAFourthEndsService,
    CurtailmentsTest.violationsCountOnlyAfterNoticeAndCostMoreEachTime,
    AfterShutOffTest.aThirdCurtailmentViolationCostsAThousandAndAFourthEndsService]}
  Section 12: {decision: Accepting the assignment of a service agreement}
  Section 13: {text: Disclaims warranties}

  Article II, Section 6C-2-1: {computed: An extension needs capacity where it begins, by: work-parts.extension.tests,
    examples: What no extension may do}
  Article II, Section 1: {computed: "The seven bases, compared for one project", by: [works.temporary-power, works.footage,
    works.economic-feasibility, works.responsible-resource, works.economic-development, works.doubtful-permanency, works.seasonal-customer],
    tests: WorksTest.theSevenBasesAreComparedFromOneSetOfAnswers}
  Article II, Section 2.1: {computed: "Overhead work needs a variance, and no overhead service in an underground area",
    by: [work-parts.extension.steps.variance, work-parts.extension.tests], examples: [An overhead service, What no extension may do]}
  Article II, Section 2.2: {computed: Irrigation advances the whole cost, by: works.irrigation}
  Article II, Section 2.3: {computed: Temporary service, by: [works.temporary-power, rules.temporary-service]}
  Article II, Section 2.4: {computed: "Developments, whose dwellings are each metered", by: [work-parts.extension.tests,
    works.footage.tests], examples: [What no extension may do, "A costly, seasonal, commercial development fails the footage basis"]}
  Article II, Section 2.5: {computed: Premises occupied under nine months a year, by: works.seasonal-customer}
  Article II, Section 3: {text: Struck out}
  Article II, Section 4.1: {computed: "The customer digs, and pays to move lines after a change of grade", by: [work-parts.extension.terms,
    works.restoration]}
  Article II, Section 4.2: {computed: "Three inspections in order, and surfacing at cost", by: [work-parts.extension.steps,
    works.restoration], examples: A buried service across an easement}
  Article II, Section 4.3: {decision: "Approving vaults, equipment sites and access to them"}
  Article II, Section 4.3.1.3: {computed: Outside switches are paid for, by: work-parts.extension.lines,
    examples: Special construction for a clinic}
  Article II, Section 4.4: {computed: The price of a long service line, by: [rules.service-footage, works.service-line]}
  Article II, Section 5: {computed: "An alternate feed, for essential loads and at their cost", by: [work-parts.extension.tests,
    work-parts.extension.lines], examples: [Special construction for a clinic, What no extension may do]}
  Article II, Section 6.1: {computed: "One standard voltage, and when another may be had", by: [rules.one-service-line,
    rules.other-voltage-available], examples: Special construction for a clinic}
  Article II, Section 6.2: {computed: "Three-phase service, and at least $100 for a small load", by: [rules.three-phase-available,
    rules.three-phase-contribution], examples: Three-phase service to a small shop}
  Article II, Section 6.3: {computed: An easement comes before work, by: work-parts.extension.steps.easement,
    examples: A buried service across an easement}
  Article II, Section 6.4: {text: The City owns what is built}
  Article II, Section 6.5: {decision: Choosing the route along which an extension is measured}
  Article II, Section 6.6: {computed: "A special study above 2,000 kW", by: work-parts.extension.steps.special-study,
    examples: ["A plant of over 2,000 kW with a share from the City", A mobile home without a septic system]}
  Article II, Section 6.7: {computed: Nonstandard construction is paid for, by: work-parts.extension.lines,
    examples: Special construction for a clinic}
  Article II, Section 6.8: {computed: Abnormal loads pay the whole cost, by: works.abnormal-load}
  Article II, Section 6.9: {computed: Relocation and undergrounding, by: works.relocation}
  Article II, Section 6.10: {computed: Taking out a master meter, by: works.master-meter}
  Article II, Section 6.11: {computed: An upgrade is free if repaid in five years or two, by: works.upgrade}
  Article II, Section 6.12: {computed: The design deposit, by: works.design}
  Article II, Section 7.1: {computed: The conditions of the footage basis, by: [works.footage.tests, work-parts.permanent],
    examples: [A customer who is not permanent, "A costly, seasonal, commercial development fails the footage basis"]}
  Article II, Section 7.2: {computed: The free distance, by: rules.free-footage, examples: ["750 ft and $15,000 are free",
    "Four homes get 2,500 ft, not 3,000"]}
  Article II, Section 7.3: {computed: Extra footage is paid in advance, by: rules.extra-footage-cost,
    examples: "A home 1,000 ft away with a long service line"}
  Article II, Section 7.4: {decision: Refunding an advance, at: "/projects/{id}"}
  Article II, Section 7.5: {computed: Not for developments, by: works.footage.tests,
    examples: "A costly, seasonal, commercial development fails the footage basis"}
  Article II, Section 8.1: {computed: Permanent customers advance the whole cost, by: works.economic-feasibility}
  Article II, Section 8.2: {computed: The test of an adequate return, by: rules.return-shortfall,
    examples: [An extension that just earns its return, An extension that does not earn its return]}
  Article II, Section 8.3: {computed: A yearly facilities charge makes up the return, by: works.economic-feasibility.recurring,
    examples: A facilities charge makes up the return}
  Article II, Section 8.4: {decision: Refunding an advance, at: "/projects/{id}"}
  Article II, Section 9.1: {computed: The conditions of the responsible resource basis, by: works.responsible-resource}
  Article II, Section 9.2: {computed: It qualifies when all of them are met, by: works.responsible-resource.tests,
    examples: "Lots for sale, too far apart and not all electric"}
  Article II, Section 9.3: {computed: One that fails is weighed for economic feasibility, by: works.economic-feasibility,
    tests: WorksTest.theSevenBasesAreComparedFromOneSetOfAnswers}
  Article II, Section 9.4: {computed: No advance for work inside the development, by: works.responsible-resource.lines,
    examples: "Twenty homes built by the developer, two of them far out"}
  Article II, Section 9.4.3: {decision: Giving a developer advertising or incentives}
  Article II, Section 9.5: {computed: "Built homes, with $5.85 a foot past 500", by: [works.responsible-resource.lines,
    works.responsible-resource.steps], examples: "Twenty homes built by the developer, two of them far out"}
  Article II, Section 9.6: {computed: "Lots for sale, with $5.65 a foot past 500", by: [works.responsible-resource.lines,
    works.responsible-resource.steps], examples: "Lots for sale, too far apart and not all electric"}
  Article II, Section 10.1: {computed: The conditions of the economic development basis, by: works.economic-development}
  Article II, Section 10.2: {computed: The Board and Council approve before any contract, by: works.economic-development.steps,
    examples: "A plant of over 2,000 kW with a share from the City"}
  Article II, Section 10.3: {decision: Setting the City's share, at: "/projects/{id}"}
  Article II, Section 10.4: {computed: One that fails is weighed for economic feasibility, by: works.economic-feasibility,
    tests: WorksTest.theSevenBasesAreComparedFromOneSetOfAnswers}
  Article II, Section 11.1: {computed: "Doubtful customers advance construction and removal, less salvage", by: works.doubtful-permanency}
  Article II, Section 11.2: {computed: A mobile home without its utilities is doubtful, by: rules.permanency-in-doubt,
    examples: A mobile home without a septic system}
  Article II, Section 12: {decision: The Board's ruling on a dispute, at: "/projects/{id}"}
  Article II, Section 13: {text: Advances bear no interest}
  Article II, Section 14: {decision: Signing the extension agreement, at: "/projects/{id}"}

  6C-3-1: {text: "The rate history is listed in the contents, but its text is missing"}
  6C-3-2A: {computed: "Rate One, whose text is missing, in the form of Rate Two", by: [schedules.rate-one, rules.qualifies-rate-one]}
  6C-3-2B, availability: {decision: Whether facilities beside the premises are adequate}
  6C-3-2B, application: {computed: "Who takes Rate Two, and old pairs of meters billed as one", by: [rules.qualifies-rate-two,
    terms.schedule-changes.limits], tests: [TariffClausesTest.aHomeStaysOnTheGeneralScheduleIfItsApplicationWouldBeGivenIt,
    RegisterPeriodsTest.combinedMetersAreSummedOnceAllAreRead]}
  6C-3-2B, type of service: {computed: When three-phase service is given or required, by: [rules.three-phase-motor-fits,
    rules.single-phase-enough]}
  6C-3-2B, monthly bill: {computed: The greater of the charges and the minimum, by: schedules.rate-two}
  6C-3-2B, part C: {computed: Taxes are passed on, by: riders.taxes, examples: The adjustment cannot go under the minimum bill}
  6C-3-2B, special condition 1: {decision: Setting the connected load from nameplates or an estimate, at: "/services/{id}"}
  6C-3-2B, power factor: {computed: The adjustment at 50 hp or more, by: rules.power-factor-percent,
    examples: [Under 50 horsepower there is no adjustment, A good power factor lowers the energy line]}
  6C-3-2C to 6C-3-J: {text: "Rates Three to Ten are listed in the contents, but their text is missing"}
