namespace RecordSpec.Toolkit.Pipeline;

/// <summary>Counts the findings of one job, and passes them on to its observers. It is called in the input's order.</summary>
internal sealed class JobReport(
    IReadOnlyList<JobObserver> observers,
    IReadOnlyList<string> ignoredWarnings,
    CancellationToken cancellation
)
{
    private readonly List<Finding> firstFindings = [];
    private readonly List<LocalizedText> firstNotes = [];
    private long records;
    private long warnings;

    public CancellationToken Cancellation => cancellation;

    public long Errors { get; private set; }

    public IReadOnlyList<Finding> FirstFindings => firstFindings;

    /// <summary>Whether some record could not be read or written at all.</summary>
    public bool HasFatal { get; private set; }

    public void Begin(string file, RecordOptions options) => Tell(observer => observer.OnBegin(file, options));

    public void Note(string english, string japanese) => Note(new LocalizedText(english, japanese));

    public void Note(LocalizedText note)
    {
        if (firstNotes.Count < JobResult.MaxKept)
        {
            firstNotes.Add(note);
        }

        Tell(observer => observer.OnNote(note));
    }

    /// <summary>The findings without the warnings that are ignored.</summary>
    public IReadOnlyList<Finding> Wanted(IReadOnlyList<Finding> findings) =>
        ignoredWarnings.Count == 0 ? findings : [.. findings.Where(IsWanted)];

    /// <summary>Takes the findings of one record. Its bytes are empty if there are none to show.</summary>
    public void Add(ReadOnlySpan<byte> record, IReadOnlyList<Finding> findings, RecordLayout? type = null)
    {
        if (findings.Count == 0 || Wanted(findings) is not { Count: > 0 } wanted)
        {
            return;
        }

        foreach (var finding in wanted)
        {
            Count(finding);
        }

        foreach (var observer in observers)
        {
            observer.OnFindings(record, type, wanted);
        }
    }

    /// <summary>Takes the findings that only the end of a file shows. Each may be on another record.</summary>
    public void AddAtEnd(IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add([], [finding]);
        }
    }

    /// <summary>Counts records that are done. The fraction of the input runs from 0 to 1, if it is known.</summary>
    public void Advance(long count, double? fraction)
    {
        records += count;
        foreach (var observer in observers)
        {
            observer.OnProgress(records, Errors, fraction);
        }
    }

    public JobResult End(bool isOutputWhole)
    {
        var result = new JobResult
        {
            Records = records,
            Errors = Errors,
            Warnings = warnings,
            IsOutputWhole = isOutputWhole,
            Findings = firstFindings,
            Notes = firstNotes,
        };
        Tell(observer => observer.OnEnd(result));
        return result;
    }

    private bool IsWanted(Finding finding) =>
        finding.Severity == Severity.Error || !ignoredWarnings.Contains(finding.Rule);

    private void Count(Finding finding)
    {
        if (finding.Severity == Severity.Error)
        {
            Errors++;
        }
        else
        {
            warnings++;
        }

        HasFatal |= finding.IsFatal;
        if (firstFindings.Count < JobResult.MaxKept)
        {
            firstFindings.Add(finding);
        }
    }

    private void Tell(Action<JobObserver> call)
    {
        foreach (var observer in observers)
        {
            call(observer);
        }
    }
}
