# Applying for service (Rules 3, 4, 12.B, 16, 18).

inputs:
  new-load: {label: "The service is new, or its load or equipment changes", type: boolean, default: false}
  detrimental-equipment: {label: Equipment there would harm the service of others, type: boolean, default: false}
  shared-meter: {label: One meter would serve separate premises, type: boolean, default: false}
  resells: {label: Tenants or others would be charged for it apart from their rent, type: boolean, default: false}
  other-source: {label: Part of the supply would come from another source, type: boolean, default: false}
  tenants-on-one-meter: {label: Several tenants would share one meter, type: boolean, default: false}
  delivery-inches: {label: Pressure asked for, unit: inches of water column, default: 7, min: 0, clause: Rule 2.C.1}

rules:
  sole-supply: {label: All of the supply comes from the utility, result: boolean, is: not other-source, clause: Rule 2.A.2}
  tenants-metered: {label: Each tenant has a meter, result: boolean, is: not tenants-on-one-meter, clause: Rule 18.B}
  qualifies-commercial: {label: Qualifies for Commercial and Industrial, result: boolean, is: class != 'residential', clause: "Appendix A, part A"}
  standard-pressure: {label: The pressure is low pressure, result: boolean, is: delivery-inches <= 7, clause: Rule 2.C.1}

applications:
  clause: Rule 3.A
  particulars:
    purpose: {label: Purpose of the service, clause: Rule 3.A.5}
    tenure: {label: The applicant is, choices: [owner, tenant, agent], clause: Rule 3.A.7}
    facilities: {label: Notes for the design of facilities, optional: true, clause: Rule 3.A.9}
    other: {label: Other information, optional: true, clause: Rule 3.A.10}
  schedules:
    commercial: {says: Any use that is not residential, holds: qualifies-commercial, clause: "Appendix A, part A"}
  limits:
    - {says: All of the supply comes from the utility, when: other-source, holds: sole-supply, clause: Rules 2.A.2 and 12.F}
    - {says: Each tenant has a meter, when: tenants-on-one-meter, holds: tenants-metered, waived-by: the utility or the City Council, clause: Rule 18.B}
    - {says: Pressure is no more than 7 inches of water column, holds: standard-pressure, waived-by: the utility, clause: Rule 2.C.1}
  advice:
    - {says: The schedule that is agreed holds for at least three billing periods, clause: Rule 12.B.2}
  prerequisites:
    signature: {says: The application is signed, waived-by: the utility, clause: Rule 3.A}
    inspection: {says: The inspecting authority has cleared the installation, when: new-load, clause: Rule 16.D.2.d}
    leaflets: {says: The applicant has initialed for the safety and excess flow valve information, clause: Rule 3.B}
  deposit-first: {says: The deposit is given, waived-by: "the utility, for the applicant's convenience", clause: "Rules 6.A, 9.C.2 and 11.G"}
  fees-first: {says: The service charge is paid, clause: Rule 9.C.2; Rule 16.A.12}
  change-notice: {ahead: 10 business days, clause: Rule 3.D}
  statements:
    - text: Once {utility} approves this application, its rules and rate schedules are the agreement between us.
      clause: Rule 3.A
    - text: Each person who joins in this application is liable for the whole of every bill. One bill is sent.
      clause: Rule 3.C
    - text: Write to us at least ten business days before you make any material change in your equipment or operations.
      clause: Rule 3.D
