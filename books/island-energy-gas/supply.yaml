# The pass-through (condition 3 of both schedules), the heating value (Rule 2.D), and shortages (Rule 14).

inputs:
  forecast-cost: {label: Forecast price of all gas delivered in the month, type: money, min: 0, clause: "GS-1 and GS-2, condition 3"}
  balance-forward: {label: Under-collection brought forward (negative if over), type: money, default: 0, clause: "GS-1 and GS-2, condition 3"}
  past-cost: {label: Actual cost of the gas sold in the month reviewed, type: money, min: 0, clause: "GS-1 and GS-2, condition 3"}
  past-collected: {label: Billed for that gas, type: money, clause: "GS-1 and GS-2, condition 3"}
  forecast-therms: {label: Sales forecast for the month, unit: therms, min: 1, clause: "GS-1 and GS-2, condition 3"}
  amortize-months: {label: Months over which to amortize, type: whole, min: 1, clause: "GS-1 and GS-2, condition 3"}
  delivered-mcf: {label: Gas delivered, unit: Mcf, min: 0}
  delivered-heat: {label: Volumes times their heating values, min: 0}

rules:
  under-collection:
    label: Under-collection to date (negative if over)
    is: balance-forward + past-cost - past-collected
    clause: GS-1 and GS-2, condition 3
  amortization:
    label: Amortization for each therm
    result: number
    is: under-collection / amortize-months / forecast-therms
    clause: GS-1 and GS-2, condition 3
    reading: The tariff sets no period for evening out, so each worksheet gives one. A month bears one part of the balance.
  pass-through-rate:
    label: Energy cost pass-through
    result: number
    is: round(forecast-cost / forecast-therms + amortization, 0.0001)
    clause: GS-1 and GS-2, condition 3
    reading: The rate has four places, like the delivery charge.
  average-heating-value:
    label: Average heating value
    result: number
    is: round(delivered-heat / delivered-mcf, 0.1)
    clause: Rule 2.D
    reading: The average is taken month by month, to a tenth of a Btu.

supply:
  worksheets:
    pass-through:
      label: Energy cost pass-through
      proposes: pass-through
      rule: pass-through-rate
      every: 1 month
      billed: {past-collected: {sum: amount, of: Energy cost pass-through}}
      carried: {balance-forward: under-collection}
      clause: GS-1 and GS-2, condition 3
    heating-value:
      label: Volume-weighted heating value
      proposes: heating-value
      rule: average-heating-value
      every: 1 month
      lines: {label: Deliveries, rate-label: Heating value (Btu per cubic foot), quantity: delivered-mcf, weighted: delivered-heat}
      clause: Rule 2.D
  curtailment:
    directed-by: The utility
    clause: Rule 14.C
    reading: An equitable share is the same part of everyone's usual use, after any customers who are named to come first.
    unit: therms
    measured-by: Delivery
    priorities:
      - {when: designated, says: Customers named to be served first, clause: Rule 14.D}
    notice-by: [mail, phone, in person]
    statements:
      - text: Supply is short, and {utility} has shared out what there is.
        clause: Rule 14.C
      - text: If cutting your use would endanger anyone's health or safety, tell us at once at {contact}.
        clause: Rule 14.C

examples:
  - name: An under-collection is amortized
    worksheet: pass-through
    set: {forecast-cost: 30000, forecast-therms: 50000, balance-forward: 4000, past-cost: 28000, past-collected: 26000, amortize-months: 12}
    result: 0.61
    working: "0.60 + 6,000 / 12 / 50,000"
  - name: An over-collection is amortized
    worksheet: pass-through
    set: {forecast-cost: 30000, forecast-therms: 45000, past-cost: 26000, past-collected: 28700, amortize-months: 6}
    result: 0.6567
    working: "0.66667 - 2,700 / 6 / 45,000"
  - name: Two deliveries of different heat
    worksheet: heating-value
    lines:
      - {source: North line, quantity: 3000, rate: 1020}
      - {source: South line, quantity: 1000, rate: 1050}
    result: 1027.5
    working: "(3,000 x 1,020 + 1,000 x 1,050) / 4,000"
