using RecordSpec.Toolkit.Copybooks;
using RecordSpec.Toolkit.Drafting.Model;

namespace RecordSpec.Toolkit.Drafting.FromCopybook;

/// <summary>Drafts the conditions of an item as a code table or as a rule. COBOL allows other values, so both only warn.</summary>
internal sealed class ConditionDrafter(Item item, ConditionValues values)
{
    public const string RuleId = "unnamed-value";

    /// <summary>The most digits of a number that a rule takes without the suffix for a decimal.</summary>
    private const int MaxPlainDigits = 18;

    /// <summary>A condition that is the first with one value alone names that code. Any other is an attribute of its codes.</summary>
    public DraftCodeTable CodeTable(DraftNames types)
    {
        var name = types.Declare(item.Name, "Codes", qualifier: item.Parent!.Name);
        var table = new DraftCodeTable(name, item.Name) { IsOpen = true };
        var members = types.MembersOf(name);
        var codes = values.All.ToLookup(each => each.From, each => each.Condition);
        var namers = codes.ToDictionary(code => code.Key, code => code.FirstOrDefault(HasOneValue));
        var groupings = values.All.Select(each => each.Condition).Except(namers.Values.OfType<Condition>());
        var attributes = groupings.ToDictionary(
            condition => condition,
            condition => AddAttribute(table, members, condition)
        );
        foreach (var code in codes)
        {
            var row = new YamlRow();
            var namer = namers[code.Key];
            row.AddQuoted("code", values.IsNumber ? code.Key.PadLeft(item.Length, '0') : code.Key);
            row.Add("name", namer is null ? null : members.Declare(namer.Name, "Code"));
            row.Add("label", namer?.Name);
            foreach (var condition in code.Distinct().Where(attributes.ContainsKey))
            {
                row.AddFlag(attributes[condition], true);
            }

            row.Add("note", namer?.Entry.Note);
            table.Values.Add(row);
        }

        return table;
    }

    public YamlRow Rule(DraftField field)
    {
        var operand = field.Repeat is null ? "value" : "item";
        var tests = values.All.Select(each => Test(operand, each)).Distinct();
        var message = new YamlRow();
        message.Add("en", $"No condition of {item} names this value.");
        message.Add("ja", $"{item} のどの条件名にも当てはまらない値です。");

        var rule = new YamlRow();
        rule.Add("id", RuleId);
        rule.Add(field.Repeat is null ? "field" : "each", field.Name);
        rule.Add("check", string.Join(" || ", tests));
        rule.Add("severity", "warning");
        rule.Add("message", message);
        return rule;
    }

    private static bool HasOneValue(Condition condition) => condition.Values.Count == 1;

    private static string AddAttribute(DraftCodeTable table, DraftNames members, Condition condition)
    {
        var keys = new YamlRow();
        keys.Add("type", "bool");
        keys.Add("label", condition.Name);
        var isPredicate = condition.Name.Split('-')[0].ToUpperInvariant() is "IS" or "HAS" or "CAN";
        var name = members.Declare(isPredicate ? condition.Name : $"IS-{condition.Name}", "Is");
        table.Attributes.Add(name, keys);
        return name;
    }

    private static string Number(string digits) =>
        digits.Count(char.IsAsciiDigit) > MaxPlainDigits ? $"{digits}m" : digits;

    private static string Text(string text) => $"@\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string Between(string operand, string from, string to) =>
        $"{operand} >= {Number(from)} && {operand} <= {Number(to)}";

    private string Test(string operand, NamedValues range)
    {
        if (!range.IsRange)
        {
            return $"{operand} == {(values.IsNumber ? Number(range.From) : Text(range.From))}";
        }

        if (values.IsNumber)
        {
            return $"({Between(operand, range.From, range.To)})";
        }

        if (!char.IsAsciiDigit(range.From[0]) || range.From.Length == 1)
        {
            return $"Matches({operand}, \"^[{range.From}-{range.To}]$\")";
        }

        var between = Between($"Number({operand})", $"{BigDecimal.Parse(range.From)}", $"{BigDecimal.Parse(range.To)}");
        return $"(Matches({operand}, \"^[0-9]{{{range.From.Length}}}$\") && {between})";
    }
}
