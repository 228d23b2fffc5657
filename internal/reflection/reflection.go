// Package reflection describes what an application must know to use a shader or effect. It has one
// reflector for each format, and they all give a Program.
//
// The types have public twins in the root package, which promises their names and JSON form.
package reflection

import (
	"bytes"
	"errors"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/format/spirv"
)

// ErrNotCode is the error about data of no known format.
var ErrNotCode = errors.New("this is no Direct3D 9 shader, fx_2_0 effect, DXBC or DXIL container or SPIR-V module")

// IsCode reports whether data is compiled code rather than source.
func IsCode(data []byte) bool { return reflectorOf(data) != nil }

// OfCode describes compiled code, from any compiler.
func OfCode(code []byte) (*Program, error) {
	reflect := reflectorOf(code)
	if reflect == nil {
		return nil, ErrNotCode
	}
	return reflect(code)
}

func reflectorOf(data []byte) func([]byte) (*Program, error) {
	switch {
	case fx.IsEffect(data):
		return reflectEffect
	case fx4.IsEffect(data):
		return reflectEffect4
	case d3d9.IsBytecode(data):
		return reflectD3D9
	case dxil.IsContainer(data):
		return reflectDXIL
	case dxbc.IsContainer(data) && bytes.IndexByte(data, 0) >= 0: // a source may start with these letters too
		return reflectDXBC
	case spirv.IsModule(data):
		return reflectSPIRV
	}
	return nil
}
