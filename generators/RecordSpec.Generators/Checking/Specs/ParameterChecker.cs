using System.Globalization;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Specs;

/// <summary>Checks a spec's parameters.</summary>
internal static class ParameterChecker
{
    public static EquatableArray<ParameterModel> Check(SpecScope scope, IReadOnlyList<Section> roots)
    {
        var names = Names.ForMembers(scope.SpecName, ["Layout", scope.SpecName.Name + "Layout"]);
        var parameters = scope.Imports.SelectMany(import => import.Settings.Parameters).Distinct().ToList();
        foreach (var root in roots)
        {
            foreach (var (name, node) in root.Entries("parameters"))
            {
                var reporter = root.Reporter.In(new Message($"parameter {name.Text}", $"パラメーター {name.Text}"));
                if (parameters.Find(other => other.Name == name.Text && other.Spec != scope.SpecName) is { } imported)
                {
                    reporter.Report(
                        Catalog.DuplicateName,
                        name.Span,
                        new Message(
                            $"{imported.Spec.Namespace} has a parameter of this name already. Use that one, or rename this.",
                            $"{imported.Spec.Namespace} に同じ名前のパラメーターがあります。そちらを使うか、この名前を変えてください。"
                        )
                    );
                }
                else if (
                    names.Declare(name, reporter) && Section.Open(node, SpecKeys.Parameter, reporter) is { } section
                )
                {
                    parameters.Add(Check(scope, name.Text, section));
                }
            }
        }

        return [.. parameters];
    }

    private static ParameterModel Check(SpecScope scope, string name, Section section)
    {
        var given = section.RequiredScalar("default", "10");
        var kind = section.Choice("type", "number", "decimal", "bool", "text") switch
        {
            "number" => ParameterKind.Whole,
            "decimal" => ParameterKind.Decimal,
            "bool" => ParameterKind.Flag,
            "text" => ParameterKind.Text,
            _ => NarrowestKind(given?.Text ?? "0"),
        };
        var isNumber = kind is ParameterKind.Whole or ParameterKind.Decimal;
        if (!isNumber)
        {
            section.Forbid(
                ["min", "max"],
                new Message("goes only with a number", "数値のパラメーターにしか使えません")
            );
        }

        var parameter = new ParameterModel(scope.SpecName, name, section.Text("label"), kind, Value(given) ?? "")
        {
            Values = [.. section.Scalars("values").Select(Value).OfType<string>()],
            Min = isNumber ? Value(section.Scalar("min")) : null,
            Max = isNumber ? Value(section.Scalar("max")) : null,
        };
        if (parameter.Default.Length > 0 && !AllowsDefault(parameter))
        {
            section.Report(
                Catalog.ValueDoesNotFit,
                "default",
                new Message(
                    $"the default '{parameter.Default}' is not among the values that the parameter allows. Change one or the other.",
                    $"既定値 '{parameter.Default}' は、このパラメーターに指定できる値ではありません。どちらかを直してください。"
                )
            );
        }

        return parameter;

        string? Value(YamlScalar? scalar) => scalar is null ? null : CheckValue(scalar, kind, section.Reporter);
    }

    private static ParameterKind NarrowestKind(string value)
    {
        ParameterKind[] kinds = [ParameterKind.Whole, ParameterKind.Decimal, ParameterKind.Flag, ParameterKind.Text];
        return kinds.First(kind => Normalize(kind, value) is not null);
    }

    private static bool AllowsDefault(ParameterModel parameter)
    {
        var isListed = parameter.Values.Count == 0 || parameter.Values.Contains(parameter.Default);
        var number = Decimal(parameter.Default);
        var isOutOfRange = number < Decimal(parameter.Min) || number > Decimal(parameter.Max);
        return isListed && !isOutOfRange;
    }

    private static string? CheckValue(YamlScalar scalar, ParameterKind kind, Reporter reporter)
    {
        var value = Normalize(kind, scalar.Text);
        if (value is null)
        {
            reporter.Report(
                Catalog.BadValue,
                scalar.Span,
                new Message(
                    $"'{scalar.Text}' is not of the parameter's type. Correct it, or give 'type: text'.",
                    $"'{scalar.Text}' はパラメーターの型に合いません。値を直すか、'type: text' を指定してください。"
                )
            );
        }

        return value;
    }

    private static string? Normalize(ParameterKind kind, string text) =>
        kind switch
        {
            ParameterKind.Whole => Whole(text)?.ToString(CultureInfo.InvariantCulture),
            ParameterKind.Decimal => Decimal(text)?.ToString(CultureInfo.InvariantCulture),
            ParameterKind.Flag => text is "true" or "false" ? text : null,
            _ => text,
        };

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static decimal? Decimal(string? text)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}
