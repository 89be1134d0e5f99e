using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares each row of one layout with what the generated code of its field does.</summary>
internal sealed class LayoutRowAudit(RowPairing pairing, CodeAudit codes, AuditLog log)
{
    private readonly IReadOnlyList<LayoutItem> items = pairing.Table.Items;
    private readonly PositionAudit positions = new(pairing, log);

    /// <summary>Whether the last label in a cell of its own was wrong. The rows that share it do not report it again.</summary>
    private bool sharedLabelIsReported;

    public void CompareRows()
    {
        foreach (var (index, item) in items.Index())
        {
            if (pairing.FieldOf(item) is not { } probed)
            {
                ReportWithoutField(item);
                continue;
            }

            log.Row(item.Row.Line, CodeRowView.Of(probed, pairing.Origin));
            foreach (var doubt in item.Source is null ? RowDoubts.Of(item) : [])
            {
                log.Note(item.Row.Line, $"{probed.Path}: {doubt.English}", $"{probed.Path}: {doubt.Japanese}");
            }

            CompareLabel(index, probed);
            CompareItemNumber(item.Row, probed);
            positions.Compare(item, probed);
            var size = new SizeAudit(item, probed, log).Compare();
            if (!GivesConstantAsMode(item.Row, probed.Field) && !item.IsGroup)
            {
                new ModeAudit(item, size, probed, log).Compare();
                CompareCodes(item, probed);
            }

            if (item.Source is { } source)
            {
                new ClauseAudit(source, item.Row.Line, probed, log).Compare(pairing, codes);
            }
        }
    }

    private static bool GivesConstantAsMode(LayoutRow row, FieldLayout field) =>
        row.Modes is null
        && !row.Mode.IsNothing
        && field.Constant is { } constant
        && row.Mode.Plain.Split(' ').Contains(constant);

    private static bool AreSameItem(Phrase stated, Phrase actual) =>
        stated.Number is { } number ? number == actual.Number : Bare(stated) == Bare(actual);

    private static string Bare(Phrase item) => item.Key.Trim('(', ')', '.');

    /// <summary>A group needs no block, unless it repeats. A field that takes the place of several rows may excuse them.</summary>
    private void ReportWithoutField(LayoutItem item)
    {
        var line = item.Row.Line;
        if (item.IsGroup && item.Row.Repeat is null or 1)
        {
            log.Row(line, code: null);
            return;
        }

        var label = item.Label.Text;
        var position = item.Start + pairing.Run.Offset;
        var holders = pairing.Run.Fields.Where(probed =>
            position >= probed.Node.Position && position < probed.Node.Position + probed.Node.Extent
        );
        var subject = new Subject(Name: null, label, [.. holders.SelectMany(probed => probed.Field.Deviations)]);
        log.OnlyInManual(line, subject, Aspects.Field, label, detail: $"{item.Row.Position}");
    }

    private void CompareLabel(int index, ProbedField probed)
    {
        var item = items[index];
        var isRepeated = HasLabel(index - 1, item.Label) || HasLabel(index + 1, item.Label);
        var differs = !Labels.Agree(item, probed, isRepeated);
        if (differs && !(item.Row.IsMerged && sharedLabelIsReported))
        {
            log.Differ(item.Row.Line, probed.Subject, Aspects.Label, item.Label.Text, probed.Label.Text);
        }

        if (!item.Row.IsMerged)
        {
            sharedLabelIsReported = differs;
        }
    }

    private bool HasLabel(int index, Phrase label) => items.ElementAtOrDefault(index)?.Label.Key == label.Key;

    /// <summary>A row without a number of its own shares that of the row above, which has been compared.</summary>
    private void CompareItemNumber(LayoutRow row, ProbedField probed)
    {
        if (row.HasOwnItem && probed.Field.Item is { } actual && !AreSameItem(row.Item, new Phrase(actual)))
        {
            log.Differ(row.Line, probed.Subject, Aspects.Item, row.Item.Text, actual);
        }
    }

    private void CompareCodes(LayoutItem item, ProbedField probed)
    {
        var (row, field) = (item.Row, probed.Field);
        if (row.Codes is { } mark && mark.Plain != field.Constant && row.IsCoded != (field.Codes is not null))
        {
            log.Differ(row.Line, probed.Subject, Aspects.Codes, mark.Text, field.Codes?.Name);
        }

        if (RemarkCodes.In(item) is not { Count: > 0 } listed)
        {
            return;
        }

        if (field.Codes is { } table)
        {
            codes.Compare(listed, table);
            return;
        }

        log.Note(
            row.Line,
            $"{probed.Path} has no code table, so the codes in its remarks were not compared",
            $"{probed.Path} にはコード表がないため、備考のコードは照合していません"
        );
    }
}
