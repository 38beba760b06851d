# One-off amounts and limits from the Rules for Gas Service.

inputs:
  customer-caused: {label: The customer caused the error, type: boolean, default: false}
  monthly-therms: {label: Therms used in a month, unit: therm, min: 0}
  elects-core: {label: The customer has elected core service, type: boolean, default: false}

rules:
  deposit:
    label: Prepayment where credit is not established
    clause: Rule 7.A
    steps:
      asked: {label: Twice the estimated average monthly bill, is: 2 * average-bill, clause: Rule 7.A}
    cases:
      - when: state-caps-deposit and asked > state-deposit-cap
        then: state-deposit-cap
        because: state law caps the deposit for a home
        clause: Public Utilities Code 10009.6
      - then: asked

  late-charge:
    label: Late charge
    is: 5% * unpaid
    clause: Rule 9.C

  returned-payment:
    label: Returned check charge
    is: 20
    clause: Rule 9.D

  adjust-from:
    label: First day for which bills are adjusted
    result: date
    clause: Rule 15.B
    reading: >-
      A known start date replaces the limits of six and three months, whether it is nearer or further back; but an
      undercharge to a home never passes three months unless the customer caused it.
    steps:
      three-months: {label: Three months before the error was found, result: date, is: "add-months(found, -3)", clause: Rule 15.B}
      six-months: {label: Six months before the error was found, result: date, is: "add-months(found, -6)", clause: Rule 15.B}
    cases:
      - when: kind in ('fast', 'slow') and abs(error-percent) <= 2
        then: none
        because: the meter is no more than 2% out
        clause: Rules 15.B.1 and 15.B.2
      - when: kind in ('slow', 'stopped') and customer-caused
        then: since
        because: no limit applies where the customer caused the error
        clause: Rule 15.B.4
      - when: class == 'residential' and kind in ('slow', 'stopped', 'underbilled')
        then: if(given(since), max(since, three-months), three-months)
        because: an undercharge to a home never passes three months
        clause: Rule 15.B.4
      - when: kind in ('overbilled', 'underbilled')
        then: since
        clause: Rule 15.B.4
        reading: The rules set no limit for a billing error, so it is corrected back to the day it began, which must be given.
      - {when: given(since), then: since, because: the day the error began is known, clause: Rule 15.B.4}
      - {when: kind == 'stopped', then: three-months, clause: Rule 15.B.3}
      - {when: kind == 'fast', then: six-months, clause: Rule 15.B.1}
      - {then: six-months, clause: Rule 15.B.2}

  connection-cost:
    label: Customer's share of the cost of a connection
    clause: Rule 14.B
    steps:
      by-usage: {label: "Four cents a therm of a year's use, at most half the cost", is: "min(0.04 * annual-therms, 50% * cost)", clause: Rule 14.B(1)}
      by-revenue: {label: Three times a year's transportation revenue, is: 3 * annual-transport-revenue, clause: Rule 14.B(2)}
      city-share: {label: "The City pays the greater, never more than the cost", is: "min(max(by-usage, by-revenue), cost)", clause: Rule 14.B}
    is: cost - city-share

  core-service:
    label: Whether the service is core service
    result: boolean
    is: class == 'residential' or elects-core or monthly-therms < 20800
    clause: Rule 1, Core Service

  automated-reading:
    label: Whether the customer must pay for automated meter reading
    result: boolean
    is: not core-service
    clause: Rule 1, Noncore Service
