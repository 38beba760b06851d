# Disputes, meter tests, corrections and schedules. How far back a correction reaches is in rules.yaml.

terms:
  disputes:
    ladder:
      - {to: the office for an explanation, clause: Rule 10.A}
      - {to: the utility for a review, in-writing: true, payment: in-trust, answer-within: 10 business days, clause: Rule 10.A}
    fee: {id: disputed-bill, when: billed <= 102% * correct}

  corrections:
    new-meter: {within-percent: 2, also-in-service: true, clause: Rule 18.B}
    reread:
      fee: {id: reread}
      in-advance: true
      free-when: error-percent > 0
      clause: Rule 9.A.3
    meter-test:
      notice: 15 business days
      fee:
        id: meter-test
        when: tested-before and last-test-accurate and requested <= add-months(last-test, 24)
      in-advance: true
      free-when: abs(error-percent) > 2
      clause: Rule 18.B
    unauthorized-use:
      apart-after: 3 years
      yearly-percent: if(given(legal-interest-percent), min(legal-interest-percent, 18), 18)
      clause: Rules 18.E and 18.G

  schedule-changes:
    limits:
      - {schedules: [gs-1], when: qualifies-gs-2, move-to: [gs-2], says: GS-1 is not for homes at low pressure, clause: Schedule GS-1}
      - {schedules: [gs-2], when: not qualifies-gs-2, move-to: [gs-1], says: GS-2 is for homes at low pressure, clause: Schedule GS-2}
    elected: {starts: next-read, clause: Rule 12.B}
    resuming:
      within: 12 months
      schedules: [gs-1, gs-2]
      set: {pass-through: 0}
      clause: Rule 11.A
