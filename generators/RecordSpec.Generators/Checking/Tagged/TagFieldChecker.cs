using System.Text;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>Checks the rows of one tagged record or group.</summary>
internal sealed class TagFieldChecker(SpecScope scope, Declaration owner, TaggingModel tagging)
{
    private readonly Names names = Names.ForTaggedFields(scope.NameOf(owner));
    private readonly HashSet<string> tags = [];
    private readonly List<TagFieldModel> fields = [];

    /// <summary>Gives the fields of the record that the owner extends, if any, and then its own.</summary>
    public EquatableArray<TagFieldModel> Check(Declaration? parent, IReadOnlyList<YamlNode> nodes, Reporter reporter)
    {
        if (parent is not null)
        {
            Inherit(parent, reporter);
        }

        List<(Section Row, TagFieldModel Field)> dependents = [];
        for (var index = 0; index < nodes.Count; index++)
        {
            var row = Section.Open(nodes[index], SpecKeys.TagField, reporter.In(FieldList.Place(nodes[index], index)));
            if (row is null || Field(row) is not { } field)
            {
                continue;
            }

            fields.Add(field);
            if (field.Under is not null)
            {
                dependents.Add((row, field));
            }
        }

        foreach (var (row, field) in dependents)
        {
            CheckUnder(row, field);
        }

        return [.. fields];
    }

    private static int? Repeat(Section row) =>
        row.Text("repeat") == "any" ? TagFieldModel.Unlimited : row.Integer("repeat", 1, TagFieldModel.Unlimited - 1);

    /// <summary>Checks and gives the format of a date.</summary>
    private static string? Format(Section row)
    {
        var text = row.RequiredText("format", "yyyyMMdd");
        if (text is null)
        {
            return null;
        }

        if (
            DateFormat.Parse(text) is not { HasFullYear: true, IsForHosts: false } format
            || format.ValueType != RuntimeType.DateOnly
        )
        {
            row.Report(
                Catalog.BadValue,
                "format",
                new Message(
                    $"'{text}' is not the format of a whole date. Build it from yyyy, MM, dd and - / . as in yyyyMMdd.",
                    $"'{text}' は年月日のそろった書式ではありません。yyyyMMdd のように、yyyy、MM、dd と - / . で書いてください。"
                )
            );
        }

        return text;
    }

    private static void CheckValues(Section row, TagFieldModel field, Declaration? table)
    {
        var defaultValue = row.Scalar("default");
        var values = (table?.Codes ?? []).Append(defaultValue).OfType<YamlScalar>();
        foreach (var value in values.Where(value => !Fits(field, value.Text)))
        {
            row.Reporter.Report(
                Catalog.ValueDoesNotFit,
                value.Span,
                new Message(
                    $"'{value.Text}' does not fit the field's mode or bytes. Correct one or the other.",
                    $"'{value.Text}' は、この項目の 'mode' か 'bytes' に合いません。どちらかを直してください。"
                )
            );
        }

        if (defaultValue is not null && table?.Model is CodeTableModel codes && !codes.Allows(defaultValue.Text))
        {
            row.Report(
                Catalog.ValueDoesNotFit,
                "default",
                new Message(
                    $"{codes.Name.Name} has no code '{defaultValue.Text}'. Use one that it lists.",
                    $"{codes.Name.Name} にコード '{defaultValue.Text}' はありません。表にあるコードを指定してください。"
                )
            );
        }
    }

    private static bool Fits(TagFieldModel field, string text)
    {
        if (text.Length == 0 || text.Any(char.IsControl))
        {
            return false;
        }

        if (field.Type!.IsDigitsOnly && text.Any(character => character is < '0' or > '9'))
        {
            return false;
        }

        if (field.Bytes == 0)
        {
            return true;
        }

        var bytes = Encoding.UTF8.GetByteCount(text);
        return field.IsFixed ? bytes == field.Bytes : bytes <= field.Bytes;
    }

    private void Inherit(Declaration parent, Reporter reporter)
    {
        fields.AddRange(((TaggedModel)parent.Model!).Fields);
        tags.UnionWith(fields.Select(field => field.Tag));
        var place = owner.Section!["extends"]!.Span;
        foreach (var member in parent.Members)
        {
            names.Declare(new YamlScalar(place, member.Key, quoted: false), reporter);
            owner.Members[member.Key] = member.Value;
        }
    }

    private void CheckUnder(Section row, TagFieldModel field)
    {
        var parentTable = scope.ModelOf<CodeTableModel>(field.Codes!.Value).DependsOn!.Value;
        if (!fields.Exists(other => other.Name == field.Under && other.Codes == parentTable && other.Repeat is null))
        {
            row.Report(
                Catalog.Conflict,
                "under",
                new Message(
                    $"'under' must name a field beside this one that holds a single code of {parentTable.Name}. Name that field.",
                    $"'under' には、同じ階層にあり、{parentTable.Name} のコードを1つだけ持つ項目を指定してください。"
                )
            );
        }
    }

    private string Tag(Section row)
    {
        if (row.RequiredText("tag", "TITLE") is not { } tag)
        {
            return "";
        }

        if (!TagText.IsTag(tag))
        {
            row.Report(
                Catalog.BadTag,
                "tag",
                new Message(
                    $"'{tag}' cannot be a tag. Use up to 100 ASCII letters, digits, '_' and '-'.",
                    $"'{tag}' はタグに使えません。半角の英数字、'_'、'-' の100文字以内で書いてください。"
                )
            );
        }
        else if (!tags.Add(tag))
        {
            row.Report(
                Catalog.BadTag,
                "tag",
                new Message(
                    $"the tag {tag} is used twice. List it once, with 'repeat'.",
                    $"タグ {tag} が2回使われています。1つにまとめて、'repeat' を指定してください。"
                )
            );
        }

        return tag;
    }

    private TagFieldModel? Field(Section row)
    {
        var tag = Tag(row);
        if (row.RequiredScalar("name", "Title") is not { } name || !names.Declare(name, row.Reporter))
        {
            return null;
        }

        var field = new TagFieldModel(name.Text, tag, FieldModel.BlockMode)
        {
            Item = row.Text("item"),
            Label = row.Text("label"),
            Note = row.Text("note"),
            FormerName = row.Text("former-name"),
            Repeat = Repeat(row),
            IsRequired = row.Flag("required"),
            Levels = LevelChecker.Check(row, tagging),
            Deviations = Deviations.Check(row),
        };
        return row.Has("group") ? OfGroup(row, field) : OfValue(row, field);
    }

    private TagFieldModel OfGroup(Section row, TagFieldModel field)
    {
        row.Forbid(
            ["mode", "format", "bytes", "fixed", "codes", "under", "default", "parts"],
            Reasons.NotWith("group")
        );
        TypeModel? group = null;
        if (owner.Kind == DeclarationKind.Group)
        {
            row.Forbid(
                "group",
                new Message(
                    "cannot stand in a group, because groups do not nest",
                    "グループの中では使えません（グループは入れ子にできません）"
                )
            );
        }
        else
        {
            group = scope.Resolve(row, "group", DeclarationKind.Group)?.Model;
        }

        DeclareMember(field, group is null ? RuleType.Invalid : RuleType.Group(group.Name));
        return field with { Group = group?.Name, Label = field.Label ?? group?.Label };
    }

    private TagFieldModel OfValue(Section row, TagFieldModel field)
    {
        var mode = TagMode.Of(row);
        var isDate = mode.Type.Kind == ValueKind.Date;
        field = field with
        {
            Mode = mode.Name,
            Bytes = row.Integer("bytes", 1, Limits.RecordBytes) ?? 0,
            IsFixed = row.Flag("fixed"),
        };
        if (field.IsFixed)
        {
            row.Require("bytes", "2");
        }

        if (isDate)
        {
            row.Forbid(
                ["codes", "default", "parts"],
                new Message("does not go with a date", "日付の項目には使えません")
            );
        }
        else
        {
            row.Forbid("format", Reasons.OnlyWith("mode: date"));
            if (field.Repeat is not null)
            {
                row.Forbid(["default", "parts"], Reasons.NotWith("repeat"));
            }
        }

        field = field with { Type = mode.Type with { DateFormat = isDate ? Format(row) : null } };
        var table = scope.Resolve(row, "codes", DeclarationKind.CodeTable);
        var codes = table?.Model as CodeTableModel;
        CheckValues(row, field, table);

        var hasUnusableTable = row.Has("codes") && codes is null;
        if (!hasUnusableTable)
        {
            FieldList.CheckUnderKey(row, codes);
        }

        var ruleType = mode.RuleType;
        if (row.Has("codes"))
        {
            row.Forbid("parts", Reasons.NotWith("codes"));
            ruleType = codes is null ? RuleType.Invalid : RuleType.Code(codes.Name);
        }

        var parts = new PartChecker(row, owner, names, tagging).Check();
        DeclareMember(field, ruleType);
        return field with
        {
            Codes = codes?.Name,
            Under = codes?.DependsOn is null ? null : row.Text("under"),
            Default = row.Text("default"),
            Parts = parts,
        };
    }

    private void DeclareMember(TagFieldModel field, RuleType itemType)
    {
        var isList = field.Repeat is not null && itemType.Kind != RuleKind.Invalid;
        owner.Members[field.Name] = isList ? RuleType.List(itemType) : itemType;
    }
}
