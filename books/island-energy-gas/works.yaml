# Extensions, connections and special facilities, from Rules 13, 15 to 17 and 20.

inputs:
  fee-paid-with-electric: {label: The project's application fee was paid with its electric part, type: boolean, default: false}
  needs-easement: {label: An easement is needed, type: boolean, default: false}
  hardship: {label: It would be a hardship to the utility or its customers, type: boolean, default: false}
  temporary-customer: {label: The customer has only temporary service, type: boolean, default: false}
  extended-payments: {label: Monthly payments agreed in place of one payment, type: whole, min: 0, max: 600, default: 0}
  single-family-units: {label: Single-family homes, type: whole, min: 0, default: 0}
  small-building-units: {label: Units in buildings of up to eight, type: whole, min: 0, default: 0}
  large-building-units: {label: Units in buildings of more than eight, type: whole, min: 0, default: 0}
  qualified-developer: {label: A Qualified Developer built them in Coral Sea or Farragut Village, type: boolean}
  occupied-since: {label: Day the last of them was first occupied, type: date}
  refund-asked: {label: Day the developer's notice was received, type: date}

rules:
  application-fee:
    label: Application fee for a line extension or connection
    is: 5000
    clause: Rules 15.G and 16.F

  extended-payment:
    label: Each extended payment but the last
    is: floor(special-facilities / extended-payments, 0.01)
    clause: Rule 17.E
    reading: Extended payments are equal and monthly from completion, without interest; the last takes the odd cents.

work-parts:
  labor:
    lines:
      - {label: Labor, when: hours > 0, amount: labor-time, paid: as-billed, clause: Schedule MISC}
      - {label: Materials and other costs, amount: other-costs, paid: as-billed, clause: Schedule MISC}
      - {label: Overhead of 15% on them, amount: overhead, paid: as-billed, clause: Schedule MISC}

works:
  line-extension:
    name: Distribution line extension or relocation
    about: The applicant builds the line. The utility designs, inspects and connects it, and invoices its costs monthly.
    connects: true
    parts: [labor]
    lines:
      - label: Application fee
        amount: application-fee
        paid: on-application
        clause: Rule 15.G
        reading: The text calls the $5,000 a fee, and has all costs repaid besides; so it is not set against them.
    steps:
      plans: {label: Plans and loads received with any approval by Vallejo, before: work, clause: Rule 15.H.1}
      easement: {label: The easement is granted, when: needs-easement, before: completion, clause: Rule 15.E}
      warranties: {label: Warranties received with one year on workmanship, before: completion, clause: Rule 15.H.8}
      accepted: {label: "Facilities inspected, tested and accepted", after: started, before: completion, clause: Rules 15.I and 15.J}
    settlement: {basis: as-incurred, actual: [hours, after-hours, other-costs], clause: Rules 15.I.7 and 15.L}
    terms:
      - {says: "The applicant trenches and installs through qualified, licensed and insured personnel, with a bond if asked.", clause: Rule 15.H}
      - {says: The facilities pass to the utility when it accepts them., clause: Rule 15.J}
    clause: Rule 15

  service-connection:
    name: Service connection
    about: Connecting, moving or enlarging a service. The utility invoices its costs monthly.
    connects: true
    parts: [labor]
    lines: {label: Application fee, when: not fee-paid-with-electric, amount: application-fee, paid: on-application, clause: Rule 16.F}
    steps:
      plans: {label: Plans and loads received with any approval by Vallejo, before: work, clause: Rule 16.I.1}
      easement: {label: The easement is granted, when: needs-easement, before: work, clause: Rule 16.D}
      inspected: {label: The applicant's installation is inspected, after: started, before: completion, clause: Rule 16.J.3}
      clearance: {label: The public inspector has cleared the premises, before: connection, clause: Rule 16.R}
    settlement: {basis: as-incurred, actual: [hours, after-hours, other-costs], clause: Rules 16.J.6 and 16.V}
    terms:
      - {says: "The applicant trenches and installs through pre-qualified, licensed and insured personnel.", clause: Rule 16.I}
      - {says: "The utility owns the facilities, apart from substructures and enclosures in a building.", clause: Rule 16.B}
    clause: Rules 16, 16.T and 16.U

  temporary-service:
    name: Temporary service
    about: The cost of installing and removing the facilities, less their salvage, paid in advance.
    connects: true
    tests: {says: It brings no undue hardship to other customers, holds: not hardship, clause: Rule 13}
    lines:
      - label: Application fee
        when: not fee-paid-with-electric
        amount: application-fee
        paid: on-application
        clause: Rules 16.E and 16.F
        reading: Temporary facilities are installed under Rule 16, so its application fee applies.
      - {label: Installing the facilities, amount: installed, clause: Rule 13.1}
      - {label: Removing them, amount: removal, clause: Rule 13.1}
      - {label: Less their salvage value, amount: temporary-service - installed - removal, clause: Rule 13.1}
    settlement: {basis: actual-cost, actual: [installed, removal, salvage], clause: Rules 15.F and 16.E}
    clause: Rule 13

  special-facilities:
    name: Special facilities
    about: Facilities beyond the standard ones, for one payment of 1.75 times their estimated cost.
    tests:
      - {says: The customer is not a temporary one, holds: not temporary-customer, clause: Rule 17.B}
      - {says: They are no hardship to the utility, holds: not hardship, clause: Rule 17.C}
    lines:
      - {label: Estimated cost of the facilities, amount: cost, clause: Rule 17.D.1}
      - {label: Added by the factor of 1.75, amount: special-facilities - cost, clause: Rule 17.D.2}
      - {label: Less what is paid in extended payments, when: extended-payments > 0, amount: -special-facilities, clause: Rule 17.E}
    steps:
      extension-agreed: {label: Agreement to extended payments, when: extended-payments > 0, before: contract, decided-by: the utility, clause: Rule 17.E}
    recurring:
      label: Extended payment for special facilities
      times: extended-payments
      lines:
        label: Extended payment
        amount: if(number < extended-payments, extended-payment, special-facilities - (number - 1) * extended-payment)
        repays: true
        clause: Rule 17.E
      clause: Rule 17.E
    ending:
      label: Termination of special facilities
      notice: 30 days
      lines: {label: Extended payments not yet charged, when: extended-payments > 0, amount: special-facilities - repaid, clause: Rule 17.D.2}
      clause: Rule 17.H
    terms:
      - {says: "The payment is not refunded, however short the use.", clause: Rule 17.D.2}
      - {says: "If the facilities must be altered, the customer pays for that or ends the contract.", clause: Rule 17.F}
      - {says: The facilities remain the utility's., clause: Rule 17.G}
      - {says: The customer may end the contract on 30 days' notice. Any extended payments that remain are then owed., clause: Rule 17.H}
    clause: Rule 17

  labor:
    name: Labor and overhead
    about: Looking into the customer's own piping, repairing damage, or altering special facilities. The estimate comes first.
    parts: [labor]
    settlement: {basis: as-incurred, actual: [hours, after-hours, other-costs], clause: Schedule MISC}
    terms:
      - {says: "Each visit is charged for one hour at least, then by the half hour.", clause: Schedule MISC}
    clause: Rules 16.S, 17.F and 20

  developer-refund:
    name: Refund to a developer
    about: A refund for each newly connected home in two villages. The offer ended on July 1, 2013.
    tests:
      - {says: The developer and the place qualify, holds: qualified-developer, clause: Rule 15.K}
      - {says: The homes have been occupied for 90 days, holds: "refund-asked >= add-days(occupied-since, 90)", clause: Rule 15.K}
      - says: The refund was earned before July 1, 2013
        holds: add-days(occupied-since, 90) < 2013-07-01
        clause: Rule 15.K
        reading: A refund earned by 90 days' occupancy before the offer ended is still paid on a later notice.
    lines:
      - {label: Single-family homes at $83, amount: -83 * single-family-units, paid: as-billed, clause: Rule 15.K}
      - {label: Units in buildings of up to eight at $60, amount: -60 * small-building-units, paid: as-billed, clause: Rule 15.K}
      - {label: Units in larger buildings at $45, amount: -45 * large-building-units, paid: as-billed, clause: Rule 15.K}
    steps:
      approved: {label: Approval of the refund, before: contract, decided-by: the utility, clause: Rule 15.K}
      notice: {label: The developer's notice is received, before: settlement, clause: Rule 15.K}
      refunded: {label: The refund is made, after: notice, within: 45 days, met-by: settled, clause: Rule 15.K}
    clause: Rule 15.K
