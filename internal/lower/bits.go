package lower

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// bits lowers the built-ins that look inside integers.
func (c invocation) bits() ([]*ir.Value, bool) {
	switch id := c.e.ID; id {
	case builtin.Asuint:
		if len(c.outs) == 0 {
			return c.mapped(func(x *ir.Value) *ir.Value { return c.Emit(ir.OpBitcast, ir.I32, x) })
		}
		for n, op := range [...]ir.Op{ir.OpDoubleLow, ir.OpDoubleHigh} {
			c.setOut(n, c.each(len(c.args[0]), func(i int) *ir.Value { return c.Emit(op, ir.I32, c.args[0][i]) })...)
		}
		return nil, true
	case builtin.Firstbithigh:
		op := byKind(c.scalar(0), ir.OpInvalid, ir.OpFirstBitHighS, ir.OpFirstBitHighU)
		return c.mapped(func(x *ir.Value) *ir.Value { return c.cast(c.Emit(op, ir.I32, x), types.Int, c.e.Type().Scalar) })
	case builtin.D3DCOLORtoUBYTE4:
		return c.eachLeaf(c.colourByte), true
	case builtin.Msad4:
		return c.eachLeaf(c.maskedDifference), true
	case builtin.AddUint64:
		return c.eachLeaf(func(i int) *ir.Value {
			x, y := c.args[0], c.args[1]
			carries := c.Binary(ir.OpULt, c.Add(x[i&^1], y[i&^1]), x[i&^1])
			return c.Add(c.Add(x[i], y[i]), c.Select(carries, c.word(i&1), c.word(0)))
		}), true
	case builtin.Dot4addU8packed, builtin.Dot4addI8packed:
		sum, signed := c.args[2][0], id == builtin.Dot4addI8packed
		for i := range 4 {
			sum = c.Add(c.Mul(c.byteOf(c.args[0][0], i, signed), c.byteOf(c.args[1][0], i, signed)), sum)
		}
		return c.one(sum), true
	case builtin.Dot2add:
		wide := func(arg int) []*ir.Value {
			return c.convert(c.args[arg], c.e.Args[arg].Type(), types.Vector(types.Float, 2))
		}
		return c.one(c.Add(c.Dot(wide(0), wide(1)), c.args[2][0])), true
	case builtin.UnpackS8s16, builtin.UnpackS8s32, builtin.UnpackU8u16, builtin.UnpackU8u32:
		s := c.e.Type().Scalar
		return c.eachLeaf(func(i int) *ir.Value {
			return c.cast(c.byteOf(c.args[0][0], i, !s.IsUnsigned()), types.Int, s)
		}), true
	case builtin.PackS8, builtin.PackU8, builtin.PackClampS8, builtin.PackClampU8:
		return c.one(c.packBytes()), true
	}
	return nil, false
}

func (l *lowerer) word(n int) *ir.Value { return l.Int(ir.I32, int64(n)) }

func (c invocation) byteOf(x *ir.Value, i int, signed bool) *ir.Value {
	if signed {
		return c.Binary(ir.OpSShr, c.Binary(ir.OpShl, x, c.word(24-8*i)), c.word(24))
	}
	return c.Binary(ir.OpAnd, c.Binary(ir.OpUShr, x, c.word(8*i)), c.word(0xff))
}

// maskedDifference is one component of msad4: the reference's bytes that are not zero,
// against the source's from the given one on.
func (c invocation) maskedDifference(first int) *ir.Value {
	sum := c.args[2][first]
	for i := range 4 {
		reference := c.byteOf(c.args[0][0], i, false)
		difference := c.Sub(reference, c.byteOf(c.args[1][(first+i)/4], (first+i)%4, false))
		size := c.Binary(ir.OpSMax, difference, c.Neg(difference))
		sum = c.Add(sum, c.Select(c.Binary(ir.OpINe, reference, c.word(0)), size, c.word(0)))
	}
	return sum
}

func (c invocation) packBytes() *ir.Value {
	packed := c.word(0)
	for i, x := range c.args[0] {
		x = c.cast(x, c.scalar(0), types.Int)
		switch c.e.ID {
		case builtin.PackClampS8:
			x = c.Binary(ir.OpSMin, c.Binary(ir.OpSMax, x, c.word(-128)), c.word(127))
		case builtin.PackClampU8:
			x = c.Binary(ir.OpSMin, c.Binary(ir.OpSMax, x, c.word(0)), c.word(255))
		}
		packed = c.Binary(ir.OpOr, packed, c.Binary(ir.OpShl, c.byteOf(x, 0, false), c.word(8*i)))
	}
	return packed
}

// colourByte is one component of D3DCOLORtoUBYTE4. Its factor lifts each multiple of 1/255 just above a whole number.
func (c invocation) colourByte(i int) *ir.Value {
	scaled := c.scale(c.args[0][[...]int{2, 1, 0, 3}[i]], 255.001953125)
	if c.can.OnlyFloats {
		return c.EmitAux(ir.OpFToS, ir.I32, ir.NearlyWhole, scaled)
	}
	return c.Emit(ir.OpFToS, ir.I32, scaled)
}
