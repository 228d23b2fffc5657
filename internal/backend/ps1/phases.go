package ps1

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// In ps_1_4 each phase starts with its texture instructions, and texld writes the register that has its
// sampler's number.
// The first phase exists only to compute coordinates, or what the second has no room for. Only colours outlive it.

// planPhases decides what cannot be left to an attempt.
func (c *compiler) planPhases() {
	isLate := func(l lanes) bool { return !l.all(func(e *expr) bool { return !e.isLate }) }
	const advice = "which only its second phase has: COLOR inputs and textures read at computed coordinates"
	for i, o := range c.samples {
		if isLate(o.coordinates()) {
			c.errorf(o.pos, diag.CannotMap, "ps_1_4 cannot compute texture coordinates from values %s", advice)
		}
		for _, other := range c.samples[:i] {
			if other.register() != o.register() {
				continue
			}
			first, second := other, o
			if first.isDependent {
				first, second = o, other
			}
			if first.isDependent || first.isEarly || second.isEarly {
				c.errorf(o.pos, diag.CannotMap,
					"ps_1_4 can use '%s' once in each of its two phases, "+
						"and at computed coordinates only in the second", o.uniform.Name())
			}
			first.isEarly = true
		}
	}
	var others []*expr
	c.directKills, others = c.splitKills()
	for tests := range slices.Chunk(others, len(lanes{})) {
		l := everywhere(tests[len(tests)-1])
		copy(l[:], tests)
		if isLate(l) {
			c.errorf(c.killPos, diag.CannotMap, "ps_1_4 cannot discard on values %s", advice)
		}
		c.computedKills = append(c.computedKills, l)
	}
}

// coordinates returns what a dependent read takes from its register.
func (o *terminal) coordinates() lanes {
	if o.divisor != nil {
		return lanes{o.at[0], o.at[1], o.divisor}
	}
	return o.at
}

// hoists reports whether the attempt leaves some lanes to the first phase.
func (p *phase) hoists(l lanes, pipe pipe) bool {
	return p == p.late && l.tallest().height > 0 && (pipe == colourPipe || p.hoistsAlpha) &&
		l.all(func(e *expr) bool { return !e.isLate && e.height <= p.hoistHeight })
}

// carry has the first phase compute lanes, and returns them as a value of the second.
func (a *attempt) carry(l lanes) *value {
	early := a.early.unswizzled(l, colourPipe)
	if i := slices.IndexFunc(a.late.values, func(v *value) bool { return v.early == early }); i >= 0 {
		return a.late.values[i]
	}
	v := &value{holds: early.holds, early: early}
	a.late.values = append(a.late.values, v)
	return v
}

// liveIns returns the values that texture instructions bring to the phase.
func (p *phase) liveIns() (liveIns []*value) {
	for _, v := range p.values {
		if v.terminal != nil && !v.isFixed() && (v.readers > 0 || v.isLiveOut) {
			liveIns = append(liveIns, v)
		}
	}
	return liveIns
}

func (p *phase) samplerRegisters() (set registerSet) {
	for _, v := range p.liveIns() {
		if v.terminal.kind == sample {
			set |= 1 << v.terminal.register().Index
		}
	}
	return set
}

// linkPhases has the first phase compute what the texture instructions of the second read,
// and keeps its results out of the registers that those instructions write.
func (a *attempt) linkPhases() {
	taken, users := a.late.samplerRegisters(), map[*value]registerSet{}
	for _, v := range a.late.liveIns() {
		if o := v.terminal; o.isDependent {
			a.addresses[o] = a.carry(o.coordinates())
			users[a.addresses[o]] |= 1 << o.register().Index
		}
	}
	for _, l := range a.computedKills {
		if v := a.carry(l); !slices.Contains(a.killed, v) {
			a.killed = append(a.killed, v)
		}
	}
	for _, v := range a.late.values {
		if v.early == nil {
			continue
		}
		allowed := anyRegister &^ taken
		if own := users[v]; v.readers == 0 && own&(own-1) == 0 && !slices.Contains(a.killed, v) {
			allowed |= own
		}
		if o := v.early.terminal; o != nil && o.kind == sample && allowed>>o.register().Index&1 == 0 {
			v.early = a.early.emit(newOp(d3d9.OpMov, v.early.whole()), v.holds, colourPipe)
		}
		v.early.restrict(allowed)
		v.early.isLiveOut, a.hasTwoPhases = true, true
	}
}

// placeLiveIns gives registers to the values that are there when the phase's arithmetic starts.
// It reports whether there are enough.
func (p *phase) placeLiveIns() (present []*value, fits bool) {
	taken := p.samplerRegisters()
	for _, v := range p.values {
		if v.early != nil {
			v.register = v.early.register
			taken |= 1 << v.register
			if v.readers > 0 {
				present = append(present, v)
			}
		}
	}
	samplers := map[d3d9.Register]*terminal{}
	for _, v := range p.liveIns() {
		switch o := v.terminal; {
		case !p.is14():
			v.register = firstTexture + o.stage
		case o.kind == sample:
			if other := samplers[o.register()]; other != nil && other != o {
				return nil, false
			}
			v.register, samplers[o.register()] = int(o.register().Index), o
		default:
			for v.register = registerCount - 1; (v.allowed&^taken)>>v.register&1 == 0; v.register-- {
				if v.register == 0 {
					return nil, false
				}
			}
			taken |= 1 << v.register
		}
		present = append(present, v)
	}
	return present, true
}

// textureInstructions returns those that start a phase of ps_1_4.
func (p *phase) textureInstructions() (code []d3d9.Instruction) {
	if p == p.late {
		for _, o := range p.directKills {
			code = append(code, d3d9.Instruction{Op: d3d9.OpTexKill, Dst: textureRegister(o.index).Dest(d3d9.MaskAll)})
		}
		for _, v := range p.killed {
			code = append(code, d3d9.Instruction{Op: d3d9.OpTexKill, Dst: p.registerOf(v).Dest(d3d9.MaskAll)})
		}
	}
	for _, v := range p.liveIns() {
		o := v.terminal
		in := d3d9.Instruction{Op: d3d9.OpTex, Dst: p.registerOf(v).Dest(d3d9.MaskAll)}
		projection := d3d9.ModDivideW
		switch {
		case o.kind == coordinate:
			in.Op = d3d9.OpTexCoord
			in.Dst.Mask = d3d9.MaskXYZ
			in.Src[0] = o.selector()
		case o.isDependent:
			in.Src[0] = p.registerOf(p.addresses[o]).Source()
			projection = d3d9.ModDivideZ
		default:
			in.Src[0] = o.at[0].terminal.selector()
		}
		if o.divisor != nil {
			in.Src[0].Modifier = projection
		}
		if !slices.Contains(code, in) {
			code = append(code, in)
		}
	}
	return code
}

// selector returns a coordinate as every instruction must read it.
func (o *terminal) selector() d3d9.Source {
	source := textureRegister(o.index).Source()
	if o.leaves[alphaLane] != nil {
		source.Swizzle = d3d9.MakeSwizzle(0, 1, alphaLane, alphaLane)
	}
	return source
}
