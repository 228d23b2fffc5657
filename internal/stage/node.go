package stage

import (
	"math"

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
