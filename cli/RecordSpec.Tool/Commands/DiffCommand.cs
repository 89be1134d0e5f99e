using System.CommandLine;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec diff</c>.</summary>
internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> old;
    private readonly Argument<string> revised;
    private readonly Option<bool> json;

    public DiffCommand()
        : base(
            "diff",
            "Lists what a revision of a spec changes. Exits with 1 if that breaks stored data or C# callers.",
            "仕様の改訂で変わる点を一覧にします。既存のデータや C# のコードに影響があれば、終了コードは 1 です。"
        )
    {
        old = AddSpec("OLD");
        revised = AddSpec("NEW");
        json = AddOption<bool>(
            "--json",
            "Prints one JSON object a change.",
            "変更点ごとに JSON オブジェクトを1つずつ出力します。"
        );
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var oldSpec = SpecArgument.Load(parsed.GetRequiredValue(old), terminal);
        var newSpec = SpecArgument.Load(parsed.GetRequiredValue(revised), terminal);
        var changes = SpecDiff.Between(oldSpec, newSpec);
        var writer = new ChangeWriter(terminal);
        if (parsed.GetValue(json))
        {
            writer.WriteJson(changes);
        }
        else
        {
            writer.WriteLines(changes);
        }

        return changes.Any(change => change.Impact != ChangeImpact.None) ? ExitCode.Findings : ExitCode.Fine;
    }
}
