format: 1
id: victorville-gas
name: Victorville natural gas service
utility: Victorville Municipal Utility Services
zone: America/Los_Angeles
include: [standard-inputs, california]
sources:
  - Resolution 24-096 (natural gas service rules, and rates in Appendix A)

inputs:
  meter-factor: {label: Cubic feet in one unit of the read, min: 0, clause: "Rule 1, Meter Factor"}
  pressure-factor: {label: Pressure factor, default: 1, min: 0, clause: "Rule 1, Pressure Factor"}

values:
  energy-factor: {label: Energy factor, unit: thousand Btu per cubic foot, min: 0.750, max: 1.150, renewed: monthly, clause: Rule 2.B.1}
  commodity: {label: Commodity charge, unit: $/therm, holds: calendar-month, clause: "Appendix A, condition 1"}
  claf: {label: Change of law adjustment factor, unit: $/therm, default: 0, clause: Rule 12.E}

proration:
  when: opening or closing
  days-per-month: cycle-days
  clause: Rule 9.A.4

quantities:
  read: {metered: read, label: Difference between two meter readings, clause: Rule 2.D.1}
  therms:
    metered: therm
    label: Gas used
    otherwise: read * meter-factor * pressure-factor * energy-factor / 100
    clause: Rule 2.D.1
    reading: The text has lost its formula, which is rebuilt here from the definitions in Rule 1.

schedules:
  commercial:
    name: Commercial and Industrial
    applies: Every non-residential customer.
    clause: Appendix A
    reading: The schedule prints no effective date. Its rates hold from August 1, 2020.
    charges:
      - name: Monthly service charge
        per: month
        price: {2020-08-01: 11.00}
        category: customer
        clause: Appendix A, part C
      - name: Transportation and distribution
        per: therms
        tiers-per: bill
        tiers:
          - {up-to: 100, price: {2020-08-01: 0.98749}}
          - {up-to: 600, price: {2020-08-01: 0.82445}}
          - {up-to: 3000, price: {2020-08-01: 0.69403}}
          - {price: {2020-08-01: 0.53207}}
        category: delivery
        clause: Appendix A, part C
      - name: Administrative charge
        per: therms
        price: {2020-08-01: 0.09401}
        category: delivery
        clause: Appendix A, part C
      - name: Public purpose program
        per: therms
        price: {2020-08-01: 0.07128}
        category: public-purpose
        clause: Appendix A, part C and condition 5
      - name: Commodity
        per: therms
        price: commodity
        category: commodity
        clause: Appendix A, condition 1
      - name: Change of law adjustment
        per: therms
        price: claf
        category: adjustment
        clause: Rule 12.E
