# Bills, fees, and late and returned payments. Schedule G-CS, which prices most fees, is not in the rules: those
# prices are values.

inputs:
  same-day: {label: Wanted on the day of the request, type: boolean, default: false}
  billing-frequency: {label: Bills are presented, type: choice, choices: [monthly, weekly], default: monthly, clause: Rule 9.A.1}

values:
  reconnection-fee: {label: Reconnection charge of Schedule G-CS, unit: $, min: 0, clause: Rule 11.F.1}
  rush-reconnection-fee: {label: Further charge to reconnect the same day or after hours, unit: $, min: 0, clause: Rule 11.F.1}
  meter-test-fee: {label: Meter test charge of Schedule G-CS, unit: $, min: 0, clause: Rule 15.A.2}

terms:
  office:
    address: Customer Service Division, 4305 Santa Fe Avenue, Vernon, CA 90058-1786
    phone: (213) 583-8811
    hours: 7:00 a.m. to 5:30 p.m.
    open: [monday, tuesday, wednesday, thursday]
    holidays: federal
    clause: Rule 5.B
    reading: The rules list no holidays, so the federal ones are used.

  billing:
    frequencies: [monthly, weekly]
    due:
      - {when: frequency == 'weekly', after: 5 days, clause: Rule 9.C}
      - {after: 20 days, clause: Rule 9.C}
    statements:
      - heading: Where to pay
        text: >-
          The only authorized place to pay is the City of Vernon Customer Service Division, 4305 Santa Fe Avenue,
          Vernon, CA 90058-1786. The City is not responsible for delays if you pay elsewhere. Make checks out to the
          City of Vernon.
        clause: Rule 5.B
      - heading: When to pay
        text: >-
          This bill is payable now. If we have not received payment by {due} (a postmark does not count), it is
          delinquent, a late fee applies and service may be shut off. Restoring it takes the whole delinquent bill, a
          reconnection charge and a prepayment of twice your average monthly bill.
        clause: Rule 5.B
      - heading: Returned checks
        text: >-
          A returned check brings a service charge, and must be replaced by cash, a money order or a cashier's check.
          After two returned checks in 12 months, we take no personal or business check for at least 6 months.
        clause: Rule 5.B
      - heading: If you think this bill is wrong
        text: >-
          Ask the Customer Service Division to explain it. If you still disagree, keep your service on by paying under
          protest: send the payment, a copy of the bill and your reasons in writing to the Division, marked for the Gas
          System Manager, who will review the bill. You may then petition the City Council, whose decision is final.
          We are open Monday to Thursday, 7:00 a.m. to 5:30 p.m., at {contact}.
        clause: Rule 5.B
      - heading: Rules and measurement
        text: >-
          The gas service rules are on file at the Customer Service Division; write there for a copy of anything about
          your account. Meters measure cubic feet, which we convert by the heating value of the gas to therms, the unit
          in which rates are set.
        clause: Rule 5.B

  late-payment:
    - may-charge: true
      penalty:
        label: Late charge
        amount: late-charge
        taken-of: bill
        clause: Rule 9.C
        reading: The charge is made once, on what is unpaid of the late bill.

  returned-payments:
    made-good-by: [cash, money order, cashier's check]
    bar: {methods: [check], more-than: 1, within: 12 months, lasts: 6 months, clause: Rule 9.D}
    clause: Rule 9.D

  fees:
    returned-check: {label: Returned check charge, amount: returned-payment, occasions: [returned-payment], may-charge: true, clause: Rule 9.D}
    reconnection: {label: Reconnection charge, amount: reconnection-fee, occasions: [reconnection], may-charge: true, clause: Rule 11.F.1}
    rush-reconnection:
      label: Reconnection the same day or after hours
      amount: rush-reconnection-fee
      occasions: [reconnection]
      when: same-day or after-hours
      may-charge: true
      clause: Rule 11.F.1
    meter-test: {label: Meter test charge, amount: meter-test-fee, clause: Rule 15.A.2}
    damaged-meter: {label: Replacement of a damaged meter, amount: cost, occasions: [unauthorized-use], when: given(cost), clause: Rule 15.C.1}
