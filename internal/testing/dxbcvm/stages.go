package dxbcvm

import (
	"fmt"
	"maps"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// Values holds inputs or outputs by semantic, each from its first component on. Outputs are spelled in upper case
// with an index: "SV_TARGET0". Inputs may be in any case and may leave out an index of 0.
type Values = map[string]Vec

// Result is what one vertex or pixel gives.
type Result struct {
	Outputs Values
	Killed  bool
}

// Vertex is what a geometry shader emits.
type Vertex struct {
	Outputs   Values
	Stream    uint32
	EndsStrip bool
}

func canonical(semantic string) string {
	semantic = strings.ToUpper(semantic)
	if strings.TrimRight(semantic, "0123456789") == semantic {
		return semantic + "0"
	}
	return semantic
}

func semantic(e *dxbc.Element) string { return fmt.Sprint(strings.ToUpper(e.Semantic), e.Index) }

// Values that have a register file of their own.
var (
	systemInputs = map[string]dxbc.File{
		"SV_PRIMITIVEID0": dxbc.InputPrimitiveID, "SV_DOMAINLOCATION0": dxbc.DomainPoint,
		"SV_COVERAGE0": dxbc.InputCoverage, "SV_INNERCOVERAGE0": dxbc.InnerCoverage,
	}
	systemOutputs = map[string]dxbc.File{
		"SV_DEPTH0": dxbc.OutputDepth, "SV_DEPTHGREATEREQUAL0": dxbc.OutputDepthGreaterEqual,
		"SV_DEPTHLESSEQUAL0": dxbc.OutputDepthLessEqual,
		"SV_COVERAGE0":       dxbc.OutputCoverage, "SV_STENCILREF0": dxbc.OutputStencilRef,
	}
)

// load puts values in the registers that a signature gives them. A point of -1 is for registers with one index.
func (file registers) load(bank dxbc.File, point int, signature []dxbc.Element, values Values) {
	for name, v := range values {
		name = canonical(name)
		if own, found := systemInputs[name]; found && point < 0 {
			file[register{file: own}] = v
		}
		for _, e := range signature {
			if semantic(&e) != name || e.Register == dxbc.NoRegister {
				continue
			}
			r := register{bank, e.Register, 0}
			if point >= 0 {
				r = register{bank, uint32(point), e.Register}
			}
			stored := file.get(r)
			for i, c := range components(e.Mask) {
				stored[c] = v[i]
			}
			file[r] = stored
		}
	}
}

func (file registers) loadPoints(bank dxbc.File, signature []dxbc.Element, points []Values) {
	for i, point := range points {
		file.load(bank, i, signature, point)
	}
}

func (file registers) outputs(signature []dxbc.Element, stream uint32) Values {
	values := Values{}
	for _, e := range signature {
		stored := file.get(register{dxbc.Output, e.Register, 0})
		if e.Register == dxbc.NoRegister {
			stored = file.get(register{file: systemOutputs[semantic(&e)]})
		}
		var v Vec
		for i, c := range components(e.Mask) {
			v[i] = stored[c]
		}
		if e.Stream == stream {
			values[semantic(&e)] = v
		}
	}
	return values
}

// Run runs one vertex, or one pixel whose neighbours have the same inputs and leave resources alone.
func (m *Machine) Run(inputs Values) (Result, error) {
	count := 1
	if m.Shader.Program.Stage == dxbc.PixelStage {
		count = 4
	}
	results, err := m.runTogether([]Values{inputs, inputs, inputs, inputs}[:count], 1)
	return results[0], err
}

// RunQuad runs a block of two by two pixels, in the order of reading, so that gradients have values.
func (m *Machine) RunQuad(inputs [4]Values) ([4]Result, error) {
	results, err := m.runTogether(inputs[:], 4)
	return [4]Result(results), err
}

func (m *Machine) runTogether(inputs []Values, covered int) ([]Result, error) {
	g := group{Machine: m}
	for i, values := range inputs {
		t := g.addThread(&m.phases[0], registers{})
		t.registers.load(dxbc.Input, -1, m.Shader.Inputs, values)
		t.isHelper = i >= covered
	}
	err := g.run()
	results := make([]Result, len(inputs))
	for i, t := range g.threads {
		results[i] = Result{t.registers.outputs(m.Shader.Outputs, 0), t.isKilled}
	}
	return results, err
}

// runAlone runs one thread, which changes the registers that it is given.
func (m *Machine) runAlone(p *phase, file registers) (*thread, error) {
	g := group{Machine: m}
	t := g.addThread(p, file)
	return t, g.run()
}

// RunGeometry runs every instance of a geometry shader on one primitive. System holds SV_PrimitiveID.
func (m *Machine) RunGeometry(vertices []Values, system Values) (emitted []Vertex, err error) {
	for instance := range m.phases[0].instances {
		file := registers{{file: dxbc.GSInstanceID}: splat(instance)}
		file.load(dxbc.Input, -1, nil, system)
		file.loadPoints(dxbc.Input, m.Shader.Inputs, vertices)
		t, err := m.runAlone(&m.phases[0], file)
		if err != nil {
			return nil, err
		}
		emitted = append(emitted, t.emitted...)
	}
	return emitted, nil
}

// RunHull runs all phases of a hull shader on one patch. System holds SV_PrimitiveID.
func (m *Machine) RunHull(patch []Values, system Values) (points []Values, constants Values, err error) {
	shared := registers{}
	shared.load(dxbc.Input, -1, nil, system)
	shared.loadPoints(dxbc.Input, m.Shader.Inputs, patch)
	shared.loadPoints(dxbc.InputControlPoint, m.Shader.Inputs, patch)
	if points, err = m.controlPoints(shared, patch); err != nil {
		return nil, nil, err
	}
	shared.loadPoints(dxbc.OutputControlPoint, m.Shader.Outputs, points)
	for i := range m.phases {
		p := &m.phases[i]
		if p.op != dxbc.HSForkPhase && p.op != dxbc.HSJoinPhase {
			continue
		}
		for instance := range p.instances {
			shared[register{file: dxbc.ForkInstanceID}] = splat(instance)
			shared[register{file: dxbc.JoinInstanceID}] = splat(instance)
			shared.load(dxbc.PatchConstant, -1, m.Shader.PatchConstants, shared.outputs(m.Shader.PatchConstants, 0))
			if _, err := m.runAlone(p, shared); err != nil {
				return nil, nil, err
			}
		}
	}
	return points, shared.outputs(m.Shader.PatchConstants, 0), nil
}

// controlPoints runs the control point phase, which without code passes its inputs on.
func (m *Machine) controlPoints(inputs registers, patch []Values) (points []Values, err error) {
	for point := range m.outputPoints {
		file := maps.Clone(inputs)
		file[register{file: dxbc.OutputControlPointID}] = splat(point)
		if len(m.phases) > 1 && m.phases[1].op == dxbc.HSControlPointPhase {
			if _, err := m.runAlone(&m.phases[1], file); err != nil {
				return nil, err
			}
		} else if int(point) < len(patch) {
			file.load(dxbc.Output, -1, m.Shader.Outputs, patch[point])
		}
		points = append(points, file.outputs(m.Shader.Outputs, 0))
	}
	return points, nil
}

// RunDomain runs a domain shader. Constants holds those of the patch, SV_DomainLocation and SV_PrimitiveID.
func (m *Machine) RunDomain(patch []Values, constants Values) (Values, error) {
	file := registers{}
	file.load(dxbc.PatchConstant, -1, m.Shader.PatchConstants, constants)
	file.loadPoints(dxbc.InputControlPoint, m.Shader.Inputs, patch)
	_, err := m.runAlone(&m.phases[0], file)
	return file.outputs(m.Shader.Outputs, 0), err
}

// Dispatch runs a compute shader. Groups run one after another, and a group's threads do so between barriers.
func (m *Machine) Dispatch(x, y, z uint32) error {
	for n := range x * y * z {
		g, groupID := group{Machine: m}, coordinates(n, x, y)
		for index := range m.group[0] * m.group[1] * m.group[2] {
			inGroup, id := coordinates(index, m.group[0], m.group[1]), Vec{}
			for c, size := range m.group {
				id[c] = groupID[c]*size + inGroup[c]
			}
			g.addThread(&m.phases[0], registers{
				{file: dxbc.ThreadID}: id, {file: dxbc.ThreadGroupID}: groupID,
				{file: dxbc.ThreadIDInGroup}: inGroup, {file: dxbc.ThreadIndexInGroup}: splat(index),
			})
		}
		if err := g.run(); err != nil {
			return err
		}
	}
	return nil
}

func coordinates(n, width, height uint32) Vec {
	return Vec{n % width, n / width % height, n / width / height}
}
