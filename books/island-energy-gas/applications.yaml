# Applying for service (Rules 2.C, 3, 4, 6, 16 and 19).

inputs:
  new-load: {label: "The service is new, or its load or equipment changes", type: boolean, default: false}
  detrimental-equipment: {label: Equipment there would harm the service of others, type: boolean, default: false}
  shared-meter: {label: One meter would serve separate premises, type: boolean, default: false}
  outside-service-area: {label: The premises are not on Mare Island, type: boolean, default: false}
  other-source: {label: Part of the gas would be bought elsewhere, type: boolean, default: false}
  tenants-on-one-meter: {label: Several dwellings or tenants would share one meter, type: boolean, default: false}
  delivery-inches: {label: Pressure asked for, unit: inches of water column, default: 14, min: 0, clause: Rule 2.C}
  credit-check-cost: {label: Cost of the credit check, type: money, min: 0, clause: Rule 3.A}

rules:
  low-pressure: {label: The pressure is low pressure, result: boolean, is: delivery-inches <= 14, clause: "Rule 1, Low-pressure"}
  tenants-metered: {label: Each dwelling or tenant has a meter, result: boolean, is: not tenants-on-one-meter, clause: Rule 19.B}
  qualifies-gs-2: {label: Qualifies for GS-2, result: boolean, is: class == 'residential' and low-pressure, clause: "GS-2, applicability"}
  qualifies-gs-1:
    label: Qualifies for GS-1
    result: boolean
    is: not qualifies-gs-2
    clause: GS-1, applicability
    reading: GS-2 defines a residential customer by low pressure, so a home at high pressure takes GS-1.

applications:
  clause: Rule 3
  particulars:
    other-adults: {label: Spouse or other adults who live there, optional: true, clause: Rule 3.B}
    supplied-before: {label: The premises have had gas before, choices: ["yes", "no"], clause: Rule 3.B}
    tenure: {label: The applicant is, choices: [owner, tenant, agent], clause: Rule 3.B}
    purpose: {label: End uses, optional: true, clause: Rule 3.B}
    appliances: {label: Connected load and appliances, optional: true, clause: Rule 3.B}
    dwellings: {label: Number of dwelling units or spaces, optional: true, clause: Rule 3.B}
  schedules:
    gs-1: {says: Any use that is not residential, holds: qualifies-gs-1, clause: "GS-1, applicability"}
    gs-2: {says: Domestic use at low pressure, holds: qualifies-gs-2, clause: "GS-2, applicability"}
  limits:
    - {says: Pressure is no more than 14 inches of water column, holds: low-pressure,
       waived-by: "the utility, where it has high-pressure facilities", clause: Rule 2.C}
    - {says: Each dwelling or tenant has a meter, when: tenants-on-one-meter, holds: tenants-metered, waived-by: the utility,
       clause: Rules 16.K.2 and 19.B}
  advice:
    - {when: not low-pressure, says: Metered volumes are corrected to 14.73 psia, clause: Rule 2.C}
    - {when: tenants-on-one-meter, says: Submetered tenants may be charged no more than the utility would charge, clause: Rule 16.K.2}
  prerequisites:
    signature:
      says: The application is signed
      when: class != 'residential' or tenants-on-one-meter
      waived-by: the utility
      clause: Rule 3.A
      reading: The utility takes its option of accepting a spoken request for a single home.
    inspection: {says: The inspecting authority has cleared the installation, when: new-load, clause: Rule 16.R}
  deposit-first: {says: The deposit is given, clause: Rule 6}
  change-notice: {within: 15 days, clause: Rule 3.C}
  statements:
    - text: This is a request. The tariffs of {utility} are the agreement between us, and bind you for no longer than their minimum.
      clause: Rule 3.A
    - text: Each applicant, and each other adult who lives at the premises, is liable for the whole of every bill.
      clause: Rule 3.D
    - text: Write to us within 15 days of any change in your load, appliances or number of dwellings.
      clause: Rule 3.C
    - text: If this application is false or incomplete, we may refuse or stop service, or bill the account again.
      clause: Rule 3.E
