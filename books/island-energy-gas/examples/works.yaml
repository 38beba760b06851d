examples:
  - name: A line extension
    work: line-extension
    set: {hours: 40, other-costs: 2000}
    lines: [5000.00, 3400.00, 2000.00, 300.00]
    total: 10700.00
    before-work: 5000.00
    actual: {hours: 6.2, other-costs: 410}
    invoiced: 1024.00
    working: 40 x 85, and 15% of 2,000. A month's invoice is 6.5 x 85 + 410 + 61.50.
  - name: A line extension that needs an easement
    work: line-extension
    set: {hours: 0, needs-easement: true}
    total: 5000.00
    steps: {plans: applies, easement: applies, warranties: applies, accepted: applies}
  - name: A service connection that needs an easement
    work: service-connection
    set: {hours: 2, other-costs: 100, needs-easement: true}
    total: 5285.00
    steps: {plans: applies, easement: applies, inspected: applies}
    actual: {hours: 1, other-costs: 20}
    invoiced: 108.00
    working: 5,000 + 2 x 85 + 115. A month's invoice is 85 + 23.
  - {name: A service connection, work: service-connection, set: {hours: 8}, total: 5680.00, steps: {clearance: applies}}
  - {name: One fee covers gas and electric, work: service-connection, set: {hours: 8, fee-paid-with-electric: true}, total: 680.00, before-work: 0.00}
  - {name: Temporary service, work: temporary-service, set: {installed: 3000, removal: 700, salvage: 900}, lines: [5000.00, 3000.00, 700.00, -900.00], total: 7800.00}
  - {name: Temporary service that would drop the pressure, work: temporary-service, set: {installed: 3000, removal: 700, salvage: 900, hardship: true}, fails: [Rule 13], total: 7800.00}
  - {name: Special facilities in one payment, work: special-facilities, set: {cost: 10000}, lines: [10000.00, 7500.00], total: 17500.00, recurring: [0.00], ending: 0.00}
  - name: Special facilities in three payments, ended after one
    work: special-facilities
    set: {cost: 10000, extended-payments: 3, repaid: 5833.33}
    total: 0.00
    recurring: [5833.33, 5833.33, 5833.34, 0.00]
    ending: 11666.67
  - {name: No special facilities for a temporary customer, work: special-facilities, set: {cost: 100, temporary-customer: true}, fails: [Rule 17.B], total: 175.00}
  - {name: Special facilities that are a hardship, work: special-facilities, set: {cost: 100, hardship: true}, fails: [Rule 17.C], total: 175.00}
  - {name: Twenty minutes at night, work: labor, set: {hours: 0.33, after-hours: true, other-costs: 40}, lines: [127.50, 40.00, 6.00], total: 173.50}
  - name: A developer's refund
    work: developer-refund
    set: {qualified-developer: true, single-family-units: 10, small-building-units: 8, large-building-units: 20, occupied-since: 2013-01-01, refund-asked: 2013-04-01, notice-on: 2013-04-01}
    lines: [-830.00, -480.00, -900.00]
    total: -2210.00
    steps: {refunded: 2013-05-16}
  - name: A developer's refund earned too late
    work: developer-refund
    set: {qualified-developer: true, single-family-units: 1, occupied-since: 2013-04-02, refund-asked: 2013-07-01}
    fails: [Rule 15.K]
    total: -83.00
    working: Ninety days from April 2 end on July 1.
