using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>Reads the name and the clauses of one data entry, up to its period.</summary>
internal sealed class ClauseParser(TokenReader reader, DataEntry entry)
{
    /// <summary>A bracket that is still open after so many characters will not be closed.</summary>
    private const int MaxPictureLength = 50;

    public static CopybookException MissingPeriod(SourcePlace place) =>
        place.Error(
            "the entry has no period at its end. Add one.",
            "この記述の終わりにピリオドがありません。追加してください。"
        );

    public void Read()
    {
        ReadName();
        while (!reader.IsAtPeriod)
        {
            ReadClause();
        }
    }

    /// <summary>Copybooks that no compiler has seen name their items SIGN or VALUE. No clause could end there, before a picture.</summary>
    private void ReadName()
    {
        var word = reader.Peek();
        var isKeywordAsName =
            word.Is("VALUE", "SIGN", "INDEX", "USAGE", "BLANK") && reader.Peek(1).Is("PIC", "PICTURE");
        if (reader.IsAtPeriod || (Keywords.BeginsClause(word) && !isKeywordAsName))
        {
            return;
        }

        var name = NextName();
        entry.Name = name.Is("FILLER") ? null : name.Text;
    }

    private void ReadClause()
    {
        var keyword = reader.Peek();
        if (keyword.Kind == TokenKind.Word && Usage.Named(keyword.Text) is not null)
        {
            ReadUsage();
        }
        else if (keyword.Is("SIGN", "LEADING", "TRAILING"))
        {
            ReadSign();
        }
        else if (!TryReadLayoutClause(keyword) && !TryPassOtherClause())
        {
            throw UnknownClause(keyword);
        }
    }

    private bool TryReadLayoutClause(Token keyword)
    {
        Action? read = keyword.Text.ToUpperInvariant() switch
        {
            "PIC" or "PICTURE" => ReadPicture,
            "USAGE" or "GROUP-USAGE" => ReadUsage,
            "REDEFINES" => () => entry.Redefines = Once(entry.Redefines, NextName()),
            "RENAMES" => ReadRenames,
            "OCCURS" => ReadOccurs,
            "DEPENDING" => ReadDependingOn,
            "VALUE" or "VALUES" => ReadValues,
            "CONSTANT" => ReadConstant,
            "SYNC" or "SYNCHRONIZED" or "SYNCHRONISED" => ReadSynchronized,
            "JUST" or "JUSTIFIED" => ReadJustified,
            "BLANK" => ReadBlankWhenZero,
            _ => null,
        };
        if (read is null || keyword.Kind != TokenKind.Word)
        {
            return false;
        }

        reader.Next();
        read();
        return true;
    }

    /// <summary>These clauses concern the program, and not the bytes.</summary>
    private bool TryPassOtherClause()
    {
        if (reader.Take("ASCENDING", "DESCENDING", "INDEXED"))
        {
            reader.Take("KEY", "BY");
            reader.Take("IS");
            do
            {
                NextQualifiedName();
            } while (Keywords.IsName(reader.Peek()) && !Keywords.BeginsClause(reader.Peek()));
            return true;
        }

        // IBM's DATE FORMAT, and Fujitsu's CHARACTER TYPE, which chooses a printer's font.
        var (first, second) = (reader.Peek(), reader.Peek(1));
        if ((first.Is("DATE") && second.Is("FORMAT")) || (first.Is("CHARACTER") && second.Is("TYPE")))
        {
            reader.Next();
            reader.Next();
            reader.Take("IS");
            NextName();
            return true;
        }

        return reader.Take("IS", "EXTERNAL", "GLOBAL", "VOLATILE");
    }

    private CopybookException UnknownClause(Token word)
    {
        if (Keywords.LevelOf(word) is not null && reader.BeginsLine)
        {
            return MissingPeriod(reader.LastPlace);
        }

        var text = Quote.Of(word.Text);
        return word.Place.Error(
            $"{text} is no clause that can be read. Correct it, or describe the item with PICTURE and USAGE.",
            $"{text} は読み取れる句ではありません。記述を直すか、PICTURE 句と USAGE 句で項目を書いてください。"
        );
    }

    private T Once<T>(T? earlier, T value)
        where T : class =>
        earlier is null
            ? value
            : throw reader.LastPlace.Error(
                "the entry has this clause twice. Remove one.",
                "同じ句が2回書かれています。どちらかを削除してください。"
            );

    private Token NextName() =>
        Keywords.IsName(reader.Peek()) ? reader.Next() : throw reader.Unexpected("a name", "名前");

    private QualifiedName NextQualifiedName()
    {
        var name = NextName();
        List<string> qualifiers = [];
        while (reader.Take("OF", "IN"))
        {
            qualifiers.Add(NextName().Text);
        }

        return new QualifiedName(name.Text, qualifiers, name.Place);
    }

    /// <summary>People write spaces in and before the brackets of a picture.</summary>
    private void ReadPicture()
    {
        reader.Take("IS");
        if (reader.Peek().Kind != TokenKind.Word)
        {
            throw reader.Unexpected("a picture", "PICTURE 文字列");
        }

        var picture = reader.Next();
        while (reader.Peek().Kind == TokenKind.Word && (IsInBrackets(picture.Text) || reader.Peek().Text is ['(', ..]))
        {
            picture = picture with { Text = picture.Text + reader.Next().Text };
        }

        entry.Picture = Once(entry.Picture, picture);

        static bool IsInBrackets(string text) => text.Length < MaxPictureLength && text.Count('(') > text.Count(')');
    }

    private void ReadUsage()
    {
        reader.Take("IS");
        var word = reader.Peek();
        if (word.Kind != TokenKind.Word || Usage.Named(word.Text) is not { } usage)
        {
            throw reader.Unexpected("a usage such as DISPLAY, COMP or COMP-3", "DISPLAY、COMP、COMP-3 などの用途");
        }

        reader.Next();
        reader.Take("NATIVE", "SIGNED");
        var isUnsigned = usage is { Kind: UsageKind.NativeBinary, Bytes: not null } && reader.Take("UNSIGNED");
        entry.Usage = Once(entry.Usage, usage with { IsUnsigned = isUnsigned });
    }

    private void ReadSign()
    {
        reader.Take("SIGN");
        reader.Take("IS");
        var isLeading = reader.Peek().Is("LEADING");
        reader.Require("LEADING", "TRAILING");
        var isSeparate = reader.Take("SEPARATE");
        reader.Take("CHARACTER");
        entry.Sign = Once(entry.Sign, new SignClause(isLeading, isSeparate));
    }

    private void ReadRenames()
    {
        entry.Renames.Add(NextQualifiedName());
        if (reader.Take("THRU", "THROUGH"))
        {
            entry.Renames.Add(NextQualifiedName());
        }
    }

    private void ReadOccurs()
    {
        var most = NextCount();
        entry.Occurs = Once(entry.Occurs, reader.Take("TO") ? NextCount() : most);
        reader.Take("TIMES");
    }

    private Token NextCount()
    {
        var word = reader.Peek();
        var isConstant = Keywords.IsName(word) && !Keywords.BeginsClause(word) && !word.Is("UNBOUNDED", "TIMES");
        return Keywords.NumberOf(word) is not null || isConstant
            ? reader.Next()
            : throw reader.Unexpected("the number of items", "繰り返しの回数");
    }

    private void ReadDependingOn()
    {
        reader.Take("ON");
        entry.DependingOn = Once(entry.DependingOn, NextQualifiedName());
    }

    private void ReadConstant()
    {
        entry.IsConstant = true;
        ReadValues();
    }

    private void ReadValues()
    {
        reader.Take("IS", "ARE", "AS");
        Once(entry.Values.Count == 0 ? null : entry.Values, entry.Values);
        do
        {
            var from = NextLiteral();
            entry.Values.Add(new ValueRange(from, reader.Take("THRU", "THROUGH") ? NextLiteral() : null));
        } while (entry.Level == DataEntry.ConditionLevel && !reader.IsAtPeriod && !TryPassFalseValue());
    }

    /// <summary>Also stops at a level number, which would otherwise pass for one more value.</summary>
    private bool TryPassFalseValue()
    {
        var isFollowedByName =
            Keywords.IsName(reader.Peek(1)) && !reader.Peek(1).Is("THRU", "THROUGH", "WHEN", "FALSE");
        if (Keywords.LevelOf(reader.Peek()) is not null && reader.BeginsLine && isFollowedByName)
        {
            throw MissingPeriod(reader.LastPlace);
        }

        if (!reader.Peek().Is("WHEN", "FALSE"))
        {
            return false;
        }

        reader.Take("WHEN");
        reader.Take("SET");
        reader.Take("TO");
        reader.Require("FALSE");
        reader.Take("IS");
        NextLiteral();
        return true;
    }

    private Literal NextLiteral()
    {
        if (Literal.Read(reader) is { } literal)
        {
            return literal;
        }

        if (!Keywords.IsName(reader.Peek()) || Keywords.BeginsClause(reader.Peek()))
        {
            throw reader.Unexpected("a value", "値");
        }

        var name = reader.Next().Text;
        return new Literal(LiteralKind.Constant, name, name);
    }

    private void ReadSynchronized()
    {
        reader.Take("LEFT", "RIGHT");
        entry.IsSynchronized = true;
    }

    private void ReadJustified()
    {
        reader.Take("RIGHT");
        entry.IsJustified = true;
    }

    private void ReadBlankWhenZero()
    {
        reader.Take("WHEN");
        reader.Require("ZERO", "ZEROS", "ZEROES");
        entry.IsBlankWhenZero = true;
    }
}
