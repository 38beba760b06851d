# The rules of rules.yaml, worked from the tariff on both sides of each limit.

examples:
  - name: Deposit just under the minimum
    rule: deposit
    set: {class: commercial, highest-bill: 49.99}
    result: 100.00
    working: 2 x 49.99 = 99.98, raised to 100
  - name: Deposit just over the minimum
    rule: deposit
    set: {class: commercial, highest-bill: 50.01}
    result: 100.02
    working: 2 x 50.01
  - name: Deposit for temporary service
    rule: deposit
    set: {class: commercial, highest-bill: 400, temporary-bill: 650}
    result: 650.00
    working: 2 x 400 = 800, held to the whole bill
  - name: The state cap beats the minimum
    rule: deposit
    set: {class: residential, highest-bill: 40, average-bill: 30}
    result: 90.00
    working: 100, held to 3 x 30
  - name: The state cap is only for homes
    rule: deposit
    set: {class: commercial, highest-bill: 400, average-bill: 100}
    result: 800.00
    working: 2 x 400
  - name: Late charge
    rule: late-charge
    set: {class: commercial, unpaid: 1234.56}
    result: 9.88
    working: 0.8% of 1,234.56 = 9.87648
  - name: Returned check at the fee that the City sets
    rule: returned-payment
    set: {earlier-returns: 2, returned-check-fee: 30}
    result: 30.00
    working: the value as given; 30 is only an example
  - name: A meter exactly 2% fast is not adjusted
    rule: adjust-from
    set: {class: commercial, kind: fast, error-percent: 2, found: 2026-05-15}
    result: none
    working: it must be more than 2% out
  - name: A meter over 2% fast
    rule: adjust-from
    set: {class: commercial, kind: fast, error-percent: 2.01, found: 2026-05-15}
    result: 2023-05-15
    working: three years back
  - name: A slow meter with a known start
    rule: adjust-from
    set: {class: commercial, kind: slow, error-percent: 3, found: 2026-05-15, since: 2025-11-01}
    result: 2025-11-01
    working: the start is inside the three years
  - name: A start one day too early
    rule: adjust-from
    set: {class: commercial, kind: stopped, found: 2026-05-15, since: 2023-05-14}
    result: 2023-05-15
    working: three years back at most
  - name: An undercharge by billing error
    rule: adjust-from
    set: {class: commercial, kind: underbilled, found: 2026-05-15, since: 2019-01-01}
    result: 2023-05-15
    working: three years back at most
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
  - name: Diversion deposit at its minimum
    rule: diversion-deposit
    set: {diversion-loss: 49}
    result: 100.00
    working: 2 x 49 = 98, raised to 100
  - name: Diversion deposit
    rule: diversion-deposit
    set: {diversion-loss: 730.25}
    result: 1460.50
    working: 2 x 730.25
  - name: Bond for work begun within twelve months
    rule: subdivision-bond
    set: {acres: 2.5, months-waited: 12}
    result: 11250.00
    working: 2.5 x 4,500
  - name: Bond for work begun later
    rule: subdivision-bond
    set: {acres: 2.5, months-waited: 13}
    result: 12375.00
    working: 11,250 and 10% more
