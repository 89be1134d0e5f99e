using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks the types that belong at an end of a file, and that every type can be told from the others.</summary>
internal sealed class TypePlaceChecker(FileTypeList types, OrderModel? order, Section section)
{
    private const int MaxMultiple = 100_000;

    private IEnumerable<int> States => Enumerable.Range(0, order!.Next.Count);

    public void Check(YamlScalar fileName)
    {
        CheckStated("first", IsOnlyFirst, role => role with { IsFirst = true }, "Header, Detail*");
        CheckStated("last", IsOnlyLast, role => role with { IsLast = true }, "Detail*, Trailer");
        CheckPadding();

        // Where constants cannot tell types apart, the order may.
        foreach (var type in AlikeTypes().SelectMany(alike => alike).Where(MayBePlaced))
        {
            var isFirst = IsOnlyFirst(type);
            types.Roles[type] = types.Roles[type] with { IsFirst = isFirst, IsLast = !isFirst && IsOnlyLast(type) };
        }

        foreach (var alike in AlikeTypes())
        {
            var names = alike.Select(type => types.Roles[type].Type).ToList();
            section.Reporter.Report(
                Catalog.BadOrder,
                fileName.Span,
                new Message(
                    $"nothing tells {string.Join(" from ", names)}. Give each a field with its own 'const', or a condition under 'choose'.",
                    $"{string.Join(" と ", names)} を区別する手がかりがありません。それぞれに異なる 'const' の項目を設けるか、'choose' に条件を書いてください。"
                )
            );
        }
    }

    /// <summary>A text that two record types share only if they have the same constants in the same places.</summary>
    private static string Signature(RecordModel type)
    {
        var constants = type.Marks.Select(field => $"{field.Offset} {field.Length} {field.Constant}");
        return string.Join("\n", constants.OrderBy(constant => constant, StringComparer.Ordinal));
    }

    private List<IGrouping<string, int>> AlikeTypes() =>
        [
            .. types
                .Indexes.Where(type => types.Roles[type].IsToldByConstants)
                .GroupBy(type => Signature(types.ModelOf(type)))
                .Where(alike => alike.Count() > 1),
        ];

    private bool MayBePlaced(int type) =>
        order is not null
        && types.Roles[type] is { When: null, InsteadOf: null, IsPlaced: false }
        && types.WithStandIns(type).Count() == 1;

    private void CheckStated(string key, Func<int, bool> fitsOrder, Func<RoleModel, RoleModel> place, string example)
    {
        var type = types.FindPrincipal(section.Scalar(key), section.Reporter);
        var isOrderBroken = order is null && section.Has("order");
        if (type == FileTypeList.None || isOrderBroken)
        {
            return;
        }

        var name = types.Roles[type].Type;
        if (order is null || !fitsOrder(type))
        {
            section.Report(
                Catalog.BadOrder,
                key,
                new Message(
                    $"the order must have {name} as the {key} record of every file, and nowhere else. Write it like 'order: {example}'.",
                    $"'{key}' に指定した {name} は、'order' でも必ずその端にだけ現れる必要があります。'order: {example}' のように書いてください。"
                )
            );
        }
        else if (!MayBePlaced(type))
        {
            section.Report(
                Catalog.Conflict,
                key,
                new Message(
                    $"{name} cannot be told by being {key} and in another way too. Remove '{key}', or its other mention.",
                    $"{name} を '{key}' と別の方法の両方で判別することはできません。'{key}' か、もう一方の指定を削除してください。"
                )
            );
        }
        else
        {
            types.Roles[type] = place(types.Roles[type]);
        }
    }

    /// <summary>Whether the order begins with this type alone, and has it nowhere else.</summary>
    private bool IsOnlyFirst(int type) =>
        types.Indexes.All(other => (order!.Next[0][other] >= 0) == (other == type))
        && States.Skip(1).All(state => order!.Next[state][type] < 0);

    /// <summary>Whether every file that is not empty ends with this type, and nothing ever follows it.</summary>
    private bool IsOnlyLast(int type)
    {
        var reached = States.Select(state => order!.Next[state][type]).Where(state => state >= 0).ToList();
        return reached.Count > 0
            && reached.TrueForAll(state => order!.Next[state].All(next => next < 0))
            && order!.Ends.All(end => end == 0 || reached.Contains(end));
    }

    private void CheckPadding()
    {
        if (
            section["padding"] is not { } node
            || Section.Open(node, SpecKeys.FilePadding, section.Reporter) is not { } padding
        )
        {
            return;
        }

        var type = types.FindPrincipal(padding.RequiredScalar("record", "Padding"), padding.Reporter);
        padding.Require("multiple", "10");
        if (padding.Integer("multiple", 2, MaxMultiple) is not { } multiple || type == FileTypeList.None)
        {
            return;
        }

        var name = types.Roles[type].Type;
        if (order is not null && !order.Ends.All(end => end == 0 || order.Ends.Contains(order.Next[end][type])))
        {
            padding.Report(
                Catalog.BadOrder,
                "record",
                new Message(
                    $"the order must let any number of {name} follow wherever the file may end. End it with ', {name}*'.",
                    $"ファイルが終わりうるどの位置にも、{name} を何件でも続けられる必要があります。'order' の末尾を ', {name}*' にしてください。"
                )
            );
        }

        types.Roles[type] = types.Roles[type] with { PadsTo = multiple };
    }
}
