seasons:
  summer: {dates: June 1 to September 30, clause: "Small to Larger, condition 1"}
  winter: {dates: October 1 to May 31, clause: "Small to Larger, condition 1"}

holidays:
  pricing:
    clause: Small to Larger, condition 1
    on-sunday: monday
    days:
      New Year's Day: January 1
      Washington's Birthday: third Monday in February
      Memorial Day: last Monday in May
      Independence Day: July 4
      Labor Day: first Monday in September
      Veterans Day: November 11
      Thanksgiving Day: fourth Thursday in November
      Christmas Day: December 25

time-of-use:
  standard:
    clause: Small to Larger, condition 1
    holidays: pricing
    observed-holidays: own-hours
    reading: >
      The Monday after a Sunday holiday is off-peak for all its hours, in either season. With
      "observed-holidays: as-holidays" it is priced like the holiday itself.
    periods:
      summer on-peak:
        - {season: summer, days: weekdays, hours: 16:00 to 21:00}
      summer mid-peak:
        - {season: summer, days: [saturdays, sundays, holidays], hours: 16:00 to 21:00}
      summer off-peak:
        - {season: summer, hours: 21:00 to 16:00}
        - {season: summer, days: observed-holidays}
      winter mid-peak:
        - {season: winter, days: [weekdays, saturdays, sundays, holidays], hours: 16:00 to 21:00}
      winter off-peak:
        - {season: winter, hours: 21:00 to 08:00}
        - {season: winter, days: observed-holidays}
      winter super-off-peak:
        - {season: winter, days: [weekdays, saturdays, sundays, holidays], hours: 08:00 to 16:00}
