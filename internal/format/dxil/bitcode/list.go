package bitcode

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// ListOptions says how to list a module.
type ListOptions struct {
	// Comment gives what to write after an instruction, or "". It may be nil.
	Comment func(*Value) string
}

// maxListing bounds the text, as a few damaged types or constants can stand for more of it than any memory holds.
const maxListing = 1 << 28

var errTooLong = errors.New("the listing would be longer than 256 MB")

// A lister writes a module in LLVM's assembly language.
type lister struct {
	strings.Builder
	options ListOptions

	numbers     map[*Value]int // of the values without a name
	labels      []int          // of the blocks of the current function
	structs     []*Type        // the named ones, as they are met
	isListed    map[*Type]bool
	groups      []string    // the attributes of functions
	nodes       []*Metadata // the tuples, as they are met
	nodeNumbers map[*Metadata]int
}

// List returns a module in the assembly language of LLVM 3.7.
func (m *Module) List(options ListOptions) (text string, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case damage:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	l := &lister{
		options:     options,
		numbers:     map[*Value]int{},
		isListed:    map[*Type]bool{},
		nodeNumbers: map[*Metadata]int{},
	}
	for _, named := range m.Named {
		for _, node := range named.Nodes {
			l.numberNodes(node)
		}
	}
	l.globals(m)
	for _, f := range m.Functions {
		l.function(f)
	}
	l.attributeGroups()
	l.metadata(m)

	// The structs stand first, but only the rest has shown which are used.
	body := l.String()
	l.Reset()
	l.printf("target datalayout = %s\ntarget triple = %s\n", quoted(m.DataLayout), quoted(m.Triple))
	l.structDefinitions()
	return l.String() + body, nil
}

func (l *lister) print(texts ...string) {
	if l.Len() > maxListing {
		panic(damage{errTooLong})
	}
	for _, text := range texts {
		l.WriteString(text)
	}
}

func (l *lister) printf(format string, args ...any) { l.print(fmt.Sprintf(format, args...)) }

// separated writes a list with commas between its items.
func separated[T any](l *lister, items []T, write func(T)) {
	for i, item := range items {
		if i > 0 {
			l.print(", ")
		}
		write(item)
	}
}

// quoted escapes a byte as a backslash and two hexadecimal digits.
func quoted(text string) string {
	escaped := []byte{'"'}
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			escaped = fmt.Appendf(escaped, `\%02X`, c)
		} else {
			escaped = append(escaped, c)
		}
	}
	return string(append(escaped, '"'))
}

// identifier quotes a name that has more than letters, digits and a few marks.
func identifier(name string) string {
	isOdd := func(c rune) bool {
		return (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9') && !strings.ContainsRune("._-", c)
	}
	if name == "" || strings.ContainsFunc(name, isOdd) || name[0] >= '0' && name[0] <= '9' {
		return quoted(name)
	}
	return name
}

func (l *lister) structDefinitions() {
	for i := 0; i < len(l.structs); i++ { // a definition may add more
		if i == 0 {
			l.print("\n")
		}
		l.print("%", identifier(l.structs[i].Name), " = type ")
		l.fields(l.structs[i])
		l.print("\n")
	}
}

func (linkage Linkage) prefix() string {
	const private = 9
	switch linkage {
	case External:
		return ""
	case Appending:
		return "appending "
	case Internal:
		return "internal "
	case private:
		return "private "
	}
	return "linkonce_odr " // the only other that DXC gives
}

// when returns text if a condition holds.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (l *lister) globals(m *Module) {
	l.print(when(len(m.Globals) > 0, "\n"))
	for _, g := range m.Globals {
		if g.Name == "" {
			l.numbers[g.Address] = len(l.numbers)
		}
	}
	for _, g := range m.Globals {
		l.value(g.Address)
		l.print(" = ", when(g.Init == nil && g.Linkage == External, "external "), g.Linkage.prefix())
		l.print(when(g.Unnamed, "unnamed_addr "))
		if space := g.Address.Type.Space; space != 0 {
			l.printf("addrspace(%d) ", space)
		}
		l.print(when(g.IsConstant, "constant "), when(!g.IsConstant, "global "))
		if g.Init != nil {
			l.typed(g.Init)
		} else {
			l.typ(g.Address.Type.Elem)
		}
		if g.Align != 0 {
			l.printf(", align %d", g.Align)
		}
		l.print("\n")
	}
}

var attributeNames = map[AttributeKind]string{
	AlwaysInline: "alwaysinline", NoAlias: "noalias", NoCapture: "nocapture", NoDuplicate: "noduplicate",
	NoInline: "noinline", NoReturn: "noreturn", NoUnwind: "nounwind", ReadNone: "readnone", ReadOnly: "readonly",
	SignExtend: "signext", StructReturn: "sret", ZeroExtend: "zeroext", NonNull: "nonnull",
	3: "byval", 4: "inlinehint", 22: "returned", 43: "convergent", 45: "argmemonly", // which hlslc never writes
}

// attributesAt spells the attributes of one slot, each followed by a space.
func attributesAt(list []Attribute, slot Slot) string {
	var text strings.Builder
	for _, a := range list {
		switch {
		case a.Slot != slot:
		case a.Kind == TextAttribute:
			text.WriteString(quoted(a.Key) + when(a.Value != "", "="+quoted(a.Value)) + " ")
		case a.Kind == Dereferenceable:
			fmt.Fprintf(&text, "dereferenceable(%d) ", a.Number)
		case attributeNames[a.Kind] != "":
			text.WriteString(attributeNames[a.Kind] + " ")
		default:
			fmt.Fprintf(&text, "\"attribute%d\" ", a.Kind)
		}
	}
	return text.String()
}

func (l *lister) function(f *Function) {
	l.numberLocals(f)
	l.print("\n", when(len(f.Blocks) == 0, "declare "), when(len(f.Blocks) > 0, "define "))
	l.print(f.Linkage.prefix(), attributesAt(f.Attributes, Result))
	l.typ(f.Type.Elem)
	l.print(" @", identifier(f.Name), "(")
	for i, t := range f.Type.Fields {
		l.print(when(i > 0, ", "))
		l.typ(t)
		l.print(strings.TrimRight(" "+attributesAt(f.Attributes, FirstParam+Slot(i)), " "))
		if i < len(f.Params) {
			l.print(" ")
			l.value(f.Params[i])
		}
	}
	l.print(")")
	if group := attributesAt(f.Attributes, WholeFunction); group != "" {
		if !slices.Contains(l.groups, group) {
			l.groups = append(l.groups, group)
		}
		l.printf(" #%d", slices.Index(l.groups, group))
	}
	l.print(when(len(f.Blocks) > 0, " {"), "\n")
	for i, block := range f.Blocks {
		if i > 0 {
			l.printf("\n; <label>:%d\n", l.labels[i])
		}
		for _, v := range block.Instructions {
			l.instruction(v)
		}
	}
	l.print(when(len(f.Blocks) > 0, "}\n"))
}

// numberLocals counts the parameters, blocks and results of a function in one sequence, as LLVM does.
func (l *lister) numberLocals(f *Function) {
	for i, param := range f.Params {
		l.numbers[param] = i
	}
	next := len(f.Params)
	l.labels = l.labels[:0]
	for _, block := range f.Blocks {
		l.labels = append(l.labels, next)
		next++
		for _, v := range block.Instructions {
			if v.Type.Kind != VoidType {
				l.numbers[v] = next
				next++
			}
		}
	}
}

func (l *lister) attributeGroups() {
	l.print(when(len(l.groups) > 0, "\n"))
	for i, group := range l.groups {
		l.printf("attributes #%d = { %s}\n", i, group)
	}
}

// numberNodes numbers a tuple, and then those below it.
func (l *lister) numberNodes(node *Metadata) {
	if _, isKnown := l.nodeNumbers[node]; isKnown || node == nil || node.Kind != TupleMetadata {
		return
	}
	l.nodeNumbers[node] = len(l.nodes)
	l.nodes = append(l.nodes, node)
	for _, operand := range node.Operands {
		l.numberNodes(operand)
	}
}

func (l *lister) node(node *Metadata) {
	switch {
	case node == nil:
		l.print("null")
	case node.Kind == StringMetadata:
		l.print("!", quoted(node.Text))
	case node.Kind == ValueMetadata:
		l.typed(node.Value)
	default:
		l.numberNodes(node)
		l.printf("!%d", l.nodeNumbers[node])
	}
}

func (l *lister) metadata(m *Module) {
	l.print(when(len(m.Named) > 0, "\n"))
	for _, named := range m.Named {
		l.print("!", identifier(named.Name), " = !{")
		separated(l, named.Nodes, l.node)
		l.print("}\n")
	}
	l.print(when(len(l.nodes) > 0, "\n"))
	for i, node := range l.nodes {
		l.printf("!%d = %s!{", i, when(node.Distinct, "distinct "))
		separated(l, node.Operands, l.node)
		l.print("}\n")
	}
}
