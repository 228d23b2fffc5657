package spirv

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// maxLocations is far above what any device has. It bounds the table of those in use.
const maxLocations = 4096

// locationsOf counts the locations that a type takes.
func locationsOf(t types.Type) int {
	switch {
	case t.Kind == types.ArrayKind:
		return t.Len() * locationsOf(t.Elem())
	case t.Rows > 1 && t.Cols > 1:
		return t.Len() * locationsOf(t.Elem())
	}
	return roundUp(t.Leaves()*t.Scalar.Bytes(), registerBytes) / registerBytes
}

// locationOwners holds the varying at each blending index and location.
type locationOwners [2][]*varying

func (g *generator) take(all *locationOwners, v *varying, location int) {
	v.location = location
	end := location + locationsOf(g.storedType(v))
	owners := &all[argument(v.Attribute("vk::index"), 0, 0)&1]
	if location < 0 || end > maxLocations {
		g.log.Errorf(v.Pos, diag.LimitReached, "'%s' lies outside the limit of %d locations", v.Name, maxLocations)
		return
	}
	*owners = append(*owners, make([]*varying, max(end-len(*owners), 0))...)
	for i := location; i < end; i++ {
		switch other := (*owners)[i]; {
		case other == nil || !g.isDeclared(other):
			(*owners)[i] = v
		case !g.isDeclared(v):
		case !v.isOutput && v.name == other.name && v.index == other.index && types.Identical(g.storedType(v), g.storedType(other)):
			v.twin = other
		default:
			g.log.Errorf(v.Pos, diag.InvalidSemantic, "'%s' and '%s' both take location %d", other.Name, v.Name, i)
		}
	}
}

func (g *generator) isDeclared(v *varying) bool { return v.isOutput || g.homes[v.ID].used }

// assignLocations places the inputs, or the outputs, of a stage: first those that say where, then the rest in order.
func (g *generator) assignLocations(list []*varying) {
	var owners locationOwners
	var rest []*varying
	for _, v := range list {
		if v.isBuiltIn || v.isAbsent {
			continue
		}
		if location, ok := g.statedLocation(v); ok {
			g.take(&owners, v, location)
		} else if !g.linksBySemantic(v) {
			rest = append(rest, v)
		}
	}
	if len(rest) > 0 && g.sortsBySemantic(rest[0]) {
		spelling := func(v *varying) string { return v.Semantic + strconv.Itoa(v.SemanticIndex) }
		slices.SortStableFunc(rest, func(a, b *varying) int { return cmp.Compare(spelling(a), spelling(b)) })
	}
	next := 0
	for _, v := range rest {
		count := locationsOf(g.storedType(v))
		for i := next; i < min(next+count, len(owners[0])); i++ {
			if owners[0][i] != nil {
				next = i + 1
			}
		}
		g.take(&owners, v, next)
		next += count
	}
}

// sortsBySemantic reports whether locations follow the alphabet. Between hull and domain shaders
// they always do, since the two declare their control points and patch constants in different orders.
func (g *generator) sortsBySemantic(v *varying) bool {
	stage := g.function.Stage
	return g.vulkan.Alphabetical || stage == target.Hull && v.isOutput || stage == target.Domain && !v.isOutput
}

func (g *generator) statedLocation(v *varying) (int, bool) {
	switch stated := v.Attribute("vk::location"); {
	case stated != nil:
		return argument(stated, 0, 0), true
	case v.name == "SV_TARGET" && v.isOutput && g.function.Stage == target.Pixel:
		return v.index, true
	case !g.linksBySemantic(v):
		return 0, false
	}
	for _, r := range legacyLocations {
		if r.name == v.name && r.first <= v.index && v.index+locationsOf(g.storedType(v)) <= r.first+r.count {
			return r.location + v.index - r.first, true
		}
	}
	if g.isDeclared(v) {
		g.log.Errorf(v.Pos, diag.InvalidSemantic, "the semantic %s%d of a %v has no fixed location in Vulkan; use TEXCOORD or [[vk::location]]",
			v.name, v.index, v.declared)
	}
	return 0, false
}

// linksBySemantic reports whether v passes between shaders of Direct3D 9, which
// match their varyings by semantic and so may declare them in any order.
func (g *generator) linksBySemantic(v *varying) bool {
	return g.isDirect3D9() && v.isOutput == (g.function.Stage == target.Vertex)
}

// legacyLocations keeps the common semantics within the 16 locations that every device has.
var legacyLocations = [...]struct {
	name                   string
	first, count, location int
}{
	{"TEXCOORD", 0, 10, 0},
	{"COLOR", 0, 2, 10},
	{"FOG", 0, 1, 12},
	{"NORMAL", 0, 1, 13},
	{"TANGENT", 0, 1, 14},
	{"BINORMAL", 0, 1, 15},
	{"TEXCOORD", 10, 6, 16},
	{"COLOR", 2, 2, 22},
	{"POSITION", 1, 3, 24},
	{"NORMAL", 1, 2, 27},
	{"DEPTH", 0, 1, 29},
	{"BLENDWEIGHT", 0, 1, 30},
	{"BLENDINDICES", 0, 1, 31},
}
