using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromTables;

/// <summary>Finds a field's code table among those of the manual, or makes one of its remarks.</summary>
/// <param name="tables">The code tables of the draft. Those from remarks are added.</param>
/// <param name="types">The names of the draft's types.</param>
internal sealed class CodeChooser(List<DraftCodes> tables, DraftNames types)
{
    /// <summary>Those with a heading of their own. Remarks speak only of their row.</summary>
    private readonly List<DraftCodes> headed = [.. tables];

    public DraftCodes? Choose(LayoutItem item, DraftField field)
    {
        var takesCodes =
            field.Mode is { Name: SpecModes.Number, Scale: 0, IsSigned: false }
            || field.Mode!.Name is SpecModes.Digits or SpecModes.Ank or SpecModes.Kana or SpecModes.Text;
        return takesCodes ? ByHeading(item.Row, field) ?? FromRemarks(item, field) : null;
    }

    private static bool IsNumeric(DraftField field) => field.Mode!.Name is SpecModes.Number or SpecModes.Digits;

    private static bool Fit(IEnumerable<CodeRow> rows, DraftField field) =>
        rows.Select(row => row.Code.Bare)
            .All(code => code.Length <= field.Width && code.All(IsNumeric(field) ? char.IsAsciiDigit : char.IsAscii));

    private DraftCodes? ByHeading(LayoutRow row, DraftField field)
    {
        if (row.Codes is null ? row.IsMerged : !row.IsCoded)
        {
            return null;
        }

        // Where the manual has no column to mark coded fields, only a heading that repeats the label links them.
        var needed = row.IsCoded ? HeadingMatch.Partial : HeadingMatch.Exact;
        return headed
            .Where(codes => codes.Match(row) >= needed && Fit(codes.Rows, field))
            .MaxBy(codes => codes.Match(row));
    }

    private DraftCodes? FromRemarks(LayoutItem item, DraftField field)
    {
        var rows = RemarkCodes.In(item);
        if (rows.Count == 0 || !Fit(rows, field))
        {
            return null;
        }

        var label = item.Label.Quotable;
        var table = DraftCodes.Of(types.Declare(label, "Codes", item.Parent?.Label.Bare), label, rows);
        table.IsOpen = RemarkCodes.AreIncomplete(item.Row);
        tables.Add(table);
        return table;
    }
}
