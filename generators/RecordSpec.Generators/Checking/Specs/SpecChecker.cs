using RecordSpec.Generators.Checking.Codes;
using RecordSpec.Generators.Checking.Fixed;
using RecordSpec.Generators.Checking.Tagged;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks the files of one spec: its settings, and then everything that it declares.</summary>
internal sealed class SpecChecker(SpecScope scope, IReadOnlyList<Section> roots, Reporter reporter)
{
    private readonly Names names = Names.ForTypes(scope.SpecName);

    public static void Check(SpecScope scope, IEnumerable<SpecFile> files, Reporter reporter)
    {
        var errorsBefore = reporter.Count;
        var roots = files.Select(file => Section.Open(file.Root!, SpecKeys.File, reporter)!).ToList();
        List<TagUse> tagUses = [];
        scope.Settings = SettingsChecker.Check(scope, roots) with { Parameters = ParameterChecker.Check(scope, roots) };
        scope.Settings = scope.Settings with { Tagging = TaggingChecker.Check(scope, roots, tagUses) };
        scope.Repertoire = new Repertoire(scope.Settings);
        scope.FieldDefaults = FieldDefaults.Check(roots) ?? scope.Imports.ElementAtOrDefault(0)?.FieldDefaults;

        var records = new SpecChecker(scope, roots, reporter).CheckDeclarations();
        var tables = scope.VisibleDeclarations.Select(declaration => declaration.Model).OfType<CodeTableModel>();
        scope.Settings = scope.Settings with
        {
            Records = [.. records.Select(record => record.Name)],
            CodeTables = [.. tables.Select(table => table.Name)],
        };

        var knowsEncodings = scope.Imports.Count > 0 || roots.Exists(root => root.Has("encodings"));
        if (!knowsEncodings && records.OfType<RecordModel>().Any())
        {
            roots[0].Require("encodings", "[shift-jis]");
        }

        var taggedRecords = records.OfType<TaggedModel>().ToList();
        if (taggedRecords.Count > 0 && reporter.Count == errorsBefore)
        {
            tagUses.ForEach(use => use.Check(scope, taggedRecords));
        }
    }

    private static bool IsRecordOrFile(DeclarationKind kind) =>
        kind == DeclarationKind.Record || kind == DeclarationKind.TaggedRecord || kind == DeclarationKind.File;

    /// <summary>Declares everything, checks it, and gives the records and files.</summary>
    private List<TypeModel> CheckDeclarations()
    {
        DeclareAll("codes", DeclarationKind.CodeTable);
        DeclareAll("blocks", DeclarationKind.Block);
        DeclareAll("groups", DeclarationKind.Group);
        DeclareAll("records", DeclarationKind.Record);
        DeclareAll("files", DeclarationKind.File);

        List<TypeModel> records = [];
        foreach (var declaration in scope.Declarations)
        {
            if (declaration.Model is { } model && IsRecordOrFile(declaration.Kind))
            {
                records.Add(model);
            }
        }

        return records;
    }

    private void DeclareAll(string key, DeclarationKind kind)
    {
        foreach (var (name, node) in roots.SelectMany(root => root.Entries(key)))
        {
            var place = reporter.In(kind.Noun.Named(name.Text));
            var hasFields = kind != DeclarationKind.CodeTable && kind != DeclarationKind.File;
            if (hasFields && Names.IsMemberOfRecords(name.Text))
            {
                Names.ReportReserved(name, place);
            }

            var companions = kind == DeclarationKind.CodeTable ? [] : Names.Companions(name.Text);
            if (names.Declare(name, place, companions))
            {
                var isTagged = kind == DeclarationKind.Record && TaggedRecordChecker.IsTagged(node);
                var exactKind = isTagged ? DeclarationKind.TaggedRecord : kind;
                scope.Declare(new Declaration(exactKind, name, declaration => Check(declaration, node, place)));
            }
        }
    }

    private TypeModel? Check(Declaration declaration, YamlNode node, Reporter place)
    {
        var kind = declaration.Kind;
        if (kind == DeclarationKind.CodeTable)
        {
            return CodeTableChecker.Check(scope, declaration, node, place);
        }

        if (kind == DeclarationKind.File)
        {
            return FileChecker.Check(scope, declaration, node, place);
        }

        return kind == DeclarationKind.Record || kind == DeclarationKind.Block
            ? RecordChecker.Check(scope, declaration, node, place)
            : TaggedRecordChecker.Check(scope, declaration, node, place);
    }
}
