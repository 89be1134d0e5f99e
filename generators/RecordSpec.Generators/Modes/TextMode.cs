using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Modes;

/// <summary>What the modes whose value is text share.</summary>
internal abstract class TextMode(string name, FieldStorage storage, params string[] keys)
    : Mode(
        name,
        ValueKind.Text,
        ["codes", "under", "default", "const", "characters", "split", "split-like", "blank", .. keys]
    )
{
    /// <summary>The storage of a field whose width counts bytes.</summary>
    protected Storage Store(Construction codec, TextStyle style, int width, Repertoire repertoire)
    {
        var type = new FieldType(Kind, storage, RuntimeType.String)
        {
            // Zeros alone would be a value.
            Blank = style.Fill == FieldFill.Nul ? FillForm.Nuls : FillForm.Spaces,
            Padding = FormOf(style.Fill),
            IsRightAligned = style.AlignsRight,
            Characters = style.Characters,
            AllowsControlCharacters = style.AllowsControls,
            MayCut = style.MayCut,
        };
        return new()
        {
            Length = width,
            Type = style.Blanks?.Describe(type) ?? type,
            Codec = style.PassTo(codec),
            Blanks = style.Blanks?.Codec.Flag("AlignRight", style.AlignsRight),
            RuleType = RuleType.Text,
            CheckValue = text => CheckValue(text, width, style, repertoire),
        };
    }

    protected virtual Message? CheckValue(string text, int width, TextStyle style, Repertoire repertoire)
    {
        if (style.Characters is { } allowed && !text.All(allowed.Contains))
        {
            return new Message(
                "it has a character that 'characters' does not list. Correct one or the other",
                "'characters' にない文字を含んでいます。どちらかを直してください"
            );
        }

        foreach (var encoding in repertoire.Encodings)
        {
            if (repertoire.Width(text, encoding, storage) is not { } taken)
            {
                return new Message(
                    $"the mode {Name} cannot hold its characters in {encoding}. Correct it, or change the mode",
                    $"{encoding} の 'mode: {Name}' では表せない文字を含んでいます。値を直すか、'mode' を変えてください"
                );
            }

            // Zeros that pad a value would be read back as part of it.
            if (taken > width || (taken < width && style.Fill == FieldFill.Zero))
            {
                return new Message(
                    $"it takes {taken}, but the width is {width}. Correct one or the other",
                    $"値の長さは {taken} ですが、'width' は {width} です。どちらかを直してください"
                );
            }
        }

        return null;
    }
}
