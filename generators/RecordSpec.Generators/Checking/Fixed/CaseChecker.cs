using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks that the cases of an overlaid area tell its variants apart.</summary>
/// <param name="area">The area.</param>
/// <param name="selectors">The fields that choose.</param>
internal sealed class CaseChecker(Section area, IReadOnlyList<string> selectors)
{
    // Every case so far.
    private readonly List<EquatableArray<CaseTerm>> cases = [];
    private readonly HashSet<string> values = [];

    /// <summary>When no case is met. Ask after every variant has been checked.</summary>
    public CaseModel Otherwise
    {
        get
        {
            if (selectors is not [var only])
            {
                return new CaseModel([.. cases], IsOtherwise: true);
            }

            var term = new CaseTerm(only, [.. cases.SelectMany(terms => terms[0].Values)]);
            return new CaseModel(
                [
                    [term],
                ],
                IsOtherwise: true
            );
        }
    }

    /// <summary>The values of a node that is one value or a list of them. Whatever else it holds is reported elsewhere.</summary>
    public static IEnumerable<YamlScalar> Written(YamlNode? node) =>
        ItemsOf(node).OfType<YamlScalar>().Where(value => !value.IsAbsent);

    /// <summary>Every value that the variants of an area give for one of the fields that choose.</summary>
    public static IEnumerable<YamlScalar> ValuesOf(Section area, string selector)
    {
        var given = ItemsOf(area["overlay"]).OfType<YamlMapping>().SelectMany(row => ItemsOf(row["case"]));
        var isOnly = Written(area["by"]).Count() == 1;
        return given.SelectMany(node => Written(isOnly ? node : (node as YamlMapping)?[selector]));
    }

    /// <summary>When a variant applies, or null if it has no case.</summary>
    public CaseModel? Check(Section variant)
    {
        var mark = cases.Count;
        if (selectors is [var only])
        {
            AddValues(variant, only);
        }
        else
        {
            foreach (var node in ItemsOf(variant["case"]))
            {
                AddTerms(node, variant.Reporter);
            }
        }

        return cases.Count == mark ? null : new CaseModel([.. cases.Skip(mark)], IsOtherwise: false);
    }

    private static IReadOnlyList<YamlNode> ItemsOf(YamlNode? node) =>
        node switch
        {
            null => [],
            YamlSequence list => list.Items,
            _ => [node],
        };

    /// <summary>A field that a case leaves out may have any value.</summary>
    private static bool CanBothBeMet(EquatableArray<CaseTerm> first, EquatableArray<CaseTerm> second) =>
        first.All(term =>
            second.All(other => other.Selector != term.Selector || other.Values.Intersect(term.Values).Any())
        );

    private void AddValues(Section variant, string selector)
    {
        var given = variant.Scalars("case");
        foreach (var again in given.Where(value => !values.Add(value.Text)))
        {
            area.Reporter.Report(
                Catalog.DuplicateCode,
                again.Span,
                new Message(
                    $"the case '{again.Text}' is listed twice. Remove one.",
                    $"'case' の '{again.Text}' が重複しています。一方を削除してください。"
                )
            );
        }

        if (given.Count > 0)
        {
            cases.Add([new CaseTerm(selector, [.. given.Select(value => value.Text)])]);
        }
    }

    private void AddTerms(YamlNode node, Reporter reporter)
    {
        if (Section.Open(node, [.. selectors], reporter) is not { } section)
        {
            return;
        }

        EquatableArray<CaseTerm> terms =
        [
            .. selectors
                .Where(section.Has)
                .Select(selector => new CaseTerm(selector, [.. section.Scalars(selector).Select(value => value.Text)])),
        ];
        if (terms.Count == 0 || terms.Any(term => term.Values.Count == 0))
        {
            reporter.Report(
                Catalog.BadValue,
                node.Span,
                new Message(
                    $"the case lacks a value. Write it as in 'case: {{ {selectors[0]}: \"1\" }}'.",
                    $"'case' に値がありません。'case: {{ {selectors[0]}: \"1\" }}' のように書いてください。"
                )
            );
            return;
        }

        if (cases.FindIndex(earlier => CanBothBeMet(earlier, terms)) is >= 0 and var index)
        {
            var earlier = new CaseModel([cases[index]], IsOtherwise: false).Description;
            var written = string.Join(
                ", ",
                cases[index].Select(term => $"{term.Selector}: [{string.Join(", ", term.Values)}]")
            );
            reporter.Report(
                Catalog.DuplicateCode,
                node.Span,
                new Message(
                    $"a record can meet both this case and an earlier one, '{earlier}'. Give them different values of one field.",
                    $"この 'case' と前の '{written}' の両方に当てはまるレコードがありえます。いずれかの項目の値で区別してください。"
                )
            );
        }

        cases.Add(terms);
    }
}
