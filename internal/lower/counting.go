package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// Direct3D 9's loops repeat a block a fixed number of times, and not every profile can break out of one.

// checkRepetition follows a rolled loop, and plans to unroll it if the profile cannot repeat it so.
func (l *lowerer) checkRepetition(loop *rolledLoop, carried []int) {
	flow := loop.flow
	count, isCounted := flow.Value.Count(l.can.MaxTrips)
	if isCounted && count.Limit != nil {
		_, _, isCounted = count.Limit.UniformLeaf()
	}
	onlyCounts := isCounted && len(flow.End.From) == 1
	if isCounted && count.Limit != nil {
		l.chooseCountRegister(loop, count)
	}
	switch {
	case isCounted && count.Trips > l.can.MaxTrips:
		l.findings.unrolled.add(loop.source)
	case onlyCounts && count.Limit == nil:
		l.settleCounter(flow, count, carried)
	case onlyCounts:
	case l.can.Loops && !flow.Blocks[0].Any((*ir.Value).NeedsComputedGradient):
	case !isCounted && l.needsOuterCounters(loop):
	case loop.source.Hint == typed.KeepFlow && l.can.Loops:
		l.fail(loop.source.Pos, diag.GradientInBreakingLoop,
			"%v cannot take a gradient in a loop that ends by a break", l.options.Profile)
	default:
		l.findings.unrolled.add(loop.source)
	}
}

// settleCounter gives the counter its last value, so that a later loop which goes on from there is counted too.
func (l *lowerer) settleCounter(flow *ir.Flow, count ir.Count, carried []int) {
	column := slices.Index(flow.End.From[0].Args, count.Counter)
	for _, index := range carried {
		if column < 0 || l.get(index) != flow.End.Phis[column] {
			continue
		}
		if t := count.Counter.Type; t.IsFloat() {
			l.set(index, l.Float(t, count.Final))
		} else {
			l.set(index, l.Int(t, int64(count.Final)))
		}
	}
}

// needsOuterCounters plans to unroll the enclosing loops if that makes a loop's start and end constant.
func (l *lowerer) needsOuterCounters(loop *rolledLoop) bool {
	body := loop.flow.Blocks[0].Values
	i := slices.IndexFunc(body, func(v *ir.Value) bool { return v.Flow != nil })
	if i < 0 || body[i].Op != ir.OpIf || !body[i].Args[0].Op.IsComparison() {
		return false
	}
	needs := false
	for _, operand := range body[i].Args[0].Args {
		if column := slices.Index(loop.flow.Head.Phis, operand); column >= 0 {
			operand = loop.first[column]
		}
		needs = l.needConstant(operand) || needs
	}
	return needs
}
