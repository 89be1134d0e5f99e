using System.Globalization;
using Microsoft.CodeAnalysis;

namespace RecordSpec.Generators.Diagnostics;

/// <summary>A message as Roslyn takes it. The compiler or the IDE chooses the language when it shows the diagnostic.</summary>
internal sealed class LocalizedMessage(Message message) : LocalizableString
{
    /// <summary>Asks for Japanese in a process that has no culture data, as the tool has none.</summary>
    public static readonly IFormatProvider InJapanese = new NoFormats();

    private Message Message { get; } = message;

    protected override string GetText(IFormatProvider? formatProvider)
    {
        // LocalizableResourceString, which the analyzer asks for, falls back on the same culture.
#pragma warning disable RS1035
        var culture = formatProvider as CultureInfo ?? CultureInfo.CurrentUICulture;
#pragma warning restore RS1035
        var isJapanese = formatProvider == InJapanese || culture.TwoLetterISOLanguageName == "ja";
        return isJapanese ? Message.Japanese : Message.English;
    }

    protected override int GetHash() => Message.GetHashCode();

    protected override bool AreEqual(object? other) => other is LocalizedMessage same && same.Message == Message;

    private sealed class NoFormats : IFormatProvider
    {
        public object? GetFormat(Type? formatType) => null;
    }
}
