using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec table</c>.</summary>
internal sealed class TableCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Option<string> output;
    private readonly Option<string> format;

    public TableCommand()
        : base(
            "table",
            "Prints the layout and the code tables in the manual's columns.",
            "レイアウトとコード表を、マニュアルと同じ列の表にして出力します。"
        )
    {
        spec = AddSpec();
        output = AddOutput(
            "The file to write. The default is standard output.",
            "書き出すファイル。省略すると標準出力です。",
            required: false
        );
        format = AddOption<string>(
                "--format",
                "The default follows the extension of OUT, and is otherwise markdown.",
                "書き出す形式。省略すると OUT の拡張子に従い、決まらなければ markdown です。"
            )
            .AcceptOnlyFromAmong("markdown", "md", "csv", "html");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetValue(output) ?? "-";
        var chosen = FormatOf(path, parsed.GetValue(format));
        var loaded = SpecArgument.Load(parsed.GetRequiredValue(spec), terminal);
        using var target = OutputFile.Open(path, terminal);
        SpecTables.Write(loaded, target.Stream, chosen, terminal.Language);
        target.Commit();
        return ExitCode.Fine;
    }

    private static SpecTableFormat FormatOf(string path, string? name)
    {
        if (name is null && Extensions.KindOf(path) == FileKind.Unknown)
        {
            throw new UsageException(
                $"the name {path} does not say which format to write. End it in .md, .csv or .html, or give --format.",
                $"{path} という名前からは形式を決められません。拡張子を .md、.csv、.html のいずれかにするか、--format を指定してください。"
            );
        }

        return OutputGuard.ChooseFormat(path, name, FileKind.Markdown, FileKind.Csv, FileKind.Html) switch
        {
            FileKind.Csv => SpecTableFormat.Csv,
            FileKind.Html => SpecTableFormat.Html,
            _ => SpecTableFormat.Markdown,
        };
    }
}
