package lower

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// Indexing at run time what is held in values. From best to worst, the result comes from the memory
// that the elements were loaded from, from a table of constants, from a variable that the next
// attempt keeps in memory, or from a chain of selects:
//
//	float a[3] = uniforms;   a[i]       load (index @uniforms, %i)
//	float a[3] = {1, 2, 4};  a[i]       load (index @table, %i)
//	float a[9]; ...          a[i]       stores to @a, and load (index @a, %i)
//	float a[2] = {x, y};     a[i]       select (ieq %i, 1), %y, %x

// maxSelects is how many candidates a chain of selects may have before memory is cheaper.
const maxSelects = 3

func (l *lowerer) readDynamic(p location) []*ir.Value {
	leaves := l.NewList(p.typ.Leaves())
	if l.can.IndexUniforms && l.readTables(p, p.typ, 0, leaves) {
		return leaves
	}
	selects := false
	for i := range leaves {
		leaves[i] = l.pickLeaf(p, p.offset+i, p.dynamic, &selects)
	}
	if selects {
		l.avoidSelects(p)
	}
	return leaves
}

// avoidSelects plans something better than selects for a location, where there is something.
func (l *lowerer) avoidSelects(p location) {
	hasObjects := p.typ.HasObjects()
	unrolls, candidates := true, 1
	for _, s := range p.dynamic {
		candidates *= s.count
		switch {
		case hasObjects:
			unrolls = l.needConstant(s.index) && unrolls
		case l.can.IndexLocals:
			unrolls = l.preferConstant(s.index, indexWeight) && unrolls
		default:
			unrolls = l.preferConstant(s.index, slotWeight) && unrolls
		}
	}
	switch {
	case unrolls:
	case l.can.IndexLocals && p.variable != nil && !p.variable.Type.HasObjects() && candidates > maxSelects:
		l.findings.inMemory.add(p.variable)
	}
}

func (l *lowerer) pickLeaf(p location, at int, dynamic []subscript, selects *bool) *ir.Value {
	if len(dynamic) == 0 {
		return p.leaf(l, at)
	}
	s := dynamic[0]
	l.spend(s.count)
	candidates := l.each(s.count, func(i int) *ir.Value { return l.pickLeaf(p, at+i*s.stride, dynamic[1:], selects) })
	if v := l.reload(candidates, s.index); v != nil {
		return v
	}
	*selects = true
	return l.selectByIndex(candidates, s.index)
}

func (l *lowerer) selectByIndex(candidates []*ir.Value, index *ir.Value) *ir.Value {
	v := l.Undef(candidates[0].Type)
	if l.can.OnlyFloats && !index.Bounds().Within(0, float64(len(candidates)-1)) {
		v = l.zero(v.Type) // what FXC's code gives for an index out of range
	}
	for i, candidate := range candidates {
		v = l.Select(l.Binary(ir.OpIEq, index, l.word(i)), candidate, v)
	}
	return v
}

// stepsOfARead holds the operations that lead from a variable to a leaf in it.
var stepsOfARead = ir.Ops(ir.OpIndex, ir.OpMember, ir.OpContent, ir.OpLoad, ir.OpExtract)

// reload gives candidates[index] where they are all one value, or were all read from the
// same part of each element of an array that cannot change. Otherwise it returns nil.
func (l *lowerer) reload(candidates []*ir.Value, index *ir.Value) *ir.Value {
	first := candidates[0]
	all := func(holds func(v *ir.Value) bool) bool {
		return !slices.ContainsFunc(candidates, func(v *ir.Value) bool { return !holds(v) })
	}
	if all(func(v *ir.Value) bool { return v == first }) {
		return first
	}
	isSameStep := func(v *ir.Value) bool { return v.Op == first.Op && v.Aux == first.Aux }
	if !stepsOfARead.Has(first.Op) || first.ReadsWritable() || !all(isSameStep) {
		return nil
	}
	if first.Op == ir.OpIndex && !all(func(v *ir.Value) bool { return v.Args[1] == first.Args[1] }) {
		for i, v := range candidates {
			if v.Args[0] != first.Args[0] || !v.Args[1].Is(int64(i)) {
				return nil
			}
		}
		if !l.canIndex(first.Args[0]) {
			return nil
		}
		return l.markNonUniform(l.Index(first.Args[0], index), index)
	}
	operands := l.each(len(candidates), func(i int) *ir.Value { return candidates[i].Args[0] })
	switch from := l.reload(operands, index); {
	case from == nil:
		return nil
	case first.Op == ir.OpExtract:
		return l.Extract(from, int(first.Aux))
	case first.Op == ir.OpLoad:
		return l.Load(from)
	case first.Op == ir.OpMember:
		return l.Member(from, int(first.Aux))
	case first.Op == ir.OpContent:
		return l.Content(from)
	default:
		return l.Index(from, first.Args[1])
	}
}

// readTables reads each vector in the part t of p from a table, and reports whether it could.
func (l *lowerer) readTables(p location, t types.Type, at int, leaves []*ir.Value) bool {
	switch t.Kind {
	case types.ObjectKind:
		return false
	case types.StructKind:
		for i := range t.Fields() {
			if !l.readTables(p, t.Fields()[i].Type, at+t.FieldLeaf(i), leaves) {
				return false
			}
		}
		return true
	case types.ArrayKind, types.MatrixKind:
		for i := range t.Len() {
			if !l.readTables(p, t.Elem(), at+i*t.Elem().Leaves(), leaves) {
				return false
			}
		}
		return true
	}
	return l.readTable(p, t, at, leaves[at:at+t.Leaves()])
}

// readTable reads one vector. A component that all entries share needs no table, so it may vary,
// and as with FXC it keeps its value for an index out of range.
func (l *lowerer) readTable(p location, t types.Type, at int, leaves []*ir.Value) bool {
	entries, ok := l.gatherEntries(nil, p, p.offset+at, len(leaves), p.dynamic)
	if !ok {
		return false
	}
	copy(leaves, entries)
	for i, entry := range entries {
		if column := i % len(leaves); entry != leaves[column] {
			leaves[column] = nil
		} else if !entry.IsConst() {
			entries[i] = l.zero(entry.Type)
		}
	}
	if !slices.Contains(leaves, nil) {
		return true
	}
	index := p.dynamic[0].index
	for _, s := range p.dynamic[1:] {
		index = l.Add(l.Mul(index, l.Int(ir.I32, int64(s.count))), s.index)
	}
	for column, read := range l.readAll(l.Index(l.Root(l.table(t, entries)), index)) {
		leaves[column] = cmp.Or(leaves[column], read)
	}
	return true
}

// gatherEntries fails at a component that is neither constant in all entries nor the same in all.
func (l *lowerer) gatherEntries(
	list []*ir.Value, p location, at, width int, dynamic []subscript,
) (_ []*ir.Value, ok bool) {
	if len(dynamic) == 0 {
		for column := range width {
			entry := p.leaf(l, at+column)
			list = append(list, entry)
			if entry != list[column] && !(entry.IsConst() && list[column].IsConst()) {
				return nil, false
			}
		}
		return list, true
	}
	l.spend(dynamic[0].count)
	for i := range dynamic[0].count {
		if list, ok = l.gatherEntries(list, p, at+i*dynamic[0].stride, width, dynamic[1:]); !ok {
			break
		}
	}
	return list, ok
}

// table returns the one Table with the given entries.
func (l *lowerer) table(elem types.Type, entries []*ir.Value) *ir.Var {
	key := append(make([]byte, 0, 2+4*len(entries)), byte(elem.Kind), elem.Cols)
	for _, v := range entries {
		key = binary.LittleEndian.AppendUint32(key, uint32(v.ID))
	}
	if table := l.tables[string(key)]; table != nil {
		return table
	}
	table := l.AddVar(&ir.Var{Storage: ir.Table, Init: make([]types.Constant, len(entries))})
	table.Field = types.Field{Name: "table", Type: types.Array(elem, len(entries)/elem.Leaves()), Pos: l.Pos}
	for i, v := range entries {
		table.Init[i] = v.Constant(elem.Scalar)
	}
	if l.tables == nil {
		l.tables = map[string]*ir.Var{}
	}
	l.tables[string(key)] = table
	return table
}

func (l *lowerer) writeDynamic(at int, dynamic []subscript, chosen *ir.Value, leaves []*ir.Value) {
	if len(dynamic) == 0 {
		l.spend(len(leaves))
		for i, leaf := range leaves {
			if leaf != nil {
				l.set(at+i, l.Select(chosen, leaf, l.get(at+i)))
			}
		}
		return
	}
	s := dynamic[0]
	for i := range s.count {
		matches := l.Binary(ir.OpIEq, s.index, l.Int(ir.I32, int64(i)))
		l.writeDynamic(at+i*s.stride, dynamic[1:], l.Binary(ir.OpAnd, chosen, matches), leaves)
	}
}
