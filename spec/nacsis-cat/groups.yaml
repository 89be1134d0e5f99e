# The groups of the bibliographic record. A pair of levels is CAT2020's, then NCR2018's.
recordspec: 1
namespace: RecordSpec.Formats.NacsisCat

groups:
  Volume:
    label: 出版物理単位
    fields:
      - { tag: VOL, name: Number, label: 巻冊次等, bytes: 256 }
      - { tag: ISBN, name: Isbn, label: 国際標準図書番号, bytes: 32 }
      - { tag: PRICE, name: Price, label: 価格・入手条件, bytes: 256 }
      - { tag: XISBN, name: InvalidIsbn, label: 取消・無効ISBN, bytes: 32, repeat: 7 }
    rules:
      - id: isbn
        field: Isbn
        check: IsIsbn(Isbn)
        message:
          en: An ISBN has 10 or 13 digits and a right check digit. Correct it, or move it to XISBN.
          ja: ISBNは10桁または13桁で、チェックディジットが合っている必要があります。訂正するか、XISBNに記録してください。

  Years:
    label: 刊年
    fields:
      - { tag: YEAR1, name: First, label: 刊年1 }
      - { tag: YEAR2, name: Last, label: 刊年2 }

  TitleStatement:
    label: タイトル及び責任表示に関する事項
    fields:
      - tag: TRD
        name: Text
        label: タイトル、責任表示
        bytes: 1024
        required: true
        parts:
          - { name: TitleProper, label: 本タイトル, level: 必須1 }
          - { name: OtherTitles, label: タイトル関連情報, level: 必須2, marks: { " : ": [TitleProper, OtherTitles, FurtherTitles] } }
          - { name: ParallelTitles, label: 並列タイトル, level: [選択, 必須2], marks: { " = ": any } }
          - { name: ParallelOtherTitles, label: 並列タイトル関連情報, level: 選択, marks: { " : ": [ParallelTitles, ParallelOtherTitles] } }
          - { name: Responsibilities, label: 責任表示, level: 必須2, marks: { " / ": any, " ; ": Responsibilities } }
          - { name: ParallelResponsibilities, label: 並列責任表示, level: 選択, marks: { " / ": [ParallelTitles, ParallelOtherTitles], " ; ": ParallelResponsibilities } }
          # The titles of the second and later works, where the item has no collective title.
          - { name: FurtherTitles, marks: { " . ": any, " ; ": [TitleProper, OtherTitles, ParallelTitles, ParallelOtherTitles, FurtherTitles] } }
      - tag: TRR
        name: Reading
        label: タイトルのヨミ
        bytes: 1024
        parts:
          - { name: TitleProperReading, label: 本タイトルのヨミ, level: 必須2 }
          - { name: OtherTitleReadings, label: タイトル関連情報のヨミ, level: 必須2, marks: { " : ": [TitleProperReading, OtherTitleReadings, FurtherTitleReadings] } }
          - { name: ParallelTitleReadings, label: 並列タイトルのヨミ, level: [選択, 必須2], marks: { " = ": any } }
          - { name: ParallelOtherTitleReadings, label: 並列タイトル関連情報のヨミ, level: 選択, marks: { " : ": [ParallelTitleReadings, ParallelOtherTitleReadings] } }
          - { name: FurtherTitleReadings, marks: { " . ": any, " ; ": any } }
      - { tag: TRVR, name: OtherReading, label: タイトルのその他のヨミ, bytes: 1024, repeat: 2, level: 選択 }

  VariantTitle:
    label: その他のタイトル
    fields:
      - { tag: VTK, name: Kind, label: タイトルの種類, bytes: 2, fixed: true, level: 必須1, codes: TitleKind }
      - { tag: VTD, name: Title, label: タイトル, bytes: 1024, level: 必須1 }
      - { tag: VTR, name: Reading, label: タイトルのヨミ, bytes: 1024, level: 必須2 }
      - { tag: VTVR, name: OtherReading, label: タイトルのその他のヨミ, bytes: 1024, repeat: 2, level: 必須2 }
    rules:
      # Only kana show that a title is Japanese; kanji alone may be Chinese.
      - id: variant-title-reading
        field: Reading
        when: Title.Matches(@"[\u3041-\u30FA]")
        check: Reading != null
        severity: warning
        message: { en: A Japanese title needs its reading (必須2). Add VTR., ja: 日本語のタイトルにはヨミを記録します（必須2）。 }

  Publication:
    label: 出版等に関する事項
    fields:
      - { tag: PUBP, name: Place, label: 出版地等, bytes: 254, repeat: any, level: 必須2 }
      - { tag: PUBL, name: Publisher, label: 出版者等, bytes: 254, repeat: any, level: 必須2 }
      - { tag: PUBDT, name: Date, label: 出版日付等, bytes: 254, repeat: any, level: 必須2 }
      - { tag: PUBF, name: Role, label: 役割表示コード, bytes: 1, fixed: true, repeat: any, level: [選択, 必須2], codes: PublisherRole }

  PhysicalDescription:
    label: 形態に関する事項
    fields:
      - { tag: PHYSP, name: Extent, label: 数量, bytes: 254, level: 必須2 }
      - { tag: PHYSI, name: Details, label: その他の形態的細目, bytes: 254, level: 選択 }
      - { tag: PHYSS, name: Size, label: 大きさ, bytes: 254, level: 必須2 }
      - { tag: PHYSA, name: Accompanying, label: 付属資料, bytes: 254, level: 選択 }

  ContainedWork:
    label: 内容著作注記
    fields:
      - { tag: CWT, name: Title, label: 下位書誌レベルのタイトル又は章タイトル等, bytes: 1024, level: 必須1, note: A volume or chapter number (巻冊次又は章番号等) may begin it. }
      - { tag: CWA, name: Responsibility, label: 責任表示, bytes: 256, level: 選択 }
      - { tag: CWR, name: Reading, label: 下位書誌レベルのタイトル又は章タイトル等のヨミ, bytes: 256, level: 選択 }
      - { tag: CWVR, name: OtherReading, label: 下位書誌レベルのタイトル又は章タイトル等のその他のヨミ, bytes: 256, repeat: 2, level: 選択 }

  ParentLink:
    label: 書誌構造リンク
    fields:
      - { tag: PTBID, name: Id, label: 親書誌ID, bytes: 10, fixed: true }
      - { tag: PTBK, name: Kind, label: 構造の種類, bytes: 8, note: "One letter a level: a for a series, b for a set." }
      - { tag: PTBTR, name: Title, label: 親書誌タイトル, bytes: 1024 }
      - { tag: PTBTRR, name: Reading, label: 親書誌タイトルのヨミ, bytes: 1024 }
      - { tag: PTBTRVR, name: OtherReading, label: 親書誌タイトルのその他のヨミ, bytes: 1024, repeat: 2 }
      - { tag: PTBNO, name: Number, label: 番号等, bytes: 4000 }
    rules:
      - id: id-check-digit
        field: Id
        check: Id.Matches("^[A-Z]{2}[0-9]{7}[0-9X]$") && Id.Substring(9) == CheckCharacter(WeightedSum(Id.Substring(0, 9), 9, 8, 7, 6, 5, 4, 3, 2, 1) % 11)
        severity: warning
        message: { en: The ID's form or check digit is wrong. Look the record up again., ja: IDの形式またはチェックディジットが正しくありません。レコードを検索し直してください。 }
      - id: structure-kind
        field: Kind
        check: Kind.Matches("^[ab]+$")
        severity: warning
        message: { en: "Give a for a series or b for a set, one letter a level.", ja: シリーズは a、セットものは b を、階層ごとに1文字ずつ記録します。 }

  AuthorLink:
    label: 著者名リンク
    fields:
      - { tag: AFLG, name: MainEntry, label: 主記入フラグ, bytes: 1 }
      - { tag: AID, name: Id, label: 著者名典拠ID, bytes: 10, fixed: true }
      - { tag: AHDNG, name: Heading, label: 著者標目形, bytes: 254 }
      - { tag: AHDNGR, name: Reading, label: 著者標目のヨミ, bytes: 254 }
      - { tag: AHDNGVR, name: OtherReading, label: 著者標目のその他のヨミ, bytes: 254, repeat: 2 }
      - { tag: AF, name: Information, label: その他の情報, bytes: 254 }
    rules:
      - id: id-check-digit
        field: Id
        check: Id.Matches("^[A-Z]{2}[0-9]{7}[0-9X]$") && Id.Substring(9) == CheckCharacter(WeightedSum(Id.Substring(0, 9), 9, 8, 7, 6, 5, 4, 3, 2, 1) % 11)
        severity: warning
        message: { en: The ID's form or check digit is wrong. Look the record up again., ja: IDの形式またはチェックディジットが正しくありません。レコードを検索し直してください。 }

  UniformTitleLink:
    label: 統一書名リンク
    fields:
      - { tag: UTFLG, name: MainEntry, label: 主記入フラグ, bytes: 1 }
      - { tag: UTID, name: Id, label: 統一書名典拠ID, bytes: 10, fixed: true }
      - { tag: UTHDNG, name: Heading, label: 統一タイトル標目形, bytes: 254 }
      - { tag: UTHDNGR, name: Reading, label: 統一タイトル標目形のヨミ, bytes: 254 }
      - { tag: UTHDNGVR, name: OtherReading, label: 統一タイトル標目形のその他のヨミ, bytes: 254, repeat: 2 }
      - { tag: UTINFO, name: Information, label: その他の情報, bytes: 254 }
    rules:
      - id: id-check-digit
        field: Id
        check: Id.Matches("^[A-Z]{2}[0-9]{7}[0-9X]$") && Id.Substring(9) == CheckCharacter(WeightedSum(Id.Substring(0, 9), 9, 8, 7, 6, 5, 4, 3, 2, 1) % 11)
        severity: warning
        message: { en: The ID's form or check digit is wrong. Look the record up again., ja: IDの形式またはチェックディジットが正しくありません。レコードを検索し直してください。 }

  Classification:
    label: 分類
    fields:
      - { tag: CLSK, name: Scheme, label: 分類表の種類, bytes: 6 }
      - { tag: CLSD, name: Number, label: 分類記号, bytes: 32 }

  Subject:
    label: 件名
    fields:
      - { tag: SHT, name: Scheme, label: 件名標目表の種類, bytes: 7 }
      - { tag: SHD, name: Heading, label: 件名, bytes: 254 }
      - { tag: SHR, name: Reading, label: 件名のヨミ, bytes: 254 }
      - { tag: SHVR, name: OtherReading, label: 件名のその他のヨミ, bytes: 254, repeat: 2 }
      - { tag: SHK, name: Kind, label: 件名の種類, bytes: 1 }
