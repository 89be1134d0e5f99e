using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Decides whether a row of a layout and a field have the same label.</summary>
internal static class Labels
{
    /// <summary>The keys that a row's field may go by: its label with and without the outer ones, and as a C# name.</summary>
    public static IEnumerable<string> KeysOf(LayoutItem item) =>
        new[] { item.Label.Key, item.Row.Label.Key, WithoutSeparators(item.Label.Key) }.Distinct();

    /// <param name="item">The row.</param>
    /// <param name="probed">The field.</param>
    /// <param name="isRepeated">Whether the row above or below has the same label.</param>
    public static bool Agree(LayoutItem item, ProbedField probed, bool isRepeated)
    {
        var row = item.Row;
        var key = item.Label.Key;
        var label = probed.Label;
        if (key == label.Key || key == probed.Name.Key || key + row.Overflow.Key == label.Key)
        {
            return true;
        }

        if (
            label.IsBlank
            || (item.Label.IsBlank && probed.Field.Label is null)
            || (probed.IsFiller && row.IsFiller)
            || item.Source is { IsFiller: true }
        )
        {
            return true;
        }

        // A spec for a copybook may have labels of its own, as long as its names are the copybook's.
        var goesByName = probed.Field.Label is null || item.Source is not null;
        if (goesByName && WithoutSeparators(key) == WithoutSeparators(probed.Name.Key))
        {
            return true;
        }

        if (key != row.Label.Key)
        {
            return AgreeInParts(item, probed);
        }

        // Fields that share a label in the manual tell themselves apart in the spec, as in 書名(ヨミ).
        if (row.IsMerged)
        {
            return label.Key.StartsWith(row.Label.Stem, StringComparison.Ordinal);
        }

        return isRepeated && label.Key.StartsWith(key + "(", StringComparison.Ordinal);
    }

    public static string WithoutSeparators(string key) => string.Concat(key.Where(char.IsLetterOrDigit));

    /// <summary>For 氏名 and カナ in two columns, a spec may say 氏名カナ, or have the field カナ in a block 氏名.</summary>
    private static bool AgreeInParts(LayoutItem item, ProbedField probed)
    {
        var whole = WithoutSeparators(item.Label.Key);
        var labels = probed
            .Node.Chain.Select(field => WithoutSeparators(new Phrase(field.Label ?? field.Name ?? "").Key))
            .ToList();
        return Enumerable.Range(1, labels.Count).Any(count => string.Concat(labels[^count..]) == whole);
    }
}
