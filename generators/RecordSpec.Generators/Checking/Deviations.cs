using RecordSpec.Generators.Diagnostics;
using RecordSpec.Generators.Reading;

namespace RecordSpec.Generators.Checking;

/// <summary>Checks the places where a spec says that it differs from its manual.</summary>
internal static class Deviations
{
    public static EquatableArray<DeviationModel> Check(Section owner)
    {
        List<DeviationModel> deviations = [];
        foreach (var row in owner.Sections("differs", SpecKeys.Deviation))
        {
            var hasAspect = row.Require("in", "label");
            var hasManual = row.Require("manual", new Message("what it says", "マニュアルの記載"));
            var hasReason = row.Require("reason", new Message("why the spec differs", "マニュアルと変えた理由"));
            if (hasAspect && hasManual && hasReason)
            {
                deviations.Add(new(row.Text("in") ?? "", row.Text("manual") ?? "", row.Text("reason") ?? ""));
            }
        }

        return [.. deviations];
    }
}
