package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// varyingPlace returns the place of a varying. Of a hull shader's control points, that may be the invocation's own.
func (g *generator) varyingPlace(v *varying, own bool) place {
	if v.twin != nil {
		v = v.twin
	}
	if v.variable == 0 {
		g.declareVarying(v)
	}
	p := place{variable: v.variable, class: v.class(), memory: v.memory, varying: v}
	if v.isOwnPoint && own {
		return g.index(p, g.loadBuiltIn(spirv.BuiltInInvocationId, types.Uint))
	}
	if g.homes[v.ID].atVertex {
		return g.index(p, g.uint(0))
	}
	return p
}

// inputOf returns the pointer to the input that x was loaded from, or nil.
func inputOf(x *ir.Value) *ir.Value {
	if x.Op != ir.OpExtract || x.Args[0].Op != ir.OpLoad {
		return nil
	}
	if pointer := x.Args[0].Args[0]; pointer.Place.Var != nil && pointer.Place.Var.Storage == ir.Input {
		return pointer
	}
	return nil
}

// noteVertexReads marks the inputs that must be declared with a value for each vertex of the triangle.
func (g *generator) noteVertexReads(v *ir.Value) {
	if g.module.Calls[v.Aux].ID != builtin.GetAttributeAtVertex {
		return
	}
	for _, x := range v.Args[:len(v.Args)-1] {
		if pointer := inputOf(x); pointer != nil {
			g.homes[pointer.Place.Var.ID].atVertex = true
		}
	}
}

func (g *generator) attributeAtVertex(c *call) tuple {
	s, leaves := working(c.Type), make([]id, len(c.args[0]))
	for i, x := range c.args[0] {
		pointer := inputOf(x)
		if pointer == nil || !pointer.Place.Var.Modifiers.Has(types.NoInterpolation) {
			g.unsupported("GetAttributeAtVertex needs an input of the pixel shader that is marked nointerpolation")
			return tuple{}
		}
		p := g.resolve(pointer)
		p.indices[0] = g.get(c.args[1][0])
		t := g.loadWhole(p)
		leaves[i] = g.extract(&t, int(x.Aux), s)
	}
	return tupleOfLeaves(s, leaves...)
}

// spreadPointer returns the pointer to the element of a built-in array that holds a leaf of a place.
func (g *generator) spreadPointer(p place, leaf int) id {
	index := g.uint(uint32(p.varying.base + leaf))
	width := p.varying.declared.Innermost().Leaves()
	if element := p.element; element != 0 {
		if width > 1 {
			element = g.integer(spirv.OpIMul, element, g.uint(uint32(width)))
		}
		if p.varying.base+leaf > 0 {
			element = g.integer(spirv.OpIAdd, element, index)
		}
		index = element
	}
	return g.chain(p, p.memory.elem.id, index)
}

// isInRegisters reports whether v is a matrix of Direct3D 9, which the other stage may declare as separate vectors.
func (g *generator) isInRegisters(v *varying) bool {
	return g.isDirect3D9() && !v.isBuiltIn && v.declared.Innermost().Kind == types.MatrixKind
}

func (g *generator) loadVarying(p place) tuple {
	v := p.varying
	if v.isSpread {
		leaves := make([]id, v.declared.Innermost().Leaves())
		for i := range leaves {
			leaves[i] = g.Emit(spirv.OpLoad, p.memory.elem.id, g.spreadPointer(p, i))
		}
		return tupleOfLeaves(v.system.scalar, leaves...)
	}
	t, float := g.loadWhole(p), g.typeOf(ir.F32)
	if matrix := v.declared.Innermost(); g.isInRegisters(v) {
		leaves := make([]id, matrix.Leaves())
		for i := range leaves {
			register, component := registerOf(matrix, i)
			leaves[i] = g.Emit(spirv.OpCompositeExtract, float, t.id, register, component)
		}
		return tupleOfLeaves(types.Float, leaves...)
	}
	switch v.adjustment {
	case invertW:
		t = g.split(t)
		t.leaves[3] = g.Emit(spirv.OpFDiv, float, g.number(types.Float, 1), t.leaves[3])
	case pixelCorner:
		t = g.split(t)
		for i := range 2 {
			t.leaves[i] = g.EmitExtended(spirv.ExtFloor, float, t.leaves[i])
		}
	case faceSign:
		t = g.emitTuple(spirv.OpSelect, types.Float, 1, t.id, g.number(types.Float, 1), g.number(types.Float, -1))
	case fromFirstVertex:
		t.id = g.integer(spirv.OpISub, t.id, g.loadBuiltIn(spirv.BuiltInBaseVertex, types.Uint))
	case fromFirstInstance:
		t.id = g.integer(spirv.OpISub, t.id, g.loadBuiltIn(spirv.BuiltInBaseInstance, types.Uint))
	}
	return t
}

// storeVarying writes an output that needs more than a plain store, and reports whether this is one.
func (g *generator) storeVarying(p place, declared types.Type, leaves []*ir.Value) bool {
	v, m := p.varying, p.memory
	leaves = leaves[:declared.Leaves()]
	if v.isSpread || g.isInRegisters(v) {
		for i, leaf := range leaves {
			switch {
			case leaf == nil:
			case v.isSpread:
				g.Body.Add(spirv.OpStore, g.spreadPointer(p, i), g.getAs(leaf, declared.Scalar, v.system.scalar))
			default:
				register, component := registerOf(declared, i)
				g.Body.Add(spirv.OpStore, g.chain(p, g.typeOf(ir.F32), g.uint(register), g.uint(component)), g.getAs(leaf, declared.Scalar, types.Float))
			}
		}
		return true
	}
	if v.adjustment == noAdjustment && len(leaves) >= m.count() {
		return false
	}
	parts := make([]id, m.count())
	for i := range parts {
		switch {
		case i >= len(leaves):
			// The variable is wider than the source's, and gets what Direct3D gives missing components.
			parts[i] = g.number(m.scalar, float64(flag(i == 3)))
		case leaves[i] == nil:
		case v.adjustment == invertY && i == 1:
			parts[i] = g.Emit(spirv.OpFNegate, g.typeOf(ir.F32), g.getAs(leaves[i], declared.Scalar, m.scalar))
		case v.adjustment == clampColor:
			parts[i] = g.saturate(g.getAs(leaves[i], declared.Scalar, m.scalar), m.scalar)
		default:
			parts[i] = g.getAs(leaves[i], declared.Scalar, m.scalar)
		}
	}
	if m.vectors == 1 && !slices.Contains(parts, 0) {
		g.Body.Add(spirv.OpStore, g.pointer(p), g.construct(m.scalar, parts...))
		return true
	}
	for i, part := range parts {
		if part != 0 {
			g.Body.Add(spirv.OpStore, g.leafPointer(p, i), part)
		}
	}
	return true
}

// evaluate interpolates an input of a pixel shader at some place in the pixel.
func (g *generator) evaluate(v *ir.Value) tuple {
	p := g.resolve(v.Operand(ir.Resource))
	m := p.memory
	if p.varying == nil || p.varying.isBuiltIn || m.scalar != types.Float {
		return g.load(p)
	}
	g.Require(spirv.CapInterpolationFunction)
	op, operands := spirv.ExtInterpolateAtCentroid, []id{0}
	if sample := v.Operand(ir.SampleIndex); sample != nil {
		op, operands = spirv.ExtInterpolateAtSample, append(operands, g.get(sample))
	} else if offset := v.Group(ir.Offset); len(offset) > 0 {
		// Only the low four bits count: sixteenths of a pixel, with a sign.
		snapped := g.Emit(spirv.OpBitFieldSExtract, g.numberType(types.Uint, 2), g.plainVector(offset...), g.uint(0), g.uint(4))
		pair := g.numberType(types.Float, 2)
		pixels := g.Emit(spirv.OpVectorTimesScalar, pair, g.Emit(spirv.OpConvertSToF, pair, snapped), g.number(types.Float, 1.0/16))
		op, operands = spirv.ExtInterpolateAtOffset, append(operands, pixels)
	}
	var leaves []id
	for i := range m.vectors {
		t := g.numberType(m.scalar, m.width)
		if m.vectors == 1 {
			operands[0] = g.pointer(p)
		} else {
			operands[0] = g.chain(p, t, g.uint(uint32(i)))
		}
		row := tuple{shape: vectorShape(m.scalar, m.width), id: g.EmitExtended(op, t, operands...)}
		leaves = append(leaves, g.split(row).leaves...)
	}
	return tupleOfLeaves(m.scalar, leaves...)
}
