schedules:
  medium:
    name: Medium Commercial and Industrial
    applies: Above 20 kW and below 200 kW.
    clause: Medium, part A
    charges:
      - name: Customer charge
        per: month
        price: {2022-07-01: 186.18, 2023-01-01: 197.72}
        category: customer
        clause: Medium, part C
      - name: Summer on-peak energy
        per: kwh
        during: summer on-peak
        price: {2022-07-01: 0.13730, 2023-01-01: 0.14581}
        category: energy
        clause: Medium, part C
      - name: Summer mid-peak energy
        per: kwh
        during: summer mid-peak
        price: {2022-07-01: 0.12748, 2023-01-01: 0.13538}
        category: energy
        clause: Medium, part C
      - name: Summer off-peak energy
        per: kwh
        during: summer off-peak
        price: {2022-07-01: 0.09674, 2023-01-01: 0.10274}
        category: energy
        clause: Medium, part C
      - name: Winter mid-peak energy
        per: kwh
        during: winter mid-peak
        price: {2022-07-01: 0.11465, 2023-01-01: 0.12176}
        category: energy
        clause: Medium, part C
      - name: Winter off-peak energy
        per: kwh
        during: winter off-peak
        price: {2022-07-01: 0.10261, 2023-01-01: 0.10897}
        category: energy
        clause: Medium, part C
      - name: Winter super-off-peak energy
        per: kwh
        during: winter super-off-peak
        price: {2022-07-01: 0.07998, 2023-01-01: 0.08494}
        category: energy
        clause: Medium, part C
      - name: Facilities demand
        per: facilities-kw
        price: {2022-07-01: 15.37, 2023-01-01: 16.32}
        category: demand
        clause: Medium, part C
      - name: Summer on-peak demand
        per: kw
        during: summer on-peak
        price: {2022-07-01: 34.18, 2023-01-01: 36.30}
        category: demand
        clause: Medium, part C
        reading: >
          In every time-of-use schedule, the price table governs time-related demand. It is charged for summer on-peak
          and for winter mid-peak, the latter on all seven days. Summer mid-peak has none, though the prose mentions
          it.
      - name: Winter mid-peak demand
        per: kw
        during: winter mid-peak
        price: {2022-07-01: 9.05, 2023-01-01: 9.61}
        category: demand
        clause: Medium, part C
    riders: adjustments
