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
		p.register, p.component = leftmost(rows, p)
		if p.register == len(rows) {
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
	if p.site == vertexIn || p.shape.Kind == types.ArrayKind || p.OpensStruct {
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

// signature lists the ports by register. Those that share a register and one written semantic,
// as the fields of a struct can, become one element.
func (c *compiler) signature(ports []*port) []format.Element {
	rows := rowsOf(ports)
	slices.SortStableFunc(rows, func(a, b portRow) int {
		if a.role == ownFile && b.role == ownFile {
			return cmp.Compare(a.name, b.name)
		}
		return a.Stream - b.Stream
	})
	elements := make([]format.Element, 0, len(rows))
	for i, r := range rows {
		if !r.inSignature() {
			continue
		}
		e := format.Element{
			Semantic: r.semantic, Index: uint32(r.SemanticIndex + r.row), Type: r.componentType(), Register: uint32(r.register + r.row),
			Mask: r.mask(), Access: r.touched[r.row], Stream: uint32(r.Stream), Precision: precisionOf(r.scalar),
		}
		e.System, _ = c.systemValue(r.port, r.row)
		if r.role == ownFile {
			e.Register = format.NoRegister
		}
		if n := len(elements) - 1; n >= 0 && r.role == arbitrary && elements[n].Register == e.Register && elements[n].Stream == e.Stream &&
			elements[n].Semantic == e.Semantic && rows[i-1].WrittenIndex == r.WrittenIndex {
			elements[n].Mask, elements[n].Access = elements[n].Mask|e.Mask, elements[n].Access|e.Access
		} else {
			elements = append(elements, e)
		}
	}
	if len(ports) > 0 && ports[0].isOutput() {
		for i := range elements {
			elements[i].Access ^= 15
		}
	}
	return elements
}

// systemValue returns what a row of a port is called in the signature and in declarations.
func (c *compiler) systemValue(p *port, row int) (format.SystemValue, format.Name) {
	if p.role != tessFactor {
		return p.system, format.Name(p.system)
	}
	index := format.Name(p.SemanticIndex + row)
	inside := p.system == format.QuadInsideFactor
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
