namespace RecordSpec.Generators.Model;

/// <summary>A file of several record types.</summary>
internal sealed record FileModel(TypeName Name, EquatableArray<RecordModel> Types) : TypeModel(Name)
{
    public OrderModel? Order { get; init; }

    public EquatableArray<TotalModel> Totals { get; init; }
}

/// <summary>The order as written, and as a state machine: for each state, where each record type leads, or −1.</summary>
internal sealed record OrderModel(string Text, EquatableArray<EquatableArray<int>> Next, EquatableArray<int> Ends);

internal sealed record TotalModel(string Type, string Field, string Formula, EquatableArray<ShareModel> Shares)
{
    public string? Since { get; init; }

    public bool IsAhead { get; init; }

    public int LowDigits { get; init; }

    public int Per { get; init; } = 1;
}

/// <summary>What each record of one type adds to a total.</summary>
internal sealed record ShareModel(int Type, Expression Amount, Expression? When);
