package d3d9

import "fmt"

// Violation is one way in which a shader breaks the rules of its profile.
type Violation struct {
	Instruction int // index in Code, or -1 for the shader as a whole
	Code        int // the number that Microsoft's assembler gives this error
	Message     string

	// LimitCode is zero unless the shader is well formed but needs more than the profile has.
	// Then it is the number that FXC gives this error when it compiles HLSL.
	LimitCode int
}

func (v Violation) Error() string { return fmt.Sprintf("X%d: %s", v.Code, v.Message) }

// maxViolations keeps one repeated mistake from burying the others.
const maxViolations = 64

// Validate returns the reasons for which Direct3D 9 would refuse the shader, in the order of its code.
func (s *Shader) Validate() []Violation {
	v := validator{profile: s.Profile, limits: s.Profile.Limits(), code: s.Code}
	for v.at = 0; v.at < len(s.Code) && !v.stopped; v.at++ {
		v.instruction(&s.Code[v.at])
	}
	v.at = -1
	if !v.stopped {
		v.finish()
	}
	return v.violations
}

// maxTracked bounds the index of every register whose state is followed; larger ones are refused first.
const maxTracked = 32

// validator checks a shader in one pass. It allocates only for flow control and for violations.
type validator struct {
	profile    Profile
	limits     *Limits
	code       []Instruction
	at         int
	violations []Violation
	stopped    bool // what follows would give only follow-on errors

	executing bool // an instruction other than dcl and def has been seen
	slots     Slots
	written   [registerTypeCount][maxTracked]Mask
	readOrder [maxTracked]int // by temporary, how many dependent texture reads lead to it

	declarations declarations
	flow         flow
	ps1          ps1State
}

func (v *validator) report(r rule, format string, args ...any) {
	if v.stopped {
		return
	}
	violation := Violation{v.at, r.code(v.profile), fmt.Sprintf(format, args...), r.limitCode(v.profile)}
	v.violations = append(v.violations, violation)
	v.stopped = len(v.violations) == maxViolations
}

func (v *validator) stop(r rule, format string, args ...any) {
	v.report(r, format, args...)
	v.stopped = true
}

// limit reports whether a count is within its limit.
func (v *validator) limit(r rule, what string, count, most int) bool {
	if count > most {
		v.report(r, "%d %s are %d more than the %d that %v allows", count, what, count-most, most, v.profile)
	}
	return count <= most
}

func (v *validator) instruction(in *Instruction) {
	if !v.profile.Supports(in.Op) {
		v.stop(ruleOpcode, "%v has no instruction %v", v.profile, in.Op)
		return
	}
	if !v.wellFormed(in) {
		return
	}
	if in.Op.IsDeclaration() {
		v.declaration(in)
		return
	}
	v.executing = true
	if v.profile.isPS1() {
		v.ps1Instruction(in)
		return
	}
	v.slots.add(v.profile, in)
	v.predication(in)
	if in.Op.isFlow() {
		v.flowInstruction(in)
	} else {
		v.computation(in)
	}
}

func (v *validator) sources(in *Instruction) []Source { return in.Src[:v.profile.SourceCount(in.Op)] }

func (v *validator) finish() {
	if v.profile.isPS1() {
		v.finishPS1()
		return
	}
	v.finishFlow()
	textureFits := v.limit(ruleTextureSlots, "texture instruction slots", v.slots.Texture, v.limits.TextureSlots)
	arithmeticFits := v.limit(ruleArithmeticSlots, "arithmetic instruction slots", v.slots.Arithmetic,
		v.limits.ArithmeticSlots)
	if textureFits && arithmeticFits {
		v.limit(ruleSlots, "instruction slots", v.slots.Total(), v.limits.Slots)
	}
	if missing := MaskAll &^ v.written[RegRasterOut][RasterPosition]; v.profile == VS11 && missing != 0 {
		v.report(rulePositionUnwritten, "vs_1_1 must write all of oPos, and .%v is never written", missing)
	}
	if v.profile == PS20 || v.profile == PS2B {
		colors := v.written[RegColorOut][:v.limits.Outputs]
		if colors[0] == 0 {
			v.report(ruleColorUnwritten, "%v must write oC0", v.profile)
		}
		for i := 1; i < len(colors); i++ {
			if colors[i] != 0 && colors[i-1] == 0 {
				v.report(ruleColorGap, "%v cannot write oC%d without oC%d", v.profile, i, i-1)
			}
		}
	}
}

// wellFormed checks that the profile has the registers and modifiers of an instruction. The other checks rely on it.
func (v *validator) wellFormed(in *Instruction) bool {
	before := len(v.violations)
	if in.Op.HasDest() {
		v.registerExists(in.Dst.Register, in.Dst.Relative)
		if in.Dst.Relative != RelativeNone && (in.Dst.Type != RegOutput || in.Op == OpDcl) {
			v.report(ruleRelativeDest, "%v cannot be indexed as a destination", in.Dst.Register)
		}
		if in.Dst.Mask == 0 {
			v.report(ruleEmptyMask, "the write mask is empty")
		}
		v.resultModifiersExist(in)
	}
	for _, src := range v.sources(in) {
		v.registerExists(src.Register, src.Relative)
		isPS1Modifier := src.Modifier >= ModBias && src.Modifier <= ModDivideW
		if isPS1Modifier && !v.profile.isPS1() || src.isAbs() && !v.limits.AbsModifier {
			v.report(ruleSyntax, "%v does not have the modifier of %v", v.profile, src)
		}
	}
	if in.Predicated && (!v.limits.Predication || in.Predicate.Register != Reg(RegPredicate, 0)) {
		v.report(ruleSyntax, "%v cannot be a predicate in %v", in.Predicate.Register, v.profile)
	}
	if in.Coissue && !v.profile.isPS1() {
		v.report(ruleSyntax, "only ps_1_x can co-issue instructions")
	}
	v.stopped = v.stopped || len(v.violations) > before
	return !v.stopped
}

func (s Source) isAbs() bool { return s.Modifier == ModAbs || s.Modifier == ModAbsNegate }

func (v *validator) resultModifiersExist(in *Instruction) {
	var allowed ResultModifier
	if v.limits.SaturateModifier && !in.Op.IsDeclaration() {
		allowed |= Saturate
	}
	if fromPS20.has(v.profile) && in.Op.valueCount() == 0 {
		allowed |= PartialPrecision
		if in.Op == OpDcl {
			allowed |= Centroid
		}
	}
	if in.Dst.Modifier&^allowed != 0 || in.Dst.Shift != 0 &&
		(!v.profile.isPS1() || in.Op == OpDef || shiftNames[in.Dst.Shift&15] == "") {
		v.report(ruleSyntax, "%v has no instruction %s%s", v.profile, in.name(v.profile), in.Dst.modifierSuffix())
	}
}

func (v *validator) registerExists(r Register, relative Relative) {
	switch count := v.profile.registerCount(r.Type); {
	case int(r.Index) < count:
	case count > 0 && r.Type == RegTemp:
		v.limit(ruleTemps, "temporary registers", int(r.Index)+1, count)
	case count > 0 && (r.Type == RegConst || r.Type == RegConstInt || r.Type == RegConstBool):
		v.limit(ruleConstants, "constant registers ("+registerPrefixes[r.Type]+"#)", int(r.Index)+1, count)
	case count > 0:
		v.report(ruleRegister, "%v has no register %v; the last of its kind is %v", v.profile, r, Reg(r.Type, count-1))
	default:
		v.report(ruleRegister, "%v has no register %v", v.profile, r)
	}
	indexable := r.Type == RegConst && !v.profile.IsPixel() ||
		(r.Type == RegInput || r.Type == RegOutput) && v.profile.Major() == 3
	switch {
	case relative == RelativeNone:
	case !indexable || relative != RelativeLoop && v.profile.IsPixel():
		v.report(ruleRegister, "%v cannot index %v%s", v.profile, r, relative.suffix())
	case v.profile == VS11 && relative != RelativeA0X:
		v.report(ruleOnlyA0X, "vs_1_1 can index only with a0.x")
	}
}

// registerCount returns the size of a bank.
func (p Profile) registerCount(t RegisterType) int {
	l, vertex := p.Limits(), !p.IsPixel()
	countIf := func(exists bool, count int) int {
		if exists {
			return count
		}
		return 0
	}
	switch t {
	case RegTemp:
		return l.Temps
	case RegInput:
		return l.Inputs
	case RegConst:
		return l.FloatConstants
	case RegAddress:
		return countIf(vertex, 1)
	case RegTexture:
		return countIf(!vertex, l.TexCoords)
	case RegRasterOut:
		return countIf(vertex && p.Major() < 3, len(rasterNames))
	case RegAttrOut:
		return countIf(vertex && p.Major() < 3, 2)
	case RegTexCoordOut:
		return countIf(vertex, l.TexCoords)
	case RegOutput:
		return countIf(vertex, l.Outputs)
	case RegConstInt:
		return l.IntConstants
	case RegColorOut:
		return countIf(!vertex, l.Outputs)
	case RegDepthOut:
		return countIf(fromPS20.has(p), 1)
	case RegSampler:
		return countIf(p.Major() > 1, l.Samplers)
	case RegConstBool:
		return l.BoolConstants
	case RegLoop:
		return countIf(p.Supports(OpLoop), 1)
	case RegMisc:
		return countIf(fromPS30.has(p), len(miscNames))
	case RegLabel:
		return l.Labels
	case RegPredicate:
		return countIf(l.Predication, 1)
	}
	return 0
}
