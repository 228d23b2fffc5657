package d3d9vm

import (
	"fmt"
	"maps"
	"math"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

type registers map[d3d9.Register]Vec

func (file registers) get(r d3d9.Register) Vec {
	if v, found := file[r]; found {
		return v
	}
	return undefined
}

func (file registers) set(r d3d9.Register, mask d3d9.Mask, v Vec) {
	file[r] = merge(file.get(r), mask, v)
}

func merge(old Vec, mask d3d9.Mask, v Vec) Vec {
	for c := range old {
		if mask.Has(c) {
			old[c] = v[c]
		}
	}
	return old
}

// lane is one pixel or vertex.
type lane struct {
	registers registers
	killed    bool
	rows      []float32 // results of the texm instructions so far
}

// laneSet has a bit for each lane.
type laneSet uint8

const allLanes laneSet = 15

// run is one execution of a shader on four lanes in step.
type run struct {
	*Machine
	lanes     [4]lane
	constants registers
	counter   float32 // aL
	at        int
	err       error
}

func newRun(m *Machine) *run {
	r := &run{Machine: m, constants: maps.Clone(m.uniforms), counter: nan}
	for _, in := range m.Shader.Code {
		if in.Op.IsDeclaration() && in.Op != d3d9.OpDcl {
			r.constants[in.Dst.Register] = literal(in.Dst.Type, in.Value[:])
		}
	}
	return r
}

func (r *run) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("instruction %d (%s): %s", r.at, r.Shader.Code[r.at].Text(r.Shader.Profile),
			fmt.Sprintf(format, args...))
	}
}

func (r *run) each(active laneSet, f func(index int, l *lane)) {
	for i := range r.lanes {
		if active>>i&1 != 0 {
			f(i, &r.lanes[i])
		}
	}
}

func (r *run) resolve(l *lane, base d3d9.Register, relative d3d9.Relative) d3d9.Register {
	offset := r.counter
	switch relative {
	case d3d9.RelativeNone:
		return base
	case d3d9.RelativeLoop:
	default:
		offset = l.registers.get(d3d9.Reg(d3d9.RegAddress, 0))[relative-d3d9.RelativeA0X]
	}
	index := float32(base.Index) + offset
	if !(index >= 0 && index < math.MaxUint16) {
		r.fail("the index is %v", index)
		return base
	}
	return d3d9.Reg(base.Type, int(index))
}

func (r *run) read(l *lane, src d3d9.Source) (v Vec) {
	var stored Vec
	switch register := r.resolve(l, src.Register, src.Relative); register.Type {
	case d3d9.RegConst, d3d9.RegConstInt, d3d9.RegConstBool:
		stored = r.constants.get(register)
		if r.isPS1() {
			stored = clampAll(stored, -1, 1)
		}
	default:
		stored = l.registers.get(register)
	}
	for c := range v {
		v[c] = modify(src.Modifier, stored[src.Swizzle.At(c)])
	}
	return v
}

func modify(m d3d9.SourceModifier, x float32) float32 {
	switch m {
	case d3d9.ModNegate:
		return -x
	case d3d9.ModBias:
		return x - 0.5
	case d3d9.ModBiasNegate:
		return 0.5 - x
	case d3d9.ModSign:
		return 2*x - 1
	case d3d9.ModSignNegate:
		return 1 - 2*x
	case d3d9.ModComplement, d3d9.ModNot:
		return 1 - x
	case d3d9.ModX2:
		return 2 * x
	case d3d9.ModX2Negate:
		return -2 * x
	case d3d9.ModAbs:
		return abs(x)
	case d3d9.ModAbsNegate:
		return -abs(x)
	}
	return x
}

// enabled returns the components that an instruction's mask and predicate let through.
func (r *run) enabled(l *lane, in *d3d9.Instruction) d3d9.Mask {
	mask := in.Dst.Mask
	if in.Predicated {
		for c, x := range r.read(l, in.Predicate) {
			if mask.Has(c) && !r.holds(x) {
				mask &^= 1 << c
			}
		}
	}
	return mask
}

func (r *run) holds(condition float32) bool {
	if condition != condition {
		r.fail("the condition is undefined")
	}
	return condition != 0
}

func (r *run) write(l *lane, in *d3d9.Instruction, v Vec) {
	d := in.Dst
	for c := range v {
		v[c] *= float32(math.Ldexp(1, int(d.Shift)))
		if d.Type == d3d9.RegAddress {
			v[c] = floor(v[c])
		}
	}
	switch {
	case d.Modifier&d3d9.Saturate != 0:
		v = clampAll(v, 0, 1)
	case !r.isPS1() || in.Op.IsTexture():
	case r.Shader.Profile == d3d9.PS14: // the least range that hardware has
		v = clampAll(v, -8, 8)
	default:
		v = clampAll(v, -1, 1)
	}
	l.registers.set(d.Register, r.Shader.Profile.Destroys(in.Op), undefined)
	l.registers.set(r.resolve(l, d.Register, d.Relative), r.enabled(l, in), v)
}

// compute runs instructions that read all their sources before any writes: one, or a co-issued pair.
func (r *run) compute(group []d3d9.Instruction, active laneSet) {
	var results [2][4]Vec
	for i := range group {
		r.each(active, func(index int, _ *lane) { results[i][index] = r.evaluate(&group[i], index) })
	}
	for i := range group {
		r.each(active, func(index int, l *lane) { r.write(l, &group[i], results[i][index]) })
	}
}

func (r *run) evaluate(in *d3d9.Instruction, index int) Vec {
	l := &r.lanes[index]
	switch {
	case in.Op == d3d9.OpDsx:
		return r.gradient(in.Src[0], index, 1)
	case in.Op == d3d9.OpDsy:
		return r.gradient(in.Src[0], index, 2)
	case in.Op == d3d9.OpBem:
		return r.bump(in.Dst.Index, r.read(l, in.Src[0]), r.read(l, in.Src[1]))
	case in.Op.IsTexture():
		return r.texture(l, in)
	}
	var sources [5]Vec
	for i := range r.Shader.Profile.SourceCount(in.Op) {
		sources[i] = r.read(l, in.Src[i])
	}
	for row, src := 1, in.Src[1]; row < in.Op.MatrixRows(); row++ {
		src.Index++
		sources[1+row] = r.read(l, src)
	}
	return arithmetic(in, r.Shader.Profile, &sources)
}

// gradient subtracts the two lanes whose numbers differ in one bit.
func (r *run) gradient(src d3d9.Source, index, bit int) Vec {
	v, first := r.read(&r.lanes[index|bit], src), r.read(&r.lanes[index&^bit], src)
	for c := range v {
		v[c] -= first[c]
	}
	return v
}
