package stage

import (
	"math"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/types"
)

// The limits of a dispatch grid.
const (
	maxGridSide   = 65535
	maxGridGroups = 1<<24 - 1
)

func (r *reader) readNode(s *Settings) {
	find := r.Attributes.Find
	node := &Node{
		Launch:          Launch(max(r.choice(find("nodelaunch"), "broadcasting", "coalescing", "thread"), 1)),
		IsProgramEntry:  find("nodeisprogramentry") != nil,
		ID:              NodeID{Name: r.Name},
		RootArguments:   -1,
		DispatchGrid:    r.grid(find("nodedispatchgrid")),
		MaxDispatchGrid: r.grid(find("nodemaxdispatchgrid")),
	}
	if a := find("nodeid"); a != nil {
		node.ID = ReadNodeID(a)
	}
	if a := find("nodeshareinputof"); a != nil {
		node.SharesInputOf = ReadNodeID(a)
	}
	if a := find("nodelocalrootargumentstableindex"); a != nil {
		node.RootArguments = r.number(a, 0, 0, math.MaxInt32)
	}
	if a := find("nodemaxrecursiondepth"); a != nil {
		const deepest = 32
		node.MaxRecursionDepth = r.number(a, 0, 0, deepest)
	}
	s.Node = node
	s.Threads = r.nodeThreads(node.Launch)
	r.checkGrids(node.Launch)
}

// ReadNodeID reads an attribute such as [NodeID("name", 2)].
func ReadNodeID(a *types.Attribute) (id NodeID) {
	if len(a.Args) > 0 {
		id.Name = a.Args[0].Text
	}
	if len(a.Args) > 1 {
		id.Index = int(a.Args[1].Value.Int())
	}
	return id
}

func (r *reader) nodeThreads(launch Launch) [3]int {
	one := [3]int{1, 1, 1}
	if launch.HasGroups() {
		return r.threads()
	}
	if a := r.Attributes.Find("numthreads"); a != nil && r.threads() != one {
		r.invalid(a, "a node with the launch \"thread\" has one thread in a group")
	}
	return one
}

func (r *reader) grid(a *types.Attribute) (grid [3]int) {
	if a == nil {
		return grid
	}
	groups := int64(1)
	for axis := range grid {
		grid[axis] = r.number(a, axis, 1, maxGridSide)
		groups *= int64(grid[axis])
	}
	if groups > maxGridGroups {
		r.invalid(a, "a grid of %d groups is more than the %d that a node can dispatch", groups, maxGridGroups)
	}
	return grid
}

// checkGrids sees that a broadcasting node has one grid, and any other node none.
func (r *reader) checkGrids(launch Launch) {
	fixed, largest := r.Attributes.Find("nodedispatchgrid"), r.Attributes.Find("nodemaxdispatchgrid")
	switch {
	case launch != Broadcasting:
		for _, a := range [...]*types.Attribute{fixed, largest} {
			if a != nil {
				r.invalid(a, "only a node with the launch \"broadcasting\" has a dispatch grid")
			}
		}
	case fixed != nil && largest != nil:
		r.invalid(largest, "a node cannot have both NodeDispatchGrid and NodeMaxDispatchGrid")
	case fixed == nil && largest == nil:
		r.invalid(&types.Attribute{Pos: r.Pos},
			"the broadcasting node '%s' needs the attribute NodeDispatchGrid or NodeMaxDispatchGrid", r.Name)
	}
}

// launchOf returns the launch that an input suits, or 0 for any other object.
func launchOf(input types.Object) Launch {
	switch input {
	case types.DispatchNodeInputRecord, types.RWDispatchNodeInputRecord:
		return Broadcasting
	case types.GroupNodeInputRecords, types.RWGroupNodeInputRecords, types.EmptyNodeInput:
		return Coalescing
	case types.ThreadNodeInputRecord, types.RWThreadNodeInputRecord:
		return Thread
	}
	return 0
}

func (l Launch) String() string {
	return [...]string{Broadcasting: "broadcasting", Coalescing: "coalescing", Thread: "thread"}[l]
}

// has reports whether the threads of such a node know a system value.
func (l Launch) has(s SystemValue) bool {
	if s == GroupID || s == DispatchThreadID {
		return l == Broadcasting
	}
	return (s == GroupIndex || s == GroupThreadID) && l.HasGroups()
}

func (r *reader) checkNodeParameters(node *Node) {
	inputs, hasGrid := 0, false
	for _, p := range r.Params {
		launch := launchOf(p.Type.Object)
		record := p.Type.NodeRecord()
		name, _ := types.SplitSemantic(p.Semantic)
		isTracked := record.Kind == types.StructKind && record.Record().Attributes.Find("nodetrackrwinputsharing") != nil
		switch {
		case name != "" && !node.Launch.has(LookUp(name)):
			r.refuse(p, "has the semantic %s, which a node with the launch \"%v\" lacks", p.Semantic, node.Launch)
		case launch != 0 && launch != node.Launch:
			r.refuse(p, "needs the launch \"%v\", and this node has \"%v\"", launch, node.Launch)
		case launch != 0 && inputs > 0:
			r.refuse(p, "is a second input, and a node has one")
		case launch != 0 && isTracked && p.Type.Object != types.RWDispatchNodeInputRecord:
			r.refuse(p, "has records with NodeTrackRWInputSharing, so it must be a RWDispatchNodeInputRecord")
		case launch != 0 && launch != Coalescing && p.Attribute("maxrecords") != nil:
			r.refuse(p, "is always one record, so it cannot have MaxRecords")
		case p.Attribute("maxrecords") != nil && p.Attribute("maxrecordssharedwith") != nil:
			r.refuse(p, "cannot have both MaxRecords and MaxRecordsSharedWith")
		}
		grids := r.countGrids(record, 0)
		if launch != 0 {
			inputs++
			hasGrid = grids > 0
		}
	}
	switch {
	case r.Result.Kind != types.Void:
		r.log.Errorf(r.Pos, diag.InvalidSignature, "the node '%s' must return void", r.Name)
	case node.MaxDispatchGrid != [3]int{} && !hasGrid:
		r.log.Errorf(r.Pos, diag.InvalidSignature,
			"'%s' has NodeMaxDispatchGrid, so its input record needs a field with the semantic SV_DispatchGrid", r.Name)
	}
}

// countGrids checks the fields of a record that say how many groups to launch, and adds their number to a count.
func (r *reader) countGrids(record types.Type, count int) int {
	if record.Kind != types.StructKind {
		return count
	}
	for _, field := range record.Fields() {
		if !strings.EqualFold(field.Semantic, "SV_DispatchGrid") {
			count = r.countGrids(field.Type, count)
			continue
		}
		count++
		t := field.Type
		if t.Kind == types.ArrayKind && t.Elem().Kind == types.ScalarKind {
			t = t.Elem()
		}
		isUnsigned := t.Scalar == types.Uint || t.Scalar == types.Uint16
		if !isUnsigned || t.Kind > types.VectorKind || field.Type.Leaves() > 3 {
			r.log.Errorf(field.Pos, diag.SystemValueType, "SV_DispatchGrid must be up to three of uint or uint16_t")
		} else if count > 1 {
			r.log.Errorf(field.Pos, diag.SystemValueRepeated, "a record can have only one SV_DispatchGrid")
		}
	}
	return count
}
