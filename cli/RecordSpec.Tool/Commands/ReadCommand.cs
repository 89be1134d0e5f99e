using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec read</c>.</summary>
internal sealed class ReadCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly Option<string> format;
    private readonly Option<bool> labels;
    private readonly Option<bool> wideKana;
    private readonly Option<bool> labelHeadings;
    private readonly Option<bool> salvage;
    private readonly Option<bool> nested;
    private readonly DataOptions data;

    public ReadCommand()
        : base(
            "read",
            "Reads a record file into JSON Lines, CSV or xlsx.",
            "レコードファイルを読み、JSON Lines、CSV、xlsx に書き出します。"
        )
    {
        spec = AddSpec();
        file = AddArgument("FILE", "The record file, or - for standard input.", "レコードファイル。- は標準入力です。");
        output = AddOutput(
            "The file to write. The default is standard output.",
            "書き出すファイル。省略すると標準出力です。",
            required: false
        );
        format = AddOption<string>(
                "--format",
                "What to write. The default follows OUT's extension, and is otherwise jsonl.",
                "書き出す形式。省略すると OUT の拡張子に従い、決まらなければ jsonl です。"
            )
            .AcceptOnlyFromAmong("jsonl", "csv", "tsv", "xlsx");
        labels = AddOption<bool>("--labels", "Shows each code by its label.", "コードをその名称で表示します。");
        wideKana = AddOption<bool>(
            "--wide-kana",
            "Shows half-width kana in full width.",
            "半角カナを全角で表示します。"
        );
        labelHeadings = AddOption<bool>(
            "--label-headings",
            "Heads the columns of a table with labels in place of names.",
            "列の見出しに、項目の name ではなく label を使います。"
        );
        salvage = AddOption<bool>(
            "--salvage",
            "Exports every record, with its findings, and unreadable fields as their raw text, to be fixed and written back.",
            "修正して書き戻せるよう、すべてのレコードを指摘とともに書き出します。読めない項目は元の文字のまま出力します。"
        );
        nested = AddOption<bool>(
            "--nested",
            "Writes each parent of a hierarchical file as one line, with its children.",
            "階層のあるファイルで、親レコードを子レコードとともに1行に書き出します。"
        );
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var inputPath = parsed.GetRequiredValue(file);
        var outputPath = parsed.GetValue(output) ?? "-";
        OutputGuard.RequireApart(outputPath, inputPath);
        var options = new ExportOptions(FormatOf(outputPath, parsed.GetValue(format)))
        {
            Labels = parsed.GetValue(labels),
            WideKana = parsed.GetValue(wideKana),
            LabelHeadings = parsed.GetValue(labelHeadings),
            Salvage = parsed.GetValue(salvage),
            Nested = parsed.GetValue(nested),
            Language = terminal.Language,
        };
        return FileRun.ExitCodeOf(FileRun.Run(job, inputPath, outputPath, terminal, Export));

        JobResult Export(RecordJob observed, InputFile input, Stream stream)
        {
            // A pipe shows that it is empty only by being read.
            var result = observed.Export(input, stream, options);
            if (result.Records == 0 && HoldsData(outputPath, job, options))
            {
                throw new UsageException(
                    $"{input.Name} has no record, so {outputPath} was left as it is. To replace it with an empty form, use 'recordspec form' with --force.",
                    $"{input.Name} にレコードがないため、{outputPath} は変更していません。空の入力用の表で置き換えるには 'recordspec form' に --force を付けてください。"
                );
            }

            return result;
        }
    }

    /// <summary>Whether a file exists and is anything but the form that an empty input gives.</summary>
    private static bool HoldsData(string path, RecordJob job, ExportOptions options)
    {
        if (path == "-" || new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return false;
        }

        using var form = new MemoryStream();
        using var empty = new InputFile(path, Stream.Null);
        job.Export(empty, form, options);
        using var existing = InputFile.Open(path);
        if (!existing.Stream.CanSeek || existing.Stream.Length != form.Length)
        {
            return true;
        }

        var bytes = new byte[form.Length];
        existing.Stream.ReadExactly(bytes);
        return !bytes.AsSpan().SequenceEqual(form.ToArray());
    }

    private static ExportFormat FormatOf(string path, string? name) =>
        OutputGuard.ChooseFormat(path, name, FileKind.JsonLines, FileKind.Xlsx, FileKind.Csv, FileKind.Tsv) switch
        {
            FileKind.Csv => ExportFormat.Csv,
            FileKind.Tsv => ExportFormat.Tsv,
            FileKind.Xlsx => ExportFormat.Xlsx,
            _ => ExportFormat.JsonLines,
        };
}
