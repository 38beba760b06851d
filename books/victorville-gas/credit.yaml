# Credit and deposits. The amounts are in rules.yaml.

inputs:
  earlier-bill: {label: Average monthly bill of the earlier service, type: money, min: 0}
  credit-impaired: {label: The utility judges the applicant's credit impaired, type: boolean, default: false}
  credit-accepted: {label: Credit has been shown in another way that satisfies the utility, type: boolean, default: false}
  false-information: {label: The application is false or incomplete, type: boolean, default: false}
  unsafe-premises: {label: The premises or someone there is unsafe, type: boolean, default: false}

terms:
  credit:
    clause: Rule 6.A
    refusals:
      - {when: false-information, says: The application is false or incomplete, clause: Rule 3.A}
      - {when: unsafe-premises, says: Service there would be unsafe, clause: Rules 3.A and 11.D}
      - {when: detrimental-equipment, says: Equipment there would harm the service of others, clause: Rule 11.E}
      - {when: shared-meter, says: Separate premises are not served through one meter, clause: Rule 18.A}
      - {when: resells, says: Resale is forbidden unless the charge is part of the rent, clause: Rules 18.E and 18.F}
    tests:
      - label: A good record on an earlier service of at least half the size
        when: given(earlier-bill) and given(average-bill) and earlier-bill >= 50% * average-bill and not credit-impaired
        earlier-service:
          lasted: 12 months
          ended-within: 2 years
          unless:
            - {more-than: 1, of: final-notice, within: 12 months}
            - {more-than: 0, of: shut-off}
            - {more-than: 0, of: unauthorized-use}
            - {more-than: 0, of: closing-bill, unpaid-for: 30 days}
        clause: Rule 6.A.2
      - {label: Credit otherwise established, when: credit-accepted, clause: Rule 6.A.4}

  deposits:
    bills-of: 12 months
    security:
      - {form: Certificate of deposit, clause: Rule 6.A.3}
      - {form: Irrevocable standby letter of credit, clause: Rule 6.A.3}
    demands:
      unpaid-notice:
        label: Deposit after a shut-off notice ran out unpaid
        after:
          - {more-than: 0, of: shut-off-notice, unpaid-for: 15 days, within: 12 months}
          - {more-than: 0, of: shut-off, within: 12 months}
        amount: deposit
        may-charge: true
        clause: Rule 6.B.3
      credit-changed:
        label: Deposit after the basis of credit changed
        after: [{more-than: 0, of: credit-risk}]
        amount: deposit
        may-charge: true
        clause: Rule 6.B.4
    returns:
      - rating: Good
        after: 12 months
        unless: [{more-than: 0, of: shut-off-notice, within: 12 months}]
        clause: Rule 7.C.2
      - rating: Fair
        after: 24 months
        unless: [{more-than: 1, of: final-notice, within: 24 months}]
        clause: Rule 7.C.2
    closing: {least-refund: 5.00, clause: Rule 7.C.1}
