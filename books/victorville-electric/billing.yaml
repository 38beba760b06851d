# Bills, fees and late payment.

inputs:
  same-day: {label: "Wanted the same day, after 4 p.m.", type: boolean, default: false}
  underground-or-pole: {label: Reconnected underground or at the top of a pole, type: boolean, default: false}
  crews-booked: {label: Wanted on a day that is already fully scheduled, type: boolean, default: false}
  submetered: {label: It serves a tenant through a submeter, type: boolean, default: false, clause: Rule 3.D.4}
  collected: {label: The bill was collected at the premises, type: boolean, default: false}
  time-and-material: {label: Cost in time and material, type: money, min: 0}
  investigation-cost: {label: Cost of the investigation, type: money, min: 0, default: 0}
  city-labor: {label: Direct City labor, type: money, min: 0}

values:
  fund-verification-fee:
    label: Fund verification fee, from the City's Master Fee Schedule
    unit: $
    min: 0
    clause: Rules 9.E and 20

terms:
  office:
    address: P.O. Box 5001, Victorville, CA 92393-5001
    phone: (760) 243-6340
    open: [monday, tuesday, wednesday, thursday, friday]
    holidays: federal
    clause: Rules 5.A and 11.C.6
    reading:
      - The rules list no office days or holidays, so the office is open on weekdays other than federal holidays.
      - The rules print the ZIP code as both 92353 and 92393; the one on their title page is used.

  billing:
    due:
      - {after: 19 days, clause: Rule 9.C.1}
    notice-to-stop: {liable-for: 2 days, clause: Rule 11.I}
    statements:
      - text: This bill is payable as soon as you receive it, and is past due if not paid by {due}.
        clause: Rules 5.A and 9.C.1
      - heading: If you think this bill is wrong
        text: >-
          Within 10 business days of receiving it, ask Customer Service to explain it, at {contact}. If you still
          disagree, you have 10 business days from the explanation to send the Director of Utilities the bill, your
          reasons in writing, and full payment made out to the City of Victorville; that keeps your service on. The
          Director answers in writing. You then have 5 business days to write to the City Manager at the same address,
          and 10 business days from the mailing of that answer to appeal to the City Council through the City Clerk
          (Rule 10.G). A decision that is not appealed in time is final.
        clause: Rule 5.A
        reading: Rule 5.A gives five days to go to the City Manager and Rule 10.F five business days; the longer holds.

  late-payment:
    - may-charge: true
      penalty:
        label: Late payment charge
        amount: late-charge
        taken-of: past-due-balance
        clause: Rule 9.F
        reading: The charge is made once for each late bill, on the account's whole past-due balance.

  fees:
    service-connection:
      label: Service connection charge
      amount: if(after-hours or crews-booked, 40, 39)
      occasions: [establishment]
      when: not submetered
      clause: Rules 3.D and 20
      reading:
        - The after-hours and same-day prices of Rule 20 replace the ordinary ones; they are not added to them.
        - Connecting or reconnecting on a fully scheduled day costs more, and those are Rule 20's only higher prices.
    returned-check:
      label: Returned check charge
      amount: returned-payment
      occasions: [returned-payment]
      may-charge: true
      clause: Rules 9.D and 20
    fund-verification: {label: Fund verification fee, amount: fund-verification-fee, may-charge: true, clause: Rules 9.E and 20}
    manual-read: {label: Manual meter read, amount: time-and-material, clause: Rules 9.A.2.b and 20}
    collection: {label: Collection fee, amount: 7, occasions: [collection-visit], when: collected, clause: Rules 11.C.5 and 20}
    field-notice: {label: 48-hour field notification, amount: 10, clause: Rules 11.C.1 and 20}
    reconnection:
      label: Reconnection charge
      amount: if(underground-or-pole, time-and-material, if(same-day or after-hours or crews-booked, 40, 20))
      occasions: [reconnection]
      clause: Rules 11.J and 20
    investigation:
      label: Investigation of unauthorized use
      amount: max(investigation-cost, 70)
      occasions: [unauthorized-use]
      clause: Rules 11.F and 20
    equipment-damage: {label: Equipment damaged by unauthorized use, amount: cost, occasions: [unauthorized-use], when: given(cost), clause: Rule 17.E.3}
    steel-ring: {label: Damaged steel locking ring, amount: 12, clause: Rules 11.J and 20}
    aluminum-ring: {label: Damaged aluminum meter ring, amount: 3, clause: Rules 11.J and 20}
    damaged-meter: {label: Damaged single-phase meter, amount: "if(after-hours, 120, 80)", clause: Rules 11.J and 20}
    damaged-demand-meter: {label: Damaged single-phase demand meter, amount: "if(after-hours, 255, 215)", clause: Rules 11.J and 20}
    meter-test: {label: Meter test deposit, amount: time-and-material, clause: Rule 17.B.2}
    interconnection: {label: Interconnection application fee, amount: interconnection-fee, clause: Rules 20 and 21.B.1}
    access-request: {label: Evaluation of an access request, amount: city-labor + labor-overhead + other-costs, clause: Rule 20.E}
    plan-check: {label: Plan check, amount: cost, clause: Rule 20.F}
    assignment: {label: Assignment transfer fee, amount: assignment-fee, clause: Rule 20.G}
