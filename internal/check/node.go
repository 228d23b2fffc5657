package check

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// nodeObjectType applies the type of its records to an input or output of a work graph's node.
func (c *checker) nodeObjectType(o types.Object, p *syntax.Path) types.Type {
	if len(p.Args) != 1 {
		c.errorf(p.Start, diag.Syntax, "'%s' takes one template argument, the type of its records", o)
		return types.Type{}
	}
	record, pos := c.elementType(p.Args[0]), p.Args[0].Span().Start
	switch {
	case !c.isStorable(record, pos):
	case record.Kind != types.StructKind:
		c.errorf(pos, diag.InvalidElement, "a record must be a struct, not '%s'", record)
	case record.HasObjects():
		c.errorf(pos, diag.ObjectElement, "a record cannot hold objects, and '%s' does", record)
	case record.Leaves() == 0:
		c.errorf(pos, diag.InvalidElement, "a record cannot be empty; there are EmptyNodeInput and EmptyNodeOutput")
	case o == types.NodeOutputArray:
		return types.ObjectOf(o, types.ObjectOf(types.NodeOutput, record, 0), 0)
	default:
		return types.ObjectOf(o, record, 0)
	}
	return types.Type{}
}

// checkNodeObject is for the declarations that outlive a node's function.
func (c *checker) checkNodeObject(f *types.Field) {
	if f.Type.Innermost().Object.IsNodeObject() {
		c.errorf(f.Pos, diag.InvalidElement, "only a parameter or a local variable can be a '%s'", f.Type.Innermost())
	}
}

// nodeCall applies the rules of work graphs and barriers to a call of a built-in.
func (c *checker) nodeCall(call *typed.Builtin) typed.Expr {
	subject := call.Args[0].Type()
	switch call.ID {
	case builtin.MethodGet: // which gives the record itself, as an index does
		index := typed.Expr(c.constant(types.IntConstant(types.Uint, 0), call.At))
		if len(call.Args) > 1 {
			index = call.Args[1]
		}
		return &typed.Index{Node: call.Node, X: call.Args[0], Index: index}
	case builtin.MethodGetThreadNodeOutputRecords:
		call.T = types.ObjectOf(types.ThreadNodeOutputRecords, subject.Elem(), 0)
	case builtin.MethodGetGroupNodeOutputRecords:
		call.T = types.ObjectOf(types.GroupNodeOutputRecords, subject.Elem(), 0)
	case builtin.MethodFinishedCrossGroupSharing:
		if subject.Elem().Record().Attributes.Find("nodetrackrwinputsharing") == nil {
			return c.errorf(call.At, diag.AttributeMismatch,
				"'%s' needs the attribute NodeTrackRWInputSharing on '%s'", call.ID, subject.Elem())
		}
	case builtin.Barrier:
		if subject.IsNumeric() {
			call.Args[0] = c.convert(call.Args[0], types.Of(types.Uint))
		} else if !subject.Object.IsWritable() && !subject.Object.IsNodeObject() {
			return c.errorf(call.At, diag.NoOverload,
				"'%s' takes kinds of memory, a writable resource or records, not '%s'", call.ID, subject)
		}
	}
	return call
}

// feedbackType applies the kind of feedback to a texture that records it.
func (c *checker) feedbackType(o types.Object, p *syntax.Path) types.Type {
	const kinds = 2
	if len(p.Args) == 1 {
		if kind, ok := c.integer(p.Args[0], diag.NotConstant, "the kind of feedback"); ok && 0 <= kind && kind < kinds {
			return types.ObjectOf(o, types.Type{}, int(kind))
		}
	}
	c.errorf(p.Start, diag.InvalidElement, "'%s' takes SAMPLER_FEEDBACK_MIN_MIP or SAMPLER_FEEDBACK_MIP_REGION_USED", o)
	return types.Type{}
}

// feedbackCall sees that the sampled texture has the shape of the one that records.
func (c *checker) feedbackCall(call *typed.Builtin) typed.Expr {
	want := types.Texture2D
	if call.Args[0].Type().Object.IsArrayed() {
		want = types.Texture2DArray
	}
	if sampled := call.Args[1]; sampled.Type().Object != want {
		return c.errorf(sampled.Pos(), diag.NoOverload, "'%s' takes a '%s' here, not '%s'", call.ID, want, sampled.Type())
	}
	return call
}

// holdsSeveral reports whether o is records or outputs that take an index.
func holdsSeveral(o types.Object) bool {
	switch o {
	case types.GroupNodeInputRecords, types.RWGroupNodeInputRecords, types.NodeOutputArray, types.EmptyNodeOutputArray,
		types.ThreadNodeOutputRecords, types.GroupNodeOutputRecords:
		return true
	}
	return false
}
