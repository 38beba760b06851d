# Applying for service (Rules 1 to 3, 5.A, 6, 12.B and 16).

inputs:
  detrimental-equipment: {label: Equipment there would harm the service of others, type: boolean, default: false}
  shared-meter: {label: One meter would serve separate premises, type: boolean, default: false}
  resells: {label: "Others would be charged for gas, other than in rent or by submeter at the City's rates", type: boolean, default: false}
  other-source: {label: Some gas would come other than through the City's system, type: boolean, default: false}
  delivery-pressure:
    label: Pressure asked for
    type: choice
    choices: [eight-inches, two-pounds, five-pounds, as-available, other]
    default: eight-inches
    clause: Rule 2.5
  load-btu: {label: Connected load, unit: Btu an hour, min: 0, clause: Rule 2.5}

rules:
  pressure-available:
    label: The pressure may be had for this load
    result: boolean
    is: delivery-pressure == 'eight-inches' or load-btu >= 1000000
    clause: Rule 2.5

applications:
  clause: Rule 3.A
  particulars:
    person-served: {label: "For an organization, the person to be served", optional: true, clause: Rule 3.A.1}
    place: {label: Place of application, clause: Rule 3.A.2}
    supplied-before: {label: The premises have had gas before, choices: ["yes", "no"], clause: Rule 3.A.5}
    purpose: {label: Purpose of the service, clause: Rule 3.A.6}
    tenure: {label: The applicant is, choices: [owner, tenant, agent], clause: Rule 3.A.8}
    other: {label: Other information, optional: true, clause: Rule 3.A.11}
  schedules:
    g-2: {says: "A home, use under 20,800 therms a month, or an election of core service", holds: core-service, clause: "Rule 1, Core Service"}
  limits:
    - {says: A pressure above eight inches needs a load of a million Btu an hour, holds: pressure-available, clause: Rule 2.5}
  advice:
    - {when: core-service, says: This is core service, clause: "Rule 1, Core Service"}
    - when: not core-service
      says: This is noncore service, unless the applicant elects core service
      clause: Rule 1, Noncore Service
      reading: The rules name no noncore schedule. A utility that has one adds it to the book.
  prerequisites:
    signature: {says: The application is signed, clause: Rule 3.A}
    pressure: {says: The City has accepted the higher pressure, when: delivery-pressure != 'eight-inches', clause: Rule 2.5}
    automated-reading:
      {says: Automated meter reading is installed at the customer's expense, when: automated-reading, clause: "Rule 1, Noncore Service"}
  deposit-first: {says: The prepayment is made, clause: Rule 6.A}
  change-notice: {ahead: 1 day, clause: Rule 3.C}
  statements:
    - text: The City of Vernon's rules and regulations always govern this application, and its Council may change them.
      clause: Rule 5.A
    - text: This is a request. It binds the City to serve only on reasonable conditions, and you for no longer than your schedule's minimum.
      clause: Rule 3.A
    - text: Each person who joins in this application is liable for the whole of every bill. One bill is sent.
      clause: Rule 3.B
    - text: Write to us before you make any material change in your equipment or operations.
      clause: Rule 3.C
