recordspec: 1
namespace: Features.Codes
encodings: [shift-jis]

parameters:
  Limit: { default: 10, min: 0, max: 99 }
  Rate: { default: 0.5 }
  Edition: { default: old, values: [old, new] }
  Strict: { default: false }

codes:
  Level:
    open: true
    values:
      - { code: I, name: High }
      - { code: II, name: Low }
      - { code: X, forbidden: true }
  Family:
    attributes:
      Level: { type: Level }
      Legs: { type: number }
      Flies: { type: bool }
      Calls: { list: true }
    values:
      - { code: b, name: Bird, label: 鳥, Level: I, Legs: 2, Flies: true, Calls: [tweet, caw] }
      - { code: f, name: Fish, label: 魚 }
  Species:
    depends-on: Family
    values:
      - { code: c, name: Crow, under: b }
      - { code: c, name: Carp, under: f }
      - { code: z, name: Other, under: [b, f, ""] }

records:
  動物:
    length: 14
    fields:
      - { name: class, at: 1, width: 1, mode: ank, codes: Family, default: b }
      - { name: 種, at: 2, width: 1, mode: ank, codes: Species, under: class }
      - { name: Level, at: 3, width: 2, mode: ank, codes: Level }
      - { name: reader, at: 5, width: 2, mode: number }
      - { name: Name, at: 7, width: 8, mode: text }
    rules:
      - { id: legs, field: reader, when: class.Flies, check: reader <= class.Legs * Limit, expected: class.Legs * Limit, message: "Too many \"legs\" */ </summary>" }
      - { id: rate, field: reader, when: Strict && Edition == "new", check: reader * Rate == Floor(reader * Rate), severity: warning, message: Not whole. }
    fixes:
      - { id: upper, fields: [Name], apply: upper-case }
      - { id: count, fields: [reader], if-blank: 'class == Family.Bird ? Limit : 0' }
