namespace RecordSpec.Toolkit.Migration;

/// <summary>How well a file reads under the new spec.</summary>
/// <param name="format">The new format.</param>
/// <param name="options">The settings to read with.</param>
/// <param name="oldTags">The tags that the old spec lists.</param>
internal sealed class NewSpecReading(RecordFormat format, RecordOptions options, IReadOnlySet<string> oldTags)
{
    private readonly Dictionary<RecordLayout, (long All, long Misfits)> types = [];
    private long unreadable;
    private bool hasWrongLength;

    public long Records { get; private set; }

    /// <summary>Whether no record has an error, or a warning that a migrated file cannot have.</summary>
    public bool IsClean { get; private set; } = true;

    /// <summary>Whether every record has a length that the new spec gives, and most can be read.</summary>
    public bool HasRightLengths => !hasWrongLength && 2 * unreadable < Records;

    /// <summary>Whether, of the records of some type, most do not fit the old spec.</summary>
    public bool HasTypeThatMisfitsOld => types.Values.Any(count => 2 * count.Misfits > count.All);

    /// <summary>Reads at most so many records, and stops at one of a wrong length.</summary>
    /// <param name="file">The file.</param>
    /// <param name="maxRecords">The limit.</param>
    /// <param name="misfitsOld">Says of a record's number whether it does not fit the old spec.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public void Read(InputFile file, long maxRecords, Func<long, bool> misfitsOld, CancellationToken cancellation)
    {
        var scanner = format.CreateScanner(file.Stream, options);
        FileChecker? checker = null;
        while (scanner.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            var scanned = scanner.Current;
            checker ??= new FileChecker(format, scanner.Options);
            checker.Accept(scanned, scanner.Record);
            var own = scanned.IsUsable ? format.ForType(scanned.Type).Validate(scanner.Record, scanner.Options) : [];
            Count(checker.Merge(own));
            if (hasWrongLength || Records == maxRecords)
            {
                return;
            }

            if (scanned.IsUsable && format.TypeOf(scanner.Record, scanned.Type, scanner.Options) is { } type)
            {
                var (all, misfits) = types.GetValueOrDefault(type);
                types[type] = (all + 1, misfitsOld(scanned.Number) ? misfits + 1 : misfits);
            }
        }

        IsClean &= checker is not null && !checker.End().Any(IsMisfit);
    }

    private void Count(IReadOnlyList<Finding> findings)
    {
        Records++;
        if (findings.Count > 0)
        {
            IsClean &= !findings.Any(IsMisfit);
            hasWrongLength |= findings.Any(LayoutSigns.IsWrongLength);
            unreadable += findings.Any(finding => finding.IsFatal) ? 1 : 0;
        }
    }

    /// <summary>A migration pads as the new spec says, leaves fillers blank, and writes no tag that only the old spec has.</summary>
    private bool IsMisfit(Finding finding) =>
        finding.Rule switch
        {
            BuiltInRules.TrimmedLine or BuiltInRules.Padding or BuiltInRules.UnusedBytes => true,
            BuiltInRules.UnknownTag => oldTags.Contains(finding.Value!),
            _ => finding.Severity == Severity.Error,
        };
}
