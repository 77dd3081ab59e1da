# Findings of revised.yaml that are accepted as they stand. A waiver lapses if its finding gets worse.
format: 1
waivers:
  - member: S2
    rule: slab.distribution-spacing
    utilisation: 1.07
    reason: The slab is cast, has the least steel required, and is within the 450 mm allowed before Amendment 3.
    approver: Proof checker
