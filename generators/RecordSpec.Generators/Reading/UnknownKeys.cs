using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>Reports a key that its mapping does not take, with the likely cause.</summary>
internal static class UnknownKeys
{
    private static readonly char[] Colons = [':', '：'];

    /// <summary>Gives the key that was meant, if one is near.</summary>
    public static string? Report(YamlEntry entry, IReadOnlyCollection<string> keys, Reporter reporter)
    {
        var key = entry.Key.Text;
        var meant = reporter.IsFull ? null : Spelling.Nearest(key.Split(Colons)[0], keys);
        Message advice;
        if (meant is not null && key.IndexOfAny(Colons) >= 0)
        {
            advice = new Message(
                $"Write '{meant}: ' with a half-width colon and a space.",
                $"半角のコロンと半角スペースで '{meant}: ' と書いてください。"
            );
        }
        else if (meant is null && entry.Value is YamlScalar { IsAbsent: true })
        {
            advice = new Message(
                "If it is part of the value before it, put that whole value in quotes.",
                "直前の値の一部であれば、その値全体を引用符で囲んでください。"
            );
        }
        else
        {
            advice = reporter.Suggest(key, keys);
        }

        reporter.Report(
            Catalog.UnknownKey,
            entry.Key.Span,
            new Message($"unknown key '{key}'.", $"'{key}' というキーは使えません。").Then(advice)
        );
        return meant;
    }
}
