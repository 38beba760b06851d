# California law, which lies under every book that includes this file. It is paraphrased from an unofficial 2026 copy
# of the codes: have the utility's counsel confirm it.
values:
  state-surcharge:
    label: State electrical energy surcharge
    unit: $/kWh
    default: 0.0003
    min: 0
    holds: whole-period
    clause: Revenue and Taxation Code 40016

holidays:
  federal:
    clause: 5 U.S.C. 6103
    on-saturday: friday
    on-sunday: monday
    days:
      New Year's Day: January 1
      Martin Luther King Jr. Day: third Monday in January
      Washington's Birthday: third Monday in February
      Memorial Day: last Monday in May
      Juneteenth: June 19
      Independence Day: July 4
      Labor Day: first Monday in September
      Columbus Day: second Monday in October
      Veterans Day: November 11
      Thanksgiving Day: fourth Thursday in November
      Christmas Day: December 25

inputs:
  months-per-bill: {label: Months that a regular bill covers, type: whole, default: 1, min: 1}

rules:
  state-caps-deposit:
    label: Whether the state's cap on deposits applies
    result: boolean
    is: given(average-bill) and class == 'residential'
    clause: Public Utilities Code 10009.6

  state-deposit-cap:
    label: The most that a home may be asked to deposit
    clause: Public Utilities Code 10009.6
    cases:
      - when: months-per-bill > 1
        then: 2 * average-bill
        because: bills are less often than monthly
        clause: Public Utilities Code 10009.6
        reading: Where bills are less frequent than monthly, the cap is twice the average bill.
      - then: 3 * average-bill

# These hold together with each book's own terms, so whichever protects the customer more decides.
terms:
  state-law:
    shut-off:
      closed-days: {weekdays: [saturday, sunday], holidays: federal, clause: Public Utilities Code 10011}

      notices:
        - kind: shut-off
          label: Shut-off notice
          grounds: [non-payment, returned-payment]
          when: class == 'residential'
          from: add-days(presented, 19)
          by: {mail: 15 days} # five for the mail and ten of warning
          clause: Public Utilities Code 10010.1
          statements:
            - heading: Your home's service
              text: >-
                This notice is for {customer}, at {service-address}. To keep service on, pay {arrears} or make an
                arrangement with us by {pay-by}.
              clause: Public Utilities Code 10010.1
            - heading: Your rights
              text: >-
                If you think the bill is wrong, ask us to investigate; service stays on while we do. If you cannot pay
                it all at once, ask us for installments, and about private, local, state and federal aid. For any of
                these, contact {utility} at {contact}.
              clause: Public Utilities Code 10010.1

        # Someone must try to speak to the household. Only if that fails will a written notice do.
        - kind: final
          label: Attempt to reach the household
          grounds: [non-payment, returned-payment]
          when: class == 'residential'
          last-call: true
          by: {call: 24 hours, visit: 24 hours, failed-contact: 24 hours}
          clause: Public Utilities Code 10010.1
        - kind: final
          label: Last warning to the household
          grounds: [non-payment, returned-payment]
          when: class == 'residential'
          last-call: true
          by: {call: 24 hours, visit: 24 hours, mail: 48 hours, delivery: 48 hours, posting: 48 hours}
          clause: Public Utilities Code 10010.1
          statements:
            - heading: Last warning
              text: >-
                {customer}: service at {service-address} may be shut off from {not-before}. To prevent that, pay
                {arrears} by {pay-by}, or contact {utility} at {contact} about installments or aid.
              clause: Public Utilities Code 10010.1

        - kind: broken-plan
          label: Notice of a broken payment plan
          grounds: [broken-plan]
          when: class == 'residential'
          by: {mail: 48 hours, delivery: 48 hours, posting: 48 hours, call: 48 hours, visit: 48 hours}
          clause: Public Utilities Code 10010.1
          statements:
            - heading: Your home's service
              text: >-
                {customer}: the payment plan for {service-address} was not kept. To keep service on, pay {arrears} by
                {pay-by}. Contact {utility} at {contact}.
              clause: Public Utilities Code 10010.1

        - kind: third-party
          label: Notice to the person named by the customer
          to: third-party
          grounds: [non-payment, returned-payment, broken-plan]
          when: class == 'residential' and third-party
          by: {mail: 0 days, email: 0 days, call: 0 days}
          clause: Public Utilities Code 10010.1
          statements:
            - text: >-
                {customer} asked us to tell you if service at {service-address} were at risk. It may be shut off from
                {not-before} unless {arrears} is paid or arranged. You do not owe this money. To help, contact
                {utility} at {contact}.
              clause: Public Utilities Code 10010.1

        - kind: tenants
          label: Notice to tenants
          to: tenants
          grounds: [non-payment, returned-payment, broken-plan]
          when: tenants and not master-meter
          by: {mail: 10 days, delivery: 10 days, posting: 10 days}
          languages: [English, Spanish, Chinese, Tagalog, Vietnamese, Korean]
          clause: Public Utilities Code 10009
          statements:
            - heading: If you rent here
              text: >-
                Your landlord's account for {service-address} is past due, and service may be shut off from
                {not-before}. You may take over the service in your own name without paying what the landlord owes.
                Contact {utility} at {contact}.
              clause: Public Utilities Code 10009
        - kind: tenants
          label: Notice to tenants on a master meter
          to: tenants
          grounds: [non-payment, returned-payment, broken-plan]
          when: master-meter and (tenants or class == 'residential')
          by: {posting: 15 days}
          languages: [English, Spanish, Chinese, Tagalog, Vietnamese, Korean]
          clause: Public Utilities Code 10009.1
          statements:
            - heading: If you live here
              text: >-
                The account for the shared meter at {service-address} is past due, and service may be shut off from
                {not-before}. Residents may take over the service without paying what the landlord owes. Contact
                {utility} at {contact}.
              clause: Public Utilities Code 10009.1

      protections:
        - when: class == 'residential' and account-disputed
          says: A home stays on while a dispute is open
          clause: Public Utilities Code 10010
        - when: class == 'residential' and account-extended
          until: extended-until
          says: A home stays on during an extension
          clause: Public Utilities Code 10010
        - when: class == 'residential' and plan-kept
          says: A home stays on while its payment plan is kept
          clause: Public Utilities Code 10010
        - when: class == 'residential' and medical-certificate and unable-to-pay and accepts-installments
          says: A home with a physician's certificate stays on if the customer cannot pay and accepts installments
          clause: Public Utilities Code 10010

    wrongful-shut-off:
      when: class == 'residential'
      says: Service is restored without charge, and the customer is told so by mail
      clause: Public Utilities Code 10010.1

    transfer-bars:
      - when: class == 'residential' and not same-customer
        says: A former tenant's debt passes to neither the owner nor the next tenant
        clause: Public Utilities Code 10009.6
