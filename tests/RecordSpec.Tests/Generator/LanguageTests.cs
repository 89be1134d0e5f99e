using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RecordSpec.Tests.Architecture;

namespace RecordSpec.Tests.Generator;

/// <summary>The compiler's diagnostics are in Japanese for those who ask for it.</summary>
public class LanguageTests
{
    private const string English = "In record Loan, field Title: unknown key 'widht'. Did you mean 'width'?";
    private const string Japanese =
        "レコード Loan、項目 Title: 'widht' というキーは使えません。'width' の誤りではありませんか。";

    private static readonly string Misspelt = ProjectFile.Feature("lending").Text.Replace("width: 10", "widht: 10");
    private static readonly SourceProject Generator = new("generators/RecordSpec.Generators");

    [Fact]
    public void A_build_chooses_the_language_when_it_shows_the_diagnostic()
    {
        var error = Assert.Single(Build.Run(new ProjectFile("spec.yaml", Misspelt)).GetRunResult().Diagnostics);

        Assert.Equal(Japanese, error.GetMessage(new Culture("ja")));
        Assert.Equal(English, error.GetMessage(new Culture("fr")));
        Assert.Equal("不明なキー", error.Descriptor.Title.ToString(new Culture("ja")));
    }

    [Fact]
    public void An_edit_that_leaves_an_error_as_it_is_reports_nothing_anew()
    {
        var file = new ProjectFile("spec.yaml", Misspelt);
        var edited = new ProjectFile("spec.yaml", Misspelt + "# A comment.\n");

        var driver = Build
            .Run(file)
            .ReplaceAdditionalText(file, edited)
            .RunGenerators(CSharpCompilation.Create("User"));

        var step = Assert.Single(driver.GetRunResult().Results[0].TrackedSteps["Check"]);
        Assert.Equal(IncrementalStepRunReason.Unchanged, Assert.Single(step.Outputs).Reason);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("table")]
    [InlineData("renumber")]
    [InlineData("validate", "none.dat")]
    [InlineData("generate", "-o", "none")]
    public void The_tool_follows_its_option(string command, params string[] arguments)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("spec.yaml", Misspelt);

        Assert.Contains($"(25,51): error SPEC005: {Japanese}\n", Run("ja"));
        Assert.Contains($"(25,51): error SPEC005: {English}\n", Run("en"));

        string Run(string language)
        {
            var result = Cli.Run([command, path, .. arguments, "--lang", language]);
            return result.Out + result.Error;
        }
    }

    /// <summary>Reads the source, so that a message which no test provokes is checked too.</summary>
    [Fact]
    public void Every_message_has_japanese_without_english_in_it()
    {
        var messages = Generator
            .Nodes<BaseObjectCreationExpressionSyntax>(node =>
                node.ArgumentList?.Arguments.Count == 2 && node.ToString().Contains('"')
            )
            .Where(found => found.Model.GetTypeInfo(found.Node).Type?.Name == "Message")
            .Select(found => found.Node.ArgumentList.Arguments.Select(argument => argument.Expression).ToArray())
            .ToList();

        Assert.True(messages.Count > 400);
        Assert.All(messages, pair =>
        {
            var (english, japanese) = (Words(pair[0]), Words(pair[1]));

            // Keys and values are quoted, or stand in brackets.
            var prose = Regex.Replace(japanese, @"'[^']*'|\[[^]]*\]|recordspec renumber|RecordSpec Include", "");
            Assert.DoesNotMatch("[A-Za-z]{2,} [a-z]{2,}", prose);
            Assert.DoesNotContain(".English", pair[1].ToString());
            Assert.DoesNotContain(".Reference", pair[1].ToString());
            Assert.DoesNotContain(".Japanese", pair[0].ToString());
            if (Regex.IsMatch(english, "[a-z]{2,} [a-z]{2,} [a-z]{2,}"))
            {
                Assert.Matches(@"[\p{IsHiragana}\p{IsKatakana}\p{IsCJKUnifiedIdeographs}]", japanese);
            }
        });
    }

    [Fact]
    public void No_message_is_put_into_a_string_whole()
    {
        var holes = Generator
            .Nodes<InterpolationSyntax>(hole =>
                !hole.SyntaxTree.FilePath.StartsWith("Emitting", StringComparison.Ordinal)
            )
            .ToList();

        Assert.NotEmpty(holes);
        Assert.Empty(
            holes
                .Where(found =>
                    found.Model.GetTypeInfo(found.Node.Expression).Type?.Name is "Message" or "DeclarationKind"
                )
                .Select(found => $"{found.Node.SyntaxTree.FilePath}: {found.Node}")
        );
    }

    [Fact]
    public void Only_the_catalogue_makes_a_diagnostic()
    {
        var uses = Generator
            .Uses((_, name) => name == nameof(Diagnostic.Create))
            .Where(use => use.Symbol.ContainingType?.Name == nameof(Diagnostic));

        Assert.Equal("Diagnostics/Catalog.cs", Assert.Single(uses).File);
    }

    /// <summary>The text of a literal, with a mark for each hole.</summary>
    private static string Words(ExpressionSyntax text) =>
        text switch
        {
            InterpolatedStringExpressionSyntax parts => string.Concat(
                parts.Contents.Select(part => (part as InterpolatedStringTextSyntax)?.TextToken.ValueText ?? "□")
            ),
            LiteralExpressionSyntax literal => literal.Token.ValueText,
            _ => "",
        };

    /// <summary>The tests run without culture data, so that no machine's locale reaches them.</summary>
    private sealed class Culture(string language) : CultureInfo("")
    {
        public override string TwoLetterISOLanguageName => language;
    }
}
