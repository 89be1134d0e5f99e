using System.Text.RegularExpressions;

namespace RecordSpec.Toolkit.Manuals;

/// <summary>Finds the format of a date that a table spells out, such as YYYYMMDD.</summary>
internal static partial class DateWords
{
    /// <summary>The format in a row's mode, remarks or label, as a spec writes it. Null if there is none.</summary>
    public static string? FormatIn(LayoutRow row) => FormatIn(row.Mode) ?? FormatIn(row.Remarks) ?? FormatIn(row.Label);

    public static string? FormatIn(Phrase cell)
    {
        var match = Pattern().Match(cell.Plain.ToLowerInvariant());
        if (!match.Success)
        {
            return null;
        }

        // MM is the month in the date, and the minute in the time.
        var date = match.Groups["date"].Value.Replace("cc", "yy").Replace("mm", "MM").Replace("ddd", "DDD");
        var time = match.Groups["time"].Value.Replace("hh24", "hh").Replace("hh", "HH").Replace("mi", "mm");
        return date + time;
    }

    /// <summary>Whether a row says that its values are not all dates of the Western calendar, or times of day.</summary>
    public static bool HasExceptions(LayoutRow row) =>
        Exceptions().IsMatch(row.Remarks.Key + row.Label.Key + row.Mode.Key);

    /// <summary>Whether remarks say that zeros stand for no date.</summary>
    public static bool MentionZeros(Phrase remarks) => Zeros().IsMatch(remarks.Key);

    [GeneratedRegex(
        @"(?<![a-z])((?<date>(yy|cc)?yy(?<mark>[-/.]?)(mm(\k<mark>dd)?|ddd)|mm[-/.]?dd([-/.]?yyyy)?|dd[-/.]?mm[-/.]?yyyy)"
            + @"(?<time> ?hh(24)?:?m[mi](:?ss)?)?|(?<time>hh(24)?:?m[mi](:?ss)?))(?![a-z])"
    )]
    private static partial Regex Pattern();

    [GeneratedRegex("ゼロ|zero|000000|all0")]
    private static partial Regex Zeros();

    [GeneratedRegex("和暦|元号|99[0-9]{2}|最大|連番|時間")]
    private static partial Regex Exceptions();
}
