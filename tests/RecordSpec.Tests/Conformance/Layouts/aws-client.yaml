recordspec: 1
namespace: Conformance.AwsClient
encodings: [ibm037]
line-end: none

records:
  Header:
    length: 500
    fields:
      - { name: Id, at: 1, width: 4, mode: binary }
      - { name: Type, at: 5, width: 2, mode: binary, const: 0 }
      - { name: Count, at: 7, width: 4, mode: binary }
      - { at: 11, width: 490, mode: filler, fill: nul }
  Client:
    length: 500
    fields:
      - { name: Id, at: 1, width: 4, mode: binary }
      - { name: Type, at: 5, width: 2, mode: binary, const: 1 }
      - { name: Name, at: 7, width: 30, mode: ank }
      - { name: Born, at: 37, width: 10, mode: date, format: yyyy-MM-dd }
      - { name: Education, at: 47, width: 10, mode: ank }
      - { name: Income, at: 57, width: 5, mode: packed, scale: 2 }
      - { at: 62, width: 439, mode: filler }
  Address:
    length: 500
    fields:
      - { name: Id, at: 1, width: 4, mode: binary }
      - { name: Type, at: 5, width: 2, mode: binary, const: 2 }
      - { name: Number, at: 7, width: 4, mode: binary }
      - { name: Street, at: 11, width: 40, mode: ank }
      - { at: 51, width: 450, mode: filler }

files:
  Clients:
    order: Header, (Client, Address)*
    totals:
      - { field: Header.Count, count: [Client, Address], ahead: true }
