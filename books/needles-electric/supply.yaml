# Curtailment (Section 11). The charges for a violation are in rules.yaml.

supply:
  curtailment:
    directed-by: The City
    clause: Section 11
    unit: kWh
    measured-by: Energy
    priorities:
      - {when: designated, says: "Customers whose health, safety or welfare is at stake", clause: Section 11}
    notice-by: [mail, phone, in person]
    violation-ground: curtailment
    violation-charge: curtailment-charge
    statements:
      - text: The City must reduce use to keep its electric system sound, and does so in proportion wherever it can.
        clause: Section 11
      - heading: If you do not comply
        text: >-
          Your service may be shut off. Restoring it costs $200 after a first violation, $500 after a second and $1,000
          after a third. After a fourth it is not restored.
        clause: Section 11
      - text: If cutting your use would endanger anyone's health or safety, tell us at once at {contact}.
        clause: Section 11
