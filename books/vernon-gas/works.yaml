# Connections and other construction, from Rules 4 and 14.

inputs:
  street-work: {label: "Traffic control, sawing, trenching, boring, backfill and surfacing", type: money, min: 0}
  pipe-work: {label: Pipe and tapping, type: money, min: 0}
  meter-equipment: {label: "Meter, regulators and electronic corrector", type: money, min: 0}
  house-line: {label: Work asked for on the customer's side of the meter, type: money, min: 0, default: 0}
  needs-easement: {label: The line crosses private property, type: boolean, default: false}
  meter-set-back: {label: The meter is to be away from the property line, type: boolean, default: false}

work-parts:
  contract:
    terms:
      - {says: "This contract is always subject to the City of Vernon's rules and regulations, which the City Council may change.", clause: Rule 5.A}
      - {says: The City Administrator or a designee signs for the City on a form that the Council has approved., clause: Rule 4.B}

works:
  connection:
    name: Service connection
    about: Connecting a customer, up to and including the meter. The City shares the cost by expected use or revenue.
    connects: true
    parts: [contract]
    derives: {cost: street-work + pipe-work + meter-equipment + other-costs}
    lines:
      - label: Street work
        amount: street-work
        paid: as-billed
        clause: Rule 14.B
        reading: The rule shares the cost incurred and asks for nothing in advance, so the customer's share is billed on completion.
      - {label: Pipe and tapping, amount: pipe-work, paid: as-billed, clause: Rule 14.B}
      - {label: Meter equipment, amount: meter-equipment, paid: as-billed, clause: Rule 14.B}
      - {label: Other labor and equipment, amount: other-costs, paid: as-billed, clause: Rule 14.B}
      - {label: Less the City's share, amount: connection-cost - cost, paid: as-billed, clause: Rule 14.B}
      - {label: Work on the customer's side of the meter, amount: house-line, paid: as-billed, clause: Rule 14.B}
    steps:
      easement: {label: The easement is granted, when: needs-easement or meter-set-back, before: work, clause: Rules 14.A and 14.C}
      meter-place:
        label: Written findings for a meter away from the property line
        when: meter-set-back
        before: contract
        decided-by: the Director of Light & Power
        clause: Rule 14.C
    settlement: {basis: actual-cost, actual: [street-work, pipe-work, meter-equipment, other-costs, house-line], clause: Rule 14.B}
    terms:
      - {says: The City owns and maintains everything up to and including the meter equipment; the customer the rest., clause: Rule 14.B}
    clause: Rule 14.B

  relocation:
    name: Moving or removing facilities
    about: Changing the City's facilities at anyone's request, or moving a meter that can no longer be reached.
    parts: [contract]
    lines: {label: Cost of the changes, amount: cost, clause: Rules 4.A and 14.C}
    settlement: {basis: actual-cost, actual: [cost], clause: Rule 4.A}
    clause: Rules 4.A and 14.C

  automated-reading:
    name: Automated meter reading
    about: The equipment that noncore service must have.
    connects: true
    parts: [contract]
    lines: {label: Automated meter reading equipment, amount: cost, paid: as-billed, clause: "Rule 1, Noncore Service"}
    settlement: {basis: actual-cost, actual: [cost], clause: "Rule 1, Noncore Service"}
    clause: Rule 1, Noncore Service
