using RecordSpec.Generators.Checking.Rules;
using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Fixed;

/// <summary>Checks a file's <c>choose</c>: the types that earlier records decide, and those that stand in for others.</summary>
internal sealed class TypeChoiceChecker(SpecScope scope, Declaration file, FileTypeList types, Section section)
{
    private readonly HashSet<string> chosen = [];

    public void Check()
    {
        // A condition may read a type that a later entry adds.
        var choices = section
            .Sections("choose", SpecKeys.TypeChoice, noun: new Message("choice", "選択条件"), namedBy: "type")
            .ToList();
        var indexes = choices.ConvertAll(AddType);
        for (var index = 0; index < choices.Count && !types.HasUnusable; index++)
        {
            if (indexes[index] != FileTypeList.None && choices[index].Scalar("when") is { } when)
            {
                CheckCondition(choices[index], indexes[index], when);
            }
        }
    }

    private int AddType(Section choice)
    {
        if (choice.RequiredScalar("type", "ForeignEntry") is not { } name)
        {
            return FileTypeList.None;
        }

        if (!chosen.Add(name.Text))
        {
            choice.Report(
                Catalog.DuplicateName,
                "type",
                new Message(
                    $"{name.Text} is chosen twice. Join the conditions with '||'.",
                    $"{name.Text} が 'choose' に2回書かれています。条件を '||' でつないで1つにしてください。"
                )
            );
            return FileTypeList.None;
        }

        if (!choice.Has("instead-of"))
        {
            choice.Require("when", "Header.Kind == \"F\"");
            return types.Find(name.Text, name.Span, choice.Reporter);
        }

        if (types.IndexOf(name.Text) != FileTypeList.None)
        {
            choice.Report(
                Catalog.Conflict,
                "instead-of",
                new Message(
                    $"{name.Text} has a place of its own in the file. Take it out of 'order' and 'types', or remove 'instead-of'.",
                    $"{name.Text} には、ファイルの中に独自の位置があります。'order' と 'types' から除くか、'instead-of' を削除してください。"
                )
            );
            return FileTypeList.None;
        }

        var principal = types.FindPrincipal(choice.Scalar("instead-of"), choice.Reporter);
        var type = types.Add(name, choice.Reporter);
        if (principal != FileTypeList.None && !types.HasUnusable)
        {
            types.Roles[type] = types.Roles[type] with { InsteadOf = types.Roles[principal].Type };
        }

        return type;
    }

    private void CheckCondition(Section choice, int type, YamlScalar when)
    {
        var binder = new Binder(scope, file, choice.Reporter).WithRecords(types.Declarations);
        types.Roles[type] = types.Roles[type] with { When = binder.BindCondition(when) };
    }
}
