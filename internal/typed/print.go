package typed

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/types"
)

// String lists the program as an indented tree, for --dump. Each expression shows its type after a colon.
func (p *Program) String() string {
	var out printer
	for _, v := range p.Globals {
		out.variable(v)
	}
	for _, f := range p.Functions {
		out.node(fmt.Sprintf("Func %s : %v", f.Name, f.Result.Type), func() {
			for _, param := range f.Params {
				out.variable(param)
			}
			out.stmt(f.Body)
		})
	}
	return out.String()
}

type printer struct {
	strings.Builder
	depth int
}

// node prints a line, and then its children one level deeper.
func (p *printer) node(line string, children func()) {
	p.WriteString(strings.Repeat("  ", p.depth) + line + "\n")
	p.depth++
	children()
	p.depth--
}

func (p *printer) withOperands(line string, operands ...Expr) {
	p.node(line, func() {
		for _, e := range operands {
			p.expr(e)
		}
	})
}

func (p *printer) variable(v *Var) {
	storage := [...]string{
		Local: "Local", Parameter: "Parameter", Static: "Static", Uniform: "Uniform", GroupShared: "GroupShared",
	}[v.Storage]
	p.withOperands(fmt.Sprintf("%s %s : %v", storage, v.Name, v.Type), v.Init)
}

func (p *printer) stmt(s Stmt) {
	switch s := s.(type) {
	case nil:
	case *Block:
		p.node("Block", func() {
			for _, inner := range s.Stmts {
				p.stmt(inner)
			}
		})
	case *Declare:
		p.variable(s.Var)
	case *Evaluate:
		p.expr(s.X)
	case *If:
		p.node("If", func() {
			p.expr(s.Cond)
			p.stmt(s.Then)
			p.stmt(s.Else)
		})
	case *Loop:
		p.node("Loop", func() {
			p.withOperands("While", s.Cond)
			p.stmt(s.Body)
			p.withOperands("Step", s.Step)
		})
	case *Switch:
		p.node("Switch", func() {
			p.expr(s.Tag)
			for _, c := range s.Cases {
				p.node(caseLabel(c), func() { p.stmt(c.Body) })
			}
		})
	case *Return:
		p.withOperands("Return", s.Value)
	default:
		p.withOperands(nodeName(s))
	}
}

func caseLabel(c Case) string {
	label := "Case"
	for _, value := range c.Values {
		label += " " + constantText(value)
	}
	if c.IsDefault {
		label += " default"
	}
	return label
}

func nodeName[Node any](node Node) string {
	return strings.TrimPrefix(fmt.Sprintf("%T", node), "*typed.")
}

func constantText(c types.Constant) string {
	if c.Scalar.IsFloat() {
		return fmt.Sprint(c.Float())
	}
	return fmt.Sprint(c.Int())
}

func (p *printer) expr(e Expr) {
	if e == nil {
		return
	}
	detail, operands := describe(e)
	p.withOperands(fmt.Sprintf("%s : %v", strings.TrimSpace(nodeName(e)+" "+detail), e.Type()), operands...)
}

// describe returns what tells e from others of its kind, and its operands.
func describe(e Expr) (detail string, operands []Expr) {
	switch e := e.(type) {
	case *Constant:
		return constantText(e.Value), nil
	case *String:
		return fmt.Sprintf("%q", e.Text), nil
	case *Ref:
		return e.Var.Name, nil
	case *Member:
		return e.X.Type().Fields()[e.Field].Name, []Expr{e.X}
	case *Swizzle:
		return fmt.Sprint(e.Leaves[:e.Count]), []Expr{e.X}
	case *Index:
		return "", []Expr{e.X, e.Index}
	case *Heap:
		return "", []Expr{e.Index}
	case *Compose:
		return "", e.Parts
	case *Unary:
		return e.Op.String(), []Expr{e.X}
	case *Binary:
		return e.Op.String(), []Expr{e.X, e.Y}
	case *Conditional:
		return "", []Expr{e.Cond, e.Then, e.Else}
	case *Assign:
		return "", []Expr{e.Target, e.Value}
	case *Update:
		return e.Op.String(), []Expr{e.Target, e.Value}
	case *Sequence:
		return "", []Expr{e.First, e.Then}
	case *Call:
		return e.Func.Name, e.Args
	case *Builtin:
		return e.ID.String(), e.Args
	case *Compile:
		return e.Profile.String() + " " + e.Func.Name, e.Args
	}
	return "", []Expr{WholeOf(e)}
}
