using System.Globalization;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Codes;

/// <summary>Checks a code table, with its attributes and its dependence on another.</summary>
internal sealed class CodeTableChecker
{
    private static readonly string[] Generated =
    [
        "Code",
        "Label",
        "Name",
        "IsKnown",
        "IsForbidden",
        "Kind",
        "AsKind",
        "Kinds",
        "All",
        "Table",
        "For",
        "NotListed",
    ];

    // A long holds every number of so many digits.
    private const int MaxAttributeDigits = 18;

    private readonly SpecScope scope;
    private readonly Declaration declaration;
    private readonly Names names;
    private readonly Dictionary<(string Parent, string Code), YamlScalar> seen = [];
    private readonly Dictionary<TypeName, HashSet<string>> codesOf = [];

    private CodeTableChecker(SpecScope scope, Declaration declaration)
    {
        this.scope = scope;
        this.declaration = declaration;
        names = Names.ForMembers(Name, Generated);
    }

    private TypeName Name => scope.NameOf(declaration);

    public static CodeTableModel? Check(SpecScope scope, Declaration declaration, YamlNode node, Reporter reporter) =>
        Section.Open(node, SpecKeys.CodeTable, reporter) is { } section
            ? new CodeTableChecker(scope, declaration).Check(section)
            : null;

    private static AttributeKind KindOf(YamlScalar? type) =>
        type?.Text switch
        {
            null or "text" => AttributeKind.Text,
            "number" => AttributeKind.Number,
            "bool" => AttributeKind.Flag,
            _ => AttributeKind.Code,
        };

    private static RuleType RuleTypeOf(AttributeModel attribute) =>
        attribute switch
        {
            { Table: { } table } => RuleType.Code(table),
            { Kind: AttributeKind.Text } => RuleType.Text,
            { Kind: AttributeKind.Number } => RuleType.Whole(Math.Pow(10, MaxAttributeDigits)),
            { Kind: AttributeKind.Flag } => RuleType.Condition,
            _ => RuleType.Invalid,
        };

    private static IReadOnlyList<YamlScalar> ValueNodes(AttributeModel attribute, Section row)
    {
        if (attribute.IsList)
        {
            return row.Scalars(attribute.Name);
        }

        return row.Scalar(attribute.Name) is { } only ? [only] : [];
    }

    private static bool IsWholeNumber(string text) =>
        text.Length <= MaxAttributeDigits
        && long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);

    private CodeTableModel? Check(Section section)
    {
        section.Require("values", "[{ code: \"1\", name: Book }]");
        if (section["values"] is YamlSequence { Items.Count: > Limits.Codes } all)
        {
            section.Reporter.Report(
                Catalog.OverLimit,
                declaration.Name.Span,
                new Message(
                    $"the table has {all.Items.Count} codes, past the limit of 100,000 codes a table. Split it.",
                    $"コードが{all.Items.Count}件あり、1つのコード表の上限の100,000件を超えています。表を分けてください。"
                )
            );
            return null;
        }

        // A table called Kind gets the member AsKind instead.
        if (Generated.Contains(Name.Name) && Name.Name != "Kind")
        {
            Names.ReportReserved(declaration.Name, section.Reporter);
        }

        var attributes = section.Entries("attributes");
        var table = new CodeTableModel(Name)
        {
            Label = section.Text("label"),
            Note = section.Text("note"),
            IsOpen = section.Flag("open"),
            DependsOn = scope.Resolve(section, "depends-on", DeclarationKind.CodeTable)?.Model!.Name,
            Attributes = [.. attributes.Select(entry => Attribute(entry, section.Reporter)).OfType<AttributeModel>()],
            Deviations = Deviations.Check(section),
        };
        HashSet<string> keys = [.. SpecKeys.Code, .. attributes.Select(entry => entry.Key.Text)];
        var isDependent = section.Has("depends-on");
        var rows = section.Sections("values", keys, noun: new Message("code", "コード"), namedBy: "code");
        return table with { Codes = [.. rows.Select(row => Code(table, row, isDependent)).OfType<CodeModel>()] };
    }

    private AttributeModel? Attribute(YamlEntry entry, Reporter tableReporter)
    {
        var name = entry.Key;
        var reporter = tableReporter.In(new Message($"attribute {name.Text}", $"属性 {name.Text}"));
        if (SpecKeys.Code.Contains(name.Text))
        {
            reporter.Report(
                Catalog.BadName,
                name.Span,
                new Message(
                    $"'{name.Text}' is a key of every code. Choose another name.",
                    $"'{name.Text}' は、どのコードにも使うキーです。別の名前にしてください。"
                )
            );
            return null;
        }

        if (
            !names.Declare(name, reporter) || Section.Open(entry.Value, SpecKeys.Attribute, reporter) is not { } section
        )
        {
            return null;
        }

        var kind = KindOf(section.Scalar("type"));
        var table = kind == AttributeKind.Code ? scope.Resolve(section, "type", DeclarationKind.CodeTable) : null;
        var attribute = new AttributeModel(
            name.Text,
            section.Text("label"),
            kind,
            table?.Model!.Name,
            section.Flag("list")
        );
        var itemType = RuleTypeOf(attribute);
        declaration.Members[attribute.Name] = attribute.IsList ? RuleType.List(itemType) : itemType;
        return attribute;
    }

    private CodeModel? Code(CodeTableModel table, Section row, bool isDependent)
    {
        if (row.RequiredScalar("code", "\"01\"") is not { } code)
        {
            return null;
        }

        if (code.Text.Length == 0 || code.Text.Trim() != code.Text)
        {
            row.Report(
                Catalog.BadValue,
                "code",
                new Message(
                    "a code cannot be empty, or begin or end with a space: a blank field has no code. Remove the row or the spaces.",
                    "コードを空にしたり、前後に空白を付けたりはできません（空欄の項目にコードはありません）。この行か空白を削除してください。"
                )
            );
            return null;
        }

        var name = row.Scalar("name");
        if (name is not null)
        {
            names.Declare(name, row.Reporter);
        }

        if (!isDependent)
        {
            row.Forbid(
                "under",
                new Message(
                    "goes only with a table that has 'depends-on'",
                    "コード表に 'depends-on' がないと使えません"
                )
            );
        }

        var parents = isDependent ? Parents(table, row) : [];
        CheckUnique(row, code, isDependent ? parents : [""]);
        declaration.Codes.Add(code);
        return new CodeModel(code.Text, name?.Text, row.Text("label"))
        {
            Note = row.Text("note"),
            IsForbidden = row.Flag("forbidden"),
            Under = parents,
            Attributes = [.. table.Attributes.Select(attribute => Values(attribute, row))],
            Deviations = Deviations.Check(row),
        };
    }

    /// <summary>The codes of the parent table under which a code applies. Empty text stands for a blank parent.</summary>
    private EquatableArray<string> Parents(CodeTableModel table, Section row)
    {
        row.Require("under", "[a, b]");
        var parents = row.Scalars("under")
            .Where(parent => parent.Text.Length == 0 || CheckCode(table.DependsOn, parent, row));
        return [.. parents.Select(parent => parent.Text)];
    }

    private void CheckUnique(Section row, YamlScalar code, EquatableArray<string> parents)
    {
        foreach (var parent in parents)
        {
            if (seen.TryGetValue((parent, code.Text), out var first))
            {
                row.Report(
                    Catalog.DuplicateCode,
                    "code",
                    new Message(
                        $"the code '{code.Text}' is listed twice; the first is on line {first.Span.Line + 1}. Remove or correct one.",
                        $"コード '{code.Text}' が重複しています（1つ目は{first.Span.Line + 1}行目）。一方を削除するか、直してください。"
                    )
                );
                return;
            }

            seen[(parent, code.Text)] = code;
        }
    }

    private EquatableArray<string> Values(AttributeModel attribute, Section row)
    {
        var values = ValueNodes(attribute, row);
        foreach (var value in values)
        {
            CheckCode(attribute.Table, value, row);
            var wanted = attribute.Kind switch
            {
                AttributeKind.Flag when value.Text is not ("true" or "false") => new Message(
                    "true or false",
                    "'true' か 'false' "
                ),
                AttributeKind.Number when !IsWholeNumber(value.Text) => new Message("a whole number", "整数"),
                _ => null,
            };
            if (wanted is not null)
            {
                row.Reporter.Report(
                    Catalog.BadValue,
                    value.Span,
                    new Message(
                        $"{attribute.Name} cannot be '{value.Text}'. Give {wanted.English}.",
                        $"{attribute.Name} に '{value.Text}' は指定できません。{wanted.Japanese}を指定してください。"
                    )
                );
            }
        }

        return [.. values.Select(value => value.Text)];
    }

    /// <summary>Reports a value that a table does not list. Without a table, any value will do.</summary>
    private bool CheckCode(TypeName? table, YamlScalar value, Section row)
    {
        if (table is not { } name)
        {
            return true;
        }

        if (!codesOf.TryGetValue(name, out var codes))
        {
            codes = [.. scope.Get(name).Codes.Select(code => code.Text)];
            codesOf[name] = codes;
        }

        if (codes.Contains(value.Text))
        {
            return true;
        }

        row.Reporter.Report(
            Catalog.UnknownName,
            value.Span,
            new Message(
                $"{name.Name} has no code '{value.Text}'.",
                $"{name.Name} にコード '{value.Text}' はありません。"
            ).Then(row.Reporter.Suggest(value.Text, codes))
        );
        return false;
    }
}
