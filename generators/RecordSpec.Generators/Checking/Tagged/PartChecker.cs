using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>Checks the parts that punctuation tells apart in the text of one tagged field.</summary>
internal sealed class PartChecker(Section field, Declaration owner, Names names, TaggingModel tagging)
{
    private const string AnyPart = "any";

    // What a mark may follow.
    private readonly List<string> known =
    [
        .. field.Items("parts").Select(node => Section.Peek(node, "name")).OfType<string>(),
        AnyPart,
    ];

    public EquatableArray<PartModel> Check()
    {
        var rows = field.Sections("parts", SpecKeys.Part, noun: new Message("part", "データ要素"), namedBy: "name");
        return [.. rows.Select((row, index) => Part(row, isFirst: index == 0)).OfType<PartModel>()];
    }

    private PartModel? Part(Section row, bool isFirst)
    {
        if (isFirst)
        {
            row.Forbid(
                "marks",
                new Message("does not go with the first part, which begins the text", "先頭のデータ要素には使えません")
            );
        }
        else
        {
            row.Require("marks", "{ \" : \": any }");
        }

        if (row.RequiredScalar("name", "Subtitle") is not { } name || !names.Declare(name, row.Reporter))
        {
            return null;
        }

        owner.Members[name.Text] = isFirst ? RuleType.Text : RuleType.List(RuleType.Text);
        return new PartModel(
            name.Text,
            row.Text("label"),
            IsList: !isFirst,
            [.. Marks(row)],
            LevelChecker.Check(row, tagging)
        );
    }

    private IEnumerable<Setting> Marks(Section part)
    {
        var marks = part.Entries("marks").Select(entry => entry.Key).ToList();
        if (marks.Count == 0)
        {
            yield break;
        }

        var section = Section.Open(part["marks"]!, marks.ConvertAll(mark => mark.Text), part.Reporter)!;
        foreach (var mark in marks.Where(mark => TagText.CheckMark(mark, part.Reporter)))
        {
            foreach (var after in section.Scalars(mark.Text))
            {
                if (!known.Contains(after.Text))
                {
                    part.Reporter.Report(
                        Catalog.UnknownName,
                        after.Span,
                        new Message(
                            $"the field has no part '{after.Text}'.",
                            $"この項目にデータ要素 '{after.Text}' はありません。"
                        ).Then(part.Reporter.Suggest(after.Text, known))
                    );
                }

                yield return new Setting(mark.Text, after.Text == AnyPart ? "" : after.Text);
            }
        }
    }
}
