inputs:
  pumps: {label: Pumps, type: whole, unit: pump, min: 0}

schedules:
  pumping:
    name: Pumping Load
    applies: At least 70% intermittent water or sewage pumping, with motors of up to 6 hp.
    clause: Pumping Load, part A
    quantities:
      kwh: {deemed: 0, label: Agreed energy, unit: kWh, clause: Rule 9.A.3}
    charges:
      - name: Pumps
        per: month
        for-each: pumps
        price: {2022-07-01: 73.49, 2023-01-01: 101.47}
        category: unmetered
        clause: Pumping Load, part C
    riders: adjustments
