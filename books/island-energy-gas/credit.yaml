# Credit and deposits. The amount is in rules.yaml.

inputs:
  owns-premises: {label: The applicant owns and occupies the premises, type: boolean, default: false}
  guarantor: {label: A satisfactory guarantor or bond secures the bills, type: boolean, default: false}
  owes-other-utility: {label: The applicant left another utility with a bill unpaid for 90 days or more, type: boolean, default: false}
  false-information: {label: "The application is false, or is meant to avoid a bill", type: boolean, default: false}
  unsafe-premises: {label: The piping or equipment is unsafe or unlawful, type: boolean, default: false}

values:
  deposit-yield-percent:
    label: Yearly return on invested deposits over the last four quarters; zero if they are not invested
    unit: "%"
    default: 0
    min: 0
    clause: Rule 7.C

terms:
  credit:
    clause: Rule 6.A
    refusals:
      - {when: false-information, says: "The application is false, or is meant to avoid a bill", clause: Rules 3.E and 11.E}
      - {when: unsafe-premises, says: The piping or equipment is unsafe or unlawful, clause: Rule 11.C.1}
      - {when: outside-service-area, says: Only Mare Island is served, clause: General Information 1}
      - {when: other-source, says: The schedules are for customers who buy all their gas here, clause: Rule 2.A}
      - {when: detrimental-equipment, says: Equipment there would harm the service of others, clause: Rule 11.G}
      - {when: shared-meter, says: Separate premises are not served through one meter, clause: Rule 19.A}
    tests:
      - {label: Owner and occupier, when: owns-premises, clause: Rule 6.A.1}
      - {label: A guarantor or bond, when: guarantor, clause: Rule 6.A.3}
      - label: An earlier service paid on time for its last year
        earlier-service:
          lasted: 12 months
          ended-within: 2 years
          unless: [{more-than: 0, of: late-bill, within: 12 months}]
        clause: Rule 6.A.4
    doubts:
      - {label: Shut off for debt in the last year of service, after: [{more-than: 0, of: shut-off, within: 12 months}], clause: Rule 6.B.1}
      - {label: A bill left unpaid elsewhere, when: owes-other-utility, clause: Rule 6.B.3}

  deposits:
    bills-of: 12 months
    security:
      - form: Bond
        clause: Rule 6.A.3
        reading: Rule 6.B lets the utility insist on cash to establish credit again. It takes a bond then too.
    demands:
      late-payment:
        label: Deposit after late payment
        after: [{more-than: 0, of: late-bill, within: 12 months}]
        amount: deposit
        may-charge: true
        clause: Rule 6.B.2
      credit-changed:
        label: Deposit from a customer who has become a credit risk
        after: [{more-than: 0, of: credit-risk}, {more-than: 0, of: bankruptcy}]
        amount: deposit
        may-charge: true
        clause: Rule 6.B.3
    returns:
      - after: 12 months
        unless: [{more-than: 0, of: late-bill, within: 12 months}]
        clause: Rule 7.B
        reading: The credit requirement for a return is that of Rule 6.A.4, twelve months of bills paid on time.
    interest:
      yearly-percent: max(deposit-yield-percent - 1, 0)
      unless: [{more-than: 0, of: shut-off}]
      clause: Rule 7.C
      reading: The interest is simple, by the day, over a year of 365.
    deduction: {clause: Rule 7.B}
    closing: {clause: Rule 7.B}
