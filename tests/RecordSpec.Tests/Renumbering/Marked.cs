using System.Text.RegularExpressions;

namespace RecordSpec.Tests.Renumbering;

/// <summary>A spec in which «old→new» marks each piece of text that renumbering must change.</summary>
internal sealed partial class Marked(string body)
{
    public const string Head = "recordspec: 1\nnamespace: Acme\nencodings: [ibm930]\n";

    public string Before => Head + Change().Replace(body, "$1");

    public string After => Head + Change().Replace(body, "$2");

    /// <summary>A record with the rows given.</summary>
    public static Marked Record(string length, params string[] rows) =>
        new(
            $"records:\n  R:\n    length: {length}\n    fields:\n{string.Concat(rows.Select(row => $"      - {row}\n"))}"
        );

    [GeneratedRegex("«(.*?)→(.*?)»")]
    private static partial Regex Change();
}
