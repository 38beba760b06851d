# What Article II asks of every extension, whatever its basis. The bases are in works.yaml.

inputs:
  service-feet: {label: Length of the new underground service line, unit: ft, min: 0, default: 0}
  requirement-kw: {label: The customer's requirements, unit: kW, min: 0, default: 0}
  three-phase-extra: {label: Cost of three-phase above single-phase construction, type: money, min: 0, default: 0}
  nonstandard-extra: {label: Cost of nonstandard above standard construction, type: money, min: 0, default: 0}
  special-equipment: {label: Cost of equipment for a special voltage, type: money, min: 0, default: 0}
  outside-switches: {label: Cost of outside disconnecting switches, type: money, min: 0, default: 0}
  alternate-feed: {label: Added cost of an alternate feed, type: money, min: 0, default: 0}
  essential-load: {label: The load is essential to public health or safety, type: boolean, default: false}
  capacity-available: {label: There is capacity where the extension begins, type: boolean, default: true}
  shared-meter: {label: "New mobile homes, apartments or condominiums would share a meter", type: boolean, default: false}
  built-overhead: {label: Any of it is to be overhead, type: boolean, default: false}
  overhead-service: {label: The service line is to be overhead, type: boolean, default: false}
  underground-area: {label: The area is or is to be underground, type: boolean, default: false}
  needs-easement: {label: An easement is needed, type: boolean, default: false}
  unusual-case: {label: The voltage or circumstances are unusual, type: boolean, default: false}
  service-months: {label: Months of service if it is known to end, min: 0}
  removal-planned: {label: Removal of the facilities is planned, type: boolean, default: false}
  has-applied: {label: The customer has applied for service, type: boolean, default: true}
  meter-days: {label: Days from completion until the meter is set, type: whole, min: 0, default: 0}
  months-occupied: {label: Months occupied in a year, min: 0, max: 12, default: 12}
  doubtful: {label: The City doubts that the service will be permanent, type: boolean, default: false}
  unserved-mobile-home: {label: "It is a mobile or modular home lacking sewer, water or a service entrance", type: boolean, default: false}

rules:
  three-phase-contribution:
    label: Contribution for three-phase service to a small load
    clause: Article II, Section 6.2
    cases:
      - {when: three-phase-available, then: 0, because: the load is large enough}
      - {then: "max(three-phase-extra, 100)"}

  outlasts-a-year:
    label: Whether service will last more than twelve months
    result: boolean
    is: not given(service-months) or service-months > 12
    clause: Article II, Section 7.1.1(a)

  permanency-in-doubt:
    label: Whether permanency is in doubt
    result: boolean
    is: doubtful or unserved-mobile-home
    clause: Article II, Sections 11.1 and 11.2

  seasonal:
    label: Whether the premises are seasonal
    result: boolean
    is: months-occupied < 9
    clause: Article II, Section 2.5

work-parts:
  agreement:
    terms:
      - {says: Advances bear no interest., clause: "Article II, Section 13"}
      - {says: "The City owns, runs and maintains what is built, whoever paid for it.", clause: "Article II, Section 6.4"}
      - {says: Either party may refer a dispute over these conditions to the Board of Public Utilities., clause: "Article II, Section 12"}

  # Sections 7.1.1, 8.1.1, 9.1.1 and 10.1.1 say the same.
  permanent:
    tests:
      - {says: Service will last more than twelve months, holds: outlasts-a-year, clause: "Article II, Sections 7.1.1(a) to 10.1.1(a)"}
      - {says: No removal is planned, holds: not removal-planned, clause: "Article II, Sections 7.1.1(b) to 10.1.1(b)"}
      - {says: The customer has applied for service, holds: has-applied, clause: "Article II, Sections 7.1.1(c) to 10.1.1(c)"}
      - {says: The meter will be set within thirty days of completion, holds: meter-days <= 30, clause: "Article II, Sections 7.1.1(d) to 10.1.1(d)"}
      - {says: Permanency is not in doubt, holds: not permanency-in-doubt, clause: "Article II, Section 11"}
    steps:
      meter-set: {label: The meter is set, after: completed, within: 30 days, clause: "Article II, Sections 7.1.1(d) to 10.1.1(d)"}

  extension:
    derives: {feet: service-feet, phases: "if(wants-three-phase, 3, 1)"}
    tests:
      - {says: There is capacity where the extension begins, holds: capacity-available, clause: "Article II, Section 6C-2-1"}
      - {says: Each new dwelling has its own meter, when: shared-meter, holds: "false", clause: "Article II, Sections 2.4.1 and 2.4.2"}
      - {says: An overhead service is outside any underground area, when: overhead-service, holds: not underground-area, clause: "Article II, Section 2.1.1"}
      - {says: An alternate feed serves a load essential to health or safety, when: alternate-feed > 0, holds: essential-load, clause: "Article II, Section 5.1.1"}
    lines:
      - {label: Service line past the free length, amount: service-footage, clause: "Article II, Section 4.4"}
      - {label: Three-phase service to a small load, when: wants-three-phase, amount: three-phase-contribution, clause: "Article II, Section 6.2"}
      - {label: Nonstandard construction, amount: nonstandard-extra, clause: "Article II, Section 6.7"}
      - {label: Equipment for a special voltage, amount: special-equipment, clause: "Article II, Section 6.1.3.3"}
      - {label: Outside disconnecting switches, amount: outside-switches, clause: "Article II, Section 4.3.1.3"}
      - {label: Alternate feed, amount: alternate-feed, clause: "Article II, Section 5.2"}
    steps:
      special-study:
        label: Special study of the basis for service
        when: requirement-kw > 2000 or unusual-case
        before: contract
        decided-by: the City
        clause: Article II, Section 6.6
      variance: {label: Variance to build overhead, when: built-overhead or overhead-service, before: contract, decided-by: the City, clause: "Article II, Section 2.1"}
      three-phase: {label: Consent to serve a small load three-phase, when: wants-three-phase and not three-phase-available, before: contract, decided-by: the City, clause: "Article II, Section 6.2"}
      easement: {label: The easement is granted, when: needs-easement, before: work, clause: "Article II, Section 6.3"}
      trench: {label: Trench and conduit inspected, when: not built-overhead, after: contracted, before: completion, clause: "Article II, Section 4.2.1"}
      shading: {label: Shading inspected, when: not built-overhead, after: trench, before: completion, clause: "Article II, Section 4.2.2"}
      backfill: {label: Backfill and compaction inspected, when: not built-overhead, after: shading, before: completion, clause: "Article II, Section 4.2.3"}
      board-ruling: {label: Ruling on a dispute, decided-by: the Board of Public Utilities, clause: "Article II, Section 12"}
    terms:
      - {says: "The customer provides the earthwork, conduit and vaults, to the City's standards.", when: not built-overhead, clause: "Article II, Section 4.1"}
      - {says: "An amount may be refunded only where the quote says so, and only as the City decides.", clause: "Article II, Sections 7.4 and 8.4"}
      - {says: Advances bear no interest., clause: "Article II, Section 13"}
      - {says: "The City owns, runs and maintains what is built, whoever paid for it.", clause: "Article II, Section 6.4"}
      - {says: An extension that the customer pays for needs an agreement signed by both parties., clause: "Article II, Section 14"}
