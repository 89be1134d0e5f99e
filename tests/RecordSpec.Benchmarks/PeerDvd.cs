using FileHelpers;

namespace RecordSpec.Benchmarks;

/// <summary>The DVD record as a FileHelpers user would declare it. Widths count characters, because it reads decoded text.</summary>
[FixedLengthRecord]
public sealed class PeerDvd
{
    [FieldFixedLength(10), FieldTrim(TrimMode.Right)]
    public string? TitleCode;

    [FieldFixedLength(34), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Title;

    [FieldFixedLength(50), FieldTrim(TrimMode.Right)]
    public string? TitleReading;

    [FieldFixedLength(34), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? SeriesTitle;

    [FieldFixedLength(50), FieldTrim(TrimMode.Right)]
    public string? SeriesTitleReading;

    [FieldFixedLength(10), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Distributor;

    [FieldFixedLength(20), FieldTrim(TrimMode.Right)]
    public string? DistributorReading;

    [FieldFixedLength(4), FieldAlign(AlignMode.Right, '0')]
    public int? ReleaseYear;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? MaterialType;

    [FieldFixedLength(2), FieldAlign(AlignMode.Right, '0')]
    public int? Quantity;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? Unit;

    [FieldFixedLength(3), FieldAlign(AlignMode.Right, '0')]
    public int? RunningMinutes;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? VideoFormat;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? Sound;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? Color;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? Size;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? Accompanying;

    [FieldFixedLength(3), FieldTrim(TrimMode.Right)]
    public string? Language;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? LanguageEdition;

    [FieldFixedLength(60), FieldTrim(TrimMode.Right)]
    public string? ParallelTitle;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? Credit1Role;

    [FieldFixedLength(20), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Credit1Name;

    [FieldFixedLength(20), FieldTrim(TrimMode.Right)]
    public string? Credit1Reading;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? Credit2Role;

    [FieldFixedLength(20), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Credit2Name;

    [FieldFixedLength(20), FieldTrim(TrimMode.Right)]
    public string? Credit2Reading;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? Credit3Role;

    [FieldFixedLength(40), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Credit3Names;

    [FieldFixedLength(40), FieldTrim(TrimMode.Right)]
    public string? Credit3Readings;

    [FieldFixedLength(4), FieldTrim(TrimMode.Right)]
    public string? Country;

    [FieldFixedLength(4), FieldTrim(TrimMode.Right)]
    public string? SecondCountry;

    [FieldFixedLength(8), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Producer;

    [FieldFixedLength(16), FieldTrim(TrimMode.Right)]
    public string? ProducerReading;

    [FieldFixedLength(4), FieldAlign(AlignMode.Right, '0')]
    public int? ProductionYear;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? NoteKind;

    [FieldFixedLength(45), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Note;

    [FieldFixedLength(10), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Seller;

    [FieldFixedLength(20), FieldTrim(TrimMode.Right)]
    public string? SellerReading;

    [FieldFixedLength(15), FieldTrim(TrimMode.Right)]
    public string? ProductNumber;

    [FieldFixedLength(10), FieldAlign(AlignMode.Right, '0')]
    public long? Price;

    [FieldFixedLength(20), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Subject1;

    [FieldFixedLength(25), FieldTrim(TrimMode.Right)]
    public string? Subject1Reading;

    [FieldFixedLength(20), FieldAlign(AlignMode.Left, '\u3000'), FieldTrim(TrimMode.Right, '\u3000')]
    public string? Subject2;

    [FieldFixedLength(25), FieldTrim(TrimMode.Right)]
    public string? Subject2Reading;

    [FieldFixedLength(10), FieldTrim(TrimMode.Right)]
    public string? ClassCode;

    [FieldFixedLength(7), FieldTrim(TrimMode.Right)]
    public string? AccessionNumber;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? LibraryCode;

    [FieldFixedLength(1), FieldTrim(TrimMode.Right)]
    public string? CallNumber1;

    [FieldFixedLength(2), FieldTrim(TrimMode.Right)]
    public string? CallNumber2;

    [FieldFixedLength(3), FieldTrim(TrimMode.Right)]
    public string? CallNumber3;

    [FieldFixedLength(6), FieldTrim(TrimMode.Right)]
    public string? Classification;

    [FieldFixedLength(5), FieldAlign(AlignMode.Right, '0')]
    public int? Tax;
}
