package d3d9

// Profile is a shader version, together with the capabilities assumed of the hardware.
type Profile uint8

// The profiles. 2_a and 2_b are subsets of 2_x and are encoded as 2_x.
const (
	VS11 Profile = iota
	VS20
	VS2A
	VS2X
	VS2SW
	VS30
	VS3SW
	PS11
	PS12
	PS13
	PS14
	PS20
	PS2B
	PS2A
	PS2X
	PS2SW
	PS30
	PS3SW
	profileCount
)

// profileSet has one bit for each profile.
type profileSet uint32

const (
	allVS      profileSet = 1<<PS11 - 1
	fromVS20              = allVS &^ (1<<VS20 - 1)
	fromVS2X              = allVS &^ (1<<VS2A - 1)
	fromVS30              = allVS &^ (1<<VS30 - 1)
	allPS                 = (1<<profileCount - 1) &^ allVS
	fromPS12              = allPS &^ (1<<PS12 - 1)
	fromPS20              = allPS &^ (1<<PS20 - 1)
	fromPS2X              = allPS &^ (1<<PS2A - 1)
	fromPS30              = allPS &^ (1<<PS30 - 1)
	allPS1                = allPS &^ fromPS20
	beforePS14            = allPS1 &^ (1 << PS14)
)

func (s profileSet) has(p Profile) bool { return s>>p&1 != 0 }

// Unlimited stands for a limit that a profile does not have.
const Unlimited = 1 << 30

// Limits says what a profile allows.
type Limits struct {
	Slots           int // all instruction slots; in ps_1_4, of each phase
	ArithmeticSlots int
	TextureSlots    int

	Temps          int // r#
	Inputs         int // v#
	TexCoords      int // t# or oT#
	Outputs        int // o# or oC#
	FloatConstants int // in vertex shaders all that can be encoded, since the hardware sets the limit
	IntConstants   int
	BoolConstants  int
	Samplers       int
	Labels         int

	DependentReads int // longest chain of texture reads that depend on one another, not counting the first
	StaticFlow     int // how many flow instructions on constants a shader may hold
	StaticNesting  int // depth of if on a bool constant
	DynamicNesting int // depth of if on a comparison or the predicate
	LoopNesting    int // depth of loop and rep
	CallNesting    int

	ConstantPorts int // different c# that one instruction may read
	InputPorts    int // different v#, and different t#, that one instruction may read

	ArbitrarySwizzle bool
	Predication      bool
	Gradients        bool // dsx, dsy and texldd
	AbsModifier      bool
	SaturateModifier bool
}

type profileInfo struct {
	name    string
	version uint16 // major and minor, as encoded
	Limits
}

var profiles = [profileCount]profileInfo{
	VS11: {"vs_1_1", 0x0101, Limits{
		Slots: 128, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 12, Inputs: 16, TexCoords: 8, ConstantPorts: 1, InputPorts: 1,
		FloatConstants:   8192,
		ArbitrarySwizzle: true,
	}},
	VS20: {"vs_2_0", 0x0200, Limits{
		Slots: 256, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 12, Inputs: 16, TexCoords: 8, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 16, BoolConstants: 16, Labels: 16,
		StaticFlow: 16, StaticNesting: 16, LoopNesting: 1, CallNesting: 1,
		ArbitrarySwizzle: true,
	}},
	VS2A: {"vs_2_a", 0x0201, Limits{
		Slots: 256, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 13, Inputs: 16, TexCoords: 8, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 16, BoolConstants: 16, Labels: 16,
		StaticFlow: 16, StaticNesting: 16, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true,
	}},
	VS2X: {"vs_2_x", 0x0201, Limits{
		Slots: 256, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 16, TexCoords: 8, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 16, BoolConstants: 16, Labels: 16,
		StaticFlow: 16, StaticNesting: 16, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true,
	}},
	VS2SW: {"vs_2_sw", 0x02FF, Limits{
		Slots: Unlimited, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 16, TexCoords: 8, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 2048, BoolConstants: 2048, Labels: 2048,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true,
	}},
	VS30: {"vs_3_0", 0x0300, Limits{
		Slots: 32768, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 16, Outputs: 12, Samplers: 4, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 16, BoolConstants: 16, Labels: 2048,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true, AbsModifier: true, SaturateModifier: true,
	}},
	VS3SW: {"vs_3_sw", 0x03FF, Limits{
		Slots: Unlimited, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 16, Outputs: 16, Samplers: 4, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 2048, BoolConstants: 2048, Labels: 2048,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true, AbsModifier: true, SaturateModifier: true,
	}},
	PS11: {"ps_1_1", 0x0101, Limits{
		Slots: 12, ArithmeticSlots: 8, TextureSlots: 4, DependentReads: Unlimited,
		Temps: 2, Inputs: 2, TexCoords: 4, Samplers: 4, ConstantPorts: 2, InputPorts: 2,
		FloatConstants:   8,
		SaturateModifier: true,
	}},
	PS12: {"ps_1_2", 0x0102, Limits{
		Slots: 12, ArithmeticSlots: 8, TextureSlots: 4, DependentReads: Unlimited,
		Temps: 2, Inputs: 2, TexCoords: 4, Samplers: 4, ConstantPorts: 2, InputPorts: 2,
		FloatConstants:   8,
		SaturateModifier: true,
	}},
	PS13: {"ps_1_3", 0x0103, Limits{
		Slots: 12, ArithmeticSlots: 8, TextureSlots: 4, DependentReads: Unlimited,
		Temps: 2, Inputs: 2, TexCoords: 4, Samplers: 4, ConstantPorts: 2, InputPorts: 2,
		FloatConstants:   8,
		SaturateModifier: true,
	}},
	PS14: {"ps_1_4", 0x0104, Limits{
		Slots: 14, ArithmeticSlots: 8, TextureSlots: 6, DependentReads: 1,
		Temps: 6, Inputs: 2, TexCoords: 6, Samplers: 6, ConstantPorts: 2, InputPorts: 2,
		FloatConstants:   8,
		SaturateModifier: true,
	}},
	PS20: {"ps_2_0", 0x0200, Limits{
		Slots: 96, ArithmeticSlots: 64, TextureSlots: 32, DependentReads: 3,
		Temps: 12, Inputs: 2, TexCoords: 8, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants:   32,
		SaturateModifier: true,
	}},
	PS2B: {"ps_2_b", 0x0201, Limits{
		Slots: 512, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: 3,
		Temps: 32, Inputs: 2, TexCoords: 8, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants:   32,
		SaturateModifier: true,
	}},
	PS2A: {"ps_2_a", 0x0201, Limits{
		Slots: 512, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 22, Inputs: 2, TexCoords: 8, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants:   32,
		ArbitrarySwizzle: true, Predication: true, Gradients: true, SaturateModifier: true,
	}},
	PS2X: {"ps_2_x", 0x0201, Limits{
		Slots: 512, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 2, TexCoords: 8, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 32, IntConstants: 16, BoolConstants: 16, Labels: 16,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true, Gradients: true, SaturateModifier: true,
	}},
	PS2SW: {"ps_2_sw", 0x02FF, Limits{
		Slots: Unlimited, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 2, TexCoords: 8, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 2048, BoolConstants: 2048, Labels: 2048,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true, Gradients: true, SaturateModifier: true,
	}},
	PS30: {"ps_3_0", 0x0300, Limits{
		Slots: 32768, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 10, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 224, IntConstants: 16, BoolConstants: 16, Labels: 2048,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true, Gradients: true, AbsModifier: true, SaturateModifier: true,
	}},
	PS3SW: {"ps_3_sw", 0x03FF, Limits{
		Slots: Unlimited, ArithmeticSlots: Unlimited, TextureSlots: Unlimited, DependentReads: Unlimited,
		Temps: 32, Inputs: 10, Outputs: 4, Samplers: 16, ConstantPorts: 1, InputPorts: 1,
		FloatConstants: 8192, IntConstants: 2048, BoolConstants: 2048, Labels: 2048,
		StaticFlow: Unlimited, StaticNesting: 24, DynamicNesting: 24, LoopNesting: 4, CallNesting: 4,
		ArbitrarySwizzle: true, Predication: true, Gradients: true, AbsModifier: true, SaturateModifier: true,
	}},
}

// ProfileNamed finds a profile by a name such as "ps_2_b".
func ProfileNamed(name string) (Profile, bool) {
	for p := range profiles {
		if profiles[p].name == name {
			return Profile(p), true
		}
	}
	return 0, false
}

func (p Profile) String() string { return profiles[p].name }

// Limits returns what the profile allows. The result is shared and must not be changed.
func (p Profile) Limits() *Limits { return &profiles[p].Limits }

// IsPixel reports whether the profile is for pixel shaders.
func (p Profile) IsPixel() bool { return p >= PS11 }

// Major returns the shader model: 1, 2 or 3.
func (p Profile) Major() int { return int(profiles[p].version >> 8) }

func (p Profile) isPS1() bool { return allPS1.has(p) }

func (p Profile) isSoftware() bool { return profiles[p].version&0xFF == 0xFF }

// encoded returns the profile that bytecode of this profile decodes as.
func (p Profile) encoded() Profile {
	switch p {
	case VS2A:
		return VS2X
	case PS2A, PS2B:
		return PS2X
	}
	return p
}

// token returns the first word of the bytecode.
func (p Profile) token() uint32 {
	if p.IsPixel() {
		return 0xFFFF0000 | uint32(profiles[p].version)
	}
	return 0xFFFE0000 | uint32(profiles[p].version)
}

// AllowsSwizzle reports whether arithmetic instructions from shader model 2 on, and of vs_1_1, may use a swizzle.
func (p Profile) AllowsSwizzle(s Swizzle) bool {
	const yzxw, zxyw, wzyx = 0xC9, 0xD2, 0x1B
	return p.Limits().ArbitrarySwizzle || s == SwizzleXYZW || s.IsReplicate() || s == yzxw || s == zxyw || s == wzyx
}
