# Bills worked from the tariff. Every number given here for a dated value is made up for the example.
examples:
  - name: Exactly the first tier
    schedule: commercial
    from: 2025-01-01
    to: 2025-02-01
    set: {therms: 100, commodity: 0.50}
    lines: [11.00, 98.75, 9.40, 7.13, 50.00]
    total: 176.28

  - name: One therm into the second tier
    schedule: commercial
    from: 2025-01-01
    to: 2025-02-01
    set: {therms: 101, commodity: 0.50}
    lines: [11.00, 98.75, 0.82, 9.50, 7.20, 50.50]
    total: 177.77

  - name: All four tiers, from a read, over two months of commodity
    schedule: commercial
    from: 2025-01-17
    to: 2025-02-16
    set: {read: 4000, meter-factor: 100, pressure-factor: 1.1, energy-factor: 1.000, claf: 0.01}
    values: {commodity: {2025-01-01: 0.50, 2025-02-01: 0.60}}
    lines: [11.00, 98.75, 412.23, 1665.67, 744.90, 413.64, 313.63, 1100.00, 1320.00, 44.00]
    total: 6123.82
    working: >
      4,000 x 100 x 1.1 x 1.000 / 100 = 4,400 therms: 100, 500, 2,400 and 1,400 in the tiers, and half in each month.

  - name: An opening bill prorates the monthly charge but not the tiers
    schedule: commercial
    from: 2025-01-01
    to: 2025-01-11
    set: {therms: 150, cycle-days: 30, commodity: 0.50}
    opening: true
    lines: [3.67, 98.75, 41.22, 14.10, 10.69, 75.00]
    total: 243.43
    working: >
      10/30 of $11.00; the first tier is still 100 therms.

  - name: January's commodity does not run into February
    schedule: commercial
    from: 2025-01-17
    to: 2025-02-16
    set: {therms: 100}
    values: {commodity: {2025-01-01: 0.50}}
    refused: missing for 2025-02

  - name: No rates before August 2020
    schedule: commercial
    from: 2020-07-15
    to: 2020-08-15
    set: {therms: 100, commodity: 0.50}
    refused: apply from 2020-08-01
