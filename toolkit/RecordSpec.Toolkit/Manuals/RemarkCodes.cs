using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Finds the codes that a row's remarks list, as in <c>1:男 2:女</c>.</summary>
internal static partial class RemarkCodes
{
    /// <summary>One pair alone may be a note on a special value.</summary>
    private const int MinCodes = 2;

    /// <summary>The codes, or none unless the remarks are a list of which at least half fit the field.</summary>
    public static List<CodeRow> In(LayoutItem item)
    {
        var text = item.Row.Remarks.Plain;
        var marks = CodeAndMark().Matches(text);
        List<CodeRow> codes = [];
        foreach (var (index, mark) in marks.Index())
        {
            var end = index + 1 < marks.Count ? marks[index + 1].Index : text.Length;
            var label = LabelOf(text[(mark.Index + mark.Length)..end]);
            codes.Add(
                new CodeRow(item.Row.Line, new Phrase(Padded(mark.Groups["code"].Value, item)), new Phrase(label))
            );
        }

        var fitting = codes.Count(code =>
            code.Code.Text.TrimStart('0').Length <= item.Size.Bytes && !code.Label.IsBlank
        );
        var areDistinct = codes.DistinctBy(code => code.Code.Text).Count() == codes.Count;
        return codes.Count >= MinCodes && fitting * 2 >= codes.Count && areDistinct && !Range().IsMatch(text)
            ? codes
            : [];
    }

    /// <summary>Whether the remarks say that there are more codes than they list.</summary>
    public static bool AreIncomplete(LayoutRow row) => More().IsMatch(row.Remarks.Plain);

    /// <summary>A number fills its field, so its codes do too.</summary>
    private static string Padded(string code, LayoutItem item) =>
        item.Size.Modes is [SpecModes.Number or SpecModes.Digits, ..] ? code.PadLeft(item.Size.Bytes, '0') : code;

    /// <summary>A label ends with its sentence, and with the bracket that the whole list stands in.</summary>
    private static string LabelOf(string text)
    {
        var label = More().Split(Blank().Split(text.Split('。', '※')[0])[0])[0].Trim(' ', ',', '、', '/', ';');
        return label.Count(')') > label.Count('(') ? label[..label.LastIndexOf(')')] : label;
    }

    [GeneratedRegex(
        @"(?<=^|[ ,、/;(。)])['""「]?(?<code>(?!(?i:blank|space))[0-9A-Za-z]{1,12})"
            + @"(['""」]? ?(:|=|→|…+|・{3}) ?(?![0-9]{2}\b)|」 ?|(?<=[0-9])(\.|\()(?=[^ -~]))"
    )]
    private static partial Regex CodeAndMark();

    /// <summary>A list with a range of codes, as in 1~5:予備, is more than its single codes.</summary>
    [GeneratedRegex(
        @"[0-9A-Za-z] ?[~-] ?[0-9A-Za-z]+ ?[:=→…]|[0-9A-Za-z][,、/][0-9A-Za-z]{1,3} ?[:=→…](?<=(^| )\w{1,3}[,、/]\w+ ?.)"
    )]
    private static partial Regex Range();

    /// <summary>A blank is no code, so what the list says of it is left out.</summary>
    [GeneratedRegex(@"[ ,、/;](空白|スペース|ブランク|△|blank|spaces?) ?[:=→…]", RegexOptions.IgnoreCase)]
    private static partial Regex Blank();

    [GeneratedRegex(@" ?(など|等)(?=$|[ 。、,)])| ~ ?| その他は| etc\b")]
    private static partial Regex More();
}
