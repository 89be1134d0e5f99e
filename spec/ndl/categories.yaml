# Table 1 of the National Diet Library's 書誌データ水準. Attribute labels are its headings, and attribute values its cells.
# The column 該当する資料群 is prose and is left out. The names and the short labels that sum it up are model-labelled.
recordspec: 1
namespace: RecordSpec.Formats.Ndl

codes:
  Answer:
    note: What the tables say to a question about a category.
    values:
      - { code: "yes", name: "Yes", label: はい }
      - { code: "no", name: "No", label: いいえ }
      - { code: sometimes, name: InSomeCases, label: 場合による }
      - { code: unknown, name: Unknown, label: 不明 }

  CategoryGroup:
    label: 書誌データ水準
    attributes:
      InJapanMarc: { label: JAPAN/MARC収録対象, type: bool }
      FirstDigits: { label: 整理区分コードの上1桁, list: true }
    values:
      - { code: national, name: NationalBibliography, label: 全国書誌グループ, InJapanMarc: true, FirstDigits: [1], note: Without 171. }
      - { code: holdings, name: Holdings, label: 蔵書目録グループ, InJapanMarc: false, FirstDigits: [2, 5], note: With 171. }
      - { code: individual, name: Individual, label: 個別グループ, InJapanMarc: false, FirstDigits: [3, 4, 6, 7, 8] }

  Provision:
    note: Whether an access point is given, with the table's qualification.
    attributes:
      Answer: { type: Answer }
    values:
      - { code: given, name: Given, label: ○, Answer: "yes" }
      - { code: repeatable, name: Repeatable, label: ○ (重出可), Answer: "yes" }
      - { code: not-western, name: ExceptWesternBooks, label: ○ 国内刊行欧文図書を除く, Answer: sometimes }
      - { code: partly, name: Partly, label: △, Answer: sometimes }
      - { code: unlinked, name: PartlyWithoutLink, label: △ (リンクなし), Answer: sometimes }
      - { code: some-carriers, name: MicroformsScoresAndBraille, label: △ マイクロ・楽譜・点字資料のみ, Answer: sometimes }
      - { code: not-given, name: NotGiven, label: ×, Answer: "no" }
      - { code: none, name: NotStated, label: —, Answer: unknown }
      - { code: separate, name: SetElsewhere, label: 別途定める, Answer: unknown, note: One cell for all of the category's levels and access points. }

  Category:
    label: 整理区分コード
    note: In DC-NDL, dcndl:bibRecordSubCategory.
    open: true
    attributes:
      Group: { label: グループ, type: CategoryGroup }
      Numbering: { label: JP番号/BR番号付与コード }
      Division: { label: 整理区分(大別) }
      Level: { label: レベル, type: DetailLevel }
      Remarks: { label: 備考 }
      CreatorLevel: { label: 創作者等に対する典拠形AP等 (注2), type: CreatorLevel }
      Work: { label: 著作に対する典拠形AP, type: Provision }
      Ndlc: { label: NDLCによる分類, type: Provision }
      Ndc: { label: NDCによる分類, type: Provision }
      Ndlsh: { label: NDLSH, type: Provision }
      Ndlgft: { label: NDLGFT, type: Provision }
    values:
      - code: "111"
        name: Books
        label: 図書
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: I-m
        CreatorLevel: I
        Work: given
        Ndlc: repeatable
        Ndc: not-western
        Ndlsh: not-western
        Ndlgft: given
      - code: "112"
        name: RetrospectiveJapaneseBooks
        label: 日本語図書(遡及入力)
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: II-m
        Remarks: ・並列タイトル及びシリーズの並列タイトルを除く
        CreatorLevel: II
        Work: not-given
        Ndlc: given
        Ndc: partly
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "113"
        name: RetrospectiveWesternBooks
        label: 国内刊行欧文図書(遡及入力)
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: II-m
        Remarks: ・並列タイトル及びシリーズの並列タイトルを除く
        CreatorLevel: II
        Work: not-given
        Ndlc: given
        Ndc: partly
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "114"
        name: ChildrensBooks
        label: 児童書
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: I-m
        CreatorLevel: I
        Work: given
        Ndlc: given
        Ndc: not-western
        Ndlsh: not-given
        Ndlgft: given
      - code: "115"
        name: PracticalBooks
        label: 実用書・娯楽書等
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: I-m
        Remarks: ・並列タイトルは限定的 ・シリーズの並列タイトルを除く
        CreatorLevel: II
        Work: not-given
        Ndlc: given
        Ndc: not-western
        Ndlsh: not-given
        Ndlgft: given
      - code: "116"
        name: FormerBooks
        label: 図書(旧区分)
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: none
        CreatorLevel: none
        Work: none
        Ndlc: none
        Ndc: none
        Ndlsh: none
        Ndlgft: none
      - code: "117"
        name: StudyAidsAndPamphlets
        label: 学習書・小冊子等
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: I-m
        Remarks: ・並列タイトルは限定的 ・シリーズの並列タイトルを除く
        CreatorLevel: IV
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: partly
      - code: "118"
        name: AsianLanguageBooks
        label: 国内刊行アジア言語図書
        Group: national
        Numbering: 全国書誌(単行)
        Division: 図書
        Level: I-m
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "121"
        name: NonBooks
        label: 非図書
        Group: national
        Numbering: 全国書誌(単行)
        Division: 非図書
        Level: I-m
        CreatorLevel: I
        Work: not-given
        Ndlc: repeatable
        Ndc: some-carriers
        Ndlsh: not-given
        Ndlgft: partly
      - code: "122"
        name: ChildrensNonBooks
        label: 児童向け非図書
        Group: national
        Numbering: 全国書誌(単行)
        Division: 非図書
        Level: I-m
        CreatorLevel: I
        Work: not-given
        Ndlc: given
        Ndc: given
        Ndlsh: not-given
        Ndlgft: given
      - code: "123"
        name: AsianLanguageNonBooks
        label: 国内刊行アジア言語非図書
        Group: national
        Numbering: 全国書誌(単行)
        Division: 非図書
        Level: I-m
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "131"
        name: JapaneseSerials
        label: 日本語逐次刊行物
        Group: national
        Numbering: 全国書誌(逐刊)
        Division: 逐次刊行物
        Level: I-s
        Remarks: ・キー・タイトル及び略タイトルはISSN国際センター送付データとなるISSNがある場合のみ
        CreatorLevel: I
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: given
      - code: "132"
        name: WesternSerials
        label: 国内刊行欧文逐次刊行物
        Group: national
        Numbering: 全国書誌(逐刊)
        Division: 逐次刊行物
        Level: I-s
        Remarks: ・キー・タイトル及び略タイトルはISSN国際センター送付データとなるISSNがある場合のみ
        CreatorLevel: I
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: given
      - code: "133"
        name: AsianLanguageSerials
        label: 国内刊行アジア言語逐次刊行物
        Group: national
        Numbering: 全国書誌(逐刊)
        Division: 逐次刊行物
        Level: I-s
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "141"
        name: Electronic
        label: 電子資料
        Group: national
        Numbering: 全国書誌(単行)
        Division: 電子資料(パッケージ系)-単行
        Level: I-m
        CreatorLevel: I
        Work: not-given
        Ndlc: given
        Ndc: given
        Ndlsh: not-given
        Ndlgft: partly
      - code: "142"
        name: ChildrensElectronic
        label: 児童向け電子資料
        Group: national
        Numbering: 全国書誌(単行)
        Division: 電子資料(パッケージ系)-単行
        Level: I-m
        CreatorLevel: I
        Work: not-given
        Ndlc: given
        Ndc: given
        Ndlsh: not-given
        Ndlgft: partly
      - code: "143"
        name: SoftwareAndProceedings
        label: 電子資料(ソフト・会議録等)
        Group: national
        Numbering: 全国書誌(単行)
        Division: 電子資料(パッケージ系)-単行
        Level: II-m
        Remarks: ・並列タイトル及び注記は限定的 ・シリーズの並列タイトルを除く
        CreatorLevel: II
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: partly
      - code: "144"
        name: ElectronicSerials
        label: 電子逐次刊行物
        Group: national
        Numbering: 全国書誌(逐刊)
        Division: 電子資料(パッケージ系)-逐刊
        Level: I-s
        Remarks: ・キー・タイトル及び略タイトルはISSN国際センター送付データとなるISSNがある場合のみ
        CreatorLevel: I
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: given
      - code: "151"
        name: Maps
        label: 地図
        Group: national
        Numbering: 全国書誌(単行)
        Division: 地図-単行
        Level: I-m
        CreatorLevel: I
        Work: not-given
        Ndlc: repeatable
        Ndc: repeatable
        Ndlsh: partly
        Ndlgft: given
      - code: "161"
        name: Audiovisual
        label: 録音・映像資料
        Group: national
        Numbering: 全国書誌(単行)
        Division: 録音・映像資料-単行
        Level: II-m
        Remarks: ・シリーズの並列タイトル及びシリーズに係する責任表示を除く
        CreatorLevel: II
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: given
      - code: "171"
        name: EarlyJapaneseBooks
        label: 和古書
        Group: holdings
        Numbering: 蔵書目録
        Division: 和古書-単行
        Level: I-m
        Remarks: ・ 版表示、頒布表示、製作表示、シリーズのISSN、刊行方式及び入手条件を除く
        CreatorLevel: I
        Work: unlinked
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "211"
        name: ForeignBooks
        label: 外国刊行欧文図書
        Group: holdings
        Numbering: 蔵書目録
        Division: 図書
        Level: I-m
        Remarks: ・ 入手条件を除く
        CreatorLevel: III
        Work: partly
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "212"
        name: ForeignChildrensBooks
        label: 外国刊行欧文児童書
        Group: holdings
        Numbering: 蔵書目録
        Division: 図書
        Level: I-m
        Remarks: ・ 入手条件を除く
        CreatorLevel: III
        Work: partly
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "213"
        name: Dissertations
        label: 国内博士論文
        Group: holdings
        Numbering: 蔵書目録
        Division: 国内博士論文-単行
        Level: III-m
        Remarks: ・ 版次及びシリーズの本タイトルを除く
        CreatorLevel: III
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "214"
        name: GrantReports
        label: 科研費報告書
        Group: holdings
        Numbering: 蔵書目録
        Division: 科研費報告書-単行
        Level: III-m
        Remarks: ・ 責任表示はすべて記録
        CreatorLevel: III
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "215"
        name: WesternProceedings
        label: 欧文会議録
        Group: holdings
        Numbering: 蔵書目録
        Division: 欧文会議録-単行
        Level: III-m
        Remarks: ・ 責任表示を除く
        CreatorLevel: III
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "216"
        name: ForeignDissertations
        label: 海外学位論文
        Group: holdings
        Numbering: 蔵書目録
        Division: 海外学位論文-単行
        Level: III-m
        Remarks: ・ 版次を除く ・ 責任表示はすべて記録
        CreatorLevel: IV
        Work: not-given
        Ndlc: not-given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "217"
        name: UnpublishedBooks
        label: 図書(非刊行物等)
        Group: holdings
        Numbering: 蔵書目録
        Division: 図書
        Level: III-m
        Remarks: ・ タイトル関連情報、付属資料のキャリアに関する情報を除く
        CreatorLevel: IV
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "221"
        name: ForeignNonBooks
        label: 外国刊行欧文非図書
        Group: holdings
        Numbering: 蔵書目録
        Division: 非図書
        Level: II-m
        Remarks: ・ 入手条件を除く
        CreatorLevel: III
        Work: partly
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "231"
        name: ForeignSerials
        label: 外国刊行欧文逐次刊行物
        Group: holdings
        Numbering: 蔵書目録
        Division: 逐次刊行物
        Level: II-s
        Remarks: ・ 一部、出版日付を記録している
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "232"
        name: UnpublishedSerials
        label: 逐次刊行物(非刊行物等)
        Group: holdings
        Numbering: 蔵書目録
        Division: 逐次刊行物
        Level: III-s
        CreatorLevel: IV
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "241"
        name: ForeignElectronic
        label: 外国刊行電子資料
        Group: holdings
        Numbering: 蔵書目録
        Division: 電子資料(パッケージ系)-単行
        Level: II-m
        Remarks: ・入手条件を除く
        CreatorLevel: III
        Work: partly
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "242"
        name: ForeignElectronicSerials
        label: 外国刊行電子逐次刊行物
        Group: holdings
        Numbering: 蔵書目録
        Division: 電子資料(パッケージ系)-逐次刊行
        Level: II-s
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "243"
        name: GpoElectronic
        label: GPO電子資料
        Group: holdings
        Numbering: 蔵書目録
        Division: 電子資料(パッケージ系)-単行
        Level: III-m
        Remarks: ・タイトル関連情報を除く
        CreatorLevel: IV
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "251"
        name: ForeignMaps
        label: 外国刊行地図
        Group: holdings
        Numbering: 蔵書目録
        Division: 地図-単行
        Level: II-m
        Remarks: ・入手条件を除く
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "261"
        name: ForeignAudiovisual
        label: 外国刊行録音・映像資料
        Group: holdings
        Numbering: 蔵書目録
        Division: 録音・映像資料-単行
        Level: II-m
        Remarks: ・入手条件、表現形の言語、内容の言語を除く
        CreatorLevel: III
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "271"
        name: ChineseClassics
        label: 漢籍
        Group: holdings
        Numbering: 蔵書目録
        Division: 漢籍-単行
        Level: II-m
        Remarks: ・版次、頒布表示、製作表示、シリーズのISSN、刊行方式及び入手条件を除く
        CreatorLevel: III
        Work: not-given
        Ndlc: repeatable
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "281"
        name: GpoMicroforms
        label: GPOマイクロ資料
        Group: holdings
        Numbering: 蔵書目録
        Division: マイクロ(GPO)-単行
        Level: III-m
        Remarks: ・タイトル関連情報を除く
        CreatorLevel: none
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "282"
        name: GpoSdMicroforms
        label: GPOマイクロ資料(-SD)
        Group: holdings
        Numbering: 蔵書目録
        Division: マイクロ(GPO)-単行
        Level: IV
        CreatorLevel: none
        Work: not-given
        Ndlc: not-given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "283"
        name: GpoMicroformSerials
        label: GPOマイクロ逐次刊行物
        Group: holdings
        Numbering: 蔵書目録
        Division: マイクロ(GPO)-逐次刊行
        Level: III-s
        CreatorLevel: none
        Work: not-given
        Ndlc: given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "291"
        name: TechnicalReports
        label: 規格・技術レポート等
        Group: holdings
        Numbering: 蔵書目録
        Division: 科技資料-単行
        Level: IV
        CreatorLevel: none
        Work: not-given
        Ndlc: not-given
        Ndc: not-given
        Ndlsh: not-given
        Ndlgft: not-given
      - code: "2A1"
        name: AshiharaCollection
        label: 蘆原コレクション
        Group: holdings
        Numbering: 蔵書目録
        Division: 特別コレクション
        Level: none
        CreatorLevel: none
        Work: none
        Ndlc: none
        Ndc: none
        Ndlsh: none
        Ndlgft: none
      - code: "511"
        Group: holdings
        Level: I-m
        CreatorLevel: III
        differs: [{ in: code, manual: no row, reason: Only tables 2 and 3 list this category. }]
      - code: "513"
        Group: holdings
        Level: I-m
        CreatorLevel: III
        differs: [{ in: code, manual: no row, reason: Only tables 2 and 3 list this category. }]
      - code: "531"
        Group: holdings
        Level: II-s
        CreatorLevel: III
        differs: [{ in: code, manual: no row, reason: Only tables 2 and 3 list this category. }]
      - code: "533"
        Group: holdings
        Level: II-s
        CreatorLevel: III
        differs: [{ in: code, manual: no row, reason: Only tables 2 and 3 list this category. }]
      - code: "631"
        name: IndexedIssues
        label: 雑誌記事索引(巻号)
        Group: individual
        Division: 雑索
        Work: separate
      - code: "632"
        name: IndexedArticles
        label: 雑誌記事索引(記事)
        Group: individual
        Division: 雑索
        Work: separate
      - code: "633"
        name: ChildrensUnionCatalogIssues
        label: 児童書総合目録(巻号)
        Group: individual
        Division: 児童書総合目録構成書誌
        Work: separate
      - code: "634"
        name: ChildrensUnionCatalogArticles
        label: 児童書総合目録(記事)
        Group: individual
        Division: 児童書総合目録構成書誌
        Work: separate
      - code: "636"
        name: IndexedOnlineArticles
        label: 雑誌記事索引(オンライン)
        Group: individual
        Division: 雑索-オンライン
        Work: separate
      - code: "811"
        name: ElectronicBooks
        label: 電子ブック
        Group: individual
        Division: 電子ブック
        Work: separate
