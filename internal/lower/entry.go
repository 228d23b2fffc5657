package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// function finds an entry point. Of several overloads, FXC takes the last.
func (l *lowerer) function(name string, namedAt source.Pos) *typed.Func {
	for _, f := range slices.Backward(l.program.Functions) {
		if f.Name == name {
			return f
		}
	}
	l.log.Add(l.program.MissingEntry(name, namedAt))
	l.stopAfterError()
	return nil
}

// entry lowers a shader. Uniform parameters take the given arguments, or become uniforms where there are none.
func (l *lowerer) entry(f *typed.Func, kind target.Stage, args []typed.Expr) {
	entry := l.describeEntry(f, kind)
	var patch *typed.Func
	if a := f.Attributes.Find("patchconstantfunc"); a != nil && kind == target.Hull {
		patch = l.function(a.Args[0].Text, a.Pos)
	}
	before := l.log.Errors()
	l.settings = stage.ReadSettings(entry, l.options, &l.log)
	if patch != nil && l.log.Errors() == before {
		stage.CheckPatchFunction(l.describeEntry(patch, kind), entry, &l.settings, l.options, &l.log)
	}
	if l.log.Errors() > before {
		return // the other shaders of a library may have more to report
	}
	shader := l.shaderFunction(f, kind, args, nil)
	l.Entries = append(l.Entries, shader)
	if patch != nil {
		shader.Patch = l.shaderFunction(patch, kind, nil, shader)
		shader.ControlPoints = max(shader.ControlPoints, shader.Patch.ControlPoints)
	}
}

func (l *lowerer) describeEntry(f *typed.Func, kind target.Stage) stage.Entry {
	entry := stage.Entry{Name: f.Name, Pos: f.Pos, Stage: kind, Attributes: f.Attributes, Result: f.Result.Type}
	if l.options.Profile.AtLeast(6, 0) {
		for _, param := range f.Params {
			entry.Params = append(entry.Params, &param.Field)
		}
	}
	return entry
}

// shaderFunction wraps a function in the code that reads its inputs and stores its outputs.
func (l *lowerer) shaderFunction(
	f *typed.Func, kind target.Stage, args []typed.Expr, hull *ir.Function,
) *ir.Function {
	shader := &ir.Function{Name: f.Name, Pos: f.Pos, Stage: kind, Attributes: f.Attributes, Settings: l.settings}
	l.beginFunction(shader, f)
	s := signature{lowerer: l, shader: shader, hull: hull}
	result := f.Result
	result.Name = f.Name
	result.Pos = f.Pos
	resultVars := s.declare(result, ir.Output, 0)
	outputs := make([][]*ir.Var, len(f.Params))
	for i, param := range f.Params {
		l.BeginOperation(param.Pos)
		if param.Type.Innermost().IsInterface() && !param.IsUniformParameter() {
			l.uniformParameter(f, param)
			continue
		}
		if !param.IsUniformParameter() {
			outputs[i] = s.parameter(param)
			continue
		}
		if len(args) > 0 && args[0] != nil {
			l.define(param, l.expr(args[0]))
		} else {
			l.uniformParameter(f, param)
		}
		args = args[min(1, len(args)):]
	}
	var position []*ir.Value
	finish := func(vars []*ir.Var, leaves []*ir.Value) {
		l.writeOutputs(vars, leaves)
		if len(f.ClipPlanes) > 0 && position == nil {
			position = l.positionAmong(vars, leaves)
		}
	}
	finish(resultVars, l.invoke(f, f.Pos))
	for i, param := range f.Params {
		if outputs[i] != nil {
			finish(outputs[i], l.locationOf(param).read(l))
		}
	}
	if len(f.ClipPlanes) > 0 {
		s.clipByPlanes(f, position)
	}
	shader.Body = l.End()
	return shader
}

func (l *lowerer) uniformParameter(f *typed.Func, param *typed.Var) {
	pointer := l.Root(l.AddVar(&ir.Var{Field: param.Field, IsParameter: true, Init: l.defaultOf(param)}))
	if l.summaries.ofFunc(f).known[param] {
		l.define(param, l.readAll(pointer))
	} else {
		l.bindPointer(param, pointer)
	}
}

func isUndefined(v *ir.Value) bool { return v.Op == ir.OpUndef }

func (l *lowerer) zeroUndefined(leaves []*ir.Value) []*ir.Value {
	return l.each(len(leaves), func(i int) *ir.Value {
		if isUndefined(leaves[i]) {
			return l.Const(leaves[i].Type, 0)
		}
		return leaves[i]
	})
}

func (l *lowerer) writeOutputs(vars []*ir.Var, leaves []*ir.Value) {
	for _, v := range vars {
		own := leaves[:v.Type.Leaves()]
		leaves = leaves[len(own):]
		if l.rules.WarnsOfUndefinedValues && slices.ContainsFunc(own, isUndefined) {
			l.log.Warnf(v.Pos, diag.OutputNotSet, "the output '%s' is not set, or only in part", v.Name)
		}
		isDXILHull := l.entryPoint.Stage == target.Hull && l.options.Format() == target.DXIL
		if isDXILHull && v.Varying.System != stage.NoSystemValue {
			own = l.zeroUndefined(own) // DXC lets these be unset, but the validator needs a store
		}
		if v.Modifiers.Has(types.Precise) {
			l.makePrecise(own)
		}
		l.BeginOperation(v.Pos)
		l.Flags = 0
		l.writeAll(l.Root(v), own)
	}
}
