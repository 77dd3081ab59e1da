# Members that these rules do not cover. Rules in the group `scope` cannot be left out.
code: IS 456:2000

rules:
  - &not_covered
    id: member.not-covered
    title: Member beyond the rules
    clause: "32"
    groups: [scope]
    members: [wall, shear_wall, retaining_wall]
    unchecked: rules for this kind of member, which are not encoded
    notes: A member of type {type} is not checked as an ordinary beam, slab, column or footing.
    remedy: Check this member separately.

  - {<<: *not_covered, clause: "28", members: [corbel]}
  - {<<: *not_covered, clause: "29", members: [deep_beam]}
  - {<<: *not_covered, clause: "30", members: [ribbed_slab]}
  - {<<: *not_covered, clause: "31", members: [flat_slab]}
  - {<<: *not_covered, clause: "34", members: [pile, pile_cap, raft, combined_footing]}
