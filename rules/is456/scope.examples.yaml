# Examples for members beyond the rules.
# The expected values are model-computed from the standard's formulas, apart from rccheck.
specimens:
  other: {concrete: M25, steel: Fe500}

examples:
  member.not-covered:
    - {title: A wall, like: other, member: {type: wall}, expect: unchecked}
    - {title: A shear wall, like: other, member: {type: shear_wall}, expect: unchecked}
    - {title: A retaining wall, like: other, member: {type: retaining_wall}, expect: unchecked}
    - {title: A corbel, like: other, member: {type: corbel}, expect: unchecked}
    - {title: A deep beam, like: other, member: {type: deep_beam}, expect: unchecked}
    - {title: A ribbed slab, like: other, member: {type: ribbed_slab}, expect: unchecked}
    - {title: A flat slab, like: other, member: {type: flat_slab}, expect: unchecked}
    - {title: A pile, like: other, member: {type: pile}, expect: unchecked}
    - {title: A pile cap, like: other, member: {type: pile_cap}, expect: unchecked}
    - {title: A raft, like: other, member: {type: raft}, expect: unchecked}
    - {title: A combined footing, like: other, member: {type: combined_footing}, expect: unchecked}
    - {title: An ordinary beam, like: other, member: {type: beam}, expect: none}
