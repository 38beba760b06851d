format: 1
id: island-energy-gas
name: Island Energy gas service
utility: Island Energy
zone: America/Los_Angeles
include: [standard-inputs, california]
sources:
  - Gas Tariff Schedules (gas rules, and schedules GS-1, GS-2, SE and MISC)

inputs:
  pressure-factor: {label: Absolute pressure over 14.73 psi, default: 1, min: 0, clause: Rule 2.C}

values:
  pass-through:
    label: Energy cost pass-through
    unit: $/therm
    holds: calendar-month
    closing-bill: previous-month
    clause: GS-1 and GS-2, condition 3; Rule 11.A
    reading: On a closing bill, the days in the calendar month of closing take the previous month's pass-through.
  heating-value: {label: Heating value, unit: Btu per cubic foot, min: 0, renewed: monthly, clause: Rule 2.D}

quantities:
  ccf: {metered: Ccf, label: Metered volume, clause: Rule 2.C}
  therms:
    metered: therm
    label: Gas used
    otherwise: ccf * pressure-factor * heating-value / 1000
    clause: Rule 2.D

# The basic fee is by the day, so a long or short period needs no further proration (Rule 9.A.1).
schedules:
  gs-1:
    name: GS-1, Metered Industrial and Commercial
    applies: Every non-residential customer with a meter.
    clause: Schedule GS-1
    reading: The schedules carry no date, so their rates govern every period.
    charges:
      - name: Basic service fee
        per: day
        price: 0.50
        category: customer
        clause: GS-1, rates
        reading: The fee is for each meter. Under either schedule, meters combined by Rule 9.A.1.c pay it once.
      - {name: Delivery, per: therms, price: 1.2258, category: delivery, clause: "GS-1, rates"}
      - {name: Energy cost pass-through, per: therms, price: pass-through, category: commodity, clause: "GS-1, condition 3"}
      - {name: Minimum charge top-up, per: day, minimum: 0.50, category: customer, clause: "GS-1, rates"}
  gs-2:
    name: GS-2, Metered Residential
    applies: Homes with their own meter, and tenants' shared low-pressure service.
    clause: Schedule GS-2
    charges:
      - {name: Basic service fee, per: day, price: 0.15, category: customer, clause: "GS-2, rates"}
      - {name: Delivery, per: therms, price: 1.2258, category: delivery, clause: "GS-2, rates"}
      - {name: Energy cost pass-through, per: therms, price: pass-through, category: commodity, clause: "GS-2, condition 3"}
      - {name: Minimum charge top-up, per: day, minimum: 0.15, category: customer, clause: "GS-2, rates"}
