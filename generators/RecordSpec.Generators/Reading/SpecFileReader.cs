using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>The first stage: makes sure that a file is text of a known version, and has it parsed.</summary>
internal static class SpecFileReader
{
    private const string Version = "1";
    private static readonly Message NotUtf8 = new Message(
        "the file is not UTF-8; it may be Shift_JIS. Save it again with the encoding UTF-8.",
        "ファイルが UTF-8 ではありません（Shift_JIS かもしれません）。文字コードを UTF-8 にして保存し直してください。"
    );

    // UTF-8, and UTF-16 and UTF-32 in both byte orders.
    private static readonly int[] UnicodeCodePages = [65001, 1200, 1201, 12000, 12001];

    public static SpecFile Read(string path, SourceText? source)
    {
        var reporter = new Reporter();
        var text = ReadText(path, source, reporter);
        var root = text is null ? null : new YamlReader(path, text, reporter).Read();
        var isUsable = root is not null && HasVersion(root, reporter);
        return new SpecFile(path, isUsable ? root : null, reporter.Diagnostics) { Text = text ?? "" };
    }

    private static string? ReadText(string path, SourceText? source, Reporter reporter)
    {
        var start = new SourceSpan(path, 0, 0, 0, 0);
        if (source is null)
        {
            reporter.Report(Catalog.NotUtf8, start, NotUtf8);
            return null;
        }

        var text = source.ToString().TrimStart('\uFEFF');
        if (text.Length > Limits.FileBytes || Encoding.UTF8.GetByteCount(text) > Limits.FileBytes)
        {
            reporter.Report(
                Catalog.OverLimit,
                start,
                new Message(
                    "the file is larger than the limit of 4 MiB for a spec file. Split it into several files under one namespace.",
                    "ファイルが、仕様ファイルの上限の 4 MiB を超えています。同じ namespace の複数のファイルに分けてください。"
                )
            );
            return null;
        }

        var index = IndexOfMisread(text, source.Encoding);
        if (index >= 0)
        {
            var position = SourceText.From(text[..index]).Lines.GetLinePosition(index);
            reporter.Report(
                Catalog.NotUtf8,
                new SourceSpan(path, index, 0, position.Line, position.Character),
                NotUtf8
            );
            return null;
        }

        return text;
    }

    /// <summary>A Shift_JIS file arrives as U+FFFD, or on Japanese Windows as text that other machines would read differently.</summary>
    private static int IndexOfMisread(string text, Encoding? encoding)
    {
        if (encoding is null || UnicodeCodePages.Contains(encoding.CodePage))
        {
            return text.IndexOfAny(['\uFFFD', '\0']);
        }

        var outsideAscii = Regex.Match(text, "[^\u0001-\u007F]");
        return outsideAscii.Success ? outsideAscii.Index : -1;
    }

    private static bool HasVersion(YamlMapping root, Reporter reporter)
    {
        if (root["recordspec"] is not { } version)
        {
            reporter.Report(
                Catalog.UnknownVersion,
                root.Span,
                new Message(
                    $"the file does not give its format version. Begin it with 'recordspec: {Version}'.",
                    $"書式のバージョンがありません。ファイルの先頭に 'recordspec: {Version}' と書いてください。"
                )
            );
            return false;
        }

        if (version is not YamlScalar { Text: Version })
        {
            var given = (version as YamlScalar)?.Text;
            reporter.Report(
                Catalog.UnknownVersion,
                version.Span,
                new Message(
                    $"this RecordSpec reads format version {Version}, not '{given}'. Write 'recordspec: {Version}', or update RecordSpec.",
                    $"この RecordSpec が読める書式のバージョンは {Version} で、'{given}' は読めません。'recordspec: {Version}' と書くか、RecordSpec を更新してください。"
                )
            );
            return false;
        }

        return true;
    }
}
