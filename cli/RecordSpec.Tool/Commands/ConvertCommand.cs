using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec convert</c>.</summary>
internal sealed class ConvertCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly Option<string> to;
    private readonly DataOptions data;

    public ConvertCommand()
        : base(
            "convert",
            "Writes a record file again in another encoding, or tagged records in another syntax. Nothing is written if a record has errors.",
            "レコードファイルを別の文字コードに、タグ形式のレコードを別の形式に変換します。エラーのあるレコードがあれば、何も書き出しません。"
        )
    {
        spec = AddSpec();
        file = AddArgument("FILE", "The record file, or - for standard input.", "レコードファイル。- は標準入力です。");
        output = AddOutput(
            "The file to write. The default is standard output.",
            "書き出すファイル。省略すると標準出力です。",
            required: false
        );
        to = AddOption<string>(
            "--to",
            "The encoding to write. For tagged records, a syntax, an encoding, or both with a comma between.",
            "変換後の文字コード。タグ形式のレコードでは、形式か文字コード、またはその両方をコンマで区切って指定します。",
            required: true
        );
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var outputPath = parsed.GetValue(output) ?? "-";
        var inputPath = parsed.GetRequiredValue(file);
        OutputGuard.RequireRecordFile(outputPath, inputPath);
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var target = FormNames.WithTarget(job.Options, parsed.GetRequiredValue(to), job.Format.Layout);

        // Here --line-end is the output's, so the input's is always detected.
        job = job with { Options = job.Options with { LineEnd = null } };
        var result = FileRun.Run(job, inputPath, outputPath, terminal, Convert);
        return FileRun.ExitCodeOf(result);

        JobResult Convert(RecordJob observed, InputFile input, Stream stream) =>
            observed.Convert(input, stream, target);
    }
}
