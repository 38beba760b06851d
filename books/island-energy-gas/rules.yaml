# One-off amounts and limits from the Gas Rules and Schedule MISC.

inputs:
  deposit-multiple: {label: Times the highest monthly bill asked as a deposit, default: 2, min: 0, max: 3, clause: Rule 7.A}

values:
  pmia-percent:
    label: Rate of the Pooled Money Investment Account on June 30 of the prior year
    unit: "%"
    min: 0
    clause: Rule 9.B.3

rules:
  deposit:
    label: Deposit to establish credit
    clause: Rule 7.A
    steps:
      usual: {label: "Twice the highest monthly bill, or up to three times", is: deposit-multiple * highest-bill, clause: Rule 7.A}
      asked:
        label: "For temporary service, no more than its whole estimated bill"
        is: if(given(temporary-bill), min(usual, temporary-bill), usual)
        clause: Rule 13.2
    cases:
      - when: state-caps-deposit and asked > state-deposit-cap
        then: state-deposit-cap
        because: state law caps the deposit for a home
        clause: Public Utilities Code 10009.6
      - then: asked

  state-late-percent:
    label: Yearly late charge on a state agency, in percent
    result: number
    is: min(pmia-percent + 1, 15)
    clause: Rule 9.B.3

  late-charge:
    label: Late payment fee
    clause: Rule 9.B.2
    cases:
      - {when: class == 'municipal', then: 1.5% * unpaid}
      - when: class == 'state'
        then: unpaid * state-late-percent / 100 / 12
        because: a state agency pays a twelfth of the yearly rate for each month
        clause: Rule 9.B.3
      - then: min(10% * unpaid, 150)

  returned-payment:
    label: Returned check service charge
    is: 25
    clause: Rule 9.B.4

  adjust-from:
    label: First day for which bills are adjusted
    result: date
    clause: Rule 18
    steps:
      limit:
        label: The furthest that bills may be adjusted
        result: date
        clause: Rule 18
        cases:
          - {when: "kind in ('fast', 'slow')", then: "add-months(found, -6)", clause: Rules 18.C.1 and 18.C.2}
          - {when: kind == 'stopped', then: "add-years(found, -1)", clause: Rule 18.C.3}
          - {then: "add-years(found, -1)", clause: Rule 18.D}
      start: {label: "The day the error began, if known and later", result: date, is: "if(given(since), max(since, limit), limit)", clause: Rule 18}
    cases:
      - when: kind in ('fast', 'slow') and abs(error-percent) <= 2
        then: none
        because: the meter is no more than 2% out
        clause: Rule 18.C
      - {when: "kind in ('fast', 'slow', 'stopped')", then: start, clause: Rule 18.C}
      - {then: start, clause: Rule 18.D}

  labor-time:
    label: Labor
    clause: Schedule MISC
    steps:
      billed-hours: {label: "One hour at least, then by the half hour", result: number, is: "max(ceiling(hours, 0.5), 1)", clause: Schedule MISC}
      hourly: {label: Price of an hour, is: "if(after-hours, 127.50, 85)", clause: Schedule MISC}
    is: billed-hours * hourly

  overhead:
    label: Overhead on costs other than labor
    is: 15% * other-costs
    clause: Schedule MISC

  labor:
    label: Labor and overhead
    is: labor-time + other-costs + overhead
    clause: Schedule MISC
    reading: Schedule MISC speaks of electric customers but applies to gas.

  special-facilities:
    label: One-time payment for special facilities
    is: 1.75 * cost
    clause: Rule 17.D.2

  temporary-service:
    label: Advance payment for temporary service
    is: max(installed + removal - salvage, 0)
    clause: Rule 13.1
    reading: Salvage worth more than the work brings the payment to zero; it earns no refund.
