recordspec: 1
namespace: Features.Dates
encodings: [ascii]

records:
  Diary:
    length: 59
    fields:
      - { name: Day, at: 1, width: 8, mode: date, format: yyyyMMdd, no-date: zeros }
      - { name: Dashed, at: 9, width: 10, mode: date, format: yyyy-MM-dd }
      - { name: Windowed, at: 19, width: 6, mode: date, format: yyMMdd, pivot: 1950 }
      - { name: Yearly, at: 25, width: 4, mode: date, format: MMdd }
      - { name: Lettered, at: 29, width: 7, mode: date, format: geeMMdd }
      - { name: Numbered, at: 36, width: 7, mode: date, format: GeeMMdd }
      - { name: Reiwa, at: 43, width: 6, mode: date, format: eeMMdd, era: reiwa }
      - { name: Time, at: 49, width: 4, mode: date, format: HHmm }
      - { name: Month, at: 53, width: 7, mode: date, format: yyyy/MM }
    rules:
      - { id: not-before, field: Day, check: Day >= "2000-01-01" || Day.Year == 1999, message: The day is too early. }
