inputs:
  signals: {label: Traffic signals, type: whole, unit: signal, min: 0}

schedules:
  traffic-control:
    name: Traffic Control
    applies: Traffic and railway signals, round-the-clock road lighting, and bus shelters served with them.
    clause: Traffic Control, part A
    quantities:
      kwh: {deemed: 0, label: Agreed energy, unit: kWh, clause: Rule 9.A.3}
    charges:
      - name: Traffic signals
        per: month
        for-each: signals
        price: {2022-07-01: 95.54, 2023-01-01: 78.04}
        category: unmetered
        clause: Traffic Control, part C
        reading: >
          This price and Pumping Load's are billed as printed, although the two 2023 figures look swapped. Every other
          price rose 6.2%, while these moved -18% and +38%.
    riders: adjustments
