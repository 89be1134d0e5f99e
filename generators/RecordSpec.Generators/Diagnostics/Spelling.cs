namespace RecordSpec.Generators.Diagnostics;

/// <summary>Finds what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int MaxListed = 20;
    private const int MaxCompared = 2000;
    private const int MaxDistance = 3;

    public static Message Suggest(string word, IEnumerable<string> candidates)
    {
        var all = candidates.Take(MaxCompared).ToList();
        if (all.Count == 0)
        {
            return new Message(
                "None is declared in the files given.",
                "指定されたファイルには1つも定義されていません。"
            );
        }

        if (Nearest(word, all) is { } nearest)
        {
            return new Message($"Did you mean '{nearest}'?", $"'{nearest}' の誤りではありませんか。");
        }

        var listed = all.Take(MaxListed).ToList();
        var end = all.Count > MaxListed ? new Message(", …", " などです。") : new Message(".", " です。");
        return new Message(
            $"Use one of: {string.Join(", ", listed)}{end.English}",
            $"使えるのは {string.Join("、", listed)}{end.Japanese}"
        );
    }

    /// <summary>The first of the nearest candidates, if it is near enough: about one edit in three characters.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > Limits.NameLength)
        {
            return null;
        }

        var allowed = Math.Min(MaxDistance, (word.Length + 1) / 3);
        string? nearest = null;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - word.Length) > allowed)
            {
                continue;
            }

            var distance = Distance(word.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance <= allowed)
            {
                nearest = candidate;
                allowed = distance - 1;
            }
        }

        return nearest;
    }

    /// <summary>The edit distance, with two swapped neighbours counting as one edit.</summary>
    private static int Distance(string left, string right)
    {
        var costs = new int[left.Length + 1, right.Length + 1];
        for (var i = 0; i <= left.Length; i++)
        {
            for (var j = 0; j <= right.Length; j++)
            {
                costs[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return costs[left.Length, right.Length];

        int Cheapest(int i, int j)
        {
            var insertOrDelete = Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1;
            var replace = costs[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
            var cheapest = Math.Min(insertOrDelete, replace);
            var areSwapped = i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1];
            return areSwapped ? Math.Min(cheapest, costs[i - 2, j - 2] + 1) : cheapest;
        }
    }
}
