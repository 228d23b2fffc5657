package pack

import (
	"github.com/hlslc/hlslc/internal/arena"
)

// webs partitions the virtual registers into those that moves connect, such as a loop's counter before
// the loop, at its head and after its step. Coalescing will want one register for each web, so filling must
// not give a web more than four lanes. A nil *webs allows everything.
type webs struct {
	parent []nodeID
	lanes  []uint8
}

func (g *graph) findWebs() *webs {
	var f *webs
	for _, id := range g.order {
		in := &g.instrs[id]
		if !g.isPlainMove(in) {
			continue
		}
		if f == nil {
			f = &webs{parent: arena.Make[nodeID](g.arena, len(g.nodes)), lanes: arena.Make[uint8](g.arena, len(g.nodes))}
			for i, vreg := range g.vregs.of {
				f.parent[i], f.lanes[i] = vreg, g.vregs.all[vreg].size
			}
		}
		a, b := f.find(in.results[0]), f.find(g.argument(in, 0).node())
		f.parent[b], f.lanes[a] = a, max(f.lanes[a], f.lanes[b])
	}
	return f
}

func (f *webs) find(id nodeID) nodeID {
	for f.parent[id] != id {
		f.parent[id] = f.parent[f.parent[id]]
		id = f.parent[id]
	}
	return id
}

// allow reports whether the unions in a log, which holds the two vregs of each, leave every web room.
func (f *webs) allow(log []savedVreg) bool {
	for i := 0; f != nil && i < len(log); i += 2 {
		if a, b := f.find(log[i].id), f.find(log[i+1].id); a != b && f.lanes[a]+f.lanes[b] > 4 {
			return false
		}
	}
	return true
}

func (f *webs) commit(log []savedVreg) {
	for i := 0; f != nil && i < len(log); i += 2 {
		a, b := f.find(log[i].id), f.find(log[i+1].id)
		if a != b {
			f.parent[b], f.lanes[a] = a, min(f.lanes[a]+f.lanes[b], 4)
		}
		f.lanes[a] = max(f.lanes[a], log[i].size+log[i+1].size)
	}
}
