package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
)

func involvesDoubles(v *ir.Value) bool { return v.Type == ir.F64 || v.Args[0].Type == ir.F64 }

// double selects an operation that takes or gives doubles. Each has an instruction to itself.
func (s *selector) double(v *ir.Value) {
	s.require(v, s.profile.Major >= 5, "a double")
	switch v.Op {
	case ir.OpMakeDouble:
		s.DefineDouble(v, s.Ref(v.Args[0]), s.Ref(v.Args[1]))
		return
	case ir.OpDoubleLow, ir.OpDoubleHigh:
		s.Define(v, s.appendWords(nil, v.Args[0])[bit(v.Op == ir.OpDoubleHigh)])
		return
	}
	var result pack.Tuple
	switch code, d := doubleOpcode(v), (detail{}); {
	case v.Op == ir.OpFNeg || v.Op == ir.OpFAbs:
		result = s.doubleInstruction(format.DMov, d, v)
	case v.Op == ir.OpSaturate:
		result = s.doubleInstruction(format.DMov, detail{controls: format.Saturate}, v.Args...)
	case code == 0:
		s.require(v, false, "this operation on doubles")
		result = pack.Tuple(s.undefined(4))
	default:
		result = s.doubleInstruction(code, d, v.Args...)
	}
	if v.Type == ir.F64 {
		s.DefineDouble(v, result[0], result[1])
	} else {
		s.Define(v, result[0])
	}
}

var doubleOpcodes = [ir.OpCount]format.Opcode{
	ir.OpFAdd:   format.DAdd,
	ir.OpFMul:   format.DMul,
	ir.OpFDiv:   format.DDiv,
	ir.OpRcp:    format.DRcp,
	ir.OpFma:    format.DFma,
	ir.OpFMin:   format.DMin,
	ir.OpFMax:   format.DMax,
	ir.OpSelect: format.DMovC,
	ir.OpFEq:    format.DEq,
	ir.OpFNe:    format.DNe,
	ir.OpFLt:    format.DLt,
	ir.OpFGe:    format.DGe,
	ir.OpFToS:   format.DtoI,
	ir.OpFToU:   format.DtoU,
	ir.OpSToF:   format.ItoD,
	ir.OpUToF:   format.UtoD,
	ir.OpFToF:   format.FtoD,
}

// doubleOpcode returns the instruction for an operation, or zero if there is none.
func doubleOpcode(v *ir.Value) format.Opcode {
	if v.Op == ir.OpFToF && v.Type != ir.F64 {
		return format.DtoF
	}
	return doubleOpcodes[v.Op]
}

func (s *selector) doubleInstruction(code format.Opcode, d detail, args ...*ir.Value) pack.Tuple {
	operands := make([]pack.Operand, len(args))
	for i, arg := range args {
		if arg.Type != ir.F64 {
			operands[i] = pack.Vector(s.Ref(arg))
			d.scalars |= uint8(bit(code != format.DMovC)) << i
			continue
		}
		if arg.Op == ir.OpFNeg {
			arg, d.modifiers[i] = arg.Args[0], format.Neg
		}
		if arg.Op == ir.OpFAbs {
			arg, d.modifiers[i] = arg.Args[0], d.modifiers[i]|format.Abs
		}
		operands[i] = pack.Vector(s.Double(arg))
		d.doubles |= 1 << i
	}
	op := s.detailed(code, pack.InPlace, pack.TempResult, d)
	switch code {
	case format.DEq, format.DNe, format.DLt, format.DGe, format.DtoF, format.DtoI, format.DtoU:
	default:
		op.Writes = 0b11
	}
	return s.Emit(op, operands...)
}
