# NACHA ACH: payments between US banks, in records of 94 bytes. Entries have the layout of the classes PPD, CCD and WEB.
recordspec: 1
namespace: Nacha
encodings: [ascii]
line-end: lf

codes:
  ServiceClass:
    values:
      - { code: "200", name: Mixed, label: Debits and credits }
      - { code: "220", name: Credits, label: Credits only }
      - { code: "225", name: Debits, label: Debits only }

records:
  FileHeader:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "1" }
      - { name: Priority, at: 2, width: 2, mode: number, default: 1 }
      - { name: Destination, at: 4, width: 10, mode: digits, align: right, required: true }
      - { name: Origin, at: 14, width: 10, mode: ank, align: right, required: true }
      - { name: Date, at: 24, width: 6, mode: date, format: yyMMdd, pivot: 1970, required: true }
      - { name: Time, at: 30, width: 4, mode: date, format: HHmm }
      - { name: FileId, at: 34, width: 1, mode: ank, characters: [A-Z, 0-9], default: A }
      - { label: Record size, at: 35, width: 3, mode: number, const: 94 }
      - { label: Blocking factor, at: 38, width: 2, mode: number, const: 10 }
      - { label: Format, at: 40, width: 1, mode: digits, const: "1" }
      - { name: DestinationName, at: 41, width: 23, mode: ank }
      - { name: OriginName, at: 64, width: 23, mode: ank }
      - { name: Reference, at: 87, width: 8, mode: ank }

  BatchHeader:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "5" }
      - { name: ServiceClass, at: 2, width: 3, mode: digits, codes: ServiceClass, required: true }
      - { name: Company, at: 5, width: 16, mode: ank, required: true }
      - { name: Discretionary, at: 21, width: 20, mode: ank }
      - { name: CompanyId, at: 41, width: 10, mode: ank, required: true }
      - { name: EntryClass, at: 51, width: 3, mode: ank, characters: [A-Z], required: true }
      - { name: Description, at: 54, width: 10, mode: ank, required: true }
      - { name: DescriptiveDate, at: 64, width: 6, mode: ank }
      - { name: EffectiveDate, at: 70, width: 6, mode: date, format: yyMMdd, pivot: 1970 }
      - { name: SettlementDay, at: 76, width: 3, mode: number }
      - { name: OriginatorStatus, at: 79, width: 1, mode: digits, default: "1" }
      - { name: OriginatingBank, at: 80, width: 8, mode: digits, fill: zero, required: true }
      - { name: Batch, at: 88, width: 7, mode: number, required: true }

  Entry:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "6" }
      - { name: Transaction, at: 2, width: 2, mode: number, required: true, note: A last digit of 0 to 4 is a credit; 5 to 9 is a debit. }
      - { name: ReceivingBank, at: 4, width: 8, mode: digits, fill: zero, required: true }
      - { name: CheckDigit, at: 12, width: 1, mode: number, required: true }
      - { name: Account, at: 13, width: 17, mode: ank, required: true }
      - { name: Amount, at: 30, width: 10, mode: number, scale: 2, required: true }
      - { name: Id, at: 40, width: 15, mode: ank }
      - { name: Name, at: 55, width: 22, mode: ank, note: In a CTX batch it begins with a count of addenda. }
      - { name: Discretionary, at: 77, width: 2, mode: ank }
      - { name: HasAddenda, at: 79, width: 1, mode: digits, characters: ["01"], default: "0" }
      - { name: Trace, at: 80, width: 15, mode: digits, fill: zero, required: true }
    rules:
      - id: routing-check-digit
        field: CheckDigit
        check: (WeightedSum(ReceivingBank, 3, 7, 1) + CheckDigit) % 10 == 0
        expected: (10 - WeightedSum(ReceivingBank, 3, 7, 1) % 10) % 10
        message: { en: The check digit does not fit the receiving bank's number., ja: チェックディジットが受取銀行の番号と合いません。 }

  Addenda:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "7" }
      - { name: Type, at: 2, width: 2, mode: digits, default: "05" }
      - { name: Text, at: 4, width: 80, mode: ank }
      - { name: Sequence, at: 84, width: 4, mode: number }
      - { name: EntrySequence, at: 88, width: 7, mode: number }

  BatchControl:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "8" }
      - { name: ServiceClass, at: 2, width: 3, mode: digits, codes: ServiceClass, required: true }
      - { name: Entries, at: 5, width: 6, mode: number }
      - { name: Hash, at: 11, width: 10, mode: number }
      - { name: Debits, at: 21, width: 12, mode: number, scale: 2 }
      - { name: Credits, at: 33, width: 12, mode: number, scale: 2 }
      - { name: CompanyId, at: 45, width: 10, mode: ank, required: true }
      - { name: Authentication, at: 55, width: 19, mode: ank }
      - { at: 74, width: 6, mode: filler }
      - { name: OriginatingBank, at: 80, width: 8, mode: digits, fill: zero, required: true }
      - { name: Batch, at: 88, width: 7, mode: number }

  FileControl:
    length: 94
    fields:
      - { at: 1, width: 1, mode: digits, const: "9" }
      - { name: Batches, at: 2, width: 6, mode: number }
      - { name: Blocks, at: 8, width: 6, mode: number }
      - { name: Entries, at: 14, width: 8, mode: number }
      - { name: Hash, at: 22, width: 10, mode: number }
      - { name: Debits, at: 32, width: 12, mode: number, scale: 2 }
      - { name: Credits, at: 44, width: 12, mode: number, scale: 2 }
      - { at: 56, width: 39, mode: filler }

  Padding:
    note: Fills the last block of ten records.
    length: 94
    fields:
      - { at: 1, width: 94, mode: digits, const: "9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999" }

files:
  Ach:
    order: FileHeader, (BatchHeader, (Entry, Addenda*)*, BatchControl)*, FileControl, Padding*
    totals:
      - { field: BatchControl.Entries, count: [Entry, Addenda], since: BatchHeader }
      - { field: BatchControl.Hash, sum: Number(ReceivingBank), of: Entry, since: BatchHeader, low-digits: 10 }
      - { field: BatchControl.Debits, sum: Amount, of: Entry, when: Transaction % 10 >= 5, since: BatchHeader }
      - { field: BatchControl.Credits, sum: Amount, of: Entry, when: Transaction % 10 < 5, since: BatchHeader }
      - { field: BatchControl.Batch, sum: Batch, of: BatchHeader, since: BatchHeader, note: Repeats the number in the batch's header. }
      - { field: FileControl.Batches, count: BatchHeader }
      - { field: FileControl.Blocks, count: all, per: 10 }
      - { field: FileControl.Entries, count: [Entry, Addenda] }
      - { field: FileControl.Hash, sum: Number(ReceivingBank), of: Entry, low-digits: 10 }
      - { field: FileControl.Debits, sum: Amount, of: Entry, when: Transaction % 10 >= 5 }
      - { field: FileControl.Credits, sum: Amount, of: Entry, when: Transaction % 10 < 5 }
