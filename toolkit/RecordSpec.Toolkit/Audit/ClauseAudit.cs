using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Drafting.FromCopybook;
using RecordSpec.Toolkit.Manuals;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares the clauses that only a copybook has: DEPENDING ON, JUSTIFIED, VALUE and conditions.</summary>
internal sealed class ClauseAudit(Item item, ManualLine line, ProbedField probed, AuditLog log)
{
    private readonly FieldLayout actual = probed.Field;

    public void Compare(RowPairing pairing, CodeAudit codes)
    {
        CompareCount(pairing);
        CompareName();
        if (item.Format is null || probed.IsFiller || probed.IsBlock)
        {
            return;
        }

        var encoding = pairing.Run.Layout.Spec.DefaultEncoding;
        NoteOwnEncoding();
        CompareAlignment();
        CompareValue(new LiteralValues(item.Format, encoding));
        if (item.Conditions.Count > 0)
        {
            new ConditionAudit(item, new ConditionValues(item, encoding), probed, log).Compare(line, codes);
        }
        else if (probed.Rules.FirstOrDefault(rule => rule.Id == ConditionDrafter.RuleId) is { } drafted)
        {
            log.OnlyInSpec(line, probed.Subject, Aspects.Value, drafted.Check);
        }
    }

    /// <summary>The field that a list's count names.</summary>
    private static FieldTreeNode? CounterOf(FieldTreeNode list, IEnumerable<FieldTreeNode> all)
    {
        var count = list.Field.Count!;
        var scope = count.IsOuter ? list.Parent!.Parent : list.Parent;
        while (true)
        {
            var path = scope is null ? count.Field : $"{scope.Path}.{count.Field}";
            var found = all.FirstOrDefault(node => node.Path == path);
            if (found is not null || scope is null)
            {
                return found;
            }

            scope = scope.Parent;
        }
    }

    private void CompareCount(RowPairing pairing)
    {
        if (actual.Count is null && item.Entry.DependingOn is not null && CountLinks.ObstacleTo(item) is not null)
        {
            log.Note(
                line,
                $"{probed.Path} has no count, so DEPENDING ON was not compared",
                $"{probed.Path} には count がないため、DEPENDING ON は照合していません"
            );
            return;
        }

        if (actual.Count is null && item.Counter is null)
        {
            return;
        }

        var stated = pairing.Table.Items.FirstOrDefault(each => each.Source == item.Counter);
        var expected = stated is null ? null : pairing.FieldOf(stated)?.Node;
        var counter = actual.Count is null
            ? null
            : CounterOf(probed.Node, pairing.Run.Record.Fields.Select(each => each.Node));
        if (counter != expected || counter is null)
        {
            log.Differ(line, probed.Subject, Aspects.Count, item.Entry.DependingOn?.Name, actual.Count?.Field);
        }
    }

    /// <summary>A field may have any name but that of another item, whose value its users would expect.</summary>
    private void CompareName()
    {
        var name = Labels.WithoutSeparators(probed.Name.Key);
        var isLabelled = probed.Label.Key == new Phrase(item.Name).Key;
        var followsLabel = name.StartsWith(Labels.WithoutSeparators(probed.Label.Key), StringComparison.Ordinal);
        if (item.IsFiller || !isLabelled || followsLabel)
        {
            return;
        }

        var siblings = item.Parent!.Children.Where(sibling => !sibling.IsFiller);
        var namesakes = siblings
            .Where(sibling => Labels.WithoutSeparators(new Phrase(sibling.Name).Key) == name)
            .ToList();
        if (namesakes.Count > 0 && !namesakes.Contains(item))
        {
            log.Differ(line, probed.Subject, Aspects.Label, item.Name, probed.Name.Text);
        }
    }

    private void NoteOwnEncoding()
    {
        var isNational = item.Format!.Kind is ItemKind.National or ItemKind.Utf16 or ItemKind.Utf8;
        if (actual.Type.Encoding is { } own && !isNational)
        {
            log.Note(
                line,
                $"{probed.Path} has 'encoding: {own}', of which a copybook says nothing",
                $"{probed.Path} の 'encoding: {own}' は、コピー句からは確認できません"
            );
        }
    }

    /// <summary>One character shows at which end a text stands. A kanji field has no choice.</summary>
    private void CompareAlignment()
    {
        var isText = actual is { Constant: null, Length: > 1, Type: { Kind: ValueKind.Text, IsDigitsOnly: false } };
        if (!isText || actual.Type.Storage == FieldStorage.DoubleByte || item.IsFiller)
        {
            return;
        }

        if (probed.IsRightAligned is { } isRight && isRight != item.Format!.IsJustified)
        {
            log.Differ(line, probed.Subject, Aspects.Align, isRight ? "left" : "right", isRight ? "right" : "left");
        }
    }

    /// <summary>VALUE only initializes a program's storage, so a spec need have no default.</summary>
    private void CompareValue(LiteralValues literals)
    {
        if (item.Value is not { } literal || (actual.Constant ?? actual.Default) is not { } value)
        {
            return;
        }

        var isAsStored = actual.Type.Kind is ValueKind.Text or ValueKind.Number;
        if (isAsStored && (literals.Of(literal) is not { } stated || !literals.AreEqual(stated, value)))
        {
            log.Differ(line, probed.Subject, Aspects.Value, $"{literal}", value);
        }
    }
}
