schedules:
  smaller:
    name: Smaller Commercial and Industrial
    applies: Up to 20 kW, and up to 200 kWh a month on average.
    clause: Smaller, part A
    charges:
      - name: Meter charge
        per: month
        price: {2022-07-01: 58.15, 2023-01-01: 61.76}
        category: customer
        clause: Smaller, part C
        reading: >
          Here and in every schedule, the 2023 prices are billed as printed, 6.2% above 2022, although Resolution
          22-061 recites a rise of at most 3.2%.
    riders: adjustments
