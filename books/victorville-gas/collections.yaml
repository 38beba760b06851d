# Notices, shut-off, restoration and time to pay. State law adds to these (common/california.yaml).

terms:
  shut-off:
    closed-days: {clause: Rule 11.C.6}

    grounds:
      non-payment: {label: A past-due bill, clause: Rules 11.B and 11.C.1}
      broken-plan: {label: A payment plan that was not kept, clause: Rule 11.C.2}
      credit:
        label: Failure to establish credit
        for-debt: true
        clause: Rule 11.G
        reading: Where a ground names no notice period and no danger, the five days of Rule 11.H apply.
      non-compliance: {label: Breach of the tariff other than non-payment, clause: Rule 11.H}
      unsafe-equipment: {label: Unsafe or unlawful equipment, without-notice: true, clause: Rules 11.D and 17.E.4}
      detrimental: {label: Equipment that harms the service of others, clause: Rule 11.E}
      false-application: {label: False information in the application, clause: Rule 3.A}
      access: {label: Impaired access to the utility's equipment, clause: Rule 16.G.3}
      temporary-misuse: {label: Construction service put to another use, clause: Rule 13.A.4}
      violence: {label: Violence or a threat of it against utility staff, clause: Rule 11.K}
      danger: {label: A dangerous condition, without-notice: true, clause: Rule 11.H}
      unauthorized-use: {label: Tampering or unauthorized use, without-notice: true, clause: Rules 11.F and 17.E.4}

    notices:
      - kind: shut-off
        label: Shut-off notice
        grounds: [non-payment]
        by: {mail: 15 days, email: 15 days}
        clause: Rule 11.B
        statements:
          - &pay-or-lose-service
            text: >-
              {arrears} is past due for service at {service-address}. Unless we receive it by 5:00 p.m. on {pay-by},
              service may be shut off. Before it is restored you must pay the bill in full, with any reconnection
              charge. You may be asked for a deposit even if service is not shut off. Contact us at {contact}.
            clause: Rule 5.B
          - &tampering
            text: >-
              It is a misdemeanor under Chapter 1.04 of the Victorville Municipal Code to tamper with a meter or break
              its seal. Damaged equipment must be paid for before service is restored.
            clause: Rule 5.B

      - kind: final
        label: Final notice
        grounds: [non-payment]
        last-call: true
        by: {mail: 48 hours, email: 48 hours, delivery: 48 hours, posting: 48 hours}
        clause: Rule 11.C.1
        reading: The rule sets no period for the final notice, so it has the 48 hours of the electric rules, without a fee.
        statements:
          - {text: This is the last notice that you will receive., clause: Rule 5.B}
          - *pay-or-lose-service
          - *tampering

      - kind: broken-plan
        label: Notice of a broken payment plan
        grounds: [broken-plan]
        by: {mail: 7 days, email: 7 days, delivery: 7 days}
        clause: Rule 11.C.2
        statements:
          - {text: "Your payment plan was not kept. This notice gives no right to a further investigation.", clause: Rule 11.C.2}
          - *pay-or-lose-service
          - *tampering

      - kind: violation
        label: Notice to comply
        grounds: [credit, non-compliance, detrimental, false-application, access, temporary-misuse]
        by: {mail: 5 days, email: 5 days, delivery: 5 days}
        clause: Rule 11.H
        statements:
          - text: >-
              Service at {service-address} may be shut off from {not-before}, for this reason: {reason}. To prevent
              that, put it right by {pay-by}. Contact us at {contact}.
            clause: Rule 11.H

      - kind: violence
        label: Notice after violence or a threat
        grounds: [violence]
        by: {mail: 5 days, email: 5 days, delivery: 5 days}
        clause: Rule 11.K
        statements:
          - text: >-
              Because of violence or a threat against our staff, service at {service-address} may be shut off from
              {not-before}. You can prevent that by agreeing to stop, and to meet the Director of Utilities or the
              police. Contact us at {contact}.
            clause: Rule 11.K

    protections:
      - when: timely-dispute and later-bills-paid
        says: A dispute raised in time is open, and later bills have been paid
        clause: Rule 11.C.2
        reading: This rule gives ten days to dispute a bill, and the bill promises ten business days; the longer holds.
      # Unlike the electric rule, this one goes by the length of the error and not by its age.
      - when: back-bill and corrects-to > add-months(corrects-from, 3) and not customer-caused
        says: The bill corrects more than three months of charges, through no fault of the customer
        clause: Rule 11.C.4

    duties:
      - {when: "ground in ('non-payment', 'broken-plan', 'credit')", says: Shut off only while the office is open, clause: Rule 11.C.6}

  restoration:
    pay-first: if(for-debt, arrears, 0)
    clause: Rules 5.B, 9.C.2 and 11.J
    deposit:
      - {when: for-debt, says: A deposit may be required to establish credit again, clause: Rule 6.B}
    conditions:
      - {when: not for-debt, says: The cause of the shut-off has been put right, clause: Rules 11.D to 11.H}
      - {when: ground == 'unauthorized-use', says: All charges for damage have been paid, clause: Rule 11.J}

  debts:
    transfer:
      clause: Rules 11.B and 11.C.3
      reading: A debt from one location can cost the customer service at any other, so it may move to that account.

  plans:
    clause: Rule 11.C.2
    reading: The rules set no length for a plan, and an extension that staff grant is honored like one.
