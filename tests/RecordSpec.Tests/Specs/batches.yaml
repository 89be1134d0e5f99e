recordspec: 1
namespace: Features.Batches
encodings: [ascii]
line-end: lf

records:
  Header:
    length: 8
    fields:
      - { name: Name, at: 1, width: 7, mode: ank }
      - { at: 8, width: 1, mode: ank, const: H }
  Detail:
    length: 8
    fields:
      - { name: Amount, at: 1, width: 7, mode: number }
      - { at: 8, width: 1, mode: ank, const: D }
  Trailer:
    length: 8
    fields:
      - { name: Count, at: 1, width: 2, mode: number }
      - { name: Total, at: 3, width: 5, mode: number }
      - { at: 8, width: 1, mode: ank, const: T }
  End:
    length: 8
    fields:
      - { name: Blocks, at: 1, width: 7, mode: number }
      - { at: 8, width: 1, mode: ank, const: E }

files:
  Transfer:
    order: (Header, Detail*, Trailer)+, End
    totals:
      - { field: Trailer.Count, count: Detail, when: Amount > 0, since: Header }
      - { field: Trailer.Total, sum: Amount, of: Detail, since: Header, low-digits: 5 }
      - { field: End.Blocks, count: all, per: 4 }
