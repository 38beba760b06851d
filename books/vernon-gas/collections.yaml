# Notices, shut-off, restoration and time to pay. State law adds to these (common/california.yaml).

terms:
  shut-off:
    closed-days: {weekdays: [saturday, sunday], clause: Rule 11.B.4}

    grounds:
      non-payment: {label: A past-due bill, clause: Rule 11.B.1}
      unsafe-equipment:
        label: Unsafe or unlawful equipment
        clause: Rule 11.C.1
        reading: Only danger excuses notice, but no period is set, so service may be shut off the day after a notice.
      detrimental: {label: Equipment that harms the service of others, clause: Rule 11.D}
      danger: {label: A dangerous condition, without-notice: true, clause: Rule 11.C.2}
      fraud: {label: Intent to defraud the City, without-notice: true, clause: Rule 11.E}

    notices:
      - kind: shut-off
        label: Final Notice
        grounds: [non-payment]
        by: {mail: 10 days}
        clause: Rule 8.A.1
        statements:
          - text: >-
              {arrears} is past due for service at {service-address}, and a late fee applies. Unless we receive payment
              by {pay-by}, service may be shut off. Restoring it brings a reconnection charge.
            clause: Rule 5.C
          - heading: If you think the bill is wrong
            text: >-
              Ask the Customer Service Division to explain it. If you still disagree, keep your service on by paying
              under protest: send the payment, a copy of the bill and your reasons in writing to the Division, marked
              for the Gas System Manager, who will review the bill. You may then petition the City Council, whose
              decision is final. We are open Monday to Thursday, 7:00 a.m. to 5:30 p.m., at {contact}.
            clause: Rule 5.C

      - kind: final
        label: Notice of Call
        grounds: [non-payment]
        last-call: true
        by: {delivery: 48 hours}
        clause: Rule 8.A.2
        statements:
          - text: >-
              Unless we receive {arrears} by {pay-by}, service at {service-address} may be shut off with no further
              notice. If you dispute the bill, pay it under protest by that day. Contact us at {contact}.
            clause: Rules 8.A.2 and 10.C

      - kind: violation
        label: Notice to comply
        grounds: [unsafe-equipment, detrimental]
        by: {mail: 0 days, delivery: 0 days}
        clause: Rules 8.A and 11.D
        statements:
          - text: >-
              Service at {service-address} may be shut off from {not-before}, for this reason: {reason}. To prevent
              that, put it right at once. Contact us at {contact}.
            clause: Rules 11.C and 11.D

    protections:
      - {when: dispute-paid, says: The bill has been paid under protest, clause: Rule 10.B.1}
      - when: back-bill and corrects-from < add-months(presented, -3) and not customer-caused
        says: The bill corrects charges from more than three months before it, through no fault of the customer
        clause: Rule 11.B.3

  restoration:
    pay-first: arrears
    clause: Rule 11.F
    deposit:
      - {says: "The customer establishes credit again, or makes a prepayment", clause: Rule 11.F.2}
    credit-again: true
    conditions:
      - {when: not for-debt, says: The equipment is safe and the violation has been put right, clause: Rule 11.C.2}

  debts:
    transfer:
      clause: Rule 11.B.2
      reading: A debt from one location can cost the customer service at any other, so it may move to that account.

  plans:
    clause: Rules 10.A and 10.B.1
    reading: >-
      The rules set no length for a plan, and no short notice after a broken one, so the usual notices apply. An
      extension that staff grant is honored like a plan.
