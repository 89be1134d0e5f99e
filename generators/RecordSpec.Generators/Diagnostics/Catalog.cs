using Microsoft.CodeAnalysis;

namespace RecordSpec.Generators.Diagnostics;

/// <summary>Every diagnostic. An id is never reused or renumbered.</summary>
internal static class Catalog
{
    public static readonly DiagnosticDescriptor BadYaml = Error(
        1,
        new Message("The file is not valid YAML", "YAML として読めないファイル")
    );
    public static readonly DiagnosticDescriptor NotUtf8 = Error(
        2,
        new Message("The file is not UTF-8", "UTF-8 ではないファイル")
    );
    public static readonly DiagnosticDescriptor UnknownVersion = Error(
        3,
        new Message("Unknown format version", "不明な書式のバージョン")
    );
    public static readonly DiagnosticDescriptor OverLimit = Error(
        4,
        new Message("A limit is passed", "上限を超えている")
    );
    public static readonly DiagnosticDescriptor UnknownKey = Error(5, new Message("Unknown key", "不明なキー"));
    public static readonly DiagnosticDescriptor DuplicateKey = Error(6, new Message("Duplicate key", "キーの重複"));
    public static readonly DiagnosticDescriptor MissingKey = Error(7, new Message("Missing key", "キーの不足"));
    public static readonly DiagnosticDescriptor BadValue = Error(
        8,
        new Message("A key has a value that it does not take", "キーに指定できない値")
    );
    public static readonly DiagnosticDescriptor Conflict = Error(
        9,
        new Message("Keys that do not go together", "一緒に使えないキー")
    );
    public static readonly DiagnosticDescriptor DuplicateName = Error(10, new Message("Duplicate name", "名前の重複"));
    public static readonly DiagnosticDescriptor DuplicateCode = Error(
        11,
        new Message("Duplicate code", "コードの重複")
    );
    public static readonly DiagnosticDescriptor BadName = Error(
        12,
        new Message("A name that C# cannot use", "C# で使えない名前")
    );
    public static readonly DiagnosticDescriptor Overlap = Error(13, new Message("Fields overlap", "項目の重なり"));
    public static readonly DiagnosticDescriptor Gap = Error(
        14,
        new Message("Bytes belong to no field", "どの項目にも属さないバイト")
    );
    public static readonly DiagnosticDescriptor WrongLength = Error(
        15,
        new Message("The fields do not add up to the length", "項目の合計と長さの不一致")
    );
    public static readonly DiagnosticDescriptor BlockDoesNotFit = Error(
        16,
        new Message("A block does not fit its place", "領域に合わないブロック")
    );
    public static readonly DiagnosticDescriptor ValueDoesNotFit = Error(
        17,
        new Message("A code or value does not fit its field or encoding", "項目や文字コードに合わないコードまたは値")
    );
    public static readonly DiagnosticDescriptor UnknownName = Error(
        18,
        new Message("Unknown table, block, record or field", "不明なコード表、ブロック、レコード、項目")
    );
    public static readonly DiagnosticDescriptor Cycle = Error(
        19,
        new Message("Something depends on itself", "自分自身への依存")
    );
    public static readonly DiagnosticDescriptor RuleSyntax = Error(
        20,
        new Message("An expression does not parse", "式の構文の誤り")
    );
    public static readonly DiagnosticDescriptor RuleType = Error(
        21,
        new Message("An expression does not fit the record", "レコードに合わない式")
    );
    public static readonly DiagnosticDescriptor BadImport = Error(
        22,
        new Message("An import reaches no spec", "仕様が見つからないインポート")
    );
    public static readonly DiagnosticDescriptor BadOrder = Error(
        23,
        new Message("Record types cannot be ordered or told apart", "順序や種別を決められないレコード")
    );
    public static readonly DiagnosticDescriptor BadTag = Error(
        24,
        new Message("A tag is malformed, repeated or unknown", "タグの誤り、重複、または不明なタグ")
    );
    public static readonly DiagnosticDescriptor BadPunctuation = Error(
        25,
        new Message("Punctuation that cannot be read back", "読み戻せない区切り記号")
    );
    public static readonly DiagnosticDescriptor BadProperty = Error(
        26,
        new Message("An MSBuild property has a value that it does not take", "MSBuild のプロパティに指定できない値")
    );

    // From 100 on, a diagnostic is about the project and not about a spec. RecordSpec.targets reports SPEC100.
    public static readonly DiagnosticDescriptor HiddenFromJsonContext = Describe(
        101,
        new Message(
            "A JsonSerializerContext cannot see a type of its own project",
            "JsonSerializerContext から見えない、同じプロジェクトの型"
        ),
        DiagnosticSeverity.Warning
    );

    /// <summary>The only way to a diagnostic, so that each has both languages.</summary>
    public static Diagnostic Create(DiagnosticDescriptor descriptor, Location? location, Message message) =>
        Diagnostic.Create(descriptor, location, new LocalizedMessage(message));

    private static DiagnosticDescriptor Error(int number, Message title) =>
        Describe(number, title, DiagnosticSeverity.Error, WellKnownDiagnosticTags.NotConfigurable);

    private static DiagnosticDescriptor Describe(
        int number,
        Message title,
        DiagnosticSeverity severity,
        params string[] tags
    ) =>
        new(
            $"SPEC{number:000}",
            new LocalizedMessage(title),
            "{0}",
            "RecordSpec",
            severity,
            isEnabledByDefault: true,
            customTags: tags
        );
}
