package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A place is where a pointer of the IR leads: a variable and a path into it.
type place struct {
	variable   id
	class      spirv.Class
	indices    []id
	memory     *memory
	nonUniform bool

	varying  *varying // of an input or output
	depth    int      // of a varying, the arrays that the source has indexed
	element  id       // in a built-in array, the element that the source's index adds
	constant *ir.Var  // a specialization constant, which has no variable
}

// resolve follows a pointer to anything but a resource.
func (g *generator) resolve(p *ir.Value) place {
	if v := p.Place.Var; v != nil && v.Storage == ir.MeshOutput {
		return g.meshPlace(p)
	}
	if p.Op == ir.OpVar {
		return g.root(p.Place.Var)
	}
	outer := p.Args[0]
	switch {
	case p.Op == ir.OpMember:
		return g.member(g.resolve(outer), int(p.Aux))
	case p.Op == ir.OpIndex && outer.Place.Type.Kind == types.ArrayKind:
		return g.index(g.resolve(outer), g.get(p.Args[1]))
	case outer.Op == ir.OpVar && g.homes[outer.Place.Var.ID].block != nil:
		return g.resolve(outer)
	}
	d := g.descriptorOf(outer)
	buffer := g.bufferPlace(&d, p.Place.Type)
	if p.Op == ir.OpIndex {
		return g.index(g.member(buffer, 0), g.get(p.Args[1]))
	}
	if p.Place.Type.Kind != types.StructKind {
		return g.member(buffer, 0)
	}
	return buffer
}

func (g *generator) root(v *ir.Var) place {
	h := &g.homes[v.ID]
	switch v.Storage {
	case ir.Uniform:
		if h.block == nil {
			return place{constant: v, memory: g.memoryOf(v.Type, noLayout)}
		}
		return g.blockPlace(h)
	case ir.Input, ir.Output:
		return g.varyingPlace(h.varying, true)
	case ir.ControlPoint:
		return g.varyingPlace(g.homes[v.Origin.ID].varying, false)
	}
	p := place{class: g.classOf(v), memory: g.memoryOf(v.Type, noLayout)}
	if h.variable == 0 || p.class == spirv.ClassFunction && h.owner != g.self {
		var initializer []id
		if v.Storage == ir.Table {
			initializer = []id{g.constantOf(v.Type, v.Init)}
		}
		h.variable, h.owner = g.Variable(p.class, p.memory.id, initializer...), g.self
		if v.Name != "" {
			g.Name(h.variable, v.Name)
		}
	}
	p.variable = h.variable
	g.use(p.variable, p.class)
	return p
}

func (g *generator) classOf(v *ir.Var) spirv.Class {
	if chosen := g.homes[v.ID].class; chosen != 0 {
		return chosen
	}
	switch v.Storage {
	case ir.Table:
		return spirv.ClassPrivate
	case ir.GroupShared:
		return spirv.ClassWorkgroup
	case ir.HitAttributes:
		return spirv.ClassHitAttributeKHR
	case ir.MeshPayload:
		return spirv.ClassTaskPayloadWorkgroupEXT
	case ir.RayPayload:
		if g.function.Stage == target.Callable {
			return spirv.ClassIncomingCallableDataKHR
		}
		return spirv.ClassIncomingRayPayloadKHR
	}
	return spirv.ClassFunction
}

// constantOf returns the constant of type t that has the given leaves.
func (g *generator) constantOf(t types.Type, leaves []types.Constant) id {
	m := g.memoryOf(t, noLayout)
	if t.IsNumeric() && t.Leaves() == 1 {
		return g.constant(m.scalar, leaves[0].Convert(t.Scalar).Bits())
	}
	elem, count := t.Elem(), t.Len()
	if t.Kind == types.StructKind {
		count = len(t.Fields())
	} else if t.IsNumeric() && m.vectors == 1 {
		elem, count = types.Of(t.Scalar), m.width
	}
	parts := make([]id, count)
	for i := range parts {
		if t.Kind == types.StructKind {
			elem = t.Fields()[i].Type
		}
		parts[i], leaves = g.constantOf(elem, leaves), leaves[elem.Leaves():]
	}
	return g.Constant(spirv.OpConstantComposite, m.id, parts...)
}

func (p place) step(index id, to *memory) place {
	if p.indices == nil {
		p.indices = make([]id, 0, 6)
	}
	p.indices, p.memory = append(p.indices, index), to
	return p
}

func (g *generator) member(p place, field int) place {
	m := p.memory.members[field]
	return p.step(g.uint(uint32(m.index)), m.memory)
}

func (g *generator) index(p place, index id) place {
	if v := p.varying; v != nil && v.isSpread && p.depth == int(flag(v.vertices > 0)) {
		p.element = index
		return p
	}
	p.depth++
	return p.step(index, p.memory.elem)
}

// pointer returns the pointer to all of a place.
func (g *generator) pointer(p place) id { return g.chain(p, p.memory.id) }

// chain returns the pointer to what lies at further indices below a place, and has the type t.
func (g *generator) chain(p place, t id, more ...id) id {
	if len(p.indices)+len(more) == 0 {
		return p.variable
	}
	operands := append(append(append(make([]id, 0, 12), p.variable), p.indices...), more...)
	return g.markNonUniform(g.Emit(spirv.OpAccessChain, g.Pointer(p.class, t), operands...), p.nonUniform)
}

// leafPointer returns the pointer to one scalar of a numeric place.
func (g *generator) leafPointer(p place, leaf int) id {
	path := p.memory.appendPath(make([]uint32, 0, 2), leaf)
	for i, index := range path {
		path[i] = g.uint(index)
	}
	return g.chain(p, g.numberType(p.memory.scalar, 1), path...)
}

func (g *generator) load(p place) tuple {
	switch {
	case p.constant != nil:
		return g.specialization(p.constant)
	case p.varying != nil:
		return g.loadVarying(p)
	}
	return g.loadWhole(p)
}

func (g *generator) loadWhole(p place) tuple {
	return tuple{shape: p.memory.shape, id: g.Emit(spirv.OpLoad, p.memory.id, g.pointer(p))}
}

// store writes the leaves that are not nil, of a type as the source declares it.
func (g *generator) store(p place, declared types.Type, leaves []*ir.Value) {
	if p.varying != nil && g.storeVarying(p, declared, leaves) {
		return
	}
	m := p.memory
	for vector := range m.vectors {
		var room [4]*ir.Value
		parts, isWhole := room[:m.width], true
		for i := range parts {
			parts[i] = leaves[m.leaf(vector, i)]
			isWhole = isWhole && parts[i] != nil
		}
		switch {
		case isWhole && m.vectors == 1:
			g.Body.Add(spirv.OpStore, g.pointer(p), g.vector(parts, declared.Scalar, m.scalar))
		case isWhole:
			g.Body.Add(spirv.OpStore, g.chain(p, g.numberType(m.scalar, m.width), g.uint(uint32(vector))), g.vector(parts, declared.Scalar, m.scalar))
		default:
			// Other invocations may be writing the other components.
			for i, part := range parts {
				if part != nil {
					g.Body.Add(spirv.OpStore, g.leafPointer(p, m.leaf(vector, i)), g.getAs(part, declared.Scalar, m.scalar))
				}
			}
		}
	}
}

// copy moves a whole value between places without a layout.
func (g *generator) copy(to, from place) {
	if to.memory.id != from.memory.id {
		g.unsupported("copy this argument from its buffer to a local variable first")
	}
	g.Body.Add(spirv.OpStore, g.pointer(to), g.loadWhole(from).id)
}
