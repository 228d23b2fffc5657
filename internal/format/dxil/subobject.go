package dxil

// A Subobject is a piece of a ray tracing pipeline's state that a library supplies.
type Subobject struct {
	Kind SubobjectKind
	Name string

	// Numbers are the flags of a StateObjectConfig, the payload and attribute sizes of a ShaderConfig, the depth
	// and any flags of a PipelineConfig, or 1 for a HitGroup of procedural primitives and 0 for one of triangles.
	Numbers []int
	// Names are the subobject and the exports of an ExportsAssociation,
	// or the any-hit, closest-hit and intersection shaders of a HitGroup.
	Names         []string
	RootSignature []byte
}

// SubobjectKind is a D3D12_STATE_SUBOBJECT_TYPE.
type SubobjectKind uint8

// The kinds of subobject.
const (
	StateObjectConfig   SubobjectKind = 0
	GlobalRootSignature SubobjectKind = 1
	LocalRootSignature  SubobjectKind = 2
	ExportsAssociation  SubobjectKind = 8
	ShaderConfig        SubobjectKind = 9
	PipelineConfig      SubobjectKind = 10
	HitGroup            SubobjectKind = 11
	PipelineConfig1     SubobjectKind = 12
)

func (w *runtimeWriter) addSubobject(s *Subobject) {
	const recordWords = 6
	record := append([]int{int(s.Kind), w.text(s.Name)}, s.Numbers...)
	switch s.Kind {
	case GlobalRootSignature, LocalRootSignature:
		record = append(record, w.rawBytes.add(string(s.RootSignature)), len(s.RootSignature))
	case ExportsAssociation:
		names := w.texts(s.Names)
		record = append(record, names[0], w.list(names[1:]))
	case HitGroup:
		record = append(record, w.texts(s.Names)...)
	}
	w.subobjects.addRecord(append(record, make([]int, recordWords-len(record))...)...)
}
