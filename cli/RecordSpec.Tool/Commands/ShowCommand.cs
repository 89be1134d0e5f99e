using System.CommandLine;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec show</c>.</summary>
internal sealed class ShowCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> file;
    private readonly Option<long?> record;
    private readonly Option<bool> allBytes;
    private readonly DataOptions data;

    public ShowCommand()
        : base(
            "show",
            "Prints one record as position, label, bytes and value, with its faults marked.",
            "1件のレコードの位置、項目名、バイト列、値を表示し、誤りに印を付けます。"
        )
    {
        spec = AddSpec();
        file = AddArgument("FILE", "The record file, or - for standard input.", "レコードファイル。- は標準入力です。");
        record = AddOption<long?>(
            "--record",
            "The record's number, from 1. The default is the first.",
            "レコードの番号（1から）。省略すると先頭のレコードです。"
        );
        record.HelpName = "N";
        allBytes = AddOption<bool>(
            "--all-bytes",
            "Prints every byte, padding too.",
            "余白も含め、すべてのバイトを表示します。"
        );
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var number = parsed.GetValue(record) ?? 1;
        if (number < 1)
        {
            throw new UsageException(
                "records are counted from 1. Give --record 1 for the first.",
                "レコードの番号は1から始まります。先頭は --record 1 です。"
            );
        }

        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        job = job with
        {
            Observers = [new JobPrinter(terminal, new PlainFindings(terminal, terminal.Error), streamsToOutput: true)],
        };
        using var input = terminal.OpenInput(parsed.GetRequiredValue(file));
        var inspected = job.Inspect(input, number);

        var encoding = inspected.Options.Encoding ?? job.Format.Layout.Spec.DefaultEncoding;
        var what = $"{inspected.Type?.Name ?? "?"}, {inspected.Options.Syntax ?? encoding.Name}";
        var title = terminal.Say(
            $"{input.Name}: record {number} ({what}, {inspected.Length} bytes)",
            $"{input.Name}: レコード{number}（{what}, {inspected.Length}バイト）"
        );
        terminal.Out.WriteLine(Quote.Printable(title));
        new RecordListing(terminal, inspected, parsed.GetValue(allBytes)).Print();
        return Severities.WorstOf(inspected.Findings) == Severity.Error ? ExitCode.Findings : ExitCode.Fine;
    }
}
