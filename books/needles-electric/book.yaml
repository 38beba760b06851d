format: 1
id: needles-electric
name: Needles electric service
utility: City of Needles
zone: America/Los_Angeles
include: [standard-inputs, california]
sources:
  - City Code, Chapter 6C, Articles I to III (a redline, whose struck words are not in force)

inputs:
  connected-load-hp: {label: Connected load, unit: hp, default: 0, min: 0, clause: "6C-3-2B, special condition 1"}

# The chapter prints no prices, so each is a value.
values:
  rate-one.customer-charge: {label: Rate One customer charge, unit: $/bill, min: 0, clause: 6C-3-2A}
  rate-one.energy-price: {label: Rate One energy price, unit: $/kWh, min: 0, clause: 6C-3-2A}
  rate-one.minimum-bill: {label: Rate One minimum bill, unit: $/bill, min: 0, clause: 6C-3-2A}
  rate-two.customer-charge: {label: Rate Two customer charge, unit: $/bill, min: 0, clause: 6C-3-2B}
  rate-two.energy-price: {label: Rate Two energy price, unit: $/kWh, min: 0, clause: 6C-3-2B}
  rate-two.minimum-bill: {label: Rate Two minimum bill, unit: $/bill, min: 0, clause: 6C-3-2B}
  tax-percent: {label: Taxes on electric revenue, unit: "%", default: 0, min: 0, max: 100, clause: "6C-3-2B, part C"}

quantities:
  kwh: {metered: kWh, label: Energy, clause: 6C-3-2B}
  kvarh:
    metered: kVARh
    label: Reactive energy
    clause: 6C-3-2B, power factor (1)
    reading: The reactive meter's "Kva hours" are kVARh.

rules:
  power-factor:
    label: Power factor in whole percent
    result: number
    is: round(100 * kwh / sqrt(kwh ^ 2 + kvarh ^ 2))
    clause: 6C-3-2B, power factor (1)
  power-factor-percent:
    label: Percent added for power factor
    result: number
    clause: 6C-3-2B, power factor
    cases:
      - {when: kwh == 0, then: 0, because: no energy was used}
      - when: power-factor > 90
        then: -0.3 * 10 - 0.2 * (power-factor - 90)
        clause: 6C-3-2B, power factor (2)
      - when: power-factor > 80
        then: -0.3 * (power-factor - 80)
        clause: 6C-3-2B, power factor (2)
      - when: power-factor < 65
        then: min(0.5 * (65 - power-factor), 5)
        clause: 6C-3-2B, power factor (3)
      - {then: 0, because: it is from 65 to 80}

riders:
  taxes:
    - name: Tax
      percent: tax-percent
      category: tax
      remit-to: The taxing authority
      clause: 6C-3-2B, part C
      reading: The tax covers all the other lines, after any top-up to the minimum bill.

schedules:
  rate-one:
    name: Rate One, Residential
    applies: Homes.
    clause: 6C-3-2A
    reading: The chapter names this rate but has lost its text. It takes the form of Rate Two, without power factor.
    charges:
      - {name: Customer charge, per: bill, price: rate-one.customer-charge, category: customer, clause: 6C-3-2A}
      - {name: Energy, per: kwh, price: rate-one.energy-price, category: energy, clause: 6C-3-2A}
      - {name: Minimum bill top-up, per: bill, minimum: rate-one.minimum-bill, category: customer, clause: 6C-3-2A}
    riders: taxes
  rate-two:
    name: Rate Two, General Service
    applies: Service at one point of delivery, other than single-family homes, standby and resale.
    clause: 6C-3-2B
    reading: The chapter has no rule for prorating, so a period of any length is billed in full.
    charges:
      - {name: Customer charge, per: bill, price: rate-two.customer-charge, category: customer, clause: 6C-3-2B}
      - {name: Energy, per: kwh, price: rate-two.energy-price, category: energy, clause: 6C-3-2B}
      - name: Power factor adjustment
        percent: power-factor-percent
        of: Energy
        when: connected-load-hp >= 50
        category: energy
        clause: 6C-3-2B, power factor
        reading: The percentage applies to the energy line, though two of the paragraphs speak of the bill.
      - name: Minimum bill top-up
        per: bill
        minimum: rate-two.minimum-bill
        category: customer
        clause: 6C-3-2B, monthly bill
    riders: taxes
