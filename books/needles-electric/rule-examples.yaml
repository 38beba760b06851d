# The rules of rules.yaml, worked from the tariff on both sides of each limit.

examples:
  - name: A home under the minimum
    rule: deposit
    set: {class: residential, highest-summer-bill: 99.99}
    result: 150.00
    working: 1.5 x 99.99 = 149.985, raised to 150
  - name: A home over the minimum
    rule: deposit
    set: {class: residential, highest-summer-bill: 100.01}
    result: 150.02
    working: 1.5 x 100.01 = 150.015
  - name: A home at the state cap
    rule: deposit
    set: {class: residential, highest-summer-bill: 400, average-bill: 200}
    result: 600.00
    working: 1.5 x 400 = 3 x 200
  - name: A home over the state cap
    rule: deposit
    set: {class: residential, highest-summer-bill: 400, average-bill: 199.99}
    result: 599.97
    working: 600, held to 3 x 199.99
  - name: A business has no minimum
    rule: deposit
    set: {class: commercial, highest-summer-bill: 40}
    result: 100.00
    working: 2.5 x 40
  - name: A large business
    rule: deposit
    set: {class: large-commercial, floor-area-sqft: 35000}
    result: 140000.00
    working: 80,000 x 35,000 / 20,000
  - name: Deposit after late notices
    rule: late-notice-deposit
    set: {class: commercial, highest-bill: 310}
    result: 620.00
    working: 2 x 310
  - name: The same at a home is capped
    rule: late-notice-deposit
    set: {class: residential, highest-bill: 310, average-bill: 150}
    result: 450.00
    working: 620, held to 3 x 150
  - name: Eleven days late
    rule: late-charge
    set: {class: residential, unpaid: 200, days-late: 11}
    result: 1.08
    working: 200 x 18% x 11 / 365 = 1.0849
  - name: A first returned check
    rule: returned-payment
    set: {earlier-returns: 0}
    result: 25.00
    working: the first occurrence
  - name: A second returned check
    rule: returned-payment
    set: {earlier-returns: 1}
    result: 35.00
    working: any later occurrence
  - name: A meter exactly 2% fast is not adjusted
    rule: adjust-from
    set: {class: residential, kind: fast, error-percent: 2, found: 2026-05-15}
    result: none
    working: it must be more than 2% out
  - name: A fast meter
    rule: adjust-from
    set: {class: residential, kind: fast, error-percent: 2.1, found: 2026-05-15, since: 2020-01-01}
    result: 2025-05-15
    working: one year at most
  - name: A home exactly 25% slow is not adjusted
    rule: adjust-from
    set: {class: residential, kind: slow, error-percent: 25, found: 2026-05-15}
    result: none
    working: it must be more than 25% slow
  - name: A home over 25% slow
    rule: adjust-from
    set: {class: residential, kind: slow, error-percent: 25.1, found: 2026-05-15}
    result: 2026-02-15
    working: three months back
  - name: A business over 2% slow
    rule: adjust-from
    set: {class: commercial, kind: slow, error-percent: 2.1, found: 2026-05-15}
    result: 2025-05-15
    working: one year back
  - name: A stopped meter
    rule: adjust-from
    set: {class: commercial, kind: stopped, found: 2026-05-15}
    result: 2026-02-15
    working: three months back
  - name: An overcharge
    rule: adjust-from
    set: {class: residential, kind: overbilled, found: 2026-05-15}
    result: 2023-05-15
    working: three years back
  - name: An undercharge to a home
    rule: adjust-from
    set: {class: residential, kind: underbilled, found: 2026-05-15}
    result: 2026-02-15
    working: three months back
  - name: An undercharge to a business with a known start
    rule: adjust-from
    set: {class: commercial, kind: underbilled, found: 2026-05-15, since: 2025-05-16}
    result: 2025-05-16
    working: a day inside the year
  - name: A first curtailment violation
    rule: curtailment-charge
    set: {violation: 1}
    result: 200.00
    working: as printed
  - name: A second curtailment violation
    rule: curtailment-charge
    set: {violation: 2}
    result: 500.00
    working: as printed
  - name: A third curtailment violation
    rule: curtailment-charge
    set: {violation: 3}
    result: 1000.00
    working: as printed
  - name: A fourth curtailment violation
    rule: curtailment-charge
    set: {violation: 4}
    result: none
    working: service is refused
  - name: Single phase at the free length
    rule: service-footage
    set: {phases: 1, feet: 150}
    result: 0.00
    working: nothing past 150 feet
  - name: Single phase a foot longer
    rule: service-footage
    set: {phases: 1, feet: 151}
    result: 4.45
    working: 1 x 4.45
  - name: Three phase at the free length
    rule: service-footage
    set: {phases: 3, feet: 40}
    result: 0.00
    working: nothing past 40 feet
  - name: Three phase longer
    rule: service-footage
    set: {phases: 3, feet: 100}
    result: 339.00
    working: 60 x 5.65
  - name: Temporary service
    rule: temporary-service
    set: {installed: 4200, removal: 800, salvage: 1250.50}
    result: 3749.50
    working: 4,200 + 800 - 1,250.50
  - name: Salvage earns no refund
    rule: temporary-service
    set: {installed: 100, removal: 50, salvage: 200}
    result: 0.00
    working: 100 + 50 - 200 is below zero
