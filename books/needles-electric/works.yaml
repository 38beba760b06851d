# Extensions and other construction, from Article II. Its conditions for every extension are in extension-conditions.yaml.

inputs:
  extension-feet: {label: Length of the extension, unit: ft, min: 0, clause: "Article II, Section 6.5.1"}
  customers: {label: Customers to be connected, type: whole, min: 1, default: 1}
  annual-revenue: {label: Added revenue in a year as the City estimates it, type: money, min: 0, clause: "Article II, Section 2.4"}
  annual-costs: {label: Line and metering costs in a year, type: money, min: 0, default: 0}
  pays-facilities-charge: {label: The customer will pay a yearly facilities charge if one is needed, type: boolean, default: false}
  development: {label: It is a real estate development, type: boolean, default: false}
  cost-to-boundary: {label: Cost of construction up to the development's property line, type: money, min: 0}
  lots-only: {label: The developer sells lots and builds no homes, type: boolean, default: false}
  long-runs: {label: Homes more than 500 ft from existing facilities, type: whole, min: 0, default: 0}
  long-run-feet: {label: Total length of the runs to those homes, unit: ft, min: 0, default: 0}
  all-electric: {label: "The development is all electric, apart from approved alternatives", type: boolean, default: false}
  joins-program: {label: "The developer accepts the program's standards, disclosures and advertising", type: boolean, default: false}
  city-benefit: {label: Share of the cost that the Board and Council are asked to bear, type: money, min: 0, default: 0}
  permanent-meter-place: {label: The construction meter is in the permanent place and its conductor will stay, type: boolean, default: false}
  residual-value: {label: Residual value of the facilities removed, type: money, min: 0, default: 0}
  entrance-only: {label: Only a home's service entrance equipment is upgraded, type: boolean, default: false}
  design-cost: {label: Estimated cost of preparing the plans, type: money, min: 0}
  overheads: {label: Overheads and administrative fees, type: money, min: 0, default: 0}

values:
  extension-return-percent:
    label: Yearly return on an extension that the City holds adequate
    unit: "%"
    min: 0
    clause: Article II, Section 8.2

rules:
  return-shortfall:
    label: Yearly revenue lacking for an adequate return
    is: max(extension-return-percent / 100 * cost - (annual-revenue - annual-costs), 0)
    clause: Article II, Section 8.2
    reading: >-
      The text asks for an adequate return and gives no figure. A year's revenue less line and metering costs must reach
      a percentage of the extension's cost, which the City supplies.

  free-footage:
    label: Length built free
    result: number
    is: min(750 * customers, 2500)
    clause: Article II, Section 7.2

  extra-footage-cost:
    label: Cost of the footage beyond the free distance
    clause: Article II, Section 7.3
    reading: >-
      Section 7.1.2 bars a longer extension, but 7.3 allows one if the extra footage is paid for, and that holds. The
      extra footage bears its share of the cost by length. The limit of $15,000 in 7.1.4 has no such exception.
    cases:
      - {when: extension-feet <= free-footage, then: 0, because: it is within the free distance, clause: "Article II, Section 7.2"}
      - {then: cost * (extension-feet - free-footage) / extension-feet}

  long-run-footage:
    label: Footage past 500 ft to each home
    result: number
    is: max(long-run-feet - 500 * long-runs, 0)
    clause: Article II, Sections 9.5.2.2 and 9.6.2.2

  upgrade-pays-back:
    label: Whether added revenue repays an upgrade in time
    result: boolean
    is: annual-revenue * if(class == 'residential', 5, 2) >= cost
    clause: Article II, Section 6.11

work-parts:
  feasibility:
    tests:
      - says: Revenue gives an adequate return, or a yearly facilities charge makes it up
        holds: return-shortfall == 0 or pays-facilities-charge
        clause: Article II, Sections 8.1.2 and 8.3
    lines:
      - label: Advance of the whole cost, with transformers, metering and services
        amount: cost
        refundable: true
        clause: Article II, Sections 8.1.3 and 8.4
        reading: Section 3, on refunds, is struck out. So any refund of an advance is a manager's recorded decision.
    steps:
      facilities-charge:
        label: Approval to extend for a facilities charge
        when: return-shortfall > 0
        before: contract
        decided-by: the City
        clause: Article II, Section 8.3

works:
  temporary-power:
    name: Temporary power basis
    about: Service for less than twelve months, or facilities that are known to be coming out.
    connects: true
    basis-of: extension
    parts: [extension]
    derives: {installed: cost}
    tests:
      - says: Service is for less than twelve months, or removal is planned
        holds: removal-planned or (given(service-months) and service-months < 12)
        clause: Article II, Section 2.3.1
      - {says: The meter is not one that counts as permanent, holds: not permanent-meter-place, clause: "Article II, Section 2.3.3"}
    lines:
      - {label: Installing the facilities, amount: installed, clause: "Article II, Section 2.3.2"}
      - {label: Removing them, amount: removal, clause: "Article II, Section 2.3.2"}
      - {label: Less their salvage value, amount: temporary-service - installed - removal, clause: "Article II, Section 2.3.2"}
    settlement:
      basis: actual-cost
      actual: [cost, removal, salvage]
      clause: Article II, Section 2.3.2
      reading: Where Article II asks for a cost, not an estimate, the advance is settled against the actual cost, either way.
    terms:
      - {says: The contribution is not refundable. The City may dismantle the facilities when service ends., clause: "Article II, Section 2.3.2"}
    clause: Article II, Sections 1.1 and 2.3

  footage:
    name: Footage basis
    about: A new permanent home or group of homes, built free within limits of length and cost.
    connects: true
    basis-of: extension
    parts: [permanent, extension]
    tests:
      - {says: The customers are residential, holds: class == 'residential', clause: "Article II, Section 7.1.1"}
      - {says: "The estimated cost is at most $15,000", holds: cost <= 15000, clause: "Article II, Section 7.1.4"}
      - {says: It is not a real estate development, holds: not development, clause: "Article II, Section 7.5"}
      - {says: The premises are not seasonal, holds: not seasonal, clause: "Article II, Section 2.5"}
    lines:
      - {label: "Construction, with transformers and services", amount: cost, refundable: true, clause: "Article II, Sections 7.3 and 7.4"}
      - {label: Less the distance built free, amount: extra-footage-cost - cost, refundable: true, clause: "Article II, Section 7.2"}
    terms:
      - {says: The City chooses the shortest practical route., clause: "Article II, Section 7.1.3"}
    clause: Article II, Sections 1.2 and 7

  economic-feasibility:
    name: Economic feasibility basis
    about: Permanent customers of any class whose revenue justifies the extension. They advance its whole cost.
    connects: true
    basis-of: extension
    parts: [feasibility, permanent, extension]
    settlement: {basis: actual-cost, actual: [cost], clause: "Article II, Section 8.1.3"}
    recurring:
      label: Facilities charge
      every: 1 year
      lines: {label: Revenue lacking for an adequate return, amount: return-shortfall, when: pays-facilities-charge, clause: "Article II, Section 8.3"}
      adjustable: [annual-revenue, annual-costs]
      clause: Article II, Section 8.3
    clause: Article II, Sections 1.3 and 8

  responsible-resource:
    name: Responsible resource development basis
    about: An all-electric housing development in the City's conservation program. The City pays for the work inside it.
    connects: true
    basis-of: extension
    parts: [permanent, extension]
    tests:
      - {says: It is a residential development, holds: development and class == 'residential', clause: "Article II, Section 9.1.1"}
      - {says: "It needs at most 500 ft a customer, with service lines", holds: extension-feet <= 500 * customers, clause: "Article II, Section 9.1.2"}
      - {says: Revenue gives an adequate return, holds: return-shortfall == 0, clause: "Article II, Section 9.1.3"}
      - {says: The developer joins the program, holds: joins-program, clause: "Article II, Sections 9.1.4, 9.1.5 and 9.1.8"}
      - {says: The development is all electric, holds: all-electric, clause: "Article II, Section 9.1.7"}
      - {says: The premises are not seasonal, holds: not seasonal, clause: "Article II, Section 2.5"}
    lines:
      - {label: Construction up to the property line, amount: cost-to-boundary, clause: "Article II, Section 9.1.6"}
      - {label: Footage past 500 ft at $5.85, when: long-runs > 0 and not lots-only, amount: 5.85 * long-run-footage, clause: "Article II, Section 9.5.2.2"}
      - {label: Footage past 500 ft at $5.65, when: long-runs > 0 and lots-only, amount: 5.65 * long-run-footage, clause: "Article II, Section 9.6.2.2"}
    steps:
      home-plans: {label: "Approval of the homes' plans, appliances and insulation", when: not lots-only, before: contract, decided-by: the City, clause: "Article II, Section 9.5.1"}
      covenants: {label: The program's criteria are in the covenants, when: lots-only, before: work, clause: "Article II, Section 9.6.1"}
      construction-plan: {label: Acceptance of the development's construction plan, before: work, decided-by: the City, clause: "Article II, Sections 9.5.2.1 and 9.6.2.1"}
    settlement: {basis: actual-cost, actual: [cost-to-boundary, long-runs, long-run-feet], clause: "Article II, Section 9.1.6"}
    terms:
      - {says: "The developer keeps up the conduit, pads and vaults, and repays the City's repairs to them.", clause: "Article II, Sections 9.5.2.3 and 9.6.2.3"}
    clause: Article II, Sections 1.4 and 9

  economic-development:
    name: Economic development basis
    about: A business development for which the Board and Council set the City's share case by case.
    connects: true
    basis-of: extension
    parts: [permanent, extension]
    tests:
      - {says: Revenue gives an adequate return, holds: return-shortfall == 0, clause: "Article II, Section 10.1.2"}
      - {says: The premises are not seasonal, holds: not seasonal, clause: "Article II, Section 2.5"}
    lines:
      - {label: Advance for construction, amount: cost, clause: "Article II, Section 10.1.6"}
      - {label: Less the City's share, amount: "-min(city-benefit, cost)", clause: "Article II, Section 10.3"}
    steps:
      board: {label: The Board's approval of the basis and its benefits, before: contract, decided-by: the Board of Public Utilities, clause: "Article II, Sections 10.1.3 and 10.2"}
      council: {label: The Council's approval of the basis and its benefits, before: contract, decided-by: the City Council, clause: "Article II, Sections 10.1.3 and 10.2"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Article II, Section 10.1.6"}
    clause: Article II, Sections 1.5 and 10

  doubtful-permanency:
    name: Doubtful permanency basis
    about: Service for over twelve months that is not expected to last, such as a mobile home without its utilities.
    connects: true
    basis-of: extension
    parts: [extension]
    derives: {installed: cost}
    tests:
      - {says: Permanency is in doubt, holds: permanency-in-doubt, clause: "Article II, Sections 11.1 and 11.2"}
      - {says: Service will last more than twelve months, holds: outlasts-a-year, clause: "Article II, Section 11.1"}
    lines:
      - {label: Construction, amount: installed, refundable: true, clause: "Article II, Section 11.1"}
      - {label: Removal, amount: removal, refundable: true, clause: "Article II, Section 11.1"}
      - {label: Less salvage value, amount: temporary-service - installed - removal, refundable: true, clause: "Article II, Section 11.1"}
    settlement: {basis: actual-cost, actual: [cost, removal, salvage], clause: "Article II, Section 11.1"}
    clause: Article II, Sections 1.6 and 11

  seasonal-customer:
    name: Seasonal customer basis
    about: Premises occupied less than nine months a year, served only on the terms of economic feasibility.
    connects: true
    basis-of: extension
    parts: [feasibility, permanent, extension]
    tests:
      - {says: The premises are occupied less than nine months a year, holds: seasonal, clause: "Article II, Section 2.5"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Article II, Section 8.1.3"}
    recurring:
      label: Facilities charge
      every: 1 year
      lines: {label: Revenue lacking for an adequate return, amount: return-shortfall, when: pays-facilities-charge, clause: "Article II, Section 8.3"}
      adjustable: [annual-revenue, annual-costs]
      clause: Article II, Section 8.3
    clause: Article II, Sections 1.7 and 2.5

  service-line:
    name: New service line
    about: A service from a line that is already there. Only extra footage and special construction are charged.
    connects: true
    parts: [extension]
    settlement: {basis: actual-cost, actual: [service-feet], clause: "Article II, Section 4.4"}
    clause: Article II, Section 4.4

  irrigation:
    name: Extension for irrigation pumping
    about: The customer advances the whole cost, with any share of an irrigation substation.
    connects: true
    parts: [extension]
    lines: {label: Advance of the whole cost, amount: cost, refundable: true, clause: "Article II, Section 2.2"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Article II, Section 2.2"}
    clause: Article II, Section 2.2

  abnormal-load:
    name: Extension for an abnormal load
    about: Welders, X-ray machines, wind machines, test capacity and other unusual loads.
    connects: true
    parts: [extension]
    lines: {label: "The whole cost, with transformers and services", amount: cost, clause: "Article II, Section 6.8"}
    steps:
      consent: {label: Consent to serve the load, before: contract, decided-by: the City, clause: "Article II, Section 6.8"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Article II, Section 6.8"}
    clause: Article II, Section 6.8

  upgrade:
    name: Upgrade for added load
    about: Free if the added revenue repays it within five years for a home, or two for a business.
    parts: [agreement]
    lines:
      - {label: Rebuilding the facilities, amount: cost, clause: "Article II, Section 6.11"}
      - label: Less the cost, which the City bears
        when: (entrance-only and class == 'residential') or upgrade-pays-back
        amount: -cost
        clause: Article II, Section 6.11
        reading: A home's entrance equipment is exempt from the section, so nothing is charged for it.
    settlement: {basis: estimate, clause: "Article II, Section 6.11"}
    clause: Article II, Section 6.11

  relocation:
    name: Relocation or undergrounding
    about: Moving or burying the City's facilities for the customer's convenience. With added revenue, quote an extension.
    parts: [agreement]
    lines:
      - {label: Relocation or conversion, amount: cost, clause: "Article II, Section 6.9.1"}
      - {label: Residual value of the overhead facilities, amount: residual-value, clause: "Article II, Section 6.9.1"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Article II, Section 6.9.1"}
    clause: Article II, Section 6.9

  master-meter:
    name: Change from a master meter
    about: Taking out a master meter. The new facilities are quoted on the economic feasibility basis.
    parts: [agreement]
    lines:
      - {label: Residual value of the master meter facilities, amount: residual-value, clause: "Article II, Section 6.10"}
      - {label: Removal, amount: removal, clause: "Article II, Section 6.10"}
      - {label: Less salvage value, amount: "-min(salvage, residual-value + removal)", clause: "Article II, Section 6.10"}
    settlement: {basis: actual-cost, actual: [removal, salvage], clause: "Article II, Section 6.10"}
    clause: Article II, Section 6.10

  design:
    name: Design deposit
    about: Detailed plans or estimates, credited to construction that is authorized within twelve months.
    parts: [agreement]
    lines: {label: Deposit for plans and estimates, amount: design-cost, clause: "Article II, Section 6.12"}
    deposit: {within: 12 months, clause: "Article II, Section 6.12"}
    terms:
      - says: The deposit is credited to construction authorized within twelve months of the finished estimate. Otherwise the City keeps it.
        clause: Article II, Section 6.12
    clause: Article II, Section 6.12

  restoration:
    name: Restoration or repair at the customer's cost
    about: Surfacing a trench, or moving and repairing lines after a change of grade.
    lines:
      - {label: Cost of the work, amount: cost, paid: as-billed, clause: "Article II, Sections 4.1.5 and 4.2.4"}
      - {label: Overheads and administrative fees, amount: overheads, paid: as-billed, clause: "Article II, Section 4.2.4"}
    settlement: {basis: actual-cost, actual: [cost, overheads], clause: "Article II, Section 4.2.4"}
    clause: Article II, Sections 4.1.5 and 4.2.4
