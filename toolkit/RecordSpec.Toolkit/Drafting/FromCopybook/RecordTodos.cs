using RecordSpec.Toolkit.Copybooks;

namespace RecordSpec.Toolkit.Drafting.FromCopybook;

/// <summary>What a copybook leaves open about a whole record.</summary>
internal static class RecordTodos
{
    public static IEnumerable<LocalizedText> Of(Item record, Copybook copybook, Assumptions assumptions)
    {
        if (copybook.Records.Count > 1 && record == copybook.Records[0])
        {
            yield return new(
                "each record is a file of its own, chosen with --type. If one file holds several, give each a 'const' that tells it, and list them under 'files'.",
                "各レコードは別々のファイルとして扱い、--type で選びます。1つのファイルに複数の種類が入る場合は、見分けるための 'const' を付け、'files' に並べてください。"
            );
        }

        if (record.File?.RecordLength is { } stated && stated != record.Length)
        {
            yield return new(
                $"the FD gives records {stated} bytes, but the items take {record.Length}. Check --dialect, or add a filler.",
                $"FD のレコード長は {stated} バイトですが、項目の合計は {record.Length} バイトです。--dialect を確認するか、予備の項目を追加してください。"
            );
        }

        if (record.Children.Prepend(record).FirstOrDefault(RedefinesOutside)?.Entry.Redefines is { } outside)
        {
            yield return new(
                $"it redefines {outside}, which is not in the copybook. If that is longer, add a filler.",
                $"コピー句にない {outside} を再定義しています。そちらのほうが長い場合は、予備の項目を追加してください。"
            );
        }

        var endsUnevenly = record.Areas.Last().DistinctBy(item => item.Extent).Count() > 1;
        if (endsUnevenly && assumptions.HasDescriptorWords)
        {
            yield return new(
                "each record is taken to be as long as the longest redefinition. If it ends with the one in use, make each a record type under 'files'.",
                "レコードの長さは、最も長い再定義に合わせました。使われる再定義によって長さが変わる場合は、それぞれを 'files' のレコード種別にしてください。"
            );
        }
    }

    private static bool RedefinesOutside(Item item) => item is { Entry.Redefines: not null, Redefined: null };
}
