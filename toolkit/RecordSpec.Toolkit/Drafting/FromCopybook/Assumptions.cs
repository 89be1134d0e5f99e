using System.Text.RegularExpressions;
using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Manuals;

namespace RecordSpec.Toolkit.Drafting.FromCopybook;

/// <summary>Settles what a copybook does not say of its files, from the options or by default, and tells which it assumed.</summary>
internal sealed partial class Assumptions
{
    private readonly Copybook copybook;
    private readonly DraftOptions options;
    private readonly List<ItemFormat> formats;

    public Assumptions(Copybook copybook, DraftOptions options)
    {
        this.copybook = copybook;
        this.options = options;
        formats = [.. copybook.Items.Select(item => item.Format).OfType<ItemFormat>()];
        Encoding = DraftHeader.EncodingOf(options) ?? DefaultEncoding();
        var isVariable = copybook.Records.Any(record => record.File is { IsVariable: true });
        Framing = options.Framing ?? (isVariable ? DraftFraming.Rdw : DraftFraming.None);
        Occurs = options.Occurs ?? (HasDescriptorWords ? OccursStorage.Compact : OccursStorage.Padded);

        var national = options.National ?? (Encoding.HasDoubleBytes ? NationalStorage.Kanji : NationalStorage.Utf16);
        Modes = new PictureModes(
            HoldsMixedText(Encoding) ? SpecModes.Text : SpecModes.Ank,
            national,
            Encoding.IsEbcdic
        );
        RequireKanji();
    }

    public RecordEncoding Encoding { get; }

    public DraftFraming Framing { get; }

    public OccursStorage Occurs { get; }

    public PictureModes Modes { get; }

    /// <summary>On a host, mixed text would take the stray bytes of a filler for shift codes.</summary>
    public string FillerMode => Encoding.IsEbcdic ? SpecModes.Ank : Modes.TextMode;

    public bool HasDescriptorWords => Framing is DraftFraming.Rdw or DraftFraming.Bdw;

    public DraftHeader Header()
    {
        var header = new DraftHeader(copybook.File.Name, DraftHeader.NamespaceOf(options), [Encoding.Name], Framing)
        {
            LineEnd = Encoding.IsEbcdic ? "ebcdic-nl" : "crlf",
        };

        // PIC X may hold any byte. Read as characters, LOW-VALUES and the like come back as they were.
        header.FieldDefaults.AddFlag("control-characters", Framing != DraftFraming.Lines);
        header.FieldDefaults.Add("decimal-point", HasDecimalComma() ? "comma" : null);
        header.FieldDefaults.Add("overpunch", HasOverpunchOutsideEbcdic() && !IsIbm ? "lower-case" : null);
        header.Todos.AddRange(copybook.Warnings.Concat(OnDefaultOptions()).Concat(OnFormats()));
        return header;
    }

    private bool IsIbm => copybook.Dialect == CobolDialect.Ibm;

    /// <summary>The encodings with JIS codes and no shift codes hold kanji only in fields of their own.</summary>
    private static bool HoldsMixedText(RecordEncoding encoding) =>
        encoding == RecordEncoding.Utf8
        || (
            encoding.HasDoubleBytes
            && !encoding.Name.StartsWith(RecordEncoding.EbcdicJis.Name, StringComparison.Ordinal)
        );

    /// <summary>A comma after a period, or one alone that is not before three digits, is a decimal point.</summary>
    [GeneratedRegex(@"^[^,V]*\.[^,V]*,[^,.V]*$|^[^,.V]*,(?![9Z*+$¥-]\(3\)|[9Z*+$¥-]\(2\)9|[Z*+$¥-]9\(2\))[^,.V]*$")]
    private static partial Regex DecimalComma();

    private bool Has(ItemKind kind) => formats.Exists(format => format.Kind == kind);

    private RecordEncoding DefaultEncoding()
    {
        if (copybook.File.HostEncoding is { HasDoubleBytes: true } own)
        {
            return own;
        }

        var hasKanji = Has(ItemKind.Dbcs) || (Has(ItemKind.National) && options.National != NationalStorage.Utf16);
        var hasYen = formats.Exists(format => format.Picture?.Symbols.Contains('¥') == true);
        var isJapanese =
            hasKanji || hasYen || copybook.File.Lines.Any(line => PlainText.HasJapanese(PlainText.Fold(line)));
        if (IsIbm)
        {
            return isJapanese ? RecordEncoding.Ibm930 : copybook.File.HostEncoding ?? RecordEncoding.Get("ibm037");
        }

        return isJapanese ? RecordEncoding.Windows31J : RecordEncoding.Ascii;
    }

    private void RequireKanji()
    {
        var kanji = copybook.Items.FirstOrDefault(item =>
            item.Format?.Kind == ItemKind.Dbcs
            || (item.Format?.Kind == ItemKind.National && Modes.National == NationalStorage.Kanji)
        );
        if (kanji is not null && !Encoding.HasDoubleBytes)
        {
            throw kanji.Place.Error(
                $"{kanji} holds kanji, which {Encoding} lacks. Give an --encoding that has them, such as ibm930 or windows-31j.",
                $"{kanji} は漢字の項目ですが、{Encoding} には漢字がありません。--encoding に ibm930 や windows-31j などを指定してください。"
            );
        }
    }

    /// <summary>DECIMAL-POINT IS COMMA stands in the program, and holds for all of its pictures.</summary>
    private bool HasDecimalComma()
    {
        var pictures = formats
            .Where(format => format.Kind == ItemKind.Edited)
            .Select(format => format.Picture!)
            .ToList();
        var hasTwoCommas = pictures.Exists(picture => picture.Symbols.Count(',') > 1);
        return !hasTwoCommas && pictures.Exists(picture => DecimalComma().IsMatch(picture.Symbols));
    }

    private bool HasOverpunchOutsideEbcdic() =>
        !Encoding.IsEbcdic
        && formats.Exists(format =>
            format is { Kind: ItemKind.Zoned, IsSigned: true, Sign: null or { IsSeparate: false } }
        );

    private IEnumerable<LocalizedText> OnDefaultOptions()
    {
        if (options.Encoding is null)
        {
            yield return new(
                $"the data is taken to be in {Encoding}. If it is not, draft again with --encoding.",
                $"データの文字コードを {Encoding} としました。違う場合は、--encoding を指定して作り直してください。"
            );
        }

        if (options.Framing is null)
        {
            yield return HasDescriptorWords
                ? new(
                    "the FD says that records vary, so each is taken to follow a descriptor word. If not, draft again with --framing.",
                    "FD が可変長なので、各レコードの前に RDW があるものとしました。違う場合は、--framing を指定して作り直してください。"
                )
                : new(
                    "the records are taken to have nothing between them. If they have, draft again with --framing lines, rdw or bdw.",
                    "レコードの間に区切りはないものとしました。ある場合は、--framing に lines、rdw、bdw のどれかを指定して作り直してください。"
                );
        }

        if (options.Occurs is null && copybook.Items.Any(item => item.Counter is not null))
        {
            var storage = $"{Occurs}".ToLowerInvariant();
            yield return new(
                $"tables with DEPENDING ON are taken to be stored {storage}. If they are not, draft again with --occurs fixed, compact or padded.",
                $"DEPENDING ON のある表の格納方法を {storage} としました。違う場合は、--occurs に fixed、compact、padded のどれかを指定して作り直してください。"
            );
        }

        if (options.National is null && Has(ItemKind.National))
        {
            var (taken, other) = Modes.National == NationalStorage.Kanji ? ("kanji", "utf-16") : ("utf-16", "kanji");
            yield return new(
                $"PIC N is taken to be {taken}. If it is not, draft again with --national {other}.",
                $"PIC N を {taken} としました。違う場合は、--national {other} を指定して作り直してください。"
            );
        }
    }

    private IEnumerable<LocalizedText> OnFormats()
    {
        if (formats.Exists(format => format.IsNative) && !Modes.IsHost)
        {
            yield return new(
                "COMP-5 and floating-point items are taken to be a PC's: little-endian and IEEE. A mainframe's are big-endian and 'float-format: ibm'.",
                "COMP-5 と浮動小数点の項目は PC の形式 (リトルエンディアン、IEEE) としました。メインフレームではビッグエンディアンで、'float-format: ibm' です。"
            );
        }
        else if (Has(ItemKind.Float))
        {
            yield return new(
                "floating-point items are taken to be IBM's hexadecimal ones. If they are IEEE's, set 'float-format: ieee'.",
                "浮動小数点の項目は IBM の16進形式としました。IEEE 形式の場合は 'float-format: ieee' にしてください。"
            );
        }

        if (HasOverpunchOutsideEbcdic() && IsIbm)
        {
            yield return new(
                "signs are taken to be letters, as in a file converted from EBCDIC: -1 is J. If it is q, add 'overpunch: lower-case' to 'field-defaults'.",
                "符号は、EBCDIC から変換したファイルと同じく英字 (-1 は J) としました。q になる場合は、'field-defaults' に 'overpunch: lower-case' を追加してください。"
            );
        }

        if (HasDecimalComma())
        {
            yield return new(
                "a picture suggests DECIMAL-POINT IS COMMA. If the program does not say so, remove 'decimal-point'.",
                "PICTURE 文字列から DECIMAL-POINT IS COMMA と判断しました。プログラムにその指定がなければ、'decimal-point' を削除してください。"
            );
        }
    }
}
