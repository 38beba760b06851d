# The relocation fund.

examples:
  - {name: An ordinary month, rule: fund-contribution, result: 8000.00,
     set: {fund-month: 2024-03-01, fund-receipts: 400000, fund-opening: 100000, fund-balance: 100000}, working: "2% of 400,000"}
  - {name: The month that fills the fund, rule: fund-contribution, result: 5000.00,
     set: {fund-month: 2024-03-01, fund-receipts: 400000, fund-opening: 345000, fund-balance: 345000}, working: "350,000 - 345,000"}
  - {name: The month of a withdrawal from a full fund, rule: fund-contribution, result: 0.00,
     set: {fund-month: 2024-03-01, fund-receipts: 400000, fund-opening: 350000, fund-balance: 300000}, working: contributions resume the month after}
  - {name: The month after it, rule: fund-contribution, result: 8000.00,
     set: {fund-month: 2024-03-01, fund-receipts: 400000, fund-opening: 300000, fund-balance: 300000}, working: "2% of 400,000"}
  - {name: The month before the fund began, rule: fund-contribution, result: 0.00,
     set: {fund-month: 2013-06-01, fund-receipts: 400000}, working: "receipts count from July 1, 2013"}
  - {name: The fund's first month, rule: fund-contribution, result: 8000.00,
     set: {fund-month: 2013-07-01, fund-receipts: 400000, fund-opening: 0, fund-balance: 0}, working: "2% of 400,000"}
  - {name: A request behind another, rule: fund-available, result: 50000.00,
     set: {fund-balance: 200000, fund-requested: 150000}, working: "200,000 - 150,000"}
  - {name: A request when all is spoken for, rule: fund-available, result: 0.00,
     set: {fund-balance: 200000, fund-requested: 250000}, working: nothing is left}
  - {name: An appeal, rule: fund-appeal-by, result: 2024-04-04,
     set: {decision-mailed: 2024-03-25}, working: ten days from the mailing}
