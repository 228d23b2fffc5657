package ir

// ReadsWritable reports whether v reads memory that can change, and so may not pass a value with an effect.
func (v *Value) ReadsWritable() bool {
	switch v.Op {
	case OpLoad:
		return v.Args[0].Place.Writable
	case OpImageLoad, OpRawLoad:
		return v.Args[0].Place.Type.Object.IsWritable()
	}
	return false
}

// NeedsGradient reports whether v depends on the neighbouring pixels.
func (v *Value) NeedsGradient() bool {
	switch v.Op {
	case OpDDX, OpDDY, OpQueryLod:
		return true
	case OpSample:
		return len(v.Group(Lod)) == 0 && len(v.Group(GradX)) == 0
	}
	return false
}

// NeedsComputedGradient is NeedsGradient of anything but constants or one input as it arrived.
// The rasteriser knows the gradient of those even where the neighbouring pixels run other code.
func (v *Value) NeedsComputedGradient() bool {
	if !v.NeedsGradient() {
		return false
	}
	operands := v.Args
	if v.Op.IsAccess() {
		// Args holds these groups side by side, since a sample that needs a gradient has no Lod.
		first := len(v.Group(Resource)) + len(v.Group(Sampler))
		count := len(v.Group(Coord)) + len(v.Group(Divisor)) + len(v.Group(Bias))
		operands = v.Args[first : first+count]
	}
	first := operands[0]
	for _, operand := range operands {
		bothConstant := operand.IsConst() && first.IsConst()
		sameLoad := isInterpolated(operand) && first.Op == OpExtract && first.Args[0] == operand.Args[0]
		if !bothConstant && !sameLoad {
			return true
		}
	}
	return false
}

// isInterpolated reports whether v is read straight from an interpolated input, or from other memory that is fixed.
func isInterpolated(v *Value) bool {
	if v.Op != OpExtract || v.Args[0].Op != OpLoad || v.Args[0].ReadsWritable() {
		return false
	}
	variable := v.Args[0].Args[0].Place.Var
	return variable == nil || !variable.IsPixelPosition
}
