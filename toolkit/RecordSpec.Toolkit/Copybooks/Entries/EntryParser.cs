using RecordSpec.Toolkit.Copybooks.Source;

namespace RecordSpec.Toolkit.Copybooks.Entries;

/// <summary>Reads the sentences of one copybook file, in one source format.</summary>
internal sealed class EntryParser
{
    private readonly TokenReader reader;
    private readonly Queue<Comment> comments;
    private readonly List<Entry> entries = [];

    private EntryParser(List<Token> tokens, List<Comment> comments)
    {
        reader = new TokenReader(tokens);
        this.comments = new Queue<Comment>(comments);
    }

    public static List<Entry> Parse(List<Token> tokens, List<Comment> comments)
    {
        var parser = new EntryParser(tokens, comments);
        while (!parser.reader.IsAtEnd)
        {
            parser.ReadSentence();
        }

        return parser.entries;
    }

    private static bool IsLevel(int level) =>
        level
            is (>= DataEntry.RecordLevel and <= DataEntry.MaxGroupLevel)
                or DataEntry.RenamesLevel
                or DataEntry.StandaloneLevel
                or DataEntry.ConstantLevel
                or DataEntry.ConditionLevel;

    private void ReadSentence()
    {
        var first = reader.Peek();
        if (TryPassListingStatement() || TryPassSql())
        {
            return;
        }

        if (reader.Take("REPLACE"))
        {
            var replacements = reader.Take("OFF") ? [] : ReplacingParser.Read(reader);
            reader.EndEntry();
            reader.ReplaceInRest(replacements);
            return;
        }

        var entry = ReadEntry(first);
        reader.EndEntry();
        entry.Note = TakeNote(first.Place.Line, reader.LastPlace.Line);
        entries.Add(entry);
    }

    private Entry ReadEntry(Token first)
    {
        if (Keywords.LevelOf(first) is { } level && IsLevel(level))
        {
            reader.Next();
            var entry = new DataEntry(first.Place, level);
            new ClauseParser(reader, entry).Read();
            return entry;
        }

        if (reader.Take("COPY"))
        {
            return ReadCopy(first.Place);
        }

        if (reader.Take("FD", "SD"))
        {
            return ReadFile(first.Place);
        }

        if (first.Is("IDENTIFICATION", "ID", "PROGRAM-ID", "ENVIRONMENT", "PROCEDURE"))
        {
            throw first.Place.Error(
                "this is a program, and no copybook. Save the entries of its record in a file of their own.",
                "これはコピー句ではなくプログラムです。レコードの記述だけを別のファイルに保存してください。"
            );
        }

        if (reader.Take("DATA", "FILE", "WORKING-STORAGE", "LOCAL-STORAGE", "LINKAGE"))
        {
            reader.Require("SECTION", "DIVISION");
            return new FileEntry(first.Place, name: null);
        }

        throw reader.Unexpected("a level number from 01 to 49, 66, 77 or 88", "レベル番号 (01～49、66、77、88)");
    }

    /// <summary>These only shape the compiler's listing. A period alone is an empty sentence.</summary>
    private bool TryPassListingStatement()
    {
        if (reader.IsAtPeriod || reader.Take("TITLE"))
        {
            reader.Next();
            return true;
        }

        return reader.Take("EJECT", "SKIP1", "SKIP2", "SKIP3");
    }

    /// <summary>The copybooks that Db2 generates declare their table before its record.</summary>
    private bool TryPassSql()
    {
        var start = reader.Place;
        if (!reader.Take("EXEC"))
        {
            return false;
        }

        reader.Require("SQL");
        if (reader.Peek().Is("INCLUDE"))
        {
            throw start.Error(
                "EXEC SQL INCLUDE is not read. Write COPY in its place, or remove it.",
                "EXEC SQL INCLUDE は読み取れません。COPY 文に書き換えるか、削除してください。"
            );
        }

        while (!reader.IsAtEnd && !reader.Peek().Is("END-EXEC"))
        {
            reader.Next();
        }

        reader.Require("END-EXEC");
        return true;
    }

    private CopyEntry ReadCopy(SourcePlace place)
    {
        var member = reader.IsAtPeriod ? throw reader.Unexpected("a file's name", "ファイル名") : reader.Next();
        if (reader.Take("OF", "IN"))
        {
            reader.Next();
        }

        reader.Take("SUPPRESS");
        reader.Take("PRINTING");
        if (reader.Peek().Is("JOINING", "DISJOINING", "PREFIXING", "SUFFIXING"))
        {
            throw reader.Place.Error(
                $"{reader.Peek()} is not supported. Remove it, and the names are those of the copied file; or write REPLACING.",
                $"{reader.Peek()} には対応していません。削除する (名前は COPY 元のままになります) か、REPLACING で書いてください。"
            );
        }
        return new CopyEntry(place, member.Text, reader.Take("REPLACING") ? ReplacingParser.Read(reader) : []);
    }

    /// <summary>Only what it says of the records' lengths matters.</summary>
    private FileEntry ReadFile(SourcePlace place)
    {
        var file = new FileEntry(place, reader.Next().Text);
        while (!reader.IsAtPeriod)
        {
            if (Keywords.LevelOf(reader.Peek()) == DataEntry.RecordLevel && Keywords.IsName(reader.Peek(1)))
            {
                RequireBlockSize();
            }

            var word = reader.Next();
            file.IsVariable |= word.Is("VARYING");
            if (word.Is("RECORDING"))
            {
                reader.Take("MODE");
                reader.Take("IS");
                file.IsVariable |= reader.Take("V", "S", "VARIABLE");
            }
            else if (word.Is("RECORD"))
            {
                ReadRecordLength(file);
            }
        }

        return file;
    }

    /// <summary>Unless it counts the records of a block, a 1 begins the first record, after a period that is missing.</summary>
    private void RequireBlockSize()
    {
        if (!reader.Peek(1).Is("RECORD", "RECORDS", "TO", "CHARACTERS"))
        {
            reader.EndEntry();
        }
    }

    private void ReadRecordLength(FileEntry file)
    {
        reader.Take("CONTAINS");
        if (Keywords.NumberOf(reader.Peek()) is not { } length)
        {
            return;
        }

        reader.Next();
        var isRange = reader.Take("TO");
        file.IsVariable |= isRange;
        file.RecordLength = isRange || length == 0 ? null : length;
    }

    /// <summary>The comments up to an entry's last line. At the top of a file, those that a blank line sets off are about the file.</summary>
    private string TakeNote(int firstLine, int lastLine)
    {
        List<Comment> taken = [];
        while (comments.TryPeek(out var comment) && comment.Line <= lastLine)
        {
            taken.Add(comments.Dequeue());
        }

        var top = firstLine;
        foreach (var comment in Enumerable.Reverse(taken))
        {
            top = comment.Line == top - 1 ? comment.Line : top;
        }

        var own = taken.Where(comment => comment.Text.Length > 0 && (entries.Count > 0 || comment.Line >= top));
        return string.Join(' ', own.Select(comment => comment.Text));
    }
}
