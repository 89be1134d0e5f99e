using System.Text;
using System.Text.Json.Nodes;

namespace RecordSpec.Tests.Copybooks;

/// <summary>Seeded random copybooks. GnuCOBOL compiles each, and gives its length and a record with known values.</summary>
public sealed class GnuCobolTests : IDisposable
{
    private readonly Drafted drafted = new();

    public void Dispose() => drafted.Dispose();

    [NeedsTheory(Needs.Cobol)]
    [InlineData("ibm", "-std=ibm", "-fodoslide", "-fsign=EBCDIC")]
    [InlineData("gnucobol", "-fodoslide", "-fcomplex-odo")]
    [InlineData("micro-focus", "-std=mf", "-fodoslide")]
    public void The_draft_has_the_length_and_reads_the_records_of_the_compiler(string dialect, params string[] flags)
    {
        const int RecordsInCopybook = 25;
        for (var seed = 0; seed < Seeded.Mutations(RecordsInCopybook) / RecordsInCopybook; seed++)
        {
            var random = new Random(seed);
            var records = Enumerable
                .Range(0, RecordsInCopybook)
                .Select(index => new RandomCopybook(random, dialect, $"R{index}"))
                .ToList();
            records.Index().ToList().ForEach(record => record.Item.Describe(hasCountedTable: record.Index % 3 == 0));
            var copybook = string.Concat(records.SelectMany(record => record.Entries).Select(InFixedFormat));

            drafted.Init(copybook, "--dialect", dialect, "--encoding", "ascii", "--occurs", "compact");
            var written = Run(records, flags);

            foreach (var (index, record) in records.Index())
            {
                var json = JsonNode.Parse(drafted.ReadAndWriteBack(written[index], "--type", $"R{index}"));
                Assert.Equal(
                    record.Values,
                    record.Values.Keys.ToDictionary(path => path, path => RandomCopybook.ValueAt(json, path))
                );
            }

            drafted.AssertAuditPasses("--dialect", dialect);
        }
    }

    private static string InFixedFormat(string entry, int index) => $"{index:D6} {entry, -65}RANDOM01\n";

    /// <summary>The bytes of each record, as many as the compiler says that it has.</summary>
    private List<byte[]> Run(List<RandomCopybook> records, string[] flags)
    {
        var statements = records.SelectMany(
            (record, index) =>
                (string[])
                    [
                        .. record.Statements,
                        $"MOVE FUNCTION LENGTH (R{index}) TO BYTES-USED.",
                        $"DISPLAY BYTES-USED R{index} WITH NO ADVANCING.",
                    ]
        );
        string[] program =
        [
            "IDENTIFICATION DIVISION. PROGRAM-ID. RANDOM-RECORDS.",
            "DATA DIVISION. WORKING-STORAGE SECTION.",
            "01 BYTES-USED PIC 9(6).",
            "COPY 'book.cpy'.",
            "PROCEDURE DIVISION.",
            .. statements,
            "STOP RUN.",
        ];
        var source = drafted.Scratch.Write("main.cob", string.Concat(program.Select(InFixedFormat)));
        var compiled = Machine.Run(
            "cobc",
            ["-x", .. flags, "-I", drafted.Scratch.Folder, "-o", drafted.Scratch["main"], source],
            []
        );
        Assert.True(compiled.ExitCode == 0, compiled.Error);

        using var output = new BinaryReader(new MemoryStream(Machine.Run(drafted.Scratch["main"], [], []).Output));
        return records.ConvertAll(_ =>
            output.ReadBytes(int.Parse(Encoding.ASCII.GetString(output.ReadBytes(6)), null))
        );
    }
}
