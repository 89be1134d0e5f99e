using System.CommandLine;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec renumber</c>.</summary>
internal sealed class RenumberCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Option<bool> dryRun;

    public RenumberCommand()
        : base(
            "renumber",
            "Rewrites a spec's positions and lengths after a field is added, removed or resized.",
            "項目の追加、削除、桁数の変更の後で、仕様の位置と長さを振り直します。"
        )
    {
        spec = AddArgument(
            "SPEC",
            "A YAML file or a folder, which is changed in place.",
            "YAML ファイルまたはフォルダー。直接書き換えます。"
        );
        dryRun = AddOption<bool>(
            "--dry-run",
            "Prints the changes, and writes nothing.",
            "変更点を表示するだけで、書き換えません。"
        );
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var renumbering = SpecArgument.PlanRenumbering(parsed.GetRequiredValue(spec), terminal);
        var isDryRun = parsed.GetValue(dryRun);
        if (!isDryRun)
        {
            renumbering.Save();
            terminal.IsOutputOptional = true;
        }

        foreach (var change in renumbering.Changes)
        {
            var place = $"{SpecArgument.ShortPath(change.File)}({change.Line})";
            terminal.Out.WriteLine(
                Quote.Printable($"{place}: {change.Path}: {change.Key} {change.Old} → {change.New}")
            );
        }

        terminal.Out.WriteLine(Summary(renumbering.Changes.Count, isDryRun).In(terminal.Language));
        return ExitCode.Fine;
    }

    private static LocalizedText Summary(int count, bool isDryRun)
    {
        if (count == 0)
        {
            return new(
                "Every position and length is right. Nothing was changed.",
                "位置と長さはすべて正しいため、何も変更していません。"
            );
        }

        return isDryRun
            ? new(
                $"Numbers to rewrite: {count}. Nothing was changed.",
                $"書き換えが必要なのは {count}か所です。まだ何も変更していません。"
            )
            : new($"Numbers rewritten: {count}.", $"{count}か所を書き換えました。");
    }
}
