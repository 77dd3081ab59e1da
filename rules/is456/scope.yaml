# Members that these rules do not cover. Rules in the group `scope` cannot be left out.
code: IS 456:2000
members: [wall, shear_wall, flat_slab, ribbed_slab, deep_beam, corbel, pile, pile_cap, raft, combined_footing, retaining_wall]

rules:
  - id: member.not-covered
    title: Member beyond the rules
    clause: "18.2"
    groups: [scope]
    unchecked: rules for this kind of member, which are not encoded
    notes: A {type} is not checked as an ordinary beam, slab, column or footing.
    remedy: Check this member separately.
