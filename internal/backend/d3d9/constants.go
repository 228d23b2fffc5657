package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
)

// A constant is a uniform or a table in float registers, which the packed code numbers from first on.
type constant struct {
	v           *ir.Var
	first, size int
}

// byLoop marks the number of a register to which aL is added. All other numbers are below it.
const byLoop = 1 << 30

// load returns a leaf that an OpExtract takes from an OpLoad.
func (s *selector) load(v *ir.Value) pack.Ref {
	pointer := v.Args[0].Args[0]
	offset, exact := binding.Offset(pointer, d3d9.SetFloat)
	register, lane := layout.Locate(pointer.Place.Type, int(v.Aux))
	switch storage := pointer.Place.Var.Storage; {
	case storage == ir.Input && exact:
		return s.input(v, pointer.Place.Var, offset+register, lane)
	case storage != ir.Uniform && storage != ir.Table, !exact && s.profile.IsPixel():
		s.cannot(v.Pos, "indexing this array at run time")
		return 0
	}
	r := pack.Register{File: pack.Constant}
	if !exact {
		var shift int
		r.Relative[0], shift = s.address(pointer)
		offset += shift
	}
	r.Number = int32(s.constantOf(pointer.Place.Var).first + offset + register)
	if !exact && r.Relative[0] == 0 {
		r.Number |= byLoop
	}
	return s.Read(r)[lane]
}

func (s *selector) constantOf(v *ir.Var) constant {
	if s.constantEntries[v.ID] == 0 {
		c := constant{v: v, size: binding.Size(v.Type, d3d9.SetFloat)}
		if n := len(s.constants); n > 0 {
			c.first = s.constants[n-1].first + s.constants[n-1].size
		}
		if c.first+c.size > byLoop {
			s.Log.Errorf(v.Pos, diag.TooManyConstants, "'%s' is too large for constant registers", v.Name)
		}
		s.constants = append(s.constants, c)
		s.constantEntries[v.ID] = int32(len(s.constants))
	}
	return s.constants[s.constantEntries[v.ID]-1]
}

// constantAt finds a register of the packed code.
func (c *compiler) constantAt(number int32) (found constant, offset int) {
	number &^= byLoop
	i, _ := slices.BinarySearchFunc(c.constants, int(number), func(c constant, number int) int {
		return c.first + c.size - 1 - number
	})
	return c.constants[i], int(number) - c.constants[i].first
}

// address returns the registers that the run-time indices of a pointer skip, as a value and a constant.
// There is no value where aL holds it.
func (s *selector) address(pointer *ir.Value) (address pack.Ref, shift int) {
	for ; pointer.Op != ir.OpVar; pointer = pointer.Args[0] {
		if pointer.Op != ir.OpIndex || pointer.Args[1].IsConst() {
			continue
		}
		array := pointer.Args[0]
		index := pointer.Args[1]
		stride := binding.Size(pointer.Place.Type, d3d9.SetFloat)
		term := s.index(index)
		if index.Op == ir.OpIAdd && index.Args[1].IsConst() && index.Args[1].Aux < uint64(array.Place.Type.Len()) {
			shift += int(index.Args[1].Aux) * stride
			index = index.Args[0]
			term = s.untruncated(index)
		}
		if _, isOnly := binding.Offset(array, d3d9.SetFloat); isOnly && address == 0 &&
			s.addressesByLoop(index, stride) {
			return 0, shift
		}
		if stride != 1 {
			term = s.mul(term, s.Float(float32(stride)))
		}
		if address != 0 {
			term = s.add(term, address)
		}
		address = term
	}
	return address, shift
}

// index truncates a float without regard to its sign: above -1 the index is 0, and from there on it is out of range.
func (s *selector) index(v *ir.Value) pack.Ref {
	if v.Op == ir.OpFToS && v.Aux != ir.NearlyWhole && !v.Args[0].IsWhole() && !v.Args[0].IsNonNegative() {
		return s.floor(s.abs(s.Ref(v.Args[0])))
	}
	return s.untruncated(v)
}
