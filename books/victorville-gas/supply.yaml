# The commodity charge, the energy factor, the review of the CLAF (Rule 12.E), and shortages (Rule 14.C).

inputs:
  purchased-therms: {label: Gas bought, unit: therms, min: 0}
  purchase-cost: {label: Cost of the gas bought, min: 0}
  procurement-cost: {label: "Purchasing, remarketing, balancing, hedging and transport", type: money, default: 0, clause: "Appendix A, condition 1"}
  balance-forward: {label: Under-collection brought forward (negative if over), type: money, default: 0, clause: "Appendix A, condition 1"}
  past-cost: {label: Actual cost of the gas sold in the month reviewed, type: money, min: 0, clause: "Appendix A, condition 1"}
  past-collected: {label: Billed for that gas, type: money, clause: "Appendix A, condition 1"}
  forecast-therms: {label: Sales forecast for the month, unit: therms, min: 1, clause: "Appendix A, condition 1"}
  amortize-months: {label: Months over which to amortize, type: whole, min: 1, clause: "Appendix A, condition 1"}
  delivered-mcf: {label: Gas delivered, unit: Mcf, min: 0}
  delivered-heat: {label: Volumes times their heating values, min: 0}
  sold-therms: {label: Gas sold in the quarter, unit: therms, min: 1, clause: Rule 12.E}
  delivery-revenue: {label: Delivery and administrative charges billed in the quarter, type: money, min: 0, clause: Rule 12.E}
  change-of-law-cost: {label: Added expense or lost revenue from changes in law (negative if a gain), type: money, clause: Rule 12.E}

rules:
  under-collection:
    label: Under-collection to date (negative if over)
    is: balance-forward + past-cost - past-collected
    clause: Appendix A, condition 1
  amortization:
    label: Amortization for each therm
    result: number
    is: under-collection / amortize-months / forecast-therms
    clause: Appendix A, condition 1
    reading: The tariff sets no period for evening out, so each worksheet gives one. A month bears one part of the balance.
  commodity-charge:
    label: Commodity charge
    result: number
    steps:
      average-cost: {label: Weighted average cost of gas, is: (purchase-cost + procurement-cost) / purchased-therms, clause: "Appendix A, condition 1"}
    is: round(average-cost + amortization, 0.00001)
    clause: Appendix A, condition 1
    reading: The gas cost adjustment is the amortization, and the charge has five places like the schedule's other prices.
  average-energy-factor:
    label: Energy factor
    result: number
    is: round(delivered-heat / delivered-mcf / 1000, 0.001)
    clause: Rule 2.B.1
    reading: The month's average heating value is weighted by volume, and has three places like its limits.
  adjustment-band: {label: Band either way for each therm, result: number, is: 10% * delivery-revenue / sold-therms, clause: Rule 12.E}
  change-of-law-factor:
    label: Change of law adjustment factor
    result: number
    clause: Rule 12.E
    reading: >-
      The amount stated in the schedules is taken as the average delivery charge. The whole effect is passed on once
      it is more than 10% of that, either way; otherwise the factor is zero.
    steps:
      effect: {label: Effect on each therm, is: change-of-law-cost / sold-therms, clause: Rule 12.E}
    cases:
      - {when: abs(effect) > adjustment-band, then: "round(effect, 0.00001)", because: the effect is outside the band}
      - {then: 0, because: the effect is within the band}

supply:
  worksheets:
    commodity:
      label: Weighted average cost of gas
      proposes: commodity
      rule: commodity-charge
      every: 1 month
      lines: {label: Purchases, rate-label: Price ($/therm), quantity: purchased-therms, weighted: purchase-cost}
      billed: {past-collected: {sum: amount, of: Commodity}}
      carried: {balance-forward: under-collection}
      clause: Appendix A, condition 1
    energy-factor:
      label: Average heating value
      proposes: energy-factor
      rule: average-energy-factor
      every: 1 month
      lines: {label: Deliveries, rate-label: Heating value (Btu per cubic foot), quantity: delivered-mcf, weighted: delivered-heat}
      clause: Rule 2.B.1
    claf:
      label: Quarterly review of the CLAF
      proposes: claf
      rule: change-of-law-factor
      every: 3 months
      adopted-by: City Council
      billed:
        sold-therms: {sum: quantity, of: Administrative charge}
        delivery-revenue: {sum: amount, of: delivery}
      clause: Rule 12.E
  curtailment:
    directed-by: Director
    clause: Rule 14.C
    reading: An equitable share is the same part of everyone's usual use, after any customers who are named to come first.
    unit: therms
    measured-by: Administrative charge
    priorities:
      - {when: designated, says: Customers named to be served first, clause: Rule 14.C}
    notice-by: [mail, phone, in person]
    statements:
      - text: Supply is short, and the Director, whose decision is final, has shared out what there is.
        clause: Rule 14.C
      - text: If cutting your use would endanger anyone's health or safety, tell us at once at {contact}.
        clause: Rule 14.C

examples:
  - name: Gas at cost with nothing to even out
    worksheet: commodity
    lines:
      - {source: Monthly index, quantity: 60000, rate: 0.40}
      - {source: Daily market, quantity: 40000, rate: 0.50}
    set: {procurement-cost: 2000, past-cost: 40000, past-collected: 40000, forecast-therms: 100000, amortize-months: 1}
    result: 0.46
    working: "(24,000 + 20,000 + 2,000) / 100,000"
  - name: A gain is given back
    worksheet: commodity
    lines:
      - {source: Monthly index, quantity: 100000, rate: 0.40}
    set: {past-cost: 40000, past-collected: 43000, forecast-therms: 100000, amortize-months: 2}
    result: 0.385
    working: "0.40 - 3,000 / 2 / 100,000"
  - name: Two deliveries of different heat
    worksheet: energy-factor
    lines:
      - {source: North line, quantity: 3000, rate: 1020}
      - {source: South line, quantity: 1000, rate: 1050}
    result: 1.028
    working: "(3,000 x 1,020 + 1,000 x 1,050) / 4,000 = 1,027.5 Btu"
  - name: A change of law at the edge of the band
    worksheet: claf
    set: {change-of-law-cost: 12000, sold-therms: 1000000, delivery-revenue: 120000}
    result: 0
    working: "0.012 is not more than 10% of 0.12"
  - name: A change of law outside the band
    worksheet: claf
    set: {change-of-law-cost: 12010, sold-therms: 1000000, delivery-revenue: 120000}
    result: 0.01201
    working: "12,010 / 1,000,000 is more than 0.012"
  - name: A change of law that saves money
    worksheet: claf
    set: {change-of-law-cost: -20000, sold-therms: 1000000, delivery-revenue: 120000}
    result: -0.02
    working: "a credit of 20,000 / 1,000,000"
