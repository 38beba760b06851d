# Refusal of service, credit and deposits. The amounts are in rules.yaml.

inputs:
  owes-city: {label: The applicant owes the City and will not pay, type: boolean, default: false}
  unsafe-premises: {label: A condition there is unsafe, type: boolean, default: false}
  deposit-refused: {label: The applicant has not given a required deposit, type: boolean, default: false}
  violates-schedule: {label: The applicant is known to be in breach of a rate schedule, type: boolean, default: false}
  works-not-provided: {label: "Required funds, equipment or right of way are lacking", type: boolean, default: false}
  false-information: {label: The applicant gave a false identity, type: boolean, default: false}
  already-served: {label: The address already has service, type: boolean, default: false}
  housemate-owes: {label: Someone living there was shut off for a debt that is still unpaid, type: boolean, default: false}
  prior-customer-stays: {label: An earlier customer who was shut off for cause still lives there, type: boolean, default: false}
  permits-lacking: {label: Required permits or inspections are lacking, type: boolean, default: false}
  credit-letter: {label: "Another electric utility vouches for twelve months of good payment (for a home, within two years)", type: boolean, default: false}
  guarantor: {label: A satisfactory guarantor secures the bills, type: boolean, default: false}
  owes-other-utility: {label: The applicant left a final bill unpaid at another utility, type: boolean, default: false}

rules:
  large-user:
    label: Whether bills average more than $20,000 a month
    result: boolean
    is: given(average-bill) and average-bill > 20000
    clause: Section 4.7.4

terms:
  credit:
    clause: Sections 2.4 and 2.5
    refusals:
      - {when: owes-city, says: The applicant owes the City and will not pay, clause: Section 2.3.1}
      - {when: unsafe-premises, says: A condition there is unsafe, clause: Section 2.3.2}
      - {when: deposit-refused, says: The required deposit has not been given, clause: Section 2.3.3}
      - {when: violates-schedule, says: The applicant is in breach of a rate schedule, clause: Section 2.3.4}
      - {when: works-not-provided, says: "Required funds, equipment or right of way are lacking", clause: Section 2.3.5}
      - {when: false-information, says: The applicant gave a false identity, clause: Section 2.3.6}
      - {when: already-served, says: The address already has service, clause: Section 2.3.7}
      - {when: housemate-owes, says: Someone living there was shut off for a debt that is still unpaid, clause: Section 2.3.8}
      - {when: prior-customer-stays, says: An earlier customer who was shut off for cause still lives there, clause: Section 2.3.9}
      - {when: permits-lacking, says: Required permits or inspections are lacking, clause: Section 2.3.10}
      - {when: resells, says: Electricity may not be resold in that way, clause: Section 6.5.1}
    tests:
      - label: A clean year on an earlier service
        earlier-service:
          lasted: 12 months
          ended-within: 2 years
          unless:
            - &delinquent {more-than: 0, of: late-bill, unpaid-for: 15 days, within: 12 months}
            - &shut-off {more-than: 0, of: shut-off, within: 12 months}
            - {more-than: 0, of: closing-bill, unpaid-for: 19 days, still-unpaid: true}
        clause: Sections 2.4.1.1 and 2.5.1.1
        reading: Section 2.5.1.1 has lost a "not"; an unpaid final bill counts against any applicant.
      - {label: A letter from another utility, when: credit-letter, clause: Sections 2.4.1.2 and 2.5.1.2}
      - {label: A guarantor for a home, when: class == 'residential' and guarantor, clause: Section 2.4.1.3}
    doubts:
      - {label: A final bill left unpaid elsewhere, when: class == 'residential' and owes-other-utility, clause: Section 2.4.2}
      - {label: A large user, when: large-user, clause: Section 4.7.4}

  deposits:
    bills-of: 12 months
    summer: [june, july, august, september]
    security:
      - {form: Irrevocable letter of credit, when: class != 'residential' and not large-user, clause: Sections 2.5.2.2 and 4.7.4}
      - {form: Assignment of moneys, when: class != 'residential' and not large-user, clause: Sections 2.5.2.2 and 4.7.4}
      - form: Surety bond
        when: class != 'residential' and not large-user and (class != 'large-commercial' or months-held >= 36)
        clause: Sections 2.5.2.2 and 2.7.3
    demands:
      late-notices:
        label: Deposit after two late notices
        after: [{more-than: 1, of: late-notice, within: 12 months}]
        amount: late-notice-deposit
        added-to-bill: true
        clause: Sections 4.7.4 and 4.7.5
        reading: A deposit already held counts towards this one.
      delinquency:
        label: Deposit after delinquency, a shut-off or bankruptcy
        after: [*delinquent, *shut-off, {more-than: 0, of: bankruptcy}]
        amount: deposit
        may-charge: true
        clause: Section 2.6
      credit-risk:
        label: Deposit after a credit investigation or a reorganization
        when: class != 'residential'
        after: [{more-than: 0, of: credit-risk}]
        amount: deposit
        may-charge: true
        clause: Section 2.6.2
    returns:
      - when: demand == 'late-notices'
        after: 12 months
        unless: [{more-than: 0, of: late-bill, within: 12 months}]
        clause: Sections 4.7.4 and 4.7.5
      - when: demand != 'late-notices' and class == 'residential'
        after: 12 months
        unless: [*delinquent, *shut-off, {more-than: 0, of: bankruptcy}]
        clause: Section 2.7.1.1
      - when: demand != 'late-notices' and not (class in ('residential', 'large-commercial'))
        after: 24 months
        reviewed-every: 12 months
        unless: [*delinquent, *shut-off, {more-than: 0, of: bankruptcy, within: 12 months}, {more-than: 0, of: credit-risk, within: 12 months}]
        clause: Section 2.7.2.1
        reading: A large commercial deposit is not returned while service lasts; after three years a bond may replace it.
    resizing: {beyond-percent: "if(class == 'residential', 10, 5)", clause: Section 2.7.4}
    closing: {refund-within: 60 days, clause: Section 2.7.6}
    receipt:
      - text: This deposit earns no interest. When service ends it goes to your final bill, and we refund the rest within 60 days.
        clause: Section 2.7.6
