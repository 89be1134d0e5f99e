using System.Reflection;
using System.Runtime.CompilerServices;

namespace RecordSpec.Tests.Architecture;

/// <summary>Arrows point down only: between projects, and between the folders of a project.</summary>
public class DependencyTests
{
    /// <summary>Each project's folders from the bottom up. A folder may use those before it. The empty name is the project's own.</summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["generators/RecordSpec.Generators"] =
        [
            "Model",
            "Diagnostics",
            "Reading",
            "Modes",
            "Checking",
            "Checking/Rules",
            "Checking/Codes",
            "Checking/Fixed",
            "Checking/Tagged",
            "Checking/Specs",
            "Renumbering",
            "Emitting",
            "",
        ],
        ["toolkit/RecordSpec.Toolkit"] =
        [
            "",
            "Files",
            "Sheets/NumberFormats",
            "Sheets",
            "Sheets/Xlsx",
            "Buffers",
            "Pipeline",
            "Specs",
            "Renumbering",
            "Pages",
            "Columns",
            "Export",
            "Import/Rows",
            "Import/Cells",
            "Import/Json",
            "Import",
            "Salvage",
            "Inspection",
            "Reports",
            "Copybooks/Source",
            "Copybooks/Entries",
            "Copybooks",
            "Manuals",
            "Tables",
            "Drafting/Model",
            "Drafting/FromCopybook",
            "Drafting/FromTables",
            "Drafting",
            "Audit/Probing",
            "Audit",
            "Revisions",
            "Migration",
            "Jobs",
        ],
        ["cli/RecordSpec.Tool"] = ["Shell", "Printing", "Commands", "Help", ""],
    };

    public static TheoryData<string> Projects => [.. Layers.Keys];

    [Theory]
    [InlineData("RecordSpec.Runtime")]
    [InlineData("RecordSpec.Generators")]
    [InlineData("RecordSpec.Formats", "RecordSpec.Runtime")]
    [InlineData("RecordSpec.Toolkit", "RecordSpec.Generators", "RecordSpec.Runtime")]
    [InlineData("RecordSpec.Tool", "RecordSpec.Runtime", "RecordSpec.Toolkit")]
    public void A_project_sees_only_the_public_API_of_those_below_it(string name, params string[] below)
    {
        var assembly = Assembly.Load(name);
        var used = assembly.GetReferencedAssemblies().Select(reference => reference.Name);
        var friends = assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);

        Assert.Equal(below, used.Where(other => other.StartsWith("RecordSpec", StringComparison.Ordinal)).Order());
        Assert.Empty(friends.Except(["RecordSpec.Tests", "RecordSpec.Benchmarks"]));
    }

    [Fact]
    public void The_runtime_needs_nothing_but_the_framework()
    {
        var framework = Path.GetDirectoryName(typeof(object).Assembly.Location);

        Assert.All(typeof(Finding).Assembly.GetReferencedAssemblies(), reference =>
            Assert.True(File.Exists(Path.Combine(framework, reference.Name + ".dll")), reference.Name)
        );
    }

    [Fact]
    public void The_toolkit_knows_no_terminal() =>
        Assert.DoesNotContain(typeof(Spec).Assembly.GetReferencedAssemblies(), reference =>
            reference.Name is "System.Console" or "System.CommandLine" or "Spectre.Console"
        );

    [Theory, MemberData(nameof(Projects))]
    public void A_folder_uses_only_those_below_it(string project)
    {
        var layers = Layers[project];
        var source = new SourceProject(project);
        var declarations = source.Declarations;
        Assert.Equal(layers.Order(), source.Folders.Order());

        Assert.Empty(UsesAgainst(layers).Select(use => $"{use}").Distinct());

        // Upside down, the same search must find something.
        Assert.True(UsesAgainst([.. layers.Reverse()]).Any());

        IEnumerable<SymbolUse> UsesAgainst(string[] order)
        {
            return source
                .Uses((file, name) => declarations[name].Any(folder => IsAbove(folder, file)))
                .Where(use =>
                    use.Symbol.Locations is [{ SourceTree: { } tree }, ..]
                    && IsAbove(SourceProject.FolderOf(tree.FilePath), use.File)
                );

            bool IsAbove(string folder, string file) =>
                Array.IndexOf(order, folder) > Array.IndexOf(order, SourceProject.FolderOf(file));
        }
    }

    /// <summary>The files named show the words of a spec, compare them with a manual or a revision, or serve old assemblies.</summary>
    [Theory]
    [InlineData("runtime/RecordSpec.Runtime", "FieldLayout.cs", "Internals/Layout/Version1Layout.cs")]
    [InlineData(
        "toolkit/RecordSpec.Toolkit",
        "Audit/CodeRowView.cs",
        "Audit/ModeAudit.cs",
        "Audit/Probing/ProbeErrors.cs",
        "Inspection/FixedParts.cs",
        "Revisions/FieldDiff.cs",
        "Revisions/SettingDiff.cs",
        "Revisions/Widening.cs",
        "Specs/FieldTreeNode.cs",
        "Tables/ByteRun.cs",
        "Tables/FixedRecordTable.cs",
        "Tables/TableCells.cs",
        "Tables/TaggedRecordTable.cs"
    )]
    [InlineData("cli/RecordSpec.Tool")]
    public void Code_asks_the_type_of_a_field_and_not_its_mode_or_settings(string project, params string[] files)
    {
        var uses = new SourceProject(project)
            .Uses(
                (_, name) =>
                    name is nameof(FieldLayout.Mode) or nameof(FieldLayout.Setting) or nameof(FieldLayout.Settings)
            )
            .Where(use => use.Symbol.ContainingType?.Name == nameof(FieldLayout));

        Assert.Equal(files.Order(), uses.Select(use => use.File).Distinct().Order());
    }
}
