using RecordSpec.Toolkit.Revisions;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Says which findings of the old spec may be signs that a record is in the new layout.</summary>
internal sealed class LayoutSigns
{
    private readonly Dictionary<RecordLayout, RecordRevision> revisions = [];
    private readonly bool dropsFiller;
    private readonly bool allowsShortLinesNow;

    public LayoutSigns(RecordLayout old, MigrationOptions options, DropList drops)
    {
        var revised = options.Format.Layout;
        var pairs = Pairing.Records(old.RecordTypes(), revised.RecordTypes());
        foreach (var pair in pairs.Where(pair => pair.IsKept))
        {
            revisions[pair.Old!] = new RecordRevision(new FieldMap(pair.Old!, pair.Latest), drops, options.MovedCodes);
        }

        dropsFiller = drops.Filler is not null;
        allowsShortLinesNow = !AllowsShortLines(old.Spec) && AllowsShortLines(revised.Spec);
        var changesTypes = pairs.Any(pair => !pair.IsKept) || revisions.Values.Any(revision => revision.IsChanged);
        CanOccur = changesTypes || ChangesFileForm(old.Spec, revised.Spec);
    }

    /// <summary>False if the two layouts are one, so that there is nothing to tell apart.</summary>
    public bool CanOccur { get; }

    public static bool IsWrongLength(Finding finding) =>
        finding.Rule is BuiltInRules.RecordLength or BuiltInRules.TrimmedLine;

    /// <summary>Whether a finding is on what makes a record one of its layout, and not on a value that someone entered.</summary>
    public static bool IsOnShape(Finding finding) =>
        IsWrongLength(finding)
        || finding.Rule is BuiltInRules.BadFraming or BuiltInRules.UnknownRecordType or BuiltInRules.WrongConstant;

    /// <param name="finding">A finding of the old spec.</param>
    /// <param name="type">The old type of its record, if that is known.</param>
    public bool IsSign(Finding finding, RecordLayout? type)
    {
        var revision = RevisionOf(type);
        return finding.Rule switch
        {
            // The encoding that was given is wrong, whichever layout the file is in.
            BuiltInRules.WrongEncoding => false,
            _ when finding.IsFatal => true,
            BuiltInRules.TrimmedLine => !allowsShortLinesNow,
            BuiltInRules.UnusedBytes when EndsInLineEnd(finding) => !allowsShortLinesNow,
            BuiltInRules.UnusedBytes => !dropsFiller,

            // If a record would stay as it is, the new spec only allows more than the old one did.
            _ when revision is not { IsRewritten: true } => false,
            BuiltInRules.RecordOrder => false,
            BuiltInRules.Padding => revision.IsOnMovedField(finding),
            BuiltInRules.UnknownTag => revision.IsOnNewTag(finding),
            _ => finding.Severity == Severity.Error || revision.IsOnMovedCode(finding),
        };
    }

    /// <inheritdoc cref="RecordRevision.IsOnMovedCode"/>
    public bool IsMovedCode(Finding finding, RecordLayout? type) => RevisionOf(type)?.IsOnMovedCode(finding) == true;

    /// <summary>Lines that are short by just their line end are read as records without one, whose filler holds it.</summary>
    private static bool EndsInLineEnd(Finding unused) => unused.Bytes is [.., '0', 'A' or 'D'] or [.., '1', '5'];

    private static bool AllowsShortLines(SpecLayout spec) => spec.Framing is { ShortLines: not ShortLinePolicy.Warn };

    private static bool ChangesFileForm(SpecLayout old, SpecLayout revised)
    {
        List<SpecChange> tagging = [];
        TaggingDiff.Compare(tagging, old, revised);
        return tagging.Count > 0
            || old.Rdw != revised.Rdw
            || old.Framing != revised.Framing
            || !old.Encodings.SequenceEqual(revised.Encodings);
    }

    private RecordRevision? RevisionOf(RecordLayout? type) => type is null ? null : revisions.GetValueOrDefault(type);
}
