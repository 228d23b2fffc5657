package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// deferDiscards keeps a discarded pixel helping with its neighbours' gradients, as in Direct3D.
//
// Vulkan has an instruction for that, demote, but before 1.3 only in an extension. Its other one, kill, stops
// the pixel. So where a gradient follows and nothing else could tell, the kill moves to the end:
//
//	discard a                  if (b) { store @discarded, true }
//	if (b) { discard true }    sample ...
//	sample ...                 discard a | load @discarded
func (c *compiler) deferDiscards() bool {
	changed := false
	for _, io := range c.stages {
		body := io.function.Body
		if !body.Any(isDiscard) {
			continue
		}
		extension := spirv.CapDemoteToHelperInvocation.Extension(io.Version())
		switch {
		case extension == "", slices.Contains(io.vulkan.Extensions, extension):
			io.demotes = true
		case body.Any(isOrderedAccess): // a kill would leave the critical section open
			io.demotes = io.vulkan.Allows(extension)
		case !c.needsHelpAfterDiscard(body):
		case body.Any(c.reachesOutside):
			io.demotes = io.vulkan.Allows(extension)
		case body.Exit != ir.Unreachable:
			c.killAtEnd(body)
			changed = true
		}
	}
	return changed
}

func isDiscard(v *ir.Value) bool { return v.Op == ir.OpDiscard }

func (c *compiler) needsHelpAfterDiscard(body *ir.Block) bool {
	discarded := false
	return body.Any(func(v *ir.Value) bool {
		discarded = discarded || isDiscard(v) || v.Op == ir.OpLoop && v.Flow.Blocks[0].Any(isDiscard)
		if v.Op != ir.OpIntrinsic {
			return discarded && v.NeedsGradient()
		}
		function := c.Calls[v.Aux].ID
		return discarded && (function == builtin.IsHelperLane || isQuadOperation(function))
	})
}

// reachesOutside reports whether others could tell that a discarded pixel has run v.
func (c *compiler) reachesOutside(v *ir.Value) bool {
	switch v.Op {
	case ir.OpStore:
		to := v.Args[0].Place.Var
		return to == nil || to.Storage == ir.Uniform
	case ir.OpIntrinsic:
		function := c.Calls[v.Aux].ID
		return function != builtin.MethodSubpassLoad && function != builtin.CheckAccessFullyMapped
	}
	return v.Op.HasEffect() && !isDiscard(v)
}

func (c *compiler) killAtEnd(body *ir.Block) {
	const outermost, nested = 1, 2
	depths := make([]uint8, c.ValueCount())
	var flag *ir.Value // of the discards inside constructs, from which no value can come out
	for _, v := range body.Values {
		if isDiscard(v) {
			depths[v.ID] = outermost
		}
	}
	body.Walk(func(v *ir.Value) {
		if !isDiscard(v) || depths[v.ID] == outermost {
			return
		}
		depths[v.ID] = nested
		if flag == nil {
			field := types.Field{Name: "discarded", Type: types.Of(types.Bool)}
			flag = c.Root(c.AddVar(&ir.Var{Field: field, Storage: ir.Local}))
		}
	})

	first, isDiscarded := body.Values[0], c.Bool(false)
	var origin ir.Origin
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if v == first && flag != nil {
			r.Store(flag, []*ir.Value{r.Bool(false)})
		}
		switch depths[v.ID] {
		case outermost:
			isDiscarded = r.Binary(ir.OpOr, isDiscarded, v.Args[0])
		case nested:
			r.Store(flag, []*ir.Value{r.Binary(ir.OpOr, r.Extract(r.Load(flag), 0), v.Args[0])})
		default:
			return nil
		}
		origin = v.Origin
		return r.Drop()
	})

	b := ir.NewBuilder(c.Module)
	b.Origin = origin
	b.Begin()
	if flag != nil {
		isDiscarded = b.Binary(ir.OpOr, isDiscarded, b.Extract(b.Load(flag), 0))
	}
	b.Emit(ir.OpDiscard, ir.Void, isDiscarded)
	body.Values = slices.Concat(body.Values, b.End().Values)
}
