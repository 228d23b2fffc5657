package dxbc

import (
	"math"
	"strconv"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A class is a kind of register that the application binds, in the order that reflection lists them.
type class uint8

const (
	samplerClass class = iota
	textureClass
	uavClass
	bufferClass
	classCount
	noClass = classCount
)

var classes = [classCount]struct {
	letter byte
	file   format.File
	plural string
}{
	{'s', format.Sampler, "samplers"},
	{'t', format.Resource, "textures"},
	{'u', format.UAV, "unordered access views"},
	{'b', format.ConstantBuffer, "constant buffers"},
}

func classOf(o types.Object) class {
	switch {
	case o.IsSampler():
		return samplerClass
	case o.IsWritable():
		return uavClass
	case o == types.ConstantBuffer:
		return bufferClass
	case o == types.TextureBuffer || o == types.AccelerationStructure || o.Dimension() != types.NoDimension:
		return textureClass
	}
	return noClass
}

// objectCount counts the objects of a class in t. An unbounded array counts as one element.
func objectCount(t types.Type, k class) (n int) {
	switch t.Kind {
	case types.ArrayKind:
		return max(t.Len(), 1) * objectCount(t.Elem(), k)
	case types.StructKind:
		return objectsBefore(t, len(t.Fields()), k)
	case types.ObjectKind:
		return rank(classOf(t.Object) == k)
	}
	return 0
}

func objectsBefore(t types.Type, field int, k class) (n int) {
	for i := range field {
		n += objectCount(t.Fields()[i].Type, k)
	}
	return n
}

// A claim is the run of registers that one declaration takes in one class.
type claim struct {
	*types.Field
	class       class
	size        int
	unbounded   bool
	legacy      bool // the textures that go with a Direct3D 9 sampler
	isParameter bool
	firstUse    int32 // of a legacy claim, the lowest ID of its samples
	explicit    bool
	slot, space int
	resources   []*resource // those that the shader uses
}

// extent is the number of registers up to the last one used.
func (k *claim) extent() (n int) {
	for _, r := range k.resources {
		n = max(n, r.element+r.count)
	}
	return n
}

// A resource is what one declaration in the code covers: a register, or from model 5.1 an array.
type resource struct {
	*claim
	name           string
	typ            types.Type // an object; Invalid for a cbuffer or tbuffer
	element, count int        // within the claim
	lowest         int        // the first element of a range that the code names
	id             int        // the range's number in model 5.1
	buffer         *buffer
	hasCounter     bool
	// Of a constant buffer, how many registers are read, and whether any by a computed index.
	length  int
	dynamic bool
}

func (r *resource) register() int { return r.slot + r.element }

type resourceKey struct {
	*claim
	element int
}

// claimRegisters makes the claims of all declarations, in the order that FXC serves them.
func (c *compiler) claimRegisters() {
	for _, b := range c.buffers {
		k := bufferClass
		if b.isTexture {
			k = textureClass
		}
		b.claim = c.newClaim(b.Field, k, 1)
	}
	for _, v := range c.module.Vars {
		if v.Storage != ir.Uniform || v.Type.Innermost().IsNumeric() {
			continue
		}
		for k := range classCount {
			if n := objectCount(v.Type, k); n > 0 {
				c.uniforms[v.ID].claims[k] = c.newClaim(&v.Field, k, n)
				c.uniforms[v.ID].claims[k].isParameter = v.IsParameter
			}
		}
	}
}

func (c *compiler) newClaim(f *types.Field, k class, size int) *claim {
	result := &claim{Field: f, class: k, size: size, unbounded: f.Type.Kind == types.ArrayKind && f.Type.Len() == types.Unbounded}
	if r, ok := f.Register(classes[k].letter, c.profile); ok {
		result.explicit = true
		result.slot = r.Index
		result.space = r.Space
	} else if r, ok := f.Register(0, c.profile); ok {
		result.space = r.Space
	}
	c.claims = append(c.claims, result)
	return result
}

// findResources notes every uniform and object that the code reaches.
func (c *compiler) findResources() {
	for f := range c.module.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			if v.Type == ir.Pointer {
				return
			}
			for _, arg := range v.Args[:min(len(v.Args), 2)] {
				if arg.Type == ir.Pointer && arg.Place.Var != nil && arg.Place.Var.Storage == ir.Uniform {
					c.noteUse(v, arg)
				}
			}
		})
	}
}

func (c *compiler) noteUse(user, pointer *ir.Value) {
	handle := handleOf(pointer)
	if handle == nil {
		u := &c.uniforms[pointer.Place.Var.ID]
		u.used = true
		c.bufferResource(u.buffer)
		return
	}
	if classOf(handle.Place.Type.Object) == noClass {
		c.log.Errorf(user.Pos, diag.ResourceUnavailable, "a uniform %v cannot be used in %v", handle.Place.Type, c.profile)
		return
	}
	r := c.resourceOf(handle)
	r.hasCounter = r.hasCounter || user.Op == ir.OpCounter
	if pointer == user.Args[0] && r.class == samplerClass {
		if t := c.legacyTexture(user); t.typ.Object != legacyObject(user.Dimension()) {
			c.log.Errorf(user.Pos, diag.ResourceUnavailable, "'%s' is sampled as more than one kind of texture", r.name)
		}
	}
}

// handleOf returns the object that a pointer leads to or into, or nil.
func handleOf(pointer *ir.Value) *ir.Value {
	for pointer.Place.Type.Kind != types.ObjectKind {
		if pointer.Op == ir.OpVar {
			return nil
		}
		pointer = pointer.Args[0]
	}
	return pointer
}

func (c *compiler) bufferResource(b *buffer) *resource {
	if len(b.claim.resources) == 0 {
		if !b.isTexture { // FXC lets members overlap in a tbuffer, and in a buffer that is not used
			c.checkOverlap(b)
		}
		b.claim.resources = []*resource{{claim: b.claim, name: b.Name, count: 1, buffer: b}}
	}
	return b.claim.resources[0]
}

func (c *compiler) resourceOf(handle *ir.Value) *resource {
	k := classOf(handle.Place.Type.Object)
	return c.resourceIn(c.uniforms[handle.Place.Var.ID].claims[k], handle, handle.Place.Type)
}

// legacyTexture returns the texture that a sample such as tex2D reads beside its sampler.
func (c *compiler) legacyTexture(sample *ir.Value) *resource {
	handle := sample.Args[0]
	sampler := c.uniforms[handle.Place.Var.ID].claims[samplerClass]
	textures := c.legacyClaims[sampler]
	if textures == nil {
		if c.legacyClaims == nil {
			c.legacyClaims = map[*claim]*claim{}
		}
		textures = c.newClaim(sampler.Field, textureClass, sampler.size)
		textures.legacy = true
		textures.isParameter = sampler.isParameter
		textures.firstUse = sample.ID
		c.legacyClaims[sampler] = textures
	}
	textures.firstUse = min(textures.firstUse, sample.ID)
	texture := types.ObjectOf(legacyObject(sample.Dimension()), types.Vector(types.Float, 4), 0)
	return c.resourceIn(textures, handle, texture)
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

// isRange reports whether all the objects of a claim are declared at once and may be indexed.
func (c *compiler) isRange(k *claim) bool {
	return c.version.HasSpaces() && k.Type.Innermost().Kind == types.ObjectKind
}

func (c *compiler) resourceIn(k *claim, handle *ir.Value, t types.Type) *resource {
	element, exact := elementOf(handle, classOf(handle.Place.Type.Object))
	key, count := resourceKey{claim: k}, k.size
	if !c.isRange(k) {
		key.element, count = element, 1
		if !exact {
			c.log.Errorf(handle.Pos, diag.IndexNotLiteral, "the index into '%s' must be known at compile time in %v", k.Name, c.profile)
		}
	}
	r := c.resources[key]
	if r == nil {
		r = &resource{claim: k, name: k.Name, typ: t, element: key.element, count: count, lowest: math.MaxInt32}
		if c.profile.Major >= 5 && !c.isRange(k) {
			r.name = pathOf(handle)
		}
		if c.resources == nil {
			c.resources = map[resourceKey]*resource{}
		}
		c.resources[key], k.resources = r, append(k.resources, r)
	}
	r.lowest = min(r.lowest, element)
	return r
}

// elementOf counts the objects of a class that come before a pointer's target in its variable.
// An index that is not constant counts as zero, and makes the count inexact.
func elementOf(pointer *ir.Value, k class) (element int, exact bool) {
	for exact = true; pointer.Op != ir.OpVar; pointer = pointer.Args[0] {
		switch {
		case pointer.Op == ir.OpMember:
			element += objectsBefore(pointer.Args[0].Place.Type, int(pointer.Aux), k)
		case pointer.Args[1].IsConst():
			element += int(pointer.Args[1].Int()) * objectCount(pointer.Place.Type, k)
		default:
			exact = false
		}
	}
	return element, exact
}

// pathOf spells a pointer as the source does, such as "lights[1].shadow".
func pathOf(pointer *ir.Value) string {
	if pointer.Op == ir.OpVar {
		return pointer.Place.Var.Name
	}
	outer := pointer.Args[0]
	if pointer.Op == ir.OpMember {
		return pathOf(outer) + "." + outer.Place.Type.Fields()[pointer.Aux].Name
	}
	return pathOf(outer) + "[" + strconv.FormatUint(pointer.Args[1].Aux, 10) + "]"
}
