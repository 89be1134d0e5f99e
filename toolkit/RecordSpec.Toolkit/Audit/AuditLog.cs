using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>Collects what one audit finds.</summary>
internal sealed class AuditLog(string specName, Manual source)
{
    /// <summary>What <c>differs</c> gives as the manual's value where the manual has none.</summary>
    private const string None = "none";

    /// <summary>What <c>differs</c> gives as the manual's value for a field or a code that the manual does not list.</summary>
    private const string NoRow = "no row";

    private readonly LocalizedText sourceWord = source.IsCopybook
        ? new("copybook", "コピー句")
        : new("manual", "マニュアル");

    private readonly List<AuditedTable> tables = [];
    private readonly List<AuditDifference> differences = [];
    private readonly List<AuditNote> notes = [];
    private readonly List<string> uncovered = [];

    /// <summary>The rows of the table that is being compared, each with what the code has for it.</summary>
    private OrderedDictionary<ManualLine, List<CodeRowView>> rows = [];

    /// <summary>Ends a table, with the rows that were noted since the one before.</summary>
    public void Table(ManualTable table, TableMatch? match)
    {
        tables.Add(new AuditedTable(new ManualPlace(source.Name, table.First), table, match) { Rows = rows });
        rows = [];
    }

    /// <summary>Notes what a row was compared with, if anything.</summary>
    public void Row(ManualLine line, CodeRowView? code)
    {
        rows.TryAdd(line, []);
        if (code is not null && !rows[line].Contains(code))
        {
            rows[line].Add(code);
        }
    }

    public void Note(ManualLine? line, string english, string japanese) =>
        notes.Add(new AuditNote(PlaceOf(line), new LocalizedText(english, japanese)));

    /// <summary>No table of the manual describes these records or code tables.</summary>
    public void Uncovered(IEnumerable<string> names) => uncovered.AddRange(names);

    /// <summary>The manual and the spec give different values. A remark may follow the message.</summary>
    public void Differ(
        ManualLine line,
        Subject subject,
        string aspect,
        string? manual,
        string? actual,
        LocalizedText? remark = null
    )
    {
        var says = string.IsNullOrEmpty(manual) ? None : manual;
        var has = string.IsNullOrEmpty(actual) ? None : actual;
        var text = new LocalizedText(
            $"the {sourceWord.English} says {says}, but the spec has {has}",
            $"{sourceWord.Japanese}は {says}、仕様は {has} です"
        );
        if (remark is { } more)
        {
            text = new LocalizedText($"{text.English}; {more.English}", $"{text.Japanese}。{more.Japanese}");
        }

        Add(line, subject, aspect, text, says, has);
    }

    /// <summary>The manual has a row that the spec lacks.</summary>
    public void OnlyInManual(ManualLine line, Subject subject, string aspect, string manual, string? detail = null)
    {
        var row = string.IsNullOrEmpty(detail) ? manual : $"{manual} ({detail})";
        var text = new LocalizedText(
            $"the {sourceWord.English} lists {row}, but the spec does not",
            $"{row} は{sourceWord.Japanese}にありますが、仕様にありません"
        );
        Row(line, code: null);
        Add(line, subject, aspect, text, manual, actual: null);
    }

    /// <summary>The spec has a field or a code that the manual lacks.</summary>
    public void OnlyInSpec(ManualLine line, Subject subject, string aspect, string actual)
    {
        var text = new LocalizedText(
            $"the spec has {actual}, but this table has no row for it",
            $"仕様には {actual} がありますが、この表に該当する行がありません"
        );
        Add(line, subject, aspect, text, NoRow, actual);
    }

    /// <summary>A row of a layout table could not be read.</summary>
    public void UnreadableRow(ManualLine line)
    {
        var text = new LocalizedText(
            "the row has no position or width that can be read. Correct the manual's text",
            "この行の位置または桁数を読み取れません。マニュアルのテキストを直してください"
        );
        Row(line, code: null);
        Add(line, Subject.NotInSpec(line.Text), Aspects.Row, text, line.Text, actual: null);
    }

    /// <summary>A record's fields are listed from this line on, but not as a table that could be recognized.</summary>
    public void UnrecognizedTable(ManualLine line, RecordLayout record)
    {
        var text = new LocalizedText(
            "its fields are listed here, but were not compared. Head their columns 項目名, 桁数 and 位置, or name, width and position",
            "ここに項目がありますが、照合できませんでした。列の見出しを「項目名」「桁数」「位置」にしてください"
        );
        Add(line, new Subject(record.Name, record.Label, []), Aspects.Row, text, manual: null, actual: null);
    }

    /// <summary>The generated code disagrees with its own metadata. No spec can declare that deliberate.</summary>
    public void GeneratedCode(ManualLine? line, Subject subject, LocalizedText text, string? actual = null) =>
        Add(line, subject, Aspects.Generated, text, manual: null, actual);

    public AuditResult ToResult() =>
        new(specName)
        {
            ManualName = source.Name,
            Tables = tables,
            Differences = differences.FindAll(difference => difference.Reason is null),
            DeliberateDifferences = differences.FindAll(difference => difference.Reason is not null),
            Uncovered = uncovered,
            Notes = notes,
        };

    private void Add(
        ManualLine? line,
        Subject subject,
        string aspect,
        LocalizedText text,
        string? manual,
        string? actual
    ) =>
        differences.Add(
            new AuditDifference(specName, subject, aspect, text)
            {
                Place = PlaceOf(line),
                ManualValue = manual,
                ActualValue = actual,
                Reason = manual is null ? null : subject.ReasonFor(aspect, manual),
            }
        );

    private ManualPlace? PlaceOf(ManualLine? line) => line is null ? null : new ManualPlace(source.Name, line);
}
