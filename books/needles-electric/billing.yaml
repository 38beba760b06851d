# Bills, fees, and late and returned payments. The chapter gives no address or telephone number for the office: add
# them under office, since state law wants a telephone number on a shut-off notice.

inputs:
  away-from-meter: {label: Service was shut off somewhere other than at the meter, type: boolean, default: false}
  removed-without-notice:
    label: In the past year the City took out this customer's facilities here without the 30 days' notice that was due
    type: boolean
    default: false
    clause: Section 9

values:
  establishment-fee: {label: "Service establishment charge, from the cost of services", unit: $, min: 0, clause: Section 2.2}
  after-hours-fee: {label: "After-hours charge, from the cost of services", unit: $, min: 0, clause: Section 2.2.1}
  reconnection-fee:
    label: Charge to reconnect somewhere other than at the meter
    unit: $
    default: 50
    min: 0
    clause: Section 4.5.1
    reading: The text both refers to the fee schedule and leaves $50 standing, so $50 holds until a value is set.

terms:
  office:
    open: [monday, tuesday, wednesday, thursday, friday]
    holidays: federal
    clause: Section 4.3
    reading: The chapter lists no working days or holidays, so the office is open on weekdays other than federal holidays.

  billing:
    due:
      - {after: 19 days, clause: Section 4.2.1}
    notice-to-stop: {liable-for: 2 business days, clause: Sections 4.3 and 7.1}
    statements:
      - text: >-
          Please pay by {due}. After that the bill is past due and bears a late charge of 18% a year. If you have a
          question about it, or cannot pay, contact us at {contact}.
        clause: Sections 4.2.1, 4.6 and 8.1

  late-payment:
    - may-charge: true
      interest:
        label: Late charge
        yearly-percent: late-interest-percent
        charged: with-each-bill
        clause: Section 4.2.1(h)
        reading: >-
          The 18% is simple interest by the day, over a year of 365, on past-due charges and never on late charges. It
          is posted with each bill.

  returned-payments:
    made-good-by: [cash, money order, certified check]
    clause: Section 4.4

  fees:
    establishment:
      label: Service establishment charge
      amount: establishment-fee
      occasions: [establishment, reconnection]
      when: not removed-without-notice
      clause: Sections 2.2 and 4.5.1
    after-hours:
      label: After-hours charge
      amount: after-hours-fee
      occasions: [establishment, reconnection]
      when: after-hours
      clause: Section 2.2.1
    reconnection: {label: Reconnection charge, amount: reconnection-fee, occasions: [reconnection], when: away-from-meter, clause: Section 4.5.1}
    returned-check: {label: Returned check fee, amount: returned-payment, occasions: [returned-payment], clause: Section 4.4.1}
    reread: {label: Meter re-read, amount: 10, may-charge: true, clause: Section 6.3.4}
    meter-test: {label: Meter test, amount: 25, may-charge: true, clause: Section 6.4.2}
    curtailment: {label: Restoration after a curtailment was ignored, amount: curtailment-charge, clause: Section 11}
    damage: {label: Damage to the City's equipment, amount: cost, occasions: [unauthorized-use], when: given(cost), clause: Sections 5.1.3 and 5.1.4}
