using System.Buffers;
using RecordSpec.Toolkit.Audit.Probing;
using RecordSpec.Toolkit.Buffers;

namespace RecordSpec.Toolkit.Migration;

/// <summary>Finds the era of a date that stores only the year in it. Its type does not say, so its generated code is asked.</summary>
internal static class FixedEra
{
    /// <summary>The era from 1 for Meiji, which is the earliest whose first year the field can store. 0 if that does not show.</summary>
    public static int Of(FormatField date)
    {
        // No era has this year, so a field that does not refuse it was not reached.
        if (CanStore(date, JapaneseEras.WesternYear(era: 1, year: 1) - 1))
        {
            return 0;
        }

        var eras = Enumerable.Range(1, JapaneseEras.Names.Length);
        return eras.FirstOrDefault(era => CanStore(date, JapaneseEras.WesternYear(era, year: 1)));
    }

    private static bool CanStore(FormatField date, int year)
    {
        var values = new RecordBuffer();
        var value = IsoDates.Text(date.Field.Type.Kind, new DateTime(year, 12, 31));
        ProbeRecord.Fill(values.Begin(date.Type), date.Node.Chain, value);
        var findings = date.Format.Write(values.Source, new ArrayBufferWriter<byte>(), RecordOptions.Default);
        return !findings.Any(finding =>
            finding.Rule == BuiltInRules.InvalidDate && finding.Field == date.Node.ItemPath
        );
    }
}
