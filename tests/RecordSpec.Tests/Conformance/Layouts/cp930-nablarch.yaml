recordspec: 1
namespace: Conformance.Nablarch
encodings: [ibm930]
line-end: none

records:
  Shifted:
    length: 17
    fields:
      - { name: Key1, at: 1, width: 5, mode: ank }
      - { name: Key2, at: 6, width: 5, mode: kanji, shift-codes: true }
  Unshifted:
    length: 15
    fields:
      - { name: Key1, at: 1, width: 5, mode: ank }
      - { name: Key2, at: 6, width: 5, mode: kanji }
  Mixed:
    length: 14
    fields:
      - { name: Text, at: 1, width: 14, mode: text }
