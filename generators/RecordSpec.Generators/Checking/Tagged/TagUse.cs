using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>A tag that a syntax names. It is checked last, because the records need the syntaxes first.</summary>
internal sealed record TagUse(YamlScalar Tag, Reporter Reporter)
{
    public bool IsOpener { get; init; }

    public bool IsGroup { get; init; }

    /// <summary>The tag of the group that must have it.</summary>
    public string? Within { get; init; }

    public void Check(SpecScope scope, IReadOnlyList<TaggedModel> records)
    {
        var error = Within is null ? ErrorInRecords(records) : ErrorInGroups(scope, records);
        if (error is not null)
        {
            Reporter.Report(Catalog.BadTag, Tag.Span, error);
        }
    }

    private Message? ErrorInGroups(SpecScope scope, IReadOnlyList<TaggedModel> records)
    {
        var groups = records
            .SelectMany(record => record.Fields)
            .Where(field => field.Tag == Within && field.Group is not null)
            .Select(field => scope.ModelOf<TaggedModel>(field.Group!.Value));
        foreach (var group in groups)
        {
            var tags = group.Fields.Select(field => field.Tag).ToList();
            if (!tags.Contains(Tag.Text))
            {
                return new Message(
                    $"the group {group.Name.Name} has no tag '{Tag.Text}'.",
                    $"グループ {group.Name.Name} にタグ '{Tag.Text}' はありません。"
                ).Then(Reporter.Suggest(Tag.Text, tags));
            }
        }

        return null;
    }

    private Message? ErrorInRecords(IReadOnlyList<TaggedModel> records)
    {
        if (IsOpener && records.FirstOrDefault(record => !Opens(record)) is { } other)
        {
            return new Message(
                $"{Tag.Text} opens a record, so it must be the first field of {other.Name.Name}, and a single value. List it there.",
                $"{Tag.Text} はレコードの始まりを示すため、{other.Name.Name} の先頭にある単独の値の項目でなければなりません。先頭に書いてください。"
            );
        }

        var fields = records.SelectMany(record => record.Fields).Where(field => !IsGroup || field.Group is not null);
        var tags = fields.Select(field => field.Tag).Distinct().ToList();
        if (tags.Contains(Tag.Text))
        {
            return null;
        }

        var noun = IsGroup ? new Message("group", "グループ") : new Message("field", "項目");
        return new Message(
            $"no record has a {noun.English} with the tag '{Tag.Text}'.",
            $"タグが '{Tag.Text}' の{noun.Japanese}は、どのレコードにもありません。"
        ).Then(Reporter.Suggest(Tag.Text, tags));
    }

    private bool Opens(TaggedModel record) =>
        record.Fields is [{ Group: null, Repeat: null } first, ..] && first.Tag == Tag.Text;
}
