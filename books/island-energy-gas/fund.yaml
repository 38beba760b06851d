# The Facility Relocation Fund (Rule 21).

inputs:
  fund-month: {label: First day of the month, type: date}
  fund-receipts: {label: Gross receipts from electricity and gas in the month, type: money, min: 0}
  fund-opening: {label: Balance as the month began, type: money, min: 0}
  fund-balance: {label: Balance of the fund, type: money, min: 0}
  fund-requested: {label: Requested earlier and not yet paid, type: money, min: 0}
  decision-mailed: {label: Day the decision was mailed, type: date}

rules:
  fund-cap: {label: Most that the fund may hold, is: 350000, clause: Rule 21.B}
  fund-contribution:
    label: Contribution
    clause: Rule 21.C
    reading: The 2% of a year's receipts is paid in month by month, since contributions stop and start by the month. No interest is added.
    cases:
      - {when: fund-month < 2013-07-01, then: 0, clause: Rule 21.B, because: the fund was not yet established}
      - {when: fund-opening >= fund-cap, then: 0, because: the fund was full as the month began}
      - {then: "min(2% * fund-receipts, fund-cap - fund-balance)"}
  fund-available:
    label: Available to a request
    is: max(fund-balance - fund-requested, 0)
    clause: Rules 21.D and 21.E.7
    reading: An earlier request counts until it is paid, closed, or refused with no appeal left.
  fund-appeal-by: {label: Last day to appeal, result: date, is: "add-days(decision-mailed, 10)", clause: Rule 21.E.6}

supply:
  fund:
    label: Facility Relocation Fund
    cap: fund-cap
    contribution: fund-contribution
    available: fund-available
    appeal-by: fund-appeal-by
    requesters: [City of Vallejo, Qualified developer]
    findings:
      - The project is viable and can be completed
      - It is consistent with the Reuse Plan
      - It relocates gas or electric facilities for redevelopment, and has an estimate
    decided-by: Executive Director of Pittsburg Power Company
    appeal-to: Board of Directors
    clause: Rule 21
