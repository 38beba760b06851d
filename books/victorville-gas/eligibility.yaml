# Changing schedule, and resuming service.

terms:
  schedule-changes:
    elected:
      starts: this-period
      clause: Rule 12.D.3
      bars:
        - {when: periods-billed < 3, says: A new service keeps its schedule for three billing periods, clause: Rule 12.B.2}
        - when: changed-before and requested < add-months(last-change, 12) and not (new-schedule or operations-changed)
          says: The schedule was changed less than twelve months ago
          clause: Rule 12.D.2
        - {when: not in-writing, says: The request must be in writing, clause: Rule 12.D.2.e}

    resuming:
      within: 12 months
      schedules: [commercial]
      set: {cycle-days: month-days, commodity: 0}
      clause: Appendix A, condition 2
