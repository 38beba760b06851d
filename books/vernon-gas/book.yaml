format: 1
id: vernon-gas
name: Vernon gas service
utility: City of Vernon Gas Municipal Utilities Department
zone: America/Los_Angeles
include: [standard-inputs, california]
sources:
  - Rules for Gas Service, Rules 1 to 16

inputs:
  customer-owned-gas:
    label: The customer buys its gas elsewhere
    type: boolean
    default: false
    clause: Rule 1, Customer-Owned Gas
  pressure-factor: {label: Pressure factor, default: 1, min: 0, clause: Rule 2.5}

# The rules print no prices: the council sets them by resolution (Rule 12.A), so each is a value.
values:
  customer-charge: {label: Customer charge, unit: $/month, min: 0, clause: Rule 12.A}
  block-therms: {label: Size of the first block, unit: therms a month, min: 0, clause: Rule 12.A}
  block-1-price: {label: Price in the first block, unit: $/therm, clause: Rule 12.A}
  block-2-price: {label: Price above the first block, unit: $/therm, clause: Rule 12.A}
  commodity: {label: Commodity charge, unit: $/therm, holds: calendar-month, clause: "Rule 1, Commodity Charge"}
  pga: {label: Purchased gas adjustment, unit: $/therm, clause: "Rule 1, Purchased Gas Adjustment"}
  admin-fee: {label: Commodity administrative fee, unit: $/therm, clause: "Rule 1, Commodity Administrative Fee"}
  heating-value: {label: Heating value, unit: Btu per cubic foot, min: 900, max: 1160, renewed: monthly, clause: Rule 2.4}

proration:
  when: opening or closing or days < 27 or days > 33
  days-per-month: 30
  clause: Rule 9.A.3
  reading: The customer charge and the block size are prorated. Prices per therm are not.

quantities:
  ccf: {metered: Ccf, label: Metered volume, clause: Rule 9.A.2}
  therms:
    metered: therm
    label: Gas used
    otherwise: ccf * pressure-factor * heating-value / 1000
    clause: Rule 5.B, Measures of Consumption

schedules:
  g-2:
    name: G-2, Core Service
    applies: Homes, businesses that use under 20,800 therms a month, and any other customer who elects it.
    clause: Rule 1, Core Service
    reading: The rules carry no date for rates, so they govern every period for which the values are supplied.
    charges:
      - {name: Customer charge, per: month, price: customer-charge, category: customer, clause: Rule 12.A}
      - name: Transportation
        per: therms
        tiers-per: month
        tiers:
          - {name: block 1, up-to: block-therms, price: block-1-price}
          - {name: block 2, price: block-2-price}
        category: delivery
        clause: Rules 9.A.3 and 12.A
      - name: Commodity
        per: therms
        price: commodity
        when: not customer-owned-gas
        category: commodity
        clause: Rule 1, Commodity Charge
      - name: Purchased gas adjustment
        per: therms
        price: pga
        when: not customer-owned-gas
        category: adjustment
        clause: Rule 1, Purchased Gas Adjustment
      - name: Commodity administrative fee
        per: therms
        price: admin-fee
        when: not customer-owned-gas
        category: commodity
        clause: Rule 1, Commodity Administrative Fee
