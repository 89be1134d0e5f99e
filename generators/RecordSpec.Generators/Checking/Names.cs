using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>The names declared in one C# scope. It refuses those that generated code could not compile with.</summary>
internal sealed class Names(StringComparer comparer, IEnumerable<string> reserved)
{
    private static readonly string[] ObjectMembers =
    [
        "Equals",
        "GetHashCode",
        "ToString",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "Finalize",
        "PrintMembers",
        "Clone",
    ];

    // Generated code uses these types in expressions, where a member of the same name would hide them.
    private static readonly string[] ExpressionTypes =
    [
        "BigDecimal",
        "CheckDigits",
        "CodeAttributes",
        "CodeEntry",
        "FieldFill",
        "FieldLiteral",
        "FixedRecord",
        "RuleMath",
        "RuleText",
        "SignPlace",
        "TaggedRecord",
        "TaggedValue",
        "nameof",
    ];

    // Every other name that generated code takes from outside the spec's namespace.
    private static readonly string[] OuterNames =
    [
        "AnkField",
        "BinaryForm",
        "BytesField",
        "CodeTable",
        "Correction",
        "DateForm",
        "DateOnly",
        "DateTime",
        "DisplayForm",
        "FieldLayout",
        "FieldReader",
        "FieldValue",
        "FieldWriter",
        "FillerField",
        "Finding",
        "FindingList",
        "FormatInstance",
        "Instance",
        "Int128",
        "InvalidOperationException",
        "JsonConverter",
        "JsonConverterAttribute",
        "KanjiField",
        "LineEnd",
        "MonthDay",
        "PackedForm",
        "RdwFormat",
        "RecordEncoding",
        "RecordException",
        "RecordKind",
        "RecordLayout",
        "RecordOptions",
        "RecordValues",
        "RuleLayout",
        "RulePattern",
        "RuleWords",
        "Severity",
        "SpecLayout",
        "SplitText",
        "TextField",
        "TextStyle",
        "TimeOnly",
        "TResult",
        "JsonIgnore",
        "JsonIgnoreAttribute",
        "LevelMeaning",
        "OtherField",
        "TaggedChecker",
        "ViewSource",
        "YearMonth",
        "OrderMachine",
        "Kinds",
        "None",
        "NotListed",
        "var",
        "dynamic",
    ];

    private static readonly string[] RecordMembers =
    [
        "Layout",
        "Parse",
        "TryParse",
        "WriteTo",
        "ToBytes",
        "Validate",
        "Fix",
    ];
    private static readonly string[] FixedMembers = [.. RecordMembers, "RecordLength", "ToValue"];
    private static readonly string[] TaggedMembers = [.. RecordMembers, "ToText", "OtherFields", "FieldOrder"];

    private static readonly string[] CompanionSuffixes = ["Fields", "Layout", "Rules", "Defaults", "View"];

    private readonly HashSet<string> reserved = new(reserved, StringComparer.Ordinal);
    private readonly Dictionary<string, YamlScalar> declared = new(comparer);
    private readonly Dictionary<string, string> derived = new(StringComparer.Ordinal);

    /// <summary>Types that differ only in case would share a file name.</summary>
    public static Names ForTypes(TypeName spec) =>
        new(
            StringComparer.OrdinalIgnoreCase,
            [.. ExpressionTypes, .. OuterNames, .. ObjectMembers, spec.Name, spec.Name + "Layout"]
        );

    public static Names ForFields(TypeName owner) =>
        ForMembers(owner, [.. FixedMembers, owner.Spec.Name, .. Companions(owner.Name)]);

    public static Names ForTaggedFields(TypeName owner) =>
        ForMembers(owner, [.. TaggedMembers, owner.Spec.Name, .. Companions(owner.Name)]);

    /// <summary>C# does not let a type have the name of one of its members.</summary>
    public static bool IsMemberOfRecords(string name) => FixedMembers.Contains(name) || TaggedMembers.Contains(name);

    public static Names ForMembers(TypeName owner, IEnumerable<string> generated) =>
        new(StringComparer.Ordinal, [owner.Name, .. generated, .. ObjectMembers, .. ExpressionTypes]);

    /// <summary>The types that are generated beside a record or a block.</summary>
    public static IEnumerable<string> Companions(string name) =>
        CompanionSuffixes.Select(suffix => name + suffix).Append($"ReadOnly{name}View");

    public static bool IsIdentifier(string name) =>
        name.Length is > 0 and <= Limits.NameLength
        && char.IsLetter(name[0])
        && SyntaxFacts.IsValidIdentifier(name)
        && !name.Any(character => char.GetUnicodeCategory(character) == UnicodeCategory.Format);

    public static void ReportReserved(YamlScalar name, Reporter reporter) =>
        reporter.Report(Catalog.BadName, name.Span, ReservedMessage(name.Text));

    /// <summary>Declares a name, with the names that generated code derives from it. False if it is a duplicate.</summary>
    public bool Declare(YamlScalar name, Reporter reporter, params IEnumerable<string> derivedNames)
    {
        var text = name.Text;
        if (declared.TryGetValue(text, out var first))
        {
            var note =
                first.Text == text
                    ? Message.None
                    : new Message(
                        $" as '{first.Text}', and case alone does not tell types apart",
                        $"'{first.Text}' と大文字と小文字しか違わず、型を区別できません。"
                    );
            reporter.Report(
                Catalog.DuplicateName,
                name.Span,
                new Message(
                    $"the name '{text}' is already used at {first.Span.Reference}{note.English}. Rename one of them.",
                    $"名前 '{text}' は {first.Span.JapaneseReference}ですでに使われています。{note.Japanese}どちらかの名前を変えてください。"
                )
            );
            return false;
        }

        declared[text] = name;
        if (Error(text, derivedNames) is { } error)
        {
            reporter.Report(Catalog.BadName, name.Span, error);
        }

        foreach (var other in derivedNames)
        {
            derived[other] = text;
        }

        return true;
    }

    private static Message ReservedMessage(string name) =>
        new Message(
            $"the generated C# needs the name '{name}' for itself. Choose another.",
            $"'{name}' は、生成される C# のコードが使う名前です。別の名前にしてください。"
        );

    /// <summary>Whether the C# compiler makes such names for accessors, operators and enums.</summary>
    private static bool IsCompilerName(string name) =>
        name is ['g' or 's', 'e', 't', '_', _, ..] or "value__" || name.StartsWith("op_", StringComparison.Ordinal);

    private Message? Error(string name, IEnumerable<string> derivedNames)
    {
        if (!IsIdentifier(name))
        {
            return new Message(
                $"'{name}' cannot be a name. Begin with a letter, and use up to {Limits.NameLength} letters, digits and '_'. Japanese letters are fine.",
                $"'{name}' は名前に使えません。数字と記号以外の文字で始め、文字、数字、'_' だけの{Limits.NameLength}文字以内にしてください。日本語も使えます。"
            );
        }

        if (reserved.Contains(name) || IsCompilerName(name))
        {
            return ReservedMessage(name);
        }

        if (derived.TryGetValue(name, out var source))
        {
            return new Message(
                $"the name '{name}' is generated for '{source}'. Rename one of them.",
                $"'{name}' は、'{source}' のために生成される名前と同じです。どちらかの名前を変えてください。"
            );
        }

        var clash = derivedNames.FirstOrDefault(IsTaken);
        return clash is null
            ? null
            : new Message(
                $"'{name}' would generate the name '{clash}', which is taken. Rename one of them.",
                $"'{name}' から生成される名前 '{clash}' は、すでに使われています。どちらかの名前を変えてください。"
            );
    }

    private bool IsTaken(string derivedName)
    {
        // A view's GetType takes a buffer, so it only overloads that of object.
        var isReserved = reserved.Contains(derivedName) && derivedName != nameof(GetType);
        var isDeclared = declared.TryGetValue(derivedName, out var used) && used.Text == derivedName;
        return isReserved || isDeclared || derived.ContainsKey(derivedName);
    }
}
