using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec check</c>.</summary>
internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string> spec;

    public CheckCommand()
        : base("check", "Reports the compiler's diagnostics for a spec.", "仕様をコンパイルし、誤りを報告します。") =>
        spec = AddSpec();

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var layouts = SpecArgument.Load(parsed.GetRequiredValue(spec), terminal, diagnostics: terminal.Out).Layouts;
        var records = layouts.Sum(layout => layout.Records.Count(record => record.Kind != RecordKind.File));
        var tables = layouts.Sum(layout => layout.CodeTables.Count);
        terminal.Out.WriteLine(
            terminal.Say(
                $"No faults. Record types: {records}. Code tables: {tables}.",
                $"誤りはありません。レコード {records}種、コード表 {tables}件。"
            )
        );
        return ExitCode.Fine;
    }
}
