// Package dxil compiles the IR to the signed containers of shader model 6, for Direct3D 12.
//
// The IR is close to DXIL already: both are scalar and in SSA form. What differs is memory. The IR has pointers
// with HLSL types, where DXIL has handles, offsets and flat arrays. So the passes below take the types apart
// until each value is one instruction, and the emitter then only translates:
//
//	lights[i].colour.g        %1 = index @lights, %i           %1 = rawload @lights, (%i, 16)
//	                          %2 = member %1, colour           %2 = extract %1, 1
//	                          %3 = load %2
//	                          %4 = extract %3, 1               call @dx.op.rawBufferLoad.f32(...)
//
// Nothing here allocates registers or schedules, as the driver compiles DXIL again.
//
// Microsoft's validator is what signs DXC's output. This package signs without it, so whatever
// the validator would refuse must be an error here, at its place in the source.
package dxil

import (
	"context"
	"strconv"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler holds what the passes have decided about a module.
type compiler struct {
	*pass.Unit
	program *format.Program
	ops     *format.Operations
	// The records of a work graph have arrays in place of vectors, though they are in a library.
	types, recordTypes typeMaker

	shaders   map[*ir.Function]*shader // a patch-constant function has that of its hull shader
	functions map[*ir.Function]*bitcode.Function
	passing   map[*ir.Var]passing

	bindings *binding.Table
	// These two have as keys the variables that the passes make for a range of registers and for a signature's element.
	ranges map[*ir.Var]*format.Resource
	ports  map[*ir.Var]*port

	globals        map[*ir.Var]*bitcode.Global
	names          map[string]bool // of the globals and functions
	breakCondition *bitcode.Global
	counterSteps   map[*format.Resource]int
	countedHeaps   map[*ir.Place]bool // the handles from a heap whose counters are used
}

// Each pass runs once, in this order.
var passes = []pass.Pass[*compiler]{
	{Name: "check target", Run: checkTarget},
	{Name: "bind resources", Run: bindResources}, // while the code still names the source's variables
	{Name: "declare functions", Run: declareFunctions},
	{Name: "expand", Run: expand},
	{Name: "address resources", Run: addressResources},
	{Name: "split wide data", Run: splitWideData},
	{Name: "address varyings", Run: addressVaryings},
	{Name: "narrow precision", Run: narrowPrecision}, // after the varyings, which are narrow already
	{Name: "flatten memory", Run: flattenMemory},
	{Name: "trace dependencies", Run: traceDependencies}, // after flattening, which tells more memory apart
	{Name: "emit", Run: emitCode},
	{Name: "finish library", Run: finishLibrary},
}

// Compile returns the program of an optimised module, or nil after reporting errors. It changes the module.
func Compile(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) *format.Program {
	program := newProgram(options)
	ops := &format.Operations{Module: program.Module, Native16Bit: options.Native16Bit}
	c := &compiler{
		Unit:         &pass.Unit{Module: m, Context: ctx, Options: options, Log: log},
		program:      program,
		ops:          ops,
		types:        typeMaker{Pool: ops.Pool, hasVectors: program.IsLibrary()},
		recordTypes:  typeMaker{Pool: ops.Pool},
		shaders:      map[*ir.Function]*shader{},
		functions:    map[*ir.Function]*bitcode.Function{},
		passing:      map[*ir.Var]passing{},
		ranges:       map[*ir.Var]*format.Resource{},
		ports:        map[*ir.Var]*port{},
		globals:      map[*ir.Var]*bitcode.Global{},
		names:        map[string]bool{},
		counterSteps: map[*format.Resource]int{},
		countedHeaps: map[*ir.Place]bool{},
	}
	if !pass.Run(c.Unit, c, passes) {
		return nil
	}
	return program
}

// defaultValidator is the oldest that knows every model, so that the most tools accept the container.
const defaultValidator = format.Validator18

func newProgram(options *target.Options) *format.Program {
	p := &format.Program{
		Module:            bitcode.NewModule(),
		Kind:              kinds[options.Profile.Stage],
		Model:             int(options.Profile.Minor),
		Validator:         defaultValidator,
		Producer:          "hlslc",
		ResourcesMayAlias: options.DXIL.ResourcesMayAlias,
	}
	if v := options.DXIL.Validator; v != nil {
		p.Validator = format.Version(v.Major<<8 | v.Minor)
	}
	if options.BindingSpace != nil {
		p.BindingSpace, p.HasBindingSpace = *options.BindingSpace, true
	}
	if options.SkipOptimization {
		p.Options |= format.Unoptimized
	}
	if options.AllResourcesBound {
		p.Options |= format.AllResourcesBound
	}
	if options.Native16Bit {
		p.Options |= format.Native16Bit
	}
	return p
}

// checkTarget refuses the profiles and validators that cannot go together.
func checkTarget(c *compiler) bool {
	p := c.program
	needed := format.Validator10 + format.Version(p.Model)
	switch {
	case p.IsLibrary() && p.Model < 3:
		c.Log.Errorf(source.NoPos, diag.NotSupported, "Direct3D loads no library before lib_6_3")
	case p.IsLibrary() && !p.Validator.AtLeast(format.Validator14):
		c.Log.Errorf(source.NoPos, diag.InvalidOption, "a library needs a validator version of 1.4 or later")
	case !p.Validator.AtLeast(needed):
		c.Log.Errorf(source.NoPos, diag.InvalidOption,
			"%v needs a validator version of 1.%d or later", c.Options.Profile, p.Model)
	case c.Options.DXIL.Denormals != "" && p.Model < 2:
		c.Log.Errorf(source.NoPos, diag.InvalidOption, "-denorm needs shader model 6.2")
	}
	return false
}

// any reports whether match holds for a value of any function.
func (c *compiler) any(match func(*ir.Value) bool) bool {
	for f := range c.Functions() {
		if f.Body.Any(match) {
			return true
		}
	}
	return false
}

func (c *compiler) walk(visit func(*ir.Value)) {
	for f := range c.Functions() {
		f.Body.Walk(visit)
	}
}

// uniqueName claims a name for a global or a function, with a number after it if it is taken.
func (c *compiler) uniqueName(name string) string {
	free := name
	for n := 1; c.names[free]; n++ {
		free = name + "." + strconv.Itoa(n)
	}
	c.names[free] = true
	return free
}
