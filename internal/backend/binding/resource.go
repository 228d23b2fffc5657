package binding

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A Table holds the buffers and resources of a module.
type Table struct {
	Buffers  []*Buffer // used or not, with $Globals and $Params first
	Uniforms []Uniform // by Var.ID
	// Resources are those that the code uses, by class and then by ID.
	Resources []*Resource
	// Instances are the uniforms that the application may bind to the interfaces that the code calls through.
	Instances []*ir.Var
	// Constants and Structured lay out constant and structured buffers.
	Constants, Structured layout.Layouter

	module    *ir.Module
	options   *target.Options
	log       *diag.Log
	isDXIL    bool
	hasSpaces bool // from model 5.1 on, which also declares an array as one range
	firstUAV  int

	claims       []*Claim
	legacyClaims map[*Claim]*Claim // the textures of a Direct3D 9 sampler
	byElement    map[claimElement]*Resource
}

// A Claim is the run of registers that one declaration takes in one class.
type Claim struct {
	*types.Field
	Class       Class
	Size        int
	Slot, Space int
	Unbounded   bool
	Explicit    bool // the source gives the Slot
	// Unbound says that there is no Slot: a library leaves the choice to whoever links it.
	// Nor is there a Space then, unless HasSpace.
	Unbound, HasSpace bool
	IsParameter       bool
	Resources         []*Resource // those that the code uses

	isLegacy bool  // the textures that go with a Direct3D 9 sampler
	firstUse int32 // of a legacy claim, the lowest ID of its samples
}

// Extent is the number of registers up to the last one used.
func (c *Claim) Extent() (n int) {
	for _, r := range c.Resources {
		n = max(n, r.Element+r.Count)
	}
	return n
}

// A Resource is what one declaration in the code covers: a register, or from model 5.1 an array.
type Resource struct {
	*Claim
	Path           string     // its name, with the way into the struct or array that holds it
	Object         types.Type // Invalid for a cbuffer or tbuffer
	Element, Count int        // within the claim
	ID             int        // counts the resources of its class
	Buffer         *Buffer    // of a cbuffer or tbuffer
	HasCounter     bool       // the code uses the counter of this structured buffer

	lowest int // the first element of a range that the code names
}

// Register returns the number of r's first register.
func (r *Resource) Register() int { return r.Slot + r.Element }

// IsTextureBuffer reports whether r is a tbuffer or a TextureBuffer.
func (r *Resource) IsTextureBuffer() bool {
	return r.Class == SRV && (r.Buffer != nil || r.Object.Object == types.TextureBuffer)
}

type claimElement struct {
	claim   *Claim
	element int
}

// Bind lays out the buffers of a module, finds the resources that its code uses, and gives them
// registers. Before model 5.1, a pixel shader's views start after its render targets, of which
// the caller gives the number. Bind returns nil after reporting errors.
func Bind(m *ir.Module, renderTargets int, options *target.Options, log *diag.Log) *Table {
	t := &Table{
		Uniforms:  make([]Uniform, len(m.Vars)),
		Constants: layout.New(layout.ForConstants(options)), Structured: layout.New(layout.ForStructured(options)),
		module: m, options: options, log: log,
		isDXIL: options.Format() == target.DXIL, hasSpaces: options.Profile.AtLeast(5, 1),
	}
	if !t.hasSpaces {
		t.firstUAV = renderTargets
	}
	before := log.Errors()
	t.layOutBuffers()
	t.claimRegisters()
	t.findResources()
	if log.Errors() == before {
		t.allocateRegisters()
	}
	if log.Errors() > before {
		return nil
	}
	return t
}

// claimRegisters makes the claims of all declarations, in the order that FXC serves them.
func (t *Table) claimRegisters() {
	for _, b := range t.Buffers {
		class := CBV
		if b.IsTexture {
			class = SRV
		}
		b.Claim = t.newClaim(b.Field, class, 1)
	}
	for _, v := range t.module.Vars {
		if v.Storage != ir.Uniform || !v.Type.HasObjects() {
			continue
		}
		for class := range Classes {
			if n := ObjectCount(v.Type, class); n > 0 {
				claim := t.newClaim(&v.Field, class, n)
				claim.IsParameter = v.IsParameter
				t.Uniforms[v.ID].Claims[class] = claim
			}
		}
	}
}

func (t *Table) newClaim(f *types.Field, class Class, size int) *Claim {
	c := &Claim{Field: f, Class: class, Size: size}
	c.Unbounded = f.Type.Kind == types.ArrayKind && f.Type.Len() == types.Unbounded
	if c.Unbounded && t.options.ReserveUnused {
		t.log.Errorf(f.Pos, diag.UnboundedTable,
			"'%s' has no size, which -flegacy-resource-reservation does not allow", f.Name)
	}
	r, ok := f.Register(class.Letter(), t.options.Profile)
	if !ok && t.isDXIL && f.Type.Innermost().Object.IsSampler() {
		r, ok = f.Register(SRV.Letter(), t.options.Profile) // DXC lets a sampler have the letter of a texture
	}
	if ok {
		c.Explicit, c.HasSpace = true, true
		c.Slot, c.Space = r.Index, r.Space
	} else if r, ok := f.Register(0, t.options.Profile); ok {
		c.Space, c.HasSpace = r.Space, true
	}
	t.claims = append(t.claims, c)
	return c
}

// findResources notes every uniform and object that the code reaches.
func (t *Table) findResources() {
	var interfaces []*ir.Var
	for f := range t.module.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			if v.Type == ir.Pointer {
				return
			}
			if v.Op == ir.OpClassOf {
				interfaces = append(interfaces, t.module.Vars[v.Aux])
			}
			for _, arg := range v.Args {
				if arg != nil && arg.Type == ir.Pointer && arg.Place.Var != nil && arg.Place.Var.Storage == ir.Uniform {
					t.noteUse(v, arg)
				}
			}
		})
	}
	if interfaces != nil {
		t.findInstances(interfaces)
	}
}

func (t *Table) noteUse(user, pointer *ir.Value) {
	handle := HandleOf(pointer)
	if handle == nil {
		if u := &t.Uniforms[pointer.Place.Var.ID]; u.Buffer != nil {
			u.Used = true
			t.BufferResource(u.Buffer)
		}
		return
	}
	if ClassOf(handle.Place.Type.Object) == NoClass {
		t.log.Errorf(user.Pos, diag.ResourceUnavailable,
			"a uniform %v cannot be used in %v", handle.Place.Type, t.options.Profile)
		return
	}
	r := t.ResourceOf(handle)
	r.HasCounter = r.HasCounter || user.Op == ir.OpCounter
	if pointer == user.Args[0] && r.Class == Sampler && user.Op != ir.OpIntrinsic {
		if t.LegacyTexture(user).Object.Object != legacyObject(user.Dimension()) {
			t.log.Errorf(user.Pos, diag.ResourceUnavailable, "'%s' is sampled as more than one kind of texture", r.Path)
		}
	}
}

// BufferResource returns the resource of a buffer that the code reads.
func (t *Table) BufferResource(b *Buffer) *Resource {
	if len(b.Claim.Resources) == 0 {
		if !b.IsTexture { // FXC lets members overlap in a tbuffer, and in a buffer that is not used
			t.checkBuffer(b)
		}
		b.Claim.Resources = []*Resource{{Claim: b.Claim, Path: b.Name, Count: 1, Buffer: b}}
	}
	return b.Claim.Resources[0]
}

// ResourceOf returns the resource that a handle, which points to an object in a uniform, is or is part of.
// Where that [Table.IsRange], the handle's indexes choose among its registers.
func (t *Table) ResourceOf(handle *ir.Value) *Resource {
	class := ClassOf(handle.Place.Type.Object)
	return t.resourceIn(t.Uniforms[handle.Place.Var.ID].Claims[class], handle, handle.Place.Type)
}

// LegacyTexture returns the texture that a sample such as tex2D reads beside its sampler.
func (t *Table) LegacyTexture(sample *ir.Value) *Resource {
	handle := sample.Args[0]
	sampler := t.Uniforms[handle.Place.Var.ID].Claims[Sampler]
	textures := t.legacyClaims[sampler]
	if textures == nil {
		if t.legacyClaims == nil {
			t.legacyClaims = map[*Claim]*Claim{}
		}
		textures = t.newClaim(sampler.Field, SRV, sampler.Size)
		textures.IsParameter = sampler.IsParameter
		textures.isLegacy, textures.firstUse = true, sample.ID
		t.legacyClaims[sampler] = textures
	}
	textures.firstUse = min(textures.firstUse, sample.ID)
	texture := types.ObjectOf(legacyObject(sample.Dimension()), types.Vector(types.Float, 4), 0)
	return t.resourceIn(textures, handle, texture)
}

func legacyObject(d types.Dimension) types.Object {
	switch d {
	case types.Dim3D:
		return types.Texture3D
	case types.DimCube:
		return types.TextureCube
	}
	return types.Texture2D // Direct3D 9 has no textures of one dimension
}

// IsRange reports whether all the objects of a claim are declared at once, and may be indexed at run time.
func (t *Table) IsRange(c *Claim) bool {
	return t.hasSpaces && c.Type.Innermost().Kind == types.ObjectKind
}

func (t *Table) resourceIn(c *Claim, handle *ir.Value, object types.Type) *Resource {
	element, exact := ElementWithin(nil, handle, ClassOf(handle.Place.Type.Object))
	key, count := claimElement{claim: c}, c.Size
	if !t.IsRange(c) {
		key.element, count = element, 1
		if !exact {
			t.log.Errorf(handle.Pos, diag.IndexNotLiteral,
				"the index into '%s' must be known at compile time in %v", c.Name, t.options.Profile)
		}
	}
	r := t.byElement[key]
	if r == nil {
		r = &Resource{Claim: c, Path: c.Name, Object: object, Element: key.element, Count: count, lowest: math.MaxInt32}
		if t.options.Profile.Major >= 5 && !t.IsRange(c) {
			r.Path = t.pathOf(handle)
		}
		if t.isDXIL && r.Class == CBV && t.Constants.Size(object.Elem()) > maxBufferSize {
			t.log.Errorf(c.Pos, diag.LimitReached,
				"'%s' has more than the %d bytes of a constant buffer", c.Name, maxBufferSize)
		}
		if t.isDXIL && !t.IsRange(c) {
			t.separate(r)
		}
		t.addResource(key, r)
	}
	r.lowest = min(r.lowest, element)
	return r
}

func (t *Table) addResource(key claimElement, r *Resource) {
	if t.byElement == nil {
		t.byElement = map[claimElement]*Resource{}
	}
	t.byElement[key] = r
	r.Resources = append(r.Resources, r)
}

// separate gives a resource inside a struct a claim of its own, as DXC reserves nothing for its unused neighbours.
func (t *Table) separate(r *Resource) {
	own := *r.Claim
	own.Size, own.Unbounded = 1, false
	own.Resources = nil
	if own.Explicit {
		own.Slot += r.Element
	}
	r.Claim, r.Element = &own, 0
	t.claims = append(t.claims, &own)
}

// Stride returns the size of a structured buffer's element, and 0 for any other resource.
func (t *Table) Stride(r *Resource) int {
	if r.Object.Object.Dimension() != types.DimStructured {
		return 0
	}
	return t.Structured.Size(r.Object.Elem())
}
