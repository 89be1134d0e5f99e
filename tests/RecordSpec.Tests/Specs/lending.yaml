recordspec: 1
namespace: Acme.Lending
encodings: [shift-jis, ebcdic-jis]
line-end: crlf

codes:
  Medium:
    label: 媒体
    values:
      - { code: "01", name: Book, label: 図書 }
      - { code: 02, name: Dvd, label: DVD }

blocks:
  Shelf:
    length: 6
    fields:
      - { name: Branch, label: 館, at: 1, width: 2, mode: ank }
      - { name: Row, label: 棚, at: 3, width: 4, mode: ank }

records:
  Loan:
    length: 43
    fields:
      - { item: 1, name: Id, label: 番号, at: 1, width: 7, mode: digits, required: true }
      - { item: 2, name: Title, label: 書名, at: 8, width: 10, mode: kanji }
      - { item: 3, name: Medium, label: 媒体, at: 28, width: 2, mode: digits, codes: Medium }
      - { item: 4, name: Days, label: 日数, at: 30, width: 3, mode: number }
      - { name: Shelf, at: 33, block: Shelf }
      - { at: 39, width: 5, mode: filler }
    rules:
      - id: dvd-loan-period
        field: Days
        when: Medium == "02"
        check: Days <= 7
        severity: warning
        message: { en: A DVD is lent for a week at most., ja: DVDの貸出は7日以内です。 }
