using System.Text;
using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Source;
using RecordSpec.Toolkit.Files;
using RecordSpec.Toolkit.Sheets;
using RecordSpec.Toolkit.Sheets.Xlsx;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Tells what kind of file a manual is, and reads it as lines.</summary>
internal static partial class ManualReader
{
    private static readonly LocalizedText StruckText = new(
        "the workbook uses strikethrough, and struck text is read like any other. Delete what no longer holds.",
        "このブックには取り消し線があります。取り消された文字もそのまま読み取るため、無効な内容は削除してください。"
    );

    public static Manual Read(InputFile file, string? encoding)
    {
        var input = new Lookahead(file.Stream);
        if (input.Peek().StartsWith("%PDF-"u8))
        {
            throw new ToolkitException(
                $"{file.Name} is a PDF. Copy its tables out as text, or into a spreadsheet, and give that.",
                $"{file.Name} は PDF です。表をテキストか表計算ソフトにコピーして、そのファイルを指定してください。"
            );
        }

        using var workbook = Workbook.TryOpen(file.Name, input);
        if (workbook is not null)
        {
            return ReadWorkbook(workbook);
        }

        if (CopybookSource.Begins(input.Peek()))
        {
            var bytes = input.ReadToEnd(CopybookLimits.FileBytes);
            return new Manual(file.Name, []) { Copybook = new CopybookSource(file.Name, file.Folder, bytes, encoding) };
        }

        var givenEncoding = encoding is null ? null : SavedEncodings.Parse(encoding);
        List<LocalizedText> warnings = [];
        var text = ReadAllText(new TextSource(file.Name, input, givenEncoding), warnings);
        var lines = IsSavedSheet(file.Name, text)
            ? ReadCsv(file.Name, text)
            : ManualLimits.Gather(file.Name, TextManual.Parse(text));
        return new Manual(file.Name, lines) { Warnings = warnings };
    }

    private static Manual ReadWorkbook(Workbook workbook)
    {
        var visible = workbook.Sheets.Where(sheet => !sheet.IsHidden);
        List<ManualLine> lines = [.. visible.SelectMany(sheet => SheetManual.Lines(workbook.Name, sheet))];
        return new Manual(workbook.Name, lines) { Warnings = workbook.HasStrikethrough() ? [StruckText] : [] };
    }

    private static bool IsSavedSheet(string name, string text)
    {
        if (Path.GetExtension(name).ToLowerInvariant() is ".csv" or ".tsv")
        {
            return true;
        }

        // Only a spreadsheet quotes a cell across lines.
        if (QuotedLineBreak().IsMatch(text))
        {
            return true;
        }

        var lines = TextManual.Parse(text);
        return !lines.Any(line => line.IsRow)
            && lines.Any(line => line.Text.Split(',', ';').Count(Vocabulary.IsHeading) > 1);
    }

    private static List<ManualLine> ReadCsv(string name, string text)
    {
        var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text));
        var source = new TextSource(name, new Lookahead(bytes), Encoding.UTF8);
        return SheetManual.Lines(name, new Sheet(null, CsvReader.Read(source, Vocabulary.IsHeading)));
    }

    private static LocalizedText DuplicateCodeWarning(char character, int line)
    {
        var warning = DuplicateCodes.Warning(character);
        return new(
            $"line {line}: {warning.Text.English} [{warning.Rule}]",
            $"{line}行目: {warning.Text.Japanese} [{warning.Rule}]"
        );
    }

    private static int CurrentLine(StringBuilder text) => text.ToString().Count('\n') + 1;

    /// <summary>Only the first duplicate code gets a warning.</summary>
    private static string ReadAllText(TextSource source, List<LocalizedText> warnings)
    {
        var text = new StringBuilder();
        for (var next = source.Read(); next >= 0; next = source.Read())
        {
            if (next == '\0')
            {
                throw new ToolkitException(
                    $"{source.Name} is not text. Give Markdown, tab-separated text, CSV or xlsx.",
                    $"{source.Name} はテキストではありません。Markdown、タブ区切り、CSV、xlsx のいずれかを指定してください。"
                );
            }

            if (next == SavedEncodings.Damage)
            {
                var line = CurrentLine(text);
                throw new ToolkitException(
                    $"{source.Name}:{line}: {source.Damaged.English}",
                    $"{source.Name}:{line}: {source.Damaged.Japanese}"
                );
            }

            if (next == DuplicateCodes.Mark && source.MarksDuplicateCodes)
            {
                next = source.Read();
                if (warnings.Count == 0)
                {
                    warnings.Add(DuplicateCodeWarning((char)next, CurrentLine(text)));
                }
            }

            text.Append((char)next);
            if (text.Length > ManualLimits.MaxCharacters)
            {
                throw ManualLimits.TooLarge(source.Name);
            }
        }

        return text.ToString().TrimEnd(TextSource.DosEndOfFile);
    }

    [GeneratedRegex("\t\"[^\"\t\r\n]*[\r\n][^\"\t]*\"[\t\r\n]")]
    private static partial Regex QuotedLineBreak();
}
