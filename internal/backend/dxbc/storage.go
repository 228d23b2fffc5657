package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

const (
	maxTemps       = 4096 // temporaries and the registers of indexable ones, together
	maxSharedBytes = 32 << 10
)

// numberOf returns a variable's place in a list, which it joins if it is new.
func numberOf(list *[]*ir.Var, v *ir.Var) int {
	if at := slices.Index(*list, v); at >= 0 {
		return at
	}
	*list = append(*list, v)
	return len(*list) - 1
}

func (s *selector) array(v *ir.Var) int { return numberOf(&s.arrays, v) }

func (c *compiler) sharedBlock(v *ir.Var) int { return numberOf(&c.shared, v) }

func (c *compiler) registerCount(t types.Type) int { return c.Constants.Stride(t) / registerSize }

// declareSharedMemory declares an array as structured memory, and anything else as raw.
func (c *compiler) declareSharedMemory(code *listing) {
	total := 0
	for i, v := range c.shared {
		size, register := c.Structured.Size(v.Type), format.Register(format.Shared, uint32(i))
		if v.Type.Kind == types.ArrayKind {
			code.declare(format.DclSharedStructured, 0, register, uint32(size/v.Type.Len()), uint32(v.Type.Len()))
		} else {
			code.declare(format.DclSharedRaw, 0, register, uint32(size))
		}
		total += size
		if c.profile.Major < 5 {
			c.checkModel4SharedMemory(v, size)
		} else if total > maxSharedBytes {
			c.log.Errorf(v.Pos, diag.SharedTooLarge,
				"with '%s' the groupshared variables take %d bytes, but %v has %d", v.Name, total, c.profile, maxSharedBytes)
		}
	}
}

func (c *compiler) checkModel4SharedMemory(v *ir.Var, size int) {
	t := c.settings.Threads
	threads := t[0] * t[1] * t[2]
	switch limit := format.SharedBytesPerThread(threads); {
	case v != c.shared[0] || v.Type.Kind != types.ArrayKind || v.Type.Len() != threads:
		c.log.Errorf(v.Pos, diag.SharedShape,
			"%v allows one groupshared variable, an array with an element for each thread", c.profile)
	case size/threads > limit:
		c.log.Errorf(v.Pos, diag.SharedTooLarge,
			"an element of '%s' takes %d bytes, but each of %d threads has %d in %v",
			v.Name, size/threads, threads, limit, c.profile)
	}
}

// checkSharedStore holds a thread of model 4 to writing a fixed part of its own element.
func (s *selector) checkSharedStore(store *ir.Value, at location) {
	root := rootOf(store.Args[0])
	if s.profile.Major >= 5 || root.Place.Var.Storage != ir.GroupShared || root.Place.Type.Kind != types.ArrayKind {
		return
	}
	if !s.readsFile(childOf(root, store.Args[0]).Args[1], format.ThreadIndexInGroup) {
		s.log.Errorf(store.Pos, diag.SharedStoreIndex,
			"in %v a thread can only write the groupshared element at its SV_GroupIndex", s.profile)
	} else if at.offset.dynamic != 0 {
		s.log.Errorf(store.Pos, diag.IndexNotLiteral,
			"in %v the part of a groupshared element that is written must be known at compile time", s.profile)
	}
}

// A constantTable is the immediate constant buffer. Narrow tables stand side by side in it.
type constantTable struct {
	words   []uint32
	heights [4]int // the rows in use, by component
	placed  map[*ir.Var]tablePlace
}

type tablePlace struct{ row, component, rowsEach int }

func (t *constantTable) place(v *ir.Var) tablePlace {
	if at, ok := t.placed[v]; ok {
		return at
	}
	element := v.Type.Innermost()
	width := element.Leaves() * element.Scalar.Bytes() / wordSize
	at := tablePlace{row: slices.Max(t.heights[:]), rowsEach: (width + 3) / 4}
	columns := min(width, 4)
	for component := 4 - columns; component >= 0; component -= element.Scalar.Bytes() / wordSize {
		if row := slices.Max(t.heights[component:][:columns]); row <= at.row {
			at.row, at.component = row, component
		}
	}
	end := at.row + len(v.Init)/element.Leaves()*at.rowsEach
	for i := range columns {
		t.heights[at.component+i] = end
	}
	t.words = append(t.words, make([]uint32, max(4*end-len(t.words), 0))...)
	for i, value := range v.Init {
		words := t.words[4*(at.row+i/element.Leaves()*at.rowsEach)+at.component:]
		switch leaf, bits := i%element.Leaves(), value.Bits(); element.Scalar {
		case types.Double:
			words[2*leaf], words[2*leaf+1] = uint32(bits), uint32(bits>>32)
		case types.Bool:
			words[leaf] = uint32(-bits)
		default:
			words[leaf] = uint32(bits)
		}
	}
	if t.placed == nil {
		t.placed = map[*ir.Var]tablePlace{}
	}
	t.placed[v] = at
	return at
}

func (s *selector) loadConstant(v *ir.Value) {
	pointer := v.Args[0]
	at := s.constants.place(pointer.Place.Var)
	if rows := len(s.constants.words) / 4; rows > maxBufferRegisters {
		s.log.Errorf(v.Pos, diag.InvalidProgram,
			"the constant arrays need %d registers, but there are %d", rows, maxBufferRegisters)
	}
	offset := s.offsetFrom(rootOf(pointer), pointer, &s.Constants)
	s.loadRegisters(v, at.row*registerSize+at.component*wordSize+offset.constant, func(row int) pack.Tuple {
		return s.Read(s.register(pack.Constant, placeAt(format.ImmediateConstantBuffer, row), offset.dynamic, 0))
	})
}
