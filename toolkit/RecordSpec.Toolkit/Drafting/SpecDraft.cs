using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Copybooks.Source;
using RecordSpec.Toolkit.Drafting;
using RecordSpec.Toolkit.Drafting.FromCopybook;
using RecordSpec.Toolkit.Drafting.FromTables;
using RecordSpec.Toolkit.Drafting.Model;

namespace RecordSpec.Toolkit;

/// <summary>A first spec, drafted from the tables of a manual or from a copybook.</summary>
public sealed class SpecDraft
{
    private readonly string path;

    private SpecDraft(Draft draft, string path)
    {
        this.path = path;
        var types = draft.Spec.Records.Concat(draft.Spec.Blocks);
        Yaml = draft.Text.Yaml;
        RecordCount = draft.Spec.Records.Count;
        FieldCount = types.SelectMany(type => type.Fields).Sum(field => field.Members.Count);
        CodeTableCount = draft.Spec.CodeTables.Count;
        Todos = draft.Text.Todos;
    }

    /// <summary>The spec's text, with LF line ends.</summary>
    public string Yaml { get; }

    /// <summary>What the user must check, in the order of the YAML.</summary>
    public IReadOnlyList<DraftTodo> Todos { get; }

    /// <summary>The number of record types.</summary>
    public int RecordCount { get; }

    /// <summary>The number of fields in all records and blocks, fillers included.</summary>
    public int FieldCount { get; }

    /// <summary>The number of code tables.</summary>
    public int CodeTableCount { get; }

    /// <summary>Drafts a record from each layout table or level-01 entry, and a code table from each list of codes.</summary>
    /// <exception cref="ToolkitException">
    /// An option is wrong, there is no such table, a table contradicts itself, or a row or an entry cannot be read.
    /// </exception>
    public static SpecDraft FromManual(Manual manual, DraftOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(manual);
        options ??= new DraftOptions();
        var draft = manual.Copybook is { } source ? FromCopybook(source, options) : FromTables(manual, options);
        return new SpecDraft(draft, options.Path);
    }

    /// <summary>Checks the YAML. What the manual itself gets wrong, such as a width of 0, is the user's to correct in it.</summary>
    /// <exception cref="SpecException">The YAML has errors.</exception>
    public void Check()
    {
        var diagnostics = Draft.Check(Path.GetFullPath(path), Yaml);
        if (diagnostics.Count > 0)
        {
            throw new SpecException(diagnostics);
        }
    }

    private static Draft FromCopybook(CopybookSource source, DraftOptions options)
    {
        var copybook = source.Parse(options.Copybook, DraftHeader.EncodingOf(options));
        var assumptions = new Assumptions(copybook, options);
        var draft = Draft.Create(refusals => CopybookDrafter.Draft(copybook, assumptions, refusals), options.Language);
        return draft.Diagnostics is [var first, ..] ? throw AtItsEntry(first, draft, copybook) : draft;
    }

    /// <summary>What the compiler refuses in a draft, such as an edited picture that is out of order, is wrong in the copybook.</summary>
    private static CopybookException AtItsEntry(SpecDiagnostic diagnostic, Draft draft, Copybook copybook)
    {
        var field = draft.LineOf(diagnostic).Field;
        var item = copybook.Items.FirstOrDefault(each =>
            each.Place.LineText == field?.Place && each.Name == field.Label
        );
        var place = item?.Entry.Picture?.Place ?? item?.Place ?? copybook.Records[0].Place;
        return place.Error(diagnostic.Text);
    }

    private static Draft FromTables(Manual manual, DraftOptions options)
    {
        var draft = Draft.Create(new TableDrafter(manual, options).Draft, options.Language);
        if (draft.Spec is { Records.Count: 0, CodeTables.Count: 0 })
        {
            throw new ToolkitException(
                $"{manual.Name} has no table to draft from, and is no copybook. A layout needs headings such as Field, Position and Width, and a code table one such as Code.",
                $"{manual.Name} に使える表がなく、コピー句でもありません。レイアウト表には「項目名」「位置」「桁数」など、コード表には「コード」などの見出しが必要です。"
            );
        }

        return draft;
    }
}
