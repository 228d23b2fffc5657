package d3d9

// swizzleXYW, which the assembler reads from ".xyw", takes w as the third coordinate.
const swizzleXYW Swizzle = 0xF4

func (v *validator) phase() {
	s := &v.ps1
	switch {
	case s.afterPhase:
		v.stop(rulePhaseRepeated, "a shader has at most two phases")
	case s.readsColor:
		v.report(ruleEarlyColor, "v# registers can be read only in the second of two phases")
	case s.kills:
		v.report(ruleEarlyKill, "texkill can stand only in the second of two phases")
	}
	v.ps1SlotsFit()
	v.slots = Slots{}
	s.afterPhase = true
	s.inArithmetic = false
	s.loaded = 0
	s.stages = 0
	for r := range v.limits.Temps {
		v.written[RegTemp][r] &^= MaskW
	}
}

func (v *validator) ps14Arithmetic(in *Instruction) {
	s := &v.ps1
	if s.hasDepth && in.Dst.Index == depthTemp {
		v.report(ruleDepth, "r5 cannot be used after texdepth")
	}
	if in.Op != OpBem {
		return
	}
	if s.hasBem || s.afterPhase || !v.hasLaterPhase() {
		v.report(ruleBem, "bem can stand once, in the first of two phases")
	}
	s.hasBem = true
	v.maskWithin(in, MaskXY, MaskXY)
	if in.Src[1].Type != RegTemp || in.Src[0].Type == RegInput {
		v.report(ruleSourceType, "bem reads a constant or temporary, and then a temporary")
	}
}

func (v *validator) hasLaterPhase() bool {
	for i := v.at; i < len(v.code); i++ {
		if v.code[i].Op == OpPhase {
			return true
		}
	}
	return false
}

// depthTemp is the register from which texdepth takes its quotient.
const depthTemp = 5

func (v *validator) ps14Texture(in *Instruction) {
	s, d := &v.ps1, in.Dst
	v.slots.Texture++
	mask := MaskAll
	if in.Op == OpTexCoord {
		mask = MaskXYZ
		if in.Src[0].Modifier == ModDivideW {
			mask = MaskXY
		}
	}
	if d.Type != RegTemp && (d.Type != RegTexture || in.Op != OpTexKill) {
		v.stop(ruleDestType, "%v cannot be the destination of %s", d.Register, in.name(PS14))
		return
	}
	if d.Mask != mask {
		v.report(ruleTextureMask, "this %s must write .%v", in.name(PS14), mask)
	}
	switch in.Op {
	case OpTexKill:
		s.kills = true
		if d.Type == RegTemp {
			v.readEarlierPhase(d.Register, MaskXYZ)
			v.takeStage(d.Register)
		}
		return
	case OpTexDepth:
		if d.Index != depthTemp || !s.afterPhase {
			v.report(ruleDepth, "texdepth takes r5, in the second phase")
		}
		v.readEarlierPhase(d.Register, MaskXY)
		s.hasDepth, mask = true, 0
	default:
		v.ps14Coordinates(in)
	}
	v.takeStage(d.Register)
	s.loaded |= 1 << d.Index
	v.written[RegTemp][d.Index] = mask
}

func (v *validator) takeStage(r Register) {
	if v.ps1.stages>>r.Index&1 != 0 {
		v.report(ruleStageOrder, "%v is already the first operand of a texture instruction in this phase", r)
	}
	v.ps1.stages |= 1 << r.Index
}

func (v *validator) ps14Coordinates(in *Instruction) {
	s := &v.ps1
	src := in.Src[0]
	name := in.name(PS14)
	selector := src.Swizzle
	if selector == MakeSwizzle(0, 1, 2, 2) {
		selector = SwizzleXYZW
	}
	switch {
	case src.Type == RegTexture:
		if src.Modifier != ModNone && (src.Modifier != ModDivideW || selector != swizzleXYW) {
			v.report(ruleTextureModifier, "the only modifier of a t# register is _dw, with .xyw")
		}
		if selector != SwizzleXYZW && selector != swizzleXYW {
			v.report(ruleTextureSwizzle, "%s reads a t# register as .xyz or .xyw", name)
		} else if earlier := s.selectors[src.Index]; earlier != 0 && earlier != selector {
			v.report(ruleSelectors, "%v cannot be read both as .xyz and as .xyw", src.Register)
		}
		s.selectors[src.Index] = selector
	case src.Type == RegTemp && in.Op == OpTex:
		if src.Modifier == ModDivideZ {
			s.projections++
			v.limit(ruleProjections, "reads with _dz", s.projections, 2)
		} else if src.Modifier != ModNone {
			v.report(ruleTextureModifier, "the only modifier of an r# register in texld is _dz")
		}
		if selector != SwizzleXYZW {
			v.report(ruleTextureSwizzle, "texld reads an r# register as .xyz")
		}
		v.readEarlierPhase(src.Register, MaskXYZ)
	default:
		v.report(ruleCoordinateType, "%s cannot take its coordinates from %v", name, src.Register)
	}
}

func (v *validator) readEarlierPhase(r Register, components Mask) {
	if v.ps1.loaded>>r.Index&1 != 0 {
		v.report(ruleDependentReads, "a texture instruction can depend on %v only from the next phase", r)
	} else if missing := components &^ v.written[RegTemp][r.Index]; missing != 0 {
		v.report(ruleUninitialized, "%v is read, but has no value here", r.Dest(missing))
	}
}
