using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>
/// Reads a file in each source format. A wrong format leaves sequence numbers in the code or cuts off a period, so it does
/// not parse. Of those that do, the one that leaves out the least is taken.
/// </summary>
internal sealed class FormatTrial(SourceFile file, IReadOnlyList<IReadOnlyList<Replacement>> replacings)
{
    /// <summary>If no format parses, the error is that of the one that read the most tokens.</summary>
    private CopybookException? likeliestError;
    private int bestProgress = -1;

    /// <summary>The entries, and how many tokens they had.</summary>
    public (List<Entry> Entries, int Words) Parse()
    {
        var withMargin = SourceFormat.FixedVariantsFor(file).Select(Try).FirstOrDefault(reading => reading is not null);
        var withoutMargin = Try(SourceFormat.Variable);
        if (withMargin is not null && withoutMargin is not null)
        {
            RequireSame(withMargin.Tokens, withoutMargin.Tokens);
        }

        var free = Try(SourceFormat.Free);
        if (free is not null && (withoutMargin ?? withMargin) is { } inColumns)
        {
            RequireNoneHidden(free.Tokens, inColumns.Tokens);
        }

        var best = free ?? withoutMargin ?? withMargin ?? throw likeliestError!;
        return (best.Entries, best.Tokens.Count);
    }

    /// <summary>An asterisk in columns 1 to 6 begins a comment in free format, and is only a change mark in fixed format.</summary>
    private static void RequireNoneHidden(List<Token> free, List<Token> inColumns)
    {
        var linesWithCode = free.Select(token => token.Place.Line).ToHashSet();
        if (inColumns.Find(token => !linesWithCode.Contains(token.Place.Line)) is { } hidden)
        {
            throw hidden.Place.Error(
                "this line begins with * before column 7, so a compiler reads it as code. Blank columns 1 to 6, or put * in column 7 for a comment.",
                "この行の * は7桁目より前にあるため、コンパイラは注釈として扱いません。1～6桁目を空白にするか、注釈なら7桁目に * を書いてください。"
            );
        }
    }

    private static void RequireSame(List<Token> withMargin, List<Token> withoutMargin)
    {
        var differing = withoutMargin.Where(
            (token, index) => index >= withMargin.Count || !token.Matches(withMargin[index])
        );
        if (differing.FirstOrDefault() is { } first)
        {
            throw first.Place.Error(
                "this runs past column 72, and the entry makes sense both with and without that part. Move it to the next line, or remove it.",
                "この記述は72桁目を越えていて、その部分があってもなくても読めてしまいます。次の行に移すか、削除してください。"
            );
        }
    }

    private static List<Entry> Parse(List<Token> tokens, Tokenizer source)
    {
        List<Entry> entries;
        try
        {
            entries = EntryParser.Parse([.. tokens], source.Comments);
        }
        catch (CopybookException error) when (source.Error is not null && !tokens[^1].Place.IsAfter(error.Place))
        {
            // The tokens end early only because the next could not be read.
            throw source.Error;
        }

        if (source.IsEndCut && source.Error is null && tokens is [.., { Kind: not TokenKind.Period } last])
        {
            throw ClauseParser.MissingPeriod(last.Place);
        }

        return source.Error is null ? entries : throw source.Error;
    }

    private Reading? Try(SourceFormat format)
    {
        var source = Tokenizer.Read(file, format);
        var tokens = replacings.Aggregate(source.Tokens, (current, replacing) => Replacement.Apply(replacing, current));
        try
        {
            return new Reading(tokens, Parse(tokens, source));
        }
        catch (CopybookException error)
        {
            var progress = tokens.Count(token => error.Place.IsAfter(token.Place));
            if (progress > bestProgress || (format == SourceFormat.Free && bestProgress == 0))
            {
                (likeliestError, bestProgress) = (error, progress);
            }

            return null;
        }
    }

    private sealed record Reading(List<Token> Tokens, List<Entry> Entries);
}
