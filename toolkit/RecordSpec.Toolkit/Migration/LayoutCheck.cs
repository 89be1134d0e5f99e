using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Migration;

/// <summary>What speaks against a file being in the old layout.</summary>
/// <param name="Finding">The error that says so.</param>
/// <param name="Records">How many records the file has under the new spec.</param>
/// <param name="StopsMigration">If not, it is only worth a note.</param>
internal sealed record LayoutDoubt(Finding Finding, long Records, bool StopsMigration);

/// <summary>Looks, before a migration, whether the file is in the new layout already. That takes a reading under each spec.</summary>
/// <param name="file">The file.</param>
/// <param name="oldFormat">The old format.</param>
/// <param name="oldOptions">The settings that were given for the file.</param>
/// <param name="options">The migration.</param>
/// <param name="cancellation">Stops the readings.</param>
internal sealed class LayoutCheck(
    RereadableFile file,
    RecordFormat oldFormat,
    RecordOptions oldOptions,
    MigrationOptions options,
    CancellationToken cancellation
)
{
    // Enough to show that the new spec cannot read an old file, as is usual. Nothing more is read then.
    private const int FirstRecords = 64;

    // So many wrong values may well be mistakes in an old file, even if they are in its only header or its only records.
    private const int MaxMistakes = 2;

    /// <summary>False once the old spec has validated the whole file and found none, so that the migration need not look again.</summary>
    public bool MayHaveUnusedBytes { get; private set; } = true;

    private RecordLayout Old => oldFormat.Layout;

    private RecordLayout New => options.Format.Layout;

    /// <summary>Null if the file is in the old layout, or if that cannot be told.</summary>
    public LayoutDoubt? Run(DropList drops)
    {
        if (FormsOfMigratedFile().FirstOrDefault(BeginsAsNew) is not { } form)
        {
            return null;
        }

        var signs = new LayoutSigns(Old, options, drops);
        if (!signs.CanOccur)
        {
            return null;
        }

        var old = new OldSpecReading(oldFormat, signs);
        old.Read(file.FromStart(), oldOptions, cancellation);
        MayHaveUnusedBytes = old.HasUnusedBytes;
        return old.Misfits == 0 ? null : Judge(old, ReadAsNew(form, long.MaxValue, old.IsMisfit));
    }

    private LayoutDoubt? Judge(OldSpecReading old, NewSpecReading revised)
    {
        var sign = old.FirstSign!;
        if (New.Kind != RecordKind.Tagged && revised.HasRightLengths && 2 * old.WrongLengths > old.Records)
        {
            return Stop(LayoutErrors.HasNewLengths(sign, Old, New));
        }

        if (!revised.IsClean)
        {
            return null;
        }

        // Without line ends, the two specs count other records, and their numbers cannot be compared.
        var isCutAlike = old.Records == revised.Records;
        if (2 * old.Misfits > old.Records || (isCutAlike && revised.HasTypeThatMisfitsOld))
        {
            var hasOtherShape = !isCutAlike || old.WrongLengths > 0 || LayoutSigns.IsOnShape(sign);
            var mayBeMistakes = !hasOtherShape && old.Misfits <= MaxMistakes;
            return Stop(mayBeMistakes ? LayoutErrors.TooFewToTell(sign) : LayoutErrors.ReadsOnlyAsNew(sign, Old, New));
        }

        if (old.IsCutByLength && old.WrongLengths > 0)
        {
            return Stop(LayoutErrors.SizeFitsOnlyNew(sign));
        }

        // A migration would pass such a code on, and move the others a second time.
        if (old.FirstMovedCode is { } code)
        {
            return Stop(LayoutErrors.HasMovedCode(code));
        }

        return new LayoutDoubt(LayoutErrors.FewMisfits(sign), revised.Records, StopsMigration: false);

        LayoutDoubt Stop(Finding finding) => new(finding, revised.Records, StopsMigration: true);
    }

    /// <summary>The settings that this migration writes with, and then those of the file as it was given.</summary>
    private IEnumerable<RecordOptions> FormsOfMigratedFile()
    {
        // The old spec's parameters keep their defaults. A value given only to the new spec would make that look better.
        var wanted = options.Options;
        var basis = Old.Spec.Parameters.Count == 0 ? wanted : new RecordOptions { Rdw = wanted.Rdw };
        var isKept = oldOptions.Encoding is { } given && !TargetOptions.LosesEncoding(Old.Spec, New.Spec, given);
        var asGiven = basis with
        {
            Encoding = isKept ? oldOptions.Encoding : null,
            TextEncoding = oldOptions.TextEncoding,
            LineEnd = oldOptions.LineEnd,
            Syntax = null,
        };
        var asWritten = asGiven with
        {
            Encoding = wanted.Encoding ?? asGiven.Encoding,
            TextEncoding = wanted.TextEncoding ?? asGiven.TextEncoding,
            LineEnd = wanted.LineEnd ?? asGiven.LineEnd,
        };
        return asWritten == asGiven ? [asGiven] : [asWritten, asGiven];
    }

    private bool BeginsAsNew(RecordOptions form) => ReadAsNew(form, FirstRecords, _ => false).HasRightLengths;

    private NewSpecReading ReadAsNew(RecordOptions form, long maxRecords, Func<long, bool> misfitsOld)
    {
        var oldFields = Old.Kind == RecordKind.Tagged ? FieldTreeNode.All(Old) : [];
        var oldTags = oldFields.Select(node => node.Field.Tag).OfType<string>().ToHashSet();
        var reading = new NewSpecReading(options.Format, form, oldTags);
        reading.Read(file.FromStart(), maxRecords, misfitsOld, cancellation);
        return reading;
    }
}
