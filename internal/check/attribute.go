package check

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// attributeForm gives the arguments of a known attribute, as [stage.AttributeForm] does.
func attributeForm(name string) (form string, known bool) {
	switch name {
	case "vk::push_constant", "vk::combinedimagesampler", "vk::post_depth_coverage",
		"vk::shader_record_ext", "vk::shader_record_nv":
		return "", true
	case "vk::location", "vk::index", "vk::offset", "vk::constant_id",
		"vk::input_attachment_index", "vk::counter_binding":
		return "n", true
	case "vk::binding":
		return "nN", true
	case "vk::builtin", "vk::image_format":
		return "s", true
	}
	return stage.AttributeForm(name)
}

func (c *checker) attributeName(a *syntax.Attribute) string {
	written := c.text(a.Name)
	name := strings.ToLower(written)
	switch {
	case a.Space != scan.NoName:
		return strings.ToLower(c.text(a.Space)) + "::" + name
	case c.options.Dialect == target.FXC && written != "MaxVertexCount" && written != "RootSignature":
		return written // FXC knows no other attribute with capitals
	}
	return name
}

// attributes evaluates those of a declaration. An unknown one is kept without its arguments.
func (c *checker) attributes(list []syntax.Attribute) (result types.Attributes) {
	for i := range list {
		s := &list[i]
		a := types.Attribute{Name: c.attributeName(s), Pos: s.Start}
		form, known := attributeForm(a.Name)
		if !known && c.options.Vulkan != nil {
			form, known = inlineAttributeForm(a.Name, len(s.Args))
		}
		if _, isMiscased := attributeForm(strings.ToLower(a.Name)); isMiscased && !known {
			c.log.Warnf(a.Pos, diag.UnknownAttribute,
				"the attribute '%s' is ignored; write '%s'", a.Name, strings.ToLower(a.Name))
		}
		if form == "p" {
			a.Args = c.parameterNames(s)
		}
		if form == "p" || !known && c.rules.CppAttributes {
			result = append(result, a)
			continue
		}
		if args := c.arguments(nil, s.Args); !anyInvalid(args) && (!known || c.attributeArguments(&a, args, form)) {
			result = append(result, a)
		}
	}
	return result
}

func (c *checker) attributeArguments(a *types.Attribute, args []typed.Expr, form string) bool {
	if len(args) > len(form) || len(args) < len(strings.TrimRight(form, "N")) {
		return c.malformed(a, a.Pos, "cannot take "+strconv.Itoa(len(args))+" arguments")
	}
	for i, x := range args {
		ref, isVariable := x.(*typed.Ref)
		if isVariable && ref.Var.Storage == typed.Static && ref.Var.Init != nil && !c.rules.ConvertsAttributeArguments {
			x = ref.Var.Init
		}
		if specialised, ok := c.specialisedArgument(a, x); ok {
			a.Args = append(a.Args, specialised)
			continue
		}
		text, isText := x.(*typed.String)
		value, isNumber := c.scalarValue(x)
		isInteger := !value.Scalar.IsFloat() && x.Type().Kind == types.ScalarKind
		isCount := isNumber && value.Int() >= 0 && (isInteger || c.rules.ConvertsAttributeArguments)
		switch letter := lowerCase(form[i]); {
		case letter == 's' && isText:
			a.Args = append(a.Args, types.Argument{Text: text.Text})
		case letter == 's':
			return c.malformed(a, x.Pos(), "needs a string here")
		case letter == 'f' && isNumber && !value.Scalar.IsFloat() && !c.rules.ConvertsAttributeArguments:
			return c.malformed(a, x.Pos(), "needs a number written as a float, such as 9.0")
		case letter == 'f' && isNumber:
			a.Args = append(a.Args, types.Argument{Value: value.Convert(types.Float)})
		case letter == 'n' && isCount:
			a.Args = append(a.Args, types.Argument{Value: value.Convert(types.Uint)})
		case letter == 'f':
			return c.malformed(a, x.Pos(), "needs a constant number here")
		default:
			return c.malformed(a, x.Pos(), "needs a constant integer that is not negative here")
		}
	}
	return true
}

// malformed reports an attribute with wrong arguments. FXC goes on without it, and
// fails only where an entry point needs it.
func (c *checker) malformed(a *types.Attribute, pos source.Pos, problem string) bool {
	if c.rules.CppAttributes || strings.HasPrefix(a.Name, "vk::") {
		c.errorf(pos, diag.AttributeMismatch, "the attribute '%s' %s", a.Name, problem)
	} else {
		c.log.Warnf(pos, diag.UnknownAttribute, "the attribute '%s' %s, and is ignored", a.Name, problem)
	}
	return false
}

// clipPlanes returns the arguments of the attribute of that name, if it is among those that were accepted.
func (c *checker) clipPlanes(list []syntax.Attribute, accepted types.Attributes) []typed.Expr {
	const name, most = "clipplanes", 6
	if accepted.Find(name) == nil {
		return nil
	}
	a := &list[slices.IndexFunc(list, func(a syntax.Attribute) bool { return c.attributeName(&a) == name })]
	planes := slices.Clone(c.arguments(nil, a.Args))
	if len(planes) > most {
		c.errorf(a.Start, diag.AttributeMismatch, "the attribute '%s' takes at most %d planes", name, most)
	}
	for _, plane := range planes {
		whole := plane
		for typed.WholeOf(whole) != nil {
			whole = typed.WholeOf(whole)
		}
		ref, isVariable := whole.(*typed.Ref)
		isFloat4 := types.Identical(plane.Type(), types.Vector(types.Float, 4))
		if !isInvalid(plane) && (!isVariable || ref.Var.Storage != typed.Uniform || !isFloat4) {
			c.errorf(plane.Pos(), diag.AttributeMismatch, "a clip plane must be a uniform float4")
		}
	}
	return planes
}

type statementKind uint8

const (
	ifStatement statementKind = 1 << iota
	loopStatement
	switchStatement
)

// hint reads the attributes of a statement, and the n of [unroll(n)].
func (c *checker) hint(list []syntax.Attribute, kind statementKind) (hint typed.Hint, limit int) {
	for i := range list {
		a := &list[i]
		asked := typed.NoHint
		suits := statementKind(0)
		switch c.attributeName(a) {
		case "branch":
			asked, suits = typed.KeepFlow, ifStatement|switchStatement
		case "flatten":
			asked, suits = typed.RemoveFlow, ifStatement|switchStatement
		case "forcecase", "call":
			suits = switchStatement
			if !c.rules.CppAttributes { // DXC reads them, and does nothing
				asked = typed.KeepFlow
			}
		case "loop":
			asked, suits = typed.KeepFlow, loopStatement
		case "unroll":
			asked, suits = typed.RemoveFlow, loopStatement
		case "fastopt", "allow_uav_condition":
			suits = loopStatement
		}
		switch {
		case suits&kind == 0:
			c.log.Warnf(a.Start, diag.UnknownAttribute,
				"'%s' is no attribute of this statement, and is ignored", c.text(a.Name))
		case asked == typed.NoHint:
		case hint != typed.NoHint && hint != asked:
			c.deferErrorf(a.Start, diag.ConflictingAttributes, "'%s' contradicts the attribute before it", c.text(a.Name))
		case asked == typed.RemoveFlow && kind == loopStatement && len(a.Args) > 0:
			e := a.Args[0]
			count, _ := c.constantValue(c.expr(e), e.Span().Start, diag.AttributeMismatch, "the count of 'unroll'")
			n := count.Int()
			hint, limit = asked, int(min(max(n, 0), maxLeaves))
		default:
			hint = asked
		}
	}
	return hint, limit
}
