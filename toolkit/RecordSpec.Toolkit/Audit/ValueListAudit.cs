using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares a table that lists the values of one field, without codes, with what the field's rules let pass.</summary>
internal sealed class ValueListAudit(IReadOnlyList<ProbedRecord> records, AuditLog log)
{
    private const string Kind = "values";

    /// <summary>No list has these. If the rules let one pass, they keep the field to no list at all.</summary>
    private static readonly string[] Strangers = ["漢", "Q", "7"];

    public TableMatch? Compare(ManualTable table)
    {
        if (table.Title is not { } title || FindField(title) is not { } probed)
        {
            return null;
        }

        var rules = probed.Rules.ToList();
        var rows = table.Lines.FindAll(line => !line[0].IsBlank && !IsHeading(line, title));
        var passing = rows.FindAll(line => Passes(probed, line[0].Quotable, rules));
        var stranger = Array.Find(Strangers, probed.Driver.Accepts);
        if (passing.Count * 2 < rows.Count || stranger is null || Passes(probed, stranger, rules))
        {
            return null;
        }

        var view = new CodeRowView(
            probed.Path,
            null,
            null,
            string.Join(", ", rules.Select(rule => rule.Id).Distinct())
        );
        foreach (var line in rows)
        {
            log.Row(line, passing.Contains(line) ? view : null);
            if (!passing.Contains(line))
            {
                log.OnlyInManual(line, probed.Subject, Aspects.Value, line[0].Text);
            }
        }

        // Other columns may hold remarks, but also further values.
        var listed = table.Lines.SelectMany(line => line.Cells).Select(LooseKey).ToHashSet();
        var unlisted = RuleSamples.Of(rules).Where(sample => !listed.Contains(LooseKey(new Phrase(sample))));
        foreach (
            var value in unlisted
                .Where(sample => Passes(probed, sample, rules))
                .DistinctBy(sample => LooseKey(new Phrase(sample)))
        )
        {
            log.OnlyInSpec(table.First, probed.Subject, Aspects.Value, value);
        }

        return new TableMatch(probed.Path, rows.Count) { Kind = Kind };
    }

    private static bool IsHeading(ManualLine line, Title title) =>
        title.Is(line[0]) || Vocabulary.LayoutColumnOf(line[0]) != Column.Other;

    private static bool Passes(ProbedField probed, string value, List<RuleLayout> rules) =>
        probed.Driver.Accepts(value) && !probed.Driver.Breaks(value, rules);

    private static string LooseKey(Phrase value) => Labels.WithoutSeparators(value.Key);

    private ProbedField? FindField(Title title) =>
        records
            .SelectMany(record => record.Fields)
            .Where(probed => probed.Field is { Type.Kind: ValueKind.Text, Constant: null } && !probed.IsShared)
            .FirstOrDefault(probed => title.Is(probed.Label) && probed.Rules.Any());
}
