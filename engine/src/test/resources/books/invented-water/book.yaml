id: invented-water
name: Water service (an invented utility)
utility: Invented Water District
zone: America/Denver

inputs:
  meter-size: {label: Meter size in inches, type: choice, choices: [5/8, "1", "2"]}

quantities:
  gallons: {metered: gal, label: Water metered, clause: Section 2}
  kgal: {metered: kgal, label: Water used, otherwise: gallons / 1000, clause: Section 2}

rules:
  meter-charge:
    label: Monthly charge for the meter
    clause: Section 3
    cases:
      - {when: meter-size == '5/8', then: 12.50}
      - {when: meter-size == '1', then: 31.25}
      - {when: meter-size == '2', then: 100.00}

schedules:
  home:
    name: Homes
    clause: Section 1
    charges:
      - {name: Meter charge, per: month, price: meter-charge, clause: Section 3}
      - name: Water
        per: kgal
        tiers-per: day
        tiers:
          - {name: indoor, up-to: 0.2, price: 2.10}
          - {name: outdoor, up-to: 0.4, price: 3.40}
          - {name: excess, price: 5.90}
        clause: Section 4
      - {name: Drought surcharge, percent: 10, of: Water, clause: Section 5}

examples:
  - name: A small meter inside the first tier
    schedule: home
    from: 2025-01-01
    to: 2025-02-01
    set: {meter-size: 5/8, gallons: 6200}
    lines: [12.50, 13.02, 1.30]
    total: 26.82
    working: 31 days allow 6.2 thousand gallons at $2.10.
