using System.Net;
using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Audit;

/// <summary>How an item of a list is qualified. An attribute takes such items if its label ends with the mark in brackets.</summary>
internal enum ItemMark
{
    None,

    /// <summary>An asterisk after it, or "or" among the items of its cell.</summary>
    Asterisk,

    /// <summary>Codes in brackets after it, as in 〈131、132〉.</summary>
    Codes,
}

/// <summary>An item of a list with bullets in one cell.</summary>
/// <param name="Label">Its text without its mark.</param>
/// <param name="Mark">How it is qualified.</param>
/// <param name="Codes">The codes after it, or ranges of them such as 111~117.</param>
internal sealed partial record CellItem(Phrase Label, ItemMark Mark, IReadOnlyList<string> Codes)
{
    /// <summary>The items of a cell, or none if it has no bullet. What stands before the first bullet is a heading.</summary>
    public static List<CellItem> In(Phrase cell)
    {
        if (!cell.Plain.Contains('・') && !cell.Plain.Contains('•'))
        {
            return [];
        }

        var text = WebUtility.HtmlDecode(ListTag().Replace(cell.Plain, " "));
        var areAlternatives = Or().IsMatch(text);
        return [.. Bullet().Split(Or().Replace(text, " ")).Skip(1).Select(item => Read(item, areAlternatives))];
    }

    private static CellItem Read(string text, bool isAlternative)
    {
        var parts = Parts().Match(text.Trim()).Groups;
        var label = new Phrase(parts["label"].Value);
        if (parts["codes"].Success)
        {
            var codes = parts["codes"].Value.Split([',', '、'], StringSplitOptions.TrimEntries);
            return new CellItem(label, ItemMark.Codes, codes);
        }

        return new CellItem(label, parts["star"].Success || isAlternative ? ItemMark.Asterisk : ItemMark.None, []);
    }

    [GeneratedRegex("</?(ul|ol|li|br)[^>]*>")]
    private static partial Regex ListTag();

    [GeneratedRegex("(?:^| )[・•]")]
    private static partial Regex Bullet();

    [GeneratedRegex(" (?:または|又は|or)(?= [・•])")]
    private static partial Regex Or();

    [GeneratedRegex(@"^(?<label>.*?) ?([(〈<](?<codes>[0-9][0-9A-Z,、~ ]*)[)〉>])? ?(?<star>\*)?$")]
    private static partial Regex Parts();
}
