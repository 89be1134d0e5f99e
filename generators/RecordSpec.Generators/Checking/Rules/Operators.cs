using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>The types that each operator takes and gives.</summary>
internal sealed class Operators(ExpressionSource source, SpecScope scope)
{
    // Bounds stop here, so that their products stay finite.
    private const double MaxBound = 1e300;

    private static readonly Dictionary<string, Relation> Relations = new()
    {
        ["=="] = Relation.Equal,
        ["!="] = Relation.NotEqual,
        ["<"] = Relation.Less,
        ["<="] = Relation.LessOrEqual,
        [">"] = Relation.Greater,
        [">="] = Relation.GreaterOrEqual,
    };

    private static readonly Dictionary<string, RuleFunction> Arithmetic = new()
    {
        ["+"] = RuleFunction.Add,
        ["-"] = RuleFunction.Subtract,
        ["*"] = RuleFunction.Multiply,
        ["/"] = RuleFunction.Divide,
        ["%"] = RuleFunction.Remainder,
    };

    private readonly Conversions conversions = new(source);

    public static bool IsKnown(string symbol) =>
        symbol is "&&" or "||" or "??" || Relations.ContainsKey(symbol) || Arithmetic.ContainsKey(symbol);

    /// <summary>Joins alternatives as a balanced tree, so that a long list nests only a little.</summary>
    public static Expression Any(IReadOnlyList<Expression> conditions)
    {
        if (conditions.Count == 1)
        {
            return conditions[0];
        }

        var half = conditions.Count / 2;
        return new Junction(IsAnd: false, Any([.. conditions.Take(half)]), Any([.. conditions.Skip(half)]));
    }

    public Expression Negate(Operand operand)
    {
        var number = conversions.Number(operand);
        return number.Type.IsNumber ? new Call(number.Type, RuleFunction.Negate, [number]) : ExpressionSource.Invalid;
    }

    public Expression Equal(Operand left, Operand right) => Binary("==", left, right);

    public Expression Binary(string symbol, Operand left, Operand right)
    {
        if (symbol is "&&" or "||")
        {
            return new Junction(IsAnd: symbol == "&&", conversions.Condition(left), conversions.Condition(right));
        }

        if (left.IsInvalid || right.IsInvalid)
        {
            return ExpressionSource.Invalid;
        }

        if (Arithmetic.TryGetValue(symbol, out var function))
        {
            return Calculate(function, conversions.Number(left), conversions.Number(right));
        }

        return Relations.TryGetValue(symbol, out var relation) ? Compare(relation, left, right) : Coalesce(left, right);
    }

    public Expression Choose(Operand condition, Operand whenTrue, Operand whenFalse)
    {
        if (whenTrue.Type.Kind == RuleKind.Condition)
        {
            return new Choice(
                RuleType.Condition,
                conversions.Condition(condition),
                whenTrue.Value,
                conversions.Condition(whenFalse)
            );
        }

        return conversions.Unify(whenTrue, whenFalse) is { } pair
            ? new Choice(pair.Type, conversions.Condition(condition), pair.Left, pair.Right)
            : ExpressionSource.Invalid;
    }

    private static Expression Calculate(RuleFunction function, Expression left, Expression right)
    {
        if (!left.Type.IsNumber || !right.Type.IsNumber)
        {
            return ExpressionSource.Invalid;
        }

        // Whole numbers stay in a long only where the widths of the fields prove that they cannot overflow.
        var bound = function switch
        {
            RuleFunction.Add or RuleFunction.Subtract => left.Type.Bound + right.Type.Bound,
            RuleFunction.Multiply => left.Type.Bound * right.Type.Bound,
            _ => left.Type.Bound,
        };
        var hasFraction = left.Type.HasFraction || right.Type.HasFraction;
        var type = hasFraction ? RuleType.Decimal : RuleType.Whole(Math.Min(bound, MaxBound));
        if (type.Kind == RuleKind.Whole && left.Type.Kind == RuleKind.Whole && right.Type.Kind == RuleKind.Whole)
        {
            return new Call(type, function, [left, right]);
        }

        if (function == RuleFunction.Divide && !hasFraction)
        {
            function = RuleFunction.DivideWhole;
        }

        return new Call(
            type with
            {
                Kind = RuleKind.Big,
            },
            function,
            [Conversions.Widen(left), Conversions.Widen(right)]
        );
    }

    /// <summary>The relation that says the same with its sides exchanged.</summary>
    private static Relation Mirror(Relation relation) =>
        relation switch
        {
            Relation.Less => Relation.Greater,
            Relation.LessOrEqual => Relation.GreaterOrEqual,
            Relation.Greater => Relation.Less,
            Relation.GreaterOrEqual => Relation.LessOrEqual,
            _ => relation,
        };

    private static bool CanBeBlank(Expression value) =>
        value.Type.Kind switch
        {
            RuleKind.Opaque => false,
            RuleKind.Condition => value is MemberUse,
            _ => value is not Literal,
        };

    private Expression Coalesce(Operand left, Operand right) =>
        conversions.Unify(left, right) is { } pair
            ? new Call(pair.Type, RuleFunction.Coalesce, [pair.Left, pair.Right])
            : ExpressionSource.Invalid;

    private Expression Compare(Relation relation, Operand left, Operand right)
    {
        var isEquality = relation is Relation.Equal or Relation.NotEqual;
        if (isEquality && (left.Value is NullLiteral || right.Value is NullLiteral))
        {
            return CompareWithNull(relation, left.Value is NullLiteral ? right : left);
        }

        if (left.Value is Literal && right.Value is not Literal)
        {
            return Compare(Mirror(relation), right, left);
        }

        if (left.Type.Kind == RuleKind.Date)
        {
            return new Comparison(relation, left.Value, conversions.Date(right));
        }

        if (left.Type.IsNumber)
        {
            var pair = conversions.Unify(left, right);
            return new Comparison(relation, pair?.Left ?? left.Value, pair?.Right ?? ExpressionSource.Invalid);
        }

        if (isEquality && left.Type.IsTextual)
        {
            return new Comparison(relation, conversions.Text(left), PossibleText(left, right));
        }

        var isFlag = left.Type.Kind == RuleKind.Condition && left.Value is MemberUse or ParameterUse;
        if (isEquality && isFlag && right.Value is Literal)
        {
            return new Comparison(relation, left.Value, conversions.Condition(right));
        }

        var wanted = isEquality
            ? new Message("a single value", "単独の値")
            : new Message("a number or a date", "数値か日付");
        return new Comparison(
            relation,
            conversions.Mismatch(left, wanted, Conversions.NumberAdvice(left)),
            right.Value
        );
    }

    private Expression CompareWithNull(Relation relation, Operand subject)
    {
        if (!CanBeBlank(subject.Value))
        {
            return conversions.Mismatch(subject, new Message("something that can be blank", "空欄になりうるもの"));
        }

        var isBlank = new BlankTest(subject.Value);
        return relation == Relation.Equal ? isBlank : new Negation(isBlank);
    }

    /// <summary>The text that a subject is compared with. A constant must be one that the subject can be.</summary>
    private Expression PossibleText(Operand subject, Operand text)
    {
        var table = subject.Type is { Kind: RuleKind.Code, Of: { } name } ? scope.Get(name) : null;
        var choices = table?.Codes.Select(code => code.Text) ?? subject.Type.Choices;
        if (text.Value is TextLiteral { Value: var value } && choices.Any() && !choices.Contains(value))
        {
            var lack = table is null
                ? new Message(
                    $"{source.Text(subject.Syntax)} has no value \"{value}\".",
                    $"{source.Text(subject.Syntax)} が \"{value}\" になることはありません。"
                )
                : new Message(
                    $"{table.Name.Text} has no code \"{value}\".",
                    $"{table.Name.Text} にコード \"{value}\" はありません。"
                );
            return source.Fail(text.Syntax, lack.Then(source.Reporter.Suggest(value, choices)));
        }

        return Conversions.ComparedWith(subject.Value, conversions.Text(text));
    }
}
