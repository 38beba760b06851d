examples:
  - name: Temporary power for six months
    work: temporary-power
    set: {cost: 2400, removal: 600, salvage: 450, service-months: 6}
    lines: [2400.00, 600.00, -450.00]
    total: 2550.00
    actual: {cost: 2250, salvage: 500}
    settled: 2350.00
    working: 2,400 + 600 - 450; as built, 2,250 + 600 - 500.
  - name: A construction meter in its permanent place is not temporary
    work: temporary-power
    set: {cost: 900, removal: 0, salvage: 0, service-months: 12, permanent-meter-place: true}
    fails: ["Article II, Section 2.3.1", "Article II, Section 2.3.3"]
    total: 900.00
  - {name: "750 ft and $15,000 are free", work: footage, set: {class: residential, cost: 15000, extension-feet: 750}, total: 0.00, before-work: 0.00}
  - name: A home 1,000 ft away with a long service line
    work: footage
    set: {class: residential, cost: 12000, extension-feet: 1000, service-feet: 200, completed-on: 2024-05-10}
    lines: [12000.00, -9000.00, 222.50]
    total: 3222.50
    steps: {meter-set: 2024-06-09, special-study: none}
    working: 250 of 1,000 ft bear 3,000 of the cost; 50 ft x 4.45 = 222.50.
  - name: Four homes get 2,500 ft, not 3,000
    work: footage
    set: {class: residential, cost: 14000, extension-feet: 2800, customers: 4}
    total: 1500.00
    working: 14,000 x 300 / 2,800.
  - name: A costly, seasonal, commercial development fails the footage basis
    work: footage
    set: {class: commercial, cost: 15000.01, extension-feet: 700, development: true, months-occupied: 8}
    fails: ["Article II, Section 7.1.1", "Article II, Section 7.1.4", "Article II, Section 7.5", "Article II, Section 2.5"]
    total: 0.00
  - name: A customer who is not permanent
    work: footage
    set: {class: residential, cost: 5000, extension-feet: 300, service-months: 12, removal-planned: true, has-applied: false, meter-days: 31, unserved-mobile-home: true}
    fails:
      - Article II, Sections 7.1.1(a) to 10.1.1(a)
      - Article II, Sections 7.1.1(b) to 10.1.1(b)
      - Article II, Sections 7.1.1(c) to 10.1.1(c)
      - Article II, Sections 7.1.1(d) to 10.1.1(d)
      - Article II, Section 11
    total: 0.00
  - name: An extension that just earns its return
    work: economic-feasibility
    set: {cost: 40000, annual-revenue: 5000, annual-costs: 1000, extension-return-percent: 10}
    total: 40000.00
    recurring: [0.00]
    steps: {facilities-charge: none}
    actual: {cost: 41250}
    settled: 41250.00
    working: With a sample return of 10%, 5,000 - 1,000 is the 4,000 needed.
  - name: An extension that does not earn its return
    work: economic-feasibility
    set: {cost: 40000, annual-revenue: 3500, annual-costs: 1000, extension-return-percent: 10}
    fails: ["Article II, Sections 8.1.2 and 8.3"]
    total: 40000.00
  - name: A facilities charge makes up the return
    work: economic-feasibility
    set: {cost: 40000, annual-revenue: 3500, annual-costs: 1000, extension-return-percent: 10, pays-facilities-charge: true}
    total: 40000.00
    recurring: [1500.00, 1500.00]
    steps: {facilities-charge: applies}
    working: 4,000 needed less 2,500 earned.
  - name: Twenty homes built by the developer, two of them far out
    work: responsible-resource
    set: {class: residential, development: true, joins-program: true, all-electric: true, customers: 20, extension-feet: 10000, cost: 200000,
          annual-revenue: 30000, extension-return-percent: 10, cost-to-boundary: 18000, long-runs: 2, long-run-feet: 1240}
    lines: [18000.00, 1404.00]
    total: 19404.00
    working: 240 ft x 5.85.
  - name: Lots for sale, too far apart and not all electric
    work: responsible-resource
    set: {class: residential, development: true, joins-program: true, lots-only: true, customers: 20, extension-feet: 10001, cost: 200000,
          annual-revenue: 30000, extension-return-percent: 10, cost-to-boundary: 18000, long-runs: 1, long-run-feet: 740}
    fails: ["Article II, Section 9.1.2", "Article II, Section 9.1.7"]
    lines: [18000.00, 1356.00]
    total: 19356.00
    working: 240 ft x 5.65.
  - name: A plant of over 2,000 kW with a share from the City
    work: economic-development
    set: {cost: 300000, city-benefit: 120000, annual-revenue: 90000, extension-return-percent: 10, requirement-kw: 2001}
    total: 180000.00
    steps: {board: applies, council: applies, special-study: applies}
  - name: A mobile home without a septic system
    work: doubtful-permanency
    set: {unserved-mobile-home: true, cost: 8000, removal: 1500, salvage: 2200, requirement-kw: 2000}
    total: 7300.00
    steps: {special-study: none}
  - {name: A winter home, work: seasonal-customer, set: {months-occupied: 5, cost: 6000, annual-revenue: 700, extension-return-percent: 10}, total: 6000.00}
  - name: Nine months is not seasonal
    work: seasonal-customer
    set: {months-occupied: 9, cost: 6000, annual-revenue: 700, extension-return-percent: 10}
    fails: ["Article II, Section 2.5"]
    total: 6000.00
  - name: Three-phase service to a small shop
    work: service-line
    set: {wants-three-phase: true, service-feet: 100, largest-three-phase-motor-hp: 5, three-phase-motors-hp: 12, load-kva: 100, three-phase-extra: 60}
    lines: [339.00, 100.00]
    total: 439.00
    steps: {three-phase: applies}
    working: 60 ft x 5.65, and the least contribution of 100.
  - {name: A 7.5 hp motor earns three-phase service, work: service-line, set: {wants-three-phase: true, service-feet: 40, largest-three-phase-motor-hp: 7.5, three-phase-extra: 900}, total: 0.00}
  - name: Special construction for a clinic
    work: service-line
    set: {nonstandard-extra: 1800, special-equipment: 2500, outside-switches: 700, alternate-feed: 9000, essential-load: true}
    total: 14000.00
  - name: A buried service across an easement
    work: service-line
    set: {needs-easement: true}
    total: 0.00
    steps: {easement: applies, trench: applies, shading: applies, backfill: applies, variance: none}
  - name: An overhead service
    work: service-line
    set: {built-overhead: true, overhead-service: true}
    total: 0.00
    steps: {variance: applies, trench: none}
  - name: What no extension may do
    work: service-line
    set: {capacity-available: false, shared-meter: true, overhead-service: true, underground-area: true, alternate-feed: 500}
    fails: ["Article II, Section 6C-2-1", "Article II, Sections 2.4.1 and 2.4.2", "Article II, Section 2.1.1", "Article II, Section 5.1.1"]
    total: 500.00
  - {name: An irrigation pump, work: irrigation, set: {cost: 22000}, total: 22000.00, before-work: 22000.00}
  - {name: A welder, work: abnormal-load, set: {cost: 7400}, total: 7400.00, steps: {consent: applies}}
  - {name: A home's upgrade repaid in five years, work: upgrade, set: {class: residential, cost: 3000, annual-revenue: 600}, total: 0.00}
  - {name: A home's upgrade not quite repaid, work: upgrade, set: {class: residential, cost: 3000, annual-revenue: 599.99}, total: 3000.00}
  - {name: A shop's upgrade repaid in two years, work: upgrade, set: {class: commercial, cost: 3000, annual-revenue: 1500}, total: 0.00}
  - {name: A shop's upgrade repaid in five, work: upgrade, set: {class: commercial, cost: 3000, annual-revenue: 600}, total: 3000.00}
  - {name: A home's service entrance, work: upgrade, set: {class: residential, cost: 800, entrance-only: true}, total: 0.00}
  - {name: Burying a line for the view, work: relocation, set: {cost: 16000, residual-value: 2300}, total: 18300.00}
  - {name: Taking out a master meter, work: master-meter, set: {residual-value: 3100, removal: 900, salvage: 400}, total: 3600.00}
  - {name: A design deposit, work: design, set: {design-cost: 1200, completed-on: 2024-03-15}, total: 1200.00, credit-until: 2025-03-15}
  - name: Surfacing a trench
    work: restoration
    set: {cost: 2000, overheads: 200}
    total: 2200.00
    before-work: 0.00
    actual: {cost: 2300, overheads: 230}
    settled: 2530.00
