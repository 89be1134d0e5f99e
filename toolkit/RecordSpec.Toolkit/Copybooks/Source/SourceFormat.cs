using System.Text;

namespace RecordSpec.Toolkit.Copybooks.Source;

/// <summary>What a line of a copybook is.</summary>
internal enum LineKind
{
    Code,
    Comment,
    Continuation,
}

/// <summary>The part of a line that a compiler reads.</summary>
/// <param name="Start">Where the text begins.</param>
/// <param name="Text">The text, with its tabs as they are.</param>
/// <param name="Kind">What the line is.</param>
internal sealed record SourceLine(SourcePlace Start, string Text, LineKind Kind)
{
    /// <summary>The columns between the text and the right margin, which a continued literal takes as spaces.</summary>
    public int UnusedColumns { get; init; }

    /// <summary>Whether text past the right margin was left out.</summary>
    public bool IsCut { get; init; }
}

/// <summary>Which columns of a line hold code. A copybook does not say so, and is read in each format that it may have.</summary>
/// <param name="HasSequenceArea">Whether columns 1 to 6 are left out, and column 7 tells comments and continuations.</param>
/// <param name="HasRightMargin">Whether the columns from 73 on are left out.</param>
internal sealed record SourceFormat(bool HasSequenceArea, bool HasRightMargin)
{
    private const int LastColumn = 72;
    private const int SequenceColumns = 6;

    public static SourceFormat Free { get; } = new(HasSequenceArea: false, HasRightMargin: false);

    public static SourceFormat Variable { get; } = new(HasSequenceArea: true, HasRightMargin: false);

    private static SourceFormat Fixed { get; } = new(HasSequenceArea: true, HasRightMargin: true);

    /// <summary>
    /// A column is a byte, so where a line with kanji reaches the margin depends on the encoding that it was laid out in. That
    /// need not be the one that it is saved in now.
    /// </summary>
    private static IReadOnlyList<SourceFormat> FixedVariants { get; } =
    [
        Fixed,
        Fixed with
        {
            ShiftCodeColumns = 1,
        },
        Fixed with
        {
            ShiftCodeColumns = 2,
        },
        Fixed with
        {
            WideColumns = 1,
        },
        Fixed with
        {
            WideColumns = 3,
            KanaColumns = 3,
        },
        Fixed with
        {
            TabColumns = 4,
        },
    ];

    private int WideColumns { get; init; } = 2;

    private int KanaColumns { get; init; } = 1;

    private int ShiftCodeColumns { get; init; }

    private int TabColumns { get; init; } = 8;

    /// <summary>The fixed formats, the likeliest first. A file from a host still has the columns of its shift codes.</summary>
    public static IEnumerable<SourceFormat> FixedVariantsFor(SourceFile file) =>
        FixedVariants.OrderBy(format => file.HostEncoding is { HasDoubleBytes: true } && format.ShiftCodeColumns == 0);

    /// <exception cref="CopybookException">Column 7 holds something that is no indicator.</exception>
    public SourceLine Read(SourceFile file, int number)
    {
        var line = file.Lines[number - 1];
        if (!HasSequenceArea)
        {
            return Classify(new SourceLine(new SourcePlace(file.Name, number, 1), line, LineKind.Code));
        }

        var indicator = IndexPast(line, SequenceColumns, out _);
        var margin = IndexPast(line, LastColumn, out var columns);
        var end = HasRightMargin ? margin : line.Length;
        var start = Math.Min(indicator + 1, end);
        var area = new SourceLine(new SourcePlace(file.Name, number, start + 1), line[start..end], LineKind.Code)
        {
            UnusedColumns = margin == line.Length ? LastColumn - columns : 0,
            IsCut = !line.AsSpan(end).IsWhiteSpace(),
        };
        return (indicator < line.Length ? line[indicator] : ' ') switch
        {
            '*' or '/' => area with { Kind = LineKind.Comment },
            'D' or 'd' or '$' => area with { Text = "" },
            '-' => area with { Kind = LineKind.Continuation },
            var blank when char.IsWhiteSpace(blank) => Classify(area),
            var other => BegunEarly(area, other, line.AsSpan(0, indicator)),
        };
    }

    /// <summary>No code begins with an asterisk, so people let comments begin in any column.</summary>
    private static SourceLine Classify(SourceLine line)
    {
        var text = line.Text.AsSpan().TrimStart();
        if (text is ['*', ..] or ['/'] or ['/', ' ' or '*', ..])
        {
            return line with { Kind = LineKind.Comment };
        }

        return text.StartsWith(">>") || text.StartsWith("$SET", StringComparison.OrdinalIgnoreCase)
            ? Directive(line)
            : line;
    }

    /// <summary>Those that only set a format or a listing can be passed over. Others decide which lines count.</summary>
    private static SourceLine Directive(SourceLine line)
    {
        var text = line.Text.Trim().TrimStart('>', ' ').ToUpperInvariant();
        string[] harmless = ["SOURCE", "PAGE", "LISTING", "D ", "SET SOURCE", "$SET SOURCE"];
        if (!harmless.Any(word => text.StartsWith(word, StringComparison.Ordinal)))
        {
            throw line.Start.Error(
                "compiler directives are not read. Remove this one, and keep the lines that apply.",
                "コンパイラ指示は読み取れません。この指示を削除し、該当する行だけを残してください。"
            );
        }

        return line with
        {
            Text = "",
        };
    }

    /// <summary>A level number may begin in column 7.</summary>
    private static SourceLine BegunEarly(SourceLine area, char first, ReadOnlySpan<char> sequence)
    {
        var start = area.Start with { Column = area.Start.Column - 1 };
        if (!char.IsAsciiDigit(first) || !sequence.IsWhiteSpace())
        {
            throw start.Error(
                $"column 7 holds {Quote.Of($"{first}")}, but in fixed format it is for *, /, - or D. Begin the code in column 8.",
                $"7桁目に {Quote.Of($"{first}")} があります。固定形式の7桁目に書けるのは *、/、-、D だけです。8桁目から書き始めてください。"
            );
        }

        return area with
        {
            Start = start,
            Text = first + area.Text,
        };
    }

    private static bool IsHalfWidthKana(Rune character) => character.Value is >= '｡' and <= 'ﾟ';

    /// <summary>Below the punctuation of Unicode, the characters of Western code pages take one byte.</summary>
    private static bool IsWide(Rune character) =>
        character.Value >= 0x2000 && character.Value is not ('‾' or '€') && !IsHalfWidthKana(character);

    /// <summary>The index of the first character that ends past a column, and the columns that those before it take.</summary>
    private int IndexPast(string line, int column, out int columns)
    {
        columns = 0;
        var index = 0;
        var wasWide = false;
        foreach (var character in line.EnumerateRunes())
        {
            var shift = IsWide(character) == wasWide ? 0 : ShiftCodeColumns;
            var next = columns + shift + ColumnsOf(character, columns);
            if (next > column)
            {
                break;
            }

            columns = next;
            index += character.Utf16SequenceLength;
            wasWide = IsWide(character);
        }

        return index;
    }

    private int ColumnsOf(Rune character, int before)
    {
        if (character.Value == '\t')
        {
            return TabColumns - (before % TabColumns);
        }

        if (IsHalfWidthKana(character))
        {
            return KanaColumns;
        }

        return IsWide(character) ? WideColumns : 1;
    }
}
