package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// This file declares the sources, types and scopes of NonSemantic.Shader.DebugInfo.100.
// Every number in that set is a constant. Equal declarations are one, so inlined copies share theirs.

// The flags of a declaration.
const (
	isPublic = 3
	isLocal  = 4
)

func (d *debugInfo) operands(op spirv.Debug, args []*node) []*node {
	return append([]*node{d.set, d.Literal(uint32(op))}, args...)
}

// instruction returns one for a function, which stands in no block yet.
func (d *debugInfo) instruction(op spirv.Debug, args ...*node) *node {
	return d.New(spirv.OpExtInst, d.Type(spirv.OpTypeVoid), d.operands(op, args)...)
}

func (d *debugInfo) declare(op spirv.Debug, args ...*node) *node {
	return d.Intern(spirv.OpExtInst, d.Type(spirv.OpTypeVoid), d.operands(op, args)...)
}

// declareAt declares something whose operands are a name, a type, a place and then the rest.
func (d *debugInfo) declareAt(op spirv.Debug, name string, typ *node, pos source.Pos, rest ...*node) *node {
	at := d.placeOf(pos)
	return d.declare(op, append([]*node{d.str(name), typ, at.source, d.Uint(at.line), d.Uint(at.column)}, rest...)...)
}

func (d *debugInfo) declareSource(name *node, pieces []string) *node {
	if d.parts&target.DebugVariablesText == 0 {
		return d.declare(spirv.DebugSource, name)
	}
	// The pieces must follow each other directly, so their strings are made first.
	texts := make([]*node, len(pieces))
	for i, piece := range pieces {
		texts[i] = d.str(piece)
	}
	file := d.declare(spirv.DebugSource, name, texts[0])
	d.Keep(file)
	for _, text := range texts[1:] {
		d.Keep(d.Declare(spirv.OpExtInst, file.Type, d.operands(spirv.DebugSourceContinued, []*node{text})...))
	}
	return file
}

func (d *debugInfo) compilationUnit() *node {
	const version, dwarfVersion = 1, 4
	if d.unit == nil {
		main := d.fileOf(d.main).source
		d.unit = d.declare(spirv.DebugCompilationUnit, d.Uint(version), d.Uint(dwarfVersion), main, d.Uint(languageHLSL))
	}
	return d.unit
}

func (d *debugInfo) typeOf(t types.Type) *node {
	const boolean, float, signed, unsigned = 2, 3, 4, 6
	switch {
	case t.Kind == types.Void:
		return d.Type(spirv.OpTypeVoid)
	case t.Kind == types.ArrayKind:
		return d.declare(spirv.DebugTypeArray, d.typeOf(t.Elem()), d.Uint(max(t.Len(), 1)))
	case !t.IsNumeric():
		return d.compositeOf(t)
	case t.Rows > 1 && t.Cols > 1:
		// As in memory, a row of HLSL is a column here.
		return d.declare(spirv.DebugTypeMatrix, d.typeOf(t.Elem()), d.Uint(t.Len()), d.constant(types.Bool, 1))
	case t.Leaves() > 1:
		return d.declare(spirv.DebugTypeVector, d.typeOf(types.Of(t.Scalar)), d.Uint(t.Leaves()))
	}
	encoding := signed
	switch {
	case t.Scalar == types.Bool:
		encoding = boolean
	case t.Scalar.IsFloat():
		encoding = float
	case t.Scalar.IsUnsigned():
		encoding = unsigned
	}
	bits := d.Uint(8 * t.Scalar.Bytes())
	return d.declare(spirv.DebugTypeBasic, d.str(t.Scalar.String()), bits, d.Uint(encoding), d.Uint(0))
}

// compositeOf describes a struct. An object has a name and no members.
func (d *debugInfo) compositeOf(t types.Type) *node {
	const structure = 1
	var fields []types.Field
	if t.Kind == types.StructKind {
		if known := d.records[t.Record()]; known != nil {
			return known
		}
		fields = t.Fields()
	}
	l, pos := d.layouter(layout.Packed), source.NoPos
	args := []*node{d.compilationUnit(), d.str(t.String()), d.Uint(8 * l.Size(t)), d.Uint(isPublic)}
	for i, field := range fields {
		offset, size := d.Uint(8*l.FieldOffset(t, i)), d.Uint(8*l.Size(field.Type))
		typ := d.typeOf(field.Type)
		args = append(args, d.declareAt(spirv.DebugTypeMember, field.Name, typ, field.Pos, offset, size, d.Uint(isPublic)))
		pos = fields[0].Pos
	}
	composite := d.declareAt(spirv.DebugTypeComposite, t.String(), d.Uint(structure), pos, args...)
	if t.Kind == types.StructKind {
		d.records[t.Record()] = composite
	}
	return composite
}

// scopeOf returns the DebugFunction or DebugLexicalBlock of a scope.
func (d *debugInfo) scopeOf(id ir.ScopeID) *node {
	if d.scopes[id] != nil {
		return d.scopes[id]
	}
	scope := d.source.Debug.Scopes[id]
	at := d.placeOf(scope.Pos)
	if scope.Parent != ir.NoScope {
		parent := d.scopeOf(scope.Parent)
		d.scopes[id] = d.declare(spirv.DebugLexicalBlock, at.source, d.Uint(at.line), d.Uint(at.column), parent)
		return d.scopes[id]
	}
	f := scope.Function
	signature := []*node{d.Uint(isPublic), d.typeOf(f.Result)}
	for _, parameter := range f.Params {
		signature = append(signature, d.typeOf(parameter.Type))
	}
	d.scopes[id] = d.declareAt(spirv.DebugFunction, f.Name, d.declare(spirv.DebugTypeFunction, signature...), f.Pos,
		d.compilationUnit(), d.str(f.Name), d.Uint(isPublic), d.Uint(at.line))
	return d.scopes[id]
}

// withCall appends the DebugInlinedAt of a scope, if a call was inlined to make it.
func (d *debugInfo) withCall(args []*node, id ir.ScopeID) []*node {
	call := d.source.Debug.Scopes[id].InlinedAt
	if call.Scope == ir.NoScope {
		return args
	}
	site := d.withCall([]*node{d.Uint(d.placeOf(call.Pos).line), d.scopeOf(call.Scope)}, call.Scope)
	return append(args, d.declare(spirv.DebugInlinedAt, site...))
}

func (d *debugInfo) enterScope(id ir.ScopeID) *node {
	if id == ir.NoScope {
		return d.instruction(spirv.DebugNoScope)
	}
	return d.instruction(spirv.DebugScope, d.withCall([]*node{d.scopeOf(id)}, id)...)
}

// defineFunction returns what ties a function of the module to the one of the source.
func (d *debugInfo) defineFunction(out *spirv.Function) []*node {
	f := d.functions[out]
	id := slices.IndexFunc(d.source.Debug.Scopes, func(s ir.Scope) bool {
		return s.Function != nil && s.Pos == f.Pos && s.Parent == ir.NoScope && s.InlinedAt == ir.Origin{}
	})
	if id < 0 {
		return nil
	}
	function := d.scopeOf(ir.ScopeID(id))
	if f.Linkage == ir.Shader {
		d.Keep(d.declare(spirv.DebugEntryPoint, function, d.compilationUnit(), d.str("hlslc"), d.str(d.commandLine())))
	}
	return []*node{d.instruction(spirv.DebugFunctionDefinition, function, out.Node)}
}

func (d *debugInfo) variableOf(v *ir.Variable) *node {
	rest := []*node{d.scopeOf(v.Scope), d.Uint(isLocal)}
	if v.Argument > 0 {
		rest = append(rest, d.Uint(v.Argument))
	}
	return d.declareAt(spirv.DebugLocalVariable, v.Name, d.typeOf(v.Type), v.Pos, rest...)
}
