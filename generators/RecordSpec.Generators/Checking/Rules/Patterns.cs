using System.Globalization;
using System.Text.RegularExpressions;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Admits only the regular expressions that can be matched in linear time, so that no record can stall a rule.</summary>
internal static class Patterns
{
    // .NET's linear engine refuses patterns that unroll to 10,000 nodes.
    private const int MaxUnrolled = 8000;

    private const string EscapeOrClass = @"\\[pP]\{[^}]*\}|\\[^1-9kG]|\[\^?\]?(?:\\.|[^\]\\])*\]";
    private const string BacktrackingConstruct = @"\\[1-9kG]|\(\?(?:[=!>(]|<[=!]|[<'][^>']*-)";
    private const string RepeatedRepetition = @"\((?:\?:)?[^()][+*]\??\)(?:[+*]|\{\d*,\})";
    private const string CountOrCharacter = @"\{(?<min>\d+),?(?<max>\d*)\}|.";

    /// <summary>What is wrong with a pattern, if anything.</summary>
    public static Message? Error(string pattern)
    {
        try
        {
            _ = new Regex(pattern, RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);
        }
        catch (ArgumentException error)
        {
            return new Message(
                $"this is not a regular expression. {error.Message}",
                "正規表現として正しくありません。括弧の対応と、\\ や繰り返しの記号の使い方を確認してください。"
            );
        }

        // With each escape and class as one plain character, only the structure is left.
        var shape = Regex.Replace(pattern, EscapeOrClass, "x", RegexOptions.Singleline);
        if (Regex.IsMatch(shape, BacktrackingConstruct))
        {
            return new Message(
                "the pattern uses a back-reference, a lookaround or another construct that can be slow. Write it without, or use two conditions.",
                "正規表現に、後方参照や先読み、後読みなど、遅くなりうる構文があります。使わずに書くか、2つの条件に分けてください。"
            );
        }

        if (Regex.IsMatch(shape, RepeatedRepetition))
        {
            return new Message(
                "the pattern repeats a repetition, as (a+)+ does, which can be very slow. Remove one of the two.",
                "正規表現が (a+)+ のように繰り返しを重ねており、非常に遅くなることがあります。一方の繰り返しを削除してください。"
            );
        }

        if (UnrolledSize(shape) > MaxUnrolled)
        {
            return new Message(
                "the pattern's counted repetitions make it too large. Use + or * and check Length instead.",
                "回数を指定した繰り返しのため、正規表現が大きくなりすぎます。+ か * を使い、長さは Length で検査してください。"
            );
        }

        return null;
    }

    private static double UnrolledSize(string shape)
    {
        Stack<double> outerSizes = [];
        var size = 0.0;

        // The size of the character or group that a quantifier would repeat.
        var last = 0.0;
        foreach (Match token in Regex.Matches(shape, CountOrCharacter, RegexOptions.Singleline))
        {
            if (token.Value == "(")
            {
                outerSizes.Push(size);
                size = 0;
                last = 0;
            }
            else if (token.Value == ")" && outerSizes.Count > 0)
            {
                last = size;
                size += outerSizes.Pop();
            }
            else if (token.Value == "+")
            {
                size += last;
            }
            else if (token.Groups["min"].Success)
            {
                var count = token.Groups["max"].Length > 0 ? token.Groups["max"] : token.Groups["min"];
                size += last * double.Parse(count.Value, CultureInfo.InvariantCulture);
            }
            else
            {
                size++;
                last = 1;
            }
        }

        return size;
    }
}
