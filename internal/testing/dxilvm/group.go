package dxilvm

import (
	"iter"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// WaveSize is the number of lanes in a wave.
const WaveSize = 32

// A group is threads that run side by side. Each runs alone until it needs the others. Then those that wait
// at the earliest place in the code go on together, so paths that have parted meet again as early as they can.
type group struct {
	*Machine
	entry   *dxil.Entry
	groupID [3]uint32
	shared  map[*bitcode.Global][]uint64
	threads []*thread
}

func (m *Machine) newGroup(entry *dxil.Entry, size int) *group {
	g := &group{Machine: m, entry: entry, shared: map[*bitcode.Global][]uint64{}}
	for lane := range size {
		t := &thread{group: g, lane: lane, private: map[*bitcode.Global][]uint64{}}
		t.Outputs, t.Constants = Values{}, Values{}
		g.threads = append(g.threads, t)
	}
	return g
}

// run calls a function in every thread.
func (g *group) run(f *bitcode.Function) {
	resume := make([]func() (struct{}, bool), len(g.threads))
	for i, t := range g.threads {
		next, cancel := iter.Pull(t.coroutine(f))
		defer cancel()
		resume[i] = next
	}
	for ready := g.threads; len(ready) > 0; {
		for _, t := range ready {
			t.waitingAt = nil
			resume[t.lane]()
		}
		ready = g.earliest()
		g.meet(ready)
	}
}

// abandoned is the panic that unwinds a waiting thread after another has faulted.
type abandoned struct{}

func (t *thread) coroutine(f *bitcode.Function) iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		defer func() {
			if cause := recover(); cause != nil && cause != (abandoned{}) {
				panic(cause)
			}
		}()
		t.wait = func() {
			if !yield(struct{}{}) {
				panic(abandoned{})
			}
		}
		t.run(f, nil)
	}
}

// earliest returns the threads that wait at the first place where any does.
func (g *group) earliest() (ready []*thread) {
	for _, t := range g.threads {
		switch {
		case t.waitingAt == nil:
		case len(ready) == 0 || t.position < ready[0].position:
			ready = []*thread{t}
		case t.waitingAt == ready[0].waitingAt:
			ready = append(ready, t)
		}
	}
	return ready
}

func (t *thread) groupOperation(op dxil.Opcode, call *bitcode.Value, x []value) (value, bool) {
	switch op {
	case dxil.WaveGetLaneIndex:
		return value{bits: uint64(t.lane % WaveSize)}, true
	case dxil.WaveGetLaneCount:
		return value{bits: WaveSize}, true
	case dxil.Barrier, dxil.WaveIsFirstLane, dxil.WaveAnyTrue, dxil.WaveAllTrue, dxil.WaveActiveBallot,
		dxil.WaveReadLaneAt, dxil.WaveReadLaneFirst, dxil.WaveActiveOp, dxil.WavePrefixOp, dxil.WaveAllBitCount,
		dxil.QuadOp, dxil.DerivCoarseX, dxil.DerivCoarseY, dxil.DerivFineX, dxil.DerivFineY:
		t.waitingAt, t.arguments = call, x
		t.wait()
		return t.result, true
	}
	return value{}, false
}

// meet gives each thread the result of the operation that they all wait at.
func (g *group) meet(ready []*thread) {
	for _, t := range ready {
		const groupSync = 1
		op, _ := dxil.OpcodeOf(t.waitingAt)
		if op == dxil.Barrier {
			if t.arguments[0].bits&groupSync != 0 && len(ready) != len(g.threads) {
				stop("only %d of %d threads reach a barrier", len(ready), len(g.threads))
			}
			continue
		}
		inOtherWave := func(other *thread) bool { return other.lane/WaveSize != t.lane/WaveSize }
		t.result = t.acrossWave(op, slices.DeleteFunc(slices.Clone(ready), inOtherWave))
	}
}

// acrossWave takes the lanes of t's wave that are active.
func (t *thread) acrossWave(op dxil.Opcode, active []*thread) value {
	at := func(lane int) value {
		for _, other := range active {
			if other.lane%WaveSize == lane%WaveSize {
				return other.arguments[0]
			}
		}
		stop("lane %d is read, but is not active", lane)
		return value{}
	}
	difference := func(from, to int) value {
		return value{bits: binaryOperation(bitcode.FSub, t.waitingAt.Type, at(to).bits, at(from).bits)}
	}
	var ballot, votes uint64
	for _, other := range active {
		if len(other.arguments) > 0 && other.arguments[0].bits != 0 {
			ballot |= 1 << (other.lane % WaveSize)
			votes++
		}
	}
	switch corner := t.lane &^ 3; op {
	case dxil.WaveIsFirstLane:
		return truth(active[0] == t)
	case dxil.WaveAnyTrue:
		return truth(votes > 0)
	case dxil.WaveAllTrue:
		return truth(votes == uint64(len(active)))
	case dxil.WaveAllBitCount:
		return value{bits: votes}
	case dxil.WaveActiveBallot:
		return value{cells: []uint64{ballot, 0, 0, 0}}
	case dxil.WaveReadLaneFirst:
		return active[0].arguments[0]
	case dxil.WaveReadLaneAt:
		return at(int(t.arguments[1].bits))
	case dxil.QuadOp:
		return at(t.lane ^ int(t.arguments[1].bits+1))
	case dxil.DerivCoarseX:
		return difference(corner, corner+1)
	case dxil.DerivCoarseY:
		return difference(corner, corner+2)
	case dxil.DerivFineX:
		return difference(t.lane&^1, t.lane|1)
	case dxil.DerivFineY:
		return difference(t.lane&^2, t.lane|2)
	case dxil.WavePrefixOp:
		return t.reduce(active[:slices.Index(active, t)])
	}
	return t.reduce(active)
}

// reduce folds the first arguments of some lanes, as the next two arguments say.
func (t *thread) reduce(lanes []*thread) value {
	const sum, product, minimum, unsigned = 0, 1, 2, 1
	number, kind := t.waitingAt.Type, t.arguments[1].bits
	add, multiply := bitcode.Add, bitcode.Mul
	less, one := bitcode.SignedLT, uint64(1)
	if number.Kind == bitcode.FloatType {
		add, multiply = bitcode.FAdd, bitcode.FMul
		less, one = bitcode.OrderedLT, fromFloat(number.Bits, 1)
	} else if t.arguments[2].bits == unsigned {
		less = bitcode.UnsignedLT
	}
	total := one * truth(kind == product).bits
	for i, lane := range lanes {
		switch next := lane.arguments[0].bits; {
		case kind == sum:
			total = binaryOperation(add, number, total, next)
		case kind == product:
			total = binaryOperation(multiply, number, total, next)
		case i == 0 || compare(less, number, next, total) == (kind == minimum):
			total = next
		}
	}
	return value{bits: total}
}
