package dxbc

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// stageSettings holds what the attributes of the entry point fix for the pipeline.
type stageSettings struct {
	threads           [3]int
	maxVertices       int
	instances         int    // 0 without the attribute
	streams, emitting uint64 // a bit for each stream that is used at all, and for each that gets vertices
	domain            format.Domain
	partitioning      format.Partitioning
	output            format.TessellatorOutput
	outputPoints      int
	maxTessFactor     float32 // 0 without the attribute
	earlyDepthStencil bool
	passThrough       bool // the hull shader has no control point phase
}

const (
	maxControlPoints  = 32
	maxEmittedScalars = 1024
	largestTessFactor = 64
)

func (c *compiler) readAttributes() {
	s, attributes := &c.stage, c.entry.Attributes
	switch c.profile.Stage {
	case target.Pixel:
		s.earlyDepthStencil = attributes.Find("earlydepthstencil") != nil && c.profile.Major >= 5
	case target.Compute:
		c.readThreads()
	case target.Geometry:
		c.entry.Body.Walk(func(v *ir.Value) {
			if v.Op == ir.OpEmit || v.Op == ir.OpCut {
				s.streams |= 1 << v.Aux
				s.emitting |= uint64(rank(v.Op == ir.OpEmit)) << v.Aux
			}
		})
		s.maxVertices = c.number(c.required("maxvertexcount", diag.NoMaxVertexCount), 0, 1, maxEmittedScalars)
		if a := attributes.Find("instance"); a != nil {
			s.instances = c.number(a, 0, 1, 32)
			if c.profile.Major < 5 {
				c.log.Errorf(a.Pos, diag.InvalidStageAttribute, "the instance attribute needs shader model 5.0")
			}
		}
	case target.Domain:
		s.domain = format.Domain(c.choice("domain", "isoline", "tri", "quad"))
	case target.Hull:
		s.domain = format.Domain(c.choice("domain", "isoline", "tri", "quad"))
		s.partitioning = format.Partitioning(c.choice("partitioning", "integer", "pow2", "fractional_odd", "fractional_even"))
		s.output = format.TessellatorOutput(c.choice("outputtopology", "point", "line", "triangle_cw", "triangle_ccw"))
		s.outputPoints = c.number(c.required("outputcontrolpoints", diag.MissingAttribute), 0, 0, maxControlPoints)
		c.required("patchconstantfunc", diag.MissingAttribute)
		if a := attributes.Find("maxtessfactor"); a != nil && len(a.Args) == 1 {
			s.maxTessFactor = float32(a.Args[0].Value.Float())
			if !(s.maxTessFactor >= 1 && s.maxTessFactor <= largestTessFactor) {
				c.log.Errorf(a.Pos, diag.InvalidStageAttribute, "maxtessfactor must be from 1 to %d", largestTessFactor)
			}
		}
	}
}

func (c *compiler) required(name string, code diag.Code) *types.Attribute {
	a := c.entry.Attributes.Find(name)
	if a == nil {
		c.log.Errorf(c.entry.Pos, code, "the %v shader '%s' needs the attribute %s", c.profile.Stage, c.entry.Name, name)
	}
	return a
}

// number returns an argument of an attribute, which may be missing after an error.
func (c *compiler) number(a *types.Attribute, index, least, most int) int {
	if a == nil {
		return least
	}
	if index < len(a.Args) && a.Args[index].Value.Scalar != types.NoScalar {
		if n := a.Args[index].Value.Int(); int64(least) <= n && n <= int64(most) {
			return int(n)
		}
	}
	c.log.Errorf(a.Pos, diag.InvalidStageAttribute, "argument %d of %s must be a number from %d to %d in %v", index+1, a.Name, least, most, c.profile)
	return least
}

// choice returns the place, counted from 1, of a required attribute's argument among the names.
func (c *compiler) choice(name string, names ...string) int {
	a := c.required(name, diag.MissingAttribute)
	if a == nil {
		return 0
	}
	at := slices.IndexFunc(names, func(n string) bool { return len(a.Args) == 1 && strings.EqualFold(n, a.Args[0].Text) })
	if at < 0 {
		c.log.Errorf(a.Pos, diag.InvalidStageAttribute, "the argument of %s must be one of \"%s\"", name, strings.Join(names, `", "`))
	}
	return at + 1
}

func (c *compiler) readThreads() {
	most, depth := 1024, 64
	if c.profile.Major < 5 {
		most, depth = 768, 1
	}
	a := c.required("numthreads", diag.MissingAttribute)
	t := [3]int{c.number(a, 0, 1, most), c.number(a, 1, 1, most), c.number(a, 2, 1, depth)}
	c.stage.threads = t
	if t[0]*t[1]*t[2] > most {
		c.log.Errorf(a.Pos, diag.TooManyThreads, "a group of %d threads is more than the %d that %v allows", t[0]*t[1]*t[2], most, c.profile)
	}
}

// checkStage checks the attributes against the signatures.
func (c *compiler) checkStage() {
	fail := func(code diag.Code, text string, args ...any) { c.log.Errorf(c.entry.Pos, code, text, args...) }
	switch c.profile.Stage {
	case target.Geometry:
		c.checkGeometry()
	case target.Pixel:
		depths := 0
		for _, p := range c.outputs {
			depths += rank(p.role == ownFile && p.numbers == floatNumbers)
		}
		if depths > 1 {
			fail(diag.SystemValueRepeated, "a pixel shader can write only one kind of depth")
		}
	case target.Hull:
		if isLine := c.stage.output == format.OutputLine; c.stage.output != format.OutputPoint && isLine != (c.stage.domain == format.IsolineDomain) {
			fail(diag.InvalidStageAttribute, "the outputtopology does not suit the domain: isolines give lines, and the others triangles")
		}
		c.checkTessFactors()
	case target.Domain:
		c.checkTessFactors()
	}
	if c.entry.ControlPoints > maxControlPoints {
		fail(diag.InvalidSignature, "a patch has at most %d control points", maxControlPoints)
	}
}

func (c *compiler) checkGeometry() {
	streams, needed := c.entry.Streams, bits.Len64(c.stage.streams)
	hasStrips := false
	for i, stream := range streams {
		hasStrips = hasStrips || c.stage.streams>>i&1 != 0 && stream != types.PointStream
	}
	switch {
	case needed > maxStreams, needed > 1 && c.profile.Major < 5:
		c.log.Errorf(c.entry.Pos, diag.InvalidSignature, "%v cannot have %d output streams", c.profile, needed)
	case hasStrips && bits.OnesCount64(c.stage.streams) > 1:
		c.log.Errorf(c.entry.Pos, diag.InvalidSignature, "a geometry shader with several streams can only have PointStreams")
	case c.inputVertices() == 0:
		c.log.Errorf(c.entry.Pos, diag.InvalidSignature, "the geometry shader '%s' needs an input with a primitive type, such as triangle", c.entry.Name)
	}
	for stream := range streams {
		scalars := 0
		for _, p := range c.outputs {
			scalars += rank(p.Stream == stream) * p.rows * p.columns
		}
		if total := scalars * c.stage.maxVertices; total > maxEmittedScalars {
			c.log.Errorf(c.entry.Pos, diag.InvalidProgram, "%d vertices of %d components make %d, but a geometry shader can emit at most %d",
				c.stage.maxVertices, scalars, total, maxEmittedScalars)
		}
	}
}

func (c *compiler) checkTessFactors() {
	for _, factors := range [...]struct {
		name   string
		system format.SystemValue
		counts [4]int // by domain
	}{
		{"SV_TessFactor", format.QuadEdgeFactor, [4]int{0, 2, 3, 4}},
		{"SV_InsideTessFactor", format.QuadInsideFactor, [4]int{0, 0, 1, 2}},
	} {
		have := 0
		want := factors.counts[c.stage.domain]
		pos := c.entry.Pos
		for _, p := range c.patchConstants {
			if p.role == tessFactor && p.system == factors.system {
				have, pos = have|(1<<p.rows-1)<<min(p.SemanticIndex, maxRegisters), p.Pos
			}
		}
		if have != 1<<want-1 && (have != 0 || c.profile.Stage == target.Hull) {
			c.log.Errorf(pos, diag.InvalidSignature, "this domain has %d values of %s, not %d", want, factors.name, bits.OnesCount(uint(have)))
		}
	}
}

// inputPrimitive returns what a geometry shader reads.
func (c *compiler) inputPrimitive() (primitive format.Primitive, vertices int) {
	switch m := c.entry.Primitive; {
	case m.Has(types.Point):
		return format.Point, 1
	case m.Has(types.Line):
		return format.Line, 2
	case m.Has(types.Triangle):
		return format.Triangle, 3
	case m.Has(types.LineAdj):
		return format.LineAdjacency, 4
	case m.Has(types.TriangleAdj):
		return format.TriangleAdjacency, 6
	}
	return format.Patch1 + format.Primitive(c.entry.ControlPoints-1), c.entry.ControlPoints
}

// inputVertices is the number of vertices or control points that come in.
func (c *compiler) inputVertices() int {
	if c.profile.Stage == target.Geometry {
		_, n := c.inputPrimitive()
		return n
	}
	n := c.entry.ControlPoints
	if c.entry.Patch != nil {
		n = max(n, c.entry.Patch.ControlPoints)
	}
	if c.profile.Stage == target.Hull {
		return max(n, 1)
	}
	return n
}

// checkOutputs refuses to leave unset what the pipeline reads.
func (c *compiler) checkOutputs() {
	for _, p := range slices.Concat(c.outputs, c.patchConstants) {
		needed := p.isOutput() && p.role != arbitrary && p.role != relayed && p.role != renderTarget
		if needed && p.site != geometryOut && c.profile.Stage != target.Hull || needed && p.role == tessFactor {
			if slices.ContainsFunc(p.touched, func(written uint8) bool { return written != p.mask() }) {
				c.log.Errorf(p.Pos, diag.SystemValueUnset, "the pipeline reads '%s', so the shader must write all of it", p.Semantic)
			}
		}
	}
}
