schedules:
  larger:
    name: Larger Commercial and Industrial
    applies: Above 500 kW.
    clause: Larger, part A
    charges:
      - name: Customer charge
        per: month
        price: {2022-07-01: 673.10, 2023-01-01: 714.83}
        category: customer
        clause: Larger, part C
      - name: Summer on-peak energy
        per: kwh
        during: summer on-peak
        price: {2022-07-01: 0.12250, 2023-01-01: 0.13010}
        category: energy
        clause: Larger, part C
      - name: Summer mid-peak energy
        per: kwh
        during: summer mid-peak
        price: {2022-07-01: 0.11376, 2023-01-01: 0.12081}
        category: energy
        clause: Larger, part C
      - name: Summer off-peak energy
        per: kwh
        during: summer off-peak
        price: {2022-07-01: 0.08537, 2023-01-01: 0.09066}
        category: energy
        clause: Larger, part C
      - name: Winter mid-peak energy
        per: kwh
        during: winter mid-peak
        price: {2022-07-01: 0.10094, 2023-01-01: 0.10720}
        category: energy
        clause: Larger, part C
      - name: Winter off-peak energy
        per: kwh
        during: winter off-peak
        price: {2022-07-01: 0.09048, 2023-01-01: 0.09609}
        category: energy
        clause: Larger, part C
      - name: Winter super-off-peak energy
        per: kwh
        during: winter super-off-peak
        price: {2022-07-01: 0.07082, 2023-01-01: 0.07521}
        category: energy
        clause: Larger, part C
      - name: Facilities demand
        per: facilities-kw
        price: {2022-07-01: 17.10, 2023-01-01: 18.16}
        category: demand
        clause: Larger, part C
      - name: Summer on-peak demand
        per: kw
        during: summer on-peak
        price: {2022-07-01: 37.22, 2023-01-01: 39.53}
        category: demand
        clause: Larger, part C
      - name: Winter mid-peak demand
        per: kw
        during: winter mid-peak
        price: {2022-07-01: 9.23, 2023-01-01: 9.80}
        category: demand
        clause: Larger, part C
      - name: Power factor adjustment
        per: kvar
        price: {2022-07-01: 0.53, 2023-01-01: 0.56}
        category: demand
        clause: Larger, part C and condition 5
        reading: The price is printed per kVA, but is charged per kVAR, as condition 5 says.
    riders: adjustments
