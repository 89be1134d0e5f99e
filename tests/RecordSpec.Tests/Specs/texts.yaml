recordspec: 1
namespace: Features.Texts
encodings: [shift-jis, ibm930]
gaiji:
  - { code: F040, character: 𠮷 }
  - { encoding: ibm930, code: 6941, character: 𠮷 }

records:
  Card:
    length: 66
    fields:
      - { name: Mixed, at: 1, width: 10, mode: text }
      - { name: Clipped, at: 11, width: 6, mode: text, cut: true }
      - { name: Shifted, at: 17, width: 3, mode: kanji, shift-codes: true }
      - { name: Right, at: 25, width: 4, mode: ank, align: right }
      - { name: Padded, at: 29, width: 4, mode: digits, fill: zero }
      - { name: Terminated, at: 33, width: 4, mode: ank, fill: nul }
      - { name: Limited, at: 37, width: 4, mode: ank, characters: [A-Z, ｱ-ﾝ, "-"] }
      - { name: Reading, at: 41, width: 4, mode: kana, cut: true }
      - { name: Names, at: 45, width: 6, mode: kanji, split: halves }
      - { name: Readings, at: 57, width: 8, mode: kana, split-like: Names }
      - { name: Version, at: 65, width: 2, mode: ank, const: V1 }
