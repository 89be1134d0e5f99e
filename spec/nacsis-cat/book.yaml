# The bibliographic record of NACSIS-CAT's BOOK file. A pair of levels is CAT2020's, then NCR2018's.
recordspec: 1
namespace: RecordSpec.Formats.NacsisCat

records:
  Book:
    label: 図書書誌データ
    fields:
      - { tag: _DBNAME_, name: Database, label: ファイル名, default: BOOK }
      - { tag: ID, name: Id, label: 書誌ID, bytes: 10, fixed: true }
      - { tag: CRTDT, name: Created, label: 作成日付, mode: date, format: yyyyMMdd }
      - { tag: CRTFA, name: CreatedBy, label: 作成参加組織ID }
      - { tag: RNWDT, name: Renewed, label: 更新日付, mode: date, format: yyyyMMdd }
      - { tag: RNWFA, name: RenewedBy, label: 更新参加組織ID }
      - { tag: MARCID, name: MarcId, label: 流用元ID }
      - { tag: SOURCE, name: Source, label: 流用元 }
      - { tag: GMD, name: Gmd, label: 一般資料種別コード, bytes: 1, fixed: true, codes: Gmd }
      - { tag: SMD, name: Smd, label: 特定資料種別コード, bytes: 1, fixed: true, codes: Smd, under: Gmd }
      - { tag: ISSN, name: Issn, label: 国際標準逐次刊行物番号 }
      - { tag: NBN, name: Nbn, label: 全国書誌番号, bytes: 32, repeat: 255 }
      - { tag: LCCN, name: Lccn, label: LCカード番号 }
      - { tag: NDLCN, name: Ndlcn, label: NDLカード番号, bytes: 16, repeat: 255 }
      - { tag: GPON, name: Gpon, label: GPO番号 }
      - { tag: OTHN, name: Othn, label: その他の番号, bytes: 24, repeat: 255 }
      - { tag: VOLG, name: Volg, group: Volume, repeat: 255 }
      - { tag: YEAR, name: Year, group: Years }
      - { tag: CNTRY, name: Cntry, label: 出版国コード, bytes: 3 }
      - { tag: TTLL, name: Ttll, label: 本タイトルの言語コード, bytes: 3, fixed: true, codes: Language }
      - { tag: TXTL, name: Txtl, label: 本文の言語コード, bytes: 24 }
      - { tag: ORGL, name: Orgl, label: 原本の言語コード }
      - { tag: REPRO, name: Repro, label: 複製コード, codes: Reproduction }
      - { item: 2.2.1, tag: TR, name: Tr, group: TitleStatement, level: 必須1 }
      - item: 2.2.2
        tag: ED
        name: Ed
        label: 版表示に関する事項
        bytes: 512
        level: 必須2
        parts:
          - { name: Edition, label: 版次, level: 必須1 }
          - { name: EditionResponsibilities, label: 版に関係する責任表示, level: 必須2, marks: { " / ": [Edition, ParallelEditions], " ; ": EditionResponsibilities } }
          - { name: ParallelEditions, label: 並列版次, level: [不使用, 選択], marks: { " = ": [Edition, ParallelEditions] } }
          - name: ParallelEditionResponsibilities
            label: 版に関係する並列責任表示
            level: [項目無し, 選択]
            marks: { " = ": [EditionResponsibilities, ParallelEditionResponsibilities], " / ": [ParallelEditions, ParallelEditionResponsibilities], " ; ": ParallelEditionResponsibilities }
          # After a statement of responsibility a comma parts names, so only the spaced one counts there.
          - { name: AdditionalEditions, label: 付加的版次, level: [選択, 必須2], marks: { ", ": [Edition, ParallelEditions, AdditionalEditions], " , ": any, " . ": any } }
          - name: AdditionalEditionResponsibilities
            label: 付加的版次に関係する責任表示
            level: 選択
            marks: { " / ": AdditionalEditions, " ; ": AdditionalEditionResponsibilities }
      - { item: 2.2.5, tag: VT, name: Vt, group: VariantTitle, repeat: 16, level: 選択 }
      - { item: 2.2.3, tag: PUB, name: Pub, group: Publication, repeat: 4, level: 必須1 }
      - { item: 2.2.4, tag: PHYS, name: Phys, group: PhysicalDescription, level: 必須2 }
      - item: 2.2.6
        tag: CW
        name: Cw
        group: ContainedWork
        repeat: 128
        level: 選択
        differs: [{ in: field, manual: 巻冊次又は章番号等, reason: It has no tag of its own and is written at the start of CWT. }]
      - { item: 2.2.7, tag: NOTE, name: Note, label: 注記, bytes: 1024, repeat: 16, level: [選択, 必須2] }
      - { tag: PTBL, name: Ptbl, group: ParentLink, repeat: 4 }
      - { tag: AL, name: Al, group: AuthorLink, repeat: 24 }
      - { tag: UTL, name: Utl, group: UniformTitleLink, repeat: 255 }
      - { tag: CLS, name: Cls, group: Classification, repeat: 24 }
      - { tag: SH, name: Sh, group: Subject, repeat: 24 }
      - { tag: IDENT, name: Ident, label: 識別子, repeat: any }
      - { tag: REM, name: Rem, label: 備考, repeat: any }

    rules:
      # The formula is inferred from real IDs, so it only warns.
      - id: id-check-digit
        field: Id
        check: Id.Matches("^[A-Z]{2}[0-9]{7}[0-9X]$") && Id.Substring(9) == CheckCharacter(WeightedSum(Id.Substring(0, 9), 9, 8, 7, 6, 5, 4, 3, 2, 1) % 11)
        severity: warning
        message: { en: The ID's form or check digit is wrong. Look the record up again., ja: IDの形式またはチェックディジットが正しくありません。レコードを検索し直してください。 }

      - id: title-language
        field: Ttll
        check: Ttll != "mul"
        message: { en: The title proper has one language. Give it in place of mul., ja: 本タイトルの言語に mul は使えません。言語を1つ選んでください。 }

      - id: language-list
        fields: [Txtl, Orgl]
        check: value.Matches("^([a-z]{3}){1,6}$")
        message:
          en: Give one to six language codes of three small letters, run together, as in freger.
          ja: 英小文字3桁の言語コードを、freger のように区切らず6つまで記録します。

      - id: language-code
        fields: [Txtl, Orgl]
        when: value.Matches("^([a-z]{3})+$")
        check: value.Chunks(3).All(code => IsCode(code, Language))
        severity: warning
        message: { en: A language code is not in ISO 639-2/B. Check that it is right., ja: ISO 639-2/B にない言語コードがあります。正しいか確認してください。 }

      - id: other-number-form
        each: Othn
        check: item.Matches("^[^:]+:.")
        message: { en: "Give the kind, a colon and the number, as in LANO:AB-123.", ja: "LANO:AB-123 のように、番号の種類、コロン、番号の順に記録します。" }

      - id: other-number-kind
        each: Othn
        when: item.Contains(":")
        check: IsCode(item.Before(":"), NumberKind)
        severity: warning
        message: { en: The kind of number is not in the table. Check that it is right., ja: 番号の種類がコード表にありません。正しいか確認してください。 }

      # 必須2 asks for a field if it applies. These are the cases where the record shows that it does.
      - id: title-reading
        field: Tr.Reading
        when: Ttll == "jpn" && Tr.Text.Matches(@"[\u3041-\u30FF\u4E00-\u9FFF]")
        check: Tr.Reading != null
        severity: warning
        message: { en: A Japanese title needs its reading (必須2). Add TRR., ja: 日本語のタイトルにはヨミを記録します（必須2）。 }

      - id: type-note
        field: Note
        when: Rules == "ncr2018"
        check: 'Note.Any(note => note.Matches(@"^表現種別: ?.+\(ncrcontent\), ?機器種別: ?.+\(ncrmedia\), ?キャリア種別: ?.+\(ncrcarrier\)"))'
        severity: warning
        message:
          en: "NCR2018 wants a note of the form 表現種別: … (ncrcontent), 機器種別: … (ncrmedia), キャリア種別: … (ncrcarrier)."
          ja: "NCR2018 では「表現種別: … (ncrcontent), 機器種別: … (ncrmedia), キャリア種別: … (ncrcarrier)」の形の注記を記録します。"
