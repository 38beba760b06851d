# Disputes, meter tests and changes of schedule. How far back a correction reaches is in rules.yaml.

terms:
  disputes:
    ladder:
      - {to: the Customer Service Division, clause: Rule 10.A}
      - {to: the Gas System Manager, in-writing: true, payment: under-protest, clause: Rule 10.B}
      - {to: the City Council, clause: Rule 10.B.4}
    approvals:
      - {by: the City Administrator, when: refund > 0, clause: Rule 10.B.3.b}
      - {by: the City Council, when: refund > 10000, clause: Rule 10.B.3.b}

  corrections:
    new-meter: {within-percent: 1, clause: Rule 15.A.1}
    meter-test:
      notice: 1 week
      fee: {id: meter-test}
      free-when: abs(error-percent) > 2
      clause: Rule 15.A.2
    unauthorized-use: {clause: Rule 15.B.4}

  schedule-changes:
    use: therms
    limits:
      - schedules: [g-2]
        when: class != 'residential' and not elects-core and use >= 20800
        averaged: true
        in-months: 12
        of-last: 12
        says: Use has averaged 20,800 therms a month or more, so the service is noncore and needs automated reading, unless the customer elects core service
        clause: Rule 1, Core Service and Noncore Service
        reading: Monthly use is the average of the last twelve months.
    elected:
      starts: this-period
      clause: Rule 12.E.3
      bars:
        - {when: not in-writing, says: The request must be in writing, clause: Rule 12.E.1}
        - when: changed-before and requested < add-months(last-change, 12) and not (new-schedule or operations-changed)
          says: The schedule was changed less than twelve months ago
          clause: Rule 12.E.2
