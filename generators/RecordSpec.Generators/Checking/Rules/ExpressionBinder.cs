using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RecordSpec.Generators.Diagnostics;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>Turns the syntax of one expression into a checked tree. Syntax that is not listed here is refused.</summary>
internal sealed class ExpressionBinder(ExpressionSource source, SpecScope scope, NameScope names)
{
    private const int MaxDepth = 100;
    private const int MaxNumberLength = 80;

    // The code of a choice holds its condition twice, so nested choices grow exponentially.
    private const int MaxChoices = 4;

    private readonly Conversions conversions = new(source);
    private readonly Operators operators = new(source, scope);
    private int depth;
    private int choices;

    public Operand Bind(ExpressionSyntax syntax)
    {
        if (depth >= MaxDepth)
        {
            var message = new Message(
                $"the expression passes the limit of {MaxDepth} operators in a row. Use OneOf, or split the rule.",
                $"式の演算子の連続が上限の{MaxDepth}個を超えています。OneOf を使うか、規則を分けてください。"
            );
            return new Operand(source.Fail(syntax, message, Catalog.OverLimit), syntax);
        }

        depth++;
        var value = BindNode(syntax);
        depth--;
        return new Operand(value, syntax);
    }

    /// <summary>Binds the body of a lambda over a list's items.</summary>
    public Operand BindLambda(ItemUse item, ExpressionSyntax body)
    {
        names.Push(item.Name, item);
        var bound = Bind(body);
        names.Pop();
        return bound;
    }

    private static NumberLiteral? Number(string token)
    {
        var digits = token.Replace("_", "").TrimEnd('m', 'M', 'L');
        if (digits.Length > MaxNumberLength || !digits.All(character => character is (>= '0' and <= '9') or '.'))
        {
            return null;
        }

        var type = digits.Contains('.')
            ? RuleType.Decimal
            : RuleType.Whole(double.Parse(digits, CultureInfo.InvariantCulture) + 1);
        return new NumberLiteral(type, digits);
    }

    private Expression BindNode(ExpressionSyntax syntax) =>
        syntax switch
        {
            ParenthesizedExpressionSyntax inner => Bind(inner.Expression).Value,
            LiteralExpressionSyntax literal => Literal(literal),
            IdentifierNameSyntax name => Name(name),
            MemberAccessExpressionSyntax { Name: IdentifierNameSyntax, OperatorToken.Text: "." } member => Member(
                member
            ),
            InvocationExpressionSyntax call => new Functions(this, source, scope).Bind(call),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not => Not(not.Operand),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus => operators.Negate(Bind(minus.Operand)),
            BinaryExpressionSyntax binary when Operators.IsKnown(binary.OperatorToken.Text) => Binary(binary),
            IsPatternExpressionSyntax test => Pattern(Bind(test.Expression), test.Pattern),
            ConditionalExpressionSyntax choice => Choose(choice),
            AssignmentExpressionSyntax { OperatorToken.Text: "=" } => BadSyntax(
                syntax,
                new Message(
                    "a single '=' does not compare. Write '=='.",
                    "'=' 1つでは比較になりません。'==' と書いてください。"
                )
            ),
            _ => Unsupported(syntax),
        };

    private Expression BadSyntax(SyntaxNode syntax, Message message) =>
        source.Fail(syntax, message, Catalog.RuleSyntax);

    private Expression Unsupported(ExpressionSyntax syntax) =>
        BadSyntax(
            syntax,
            new Message(
                $"'{source.Text(syntax)}' is not part of the rule language. Use fields, parameters, comparisons, arithmetic and its functions.",
                $"'{source.Text(syntax)}' は規則の式では使えません。使えるのは、項目、パラメーター、比較、算術演算と、用意された関数です。"
            )
        );

    private Negation Not(ExpressionSyntax operand) => new(conversions.Condition(Bind(operand)));

    private Expression Binary(BinaryExpressionSyntax binary) =>
        operators.Binary(binary.OperatorToken.Text, Bind(binary.Left), Bind(binary.Right));

    private Expression Choose(ConditionalExpressionSyntax choice)
    {
        if (choices >= MaxChoices)
        {
            return source.Fail(
                choice,
                new Message(
                    $"choices with '?' nest past the limit of {MaxChoices}. Split the rule.",
                    $"'?' の入れ子が上限の{MaxChoices}段を超えています。規則を分けてください。"
                ),
                Catalog.OverLimit
            );
        }

        choices++;
        var value = operators.Choose(Bind(choice.Condition), Bind(choice.WhenTrue), Bind(choice.WhenFalse));
        choices--;
        return value;
    }

    private Expression Pattern(Operand subject, PatternSyntax pattern)
    {
        switch (pattern)
        {
            case ConstantPatternSyntax constant:
                return operators.Equal(subject, Bind(constant.Expression));
            case RelationalPatternSyntax relation:
                return operators.Binary(relation.OperatorToken.Text, subject, Bind(relation.Expression));
            case ParenthesizedPatternSyntax inner:
                return Pattern(subject, inner.Pattern);
            case UnaryPatternSyntax { Pattern: not UnaryPatternSyntax } not:
                return new Negation(Pattern(subject, not.Pattern));
            case BinaryPatternSyntax both when both.DescendantNodes().OfType<BinaryPatternSyntax>().Count() < MaxDepth:
                var isAnd = both.IsKind(SyntaxKind.AndPattern);
                return new Junction(isAnd, Pattern(subject, both.Left), Pattern(subject, both.Right));
            default:
                return BadSyntax(
                    pattern,
                    new Message(
                        "after 'is', list constants with 'or' and 'not', as in: is \"1\" or \"2\".",
                        "'is' の後には、'is \"1\" or \"2\"' のように、定数を 'or' と 'not' で並べてください。"
                    )
                );
        }
    }

    private Expression Literal(LiteralExpressionSyntax literal)
    {
        if (literal.Token.Value is "")
        {
            return source.Fail(
                literal,
                new Message(
                    "no field is ever empty text. Write null for blank.",
                    "項目の値が空の文字列になることはありません。空欄は null と書いてください。"
                )
            );
        }

        return literal.Kind() switch
        {
            SyntaxKind.NullLiteralExpression => new NullLiteral(),
            SyntaxKind.TrueLiteralExpression => new FlagLiteral(true),
            SyntaxKind.FalseLiteralExpression => new FlagLiteral(false),
            SyntaxKind.StringLiteralExpression or SyntaxKind.CharacterLiteralExpression => new TextLiteral(
                literal.Token.ValueText
            ),
            _ => Number(literal.Token.Text) ?? Unsupported(literal),
        };
    }

    private Expression Name(IdentifierNameSyntax syntax)
    {
        if (names.Find(source.Name(syntax.Identifier)) is { } meaning)
        {
            return meaning;
        }

        var text = source.Text(syntax);
        return source.Fail(
            syntax,
            new Message(
                $"there is no field or parameter '{text}'.",
                $"'{text}' という項目やパラメーターはありません。"
            ).Then(source.Reporter.Suggest(text, names.All))
        );
    }

    /// <summary>Binds a named code, as in <c>Medium.Dvd</c>, or else a member of a value.</summary>
    private Expression Member(MemberAccessExpressionSyntax syntax)
    {
        var name = source.Name(syntax.Name.Identifier);
        var prefix = syntax.Expression is IdentifierNameSyntax start ? source.Name(start.Identifier) : "";
        if (scope.Find(prefix, DeclarationKind.CodeTable)?.Model is not CodeTableModel table)
        {
            return MemberOfValue(syntax, name, []);
        }

        if (table.Codes.FirstOrDefault(code => code.Name == name) is { } named)
        {
            return new TextLiteral(named.Code);
        }

        // A field often has the name of its table.
        var codeNames = table.Codes.Select(code => code.Name).OfType<string>();
        return names.Find(prefix) is null
            ? source.Fail(
                syntax.Name,
                new Message(
                    $"{prefix} has no code named '{name}'.",
                    $"{prefix} に '{name}' という名前のコードはありません。"
                ).Then(source.Reporter.Suggest(name, codeNames))
            )
            : MemberOfValue(syntax, name, codeNames);
    }

    private Expression MemberOfValue(MemberAccessExpressionSyntax syntax, string name, IEnumerable<string> codeNames)
    {
        var target = Bind(syntax.Expression);
        if (target.IsInvalid)
        {
            return target.Value;
        }

        var members = target.Type.Of is { } type ? scope.Get(type).Members : [];
        if (members.TryGetValue(name, out var memberType))
        {
            return new MemberUse(memberType, target.Value, name);
        }

        var properties = BuiltInProperties.Of(target.Value);
        if (properties.TryGetValue(name, out var property))
        {
            return property;
        }

        var text = source.Text(syntax.Expression);
        if (target.Type.Kind == RuleKind.List)
        {
            return source.Fail(
                syntax.Name,
                new Message(
                    $"{text} is a list. Use Count, Any(x => …) or All(x => …), or give the rule 'each'.",
                    $"{text} はリストです。Count、Any(x => …)、All(x => …) を使うか、規則に 'each' を指定してください。"
                )
            );
        }

        var suggestion = source.Reporter.Suggest(name, [.. members.Keys, .. properties.Keys, .. codeNames]);
        return source.Fail(
            syntax.Name,
            new Message($"{text} has no '{name}'.", $"{text} に '{name}' はありません。").Then(suggestion)
        );
    }
}
