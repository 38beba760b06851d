# The quarterly review of the adjustment factors (Rules 12.E and 12.F), and shortages (Rule 14.D).

inputs:
  wholesale-cost: {label: Wholesale power and own generation in the quarter, type: money, min: 0, clause: Rule 12.E.1}
  transmission-cost: {label: Transmission and wheeling, type: money, default: 0, clause: Rule 12.E.2}
  scheduling-cost: {label: Scheduling and dispatching, type: money, default: 0, clause: Rule 12.E.3}
  incremental-cost: {label: Contract incremental costs, type: money, default: 0, clause: Rule 12.E.4}
  economy-energy-cost: {label: Economy energy purchases, type: money, default: 0, clause: Rule 12.E.5}
  take-or-pay-cost: {label: Take-or-pay obligations, type: money, default: 0, clause: Rule 12.E.6}
  sold-kwh: {label: Energy sold in the quarter, unit: kWh, min: 1, clause: Rule 12.E}
  energy-revenue: {label: Energy charges billed in the quarter, type: money, min: 0, clause: Rule 12.E}
  change-of-law-cost: {label: Added expense or lost revenue from changes in law (negative if a gain), type: money, clause: Rule 12.F}

rules:
  adjustment-band: {label: Band either way for each kWh, result: number, is: 10% * energy-revenue / sold-kwh, clause: Rules 12.E and 12.F}
  power-cost-factor:
    label: Power cost adjustment factor
    result: number
    clause: Rule 12.E
    reading: >-
      One factor serves all schedules, so the stated energy charge is their average over the quarter's sales. As the
      factor is to reflect all changes, the whole difference is passed on once it is more than 10% of that charge,
      either way; otherwise the factor is zero.
    steps:
      power-cost:
        label: Cost of power
        is: wholesale-cost + transmission-cost + scheduling-cost + incremental-cost + economy-energy-cost + take-or-pay-cost
        clause: Rule 12.E.1 to 6
      change: {label: Cost of each kWh above the energy charge, is: (power-cost - energy-revenue) / sold-kwh, clause: Rule 12.E}
    cases:
      - {when: abs(change) > adjustment-band, then: "round(change, 0.00001)", because: the change is outside the band}
      - {then: 0, because: the change is within the band}
  change-of-law-factor:
    label: Change of law adjustment factor
    result: number
    clause: Rule 12.F
    reading: >-
      The amount stated in the schedules is taken as the average energy charge. The whole effect is passed on once
      it is more than 10% of that, either way; otherwise the factor is zero.
    steps:
      effect: {label: Effect on each kWh, is: change-of-law-cost / sold-kwh, clause: Rule 12.F}
    cases:
      - {when: abs(effect) > adjustment-band, then: "round(effect, 0.00001)", because: the effect is outside the band}
      - {then: 0, because: the effect is within the band}

supply:
  worksheets:
    pcaf:
      label: Quarterly review of the PCAF
      proposes: pcaf
      rule: power-cost-factor
      every: 3 months
      adopted-by: City Council
      billed:
        sold-kwh: {sum: quantity, of: energy}
        energy-revenue: {sum: amount, of: energy}
      clause: Rule 12.E
    claf:
      label: Quarterly review of the CLAF
      proposes: claf
      rule: change-of-law-factor
      every: 3 months
      adopted-by: City Council
      billed:
        sold-kwh: {sum: quantity, of: energy}
        energy-revenue: {sum: amount, of: energy}
      clause: Rule 12.F
  curtailment:
    directed-by: City Manager
    clause: Rule 14.D
    reading: An equitable share is the same part of everyone's usual use, after any customers who are named to come first.
    unit: kWh
    measured-by: State energy surcharge
    priorities:
      - {when: designated, says: Customers named to be served first, clause: Rule 14.D}
    notice-by: [mail, phone, in person]
    statements:
      - text: Supply is short, and the City Manager, whose decision is final, has shared out what there is.
        clause: Rule 14.D
      - text: If cutting your use would endanger anyone's health or safety, tell us at once at {contact}.
        clause: Rule 14.D

examples:
  - name: Power at the top of the band
    worksheet: pcaf
    set: {wholesale-cost: 132000, sold-kwh: 1000000, energy-revenue: 120000}
    result: 0
    working: "0.132 is just 10% above 0.12"
  - name: Power above the band
    worksheet: pcaf
    set: {wholesale-cost: 110000, transmission-cost: 15000, scheduling-cost: 2000, incremental-cost: 1000,
          economy-energy-cost: 4000, take-or-pay-cost: 3000, sold-kwh: 1000000, energy-revenue: 120000}
    result: 0.015
    working: "135,000 / 1,000,000 - 0.12"
  - name: Power at the bottom of the band
    worksheet: pcaf
    set: {wholesale-cost: 108000, sold-kwh: 1000000, energy-revenue: 120000}
    result: 0
    working: "0.108 is just 10% below 0.12"
  - name: Power below the band
    worksheet: pcaf
    set: {wholesale-cost: 107990, sold-kwh: 1000000, energy-revenue: 120000}
    result: -0.01201
    working: 0.10799 - 0.12
  - name: A change of law at the edge of the band
    worksheet: claf
    set: {change-of-law-cost: 12000, sold-kwh: 1000000, energy-revenue: 120000}
    result: 0
    working: "0.012 is not more than 10% of 0.12"
  - name: A change of law outside the band
    worksheet: claf
    set: {change-of-law-cost: 12010, sold-kwh: 1000000, energy-revenue: 120000}
    result: 0.01201
    working: "12,010 / 1,000,000 is more than 0.012"
  - name: A change of law that saves money
    worksheet: claf
    set: {change-of-law-cost: -20000, sold-kwh: 1000000, energy-revenue: 120000}
    result: -0.02
    working: "a credit of 20,000 / 1,000,000"
