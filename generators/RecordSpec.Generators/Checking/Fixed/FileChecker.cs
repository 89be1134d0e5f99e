using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks a file of several record types: that they can be told apart, their order, totals and rules.</summary>
internal sealed class FileChecker(SpecScope scope, Section section)
{
    private static readonly string[] Generated =
    [
        "Layout",
        "Value",
        "Kind",
        "Match",
        "Parse",
        "TryParse",
        "WriteTo",
        "ToBytes",
        "Equals",
        "ToString",
        "GetHashCode",
        "PrintMembers",
    ];

    private readonly FileTypeList types = new(scope);

    public static FileModel? Check(SpecScope scope, Declaration declaration, YamlNode node, Reporter reporter) =>
        Section.Open(node, SpecKeys.RecordFile, reporter) is { } section
            ? new FileChecker(scope, section).Check(declaration)
            : null;

    /// <summary>Whether anything but the total's own record reads its field before the file ends.</summary>
    private static bool IsNeededEarly(FileModel file, TotalModel total)
    {
        var conditions = file.Roles.Select(role => role.When?.Expression);
        var onAnyRecord = file.Rules.SelectMany(rule => rule.Expressions).Concat(conditions);
        var onOwnRecord = file
            .Totals.SelectMany(other => other.Shares)
            .Where(share => file.Types[share.Type].Name.Name == total.Type)
            .SelectMany(share => new[] { share.Amount, share.When })
            .Concat(file.Rules.Where(rule => rule.Record == total.Type).SelectMany(rule => rule.Expressions));
        return Parts(onOwnRecord).OfType<FieldUse>().Any(use => use.Name == total.Field)
            || Parts(onAnyRecord)
                .OfType<MemberUse>()
                .Any(use => use.Name == total.Field && use.Target.Type.Of?.Name == total.Type);

        static IEnumerable<Expression> Parts(IEnumerable<Expression?> expressions) =>
            expressions.SelectMany(expression => expression?.DescendantsAndSelf() ?? []);
    }

    private FileModel? Check(Declaration declaration)
    {
        var name = declaration.Name;
        foreach (var type in section.Scalars("types"))
        {
            Add(type);
        }

        if (!section.Has("types"))
        {
            section.Require("order", "Header, Detail*, Trailer");
        }

        var order = section.Scalar("order") is { } text
            ? new OrderCompiler(text, Add, section.Reporter).Compile(() => types.Count)
            : null;
        if (!types.HasUnusable)
        {
            new TypeChoiceChecker(scope, declaration, types, section).Check();
        }

        if (Generated.Contains(name.Text) || types.Declarations.Exists(type => name.Text == "As" + type.Name.Text))
        {
            Names.ReportReserved(name, section.Reporter);
        }

        if (section["types"] is YamlSequence { Items.Count: 0 } && !section.Has("order"))
        {
            section.Report(
                Catalog.BadValue,
                "types",
                new Message(
                    "'types' is empty. List the file's records.",
                    "'types' が空です。ファイルに含まれるレコードを書いてください。"
                )
            );
        }

        if (types.HasUnusable || types.Count == 0)
        {
            return null;
        }

        order = order is null ? null : WithStandIns(order);
        new TypePlaceChecker(types, order, section).Check(name);
        new HierarchyChecker(types, section).Check();
        var totals = section
            .Sections("totals", SpecKeys.Total, noun: new Message("total", "合計"), namedBy: "field")
            .Select(total => new TotalChecker(scope, types, total).Check());
        var file = new FileModel(new TypeName(scope.Namespace, name.Text), [.. types.Indexes.Select(types.ModelOf)])
        {
            Label = section.Text("label"),
            Note = section.Text("note"),
            Order = order,
            Totals = [.. totals.OfType<TotalModel>()],
            Roles = [.. types.Roles],
            Rules = new FileRuleChecker(scope, types, section).Check(),
        };
        var marked = file.Totals.Select(total =>
            total with
            {
                IsNeededEarly = total.IsAhead && IsNeededEarly(file, total),
            }
        );
        return file with { Totals = [.. marked] };
    }

    private int Add(YamlScalar name) => types.Add(name, section.Reporter);

    /// <summary>The order, in which a type that stands in for another leads wherever that one does.</summary>
    private OrderModel WithStandIns(OrderModel order)
    {
        return order with { Next = [.. order.Next.Select(Widen)] };

        EquatableArray<int> Widen(EquatableArray<int> next) =>
            [.. types.Indexes.Select(types.PrincipalOf).Select(type => type < next.Count ? next[type] : -1)];
    }
}
