using RecordSpec.Toolkit.Audit.Probing;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Compares a row of a field table with the element of a tagged record that it describes.</summary>
internal sealed class TagRowAudit(RecordFormat format, AuditLog log)
{
    private const int Unlimited = int.MaxValue;

    /// <summary>Compares the label and the input levels.</summary>
    public void CompareWords(TagRow row, TagElement element)
    {
        log.Row(row.Line, CodeRowView.Of(element.Subject.Name, element.Field));
        if (row.Label is { } label && !element.IsCalled(label.Text))
        {
            log.Differ(label.Line, element.Subject, Aspects.Label, label.Text.Text, element.Label.Text);
        }

        // One level in the spec holds for every column. Where a row has lost a cell, its column cannot be told.
        var levels = element.Field.Levels.Select(level => level.Value).ToList();
        foreach (var (column, stated) in row.Levels.Index())
        {
            var allowed = levels.Count == row.Levels.Count ? [levels[column]] : levels;
            if (!allowed.Exists(level => new Phrase(level).Key == stated.Text.Key))
            {
                log.Differ(stated.Line, element.Subject, Aspects.Level, stated.Text.Text, string.Join(", ", allowed));
            }
        }
    }

    /// <summary>Compares the length and the repeats, and probes that the generated code keeps to them.</summary>
    public void CompareLimits(TagRow row, TagElement element)
    {
        var field = element.Field;
        if (row.Length is { } length && TagTable.IsFixed(length) != field.IsFixedLength)
        {
            log.Differ(
                row.Line,
                element.Subject,
                Aspects.Length,
                length.Text,
                field.IsFixedLength ? "fixed" : "variable"
            );
        }

        if (row.Bytes is { } bytes && bytes != field.Width)
        {
            log.Differ(
                row.Line,
                element.Subject,
                Aspects.Bytes,
                $"{bytes}",
                field.Width == 0 ? null : $"{field.Width}"
            );
        }

        var maxItems = field.Repeat ?? 1;
        if (row.Repeat is { } repeat && !RepeatAgrees(repeat, maxItems))
        {
            log.Differ(
                row.Line,
                element.Subject,
                Aspects.Repeat,
                repeat.Text,
                maxItems == Unlimited ? "any" : $"{maxItems}"
            );
        }

        // A part of a text has no tag, and no generated writer of its own.
        if (field.Tag is not null && new TagProbe(format, element.Chain).Run() is { } error)
        {
            log.GeneratedCode(row.Line, element.Subject, error);
        }
    }

    private static bool RepeatAgrees(Phrase stated, int maxItems)
    {
        if (stated.Number is { } number)
        {
            return number == maxItems;
        }

        if (stated.Key is "∞" or "any" or "n")
        {
            return maxItems == Unlimited;
        }

        var repeats = maxItems > 1;
        return Vocabulary.Mark(stated) == repeats;
    }
}
