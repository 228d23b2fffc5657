package lower

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A signature turns the parameters of an entry point into inputs and outputs with one semantic each.
type signature struct {
	*lowerer
	shader *ir.Function
	hull   *ir.Function // set where shader is its patch-constant function
}

// A port is a stream with its outputs, or a patch with its leaves.
type port struct {
	outputs []*ir.Var
	stream  int
	leaves  []*ir.Value
}

// parameter binds a varying parameter, and returns the outputs that it is to be stored to at the end.
func (s signature) parameter(param *typed.Var) []*ir.Var {
	t, kind := param.Type, s.shader.Stage
	switch {
	case t.Leaves() == 1 && soleLeaf(t).Object.IsStream():
		s.stream(param, soleLeaf(t))
	case t.Object.IsNodeObject():
		s.nodePort(param)
	case isObject(t):
		s.patch(param)
	case kind.IsRay() && isOut(param):
		s.bindMemory(param, ir.RayPayload)
	case kind.IsRay():
		s.define(param, s.readAll(s.Root(s.addParameter(param, ir.HitAttributes))))
	case param.Modifiers.Has(types.Payload):
		s.bindMemory(param, ir.MeshPayload)
	case param.Modifiers.Has(types.Vertices | types.Primitives | types.Indices):
		if v := s.bindMemory(param, ir.MeshOutput); !param.Modifiers.Has(types.Indices) {
			v.Parts = s.declareElements(param.Field, ir.Output)
		} else {
			s.shader.MeshIndices = v
		}
	case kind == target.Geometry && t.Kind == types.ArrayKind && !isOut(param):
		s.shader.Primitive |= param.Modifiers & types.Primitive
		s.define(param, s.readVertices(s.declareElements(param.Field, ir.Input), t.Len()))
	case !isOut(param) && t.HasObjects() && !t.Contains(isPort):
		s.mixedInput(param)
	case isIn(param):
		s.define(param, s.readInputs(s.declare(param.Field, ir.Input, 0)))
		if isOut(param) {
			return s.declare(param.Field, ir.Output, 0)
		}
	default:
		s.define(param, s.undefined(t))
		return s.declare(param.Field, ir.Output, 0)
	}
	return nil
}

func (s signature) addParameter(param *typed.Var, storage ir.Storage) *ir.Var {
	v := s.AddVar(&ir.Var{Field: param.Field, Storage: storage})
	s.shader.Params = append(s.shader.Params, v)
	return v
}

func (s signature) bindMemory(param *typed.Var, storage ir.Storage) *ir.Var {
	v := s.addParameter(param, storage)
	s.bindPointer(param, s.Root(v))
	return v
}

func (s signature) nodePort(param *typed.Var) {
	if s.shader.Stage != target.Node {
		s.fail(param.Pos, diag.InputLacksSemantic, "only a node shader can have a parameter of type %v", param.Type)
	}
	s.define(param, s.one(s.Root(s.addParameter(param, ir.Parameter))))
}

func (s signature) bindPort(param *typed.Var, p port) {
	s.ports = append(s.ports, p)
	s.bind(param, s.one(s.Token(len(s.ports)-1)))
}

func isPort(t types.Type) bool {
	return t.Object.IsStream() || t.Object == types.InputPatch || t.Object == types.OutputPatch
}

// soleLeaf unwraps the arrays and structs around a type that has one leaf.
func soleLeaf(t types.Type) types.Type {
	t = t.Innermost()
	if t.Kind == types.StructKind {
		for _, f := range t.Fields() {
			if f.Type.Leaves() > 0 {
				return soleLeaf(f.Type)
			}
		}
	}
	return t
}

// mixedInput binds a struct with objects, which are uniforms, while its numbers come from the stage before.
func (s signature) mixedInput(param *typed.Var) {
	numbers, objects := param.Field, param.Field
	numbers.Type, objects.Type = only(param.Type, types.Type.HasNumbers), only(param.Type, types.Type.HasObjects)
	inputs := s.readInputs(s.declare(numbers, ir.Input, 0))
	handles := s.readAll(s.Root(s.AddVar(&ir.Var{Field: objects, IsParameter: true})))
	leaves := s.NewList(param.Type.Leaves())
	for i, scalar := range param.Type.AppendScalars(nil) {
		from := &inputs
		if ir.TypeOf(scalar) == ir.Pointer {
			from = &handles
		}
		leaves[i], *from = (*from)[0], (*from)[1:]
	}
	s.define(param, leaves)
}

// only returns t without the members, at any depth, that fail a test.
func only(t types.Type, keeps func(types.Type) bool) types.Type {
	switch t.Kind {
	case types.ArrayKind:
		return types.Array(only(t.Elem(), keeps), t.Len())
	case types.StructKind:
		r := &types.Record{Name: t.Record().Name}
		for _, f := range t.Fields() {
			if keeps(f.Type) {
				f.Type = only(f.Type, keeps)
				r.Fields = append(r.Fields, f)
			}
		}
		t = types.Struct(r)
		t.Seal()
	}
	return t
}

func (s signature) stream(param *typed.Var, t types.Type) {
	element := param.Field
	element.Type = t.Elem()
	p := port{outputs: s.declare(element, ir.Output, 0), stream: len(s.shader.Streams)}
	for _, v := range p.outputs {
		v.Stream = p.stream
	}
	s.shader.Streams = append(s.shader.Streams, t.Object)
	s.bindPort(param, p)
}

func (s signature) patch(param *typed.Var) {
	storage, count := ir.Input, param.Type.Len()
	if s.hull != nil && param.Type.Object == types.OutputPatch {
		storage = ir.ControlPoint
	} else {
		s.shader.ControlPoints = count
	}
	s.bindPort(param, port{leaves: s.readVertices(s.declareElements(param.Field, storage), count)})
}

func (s signature) readInputs(vars []*ir.Var) (leaves []*ir.Value) {
	for _, v := range vars {
		s.BeginOperation(v.Pos)
		leaves = append(leaves, s.readAll(s.Root(v))...)
	}
	return leaves
}

func (s signature) readVertices(vars []*ir.Var, count int) (leaves []*ir.Value) {
	for vertex := range count {
		for _, v := range vars {
			s.BeginOperation(v.Pos)
			leaves = append(leaves, s.readAll(s.Index(s.Root(v), s.Int(ir.I32, int64(vertex))))...)
		}
	}
	return leaves
}

// declareElements declares an array or patch whose elements are vertices.
func (s signature) declareElements(f types.Field, storage ir.Storage) []*ir.Var {
	count := f.Type.Len()
	f.Type = f.Type.Elem()
	if count <= 0 {
		s.fail(f.Pos, diag.InputLacksSemantic, "'%s' needs an array size: the number of vertices", f.Name)
	}
	return s.declare(f, storage, count)
}

// declare makes a Var for each numeric type or array of one in f, in the order of f's leaves.
func (s signature) declare(f types.Field, storage ir.Storage, vertices int) []*ir.Var {
	w := semanticWalk{signature: s, storage: storage, vertices: vertices}
	if f.Type.Kind != types.Void {
		w.field(f, nil, 0)
	}
	return w.vars
}

type semanticWalk struct {
	signature
	storage  ir.Storage
	vertices int
	vars     []*ir.Var
	opened   bool // a struct has begun since the last leaf
}

// A semanticRun hands out rising indexes of one semantic.
type semanticRun struct {
	name, written string
	first, next   int
	pos           source.Pos // of the declaration that has the semantic
}

// field takes the semantic of an enclosing declaration, which overrides f's own,
// and the position of the enclosing array element, which moves f's own along.
func (w *semanticWalk) field(f types.Field, run *semanticRun, element int) {
	if run == nil && f.Semantic != "" {
		name, index := types.SplitSemantic(f.Semantic)
		index += element * stage.Rows(f.Type)
		run = &semanticRun{name, f.Semantic, index, index, f.Pos}
	}
	switch t := f.Type; {
	case t.Innermost().IsNumeric():
		w.leaf(f, run)
	case t.Kind == types.ArrayKind:
		f.Type = t.Elem()
		first := len(w.vars)
		for i := range t.Len() {
			w.spend(1)
			if !w.can.ElementSemantics {
				i = 0 // FXC gives every element the same semantics
			}
			w.field(f, run, element*t.Len()+i)
		}
		linkElements(w.vars[first:], t.Len())
	case t.Kind == types.StructKind:
		w.opened = true
		for _, member := range t.Fields() {
			inherited := f.Modifiers
			if member.Modifiers.Has(types.Interpolation) && w.rules.InnerInterpolationWins {
				inherited &^= types.Interpolation
			}
			member.Modifiers |= inherited
			if len(w.vars) == 0 && member.Binding == nil {
				member.Binding = f.Binding // a location on a struct is that of its first member
			}
			w.field(member, run, element)
		}
	default:
		w.fail(f.Pos, diag.InputLacksSemantic, "'%s' is an object, which cannot pass between stages", f.Name)
	}
}

// linkElements points the fields of each later element of an array of structs to those of the first.
func linkElements(fields []*ir.Var, elements int) {
	each := len(fields) / max(elements, 1)
	for i := each; i < len(fields); i++ {
		first := fields[i%each].Varying
		fields[i].Varying.Repeats = cmp.Or(first.Repeats, first)
	}
}

// interpret returns what an input or output means where it stands.
func (w *semanticWalk) interpret(v *ir.Var) stage.Varying {
	place := stage.Place{
		Stage:           w.shader.Stage,
		InPatchFunction: w.hull != nil && w.storage != ir.ControlPoint,
		IsOutput:        w.storage != ir.Input,
		PerVertex:       v.PerVertex,
		PerPrimitive:    v.Modifiers.Has(types.Primitives),
	}
	return stage.Interpret(&v.Field, v.Type, v.SemanticIndex, place.Point(), w.options)
}

func (w *semanticWalk) leaf(f types.Field, run *semanticRun) {
	switch {
	case run != nil:
	case f.Attribute("vk::builtin") != nil:
		run = &semanticRun{}
	case w.storage == ir.Output:
		w.fail(f.Pos, diag.OutputLacksSemantic, "the output '%s' needs a semantic", f.Name)
	default:
		w.fail(f.Pos, diag.InputLacksSemantic, "the input '%s' needs a semantic", f.Name)
	}
	both := &struct { // in one allocation
		ir.Var
		varying stage.Varying
	}{Var: ir.Var{Field: f, Storage: w.storage, SemanticIndex: run.next, PerVertex: w.vertices > 0}}
	v := &both.Var
	v.Semantic = run.name
	v.WrittenIndex = run.first
	v.WrittenSemantic = run.written
	if run.next != run.first {
		v.WrittenSemantic = run.name + strconv.Itoa(run.next)
	}
	v.OpensStruct = w.opened
	both.varying = w.interpret(v)
	both.varying.Pos = cmp.Or(run.pos, f.Pos)
	v.Varying = &both.varying
	v.IsPixelPosition = v.Varying.Point == stage.PixelIn && v.Varying.System == stage.Position
	w.opened = false
	run.next += stage.Rows(f.Type)
	if v.PerVertex {
		v.Type = types.Array(v.Type, w.vertices)
	}
	switch w.storage {
	case ir.Output:
		w.shader.Outputs = append(w.shader.Outputs, w.AddVar(v))
	case ir.ControlPoint:
		v.Origin = sameSemantic(w.hull.Outputs, v)
		if v.Origin == nil {
			w.fail(f.Pos, diag.InputLacksSemantic, "the hull shader has no output with the semantic of '%s'", f.Name)
		}
		w.AddVar(v)
	default:
		if shared := w.sharedInput(v); shared != nil {
			v = shared
		} else {
			w.AddVar(v)
		}
		w.shader.Inputs = append(w.shader.Inputs, v)
	}
	w.vars = append(w.vars, v)
}

func (w *semanticWalk) sharedInput(v *ir.Var) *ir.Var {
	if w.hull != nil {
		if shared := sameSemantic(w.hull.Inputs, v); shared != nil && types.Identical(shared.Type, v.Type) {
			return shared
		}
	}
	return nil
}

func sameSemantic(list []*ir.Var, v *ir.Var) *ir.Var {
	for _, other := range list {
		if other.SemanticIndex == v.SemanticIndex && strings.EqualFold(other.Semantic, v.Semantic) {
			return other
		}
	}
	return nil
}
