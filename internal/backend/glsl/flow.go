package glsl

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

var operators = [...]string{
	d3d9.CompareGT: ">", d3d9.CompareEQ: "==", d3d9.CompareGE: ">=",
	d3d9.CompareLT: "<", d3d9.CompareNE: "!=", d3d9.CompareLE: "<=",
}

// flow reports whether the instruction is one of control flow.
func (w *writer) flow(in *d3d9.Instruction) bool {
	switch in.Op {
	case d3d9.OpIf, d3d9.OpIfC:
		w.open("if (" + w.condition(in) + ") {")
	case d3d9.OpElse:
		w.depth--
		w.open("} else {")
	case d3d9.OpRep:
		w.loop(in.Src[0].Register)
	case d3d9.OpLoop:
		w.loop(in.Src[1].Register)
	case d3d9.OpEndIf, d3d9.OpEndRep, d3d9.OpEndLoop:
		w.depth--
		w.line("}")
	case d3d9.OpBreak:
		w.line("break;")
	case d3d9.OpBreakC:
		w.line("if (%s) break;", w.condition(in))
	default:
		return false
	}
	return true
}

func (w *writer) open(head string) {
	w.line("%s", head)
	w.depth++
}

func (w *writer) condition(in *d3d9.Instruction) string {
	switch {
	case in.Op != d3d9.OpIf:
		return w.apply("%s "+operators[in.Compare]+" %s", in, d3d9.MaskX)
	case in.Src[0].Modifier == d3d9.ModNot:
		return w.control(in.Src[0].Register) + " == 0.0"
	}
	return w.control(in.Src[0].Register) + " != 0.0"
}

// maxTrips is the largest count of a loop in Direct3D 9.
const maxTrips = 255

// loop opens a for with a constant bound, the only kind of loop that GLSL ES promises.
func (w *writer) loop(r d3d9.Register) {
	const head = "for (int %s = 0; %[1]s < %d; %[1]s++) {"
	trip := fmt.Sprint("i", w.depth)
	if words, isLiteral := w.literals[r]; isLiteral {
		w.open(fmt.Sprintf(head, trip, words[0]))
		w.counter = fmt.Sprintf("%d + %s * %d", words[1], trip, int32(words[2]))
		return
	}
	w.open(fmt.Sprintf(head, trip, maxTrips))
	w.line("if (float(%s) >= %s) break;", trip, w.control(r))
	w.counter = trip
}
