package dxil

import (
	"strings"

	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// A node is a piece of metadata.
type node = *bitcode.Metadata

// A debugger turns the IR's scopes and variables into LLVM's, as the emitter meets them.
type debugger struct {
	*ir.Debug
	debugTypes
	files       map[*source.File]node
	inlined     map[*ir.Subprogram]node
	subprograms []node // of both those and the functions that have code
	variables   map[*ir.Variable]node
	scopes      map[ir.ScopeID]debugScope // in the function that is being emitted
}

// A debugScope is a scope in one inlined copy of its function.
type debugScope struct {
	scope, file, inlinedAt node
}

// newDebugger returns nil unless debug data is wanted.
func (c *compiler) newDebugger() *debugger {
	if c.Debug == nil {
		return nil
	}
	return &debugger{
		Debug:      c.Debug,
		debugTypes: newDebugTypes(c.ops.Pool),
		files:      map[*source.File]node{},
		inlined:    map[*ir.Subprogram]node{},
		variables:  map[*ir.Variable]node{},
	}
}

// finish describes the compilation as a whole.
func (d *debugger) finish(c *compiler) *format.Debug {
	debug := &format.Debug{Arguments: []string{"-T", c.Options.Profile.String(), "-Zi"}}
	if !c.program.IsLibrary() {
		debug.Arguments = append(debug.Arguments, "-E", c.Entries[0].Name)
	}
	for _, file := range d.Sources.Files() {
		if strings.HasPrefix(file.Path, "<") && file.Path != "<stdin>" {
			continue // the text of the predefined macros
		}
		if debug.Unit == nil {
			debug.Unit = d.CompileUnit(d.fileOf(file), c.program.Producer, d.subprograms)
		}
		debug.Sources = append(debug.Sources, format.Source{Path: file.Path, Text: file.Text})
	}
	if debug.Unit == nil {
		return nil
	}
	return debug
}

func (d *debugger) fileOf(file *source.File) node {
	if d.files[file] == nil {
		d.files[file] = d.File(file.Path)
	}
	return d.files[file]
}

// find ignores #line, since a debugger shows the text that the container holds.
func (d *debugger) find(pos source.Pos) (file node, line, column int) {
	pos = d.Sources.Site(pos)
	if pos == source.NoPos {
		return nil, 0, 0
	}
	text, offset := d.Sources.Offset(pos)
	line, column = text.LineAndColumn(offset)
	return d.fileOf(text), line, column
}

func (d *debugger) declaration(name string, pos source.Pos) bitcode.Declaration {
	file, line, _ := d.find(pos)
	return bitcode.Declaration{Name: name, File: file, Line: line}
}

func (d *debugger) addSubprogram(s *ir.Subprogram, code *bitcode.Function) node {
	signature := []node{d.typeOf(s.Result)}
	for _, param := range s.Params {
		signature = append(signature, d.typeOf(param.Type))
	}
	subprogram := d.Subprogram(d.declaration(s.Name, s.Pos), signature, code)
	d.subprograms = append(d.subprograms, subprogram)
	return subprogram
}

// beginFunction makes the scope of a function's own body, which also holds the initialisers of globals.
func (d *debugger) beginFunction(f *ir.Function, code *bitcode.Function) {
	own := &ir.Subprogram{Name: f.Name, Pos: f.Pos}
	for _, s := range d.Scopes {
		if s.Function != nil && s.Function.Pos == f.Pos {
			own = s.Function
		}
	}
	file, _, _ := d.find(f.Pos)
	d.scopes = map[ir.ScopeID]debugScope{ir.NoScope: {scope: d.addSubprogram(own, code), file: file}}
}

func (d *debugger) scopeOf(id ir.ScopeID) debugScope {
	result, isKnown := d.scopes[id]
	if isKnown {
		return result
	}
	s := &d.Scopes[id]
	switch {
	case s.Parent != ir.NoScope:
		parent := d.scopeOf(s.Parent)
		file, line, column := d.find(s.Pos)
		result = debugScope{d.LexicalBlock(parent.scope, file, line, column), file, parent.inlinedAt}
	case s.InlinedAt.Pos == source.NoPos:
		result = d.scopes[ir.NoScope]
	default:
		if d.inlined[s.Function] == nil {
			d.inlined[s.Function] = d.addSubprogram(s.Function, nil)
		}
		file, _, _ := d.find(s.Function.Pos)
		result = debugScope{d.inlined[s.Function], file, d.CallSite(d.locate(s.InlinedAt))}
	}
	d.scopes[id] = result
	return result
}

func (d *debugger) locate(at ir.Origin) bitcode.Location {
	s := d.scopeOf(at.Scope)
	file, line, column := d.find(at.Pos)
	if file != nil && file != s.file {
		s.scope = d.InFile(s.scope, file)
	}
	return bitcode.Location{Line: line, Column: column, Scope: s.scope, InlinedAt: s.inlinedAt}
}

// bind has the next instruction start with the news of some assignments.
// Variables in memory are left out, since flattening has taken them apart.
func (e *emitter) bind(assignments []ir.Assignment) {
	for _, a := range assignments {
		if a.Leaf != ir.InMemory && !a.Variable.Type.HasObjects() {
			e.Bindings = append(e.Bindings, e.debugger.binding(a, e.debugValue(a.Value)))
		}
	}
}

// debugValue is undefined for what has no instruction of its own, such as the negation in a subtraction.
func (e *emitter) debugValue(v *ir.Value) value {
	if v.Op == ir.OpUndef || e.get(v) == nil {
		return e.Undef(e.I32)
	}
	return e.get(v)
}

func (d *debugger) binding(a ir.Assignment, x value) bitcode.Binding {
	v := a.Variable
	// LLVM wants the place to be in the variable's own function, which that of an assignment to a static is not.
	at := d.locate(ir.Origin{Pos: a.Pos, Scope: v.Scope})
	if d.variables[v] == nil || v.Scope == ir.NoScope {
		scope := d.scopeOf(v.Scope).scope
		d.variables[v] = d.Variable(d.declaration(v.Name, v.Pos), scope, d.typeOf(v.Type), v.Argument)
	}
	return bitcode.Binding{Location: at, Value: x, Variable: d.variables[v], Piece: d.pieceOf(v.Type, a.Leaf)}
}
