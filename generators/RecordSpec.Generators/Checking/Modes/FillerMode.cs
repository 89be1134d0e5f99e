namespace RecordSpec.Generators.Checking.Modes;

/// <summary>The mode <c>filler</c>, which has no value.</summary>
internal sealed class FillerMode() : Mode("filler", "fill")
{
    public override Storage Check(Section field, int width, Repertoire repertoire)
    {
        foreach (var key in (string[])["required", "repeat", "former-name"])
        {
            field.Forbid(key, "does not go with a filler");
        }

        return new Storage(width, null, _ => null);
    }
}
