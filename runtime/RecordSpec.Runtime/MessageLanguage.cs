namespace RecordSpec;

/// <summary>The languages that messages are written in.</summary>
public enum MessageLanguage
{
    /// <summary>English.</summary>
    English,

    /// <summary>Japanese.</summary>
    Japanese,
}
