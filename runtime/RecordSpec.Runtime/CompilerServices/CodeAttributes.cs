using System.Globalization;

namespace RecordSpec.CompilerServices;

/// <summary>Gives the attributes of a code their types.</summary>
public static class CodeAttributes
{
    public static string? Text(CodeEntry entry, int column) => column < entry.Attributes.Count && entry.Attributes[column] is [var only] ? only : null;

    public static long? Number(CodeEntry entry, int column) => Text(entry, column) is { } text ? long.Parse(text, CultureInfo.InvariantCulture) : null;

    public static bool? Flag(CodeEntry entry, int column) => Text(entry, column) is { } text ? text == "true" : null;

    public static TCode? Code<TCode>(CodeEntry entry, int column)
        where TCode : struct, ICode<TCode> => Text(entry, column) is { } text ? TCode.FromEntry(TCode.Table.Resolve(text)) : null;

    public static ValueList<string> TextList(CodeEntry entry, int column) => column < entry.Attributes.Count ? [.. entry.Attributes[column]] : [];

    public static ValueList<long> NumberList(CodeEntry entry, int column) =>
        [.. TextList(entry, column).Select(text => long.Parse(text, CultureInfo.InvariantCulture))];

    public static ValueList<bool> FlagList(CodeEntry entry, int column) => [.. TextList(entry, column).Select(text => text == "true")];

    public static ValueList<TCode> CodeList<TCode>(CodeEntry entry, int column)
        where TCode : struct, ICode<TCode> => [.. TextList(entry, column).Select(text => TCode.FromEntry(TCode.Table.Resolve(text)))];

    public static IReadOnlyList<TCode> All<TCode>()
        where TCode : struct, ICode<TCode> => Array.AsReadOnly([.. TCode.Table.Entries.Select(TCode.FromEntry)]);
}
