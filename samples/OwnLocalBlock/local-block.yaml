# An invented library's own use of bytes 955 to 975, with its own code table and rule.
recordspec: 1
namespace: RecordSpec.Formats.DvdMarc

codes:
  Branch:
    label: 所蔵館
    values:
      - { code: "01", name: Central, label: 中央館 }
      - { code: "02", name: Harbour, label: 港分館 }

blocks:
  LocalBlock:
    label: ローカル
    at: 955
    length: 21
    fields:
      - { name: Barcode, label: 資料番号, at: 955, width: 9, mode: digits, required: true }
      - { name: Branch, label: 所蔵館, at: 964, width: 2, mode: digits, codes: Branch }
      - { name: Received, label: 受入日, at: 966, width: 8, mode: date, format: yyyyMMdd }
      - { name: LoanDays, label: 貸出日数, at: 974, width: 2, mode: number }
    rules:
      - id: loan-days
        field: LoanDays
        check: LoanDays <= 14
        severity: warning
        message: { en: A DVD is lent for two weeks at most., ja: DVDの貸出は14日以内です。 }
