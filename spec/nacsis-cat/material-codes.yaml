# Appendix 1.1 of the NACSIS-CAT coding manual. Labels and English names are the manual's, misprints included;
# where it gives no English name, the one here is model-labelled.
recordspec: 1
namespace: RecordSpec.Formats.NacsisCat

codes:
  Gmd:
    label: 一般資料種別
    note: Blank means none of these.
    attributes:
      English: { label: English name }
      MarcGeneral: { label: Where MARC 21 defines the GMD, list: true }
      MarcSpecific: { label: Where MARC 21 defines its SMDs }
    values:
      - { code: a, name: Map, label: 地図資料, English: cartographic material, MarcGeneral: [Leader/06, 007/00], MarcSpecific: 007/01 }
      - { code: b, name: Braille, label: 文字資料 (点字), English: braille }
      - { code: c, name: PrintedMusic, label: 楽譜 (印刷), English: printed music, MarcGeneral: [Leader/06], MarcSpecific: 008/20 (Music) }
      - { code: d, name: ManuscriptText, label: 文字資料 (書写資料), English: manuscript text, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }
      - { code: e, name: ManuscriptMap, label: 地図 (書写資料), English: manuscript map, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }
      - { code: f, name: ManuscriptMusic, label: 楽譜 (書写資料), English: manuscript music, MarcGeneral: [Leader/06], MarcSpecific: 008/20 (Music) }
      - { code: g, name: ProjectedGraphic, label: 静止画像 (投影), English: projected graphic, MarcGeneral: [007/00], MarcSpecific: 007/01 }
      - { code: h, name: Microform, label: マイクロ形態, English: microform, MarcGeneral: [007/00], MarcSpecific: 007/01 }
      - { code: k, name: NonprojectedGraphic, label: 静止画像 (非投影), English: nonprojected graphic, MarcGeneral: [007/00], MarcSpecific: 007/01 }
      - { code: m, name: MotionPicture, label: 映画, English: motion picture, MarcGeneral: [007/00], MarcSpecific: 007/01 }
      - { code: s, name: MusicalSound, label: 録音資料 (音楽), English: musical sound recording, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }
      - { code: t, name: NonmusicalSound, label: 録音資料 (非音楽), English: non-musical sound recording, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }
      - { code: v, name: Video, label: ビデオレコード, English: videorecording, MarcGeneral: [007/00], MarcSpecific: 007/01 }
      - { code: w, name: ComputerFile, label: 機械可読データファイル, English: computer file, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }
      - { code: x, name: ThreeDimensional, label: 3次元工芸品、自然の事物, English: three-dimensional artcraft or naturally occurring object, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }
      - { code: "y", name: Kit, label: キット, English: kit, MarcGeneral: [Leader/06], MarcSpecific: 007/01 }

  Smd:
    label: 特定資料種別
    note: The GMDs d, e, f and t take the codes of blank, a, c and s; b, x and y have none.
    depends-on: Gmd
    attributes:
      English: { label: English name }
    values:
      - { under: ["", d], code: l, name: LargePrint, label: 大活字本, English: largeprint }
      - { under: ["", d], code: t, name: Tactile, label: 触知資料, English: tactile }

      - { under: [a, e], code: a, name: CelestialGlobe, label: 天体儀, English: celestial globe }
      - { under: [a, e], code: b, name: PlanetaryGlobe, label: 惑星儀 / 月球儀, English: planetary or lunar globe }
      - { under: [a, e], code: c, name: TerrestrialGlobe, label: 地球儀, English: terrestrial globe }
      - { under: [a, e], code: d, name: Atlas, label: 地図帳, English: atlas }
      - { under: [a, e], code: g, name: Diagram, label: ダイアグラム, English: diagram }
      - { under: [a, e], code: j, name: Map, label: 地図, English: map }
      - { under: [a, e], code: k, name: Profile, label: 側面図, English: profile }
      - { under: [a, e], code: q, name: Model, label: 模型, English: model }
      - { under: [a, e], code: r, name: RemoteSensingImage, label: リモート・センシング画像, English: remote-sensing image }
      - { under: [a, e], code: s, name: Section, label: 断面図, English: section }
      - { under: [a, e], code: "y", name: View, label: 景観図, English: view }
      - { under: [a, e], code: z, name: OtherMap, label: 上記のいずれでもないもの, English: other }

      - { under: [c, f], code: a, name: FullScore, label: スコア, English: full score }
      - { under: [c, f], code: b, name: MiniatureScore, label: ミニチュアスコア, English: "full score, miniature or study size" }
      - { under: [c, f], code: c, name: KeyboardReduction, label: 鍵盤楽器伴奏譜, English: accompaniment reduced for keyboard }
      - { under: [c, f], code: d, name: VoiceScore, label: ヴォイススコア, English: voice score }
      - { under: [c, f], code: e, name: CondensedScore, label: コンデンススコア / ピアノコンダクター スコア, English: condensed score or piano-conductor score }
      - { under: [c, f], code: g, name: CloseScore, label: クローススコア, English: close score }
      - { under: [c, f], code: h, name: JapaneseScore, label: 邦楽譜, English: traditional Japanese score }
      - { under: [c, f], code: m, name: MultipleScoreFormat, label: 複合形態の楽譜, English: multiple score format }
      - { under: [c, f], code: u, name: UnknownScore, label: 不明, English: unknown }
      - { under: [c, f], code: z, name: OtherScore, label: 上記のいずれでもないもの, English: other than score format }

      - { under: g, code: c, name: FilmstripCartridge, label: フィルムストリップ (カートリッジ), English: filmstrip cartridge }
      - { under: g, code: d, name: Filmstrip, label: フィルムストリップ, English: filmstrip }
      - { under: g, code: f, name: OtherFilmstrip, label: フィルムストリップ (その他), English: other filmstrip type }
      - { under: g, code: o, name: FilmstripRoll, label: フィルムストリップ (ロール), English: filmstrip roll }
      - { under: g, code: s, name: Slide, label: スライド, English: slide }
      - { under: g, code: t, name: Transparency, label: トランスペアレンシー, English: transparency }
      - { under: g, code: z, name: OtherProjectedGraphic, label: 上記のいずれでもないもの, English: other }

      - { under: h, code: a, name: ApertureCard, label: アパチャー・カード, English: aperture card }
      - { under: h, code: b, name: MicrofilmCartridge, label: マイクロフィルム (カートリッジ), English: microfilm cartridge }
      - { under: h, code: c, name: MicrofilmCassette, label: マイクロフィルム (カセット), English: microfilm cassette }
      - { under: h, code: d, name: MicrofilmReel, label: マイクロフィルム (リール), English: microfilm reel }
      - { under: h, code: e, name: Microfiche, label: マイクロフィッシュ, English: microfiche }
      - { under: h, code: f, name: MicroficheCassette, label: マイクロフィッシュ (カセット), English: microfiche cassette }
      - { under: h, code: g, name: Microopaque, label: マイクロオパーク, English: microopaque }
      - { under: h, code: z, name: OtherMicroform, label: 上記のいずれでもないもの, English: other }

      - { under: k, code: c, name: Collage, label: コラージュ, English: collage }
      - { under: k, code: d, name: Drawing, label: 図画, English: drawing }
      - { under: k, code: e, name: Painting, label: 絵画, English: painting }
      - { under: k, code: f, name: PhotomechanicalPrint, label: 写真製版画, English: photomechanical print }
      - { under: k, code: g, name: Photonegative, label: ネガ, English: photonegative }
      - { under: k, code: h, name: Photoprint, label: 写真印画, English: photoprint }
      - { under: k, code: i, name: Picture, label: 画, English: picture }
      - { under: k, code: j, name: Print, label: 版画, English: printing }
      - { under: k, code: l, name: TechnicalDrawing, label: 設計図表類, English: technicaldrawing }
      - { under: k, code: "n", name: Chart, label: 図表, English: chart }
      - { under: k, code: o, name: FlashCard, label: フラッシュ・カード, English: flash card }
      - { under: k, code: z, name: OtherNonprojectedGraphic, label: 上記のいずれでもないもの, English: other }

      - { under: m, code: c, name: FilmCartridge, label: フィルム (カートリッジ), English: film cartridge }
      - { under: m, code: f, name: FilmCassette, label: フィルム (カセット), English: film cassette }
      - { under: m, code: r, name: FilmReel, label: フィルム (リール), English: film reel }
      - { under: m, code: z, name: OtherMotionPicture, label: 上記のいずれでもないもの, English: other }

      - { under: [s, t], code: b, name: LongPlayingDisc, label: LPレコード盤, English: "sound disc,33 1/3 rpm" }
      - { under: [s, t], code: c, name: CompactDisc, label: CD, English: compact audio disc }
      - { under: [s, t], code: d, name: OtherSoundDisc, label: その他のレコード盤, English: other sound disc type }
      - { under: [s, t], code: e, name: Cylinder, label: ろう管, English: cylinder }
      - { under: [s, t], code: g, name: SoundCartridge, label: テープ (カートリッジ), English: sound cartridge }
      - { under: [s, t], code: i, name: SoundTrackFilm, label: フィルム (サウンド・トラック), English: sound-track film }
      - { under: [s, t], code: q, name: Roll, label: ロール, English: roll }
      - { under: [s, t], code: s, name: SoundCassette, label: テープ (カセット), English: sound cassette }
      - { under: [s, t], code: t, name: SoundTapeReel, label: テープ (オープン・リール), English: sound-tape reel }
      - { under: [s, t], code: w, name: WireRecording, label: 針金磁気録音, English: wire recording }
      - { under: [s, t], code: z, name: OtherSound, label: 上記のいずれでもないもの, English: other }

      - { under: v, code: c, name: Videocartridge, label: ビデオ (カートリッジ), English: videocartridge }
      - { under: v, code: d, name: Videodisc, label: ビデオ (ディスク), English: videodisc }
      - { under: v, code: f, name: Videocassette, label: ビデオ (カセット), English: videocassette }
      - { under: v, code: r, name: Videoreel, label: ビデオ (リール), English: videoreel }
      - { under: v, code: z, name: OtherVideo, label: 上記のいずれでもないもの, English: other }

      - { under: w, code: a, name: TapeCartridge, label: テープカートリッジ, English: tape cartridge }
      - { under: w, code: b, name: ChipCartridge, label: 電子チップカートリッジ, English: chip cartridge }
      - { under: w, code: c, name: OpticalDiscCartridge, label: 光学ディスクカートリッジ, English: computer optical disc cartridge }
      - { under: w, code: f, name: TapeCassette, label: テープカセット, English: tape cassette }
      - { under: w, code: h, name: TapeReel, label: テープリール, English: tape reel }
      - { under: w, code: j, name: MagneticDisk, label: 磁気ディスク, English: magnetic disk }
      - { under: w, code: m, name: MagnetoOpticalDisc, label: 光磁気ディスク, English: magneto-optical disc }
      - { under: w, code: o, name: OpticalDisc, label: 光ディスク, English: optical disc }
      - { under: w, code: r, name: RemoteFile, label: リモートファイル, English: remote }
      - { under: w, code: u, name: UnspecifiedFile, label: 不定, English: unspecified }
      - { under: w, code: z, name: OtherComputerFile, label: 上記のいずれでもないもの, English: other }
