namespace RecordSpec.Toolkit.Manuals;

/// <summary>The spec language's words for modes, which a manual's words translate to and a draft is written in.</summary>
internal static class SpecModes
{
    public const string Number = "number";
    public const string Digits = "digits";
    public const string Zoned = "zoned";
    public const string Edited = "edited";
    public const string Packed = "packed";
    public const string Binary = "binary";
    public const string Float = "float";
    public const string Date = "date";
    public const string Ank = "ank";
    public const string Kana = "kana";
    public const string Kanji = "kanji";
    public const string Text = "text";
    public const string Bytes = "bytes";
    public const string Filler = "filler";
    public const string Block = "block";

    private static readonly Dictionary<string, string> ManualWords = new()
    {
        [Digits] = "数字",
        [Number] = "数字",
        [Ank] = "ANK",
        [Kana] = "カナ",
        [Kanji] = "漢字",
    };

    /// <summary>A mode as the manuals write it, where they have a word for it.</summary>
    public static string ManualWord(string mode) => ManualWords.GetValueOrDefault(mode, mode);

    /// <summary>Whether the manuals' word for a mode also stands for another.</summary>
    public static bool SharesManualWord(string mode) => ManualWords.Values.Count(word => word == ManualWord(mode)) > 1;
}
