using RecordSpec.Tool.Data;

namespace RecordSpec.Tool.Reports;

/// <summary>Counts a command's findings and passes them on to be shown. It keeps none.</summary>
internal sealed class Report(Terminal terminal, Job job, params IFindingSink[] sinks)
{
    private string file = "";

    public int Files { get; private set; }

    public long Records { get; private set; }

    public long Errors { get; private set; }

    public long Warnings { get; private set; }

    /// <summary>How many records could not be read at all.</summary>
    public long Unreadable { get; private set; }

    public bool ShowsProgress => terminal.IsErrorInteractive;

    public string Summary => terminal.Say(
        $"{Counted(Records, "record")}, {Counted(Errors, "error")}, {Counted(Warnings, "warning")}.",
        $"レコード {Records}件、エラー {Errors}件、警告 {Warnings}件。");

    public void BeginFile(string name) => (file, Files) = (name, Files + 1);

    /// <summary>Takes the findings of one record.</summary>
    public void Add(ReadOnlySpan<byte> record, RecordOptions options, IReadOnlyList<Finding> findings)
    {
        var shown = job.Ignored.Count == 0 ? findings : [.. findings.Where(finding => finding.Severity == Severity.Error || !job.Ignored.Contains(finding.Rule))];
        var errors = shown.Count(finding => finding.Severity == Severity.Error);
        (Errors, Warnings) = (Errors + errors, Warnings + shown.Count - errors);
        Unreadable += shown.Any(finding => finding.IsFatal) ? 1 : 0;
        foreach (var sink in shown.Count == 0 ? [] : sinks)
        {
            sink.Add(file, record, options, shown);
        }
    }

    /// <summary>Takes the findings that only the end of a file shows.</summary>
    public void AddToFile(IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add([], job.Options, [finding]);
        }
    }

    /// <summary>Counts records that are done. The progress runs from 0 to 1, if it is known and shown.</summary>
    public void Count(int records, double? progress) => Records += records;

    public void End()
    {
        foreach (var sink in sinks)
        {
            sink.End(this);
        }
    }

    private static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
