namespace RecordSpec.Toolkit.Drafting.Model;

/// <summary>A field's mode with the keys that go with it. What is null, false or zero is left out of the YAML.</summary>
/// <param name="Name">One of <see cref="Manuals.SpecModes"/>.</param>
internal sealed record DraftMode(string Name)
{
    public string? Picture { get; init; }

    public bool IsBlankWhenZero { get; init; }

    public string? DateFormat { get; init; }

    public string? StoredAs { get; init; }

    public int? Digits { get; init; }

    public int Scale { get; init; }

    public bool HasPoint { get; init; }

    public bool IsSigned { get; init; }

    public string? Sign { get; init; }

    public string? FloatFormat { get; init; }

    public bool IsLittleEndian { get; init; }

    public string? Encoding { get; init; }

    public bool HasShiftCodes { get; init; }

    public bool IsRightAligned { get; init; }

    /// <summary>Whether zeros alone stand for no date.</summary>
    public bool HasZerosForNoDate { get; init; }

    public void AddTo(YamlRow row)
    {
        row.Add("mode", Name);
        row.AddQuoted("picture", Picture);
        row.AddFlag("blank-when-zero", IsBlankWhenZero);
        row.Add("format", DateFormat);
        row.Add("stored-as", StoredAs);
        row.Add("no-date", HasZerosForNoDate ? "zeros" : null);
        row.Add("digits", Digits);
        row.Add("scale", Scale == 0 ? null : Scale);
        row.AddFlag("point", HasPoint);
        row.AddFlag("signed", IsSigned);
        row.Add("sign", Sign);
        row.Add("float-format", FloatFormat);
        row.Add("byte-order", IsLittleEndian ? "little" : null);
        row.Add("encoding", Encoding);
        row.AddFlag("shift-codes", HasShiftCodes);
        row.Add("align", IsRightAligned ? "right" : null);
    }
}
