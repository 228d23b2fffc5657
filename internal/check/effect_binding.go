package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// ConstructGSWithSO and BindInterfaces each take a shader, and give a copy that has more bound to it.

const streamCount = 4

// streamOutput checks ConstructGSWithSO(shader, "declaration"), and the form that has a declaration
// for each stream and then the number of the stream to rasterise.
func (c *checker) streamOutput(e *syntax.Call) typed.Expr {
	if len(e.Args) != 2 && len(e.Args) != 2+streamCount {
		return c.errorf(e.Start, diag.InvalidState,
			"ConstructGSWithSO takes a shader and one declaration, or four declarations and the stream to rasterise")
	}
	shader := c.copyOfShader(e.Args[0])
	if shader == nil {
		return invalid(e.Start)
	}
	if stage := shader.Profile.Stage; stage != target.Vertex && stage != target.Domain && stage != target.Geometry {
		return c.errorf(e.Start, diag.InvalidState, "a %v shader has no stream output", stage)
	}
	shader.Node = node(types.ObjectType(types.GeometryShader), e.Start)
	shader.Streams, shader.RasterizedStream = nil, 0
	declarations := e.Args[1:]
	if len(declarations) > 1 {
		stream, _ := c.integer(declarations[streamCount], diag.NotConstant, "the stream to rasterise")
		shader.RasterizedStream = uint32(stream)
		declarations = declarations[:streamCount]
	}
	for _, declaration := range declarations {
		shader.Streams = append(shader.Streams, c.streamDeclaration(declaration))
	}
	return shader
}

// streamDeclaration returns an empty string for NULL.
func (c *checker) streamDeclaration(e syntax.Expr) *typed.String {
	text := &typed.String{Node: node(types.ObjectType(types.String), e.Span().Start)}
	if literal, ok := e.(*syntax.StringLiteral); ok {
		text.Text = literal.Text
	} else if path, ok := e.(*syntax.Path); !ok || c.text(path.Name) != "NULL" {
		c.errorf(text.At, diag.InvalidState, "the declaration of a stream must be a string literal or NULL")
	}
	return text
}

// bindInterfaces checks BindInterfaces(shader, instances...).
func (c *checker) bindInterfaces(e *syntax.Call) typed.Expr {
	if len(e.Args) == 0 {
		return c.errorf(e.Start, diag.InvalidState, "BindInterfaces takes a shader, and an instance for each interface")
	}
	shader, instances := c.copyOfShader(e.Args[0]), c.arguments(nil, e.Args[1:])
	if shader == nil || anyInvalid(instances) {
		return invalid(e.Start)
	}
	shader.At, shader.Instances = e.Start, instances
	return shader
}

// copyOfShader returns nil after an error.
func (c *checker) copyOfShader(e syntax.Expr) *typed.Compile {
	x := c.stateValue(e, "")
	if isInvalid(x) {
		return nil
	}
	shaders := c.appendShaders(nil, x)
	if len(shaders) != 1 || shaders[0] == nil {
		c.errorf(x.Pos(), diag.InvalidState, "this must be one compiled shader, or a variable that holds one")
		return nil
	}
	return new(*shaders[0])
}

// appendShaders appends the compile expression of each element of x, or nil where it has none.
// Shader variables cannot change, so their initial values count.
func (c *checker) appendShaders(list []*typed.Compile, x typed.Expr) []*typed.Compile {
	switch x := x.(type) {
	case *typed.Compile:
		return append(list, x)
	case *typed.Compose:
		for _, part := range x.Parts {
			list = c.appendShaders(list, part)
		}
		return list
	case *typed.Ref:
		if init := x.Var.Init; init != nil && !anyPart(init, func(part typed.Expr) bool { return refersTo(part, x.Var) }) {
			return c.appendShaders(list, init)
		}
	case *typed.Index:
		elements := c.appendShaders(nil, x.X)
		if index, ok := c.scalarValue(x.Index); ok && 0 <= index.Int() && index.Int() < int64(len(elements)) {
			return append(list, elements[index.Int()])
		}
	}
	return append(list, make([]*typed.Compile, x.Type().Leaves())...)
}

func refersTo(x typed.Expr, v *typed.Var) bool {
	ref, ok := x.(*typed.Ref)
	return ok && ref.Var == v
}
