package spirv

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A discardMethod is a way to drop a pixel. In Direct3D a discarded pixel goes on
// helping its neighbours' gradients, which Vulkan offers without an extension only from 1.3.
type discardMethod uint8

const (
	undecided  discardMethod = iota
	killAtOnce               // where nothing needs that help
	killAtEnd                // where the pixel's work has no other effect
	demote
)

func (g *generator) chooseDiscardMethod() discardMethod {
	if g.Version() >= spirv.Version16 || g.isInterlocked() {
		return demote
	}
	isDiscard := func(v *ir.Value) bool { return v.Op == ir.OpDiscard }
	discarded := false
	helps := g.function.Body.Any(func(v *ir.Value) bool {
		discarded = discarded || isDiscard(v) || v.Op == ir.OpLoop && v.Flow.Blocks[0].Any(isDiscard)
		return discarded && g.needsHelpers(v)
	})
	switch {
	case !helps:
		return killAtOnce
	case g.function.Body.Any(reachesOutside):
		return demote
	}
	return killAtEnd
}

func (g *generator) needsHelpers(v *ir.Value) bool {
	if v.Op != ir.OpIntrinsic {
		return v.NeedsGradient()
	}
	function := g.module.Calls[v.Aux].ID
	return function == builtin.IsHelperLane || isQuadOperation(function)
}

// reachesOutside reports whether others could tell that a discarded pixel has run v.
func reachesOutside(v *ir.Value) bool {
	if v.Op == ir.OpStore {
		to := v.Args[0].Place.Var
		return to == nil || to.Storage == ir.Uniform
	}
	return v.Op != ir.OpDiscard && v.Op.HasEffect()
}

func (g *generator) discard(condition *ir.Value) {
	if g.discardMethod == undecided {
		g.discardMethod = g.chooseDiscardMethod()
	}
	g.when(g.get(condition), func() {
		switch g.discardMethod {
		case killAtOnce:
			g.end(spirv.OpKill)
		case killAtEnd:
			if g.discarded == 0 {
				g.discarded = g.Variable(spirv.ClassFunction, g.typeOf(ir.Bool), g.constant(types.Bool, 0))
			}
			g.Body.Add(spirv.OpStore, g.discarded, g.constant(types.Bool, 1))
		case demote:
			g.Require(spirv.CapDemoteToHelperInvocation)
			g.Body.Add(spirv.OpDemoteToHelperInvocation)
		}
	})
}

// finishDiscard kills a pixel whose discard was put off.
func (g *generator) finishDiscard() {
	if g.discarded != 0 {
		g.when(g.Emit(spirv.OpLoad, g.typeOf(ir.Bool), g.discarded), func() { g.end(spirv.OpKill) })
	}
}
