using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec form</c>.</summary>
internal sealed class FormCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Option<string> output;
    private readonly Option<string> type;
    private readonly Option<bool> force;

    public FormCommand()
        : base(
            "form",
            "Makes an entry form with the defaults ready and hints, which 'write' takes once it is filled in.",
            "既定値と入力のヒントが入った入力用の表を作ります。記入した表は 'write' でレコードにできます。"
        )
    {
        spec = AddSpec();
        output = AddOutput(
            "The form to write: an .xlsx, .csv or .tsv file.",
            "書き出す入力用の表（.xlsx、.csv、.tsv のいずれか）。",
            required: true
        );
        type = AddOption<string>(
            "--type",
            "The record or file to use, if the spec has several.",
            "仕様にレコードやファイルの定義が複数あるとき、どれを使うかを指定します。"
        );
        type.HelpName = "NAME";
        force = AddOption<bool>("--force", "Replaces a file that exists.", "既存のファイルを上書きします。");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(output);
        var tableFormat = FormatOf(path);
        var format = SpecArgument.Load(parsed.GetRequiredValue(spec), terminal).Format(parsed.GetValue(type));
        using var form = new MemoryStream();
        EntryForm.Write(format, form, tableFormat, terminal.Language);
        new NewFiles(parsed.GetValue(force), terminal).Write(new SpecFile(path, form.ToArray()));
        return ExitCode.Fine;
    }

    private static ExportFormat FormatOf(string path) =>
        OutputGuard.ChooseFormat(path, format: null, FileKind.Xlsx, FileKind.Csv, FileKind.Tsv) switch
        {
            FileKind.Csv => ExportFormat.Csv,
            FileKind.Tsv => ExportFormat.Tsv,
            _ => ExportFormat.Xlsx,
        };
}
