// as_6_5 from vulkan1.2
// has: OpEntryPoint TaskEXT; OpEmitMeshTasksEXT; OpControlBarrier; OpVariable %ptr_TaskPayloadWorkgroupEXT_Task
struct Task { uint count; float scales[8]; };
groupshared Task task;

[numthreads(8, 1, 1)] void main(uint id : SV_GroupIndex, uint3 group : SV_GroupID) {
    task.scales[id] = group.x;
    InterlockedAdd(task.count, 1);
    DispatchMesh(group.y, 1, 1, task);
}
