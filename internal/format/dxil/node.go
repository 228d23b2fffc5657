package dxil

import "github.com/hlslc/hlslc/internal/format/dxil/bitcode"

// NodeState describes a node of a work graph.
type NodeState struct {
	Launch            Launch
	IsProgramEntry    bool
	ID                NodeID
	SharesInputOf     NodeID // without a name where it shares none
	RootArguments     int    // the index in the table of local root arguments, or -1
	DispatchGrid      [3]int // zero where there is none, as are the next two
	MaxDispatchGrid   [3]int
	MaxRecursionDepth int

	Inputs, Outputs []NodePort
}

// A NodeID names a node, or one of an array of nodes.
type NodeID struct {
	Name  string
	Index int
}

// Launch is the way in which records start the threads of a node.
type Launch uint8

// The launches.
const (
	Broadcasting Launch = iota + 1
	Coalescing
	ThreadLaunch
)

// A NodePort is the input of a node, or one of its outputs.
type NodePort struct {
	Flags      NodeFlags
	Record     RecordType
	MaxRecords int

	// These concern outputs.
	Target      NodeID
	SharesLimit int // the index of the output whose MaxRecords also counts these records, or -1
	ArraySize   int // or Unbounded; 0 for a single node
	IsSparse    bool
}

// NodeFlags is the kind of a port, or of the records that an output allocates.
type NodeFlags uint16

// The flags.
const (
	NodeInput NodeFlags = 1 << iota
	NodeOutput
	NodeWritable
	NodeEmpty // its records hold nothing
	NodeArray
	ThreadRecords
	GroupRecords
	_
	TracksSharing
	NodeCoherent

	DispatchRecord = ThreadRecords | GroupRecords
)

// A RecordType is what the runtime must know of the struct in a port's records. It is zero for empty ones.
type RecordType struct {
	Size, Alignment int
	// These describe the field with the semantic SV_DispatchGrid, if GridComponents is not 0.
	GridOffset     int
	GridType       ComponentType
	GridComponents int
}

// NodeAnnotation returns the argument of AnnotateNodeHandle, or that of AnnotateNodeRecordHandle.
func (o *Operations) NodeAnnotation(op Opcode, flags NodeFlags, recordSize int) *bitcode.Value {
	t := o.Function(op, nil).Type.Fields[2]
	return o.Aggregate(t, o.Int32(int(flags)), o.Int32(recordSize))
}

// The tags of a node's entry.
const (
	launchTag = iota + 13
	programEntryTag
	nodeIDTag
	rootArgumentsTag
	sharesInputTag
	dispatchGridTag
	recursionTag
	nodeInputsTag
	nodeOutputsTag
	maxDispatchGridTag
)

// The tags of a port.
const (
	targetTag = iota
	portFlagsTag
	recordTypeTag
	maxRecordsTag
	sharesLimitTag
	arraySizeTag
	sparseTag
)

// The tags of a record type.
const (
	recordSizeTag = iota
	recordGridTag
	recordAlignmentTag
)

func (d *describer) addNodeTags(tags *tags, e *Entry) {
	n := e.Node
	tags.add(launchTag, d.Number(int(n.Launch)))
	if n.IsProgramEntry {
		tags.add(programEntryTag, d.truth(true))
	}
	tags.add(nodeIDTag, d.nodeID(n.ID))
	tags.add(rootArgumentsTag, d.Number(n.RootArguments))
	if n.SharesInputOf.Name != "" {
		tags.add(sharesInputTag, d.nodeID(n.SharesInputOf))
	}
	if n.DispatchGrid != [3]int{} {
		tags.add(dispatchGridTag, d.Numbers(n.DispatchGrid[:]...))
	}
	if n.MaxDispatchGrid != [3]int{} {
		tags.add(maxDispatchGridTag, d.Numbers(n.MaxDispatchGrid[:]...))
	}
	if n.MaxRecursionDepth != 0 {
		tags.add(recursionTag, d.Number(n.MaxRecursionDepth))
	}
	if len(n.Inputs) > 0 {
		tags.add(nodeInputsTag, d.nodePorts(n.Inputs))
	}
	if len(n.Outputs) > 0 {
		tags.add(nodeOutputsTag, d.nodePorts(n.Outputs))
	}
	tags.add(threadsTag, d.Numbers(e.Threads[:]...))
}

func (d *describer) nodeID(id NodeID) *bitcode.Metadata {
	return d.Tuple(d.Text(id.Name), d.Number(id.Index))
}

func (d *describer) nodePorts(ports []NodePort) *bitcode.Metadata {
	var list []*bitcode.Metadata
	for _, p := range ports {
		tags := d.newTags()
		tags.add(portFlagsTag, d.Number(int(p.Flags)))
		if p.Record.Size != 0 {
			tags.add(recordTypeTag, d.recordType(p.Record))
		}
		if p.MaxRecords != 0 || p.Flags&NodeOutput != 0 {
			tags.add(maxRecordsTag, d.Number(p.MaxRecords))
		}
		if p.Flags&NodeOutput != 0 {
			d.addOutputTags(&tags, p)
		}
		list = append(list, d.Tuple(tags.list...))
	}
	return d.Tuple(list...)
}

func (d *describer) addOutputTags(tags *tags, p NodePort) {
	if p.ArraySize != 0 {
		tags.add(arraySizeTag, d.Number(p.ArraySize))
	}
	if p.SharesLimit >= 0 {
		tags.add(sharesLimitTag, d.Number(p.SharesLimit))
	}
	if p.IsSparse {
		tags.add(sparseTag, d.truth(true))
	}
	tags.add(targetTag, d.nodeID(p.Target))
}

func (d *describer) recordType(r RecordType) *bitcode.Metadata {
	tags := d.newTags()
	tags.add(recordSizeTag, d.Number(r.Size))
	if r.GridComponents != 0 {
		tags.add(recordGridTag, d.Numbers(r.GridOffset, int(r.GridType), r.GridComponents))
	}
	tags.add(recordAlignmentTag, d.Number(r.Alignment))
	return d.Tuple(tags.list...)
}

// nodeSections are the tables of RDAT that describe nodes. An attribute is a kind and one word.
type nodeSections struct{ ids, attributes, portAttributes, ports, nodes section }

// addNode returns the index of a node's record.
func (w *runtimeWriter) addNode(e *Entry) int {
	const id, threads, sharesInput, grid, recursion, rootArguments, maxGrid = 1, 2, 3, 4, 5, 6, 7
	n := e.Node
	var attributes []int
	add := func(kind, word int) { attributes = append(attributes, w.attributes.addRecord(kind, word)) }
	add(id, w.addNodeID(n.ID))
	add(threads, w.list(e.Threads[:]))
	if n.RootArguments >= 0 {
		add(rootArguments, n.RootArguments)
	}
	if n.SharesInputOf.Name != "" {
		add(sharesInput, w.addNodeID(n.SharesInputOf))
	}
	if n.DispatchGrid != [3]int{} {
		add(grid, w.list(n.DispatchGrid[:]))
	}
	if n.MaxRecursionDepth != 0 {
		add(recursion, n.MaxRecursionDepth)
	}
	if n.MaxDispatchGrid != [3]int{} {
		add(maxGrid, w.list(n.MaxDispatchGrid[:]))
	}
	attributeList := w.list(attributes)
	inputs := w.addPorts(n.Inputs)
	outputs := w.addPorts(n.Outputs)
	return w.nodes.addRecord(int(n.Launch), w.groupSharedBytes(e.Function), attributeList, outputs, inputs)
}

func (w *runtimeWriter) addNodeID(id NodeID) int { return w.ids.addRecord(w.text(id.Name), id.Index) }

func (w *runtimeWriter) addPorts(ports []NodePort) int {
	var records []int
	for _, p := range ports {
		records = append(records, w.ports.addRecord(int(p.Flags), w.list(w.addPortAttributes(p))))
	}
	return w.list(records)
}

func (w *runtimeWriter) addPortAttributes(p NodePort) (attributes []int) {
	const target, maxRecords, sharesLimit, size, grid, arraySize, sparse, alignment = 1, 2, 3, 4, 5, 6, 7, 8
	add := func(kind, word int) { attributes = append(attributes, w.portAttributes.addRecord(kind, word)) }
	isOutput := p.Flags&NodeOutput != 0
	if isOutput {
		add(target, w.addNodeID(p.Target))
		add(arraySize, p.ArraySize)
	}
	if p.MaxRecords != 0 {
		add(maxRecords, p.MaxRecords)
	} else if isOutput && p.SharesLimit >= 0 {
		add(sharesLimit, p.SharesLimit)
	}
	if p.IsSparse {
		add(sparse, 1)
	}
	if r := p.Record; r.Size != 0 {
		add(size, r.Size)
		if r.GridComponents != 0 {
			add(grid, r.GridOffset|r.GridComponents<<16|int(r.GridType)<<18)
		}
		add(alignment, r.Alignment)
	}
	return attributes
}
