package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/types"
)

// predefined returns the built-in meaning of a name, or nil. It is made when the name is first used.
func (c *checker) predefined(name scan.Name) *symbol {
	cached := &c.bound[name].global
	if *cached != nil && (*cached).isPredefined {
		return *cached
	}
	value, ok := c.predefine(c.text(name))
	if !ok {
		return nil
	}
	sym := arena.New(c.arena, value)
	sym.name, sym.isPredefined = name, true
	if *cached == nil {
		*cached = sym
	}
	return sym
}

func (c *checker) predefine(name string) (symbol, bool) {
	if id := builtin.IntrinsicNamed(name); id != 0 {
		return symbol{kind: functionSymbol, intrinsic: id, symbolDetail: &symbolDetail{}}, true
	}
	if t, ok := types.Lookup(name, c.options); ok {
		return symbol{kind: typeSymbol, typ: t}, true
	}
	if !c.rules.Model6Names {
		return symbol{}, false
	}
	for _, k := range builtin.Constants() {
		if k.Name == name {
			return constantOf(types.Of(types.Uint), types.IntConstant(types.Uint, int64(k.Value))), true
		}
	}
	if texture, ok := strings.CutPrefix(name, "Sampled"); ok && c.options.Vulkan != nil {
		if t, _ := types.Lookup(texture, c.options); types.Texture1D <= t.Object && t.Object <= types.TextureCubeArray {
			t.Combined = true
			return symbol{kind: typeSymbol, typ: t}, true
		}
	}
	switch name {
	case "RAY_FLAG", "COMMITTED_STATUS", "CANDIDATE_TYPE", "MEMORY_TYPE_FLAG", "BARRIER_SEMANTIC_FLAG":
		return symbol{kind: typeSymbol, typ: types.Of(types.Uint)}, true
	case "RayDesc":
		return symbol{kind: typeSymbol, typ: c.rayDescType()}, true
	case "BuiltInTriangleIntersectionAttributes":
		barycentrics := types.Field{Name: "barycentrics", Type: types.Vector(types.Float, 2)}
		return symbol{kind: typeSymbol, typ: c.predefineStruct(name, barycentrics)}, true
	case "ResourceDescriptorHeap":
		return symbol{kind: heapSymbol, typ: types.ObjectType(types.HeapResource)}, true
	case "SamplerDescriptorHeap":
		return symbol{kind: heapSymbol, typ: types.ObjectType(types.HeapSampler)}, true
	case "Texture":
		return symbol{kind: typeSymbol, typ: types.ObjectType(types.LegacyTexture)}, true
	case "vk", "dx":
		members := &scope{parent: c.global, prefix: name + "::", isNamespace: true}
		return symbol{kind: namespaceSymbol, symbolDetail: &symbolDetail{members: members}}, true
	}
	if t, ok := c.predefineSubobject(name); ok {
		return symbol{kind: typeSymbol, typ: t}, true
	}
	return c.predefineVulkan(name)
}

func constantOf(t types.Type, value types.Constant) symbol {
	return symbol{kind: constantSymbol, typ: t, symbolDetail: &symbolDetail{value: value}}
}

func (c *checker) rayDescType() types.Type {
	if c.rayDesc.Kind == types.Invalid {
		point, distance := types.Vector(types.Float, 3), types.Of(types.Float)
		c.rayDesc = c.predefineStruct("RayDesc",
			types.Field{Name: "Origin", Type: point}, types.Field{Name: "TMin", Type: distance},
			types.Field{Name: "Direction", Type: point}, types.Field{Name: "TMax", Type: distance})
	}
	return c.rayDesc
}

func (c *checker) predefineStruct(name string, fields ...types.Field) types.Type {
	r := c.newRecord(name, c.global)
	r.Fields, r.isComplete = fields, true
	r.typ.Seal()
	for i, f := range fields {
		// A field that the source never spells has no Name, and needs no symbol.
		if name := c.names.Lookup(f.Name); name != scan.NoName {
			field := symbol{kind: fieldSymbol, name: name, index: int32(i), typ: f.Type, symbolDetail: &r.plainField}
			c.insert(r.scope, &field)
		}
	}
	return r.typ
}
