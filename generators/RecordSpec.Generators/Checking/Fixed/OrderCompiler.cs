using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>
/// Compiles an order such as <c>(Header, Detail*, Trailer)+, End</c> into a state machine. Each mention of a record type is
/// a position; the parser notes which positions can follow which, and a state is a set of positions.
/// </summary>
internal sealed class OrderCompiler(YamlScalar source, Func<YamlScalar, int> resolve, Reporter reporter)
{
    private const int NoType = -1;
    private const int NoState = -1;

    private readonly string text = source.Text;

    // Position 0 is the start of the file.
    private readonly List<Position> positions = [new(NoType, [])];
    private int index;
    private bool failed;

    public OrderModel? Compile(Func<int> typeCount)
    {
        if (text.Length > Limits.ExpressionLength)
        {
            reporter.Report(
                Catalog.OverLimit,
                source.Span,
                new Message(
                    $"the order is longer than the limit of {Limits.ExpressionLength} characters. Simplify it.",
                    $"'order' が上限の{Limits.ExpressionLength}文字を超えています。簡単にしてください。"
                )
            );
            return null;
        }

        var whole = Alternatives(1);
        SkipSpaces();
        if (index < text.Length)
        {
            Fail(new Message("',' or '|'", " ',' か '|' "));
        }

        positions[0].Followers.UnionWith(whole.First);
        if (failed)
        {
            return null;
        }

        HashSet<int> last = [.. whole.Last];
        if (whole.MayBeEmpty)
        {
            last.Add(0);
        }

        return Determinize(last, typeCount());
    }

    private Part Alternatives(int depth)
    {
        var part = Sequence(depth);
        while (Take('|'))
        {
            var other = Sequence(depth);
            part = new(
                [.. part.First, .. other.First],
                [.. part.Last, .. other.Last],
                part.MayBeEmpty || other.MayBeEmpty
            );
        }

        return part;
    }

    private Part Sequence(int depth)
    {
        var part = Repeated(depth);
        while (Take(','))
        {
            var next = Repeated(depth);
            Link(part, next);
            var first = part.MayBeEmpty ? [.. part.First, .. next.First] : part.First;
            var last = next.MayBeEmpty ? [.. next.Last, .. part.Last] : next.Last;
            part = new Part(first, last, part.MayBeEmpty && next.MayBeEmpty);
        }

        return part;
    }

    private Part Repeated(int depth)
    {
        var part = Single(depth);
        var quantifier = Peek();
        if (quantifier is not ('*' or '+' or '?'))
        {
            return part;
        }

        index++;
        if (quantifier != '?')
        {
            Link(part, part);
        }

        return quantifier == '+' ? part : part with { MayBeEmpty = true };
    }

    private Part Single(int depth)
    {
        if (depth <= Limits.Nesting && Take('('))
        {
            var inner = Alternatives(depth + 1);
            return Take(')') ? inner : Fail(new Message("')'", " ')' "));
        }

        SkipSpaces();
        var name = new string([
            .. text.Skip(index).TakeWhile(character => char.IsLetterOrDigit(character) || character == '_'),
        ]);
        if (name.Length == 0)
        {
            return Fail(new Message("a record's name", "レコードの名前"));
        }

        var type = resolve(new YamlScalar(source.Locate(index, name.Length), name, quoted: false));
        positions.Add(new Position(type, []));
        index += name.Length;
        return new([positions.Count - 1], [positions.Count - 1], false);
    }

    private OrderModel? Determinize(HashSet<int> last, int typeCount)
    {
        List<int[]> states =
        [
            [0],
        ];
        Dictionary<string, int> numbers = [];
        List<EquatableArray<int>> next = [];
        for (var state = 0; state < states.Count; state++)
        {
            var followers = states[state]
                .SelectMany(position => positions[position].Followers)
                .Distinct()
                .OrderBy(position => position)
                .ToLookup(position => positions[position].Type);
            next.Add([
                .. Enumerable
                    .Range(0, typeCount)
                    .Select(type => followers.Contains(type) ? Number([.. followers[type]]) : NoState),
            ]);
            if (states.Count > Limits.OrderStates)
            {
                reporter.Report(
                    Catalog.OverLimit,
                    source.Span,
                    new Message(
                        $"the order needs more than the limit of {Limits.OrderStates} states. Simplify it.",
                        $"'order' が複雑すぎて、状態の数が上限の {Limits.OrderStates} を超えます。簡単にしてください。"
                    )
                );
                return null;
            }
        }

        return new OrderModel(
            text,
            [.. next],
            [.. Enumerable.Range(0, states.Count).Where(state => states[state].Any(last.Contains))]
        );

        int Number(int[] set)
        {
            var key = string.Join(",", set);
            if (!numbers.TryGetValue(key, out var number))
            {
                number = states.Count;
                numbers[key] = number;
                states.Add(set);
            }

            return number;
        }
    }

    private void Link(Part before, Part after) =>
        before.Last.ForEach(position => positions[position].Followers.UnionWith(after.First));

    private void SkipSpaces()
    {
        while (index < text.Length && char.IsWhiteSpace(text[index]))
        {
            index++;
        }
    }

    private char Peek()
    {
        SkipSpaces();
        return index < text.Length ? text[index] : '\0';
    }

    private bool Take(char expected)
    {
        if (Peek() != expected)
        {
            return false;
        }

        index++;
        return true;
    }

    private Part Fail(Message expected)
    {
        if (!failed)
        {
            reporter.Report(
                Catalog.BadOrder,
                source.Locate(index, 0),
                new Message(
                    $"the order needs {expected.English} here. Write it like '(Header, Detail*, Trailer)+, End'.",
                    $"'order' のこの位置には{expected.Japanese}が必要です。'(Header, Detail*, Trailer)+, End' のように書いてください。"
                )
            );
        }

        failed = true;
        index = text.Length;
        return new([], [], true);
    }

    /// <summary>One mention of a record type, with the positions that may come next.</summary>
    private sealed record Position(int Type, HashSet<int> Followers);

    /// <summary>A part of the order, by the positions with which it may begin and end.</summary>
    private sealed record Part(List<int> First, List<int> Last, bool MayBeEmpty);
}
