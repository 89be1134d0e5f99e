namespace RecordSpec.Toolkit.Audit;

/// <summary>The things in which a spec can differ from a manual, as <c>differs</c> names them. A code's attribute is one too.</summary>
internal static class Aspects
{
    public const string Position = "position";
    public const string End = "end";
    public const string Width = "width";
    public const string Bytes = "bytes";
    public const string Mode = "mode";
    public const string FloatFormat = "float-format";
    public const string Picture = "picture";
    public const string Digits = "digits";
    public const string Scale = "scale";
    public const string Sign = "sign";
    public const string ByteOrder = "byte-order";
    public const string Align = "align";
    public const string Format = "format";
    public const string Item = "item";
    public const string RecordLength = "record-length";
    public const string Count = "count";
    public const string Value = "value";
    public const string Record = "record";
    public const string Codes = "codes";
    public const string Code = "code";
    public const string Label = "label";
    public const string Row = "row";
    public const string Repeat = "repeat";
    public const string Length = "length";
    public const string Level = "level";
    public const string Field = "field";
    public const string Generated = "generated";

    public static string InJapanese(string aspect) =>
        aspect switch
        {
            Position => "位置",
            End => "終了位置",
            Width => "桁数",
            Bytes => "バイト数",
            Mode => "形式",
            FloatFormat => "浮動小数点の形式",
            Picture => "PICTURE",
            Digits => "数字の桁数",
            Scale => "小数の桁数",
            Sign => "符号",
            ByteOrder => "バイト順",
            Align => "寄せ",
            Format => "日付の書式",
            Item => "項番",
            RecordLength => "レコード長",
            Count => "件数の項目",
            Value => "値",
            Record => "レコード",
            Codes => "コード欄",
            Code => "コード",
            Label => "名称",
            Row => "行",
            Repeat => "繰り返し数",
            Length => "長さの種別",
            Level => "入力レベル",
            Field => "項目",
            Generated => "生成コード",
            _ => aspect,
        };
}
