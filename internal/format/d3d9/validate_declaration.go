package d3d9

// declarations is what the dcl and def instructions so far have said.
type declarations struct {
	masks     [registerTypeCount][maxTracked]Mask
	textures  [maxTracked]TextureKind
	usages    [2][len(usageNames)]uint16 // of inputs and outputs, a bit for each index
	centroid  uint32                     // a bit for each v#
	position  uint32                     // the bit of the o# that holds the position
	pointSize uint32                     // the bit of the o# that holds the point size
	defined   [3][4 * bankSize / 64]uint64
}

func (v *validator) declaration(in *Instruction) {
	if in.Predicated || in.Coissue {
		v.stop(ruleDeclarationPrefix, "%v can be neither predicated nor co-issued", in.Op)
	}
	if in.Op == OpDcl {
		v.declare(in)
	} else {
		v.define(in)
	}
}

func (v *validator) define(in *Instruction) {
	bank := RegConst
	kind := 0
	wrongDest := ruleDefDest
	switch in.Op {
	case OpDefI:
		bank = RegConstInt
		kind = 1
		wrongDest = ruleDefIDest
	case OpDefB:
		bank = RegConstBool
		kind = 2
		wrongDest = ruleDefBDest
	}
	if v.executing {
		v.report(ruleLateDef, "%v must come before the first instruction that executes", in.Op)
	}
	if in.Dst.Type != bank || in.Dst.Mask != MaskAll {
		v.report(wrongDest, "%v needs a whole %s# register, not %v", in.Op, registerPrefixes[bank], in.Dst)
		return
	}
	if in.Op == OpDefI {
		v.loopControl(in)
	}
	word := &v.declarations.defined[kind][in.Dst.Index/64]
	bit := uint64(1) << (in.Dst.Index % 64)
	if *word&bit != 0 && !v.profile.allowsRepeated(in.Op) {
		v.report(ruleRedefined, "%v is already defined", in.Dst.Register)
	}
	*word |= bit
}

// allowsRepeated reports whether one register may have several definitions of a kind.
func (p Profile) allowsRepeated(definition Opcode) bool { return definition == OpDef && !p.IsPixel() }

func (v *validator) loopControl(in *Instruction) {
	within := func(r rule, component int, meaning string, low, high int32) {
		if value := int32(in.Value[component]); (value < low || value > high) && !v.profile.isSoftware() {
			v.report(r,
				"%v.%c, %s, is %d and must be from %d to %d",
				in.Dst.Register, "xyzw"[component], meaning, value, low, high)
		}
	}
	within(ruleLoopCount, 0, "the count of iterations", 0, 255)
	if v.profile.Supports(OpLoop) {
		within(ruleLoopStart, 1, "the first value of aL", 0, 255)
		within(ruleLoopStep, 2, "the step of aL", -128, 127)
	} else if in.Value[1]|in.Value[2] != 0 {
		v.report(ruleLoopUnused, "%v has no aL, so %v.yz must be 0", v.profile, in.Dst.Register)
	}
	if in.Value[3] != 0 {
		v.report(ruleLoopUnused, "%v.w has no meaning and must be 0", in.Dst.Register)
	}
}

func (v *validator) declare(in *Instruction) {
	if v.executing {
		v.report(ruleLateDcl, "dcl must come before the first instruction that executes")
	}
	d := in.Dst
	switch d.Type {
	case RegSampler:
		v.declareSampler(in)
	case RegMisc:
		if d.Index == MiscPosition && d.Mask&^MaskXY != 0 || d.Index == MiscFace && d.Mask != MaskAll {
			v.report(ruleMiscMask, "%v names components that the register does not have", d)
		}
	case RegTexture:
		if d.Mask&(d.Mask+1) != 0 {
			v.report(ruleTexCoordMask, "%v must be declared as .x, .xy, .xyz or whole", d.Register)
		}
	case RegInput, RegOutput:
		if v.profile.declaresUsage(d.Type) {
			v.declareUsage(in)
		}
	default:
		v.report(ruleDclDest, "%v cannot be declared", d.Register)
		return
	}
	if d.Modifier != 0 && !v.profile.DeclaresModifiers(d.Type) {
		v.report(ruleDclModifier, "the declaration of %v takes no modifier", d.Register)
	}
	declared := &v.declarations.masks[d.Type][d.Index]
	isPackable := v.profile.Major() == 3 && v.profile.declaresUsage(d.Type)
	if *declared&d.Mask != 0 || *declared != 0 && !isPackable {
		v.report(ruleRedeclared, "%v is already declared", d.Register.Dest(*declared))
	}
	*declared |= d.Mask
}

// DeclaresModifiers reports whether the declaration of a register may say _pp or _centroid.
// The colours of model 2 may not: their precision is low anyway.
func (p Profile) DeclaresModifiers(t RegisterType) bool {
	return t == RegTexture || t == RegInput && p.Major() == 3
}

func (v *validator) declareSampler(in *Instruction) {
	if in.Decl.Texture < Texture2D || in.Decl.Texture > TextureVolume {
		v.report(ruleSamplerKind, "%v must be declared with dcl_2d, dcl_cube or dcl_volume", in.Dst.Register)
	}
	if in.Dst.Mask != MaskAll {
		v.report(ruleSamplerMask, "a sampler is declared without a mask")
	}
	v.declarations.textures[in.Dst.Index] = in.Decl.Texture
}

// AllowsUsage reports whether an input or output register may be declared with a usage.
func (p Profile) AllowsUsage(t RegisterType, usage Usage, index int) bool {
	switch {
	case usage == UsagePositionT && index == 0:
		return false
	case t == RegOutput:
		return usage != UsageSample && (usage != UsageTessFactor || index == 0)
	case p.IsPixel():
		return usage != UsageSample && usage != UsageTessFactor &&
			(index != 0 || usage != UsagePosition && usage != UsagePointSize)
	}
	return usage != UsageTessFactor
}

func (v *validator) declareUsage(in *Instruction) {
	d := in.Dst
	usage := in.Decl.Usage
	index := in.Decl.Index
	if int(usage) >= len(usageNames) || index > 15 || in.Decl.Texture != TextureUnknown {
		v.report(ruleUsage, "%v must be declared with a usage and an index up to 15", d.Register)
		return
	}
	forbidden := !v.profile.AllowsUsage(d.Type, usage, int(index))
	direction := 0
	switch {
	case d.Type == RegOutput:
		direction = 1
		forbidden = forbidden || usage == UsageTessFactor && d.Mask != MaskX
		if usage == UsagePosition && index == 0 {
			v.declarations.position = 1 << d.Index
		} else if usage == UsagePointSize && index == 0 {
			v.declarations.pointSize = 1 << d.Index
			if d.Mask != MaskAll {
				v.report(rulePointSizeMask, "the point size takes a whole register")
			}
		}
	case v.profile.IsPixel():
		v.agreeOnCentroid(d, usage)
	}
	if forbidden {
		v.report(ruleUsage, "%v cannot have the usage %v%d in %v", d, usage, index, v.profile)
	}
	if v.profile.Major() < 3 && d.Mask != MaskAll {
		v.report(ruleInputMask, "%v declares its inputs without a mask", v.profile)
	}
	used := &v.declarations.usages[direction][usage]
	if *used>>index&1 != 0 {
		v.report(ruleUsageRepeated, "the usage %v%d is already declared", usage, index)
	}
	*used |= 1 << index
}

// agreeOnCentroid checks that the usages that share a register are interpolated alike.
func (v *validator) agreeOnCentroid(d Dest, usage Usage) {
	isCentroid := d.Modifier&Centroid != 0 || usage == UsageColor
	if v.declarations.masks[RegInput][d.Index] != 0 && isCentroid != (v.declarations.centroid>>d.Index&1 != 0) {
		v.report(ruleMixedCentroid, "%v mixes centroid and other usages; a color is always centroid", d.Register)
	}
	if isCentroid {
		v.declarations.centroid |= 1 << d.Index
	}
}
