using RecordSpec.Generators.Checking;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Renumbering;

/// <summary>Renumbers the records and blocks of checked specs, each after the blocks that it holds.</summary>
internal sealed class Renumberer
{
    private readonly Dictionary<Declaration, SpecScope> scopes = [];

    // Null if errors hide the length, and while it is being worked out.
    private readonly Dictionary<Declaration, int?> lengths = [];
    private int depth;

    private Renumberer() { }

    public RenumberingPlan Plan { get; } = new();

    public static RenumberingPlan Run(IEnumerable<SpecScope> specs)
    {
        var renumberer = new Renumberer();
        foreach (var scope in specs)
        {
            foreach (var declaration in scope.Declarations)
            {
                renumberer.scopes[declaration] = scope;
            }
        }

        foreach (var declaration in renumberer.scopes.Keys)
        {
            renumberer.LengthOf(declaration);
        }

        return renumberer.Plan;
    }

    /// <summary>The block that a row holds, if it names one that exists.</summary>
    public Declaration? BlockOf(Section row, Declaration owner) =>
        row.Text("block") is { } name ? scopes[owner].Find(name, DeclarationKind.Block) : null;

    /// <summary>The length of a record or block once it is renumbered.</summary>
    public int? LengthOf(Declaration declaration)
    {
        if (lengths.TryGetValue(declaration, out var known) || declaration.Rows.Count == 0 || depth > Limits.Nesting)
        {
            return known;
        }

        lengths[declaration] = null;
        depth++;
        var length = new RecordRenumberer(this, declaration).Run();
        depth--;
        lengths[declaration] = length;
        return length;
    }
}
