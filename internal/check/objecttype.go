package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// maxObjectCount bounds the samples of a texture and the points of a patch.
const maxObjectCount = 128

// objectType applies template arguments, or their defaults, to a resource, stream, patch or ray query.
func (c *checker) objectType(o types.Object, p *syntax.Path) types.Type {
	switch {
	case o.IsNodeObject():
		return c.nodeObjectType(o, p)
	case o.IsFeedback():
		return c.feedbackType(o, p)
	}
	isPatch := o == types.InputPatch || o == types.OutputPatch
	isSubpass := o == types.SubpassInput || o == types.SubpassInputMS
	isTyped := isSubpass || o.Dimension() != types.NoDimension && o.Dimension() != types.DimStructured
	least, most := 1, 1
	switch {
	case isPatch:
		least, most = 2, 2
	case o == types.RayQuery:
		most = 2
	case o.IsMultisampled():
		least, most = 0, 2
	case isTyped && (!o.IsWritable() || c.rules.DefaultTypeArguments):
		least = 0
	}
	if len(p.Args) < least || len(p.Args) > most {
		c.errorf(p.Start, diag.Syntax, "'%s' cannot take %d template arguments", o, len(p.Args))
		return types.Type{}
	}
	if len(p.Args) == 0 {
		return types.ObjectOf(o, types.Vector(types.Float, 4), 0)
	}
	pos := p.Args[0].Span().Start
	if o == types.RayQuery {
		flags, _ := c.integer(p.Args[0], diag.NotConstant, "the flags of a ray query")
		c.checkRayFlags(flags, pos)
		const forceOpacityMicromap = 0x400
		if flags&forceOpacityMicromap != 0 {
			c.errorf(pos, diag.NotSupported, "a ray query can have RAY_FLAG_FORCE_OMM_2_STATE only in shader model 6_9")
		}
		if len(p.Args) == 2 {
			if options, _ := c.integer(p.Args[1], diag.NotConstant, "the options of a ray query"); options != 0 {
				c.errorf(p.Args[1].Span().Start, diag.NotSupported,
					"the options of a ray query belong to shader model 6_9, and must be 0")
			}
		}
		return types.ObjectOf(o, types.Type{}, int(flags))
	}
	profile := c.options.Profile
	isBeforeModel5 := profile.Stage != target.NoStage && profile.Major < 5
	if holdsContent(types.ObjectType(o)) && isBeforeModel5 && c.options.Vulkan == nil {
		c.errorf(p.Start, diag.Syntax, "'%s' needs shader model 5; declare a cbuffer or tbuffer for %s", o, profile)
	}
	elem := c.elementType(p.Args[0])
	if elem.Kind == types.Invalid || !c.isValidElement(o, elem, isTyped, pos) {
		return types.Type{}
	}
	if len(p.Args) == 1 {
		return types.ObjectOf(o, elem, 0)
	}
	count, ok := c.integer(p.Args[1], diag.DimensionNotConstant, "this count")
	switch pos := p.Args[1].Span().Start; {
	case !ok:
	case isPatch && count < 1:
		c.errorf(pos, diag.TypeMismatch, "a patch needs at least one point")
	case count < 0 && !isPatch && c.rules.Model6Names: // DXC takes it for an unknown number of samples
		return types.ObjectOf(o, elem, 0)
	case count < 0 || count > maxObjectCount:
		c.errorf(pos, diag.DimensionRange, "this count must be at most %d, not %d", maxObjectCount, count)
	default:
		return types.ObjectOf(o, elem, int(count))
	}
	return types.Type{}
}

// elementType resolves the argument of an object. FXC packs a bare matrix there by columns, whatever the default is.
func (c *checker) elementType(e syntax.Expr) types.Type {
	s, ok := e.(*syntax.Type)
	if !ok || !c.rules.ColumnMajorElements {
		t := c.typeArgument(e)
		if c.rules.DefaultOrderElements {
			t.Order = types.DefaultOrder
		}
		return c.settled(t)
	}
	unpacked := *s
	unpacked.Packing = types.ColumnMajor
	return c.typeOf(&unpacked)
}

func (c *checker) isValidElement(o types.Object, elem types.Type, isTyped bool, pos source.Pos) bool {
	isConstants := o == types.ConstantBuffer || o == types.TextureBuffer
	switch {
	case !c.isStorable(elem, pos):
	case elem.HasObjects():
		c.errorf(pos, diag.ObjectElement, "the elements of '%s' cannot hold objects", o)
	case isConstants && elem.Kind != types.StructKind:
		c.errorf(pos, diag.InvalidElement, "the content of '%s' must be a struct, not '%s'", o, elem)
	case !isTyped:
		return true
	case elem.Kind > types.VectorKind && !c.rules.StructTexels:
		c.errorf(pos, diag.InvalidElement, "the elements of '%s' must be scalars or vectors, not '%s'", o, elem)
	case elem.Kind == types.ArrayKind:
		c.errorf(pos, diag.InvalidElement, "the elements of '%s' cannot be arrays", o)
	case elem.Leaves() == 0 || elem.Leaves() > 4 || c.sizeOf(elem) > 16:
		c.errorf(pos, diag.InvalidElement,
			"an element of '%s' must have one to four 32-bit components, and '%s' does not", o, elem)
	case elem.Kind == types.StructKind && isMixed(elem):
		c.errorf(pos, diag.InvalidElement, "the components of an element of '%s' must have one type", o)
	default:
		return true
	}
	return false
}

func isMixed(t types.Type) bool {
	first := t.AppendScalars(nil)[0]
	return t.Contains(func(leaf types.Type) bool { return leaf.Scalar != first })
}

// isStorable reports whether there can be values of t, and gives an error if not.
func (c *checker) isStorable(t types.Type, pos source.Pos) bool {
	switch inner := t.Innermost(); {
	case inner.Kind == types.Void:
		c.errorf(pos, diag.VoidVariable, "only the result of a function can be void")
	case inner.Kind == types.StructKind && !c.completed(inner, pos).isComplete:
		c.errorf(pos, diag.InvalidElement, "'%s' is not yet fully defined", inner)
	default:
		return inner.Kind != types.Invalid
	}
	return false
}

// sizeOf gives the bytes of t as sizeof counts them.
func (c *checker) sizeOf(t types.Type) int { return layout.ForStructured(c.options).Size(t) }
