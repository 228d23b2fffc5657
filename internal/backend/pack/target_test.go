package pack

import "github.com/hlslc/hlslc/internal/ir"

// The tests' own instruction set, which has one instruction of every shape.
const (
	codeMove = iota
	codeAdd
	codeMul
	codeMad
	codeIntAdd
	codeIntMul
	codeIntMad
	codeIntNegate
	codeDot
	codeAddress
	codeOpaque // a function of its operands and Tag about which nothing is known
	codeTick   // an effect whose result changes every time
	codeFlow
	codeCounted
)

const arithmetic = FloatModifiers | Saturates

func lanewise(code uint16, traits Traits) Op { return Op{Code: code, Shape: Lanewise, Traits: traits} }

func dot(length int32) Op {
	return Op{Code: codeDot, Shape: Replicated, Traits: arithmetic, Tag: length}
}

// roomyMachine is like shader model 5.
func roomyMachine() *Machine {
	return &Machine{
		Move: lanewise(codeMove, arithmetic), Add: lanewise(codeAdd, arithmetic|Commutes),
		Mul: lanewise(codeMul, arithmetic|Commutes), Mad: lanewise(codeMad, arithmetic|Commutes),
		IntAdd: lanewise(codeIntAdd, IntModifiers|Commutes), IntMul: lanewise(codeIntMul, IntModifiers|Commutes),
		IntMad: lanewise(codeIntMad, IntModifiers|Commutes), IntNegate: lanewise(codeIntNegate, 0),
		Dot: [5]Op{2: dot(2), dot(3), dot(4)},
	}
}

// vertexMachine is like vs_3_0.
func vertexMachine() *Machine {
	m := roomyMachine()
	m.Dot[2] = Op{}
	m.IntAdd = Op{}
	m.IntMul = Op{}
	m.IntMad = Op{}
	m.IntNegate = Op{}
	m.Ports[Constant], m.Ports[Input] = 1, 1
	m.PoolsLiterals = true
	m.ZeroesUndefined = true
	m.Temps = 32
	m.Presets = [][4]uint32{{0, 0x3f800000, 0x40000000, 0x3f000000}}
	m.LoadAddress, m.AddressLanes = lanewise(codeAddress, 0), 4
	return m
}

// narrowMachine is like ps_2_0, but for its flow control and the address register of vs_1_1.
func narrowMachine() *Machine {
	m := vertexMachine()
	m.FewSwizzles = true
	m.Temps = 12
	m.DependentReads = 3
	m.AddressLanes = 1
	m.Presets = nil
	m.ConstantReads = 2
	return m
}

// A call is the Aux of an OpIntrinsic, which stands for whatever arithmetic cannot say.
type call struct {
	kind   callKind
	file   File
	number uint8
	mask   uint8 // of a write
}

type callKind uint8

const (
	readCall  callKind = iota // (index?)
	writeCall                 // (the lanes of the mask..., index?)
	tickCall                  // (values...)
	// The others are pure functions of one vector.
	swizzledCall
	textureCall // unswizzled, and writes all four lanes
	inPlaceCall // like nrm
	exportCall  // like the move to oC0
)

func (c call) aux() uint64 {
	return uint64(c.kind) | uint64(c.file)<<8 | uint64(c.number)<<16 | uint64(c.mask)<<24
}

func callOf(v *ir.Value) call {
	return call{callKind(v.Aux), File(v.Aux >> 8), uint8(v.Aux >> 16), uint8(v.Aux >> 24)}
}

// countedTrips is how often a counted loop runs.
const countedTrips = 2

type testSelector struct {
	machine *Machine
	tuples  map[*ir.Value]Tuple
}

func packFor(machine *Machine, m *ir.Module, body *ir.Block) *Program {
	return Pack(machine, m, body, &testSelector{machine, map[*ir.Value]Tuple{}})
}

func (s *testSelector) Bits(v *ir.Value) uint64 { return v.Aux }

func (s *testSelector) Select(b *Builder, v *ir.Value) {
	var buffer [8]Ref
	args := buffer[:0]
	for i := 0; i < len(v.Args) && v.Op != ir.OpLoop; i++ {
		args = append(args, b.Ref(v.Args[i]))
	}
	switch flow := (Op{Code: codeFlow}); v.Op {
	case ir.OpIf:
		b.If(v, flow, Vector(args[0]))
	case ir.OpSwitch:
		b.Switch(v, flow, Vector(args[0]))
	case ir.OpLoop:
		if test := countedTest(v); test != nil {
			b.CountedLoop(v, test, Op{Code: codeCounted})
		} else {
			b.Loop(v, flow)
		}
	case ir.OpIntrinsic:
		s.tuples[v] = s.call(b, callOf(v), args)
	case ir.OpMakeDouble:
		b.DefineDouble(v, args[0], args[1])
	case ir.OpDoubleLow, ir.OpDoubleHigh:
		var halves [2]Ref
		halves[0], halves[1] = b.Double(v.Args[0])
		b.Define(v, b.Copy(halves[v.Op-ir.OpDoubleLow]))
	case ir.OpExtract:
		b.Define(v, s.tuples[v.Args[0]][v.Aux])
	default:
		b.Define(v, s.scalar(b, v.Op, args))
	}
}

// countedTest returns the opening test of a loop that the generator has marked as counted.
func countedTest(loop *ir.Value) *ir.Value {
	for _, v := range loop.Flow.Blocks[0].Values {
		if v.Op == ir.OpIf && loop.Flow.Trips > 0 {
			return v
		}
	}
	return nil
}

func (s *testSelector) scalar(b *Builder, op ir.Op, args []Ref) Ref {
	opaque := Op{Code: codeOpaque, Shape: Lanewise, Traits: arithmetic, Tag: int32(op)}
	switch op {
	case ir.OpFNeg:
		return b.Neg(args[0])
	case ir.OpFAbs:
		return b.Abs(args[0])
	case ir.OpINeg:
		return b.IntNeg(args[0])
	case ir.OpSaturate:
		return b.Saturate(args[0])
	case ir.OpFAdd:
		return b.Lanewise(s.machine.Add, args...)
	case ir.OpFMul:
		return b.Lanewise(s.machine.Mul, args...)
	case ir.OpIAdd:
		return b.Lanewise(s.machine.IntAdd, args...)
	case ir.OpIMul:
		return b.Lanewise(s.machine.IntMul, args...)
	case ir.OpDot:
		return b.Dot(args[:len(args)/2], args[len(args)/2:])
	case ir.OpRcp:
		opaque.Shape = Replicated
		return b.Scalar(opaque, args...)
	case ir.OpLerp:
		opaque.Traits |= Apart
	case ir.OpFloor, ir.OpXor:
		opaque.Traits = 0
	}
	return b.Lanewise(opaque, args...)
}

func (s *testSelector) call(b *Builder, c call, args []Ref) Tuple {
	register := Register{File: c.file, Number: int32(c.number)}
	op, operand := Op{Code: codeOpaque, Tag: -int32(c.kind)}, Vector(args...)
	switch c.kind {
	case readCall:
		copy(register.Relative[:], args)
		return b.Read(register)
	case writeCall:
		var lanes [4]Ref
		for lane := range lanes {
			if c.mask&(1<<lane) != 0 {
				lanes[lane], args = args[0], args[1:]
			}
		}
		copy(register.Relative[:], args)
		b.Write(register, lanes)
		return Tuple{}
	case tickCall:
		op.Code = codeTick
		op.Shape = Replicated
		op.Traits = Effect | TempResult
	case swizzledCall:
		op.Shape, op.Traits = Swizzled, FloatModifiers
	case textureCall:
		op.Shape = InPlace
		op.Writes = 15
		op.Traits = TempResult | TextureRead
		operand.Unswizzled, operand.Files = true, Only(Coordinate)
	case inPlaceCall:
		op.Shape = InPlace
		op.Writes = 1
		op.Traits = FloatModifiers | Apart
	case exportCall:
		op.Code, op.Shape = codeTick, NoResult
		operand.Unswizzled = true
	}
	return b.Emit(op, operand)
}
