using System.CommandLine;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec audit</c>.</summary>
internal sealed class AuditCommand : ToolCommand
{
    private readonly Argument<string> specArgument;
    private readonly Argument<string> manualArgument;
    private readonly Option<bool> json;
    private readonly Option<string> html;
    private readonly ManualOptions reading;

    public AuditCommand()
        : base(
            "audit",
            "Compares the generated code with the tables of a manual, or with a COBOL copybook.",
            "生成したコードをマニュアルの表や COBOL のコピー句と照合します。"
        )
    {
        specArgument = AddSpec();
        manualArgument = AddArgument(
            "MANUAL",
            "Markdown, tab-separated text, CSV, xlsx or a copybook, or - for standard input.",
            "Markdown、タブ区切りのテキスト、CSV、xlsx、コピー句のいずれか。- は標準入力です。"
        );
        json = AddOption<bool>(
            "--json",
            "Prints one JSON object a table, note or difference, and one for the summary.",
            "表、注記、相違点ごとに JSON オブジェクトを1つずつ出力し、最後に集計を出力します。"
        );
        html = AddOption<string>(
            "--html",
            "Also writes one self-contained page, with each row of the manual beside the code's.",
            "マニュアルの各行とコードを並べた、単独で開ける HTML ファイルも書き出します。"
        );
        html.HelpName = "OUT";
        reading = new ManualOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var spec = SpecArgument.Load(parsed.GetRequiredValue(specArgument), terminal);
        var manual = reading.Read(parsed.GetRequiredValue(manualArgument), parsed, terminal);
        var asJson = parsed.GetValue(json);
        using var page = parsed.GetValue(html) is { } pagePath ? PageFile.Open(pagePath, asJson, terminal) : null;
        var result = SpecAudit.Compare(spec, manual, reading.ForCopybook(parsed));
        if (page is not null)
        {
            result.WriteHtml(page.Stream, terminal.Language);
            page.Commit();
        }

        // Text for people gives way to a page on standard output.
        terminal.IsOutputOptional = page is { IsStandardOutput: false };
        var report = new AuditReport(result, terminal);
        if (asJson)
        {
            report.WriteJson();
        }
        else
        {
            report.WriteText(page is { IsStandardOutput: true } ? terminal.Error : terminal.Out);
        }

        if (result.RowsCompared == 0 && !manual.IsCopybook)
        {
            terminal.Note(
                $"recordspec: nothing was compared: no table in {manual.Name} describes {spec.Name}. A layout needs headings such as Field, Position and Width, and a code table one such as Code.",
                $"recordspec: 何も照合できませんでした。{manual.Name} に {spec.Name} の表がありません。レイアウト表には「項目名」「位置」「桁数」など、コード表には「コード」などの見出しが必要です。"
            );
        }

        return result.Passes ? ExitCode.Fine : ExitCode.Findings;
    }
}
