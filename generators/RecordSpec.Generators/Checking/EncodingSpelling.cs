using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;
using RecordSpec.Internals;

namespace RecordSpec.Generators.Checking;

/// <summary>Checks the name of an encoding that a file can have.</summary>
internal static class EncodingSpelling
{
    /// <summary>Gives the canonical name, or null if there is no such encoding.</summary>
    public static string? Check(YamlScalar name, Reporter reporter)
    {
        var canonical = EncodingNames.Canonical(name.Text);
        if (canonical is null)
        {
            reporter.Report(Catalog.BadValue, name.Span, Error(name.Text));
        }

        return canonical;
    }

    private static Message Error(string name)
    {
        if (name.StartsWith("utf-16", StringComparison.OrdinalIgnoreCase))
        {
            return new Message(
                "a whole file cannot be in UTF-16. Give a 'text' field 'encoding: utf-16be' or 'encoding: utf-16le'.",
                "ファイル全体を UTF-16 にはできません。'text' の項目に 'encoding: utf-16be' か 'encoding: utf-16le' を指定してください。"
            );
        }

        var meant = Spelling.Nearest(name, EncodingNames.BuiltIn);
        var fix = meant is null
            ? new Message(
                $"Use {EncodingNames.Choices}.",
                $"{string.Join("、", EncodingNames.BuiltIn)}、または ibm037 などの1バイトのコードページを指定してください。"
            )
            : new Message($"Did you mean '{meant}'?", $"'{meant}' の誤りではありませんか。");
        return new Message($"there is no encoding '{name}'.", $"文字コード '{name}' はありません。").Then(fix);
    }
}
