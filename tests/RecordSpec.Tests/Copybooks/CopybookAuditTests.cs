using System.Text;
using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Audit;

namespace RecordSpec.Tests.Copybooks;

/// <summary>A spec is drafted, and then its copybook or the spec itself drifts.</summary>
public sealed class CopybookAuditTests : IDisposable
{
    private static readonly string Account = File.ReadAllText(
            Repository.File("tests/RecordSpec.Tests/Copybooks/account.cpy")
        )
        .ReplaceLineEndings("\n");

    private readonly Drafted drafted = new();

    public CopybookAuditTests() => drafted.Init(Account);

    public void Dispose() => drafted.Dispose();

    [Theory]
    [InlineData("ACCOUNT-NO ", "ACCOUNT-ID ", "3 AccountNo label")]
    [InlineData("9(8).", "X(8).", "3 AccountNo mode")]
    [InlineData("9(8).", "S9(8).", "3 AccountNo sign")]
    [InlineData("9(8).", "9(6)V99.", "3 AccountNo scale")]
    [InlineData("N(6)", "X(12)", "6 Holder.KanjiName mode")]
    [InlineData("N(6)", "N(6) NATIONAL", "6 Holder.KanjiName mode")]
    [InlineData(" JUSTIFIED", "", "7 Holder.Branch align")]
    [InlineData("X VALUE 'S'", "X VALUE 'C'", "8 Kind value")]
    [InlineData("SAVINGS ", "DEPOSIT ", "9 Kind.Savings label")]
    [InlineData("'C' 'D'", "'D' 'S' 'C'", "11 Kind.Savings HasCard")]
    [InlineData("THRU 28", "THRU 29", "13 ClosingDay value")]
    [InlineData("THRU 28", "THRU 27", "12 ClosingDay value")]
    [InlineData("S9(8)V99", "S9(9)V99", "15 Balance digits")]
    [InlineData("S9(8)V99", "9(8)V99", "15 Balance sign")]
    [InlineData("SIGN LEADING", "SIGN TRAILING", "16 Overdraft sign")]
    [InlineData("9(4) COMP.", "9(3) COMP.", "17 Visits digits")]
    [InlineData("9(4) COMP.", "9(4) COMP-5.", "17 Visits digits")]
    [InlineData("9(4) COMP.", "9(4) COMP-6.", "17 Visits mode")]
    [InlineData("S9(7) COMP-5", "S9(7) COMP", "18 Points digits")]
    [InlineData("ZZ,ZZ9.99-", "ZZ,ZZ9.99+", "20 Shown mode")]
    [InlineData("ZZ,ZZ9.99-", "ZZ,ZZ9.99- BLANK ZERO", "20 Shown mode")]
    [InlineData("ON ENTRY-COUNT", "ON CARD-COUNT", "29 Entries count")]
    [InlineData("0 TO 4 DEPENDING ON ENTRY-COUNT", "4", "29 Entries count")]
    public void A_change_that_moves_nothing_is_reported_once_by_line_and_name(
        string before,
        string after,
        string expected
    ) => Assert.Equal([expected], Differences(Account.Replace(before, after)));

    [Fact]
    public void A_wider_item_is_reported_with_the_first_that_it_moves_and_the_length() =>
        Assert.Equal(
            ["25 Filler width", "26 Limits position", "2 Account record-length"],
            Differences(Account.Replace("X(3)", "X(4)"))
        );

    [Fact]
    public void Every_changed_number_and_removed_or_swapped_line_fails_the_audit()
    {
        var lines = Account.Split('\n')[..^1];
        var entries = Enumerable.Range(2, lines.Length - 2).ToList();
        var numbers =
            from match in Regex.Matches(Account, @"(?<=\(|OCCURS |TO |VALUE |THRU )[1-9]\d*")
            from step in (int[])[-1, 1]
            let number = $"{int.Parse(match.Value, null) + step}"
            select Account.Remove(match.Index, match.Length).Insert(match.Index, number);
        var removed = entries.Select(index => string.Join('\n', lines.Where((_, other) => other != index)));
        var swapped = entries
            .SkipLast(1)
            .Where(index => !(lines[index].Contains(" 88 ") && lines[index + 1].Contains(" 88 ")))
            .Select(index =>
                string.Join('\n', [.. lines[..index], lines[index + 1], lines[index], .. lines[(index + 2)..]])
            );
        var auditor = new Auditor(Spec.Load(drafted.Spec, new() { CacheFolder = Cli.Cache }));

        var passing = numbers
            .Concat(removed)
            .Concat(swapped)
            .Where(copybook => Passes(auditor, copybook))
            .Select(FirstChangedLine);

        // COMP-5 takes the whole range of its bytes, whatever its digits.
        Assert.Equal(["POINTS PIC S9(6) COMP-5 SYNC.", "POINTS PIC S9(8) COMP-5 SYNC."], passing);
        Assert.True(Passes(auditor, Account));
    }

    [Theory]
    [InlineData("digits: 4 }", "digits: 4, byte-order: little }", "17 Visits byte-order")]
    [InlineData("sign: leading }", "sign: minus }", "16 Overdraft sign")]
    [InlineData("value == 99", "value == 99 || value == 50", "12 ClosingDay value")]
    [InlineData("      - { code: \"D\"", "      - { code: \"X\" }\n      - { code: \"D\"", "8 Kind.X code")]
    public void A_spec_that_was_edited_away_from_its_copybook_fails(string before, string after, string expected)
    {
        Assert.Contains(before, drafted.Yaml);
        File.WriteAllText(drafted.Spec, drafted.Yaml.Replace(before, after));

        Assert.Contains(expected, Differences(Account));
    }

    [Theory]
    [InlineData("01 R. 05 A PIC X.", "01 R. 05 A PIC X. 01 S. 05 A PIC X.")]
    [InlineData("01 R. 05 A PIC X VALUE 'A'.", "01 R. 05 A PIC X VALUE LOW-VALUES.")]
    [InlineData("01 R. 05 A PIC 9. 88 LOW VALUE 1 THRU 3.", "01 R. 05 A PIC 9.")]
    public void A_record_value_or_condition_that_only_one_side_has_fails(string before, string after)
    {
        using var other = new Drafted();
        other.Init(before);
        var auditor = new Auditor(Spec.Load(other.Spec, new() { CacheFolder = Cli.Cache }));

        Assert.True(Passes(auditor, before));
        Assert.False(Passes(auditor, after));
    }

    [Fact]
    public void Fields_whose_names_are_swapped_fail_although_their_labels_agree()
    {
        using var other = new Drafted();
        other.Init("01 R. 05 DEBIT PIC 9. 05 CREDIT PIC 9.");
        var swapped = Regex.Replace(other.Yaml, "Debit|Credit", name => name.Value == "Debit" ? "Credit" : "Debit");
        var auditor = new Auditor(
            Spec.Load(other.Scratch.Write("swapped.yaml", swapped), new() { CacheFolder = Cli.Cache })
        );

        Assert.False(Passes(auditor, "01 R. 05 DEBIT PIC 9. 05 CREDIT PIC 9."));
    }

    [Fact]
    public void A_spec_written_by_hand_needs_no_blocks_fillers_or_defaults_and_may_differ_on_purpose()
    {
        File.WriteAllText(
            drafted.Spec,
            """
            recordspec: 1
            namespace: Own
            encodings: [ascii]
            records:
              Member:
                length: 20
                fields:
                  - { name: MemberNo, label: 会員番号, width: 4, mode: digits }
                  - { name: Surname, width: 5, mode: ank }
                  - { width: 3, mode: filler }
                  - name: Born
                    width: 8
                    mode: date
                    format: yyyyMMdd
                    differs:
                      - { in: field, manual: YEAR, reason: One date. }
                      - { in: field, manual: MONTH-DAY, reason: One date. }
            """
        );

        Assert.Empty(
            Differences(
                "01 MEMBER. 05 MEMBER-NO PIC 9(4) VALUE 1. 05 NAMES. 10 SURNAME PIC X(5). 10 PIC X(3). 05 BORN. 10 YEAR PIC 9(4). 10 MONTH-DAY PIC 9(4)."
            )
        );
    }

    private static bool Passes(Auditor auditor, string copybook)
    {
        try
        {
            return auditor
                .Compare(Manual.Read(new InputFile("book.cpy", new MemoryStream(Encoding.UTF8.GetBytes(copybook)))))
                .Passes;
        }
        catch (ToolkitException)
        {
            return false;
        }
    }

    private static string FirstChangedLine(string copybook)
    {
        var line = copybook.Split('\n')[copybook.AsSpan(0, copybook.AsSpan().CommonPrefixLength(Account)).Count('\n')];
        return string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[2..]);
    }

    private string[] Differences(string copybook)
    {
        var result = Cli.Run("audit", drafted.Spec, drafted.Scratch.Write("changed.cpy", copybook), "--json");
        var differences = result.Json.Where(line => (string)line["type"] == "difference").ToList();
        Assert.True(result.ExitCode == (differences.Count == 0 ? 0 : 1), result.Error);
        return [.. differences.Select(found => $"{found["line"]} {found["field"]} {found["in"]}")];
    }
}
