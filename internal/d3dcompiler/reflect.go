package d3dcompiler

import (
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// A Shader is what D3DReflect describes: a container, and what Direct3D derives from it.
type Shader struct {
	*dxbc.Shader
	dxbc.Figures

	Version        uint32 // as in the first word of the code
	FeatureLevel   uint32 // a D3D_FEATURE_LEVEL
	Requires       uint64 // a set of the D3D_SHADER_REQUIRES constants
	ThreadGroup    [3]uint32
	InterfaceSlots uint32
}

// Reflect reads a container. It may have been stripped, or hold only signatures.
func Reflect(container []byte) (*Shader, Status) {
	if _, ok := split(container); !ok {
		return nil, InvalidCall
	}
	decoded, err := dxbc.Decode(container)
	if err != nil {
		return nil, Failed
	}
	s := &Shader{Shader: decoded, Figures: decoded.Statistics.Figures()}
	if s.Reflection == nil {
		s.Reflection = new(dxbc.Reflection)
	}
	if s.Linkage != nil {
		s.InterfaceSlots = s.Linkage.Slots()
	}
	// Direct3D gives the bit of raw and structured buffers to early depth and stencil tests.
	s.Requires = uint64(s.Features &^ dxbc.NeedsRawAndStructured)
	if s.Program != nil {
		s.readProgram(s.Program)
	}
	return s, OK
}

func (s *Shader) readProgram(p *dxbc.Program) {
	const requiresEarlyDepthStencil = 1 << 1
	s.Version = uint32(p.Stage)<<16 | uint32(p.Major)<<4 | uint32(p.Minor)
	s.FeatureLevel = s.featureLevel()
	for _, in := range p.Code {
		switch {
		case in.Op == dxbc.DclThreadGroup:
			copy(s.ThreadGroup[:], in.Data)
		case in.Op == dxbc.DclGlobalFlags && in.Controls&dxbc.EarlyDepthStencil != 0:
			s.Requires |= requiresEarlyDepthStencil
		}
	}
	if p.Stage == dxbc.PixelStage {
		for i := range s.Outputs {
			s.Outputs[i].System = pixelOutputs[strings.ToUpper(s.Outputs[i].Semantic)]
		}
	}
}

// pixelOutputs holds the D3D_NAME of what a pixel shader writes, which a signature gives only by its semantic.
var pixelOutputs = map[string]dxbc.SystemValue{
	"SV_TARGET":            64,
	"SV_DEPTH":             65,
	"SV_COVERAGE":          66,
	"SV_DEPTHGREATEREQUAL": 67,
	"SV_DEPTHLESSEQUAL":    68,
	"SV_STENCILREF":        69,
}

func (s *Shader) featureLevel() uint32 {
	switch {
	case s.Level9 != nil && len(s.Level9.Code) > 0 && s.Level9.Code[0] > 0: // the minor version, as in ps_2_x
		return 0x9300
	case s.Level9 != nil:
		return 0x9100
	case s.Program.Major >= 5:
		return 0xB000
	case s.Program.Minor > 0:
		return 0xA100
	}
	return 0xA000
}
