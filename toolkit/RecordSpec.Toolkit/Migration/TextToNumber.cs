namespace RecordSpec.Toolkit.Migration;

/// <summary>Takes the digits of a text in either width. Reading back shows whether the number has lost leading zeros.</summary>
internal sealed class TextToNumber : ValueConversion
{
    public override Converted Convert(string value) => new(Digits.Plain(value));
}
