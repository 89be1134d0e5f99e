using System.CommandLine;
using RecordSpec.Tool.Data;
using RecordSpec.Tool.Reports;

namespace RecordSpec.Tool.Commands;

/// <summary><c>recordspec write</c>.</summary>
internal sealed class WriteCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> input;
    private readonly Option<string> output;
    private readonly Option<bool> fix;
    private readonly DataOptions data;

    public WriteCommand()
        : base("write", "Writes a record file from JSON Lines. Nothing is written if a record has errors.")
    {
        spec = AddSpec();
        input = AddArgument("INPUT", "The values, or - for standard input.");
        output = AddOutput("The record file to write, or - for standard output.", required: true);
        fix = AddOption<bool>("--fix", "Makes the corrections that the spec declares, and reports each.");
        data = new DataOptions(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var job = data.Resolve(parsed, parsed.GetRequiredValue(spec), terminal);
        var report = new Report(terminal, job, new PlainFindings(terminal, terminal.Error));
        using var source = InputFile.Open(parsed.GetRequiredValue(input), terminal);
        using var target = OutputFile.Open(parsed.GetRequiredValue(output), terminal);
        new RecordAssembler(job, report, terminal, parsed.GetValue(fix)).Write(source.Name, new JsonLinesReader(job.Format.Layout).Read(source.Stream), target.Stream);
        return target.Finish(report, keep: report.Errors == 0);
    }
}
