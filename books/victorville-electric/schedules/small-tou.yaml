schedules:
  small-tou:
    name: Small Commercial and Industrial, time of use
    applies: Up to 20 kW.
    clause: Small, part A
    charges:
      - name: Customer charge
        per: month
        price: {2022-07-01: 16.29, 2023-01-01: 17.30}
        category: customer
        clause: Small, part C
      - name: Summer on-peak energy
        per: kwh
        during: summer on-peak
        price: {2022-07-01: 0.16900, 2023-01-01: 0.17948}
        category: energy
        clause: Small, part C
      - name: Summer mid-peak energy
        per: kwh
        during: summer mid-peak
        price: {2022-07-01: 0.15979, 2023-01-01: 0.16970}
        category: energy
        clause: Small, part C
      - name: Summer off-peak energy
        per: kwh
        during: summer off-peak
        price: {2022-07-01: 0.09803, 2023-01-01: 0.10411}
        category: energy
        clause: Small, part C
      - name: Winter mid-peak energy
        per: kwh
        during: winter mid-peak
        price: {2022-07-01: 0.16342, 2023-01-01: 0.17355}
        category: energy
        clause: Small, part C
      - name: Winter off-peak energy
        per: kwh
        during: winter off-peak
        price: {2022-07-01: 0.10638, 2023-01-01: 0.11298}
        category: energy
        clause: Small, part C
      - name: Winter super-off-peak energy
        per: kwh
        during: winter super-off-peak
        price: {2022-07-01: 0.08560, 2023-01-01: 0.09091}
        category: energy
        clause: Small, part C
      - name: Facilities demand
        per: facilities-kw
        price: {2022-07-01: 12.92, 2023-01-01: 13.72}
        category: demand
        clause: Small, part C
      - name: Summer on-peak demand
        per: kw
        during: summer on-peak
        price: {2022-07-01: 19.32, 2023-01-01: 20.52}
        category: demand
        clause: Small, part C
      - name: Winter mid-peak demand
        per: kw
        during: winter mid-peak
        price: {2022-07-01: 3.53, 2023-01-01: 3.75}
        category: demand
        clause: Small, part C
      - name: Three-phase service
        per: month
        when: three-phase
        price: {2022-07-01: 0.82, 2023-01-01: 0.87}
        category: customer
        clause: Small, part C and condition 3
    riders: adjustments
