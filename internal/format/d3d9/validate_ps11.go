package d3d9

// ps11Arithmetic checks the rules of ps_1_1 to ps_1_3 that ps_1_4 dropped.
func (v *validator) ps11Arithmetic(in *Instruction) {
	d, sources := in.Dst, v.sources(in)
	if d.Shift < -1 || d.Shift > 2 {
		v.report(ruleShift, "%v scales results only with _x2, _x4 and _d2", v.profile)
	}
	if d.Mask != MaskAll && d.Mask != MaskXYZ && (d.Mask != MaskW || in.Op == OpDp3) {
		v.report(ruleColorMask, "in %v, %v cannot write just .%v", v.profile, in.Op, d.Mask)
	}
	if v.profile == PS11 {
		v.limit(ruleInputPorts, "texture registers in one instruction", distinct(RegTexture, sources), 2)
	}
	switch in.Op {
	case OpCnd:
		if sources[0] != (Source{Register: Reg(RegTemp, 0), Swizzle: Replicate(3)}) {
			v.report(ruleCndSource, "in %v the condition of cnd is always r0.w", v.profile)
		}
	case OpCmp:
		v.ps1.cmps++
		v.limit(ruleCmpCount, "cmp instructions", v.ps1.cmps, 3)
	case OpDp4:
		v.ps1.dp4s++
		v.limit(ruleDp4Count, "dp4 instructions", v.ps1.dp4s, 4)
	}
	for _, src := range sources {
		if (in.Op == OpCmp || in.Op == OpDp4) && src.Register == d.Register {
			v.report(ruleMacroOverlap, "in %v, %v cannot write %v, which it reads", v.profile, in.Op, d.Register)
		}
	}
	saturated := &v.ps1.saturated[0][d.Type][d.Index]
	*saturated &^= d.Mask
	if d.Modifier&Saturate != 0 {
		*saturated |= d.Mask
	}
	if d.Type == RegTexture {
		v.ps1.consumed &^= 1 << d.Index
	}
}

// ps11Texture checks a texture instruction of ps_1_1 to ps_1_3, whose destination also names its stage.
func (v *validator) ps11Texture(in *Instruction) {
	s, d := &v.ps1, in.Dst
	switch {
	case d.Type != RegTexture:
		v.stop(ruleDestType, "%s needs a t# register, not %v", in.name(v.profile), d.Register)
		return
	case d.Mask != MaskAll:
		v.report(ruleTextureMask, "%s takes no write mask", in.name(v.profile))
	case int(d.Index) < s.nextStage:
		v.report(ruleStageOrder,
			"texture instructions use each t# once, in rising order, and %v follows t%d", d.Register, s.nextStage-1)
	}
	if len(v.sources(in)) > 0 {
		v.ps11Coordinates(in)
	}
	if in.Op.samples() {
		s.reads[d.Index]++
		v.limit(ruleDependentReads, "levels of dependent texture reads", s.reads[d.Index]-1, 1)
	}
	if eye := in.Src[1]; in.Op == OpTexM3x3Spec && eye != Reg(RegConst, int(eye.Index)).Source() {
		v.report(ruleCoordinateType, "texm3x3spec needs a plain constant as its eye vector, not %v", eye)
	}
	v.matrixSequence(in)
	s.nextStage = int(d.Index) + 1
	v.slots.add(v.profile, in)
	switch in.Op {
	case OpTexKill, OpTexM3x2Pad, OpTexM3x3Pad, OpTexM3x2Depth:
	default:
		v.written[RegTexture][d.Index] = MaskAll
	}
}

// samples reports whether a texture instruction reads a texture, and not just coordinates.
func (op Opcode) samples() bool {
	switch op {
	case OpTexCoord, OpTexKill, OpTexDp3, OpTexM3x3, OpTexM3x2Pad, OpTexM3x3Pad, OpTexM3x2Depth:
		return false
	}
	return true
}

func (v *validator) ps11Coordinates(in *Instruction) {
	src := in.Src[0]
	isBump := in.Op == OpTexBem || in.Op == OpTexBemL
	expands := !isBump && in.Op != OpTexReg2AR && in.Op != OpTexReg2GB
	switch {
	case src.Type != RegTexture:
		v.report(ruleCoordinateType, "%v reads a t# register, not %v", in.Op, src.Register)
	case src.Modifier != ModNone && (src.Modifier != ModSign || !expands):
		v.report(ruleTextureModifier, "%v cannot read %v", in.Op, src)
	case src.Swizzle != SwizzleXYZW:
		v.report(ruleTextureSwizzle, "%v takes no swizzle", in.Op)
	case v.written[RegTexture][src.Index] == 0:
		v.report(ruleUninitialized, "%v is read, but has no value here", src.Register)
	case v.ps1.bumped>>src.Index&1 != 0:
		v.report(ruleBumpResult, "only arithmetic can read %v, the result of a texbem", src.Register)
	case isBump:
		v.ps1.consumed |= 1 << src.Index
		v.ps1.bumped |= 1 << in.Dst.Index
	case v.ps1.consumed>>src.Index&1 != 0:
		v.report(ruleBumpSource, "after texbem has read %v, only another texbem can", src.Register)
	}
	if src.Type == RegTexture {
		v.ps1.reads[in.Dst.Index] = v.ps1.reads[src.Index]
	}
}

// matrixSequence checks that the texm instructions come as whole matrices, one row in each.
func (v *validator) matrixSequence(in *Instruction) {
	pad, rows := OpTexM3x3Pad, 3
	switch in.Op {
	case OpTexM3x2Pad, OpTexM3x2Tex, OpTexM3x2Depth:
		pad, rows = OpTexM3x2Pad, 2
	case OpTexM3x3Pad, OpTexM3x3, OpTexM3x3Tex, OpTexM3x3Spec, OpTexM3x3VSpec:
	default:
		v.endMatrixSequence()
		return
	}
	row := v.ps1.matrixRows
	v.ps1.matrixRows = (row + 1) % rows
	if (in.Op == pad) != (row < rows-1) || row > 0 && v.code[v.at-1].Op != pad {
		v.stop(ruleMatrixSequence, "%v cannot be row %d of this matrix", in.Op, row+1)
	} else if row > 0 && (int(in.Dst.Index) != v.ps1.nextStage ||
		in.Src[0].Register != v.code[v.at-1].Src[0].Register) {
		v.stop(ruleMatrixRegisters, "the rows of a matrix write consecutive registers and read the same one")
	}
}

func (v *validator) endMatrixSequence() {
	if v.ps1.matrixRows != 0 {
		v.stop(ruleMatrixSequence, "a sequence of texm instructions lacks its last row")
	}
}
