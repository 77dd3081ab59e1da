# As release 1.0 reads it. Later releases must still read this file: add another rather than change it.
format: 1
waivers:
  - member: S1
    storey: First
    type: one_way_slab
    rule: slab.main-spacing
    at: mid
    status: fail
    utilisation: 1.07
    reason: Already cast.
    approver: Proof checker
    date: 2026-01-05
  - {member: S1, rule: concrete.grade, actual: 15 MPa, limit: 20 MPa, reason: Cores gave more., approver: Proof checker}
