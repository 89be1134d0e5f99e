recordspec: 1
namespace: Conformance.CobrixBlanks
encodings: [ibm037]
line-end: none

records:
  Payment:
    length: 80
    fields:
      - { name: WS_DATE_NUM, at: 1, width: 8, mode: number }
      - { at: 9, width: 1, mode: filler }
      - { name: WS_DATE_ALPHA, at: 10, width: 10, mode: ank }
      - { at: 20, width: 1, mode: filler }
      - { name: WS_ACCT_ALPHA, at: 21, width: 8, mode: ank }
      - { at: 29, width: 1, mode: filler }
      - { name: WS_AMOUNT_NUMERIC, at: 30, width: 10, mode: number }
      - { at: 40, width: 1, mode: filler }
      - { name: WS_AMOUNT_FRACTION, at: 41, width: 10, mode: number, scale: 2 }
      - { at: 51, width: 1, mode: filler }
      - { name: WS_NAME_ALPHABET, at: 52, width: 10, mode: ank }
      - { at: 62, width: 1, mode: filler }
      - { name: WS_AMOUNT_FRACTION2, at: 63, width: 11, mode: number, scale: 2, point: true, align: left }
      - { at: 74, width: 7, mode: filler }
