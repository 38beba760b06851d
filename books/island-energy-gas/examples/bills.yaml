# Bills worked from the tariff. Every number given here for a dated value is made up for the example.
examples:
  - name: A business at high pressure
    schedule: gs-1
    from: 2025-01-01
    to: 2025-02-01
    set: {ccf: 1000, pressure-factor: 1.1, heating-value: 1050}
    values: {pass-through: {2025-01-01: 0.50, 2025-02-01: 0.80}}
    lines: [15.50, 1415.80, 577.50]
    total: 2008.80
    working: >
      31 days at $0.50. 1,000 Ccf x 1.1 x 1,050 / 1,000 = 1,155 therms.

  - name: A home over two months of pass-through
    schedule: gs-2
    from: 2025-01-12
    to: 2025-02-11
    set: {therms: 60}
    values: {pass-through: {2025-01-01: 0.50, 2025-02-01: 0.80}}
    lines: [4.50, 73.55, 20.00, 16.00]
    total: 114.05
    working: >
      30 days at $0.15; 40 therms in January and 20 in February.

  - name: A closing bill stays on the previous month's pass-through
    schedule: gs-2
    from: 2025-01-12
    to: 2025-02-11
    set: {therms: 60}
    closing: true
    values: {pass-through: {2025-01-01: 0.50, 2025-02-01: 0.80}}
    lines: [4.50, 73.55, 30.00]
    total: 108.05
    working: >
      All 60 therms at $0.50.

  - name: No gas, over a leap day
    schedule: gs-2
    from: 2024-02-01
    to: 2024-03-01
    set: {therms: 0, pass-through: 0.50}
    lines: [4.35]
    total: 4.35
    working: >
      29 days at $0.15.
