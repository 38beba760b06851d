# Bills worked from the tariff. Every number given here for a dated value is made up for the example.
examples:
  - name: A short period is not prorated
    schedule: rate-one
    from: 2025-01-01
    to: 2025-01-11
    set:
      rate-one.customer-charge: 20
      rate-one.energy-price: 0.10
      rate-one.minimum-bill: 25
      kwh: 500
      tax-percent: 5
    lines: [20.00, 50.00, 3.50]
    total: 73.50
    working: >
      The whole customer charge, 500 kWh at $0.10, and 5% of $70.

  - name: Under 50 horsepower there is no adjustment
    schedule: rate-two
    from: 2025-01-01
    to: 2025-02-01
    set:
      rate-two.customer-charge: 20
      rate-two.energy-price: 0.10
      rate-two.minimum-bill: 100
      kwh: 12000
      connected-load-hp: 49.9
    lines: [20.00, 1200.00]
    total: 1220.00

  - name: A good power factor lowers the energy line
    schedule: rate-two
    from: 2025-01-01
    to: 2025-02-01
    set:
      rate-two.customer-charge: 20
      rate-two.energy-price: 0.10
      rate-two.minimum-bill: 100
      kwh: 12000
      kvarh: 5000
      connected-load-hp: 50
    lines: [20.00, 1200.00, -40.80]
    total: 1179.20
    working: >
      12/13 is 92%: 0.3% for ten points and 0.2% for two is 3.4% of $1,200.

  - name: The adjustment cannot go under the minimum bill
    schedule: rate-two
    from: 2025-01-01
    to: 2025-02-01
    set:
      rate-two.customer-charge: 20
      rate-two.energy-price: 0.10
      rate-two.minimum-bill: 100
      kwh: 800
      kvarh: 0
      connected-load-hp: 50
      tax-percent: 5
    lines: [20.00, 80.00, -4.00, 4.00, 5.00]
    total: 105.00
    working: >
      100% earns 5% of $80. $96 is topped up to $100, and taxed at 5%.

  - name: 80% is not above 80
    rule: power-factor-percent
    set: {kwh: 4000, kvarh: 3000}
    result: 0
    working: 4/5.

  - name: 81% earns the first step
    rule: power-factor-percent
    set: {kwh: 1000, kvarh: 724}
    result: -0.3
    working: 1,000 / 1,234.6.

  - name: 90% earns ten steps
    rule: power-factor-percent
    set: {kwh: 1000, kvarh: 484}
    result: -3
    working: 1,000 / 1,111.0.

  - name: 65% is not below 65
    rule: power-factor-percent
    set: {kwh: 1000, kvarh: 1169}
    result: 0
    working: 1,000 / 1,538.4.

  - name: 60% costs five steps
    rule: power-factor-percent
    set: {kwh: 3000, kvarh: 4000}
    result: 2.5
    working: 3/5.

  - name: The increase stops at 5%
    rule: power-factor-percent
    set: {kwh: 5000, kvarh: 12000}
    result: 5
    working: 5/13 is 38%.
