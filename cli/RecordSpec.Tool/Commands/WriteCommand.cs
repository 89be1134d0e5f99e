using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec write</c>.</summary>
internal sealed class WriteCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> input;
    private readonly Option<string> output;
    private readonly Option<bool> fix;
    private readonly Option<string> inputEncoding;
    private readonly Option<string> sheet;
    private readonly Option<string[]> skipColumn;
    private readonly DataOptions data;

    public WriteCommand()
        : base(
            "write",
            "Writes a record file from JSON Lines, CSV or xlsx. Nothing is written if a record has errors.",
            "JSON Lines、CSV、xlsx からレコードファイルを作ります。エラーのあるレコードがあれば、何も書き出しません。"
        )
    {
        spec = AddSpec();
        input = AddArgument(
            "INPUT",
            "The values, or - for standard input. The format is told by the content.",
            "値の入ったファイル。- は標準入力です。形式は内容から判定します。"
        );
        output = AddOutput(
            "The record file to write, or - for standard output.",
            "書き出すレコードファイル。- は標準出力です。",
            required: true
        );
        fix = AddOption<bool>(
            "--fix",
            "Makes the corrections that the spec declares, and reports each.",
            "仕様に定義された自動修正を行い、その内容を報告します。"
        );
        inputEncoding = AddOption<string>(
            "--input-encoding",
            "The encoding of a text INPUT, such as utf-8 or cp932. It is detected unless given.",
            "INPUT がテキストのときの文字コード（utf-8、cp932 など）。省略すると自動で判定します。"
        );
        sheet = AddOption<string>(
            "--sheet",
            "The sheet to read, if a workbook has records on several.",
            "ブックの複数のシートにレコードがあるとき、読むシートを指定します。"
        );
        skipColumn = AddOption<string[]>(
            "--skip-column",
            "Leaves out the column with this heading, or this JSON key.",
            "この見出しの列、またはこの JSON のキーを読み飛ばします。"
        );
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var inputPath = parsed.GetRequiredValue(input);
        var outputPath = parsed.GetRequiredValue(output);
        OutputGuard.RequireApart(outputPath, inputPath);
        OutputGuard.RequireRecordFile(outputPath, inputPath);
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var options = new ImportOptions
        {
            Fix = parsed.GetValue(fix),
            Encoding = parsed.GetValue(inputEncoding),
            Sheet = parsed.GetValue(sheet),
            SkippedColumns = parsed.GetValue(skipColumn) ?? [],
        };
        var result = FileRun.Run(job, inputPath, outputPath, terminal, Import);
        if (result.IsOutputWhole && job.Options.Encoding is null)
        {
            NoteEncoding(job.Format.Layout, terminal);
        }

        return FileRun.ExitCodeOf(result);

        JobResult Import(RecordJob observed, InputFile file, Stream stream) => observed.Import(file, stream, options);
    }

    private static void NoteEncoding(RecordLayout layout, Terminal terminal)
    {
        if (layout is { Kind: not RecordKind.Tagged, Spec.Encodings: [var first, _, ..] })
        {
            terminal.Note(
                $"Written as {first} (the spec's first; --encoding overrides).",
                $"{first} で書き出しました（仕様の先頭の文字コード。--encoding で変更できます）。"
            );
        }
    }
}
