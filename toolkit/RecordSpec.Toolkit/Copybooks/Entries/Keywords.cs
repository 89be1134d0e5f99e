using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>Tells the words that begin a clause from names and level numbers.</summary>
internal static partial class Keywords
{
    private static readonly HashSet<string> ClauseStarts = new(
        (
            "PIC PICTURE USAGE REDEFINES RENAMES OCCURS DEPENDING ASCENDING DESCENDING INDEXED VALUE VALUES SIGN "
            + "LEADING TRAILING SYNC SYNCHRONIZED SYNCHRONISED JUST JUSTIFIED BLANK IS EXTERNAL GLOBAL VOLATILE GROUP-USAGE"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public static bool BeginsClause(Token token) =>
        token.Kind == TokenKind.Word && (ClauseStarts.Contains(token.Text) || Usage.Named(token.Text) is not null);

    /// <summary>A name may hold a tag that REPLACING has left, such as <c>:TAG:</c> or <c>(XX)</c>.</summary>
    public static bool IsName(Token token) =>
        token.Kind == TokenKind.Word && Name().IsMatch(token.Text) && token.Text.Any(char.IsLetter);

    public static int? LevelOf(Token token) =>
        token is { Kind: TokenKind.Word, Text.Length: 1 or 2 } ? NumberOf(token) : null;

    public static int? NumberOf(Token token) =>
        token.Kind == TokenKind.Word && token.Text.All(char.IsAsciiDigit) && int.TryParse(token.Text, out var number)
            ? number
            : null;

    [GeneratedRegex(@"^[\p{L}\p{M}\p{Nd}_:()'#@$\\¥－−‐＿・･（）-]+\z")]
    private static partial Regex Name();
}
