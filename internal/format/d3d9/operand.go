package d3d9

import (
	"math/bits"
	"strconv"
)

// RegisterType is a bank of registers.
type RegisterType uint8

// The banks. Unlike the encoding, they do not share numbers between stages and versions.
const (
	RegTemp        RegisterType = iota // r#
	RegInput                           // v#
	RegConst                           // c#
	RegAddress                         // a0
	RegTexture                         // t#
	RegRasterOut                       // oPos, oFog, oPts
	RegAttrOut                         // oD#
	RegTexCoordOut                     // oT#
	RegOutput                          // o#
	RegConstInt                        // i#
	RegColorOut                        // oC#
	RegDepthOut                        // oDepth
	RegSampler                         // s#
	RegConstBool                       // b#
	RegLoop                            // aL
	RegMisc                            // vPos, vFace
	RegLabel                           // l#
	RegPredicate                       // p0
	registerTypeCount
)

// Indexes of the named registers in RegRasterOut and RegMisc.
const (
	RasterPosition  = 0
	RasterFog       = 1
	RasterPointSize = 2

	MiscPosition = 0
	MiscFace     = 1
)

var (
	registerPrefixes = [registerTypeCount]string{
		"r", "v", "c", "a", "t", "oRast", "oD", "oT", "o", "i", "oC", "oDepth", "s", "b", "aL", "vMisc", "l", "p",
	}
	rasterNames = [...]string{"oPos", "oFog", "oPts"}
	miscNames   = [...]string{"vPos", "vFace"}
)

// Register is one register of four components.
type Register struct {
	Type  RegisterType
	Index uint16
}

// Reg returns a register of a bank.
func Reg(t RegisterType, index int) Register { return Register{t, uint16(index)} }

func (r Register) String() string {
	switch {
	case r.Type == RegRasterOut && int(r.Index) < len(rasterNames):
		return rasterNames[r.Index]
	case r.Type == RegMisc && int(r.Index) < len(miscNames):
		return miscNames[r.Index]
	case (r.Type == RegDepthOut || r.Type == RegLoop) && r.Index == 0:
		return registerPrefixes[r.Type]
	}
	return nameAt(registerPrefixes[:], int(r.Type)) + strconv.Itoa(int(r.Index))
}

// Source returns the register as an operand that reads it unchanged.
func (r Register) Source() Source { return Source{Register: r, Swizzle: SwizzleXYZW} }

// Dest returns the register as an operand that writes some components.
func (r Register) Dest(mask Mask) Dest { return Dest{Register: r, Mask: mask} }

// Mask is a set of components, with x in the lowest bit.
type Mask uint8

// Common masks.
const (
	MaskX Mask = 1 << iota
	MaskY
	MaskZ
	MaskW
	MaskXY  = MaskX | MaskY
	MaskXYZ = MaskXY | MaskZ
	MaskAll = MaskXYZ | MaskW
)

// Has reports whether the mask holds a component.
func (m Mask) Has(component int) bool { return m>>component&1 != 0 }

// Count returns the number of components.
func (m Mask) Count() int { return bits.OnesCount8(uint8(m)) }

func (m Mask) String() string {
	letters := make([]byte, 0, 4)
	for c := range 4 {
		if m.Has(c) {
			letters = append(letters, "xyzw"[c])
		}
	}
	return string(letters)
}

// Swizzle picks a component for each of four lanes, in two bits each with x lowest. Its zero value is .xxxx.
type Swizzle uint8

// SwizzleXYZW leaves every component in its lane.
const SwizzleXYZW Swizzle = 0xE4

// MakeSwizzle returns the swizzle that reads the given components.
func MakeSwizzle(x, y, z, w int) Swizzle { return Swizzle(x | y<<2 | z<<4 | w<<6) }

// Replicate returns the swizzle that reads one component in every lane.
func Replicate(component int) Swizzle { return Swizzle(component * 0x55) }

// At returns the component that a lane reads.
func (s Swizzle) At(lane int) int { return int(s >> (2 * lane) & 3) }

// IsReplicate reports whether all lanes read the same component.
func (s Swizzle) IsReplicate() bool { return s == Replicate(s.At(0)) }

// Reads returns the components that some lanes read.
func (s Swizzle) Reads(lanes Mask) Mask {
	var m Mask
	for lane := range 4 {
		if lanes.Has(lane) {
			m |= 1 << s.At(lane)
		}
	}
	return m
}

// String gives one letter for a replicating swizzle and four for any other.
func (s Swizzle) String() string {
	letters := []byte{"xyzw"[s.At(0)], "xyzw"[s.At(1)], "xyzw"[s.At(2)], "xyzw"[s.At(3)]}
	if s.IsReplicate() {
		return string(letters[:1])
	}
	return string(letters)
}

// Relative is what is added to a register's index at run time. Its zero value is nothing.
type Relative uint8

// The components of a0 are RelativeA0X + component.
const (
	RelativeNone Relative = iota
	RelativeA0X
	RelativeA0Y
	RelativeA0Z
	RelativeA0W
	RelativeLoop // aL
)

// SourceModifier changes a value as it is read.
type SourceModifier uint8

// The source modifiers, with their encoded values. Those from ModBias to ModDivideW belong to ps_1_x.
const (
	ModNone       SourceModifier = iota
	ModNegate                    // -x
	ModBias                      // x - 0.5
	ModBiasNegate                // -(x - 0.5)
	ModSign                      // 2x - 1
	ModSignNegate                // -(2x - 1)
	ModComplement                // 1 - x
	ModX2                        // 2x
	ModX2Negate                  // -2x
	ModDivideZ                   // x / z
	ModDivideW                   // x / w
	ModAbs                       // |x|
	ModAbsNegate                 // -|x|
	ModNot                       // of a bool constant or the predicate
)

// Negates reports whether the modifier is written with a minus sign alone.
func (m SourceModifier) Negates() bool { return m.negated() < m }

// negated returns the modifier that gives the opposite value, or m if there is none.
func (m SourceModifier) negated() SourceModifier {
	switch m {
	case ModNone, ModBias, ModSign, ModX2, ModAbs:
		return m + 1
	case ModNegate, ModBiasNegate, ModSignNegate, ModX2Negate, ModAbsNegate:
		return m - 1
	}
	return m
}

// Source is an operand that is read.
type Source struct {
	Register
	Swizzle  Swizzle
	Modifier SourceModifier
	Relative Relative
}

// ResultModifier is a set of flags on a destination.
type ResultModifier uint8

// The result modifiers, with their encoded values.
const (
	Saturate ResultModifier = 1 << iota
	PartialPrecision
	Centroid
)

// Dest is an operand that is written or declared.
type Dest struct {
	Register
	Mask     Mask
	Modifier ResultModifier
	Shift    int8 // in ps_1_x the result is multiplied by two to this power
	Relative Relative
}
