# Extensions, facilities and other construction, from Rules 2, 4, 13 to 16 and 20.
# Street lights and generators are in lights-and-generators.yaml.

inputs:
  design-cost: {label: "Planning, design and engineering", type: money, min: 0, default: 0}
  inspection-cost: {label: Inspection, type: money, min: 0, default: 0}
  distribution-cost: {label: "Installed cost of cables, switches and transformers", type: money, min: 0}
  civil-cost: {label: "Excavation, conduit and protective structures left to the utility", type: money, min: 0, default: 0}
  group-share: {label: This applicant's agreed share of a group's payment, unit: "%", min: 0, max: 100, default: 100}
  take-or-pay-years: {label: Years of any contract to take or pay for service, min: 0, default: 0}
  service-cost: {label: Installed cost of the service facilities, type: money, min: 0}
  overtime-cost: {label: Overtime that the applicant causes, type: money, min: 0, default: 0}
  reuse-credit: {label: Credit for usable parts that the applicant conveys, type: money, min: 0, default: 0}
  applicant-builds: {label: The applicant's contractor does the work, type: boolean, default: false}
  needs-easement: {label: An easement is needed, type: boolean, default: false}
  built-overhead: {label: Any of it is to be overhead, type: boolean, default: false}
  hardship: {label: It would be an undue hardship to other customers, type: boolean, default: false}
  permanent-service: {label: The applicant has or has asked for permanent service there, type: boolean, default: true}
  paid-monthly: {label: The facilities are paid for monthly and not in advance, type: boolean, default: false}
  monthly-investment: {label: Monthly charge for the investment, type: money, min: 0}
  repaid-so-far: {label: Investment repaid by monthly charges, type: money, min: 0}
  monthly-maintenance: {label: Monthly charge for maintenance, type: money, min: 0, default: 0}
  surety: {label: The bond is posted through a surety and not in cash, type: boolean, default: false}

rules:
  labor-overhead:
    label: Overhead on City labor
    is: 15% * city-labor
    clause: Rule 20.E

  assignment-fee:
    label: Assignment transfer fee
    is: 300
    clause: Rule 20.G

  extension-cost:
    label: Estimated installed cost of an extension
    is: design-cost + distribution-cost + civil-cost + inspection-cost
    clause: Rule 15.C.2

  facilities-balance:
    label: Balance owed on added facilities
    is: if(paid-monthly, max(installed - repaid-so-far, 0), 0)
    clause: Rule 2.I.3
    reading: >-
      The balance is the installed cost less the investment part of the monthly charges so far. The five years run from
      the day that the work was completed, and salvage never brings the charge below zero.

work-parts:
  contract:
    terms:
      - {says: "This contract is signed before any work begins. The tariff also applies; where they differ, the contract governs.", clause: Rule 4.B}

  extension:
    steps:
      contractor: {label: Approval of the applicant's contractor as qualified, when: applicant-builds, before: work, decided-by: the utility, clause: Rules 15.D.1.e and 16.F}
      easement: {label: The easement is granted, when: needs-easement, before: work, clause: Rules 15.A.5 and 16.A.9}
      conveyed: {label: "The applicant's work is inspected, accepted and conveyed", when: applicant-builds, after: started, before: completion, clause: Rules 15.D.1.a and 16.F}
      special-ruling: {label: Special ruling in an exceptional case, decided-by: "the Director, or on appeal the City Manager or Council", clause: Rules 15.E.2 and 16.H}
    terms:
      - {says: "The utility owns, runs and maintains the facilities.", clause: Rules 15.A.2 and 16.A.3}

works:
  line-extension:
    name: Line extension
    about: Extending the distribution system. The applicant pays its estimated cost before work starts.
    connects: true
    parts: [extension, contract]
    tests:
      - {says: A contract to take or pay runs for three years at most, when: take-or-pay-years > 0, holds: take-or-pay-years <= 3, clause: Rule 4.A.2}
    lines:
      - {label: "Planning, design and engineering", amount: design-cost, clause: Rule 15.A.1}
      - {label: "Cables, switches and transformers", amount: distribution-cost, clause: Rule 15.C.3.a}
      - {label: "Excavation, conduit and protective structures", amount: civil-cost, clause: Rule 15.C.3.b}
      - {label: Inspection, amount: inspection-cost, clause: Rules 15.B.2 and 15.D.1.c}
      - {label: Less what the rest of the group pays, amount: extension-cost * (group-share - 100) / 100, clause: Rule 15.C.4}
    steps:
      overhead: {label: Approval to build overhead, when: built-overhead, before: contract, decided-by: the Director, clause: Rule 15.A}
    settlement:
      basis: estimate
      clause: Rule 15.C
      reading: Rules 13, 15 and 16 ask for the estimated cost and provide for no true-up, so the estimate is the price.
    terms:
      - {says: The applicant takes or pays for service for the agreed years., when: take-or-pay-years > 0, clause: Rule 4.A.2}
      - {says: "If the load turns out not to need the facilities, the applicant pays to reduce them.", clause: Rule 15.C.5}
    clause: Rule 15

  service-extension:
    name: Service extension
    about: A new, reinforced or enlarged service from the distribution system to the meter, paid in advance.
    connects: true
    parts: [extension, contract]
    lines:
      - {label: Service facilities, amount: service-cost, clause: Rule 16.E}
      - {label: "Planning, design and engineering", amount: design-cost, clause: Rules 16.F and 16.I}
      - {label: Inspection, amount: inspection-cost, clause: Rule 16.F}
      - {label: Overtime, amount: overtime-cost, clause: Rule 16.A.13}
      - {label: Less usable parts conveyed, amount: "-min(reuse-credit, service-cost)", clause: Rule 16.G.1.b}
    steps:
      clearance: {label: The public inspector has cleared the premises, before: connection, clause: Rule 16.A.12}
    terms:
      - {says: The applicant pays to correct a connection made wrong by an error in the application., clause: Rule 16.A.7}
      - {says: The facilities serve the load that was stated. A larger load is a new installation., clause: Rule 16.A.14}
    clause: Rule 16

  temporary-service:
    name: Temporary service
    about: Construction sites, trailers, sheds and other removable structures.
    connects: true
    parts: [contract]
    tests:
      - {says: It brings no undue hardship to other customers, holds: not hardship, clause: Rule 13.A}
      - {says: A contract to take or pay runs for three years at most, when: take-or-pay-years > 0, holds: take-or-pay-years <= 3, clause: Rule 4.A.2}
    lines:
      - {label: Installing the facilities, amount: installed, clause: Rule 13.A.1}
      - {label: Removing them, amount: removal, clause: Rule 13.A.1}
      - {label: Less their salvage value, amount: temporary-service - installed - removal, clause: Rule 13.A.1}
    terms:
      - {says: Service for construction is removed if it is put to another use without approval., clause: Rule 13.A.4}
    clause: Rule 13

  added-facilities:
    name: Added facilities
    about: Facilities beyond the standard ones, paid in advance or monthly, with a charge if abandoned within five years.
    parts: [contract]
    derives: {repaid-so-far: repaid}
    tests: {says: The service is permanent, holds: permanent-service, clause: Rule 2.I.1}
    lines:
      - {label: The facilities and their installation, amount: installed, clause: Rule 2.I.2}
      - {label: Less what is paid monthly, when: paid-monthly, amount: -installed, clause: Rule 2.I.2.b}
    steps:
      accepted: {label: Acceptance of this type of facilities, before: contract, decided-by: the utility, clause: Rule 2.I}
    recurring:
      label: Added facilities charge
      lines:
        - {label: Investment, when: paid-monthly, amount: monthly-investment, repays: true, clause: Rule 2.I.2.b}
        - {label: Maintenance, amount: monthly-maintenance, clause: Rule 2.I.2}
      adjustable: [monthly-investment, monthly-maintenance]
      clause: Rule 2.I.2
    ending:
      label: Abandonment of added facilities
      lines:
        - {label: Balance owed on the facilities, when: "ended-on < add-years(completed-on, 5)", amount: facilities-balance, clause: Rule 2.I.3}
        - {label: Removal, when: "ended-on < add-years(completed-on, 5)", amount: removal, clause: Rule 2.I.3}
        - {label: Less salvage value, when: "ended-on < add-years(completed-on, 5)", amount: "-min(salvage, facilities-balance + removal)", clause: Rule 2.I.3}
      clause: Rule 2.I.3
    terms:
      - {says: "If the facilities are abandoned within five years, the customer pays the balance of their cost and their removal, less salvage.", clause: Rule 2.I.3}
      - {says: The monthly charge is readjusted when the utility's costs change., clause: Rule 2.I}
    clause: Rule 2.I

  relocation:
    name: Moving or changing facilities
    about: Relocating, rearranging or removing distribution facilities at anyone's request.
    parts: [contract]
    lines: {label: Cost of the changes, amount: cost, clause: Rules 4.B.1.c and 15.E.1}
    settlement: {basis: actual-cost, actual: [cost], clause: Rule 15.E.1}
    clause: Rule 15.E.1

  service-relocation:
    name: Moving a service
    about: Relocating service facilities on request, or to restore access and clearances, at the estimated cost.
    parts: [contract]
    lines: {label: Estimated cost of the move, amount: cost, clause: Rules 16.G.2.b and 16.G.3}
    clause: Rule 16.G

  excess-facilities:
    name: Facilities that do not fit the load
    about: Reducing facilities that the applicant's actual load does not need.
    lines:
      - {label: "Removing, abandoning or replacing them", amount: cost, paid: as-billed, clause: Rule 15.C.5}
      - {label: Less salvage value, amount: "-min(salvage, cost)", paid: as-billed, clause: Rule 15.C.5}
    clause: Rule 15.C.5

  early-design:
    name: Deposit for early design
    about: Design before a building permit is issued. The deposit is credited to the installation, or refunded.
    lines: {label: Deposit for design, amount: cost, refundable: true, clause: Rule 16.I}
    deposit: {clause: Rule 16.I}
    terms:
      - {says: "The deposit is credited to the design and installation of the service, or refunded as the utility finds right.", clause: Rule 16.I}
    clause: Rule 16.I

  design-review:
    name: Plan check or redesign
    about: Checking plans for conflicts with the system, or designing again at the applicant's request.
    lines: {label: The utility's costs, amount: cost, paid: as-billed, clause: Rules 16.I and 20.F}
    settlement: {basis: actual-cost, actual: [cost], clause: Rules 16.I and 20.F}
    clause: Rules 16.I and 20.F

  access-request:
    name: Evaluation of an access request
    about: A request for access to the utility's infrastructure, evaluated at cost and paid before it is decided.
    lines:
      - {label: City labor, amount: city-labor, clause: Rule 20.E}
      - {label: Overhead of 15% on it, amount: labor-overhead, clause: Rule 20.E}
      - {label: "Contractors, materials, equipment and documents", amount: other-costs, clause: Rule 20.E}
    steps:
      disposition: {label: Decision on the request, after: settled, decided-by: the utility, clause: Rule 20.E}
    settlement: {basis: actual-cost, actual: [city-labor, other-costs], clause: Rule 20.E}
    clause: Rule 20.E

  assignment:
    name: Assignment of a private facility
    about: Passing the rights in a privately built facility to the City.
    lines: {label: Assignment transfer fee, amount: assignment-fee, clause: Rule 20.G}
    steps:
      council: {label: Approval of the assignment, before: contract, decided-by: the City Council or its designee, clause: Rule 20.G}
    clause: Rule 20.G

  after-hours-outage:
    name: Repairs moved outside working hours
    about: A planned outage that the customer asks to have at night or on a weekend.
    lines: {label: Labor outside working hours, amount: cost, clause: Rule 14.C.2}
    settlement: {basis: overrun, actual: [cost], clause: Rule 14.C.2}
    clause: Rule 14.C.2

  subdivision:
    name: Subdivision bond
    about: Security for a subdivision's underground electric work, by the acre.
    derives:
      # A month that has begun counts, so the thirteenth begins the day after the anniversary.
      months-waited: >-
        if(given(contracted-on) and (given(started-on) or given(as-of)),
        1 + months-between(if(given(paid-on), paid-on, contracted-on), add-days(if(given(started-on), started-on, as-of), -1)), 0)
    lines:
      - label: Bond at $4,500 an acre, and 10% more if work waits over 12 months
        amount: subdivision-bond
        paid: as-bond
        clause: Rule 20.A
        reading: >-
          The text calls the sum both a bond and a fee. It is held as a bond, and released when the work is settled. For
          a bond posted through a surety, the 12 months run from the contract.
      - {label: Less what the surety covers, when: surety, amount: -subdivision-bond, paid: as-bond, clause: Rule 20.A.1}
    steps:
      surety-filed: {label: The surety's bond is on file, when: surety, before: work, clause: Rule 20.A.1}
      surety-raised: {label: The surety's bond is raised by 10%, when: surety and months-waited > 12, before: work, clause: Rule 20.A.3}
      begun: {label: Construction begins before the bond rises, after: paid, within: 12 months, met-by: started, clause: Rule 20.A.3}
    terms:
      - {says: The developer does the related work under Rule 15., clause: Rule 20.A.2}
      - {says: "If construction has not begun 12 months after payment, the bond rises by 10%, payable before it proceeds.", clause: Rule 20.A.3}
    clause: Rule 20.A
