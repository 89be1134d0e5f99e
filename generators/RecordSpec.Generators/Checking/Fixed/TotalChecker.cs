using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Modes;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks one control total of a file whose record types are given.</summary>
internal sealed class TotalChecker(SpecScope scope, FileTypeList types, Section total)
{
    private bool IsCount => total.Has("count");

    public TotalModel? Check()
    {
        if (total.RequiredScalar("field", "Trailer.Count") is not { } target)
        {
            return null;
        }

        var path = target.Text.Split('.');
        CheckTarget(target, path);
        if (IsCount == total.Has("sum"))
        {
            total.Report(
                Catalog.Conflict,
                "field",
                new Message(
                    "a total counts or sums. Give either 'count: Detail', or 'sum: Amount' with 'of: Detail'.",
                    "合計は、件数か値の和のどちらかです。'count: Detail' と書くか、'sum: Amount' と 'of: Detail' を書いてください。"
                )
            );
            return null;
        }

        var sources = Sources();
        var since = total.Scalar("since");
        if (since is not null && types.FindPrincipal(since, total.Reporter) >= 0)
        {
            total.Forbid(
                "ahead",
                new Message(
                    "covers the whole file, and does not go with 'since'",
                    "ファイル全体を対象とするため、'since' と一緒には使えません"
                )
            );
        }

        var shares = sources.SelectMany(IndexesOf).Distinct().Select(Share);
        return new TotalModel(path[0], path[^1], Describe(sources), [.. shares])
        {
            Since = since?.Text,
            IsAhead = total.Flag("ahead"),
            LowDigits = total.Integer("low-digits", 1, NumberRange.MaxDigits) ?? 0,
            Per = total.Integer("per", 1, int.MaxValue) ?? 1,
        };
    }

    private void CheckTarget(YamlScalar target, string[] path)
    {
        var index = IndexOf(path[0], target.Span);
        if (index < 0)
        {
            return;
        }

        var holder = types.Declarations[index];
        var numbers = ((RecordModel)holder.Model!).Members.Where(field => field.IsSimple && field.RuleType.IsNumber);
        if (path.Length != 2 || !numbers.Any(field => field.Name == path[1]))
        {
            var candidates = holder.Members.Where(member => member.Value.IsNumber).Select(member => member.Key);
            total.Report(
                Catalog.UnknownName,
                "field",
                new Message(
                    $"'{target.Text}' is not a number field. Write Record.Field.",
                    $"'{target.Text}' は数値の項目ではありません。'レコード名.項目名' の形で書いてください。"
                ).Then(total.Reporter.Suggest(path[^1], candidates))
            );
        }
    }

    /// <summary>The names of the record types that add to the total.</summary>
    private IReadOnlyList<YamlScalar> Sources()
    {
        if (IsCount)
        {
            total.Forbid("of", Reasons.OnlyWith("sum"));
            return total.Scalars("count");
        }

        total.Require("of", "Detail");
        return total.Scalars("of");
    }

    private string Describe(IReadOnlyList<YamlScalar> sources)
    {
        var names = string.Join(", ", sources.Select(source => source.Text));
        var formula = IsCount ? $"count of {names}" : $"sum of {total.Text("sum")} in {names}";
        return total.Text("when") is { } when ? $"{formula} when {when}" : formula;
    }

    private IEnumerable<int> IndexesOf(YamlScalar source)
    {
        if (source.Text == "all")
        {
            return Enumerable.Range(0, types.Count);
        }

        var index = IndexOf(source.Text, source.Span);
        return index < 0 ? [] : types.WithStandIns(index);
    }

    private int IndexOf(string name, SourceSpan span) => types.Find(name, span, total.Reporter);

    private ShareModel Share(int type)
    {
        var binder = new Binder(scope, types.Declarations[type], total.Reporter);
        var amount = total.Scalar("sum") is { } sum
            ? binder.BindNumber(sum).Expression
            : new NumberLiteral(RuleType.Whole(1), "1");
        var condition = total.Scalar("when") is { } when ? binder.BindCondition(when).Expression : null;
        return new ShareModel(type, amount, condition);
    }
}
