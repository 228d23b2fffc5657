package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/spirv/vectorize"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A watch is a scalar or a whole vector within a variable of the source, or else all of one that lives in memory.
type watch struct {
	variable *ir.Variable
	path     []int // the members, elements and components that lead to it
	memory   *ir.Var
}

// pathTo returns the indices that lead to a leaf of t, and the width of the vector that the last of them enters.
func pathTo(t types.Type, leaf int) (path []int, width int) {
	for !t.IsNumeric() {
		index := 0
		if t.Kind == types.ArrayKind {
			index, leaf = leaf/t.Elem().Leaves(), leaf%t.Elem().Leaves()
		}
		for t.Kind == types.StructKind && leaf >= t.Fields()[index].Type.Leaves() {
			leaf -= t.Fields()[index].Type.Leaves()
			index++
		}
		path = append(path, index)
		t = partOf(t, index)
	}
	switch {
	case t.Rows > 1 && t.Cols > 1:
		return append(path, leaf/int(t.Cols), leaf%int(t.Cols)), int(t.Cols)
	case t.Leaves() > 1:
		return append(path, leaf), t.Leaves()
	}
	return path, 1
}

// watch notes assignments to the variables of the source. Those to all of a vector become one.
func (e *emitter) watch(assignments []ir.Assignment) {
	if e.debug == nil || e.debug.set == nil {
		return
	}
	for len(assignments) > 0 {
		first := assignments[0]
		w, count := watch{variable: first.Variable}, 1
		var leaves []*node
		if first.Leaf == ir.InMemory {
			if first.Value.Op == ir.OpVar {
				w.memory = first.Value.Place.Var
			}
		} else {
			w.path, count = watchedPart(assignments)
			for _, a := range assignments[:count] {
				leaves = append(leaves, e.watched(a))
			}
		}
		assignments = assignments[count:]

		e.locate(first.Origin)
		if e.keepsVariables() && leaves != nil {
			// An ordinary instruction keeps its operands alive, and holds up every pass that would move them.
			value := e.debug.valueOf(w, e.construct(leaves...))
			e.emit(value.Op, value.Type, value.Args...)
			continue
		}
		e.emit(spirv.OpWatch, nil, leaves...).Word = uint32(len(e.debug.watches))
		e.debug.watches = append(e.debug.watches, w)
	}
}

// watchedPart returns the path to what the first assignments set, and their number: a whole vector, or one scalar.
func watchedPart(assignments []ir.Assignment) (path []int, count int) {
	first := assignments[0]
	path, width := pathTo(first.Variable.Type, first.Leaf)
	if width == 1 || path[len(path)-1] != 0 || len(assignments) < width {
		return path, 1
	}
	for i, a := range assignments[:width] {
		if a.Variable != first.Variable || a.Leaf != first.Leaf+i {
			return path, 1
		}
	}
	return path[:len(path)-1], width
}

// watched returns the value of an assignment. Only under -Od may that take an instruction, or a capability.
func (e *emitter) watched(a ir.Assignment) *node {
	part := partAt(a.Variable.Type, a.Leaf)
	x, isSet := e.values[a.Value.ID], a.Value.Op != ir.OpUndef
	switch {
	case !part.IsNumeric() || ir.TypeOf(part.Scalar) != a.Value.Type:
	case e.keepsVariables():
		return e.getAs(a.Value, e.scalar(part.Scalar))
	case x != nil:
		return x
	case isSet && a.Value.IsConst() && part.Scalar.Bytes() == 4:
		return e.Constant(e.scalar(part.Scalar), a.Value.Aux)
	}
	return e.debug.unknown()
}

// unknown is the value of what was optimised away.
func (d *debugInfo) unknown() *node { return d.Intern(spirv.OpUndef, d.scalar(types.Uint)) }

func (d *debugInfo) valueOf(w watch, value *node) *node {
	args := []*node{d.variableOf(w.variable), value, d.declare(spirv.DebugExpression)}
	for _, index := range w.path {
		args = append(args, d.Uint(index))
	}
	return d.instruction(spirv.DebugValue, args...)
}

// report tells what has become of the leaves that an OpWatch followed.
func (a *annotator) report(w watch, leaves []*node) {
	if len(leaves) == 0 {
		if w.memory != nil && a.variables[w.memory.ID].owner != nil {
			root := a.variables[w.memory.ID].root
			asItIs := a.declare(spirv.DebugExpression)
			a.code = append(a.code, a.instruction(spirv.DebugDeclare, a.variableOf(w.variable), root, asItIs))
		}
		return
	}
	if len(leaves) == 1 {
		a.reportValue(w, leaves[0])
		return
	}
	// Where the lanes were packed, their extracts are mostly gone but the vector is there.
	if whole := vectorize.Whole(leaves); whole != nil && a.isAtHand(whole) {
		a.reportValue(w, whole)
		return
	}
	for i, leaf := range leaves {
		component := w
		component.path = append(slices.Clip(w.path), i)
		a.reportValue(component, leaf)
	}
}

func (a *annotator) isAtHand(n *node) bool { return n.Flags&spirv.Global != 0 || a.isDefined[n.Index] }

func (a *annotator) reportValue(w watch, value *node) {
	if !a.isAtHand(value) {
		value = a.unknown()
	}
	// A debugger must not go on showing an older value. Where there never was one, there is nothing to say.
	if value != a.unknown() || a.wasSet[w.variable] {
		a.wasSet[w.variable] = true
		a.code = append(a.code, a.valueOf(w, value))
	}
}
