using System.Globalization;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks that a field which chooses a variant or a count can hold the values that the spec gives for it.</summary>
internal static class SelectorValues
{
    public static void Check(IEnumerable<YamlScalar> values, FieldModel selector, SpecScope scope, Reporter reporter)
    {
        var table = selector.Codes is { } name ? scope.ModelOf<CodeTableModel>(name) : null;
        foreach (var value in values.Where(value => value.Text.Length > 0))
        {
            if (Error(value.Text, selector, table, reporter) is { } error)
            {
                reporter.Report(
                    Catalog.ValueDoesNotFit,
                    value.Span,
                    new Message(
                        $"{selector.Name} can never be '{value.Text}'.",
                        $"{selector.Name} が '{value.Text}' になることはありません。"
                    ).Then(error)
                );
            }
        }
    }

    private static Message? Error(string value, FieldModel selector, CodeTableModel? table, Reporter reporter)
    {
        if (selector.RuleType.IsNumber)
        {
            return IsPlainNumberBelow(value, selector.RuleType.Bound)
                ? null
                : new Message(
                    "Write a whole number that it can hold, without leading zeros.",
                    "その項目に入る整数を、先頭に 0 を付けずに書いてください。"
                );
        }

        if (table is { IsOpen: false } && !table.Codes.Any(code => code.Code == value))
        {
            return reporter.Suggest(value, table.Codes.Select(code => code.Code));
        }

        return value.Length > selector.Width
            ? new Message("It is too long for that field.", "その項目には長すぎます。")
            : null;
    }

    private static bool IsPlainNumberBelow(string text, double bound) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
        && Math.Abs((double)number) < bound
        && number.ToString(CultureInfo.InvariantCulture) == text;
}
