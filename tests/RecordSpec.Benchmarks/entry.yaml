# A NACHA entry detail, as an example of a short ASCII record.
recordspec: 1
namespace: RecordSpec.Benchmarks
encodings: [ascii]
line-end: lf

records:
  Entry:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "6" }
      - { name: TransactionCode, at: 2, width: 2, mode: number }
      - { name: ReceivingBank, at: 4, width: 8, mode: number }
      - { name: CheckDigit, at: 12, width: 1, mode: number }
      - { name: Account, at: 13, width: 17, mode: ank }
      - { name: Amount, at: 30, width: 10, mode: number }
      - { name: Identification, at: 40, width: 15, mode: ank }
      - { name: Name, at: 55, width: 22, mode: ank }
      - { name: Discretionary, at: 77, width: 2, mode: ank }
      - { name: AddendaIndicator, at: 79, width: 1, mode: number }
      - { name: TraceNumber, at: 80, width: 15, mode: number }
