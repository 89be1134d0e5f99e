using Microsoft.CodeAnalysis.CSharp.Syntax;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>The functions of the rule language that take a list, and perhaps a lambda over its items.</summary>
internal sealed class ListFunctions(ExpressionBinder binder, ExpressionSource source)
{
    public static readonly string[] Names = ["Any", "All", "Count", "Sum", "First", "Last"];

    private readonly Conversions conversions = new(source);

    /// <summary>Null if the function does not take such arguments.</summary>
    public Expression? Bind(string name, Operand list, ExpressionSyntax[] rest)
    {
        if (list.Type.Item is not { } itemType)
        {
            return conversions.Mismatch(list, new Message("a list", "リスト"));
        }

        if (rest.Length == 0)
        {
            return WithoutLambda(name, list, itemType);
        }

        if (name is "First" or "Last" || rest is not [SimpleLambdaExpressionSyntax { ExpressionBody: { } body } lambda])
        {
            return null;
        }

        var item = new ItemUse(itemType, source.Name(lambda.Parameter.Identifier));
        return WithLambda(name, list.Value, item.Name, binder.BindLambda(item, body));
    }

    private Expression? WithoutLambda(string name, Operand list, RuleType itemType) =>
        name switch
        {
            "First" or "Last" => new EndItem(itemType, list.Value, IsLast: name == "Last"),
            "Count" => new Call(RuleType.Size, RuleFunction.Count, [list.Value]),
            "Any" => new Negation(new BlankTest(list.Value)),
            "Sum" => Sum(list.Value, ItemUse.Unnamed, new Operand(new ItemUse(itemType, ItemUse.Unnamed), list.Syntax)),
            _ => null,
        };

    private Loop WithLambda(string name, Expression list, string item, Operand body) =>
        name switch
        {
            "Sum" => Sum(list, item, body),
            "Count" => new Loop(RuleType.Size, LoopKind.Count, list, item, conversions.Condition(body)),
            "Any" => new Loop(RuleType.Condition, LoopKind.Any, list, item, conversions.Condition(body)),
            _ => new Loop(RuleType.Condition, LoopKind.All, list, item, conversions.Condition(body)),
        };

    private Loop Sum(Expression list, string item, Operand body)
    {
        var number = conversions.Number(body);
        var type = number.Type with { Bound = RuleType.UnknownBound };
        if (number.Type.Kind == RuleKind.Whole)
        {
            // No list has more items than a record has bytes.
            type = RuleType.Whole(number.Type.Bound * Limits.RecordBytes);
        }

        var term = type.Kind == RuleKind.Big ? Conversions.Widen(number) : number;
        return new Loop(type, LoopKind.Sum, list, item, term);
    }
}
