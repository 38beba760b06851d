schedules:
  large:
    name: Large Commercial and Industrial
    applies: From 200 kW through 500 kW.
    clause: Large, part A
    charges:
      - name: Customer charge
        per: month
        price: {2022-07-01: 447.28, 2023-01-01: 475.01}
        category: customer
        clause: Large, part C
      - name: Summer on-peak energy
        per: kwh
        during: summer on-peak
        price: {2022-07-01: 0.12748, 2023-01-01: 0.13538}
        category: energy
        clause: Large, part C
      - name: Summer mid-peak energy
        per: kwh
        during: summer mid-peak
        price: {2022-07-01: 0.11834, 2023-01-01: 0.12568}
        category: energy
        clause: Large, part C
      - name: Summer off-peak energy
        per: kwh
        during: summer off-peak
        price: {2022-07-01: 0.09044, 2023-01-01: 0.09605}
        category: energy
        clause: Large, part C
      - name: Winter mid-peak energy
        per: kwh
        during: winter mid-peak
        price: {2022-07-01: 0.10722, 2023-01-01: 0.11387}
        category: energy
        clause: Large, part C
      - name: Winter off-peak energy
        per: kwh
        during: winter off-peak
        price: {2022-07-01: 0.09593, 2023-01-01: 0.10188}
        category: energy
        clause: Large, part C
      - name: Winter super-off-peak energy
        per: kwh
        during: winter super-off-peak
        price: {2022-07-01: 0.07477, 2023-01-01: 0.07941}
        category: energy
        clause: Large, part C
      - name: Facilities demand
        per: facilities-kw
        price: {2022-07-01: 16.57, 2023-01-01: 17.60}
        category: demand
        clause: Large, part C
      - name: Summer on-peak demand
        per: kw
        during: summer on-peak
        price: {2022-07-01: 33.69, 2023-01-01: 35.78}
        category: demand
        clause: Large, part C
      - name: Winter mid-peak demand
        per: kw
        during: winter mid-peak
        price: {2022-07-01: 8.34, 2023-01-01: 8.86}
        category: demand
        clause: Large, part C
      - name: Power factor adjustment
        per: kvar
        price: {2022-07-01: 0.53, 2023-01-01: 0.56}
        category: demand
        clause: Large, part C and condition 5
    riders: adjustments
