using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace RecordSpec.Tests.Copybooks;

/// <summary>A seeded record description, with the COBOL statements that fill it and the values that they give.</summary>
/// <param name="random">The source of its choices.</param>
/// <param name="dialect">The value of <c>--dialect</c>.</param>
/// <param name="prefix">What the names of its items begin with.</param>
internal sealed class RandomCopybook(Random random, string dialect, string prefix)
{
    private int count;
    private bool mayRedefine;

    public List<string> Entries { get; } = [];

    public List<string> Statements { get; } = [];

    /// <summary>Each value that was moved, by its path in the JSON.</summary>
    public Dictionary<string, string> Values { get; } = [];

    public static string ValueAt(JsonNode record, string path)
    {
        var node = path.Split('/')
            .Aggregate(record, (owner, step) => int.TryParse(step, out var index) ? owner?[index] : owner?[step]);
        return node is JsonValue value && value.TryGetValue<string>(out var text) ? text : Plain(node?.ToJsonString());
    }

    /// <summary>Describes a record. A counted table, if there is one, lies among its own items, as COBOL asks.</summary>
    public void Describe(bool hasCountedTable)
    {
        Entries.Add($"01 {prefix}.");

        // GnuCOBOL 3.1 counts a redefinition twice when it moves the items after a table.
        mayRedefine = !hasCountedTable;
        List<Place> top = [new("", [])];
        var counter = NextName();
        if (hasCountedTable)
        {
            Entries.Add($"05 {counter} PIC 9(2) {Pick("DISPLAY", "COMP-3", "COMP")}.");
        }

        AddItems(level: 5, top, maySync: !hasCountedTable, depth: 0);
        if (hasCountedTable)
        {
            var (table, used) = (NextName(), random.Next(4));
            Entries.Add($"05 {table} OCCURS 0 TO 3 DEPENDING ON {counter}.");
            Move($"{used}", counter, top[0], $"{used}");

            // GnuCOBOL 3.1 moves only elementary items rightly.
            AddPlainItems(level: 10, Within(top, table, used));
            AddPlainItems(level: 5, top);
        }
    }

    private static string Plain(string number) =>
        number?.Contains('.') == true ? number.TrimEnd('0').TrimEnd('.') : number;

    private static List<Place> Within(List<Place> places, string name, int? occurs) =>
        [
            .. from place in places
            from index in Enumerable.Range(0, occurs ?? 1)
            select occurs is null
                ? place with
                {
                    Path = $"{place.Path}{JsonName(name)}/",
                }
                : new Place($"{place.Path}{JsonName(name)}/{index}/", [.. place.Subscripts, index + 1]),
        ];

    private static string JsonName(string name) => name.Replace("-", "");

    private string NextName() => $"{prefix}-{++count}";

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private void AddItems(int level, List<Place> places, bool maySync, int depth)
    {
        for (var left = random.Next(1, depth == 0 ? 9 : 4); left > 0; left--)
        {
            var name = NextName();
            int? occurs =
                random.Next(5) == 0 && places.All(place => place.Subscripts.Length < 2) ? random.Next(1, 4) : null;
            var clause = occurs is null ? "" : $" OCCURS {occurs}";
            if (depth < 3 && random.Next(4) == 0)
            {
                // Inside a table, GnuCOBOL and IBM put slack bytes in different places.
                Entries.Add($"{level:D2} {name}{clause}.");
                AddItems(level + random.Next(1, 6), Within(places, name, occurs), maySync && occurs is null, depth + 1);
            }
            else if (random.Next(12) == 0)
            {
                Entries.Add($"{level:D2} FILLER PIC X({random.Next(1, 4)}){clause}.");
            }
            else
            {
                AddElementary(level, name, clause, Within(places, name, occurs), maySync);
                if (
                    Entries[^1].Contains("PIC X", StringComparison.Ordinal)
                    && occurs is null
                    && mayRedefine
                    && random.Next(3) == 0
                )
                {
                    Entries.Add($"{level:D2} {NextName()} REDEFINES {name} PIC X.");
                }
            }
        }
    }

    private void AddPlainItems(int level, List<Place> places)
    {
        for (var left = random.Next(1, 4); left > 0; left--)
        {
            var name = NextName();
            AddElementary(level, name, occurs: "", Within(places, name, occurs: null), maySync: false);
        }
    }

    private void AddElementary(int level, string name, string occurs, List<Place> places, bool maySync)
    {
        var (clauses, value) = random.Next(4) == 0 ? Text() : Number(maySync);
        Entries.Add($"{level:D2} {name} {clauses}{occurs}.");
        foreach (var place in places)
        {
            var text = value();
            var isText = clauses.StartsWith("PIC X", StringComparison.Ordinal);
            Statements.Add($"MOVE {(isText ? $"'{text}'" : text)} TO {name}{place.Subscript}.");
            Values[place.Path.TrimEnd('/')] = isText ? text : Plain(text);
        }
    }

    private void Move(string literal, string name, Place place, string value)
    {
        Statements.Insert(0, $"MOVE {literal} TO {name}{place.Subscript}.");
        Values[place.Path + JsonName(name)] = value;
    }

    private (string Clauses, Func<string> Value) Text()
    {
        var length = random.Next(1, 9);
        return ($"PIC X({length}){Pick("", "", " JUSTIFIED")}", () =>
            new string(random.GetItems<char>("ABCxyz019-", random.Next(1, length + 1)))
        );
    }

    private (string Clauses, Func<string> Value) Number(bool maySync)
    {
        var usage = Pick(
            "",
            "",
            "",
            " COMP-3",
            " COMP-3",
            " COMP",
            " BINARY",
            " COMP-5",
            " COMP-X",
            " COMP-6",
            "edited",
            "float"
        );
        if (usage is "edited" or "float")
        {
            var clauses =
                usage == "float" ? Pick("COMP-1", "COMP-2") : Pick("PIC -ZZ9.99", "PIC $$,$$9.99CR", "PIC +9(3).9(2)");
            return (clauses, () => (random.Next(-3999, 4000) / 4m).ToString(CultureInfo.InvariantCulture));
        }

        // With -std=ibm, GnuCOBOL gives COMP-5 of two digits one byte, and puts 18 digits on a doubleword. IBM does neither.
        var isSigned = usage is not (" COMP-X" or " COMP-6") && random.Next(2) == 0;
        var digits = random.Next(dialect == "ibm" && usage == " COMP-5" ? 3 : 1, 19);
        var scale = random.Next(3) == 0 ? random.Next(digits + 1) : 0;
        var isAligned = usage is " COMP" or " BINARY" && dialect != "micro-focus" && (dialect != "ibm" || digits < 10);
        var picture = new StringBuilder(isSigned ? "PIC S" : "PIC ")
            .Append(digits > scale ? $"9({digits - scale})" : "")
            .Append(scale > 0 ? $"V9({scale})" : "")
            .Append(usage)
            .Append(isSigned && usage == "" ? Pick("", " SIGN LEADING", " LEADING SEPARATE", " TRAILING SEPARATE") : "")
            .Append(maySync && isAligned ? Pick("", " SYNC") : "");
        return ($"{picture}", () => Digits(digits, scale, isSigned));
    }

    private string Digits(int digits, int scale, bool isSigned)
    {
        var whole = random.NextInt64(1, (long)Math.Pow(10, random.Next(1, digits + 1)));
        var number = new decimal((int)whole, (int)(whole >> 32), 0, isSigned && random.Next(2) == 0, (byte)scale);
        return number.ToString(CultureInfo.InvariantCulture);
    }

    private sealed record Place(string Path, int[] Subscripts)
    {
        public string Subscript => Subscripts.Length == 0 ? "" : $" ({string.Join(' ', Subscripts)})";
    }
}
