# The rules of the NACSIS-CAT coding manual for sound recordings (2007) that a record alone can show.
# 和資料 are those whose title is in Japanese, Chinese or Korean (clause 0.1); all others are 洋資料.
recordspec: 1
namespace: RecordSpec.Formats.NacsisSound
imports: [../nacsis-cat]

records:
  SoundRecording:
    label: 録音資料の書誌データ
    extends: Book
    rules:
      - id: sound-gmd
        clause: 1.1.1
        field: Gmd
        check: Gmd is "s" or "t"
        message: { en: "A sound recording has the GMD s (music) or t (other sound).", ja: 録音資料の GMD は s（音楽）または t（非音楽）です。 }

      # An excerpt without TR or PUB is already reported as incomplete.
      - id: sound-gmd-missing
        clause: 1.1.1
        field: Gmd
        when: Tr != null && Pub.Any()
        check: Gmd != null
        message: { en: "A sound recording needs the GMD s (music) or t (other sound).", ja: 録音資料には GMD に s（音楽）または t（非音楽）を記録します。 }

      - id: sound-smd-missing
        clause: 1.1.2
        field: Smd
        when: Gmd.OneOf("s", "t") && Phys.Extent != null
        check: Smd != null
        severity: warning
        message: { en: Give the SMD of the medium that PHYS describes., ja: PHYS の媒体に対応する SMD を記録します。 }

      - id: sound-no-language
        clause: 1.1.3 B2
        field: Txtl
        check: '!Txtl.Chunks(3).Contains("zxx")'
        severity: warning
        message: { en: "For sound without language, give und.", ja: 言語を使用しない収録物には und を記録します。 }

      - id: sound-volume-per-medium
        clause: 1.1.6 C
        each: Volg
        field: Number
        check: '!value.Matches(@"^(?i:ディスク|dis[ck]|CD|side|カセット|cassette) ?[0-9０-９]")'
        severity: warning
        message:
          en: This looks like the number of one medium. Make one VOL for each smallest container, and list its media in CW or NOTE.
          ja: 媒体単位の番号のようです。VOL は最小の容器ごとに作成し、個々の媒体は CW または NOTE に記録します。

      - id: sound-label-in-number
        clause: 1.1.7 B
        each: Othn
        check: '!item.Matches(@"^LANO:(.*[a-z]{3}.*[ :]|.*[\u30A1-\u30FA\u4E00-\u9FFF]{2}).")'
        severity: warning
        message: { en: The number seems to hold the name of the label. Give that in a NOTE., ja: レーベル名は OTHN に転記せず、NOTE に記録します。 }

      - id: sound-numbers-need-note
        clause: 1.1.7 C
        field: Othn
        when: Othn.Count > 1
        check: Note.Any(note => !note.StartsWith("表現種別"))
        message: { en: Several numbers need a NOTE that explains them., ja: 複数の番号を記録したときは、NOTE に説明を記録します。 }

      - id: sound-designation-in-title
        clause: 1.2.1 B1.3
        field: Tr.Text
        check: '!value.Matches(@"(?i)[\[［] ?(録音資料|sound recording) ?[\]］]")'
        message: { en: "TR does not take [録音資料] or [sound recording]. The GMD says that.", ja: "TR に [録音資料]、[sound recording] とは記録しません。GMD で表します。" }

      - id: sound-performer-in-title
        clause: 1.2.1 B2.2
        field: Tr.Text
        when: Gmd == "s" && !Ttll.OneOf("jpn", "chi", "kor")
        check: '!Tr.Responsibilities.Any(name => name.Matches(@"(?i), \[?conductor|conducted by"))'
        severity: warning
        message: { en: "For 洋資料, performers such as the conductor go in a NOTE.", ja: 洋資料では、指揮者などの演奏者は NOTE に記録します。 }

      - id: sound-supervisor-in-title
        clause: 1.2.1 B2.3
        field: Tr.Text
        when: Tr.Responsibilities.Any(name => !name.Contains("監修", "監訳"))
        check: '!Tr.Responsibilities.Any(name => name.Contains("監修", "監訳"))'
        severity: warning
        message: { en: "Where someone took part more directly, a supervisor goes in a NOTE.", ja: より直接的な責任表示があるときは、監修者・監訳者は NOTE に記録します。 }

      - id: sound-pseudo-edition
        clause: 1.2.2 C
        field: Ed
        check: '!Ed.Contains("廉価版", "廉価盤", "決定版", "決定盤")'
        message: { en: "廉価版 and 決定盤 are not edition statements. Give them in TR, VOL or NOTE.", ja: 「廉価版」「決定盤」などは版表示とみなしません。TR、VOL または NOTE に記録します。 }

      - id: sound-copyright-year
        clause: 1.2.3 C2
        each: Pub
        field: Date
        check: '!value.Any(date => date.Matches(@"[0-9\]],?[cp][0-9]{4}|[0-9\]] [cp][0-9]{4}|[cp][0-9]{4}[,，] ?[cp][0-9]{4}"))'
        severity: warning
        message:
          en: Give only the latest copyright year, after a comma and a space, as in 2004.8, c2004.
          ja: 著作権表示年は最新のものだけを、「2004.8, c2004」のようにコンマとスペースで区切って記録します。

      - id: sound-recording-date
        clause: 1.2.3 C2
        each: Pub
        field: Date
        check: '!value.Any(date => date.Contains("録音", "収録", "ecorded"))'
        severity: warning
        message: { en: The date of recording goes in a NOTE., ja: 録音年、収録年月日は NOTE に記録します。 }

      # The count may be absent, as in the parent record of a series. The manual has no terms for the rarer media.
      - id: sound-extent-japanese
        clause: 1.2.4 C1.1
        field: Phys.Extent
        when: Ttll.OneOf("jpn", "chi", "kor") && (Smd == null || !Smd.OneOf("e", "i", "q", "w", "z"))
        check: 'value.Matches(@"^録音(ディスク|カセット|カートリッジ|リール)( ?[0-9]+ ?[枚巻])?( ?[(（][^()（）]*[0-9] ?(分|秒|時間)[^()（）]*[)）])?$")'
        severity: warning
        message: { en: "For 和資料, give the medium, the count and the playing time, as in 録音ディスク1枚 (63分).", ja: 和資料の数量は「録音ディスク1枚 (63分)」の形で記録します。 }

      - id: sound-extent-western
        clause: 1.2.4 C1.1
        field: Phys.Extent
        when: '!Ttll.OneOf("jpn", "chi", "kor") && (Smd == null || !Smd.OneOf("e", "i", "q", "w", "z"))'
        check: 'value.Matches(@"^(1 sound (disc|cassette|cartridge|tape reel)|(([2-9]|[1-9][0-9]+) )?sound (disc|cassette|cartridge|tape reel)s)( ?\([^()]*[0-9] ?(hrs?|min|sec)[^()]*\))?$")'
        severity: warning
        message: { en: "For 洋資料, give the count, the medium and the playing time, as in 1 sound disc (15 min., 20 sec.).", ja: "洋資料の数量は「1 sound disc (15 min., 20 sec.)」の形で記録します。" }

      - id: sound-medium-and-smd
        clause: 1.2.4 C1.1
        field: Phys.Extent
        when: Gmd.OneOf("s", "t") && Smd != null
        check: >-
          (!value.Contains("録音ディスク", "sound disc") || Smd.OneOf("b", "c", "d", "z"))
          && (!value.Contains("録音カセット", "sound cassette") || Smd == "s")
          && (!value.Contains("録音カートリッジ", "sound cartridge") || Smd == "g")
          && (!value.Contains("録音リール", "sound tape reel") || Smd == "t")
        message: { en: PHYS and the SMD name different media. Correct one of them., ja: PHYS の媒体と SMD が一致しません。どちらかを訂正してください。 }

      - id: sound-minutes
        clause: 1.2.4 C1.2
        field: Phys.Extent
        when: value.StartsWith("録音")
        check: '!value.Contains("秒", "時間")'
        severity: warning
        message: { en: "For 和資料, give the playing time in minutes, rounded up.", ja: 和資料の再生時間は、秒を繰り上げて分の単位で記録します。 }

      - id: sound-method-and-smd
        clause: 1.2.4 C2
        field: Phys.Details
        when: Gmd.OneOf("s", "t")
        check: >-
          !(Smd == "c" && value.Matches("^(アナログ|analog)|rpm")) && !(Smd == "b" && value.Matches("(45|78) ?rpm"))
        severity: warning
        message: { en: "The method or speed does not fit the SMD: a CD is digital, and an LP turns at 33 1/3 rpm.", ja: 記録方式または再生速度が SMD と合いません。CD はデジタル、LP は 33 1/3 rpm です。 }

      - id: sound-size-unit
        clause: 1.2.4 C3
        field: Phys.Size
        check: value.Matches("[0-9] ?[cm]m") && !value.Matches(@"[0-9] ?(in\b|inch|インチ)")
        severity: warning
        message: { en: "Give the size in centimetres, and the width of a tape in millimetres.", ja: 大きさはセンチメートル、テープの幅はミリメートルの単位で記録します。 }

      - id: sound-diameter
        clause: 1.2.4 C3.1
        field: Phys.Size
        when: Phys.Extent.Contains("録音ディスク", "sound disc")
        check: value != null && !value.Matches("^[^(（]*[×x]")
        severity: warning
        message: { en: "Give the diameter of the disc, as in 12 cm.", ja: 録音ディスクは「12cm」のように直径を記録します。 }

      - id: sound-standard-size
        clause: 1.2.4 C3.2
        field: Phys.Size
        check: >-
          !((Smd == "s" || Phys.Extent.Contains("カセット", "cassette")) && value.Matches(@"(^|[^0-9.])(10 ?[×x] ?6\.4|7\.3 ?[×x] ?5\.4) ?cm"))
          && !((Smd == "g" || Phys.Extent.Contains("カートリッジ", "cartridge")) && value.Matches(@"(^|[^0-9.])13\.5 ?[×x] ?10 ?cm"))
        severity: warning
        message: { en: The standard size of a cassette or cartridge is left out., ja: 標準の大きさのカセット、カートリッジは、大きさを記録しません。 }

      - id: sound-standard-tape
        clause: 1.2.4 C3.3
        field: Phys.Size
        check: >-
          !(Phys.Extent.Contains("カセット", "cassette") && value.Matches(@"(^|[^0-9.])3\.8 ?mm"))
          && !(Phys.Extent.Contains("リール", "reel", "カートリッジ", "cartridge") && value.Matches(@"(^|[^0-9.])6\.3 ?mm"))
        severity: warning
        message: { en: The standard width of a tape is left out., ja: 標準規格のテープの幅は記録しません。 }

      - id: sound-same-medium
        clause: 1.2.4 C4
        field: Phys.Accompanying
        check: >-
          !(Phys.Extent.Contains("録音ディスク", "sound disc") && value.Contains("録音ディスク", "sound disc"))
          && !(Phys.Extent.Contains("録音カセット", "sound cassette") && value.Contains("録音カセット", "sound cassette"))
        severity: warning
        message: { en: Accompanying material on the same medium counts in the extent., ja: 本体と同じ媒体の付属資料は、本体の数量に含めます。 }

      - id: sound-gift
        clause: 1.2.4 C4
        field: Phys.Accompanying
        check: '!value.Contains("絵葉書", "絵はがき", "ポストカード", "ステッカー", "貯金箱", "post card", "postcard", "sticker")'
        severity: warning
        message: { en: What is not used together with the recording goes in a NOTE., ja: 本体と同時に使用しないものは、NOTE に記録します。 }

      - id: sound-same-title
        clause: 1.2.5 A
        each: Vt
        field: Title
        check: 'value != Tr.TitleProper || Tr.Text.Contains(" : ", " = ", " ; ", " . ")'
        severity: warning
        message: { en: VT is for titles other than the one in TR., ja: VT には、TR に記録した以外のタイトルを記録します。 }

      - id: sound-other-title-needs-note
        clause: 1.2.7 C3.2
        each: Vt
        when: item.Kind == "OH"
        check: Note.Any(note => !note.StartsWith("表現種別"))
        message: { en: A VT of the kind OH needs a NOTE that gives its source., ja: VT に OH を付したときは、NOTE に情報源を記録します。 }

      - id: sound-handling-notice
        clause: 1.2.7 C9
        each: Note
        check: '!item.Matches("レンタル禁止|取り?扱い?上のご?注意")'
        message: { en: Notices such as レンタル禁止 or 取扱い上の注意 are not recorded., ja: 「レンタル禁止」「取扱い上の注意」などの注意事項は記録しません。 }
