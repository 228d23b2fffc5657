package d3d9vm

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// block runs the instructions from start up to end or ret, and returns the lanes that a break took out.
func (r *run) block(start, end int, active laneSet) (broke laneSet) {
	code := r.Shader.Code
	for at := start; at < end && active != 0 && r.err == nil; at++ {
		r.at = at
		switch in := &code[at]; in.Op {
		case d3d9.OpNop, d3d9.OpDcl, d3d9.OpDef, d3d9.OpDefI, d3d9.OpDefB:
		case d3d9.OpIf, d3d9.OpIfC:
			taken, middle := r.condition(in, 0, active), r.partner(at)
			broke |= r.block(at+1, middle, taken)
			at = middle
			if code[middle].Op == d3d9.OpElse {
				at = r.partner(middle)
				broke |= r.block(middle+1, at, active&^taken)
			}
		case d3d9.OpLoop, d3d9.OpRep:
			r.loop(at, active)
			at = r.partner(at)
		case d3d9.OpBreak, d3d9.OpBreakC, d3d9.OpBreakP:
			broke |= r.condition(in, 0, active)
		case d3d9.OpCall, d3d9.OpCallNZ:
			label := slices.IndexFunc(code, func(l d3d9.Instruction) bool {
				return l.Op == d3d9.OpLabel && l.Src[0] == in.Src[0]
			})
			r.block(label+1, len(code), r.condition(in, 1, active))
		case d3d9.OpRet:
			return broke
		case d3d9.OpPhase:
			r.each(active, func(_ int, l *lane) {
				for i := range r.Shader.Profile.Limits().Temps {
					l.registers.set(d3d9.Reg(d3d9.RegTemp, i), d3d9.MaskW, undefined)
				}
			})
		case d3d9.OpTexKill:
			r.each(active, func(_ int, l *lane) { r.kill(l, in) })
		default:
			first := at
			if at+1 < end && code[at+1].Coissue {
				at++
			}
			r.compute(code[first:at+1], active)
		}
		active &^= broke
	}
	return broke
}

// partner finds the instruction that ends the block that starts at an index.
func (r *run) partner(at int) int {
	for depth := 0; ; {
		at++
		switch op := r.Shader.Code[at].Op; op {
		case d3d9.OpIf, d3d9.OpIfC, d3d9.OpLoop, d3d9.OpRep:
			depth++
		case d3d9.OpElse, d3d9.OpEndIf, d3d9.OpEndLoop, d3d9.OpEndRep:
			if depth == 0 {
				return at
			} else if op != d3d9.OpElse {
				depth--
			}
		}
	}
}

// condition returns the active lanes in which the sources from first on, if there are any, hold.
func (r *run) condition(in *d3d9.Instruction, first int, active laneSet) (taken laneSet) {
	r.each(active, func(index int, l *lane) {
		outcome := float32(1)
		switch r.Shader.Profile.SourceCount(in.Op) - first {
		case 1:
			outcome = r.read(l, in.Src[first])[0]
		case 2:
			outcome = compare(in.Compare, r.read(l, in.Src[0])[0], r.read(l, in.Src[1])[0])
		}
		if r.holds(outcome) {
			taken |= 1 << index
		}
	})
	return taken
}

func (r *run) loop(at int, active laneSet) {
	in := &r.Shader.Code[at]
	end := r.partner(at)
	outer := r.counter
	control := r.constants.get(in.Src[r.Shader.Profile.SourceCount(in.Op)-1].Register)
	if control[0] != control[0] {
		r.fail("the count is undefined")
	}
	for i := float32(0); i < min(control[0], 255) && active != 0; i++ {
		if in.Op == d3d9.OpLoop {
			r.counter = control[1] + i*control[2]
		}
		active &^= r.block(at+1, end, active)
	}
	r.counter = outer
}

func (r *run) kill(l *lane, in *d3d9.Instruction) {
	tested, mask := in.Dst.Register, r.enabled(l, in)
	if r.isPS1() {
		mask &= d3d9.MaskXYZ
		if tested.Type == d3d9.RegTexture {
			tested = interpolator(tested.Index)
		}
	}
	for c, x := range l.registers.get(tested) {
		if mask.Has(c) && !l.killed && r.holds(compare(d3d9.CompareLT, x, 0)) {
			l.killed = true
		}
	}
}
