using System.CommandLine;
using RecordSpec.Tool.Data;
using RecordSpec.Tool.Reports;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec validate</c>.</summary>
internal sealed class ValidateCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string[]> files;
    private readonly Option<bool> json;
    private readonly Option<bool> strict;
    private readonly DataOptions data;

    public ValidateCommand()
        : base("validate", "Reports every finding in record files, then a summary.")
    {
        spec = AddSpec();
        files = AddArguments("FILE", "The record files, or - for standard input.");
        json = AddOption<bool>("--json", "Prints one JSON object a finding.");
        strict = AddOption<bool>("--strict", "Exits with 1 on warnings too.");
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var report = new Report(terminal, job, parsed.GetValue(json) ? new JsonFindings(terminal) : Report.Findings(terminal, terminal.Out, terminal.IsOutputInteractive)).WithProgress(streamsToOutput: parsed.GetValue(json));
        var unopened = false;
        foreach (var path in parsed.GetRequiredValue(files))
        {
            try
            {
                using var input = RecordInput.Open(path, job, terminal);
                RecordPipeline.Run(input, report, Stream.Null, (record, _, _) => job.Format.Validate(record, input.Options));
            }
            catch (ToolException error)
            {
                // One file that cannot be opened does not stop the report on the others.
                terminal.Note($"recordspec: {error.Text.English}", $"recordspec: {error.Text.Japanese}");
                unopened = true;
            }
        }

        report.End();
        if (report.Files > 0)
        {
            (parsed.GetValue(json) ? terminal.Error : terminal.Out).WriteLine(report.Summary);
        }

        return unopened ? ExitCode.Failure : report.Errors > 0 || (parsed.GetValue(strict) && report.Warnings > 0) ? ExitCode.Findings : ExitCode.Fine;
    }
}
