package d3d9

// destination checks what an arithmetic or texture instruction outside ps_1_x writes.
func (v *validator) destination(in *Instruction) {
	d := in.Dst
	isPixel2 := v.profile.IsPixel() && v.profile.Major() == 2
	loadsAddress := in.Op == OpMovA || in.Op == OpMov && v.profile == VS11 && d.Type == RegAddress
	switch {
	case loadsAddress != (d.Type == RegAddress):
		v.report(ruleAddressDest, "a0 is written by mova, or mov in vs_1_1, and mova writes nothing else")
	case (in.Op == OpSetP) != (d.Type == RegPredicate):
		v.report(rulePredicateDest, "p0 is written by setp, and setp writes nothing else")
	case !v.isWritable(in):
		v.report(ruleDestType, "%v cannot be the destination of %v", d.Register, in.Op)
	case loadsAddress && v.profile == VS11 && d.Mask != MaskX:
		v.report(ruleAddressMask, "vs_1_1 has only a0.x")
	case d.Type == RegOutput && d.Relative != RelativeNone:
		v.indexRegister(d.Register, d.Relative)
		if v.declarations.position > 1<<0 || v.declarations.pointSize&^(1<<1) != 0 {
			v.report(ruleIndexedOutputs,
				"a shader that indexes its outputs must have the position in o0 and any point size in o1")
		}
	case d.Type == RegOutput && d.Mask&^v.declarations.masks[RegOutput][d.Index] != 0:
		v.report(ruleUndeclaredOutput,
			"%v is written but not declared", d.Register.Dest(d.Mask&^v.declarations.masks[RegOutput][d.Index]))
	case isPixel2 && (d.Type == RegColorOut || d.Type == RegDepthOut):
		v.pixel2Output(in)
	case isPixel2 && in.Op.IsTexture() && d.Mask != MaskAll:
		v.report(ruleTextureMask, "in %v, %v takes no write mask", v.profile, in.Op)
	}
	if d.isScalar() || d.Type == RegOutput && d.Relative == RelativeNone && v.declarations.pointSize == 1<<d.Index {
		v.scalarOutput(in)
	}
	cannotSaturate := in.Op.IsTexture() || in.Op == OpFrc || in.Op == OpSinCos || in.Op == OpSetP || in.Op == OpMovA
	if d.Modifier&Saturate != 0 && cannotSaturate {
		v.report(ruleSaturate, "%v cannot take _sat", in.Op)
	}
}

func (v *validator) isWritable(in *Instruction) bool {
	switch in.Dst.Type {
	case RegTemp:
		return true
	case RegTexture:
		return in.Op == OpTexKill
	case RegInput:
		return in.Op == OpTexKill && v.profile.Major() == 3
	case RegAddress, RegPredicate, RegRasterOut, RegAttrOut, RegTexCoordOut, RegOutput, RegColorOut, RegDepthOut:
		return in.Op != OpTexKill
	}
	return false
}

// isScalar reports whether the register is an output of one component.
func (d Dest) isScalar() bool {
	return d.Type == RegDepthOut || d.Type == RegRasterOut && d.Index != RasterPosition
}

func (v *validator) scalarOutput(in *Instruction) {
	if in.Dst.Mask != MaskAll {
		v.report(ruleScalarMask, "%v holds one value and takes no write mask", in.Dst.Register)
	}
	switch op := in.Op; {
	case op == OpDp3 || op == OpDp4 || op == OpDp2Add:
	case op == OpLit || op == OpDst || op == OpCrs || op == OpNrm || op == OpSinCos || op.MatrixRows() > 0 ||
		op.IsTexture():
		v.report(ruleScalarOpcode, "%v holds one value, and %v gives several", in.Dst.Register, op)
	default:
		for i, src := range v.sources(in) {
			if !src.isScalar() && !op.readsScalar(i) && (op != OpSgn || i == 0) {
				v.report(ruleScalarSource,
					"%v holds one value, so %v needs a single component", in.Dst.Register, src.Register)
			}
		}
	}
}

func (v *validator) pixel2Output(in *Instruction) {
	d, src := in.Dst, in.Src[0]
	switch {
	case in.Op != OpMov:
		v.report(ruleOutputOpcode, "in %v only mov can write %v", v.profile, d.Register)
	case src.Modifier != ModNone || d.Modifier&Saturate != 0:
		v.report(ruleOutputModifier, "in %v the mov to %v takes no modifier", v.profile, d.Register)
	case d.Type == RegColorOut && src.Swizzle != SwizzleXYZW:
		v.report(ruleOutputSwizzle, "in %v the mov to %v takes no swizzle", v.profile, d.Register)
	case d.Type == RegColorOut && d.Mask != MaskAll:
		v.report(ruleOutputMask, "in %v the mov to %v takes no write mask", v.profile, d.Register)
	case v.written[d.Type][d.Index] != 0 && (v.profile == PS20 || v.profile == PS2B):
		v.report(ruleOutputRewritten, "%v can write %v only once", v.profile, d.Register)
	}
}

// macroOperands checks the instructions that a driver may expand into several, with the destination as scratch space.
func (v *validator) macroOperands(in *Instruction) {
	switch op := in.Op; {
	case op == OpNrm:
		v.scratchDest(in, 0)
		v.maskWithin(in, MaskXYZ, MaskAll)
	case op == OpPow:
		v.scratchDest(in, 1)
	case op == OpLrp:
		v.scratchDest(in, 0, 2)
	case op == OpCrs:
		v.scratchDest(in, 0, 1)
		v.maskWithin(in, 0, MaskXYZ)
		if in.Src[0].Swizzle != SwizzleXYZW || in.Src[1].Swizzle != SwizzleXYZW {
			v.report(ruleMacroSwizzle, "crs takes no swizzles")
		}
	case op == OpSinCos:
		v.scratchDest(in, 0)
		v.maskWithin(in, 0, MaskXY)
		if v.profile.Major() == 2 {
			v.helperSources(in, RegConst)
		}
	case op == OpSgn:
		v.helperSources(in, RegTemp)
		if r := in.Src[0].Register; r == in.Src[1].Register || r == in.Src[2].Register {
			v.report(ruleMacroOverlap, "sgn cannot use its source %v as scratch space", r)
		}
	case op == OpFrc && v.profile == VS11:
		v.maskWithin(in, MaskY, MaskXY)
	case op.MatrixRows() > 0:
		v.matrixOperands(in)
	case (op == OpDsx || op == OpDsy) && v.profile.Major() == 3 && in.Src[0].Modifier != ModNone:
		v.report(ruleMacroModifier, "%v takes no modifier on its source", op)
	}
}

// scratchDest checks that the destination can be read back, and is none of the given sources.
func (v *validator) scratchDest(in *Instruction, sources ...int) {
	if in.Dst.Type != RegTemp && (!v.profile.IsPixel() || in.Op == OpSinCos) {
		v.report(ruleMacroDest, "%v can write only a temporary register", in.Op)
	}
	for _, i := range sources {
		if in.Src[i].Register == in.Dst.Register {
			v.report(ruleMacroOverlap, "%v cannot write %v, which is its source %d", in.Op, in.Dst.Register, i+1)
		}
	}
}

func (v *validator) maskWithin(in *Instruction, least, most Mask) {
	switch mask := in.Dst.Mask; {
	case mask&least != least:
		v.report(ruleMacroMask, "%v must write .%v", in.Op, least)
	case mask&^most != 0:
		v.report(ruleMacroMask, "%v can write only .%v", in.Op, most)
	}
}

// helperSources checks the two extra operands of sincos and sgn.
func (v *validator) helperSources(in *Instruction, bank RegisterType) {
	a, b := in.Src[1], in.Src[2]
	isPlain := func(s Source) bool { return s.Type == bank && s.Swizzle == SwizzleXYZW && s.Modifier == ModNone }
	if !isPlain(a) || !isPlain(b) || a.Register == b.Register {
		v.report(ruleMacroHelpers,
			"%v ends with two different %s# registers, without swizzles or modifiers", in.Op, registerPrefixes[bank])
	}
}

func (v *validator) matrixOperands(in *Instruction) {
	rows, matrix := in.Op.MatrixRows(), in.Src[1]
	if in.Dst.Mask != MaskAll || v.profile != VS11 { // vs_1_1 takes no mask for the right one
		v.maskWithin(in, 1<<rows-1, 1<<rows-1)
	}
	if matrix.Swizzle != SwizzleXYZW {
		v.report(ruleMatrixSwizzle, "%v takes no swizzle on its matrix", in.Op)
	}
	if matrix.Modifier != ModNone {
		v.report(ruleMatrixModifier, "%v takes no modifier on its matrix", in.Op)
	}
	row := int(in.Dst.Index) - int(matrix.Index)
	if in.Dst.Register == in.Src[0].Register || in.Dst.Type == matrix.Type && row > 0 && row < rows {
		v.report(ruleMatrixOverlap, "%v would write %v before it has read it", in.Op, in.Dst.Register)
	}
}
