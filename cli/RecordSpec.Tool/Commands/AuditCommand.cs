using System.CommandLine;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec audit</c>.</summary>
internal sealed class AuditCommand : ToolCommand
{
    private readonly Argument<string> specArgument;
    private readonly Argument<string> manualArgument;
    private readonly Option<bool> json;
    private readonly Option<string> encoding;

    public AuditCommand()
        : base(
            "audit",
            "Compares the generated code with the tables of a manual.",
            "生成したコードをマニュアルの表と照合します。"
        )
    {
        specArgument = AddSpec();
        manualArgument = AddArgument(
            "MANUAL",
            "Markdown, tab-separated text, CSV or xlsx, or - for standard input.",
            "Markdown、タブ区切りのテキスト、CSV、xlsx のいずれか。- は標準入力です。"
        );
        json = AddOption<bool>(
            "--json",
            "Prints one JSON object a table, note or difference, and one for the summary.",
            "表、注記、相違点ごとに JSON オブジェクトを1つずつ出力し、最後に集計を出力します。"
        );
        encoding = AddOption<string>(
            "--input-encoding",
            "The manual's encoding, where it cannot be detected.",
            "マニュアルの文字コード。自動で判定できないときに指定します。"
        );
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var spec = SpecArgument.Load(parsed.GetRequiredValue(specArgument), terminal);
        using var input = terminal.OpenInput(parsed.GetRequiredValue(manualArgument));
        var manual = Manual.Read(input, parsed.GetValue(encoding));
        var result = SpecAudit.Compare(spec, manual);

        var report = new AuditReport(result, terminal);
        if (parsed.GetValue(json))
        {
            report.WriteJson();
        }
        else
        {
            report.WriteText();
        }

        if (result.RowsCompared == 0)
        {
            terminal.Note(
                $"recordspec: nothing was compared: no table in {manual.Name} describes {spec.Name}. A layout needs headings such as Field, Position and Width, and a code table one such as Code.",
                $"recordspec: 何も照合できませんでした。{manual.Name} に {spec.Name} の表がありません。レイアウト表には「項目名」「位置」「桁数」など、コード表には「コード」などの見出しが必要です。"
            );
        }

        return result.Passes ? ExitCode.Fine : ExitCode.Findings;
    }
}
