package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// library lowers each function with a [shader] attribute, and each that other libraries may call.
func (l *lowerer) library() {
	l.Subobjects = l.program.Subobjects
	l.requireExports()
	exported := slices.DeleteFunc(slices.Clone(l.program.Functions), func(f *typed.Func) bool { return !l.isExported(f) })
	needsConstructor := len(exported) > 0 && l.shareStatics()
	for _, f := range l.program.Functions {
		if attribute := f.Attributes.Find("shader"); attribute != nil && len(attribute.Args) == 1 && l.isKept(f) {
			l.libraryShader(f, attribute)
		}
	}
	for _, f := range exported {
		l.export(f)
	}
	if needsConstructor {
		constructor := &ir.Function{Linkage: ir.Constructor, Name: "statics", Stage: target.Library}
		l.beginFunction(constructor, nil)
		constructor.Body = l.End()
		l.Exports = append(l.Exports, constructor)
	}
}

func (l *lowerer) libraryShader(f *typed.Func, attribute *types.Attribute) {
	stage, ok := target.ParseStage(attribute.Args[0].Text)
	if !ok {
		l.fail(attribute.Pos, diag.EntryNotFound, "'%s' is no shader stage", attribute.Args[0].Text)
	}
	isSame := func(other *ir.Function) bool { return other.Name == f.Name && other.Stage == stage }
	if slices.ContainsFunc(l.Entries, isSame) {
		l.fail(f.Pos, diag.Redefinition, "the library already has a %v shader named '%s'", stage, f.Name)
	}
	known := len(l.Entries)
	l.entry(f, stage, nil)
	for _, shader := range l.Entries[known:] {
		shader.ExportNames = l.exportNames(f)
	}
}

func (l *lowerer) requireExports() {
	for _, export := range l.options.Library.Exports {
		if !slices.ContainsFunc(l.program.Functions, func(f *typed.Func) bool { return f.Name == export.Function }) {
			l.fail(source.NoPos, diag.EntryNotFound, "there is no function '%s' to export", export.Function)
		}
	}
}

// exportNames returns what -exports calls a function.
func (l *lowerer) exportNames(f *typed.Func) (names []string) {
	for _, export := range l.options.Library.Exports {
		if export.Function == f.Name {
			names = append(names, export.Name)
		}
	}
	return names
}

func (l *lowerer) isKept(f *typed.Func) bool {
	return len(l.options.Library.Exports) == 0 || l.exportNames(f) != nil
}

func (l *lowerer) isExported(f *typed.Func) bool {
	library, modifiers := &l.options.Library, f.Result.Modifiers
	switch {
	case library.ShadersOnly, f.Attributes.Find("shader") != nil, modifiers.Has(types.Static):
		return false
	case len(library.Exports) > 0:
		return l.isKept(f)
	case modifiers.Has(types.Export):
		return true
	}
	return library.ExportsAll && !l.isPatchConstantFunction(f)
}

func (l *lowerer) isPatchConstantFunction(f *typed.Func) bool {
	return slices.ContainsFunc(l.program.Functions, func(hull *typed.Func) bool {
		attribute := hull.Attributes.Find("patchconstantfunc")
		return attribute != nil && len(attribute.Args) == 1 && attribute.Args[0].Text == f.Name
	})
}

// shareStatics moves to memory the statics that may carry a value from one call of an exported function
// to the next. It reports whether any of them has an initialiser that is no constant.
func (l *lowerer) shareStatics() (needsConstructor bool) {
	var assigned set[*typed.Var]
	for _, f := range l.program.Functions {
		for _, v := range l.summaries.ofFunc(f).assigned {
			if v.Storage == typed.Static {
				assigned.add(v)
			}
		}
	}
	if len(assigned) == 0 {
		return false
	}
	for _, v := range l.program.Globals {
		if v.Storage != typed.Static || v.Type.HasObjects() {
			continue
		}
		constants, isConstant := initialValue(v)
		// An initialiser that is no constant may read a static that changes later, so it must not run again.
		if assigned[v] || !isConstant {
			l.globals[v] = l.AddVar(&ir.Var{Field: v.Field, Storage: ir.Static, Init: constants})
			needsConstructor = needsConstructor || !isConstant
		}
	}
	return needsConstructor
}

// initialValue returns the leaves that a static starts with, which are zeros if its initialiser is no constant.
func initialValue(v *typed.Var) (constants []types.Constant, isConstant bool) {
	if v.Init != nil {
		if constants, ok := Evaluate(v.Init); ok {
			return constants, true
		}
	}
	for _, scalar := range v.Type.AppendScalars(nil) {
		constants = append(constants, types.IntConstant(scalar, 0))
	}
	return constants, v.Init == nil
}

// bindSharedStatic runs the initialiser wherever a thread may start: in a shader, or in the constructor.
func (l *lowerer) bindSharedStatic(v *typed.Var) {
	pointer := l.Root(l.globals[v])
	l.bindPointer(v, pointer)
	if l.entryPoint.Linkage == ir.Exported {
		return
	}
	if _, isConstant := initialValue(v); !isConstant {
		l.writeAll(pointer, l.expr(v.Init))
	}
}

// linkedFunction returns the signature of a function that is exported or imported.
func (l *lowerer) linkedFunction(f *typed.Func, linkage ir.Linkage) *ir.Function {
	function := &ir.Function{Linkage: linkage, Name: f.Name, Pos: f.Pos, Stage: target.Library, Attributes: f.Attributes}
	for _, param := range f.Params {
		if isPort(param.Type) || param.Type.HasObjects() && isOut(param) {
			l.fail(param.Pos, diag.NotSupported, "'%s' cannot pass between libraries, as it is a %v", param.Name, param.Type)
		}
		function.Params = append(function.Params, l.AddVar(&ir.Var{Field: param.Field, Storage: ir.Parameter}))
	}
	switch {
	case f.Result.Type.HasObjects():
		l.fail(f.Pos, diag.NotSupported, "a function that passes between libraries cannot return a %v", f.Result.Type)
	case f.Result.Type.Kind != types.Void:
		result := types.Field{Name: "result", Type: f.Result.Type, Pos: f.Pos, Modifiers: types.Out}
		function.Result = l.AddVar(&ir.Var{Field: result, Storage: ir.Parameter})
	}
	return function
}

// export wraps a function in the code that copies its parameters in and out.
func (l *lowerer) export(f *typed.Func) {
	function := l.linkedFunction(f, ir.Exported)
	function.ExportNames = l.exportNames(f)
	l.beginFunction(function, f)
	for i, param := range f.Params {
		l.BeginOperation(param.Pos)
		if isIn(param) {
			l.define(param, l.readAll(l.Root(function.Params[i])))
		} else {
			l.define(param, l.undefined(param.Type))
		}
	}
	result := l.invoke(f, f.Pos)
	if function.Result != nil {
		l.writeAll(l.Root(function.Result), result)
	}
	for i, param := range f.Params {
		if isOut(param) {
			l.writeAll(l.Root(function.Params[i]), l.locationOf(param).read(l))
		}
	}
	function.Body = l.End()
	l.Exports = append(l.Exports, function)
}

// callImport calls a function of another library, whose parameters are bound.
func (l *lowerer) callImport(e *typed.Call) []*ir.Value {
	f := e.Func
	index, isKnown := l.imports[f]
	if !isKnown {
		index = len(l.Imports)
		l.Imports = append(l.Imports, l.linkedFunction(f, ir.Imported))
		if l.imports == nil {
			l.imports = map[*typed.Func]int{}
		}
		l.imports[f] = index
	}
	l.at(e)
	var pointers []*ir.Value
	for i, param := range f.Params {
		leaves := l.locationOf(param).read(l)
		switch {
		case isObject(param.Type):
			pointers = append(pointers, l.usable(leaves[0], e.Args[i]))
		case param.Type.HasObjects():
			l.fail(e.Args[i].Pos(), diag.NotSupported, "a %v holds resources, and cannot pass to another library", param.Type)
		default:
			pointers = append(pointers, l.spill(param.Type, leaves))
		}
	}
	if f.Result.Type.Kind != types.Void {
		pointers = append(pointers, l.spill(f.Result.Type, nil))
	}
	l.EmitAux(ir.OpCall, ir.Void, uint64(index), pointers...)
	for i, param := range f.Params {
		if isOut(param) {
			l.locationOf(param).write(l, l.readAll(pointers[i]))
		}
	}
	if f.Result.Type.Kind == types.Void {
		return nil
	}
	return l.readAll(pointers[len(pointers)-1])
}
