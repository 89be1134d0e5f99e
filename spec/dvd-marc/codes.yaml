# The code tables of the DVD MARC manual, in its order.
recordspec: 1
namespace: RecordSpec.Formats.DvdMarc

codes:
  MaterialType:
    label: 特定資料種別
    values:
      - { code: "3", name: Dvd, label: DVD }

  Unit:
    label: 単位
    values:
      - { code: "2", name: Disc, label: 枚 }

  VideoFormat:
    label: 録画の特性
    values:
      - { code: "12", name: Dvd, label: DVD }

  Sound:
    label: 録音の特性
    values:
      - { code: "0", name: StereoAndMono, label: ステレオ/モノラル }
      - { code: "1", name: Stereo, label: ステレオ }
      - { code: "2", name: HifiStereo, label: HIFIステレオ }
      - { code: "3", name: DolbySurround, label: ドルビーサラウンド }
      - { code: "4", name: DigitalSound, label: デジタルサウンド }
      - { code: "5", name: HifiUltraStereo, label: HIFIウルトラステレオ }
      - { code: "6", name: Mono, label: モノラル }
      - { code: "7", name: HifiMono, label: HIFIモノラル }
      - { code: "8", name: FivePointOneSurround, label: 5.1ch サラウンド }
      - { code: "9", name: HifiStereoAndMono, label: HIFIステレオ/モノラル }

  Color:
    label: 色彩
    values:
      - { code: "1", name: FullColor, label: カラー }
      - { code: "2", name: BlackAndWhite, label: 白黒 }
      - { code: "3", name: ColorWithBlackAndWhite, label: カラー（一部白黒） }
      - { code: "4", name: BlackAndWhiteWithColor, label: 白黒（一部カラー） }

  Size:
    label: 大きさ
    values:
      - { code: "5", name: TwelveCentimeters, label: 12cm }

  Accompanying:
    label: 付属資料
    values:
      - { code: "01", name: Commentary, label: 解説書 }
      - { code: "02", name: TeachingGuide, label: 指導書 }
      - { code: "03", name: Manual, label: マニュアル }
      - { code: "04", name: Textbook, label: テキスト }
      - { code: "05", name: IllustratedMap, label: イラストマップ }
      - { code: "06", name: Booklet, label: 小冊子 }
      - { code: "07", name: Instructions, label: 説明書 }
      - { code: "08", name: ReferenceBook, label: 参考書 }
      - { code: "09", name: Handbook, label: 手引き }
      - { code: "10", name: Diagram, label: 説明図 }
      - code: "11"
        name: Recipes
        label: レシピ
        differs:
          - { in: label, manual: レシビ, reason: The text of the manual has ビ for ピ. }
      - { code: "12", name: PhotoBook, label: 写真集 }
      - { code: "13", name: PictureBook, label: 絵本 }
      - { code: "14", name: MaterialsList, label: 材料表 }
      - { code: "15", name: Slides, label: スライド }
      - { code: "21", name: Worksheet, label: ワークシート }
      - { code: "22", name: TrainingBook, label: トレーニングブック }
      - { code: "23", name: Checklist, label: チェックシート }
      - { code: "31", name: AudioCassette, label: 録音カセット }
      - { code: "32", name: Cd, label: CD }
      - { code: "33", name: FloppyDisk, label: FD }
      - { code: "41", name: TrackList, label: 曲目 }
      - { code: "42", name: Score, label: 楽譜 }
      - { code: "43", name: Lyrics, label: 歌詞 }
      - { code: "44", name: Script, label: 台本 }
      - { code: "45", name: ParallelTranslation, label: 対訳 }
      - { code: "51", name: CommentaryAndCassette, label: 解説書と録音カセット }
      - { code: "52", name: TeachingGuideAndCassette, label: 指導書と録音カセット }
      - { code: "53", name: TextbookAndCassette, label: テキストと録音カセット }
      - { code: "54", name: InstructionsAndCassette, label: 説明書と録音カセット }
      - { code: "55", name: ReferenceBookAndCassette, label: 参考書と録音カセット }
      - { code: "56", name: CdRom, label: CD-ROM }

  Language:
    label: 言語1
    note: Other languages take their number from the language divisions of the Nippon Decimal Classification.
    open: true
    values:
      - { code: "0", name: Silent, label: サイレント版 }
      - { code: "1", name: Japanese, label: 日本語版 }
      - { code: "2", name: Chinese, label: 中国語版 }
      - { code: "221", name: Mandarin, label: 北京語版 }
      - { code: "223", name: Cantonese, label: 広東語版 }
      - { code: "285", name: Taiwanese, label: 台湾語版 }
      - { code: "29", name: OtherAsian, label: 東洋の諸言語版 }
      - { code: "291", name: Korean, label: 韓国語版 }
      - { code: "297", name: Semitic, label: セム諸語版 }
      - { code: "298", name: Indic, label: インド諸語版 }
      - { code: "299", name: Persian, label: ペルシャ語版 }
      - { code: "3", name: English, label: 英(米)語版 }
      - { code: "4", name: German, label: ドイツ語版 }
      - { code: "493", name: Dutch, label: オランダ語版 }
      - { code: "494", name: Nordic, label: 北欧語版 }
      - { code: "496", name: Norwegian, label: ノルウェー語版 }
      - { code: "497", name: Danish, label: デンマーク語版 }
      - { code: "498", name: Swedish, label: スウェーデン語版 }
      - { code: "5", name: French, label: フランス語版 }
      - { code: "6", name: Spanish, label: スペイン語版 }
      - { code: "69", name: Portuguese, label: ポルトガル語版 }
      - { code: "7", name: Italian, label: イタリア語版 }
      - { code: "791", name: Romanian, label: ルーマニア語版 }
      - { code: "8", name: Russian, label: ロシア語版 }
      - { code: "891", name: Bulgarian, label: ブルガリア語版 }
      - { code: "892", name: SerboCroatian, label: セルビア・クロアチア語版 }
      - { code: "893", name: Slovenian, label: スロベニア語版 }
      - { code: "894", name: Ukrainian, label: ウクライナ語版 }
      - { code: "895", name: Czech, label: チェコ語版 }
      - { code: "896", name: Slovak, label: スロバキア語版 }
      - { code: "898", name: Polish, label: ポーランド語版 }
      - { code: "899", name: LatvianOrLithuanian, label: ラトビア・リトアニア語版 }
      - { code: "91", name: Greek, label: ギリシャ語版 }
      - { code: "93", name: OtherEuropean, label: その他欧州諸言語版 }
      - { code: "937", name: Hungarian, label: ハンガリー語版 }
      - { code: "94", name: HamiticOrAfrican, label: ハム諸語・アフリカの諸言語版 }
      - { code: "942", name: Egyptian, label: エジプト語版 }
      - { code: "95", name: NativeAmerican, label: アメリカの諸言語版 }
      - { code: "957", name: Turkish, label: トルコ語版 }
      - { code: "97", name: AustralianOrTasmanian, label: オーストラリア語・タスマニア語版 }

  LanguageEdition:
    label: 言語2
    values:
      - { code: "0", name: EnglishAndJapaneseSubtitles, label: 英語・日本語字幕付き }
      - { code: "1", name: JapaneseSubtitles, label: 日本語字幕付き }
      - { code: "2", name: JapaneseDubbing, label: 日本語吹き替え }
      - { code: "3", name: Bilingual, label: 二カ国語 }
      - { code: "4", name: MultiplexSound, label: 音声多重 }
      - { code: "5", name: EnglishSubtitles, label: 英語字幕付き }
      - { code: "6", name: SilentFilmNarration, label: 活弁 }
      - { code: "7", name: PartialJapaneseSubtitles, label: 一部日本語字幕付き }
      - { code: "8", name: PartialJapaneseDubbing, label: 一部日本語吹き替え }
      - { code: "9", name: BilingualWithSubtitles, label: 二カ国語・字幕付き }

  Credit1Role:
    label: 責任表示1
    values:
      - { code: "01", name: ExecutiveProducer, label: 製作総指揮 }
      - { code: "02", name: Producer, label: 製作 }
      - { code: "03", name: Director, label: 監督 }
      - { code: "04", name: Supervisor, label: 監修 }
      - { code: "05", name: JapaneseVersionSupervisor, label: 日本語版監修 }
      - { code: "06", name: JapaneseVersionProducer, label: 日本語版製作 }
      - { code: "07", name: StageDirector, label: 演出 }
      - { code: "08", name: AnimationDirector, label: アニメ・ディレクター }
      - { code: "09", name: KeyAnimationDirector, label: 作画監督 }
      - { code: "10", name: Planning, label: 企画 }
      - { code: "11", name: Production, label: 制作 }
      - { code: "12", name: PlanningAndProduction, label: 企画・制作 }
      - { code: "13", name: PlanningAndEditing, label: 企画・編集 }
      - { code: "14", name: PlanningAndComposition, label: 企画・構成 }
      - { code: "15", name: ArtDirector, label: 美術監督 }
      - { code: "16", name: ComputerGraphics, label: CG }
      - { code: "17", name: ComputerGraphicsDirector, label: CGディレクター }

  Credit2Role:
    label: 責任表示2
    values:
      - { code: "21", name: OriginalWork, label: 原作 }
      - { code: "24", name: OriginalIdea, label: 原案 }
      - { code: "25", name: Screenplay, label: 脚本 }
      - { code: "26", name: Adaptation, label: 脚色 }
      - { code: "27", name: Creation, label: 創作 }
      - { code: "28", name: Translation, label: 翻訳 }
      - { code: "29", name: Commentary, label: 解説 }
      - { code: "30", name: Cinematography, label: 撮影 }
      - { code: "31", name: Editing, label: 編集 }
      - { code: "32", name: Composition, label: 構成 }
      - { code: "33", name: Animator, label: アニメーター }
      - { code: "34", name: KeyAnimation, label: 原画 }
      - { code: "35", name: BookIllustration, label: 挿絵 }
      - { code: "36", name: Music, label: 音楽 }
      - { code: "37", name: Composer, label: 作曲 }
      - { code: "38", name: Arrangement, label: 編曲 }
      - { code: "39", name: Lyrics, label: 作詞 }
      - { code: "40", name: SoundRecording, label: 録音 }
      - { code: "41", name: Recording, label: 収録 }
      - { code: "42", name: Costumes, label: 衣裳 }
      - { code: "43", name: Choreography, label: 振付 }
      - { code: "44", name: Puppets, label: 人形 }
      - { code: "45", name: Puppeteer, label: 人形操作 }
      - { code: "46", name: SpecialEffects, label: 特殊効果 }
      - { code: "47", name: Illustration, label: イラスト }
      - { code: "48", name: CharacterDesign, label: キャラクターデザイン }
      - { code: "49", name: PuppetDesign, label: 人形デザイン }
      - { code: "50", name: PuppetMaking, label: 人形製作 }
      - { code: "51", name: SpecialPhotography, label: 特殊撮影 }
      - { code: "52", name: SpecialMakeup, label: 特殊メイク }
      - { code: "54", name: Research, label: 取材 }
      - { code: "55", name: Script, label: 台本 }
      - { code: "56", name: MusicSelection, label: 選曲 }
      - { code: "57", name: Calligraphy, label: 書 }
      - { code: "58", name: Dance, label: 踊り, note: The section on ballet cites it as 56; the table holds. }

  Credit3Role:
    label: 責任表示3
    values:
      - { code: "61", name: Cast, label: 出演 }
      - { code: "62", name: VoiceCast, label: 声の出演 }
      - { code: "63", name: Narrator, label: ナレーター }
      - { code: "64", name: Reader, label: 朗読 }
      - { code: "65", name: Storyteller, label: 語り }
      - { code: "66", name: Musician, label: 演奏 }
      - { code: "67", name: Conductor, label: 指揮 }
      - { code: "68", name: Singer, label: 歌手 }
      - { code: "69", name: Instruction, label: 指導 }
      - { code: "70", name: PracticalInstruction, label: 実技指導 }
      - { code: "71", name: Lecturer, label: 講師 }
      - { code: "72", name: Interviewer, label: 聞き手 }
      - { code: "73", name: Host, label: 司会 }
      - { code: "74", name: Contestant, label: 出場 }
      - { code: "75", name: Reporter, label: レポーター }
      - { code: "76", name: KodanPerformer, label: 講釈 }
      - { code: "77", name: Anchor, label: キャスター }
      - { code: "78", name: PracticalPerformance, label: 実技 }
      - { code: "79", name: Assistant, label: アシスタント }
      - { code: "80", name: Chorus, label: 合唱 }
      - { code: "81", name: Guide, label: 案内役 }
      - { code: "82", name: Repertoire, label: 曲目 }
      - { code: "83", name: Quotation, label: 引用 }
      - { code: "84", name: Trainer, label: トレーナー }
      - { code: "85", name: ThemeMusic, label: テーマ音楽 }
      - { code: "86", name: Cooperation, label: 協力 }
      - { code: "87", name: Sponsor, label: 提供 }
      - { code: "88", name: Song, label: 歌 }
      - { code: "89", name: Demonstration, label: 実演 }
      - { code: "90", name: SilentFilmNarrator, label: 弁士 }
      - { code: "91", name: PhotoCopyrightHolder, label: 写真の著作権者 }
      - { code: "92", name: PracticalInstruction92, label: 実技指導, note: The manual gives 70 the same label. }
      - { code: "93", name: Sponsor93, label: 提供, note: The manual gives 87 the same label. }

  Country:
    label: 製作国
    note: Other countries take their number from the geographic divisions of the Nippon Decimal Classification.
    open: true
    values:
      - { code: "1", name: Japan, label: 日本 }
      - { code: "21", name: SouthKorea, label: 韓国 }
      - { code: "22", name: China, label: 中国 }
      - { code: "2239", name: HongKong, label: 香港 }
      - { code: "224", name: Taiwan, label: 台湾 }
      - { code: "227", name: Mongolia, label: モンゴル }
      - { code: "231", name: Vietnam, label: ベトナム }
      - { code: "237", name: Thailand, label: タイ }
      - { code: "2399", name: Singapore, label: シンガポール }
      - { code: "24", name: Indonesia, label: インドネシア }
      - { code: "248", name: Philippines, label: フィリピン }
      - { code: "25", name: India, label: インド }
      - { code: "2587", name: Nepal, label: ネパール }
      - { code: "266", name: Turkey, label: トルコ }
      - { code: "271", name: Afghanistan, label: アフガニスタン }
      - { code: "272", name: Iran, label: イラン }
      - { code: "273", name: Iraq, label: イラク }
      - { code: "285", name: Israel, label: イスラエル }
      - { code: "2961", name: Kazakhstan, label: カザフスタン }
      - { code: "2962", name: Kyrgyzstan, label: キルギス }
      - { code: "2963", name: Tajikistan, label: タジキスタン }
      - { code: "2964", name: Uzbekistan, label: ウズベキスタン }
      - { code: "33", name: UnitedKingdom, label: イギリス }
      - { code: "339", name: Ireland, label: アイルランド }
      - { code: "34", name: Germany, label: ドイツ }
      - { code: "345", name: Switzerland, label: スイス }
      - { code: "346", name: Austria, label: オーストリア }
      - { code: "3469", name: Liechtenstein, label: リヒテンシュタイン }
      - { code: "347", name: Hungary, label: ハンガリー }
      - { code: "348", name: Czechia, label: チェコ }
      - { code: "349", name: Poland, label: ポーランド }
      - { code: "35", name: France, label: フランス }
      - { code: "358", name: Belgium, label: ベルギー }
      - { code: "359", name: Netherlands, label: オランダ }
      - { code: "36", name: Spain, label: スペイン }
      - { code: "369", name: Portugal, label: ポルトガル }
      - { code: "37", name: Italy, label: イタリア }
      - { code: "38", name: Russia, label: ロシア }
      - { code: "385", name: Belarus, label: ベラルーシ }
      - { code: "3883", name: Latvia, label: ラトビア }
      - { code: "3892", name: Finland, label: フィンランド }
      - { code: "3893", name: Sweden, label: スウェーデン }
      - { code: "3894", name: Norway, label: ノルウェー }
      - { code: "3895", name: Denmark, label: デンマーク }
      - { code: "3897", name: Iceland, label: アイスランド }
      - { code: "391", name: Romania, label: ルーマニア }
      - { code: "392", name: Bulgaria, label: ブルガリア }
      - { code: "393", name: Yugoslavia, label: ユーゴスラビア }
      - { code: "3935", name: Croatia, label: クロアチア }
      - { code: "395", name: Greece, label: ギリシャ }
      - { code: "42", name: Egypt, label: エジプト }
      - { code: "432", name: Tunisia, label: チュニジア }
      - { code: "433", name: Algeria, label: アルジェリア }
      - { code: "434", name: Morocco, label: モロッコ }
      - { code: "4413", name: BurkinaFaso, label: ブルキナファソ }
      - { code: "4414", name: Mali, label: マリ共和国 }
      - { code: "4416", name: Senegal, label: セネガル }
      - { code: "4423", name: Guinea, label: ギニア }
      - { code: "48", name: SouthAfrica, label: 南アフリカ }
      - { code: "51", name: Canada, label: カナダ }
      - { code: "53", name: UnitedStates, label: アメリカ }
      - { code: "56", name: Mexico, label: メキシコ }
      - { code: "591", name: Cuba, label: キューバ }
      - { code: "592", name: Jamaica, label: ジャマイカ }
      - { code: "596", name: PuertoRico, label: プエルトリコ }
      - { code: "62", name: Brazil, label: ブラジル }
      - { code: "65", name: Argentina, label: アルゼンチン }
      - { code: "66", name: Chile, label: チリ }
      - { code: "68", name: Peru, label: ペルー }
      - { code: "71", name: Australia, label: オーストラリア }
      - { code: "72", name: NewZealand, label: ニュージーランド }

  NoteKind:
    label: 内容
    values:
      - { code: "1", name: Audience, label: 対象 }
      - { code: "2", name: Summary, label: 要旨 }
      - { code: "3", name: Award, label: 受賞 }
      - { code: "4", name: Recommendation, label: 推薦 }
      - { code: "5", name: Tendency, label: 傾向, forbidden: true }
      - { code: "6", name: Contents, label: 内容 }
      - { code: "7", name: Selection, label: 選定 }
