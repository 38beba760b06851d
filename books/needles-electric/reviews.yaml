# Disputes, meter tests, corrections and the choice of schedule. How far back a correction reaches is in rules.yaml.

terms:
  disputes:
    ladder:
      - {to: the utilities office, clause: Section 8.1}
      - {to: the utility business manager, clause: Section 8.2(a)}
      - {to: the Utility Manager, clause: Section 8.2(b)}
      - {to: the City Manager, clause: Section 8.2(c)}
      - {to: the Board of Public Utilities, in-writing: true, ask-before-meeting: 2 weeks, clause: Section 8.3}
      - {to: the City Council, clause: Section 8.4}

  corrections:
    reread:
      within: 10 business days
      fee: {id: reread}
      free-when: error-percent != 0
      clause: Section 6.3.4
    meter-test:
      fee: {id: meter-test}
      free-when: abs(error-percent) > 2
      clause: Section 6.4.2
    repayment:
      - {when: undercharge < 1000, months: 12, clause: Section 4.3.1}
      - months: 18
        clause: Section 4.3.1
        reading: An undercharge of exactly $1,000 has the longer time.
    unauthorized-use:
      back-at-most: 3 years
      clause: Sections 4.3.1 and 6.3.2
      reading: The three-year limit on adjusted bills holds for tampering too.

  # The right to elect an optional rate (Section 3.3) is struck, so the City selects the schedule.
  schedule-changes:
    limits:
      - schedules: [rate-one]
        when: class != 'residential'
        move-to: [rate-two]
        says: Rate One is for homes
        clause: Sections 3.2 and 6C-3-2A
      - schedules: [rate-two]
        when: class == 'residential' and dwelling-units <= 1
        move-to: [rate-one]
        says: Rate Two is not for single-family homes
        clause: Section 6C-3-2B
