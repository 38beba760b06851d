# The rules of rules.yaml, worked from the tariff on both sides of each limit.

examples:
  - name: Deposit
    rule: deposit
    set: {class: commercial, highest-bill: 240.10}
    result: 480.20
    working: 2 x 240.10
  - name: The highest deposit
    rule: deposit
    set: {class: commercial, highest-bill: 240.10, deposit-multiple: 3}
    result: 720.30
    working: 3 x 240.10
  - name: A home over the state cap
    rule: deposit
    set: {class: residential, highest-bill: 120, average-bill: 70}
    result: 210.00
    working: 240, held to 3 x 70
  - name: A home billed every other month
    rule: deposit
    set: {class: residential, highest-bill: 120, average-bill: 70, months-per-bill: 2}
    result: 140.00
    working: 240, held to 2 x 70
  - name: Deposit for temporary service
    rule: deposit
    set: {class: commercial, highest-bill: 400, temporary-bill: 650}
    result: 650.00
    working: 800, held to the whole bill
  - name: Late fee under its cap
    rule: late-charge
    set: {class: residential, unpaid: 1499.90}
    result: 149.99
    working: 10% of 1,499.90
  - name: Late fee over its cap
    rule: late-charge
    set: {class: commercial, unpaid: 1500.10}
    result: 150.00
    working: 150.01, held to 150
  - name: A municipal late fee has no cap
    rule: late-charge
    set: {class: municipal, unpaid: 20000}
    result: 300.00
    working: 1.5% of 20,000
  - name: A month late for a state agency
    rule: late-charge
    set: {class: state, unpaid: 1200, pmia-percent: 4.5}
    result: 5.50
    working: 1,200 x 5.5% / 12
  - name: A state agency pays 15% at most
    rule: late-charge
    set: {class: state, unpaid: 1200, pmia-percent: 14.5}
    result: 15.00
    working: 15.5% is held to 15%; 1,200 x 15% / 12
  - name: Returned payment
    rule: returned-payment
    set: {earlier-returns: 3}
    result: 25.00
    working: the same each time
  - name: A meter exactly 2% fast is not adjusted
    rule: adjust-from
    set: {class: commercial, kind: fast, error-percent: 2, found: 2026-05-15}
    result: none
    working: it must be more than 2% out
  - name: A slow meter
    rule: adjust-from
    set: {class: residential, kind: slow, error-percent: 2.1, found: 2026-05-15, since: 2025-11-14}
    result: 2025-11-15
    working: six months at most
  - name: A fast meter with a known start
    rule: adjust-from
    set: {class: commercial, kind: fast, error-percent: 5, found: 2026-05-15, since: 2025-11-16}
    result: 2025-11-16
    working: a day inside the six months
  - name: A stopped meter
    rule: adjust-from
    set: {class: commercial, kind: stopped, found: 2026-05-15}
    result: 2025-05-15
    working: one year back
  - name: An overcharge
    rule: adjust-from
    set: {class: commercial, kind: overbilled, found: 2026-05-15, since: 2022-01-01}
    result: 2025-05-15
    working: one year at most
  - name: The shortest job
    rule: labor
    set: {hours: 0.25}
    result: 85.00
    working: one hour at least
  - name: An hour and a half exactly
    rule: labor
    set: {hours: 1.5}
    result: 127.50
    working: 1.5 x 85
  - name: A little longer and after hours
    rule: labor
    set: {hours: 1.51, after-hours: true, other-costs: 40}
    result: 301.00
    working: 2 x 127.50 + 1.15 x 40
  - name: Special facilities
    rule: special-facilities
    set: {cost: 12000.02}
    result: 21000.04
    working: 1.75 x 12,000.02 = 21,000.035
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
