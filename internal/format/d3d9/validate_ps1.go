package d3d9

import "slices"

// ps1State is what the rules of ps_1_x remember between instructions.
type ps1State struct {
	inArithmetic bool                    // the texture instructions of this phase are over
	beforePair   [RegTexture + 1][6]Mask // what was written before the last instruction, which a co-issued one sees

	// Before ps_1_4.
	nextStage  int                        // texture instructions use their registers in rising order
	matrixRows int                        // texm instructions so far in the open sequence
	consumed   uint8                      // a bit for each t# that texbem has read
	bumped     uint8                      // and for each that it has written
	reads      [4]int                     // by t#, the texture reads in the chain that leads to it
	saturated  [2][RegTexture + 1][6]Mask // what _sat last wrote: now, and before the last instruction
	cmps, dp4s int

	// In ps_1_4.
	afterPhase, readsColor, kills, hasBem, hasDepth bool
	loaded                                          uint8      // a bit for each r# that this phase has loaded
	stages                                          uint8      // the like, with those of texkill too
	selectors                                       [6]Swizzle // how each t# is read; zero until it is
	projections                                     int
}

func (v *validator) ps1Instruction(in *Instruction) {
	if in.Coissue {
		v.coissue(in)
	}
	switch {
	case in.Op == OpPhase:
		v.phase()
	case in.Op == OpNop:
	case !in.Op.IsTexture():
		v.ps1Arithmetic(in)
	case v.ps1.inArithmetic:
		v.stop(ruleLateTexture, "texture instructions must come before the arithmetic ones")
	case in.Dst.Modifier != 0 || in.Dst.Shift != 0:
		v.stop(ruleSaturate, "%s takes no result modifier", in.name(v.profile))
	case v.profile == PS14:
		v.ps14Texture(in)
	default:
		v.ps11Texture(in)
	}
}

func (v *validator) ps1Arithmetic(in *Instruction) {
	s, d := &v.ps1, in.Dst
	v.endMatrixSequence()
	s.inArithmetic = true
	if !in.Coissue {
		v.slots.add(v.profile, in)
		s.saturated[1] = s.saturated[0]
		for t := range s.beforePair {
			copy(s.beforePair[t][:], v.written[t][:])
		}
	} else {
		v.slots.Arithmetic += max(v.profile.SlotsOf(in.Op)-v.profile.SlotsOf(v.code[max(v.at-1, 0)].Op), 0)
	}
	for i := range v.sources(in) {
		v.ps1Source(in, i)
	}
	if d.Type != RegTemp && (d.Type != RegTexture || v.profile == PS14) {
		v.stop(ruleDestType, "%v cannot be the destination of %v", d.Register, in.Op)
		return
	}
	if v.profile == PS14 {
		v.ps14Arithmetic(in)
	} else {
		v.ps11Arithmetic(in)
	}
	v.limit(ruleConstantPorts, "constant registers in one instruction", distinct(RegConst, v.sources(in)),
		v.limits.ConstantPorts)
	v.written[d.Type][d.Index] |= d.Mask
}

// distinct counts the different registers of a bank among sources.
func distinct(bank RegisterType, sources []Source) (count int) {
	for i, src := range sources {
		if src.Type == bank && !slices.ContainsFunc(sources[:i],
			func(s Source) bool { return s.Register == src.Register }) {
			count++
		}
	}
	return count
}

func (v *validator) ps1Source(in *Instruction, i int) {
	src, is14 := in.Src[i], v.profile == PS14
	switch m := src.Modifier; {
	case src.Type == RegTexture && is14:
		v.report(ruleSourceType, "in ps_1_4 only texld and texcrd can read %v", src.Register)
		return
	case m != ModNone && src.Type == RegConst:
		v.report(ruleConstantModifier, "%v takes no modifier on a constant", v.profile)
	case m > ModX2Negate || m > ModComplement && !is14:
		v.report(ruleSourceModifier, "%v cannot read %v in %v", in.Op, src, v.profile)
	}
	switch s := src.Swizzle; {
	case s == SwizzleXYZW || s == Replicate(3) || is14 && s.IsReplicate():
	case s != Replicate(2):
		v.report(ruleSwizzle, "%v has no swizzle .%v", v.profile, s)
	case in.Dst.Mask != MaskW || in.Op == OpDp3 || in.Op == OpDp4:
		v.report(ruleBlueSwizzle, "in %v only an instruction that writes just alpha can read .z", v.profile)
	}
	switch src.Type {
	case RegInput:
		v.ps1.readsColor = true
	case RegTemp, RegTexture:
		read := src.Swizzle.Reads(v.lanesRead(in, i))
		if missing := read &^ v.ps1.beforePair[src.Type][src.Index]; missing != 0 {
			v.report(ruleUninitialized, "%v is read, but has no value here", src.Register.Dest(missing))
		} else if src.Type == RegTexture && read == MaskAll && v.ps1.consumed>>src.Index&1 != 0 {
			v.report(ruleBumpSource, "after texbem has read %v, only another texbem can", src.Register)
		} else if v.profile == PS11 && src.Modifier.Negates() && read&v.ps1.saturated[1][src.Type][src.Index] != 0 {
			v.report(ruleNegatedSaturation, "ps_1_1 cannot negate %v, which was written with _sat", src.Register)
		}
	}
}

func (v *validator) coissue(in *Instruction) {
	canPair := func(in *Instruction) bool {
		return in.Op.HasDest() && !in.Op.IsTexture() && !in.Op.IsDeclaration() && in.Op != OpDp4 && in.Op != OpBem
	}
	if v.at == 0 || !canPair(in) || !canPair(&v.code[v.at-1]) || v.code[v.at-1].Coissue {
		v.stop(ruleCoissueOpcode, "only two arithmetic instructions other than dp4 and bem can be co-issued")
		return
	}
	color, alpha := &v.code[v.at-1], in
	if color.Dst.Mask == MaskW {
		color, alpha = alpha, color
	}
	if alpha.Dst.Mask != MaskW || color.Dst.Mask&MaskW != 0 || alpha.Op == OpDp3 {
		v.report(ruleCoissuePipes,
			"of two co-issued instructions one must write only alpha, and not be dp3, and the other no alpha")
	}
	if v.profile != PS14 {
		both := append(slices.Clip(v.sources(color)), v.sources(alpha)...)
		v.limit(ruleCoissuePorts, "registers of one kind in a co-issued pair",
			max(distinct(RegConst, both), distinct(RegTexture, both)), 3)
	}
}

func (v *validator) ps1SlotsFit() {
	v.limit(ruleTextureSlots, "texture instruction slots", v.slots.Texture, v.limits.TextureSlots)
	v.limit(ruleArithmeticSlots, "arithmetic instruction slots", v.slots.Arithmetic, v.limits.ArithmeticSlots)
}

func (v *validator) finishPS1() {
	v.endMatrixSequence()
	v.ps1SlotsFit()
	if missing := MaskAll &^ v.written[RegTemp][0]; missing != 0 {
		v.report(ruleColorUnwritten, "the color is left in r0, and r0.%v has no value at the end", missing)
	}
}
