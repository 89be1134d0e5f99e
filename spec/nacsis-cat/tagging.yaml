# How NACSIS-CAT records are written, and what their input levels mean.
recordspec: 1
namespace: RecordSpec.Formats.NacsisCat
line-end: lf

parameters:
  Rules: { label: 適用する目録規則, default: cat2020, values: [cat2020, ncr2018] }
  # The manual does not say in which encoding its limits are counted.
  ByteEncoding: { label: フィールド長を数える文字コード, default: utf-8, values: [utf-8, utf-16, shift-jis, euc-jp] }

tagging:
  levels: { 必須1: required, 必須2: applicable, 選択: optional, 不使用: unused, 項目無し: unused }
  levels-by: Rules
  bytes-in: ByteEncoding
  index-keys: ["*KEY"]
  brackets: "()（）"

  syntaxes:
    catp:
      note: What systems exchange.
      separator: "="
      open-group: <TAG>
      close-group: </TAG>
      opens-with: _DBNAME_
      boundaries: [--NACSIS-CATP, --NACSIS-CATP--, <RECORD>, </RECORD>]

    display:
      note: What cataloguers see, and the manuals print.
      separator: [":", "："]
      omits: [_DBNAME_, "*KEY"]
      shared-lines:
        - [GMD, SMD, YEAR, CNTRY, TTLL, TXTL, ORGL, REPRO]
      # VOLG has none, so its elements share a line and keep their own tags.
      punctuation:
        YEAR:
          - { tag: YEAR1 }
          - { tag: YEAR2, mark: " " }
        TR:
          - { tag: TRD }
          - { tag: TRR, mark: "||" }
          - { tag: TRVR, mark: "||" }
        VT:
          - { tag: VTK }
          - { tag: VTD, mark: ":", also: ["："] }
          - { tag: VTR, mark: "||" }
          - { tag: VTVR, mark: "||" }
        PUB:
          - { tag: PUBP, again: " ; " }
          - { tag: PUBL, mark: " : ", again: " : ", also: [":", "："] }
          # A comma without a space before it is more often part of a name, so a year must follow.
          - { tag: PUBDT, mark: " , ", also: [",", "，"], begins: '^\[?([cp©℗] ?)?[12][0-9][0-9-][0-9-]' }
        PHYS:
          - { tag: PHYSP }
          - { tag: PHYSI, mark: " : ", also: [":", "："] }
          - { tag: PHYSS, mark: " ; ", also: [";", "；"] }
          - { tag: PHYSA, mark: " + ", also: ["+", "＋"] }
        CW:
          - { tag: CWT }
          - { tag: CWA, mark: " / " }
          - { tag: CWR, mark: "||" }
          - { tag: CWVR, mark: "||" }
        PTBL:
          - { tag: PTBTR }
          - { tag: PTBTRR, mark: "||" }
          - { tag: PTBTRVR, mark: "||" }
          - { tag: PTBID, mark: " <", close: ">", also: ["<"], begins: '^([A-Z]{2}[0-9X]+)?>' }
          - { tag: PTBNO, mark: " " }
          - { tag: PTBK, mark: "//" }
        AL:
          - { tag: AFLG, flag: "*" }
          - { tag: AHDNG }
          - { tag: AHDNGR, mark: "||" }
          - { tag: AHDNGVR, mark: "||" }
          - { tag: AID, mark: " <", close: ">", also: ["<"], begins: '^([A-Z]{2}[0-9X]+)?>' }
          - { tag: AF, mark: " " }
        UTL:
          - { tag: UTFLG, flag: "*" }
          - { tag: UTHDNG }
          - { tag: UTHDNGR, mark: "||" }
          - { tag: UTHDNGVR, mark: "||" }
          - { tag: UTID, mark: " <", close: ">", also: ["<"], begins: '^([A-Z]{2}[0-9X]+)?>' }
          - { tag: UTINFO, mark: " " }
        CLS:
          - { tag: CLSK }
          - { tag: CLSD, mark: ":", also: ["："] }
        SH:
          - { tag: SHT }
          - { tag: SHD, mark: ":", also: ["："] }
          - { tag: SHR, mark: "||" }
          - { tag: SHVR, mark: "||" }
          - { tag: SHK, mark: "//" }
