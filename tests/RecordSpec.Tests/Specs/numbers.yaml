recordspec: 1
namespace: Features.Numbers
encodings: [ibm037, ascii]
line-end: none

records:
  Amounts:
    length: 139
    fields:
      - { name: Plain, at: 1, width: 5, mode: number }
      - { name: Minus, at: 6, width: 5, mode: number, signed: true }
      - { name: Spaced, at: 11, width: 5, mode: number, signed: true, fill: space }
      - { name: Pointed, at: 16, width: 7, mode: number, scale: 2, point: true, align: left }
      - { name: Zoned, at: 23, width: 4, mode: zoned, signed: true }
      - { name: ZonedLeading, at: 27, width: 4, mode: zoned, sign: leading, scale: 1 }
      - { name: SignFirst, at: 31, width: 4, mode: zoned, sign: leading-separate }
      - { name: SignLast, at: 35, width: 4, mode: zoned, sign: trailing-separate }
      - { name: LowerCase, at: 39, width: 3, mode: zoned, signed: true, overpunch: lower-case }
      - { name: Packed, at: 42, width: 3, mode: packed, signed: true, scale: 2 }
      - { name: Unsigned, at: 45, width: 3, mode: packed, digits: 4 }
      - { name: Thousands, at: 48, width: 2, mode: packed, scale: -3 }
      - { name: Halfword, at: 50, width: 2, mode: binary, signed: true, default: 0 }
      - { name: Little, at: 52, width: 4, mode: binary, byte-order: little, default: 0 }
      - { name: Huge, at: 56, width: 38, mode: zoned, signed: true }
      - { name: Exact, at: 94, width: 20, mode: packed, signed: true, scale: 10 }
      - { name: Widest, at: 114, width: 16, mode: binary, default: 0 }
      - { name: Raw, at: 130, width: 2, mode: bytes, default: "0000" }
      - { name: Cents, at: 132, width: 8, mode: number, scale: 2 }
