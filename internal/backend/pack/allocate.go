package pack

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// allocate is linear-scan register allocation, by lane and without spilling, as shaders have nowhere to spill to.
// It takes the virtual registers in the order in which they come to life, and gives each the first
// register that has room. It pins every live range to its lane.
func (a *allocator) allocate() {
	// Each key is a time above a vreg, so that plain numbers sort them.
	keys := arena.Reserve[uint64](a.arena, len(a.order))
	for id := range a.coalesced.all {
		b, birth := &a.coalesced.all[id], int32(math.MaxInt32)
		for _, live := range b.members[:b.size] {
			if life := a.lifetimes[live]; len(life) > 0 {
				birth = min(birth, life[0].from)
			}
		}
		if birth != math.MaxInt32 {
			keys = append(keys, uint64(birth)<<32|uint64(id))
		}
	}
	slices.Sort(keys)
	a.register = arena.Make[int32](a.arena, len(a.nodes))
	file := registerFile{lanes: arena.Reserve[occupancy](a.arena, 8), busy: arena.Reserve[[4]int32](a.arena, 8)}
	for _, key := range keys {
		a.allocateVreg(&file, nodeID(uint32(key)), int32(key>>32))
	}
	a.temps = len(file.lanes)
}

// A registerFile is the temporaries so far.
type registerFile struct {
	lanes []occupancy
	// busy holds for each lane a time until which it is known to be taken.
	busy [][4]int32
}

// searchedRegisters bounds the search for room. No target has more.
const searchedRegisters = 4096

func (a *allocator) allocateVreg(file *registerFile, id nodeID, now int32) {
	b, needed := &a.coalesced.all[id], 0
	for _, live := range b.members[:b.size] {
		if life := a.lifetimes[live]; len(life) > 0 && life[0].from == now {
			needed++
		}
	}
	for number := len(file.lanes) / searchedRegisters * searchedRegisters; ; number++ {
		if number == len(file.lanes) {
			file.lanes = append(file.lanes, newOccupancy(a.arena))
			file.busy = append(file.busy, [4]int32{})
		}
		busy, free := &file.busy[number], 0
		for _, until := range busy {
			if until <= now {
				free++
			}
		}
		if free < needed || a.mustAvoid(id, number) {
			continue
		}
		o := &file.lanes[number]
		o.advance(now, busy)
		if a.occupy(o, b) {
			o.advance(now, busy)
			a.register[id] = int32(number) + 1
			return
		}
	}
}

func (a *allocator) mustAvoid(id nodeID, number int) bool {
	return a.apart != nil && slices.ContainsFunc(a.apart[id], func(other nodeID) bool {
		return a.register[a.vregOf(other)] == int32(number)+1
	})
}

// An occupancy holds for each lane of a register when it is taken, latest first, so that the past drops off the end.
type occupancy [4][]span

func newOccupancy(a *arena.Arena) (o occupancy) {
	const room = 4
	for lane := range o {
		o[lane] = arena.Reserve[span](a, room)
	}
	return o
}

func (o *occupancy) isFree(lane int, life lifetime) bool {
	taken := o[lane]
	for _, s := range life {
		for len(taken) > 0 && taken[len(taken)-1].to <= s.from {
			taken = taken[:len(taken)-1]
		}
		if len(taken) == 0 {
			break
		}
		if taken[len(taken)-1].from < s.to {
			return false
		}
	}
	return true
}

func (o *occupancy) take(lane int, life lifetime) {
	taken := append(o[lane], life...)
	old := len(o[lane])
	// Merge from the early end, which is the far one.
	for at := len(taken) - 1; len(life) > 0; at-- {
		if old > 0 && taken[old-1].from < life[0].from {
			old--
			taken[at] = taken[old]
		} else {
			taken[at], life = life[0], life[1:]
		}
	}
	o[lane] = taken
}

// advance drops the past, and notes until when the lanes that are taken now stay so.
func (o *occupancy) advance(now int32, busy *[4]int32) {
	for lane := range o {
		taken := o[lane]
		for len(taken) > 0 && taken[len(taken)-1].to <= now {
			taken = taken[:len(taken)-1]
		}
		o[lane] = taken
		if len(taken) > 0 && taken[len(taken)-1].from <= now {
			busy[lane] = taken[len(taken)-1].to
		}
	}
}

// occupy places a vreg in a register, if it fits.
func (a *allocator) occupy(o *occupancy, b *vreg) bool {
	var free [4]uint8
	for i, live := range b.members[:b.size] {
		for lane := range 4 {
			if (b.pins[i] == 0 || int(b.pins[i]) == lane+1) && o.isFree(lane, a.lifetimes[live]) {
				free[i] |= 1 << lane
			}
		}
		if free[i] == 0 {
			return false
		}
	}
	// Where registers are scarce a scalar goes to the far end, since vectors are often pinned to the near one.
	if a.Temps > 0 && b.size == 1 {
		for free[0]&(free[0]-1) != 0 {
			free[0] &= free[0] - 1
		}
	}
	if !matchLanes(free[:b.size], b.pins[:], 0) {
		return false
	}
	for i, live := range b.members[:b.size] {
		o.take(int(b.pins[i]-1), a.lifetimes[live])
	}
	return true
}

// matchLanes picks a different one of its free lanes for each live range, and writes pins only if it can.
func matchLanes(free, pins []uint8, taken uint8) bool {
	if len(free) == 0 {
		return true
	}
	for lane := range uint8(4) {
		if free[0]&^taken&(1<<lane) != 0 && matchLanes(free[1:], pins[1:], taken|1<<lane) {
			pins[0] = lane + 1
			return true
		}
	}
	return false
}

// registerOf returns the register and lane of a temporary.
func (a *allocator) registerOf(id nodeID) (number int32, lane uint8) {
	live := a.rangeOf(id)
	return a.register[a.coalesced.of[live]] - 1, a.coalesced.pinOf(live) - 1
}
