package dxil

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// The parameters of a node in a work graph are objects, and lead by handles to the memory of records:
//
//	outputs[i]                              index @outputs, %i       indexNodeHandle
//	    .GetThreadNodeOutputRecords(2)      intrinsic                allocateNodeOutputRecords
//	    .Get(j)                             index                    getNodeRecordPtr
//	    .x = 1;                             member, store            getelementptr, store

// nodeFlags returns the kind of a port or of some records.
func nodeFlags(o types.Object) format.NodeFlags {
	const input, output = format.NodeInput, format.NodeOutput
	flags := map[types.Object]format.NodeFlags{
		types.DispatchNodeInputRecord:   input | format.DispatchRecord,
		types.RWDispatchNodeInputRecord: input | format.DispatchRecord | format.NodeWritable,
		types.GroupNodeInputRecords:     input | format.GroupRecords,
		types.RWGroupNodeInputRecords:   input | format.GroupRecords | format.NodeWritable,
		types.ThreadNodeInputRecord:     input | format.ThreadRecords,
		types.RWThreadNodeInputRecord:   input | format.ThreadRecords | format.NodeWritable,
		types.EmptyNodeInput:            input | format.NodeEmpty,
		types.NodeOutput:                output | format.NodeWritable,
		types.NodeOutputArray:           output | format.NodeWritable | format.NodeArray,
		types.EmptyNodeOutput:           output | format.NodeEmpty,
		types.EmptyNodeOutputArray:      output | format.NodeEmpty | format.NodeArray,
		types.GroupNodeOutputRecords:    output | format.GroupRecords | format.NodeWritable,
		types.ThreadNodeOutputRecords:   output | format.ThreadRecords | format.NodeWritable,
	}
	return flags[o]
}

// nodeState describes a node shader.
func (c *compiler) nodeState(f *ir.Function) *format.NodeState {
	settings := f.Settings.Node
	n := &format.NodeState{
		Launch:            format.Launch(settings.Launch),
		IsProgramEntry:    settings.IsProgramEntry,
		ID:                format.NodeID(settings.ID),
		SharesInputOf:     format.NodeID(settings.SharesInputOf),
		RootArguments:     settings.RootArguments,
		DispatchGrid:      settings.DispatchGrid,
		MaxDispatchGrid:   settings.MaxDispatchGrid,
		MaxRecursionDepth: settings.MaxRecursionDepth,
	}
	outputs := nodeOutputs(f)
	for _, v := range f.Params {
		if slices.Contains(outputs, v) {
			n.Outputs = append(n.Outputs, c.nodeOutput(v, outputs))
		} else {
			n.Inputs = append(n.Inputs, c.nodePort(v))
		}
	}
	return n
}

func nodeOutputs(f *ir.Function) []*ir.Var {
	isInput := func(v *ir.Var) bool { return nodeFlags(v.Type.Object)&format.NodeInput != 0 }
	return slices.DeleteFunc(slices.Clone(f.Params), isInput)
}

// nodePort gives what inputs and outputs share.
func (c *compiler) nodePort(v *ir.Var) format.NodePort {
	p := format.NodePort{Flags: nodeFlags(v.Type.Object), SharesLimit: -1}
	if record := v.Type.NodeRecord(); record.Kind == types.StructKind {
		p.Record = c.recordType(record)
		if record.Record().Attributes.Find("nodetrackrwinputsharing") != nil {
			p.Flags |= format.TracksSharing
		}
	}
	if v.Modifiers.Has(types.GloballyCoherent) {
		p.Flags |= format.NodeCoherent
	}
	if a := v.Attribute("maxrecords"); a != nil {
		p.MaxRecords = int(a.Args[0].Value.Int())
	}
	return p
}

func (c *compiler) nodeOutput(v *ir.Var, outputs []*ir.Var) format.NodePort {
	p := c.nodePort(v)
	p.Target.Name = v.Name
	if a := v.Attribute("nodeid"); a != nil {
		p.Target = format.NodeID(stage.ReadNodeID(a))
	}
	if a := v.Attribute("nodearraysize"); a != nil {
		p.ArraySize = int(a.Args[0].Value.Int())
	}
	p.IsSparse = v.Attribute("allowsparsenodes") != nil
	if v.Attribute("unboundedsparsenodes") != nil {
		p.ArraySize, p.IsSparse = format.Unbounded, true
	}
	if a := v.Attribute("maxrecordssharedwith"); a != nil {
		p.SharesLimit = slices.IndexFunc(outputs, func(other *ir.Var) bool { return other.Name == a.Args[0].Text })
		if p.SharesLimit < 0 || outputs[p.SharesLimit] == v {
			c.Log.Errorf(a.Pos, diag.InvalidStageAttribute, "'%s' is no other output of this node", a.Args[0].Text)
		}
	}
	return p
}

func (c *compiler) recordType(t types.Type) format.RecordType {
	inMemory := c.recordTypes.inMemory(t)
	r := format.RecordType{Size: c.program.SizeOf(inMemory), Alignment: c.alignmentOf(inMemory)}
	c.findDispatchGrid(&r, t, 0)
	return r
}

func (c *compiler) findDispatchGrid(r *format.RecordType, t types.Type, offset int) {
	for i, field := range t.Fields() {
		at := offset + c.bindings.Structured.FieldOffset(t, i)
		if field.Type.Kind == types.StructKind {
			c.findDispatchGrid(r, field.Type, at)
		} else if strings.EqualFold(field.Semantic, "SV_DispatchGrid") {
			r.GridOffset, r.GridComponents = at, field.Type.Leaves()
			r.GridType = componentType(field.Type.Innermost())
		}
	}
}

// isInNode reports whether p is the handle of a port or of records, or leads into a record.
func isInNode(p *ir.Value) bool { return p.Place.Var != nil && p.Place.Var.Type.Object.IsNodeObject() }

// portHandle makes the handle of a node's parameter.
func (e *emitter) portHandle(v *ir.Var) value {
	output := slices.Index(nodeOutputs(e.source), v)
	if output < 0 {
		handle := e.op(format.CreateNodeInputRecordHandle, nil, e.Int32(0))
		return e.annotateNode(format.AnnotateNodeRecordHandle, handle, e.c.nodePort(v))
	}
	handle := e.op(format.CreateNodeOutputHandle, nil, e.Int32(output))
	return e.annotateNode(format.AnnotateNodeHandle, handle, e.c.nodePort(v))
}

func (e *emitter) annotateNode(op format.Opcode, handle value, p format.NodePort) value {
	return e.op(op, nil, handle, e.c.ops.NodeAnnotation(op, p.Flags, p.Record.Size))
}

// indexNode translates an index into an array of outputs, or into records.
func (e *emitter) indexNode(p *ir.Value) value {
	handle, index := e.get(p.Args[0]), e.get(p.Args[1])
	if p.Place.Type.Kind == types.ObjectKind {
		element := e.op(format.IndexNodeHandle, nil, handle, index)
		return e.annotateNode(format.AnnotateNodeHandle, element, e.c.nodePort(p.Place.Var))
	}
	pointer := e.Pointer(e.c.recordTypes.inMemory(p.Place.Type), format.NodeRecordSpace)
	return e.op(format.GetNodeRecordPtr, pointer, handle, index)
}

// nodeIntrinsic translates the methods that say whether they act for a thread or for its group.
// It reports whether v is one.
func (e *emitter) nodeIntrinsic(v *ir.Value, call *ir.Call) bool {
	switch id := call.ID; id {
	case builtin.MethodGetThreadNodeOutputRecords, builtin.MethodGetGroupNodeOutputRecords:
		perThread := e.Bool(id == builtin.MethodGetThreadNodeOutputRecords)
		handle := e.op(format.AllocateNodeOutputRecords, nil, append(e.getAll(v.Args), perThread)...)
		records := format.NodePort{Flags: nodeFlags(call.Result.Object), Record: e.c.recordType(call.Result.Elem())}
		e.values[v.ID] = e.annotateNode(format.AnnotateNodeRecordHandle, handle, records)
	case builtin.MethodThreadIncrementOutputCount, builtin.MethodGroupIncrementOutputCount:
		perThread := e.Bool(id == builtin.MethodThreadIncrementOutputCount)
		e.op(format.IncrementOutputCount, nil, append(e.getAll(v.Args), perThread)...)
	default:
		return false
	}
	return true
}
