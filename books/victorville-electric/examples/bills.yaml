# Bills worked from the tariff. Every number given here for a dated value is made up for the example.
examples:
  - name: The last month at the 2022 price
    schedule: smaller
    from: 2022-12-01
    to: 2023-01-01
    set: {kwh: 150}
    lines: [58.15, 1.66, 0.05]
    total: 59.86
    working: >
      One month at $58.15. Then 2.85% of the lines above, and $0.0003 a kWh for the state.

  - name: The first month at the 2023 price, with both adjustments
    schedule: smaller
    from: 2023-01-01
    to: 2023-02-01
    set: {kwh: 150, pcaf: -0.005, claf: 0.002}
    lines: [61.76, -0.75, 0.30, 1.75, 0.05]
    total: 63.11
    working: >
      One month at $61.76, and 150 kWh at -$0.005 and at $0.002. Then 2.85% of the lines above, and $0.0003 a kWh for
      the state.

  - name: Twenty-seven days are a month
    schedule: smaller
    from: 2023-03-01
    to: 2023-03-28
    set: {kwh: 0}
    lines: [61.76, 1.76]
    total: 63.52

  - name: Twenty-six days are prorated
    schedule: smaller
    from: 2023-03-01
    to: 2023-03-27
    set: {kwh: 0}
    lines: [51.80, 1.48]
    total: 53.28
    working: >
      26/31 of $61.76.

  - name: Thirty-three days are a month, even on a closing bill
    schedule: smaller
    from: 2024-02-01
    to: 2024-03-05
    set: {kwh: 0}
    closing: true
    lines: [61.76, 1.76]
    total: 63.52

  - name: Thirty-four days over a leap day
    schedule: smaller
    from: 2024-02-01
    to: 2024-03-06
    set: {kwh: 0}
    lines: [71.72, 2.04]
    total: 73.76
    working: >
      29/29 + 5/31 of $61.76.

  - name: No rates before July 2022
    schedule: smaller
    from: 2022-06-15
    to: 2022-07-15
    set: {kwh: 100}
    refused: apply from 2022-07-01

  - name: Register energy across the end of summer 2022
    schedule: small
    from: 2022-09-21
    to: 2022-10-21
    set: {kwh: 3000, three-phase: true}
    lines: [16.29, 189.43, 302.12, 0.82, 14.50, 0.90]
    total: 524.06
    working: >
      Ten of 30 days are summer, so 1,000 kWh take the summer price and 2,000 the winter price. Then 2.85% of the
      lines above, and $0.0003 a kWh for the state.

  - name: Register energy across the end of summer 2023
    schedule: small
    from: 2023-09-21
    to: 2023-10-21
    set: {kwh: 3000, three-phase: true}
    lines: [17.30, 201.17, 320.86, 0.87, 15.40, 0.90]
    total: 556.50
    working: >
      Ten of 30 days are summer, so 1,000 kWh take the summer price and 2,000 the winter price. Then 2.85% of the
      lines above, and $0.0003 a kWh for the state.

  - name: A new adjustment factor inside the period
    schedule: small
    from: 2023-03-01
    to: 2023-03-31
    set: {kwh: 3000}
    values:
      pcaf: {2023-01-01: 0.01, 2023-03-11: 0.02}
      state-surcharge: {2023-03-15: 0.0002}
    lines: [17.30, 481.29, 10.00, 40.00, 15.63, 0.90]
    total: 565.12
    working: >
      1,000 kWh for ten days at $0.01 and 2,000 kWh for twenty at $0.02. The lower state surcharge waits for the next
      period.

  - name: Every 2022 price, across the end of summer
    schedule: small-tou
    from: 2022-09-16
    to: 2022-10-16
    set: {three-phase: true}
    load:
      kWh: {each: 2.5, at: {2022-09-20T17:00: 3.0, 2022-10-02T03:00: 3.75}}
    lines: [16.29, 93.03, 31.96, 279.39, 122.57, 175.66, 102.72, 193.80, 115.92, 17.65, 0.82, 32.77, 2.16]
    total: 1184.74
    working: >
      Hours: 55 summer on-peak, 20 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 15 kW for facilities, 12 kW on-peak for 1/2 of the month, 10 kW winter mid-peak
      for 1/2.

  - name: Every 2023 price, across the end of summer
    schedule: small-tou
    from: 2023-09-16
    to: 2023-10-16
    set: {three-phase: true}
    load:
      kWh: {each: 2.5, at: {2023-09-20T17:00: 3.0, 2023-10-02T03:00: 3.75}}
    lines: [17.30, 89.83, 42.43, 296.71, 130.16, 186.56, 109.09, 205.80, 123.12, 18.75, 0.87, 34.79, 2.16]
    total: 1257.57
    working: >
      Hours: 50 summer on-peak, 25 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 15 kW for facilities, 12 kW on-peak for 1/2 of the month, 10 kW winter mid-peak
      for 1/2.

  - name: Every 2022 price, across the end of summer
    schedule: medium
    from: 2022-09-16
    to: 2022-10-16
    load:
      kWh: {each: 25, at: {2022-09-20T17:00: 30.0, 2022-10-02T03:00: 37.5}}
    lines: [186.18, 755.84, 254.96, 2757.09, 859.88, 1694.35, 959.76, 2305.50, 2050.80, 452.50, 349.89, 21.61]
    total: 12648.36
    working: >
      Hours: 55 summer on-peak, 20 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 150 kW for facilities, 120 kW on-peak for 1/2 of the month, 100 kW winter mid-
      peak for 1/2.

  - name: Every 2023 price, across the end of summer
    schedule: medium
    from: 2023-09-16
    to: 2023-10-16
    load:
      kWh: {each: 25, at: {2023-09-20T17:00: 30.0, 2023-10-02T03:00: 37.5}}
    lines: [197.72, 729.78, 338.45, 2928.09, 913.20, 1799.37, 1019.28, 2448.00, 2178.00, 480.50, 371.42, 21.61]
    total: 13425.42
    working: >
      Hours: 50 summer on-peak, 25 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 150 kW for facilities, 120 kW on-peak for 1/2 of the month, 100 kW winter mid-
      peak for 1/2.

  - name: Every 2022 price, across the end of summer
    schedule: large
    from: 2022-09-16
    to: 2022-10-16
    load:
      kWh: {each: 75, at: {2022-09-20T17:00: 90.0, 2022-10-02T03:00: 112.5}}
      kVARh: {each: 20.1}
    lines: [447.28, 2105.33, 710.04, 7732.62, 2412.45, 4752.13, 2691.72, 7456.50, 6064.20, 1251.00, 42.40, 1016.47,
      64.82]
    total: 36746.96
    working: >
      Hours: 55 summer on-peak, 20 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 450 kW for facilities, 360 kW on-peak for 1/2 of the month, 300 kW winter mid-
      peak for 1/2, 80 kVAR.

  - name: Every 2023 price, across the end of summer
    schedule: large
    from: 2023-09-16
    to: 2023-10-16
    load:
      kWh: {each: 75, at: {2023-09-20T17:00: 90.0, 2023-10-02T03:00: 112.5}}
      kVARh: {each: 20.1}
    lines: [475.01, 2032.73, 942.60, 8212.28, 2562.08, 5046.88, 2858.76, 7920.00, 6440.40, 1329.00, 44.80, 1079.14,
      64.82]
    total: 39008.50
    working: >
      Hours: 50 summer on-peak, 25 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 450 kW for facilities, 360 kW on-peak for 1/2 of the month, 300 kW winter mid-
      peak for 1/2, 80 kVAR.

  - name: Every 2022 price, across the end of summer
    schedule: larger
    from: 2022-09-16
    to: 2022-10-16
    load:
      kWh: {each: 200, at: {2022-09-20T17:00: 240.0, 2022-10-02T03:00: 300.0}}
      kVARh: {each: 60.125}
    lines: [673.10, 5394.90, 1820.16, 19464.36, 6056.40, 11952.41, 6798.72, 20520.00, 17865.60, 3692.00, 127.73,
      2689.41, 172.84]
    total: 97227.63
    working: >
      Hours: 55 summer on-peak, 20 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 1200 kW for facilities, 960 kW on-peak for 1/2 of the month, 800 kW winter mid-
      peak for 1/2, 241 kVAR.

  - name: Every 2023 price, across the end of summer
    schedule: larger
    from: 2023-09-16
    to: 2023-10-16
    load:
      kWh: {each: 200, at: {2023-09-20T17:00: 240.0, 2023-10-02T03:00: 300.0}}
      kVARh: {each: 60.125}
    lines: [714.83, 5209.20, 2416.20, 20670.48, 6432.00, 12693.49, 7220.16, 21792.00, 18974.40, 3920.00, 134.96,
      2855.07, 172.84]
    total: 103205.63
    working: >
      Hours: 50 summer on-peak, 25 summer mid-peak, 285 summer off-peak, 75 winter mid-peak, 165 winter off-peak, 120
      winter super-off-peak. Demand: 1200 kW for facilities, 960 kW on-peak for 1/2 of the month, 800 kW winter mid-
      peak for 1/2, 241 kVAR.

  - name: A holiday has no on-peak hours
    schedule: medium
    from: 2023-07-01
    to: 2023-08-01
    load:
      kWh: {each: 25, at: {2023-07-04T17:00: 40}}
    lines: [197.72, 1458.10, 746.62, 6051.39, 2611.20, 3630.00, 418.81, 22.32]
    total: 15136.16
    working: >
      The 160 kW on July 4 counts for facilities only. Hours: 100 summer on-peak, 55 summer mid-peak, 589 summer off-
      peak. Demand: 160 kW for facilities, 100 kW on-peak.

  - name: The Monday after a Sunday holiday is off-peak in summer
    schedule: medium
    from: 2027-07-01
    to: 2027-08-01
    load:
      kWh: {each: 25, at: {2027-07-05T17:00: 40}}
    lines: [197.72, 1531.01, 609.21, 6104.30, 2611.20, 3630.00, 418.48, 22.32]
    total: 15124.24
    working: >
      Hours: 105 summer on-peak, 45 summer mid-peak, 594 summer off-peak. Demand: 160 kW for facilities, 100 kW on-
      peak.

  - name: The Monday after a Sunday holiday is off-peak in winter
    schedule: medium
    from: 2022-12-01
    to: 2023-01-01
    load:
      kWh: {each: 25, at: {2022-12-26T17:00: 40}}
    lines: [186.18, 1719.75, 3633.93, 1919.52, 2459.20, 905.00, 308.47, 22.32]
    total: 11154.37
    working: >
      Hours: 150 winter mid-peak, 354 winter off-peak, 240 winter super-off-peak. Demand: 160 kW for facilities, 100
      kW winter mid-peak.

  - name: The day the clocks go forward has 23 hours
    schedule: medium
    from: 2024-03-01
    to: 2024-04-01
    load:
      kWh: {each: 25}
    lines: [197.72, 1887.28, 3704.98, 2106.51, 1632.00, 961.00, 298.95, 22.29]
    total: 10810.73
    working: >
      Hours: 155 winter mid-peak, 340 winter off-peak, 248 winter super-off-peak. Demand: 100 kW for facilities, 100
      kW winter mid-peak.

  - name: The day the clocks go back has 25 hours
    schedule: medium
    from: 2024-11-01
    to: 2024-12-01
    load:
      kWh: {each: 25}
    lines: [197.72, 1826.40, 3606.91, 2038.56, 1632.00, 961.00, 292.48, 21.63]
    total: 10576.70
    working: >
      Hours: 150 winter mid-peak, 331 winter off-peak, 240 winter super-off-peak. Demand: 100 kW for facilities, 100
      kW winter mid-peak.

  - name: Half the connected load for a low-use meter, rounded up
    schedule: medium
    from: 2023-07-01
    to: 2023-08-01
    set: {low-use: true, connected-load-kw: 129}
    load:
      kWh: {each: 1}
    lines: [197.72, 58.32, 29.78, 242.06, 1060.80, 145.20, 49.42, 0.89]
    total: 1784.19
    working: >
      Hours: 100 summer on-peak, 55 summer mid-peak, 589 summer off-peak. Demand: 65 kW for facilities, 4 kW on-peak.

  - name: Time-of-use and demand registers in place of intervals
    schedule: medium
    from: 2023-07-01
    to: 2023-08-01
    set:
      kwh.summer-on-peak: 4000
      kwh.summer-mid-peak: 2000
      kwh.summer-off-peak: 20000
      kw: 120.5
      kw.summer-on-peak: 99.4
    lines: [197.72, 583.24, 270.76, 2054.80, 1974.72, 3593.70, 247.24, 7.80]
    total: 8929.98
    working: >
      120.5 kW rounds to 121, and 99.4 kW to 99.

  - name: Ten of each lamp in 2022
    schedule: street-lighting
    from: 2022-08-01
    to: 2022-09-01
    set:
      lamps.hps-150: 10
      lamps.hps-200: 10
      lamps.hps-250: 10
      lamps.led-52: 10
      lamps.led-67: 10
      lamps.led-92: 10
      pcaf: 0.01
    lines: [179.50, 209.40, 243.90, 103.90, 111.50, 124.60, 27.98, 28.52, 0.84]
    total: 1030.14
    working: >
      8,110 W for 345 hours is 2,797.95 kWh.

  - name: Ten of each lamp in 2023
    schedule: street-lighting
    from: 2023-08-01
    to: 2023-09-01
    set:
      lamps.hps-150: 10
      lamps.hps-200: 10
      lamps.hps-250: 10
      lamps.led-52: 10
      lamps.led-67: 10
      lamps.led-92: 10
      pcaf: 0.01
    lines: [190.60, 222.30, 259.10, 110.30, 118.40, 132.30, 27.98, 30.24, 0.84]
    total: 1092.06
    working: >
      8,110 W for 345 hours is 2,797.95 kWh.

  - name: Signals across the price change, with agreed energy
    schedule: traffic-control
    from: 2022-12-17
    to: 2023-01-16
    set: {signals: 2, kwh: 400}
    lines: [95.54, 78.04, 4.95, 0.12]
    total: 178.65
    working: >
      Two signals for half a month at each price.

  - name: Pumps across the price change
    schedule: pumping
    from: 2022-12-17
    to: 2023-01-16
    set: {pumps: 2}
    lines: [73.49, 101.47, 4.99]
    total: 179.95
    working: >
      Two pumps for half a month at each price.
