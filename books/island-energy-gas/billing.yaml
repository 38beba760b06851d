# Bills, fees and late payment. The tariff gives no telephone number for the office: add it under office, since state
# law wants one on a shut-off notice.

inputs:
  short-notice: {label: Asked for with less than four hours' notice, type: boolean, default: false}
  away-from-meter: {label: Service was shut off other than by removing the meter, type: boolean, default: false}
  billing-frequency: {label: Bills are presented, type: choice, choices: [monthly, every-other-month], default: monthly, clause: Rule 9.A.1}

values:
  legal-interest-percent:
    label: Highest yearly interest that the law allows, if it has been set
    unit: "%"
    min: 0
    clause: Rules 9.B.2 and 18.G
  cpi: {label: Consumer price index, min: 0, clause: Rule 18.B}
  cpi-january-1997: {label: The same index in January 1997, min: 1, clause: Rule 18.B}

terms:
  office:
    address: PO Box 2001, Mare Island, CA 94592-0001
    hours: 7:30 a.m. to 4:00 p.m.
    open: [monday, tuesday, wednesday, thursday, friday]
    holidays: federal
    clause: Rule 10.A and Schedule MISC
    reading: The office keeps the working hours of Schedule MISC. The tariff lists no holidays, so the federal ones are used.

  billing:
    frequencies: [monthly, every-other-month]
    postmark-counts: true
    due:
      - {when: class == 'municipal', after: 25 days, clause: Rule 9.B.2}
      - {when: class == 'state', after: 50 days, clause: Rule 9.B.3}
      - {after: 20 days, clause: Rule 9.B.2}
    notice-to-stop: {liable-for: 2 days, clause: Rule 11.A}
    statements:
      - text: This bill is payable now. A late fee applies unless your payment is postmarked or received by {due}.
        clause: Rule 9.B
      - heading: If you think this bill is wrong
        text: >-
          Ask us to explain it. If you still disagree, send the bill, your reasons and your payment to Island Energy,
          PO Box 2001, Mare Island, CA 94592-0001. We hold the payment in trust and answer within 10 working days. If
          you cannot pay, tell us, and service stays on during the review. The review costs $10 unless the bill was
          more than 2% too high.
        clause: Rule 10.A

  late-payment:
    - when: class == 'municipal'
      penalty: {label: Late payment fee, amount: late-charge, taken-of: bill, clause: Rule 9.B.2}
    - when: class == 'state'
      interest:
        label: Late payment charge
        yearly-percent: state-late-percent
        charged: monthly
        clause: Rule 9.B.3
        reading: The charge accrues only after the 50 days, and is posted after each whole month from then.
    - penalty: {label: Late payment fee, amount: late-charge, taken-of: bill, clause: Rule 9.B.2}
      interest:
        label: Interest on overdue charges
        yearly-percent: if(given(legal-interest-percent), max(legal-interest-percent, 10), 10)
        charged: monthly
        clause: Rule 9.B.2
        reading: Interest is first posted a month after the late fee, on what is unpaid of the bill and never on fees.

  fees:
    credit-check: {label: Credit check, amount: credit-check-cost, may-charge: true, clause: Rule 3.A}
    establishment:
      label: Service establishment charge
      amount: if(after-hours, 60, if(short-notice, 30, 15))
      occasions: [establishment]
      clause: Schedule SE
      reading: Schedule SE speaks of electric customers but applies to gas.
    reconnection:
      label: Reconnection fee
      amount: if(away-from-meter, 250, 15) * if(after-hours, 2, 1)
      occasions: [reconnection]
      clause: Rule 7.A.2
    returned-check: {label: Returned check service charge, amount: returned-payment, occasions: [returned-payment], clause: Rule 9.B.4}
    collection: {label: Collection visit, amount: 25, occasions: [collection-visit], may-charge: true, clause: Rule 9.B.5}
    reread: {label: Meter re-read, amount: 15, clause: Rule 9.A.3}
    disputed-bill: {label: Disputed bill charge, amount: 10, clause: Rule 10.A}
    meter-test: {label: Repeat meter test, amount: 50 * cpi / cpi-january-1997, clause: Rule 18.B}
    application: {label: Application for a line extension or connection, amount: application-fee, clause: Rules 15.G and 16.F}
    labor: {label: Labor and overhead, amount: labor, clause: Rule 20 and Schedule MISC}
    unauthorized-use: {label: Costs of unauthorized use, amount: cost, occasions: [unauthorized-use], clause: Rule 18.H}
