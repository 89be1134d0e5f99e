recordspec: 1
namespace: Conformance.CobrixDescriptors
encodings: [ibm037]
framing: { includes-header: false, byte-order: little, length-at: 3 }

blocks:
  TaxNumber:
    fields:
      - { name: Number, at: 1, width: 4, mode: binary }
      - { at: 5, width: 4, mode: filler, fill: nul }

records:
  Company:
    length: 64
    fields:
      - { name: Segment, at: 1, width: 5, mode: ank, fill: nul, const: C }
      - { name: Id, at: 6, width: 10, mode: ank, fill: nul }
      - { name: Name, at: 16, width: 15, mode: ank, fill: nul }
      - { name: Address, at: 31, width: 25, mode: ank, fill: nul }
      - { name: TaxType, at: 56, width: 1, mode: ank }
      - at: 57
        width: 8
        by: TaxType
        overlay:
          - { case: A, name: TaxText, width: 8, mode: ank, fill: nul }
          - { case: N, name: Tax, block: TaxNumber }
  Contact:
    length: 60
    fields:
      - { name: Segment, at: 1, width: 5, mode: ank, fill: nul, const: P }
      - { name: Id, at: 6, width: 10, mode: ank, fill: nul }
      - { name: Phone, at: 16, width: 17, mode: ank, fill: nul }
      - { name: Person, at: 33, width: 28, mode: ank, fill: nul }

files:
  Companies:
    order: (Company, Contact*)*
