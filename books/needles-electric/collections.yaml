# Notices, shut-off, restoration and time to pay. State law adds to these (common/california.yaml).

terms:
  shut-off:
    closed-days: {clause: Public Utilities Code 10011}

    grounds:
      non-payment: {label: A delinquent bill, clause: Section 7.3.1(b)}
      returned-payment: {label: A dishonored check, clause: Section 7.3.2(c)}
      broken-plan: {label: A payment agreement that was not kept, without-notice: true, clause: Section 7.4(d)}
      credit: {label: Failure to establish credit or keep up a deposit, for-debt: true, clause: Section 7.3.1(c) and (h)}
      prior-customer: {label: An unpaid bill of an earlier customer who still lives there, for-debt: true, clause: Section 7.3.1(f)}
      non-compliance: {label: Breach of a rate schedule or contract other than non-payment, clause: Section 7.3.1(a) and (e)}
      access: {label: Refusal of access to the City's equipment, clause: Section 7.3.1(d)}
      agency-order: {label: An order of a government agency, clause: Section 7.3.1(g)}
      illegal-use:
        label: Use of electricity for an illegal purpose
        clause: Section 5.1.1
        reading: Section 7.4 does not excuse notice for this ground, so it has the fifteen days of Section 7.3.2.
      prohibited-use:
        label: A prohibited use of electricity
        clause: Section 10.6
        reading: Section 10.6 gives five days to comply and Section 7.3.2 fifteen days' notice; the longer holds.
      danger: {label: An obvious hazard, without-notice: true, clause: Section 7.4(a)}
      unauthorized-use: {label: "Tampering, fraud, or unauthorized use or resale", without-notice: true, clause: Section 7.4(b) and (e)}
      curtailment: {label: Failure to curtail use in a shortage, without-notice: true, clause: Sections 7.4(c) and 11}

    notices:
      - kind: late
        label: Late notice
        grounds: [non-payment]
        reminder: true
        by: {mail: 0 days, delivery: 0 days}
        clause: Sections 4.2.1 and 4.7.4
        statements:
          - text: >-
              {arrears} is past due for service at {service-address}, and bears a late charge. Two late notices in
              twelve months call for a deposit. If you cannot pay, ask us about installments and aid at {contact}.
            clause: Sections 4.2.1, 4.6 and 4.7.4

      - kind: stop-loss
        label: Stop-loss warning
        grounds: [non-payment]
        when: past-due >= monthly-bill
        reminder: true
        by: {mail: 15 days, delivery: 15 days}
        clause: Section 4.7.1
        reading: One month's billing is the account's average monthly bill.
        statements:
          - text: >-
              What is past due on your account has reached a month's billing. By {pay-by}, pay it or sign an agreement
              to pay it in 6 to 12 equal monthly installments. Contact us at {contact}.
            clause: Section 4.7.1

      - kind: shut-off
        label: Notice of intent to terminate
        grounds: [non-payment]
        from: add-days(due, 16)
        by: {mail: 15 days, delivery: 15 days}
        clause: Sections 4.2.1 and 7.3.2(a)
        reading: >-
          A late notice goes out when a bill is past due, the day after its due date. The bill is delinquent 15 days
          after that, and the 15-day notice goes out then.
        statements:
          - &may-be-shut-off
            text: >-
              Service at {service-address} may be shut off from {not-before} with no further notice, for this reason:
              {reason}. To prevent that, pay {arrears} by {pay-by}. If you cannot, ask us about installments and aid at
              {contact}.
            clause: Sections 4.6 and 7.3.2

      - kind: returned-payment
        label: Notice of a dishonored check
        grounds: [returned-payment]
        by: {mail: 24 hours, delivery: 24 hours}
        clause: Section 7.3.2(c)
        statements:
          - *may-be-shut-off
          - {text: "Pay in cash, or by money order or certified check.", clause: Section 4.4}

      - kind: violation
        label: Notice of intent to terminate
        grounds: [credit, prior-customer, non-compliance, access, agency-order, illegal-use, prohibited-use]
        by: {mail: 15 days, delivery: 15 days}
        clause: Section 7.3.2(a)
        statements:
          - text: >-
              Service at {service-address} may be shut off from {not-before} with no further notice, for this reason:
              {reason}. To prevent that, put it right by {pay-by}. Contact us at {contact}.
            clause: Section 7.3.2

      - kind: tenants
        label: Notice to users of a master meter
        to: tenants
        grounds: [non-payment, returned-payment, credit, prior-customer, non-compliance, access, agency-order, illegal-use, prohibited-use]
        when: master-meter
        by: {posting: 0 days, delivery: 0 days}
        clause: Section 7.6
        statements:
          - text: >-
              Service through the shared meter at {service-address} may be shut off from {not-before}. You may become
              the City's customer without paying what is due on that account, though any change to the service
              equipment is at your cost. Contact us at {contact}.
            clause: Section 7.6

      # The three steps that come first for a customer who is ill, over 65 or disabled.
      - kind: aid
        label: Information on assistance funds
        grounds: &debts [non-payment, returned-payment, broken-plan, credit, prior-customer]
        when: class == 'residential' and (ill or over-65 or disabled or dependent-adult)
        by: {call: 0 days, visit: 0 days, delivery: 0 days}
        clause: Section 7.2.1(a)
        reading: These steps are taken whether or not the customer has said that they cannot pay.
        statements:
          - text: >-
              Government and social agencies have funds to help with utility bills. We can tell you which, and arrange
              installments with you or someone you name. Contact us at {contact}.
            clause: Section 7.2.1
      - kind: third-party
        label: Notice to the person named by the customer
        to: third-party
        grounds: *debts
        when: class == 'residential' and (ill or over-65 or disabled or dependent-adult) and third-party
        by: {mail: 0 days, email: 0 days, call: 0 days}
        clause: Section 7.2.1(b)
        statements:
          - text: We would like to arrange payment for {service-address} with {customer} or with you, at {contact}.
            clause: Section 7.2.1
      - kind: arrangement
        label: Attempt to arrange payment
        grounds: *debts
        when: class == 'residential' and (ill or over-65 or disabled or dependent-adult)
        by: {call: 0 days, visit: 0 days, failed-contact: 0 days}
        clause: Section 7.2.1(c)

      - kind: medical
        label: Notice that no payment agreement was signed
        grounds: [non-payment, returned-payment, broken-plan]
        when: class == 'residential' and (life-support or (unable-to-pay and medical-certificate)) and shut-off-scheduled
        from: add-days(scheduled-day, 11)
        by: {mail: 2 days, delivery: 2 days}
        clause: Section 7.2.3
        statements:
          - *may-be-shut-off
          - {text: Service stays on if you sign and keep a deferred payment agreement., clause: Section 7.2.3}

    protections:
      - when: class == 'residential' and (life-support or (unable-to-pay and medical-certificate))
        until: if(shut-off-scheduled, add-days(scheduled-day, 10), none)
        notices-continue: true
        says: A customer at medical risk has ten days from the shut-off date to sign a payment agreement
        clause: Sections 7.2.2 and 7.2.3
      - when: class == 'residential' and life-support
        grounds: [non-compliance, access, agency-order, illegal-use, prohibited-use, unauthorized-use, curtailment]
        notices-continue: true
        says: A home where life support depends on the service stays on
        clause: Section 7.2.2
        reading: Life support protects whether or not the customer can pay, and bars every ground but an obvious hazard.
      - when: largest-disputed or dispute-paid
        says: One disputed month may be withheld until the dispute is decided
        clause: Section 8.5
        reading: Where several months are disputed, the largest is the one that may be withheld.
      - when: class == 'residential' and other-class
        says: A home is not shut off for the debt of another class of service
        clause: Section 4.2.2
        reading: The last sentence of Section 4.2.2 has lost a "not".

    duties:
      - when: not (ground in ('danger', 'unauthorized-use', 'curtailment'))
        says: Shut off only during a personal visit to the premises
        clause: Section 7.3.2(g)
      - when: class == 'residential' and (medical-certificate or life-support)
        says: Tell the assistance agencies
        clause: Section 7.2.3

  restoration:
    pay-first: if(for-debt, if(plan-broken or ground == 'broken-plan', arrears, arrears / 2), 0)
    fees:
      - {id: curtailment, when: ground == 'curtailment'}
    billed-later: [establishment, after-hours]
    clause: Sections 4.5.1, 4.7.1 and 4.7.2
    deposit:
      - {when: final-billed, says: "The old deposit went to the final bill, so a new one is required", clause: Section 4.7.2}
    conditions:
      - {when: not for-debt, says: The cause of the shut-off has been put right, clause: Section 7.5}
    bars:
      - when: ground == 'curtailment' and violation > 3
        says: Service is not restored after more than three curtailment violations
        clause: Section 11

  debts:
    transfer:
      clause: Section 4.2.2
      bars:
        - {when: not shut-off-for-debt, says: The service was not shut off for non-payment, clause: Section 4.2.2}
        - {when: arranged, says: The customer has arranged to pay, clause: Section 4.2.2}
    agency:
      every: 6 months
      clause: Section 4.7.3
      reading: The section names final bills left after a shut-off; any other unpaid final bill may go in the same batch.

  plans: {fewest-months: 6, most-months: 12, bar-after-broken: 12 months, clause: Sections 4.6 and 4.7.1}

  budget-billing:
    joins-in: october
    settles-in: september
    after-service: 12 months
    overage-months: 12
    clause: Section 4.3.2
    bars:
      - {when: balance > 0, says: The account has a balance, clause: Section 4.3.2}
      - {when: on-plan, says: The customer is on a payment plan, clause: Section 4.3.2}
      - {when: generates, says: Solar customers cannot join, clause: Section 4.3.2}
      - {when: not signed, says: The customer has not signed the document of understanding, clause: Section 4.3.2}
