using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares the conditions (level 88) of an item with its field's code table, or probes its field's rules with them.</summary>
internal sealed class ConditionAudit(Item item, ConditionValues values, ProbedField probed, AuditLog log)
{
    private readonly Dictionary<Condition, ManualLine> lines = item.Conditions.ToDictionary(each => each, LineOf);

    public void Compare(ManualLine line, CodeAudit codes)
    {
        var rules = probed.Rules.ToList();
        if (probed.Field.Codes is { } table && !values.HasUnusableRange)
        {
            CompareCodes(line, new SpecCodes(table));
            codes.MarkCompared(line, table);
        }
        else if (rules.Count > 0 && !probed.IsShared && !values.HasUnusableRange)
        {
            CompareRules(line, rules);
        }
        else
        {
            log.Note(
                line,
                $"the conditions (88) of {probed.Path} were not compared: that takes a code table, or a rule outside an overlay",
                $"{probed.Path} の条件名 (88) は照合していません。照合するには、コード表か、再定義の外のルールが必要です"
            );
        }
    }

    private static ManualLine LineOf(Condition condition) =>
        CopybookTable.LineAt(condition.Entry.Place, $"{condition}");

    private static bool IsCalled(string name, params string?[] words) =>
        words.Any(word => word is not null && Key(word) == Key(name));

    private static string Key(string name) => Labels.WithoutSeparators(new Phrase(name).Key);

    private void CompareCodes(ManualLine line, SpecCodes table)
    {
        foreach (var named in values.All)
        {
            var conditionLine = lines[named.Condition];
            var codes = table.All.Where(code => values.IsIn(named, code.Entry.Code)).ToList();
            codes.ForEach(code => log.Row(conditionLine, CodeRowView.Of(code)));
            if (named.Ends.FirstOrDefault(end => !codes.Exists(code => IsValue(code, named, end))) is { } missing)
            {
                log.OnlyInManual(conditionLine, table.Subject, Aspects.Code, missing, named.Condition.Name);
            }
            else if (named.Condition.Values.Count == 1 && !named.IsRange)
            {
                CompareName(named, codes[0]);
            }
        }

        foreach (var code in table.All.Where(code => !values.Contains(code.Entry.Code)))
        {
            log.OnlyInSpec(line, code.Subject, Aspects.Code, code.Entry.Code);
        }

        // In a table that was drafted for this item, a label is the name of a condition.
        var labelled = table.All.Where(code => code.Entry.Label is not null && values.Contains(code.Entry.Code));
        foreach (var code in labelled.Where(code => table.Table.Label == item.Name && !HasOwnCondition(code)))
        {
            log.OnlyInSpec(line, code.Subject, Aspects.Label, code.Entry.Label!);
        }

        foreach (var (index, attribute) in table.Table.Attributes.Index())
        {
            CompareGrouping(table, attribute, index);
        }
    }

    private bool HasOwnCondition(SpecCode code) =>
        values.All.Exists(named => named.Condition.Values.Count == 1 && values.IsIn(named, code.Entry.Code));

    private bool IsValue(SpecCode code, NamedValues named, string value) =>
        values.IsIn(named with { From = value, To = value }, code.Entry.Code);

    /// <summary>Of several conditions for one value, any may name its code.</summary>
    private void CompareName(NamedValues named, SpecCode code)
    {
        var names = values.All.Where(other => other.From == named.From).Select(other => other.Condition.Name);
        if (!names.Any(name => IsCalled(name, code.Entry.Label, code.Entry.Name)))
        {
            var actual = code.Entry.Label ?? code.Entry.Name;
            log.Differ(lines[named.Condition], code.Subject, Aspects.Label, named.Condition.Name, actual);
        }
    }

    /// <summary>A condition with several values may be an attribute that is true of their codes.</summary>
    private void CompareGrouping(SpecCodes table, CodeColumn attribute, int index)
    {
        if (item.Conditions.Find(each => IsCalled(each.Name, attribute.Label, attribute.Name)) is not { } condition)
        {
            return;
        }

        foreach (var code in table.All)
        {
            var stated = values.All.Exists(each => each.Condition == condition && values.IsIn(each, code.Entry.Code));
            if (stated != code.Entry.Attributes[index].Contains("true"))
            {
                log.Differ(
                    lines[condition],
                    code.Subject,
                    attribute.Name,
                    stated ? "true" : "false",
                    stated ? "false" : "true"
                );
            }
        }
    }

    /// <summary>The ends of each range must pass, and the values next to them must not.</summary>
    private void CompareRules(ManualLine line, List<RuleLayout> rules)
    {
        var view = new CodeRowView(probed.Path, null, null, string.Join("; ", rules.Select(rule => rule.Check)));
        foreach (var named in values.All)
        {
            log.Row(lines[named.Condition], view);
            foreach (var value in named.Ends.Where(value => probed.Driver.Breaks(value, rules)))
            {
                log.OnlyInManual(lines[named.Condition], probed.Subject, Aspects.Value, value, named.Condition.Name);
            }
        }

        var others = values.Neighbours().Union(RuleSamples.Of(rules).Where(values.IsOther));
        foreach (
            var value in others.Where(value => probed.Driver.Accepts(value) && !probed.Driver.Breaks(value, rules))
        )
        {
            log.OnlyInSpec(line, probed.Subject, Aspects.Value, value);
        }
    }
}
