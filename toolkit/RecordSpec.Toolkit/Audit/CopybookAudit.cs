using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Has each record of a copybook compared. A manual has tables on other things, but here every record must match.</summary>
internal sealed class CopybookAudit(LayoutAudit layouts, AuditLog log)
{
    public void Compare(Item record)
    {
        NoteRenamings(record);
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
