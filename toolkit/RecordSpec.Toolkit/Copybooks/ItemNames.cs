using RecordSpec.Toolkit.Copybooks.Entries;

namespace RecordSpec.Toolkit.Copybooks;

/// <summary>Finds the item that a clause names.</summary>
internal static class ItemNames
{
    /// <summary>Of several with the name, the one in the nearest group around the clause. Null if the record has none.</summary>
    public static Item? Find(QualifiedName name, Item from)
    {
        foreach (var group in from.Ancestors)
        {
            var found = group.Descendants.Where(item => item.IsNamed(name.Name) && IsQualified(item, name)).ToList();
            if (found.Count > 1)
            {
                throw name.Place.Error(
                    $"lines {found[0].Place.Line} and {found[1].Place.Line} both have a {name.Name}. Say which is meant, as in {name.Name} OF {found[0].Parent}.",
                    $"{name.Name} は {found[0].Place.Line}行目と {found[1].Place.Line}行目にあります。{name.Name} OF {found[0].Parent} のように修飾してください。"
                );
            }

            if (found.Count == 1)
            {
                return found[0];
            }
        }

        return null;
    }

    private static bool IsQualified(Item item, QualifiedName name)
    {
        var matched = 0;
        foreach (var group in item.Ancestors)
        {
            matched += matched < name.Qualifiers.Count && group.IsNamed(name.Qualifiers[matched]) ? 1 : 0;
        }

        return matched == name.Qualifiers.Count;
    }
}
