# Table 2 of the National Diet Library's 書誌データ水準: the elements that each level records.
recordspec: 1
namespace: RecordSpec.Formats.Ndl

codes:
  DetailLevel:
    label: 書誌データの詳細度
    attributes:
      Categories: { label: 該当する整理区分コード, list: true }
    values:
      - { code: I-m, name: MonographI, label: I (単行), Categories: [111, 114, 115, 117, 118, 121, 122, 123, 141, 142, 151, 171, 211, 212, 511, 513] }
      - { code: I-s, name: SerialI, label: I (逐次刊行), Categories: [131, 132, 133, 144] }
      - { code: II-m, name: MonographII, label: II (単行), Categories: [112, 113, 143, 161, 221, 241, 251, 261, 271] }
      - { code: II-s, name: SerialII, label: II (逐次刊行), Categories: [231, 242, 531, 533] }
      - { code: III-m, name: MonographIII, label: III (単行), Categories: [213, 214, 215, 216, 217, 243, 281] }
      - { code: III-s, name: SerialIII, label: III (逐次刊行), Categories: [232, 283] }
      - { code: IV, name: IV, label: IV, Categories: [282, 291] }
      - { code: none, name: NotStated, label: —, differs: [{ in: code, manual: no row, reason: Table 1 has this dash for a category without a level. }] }

  Element:
    label: エレメント
    note: A level or a category that an element does not name does not record it. A category outranks its level.
    attributes:
      Clauses: { label: 『日本目録規則2018年版』の条項番号 }
      # Levels, from table 2.
      Always: { label: 記録するレベル, type: DetailLevel, list: true }
      Sometimes: { label: 記録しないことがあるレベル (*), type: DetailLevel, list: true }    # or one of two alternatives
      Unclear: { type: DetailLevel, list: true }      # the table's merged cells leave the column in doubt
      # Categories, from the brackets of table 2.
      OnlyIn: { label: 記録対象となる整理区分 (〈〉), type: Category, list: true }
      # Categories, from the remarks of table 1.
      OmittedIn: { type: Category, list: true }
      LimitedIn: { type: Category, list: true }
      FullIn: { type: Category, list: true }
    values:
      - { code: title-proper, name: TitleProper, label: 本タイトル, Clauses: "2.1", Always: [I-m, I-s, II-m, II-s, III-m, III-s, IV] }
      - { code: parallel-title, name: ParallelTitle, label: 並列タイトル, Clauses: "2.1", Always: [I-s, II-s], Sometimes: [I-m, II-m], OnlyIn: [213, 215], OmittedIn: [112, 113], LimitedIn: [115, 117, 143] }
      - { code: other-title, name: OtherTitle, label: タイトル関連情報, Clauses: "2.1", Always: [I-m, I-s, II-m, II-s], Sometimes: [III-m], OmittedIn: [217, 243, 281] }
      - { code: parallel-other-title, name: ParallelOtherTitle, label: 並列タイトル関連情報, Clauses: "2.1", Sometimes: [II-s], OnlyIn: [131, 132, 144, 215] }
      - { code: later-title, name: LaterTitle, label: 後続タイトル, Clauses: "2.1", Always: [I-s], Sometimes: [II-s] }
      - { code: key-title, name: KeyTitle, label: キー・タイトル, Clauses: "2.1", OnlyIn: [131, 132, 144], LimitedIn: [131, 132, 144] }
      - { code: abbreviated-title, name: AbbreviatedTitle, label: 略タイトル, Clauses: "2.1", OnlyIn: [131, 132, 144], LimitedIn: [131, 132, 144] }
      - { code: variant-title, name: VariantTitle, label: 異形タイトル, Clauses: "2.1", Always: [I-m, I-s], Sometimes: [II-m, II-s, III-m] }

      - { code: responsibility, name: Responsibility, label: 本タイトルに関する責任表示, Clauses: "2.2", Always: [I-m, I-s, II-m, II-s], Sometimes: [III-m, III-s], OmittedIn: [215], FullIn: [214, 216] }
      - { code: parallel-responsibility, name: ParallelResponsibility, label: 本タイトルに関する並列責任表示, Clauses: "2.2", Sometimes: [II-s], OnlyIn: [131, 132, 144] }

      - { code: edition, name: Edition, label: 版次, Clauses: "2.3", Always: [I-s, II-s, III-s], Sometimes: [I-m, II-m, III-m], OmittedIn: [171, 213, 216, 271] }
      - { code: edition-responsibility, name: EditionResponsibility, label: 版に関する責任表示, Clauses: "2.3", Always: [I-s], Sometimes: [I-m], OmittedIn: [171] }
      - { code: revision, name: Revision, label: 付加的版次, Clauses: "2.3", Always: [I-s], Sometimes: [I-m], OnlyIn: [143, 161], OmittedIn: [171] }
      - { code: revision-responsibility, name: RevisionResponsibility, label: 付加的版に関する責任表示, Clauses: "2.3", Always: [I-s], Sometimes: [I-m], OmittedIn: [171] }

      - { code: serial-numbering, name: SerialNumbering, label: 逐次刊行物の順序表示, Clauses: "2.4", Always: [I-s], Sometimes: [II-s] }

      - { code: publication-place, name: PublicationPlace, label: 出版地, Clauses: "2.5-2.9", Always: [I-m, I-s, II-m, II-s] }
      - { code: publisher, name: Publisher, label: 出版者, Clauses: "2.5-2.9", Always: [I-m, I-s, II-m, II-s], Sometimes: [III-m, III-s] }
      - { code: parallel-publisher, name: ParallelPublisher, label: 並列出版者, Clauses: "2.5-2.9", Always: [I-s] }
      - { code: publication-date, name: PublicationDate, label: 出版日付, Clauses: "2.5-2.9", Always: [I-m, I-s, II-m], Sometimes: [III-m, III-s], LimitedIn: [231] }
      - { code: distribution-place, name: DistributionPlace, label: 頒布地, Clauses: "2.5-2.9", Always: [I-s], Sometimes: [I-m, II-m, II-s], OmittedIn: [171, 271] }
      - { code: distributor, name: Distributor, label: 頒布者, Clauses: "2.5-2.9", Always: [I-s], Sometimes: [I-m, II-m, II-s, III-m, III-s], OmittedIn: [171, 271] }
      - { code: distribution-date, name: DistributionDate, label: 頒布日付, Clauses: "2.5-2.9", Sometimes: [I-m, II-m, III-m, III-s], OmittedIn: [171, 271] }
      - { code: manufacture-place, name: ManufacturePlace, label: 製作地, Clauses: "2.5-2.9", Sometimes: [I-m, II-m], OmittedIn: [171, 271] }
      - { code: manufacturer, name: Manufacturer, label: 製作者, Clauses: "2.5-2.9", Sometimes: [I-m, II-m], OmittedIn: [171, 271] }
      - { code: manufacture-date, name: ManufactureDate, label: 製作日付, Clauses: "2.5-2.9", Sometimes: [I-m, II-m], OmittedIn: [171, 271] }
      - { code: production, name: Production, label: 非刊行物の制作表示, Clauses: "2.5-2.9", OnlyIn: [171, 213, 271] }
      - { code: copyright-date, name: CopyrightDate, label: 著作権日付, Clauses: "2.5-2.9", OnlyIn: [111, 114, 115, 117, 151] }

      - { code: series-title, name: SeriesTitle, label: シリーズの本タイトル, Clauses: "2.10", Always: [I-m, I-s, II-m, II-s, III-s], Sometimes: [III-m], OmittedIn: [213] }
      - { code: series-parallel-title, name: SeriesParallelTitle, label: シリーズの並列タイトル, Clauses: "2.10", Always: [I-s, II-s], Sometimes: [I-m, II-m], OnlyIn: [215], OmittedIn: [112, 113, 115, 117, 143, 161] }
      - { code: series-other-title, name: SeriesOtherTitle, label: シリーズのタイトル関連情報, Clauses: "2.10", Always: [I-s], Sometimes: [I-m], OnlyIn: [143, 161, 271] }
      - { code: series-responsibility, name: SeriesResponsibility, label: シリーズに関する責任表示, Clauses: "2.10", Always: [I-s, II-s], Sometimes: [I-m, II-m], OmittedIn: [161] }
      - { code: series-issn, name: SeriesIssn, label: シリーズのISSN, Clauses: "2.10", Always: [I-s, II-s], Sometimes: [I-m, II-m], OnlyIn: [215], OmittedIn: [171, 271] }
      - { code: series-numbering, name: SeriesNumbering, label: シリーズ内番号, Clauses: "2.10", Always: [I-m, I-s, II-m, II-s] }
      - { code: subseries, name: Subseries, label: サブシリーズの本タイトル等, Clauses: "2.10", Always: [I-s, II-s], Sometimes: [I-m, II-m], OnlyIn: [215] }

      - { code: lower-level, name: LowerLevel, label: 下位レベルの記録, Clauses: "2.11", Sometimes: [I-m], OnlyIn: [143, 161, 251] }

      - { code: issuance, name: Issuance, label: 刊行方式, Clauses: "2.12-2.13", Always: [I-s, II-s, III-m, III-s], Sometimes: [I-m, II-m], OmittedIn: [171, 271] }
      - { code: frequency, name: Frequency, label: 刊行頻度, Clauses: "2.12-2.13", Always: [I-s, II-s] }

      - { code: media-type, name: MediaType, label: 機器種別, Clauses: "2.14-2.33", Always: [I-m, I-s, II-m, II-s, III-m, III-s] }
      - { code: carrier-type, name: CarrierType, label: キャリア種別, Clauses: "2.14-2.33", Always: [I-m, I-s, II-m, II-s, III-m, III-s] }
      - { code: extent, name: Extent, label: 数量, Clauses: "2.14-2.33", Always: [I-m, I-s, II-m, II-s, III-m, III-s] }
      - { code: dimensions, name: Dimensions, label: 大きさ, Clauses: "2.14-2.33", Always: [I-m, I-s, II-m, II-s], OnlyIn: [215] }
      - { code: base-material, name: BaseMaterial, label: 基底材, Clauses: "2.14-2.33", OnlyIn: [111, 112, 113, 114, 115, 117, 118, 121, 122, 131, 132, 161] }
      - { code: mount, name: Mount, label: マウント, Clauses: "2.14-2.33", OnlyIn: [121, 122] }
      - { code: production-method, name: ProductionMethod, label: 制作手段, Clauses: "2.14-2.33", OnlyIn: [111, 114, 115, 117, 121, 122, 131, 132, 151, 171, 251, 271] }
      - { code: layout, name: Layout, label: レイアウト, Clauses: "2.14-2.33", OnlyIn: [151, 251] }
      - { code: book-format, name: BookFormat, label: 書型・判型, Clauses: "2.14-2.33", OnlyIn: [171, 271], differs: [{ in: label, manual: 書型・版型, reason: One cell has 版 for 判. }] }
      - { code: font-size, name: FontSize, label: フォント・サイズ, Clauses: "2.14-2.33", OnlyIn: [111, 114, 121, 122, 131, 132] }
      - { code: polarity, name: Polarity, label: 極性, Clauses: "2.14-2.33", OnlyIn: [121, 122] }
      - { code: sound-characteristics, name: SoundCharacteristics, label: 録音の特性, Clauses: "2.14-2.33", OnlyIn: [141, 142, 143, 161] }
      - { code: video-characteristics, name: VideoCharacteristics, label: ビデオの特性, Clauses: "2.14-2.33", OnlyIn: [144, 161] }
      - { code: file-characteristics, name: FileCharacteristics, label: デジタル・ファイルの特性, Clauses: "2.14-2.33", Sometimes: [II-s], OnlyIn: [123, 133, 141, 142, 143, 144, 161, 283, 511, 513] }
      - { code: system-requirements, name: SystemRequirements, label: 装置・システム要件, Clauses: "2.14-2.33", Sometimes: [II-s], OnlyIn: [123, 133, 141, 142, 143, 144, 161, 215, 283, 511, 513] }
      - { code: accompanying-material, name: AccompanyingMaterial, label: 付属資料のキャリアに関する情報, Clauses: "2.14-2.33", Always: [I-m, I-s, II-m, II-s], Sometimes: [III-m], OmittedIn: [217] }

      - { code: identifier, name: Identifier, label: 体現形の識別子, Clauses: "2.34-2.39", Always: [I-m, I-s, II-m, II-s, III-m, III-s, IV] }
      - { code: availability, name: Availability, label: 入手条件, Clauses: "2.34-2.39", Sometimes: [I-m, II-m], OmittedIn: [171, 211, 212, 221, 241, 251, 261, 271] }

      - { code: custodial-history, name: CustodialHistory, label: 所有・管理履歴, Clauses: "3", OnlyIn: [171, 271] }

      - { code: content-nature, name: ContentNature, label: 内容の性質, Clauses: "4", Always: [I-m, II-m] }
      - { code: coverage, name: Coverage, label: 内容の対象範囲, Clauses: "4", Always: [I-m], Sometimes: [II-m] }
      - { code: coordinates, name: Coordinates, label: 地図の座標, Clauses: "4", OnlyIn: [151, 251] }
      - { code: audience, name: Audience, label: 対象利用者, Clauses: "4", Sometimes: [I-m, II-m] }
      - { code: arrangement, name: Arrangement, label: 文書・コレクションの組織化, Clauses: "4", OnlyIn: [171, 271] }
      - { code: dissertation, name: Dissertation, label: 学位論文情報, Clauses: "4", OnlyIn: [213, 216] }

      - { code: content-type, name: ContentType, label: 表現種別, Clauses: "5", Always: [I-m, I-s, II-m, II-s, III-m], Unclear: [III-s, IV] }
      - { code: expression-language, name: ExpressionLanguage, label: 表現形の言語, Clauses: "5", Always: [I-m, I-s, II-s, III-m], Sometimes: [II-m], Unclear: [III-s, IV], OmittedIn: [261] }
      - { code: summary, name: Summary, label: 内容の要約, Clauses: "5", OnlyIn: [111, 114, 115, 117, 121, 122, 142, 143] }
      - { code: capture, name: Capture, label: 収録の日付・場所, Clauses: "5", OnlyIn: [161] }
      - { code: content-language, name: ContentLanguage, label: 内容の言語, Clauses: "5", Always: [I-m, I-s], Sometimes: [II-m, II-s], OmittedIn: [261] }
      - { code: notation, name: Notation, label: 表記法, Clauses: "5", OnlyIn: [121, 122, 131, 132, 171, 271] }
      - { code: supplementary-content, name: SupplementaryContent, label: 付加的内容, Clauses: "5", Always: [I-s], Sometimes: [I-m, II-s], OnlyIn: [112, 113, 143] }
      - { code: colour, name: Colour, label: 色彩, Clauses: "5", OnlyIn: [151, 161, 171, 251, 271] }
      - { code: sound, name: Sound, label: 音声, Clauses: "5", OnlyIn: [111, 112, 113, 114, 115, 117] }
      - { code: aspect-ratio, name: AspectRatio, label: 画面アスペクト比, Clauses: "5", OnlyIn: [161] }
      - { code: duration, name: Duration, label: 所要時間, Clauses: "5", OnlyIn: [121, 122, 141, 142, 143, 161] }
      - { code: scale, name: Scale, label: 尺度, Clauses: "5", OnlyIn: [151, 251] }
      - { code: projection, name: Projection, label: 地図の投影法, Clauses: "5", OnlyIn: [151, 251] }
      - { code: award, name: Award, label: 賞, Clauses: "5", OnlyIn: [161] }

      # The last cell of this row names 232 but stands under level IV, so the columns of the others cannot be trusted.
      - { code: work-link, name: WorkLink, label: 著作間の関連, Clauses: "43", Unclear: [I-m, I-s, II-m, II-s, III-m], differs: [{ in: Always, manual: "I (逐次刊行), II (逐次刊行)", reason: The row has lost its columns. }] }
      - { code: expression-link, name: ExpressionLink, label: 表現形間の関連, Clauses: "43", Unclear: [I-m, I-s, II-m, II-s, III-m], differs: [{ in: Always, manual: "I (逐次刊行), II (逐次刊行)", reason: The row has lost its columns. }] }
      - { code: manifestation-link, name: ManifestationLink, label: 体現形間の関連, Clauses: "43", Unclear: [I-m, I-s, II-m, II-s, III-m], OnlyIn: [232], differs: [{ in: Always, manual: "I (逐次刊行), II (逐次刊行)", reason: The row has lost its columns. }] }

      - { code: related-title, name: RelatedTitle, label: 関連先の著作・表現形・体現形のタイトル, Clauses: "43", Always: [I-m, I-s, II-m, II-s, III-m, III-s, IV] }
      - { code: notes, name: Notes, label: 注記, Always: [I-m, I-s, II-m, II-s, III-m, III-s, IV], LimitedIn: [143] }
