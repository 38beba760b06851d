# One-off amounts and limits from the Electric Service Rules (Resolution 24-095).

inputs:
  diversion-loss: {label: Estimated loss from diverted electricity, type: money, min: 0}

values:
  returned-check-fee:
    label: Returned check charge, from the City's Master Fee Schedule
    unit: $
    min: 0
    clause: Rules 9.D and 20

rules:
  deposit:
    label: Deposit to establish credit
    clause: Rule 7.B
    steps:
      usual: {label: "Twice the highest monthly bill, at least $100", is: "max(2 * highest-bill, 100)", clause: Rules 7.B and 20}
      asked:
        label: "For temporary service, no more than its whole estimated bill"
        is: if(given(temporary-bill), min(usual, temporary-bill), usual)
        clause: Rule 13.A.2
    cases:
      - when: state-caps-deposit and asked > state-deposit-cap
        then: state-deposit-cap
        because: state law caps the deposit for a home
        clause: Public Utilities Code 10009.6
      - then: asked

  diversion-deposit:
    label: Separate deposit after electricity was diverted
    is: max(2 * diversion-loss, 100)
    clause: Rules 7.B and 20

  late-charge:
    label: Late payment charge
    is: 0.8% * unpaid
    clause: Rules 9.F and 20

  returned-payment:
    label: Returned check charge
    is: returned-check-fee
    clause: Rules 9.D and 20

  adjust-from:
    label: First day for which bills are adjusted
    result: date
    clause: Rule 17
    steps:
      limit: {label: Three years before the error was found, result: date, is: "add-years(found, -3)", clause: Rules 17.C and 17.D}
      start: {label: "The day the error began, if known and later", result: date, is: "if(given(since), max(since, limit), limit)", clause: Rules 17.C and 17.D}
    cases:
      - when: kind in ('fast', 'slow') and abs(error-percent) <= 2
        then: none
        because: the meter is no more than 2% out
        clause: Rule 17.C
      - {when: "kind in ('fast', 'slow', 'stopped')", then: start, clause: Rule 17.C}
      - {then: start, clause: Rule 17.D}

  subdivision-bond:
    label: Subdivision bond for underground electric work
    clause: Rule 20.A
    steps:
      base: {label: "$4,500 an acre", is: 4500 * acres, clause: Rule 20.A.1}
    cases:
      - {when: months-waited > 12, then: 110% * base, because: work did not begin within 12 months, clause: Rule 20.A.3}
      - {then: base, clause: Rule 20.A.1}

  temporary-service:
    label: Advance payment for temporary service
    is: max(installed + removal - salvage, 0)
    clause: Rule 13.A.1
    reading: Salvage worth more than the work brings the payment to zero; it earns no refund.
