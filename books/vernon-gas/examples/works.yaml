examples:
  - name: The City's share by use
    work: connection
    set: {street-work: 12000, pipe-work: 5000, meter-equipment: 3000, annual-therms: 150000, annual-transport-revenue: 1500}
    lines: [12000.00, 5000.00, 3000.00, -6000.00]
    total: 14000.00
    before-work: 0.00
    actual: {street-work: 3000}
    settled: 5500.00
    working: 150,000 x 0.04 = 6,000 beats 3 x 1,500. Built for 11,000, the share by use stops at half, 5,500.
  - name: The City's share by revenue, with work past the meter
    work: connection
    set: {street-work: 12000, pipe-work: 5000, meter-equipment: 3000, house-line: 800, annual-therms: 150000, annual-transport-revenue: 5000}
    total: 5800.00
    working: 20,000 - 3 x 5,000, and all of the 800.
  - name: The City never pays more than the cost
    work: connection
    set: {street-work: 4000, pipe-work: 1000, meter-equipment: 1000, annual-therms: 0, annual-transport-revenue: 9000, meter-set-back: true}
    total: 0.00
    steps: {meter-place: applies, easement: applies}
  - {name: Moving a meter, work: relocation, set: {cost: 2600}, total: 2600.00, before-work: 2600.00, actual: {cost: 2410.50}, settled: 2410.50}
  - {name: Reading equipment for noncore service, work: automated-reading, set: {cost: 1850}, total: 1850.00}
