package preshader

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// resultsName is the uniform through which a shader reads its preshader's results. No source can spell it.
const resultsName = "$preshader"

// Hoist moves a shader's arithmetic on uniforms into a program, and makes the shader read the
// results from a new uniform. It returns nil if there is nothing to move, or too much for a loader.
//
//	%1 = sin %time              the program: sin r0.x, c0.x
//	%2 = fmul %1, %gain                      mul oC0.x, r0.x, c1.x
//	%3 = fmul %colour, %2       the shader:  %3 = fmul %colour, $preshader[0].x
//
// Only floats are handed over, since MojoShader lets a preshader write no other register.
func Hoist(m *ir.Module) *fx.Program {
	lanes := layOut(findResults(m))
	if len(lanes) == 0 {
		return nil
	}
	w := newWriter(m, Floats)
	offsets := make(map[*ir.Value]int, len(lanes))
	for offset, v := range lanes {
		if v != nil {
			w.output(offset, v)
			offsets[v] = offset
		}
	}
	program := w.finish()
	program.Outputs = []fx.Range{{Count: uint32(len(lanes) / 4)}}
	if !program.Fits() {
		return nil
	}
	results := m.AddVar(&ir.Var{
		Field:   types.Field{Name: resultsName, Type: types.Array(types.Vector(types.Float, 4), len(lanes)/4)},
		Storage: ir.Uniform,
	})
	root := m.Root(results)
	ir.Rewrite(m, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		offset, isResult := offsets[v]
		if !isResult {
			return nil
		}
		register := r.Load(r.Index(root, r.Int(ir.I32, int64(offset/4))))
		return r.EmitAux(ir.OpExtract, ir.F32, uint64(offset%4), register)
	})
	ir.RemoveDeadCode(m)
	return program
}

// Attach gives a shader the program that Hoist took from it, aimed at the registers that the results received.
func Attach(shader *d3d9.Shader, program *fx.Program) {
	constants := shader.Table.Constants
	i := slices.IndexFunc(constants, func(c d3d9.Constant) bool { return c.Name == resultsName })
	if i < 0 {
		return
	}
	registers := fx.Range{First: uint32(constants[i].Index), Count: uint32(constants[i].Count)}
	program.Outputs = []fx.Range{registers}
	program.Code = slices.DeleteFunc(program.Code, func(in fx.Instruction) bool {
		return in.Dst.Bank == fx.Outputs && in.Dst.Offset >= 4*registers.Count
	})
	for j := range program.Code {
		if dst := &program.Code[j].Dst; dst.Bank == fx.Outputs {
			dst.Offset += 4 * registers.First
		}
	}
	shader.Table.Constants = slices.Delete(constants, i, i+1)
	shader.Comments = append(shader.Comments, d3d9.Comment{Tag: d3d9.TagPreshader, Data: program.Encode()})
}

// runsEverywhere leaves out what MojoShader would compute wrongly: indexing at run time,
// and exponentials, to which it gives base e.
func runsEverywhere(v *ir.Value) bool {
	switch v.Op {
	case ir.OpIndex:
		return v.Args[1].IsConst()
	case ir.OpExp2, ir.OpLog2:
		return false
	}
	return Floats.hasCode(v)
}

// A use is one operand of one vector operation. The results that share it should share a register.
type use struct {
	vector  ir.VectorID
	op      ir.Op
	user    int32 // set where the operation is a single value
	operand int
}

type finder struct {
	isComputable, seen []bool
	groups             [][]*ir.Value
	groupOf            map[use]int
}

// findResults returns, in groups, the floats that a program can compute and the rest of the shader reads.
func findResults(m *ir.Module) [][]*ir.Value {
	f := finder{isComputable: computable(m, runsEverywhere), seen: ir.ByID[bool](m), groupOf: map[use]int{}}
	m.Entries[0].Body.Walk(func(v *ir.Value) {
		if !f.isComputable[v.ID] {
			f.operands(v)
		}
		if v.Flow != nil {
			for _, block := range v.Flow.Blocks {
				for _, arg := range block.Args {
					f.read(arg, use{user: v.ID})
				}
			}
		}
	})
	return f.groups
}

func (f *finder) operands(user *ir.Value) {
	for i, arg := range user.Args {
		switch {
		case user.Op == ir.OpDot:
			f.read(arg, use{user: user.ID, operand: 2 * i / len(user.Args)})
		case user.Op.IsArithmetic():
			f.read(arg, use{vector: user.Vector, op: user.Op, operand: i})
		default:
			f.read(arg, use{user: user.ID})
		}
	}
}

func (f *finder) read(v *ir.Value, as use) {
	if !f.isComputable[v.ID] || f.seen[v.ID] {
		return
	}
	f.seen[v.ID] = true
	switch {
	case v.Op == ir.OpFNeg: // free in a shader
		f.read(v.Args[0], as)
	case v.Type != ir.F32 || v.Op == ir.OpExtract || v.Op == ir.OpLoad:
		f.operands(v)
	default:
		group, known := f.groupOf[as]
		if !known || len(f.groups[group]) == 4 {
			group = len(f.groups)
			f.groupOf[as], f.groups = group, append(f.groups, nil)
		}
		f.groups[group] = append(f.groups[group], v)
	}
}

// layOut lays out the groups in whole registers. A vector starts at x, where it needs no swizzle,
// and scalars fill the gaps.
func layOut(groups [][]*ir.Value) (lanes []*ir.Value) {
	var scalars []*ir.Value
	for _, group := range groups {
		if len(group) == 1 {
			scalars = append(scalars, group[0])
		} else {
			lanes = append(append(lanes, group...), make([]*ir.Value, 4-len(group))...)
		}
	}
	for i := 0; len(scalars) > 0; i++ {
		if i == len(lanes) {
			lanes = append(lanes, nil, nil, nil, nil)
		}
		if lanes[i] == nil {
			lanes[i], scalars = scalars[0], scalars[1:]
		}
	}
	return lanes
}
