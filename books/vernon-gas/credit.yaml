# Credit and prepayments. The amount is in rules.yaml.

inputs:
  owns-premises: {label: The applicant owns the premises with substantial equity, type: boolean, default: false}
  guarantor: {label: A satisfactory guarantor secures the bills, type: boolean, default: false}
  credit-impaired: {label: The City judges the applicant's credit impaired, type: boolean, default: false}
  credit-accepted: {label: Credit has been shown in another way that satisfies the City, type: boolean, default: false}
  unsafe-premises: {label: The piping or equipment is unsafe or unlawful, type: boolean, default: false}
  false-information: {label: There are signs of intent to defraud the City, type: boolean, default: false}

terms:
  credit:
    clause: Rule 6.A
    refusals:
      - {when: unsafe-premises, says: The piping or equipment is unsafe or unlawful, clause: Rule 11.C.1}
      - {when: false-information, says: There are signs of intent to defraud the City, clause: Rule 11.E}
      - {when: detrimental-equipment, says: Equipment there would harm the service of others, clause: Rule 11.D}
      - {when: shared-meter, says: Separate premises are not served through one meter, clause: Rule 16.A}
      - {when: resells, says: Gas may not be resold in that way, clause: Rule 16.C}
      - {when: other-source, says: The schedules are for gas that comes wholly through the City's system, clause: Rules 2.2 and 12.E.4}
    tests:
      - {label: Owner with substantial equity, when: owns-premises, clause: Rule 6.A.1}
      - {label: A guarantor, when: guarantor, clause: Rule 6.A.2}
      - label: An earlier service with at most two late bills in its last year
        when: not credit-impaired
        earlier-service:
          lasted: 12 months
          ended-within: 2 years
          unless:
            - {more-than: 2, of: late-bill, within: 12 months}
            - {more-than: 0, of: shut-off, within: 12 months}
        clause: Rules 6.A.3 and 6.B.1
      - {label: Credit otherwise established, when: credit-accepted, clause: Rule 6.A.4}

  deposits:
    bills-of: 12 months
    demands:
      unpaid-notice:
        label: Prepayment after a notice went unpaid
        after:
          # Rules 8.A.2 and 11.B.1 make the Notice of Call, whose kind is final, the notice of discontinuance.
          - {more-than: 0, of: final-notice, unpaid-for: 2 business days, within: 12 months}
          - {more-than: 0, of: shut-off, within: 12 months}
        amount: deposit
        clause: Rule 6.B.2
      credit-changed:
        label: Prepayment after the basis of credit changed
        after: [{more-than: 0, of: credit-risk}]
        amount: deposit
        clause: Rule 6.B.3
    returns:
      - after: 12 months
        unless:
          - {more-than: 2, of: late-bill, within: 12 months}
          - {more-than: 0, of: shut-off, within: 12 months}
        clause: Rule 7.B.2
        reading: A customer establishes credit, and is credited the prepayment, by the twelve-month record of Rule 6.A.3.
    closing: {clause: Rule 7.B.3}
