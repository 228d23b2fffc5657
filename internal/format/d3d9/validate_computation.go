package d3d9

// computation checks an arithmetic or texture instruction outside ps_1_x.
func (v *validator) computation(in *Instruction) {
	if in.Op == OpNop {
		return
	}
	if in.Op.IsTexture() {
		v.textureOperands(in)
	}
	for i := range v.sources(in) {
		if !in.Op.isSampler(i) {
			v.valueSource(in, i)
		}
	}
	v.destination(in)
	v.macroOperands(in)
	v.readPorts(in)
	if in.Op == OpTex || in.Op == OpDsx || in.Op == OpDsy {
		v.gradient(in)
	}
	if v.limits.DependentReads != Unlimited {
		v.dependentRead(in)
	}
	if in.Op != OpTexKill && in.Dst.Index < maxTracked {
		written := &v.written[in.Dst.Type][in.Dst.Index]
		*written = *written&^v.profile.Destroys(in.Op) | in.Dst.Mask
	}
}

func (op Opcode) isSampler(source int) bool { return source == 1 && op.IsTexture() }

// readsScalar reports whether an opcode takes a single component from a source.
func (op Opcode) readsScalar(source int) bool {
	switch op {
	case OpRcp, OpRsq, OpExp, OpLog, OpExpP, OpLogP, OpPow, OpIfC, OpBreakC:
		return true
	}
	return op == OpSinCos && source == 0 || op == OpDp2Add && source == 2
}

// lanesRead returns the lanes of a source, before its swizzle, that the result depends on.
func (v *validator) lanesRead(in *Instruction, source int) Mask {
	mask := in.Dst.Mask
	switch op := in.Op; {
	case op.readsScalar(source):
		return MaskW
	case op == OpSgn && source > 0:
		return 0
	case op == OpDp2Add || op == OpBem:
		return MaskXY
	case op == OpDp3 || op == OpNrm || op == OpM3x2 || op == OpM3x3 || op == OpM3x4:
		return MaskXYZ
	case op == OpDp4 || op == OpM4x3 || op == OpM4x4:
		return MaskAll
	case op == OpCrs:
		return MakeSwizzle(1, 2, 0, 3).Reads(mask) | MakeSwizzle(2, 0, 1, 3).Reads(mask)
	case op == OpDst:
		return mask & (MaskY | MaskZ<<source)
	case op == OpLit && mask&MaskZ != 0:
		return MaskXY | MaskW
	case op == OpLit:
		return mask & MaskY >> 1
	case op.IsTexture():
		lanes := MaskXYZ
		if s := in.Src[1]; s.Type == RegSampler && v.declarations.textures[s.Index] <= Texture2D {
			lanes = MaskXY
		}
		if op == OpTexLdl || in.Sampling != SamplePlain {
			lanes |= MaskW
		}
		return lanes
	}
	return mask
}

// valueSource checks a source that supplies numbers.
func (v *validator) valueSource(in *Instruction, i int) {
	src := in.Src[i]
	switch src.Type {
	case RegTemp, RegInput, RegConst, RegTexture:
	case RegMisc:
		isCondition := in.Op.compares() || in.Op == OpCmp && i == 0
		if src.Index == MiscFace && (!isCondition || src.Swizzle != SwizzleXYZW) {
			v.report(ruleFace, "vFace can only be compared, without a swizzle, or be the condition of cmp")
		}
	default:
		v.report(ruleSourceType, "%v cannot read %v", in.Op, src.Register)
		return
	}
	if src.Modifier == ModNot {
		v.report(ruleSourceModifier, "%v is not a condition and cannot take !", src.Register)
	}
	if !v.profile.AllowsSwizzle(src.Swizzle) {
		v.report(ruleSwizzle,
			"%v has no swizzle .%v; it has .x, .y, .z, .w, .yzxw, .zxyw and .wzyx", v.profile, src.Swizzle)
	}
	if in.Op.readsScalar(i) && !src.isScalar() {
		v.report(ruleReplicate, "%v needs a single component of %v", in.Op, src.Register)
	}
	v.indexRegister(src.Register, src.Relative)
	rows := 1
	if i == 1 {
		rows = max(in.Op.MatrixRows(), 1)
	}
	if int(src.Index)+rows > v.profile.registerCount(src.Type) {
		v.report(ruleMatrixRange, "the %d rows of %v from %v run past the last register", rows, in.Op, src.Register)
		return
	}
	for row := 0; row < rows && src.Relative == RelativeNone && src.Type != RegConst; row++ {
		v.read(Reg(src.Type, int(src.Index)+row), src.Swizzle.Reads(v.lanesRead(in, i)))
	}
}

func (s Source) isScalar() bool {
	return s.Swizzle.IsReplicate() || s.Register == Reg(RegMisc, MiscFace)
}

// read checks that components have a value.
func (v *validator) read(r Register, components Mask) {
	switch r.Type {
	case RegTemp, RegAddress:
		// Profiles with flow control leave this to run time.
		missing := components &^ v.written[r.Type][r.Index]
		if missing != 0 && (v.profile == VS11 || v.profile == PS20 || v.profile == PS2B) {
			v.report(ruleUninitialized, "%v is read before it is written", r.Dest(missing))
		}
	case RegInput, RegTexture, RegMisc:
		if missing := components &^ v.declarations.masks[r.Type][r.Index]; missing != 0 {
			v.report(ruleUndeclaredInput, "%v is read but not declared", r.Dest(missing))
		}
	}
}

func (v *validator) indexRegister(indexed Register, relative Relative) {
	switch {
	case relative == RelativeNone:
	case relative == RelativeLoop:
		if !v.flow.now.inLoop {
			v.report(ruleLoopCounter,
				"aL has a value only inside loop, or in a subroutine that is always called from there")
		}
	case indexed.Type != RegConst:
		v.report(ruleIndexRegister, "%v can be indexed only by aL", indexed)
	default:
		v.read(Reg(RegAddress, 0), 1<<(relative-RelativeA0X))
	}
}

func (v *validator) textureOperands(in *Instruction) {
	isModel2 := v.profile.Major() == 2
	if in.Op == OpTexKill {
		if d := in.Dst; d.Type == RegTemp || d.Type == RegTexture || d.Type == RegInput && !isModel2 {
			v.read(d.Register, d.Mask&MaskXYZ)
		}
		return
	}
	coordinates, sampler := in.Src[0], in.Src[1]
	if t := coordinates.Type; t != RegTemp && t != RegTexture && (isModel2 || t != RegInput && t != RegConst) {
		v.report(ruleCoordinateType, "%v cannot take its coordinates from %v", in.Op, coordinates.Register)
	}
	if sampler.Type != RegSampler {
		v.report(ruleSamplerType, "%v needs a sampler, not %v", in.Op, sampler.Register)
	} else if v.declarations.masks[RegSampler][sampler.Index] == 0 {
		v.report(ruleUndeclaredSampler, "%v is read but not declared", sampler.Register)
	}
	for _, src := range v.sources(in) {
		if src.Modifier != ModNone {
			v.report(ruleTextureModifier, "%v takes no modifier on %v", in.Op, src.Register)
		}
		if isModel2 && src.Swizzle != SwizzleXYZW {
			v.report(ruleTextureSwizzle, "in %v, %v takes no swizzle on %v", v.profile, in.Op, src.Register)
		}
	}
}

// readPorts checks how many registers of one bank an instruction reads.
func (v *validator) readPorts(in *Instruction) {
	sources := v.sources(in)
	if in.Op == OpSinCos || v.profile.isSoftware() {
		return
	}
	constantReads := 0
	for i, a := range sources {
		if a.Type == RegConst {
			constantReads++
		}
		for _, b := range sources[:i] {
			isSame := a.Register == b.Register && a.Relative == b.Relative && in.Op.MatrixRows() == 0
			switch {
			case a.Type == RegConst && b.Type == RegConst && !isSame:
				v.report(ruleConstantPorts,
					"an instruction can read one constant register, and this reads %v and %v", b, a)
				return
			case a.Type == RegConst && b.Type == RegConst && a.isAbs() != b.isAbs():
				v.report(ruleConstantAbs, "_abs must be on every read of %v in an instruction, or on none", a.Register)
				return
			case a.isInterpolated() && b.isInterpolated() && !isSame:
				v.report(ruleInputPorts, "an instruction can read one input register, and this reads %v and %v", b, a)
				return
			}
		}
	}
	if constantReads > 2 && v.profile.Major() == 2 {
		v.report(ruleConstantReads, "in %v at most two sources of an instruction can be constants", v.profile)
	}
}

func (r Register) isInterpolated() bool { return r.Type == RegInput || r.Type == RegTexture }

// dependentRead follows chains of texture reads. The hardware works in phases of texture reads and then arithmetic,
// so it counts whole registers, and overwriting one also depends on what it held.
func (v *validator) dependentRead(in *Instruction) {
	if in.Dst.Type != RegTemp {
		return
	}
	step, order := 0, &v.readOrder[in.Dst.Index]
	if in.Op.IsTexture() {
		step = 1
	}
	if v.written[RegTemp][in.Dst.Index] != 0 {
		*order += step
	}
	deepest := *order
	for i, src := range v.sources(in) {
		rows := 1
		if i == 1 {
			rows = max(in.Op.MatrixRows(), 1)
		}
		for r := int(src.Index); src.Type == RegTemp && r < min(int(src.Index)+rows, maxTracked); r++ {
			if r != int(in.Dst.Index) {
				deepest = max(deepest, v.readOrder[r]+step)
			}
		}
	}
	*order = deepest
	if step > 0 && !v.limit(ruleDependentReads, "levels of dependent texture reads", deepest, v.limits.DependentReads) {
		v.stopped = true
	}
}

func (v *validator) predication(in *Instruction) {
	if !in.Predicated {
		return
	}
	p := in.Predicate
	switch {
	case !in.Op.HasDest() || in.Op == OpSetP:
		v.report(rulePredicatedOpcode, "%v cannot be predicated", in.Op)
	case p.Swizzle != SwizzleXYZW && !p.Swizzle.IsReplicate() || p.Modifier != ModNone && p.Modifier != ModNot:
		v.report(rulePredicateSwizzle, "a predicate is p0 or one component of it, with or without !")
	default:
		v.readPredicate(p.Swizzle.Reads(in.Dst.Mask))
	}
}

func (v *validator) readPredicate(components Mask) {
	missing := components &^ v.written[RegPredicate][0]
	if missing != 0 && !v.profile.IsPixel() && v.profile.Major() == 2 {
		v.report(rulePredicateUnwritten, "p0.%v is read before setp writes it", missing)
	}
}
