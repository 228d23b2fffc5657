// Package randprog generates well-typed pixel shaders together with their meaning, for property tests.
//
// Every number that a program computes is a small whole one, so all targets and all
// optimisations must agree exactly. Programs use only what shader model 3 can express.
package randprog

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A Vector is the value of an expression, in its first components.
type Vector [4]float32

// Data is the value of a program's one uniform, "float4 data[4]".
type Data [4]Vector

// A Program has the entry point "float4 main() : SV_Target".
type Program struct {
	Source string
	main   *function
	slots  int
}

// Run returns what main must return.
func (p *Program) Run(data Data) Vector {
	m := &machine{slots: make([]Vector, p.slots)}
	copy(m.slots, data[:])
	p.main.body.run(m)
	return m.result
}

// NewData draws values for the uniform.
func NewData(r *rand.Rand) (data Data) {
	for i := range data {
		for c := range data[i] {
			data[i][c] = float32(r.IntN(9) - 3)
		}
	}
	return data
}

// A machine has a slot for each variable or array element; without recursion one each is enough.
type machine struct {
	slots  []Vector
	result Vector
}

type variable struct {
	name     string
	slot     int
	width    int
	length   int // of an array, or 0
	readOnly bool
}

type function struct {
	name   string
	params []variable // the first is inout
	body   stmt
}

type generator struct {
	*rand.Rand
	slots     int
	scope     []variable
	functions []*function
	loops     int // that enclose this point
	inSwitch  bool
	budget    int // of statements
}

// New generates a program with about size statements in each function.
func New(r *rand.Rand, size int) *Program {
	g := &generator{Rand: r}
	var source strings.Builder
	g.declare(4, 4, true)
	g.scope[0].name = "data"
	static := g.declare(4, 0, false)
	fmt.Fprintf(&source, "float4 data[4];\nstatic float4 %s;\n", static.name)
	for i := range r.IntN(3) {
		f := g.function(fmt.Sprint("f", i), 2, size/2)
		fmt.Fprintf(&source, "float4 %s(inout float4 %s, float4 %s) %s\n",
			f.name, f.params[0].name, f.params[1].name, f.body.text)
		g.functions = append(g.functions, f)
	}
	main := g.function("main", 0, size)
	fmt.Fprintf(&source, "float4 main() : SV_Target %s\n", main.body.text)
	return &Program{Source: source.String(), main: main, slots: g.slots}
}

func (g *generator) declare(width, length int, readOnly bool) variable {
	v := variable{name: fmt.Sprint("v", g.slots), slot: g.slots, width: width, length: length, readOnly: readOnly}
	g.slots += max(length, 1)
	g.scope = append(g.scope, v)
	return v
}

func (g *generator) function(name string, params, size int) *function {
	outer := len(g.scope)
	f := &function{name: name}
	for range params {
		f.params = append(f.params, g.declare(4, 0, false))
	}
	g.budget = size
	list := []stmt{g.declaration(), g.declaration()}
	for g.budget > 0 {
		list = append(list, g.stmt(3))
	}
	// The result depends on every variable, so that no fault hides in dead code.
	sum := g.expr(4, 1)
	for _, v := range g.scope[1:] {
		for element := range max(v.length, 1) {
			lanes := []int{0, 1 % v.width, 2 % v.width, 3 % v.width}
			sum = arithmetic(sum, '+', swizzled(g.element(v, constant(element)), lanes))
		}
	}
	f.body = block(append(list, returning(sum)))
	g.scope = g.scope[:outer]
	return f
}

func (g *generator) oneOf(texts ...string) string { return texts[g.IntN(len(texts))] }

func typeName(width int) string { return strings.TrimSuffix(fmt.Sprint("float", width), "1") }
