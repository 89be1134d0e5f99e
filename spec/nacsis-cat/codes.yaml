# Appendices 1.4 and 1.7 of the NACSIS-CAT coding manual, and its small tables. The English labels are model-labelled.
recordspec: 1
namespace: RecordSpec.Formats.NacsisCat

codes:
  TitleKind:
    label: タイトルの種類
    values:
      - { code: AB, name: Abbreviated, label: abbreviated }
      - { code: KT, name: Key, label: key }
      - { code: AT, name: AddedTitlePage, label: added title page }
      - { code: BC, name: BackCover, label: back cover }
      - { code: CL, name: Colophon, label: colophon }
      - { code: CP, name: Caption, label: caption }
      - { code: CV, name: Cover, label: cover }
      - { code: DT, name: Distinctive, label: distinctive }
      - { code: ET, name: Earlier, label: earlier title proper }
      - { code: LT, name: Later, label: later title proper }
      - { code: MT, name: Masthead, label: masthead }
      - { code: OH, name: Other, label: other }
      - { code: OR, name: Original, label: original }
      - { code: PT, name: Parent, label: parent }
      - { code: RT, name: Running, label: running }
      - { code: ST, name: Spine, label: spine }
      - { code: TT, name: TitlePage, label: title page }
      - { code: RM, name: Romanized, label: romanized }
      - { code: TL, name: Translated, label: translated by the cataloguing agency }
      - { code: UT, name: Uniform, label: uniform }
      - { code: VT, name: VariantAccess, label: variant access }

  NumberKind:
    label: その他の番号の種類
    attributes:
      IsProvisional: { label: Whether the code is provisional, type: bool }
    values:
      - { code: CODEN, name: Coden, label: CODEN, IsProvisional: false }
      - { code: DBN, name: Dbn, label: DN/MARC number, IsProvisional: false }
      - { code: GPO, name: Gpo, label: standard technical report number, IsProvisional: false }
      - { code: GPON, name: Gpon, label: GPO number, IsProvisional: false }
      - { code: ISMN, name: Ismn, label: ISMN, IsProvisional: false }
      - { code: ISRC, name: Isrc, label: ISRC, IsProvisional: false }
      - { code: ISSN, name: Issn, label: ISSN, IsProvisional: false }
      - { code: JLA, name: Jla, label: JLA number, IsProvisional: false }
      - { code: KAKEN, name: Kaken, label: KAKENHI project number, IsProvisional: false }
      - { code: LANO, name: Lano, label: sound recording label or issue number, IsProvisional: false }
      - { code: LCCN, name: Lccn, label: LC card number, IsProvisional: false }
      - { code: NBN, name: Nbn, label: national bibliography number, IsProvisional: false }
      - { code: MUNO, name: Muno, label: music number (plate or publisher unknown), IsProvisional: false }
      - { code: NCID, name: Ncid, label: NACSIS-CAT record ID, IsProvisional: false }
      - { code: NDLCN, name: Ndlcn, label: NDL card number, IsProvisional: false }
      - { code: NDLPN, name: Ndlpn, label: NDL periodical number, IsProvisional: false }
      - { code: PLNO, name: Plno, label: music plate number, IsProvisional: false }
      - { code: PUNO, name: Puno, label: music publisher number, IsProvisional: false }
      - { code: TRC, name: Trc, label: TRC MARC number, IsProvisional: false }
      - { code: TXN, name: Txn, label: textbook code and number, IsProvisional: false }
      - { code: ULPN, name: Ulpn, label: union list of periodicals number (to 1985), IsProvisional: false }
      - { code: UPC, name: Upc, label: product code of a sound or video recording, IsProvisional: false }
      - { code: VMN, name: Vmn, label: video publisher number, IsProvisional: false }
      - { code: JP-ItNTS, name: JpItnts, label: NS-MARC number, IsProvisional: true }
      - { code: JP-ToTOH, name: JpTotoh, label: Tohan MARC number, IsProvisional: true }
      - { code: OCoLC, name: Ocolc, label: OCLC number, IsProvisional: true }
      - { code: DE-599, name: De599, label: DNB, IsProvisional: true }

  Reproduction:
    label: 複製コード
    values:
      - { code: c, name: Copy, label: 複製物 }

  PublisherRole:
    label: 役割表示コード
    open: true
    values:
      - { code: m, name: Manufacture, label: 製作等 }
