package dxbc

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A port is an input or output and its registers: the same components of one or more rows.
type port struct {
	*ir.Var
	meaning
	site          site
	semantic      string
	shape         types.Type // of one vertex
	scalar        types.Scalar
	interpolation format.Interpolation
	rows, columns int
	signedFace    bool // VFACE, which is 1 or -1

	register, component int
	touched             []uint8 // the components that each row has read or written
}

func (p *port) mask() uint8 { return (1<<p.columns - 1) << p.component }

func (p *port) isOutput() bool { return p.Storage == ir.Output }

func (p *port) direction() string {
	if p.isOutput() {
		return "output"
	}
	return "input"
}

// inSignature reports whether the port is listed, which few with a register file of their own are.
func (p *port) inSignature() bool {
	return p.role != ownFile || p.isOutput() || p.system == format.PrimitiveID
}

// rowCount is the number of registers that a numeric type, or an array of one, takes in a signature.
func rowCount(t types.Type) int {
	if t.Kind == types.ArrayKind {
		return t.Len() * rowCount(t.Elem())
	}
	count, _ := vectors(t)
	return count
}

// findPorts checks the semantics of the entry point and sorts them into the three signatures.
func (c *compiler) findPorts() {
	for f := range c.module.Functions() {
		for _, list := range [...][]*ir.Var{f.Inputs, f.Outputs} {
			for _, v := range list {
				isSilent := v.Storage == ir.Output && c.profile.Stage == target.Geometry && c.stage.emitting>>v.Stream&1 == 0
				if v.Storage != ir.ControlPoint && c.ports[v.ID] == nil && !isSilent {
					c.addPort(v, siteOf(c.profile.Stage, f != c.entry, v.Storage == ir.Output, v.PerVertex))
				}
			}
		}
	}
	if c.profile.Stage == target.Hull && len(c.entry.Outputs) == 0 {
		c.relayControlPoints()
	}
}

// withoutCentroid returns an input or output without Direct3D 9's suffix, as in TEXCOORD1_centroid.
// FXC heeds it only where the value is interpolated.
func withoutCentroid(v *ir.Var, at site) *ir.Var {
	const suffix = "_centroid"
	stem := len(v.Semantic) - len(suffix)
	if stem <= 0 || !strings.EqualFold(v.Semantic[stem:], suffix) {
		return v
	}
	plain := *v
	name, index := types.SplitSemantic(v.Semantic[:stem])
	plain.Semantic, plain.SemanticIndex, plain.WrittenIndex = name, v.SemanticIndex+index, v.WrittenIndex+index
	if at == pixelIn {
		plain.Modifiers |= types.Centroid
	}
	return &plain
}

func (c *compiler) addPort(v *ir.Var, at site) {
	v = withoutCentroid(v, at)
	p := &port{Var: v, site: at, semantic: v.Semantic, shape: v.Type, scalar: v.Type.Innermost().Scalar}
	if v.PerVertex {
		p.shape = v.Type.Elem()
	}
	if c.options.Compatible {
		p.semantic = modernName(v.Semantic, v.SemanticIndex, at)
		p.signedFace = p.semantic == "SV_IsFrontFace" && p.semantic != v.Semantic
	}
	var allowed bool
	p.meaning, allowed = meaningOf(p.semantic, at, c.profile)
	if !allowed {
		if at == patchIn && !c.entry.Patch.Body.Any(func(u *ir.Value) bool { return u.Op == ir.OpLoad && u.Args[0].Place.Var.ID == v.ID }) {
			return // FXC lets a patch constant function declare what it does not read
		}
		c.log.Errorf(v.Pos, diag.InvalidSemantic, "'%s' is not an %s semantic of %v", v.Semantic, p.direction(), c.profile)
		return
	}
	p.rows = rowCount(p.shape)
	_, p.columns = vectors(p.shape.Innermost())
	if p.rows > maxRegisters {
		c.log.Errorf(v.Pos, diag.TooManyPorts, "'%s' needs %d %s registers, but %v has at most %d", v.Name, p.rows, p.direction(), c.profile, maxRegisters)
		return
	}
	p.touched, p.interpolation = make([]uint8, p.rows), p.chooseInterpolation()
	c.checkPort(p)
	list := &c.inputs
	switch {
	case at&patchConstant != 0 && p.role != ownFile:
		list = &c.patchConstants
	case p.isOutput():
		list = &c.outputs
	}
	c.ports[v.ID] = c.twin(p, *list)
	if c.ports[v.ID] == nil {
		c.ports[v.ID], *list = p, append(*list, p)
	}
}

// twin returns the earlier input that p repeats, if any.
func (c *compiler) twin(p *port, earlier []*port) *port {
	for _, q := range earlier {
		if q.Stream != p.Stream || q.PerVertex != p.PerVertex || !strings.EqualFold(q.semantic, p.semantic) ||
			q.SemanticIndex >= p.SemanticIndex+p.rows || p.SemanticIndex >= q.SemanticIndex+q.rows {
			continue
		}
		switch index := max(p.SemanticIndex, q.SemanticIndex); {
		case p.isOutput() && p.role == arbitrary:
			c.log.Warnf(p.Pos, diag.OutputRepeated, "the output semantic '%s%d' is used twice", p.semantic, index)
			return nil
		case p.isOutput():
			c.log.Errorf(p.Pos, diag.SystemValueRepeated, "the system value '%s%d' is written twice", p.semantic, index)
		case q.SemanticIndex != p.SemanticIndex || q.rows != p.rows || q.columns != p.columns || q.scalar.IsFloat() != p.scalar.IsFloat():
			c.log.Errorf(p.Pos, diag.InputRepeated, "the input semantic '%s%d' is used with two different types", p.semantic, index)
		}
		return q
	}
	return nil
}

func (p *port) chooseInterpolation() format.Interpolation {
	m := p.Modifiers
	if p.site&betweenStages == 0 {
		return 0
	}
	if m.Has(types.NoInterpolation) || p.componentType() != format.Float32 {
		return format.Constant
	}
	modes := [3]format.Interpolation{format.Linear, format.LinearCentroid, format.LinearSample}
	if m.Has(types.NoPerspective) || p.system == format.Position {
		modes = [3]format.Interpolation{format.LinearNoPerspective, format.LinearNoPerspectiveCentroid, format.LinearNoPerspectiveSample}
	}
	if m.Has(types.Sample) {
		return modes[2]
	}
	return modes[rank(m.Has(types.Centroid))]
}

func (c *compiler) checkPort(p *port) {
	fail := func(code diag.Code, problem string) { c.log.Errorf(p.Pos, code, "'%s' %s", p.Semantic, problem) }
	switch lastIndex := p.SemanticIndex + p.rows - 1; {
	case p.scalar == types.Double:
		fail(diag.DoublePort, "cannot be a double; pass it as two uints with asuint and asdouble")
	case p.system == format.IsFrontFace && p.scalar.IsFloat() && !p.signedFace:
		fail(diag.InvalidSignature, "must be a bool or a uint")
	case p.system == format.Position && p.columns != 4:
		fail(diag.InvalidSignature, "must have four components")
	case p.numbers == wholeNumbers && p.scalar.IsFloat() && !p.signedFace:
		fail(diag.SystemValueType, "must have an integer type")
	case p.numbers == floatNumbers && !p.scalar.IsFloat():
		fail(diag.SystemValueType, "must have a floating-point type")
	case p.width > 0 && (p.columns > p.width || p.rows > 1), p.role == tessFactor && p.columns > 1:
		fail(diag.SystemValueType, "has too many components")
	case p.width > 0 && lastIndex > 0, p.role == distance && lastIndex > 1, p.role == renderTarget && lastIndex >= maxRenderTargets:
		fail(diag.InvalidSemantic, "has an index beyond the last one that exists")
	case p.site == pixelIn && p.system == format.Position && p.interpolation == format.Constant:
		fail(diag.ConstantPosition, "cannot be nointerpolation")
	case p.site == pixelIn && p.Modifiers.Has(types.Sample) && model(c.profile) < 41:
		fail(diag.CannotMap, "is interpolated by sample, which needs shader model 4.1")
	}
}

func (p *port) componentType() format.ComponentType {
	switch {
	case p.scalar.IsUnsigned() || p.scalar == types.Bool || p.numbers == wholeNumbers:
		return format.Uint32
	case p.scalar.IsFloat():
		return format.Float32
	}
	return format.Int32
}

func precisionOf(s types.Scalar) format.Precision {
	switch s {
	case types.Min10Float:
		return format.Min10Float
	case types.Min16Float:
		return format.Min16Float
	case types.Min12Int, types.Min16Int:
		return format.Min16Int
	case types.Min16Uint:
		return format.Min16Uint
	}
	return format.FullPrecision
}
