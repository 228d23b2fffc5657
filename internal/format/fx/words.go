package fx

import (
	"strconv"
	"strings"
)

// Words is the named values of a state, parted by spaces. A name stands for the number after its
// "=", or else for one more than the name before it, starting at 0.
type Words string

// All yields each name and its value.
func (w Words) All(yield func(name string, value uint32) bool) {
	next := uint64(0)
	for word := range strings.FieldsSeq(string(w)) {
		name, number, hasNumber := strings.Cut(word, "=")
		if hasNumber {
			next, _ = strconv.ParseUint(number, 0, 32) // the tests read every list
		}
		if !yield(name, uint32(next)) {
			return
		}
		next++
	}
}

// Value finds a name, in any letter case.
func (w Words) Value(name string) (uint32, bool) {
	for known, value := range w.All {
		if strings.EqualFold(known, name) {
			return value, true
		}
	}
	return 0, false
}

// Name returns the first name of a value, or "".
func (w Words) Name(value uint32) string {
	for name, known := range w.All {
		if known == value {
			return name
		}
	}
	return ""
}

const (
	booleans          = "FALSE TRUE"
	depthModes        = "FALSE TRUE USEW"
	fillModes         = "POINT=1 WIREFRAME SOLID"
	shadeModes        = "FLAT=1 GOURAUD PHONG"
	cullModes         = "NONE=1 CW CCW"
	comparisons       = "NEVER=1 LESS EQUAL LESSEQUAL GREATER NOTEQUAL GREATEREQUAL ALWAYS"
	fogModes          = "NONE EXP EXP2 LINEAR"
	stencilOps        = "KEEP=1 ZERO REPLACE INCRSAT DECRSAT INVERT INCR DECR"
	wrapAxes          = "COORD0=1 COORD1=2 COORD2=4 COORD3=8 U=1 V=2 W=4"
	colourSources     = "MATERIAL COLOR1 COLOR2"
	vertexBlends      = "DISABLE 1WEIGHTS 2WEIGHTS 3WEIGHTS TWEENING=255 0WEIGHTS"
	clipPlanes        = "CLIPPLANE0=1 CLIPPLANE1=2 CLIPPLANE2=4 CLIPPLANE3=8 CLIPPLANE4=16 CLIPPLANE5=32"
	edgeStyles        = "DISCRETE CONTINUOUS"
	channels          = "RED=1 GREEN=2 BLUE=4 ALPHA=8"
	blendOps          = "ADD=1 SUBTRACT REVSUBTRACT MIN MAX"
	degrees           = "LINEAR=1 QUADRATIC CUBIC QUINTIC=5"
	stageArguments    = "DIFFUSE CURRENT TEXTURE TFACTOR SPECULAR TEMP CONSTANT SELECTMASK=15 COMPLEMENT ALPHAREPLICATE=32"
	transformFlags    = "DISABLE COUNT1 COUNT2 COUNT3 COUNT4 PROJECTED=256"
	lightTypes        = "POINT=1 SPOT DIRECTIONAL"
	addressModes      = "WRAP=1 MIRROR CLAMP BORDER MIRRORONCE"
	filters           = "NONE POINT LINEAR ANISOTROPIC PYRAMIDALQUAD=6 GAUSSIANQUAD"
	coordinateSources = "PASSTHRU CAMERASPACENORMAL=0x10000 CAMERASPACEPOSITION=0x20000 CAMERASPACEREFLECTIONVECTOR=0x30000 SPHEREMAP=0x40000"

	blendFactors = `ZERO=1 ONE SRCCOLOR INVSRCCOLOR SRCALPHA INVSRCALPHA DESTALPHA INVDESTALPHA DESTCOLOR INVDESTCOLOR
		SRCALPHASAT BOTHSRCALPHA BOTHINVSRCALPHA BLENDFACTOR INVBLENDFACTOR`

	stageOps = `DISABLE=1 SELECTARG1 SELECTARG2 MODULATE MODULATE2X MODULATE4X ADD ADDSIGNED ADDSIGNED2X SUBTRACT ADDSMOOTH
		BLENDDIFFUSEALPHA BLENDTEXTUREALPHA BLENDFACTORALPHA BLENDTEXTUREALPHAPM BLENDCURRENTALPHA PREMODULATE
		MODULATEALPHA_ADDCOLOR MODULATECOLOR_ADDALPHA MODULATEINVALPHA_ADDCOLOR MODULATEINVCOLOR_ADDALPHA
		BUMPENVMAP BUMPENVMAPLUMINANCE DOTPRODUCT3 MULTIPLYADD LERP`

	vertexFormats = `XYZ=2 XYZRHW=4 XYZB1=6 XYZB2=8 XYZB3=10 XYZB4=12 XYZB5=14 XYZW=0x4002
		NORMAL=0x10 PSIZE=0x20 DIFFUSE=0x40 SPECULAR=0x80
		TEX0=0 TEX1=0x100 TEX2=0x200 TEX3=0x300 TEX4=0x400 TEX5=0x500 TEX6=0x600 TEX7=0x700 TEX8=0x800
		LASTBETA_UBYTE4=0x1000 LASTBETA_D3DCOLOR=0x8000`
)
