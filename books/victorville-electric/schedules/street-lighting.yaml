inputs:
  lamps.hps-150: {label: 150 W sodium lamps, type: whole, unit: lamp, default: 0, min: 0}
  lamps.hps-200: {label: 200 W sodium lamps, type: whole, unit: lamp, default: 0, min: 0}
  lamps.hps-250: {label: 250 W sodium lamps, type: whole, unit: lamp, default: 0, min: 0}
  lamps.led-52: {label: 52 W LED lamps, type: whole, unit: lamp, default: 0, min: 0}
  lamps.led-67: {label: 67 W LED lamps, type: whole, unit: lamp, default: 0, min: 0}
  lamps.led-92: {label: 92 W LED lamps, type: whole, unit: lamp, default: 0, min: 0}

schedules:
  street-lighting:
    name: Street Lighting
    applies: Unmetered, all-night lighting of streets and public parking lots, with lamps that the City owns.
    clause: Street Lighting, part A
    quantities:
      kwh:
        label: Energy
        unit: kWh
        deemed: >
          (150 * lamps.hps-150 + 200 * lamps.hps-200 + 250 * lamps.hps-250
          + 52 * lamps.led-52 + 67 * lamps.led-67 + 92 * lamps.led-92) / 1000 * 345 * months
        clause: Street Lighting, condition 3
        reading: >
          A lamp is deemed to use its watts for 345 hours a month (4,140 a year), prorated like its price. All the
          lamps' energy is pooled for the charges per kWh.
    charges:
      - name: 150 W sodium lamps
        per: month
        for-each: lamps.hps-150
        price: {2022-07-01: 17.95, 2023-01-01: 19.06}
        category: lighting
        clause: Street Lighting, part C
      - name: 200 W sodium lamps
        per: month
        for-each: lamps.hps-200
        price: {2022-07-01: 20.94, 2023-01-01: 22.23}
        category: lighting
        clause: Street Lighting, part C
      - name: 250 W sodium lamps
        per: month
        for-each: lamps.hps-250
        price: {2022-07-01: 24.39, 2023-01-01: 25.91}
        category: lighting
        clause: Street Lighting, part C
      - name: 52 W LED lamps
        per: month
        for-each: lamps.led-52
        price: {2022-07-01: 10.39, 2023-01-01: 11.03}
        category: lighting
        clause: Street Lighting, part C
      - name: 67 W LED lamps
        per: month
        for-each: lamps.led-67
        price: {2022-07-01: 11.15, 2023-01-01: 11.84}
        category: lighting
        clause: Street Lighting, part C
      - name: 92 W LED lamps
        per: month
        for-each: lamps.led-92
        price: {2022-07-01: 12.46, 2023-01-01: 13.23}
        category: lighting
        clause: Street Lighting, part C
    riders: adjustments
