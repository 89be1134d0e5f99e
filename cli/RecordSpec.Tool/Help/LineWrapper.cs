using System.Text.RegularExpressions;
using RecordSpec.Tool.Printing;

namespace RecordSpec.Tool.Help;

/// <summary>Breaks text into lines: English at spaces, and Japanese between any characters but next to punctuation.</summary>
internal static partial class LineWrapper
{
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        var line = "";
        foreach (Match word in Word().Matches(text))
        {
            if (line.Length > 0 && Columns.Width(line + word.Value.TrimEnd()) > width)
            {
                lines.Add(line.TrimEnd());
                line = "";
            }

            line += word.Value;
        }

        return [.. lines, line];
    }

    [GeneratedRegex("（?(?:[!-~]+|[^ ])[、。）ー]* *")]
    private static partial Regex Word();
}
