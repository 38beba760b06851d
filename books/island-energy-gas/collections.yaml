# Notices, shut-off, restoration and time to pay. State law adds to these (common/california.yaml).

terms:
  shut-off:
    closed-days: {weekdays: [saturday, sunday], clause: Rule 11.B}

    grounds:
      non-payment: {label: A past-due bill, clause: Rule 11.B}
      credit: {label: Failure to give or restore a deposit, for-debt: true, clause: Rules 6.B.3 and 7.B}
      non-compliance:
        label: Breach of the tariff other than an unpaid bill
        clause: Rule 11.F
        reading: Rule 11.F gives seven days and Rule 11.B fifteen for an unpaid bill; the longer holds.
      detrimental: {label: Equipment that harms the service of others, clause: Rule 11.G}
      false-application: {label: False information in the application, clause: Rule 3.E}
      access: {label: Impaired access to the utility's equipment, clause: Rule 16.G}
      submetering: {label: Submetering that the utility has not allowed, clause: Rule 19.C.2}
      unsafe-equipment: {label: Unsafe or unlawful equipment, without-notice: true, clause: Rule 11.C}
      danger: {label: A dangerous condition or emergency, without-notice: true, clause: Rule 11.F}
      unauthorized-use: {label: Tampering or unauthorized use, without-notice: true, clause: Rules 11.D and 16.O}
      fraud: {label: Intent to defraud the utility, without-notice: true, clause: Rule 11.E}

    notices:
      - kind: shut-off
        label: Shut-off notice
        grounds: [non-payment]
        by: {mail: 15 days, email: 15 days}
        clause: Rules 8.A and 11.B
        statements:
          - &pay-or-lose-service
            text: >-
              {arrears} is past due for service at {service-address}. Unless it is paid by {pay-by}, service may be
              shut off. Restoring it takes all arrears, a reconnection fee and perhaps a deposit. Contact us at
              {contact}.
            clause: Rules 7.A.2 and 11.B

      - kind: final
        label: Last call or posted notice
        grounds: [non-payment]
        last-call: true
        by: {call: 24 hours, posting: 48 hours}
        clause: Rules 8.A and 11.B
        statements: [*pay-or-lose-service]

      - kind: third-party
        label: Notice to the person named by the customer
        to: third-party
        grounds: [non-payment]
        when: class == 'residential' and (over-65 or dependent-adult) and third-party
        by: {mail: 0 days, email: 0 days, call: 0 days}
        clause: Rule 8.B

      - kind: tenants
        label: Notice to users of a shared meter
        to: tenants
        grounds: [non-payment]
        when: master-meter
        by: {posting: 0 days, delivery: 0 days}
        clause: Rule 8.A
        reading: The rule speaks of electric service but applies to gas.
        statements:
          - text: >-
              The account for the shared meter at {service-address} is past due. Unless it is paid in full, service may
              be shut off from {not-before}. Contact us at {contact}.
            clause: Rule 8.A

      - kind: violation
        label: Notice to comply
        grounds: [credit, non-compliance, detrimental, false-application, access, submetering]
        by: {mail: 7 days, delivery: 7 days}
        clause: Rule 11.F
        reading: Where a ground names no notice period and no danger or fraud, the seven days of Rule 11.F apply.
        statements:
          - text: >-
              Service at {service-address} may be shut off from {not-before}, for this reason: {reason}. To prevent
              that, put it right by {pay-by}. Contact us at {contact}.
            clause: Rule 11.F

      - kind: left
        label: Notice left at the shut-off
        grounds: [unsafe-equipment, danger]
        after-shut-off: true
        by: {posting: 0 days, delivery: 0 days}
        clause: Rule 11.C.2
        statements: &unsafe
          - text: >-
              Gas service at {service-address} has been shut off under Rule 11.C, for this reason: {reason}. It is
              restored once the equipment has been found safe. Contact us at {contact}.
            clause: Rules 11.C.2 and 11.C.3

      - kind: copy
        label: Copy of the notice left at the shut-off
        grounds: [unsafe-equipment, danger]
        after-shut-off: true
        by: {mail: 0 days}
        clause: Rule 11.C.2
        statements: *unsafe

    protections:
      - when: dispute-paid or dispute-unaffordable
        says: The disputed bill is paid in trust, or the customer has reported being unable to pay it
        clause: Rule 10.A
        reading: Despite Rule 10.B, service stays on during the review for a customer who reports being unable to pay.

    duties:
      - {when: "ground in ('non-payment', 'credit')", says: Shut off only while the office is open, clause: Rule 11.B}
      - when: ground in ('unsafe-equipment', 'danger')
        says: Post the reason at the meter or hand it to the occupant, citing Rule 11.C
        clause: Rule 11.C.2

  restoration:
    pay-first: if(for-debt, arrears, 0)
    late-charges-first: true
    reconnection-fees-when: for-debt
    clause: Rule 7.A.2
    deposit:
      - {when: for-debt, says: A deposit may be required to establish credit again, clause: Rule 6.B}
    conditions:
      - when: ground in ('unsafe-equipment', 'danger')
        says: The utility has found the equipment safe, or the agency has cleared it in writing
        clause: Rule 11.C.3
      - {when: not for-debt, says: The cause of the shut-off has been put right, clause: Rules 11.C to 11.G}
    wrongful-shut-off: {says: "Service is restored without charge, and the customer is told so by mail", clause: Rule 11.B}

  debts:
    transfer:
      clause: Rule 11.B
      reading: A debt from one location can cost the customer service at any other, so it may move to that account.

  plans:
    clause: Rule 18.G
    reading: >-
      The tariff mentions repayment agreements without terms. Staff set their length, the usual notices follow a
      broken one, and an extension that staff grant is honored like a plan.
