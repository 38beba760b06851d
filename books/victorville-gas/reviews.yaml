# Disputes, meter tests and corrections. How far back a correction reaches is in rules.yaml.

terms:
  disputes:
    ladder:
      - {to: Customer Service, ask-within: 10 business days, clause: Rule 10.A}
      - {to: the Director of Utilities, ask-within: 10 business days, in-writing: true, payment: in-full, takes-later-bills: true, clause: Rules 10.B to 10.E}
      - {to: the City Manager, ask-within: 5 business days, in-writing: true, clause: Rule 10.F}
      - {to: the City Council, ask-within: 10 business days, ask-from: mailing, in-writing: true, hear-within: 45 days, answer-within: 15 days, clause: Rule 10.G}

  corrections:
    meter-test:
      notice: 1 week
      fee:
        id: meter-test
        when: requested <= add-months(installed-on, 4) or (tested-before and requested < add-months(last-test, 6))
      in-advance: true
      free-when: abs(error-percent) > 2
      clause: Rule 17.B
    unauthorized-use: {back-at-most: 3 years, clause: Rule 17.E}
