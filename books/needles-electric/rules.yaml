# One-off amounts and limits from Chapter 6C. Sections are those of Article I unless Article II is named.

inputs:
  days-late: {label: Days for which the amount was past due, type: whole, min: 0}

rules:
  deposit:
    label: Security deposit
    clause: Section 2.7
    steps:
      for-home: {label: "One and a half times the highest summer bill, at least $150", is: "max(1.5 * highest-summer-bill, 150)", clause: Section 2.7.1}
    cases:
      - when: state-caps-deposit and for-home > state-deposit-cap
        then: state-deposit-cap
        because: state law caps the deposit for a home
        clause: Public Utilities Code 10009.6
      - {when: class == 'residential', then: for-home, clause: Section 2.7.1}
      - when: class == 'large-commercial'
        then: 80000 * floor-area-sqft / 20000
        clause: Section 2.7.3
        reading: The $80,000 for each 20,000 square feet is taken pro rata.
      - {then: 2.5 * highest-summer-bill, clause: Section 2.7.2}

  late-notice-deposit:
    label: Deposit after two late notices
    clause: Sections 4.7.4 and 4.7.5
    steps:
      asked: {label: Twice the highest bill of the last twelve months, is: 2 * highest-bill, clause: Section 4.7.4}
    cases:
      - when: state-caps-deposit and asked > state-deposit-cap
        then: state-deposit-cap
        because: state law caps the deposit for a home
        clause: Public Utilities Code 10009.6
      - then: asked

  late-interest-percent:
    label: Yearly interest on past-due charges, in percent
    result: number
    is: 18
    clause: Section 4.2.1(h)

  late-charge:
    label: Late charge
    is: unpaid * late-interest-percent / 100 * days-late / 365
    clause: Section 4.2.1(h)

  returned-payment:
    label: Returned check fee
    clause: Section 4.4.1
    cases:
      - {when: earlier-returns == 0, then: 25, because: it is the first returned check}
      - {then: 35, because: a check was returned before}

  adjust-from:
    label: First day for which bills are adjusted
    result: date
    clause: Section 4.1
    steps:
      months:
        label: Months that may be adjusted
        result: number
        clause: Section 4.1
        cases:
          - {when: kind == 'fast', then: 12, clause: Section 4.1.4.1}
          - {when: kind == 'slow', then: "if(class == 'residential', 3, 12)", clause: Section 4.1.4.2}
          - when: kind == 'stopped'
            then: 3
            clause: Section 4.1.4.3
            reading: The text gives both one year and three months for a stopped meter; the shorter holds.
          - {when: kind == 'overbilled', then: 36, clause: Section 4.1.5.2}
          - {then: "if(class == 'residential', 3, 12)", clause: Section 4.1.5.2}
      limit: {label: That long before the error was found, result: date, is: "add-months(found, -months)", clause: Section 4.1}
      start: {label: "The day the error began, if known and later", result: date, is: "if(given(since), max(since, limit), limit)", clause: Section 4.1}
    cases:
      - when: kind == 'slow' and class == 'residential' and abs(error-percent) <= 25
        then: none
        because: the meter of a home is no more than 25% slow
        clause: Section 4.1.4.2
      - when: kind in ('fast', 'slow') and abs(error-percent) <= 2
        then: none
        because: the meter is no more than 2% out
        clause: Section 4.1.4
      - {when: "kind in ('fast', 'slow', 'stopped')", then: start, clause: Section 4.1.4}
      - {then: start, clause: Section 4.1.5.2}

  curtailment-charge:
    label: Charge to restore service after a curtailment was ignored
    clause: Section 11
    cases:
      - {when: violation == 1, then: 200}
      - {when: violation == 2, then: 500}
      - {when: violation == 3, then: 1000}
      - {then: none, because: service is not restored after more than three violations}

  service-footage:
    label: Contribution for a long underground service
    clause: Article II, Section 4.4
    cases:
      - {when: phases == 1, then: "4.45 * max(feet - 150, 0)", clause: "Article II, Section 4.4.1"}
      - when: phases == 3
        then: 5.65 * max(feet - 40, 0)
        clause: Article II, Section 4.4.2
        reading: The text's "forth feet" is forty feet.

  temporary-service:
    label: Contribution for temporary service
    is: max(installed + removal - salvage, 0)
    clause: Article II, Section 2.3.2
    reading: Salvage worth more than the work brings the contribution to zero; it earns no refund.
