package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/format/d3d9"
)

const arithmetic = pack.FloatModifiers | pack.Saturates

// op describes the instructions that compute. The texture and flow instructions are described where they are selected.
func (c *compiler) op(code d3d9.Opcode) pack.Op {
	op := pack.Op{Code: uint16(code), Shape: pack.Lanewise, Traits: arithmetic}
	switch code {
	case d3d9.OpAdd, d3d9.OpMul, d3d9.OpMad, d3d9.OpMin, d3d9.OpMax:
		op.Traits |= pack.Commutes
	case d3d9.OpDp3, d3d9.OpDp4:
		op.Shape, op.Traits = pack.Replicated, arithmetic|pack.Commutes
	case d3d9.OpRcp, d3d9.OpRsq, d3d9.OpExp, d3d9.OpLog:
		op.Shape = pack.Replicated
	case d3d9.OpFrc, d3d9.OpMovA:
		op.Traits = pack.FloatModifiers
	case d3d9.OpDsx, d3d9.OpDsy:
		op.Traits = 0
	case d3d9.OpLrp:
		op.Traits |= pack.Apart
	case d3d9.OpSinCos, d3d9.OpExpP:
		op.Shape = pack.InPlace
		op.Traits = pack.FloatModifiers | pack.TempResult | pack.Apart
	case d3d9.OpLit:
		op.Shape, op.Traits = pack.InPlace, pack.FloatModifiers|pack.TempResult
	}
	return op
}

func (c *compiler) machine() *pack.Machine {
	m := &pack.Machine{
		Move: c.op(d3d9.OpMov), Add: c.op(d3d9.OpAdd), Mul: c.op(d3d9.OpMul), Mad: c.op(d3d9.OpMad),
		LoadAddress: c.op(d3d9.OpMovA), AddressLanes: 4,
		PoolsLiterals: true, ZeroesUndefined: true,
		FewSwizzles: !c.limits.ArbitrarySwizzle,
		Temps:       c.limits.Temps,
		Exact:       c.Module.Exact,
	}
	m.Dot[3], m.Dot[4] = c.op(d3d9.OpDp3), c.op(d3d9.OpDp4)
	m.Ports[pack.Constant] = uint8(c.limits.ConstantPorts)
	m.Ports[pack.Input] = uint8(c.limits.InputPorts)
	if c.profile.Major() == 2 {
		m.ConstantReads = 2
	}
	if c.profile == d3d9.VS11 {
		m.LoadAddress.Code, m.AddressLanes = uint16(d3d9.OpMov), 1
		m.LoadAddress.Tag = 1 // keeps it apart from other moves
	}
	if c.limits.DependentReads != d3d9.Unlimited {
		m.DependentReads = c.limits.DependentReads
	}
	for _, def := range c.defs {
		m.Presets = append(m.Presets, bitsOf(def.Values))
	}
	return m
}

func bitsOf(values [4]float32) (bits [4]uint32) {
	for i, x := range values {
		bits[i] = math.Float32bits(x)
	}
	return bits
}
