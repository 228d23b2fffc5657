package spirv

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// locationsOf counts the locations that a type takes.
func locationsOf(t types.Type) int {
	if t.Kind == types.ArrayKind || t.Rows > 1 && t.Cols > 1 {
		return t.Len() * locationsOf(t.Elem())
	}
	return layout.RoundUp(t.Leaves()*t.Scalar.Bytes(), layout.RegisterSize) / layout.RegisterSize
}

// A locator hands out the locations of the inputs, or of the outputs, of a stage.
type locator struct {
	*stageIO
	placed []claim
}

// A claim is the locations that a varying has taken, and its components in each.
type claim struct {
	*varying
	locations, components int
}

// maxComponents is the number in one location.
const maxComponents = 4

// assignLocations places first those that say where, and then the rest in order.
func (io *stageIO) assignLocations(list []*varying) {
	l := locator{stageIO: io}
	var rest []*varying
	for _, v := range list {
		if !v.needsLocation() {
			continue
		}
		if location, ok := l.stated(v); ok {
			l.take(v, location)
		} else if !io.linksBySemantic(v) {
			rest = append(rest, v)
		}
	}
	// Hull and domain shaders declare their control points and patch constants in different orders.
	const tessellated = stage.HullPointOut | stage.DomainPointIn | stage.PatchConstants
	if len(rest) > 0 && (io.vulkan.Alphabetical || rest[0].point.In(tessellated)) {
		spelling := func(v *varying) string { return v.Semantic + strconv.Itoa(v.SemanticIndex) }
		slices.SortStableFunc(rest, func(a, b *varying) int { return cmp.Compare(spelling(a), spelling(b)) })
	}
	next := 0
	for _, v := range rest {
		c := l.claimOf(v)
		if l.packs(c) {
			l.pack(c)
			continue
		}
		v.location = next
		for other := l.firstOverlap(c); other != nil; other = l.firstOverlap(c) {
			v.location = other.location + other.locations
		}
		l.placed = append(l.placed, c)
		next = v.location + c.locations
	}
}

func (l *locator) claimOf(v *varying) claim {
	t := l.storedType(v)
	c := claim{varying: v, locations: locationsOf(t), components: maxComponents}
	// Only scalars and vectors, and arrays of them, can start at a component.
	inner := t.Innermost()
	fits := inner.Kind != types.MatrixKind && inner.Scalar.Bytes() <= 4
	if l.options.PackOptimized && v.point != stage.VertexIn && fits {
		c.components = inner.Leaves()
	}
	return c
}

func (l *locator) packs(c claim) bool { return c.components < maxComponents }

// pack gives a varying the first components that are free, for -pack-optimized.
func (l *locator) pack(c claim) {
	for l.firstOverlap(c) != nil {
		c.component++
		if c.component+c.components > maxComponents {
			c.component = 0
			c.location++
		}
	}
	l.placed = append(l.placed, c)
}

func (l *locator) firstOverlap(c claim) *claim {
	for i := range l.placed {
		if c.overlaps(l.placed[i]) {
			return &l.placed[i]
		}
	}
	return nil
}

func (c claim) overlaps(other claim) bool {
	blendIndex := func(v *varying) int { return argument(v.Attribute("vk::index"), 0, 0) }
	if c.location >= other.location+other.locations || other.location >= c.location+c.locations {
		return false
	}
	if blendIndex(c.varying) != blendIndex(other.varying) {
		return false
	}
	// Vulkan lets only values of one type and interpolation share a location.
	areAlike := c.point == other.point && c.Varying.Interpolation == other.Varying.Interpolation &&
		inMemory(c.Varying.Scalar()) == inMemory(other.Varying.Scalar())
	areApart := c.component >= other.component+other.components || other.component >= c.component+c.components
	return !areAlike || !areApart
}

// take gives a varying the location that it asks for.
func (l *locator) take(v *varying, location int) {
	v.location = location
	c := claim{varying: v, locations: locationsOf(l.storedType(v)), components: maxComponents}
	for _, other := range l.placed {
		isSame := strings.EqualFold(v.Varying.Name, other.Varying.Name) && v.Varying.Index == other.Varying.Index
		contradicts := !isSame && v.Attribute("vk::location") != nil && other.Attribute("vk::location") != nil
		if !c.overlaps(other) || !contradicts && (!v.isDeclared() || !other.isDeclared()) {
			continue
		}
		if !v.isOutput && isSame && types.Identical(l.storedType(v), l.storedType(other.varying)) {
			v.twin = other.varying
		} else {
			l.log.Errorf(v.Pos, diag.InvalidSemantic,
				"'%s' and '%s' both take location %d", other.Name, v.Name, max(location, other.location))
		}
		return
	}
	l.placed = append(l.placed, c)
}

func (l *locator) stated(v *varying) (int, bool) {
	switch attribute := v.Attribute("vk::location"); {
	case attribute != nil:
		return argument(attribute, 0, 0), true
	case v.system == stage.Target:
		return v.Varying.Index, true
	case !l.linksBySemantic(v):
		return 0, false
	}
	name, index := strings.ToUpper(v.Varying.Name), v.Varying.Index
	for _, r := range legacyLocations {
		if r.name == name && r.first <= index && index+locationsOf(l.storedType(v)) <= r.first+r.count {
			return r.location + index - r.first, true
		}
	}
	if v.isDeclared() {
		l.log.Errorf(v.Pos, diag.InvalidSemantic,
			"the semantic %s%d of a %v has no fixed location in Vulkan; use TEXCOORD or [[vk::location]]",
			name, index, v.declared)
	}
	return 0, false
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
