using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks that the constants, defaults and codes of a record's fields can be stored in them.</summary>
internal sealed class FieldValueChecker
{
    // Many fields may share a table and a shape, and a large table is slow to check.
    private readonly HashSet<(Declaration Table, int Length, Construction? Codec)> checkedTables = [];

    /// <summary>Checks and gives the value under a key, if there is one.</summary>
    public static string? CheckValue(Section row, string key, Storage storage, CodeTableModel? table)
    {
        var text = row.Text(key);
        if (text is not null && Error(text, storage, table) is { } reason)
        {
            row.Report(
                Catalog.ValueDoesNotFit,
                key,
                new Message(
                    $"the {key} '{text}' does not fit: {reason.English}.",
                    $"'{key}' の '{text}' はこの項目に入りません。{reason.Japanese}。"
                )
            );
        }

        return text;
    }

    public void CheckCodes(Section row, Storage storage, Declaration table)
    {
        if (!checkedTables.Add((table, storage.Length, storage.Codec)))
        {
            return;
        }

        foreach (var code in table.Codes)
        {
            if (storage.CheckValue(code.Text) is { } reason)
            {
                row.Reporter.Report(
                    Catalog.ValueDoesNotFit,
                    code.Span,
                    new Message(
                        $"the code '{code.Text}' of {table.Name.Text} does not fit: {reason.English}.",
                        $"{table.Name.Text} のコード '{code.Text}' はこの項目に入りません。{reason.Japanese}。"
                    )
                );
            }
        }
    }

    private static Message? Error(string text, Storage storage, CodeTableModel? table)
    {
        if (text.Trim().Length == 0)
        {
            return new Message(
                "it is blank. Remove it, or use a filler",
                "値が空白です。削除するか、filler を使ってください"
            );
        }

        if (table is not null && !table.Allows(text))
        {
            return new Message(
                $"{table.Name.Name} has no such code. Use one that it lists",
                $"{table.Name.Name} にこのコードはありません。表にあるコードを指定してください"
            );
        }

        return storage.CheckValue(text);
    }
}
