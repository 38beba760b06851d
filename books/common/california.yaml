# California law, which lies under every book that includes this file. It is paraphrased from an unofficial 2026 copy
# of the codes: have the utility's counsel confirm it.
values:
  state-surcharge:
    label: State electrical energy surcharge
    unit: $/kWh
    default: 0.0003
    min: 0
    holds: whole-period
    clause: Revenue and Taxation Code 40016

holidays:
  federal:
    clause: 5 U.S.C. 6103
    on-saturday: friday
    on-sunday: monday
    days:
      New Year's Day: January 1
      Martin Luther King Jr. Day: third Monday in January
      Washington's Birthday: third Monday in February
      Memorial Day: last Monday in May
      Juneteenth: June 19
      Independence Day: July 4
      Labor Day: first Monday in September
      Columbus Day: second Monday in October
      Veterans Day: November 11
      Thanksgiving Day: fourth Thursday in November
      Christmas Day: December 25
