schedules:
  small:
    name: Small Commercial and Industrial, without time of use
    applies: Up to 20 kW.
    clause: Small, part A
    reading: The "Non TOU/Demand" option has no demand charges, not even the facilities one.
    charges:
      - name: Customer charge
        per: month
        price: {2022-07-01: 16.29, 2023-01-01: 17.30}
        category: customer
        clause: Small, part C
      - name: Summer energy
        per: kwh
        during: summer
        price: {2022-07-01: 0.18943, 2023-01-01: 0.20117}
        category: energy
        clause: Small, part C
      - name: Winter energy
        per: kwh
        during: winter
        price: {2022-07-01: 0.15106, 2023-01-01: 0.16043}
        category: energy
        clause: Small, part C
      - name: Three-phase service
        per: month
        when: three-phase
        price: {2022-07-01: 0.82, 2023-01-01: 0.87}
        category: customer
        clause: Small, part C and condition 3
    riders: adjustments
