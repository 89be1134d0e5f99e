using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Revisions;

namespace RecordSpec.Toolkit.Migration;

/// <summary>What a migration does to the stored form of one record type.</summary>
internal sealed partial class RecordRevision
{
    private readonly HashSet<string> movedFields = [];
    private readonly HashSet<string> newTags = [];
    private readonly Dictionary<string, MovedCodes> movedCodes = [];

    public RecordRevision(FieldMap map, DropList drops, MovedCodeHandling codeHandling)
    {
        foreach (var old in map.OldFields)
        {
            var target = map.TargetOf(old);
            if (target?.Position != old.Position)
            {
                movedFields.Add(old.Path);
            }

            if (target?.Field.Tag is { } tag && tag != old.Field.Tag)
            {
                newTags.Add(tag);
            }

            var codes = MovedCodes.Between(old.Field.Codes, target?.Field.Codes);
            if (codes is not null && codeHandling != MovedCodeHandling.AsStored)
            {
                movedCodes[old.Path] = codes;
            }
        }

        List<SpecChange> changes = [];
        new FieldDiff(changes, map).Compare();
        var changesLength = map.Old.Length != map.New.Length || !map.Old.Settings.SequenceEqual(map.New.Settings);
        var dropsValues = map.OldFields.Any(old => drops.Covering(map.Old, old) is not null);
        var addsValues = map.NewFields.Any(node => map.SourceOf(node) is null && node.Field.Default is not null);
        IsRewritten =
            changesLength
            || dropsValues
            || addsValues
            || movedCodes.Count > 0
            || changes.Any(change => change.Impact.HasFlag(ChangeImpact.Data));
        IsChanged = IsRewritten || changes.Count > 0;
    }

    /// <summary>Whether a record may be stored otherwise after a migration.</summary>
    public bool IsRewritten { get; }

    /// <summary>Whether it is rewritten, or its fields differ in any other way.</summary>
    public bool IsChanged { get; }

    /// <summary>Whether the finding's field lies elsewhere in the new record, or is gone.</summary>
    public bool IsOnMovedField(Finding finding) => movedFields.Contains(PathOf(finding));

    /// <summary>Whether the finding is on the tag that a field has in the new spec only.</summary>
    public bool IsOnNewTag(Finding finding) => finding.Value is { } tag && newTags.Contains(tag);

    /// <summary>Whether the finding is on a code that a name has moved to.</summary>
    public bool IsOnMovedCode(Finding finding) =>
        finding
            is {
                Rule: BuiltInRules.UnknownCode or BuiltInRules.UnlistedCode or BuiltInRules.ForbiddenCode,
                Value: { } code
            }
        && movedCodes.TryGetValue(PathOf(finding), out var codes)
        && codes.HasMovedTo(code);

    private static string PathOf(Finding finding) => ItemNumber().Replace(finding.Field ?? "", "");

    [GeneratedRegex(@"\[[0-9]+\]")]
    private static partial Regex ItemNumber();
}
