namespace RecordSpec.Toolkit.Manuals;

/// <summary>How large a manual may be. It is held in memory whole, so its lines are counted as they are read.</summary>
internal sealed class ManualLimits(string name)
{
    public const int MaxCharacters = 16 * 1024 * 1024;

    // No spec could have more.
    public const int MaxFields = 10_000;
    private const int MaxCodes = 100_000;

    private const int MaxCells = 1_000_000;
    private const int MaxLayouts = 5_000;

    private int cells;
    private int rows;
    private int layouts;
    private bool isLayout;
    private bool followsBreak;
    private int? lastNumber;

    public static ToolkitException TooLarge(string name) =>
        new(
            $"{name} passes the limit of 16 million characters, a million cells or 5,000 layouts for a manual. Give only the part with the tables.",
            $"{name} はマニュアルの上限 (1600万文字、100万セル、レイアウト表 5,000 件) を超えています。表のある部分だけを指定してください。"
        );

    public static ToolkitException TooManyFields(ManualPlace place) =>
        new(
            $"{place}: the table passes the limit of 10,000 fields for a record. Split it, or write repeated fields once with their count.",
            $"{place}: 表がレコードの上限 (10,000 項目) を超えています。分割するか、繰り返す項目は1行にまとめて回数を書いてください。"
        );

    public static List<ManualLine> Gather(string name, IEnumerable<ManualLine> lines)
    {
        var limits = new ManualLimits(name);
        List<ManualLine> gathered = [];
        foreach (var line in lines.Where(line => line.IsRow || line.Cells.Count > 0))
        {
            limits.Count(line);
            gathered.Add(line);
        }

        return gathered;
    }

    public void Count(ManualLine line)
    {
        cells += line.FilledCells.Count();
        if (!line.IsRow || HeadingLines.HeadsTable(line))
        {
            isLayout = line.IsRow && HeadingLines.HeadsLayout(line);
            followsBreak = true;
            layouts += isLayout ? 1 : 0;
        }
        else
        {
            CountRow(line);
        }

        // Beside its fields, a table may have a second row of headings and a total.
        if (isLayout && rows > MaxFields + 2)
        {
            throw TooManyFields(new ManualPlace(name, line));
        }

        if (rows > MaxCodes + 2)
        {
            var place = new ManualPlace(name, line);
            throw new ToolkitException(
                $"{place}: the table passes the limit of 100,000 rows. Give only the part that is needed.",
                $"{place}: 表が上限 (100,000 行) を超えています。必要な部分だけを指定してください。"
            );
        }

        if (cells > MaxCells || layouts > MaxLayouts)
        {
            throw TooLarge(name);
        }
    }

    /// <summary>After a page break, a table goes on if its item numbers or positions still rise.</summary>
    private void CountRow(ManualLine row)
    {
        var number = row.Cells.Max(cell => cell.Number);
        var goesOn = !followsBreak || number > lastNumber;
        rows = goesOn ? rows + 1 : 1;
        (lastNumber, followsBreak) = (number, false);
    }
}
