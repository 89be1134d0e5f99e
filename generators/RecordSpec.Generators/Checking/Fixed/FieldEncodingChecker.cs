using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;
using RecordSpec.Internals;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks how a field departs from the encoding of its file: its <c>encoding</c> and its <c>kanji-fill</c>.</summary>
internal static class FieldEncodingChecker
{
    private const string Key = "encoding";

    /// <summary>Checks the keys of the field's mode too, in the encoding that the field has.</summary>
    public static Storage Check(Section row, Mode mode, int width, Repertoire repertoire)
    {
        var encoding = row.Scalar(Key) is { } name ? Find(name, row.Reporter) : null;
        var storage = mode.Check(row, width, encoding is null ? repertoire : repertoire.In(encoding.Name));
        if (storage.Type is { Kind: ValueKind.Blank } or { Storage: FieldStorage.Binary })
        {
            row.Forbid(Key, new Message("goes only with a field of characters", "文字で格納する項目にしか使えません"));
            return storage;
        }

        if (encoding is { IsUtf16: true })
        {
            CheckUtf16(row, storage);
            storage = storage with { Blanks = storage.Blanks?.Flag("IsUtf16", true) };
        }

        var fill = mode.Keys.Contains("kanji-fill") ? row.Choice("kanji-fill", KanjiMode.Fills) : null;
        var type = storage.Type with { Encoding = encoding?.Name, KanjiFill = Convert.ToInt32(fill, 16) };
        return storage with { Type = type };
    }

    private static EncodingDescription? Find(YamlScalar name, Reporter reporter)
    {
        var lower = name.Text.ToLowerInvariant().Replace('_', '-');
        if (EncodingDescription.FindOfFieldsOnly(lower) is { } unicode)
        {
            return unicode;
        }

        if (lower is "utf-16" or "utf16")
        {
            reporter.Report(
                Catalog.BadValue,
                name.Span,
                new Message(
                    "a field has no byte order mark, so UTF-16 needs its byte order. Write 'utf-16be', as on IBM's hosts, or 'utf-16le'.",
                    "項目には BOM がないため、UTF-16 にはバイト順の指定が必要です。'utf-16be'（IBM のホストはこちら）か 'utf-16le' と書いてください。"
                )
            );
            return null;
        }

        return EncodingSpelling.Check(name, reporter) is { } canonical ? EncodingDescription.Of(canonical) : null;
    }

    private static void CheckUtf16(Section row, Storage storage)
    {
        // The mode kanji has said so itself.
        if (storage.Type.Storage == FieldStorage.SingleByte)
        {
            row.Report(
                Catalog.ValueDoesNotFit,
                Key,
                new Message(
                    "UTF-16 has no single-byte characters. Use 'mode: text', whose width counts bytes.",
                    "UTF-16 に1バイトの文字はありません。'width' をバイト数で数える 'mode: text' を使ってください。"
                )
            );
        }
        else if (storage.Length % sizeof(char) != 0)
        {
            row.Report(
                Catalog.ValueDoesNotFit,
                "width",
                new Message(
                    $"the width counts bytes, and UTF-16 takes them in twos. For {storage.Length} characters, write {sizeof(char) * storage.Length}.",
                    $"'width' はバイト数で、UTF-16 は2バイト単位です。{storage.Length}文字なら {sizeof(char) * storage.Length} と書いてください。"
                )
            );
        }
    }
}
