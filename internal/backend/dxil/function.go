package dxil

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// The IR passes everything to and from other code in variables. DXC's calling convention, which a library
// must follow to link with others, has three ways for them:
//
//	float3 f(float2 a, float2x2 b, out float c, S d)
//	<3 x float> @f(<2 x float> %a, %class.matrix.float.2.2 %b, float* %c, %struct.S* %d)
//
// A result that is a struct or an array goes through a further pointer, which is the first parameter.

// passing is the way in which a variable reaches other code.
type passing uint8

const (
	notPassed     passing = iota
	inRegisters           // a scalar or vector that goes one way, or a ray, as values
	asMatrixValue         // a matrix that goes one way, as a value with its rows in order. It is taken apart in memory
	byAddress
)

// passingOf takes a parameter, or with isResult a result.
func passingOf(v *ir.Var, isResult bool) passing {
	switch {
	case !v.Type.IsNumeric(), v.Modifiers.Has(types.Out) && !isResult:
		return byAddress
	case v.Type.Kind == types.MatrixKind:
		return asMatrixValue
	}
	return inRegisters
}

// parametersOf returns the variables that are the parameters of a function's code, and its result if that is a value.
func parametersOf(f *ir.Function) (params []*ir.Var, result *ir.Var) {
	switch {
	case f.Linkage == ir.Shader && !f.Stage.IsRay():
		return nil, nil
	case f.Result != nil && passingOf(f.Result, true) == byAddress:
		return append([]*ir.Var{f.Result}, f.Params...), nil
	}
	return f.Params, f.Result
}

// declareFunctions declares what the module defines and calls, and describes its shaders.
func declareFunctions(c *compiler) bool {
	for _, f := range c.Entries {
		s := c.newShader(f)
		c.shaders[f], s.Function = s, c.declare(f)
		s.Name = s.Function.Name
		if f.Patch != nil {
			c.shaders[f.Patch], s.Tessellation.PatchFunction = s, c.declare(f.Patch)
		}
		c.program.Entries = append(c.program.Entries, s.Entry)
	}
	for _, f := range c.Exports {
		c.declare(f)
	}
	c.walk(func(v *ir.Value) {
		switch v.Op {
		case ir.OpCall:
			c.noteCall(v)
		case ir.OpIntrinsic:
			c.noteIntrinsic(v)
		}
	})
	return false
}

func (c *compiler) noteCall(call *ir.Value) {
	callee := c.Imports[call.Aux]
	if c.functions[callee] == nil {
		c.declare(callee)
	}
	for i, arg := range call.Args {
		if i < len(callee.Params) {
			c.passing[arg.Place.Var] = passingOf(callee.Params[i], false)
		} else {
			c.passing[arg.Place.Var] = passingOf(callee.Result, true)
		}
	}
}

func (c *compiler) noteIntrinsic(v *ir.Value) {
	for i, arg := range v.Args {
		if arg.Place == nil || arg.Place.Type.Kind == types.ObjectKind {
			continue
		}
		isPayload := hasPayload(c.Calls[v.Aux].ID) && i == len(v.Args)-1
		if variable := arg.Place.Var; isPayload || variable.Storage != ir.Local {
			c.passing[variable] = byAddress
		} else {
			c.passing[variable] = inRegisters
		}
	}
}

func (c *compiler) declare(f *ir.Function) *bitcode.Function {
	params, result := parametersOf(f)
	resultType := c.ops.Void
	if result != nil {
		c.passing[result] = passingOf(result, true)
		resultType = c.parameterType(result)
	}
	var paramTypes []*bitcode.Type
	for _, v := range params {
		if v.Type.HasObjects() {
			c.Log.Errorf(v.Pos, diag.NotSupported, "'%s' cannot pass between libraries, as it is or holds an object", v.Name)
			return c.ops.AddFunction(f.Name, c.ops.Signature(c.ops.Void))
		}
		c.passing[v] = passingOf(v, v == f.Result)
		paramTypes = append(paramTypes, c.parameterType(v))
	}
	function := c.ops.AddFunction(c.symbolOf(f), c.ops.Signature(resultType, paramTypes...), c.attributesOf(f)...)
	c.functions[f] = function
	if c.program.IsLibrary() {
		c.annotateFunction(function, params, result)
	}
	return function
}

func (c *compiler) parameterType(v *ir.Var) *bitcode.Type {
	switch {
	case c.passing[v] == byAddress:
		return c.ops.Pointer(c.types.inMemory(v.Type), format.PrivateSpace)
	case c.passing[v] == inRegisters && v.Type.Scalar == types.Bool:
		return c.types.shaped(v.Type, c.ops.I1)
	}
	return c.types.asValue(v.Type)
}

func (c *compiler) attributesOf(f *ir.Function) (list []bitcode.Attribute) {
	text := func(key, value string) { list = append(list, bitcode.Attribute{Key: key, Value: value}) }
	if f.Linkage != ir.Shader || f.Stage.IsRay() {
		list = append(list, bitcode.Attribute{Kind: bitcode.NoUnwind})
	}
	if mode := c.Options.DXIL.Denormals; mode != "" {
		text("fp32-denorm-mode", mode)
	}
	if f.Settings.HelperLanesInWaves {
		text("waveops-include-helper-lanes", "")
	}
	params, _ := parametersOf(f)
	for i, v := range params {
		slot := bitcode.FirstParam + bitcode.Slot(i)
		if v.Modifiers.Has(types.Out) {
			list = append(list, bitcode.Attribute{Slot: slot, Kind: bitcode.NoAlias})
		}
		if v == f.Result {
			list = append(list, bitcode.Attribute{Slot: slot, Kind: bitcode.StructReturn})
		}
	}
	return list
}

func (c *compiler) annotateFunction(function *bitcode.Function, params []*ir.Var, result *ir.Var) {
	annotation := func(v *ir.Var) format.ParamAnnotation {
		p := format.ParamAnnotation{FieldAnnotation: annotate("", v.Type, 0)}
		p.VectorSize = 0 // older linkers do not know its tag
		switch {
		case v.Modifiers&(types.In|types.Out) == types.In|types.Out:
			p.Direction = format.InOut
		case v.Modifiers.Has(types.Out):
			p.Direction = format.Out
		}
		return p
	}
	list := []format.ParamAnnotation{{Direction: format.Out}}
	if result != nil {
		list[0] = annotation(result)
	}
	for _, v := range params {
		list = append(list, annotation(v))
	}
	c.program.Functions = append(c.program.Functions, format.FunctionAnnotation{Function: function, Params: list})
}

// receiveParameters connects the variables of the function's parameters and result with its code.
func (e *emitter) receiveParameters() {
	params, result := parametersOf(e.source)
	for i, v := range params {
		e.receive(v, e.Function.Params[i])
	}
	switch {
	case result == nil:
	case e.c.passing[result] == inRegisters:
		e.hold(result)
	default:
		e.pointers[result] = e.Alloca(e.Function.Type.Elem, e.c.alignmentOf(e.Function.Type.Elem))
	}
}

// receive makes a value that has arrived the content of a variable.
func (e *emitter) receive(v *ir.Var, arrived value) {
	switch e.c.passing[v] {
	case byAddress:
		e.pointers[v] = arrived
	case asMatrixValue:
		if e.pointers[v] == nil {
			e.pointers[v] = e.Alloca(arrived.Type, e.c.alignmentOf(arrived.Type))
		}
		e.Store(e.pointers[v], arrived, e.c.alignmentOf(arrived.Type))
	default:
		e.held[v] = []value{arrived}
	}
}

// heldLeaf returns a leaf from the registers of a variable, of which one may be the vector that arrived.
func (e *emitter) heldLeaf(held []value, leaf int, p *ir.Value) value {
	x := held[0]
	if x.Type.Kind == bitcode.VectorType {
		x = e.Emit(bitcode.ExtractElement, x.Type.Elem, x, e.Int32(leaf))
	} else {
		x = held[leaf]
	}
	return e.convertLeaf(x, e.typeOf(ir.TypeOf(p.Place.Type.Scalar)), p.Place.Type.Scalar)
}

// send returns the content of a variable as a value of the type that a parameter or result has.
func (e *emitter) send(v *ir.Var, t *bitcode.Type) value {
	switch {
	case e.c.passing[v] == byAddress:
		return e.pointers[v]
	case e.c.passing[v] == asMatrixValue:
		return e.Load(e.pointers[v], e.c.alignmentOf(t))
	case t.Kind == bitcode.VectorType:
		return e.makeVector(t, slices.Clone(e.held[v]), v.Type.Scalar)
	}
	return e.convertLeaf(e.held[v][0], t, v.Type.Scalar)
}

func (e *emitter) returnResult() {
	if _, result := parametersOf(e.source); result != nil {
		e.Return(e.send(result, e.Function.Type.Elem))
	} else {
		e.Return()
	}
}

func (e *emitter) callImport(v *ir.Value) {
	callee := e.c.Imports[v.Aux]
	function, pointers := e.c.functions[callee], v.Args
	var result *ir.Var
	if callee.Result != nil {
		last := pointers[len(pointers)-1]
		pointers, result = pointers[:len(pointers)-1], last.Place.Var
		if e.c.passing[result] == byAddress {
			pointers, result = append([]*ir.Value{last}, pointers...), nil
		}
	}
	args := make([]value, len(pointers))
	for i, p := range pointers {
		args[i] = e.send(p.Place.Var, function.Type.Fields[i])
	}
	call := e.Call(function, args...)
	if result != nil {
		e.receive(result, call)
	}
}
