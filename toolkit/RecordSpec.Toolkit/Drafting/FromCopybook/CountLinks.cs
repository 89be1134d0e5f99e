using RecordSpec.Toolkit.Copybooks;

namespace RecordSpec.Toolkit.Drafting.FromCopybook;

/// <summary>Turns DEPENDING ON into a list's <c>count</c>, where a spec can say it.</summary>
internal static class CountLinks
{
    /// <summary>Why the list cannot have a count, or null if it can.</summary>
    public static LocalizedText? ObstacleTo(Item list)
    {
        var name = list.Entry.DependingOn!.Name;
        if (list.Counter is not { } counter)
        {
            return new(
                $"its count {name} is not in the record, so every slot is read.",
                $"件数の {name} がレコードにないため、すべての要素を読みます。"
            );
        }

        if (counter.Format is not { IsWholeNumber: true })
        {
            return new(
                $"its count {name} is no whole number, so every slot is read. If it is a code, add 'count' and 'counts'.",
                $"件数の {name} が整数ではないため、すべての要素を読みます。コードで件数を表す場合は、'count' と 'counts' を追加してください。"
            );
        }

        var common = CommonGroup(list);
        var isFixedInPlace = Way(counter, common).All(item => item is { Occurs: null, IsVariant: false });
        var isHidden = Way(list, common).SkipLast(1).Any(group => HasSameName(group, Way(counter, common)[0]));
        if (
            !isFixedInPlace
            || isHidden
            || Way(list, common).Exists(item => item.IsVariant)
            || counter.Offset > list.Offset
        )
        {
            return new(
                $"a spec cannot reach its count {name} from here, so every slot is read.",
                $"ここからは件数の {name} を参照できないため、すべての要素を読みます。"
            );
        }

        return null;
    }

    public static string PathOf(Item list, IReadOnlyDictionary<Item, string> names)
    {
        var common = CommonGroup(list);
        var path = string.Join('.', Way(list.Counter!, common).Select(item => names[item]));
        return common == list.Parent ? path : $"outer.{path}";
    }

    private static Item CommonGroup(Item list) => list.Ancestors.Intersect(list.Counter!.Ancestors).First();

    /// <summary>The items from a child of a group down to an item inside it.</summary>
    private static List<Item> Way(Item item, Item group) =>
        [.. item.Ancestors.Prepend(item).TakeWhile(each => each != group).Reverse()];

    /// <summary>An outer count is looked for in the nearest block that has its name.</summary>
    private static bool HasSameName(Item group, Item other) =>
        group.Children.Exists(child => child.IsNamed(other.Name));
}
