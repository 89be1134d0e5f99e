recordspec: 1
namespace: Conformance.CobrixOccurs
encodings: [ibm037]
line-end: none

blocks:
  Account:
    fields:
      - { name: Number, at: 1, width: 24, mode: ank }
      - { name: Type, at: 25, width: 3, mode: packed }

records:
  Company:
    length: 2202
    fields:
      - { name: Id, at: 1, width: 2, mode: binary, signed: true }
      - { name: Name, at: 3, width: 10, mode: ank }
      - { name: Number, at: 13, width: 3, mode: packed }
      - { name: Client, at: 16, width: 15, mode: ank }
      - { name: Registration, at: 31, width: 10, mode: ank }
      - { name: Count, at: 41, width: 2, mode: packed }
      - { name: Accounts, at: 43, block: Account, repeat: 80, count: Count }
