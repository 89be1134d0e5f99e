using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>
/// Looks for the mistake in text that the parser has refused. The parser stops where it cannot go on, which for a bracket
/// or a quote that is not closed is some lines further down. This knows only as much YAML as specs use.
/// </summary>
internal sealed class SyntaxScanner(ScannedText source)
{
    private const string Escapes = "0abtnvfre\t \"/\\N_LPxuU\r\n";

    // Indentation, and the dashes of list items.
    private static readonly Regex LineStart = new(@"\G(?<indent> *)(-( +|(?=[\r\n]|\z)))*");

    private readonly string text = source.Text;
    private readonly PlainTextErrors plainErrors = new(source);
    private readonly Stack<Bracket> brackets = new();
    private int index;

    // The columns of the current line's first character, and of the first after its dashes.
    private int indent;
    private int column;

    // Whether the next token is a value.
    private bool hasKey;

    // Just past the last token, which is where a missing bracket belongs.
    private int tokenEnd;

    private char Current => source.At(index);

    private bool IsInBrackets => brackets.Count > 0;

    private bool IsAtLineEnd => Current is '\r' or '\n' or '\0' || (Current == '#' && IsBlank(source.At(index - 1)));

    /// <summary>The first mistake, or null if it is of a kind that is not known here.</summary>
    public SpecDiagnostic? Scan()
    {
        while (index < text.Length)
        {
            if (ScanLine() is { } error)
            {
                return error;
            }

            index = source.LineAt(index).EndIncludingLineBreak;
        }

        return IsInBrackets ? NotClosed() : null;
    }

    private static bool IsBlank(char character) => character is ' ' or '\t' or '\r' or '\n' or '\0';

    private SpecDiagnostic? ScanLine()
    {
        var start = LineStart.Match(text, index);
        indent = start.Groups["indent"].Length;
        column = start.Length;
        index += column;
        SkipSpaces();
        if (IsAtLineEnd)
        {
            return null;
        }

        var hasDash = column > indent;
        var isOutsideBracket = IsInBrackets && indent <= brackets.Peek().Indent && Current is not ('}' or ']');
        if (IsInBrackets && (hasDash || isOutsideBracket))
        {
            return NotClosed();
        }

        hasKey = false;
        while (!IsAtLineEnd)
        {
            if (ScanToken() is { } error)
            {
                return error;
            }

            tokenEnd = index;
            SkipSpaces();
        }

        return null;
    }

    private SpecDiagnostic? ScanToken()
    {
        switch (Current)
        {
            case '{' or '[':
                brackets.Push(new Bracket(index, Current == '{' ? '}' : ']', indent));
                index++;
                hasKey = false;
                return null;
            case '}' or ']':
                return ScanCloser();
            case '"' or '\'':
                return ScanQuoted();
            case ',' when IsInBrackets:
                index++;
                hasKey = false;
                return null;
            case ':' when IsBlank(source.At(index + 1)) || source.At(index - 1) is '"' or '\'':
                index++;
                hasKey = true;
                return null;
            case '|' or '>' when !IsInBrackets && Regex.IsMatch(source.RestOfLine(index), @"^.[-+\d]*\s*(#|$)"):
                SkipDeeperLines();
                return null;
            case '`' when source.At(index + 1) == '`':
                return source.Error(index, SyntaxErrors.CodeFence);
            case '@' or '`' or '|' or '>' or ',':
            case '%' when column > 0 || hasKey:
                return source.Error(index, SyntaxErrors.Reserved(Current));
            default:
                return ScanPlain();
        }
    }

    private SpecDiagnostic? ScanCloser()
    {
        var closer = Current;
        if (!brackets.Any(bracket => bracket.Closer == closer))
        {
            var isMistyped =
                IsInBrackets
                && source.LineAt(brackets.Peek().Start) == source.LineAt(index)
                && source.RestOfLine(index).Trim().Length == 1;
            return isMistyped
                ? NotClosed()
                : source.Error(index, SyntaxErrors.NotOpened(closer, closer == '}' ? '{' : '['));
        }

        if (brackets.Peek().Closer != closer)
        {
            return NotClosed();
        }

        brackets.Pop();
        index++;
        return CheckFollower(SyntaxErrors.TextAfterBracket);
    }

    private SpecDiagnostic? ScanQuoted()
    {
        var start = index;
        var quote = Current;
        for (index++; Current != quote || (quote == '\'' && source.At(index + 1) == quote); index++)
        {
            if (index >= text.Length || (Current is '\r' or '\n' && !NextLineIsDeeper()))
            {
                return QuoteNotClosed(start);
            }

            if (Current is '\r' or '\n')
            {
                index = source.NextFilledLine(index)!.Value.Start - 1;
            }

            var isEscape = quote == '"' && Current == '\\';
            if (isEscape && !Escapes.Contains(source.At(index + 1)))
            {
                return source.Error(index, SyntaxErrors.BadEscape);
            }

            if (isEscape || Current == quote)
            {
                index++;
            }
        }

        index++;
        var error = CheckFollower(SyntaxErrors.TextAfterQuote);
        var hasRunOn =
            source.LineAt(start) != source.LineAt(index) || text[start..index].Any(LookAlikes.Quotes.Contains);
        return error is not null && hasRunOn ? QuoteNotClosed(start) : error;
    }

    /// <summary>Checks what comes after a closing quote or bracket.</summary>
    private SpecDiagnostic? CheckFollower(Message otherwise)
    {
        var end = index;
        SkipSpaces();
        var (position, next) = (index, Current);
        var isFine = IsAtLineEnd || next is ':' or '}' or ']' || (next == ',' && IsInBrackets);
        index = end;
        if (isFine)
        {
            return null;
        }

        if (LookAlikes.Meant(next) is ' ' or ':' || (IsInBrackets && LookAlikes.Meant(next) is ',' or '}' or ']'))
        {
            return source.Replace(position);
        }

        return IsInBrackets && position > end
            ? source.Error(end, SyntaxErrors.MissingComma)
            : source.Error(position, otherwise);
    }

    private SpecDiagnostic? ScanPlain()
    {
        var start = index;
        do
        {
            index++;
        } while (!IsAtLineEnd && !EndsPlain());

        var plain = text[start..index].TrimEnd(' ', '\t');
        var error = Current switch
        {
            ':' when hasKey => plainErrors.ColonInValue(start, plain, IsInBrackets),
            ':' when !IsInBrackets => plainErrors.CheckKey(start, plain),
            '{' or '[' => plainErrors.WrongColon(start, plain) ?? plainErrors.BracketInValue(start, plain),
            _ when !hasKey && !IsInBrackets && column == indent => plainErrors.WrongColon(start, plain),
            _ => null,
        };
        index = start + plain.Length;
        if (error is null && hasKey && !IsInBrackets)
        {
            SkipFoldedLines();
        }

        return error;
    }

    private bool EndsPlain() =>
        Current == ':' ? IsBlank(source.At(index + 1)) : IsInBrackets && ",{}[]".Contains(Current);

    private SpecDiagnostic NotClosed()
    {
        var bracket = brackets.Peek();
        var inside = text[bracket.Start..tokenEnd];
        var lookAlike = inside.LastIndexOf(bracket.Closer == '}' ? '｝' : '］');
        if (lookAlike >= 0)
        {
            return source.Replace(bracket.Start + lookAlike);
        }

        return source.Error(tokenEnd, SyntaxErrors.NotClosed(bracket.Closer, source.LineAt(tokenEnd).LineNumber + 1));
    }

    private SpecDiagnostic QuoteNotClosed(int start)
    {
        var curly = text.IndexOfAny(LookAlikes.Quotes.ToCharArray(), start, source.LineAt(start).End - start);
        var closesIt = curly >= 0 && LookAlikes.Meant(text[curly]) == text[start];
        return closesIt ? source.Replace(curly) : source.Error(start, SyntaxErrors.QuoteNotClosed(text[start]));
    }

    private void SkipSpaces()
    {
        while (Current is ' ' or '\t')
        {
            index++;
        }
    }

    /// <summary>Passes over the lines of a value that begins with <c>|</c> or <c>&gt;</c>.</summary>
    private void SkipDeeperLines()
    {
        index = source.LineAt(index).End;
        while (NextLineIsDeeper())
        {
            index = source.NextFilledLine(index)!.Value.End;
        }
    }

    /// <summary>Passes over the further lines of a value without quotes. One that has a key is only indented too far.</summary>
    private void SkipFoldedLines()
    {
        while (
            NextLineIsDeeper()
            && source.NextFilledLine(index) is { } next
            && !Regex.IsMatch(next.ToString(), @":(\s|$)")
        )
        {
            index = next.End;
        }
    }

    /// <summary>Whether the next line that is not blank is indented enough to go on with a value of the current one.</summary>
    private bool NextLineIsDeeper()
    {
        var least = IsInBrackets || !hasKey ? indent : column;
        return source.NextFilledLine(index) is { } next
            && LineStart.Match(text, next.Start).Groups["indent"].Length > least;
    }

    /// <summary>An open bracket, with the indentation of its line.</summary>
    private readonly record struct Bracket(int Start, char Closer, int Indent);
}
