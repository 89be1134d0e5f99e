using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Rules;

/// <summary>The text of one expression: parses it with Roslyn, and reports errors at their place in the YAML.</summary>
internal sealed class ExpressionSource(YamlScalar scalar, Reporter reporter)
{
    public static readonly Expression Invalid = new InvalidLiteral();

    // A letter that stands in for a keyword's first, so that a field called 'class' parses as a name and keeps its place.
    private const char Disguise = '\u01C2';

    // Roslyn's id for text that is left over after a whole expression.
    private const string UnexpectedToken = "CS1073";

    public Reporter Reporter { get; } = reporter;

    public ExpressionSyntax? Parse()
    {
        if (scalar.Text.Length > Limits.ExpressionLength || Depth() > Limits.Nesting)
        {
            Reporter.Report(
                Catalog.OverLimit,
                scalar.Span,
                new Message(
                    $"the expression passes the limit of {Limits.ExpressionLength} characters, or of {Limits.Nesting} levels of nesting. Split the rule.",
                    $"式が、長さの上限の{Limits.ExpressionLength}文字か、入れ子の上限の{Limits.Nesting}段を超えています。規則を分けてください。"
                )
            );
            return null;
        }

        var syntax = SyntaxFactory.ParseExpression(DisguiseKeywords());
        if (ErrorOffset(syntax) is not { } offset)
        {
            return syntax;
        }

        Reporter.Report(
            Catalog.RuleSyntax,
            scalar.Locate(Math.Min(offset, scalar.Text.Length), 0),
            new Message(
                $"'{scalar.Text}' is not a complete expression. Compare with == != < <= > >=, join with && and ||, and put text in \"double quotes\".",
                $"'{scalar.Text}' は式として正しくありません。比較には == != < <= > >= を、条件の結合には && と || を使い、文字列は二重引用符（\"）で囲んでください。"
            )
        );
        return null;
    }

    public string Text(SyntaxNodeOrToken part) => scalar.Text.Substring(part.SpanStart, part.Span.Length);

    public string Name(SyntaxToken identifier) => Text(identifier).TrimStart('@');

    public YamlScalar Scalar(SyntaxNode node) =>
        new(scalar.Locate(node.SpanStart, node.Span.Length), Text(node).TrimStart('@'), quoted: false);

    public Expression Fail(SyntaxNode node, Message message, DiagnosticDescriptor? descriptor = null)
    {
        Reporter.Report(descriptor ?? Catalog.RuleType, Scalar(node).Span, message);
        return Invalid;
    }

    private static int? ErrorOffset(ExpressionSyntax syntax)
    {
        var error = syntax
            .GetDiagnostics()
            .FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        if (error is null)
        {
            return syntax.ContainsDirectives ? 0 : null;
        }

        // Roslyn reports text that is left over at the start of the expression, though the error is where that ends.
        return error.Id == UnexpectedToken ? syntax.Span.End : error.Location.SourceSpan.Start;
    }

    private static bool IsForeignKeyword(SyntaxToken token) =>
        token.Text switch
        {
            "true" or "false" or "null" or "is" => false,
            "await" or "from" or "async" => true,
            _ => token.IsKeyword(),
        };

    private string DisguiseKeywords()
    {
        var text = scalar.Text.ToCharArray();
        foreach (var keyword in SyntaxFactory.ParseTokens(scalar.Text).Where(IsForeignKeyword))
        {
            text[keyword.SpanStart] = Disguise;
        }

        return new string(text);
    }

    private int Depth()
    {
        var depth = 0;
        var deepest = 0;
        foreach (var character in scalar.Text)
        {
            if (character is '(' or '[' or '{')
            {
                depth++;
                deepest = Math.Max(deepest, depth);
            }
            else if (character is ')' or ']' or '}' && depth > 0)
            {
                depth--;
            }
        }

        return deepest;
    }
}
