# Bytes 955 to 975 are each library's own. To use another layout there, replace this file and no other.
# The block must keep its name and position, and its fields must add up to 21 bytes.
recordspec: 1
namespace: RecordSpec.Formats.DvdMarc

blocks:
  LocalBlock:
    label: ローカル
    at: 955
    length: 21
    fields:
      - { item: 1, name: AccessionNumber, label: 登録番号, at: 955, width: 7, mode: ank }
      - item: 2
        name: LibraryCode
        label: 館コード
        at: 962
        width: 2
        mode: ank
        differs:
          - { in: codes, manual: ○, reason: The manual has no table for it; each library keeps its own. }
      - { item: 3, name: CallNumber1, label: 請求記号1, at: 964, width: 1, mode: ank }
      - { item: 4, name: CallNumber2, label: 請求記号2, at: 965, width: 2, mode: ank }
      - { item: 5, name: CallNumber3, label: 請求記号3, at: 967, width: 3, mode: ank }
      - { item: 6, name: Classification, label: 分類, at: 970, width: 6, mode: ank }
