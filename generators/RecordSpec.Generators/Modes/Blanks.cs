using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Modes;

/// <summary>What the key <c>blank</c> says, together with a <c>fill</c> of LOW-VALUES or HIGH-VALUES.</summary>
/// <param name="Blank">What a field without a value is written as.</param>
/// <param name="Padding">What is written beside a short value.</param>
/// <param name="Accepted">What may stand for either with no finding, in any mix. Empty unless the key lists several.</param>
internal sealed record Blanks(FieldFill Blank, FieldFill Padding, IReadOnlyList<FieldFill> Accepted)
{
    /// <summary>The runtime's <c>FieldBlanks</c>.</summary>
    public Construction Codec =>
        new Construction("FieldBlanks") { IsTargetTyped = true }
            .SetIf(Blank != FieldFill.Space, "Blank", Blank)
            .SetIf(Padding != FieldFill.Space, "Padding", Padding)
            .Flag("AcceptsSpace", Accepted.Contains(FieldFill.Space))
            .Flag("AcceptsNul", Accepted.Contains(FieldFill.Nul))
            .Flag("AcceptsHigh", Accepted.Contains(FieldFill.High));

    public static IReadOnlyList<FieldFill> Listed(Section field)
    {
        if (field["blank"] is YamlSequence { Items.Count: 0 })
        {
            field.Report(
                Catalog.BadValue,
                "blank",
                new Message(
                    "'blank' is empty. List at least one, as in [space, nul].",
                    "'blank' が空です。[space, nul] のように1つ以上書いてください。"
                )
            );
        }

        return field.Choices("blank", FieldFill.Space, FieldFill.Nul, FieldFill.High);
    }

    /// <summary>Null if the field knows only spaces.</summary>
    public static Blanks? Of(Section field, FieldFill padding = FieldFill.Space)
    {
        var listed = Listed(field);
        var blank = listed.DefaultIfEmpty(padding == FieldFill.Zero ? FieldFill.Space : padding).First();
        var knowsOnlySpaces =
            listed.Count <= 1 && blank == FieldFill.Space && padding is FieldFill.Space or FieldFill.Zero;
        return knowsOnlySpaces ? null : new Blanks(blank, padding, listed.Count > 1 ? listed : []);
    }

    /// <summary>For a field in which the other forms are values. Null if none of these is listed.</summary>
    public static Blanks? Among(Section field, params FieldFill[] possible)
    {
        var all = Listed(field);
        FieldFill[] listed = [.. all.Where(possible.Contains)];
        if (listed.Length == 0)
        {
            field.Forbid(
                "blank",
                new Message(
                    "lists only bytes that are a value in this field",
                    "この項目では値として読まれるバイトしか挙げていません"
                )
            );
            return null;
        }

        return new Blanks(listed[0], FieldFill.Space, all.Count > 1 ? listed : []);
    }

    /// <summary>For bytes that hold no value, and so have only one form to be written in. Null unless several are listed.</summary>
    public static Blanks? OfSpareBytes(Section field, FieldFill written) =>
        Listed(field) is { Count: > 1 } listed ? new Blanks(written, written, listed) : null;

    public static FillForm FormOf(FieldFill fill) =>
        fill switch
        {
            FieldFill.Zero => FillForm.Zeros,
            FieldFill.Nul => FillForm.Nuls,
            FieldFill.High => FillForm.HighValues,
            _ => FillForm.Spaces,
        };

    public FieldType Describe(FieldType type) =>
        type with
        {
            Blank = FormOf(Blank),
            AcceptedBlanks = [.. Accepted.Select(FormOf)],
        };
}
