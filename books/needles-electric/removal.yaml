# Taking out facilities after service has ended (Article I, Section 9). The waiver is on the establishment fee.

inputs:
  service-ended: {label: Day that service ended, type: date, clause: Section 9}
  removal-day: {label: Day of the removal, type: date, clause: Section 9}
  removal-notice-mailed: {label: "Day that notice of the removal was mailed, if it was", type: date, clause: Section 9}
  waives-establishment: {label: The City will instead waive the establishment charge for a year, type: boolean, default: false}

rules:
  removal-notice-kept:
    label: Whether any notice that a removal needs has run
    result: boolean
    clause: Section 9
    cases:
      - {when: "removal-day <= add-years(service-ended, 1)", then: true, because: service ended no more than a year before}
      - {then: "given(removal-notice-mailed) and removal-day > add-days(removal-notice-mailed, 30)"}

works:
  removal:
    name: Removal of idle facilities
    about: The City takes out its facilities, free of charge, after service has ended.
    tests:
      - says: It is within a year of the end of service, or follows 30 days' notice, or the establishment charge is waived
        holds: removal-notice-kept or waives-establishment
        clause: Section 9
    terms:
      - says: The same customer may have the same service here again within a year with no establishment charge.
        when: not removal-notice-kept
        clause: Section 9
    clause: Section 9

examples:
  - {name: Removal a year after service ended, work: removal, set: {service-ended: 2024-03-01, removal-day: 2025-03-01}, total: 0.00}
  - {name: Removal a day later with no notice, work: removal, set: {service-ended: 2024-03-01, removal-day: 2025-03-02},
     fails: [Section 9], total: 0.00}
  - {name: Removal on the last day of the notice, work: removal, fails: [Section 9], total: 0.00,
     set: {service-ended: 2024-03-01, removal-notice-mailed: 2025-06-01, removal-day: 2025-07-01}}
  - {name: Removal once the notice has run, work: removal, total: 0.00,
     set: {service-ended: 2024-03-01, removal-notice-mailed: 2025-06-01, removal-day: 2025-07-02}}
  - {name: Removal with a waiver in place of notice, work: removal, total: 0.00,
     set: {service-ended: 2024-03-01, removal-day: 2025-07-01, waives-establishment: true}}
