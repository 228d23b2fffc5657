package fx

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fxstate"
)

// maxDepth bounds the nesting of structs.
const maxDepth = 64

// IsEffect reports whether data starts as an effect does.
func IsEffect(data []byte) bool {
	return len(data) >= 8 && binary.LittleEndian.Uint32(data) == signature
}

type decoder struct {
	*reader
	objects map[uint32]object
}

// An object is where the content with some number goes.
type object struct {
	content  *[]byte
	isString bool
}

// Decode reads an effect. The result shares memory with data; its shaders are not decoded.
func Decode(data []byte) (*Effect, error) {
	if !IsEffect(data) {
		return nil, errors.New("not an fx_2_0 effect")
	}
	d := decoder{newReader(data[8:]), map[uint32]object{}}
	d.offset = uint64(binary.LittleEndian.Uint32(data[4:]))
	parameters, techniques := d.count(), d.count()
	d.take(8) // the counts of blocks and objects
	e := &Effect{Parameters: repeat(d.reader, parameters, d.parameter)}
	e.Techniques = repeat(d.reader, techniques, d.technique)
	contents, resources := d.count(), d.count()
	for ; contents > 0 && d.err == nil; contents-- {
		d.content()
	}
	for ; resources > 0 && d.err == nil; resources-- {
		d.resource(e)
	}
	if d.err != nil {
		return nil, fmt.Errorf("the effect is damaged: %w", d.err)
	}
	return e, nil
}

func (d *decoder) parameter() Parameter {
	value, flags := d.value(d.reader, true), d.word()
	return Parameter{value, flags&sharedBit != 0, d.annotations(d.count())}
}

func (d *decoder) annotations(n int) []Value {
	return repeat(d.reader, n, func() Value { return d.value(d.reader, false) })
}

func (d *decoder) technique() Technique {
	name := d.name()
	annotations := d.count()
	passes := d.count()
	return Technique{name, d.annotations(annotations), repeat(d.reader, passes, d.pass)}
}

func (d *decoder) pass() Pass {
	name := d.name()
	annotations := d.count()
	states := d.count()
	return Pass{name, d.annotations(annotations), d.states(d.reader, states)}
}

func (d *decoder) states(r *reader, n int) []State {
	return repeat(r, n, func() State {
		number := r.word()
		op, known := fxstate.Direct3D9.Numbered(number)
		if !known {
			d.fail("state %d is unknown", number)
		}
		return State{Op: op, Index: r.word(), Value: d.value(r, false)}
	})
}

// value reads the offsets of a type and of its data. Only a parameter's samplers hold states.
func (d *decoder) value(r *reader, isParameter bool) Value {
	v := Value{Type: readType(r.follow(), 0)}
	data, elements := r.follow(), max(v.Elements, 1)
	switch {
	case d.err != nil:
	case v.Class != d3d9.ClassObject:
		v.Numbers = appendNumbers(nil, data, &v.Type)
	case !v.IsSampler():
		ids := repeat(data, elements, data.word)
		v.Objects = make([][]byte, len(ids))
		for i, id := range ids {
			d.objects[id] = object{&v.Objects[i], v.Base == d3d9.BaseString}
		}
	case isParameter:
		v.Samplers = repeat(data, elements, func() []State { return d.states(data, data.count()) })
	}
	return v
}

func readType(r *reader, depth int) Type {
	base, class := r.word(), r.word()
	t := Type{Base: d3d9.BaseType(base), Class: d3d9.Class(class), Name: r.name(), Semantic: r.name()}
	t.Elements = r.count()
	isNumber := d3d9.BaseBool <= t.Base && t.Base <= d3d9.BaseFloat
	switch {
	case base > uint32(d3d9.BaseVertexFragment) || class > uint32(d3d9.ClassStruct),
		isNumber != (t.Class < d3d9.ClassObject),
		(t.Base == d3d9.BaseVoid) != (t.Class == d3d9.ClassStruct),
		t.Class == d3d9.ClassObject && depth > 0:
		r.fail("%q has type %d of class %d", t.Name, base, class)
	case depth > maxDepth:
		r.fail("structs nest more than %d deep", maxDepth)
	case t.Class == d3d9.ClassVector:
		t.Columns, t.Rows = r.count(), r.count()
	case t.Class == d3d9.ClassStruct:
		t.Members = repeat(r, r.count(), func() Type { return readType(r, depth+1) })
	case isNumber:
		t.Rows, t.Columns = r.count(), r.count()
	}
	return t
}

func appendNumbers(numbers []uint32, r *reader, t *Type) []uint32 {
	for n := max(t.Elements, 1); n > 0 && r.err == nil; n-- {
		r.spend(1)
		for i := range t.Members {
			numbers = appendNumbers(numbers, r, &t.Members[i])
		}
		for left := int64(t.Rows) * int64(t.Columns); left > 0 && r.err == nil; left-- {
			numbers = append(numbers, r.word())
		}
	}
	return numbers
}

func (d *decoder) content() {
	id, data := d.word(), d.blob()
	switch o := d.objects[id]; {
	case o.content == nil || len(data) == 0:
	case o.isString:
		*o.content = unterminated(data)
	default:
		*o.content = data
	}
}

func (d *decoder) resource(e *Effect) {
	s := e.stateAt(address{d.word(), d.word(), d.word(), d.word()})
	usage, data := d.word(), d.blob()
	var err error
	switch {
	case s == nil:
		d.fail("a resource belongs to no state")
	case usage == usageCode && len(s.Objects) > 0:
		s.Objects[0] = data
	case usage == usageCode:
		s.Expression, err = DecodeProgram(data)
	case usage == usageReference:
		s.Reference = string(unterminated(data))
	case usage == usageSelector:
		r := newReader(data)
		s.Reference = string(unterminated(r.blob()))
		s.Expression, err = DecodeProgram(data[min(r.offset, uint64(len(data))):])
	default:
		d.fail("a resource has usage %d", usage)
	}
	if err != nil {
		d.fail("%w", err)
	}
}

func (e *Effect) stateAt(at address) *State {
	var states []State
	if at.technique == none {
		if p := item(e.Parameters, at.index); p != nil {
			if at.element == none {
				at.element = 0
			}
			if sampler := item(p.Samplers, at.element); sampler != nil {
				states = *sampler
			}
		}
	} else if t := item(e.Techniques, at.technique); t != nil {
		if p := item(t.Passes, at.index); p != nil {
			states = p.States
		}
	}
	return item(states, at.state)
}

func item[T any](items []T, index uint32) *T {
	if uint64(index) < uint64(len(items)) {
		return &items[index]
	}
	return nil
}
