package ir

import (
	"fmt"
	"strconv"
	"strings"
)

func (t Type) String() string {
	return [...]string{"void", "bool", "i16", "i32", "i64", "f16", "f32", "f64", "ptr"}[t]
}

// String lists the module's code. Values are numbered as they appear, so equal code prints alike.
func (m *Module) String() string {
	p := printer{module: m, numbers: map[*Value]int{}}
	for f := range m.Functions() {
		fmt.Fprintf(&p, "%v %s {\n", f.Stage, f.Name)
		p.block(f.Body, "\t")
		p.WriteString("}\n")
	}
	return p.String()
}

type printer struct {
	strings.Builder
	module  *Module
	numbers map[*Value]int
}

func (p *printer) name(v *Value) string {
	switch {
	case v.Op == OpUndef:
		return "undef"
	case v.Op == OpVar && v.Place.Var.Semantic != "" && v.Place.Var.Storage != Uniform:
		return "@" + v.Place.Var.Semantic + strconv.Itoa(v.Place.Var.SemanticIndex)
	case v.Op == OpVar:
		return "@" + v.Place.Var.Name
	case v.Op == OpConst && v.Type == Bool:
		return strconv.FormatBool(v.Aux != 0)
	case v.Op == OpConst && v.Type.IsFloat():
		return strconv.FormatFloat(v.Float(), 'g', -1, max(v.Type.Bits(), 32))
	case v.Op == OpConst:
		return strconv.FormatInt(v.Int(), 10)
	}
	if p.numbers[v] == 0 {
		p.numbers[v] = len(p.numbers) + 1
	}
	return "%" + strconv.Itoa(p.numbers[v])
}

func (p *printer) list(before string, values []*Value, after string) {
	for _, v := range values {
		p.WriteString(before + p.name(v))
		before = ", "
	}
	if len(values) > 0 {
		p.WriteString(after)
	}
}

func (p *printer) block(b *Block, indent string) {
	for _, v := range b.Values {
		p.WriteString(indent)
		if v.Flow != nil {
			p.construct(v, indent)
		} else {
			p.instruction(v)
		}
	}
	if b.Exit != Next || len(b.Args) > 0 {
		p.WriteString(indent + [...]string{"next", "break", "continue", "unreachable"}[b.Exit])
		p.list(" ", b.Args, "")
		p.WriteString("\n")
	}
}

func (p *printer) instruction(v *Value) {
	if v.Type == Void {
		p.WriteString(v.Op.String())
	} else {
		fmt.Fprintf(p, "%s = %v.%v", p.name(v), v.Op, v.Type)
	}
	p.list(" ", v.Args, "")
	switch {
	case v.Op == OpCall:
		p.WriteString(" #" + p.module.Imports[v.Aux].Name)
	case v.Op == OpIntrinsic:
		p.WriteString(" #" + p.module.Calls[v.Aux].ID.String())
	case v.Op.IsAccess():
		if v.Mode() != 0 {
			fmt.Fprintf(p, " #%d", v.Mode())
		}
	case v.Aux != 0, v.Op == OpExtract, v.Op == OpMember:
		fmt.Fprintf(p, " #%d", v.Aux)
	}
	if v.Flags&Precise != 0 {
		p.WriteString(" precise")
	}
	p.WriteString("\n")
}

func (p *printer) construct(v *Value, indent string) {
	p.list("", v.Flow.End.Phis, " = ")
	p.WriteString(v.Op.String())
	p.list(" ", v.Flow.Head.Phis, " =")
	p.list(" ", v.Args, "")
	for i, block := range v.Flow.Blocks {
		if v.Op == OpSwitch {
			fmt.Fprintf(p, " case %v", v.Flow.Cases[i])
		} else if i > 0 {
			p.WriteString(" else")
		}
		p.WriteString(" {\n")
		p.block(block, indent+"\t")
		p.WriteString(indent + "}")
	}
	p.WriteString("\n")
}
