# Bills worked from the tariff. Every number given here for a dated value is made up for the example.
examples:
  - name: A regular month of City gas
    schedule: g-2
    from: 2025-01-01
    to: 2025-02-01
    set:
      customer-charge: 30
      block-therms: 300
      block-1-price: 0.40
      block-2-price: 0.20
      ccf: 500
      heating-value: 1040
      commodity: 0.50
      pga: -0.01
      admin-fee: 0.02
    lines: [30.00, 120.00, 44.00, 260.00, -5.20, 10.40]
    total: 459.20
    working: >
      500 Ccf at 1,040 Btu is 520 therms: 300 in the first block and 220 in the second.

  - name: Thirty-three days are a month
    schedule: g-2
    from: 2025-01-01
    to: 2025-02-03
    set:
      customer-charge: 30
      block-therms: 300
      block-1-price: 0.40
      block-2-price: 0.20
      customer-owned-gas: true
      therms: 500
    lines: [30.00, 120.00, 40.00]
    total: 190.00

  - name: Thirty-four days scale the charge and the block
    schedule: g-2
    from: 2025-01-01
    to: 2025-02-04
    set:
      customer-charge: 30
      block-therms: 300
      block-1-price: 0.40
      block-2-price: 0.20
      customer-owned-gas: true
      therms: 500
    lines: [34.00, 136.00, 32.00]
    total: 202.00
    working: >
      34/30 of $30, and of 300 therms.

  - name: Twenty-six days scale them down
    schedule: g-2
    from: 2025-01-01
    to: 2025-01-27
    set:
      customer-charge: 30
      block-therms: 300
      block-1-price: 0.40
      block-2-price: 0.20
      customer-owned-gas: true
      therms: 500
    lines: [26.00, 104.00, 48.00]
    total: 178.00
    working: >
      26/30 of $30, and of 300 therms.

  - name: A closing bill is prorated even at a regular length
    schedule: g-2
    from: 2025-01-01
    to: 2025-02-01
    set:
      customer-charge: 30
      block-therms: 300
      block-1-price: 0.40
      block-2-price: 0.20
      customer-owned-gas: true
      therms: 500
    closing: true
    lines: [31.00, 124.00, 38.00]
    total: 193.00
    working: >
      31/30 of $30, and of 300 therms.
