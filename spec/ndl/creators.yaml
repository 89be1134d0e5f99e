# Table 3 of the National Diet Library's 書誌データ水準: access points for creators.
recordspec: 1
namespace: RecordSpec.Formats.Ndl

codes:
  CreatorSource:
    note: An element from which creators are chosen as access points.
    values:
      - { code: title, name: TitleResponsibility, label: 本タイトルに関する責任表示 }
      - { code: edition, name: EditionResponsibility, label: 版に関する責任表示 }
      - { code: revision, name: RevisionResponsibility, label: 付加的版に関する責任表示 }
      - { code: series, name: SeriesResponsibility, label: シリーズに関する責任表示 }
      - { code: publisher, name: Publisher, label: 出版者、頒布者、製作者等 }
      - { code: other, name: Other, label: その他（本タイトル、注記など） }

  CreatorLevel:
    label: 創作者等に対する典拠形AP等の詳細度
    attributes:
      Categories: { label: 該当する整理区分コード, list: true }
      Sources: { label: 選択の対象となる書誌データのエレメント等, type: CreatorSource, list: true }
      OccasionalSources: { label: 整理区分によっては対象外のエレメント等 (*), type: CreatorSource, list: true }
      Selection: { label: APとして選択する個人・団体 }
      AuthorityLink: { label: 典拠コントロール（典拠データとのリンク）の有無, type: Provision }
      CreatesAuthorities: { label: 典拠データの新規作成, type: bool }
    values:
      - code: I
        name: I
        label: I
        note: No limit on their number, except three to a role for non-book monographs.
        Categories: [111, 114, 121, 122, 131, 132, 141, 142, 144, 151, 171]
        Sources: [title, series, publisher, other]
        OccasionalSources: [edition, revision]
        Selection: 適切なもの
        AuthorityLink: given
        CreatesAuthorities: true
      - code: II
        name: II
        label: II
        Categories: [112, 113, 115, 143, 161]
        Sources: [title]
        OccasionalSources: [publisher, other]
        Selection: 主なもの
        AuthorityLink: given
        CreatesAuthorities: true
      - code: III
        name: III
        label: III
        note: Linked only where an authority record exists already.
        Categories: [118, 123, 133, 211, 212, 213, 214, 215, 221, 231, 241, 242, 251, 261, 271, 511, 513, 531, 533]
        Sources: [title]
        OccasionalSources: [edition, revision, series, publisher, other]
        Selection: 適切なもの
        AuthorityLink: partly
        CreatesAuthorities: false
      - code: IV
        name: IV
        label: IV
        note: A reformatted copy may follow the category of its original.
        Categories: [117, 216, 217, 232, 243]
        OccasionalSources: [title, series, publisher]
        Selection: 主なもの
        AuthorityLink: not-given
        CreatesAuthorities: false
      - { code: none, name: NotStated, label: —, differs: [{ in: code, manual: no row, reason: Table 1 has this dash for a category without a level. }] }
