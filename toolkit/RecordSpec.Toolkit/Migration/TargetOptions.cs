using RecordSpec.Toolkit.Pipeline;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Settles the form of a migrated file. It keeps the old one's, unless the user or the revision says otherwise.</summary>
internal static class TargetOptions
{
    public static RecordOptions For(RecordInput input, RecordLayout revised, RecordOptions wanted, JobReport report)
    {
        if (wanted.LineEnd is null && IsReframed(input.Format.Layout, revised))
        {
            wanted = wanted with { LineEnd = revised.Spec.LineEnd };
        }

        if (revised.Kind != RecordKind.Tagged)
        {
            var encoding = wanted.Encoding ?? KeptEncoding(input, revised.Spec, report);
            return input.LikeThis(wanted with { Encoding = encoding });
        }

        var keepsSyntax = revised.Spec.Tagging!.Syntaxes.Any(syntax => syntax.Name == input.Options.Syntax);
        return wanted with
        {
            Syntax = wanted.Syntax ?? (keepsSyntax ? input.Options.Syntax : null),
            TextEncoding = wanted.TextEncoding ?? input.Options.TextEncoding,
            LineEnd = wanted.LineEnd ?? input.Options.LineEnd,
        };
    }

    /// <summary>Whether the revision has taken an encoding off the spec's list.</summary>
    public static bool LosesEncoding(SpecLayout old, SpecLayout revised, RecordEncoding encoding) =>
        old.Encodings.Contains(encoding) && !revised.Encodings.Contains(encoding);

    private static bool IsReframed(RecordLayout old, RecordLayout revised) =>
        old.Spec.LineEnd != revised.Spec.LineEnd
        || old.Spec.Rdw != revised.Spec.Rdw
        || (old.Kind == RecordKind.Tagged) != (revised.Kind == RecordKind.Tagged);

    private static RecordEncoding KeptEncoding(RecordInput input, SpecLayout revised, JobReport report)
    {
        var old = input.Format.Layout.Spec;
        var own = input.Options.Encoding ?? old.DefaultEncoding;
        if (!LosesEncoding(old, revised, own))
        {
            return own;
        }

        report.Note(
            $"Writing {revised.DefaultEncoding}, since the new spec does not list {own}.",
            $"新しい仕様に {own} がないため、{revised.DefaultEncoding} で書き出します。"
        );
        return revised.DefaultEncoding;
    }
}
