format: 1
id: victorville-electric
name: Victorville electric service
utility: Victorville Municipal Utility Services
zone: America/Los_Angeles
include: [standard-inputs, california]
sources:
  - Resolution 22-060, Appendix A (rates from July 1, 2022)
  - Resolution 22-061, Appendix A (rates from January 1, 2023)
  - Resolution 24-095 (electric service rules, revised December 1, 2024)

inputs:
  three-phase: {label: Three-phase service, type: boolean, default: false, clause: "Small, condition 3"}
  low-use: {label: The meter records little or no use, type: boolean, default: false, clause: "Medium, condition 4"}
  connected-load-kw: {label: Connected load, unit: kW, min: 0, clause: "Medium, condition 4"}

values:
  pcaf: {label: Power cost adjustment factor, unit: $/kWh, default: 0, clause: Rule 12.E}
  claf: {label: Change of law adjustment factor, unit: $/kWh, default: 0, clause: Rule 12.F}

proration:
  when: days < 27 or days > 33
  days-per-month: days-in-month
  clause: Rule 9.A.4
  reading: >
    A period of 27 to 33 days is a month, opening and closing bills included. In any other period, each day bears one
    part in the length of its own calendar month of every charge that is priced by the month.

quantities:
  kwh: {metered: kWh, label: Energy, clause: Rule 9.A}
  kvarh: {metered: kVARh, label: Reactive energy, clause: "Large, condition 5"}
  kw:
    peak-of: kwh
    label: Billing demand
    unit: kW
    minutes: 15
    round-to: 1
    clause: Small, conditions 4 and 5; Medium to Larger, conditions 3 and 4
    reading: >
      Each demand is measured once over the whole period (a time-related one over its own season's hours), then
      charged for the share of the period's days in which its season and its price hold.
  facilities-kw:
    peak-of: kwh
    register: kw
    label: Facilities demand
    unit: kW
    minutes: 15
    at-least: if(low-use, connected-load-kw / 2, 0)
    round-to: 1
    clause: Small, condition 5; Medium to Larger, condition 4
    reading: For a low-use meter, it is the greater of the measured demand and half the connected load, then rounded.
  kvar:
    peak-of: kvarh
    label: Reactive demand
    unit: kVAR
    minutes: 15
    round-to: 1
    clause: Large and Larger, condition 5

riders:
  adjustments:
    - {name: Power cost adjustment, per: kwh, price: pcaf, category: adjustment, clause: Rule 12.E}
    - {name: Change of law adjustment, per: kwh, price: claf, category: adjustment, clause: Rule 12.F}
    - name: Public purpose programs
      percent: 2.85
      category: public-purpose
      clause: Every schedule, last condition
      reading: It covers the lines above it (the charges and both adjustments), not the state surcharge or any fee.
    - name: State energy surcharge
      per: kwh
      price: state-surcharge
      category: surcharge
      remit-to: California Department of Tax and Fee Administration
      clause: Rule 1, State Surcharge Tax
