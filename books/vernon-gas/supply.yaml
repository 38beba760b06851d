# The commodity charge and its adjustment (Rule 1), the heating value (Rule 2.4), and shortages (Rule 13.C).

inputs:
  purchased-therms: {label: Gas bought, unit: therms, min: 0}
  purchase-cost: {label: Cost of the gas bought, min: 0}
  citygate-transport-cost: {label: Transport to the SoCalGas Citygate, type: money, min: 0, default: 0, clause: "Rule 1, Commodity Charge"}
  prepaid-therms: {label: Bond-financed prepaid gas (not among the purchases), unit: therms, min: 0, default: 0, clause: "Rule 1, Commodity Charge"}
  prepaid-price: {label: Price of the prepaid gas, unit: $/therm, min: 0, clause: "Rule 1, Commodity Charge"}
  index-price: {label: Market price of monthly index gas, unit: $/therm, min: 0, clause: "Rule 1, Commodity Charge"}
  balance-forward: {label: Under-collection brought forward (negative if over), type: money, default: 0, clause: "Rule 1, Purchased Gas Adjustment"}
  past-cost: {label: Actual cost of the gas sold in the month reviewed, type: money, min: 0, clause: "Rule 1, Purchased Gas Adjustment"}
  past-collected: {label: Billed for that gas, type: money, clause: "Rule 1, Purchased Gas Adjustment"}
  forecast-therms: {label: Sales forecast for the month, unit: therms, min: 1, clause: "Rule 1, Purchased Gas Adjustment"}
  amortize-months: {label: Months over which to amortize, type: whole, min: 1, clause: "Rule 1, Purchased Gas Adjustment"}
  delivered-mcf: {label: Gas delivered, unit: Mcf, min: 0}
  delivered-heat: {label: Volumes times their heating values, min: 0}

rules:
  weighted-average-cost:
    label: Weighted average cost of gas
    result: number
    steps:
      prepaid-cost:
        label: Prepaid gas at no more than the index price
        is: if(prepaid-therms > 0, prepaid-therms * min(prepaid-price, index-price), 0)
        clause: Rule 1, Commodity Charge
    is: round((purchase-cost + prepaid-cost + citygate-transport-cost) / (purchased-therms + prepaid-therms), 0.00001)
    clause: Rule 1, Commodity Charge
    reading: Prices for a therm are rounded to five places.
  under-collection:
    label: Under-collection to date (negative if over)
    is: balance-forward + past-cost - past-collected
    clause: Rule 1, Purchased Gas Adjustment
  amortization:
    label: Amortization for each therm
    result: number
    is: under-collection / amortize-months / forecast-therms
    clause: Rule 1, Purchased Gas Adjustment
    reading: The tariff sets no period for evening out, so each worksheet gives one. A month bears one part of the balance.
  purchased-gas-adjustment: {label: Purchased gas adjustment, result: number, is: "round(amortization, 0.00001)", clause: "Rule 1, Purchased Gas Adjustment"}
  average-heating-value:
    label: Average heating value
    result: number
    is: round(delivered-heat / delivered-mcf, 0.1)
    clause: Rule 2.4
    reading: The month's average is weighted by volume, to a tenth of a Btu.

supply:
  worksheets:
    commodity:
      label: Weighted average cost of gas
      proposes: commodity
      rule: weighted-average-cost
      every: 1 month
      lines: {label: Purchases, rate-label: Price ($/therm), quantity: purchased-therms, weighted: purchase-cost}
      clause: Rule 1, Commodity Charge
    pga:
      label: Purchased gas adjustment
      proposes: pga
      rule: purchased-gas-adjustment
      every: 1 month
      billed: {past-collected: {sum: amount, of: [Commodity, Purchased gas adjustment]}}
      carried: {balance-forward: under-collection}
      clause: Rule 1, Purchased Gas Adjustment
    heating-value:
      label: Average heating value
      proposes: heating-value
      rule: average-heating-value
      every: 1 month
      lines: {label: Deliveries, rate-label: Heating value (Btu per cubic foot), quantity: delivered-mcf, weighted: delivered-heat}
      clause: Rule 2.4
  curtailment:
    directed-by: The City
    clause: Rule 13.C
    reading: >-
      The rule follows SoCalGas Rule 23, which is not part of this book. Core service comes before noncore, and the City
      names any customers whom that rule puts higher.
    unit: therms
    measured-by: delivery
    priorities:
      - {when: designated, says: Customers named to be served first, clause: Rule 13.C}
      - {when: schedule == 'g-2', says: Core service, clause: "Rule 1, Core Service"}
    notice-by: [mail, phone, in person]
    statements:
      - text: Gas is short, and the City has shared out what there is in keeping with SoCalGas Rule 23.
        clause: Rule 13.C
      - text: If cutting your use would endanger anyone's health or safety, tell us at once at {contact}.
        clause: Rule 13.C

examples:
  - name: Three kinds of supply
    worksheet: commodity
    lines:
      - {source: Monthly index, quantity: 50000, rate: 0.40}
      - {source: Daily market, quantity: 10000, rate: 0.55}
      - {source: Long-term, quantity: 40000, rate: 0.425}
    set: {citygate-transport-cost: 3000}
    result: 0.455
    working: "(20,000 + 5,500 + 17,000 + 3,000) / 100,000"
  - name: Prepaid gas below the index
    worksheet: commodity
    lines:
      - {source: Monthly index, quantity: 50000, rate: 0.40}
    set: {prepaid-therms: 50000, prepaid-price: 0.36, index-price: 0.40}
    result: 0.38
    working: "(20,000 + 18,000) / 100,000"
  - name: Prepaid gas above the index
    worksheet: commodity
    lines:
      - {source: Monthly index, quantity: 50000, rate: 0.40}
    set: {prepaid-therms: 50000, prepaid-price: 0.48, index-price: 0.40}
    result: 0.40
    working: the prepaid gas is held to 0.40
  - name: A shortfall is recovered
    worksheet: pga
    set: {balance-forward: 1000, past-cost: 47000, past-collected: 45000, forecast-therms: 90000, amortize-months: 3}
    result: 0.01111
    working: "3,000 / 3 / 90,000"
  - name: A gain is given back
    worksheet: pga
    set: {past-cost: 43000, past-collected: 45000, forecast-therms: 100000, amortize-months: 1}
    result: -0.02
    working: "2,000 / 100,000, as a credit"
  - name: Two deliveries of different heat
    worksheet: heating-value
    lines:
      - {source: North line, quantity: 3000, rate: 1020}
      - {source: South line, quantity: 1000, rate: 1050}
    result: 1027.5
    working: "(3,000 x 1,020 + 1,000 x 1,050) / 4,000"
