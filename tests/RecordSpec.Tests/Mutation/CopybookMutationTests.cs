using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using RecordSpec.Toolkit.Audit;

namespace RecordSpec.Tests.Mutation;

/// <summary>A damaged copybook gives an error with its place, or a draft that compiles and passes its audit.</summary>
public partial class CopybookMutationTests
{
    // Compiling is a hundred times slower than drafting, so only some drafts are compiled and audited.
    private const int DraftsPerAudit = 25;

    private static readonly string Fixed = File.ReadAllText(
        Repository.File("tests/RecordSpec.Tests/Copybooks/account.cpy")
    );

    private static readonly string[][] Seeds =
    [
        Token().Split(Fixed),
        Token().Split(Regex.Replace(Fixed, "(?m)^[0-9]{6}", "")),
    ];

    private static readonly string[] Words =
    [
        .. Seeds[1].Where(token => Token().IsMatch(token)).Distinct(),
        .. "0 01 49 66 77 78 88 999999999 -1 1.5 . , ; ( ) ' \" == *> & X'00' N'漢' ALL ZERO LOW-VALUES SPACES QUOTE".Split(
            ' '
        ),
        .. "COPY REPLACING REPLACE BY OF FD RECORD RENAMES INDEXED BLANK SEPARATE NATIONAL POINTER COMP-X EXEC P G U E".Split(
            ' '
        ),
        .. "\n|\n      -|\t|　|\0|\u2028|😀|顧客|#|:|\\".Split('|'),
    ];

    [Fact]
    public void Damaged_words_never_crash()
    {
        var drafts = 0;
        var edits = Gen.Select(
            Gen.Int[0, 9999],
            Gen.Int[0, Words.Length - 1].Select(index => Words[index]),
            Gen.Int[0, 3]
        ).Array[1, 3];
        Seeded.Check(
            Gen.Select(Gen.Int[0, Seeds.Length - 1].Select(index => Seeds[index]), edits, Edit),
            Seeded.Mutations(600),
            copybook =>
            {
                var bytes = Encoding.UTF8.GetBytes(copybook);
                if (TryDraft(bytes) is { } draft && drafts++ % DraftsPerAudit == 0)
                {
                    var result = new Auditor(RecordSpec.Toolkit.Spec.From(Specs.Load(draft.Yaml))).Compare(Read(bytes));
                    Assert.True(result.Passes, $"{result}\n{draft.Yaml}");
                }
            }
        );
        Assert.True(drafts > 50, $"Only {drafts} were drafted.");
    }

    [Theory]
    [InlineData(37)]
    [InlineData(932)]
    public void Damaged_bytes_never_crash(int codePage)
    {
        var seed = CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(Fixed);
        var edits = Gen.Select(Gen.Int[0, seed.Length - 1], Gen.Byte).Array[1, 4];
        var damaged = Gen.Select(edits, Gen.Int[0, 2 * seed.Length], (changes, length) =>
        {
            var bytes = seed.ToArray();
            Array.ForEach(changes, change => bytes[change.Item1] = change.Item2);
            return bytes[..Math.Min(length, bytes.Length)];
        });

        Seeded.Check(damaged, Seeded.Mutations(200), bytes => TryDraft(bytes)?.Check());
    }

    private static string Edit(string[] seed, (int At, string Word, int Kind)[] edits)
    {
        var tokens = seed.ToArray();
        foreach (var (at, word, kind) in edits)
        {
            var index = at % tokens.Length;
            tokens[index] = kind switch
            {
                0 => "",
                1 => word,
                2 => $"{tokens[index]} {word} ",
                _ => tokens[index] + word,
            };
        }

        return string.Concat(tokens);
    }

    private static Manual Read(byte[] bytes) => Manual.Read(new InputFile("book.cpy", new MemoryStream(bytes)));

    private static SpecDraft TryDraft(byte[] bytes)
    {
        try
        {
            return SpecDraft.FromManual(Read(bytes));
        }
        catch (ToolkitException error)
        {
            Assert.Matches(
                @"^book\.cpy(:\d+(:\d+)?: | has no table| describes no| is not text|: the encoding)",
                error.Message
            );
            return null;
        }
    }

    [GeneratedRegex(@"([\w-]+|[^\w\s])")]
    private static partial Regex Token();
}
