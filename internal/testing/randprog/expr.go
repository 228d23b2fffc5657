package randprog

import "fmt"

type expr struct {
	text  string
	value func(*machine) Vector
}

type condition struct {
	text  string
	holds func(*machine) bool
}

func splat(x float32) Vector { return Vector{x, x, x, x} }

func constant(n int) expr {
	return expr{fmt.Sprintf("(%d)", n), func(*machine) Vector { return splat(float32(n)) }}
}

// lanewise relies on a scalar's being repeated in all components.
func lanewise(text string, x, y expr, f func(x, y float32) float32) expr {
	return expr{text, func(m *machine) (v Vector) {
		a, b := x.value(m), y.value(m)
		for c := range v {
			v[c] = f(a[c], b[c])
		}
		return v
	}}
}

func arithmetic(x expr, op byte, y expr) expr {
	return lanewise(fmt.Sprintf("(%s %c %s)", x.text, op, y.text), x, y, func(x, y float32) float32 {
		switch op {
		case '+':
			return x + y
		case '-':
			return x - y
		}
		return x * y
	})
}

func clamped(x expr, low, high float32) expr {
	text := fmt.Sprintf("clamp(%s, %v.0, %v.0)", x.text, low, high)
	return lanewise(text, x, x, func(x, _ float32) float32 { return min(max(x, low), high) })
}

func swizzleText(components []int) (text string) {
	for _, c := range components {
		text += "xyzw"[c : c+1]
	}
	return text
}

func swizzled(x expr, components []int) expr {
	return expr{x.text + "." + swizzleText(components), func(m *machine) (v Vector) {
		whole := x.value(m)
		for c := range v {
			v[c] = whole[components[min(c, len(components)-1)]]
		}
		return v
	}}
}

func (g *generator) element(v variable, index expr) expr {
	if v.length == 0 {
		return expr{v.name, func(m *machine) Vector { return m.slots[v.slot] }}
	}
	text := v.name + "[(int)" + index.text + "]"
	return expr{text, func(m *machine) Vector { return m.slots[v.slot+int(index.value(m)[0])] }}
}

func (g *generator) index(length, depth int) expr {
	if length == 0 || depth <= 0 || g.IntN(2) == 0 {
		return constant(g.IntN(max(length, 1)))
	}
	return clamped(g.expr(1, depth-1), 0, float32(length-1))
}

func (g *generator) leaf(width, depth int) expr {
	v := g.scope[g.IntN(len(g.scope))]
	components := make([]int, width)
	for c := range components {
		components[c] = c % v.width
		if g.IntN(3) == 0 {
			components[c] = g.IntN(v.width)
		}
	}
	return swizzled(g.element(v, g.index(v.length, depth)), components)
}

// expr never multiplies two products, which keeps every value far below 2^24.
func (g *generator) expr(width, depth int) expr {
	if depth <= 0 {
		return g.leaf(width, 0)
	}
	x := g.expr(width, depth-1)
	switch g.IntN(13) {
	case 0, 1:
		return arithmetic(x, "+-"[g.IntN(2)], g.expr(width, depth-1))
	case 2:
		return arithmetic(x, "+-*"[g.IntN(3)], constant(g.IntN(7)-3))
	case 3:
		return arithmetic(arithmetic(g.leaf(width, 0), '*', g.leaf(1, 0)), '+', x)
	case 4:
		y := g.expr(width, depth-1)
		return lanewise("min("+x.text+", "+y.text+")", x, y, func(x, y float32) float32 { return min(x, y) })
	case 5:
		return lanewise("(-abs("+x.text+"))", x, x, func(x, _ float32) float32 { return min(x, -x) })
	case 6:
		return lanewise("saturate("+x.text+" + 0.0f)", x, x, func(x, _ float32) float32 { return min(max(x, 0), 1) })
	case 7:
		c, y := g.condition(depth-1), g.expr(width, depth-1)
		return expr{"(" + c.text + " ? " + x.text + " : " + y.text + ")", func(m *machine) Vector {
			if c.holds(m) {
				return x.value(m)
			}
			return y.value(m)
		}}
	case 8:
		return arithmetic(x, '+', g.dot())
	case 9:
		y := g.expr(width, depth-1)
		return lanewise("step("+x.text+", "+y.text+")", x, y, func(x, y float32) float32 { return min(max(y-x+1, 0), 1) })
	case 10:
		return g.composed(width, depth)
	case 11:
		vector, index := g.leaf(4, 0), g.index(4, depth)
		return arithmetic(x, '-', expr{vector.text + "[(int)" + index.text + "]", func(m *machine) Vector {
			return splat(vector.value(m)[int(index.value(m)[0])])
		}})
	}
	return g.leaf(width, depth)
}

func (g *generator) dot() expr {
	width := 2 + g.IntN(3)
	x, y := g.leaf(width, 0), g.leaf(width, 0)
	return expr{"dot(" + x.text + ", " + y.text + ")", func(m *machine) Vector {
		var sum float32
		for c := range width {
			sum += x.value(m)[c] * y.value(m)[c]
		}
		return splat(sum)
	}}
}

func (g *generator) composed(width, depth int) expr {
	if width == 1 {
		return expr{"float(2)", constant(2).value}
	}
	split := 1 + g.IntN(width-1)
	x, y := g.expr(split, depth-1), g.expr(width-split, depth-1)
	return expr{typeName(width) + "(" + x.text + ", " + y.text + ")", func(m *machine) Vector {
		v, rest := x.value(m), y.value(m)
		copy(v[split:], rest[:])
		return v
	}}
}

func (g *generator) condition(depth int) condition {
	if depth > 0 && g.IntN(4) == 0 {
		x, y := g.condition(depth-1), g.condition(depth-1)
		if g.IntN(2) == 0 {
			text := "(" + x.text + " && !" + y.text + ")"
			return condition{text, func(m *machine) bool { return x.holds(m) && !y.holds(m) }}
		}
		return condition{"(" + x.text + " || " + y.text + ")", func(m *machine) bool { return x.holds(m) || y.holds(m) }}
	}
	x := g.expr(1, depth)
	y := constant(g.IntN(4) - 1)
	op := g.oneOf("<", "<=", ">", ">=", "==", "!=")
	if g.IntN(2) == 0 {
		y = g.leaf(1, 0)
	}
	return condition{"(" + x.text + " " + op + " " + y.text + ")", func(m *machine) bool {
		switch a, b := x.value(m)[0], y.value(m)[0]; {
		case a < b:
			return op[0] == '<' || op == "!="
		case a > b:
			return op[0] == '>' || op == "!="
		}
		return len(op) == 2 && op != "!="
	}}
}
