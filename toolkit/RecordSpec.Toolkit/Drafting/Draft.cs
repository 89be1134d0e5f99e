using System.Text;
using RecordSpec.Toolkit.Drafting.Model;
using RecordSpec.Toolkit.Specs;

namespace RecordSpec.Toolkit.Drafting;

/// <summary>A draft as it was written, with what the compiler still has against it.</summary>
internal sealed record Draft(DraftSpec Spec, DraftWriter Text, IReadOnlyList<SpecDiagnostic> Diagnostics)
{
    private const int MaxAttempts = 5;

    /// <summary>Drafts again for as long as the compiler refuses something that the next attempt can avoid.</summary>
    public static Draft Create(Func<Refusals, DraftSpec> attempt, MessageLanguage language)
    {
        var refusals = new Refusals();
        for (var number = 1; ; number++)
        {
            var spec = attempt(refusals);
            var text = new DraftWriter(language);
            text.Write(spec);
            var draft = new Draft(spec, text, Check("draft.yaml", text.Yaml));
            var newRefusals = draft.Diagnostics.Count(error => refusals.Add(draft.LineOf(error), error.Column));
            if (newRefusals == 0 || number == MaxAttempts)
            {
                return draft;
            }
        }
    }

    public static List<SpecDiagnostic> Check(string path, string yaml) =>
        SpecBuilder.Check(new SpecText(path, Encoding.UTF8.GetBytes(yaml)));

    public DraftLine LineOf(SpecDiagnostic diagnostic) => Text.Lines[Math.Min(diagnostic.Line, Text.Lines.Count) - 1];
}
