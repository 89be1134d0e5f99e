using Microsoft.CodeAnalysis.Text;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Reading;

/// <summary>The text of a file that does not parse, by positions and lines.</summary>
internal sealed class ScannedText(string path, string text)
{
    private readonly TextLineCollection lines = SourceText.From(text).Lines;

    public string Text { get; } = text;

    /// <summary>NUL stands for what is outside the text.</summary>
    public char At(int position) => position >= 0 && position < Text.Length ? Text[position] : '\0';

    public TextLine LineAt(int position) => lines.GetLineFromPosition(position);

    public string RestOfLine(int position) => Text[position..LineAt(position).End];

    public TextLine? NextFilledLine(int position)
    {
        for (var number = LineAt(position).LineNumber + 1; number < lines.Count; number++)
        {
            if (lines[number].ToString().Trim(' ', '\t').Length > 0)
            {
                return lines[number];
            }
        }

        return null;
    }

    public SpecDiagnostic Error(int position, Message message)
    {
        var place = lines.GetLinePosition(position);
        return new(Catalog.BadYaml, new SourceSpan(path, position, 0, place.Line, place.Character), message);
    }

    /// <summary>The error that the character at a position is a look-alike.</summary>
    public SpecDiagnostic Replace(int position) => Error(position, LookAlikes.Replace(Text[position]));
}
