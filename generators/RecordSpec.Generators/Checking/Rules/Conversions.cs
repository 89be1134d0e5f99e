using System.Globalization;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Takes an operand as the type that its place needs, or reports that it cannot be.</summary>
internal sealed class Conversions(ExpressionSource source)
{
    /// <summary>Any number as a big one.</summary>
    public static Expression Widen(Expression number) =>
        number.Type.Kind == RuleKind.Whole
            ? new Call(number.Type with { Kind = RuleKind.Big }, RuleFunction.Widen, [number])
            : number;

    /// <summary>Constant text as it compares with a subject. In kanji, two spaces are U+3000.</summary>
    public static Expression ComparedWith(Expression subject, Expression text) =>
        subject.Type.IsKanji && text is TextLiteral literal
            ? new TextLiteral(literal.Value.Replace("  ", "\u3000"))
            : text;

    /// <summary>The advice for text that stands where a number belongs.</summary>
    public static Message? NumberAdvice(Operand operand) =>
        operand.Type.IsTextual
            ? new Message(
                "Use Number(…) for text that holds digits.",
                "数字の入った文字列には Number(…) を使ってください。"
            )
            : null;

    public Expression Mismatch(Operand operand, Message wanted, Message? advice = null)
    {
        if (operand.IsInvalid)
        {
            return operand.Value;
        }

        advice ??= new Message("Use another field or operator.", "別の項目か演算子を使ってください。");
        return source.Fail(
            operand.Syntax,
            new Message(
                $"{source.Text(operand.Syntax)} is {Describe(operand.Type).English}, but {wanted.English} is needed here.",
                $"{source.Text(operand.Syntax)} は{Describe(operand.Type).Japanese}ですが、ここには{wanted.Japanese}が必要です。"
            ).Then(advice)
        );
    }

    public Expression Condition(Operand operand) =>
        operand.Type.Kind == RuleKind.Condition
            ? operand.Value
            : Mismatch(
                operand,
                new Message("a condition", "条件"),
                new Message(
                    "Compare it with something, as in '!= null'.",
                    "'!= null' のように、何かと比較してください。"
                )
            );

    public Expression Number(Operand operand) =>
        operand.Type.IsNumber
            ? operand.Value
            : Mismatch(operand, new Message("a number", "数値"), NumberAdvice(operand));

    public Expression WholeNumber(Operand operand) =>
        operand.Type.Kind == RuleKind.Whole
            ? operand.Value
            : Mismatch(operand, new Message("a whole number of up to 18 digits", "18桁までの整数"));

    public Expression Text(Operand operand) =>
        operand.Type.Kind switch
        {
            RuleKind.Text => operand.Value,
            RuleKind.Code => new Call(RuleType.Text, RuleFunction.CodeText, [operand.Value]),
            _ when operand.Value is NumberLiteral => Mismatch(
                operand,
                new Message("text", "文字列"),
                new Message("Put it in double quotes.", "二重引用符で囲んでください。")
            ),
            _ => Mismatch(operand, new Message("text", "文字列")),
        };

    public Expression Date(Operand operand)
    {
        if (operand.Type.Kind == RuleKind.Date)
        {
            return operand.Value;
        }

        var text = (operand.Value as TextLiteral)?.Value;
        var isDate = DateTime.TryParseExact(
            text,
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        );
        return isDate
            ? new DateLiteral(date)
            : Mismatch(
                operand,
                new Message("a date", "日付"),
                new Message("Write it as \"2024-12-31\".", "\"2024-12-31\" のように書いてください。")
            );
    }

    /// <summary>A field, or a field of a block.</summary>
    public Expression Path(Operand operand)
    {
        var steps = operand.Value.DescendantsAndSelf();
        var isPath = steps.All(step => step is FieldUse or ItemUse or MemberUse { Target.Type.Kind: RuleKind.Group });
        return isPath || operand.IsInvalid
            ? operand.Value
            : source.Fail(
                operand.Syntax,
                new Message(
                    $"'{source.Text(operand.Syntax)}' is not a field. Name one, as in Days or Shelf.Row.",
                    $"'{source.Text(operand.Syntax)}' は項目ではありません。Days や Shelf.Row のように項目を指定してください。"
                )
            );
    }

    /// <summary>A path that begins at the item of a list.</summary>
    public Expression ItemPath(Operand operand)
    {
        var beginsAtItem = operand.Value.DescendantsAndSelf().Last() is ItemUse;
        return beginsAtItem || operand.IsInvalid
            ? Path(operand)
            : source.Fail(
                operand.Syntax,
                new Message(
                    "with 'each', 'field' names a field of the item. Name one, or remove 'field'.",
                    "'each' があるとき、'field' には要素の中の項目を書きます。その項目を指定するか、'field' を削除してください。"
                )
            );
    }

    /// <summary>Two numbers, or two texts, as one type. Null if they are neither.</summary>
    public UnifiedPair? Unify(Operand left, Operand right)
    {
        var areNumbers = left.Type.IsNumber;
        var first = areNumbers ? left.Value : Text(left);
        var second = areNumbers ? Number(right) : Text(right);
        if (first.Type.Kind == RuleKind.Invalid || second.Type.Kind == RuleKind.Invalid)
        {
            return null;
        }

        if (!areNumbers)
        {
            var isKanji = first.Type.IsKanji || second.Type.IsKanji;
            return new UnifiedPair(first, second, RuleType.Text with { IsKanji = isKanji });
        }

        var type = first.Type with
        {
            Bound = Math.Max(first.Type.Bound, second.Type.Bound),
            HasFraction = first.Type.HasFraction || second.Type.HasFraction,
        };
        return first.Type.Kind == second.Type.Kind
            ? new UnifiedPair(first, second, type)
            : new UnifiedPair(Widen(first), Widen(second), type with { Kind = RuleKind.Big });
    }

    private static Message Describe(RuleType type) =>
        type.Kind switch
        {
            RuleKind.Null => new Message("null", " null "),
            RuleKind.Condition => new Message("a condition", "条件"),
            RuleKind.Whole or RuleKind.Big => new Message("a number", "数値"),
            RuleKind.Text => new Message("text", "文字列"),
            RuleKind.Code => new Message($"a code of {type.Of?.Name}", $" {type.Of?.Name} のコード"),
            RuleKind.Date => new Message("a date", "日付"),
            RuleKind.Group => new Message($"a {type.Of?.Name}", $" {type.Of?.Name} "),
            RuleKind.List => new Message("a list", "リスト"),
            _ => new Message("raw bytes", "バイト列"),
        };
}

/// <summary>Two values, and a type that covers both.</summary>
internal sealed record UnifiedPair(Expression Left, Expression Right, RuleType Type);
