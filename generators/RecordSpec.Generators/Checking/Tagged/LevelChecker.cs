using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking.Tagged;

/// <summary>Checks the input level of a field or a part: one level, or one for each value of the parameter that chooses.</summary>
internal static class LevelChecker
{
    /// <summary>Gives each value of the parameter with its level. Without a parameter, the one value is empty text.</summary>
    public static EquatableArray<Setting> Check(Section row, TaggingModel tagging)
    {
        var levels = row.Scalars("level");
        if (levels.Count == 0)
        {
            return [];
        }

        var known = tagging.Levels.Select(level => level.Name).ToList();
        foreach (var level in levels.Where(level => !known.Contains(level.Text)))
        {
            row.Reporter.Report(
                Catalog.UnknownName,
                level.Span,
                new Message($"there is no level '{level.Text}'.", $"入力レベル '{level.Text}' はありません。").Then(
                    row.Reporter.Suggest(level.Text, known)
                )
            );
        }

        var columns = tagging.LevelsBy?.Values ?? [""];
        if (levels.Count == 1)
        {
            return [.. columns.Select(column => new Setting(column, levels[0].Text))];
        }

        if (levels.Count == columns.Count)
        {
            return [.. columns.Zip(levels, (column, level) => new Setting(column, level.Text))];
        }

        var message = tagging.LevelsBy is null
            ? new Message(
                "there are several levels, but no parameter chooses among them. Add 'levels-by' to 'tagging'.",
                "入力レベルが複数ありますが、それを選ぶパラメーターがありません。'tagging' に 'levels-by' を追加してください。"
            )
            : new Message(
                $"there are {levels.Count} levels. Give one, or one for each of {string.Join(", ", columns)}.",
                $"入力レベルが{levels.Count}個あります。1つだけにするか、{string.Join("、", columns)} のそれぞれに1つずつ書いてください。"
            );
        row.Report(Catalog.BadValue, "level", message);
        return [];
    }
}
