# The rules of rules.yaml, worked from the tariff on both sides of each limit.

examples:
  - name: Prepayment
    rule: deposit
    set: {class: commercial, average-bill: 812.33}
    result: 1624.66
    working: 2 x 812.33
  - name: A prepayment is within the state cap
    rule: deposit
    set: {class: residential, average-bill: 40}
    result: 80.00
    working: 2 x 40, under 3 x 40
  - name: Late charge
    rule: late-charge
    set: {class: commercial, unpaid: 100.10}
    result: 5.01
    working: 5% of 100.10 = 5.005
  - name: Returned check
    rule: returned-payment
    set: {earlier-returns: 1}
    result: 20.00
    working: the same each time
  - name: A meter exactly 2% slow is not adjusted
    rule: adjust-from
    set: {class: commercial, kind: slow, error-percent: 2, found: 2026-05-15}
    result: none
    working: it must be more than 2% out
  - name: A slow meter
    rule: adjust-from
    set: {class: commercial, kind: slow, error-percent: 2.1, found: 2026-05-15}
    result: 2025-11-15
    working: six months back
  - name: A fast meter at a home
    rule: adjust-from
    set: {class: residential, kind: fast, error-percent: 2.1, found: 2026-05-15}
    result: 2025-11-15
    working: six months back; only undercharges to a home are cut short
  - name: A stopped meter
    rule: adjust-from
    set: {class: commercial, kind: stopped, found: 2026-05-15}
    result: 2026-02-15
    working: three months back
  - name: A known start further back
    rule: adjust-from
    set: {class: commercial, kind: slow, error-percent: 4, found: 2026-05-15, since: 2024-03-01}
    result: 2024-03-01
    working: the start replaces the six months
  - name: A known start nearer
    rule: adjust-from
    set: {class: commercial, kind: fast, error-percent: 4, found: 2026-05-15, since: 2026-04-01}
    result: 2026-04-01
    working: not beyond the start
  - name: A slow meter at a home
    rule: adjust-from
    set: {class: residential, kind: slow, error-percent: 4, found: 2026-05-15}
    result: 2026-02-15
    working: three months at most
  - name: A known start at a home
    rule: adjust-from
    set: {class: residential, kind: stopped, found: 2026-05-15, since: 2025-01-01}
    result: 2026-02-15
    working: three months at most
  - name: A meter that the customer stopped
    rule: adjust-from
    set: {class: residential, kind: stopped, found: 2026-05-15, since: 2024-01-01, customer-caused: true}
    result: 2024-01-01
    working: no limit applies
  - name: The City pays four cents a therm
    rule: connection-cost
    set: {cost: 20000, annual-therms: 200000, annual-transport-revenue: 2500}
    result: 12000.00
    working: 8,000 is more than 7,500 and under half the cost
  - name: The City pays half at most by use
    rule: connection-cost
    set: {cost: 20000, annual-therms: 250001, annual-transport-revenue: 2500}
    result: 10000.00
    working: 10,000.04 is held to 10,000
  - name: The City pays three years of revenue
    rule: connection-cost
    set: {cost: 20000, annual-therms: 300000, annual-transport-revenue: 5000}
    result: 5000.00
    working: 15,000 is more than 10,000
  - name: The City pays it all
    rule: connection-cost
    set: {cost: 20000, annual-therms: 0, annual-transport-revenue: 7000}
    result: 0.00
    working: 21,000 is held to the cost
  - name: A business just under the core limit
    rule: core-service
    set: {class: commercial, monthly-therms: 20799}
    result: true
    working: less than 20,800
  - name: A business at the core limit
    rule: automated-reading
    set: {class: commercial, monthly-therms: 20800}
    result: true
    working: noncore, so it needs automated reading
  - name: A large business that elects core service
    rule: core-service
    set: {class: commercial, monthly-therms: 50000, elects-core: true}
    result: true
    working: by election
