examples:
  - name: An extension paid in advance
    work: main-extension
    set: {design-cost: 3500, distribution-cost: 42000, civil-cost: 18000, inspection-cost: 1200}
    lines: [3500.00, 42000.00, 18000.00, 1200.00]
    total: 64700.00
    before-work: 64700.00
  - {name: Two fifths of a group's extension, work: main-extension, set: {distribution-cost: 50000, group-share: 40, take-or-pay-years: 3}, total: 20000.00}
  - {name: Four years to take or pay is too long, work: main-extension, set: {distribution-cost: 50000, take-or-pay-years: 4}, fails: [Rule 4.A.2], total: 50000.00}
  - name: A service built partly on overtime
    work: service-extension
    set: {service-cost: 6200, overtime-cost: 450, reuse-credit: 300, applicant-builds: true}
    total: 6350.00
    steps: {contractor: applies, clearance: applies, easement: none}
  - {name: Temporary service, work: temporary-service, set: {installed: 4000, removal: 900, salvage: 1100}, lines: [4000.00, 900.00, -1100.00], total: 3800.00}
  - {name: Temporary service with much salvage, work: temporary-service, set: {installed: 400, removal: 100, salvage: 900, hardship: true}, fails: [Rule 13.A], total: 0.00}
  - name: Added facilities paid in advance, abandoned in the second year
    work: added-facilities
    set: {installed: 24000, monthly-maintenance: 60, completed-on: 2025-01-10, ended-on: 2026-06-01, removal: 2000, salvage: 500}
    total: 24000.00
    recurring: [0.00]
    ending: 1500.00
    working: Under the gas rule, payment in advance leaves no monthly charge. Nothing is owed on the cost, so 2,000 - 500.
  - name: Added facilities paid monthly, abandoned a day short of five years
    work: added-facilities
    set: {installed: 24000, paid-monthly: true, monthly-investment: 300, monthly-maintenance: 60, completed-on: 2025-01-10, ended-on: 2030-01-09,
          repaid: 17700, removal: 2000, salvage: 500}
    total: 0.00
    recurring: [360.00, 360.00]
    ending: 7800.00
    working: 59 months repaid 17,700. 6,300 + 2,000 - 500.
  - name: Added facilities given up after five years
    work: added-facilities
    set: {installed: 24000, paid-monthly: true, monthly-investment: 300, completed-on: 2025-01-10, ended-on: 2030-01-10, repaid: 18000}
    total: 0.00
    ending: 0.00
  - {name: No added facilities for temporary service, work: added-facilities, set: {installed: 100, permanent-service: false}, fails: [Rule 2.E.1], total: 100.00}
  - {name: Moving a line, work: relocation, set: {cost: 9000}, total: 9000.00, actual: {cost: 8640}, settled: 8640.00}
  - {name: Moving a service, work: service-relocation, set: {cost: 2100}, total: 2100.00, settled: 2100.00}
  - {name: Facilities too large for the load, work: excess-facilities, set: {cost: 5000, salvage: 1800}, total: 3200.00}
  - {name: An early design, work: early-design, set: {cost: 1500}, total: 1500.00}
  - {name: A plan check, work: design-review, set: {cost: 600}, total: 600.00, before-work: 0.00, actual: {cost: 725}, settled: 725.00}
  - {name: An access request, work: access-request, set: {city-labor: 1000, other-costs: 400}, lines: [1000.00, 150.00, 400.00], total: 1550.00}
  - {name: An assignment, work: assignment, set: {cost: 275}, total: 275.00, steps: {council: applies}}
  - {name: An excess flow valve, work: excess-flow-valve, set: {cost: 950}, total: 950.00, actual: {cost: 1010}, settled: 1010.00}
  - {name: Night work that runs over, work: after-hours-outage, set: {cost: 1200}, total: 1200.00, actual: {cost: 1450}, settled: 1450.00}
  - {name: Night work that runs under, work: after-hours-outage, set: {cost: 1200}, total: 1200.00, actual: {cost: 1000}, settled: 1200.00}
