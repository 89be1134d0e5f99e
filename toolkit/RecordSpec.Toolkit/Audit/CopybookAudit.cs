using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Has each record of a copybook compared. A manual has tables on other things, but here every record must match.</summary>
internal sealed class CopybookAudit(LayoutAudit layouts, AuditLog log)
{
    public void Compare(Item record)
    {
        NoteRenamings(record);
        NoteFileLength(record);
        foreach (var layout in FormsOf(record).MaxBy(CountKnownItems)!)
        {
            var match = layouts.Compare(layout);
            if (match is null)
            {
                var name = $"{layout.Table.Title}";
                log.OnlyInManual(layout.Table.First, Subject.NotInSpec(name), Aspects.Record, name);
            }

            log.Table(layout.Table, match);
        }
    }

    /// <summary>A spec may have the record whole, or a record type for each variant of one of its areas.</summary>
    private static IEnumerable<List<StatedLayout>> FormsOf(Item record) =>
        record
            .Areas.Where(area => area.Count > 1)
            .Select(area => area.ConvertAll(variant => CopybookTable.LayoutOf(record, variant)))
            .Prepend([CopybookTable.LayoutOf(record, variant: null)]);

    private int CountKnownItems(List<StatedLayout> form) =>
        form.SelectMany(layouts.ItemsWithFields).Select(item => item.Source).Distinct().Count();

    private void NoteFileLength(Item record)
    {
        if (record.File is { RecordLength: { } stated } file && stated != record.Length)
        {
            log.Note(
                CopybookTable.LineAt(file.Place, $"FD {file.Name}"),
                $"the FD gives records {stated} bytes, but the items of {record} take {record.Length}, and those were compared",
                $"FD のレコード長は {stated} バイトですが、{record} の項目の合計は {record.Length} バイトです。照合には後者を使いました"
            );
        }
    }

    private void NoteRenamings(Item record)
    {
        foreach (var renaming in record.Renamings.Select(each => each.Entry))
        {
            log.Note(
                CopybookTable.LineAt(renaming.Place, $"66 {renaming.Name}"),
                $"{renaming.Name} only renames other items, and was not compared",
                $"{renaming.Name} はほかの項目の別名なので、照合していません"
            );
        }
    }
}
