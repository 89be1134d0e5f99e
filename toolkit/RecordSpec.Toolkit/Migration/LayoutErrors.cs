namespace RecordSpec.Toolkit.Migration;

/// <summary>The findings on a file that is, or may be, in the new layout. Each is on the first record that shows it.</summary>
internal static class LayoutErrors
{
    private const string AlreadyMigrated = "already-migrated";
    private const string AmbiguousLayout = "ambiguous-layout";

    private static readonly LocalizedText Already = new(
        "The file is already in the new layout, and must not be migrated again.",
        "このファイルはすでに新しいレイアウトです。移行し直さないでください。"
    );

    private static readonly LocalizedText IfOld = new(
        "If it is an old file after all, correct what 'recordspec validate OLD FILE' reports.",
        "古いレイアウトのはずであれば、'recordspec validate OLD FILE' の指摘を修正してください。"
    );

    public static Finding HasNewLengths(Finding sign, RecordLayout old, RecordLayout revised)
    {
        var lengths = Lengths(old, revised)
            ?? new(
                "Its records have the lengths of the new spec, not those of the old.",
                "レコードの長さが、古い仕様ではなく新しい仕様に一致します。"
            );
        return Error(AlreadyMigrated, sign, Already, lengths);
    }

    public static Finding ReadsOnlyAsNew(Finding sign, RecordLayout old, RecordLayout revised) =>
        Error(AlreadyMigrated, sign, Already, Lengths(old, revised) ?? OnlyOldSpecFinds(sign), IfOld);

    public static Finding TooFewToTell(Finding sign)
    {
        LocalizedText causes = new(
            "Either the file is already in the new layout, or that record is wrong.",
            "すでに新しいレイアウトであるか、そのレコードが誤っています。"
        );
        return Error(AmbiguousLayout, sign, OnlyOldSpecFinds(sign), causes, IfOld);
    }

    public static Finding SizeFitsOnlyNew(Finding sign)
    {
        LocalizedText size = new(
            "The file's size is a whole number of records under the new spec, but not under the old. Either it is already in the new layout, or bytes were lost or added.",
            "ファイルの大きさが、新しい仕様のレコード長では割り切れ、古い仕様では割り切れません。すでに新しいレイアウトであるか、データの欠けや余分があります。"
        );
        return Error(AmbiguousLayout, sign, size, IfOld);
    }

    public static Finding HasMovedCode(Finding sign)
    {
        var code = Quote.Of(sign.Value);
        LocalizedText moved = new(
            $"{code} is a code of the new spec only, which reads the whole file without errors. Either the file was migrated before, or this code is wrong.",
            $"{code} は新しい仕様にだけあるコードで、新しい仕様ではファイル全体をエラーなく読めます。移行済みのファイルであるか、このコードが誤っています。"
        );
        return Error(AmbiguousLayout, sign, moved, IfOld) with
        {
            Field = sign.Field,
            Label = sign.Label,
            Value = sign.Value,
        };
    }

    public static Finding FewMisfits(Finding sign)
    {
        LocalizedText advice = new(
            "It is taken as an old file; check that it has not been migrated before.",
            "古いレイアウトとして扱いますが、移行済みのファイルでないか確認してください。"
        );
        return Error(AmbiguousLayout, sign, OnlyOldSpecFinds(sign), advice);
    }

    private static LocalizedText OnlyOldSpecFinds(Finding sign) =>
        new(
            $"The new spec reads the file without errors, but the old one finds {sign.Rule} at {sign.Place(MessageLanguage.English)}.",
            $"新しい仕様ではエラーなく読めますが、古い仕様では「{sign.Place(MessageLanguage.Japanese)}」が {sign.Rule} になります。"
        );

    /// <summary>Null unless all records have one length, and that has changed.</summary>
    private static LocalizedText? Lengths(RecordLayout old, RecordLayout revised)
    {
        if (OnlyLength(old) is not { } before || OnlyLength(revised) is not { } after || before == after)
        {
            return null;
        }

        return new(
            $"Its records have {after} bytes, as in the new spec, not {before}.",
            $"レコードの長さが、古い仕様の{before}バイトではなく、新しい仕様の{after}バイトです。"
        );
    }

    private static int? OnlyLength(RecordLayout layout)
    {
        var types = layout.RecordTypes();
        var isOne = types.All(type =>
            type.Kind != RecordKind.Tagged && !type.IsVariable && type.Length == types[0].Length
        );
        return isOne ? types[0].Length : null;
    }

    private static Finding Error(string rule, Finding sign, params LocalizedText[] sentences)
    {
        var english = string.Join(" ", sentences.Select(sentence => sentence.English));
        var japanese = string.Concat(sentences.Select(sentence => sentence.Japanese));
        return Fault.Fatal(rule, english, japanese) with { Record = sign.Record };
    }
}
