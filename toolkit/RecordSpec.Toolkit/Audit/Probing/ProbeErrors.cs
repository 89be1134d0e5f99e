namespace RecordSpec.Toolkit.Audit.Probing;

/// <summary>The messages for generated code that does not do what its metadata says.</summary>
internal static class ProbeErrors
{
    public static LocalizedText OutsideRecord =>
        new("the generated code reaches outside the record", "生成コードがレコードの範囲外に触れます");

    public static LocalizedText NotValidated =>
        new("the generated validator ignores these bytes", "生成された検証コードがこのバイトを調べていません");

    public static LocalizedText NotWritten =>
        new("the generated writer leaves no trace of the value", "生成された書き込みコードが値を書き込みません");

    public static LocalizedText UntypedCodeDiffers =>
        new(
            "the generated code for export and import disagrees with that of the C# type",
            "エクスポートとインポート用の生成コードが、C# の型の生成コードと一致しません"
        );

    public static LocalizedText TagNotReadBack =>
        new(
            "the generated reader does not give back what the writer wrote",
            "生成された読み取りコードが、書き込んだ値を返しません"
        );

    public static LocalizedText ViewDiffers(string view) =>
        new(
            $"the generated {view} disagrees with the C# type",
            $"生成された {view} の動作が、C# の型の生成コードと一致しません"
        );

    public static LocalizedText RefusesValue(FieldLayout field) =>
        new(
            $"the generated writer refuses a value of the mode {field.Mode}",
            $"生成された書き込みコードが {field.Mode} の値を受け付けません"
        );

    public static LocalizedText NotReadBack(string value) =>
        new(
            $"the generated reader does not give back {Quote.Of(value)}, which the writer wrote",
            $"生成された読み取りコードが、書き込んだ値 {Quote.Of(value)} を返しません"
        );

    public static LocalizedText WrongMode(FieldLayout field) =>
        new($"the generated code does not treat it as {field.Mode}", $"生成コードが {field.Mode} として扱っていません");

    public static LocalizedText UnknownCode(CodeTable table, string code) =>
        new(
            $"the generated code does not know the code {Quote.Of(code)} of {table.Name}",
            $"生成コードが {table.Name} のコード {Quote.Of(code)} を認識しません"
        );

    public static LocalizedText WrongRepeatLimit(FieldLayout field) =>
        new(
            $"the generated code does not allow just {field.Repeat} repeats",
            $"生成コードの繰り返し数の上限が {field.Repeat} ではありません"
        );

    public static LocalizedText WrongLengthLimit(FieldLayout field) =>
        new(
            $"the generated code does not allow just {field.Width} bytes",
            $"生成コードの長さの上限が {field.Width} バイトではありません"
        );
}
