using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>The settings that the text modes share.</summary>
/// <param name="Characters">The only characters that the field allows, if it lists them.</param>
/// <param name="MayCut">Whether text that is too long is cut.</param>
internal sealed record TextStyle(string? Characters, bool MayCut)
{
    private const int MaxCharacters = 30_000;

    public FieldFill Fill { get; private init; }

    public bool AlignsRight { get; private init; }

    public bool AllowsControls { get; private init; }

    /// <summary>With these, the codec pads with spaces and is wrapped in one that knows the other bytes.</summary>
    public Blanks? Blanks { get; private init; }

    /// <summary>The bytes that a kanji field has for a shift code at each end.</summary>
    public int ShiftCodeLength { get; init; }

    /// <summary>The style of a field that is always aligned left, and whose codec knows only spaces.</summary>
    public static TextStyle Read(Section field)
    {
        var fill = field.Choice("fill", FieldFill.Space, FieldFill.Nul, FieldFill.High) ?? FieldFill.Space;
        return new(ReadCharacters(field), field.Flag("cut")) { Fill = fill, Blanks = Blanks.Of(field, fill) };
    }

    /// <summary>The style of a field that chooses its alignment, and one of some fills.</summary>
    public static TextStyle ReadPadded(Section field, params FieldFill[] fills)
    {
        var fill = field.Choice("fill", fills) ?? FieldFill.Space;
        var align = field.Choice("align", "left", "right");
        if (fill == FieldFill.Zero && align == "left")
        {
            field.Report(
                Catalog.Conflict,
                "align",
                new Message(
                    "zeros after the digits would change them. Remove 'align', or use 'fill: space'.",
                    "数字の後ろを 0 で埋めると、値が変わってしまいます。'align' を削除するか、'fill: space' にしてください。"
                )
            );
        }

        // With 'fill: nul' alone, spaces beside the padding are part of the value, which the codec itself sees to.
        var keepsSpaces = fill == FieldFill.Nul && !field.Has("blank");
        return new TextStyle(ReadCharacters(field), field.Flag("cut"))
        {
            Blanks = keepsSpaces ? null : Blanks.Of(field, fill),
            AllowsControls = field.Flag("control-characters"),
            Fill = fill,
            AlignsRight = align == "right" || fill == FieldFill.Zero,
        };
    }

    /// <summary>Gives a codec this style, unless it is the plain one.</summary>
    public Construction PassTo(Construction codec)
    {
        var codecFills = Fill == FieldFill.Zero || (Fill == FieldFill.Nul && Blanks is null);
        var style = new Construction("TextStyle")
            .Flag("AlignRight", AlignsRight)
            .SetIf(codecFills, "Fill", Fill)
            .Flag("AllowsControls", AllowsControls)
            .Flag("MayCut", MayCut)
            .SetIf(ShiftCodeLength > 1, "ShiftCodeLength", ShiftCodeLength)
            .SetIf(Characters is not null, "Characters", Characters ?? "");
        return codec.PassIf(style.Properties.Count > 0, "style", style);
    }

    /// <summary>An item of three characters with a hyphen in the middle is a range. Any other lists its characters.</summary>
    private static string? ReadCharacters(Section field)
    {
        SortedSet<char> allowed = [];
        foreach (var item in field.Scalars("characters"))
        {
            if (item.Text is not [var first, '-', var last])
            {
                allowed.UnionWith(item.Text);
            }
            else if (first > last)
            {
                field.Reporter.Report(
                    Catalog.BadValue,
                    item.Span,
                    new Message(
                        $"the range '{item.Text}' runs backwards. Write '{last}-{first}'.",
                        $"範囲 '{item.Text}' の順序が逆です。'{last}-{first}' と書いてください。"
                    )
                );
            }
            else if (allowed.Count <= MaxCharacters)
            {
                allowed.UnionWith(Enumerable.Range(first, last - first + 1).Select(code => (char)code));
            }
        }

        if (allowed.Count > MaxCharacters)
        {
            field.Report(
                Catalog.OverLimit,
                "characters",
                new Message(
                    $"the list passes the limit of {MaxCharacters} characters. Use a rule with Matches instead.",
                    $"文字の数が上限の{MaxCharacters}文字を超えています。代わりに Matches を使った規則にしてください。"
                )
            );
        }

        return allowed.Count == 0 ? null : new string([.. allowed]);
    }
}
