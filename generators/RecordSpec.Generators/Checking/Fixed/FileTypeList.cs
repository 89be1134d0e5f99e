using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>The record types of a file that is being checked, numbered as they are first named, each with its role.</summary>
internal sealed class FileTypeList(SpecScope scope)
{
    public const int None = -1;

    public List<Declaration> Declarations { get; } = [];

    public List<RoleModel> Roles { get; } = [];

    public int Count => Declarations.Count;

    public IEnumerable<int> Indexes => Enumerable.Range(0, Count);

    public bool HasUnusable { get; private set; }

    public RecordModel ModelOf(int type) => (RecordModel)Declarations[type].Model!;

    public int IndexOf(string? name) => Roles.FindIndex(role => role.Type == name);

    /// <summary>The type that one stands in for, or else itself.</summary>
    public int PrincipalOf(int type) => IndexOf(Roles[type].InsteadOf ?? Roles[type].Type);

    /// <summary>A type, and those that stand in for it.</summary>
    public IEnumerable<int> WithStandIns(int type) =>
        Indexes.Where(other => other == type || PrincipalOf(other) == type);

    /// <summary>Adds a record type unless the file has it, and gives its number.</summary>
    public int Add(YamlScalar name, Reporter reporter)
    {
        if (Resolve(name, reporter) is not { } type)
        {
            HasUnusable = true;
            return 0;
        }

        if (!Declarations.Contains(type))
        {
            Declarations.Add(type);
            Roles.Add(new RoleModel(type.Name.Text));
        }

        return Declarations.IndexOf(type);
    }

    /// <summary>The number of a type that the file must have. <see cref="None"/>, and reported, if it has not.</summary>
    public int Find(string name, SourceSpan span, Reporter reporter)
    {
        var index = IndexOf(name);
        if (index == None)
        {
            var suggestion = reporter.Suggest(name, Roles.Select(role => role.Type));
            reporter.Report(
                Catalog.UnknownName,
                span,
                new Message(
                    $"the file has no record type '{name}'.",
                    $"このファイルにレコード '{name}' はありません。"
                ).Then(suggestion)
            );
        }

        return index;
    }

    /// <summary>Does what <see cref="Find"/> does, where a type that stands in for another cannot be named.</summary>
    public int FindPrincipal(YamlScalar? name, Reporter reporter)
    {
        var index = name is null ? None : Find(name.Text, name.Span, reporter);
        if (index == None || Roles[index].InsteadOf is not { } principal)
        {
            return index;
        }

        reporter.Report(
            Catalog.Conflict,
            name!.Span,
            new Message(
                $"{name.Text} stands in for {principal}. Name {principal} here.",
                $"{name.Text} は {principal} の代わりに現れるレコードです。ここには {principal} を指定してください。"
            )
        );
        return None;
    }

    private Declaration? Resolve(YamlScalar name, Reporter reporter)
    {
        var type = scope.Resolve(name, DeclarationKind.Record, reporter);
        if (type is not null && type.Model!.Name.Namespace != scope.Namespace)
        {
            reporter.Report(
                Catalog.Conflict,
                name.Span,
                new Message(
                    $"{name.Text} is not a fixed record of this spec. A file can hold only those; declare it here.",
                    $"{name.Text} はこの仕様の固定長レコードではないため、ファイルに含められません。この仕様で定義してください。"
                )
            );
            return null;
        }

        return type;
    }
}
