package dxbc

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

const (
	maxRegisters     = 32
	maxRenderTargets = 8
	maxStreams       = 4
	maxDistances     = 8
)

// packSignatures gives the ports their registers. Two stages link only if both sides pack alike,
// whichever compiler made them, so the rules here are exactly FXC's.
func (c *compiler) packSignatures() {
	c.packPorts(c.inputs, 0)
	c.packPorts(c.patchConstants, 0)
	for stream := range max(len(c.entry.Streams), 1) {
		c.packPorts(c.outputs, stream)
	}
}

// A row is a register that is being filled.
type row struct {
	taken     uint8
	last      *port
	hasFactor bool
}

func (c *compiler) packPorts(ports []*port, stream int) {
	var rows []row
	distances := 0
	for _, p := range ports {
		if p.Stream != stream || p.role == ownFile {
			continue
		}
		if p.role == renderTarget {
			p.register = p.SemanticIndex
			continue
		}
		if p.register, p.component = leftmost(rows, p); p.register == len(rows) {
			rows = append(rows, make([]row, p.rows)...)
		}
		run := rows[p.register:][:p.rows]
		for i := range run {
			run[i] = row{run[i].taken | p.mask(), p, run[i].hasFactor || p.role == tessFactor}
		}
		if p.role == distance {
			distances += p.rows * p.columns
		}
		if limit := c.registerLimit(p); len(rows) > limit {
			c.log.Errorf(p.Pos, diag.TooManyPorts, "with '%s' the shader needs %d %s registers, but %v has %d",
				p.Name, len(rows), p.direction(), c.profile, limit)
			return
		}
		if distances > maxDistances {
			c.log.Errorf(p.Pos, diag.InvalidSignature, "there are %d clip and cull distances, but at most %d can be used", distances, maxDistances)
			return
		}
	}
	for i := 1; i < len(rows); i++ {
		if before, p := rows[i-1].last, rows[i].last; p.site == pixelIn && before.family() == rasterizerFamily && p.family() != rasterizerFamily {
			c.log.Errorf(p.Pos, diag.InvalidSignature, "'%s' must come before '%s', which the rasteriser generates", p.Semantic, before.Semantic)
		}
	}
}

func (c *compiler) registerLimit(p *port) int {
	switch {
	case model(c.profile) == 40 && (c.profile.Stage == target.Vertex || p.site == perVertexIn):
		return 16
	}
	return maxRegisters
}

// leftmost returns the place for p that lies furthest left in the registers so far, or else a new register.
func leftmost(rows []row, p *port) (register, component int) {
	if p.site == vertexIn || p.shape.Kind == types.ArrayKind {
		return len(rows), 0
	}
	for component := 1; component+p.columns <= 4; component++ {
		mask := uint8(1<<p.columns-1) << component
		for i := 0; i+p.rows <= len(rows); i++ {
			if !slices.ContainsFunc(rows[i:i+p.rows], func(r row) bool { return r.taken&mask != 0 || !p.mayJoin(r) }) {
				return i, component
			}
		}
	}
	return len(rows), 0
}

// Only ports of one family share a register.
const (
	commonFamily = iota
	distanceFamily
	rasterizerFamily
)

func (p *port) family() int {
	switch {
	case p.role == distance:
		return distanceFamily
	case p.role == generated && (p.site == geometryOut || p.system != format.PrimitiveID):
		return rasterizerFamily
	}
	return commonFamily
}

// mayJoin reports whether p may stand to the right of what a register holds.
func (p *port) mayJoin(r row) bool {
	left := r.last
	switch {
	case p.interpolation != left.interpolation:
		return false
	case p.role == tessFactor:
		return !r.hasFactor
	case p.role == arbitrary:
		return left.role == arbitrary || left.role == tessFactor
	case p.site == geometryOut && p.family() == commonFamily:
		return left.family() != distanceFamily
	}
	return p.family() == left.family()
}

// signature lists the ports by register.
func (c *compiler) signature(ports []*port) []format.Element {
	var elements []format.Element
	for _, p := range ports {
		if !p.inSignature() {
			continue
		}
		for i, touched := range p.touched {
			e := format.Element{
				Semantic: p.semantic, Index: uint32(p.SemanticIndex + i), Type: p.componentType(), Register: uint32(p.register + i),
				Mask: p.mask(), Access: touched, Stream: uint32(p.Stream), Precision: precisionOf(p.scalar),
			}
			if e.System, _ = c.systemValue(p, i); p.role == ownFile {
				e.Register = format.NoRegister
			}
			if p.isOutput() {
				e.Access ^= 15
			}
			elements = append(elements, e)
		}
	}
	slices.SortStableFunc(elements, func(a, b format.Element) int {
		return cmp.Or(cmp.Compare(a.Stream, b.Stream), cmp.Compare(a.Register, b.Register), cmp.Compare(a.Mask, b.Mask),
			cmp.Compare(a.Semantic, b.Semantic))
	})
	return joinRepeated(elements)
}

// joinRepeated makes one element of the neighbours in a register that have one semantic.
func joinRepeated(elements []format.Element) []format.Element {
	kept := elements[:0]
	for _, e := range elements {
		if n := len(kept) - 1; n >= 0 && kept[n].Register == e.Register && kept[n].Stream == e.Stream &&
			kept[n].Semantic == e.Semantic && kept[n].Index == e.Index {
			kept[n].Mask, kept[n].Access = kept[n].Mask|e.Mask, kept[n].Access&e.Access
		} else {
			kept = append(kept, e)
		}
	}
	return kept
}

// systemValue returns what a row of a port is called in the signature and in declarations.
func (c *compiler) systemValue(p *port, row int) (format.SystemValue, format.Name) {
	if p.role != tessFactor {
		return p.system, format.Name(p.system)
	}
	index, inside := format.Name(p.SemanticIndex+row), p.system == format.QuadInsideFactor
	switch domain := c.stage.domain; {
	case domain == format.IsolineDomain && index == 0:
		return format.LineDensityFactor, format.NameLineDensity
	case domain == format.IsolineDomain:
		return format.LineDetailFactor, format.NameLineDetail
	case domain == format.TriDomain && inside:
		return format.TriInsideFactor, format.NameTriInside
	case domain == format.TriDomain:
		return format.TriEdgeFactor, format.NameTriEdge + index
	case inside:
		return format.QuadInsideFactor, format.NameQuadInside + index
	}
	return format.QuadEdgeFactor, format.NameQuadEdge + index
}
