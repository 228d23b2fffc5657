// A work graph with each launch, and with each kind of input and output.
struct Tile { uint3 grid : SV_DispatchGrid; float4 colour; uint counts[3]; };
struct [NodeTrackRWInputSharing] Sum { float total; };
RWByteAddressBuffer log;

[Shader("node")] [NodeLaunch("broadcasting")] [NodeIsProgramEntry] [NodeID("entry", 2)]
[NodeMaxDispatchGrid(4, 1, 1)] [NumThreads(8, 1, 1)] [NodeMaxRecursionDepth(3)]
void split(
    DispatchNodeInputRecord<Tile> input,
    [MaxRecords(8)] NodeOutput<Sum> add,
    [MaxRecordsSharedWith(add)] [NodeID("gather", 1)] [AllowSparseNodes] [NodeArraySize(5)] NodeOutputArray<Tile> tiles,
    [MaxRecords(3)] EmptyNodeOutput count,
    uint thread : SV_GroupIndex)
{
    ThreadNodeOutputRecords<Sum> mine = add.GetThreadNodeOutputRecords(1);
    mine.Get().total = input.Get().colour.y;
    mine.OutputComplete();
    if (tiles[1].IsValid()) {
        GroupNodeOutputRecords<Tile> ours = tiles[1].GetGroupNodeOutputRecords(2);
        ours[1].counts[thread % 3] = GetRemainingRecursionLevels();
        Barrier(ours, GROUP_SYNC);
        InterlockedAdd(ours[0].counts[1], 1);
        ours.OutputComplete();
    }
    count.ThreadIncrementOutputCount(1);
}

[Shader("node")] [NodeDispatchGrid(1, 2, 3)] [NumThreads(8, 1, 1)]
void add(globallycoherent RWDispatchNodeInputRecord<Sum> input)
{
    if (input.FinishedCrossGroupSharing())
        log.Store(0, input.Get().total);
}

[Shader("node")] [NodeLaunch("coalescing")] [NumThreads(8, 1, 1)]
void count([MaxRecords(7)] EmptyNodeInput input)
{
    log.Store(4, input.Count());
    Barrier(log, DEVICE_SCOPE);
}

[Shader("node")] [NodeLaunch("thread")] [NodeID("gather", 2)]
void gather(ThreadNodeInputRecord<Tile> input)
{
    log.Store(8, input.Get().counts[2]);
}
