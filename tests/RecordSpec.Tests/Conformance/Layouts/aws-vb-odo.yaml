recordspec: 1
namespace: Conformance.AwsVariable
encodings: [ibm037]
framing: rdw

blocks:
  Item:
    fields:
      - { name: Number, at: 1, width: 9, mode: zoned }
      - { name: Name, at: 10, width: 21, mode: ank, fill: nul }

records:
  Listing:
    length: 306
    variable: true
    fields:
      - { name: Kind, at: 1, width: 2, mode: ank }
      - { name: Sequence, at: 3, width: 2, mode: zoned }
      - { name: Count, at: 5, width: 2, mode: packed, signed: true }
      - { name: Items, at: 7, block: Item, repeat: 10, count: Count }
