using System.Text.RegularExpressions;

namespace RecordSpec.CompilerServices;

/// <summary>
/// A regular expression of a rule. It starts interpreted, which costs a small file nothing, and is compiled once it
/// is used often. If a match ever takes long, it moves for good to the engine whose time is linear.
/// </summary>
public sealed class RulePattern(string pattern)
{
    private const int UsesBeforeCompiling = 2000;
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(100);

    private Regex? regex;
    private int uses;

    public bool IsMatch(ReadOnlySpan<char> text)
    {
        if (uses < UsesBeforeCompiling && Interlocked.Increment(ref uses) == UsesBeforeCompiling)
        {
            regex = new Regex(pattern, Options | RegexOptions.Compiled, Patience);
        }

        try
        {
            return (regex ??= new Regex(pattern, Options, Patience)).IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            uses = UsesBeforeCompiling + 1;
            return (regex = new Regex(pattern, Options | RegexOptions.NonBacktracking)).IsMatch(text);
        }
    }
}
