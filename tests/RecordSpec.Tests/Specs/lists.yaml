recordspec: 1
namespace: Features.Lists
encodings: [ascii, ibm037]
framing: rdw

blocks:
  Item:
    fields:
      - { name: Code, at: 1, width: 2, mode: ank, required: true }
      - { name: Amount, at: 3, width: 3, mode: number }
  Person:
    fields:
      - { name: Name, at: 1, width: 4, mode: ank }

records:
  Order:
    length: 29
    variable: true
    fields:
      - { name: Kind, at: 1, width: 1, mode: number }
      - at: 2
        width: 6
        by: Kind
        overlay:
          - { case: 1, name: Person, block: Person }
          - { case: [2, 3], name: Company, width: 6, mode: number }
      - { name: Quarters, at: 8, width: 2, mode: number, repeat: 3 }
      - { name: Count, at: 14, width: 1, mode: number }
      - { name: Items, at: 15, block: Item, repeat: 3, count: Count }
    rules:
      - { id: small-items, each: Items, field: Amount, check: value < 500, severity: warning, message: The amount is large. }
      - { id: sums-agree, field: Quarters, when: Items.Any() && Quarters.Any(q => q != null), check: Quarters.Sum() == Items.Sum(i => i.Amount), message: The sums differ. }
