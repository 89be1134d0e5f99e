using Microsoft.CodeAnalysis.CSharp.Syntax;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>The functions of the rule language. <c>Title.Contains("x")</c> and <c>Contains(Title, "x")</c> are the same call.</summary>
internal sealed class Functions(ExpressionBinder binder, ExpressionSource source, SpecScope scope)
{
    private const int WeightLimit = 10_000;

    // Digits times weights below the limit, over a whole record, stay far below this.
    private static readonly RuleType WeightedSumType = RuleType.Whole(1e12);

    // Those whose arguments need only their types checked. A spec calls each by the name of its function.
    private static readonly Signature[] Plain =
    [
        new(RuleFunction.IsUpper, RuleType.Condition, [RuleKind.Text]),
        new(RuleFunction.IsDigits, RuleType.Condition, [RuleKind.Text]),
        new(RuleFunction.IsIsbn, RuleType.Condition, [RuleKind.Text]),
        new(RuleFunction.CheckCharacter, RuleType.Text, [RuleKind.Whole]),
        new(RuleFunction.Number, RuleType.Whole(1e18), [RuleKind.Text]),
        new(RuleFunction.Utf8Length, RuleType.Size, [RuleKind.Text]),
        new(RuleFunction.Substring, RuleType.Text, [RuleKind.Text, RuleKind.Whole]),
        new(RuleFunction.Substring, RuleType.Text, [RuleKind.Text, RuleKind.Whole, RuleKind.Whole]),
        new(RuleFunction.Before, RuleType.Text, [RuleKind.Text, RuleKind.Text]),
        new(RuleFunction.After, RuleType.Text, [RuleKind.Text, RuleKind.Text]),
        new(RuleFunction.Split, RuleType.List(RuleType.Text), [RuleKind.Text, RuleKind.Text]),
        new(RuleFunction.Chunks, RuleType.List(RuleType.Text), [RuleKind.Text, RuleKind.Whole]),
    ];

    private static readonly string[] AllNames =
    [
        "Contains",
        "StartsWith",
        "EndsWith",
        "Matches",
        "OneOf",
        "IsCode",
        "WeightedSum",
        "Floor",
        "Ceiling",
        "Round",
        "Abs",
        .. ListFunctions.Names,
        .. Plain.Select(signature => signature.Name).Distinct(),
    ];

    private readonly Conversions conversions = new(source);
    private readonly Operators operators = new(source, scope);

    public Expression Bind(InvocationExpressionSyntax call)
    {
        var method = call.Expression as MemberAccessExpressionSyntax;
        var callee = method?.Name ?? call.Expression;
        var name = callee is IdentifierNameSyntax identifier
            ? source.Name(identifier.Identifier)
            : source.Text(call.Expression);
        if (!AllNames.Contains(name))
        {
            return source.Fail(
                callee,
                new Message($"there is no function '{name}'.", $"関数 '{name}' はありません。").Then(
                    source.Reporter.Suggest(name, AllNames)
                )
            );
        }

        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList();
        if (method is not null)
        {
            arguments.Insert(0, method.Expression);
        }

        var hasNamedArgument = call.ArgumentList.Arguments.Any(argument => argument.NameColon is not null);
        if (arguments.Count == 0 || hasNamedArgument)
        {
            return WrongArguments(call, name);
        }

        var subject = binder.Bind(arguments[0]);
        if (subject.IsInvalid)
        {
            return ExpressionSource.Invalid;
        }

        return Bind(name, subject, [.. arguments.Skip(1)]) ?? WrongArguments(call, name);
    }

    private static int? Weight(ExpressionSyntax syntax) =>
        syntax is LiteralExpressionSyntax { Token.Value: int weight and < WeightLimit } ? weight : null;

    private Expression WrongArguments(InvocationExpressionSyntax call, string name) =>
        source.Fail(
            call,
            new Message(
                $"{name} does not take these arguments. See the list of functions in the spec language reference.",
                $"{name} にこの引数は渡せません。仕様の書き方の説明にある、関数の一覧を参照してください。"
            )
        );

    /// <summary>Null if the function does not take such arguments.</summary>
    private Expression? Bind(string name, Operand subject, ExpressionSyntax[] rest)
    {
        if (ListFunctions.Names.Contains(name))
        {
            return new ListFunctions(binder, source).Bind(name, subject, rest);
        }

        return (name, rest) switch
        {
            ("Contains", [var wanted]) when subject.Type.Item is { } itemType => HasItem(subject, itemType, wanted),
            ("Contains", [_, ..]) => FindText(RuleFunction.Contains, subject, rest),
            ("StartsWith", [_, ..]) => FindText(RuleFunction.StartsWith, subject, rest),
            ("EndsWith", [_, ..]) => FindText(RuleFunction.EndsWith, subject, rest),
            ("Matches", [var pattern]) => Matches(conversions.Text(subject), binder.Bind(pattern)),
            ("OneOf", [_, ..]) => OneOf(subject, rest),
            ("IsCode", [IdentifierNameSyntax table]) => IsCode(subject, table),
            ("WeightedSum", [_, ..]) when rest.All(weight => Weight(weight) is not null) => SumDigits(subject, rest),
            ("Floor", []) => ToWhole(RuleFunction.Floor, subject),
            ("Ceiling", []) => ToWhole(RuleFunction.Ceiling, subject),
            ("Round", []) => ToWhole(RuleFunction.Round, subject),
            ("Abs", []) => Abs(subject),
            _ => CallPlain(name, [subject, .. rest.Select(binder.Bind)]),
        };
    }

    private Loop HasItem(Operand list, RuleType itemType, ExpressionSyntax wanted)
    {
        var item = new ItemUse(itemType, ItemUse.Unnamed);
        var isWanted = operators.Equal(list with { Value = item }, binder.Bind(wanted));
        return new Loop(RuleType.Condition, LoopKind.Any, list.Value, item.Name, isWanted);
    }

    private Expression FindText(RuleFunction function, Operand operand, ExpressionSyntax[] rest)
    {
        var subject = conversions.Text(operand);
        var texts = rest.Select(text => Conversions.ComparedWith(subject, conversions.Text(binder.Bind(text))))
            .ToList();
        if (function == RuleFunction.Contains && texts.TrueForAll(text => text is TextLiteral))
        {
            return new Search(SearchKind.Words, subject, [.. texts.Cast<TextLiteral>().Select(text => text.Value)]);
        }

        return Operators.Any([.. texts.Select(text => new Call(RuleType.Condition, function, [subject, text]))]);
    }

    private Expression Matches(Expression subject, Operand pattern)
    {
        if (Conversions.ComparedWith(subject, pattern.Value) is not TextLiteral literal)
        {
            return conversions.Mismatch(
                pattern,
                new Message("a pattern in quotes", "引用符で囲んだ正規表現"),
                new Message("Write it as @\"^[0-9]+$\".", "@\"^[0-9]+$\" のように書いてください。")
            );
        }

        return Patterns.Error(literal.Value) is { } error
            ? source.Fail(pattern.Syntax, error, Catalog.RuleSyntax)
            : new Search(SearchKind.Pattern, subject, [literal.Value]);
    }

    private Expression OneOf(Operand subject, ExpressionSyntax[] options) =>
        Operators.Any([.. options.Select(option => operators.Equal(subject, binder.Bind(option)))]);

    private Expression IsCode(Operand subject, IdentifierNameSyntax tableName)
    {
        var table = scope.Resolve(source.Scalar(tableName), DeclarationKind.CodeTable, source.Reporter);
        return table is null ? ExpressionSource.Invalid : new TableTest(conversions.Text(subject), table.Model!.Name);
    }

    private WeightedSum SumDigits(Operand subject, ExpressionSyntax[] weights) =>
        new(WeightedSumType, conversions.Text(subject), [.. weights.Select(weight => Weight(weight)!.Value)]);

    private Expression ToWhole(RuleFunction function, Operand subject)
    {
        var number = conversions.Number(subject);
        return number.Type.HasFraction ? new Call(RuleType.Whole(RuleType.UnknownBound), function, [number]) : number;
    }

    private Call Abs(Operand subject)
    {
        var number = conversions.Number(subject);
        return new Call(number.Type, RuleFunction.Abs, [number]);
    }

    private Call? CallPlain(string name, Operand[] arguments)
    {
        var signature = Array.Find(Plain, plain => plain.Name == name && plain.Parameters.Length == arguments.Length);
        if (signature is null)
        {
            return null;
        }

        var subject = arguments[0].Value;
        var values = arguments.Zip(signature.Parameters, (argument, kind) =>
            kind == RuleKind.Text
                ? Conversions.ComparedWith(subject, conversions.Text(argument))
                : conversions.WholeNumber(argument)
        );

        // A part of kanji text is kanji text.
        var isKanji = signature.Result.Kind == RuleKind.Text && subject.Type.IsKanji;
        return new Call(signature.Result with { IsKanji = isKanji }, signature.Function, [.. values]);
    }

    private sealed record Signature(RuleFunction Function, RuleType Result, RuleKind[] Parameters)
    {
        public string Name { get; } = Function.ToString();
    }
}
