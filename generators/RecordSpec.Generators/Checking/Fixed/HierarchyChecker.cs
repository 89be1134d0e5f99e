using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks a file's <c>children</c>, which must give each record type at most one parent, and no circle.</summary>
internal sealed class HierarchyChecker(FileTypeList types, Section section)
{
    public void Check()
    {
        var entries = section.Entries("children");
        if (entries.Count == 0)
        {
            return;
        }

        var lists = Section.Open(section["children"]!, [.. entries.Select(entry => entry.Key.Text)], section.Reporter)!;
        foreach (var entry in entries)
        {
            var parent = types.FindPrincipal(entry.Key, section.Reporter);
            foreach (var child in lists.Scalars(entry.Key.Text))
            {
                Link(parent, child);
            }
        }
    }

    private void Link(int parent, YamlScalar name)
    {
        var child = types.FindPrincipal(name, section.Reporter);
        if (parent == FileTypeList.None || child == FileTypeList.None)
        {
            return;
        }

        if (types.Roles[child].Parent is { } other)
        {
            section.Reporter.Report(
                Catalog.Conflict,
                name.Span,
                new Message(
                    $"{name.Text} is a child of {other} already. List it under one parent.",
                    $"{name.Text} はすでに {other} の子です。親は1つにしてください。"
                )
            );
        }
        else if (Ancestry(parent).Contains(child))
        {
            section.Reporter.Report(
                Catalog.Cycle,
                name.Span,
                new Message(
                    $"{name.Text} would be its own descendant. Remove it here.",
                    $"{name.Text} が自分自身の子孫になってしまいます。ここから削除してください。"
                )
            );
        }
        else
        {
            types.Roles[child] = types.Roles[child] with { Parent = types.Roles[parent].Type };
        }
    }

    /// <summary>A type, its parent, and so on.</summary>
    private IEnumerable<int> Ancestry(int type)
    {
        for (; type != FileTypeList.None; type = types.IndexOf(types.Roles[type].Parent))
        {
            yield return type;
        }
    }
}
