package binding

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// maxBufferSize is the bytes in a constant buffer. DXBC only holds the code to reading no further.
const maxBufferSize = 4096 * layout.RegisterSize

// A Buffer is a cbuffer or tbuffer, or the buffer that loose uniforms or parameters fall into.
type Buffer struct {
	*types.Field
	IsTexture bool
	// Members are those that hold numbers, in the order that reflection lists them.
	// In DXIL, structs without numbers count too.
	Members []*ir.Var
	Size    int // without the padding up to a whole register
	Claim   *Claim
}

// A Uniform is where the numbers and the objects of a uniform Var are.
type Uniform struct {
	Buffer *Buffer // nil if it holds no numbers
	Offset int
	Used   bool // a number in it is read
	Claims [Classes]*Claim
}

// A Placer gives offsets to the members of one constant buffer.
type Placer struct {
	layouter *layout.Layouter
	options  *target.Options
	isLoose  bool
	cursor   layout.Cursor
}

// NewPlacer starts on a buffer. Loose uniforms, which make up $Globals, state their offsets
// with register(c#), and the members of any other buffer with packoffset.
func NewPlacer(layouter *layout.Layouter, options *target.Options, isLoose bool) Placer {
	return Placer{layouter: layouter, options: options, isLoose: isLoose}
}

// GoesFirst reports whether a member is placed before all that do not, wherever it is declared.
func (p *Placer) GoesFirst(member *types.Field) bool {
	if p.options.Format() == target.DXIL {
		_, isStated := p.statedOffset(member)
		return isStated
	}
	_, hasRegister := member.Register('c', p.options.Profile)
	return p.isLoose && hasRegister
}

// Place puts a member at the offset that it states, or else after all those before it.
func (p *Placer) Place(member *types.Field) int {
	if member.Type.Innermost().Kind == types.ObjectKind {
		return 0
	}
	offset, isStated := p.statedOffset(member)
	if !isStated || !member.Type.HasNumbers() {
		return p.layouter.Place(&p.cursor, member.Type)
	}
	p.layouter.PlaceAt(&p.cursor, member.Type, offset)
	p.cursor.Next = p.cursor.End
	return offset
}

// Size returns the end of the member that reaches furthest.
func (p *Placer) Size() int { return p.cursor.End }

func (p *Placer) statedOffset(member *types.Field) (int, bool) {
	if !p.isLoose {
		return member.Offset()
	}
	r, ok := member.Register('c', p.options.Profile)
	if p.options.Format() != target.DXIL {
		return r.Index * layout.RegisterSize, ok && !r.Capital // FXC takes no offset from register(C1)
	}
	// DXC also takes the register of a struct's textures or samplers for that of its numbers.
	for _, class := range [...]byte{'t', 's', 'u'} {
		if !ok && member.Type.Innermost().Kind == types.StructKind {
			r, ok = member.Register(class, p.options.Profile)
		}
	}
	return r.Index * layout.RegisterSize, ok
}

// layOutBuffers gives every uniform its buffer and offset.
func (t *Table) layOutBuffers() {
	var globals, parameters []*ir.Var
	for _, v := range t.module.Vars {
		switch {
		case v.Storage != ir.Uniform || v.Buffer != nil:
		case v.IsParameter:
			parameters = append(parameters, v)
		default:
			globals = append(globals, v)
		}
	}
	t.fill(&Buffer{Field: &types.Field{Name: "$Globals", Order: -2}}, globals, true)
	t.fill(&Buffer{Field: &types.Field{Name: "$Params", Order: -1}}, parameters, false)
	for _, b := range t.module.Buffers {
		t.fill(&Buffer{Field: &b.Field, IsTexture: b.IsTexture}, b.Members, false)
	}
}

func (t *Table) fill(b *Buffer, members []*ir.Var, isLoose bool) {
	placer := NewPlacer(&t.Constants, t.options, isLoose)
	for _, first := range [...]bool{true, false} {
		for _, v := range members {
			if placer.GoesFirst(&v.Field) != first {
				continue
			}
			u := &t.Uniforms[v.ID]
			u.Offset = placer.Place(&v.Field)
			if v.Type.HasNumbers() || t.isDXIL && v.Type.Innermost().Kind == types.StructKind {
				u.Buffer = b
				b.Members = append(b.Members, v)
			}
		}
	}
	if t.isDXIL { // which lists them as they are declared
		slices.SortFunc(b.Members, func(a, b *ir.Var) int { return cmp.Compare(a.ID, b.ID) })
	}
	b.Size = placer.Size()
	t.Buffers = append(t.Buffers, b)
}

// checkBuffer reports a constant buffer that is too large, or whose members overlap.
func (t *Table) checkBuffer(b *Buffer) {
	if last := len(b.Members) - 1; t.isDXIL && b.Size > maxBufferSize {
		t.log.Errorf(cmp.Or(b.Pos, b.Members[last].Pos), diag.LimitReached,
			"'%s' has %d bytes, but a constant buffer can have %d", b.Name, b.Size, maxBufferSize)
	}
	byOffset := func(a, b *ir.Var) int { return cmp.Compare(t.Uniforms[a.ID].Offset, t.Uniforms[b.ID].Offset) }
	members := b.Members
	if !slices.IsSortedFunc(members, byOffset) {
		members = slices.SortedStableFunc(slices.Values(members), byOffset)
	}
	for i := 1; i < len(members); i++ {
		before, v := members[i-1], members[i]
		end := t.Uniforms[before.ID].Offset + t.Constants.Size(before.Type)
		if end > t.Uniforms[v.ID].Offset && v.Type.HasNumbers() {
			t.log.Errorf(v.Pos, diag.OffsetOverlap, "'%s' is placed where '%s' already lies", v.Name, before.Name)
		}
	}
}
