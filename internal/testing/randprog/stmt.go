package randprog

import (
	"fmt"
	"strings"
)

type exit uint8

const (
	onward exit = iota
	broke
	continued
	returned
)

type stmt struct {
	text string
	run  func(*machine) exit
}

// limit bounds what a variable holds.
const limit = 20

func block(list []stmt) stmt {
	var text strings.Builder
	for _, s := range list {
		text.WriteString("\n  " + strings.ReplaceAll(s.text, "\n", "\n  "))
	}
	return stmt{"{" + text.String() + "\n}", func(m *machine) exit {
		for _, s := range list {
			if e := s.run(m); e != onward {
				return e
			}
		}
		return onward
	}}
}

func returning(x expr) stmt {
	return stmt{"return " + x.text + ";", func(m *machine) exit {
		m.result = x.value(m)
		return returned
	}}
}

func jump(text string, e exit) stmt { return stmt{text, func(*machine) exit { return e }} }

func (g *generator) stored(width int) expr { return clamped(g.expr(width, 2), -limit, limit) }

func (g *generator) stmt(depth int) stmt {
	g.budget--
	switch choice := g.IntN(12); {
	case choice == 0:
		return g.declaration()
	case choice == 1 && len(g.functions) > 0:
		return g.call()
	case depth == 0:
	case choice <= 4:
		return g.branch(depth)
	case choice <= 6 && g.loops < 2:
		return g.loop(depth)
	case choice == 7:
		return g.choice(depth)
	}
	return g.assignment()
}

// block may end with a jump where mayLeave is set.
func (g *generator) block(depth int, mayLeave bool) stmt {
	outer := len(g.scope)
	var list []stmt
	for range g.IntN(3) + 1 {
		list = append(list, g.stmt(depth))
	}
	switch choice := g.IntN(7); {
	case !mayLeave:
	case choice == 0:
		list = append(list, returning(g.expr(4, 1)))
	case choice <= 2 && (g.loops > 0 || g.inSwitch):
		list = append(list, jump("break;", broke))
	case choice == 3 && g.loops > 0 && !g.inSwitch:
		list = append(list, jump("continue;", continued))
	}
	g.scope = g.scope[:outer]
	return block(list)
}

func (g *generator) declaration() stmt {
	width, length := 1+g.IntN(4), []int{0, 0, 0, 2, 5}[g.IntN(5)]
	isTable := g.IntN(2) == 0
	var values []expr
	var texts []string
	for range max(length, 1) {
		x := g.stored(width)
		if length > 0 && isTable {
			x = constant(g.IntN(9))
			x.text = "(" + typeName(width) + ")" + x.text
		}
		values, texts = append(values, x), append(texts, x.text)
	}
	v := g.declare(width, length, false)
	text := fmt.Sprintf("%s %s = %s;", typeName(width), v.name, texts[0])
	if length > 0 {
		text = fmt.Sprintf("%s %s[%d] = {%s};", typeName(width), v.name, length, strings.Join(texts, ", "))
	}
	return stmt{text, func(m *machine) exit {
		for i, x := range values {
			m.slots[v.slot+i] = x.value(m)
		}
		return onward
	}}
}

func (g *generator) writable(fits func(variable) bool) variable {
	for {
		if v := g.scope[g.IntN(len(g.scope))]; !v.readOnly && fits(v) {
			return v
		}
	}
}

func (g *generator) assignment() stmt {
	v := g.writable(func(variable) bool { return true })
	index, components := g.index(v.length, 1), g.Perm(v.width)[:1+g.IntN(v.width)]
	x := g.stored(len(components))
	return stmt{g.element(v, index).text + "." + swizzleText(components) + " = " + x.text + ";", func(m *machine) exit {
		value, to := x.value(m), &m.slots[v.slot+int(index.value(m)[0])]
		for i, c := range components {
			to[c] = value[i]
		}
		return onward
	}}
}

func (g *generator) call() stmt {
	f := g.functions[g.IntN(len(g.functions))]
	first := g.stored(4)
	second := g.stored(4)
	changed, result := g.declare(4, 0, false), g.declare(4, 0, false)
	text := fmt.Sprintf("float4 %[1]s = %[2]s;\nfloat4 %[3]s = clamp(%[4]s(%[1]s, %[5]s), -%[6]d, %[6]d);",
		changed.name, first.text, result.name, f.name, second.text, limit)
	return stmt{text, func(m *machine) exit {
		m.slots[f.params[0].slot], m.slots[f.params[1].slot] = first.value(m), second.value(m)
		f.body.run(m)
		m.slots[changed.slot] = m.slots[f.params[0].slot]
		m.slots[result.slot] = clamped(expr{value: func(m *machine) Vector { return m.result }}, -limit, limit).value(m)
		return onward
	}}
}

func (g *generator) branch(depth int) stmt {
	c := g.condition(1)
	then := g.block(depth-1, true)
	other := block(nil)
	text := g.oneOf("", "", "[branch] ", "[flatten] ") + "if " + c.text + " " + then.text
	if g.IntN(2) == 0 {
		other = g.block(depth-1, false)
		text += " else " + other.text
	}
	return stmt{text, func(m *machine) exit {
		if c.holds(m) {
			return then.run(m)
		}
		return other.run(m)
	}}
}

func (g *generator) loop(depth int) stmt {
	hint, bound := g.oneOf("", "", "[loop] ", "[unroll] "), constant(1+g.IntN(3))
	if g.IntN(2) == 0 {
		bound = clamped(swizzled(g.element(g.scope[0], constant(g.IntN(4))), []int{g.IntN(4)}), 0, 3)
	}
	counter, inSwitch := g.declare(1, 0, true), g.inSwitch
	g.loops, g.inSwitch = g.loops+1, false
	body := g.block(depth-1, false)
	g.loops, g.inSwitch = g.loops-1, inSwitch
	// The counter stays in scope, where it shows how far the loop came.
	text := fmt.Sprintf("%[1]s %[2]s = 0;\n%[3]sfor (; %[2]s < %[4]s; %[2]s++) %[5]s",
		g.oneOf("int", "float"), counter.name, hint, bound.text, body.text)
	return stmt{text, func(m *machine) exit {
		i := &m.slots[counter.slot]
		for *i = splat(0); i[0] < bound.value(m)[0]; *i = splat(i[0] + 1) {
			switch body.run(m) {
			case broke:
				return onward
			case returned:
				return returned
			}
		}
		return onward
	}}
}

func (g *generator) choice(depth int) stmt {
	tag, inSwitch := clamped(g.expr(1, 1), -1, 3), g.inSwitch
	g.inSwitch = true
	cases := [...]stmt{g.block(depth-1, true), g.block(depth-1, true), g.block(depth-1, false)}
	g.inSwitch = inSwitch
	text := fmt.Sprintf("%sswitch ((int)%s) {\ncase 0: %s break;\ncase 1: case 2: %s break;\ndefault: %s break;\n}",
		g.oneOf("", "[flatten] "), tag.text, cases[0].text, cases[1].text, cases[2].text)
	return stmt{text, func(m *machine) exit {
		if cases[[...]int{2, 0, 1, 1, 2}[int(tag.value(m)[0])+1]].run(m) == returned {
			return returned
		}
		return onward
	}}
}
