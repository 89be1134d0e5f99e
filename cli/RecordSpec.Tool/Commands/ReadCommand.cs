using System.CommandLine;
using RecordSpec.Tool.Data;
using RecordSpec.Tool.Reports;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec read</c>.</summary>
internal sealed class ReadCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly DataOptions data;

    public ReadCommand()
        : base("read", "Reads a record file into JSON Lines.")
    {
        spec = AddSpec();
        file = AddArgument("FILE", "The record file, or - for standard input.");
        output = AddOutput("The file to write. The default is standard output.", required: false);
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var report = new Report(terminal, job, new PlainFindings(terminal, terminal.Error));
        using var input = RecordInput.Open(parsed.GetRequiredValue(file), job, terminal);
        using var target = OutputFile.Open(parsed.GetValue(output) ?? "-", terminal);
        var lines = new JsonLinesWriter(job.Format.Layout);
        RecordPipeline.Run(input, report, target.Stream, (record, _, buffer) =>
        {
            var findings = job.Format.Validate(record, input.Options);
            job.Format.ReadValues(record, input.Options, out var values);
            if (values is not null)
            {
                lines.Write(values, buffer);
            }

            return findings;
        });

        // A record with errors is worth exporting, to be mended. A file that lacks a record is not.
        return target.Finish(report, keep: report.Unreadable == 0);
    }
}
