package analysis

import (
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A Completion is one thing that may be typed.
type Completion struct {
	Label   string
	Kind    Kind
	Detail  string // its type or signature
	Comment string
}

// Complete lists what may be typed at an offset in place of a span, which is the start of a word up to that offset.
// The likeliest come first: the innermost names, and the fields of a struct in their order.
func (s *Snapshot) Complete(file *source.File, offset int) ([]Completion, Span) {
	t := s.text(file)
	last := t.before(offset)
	if t.isInComment(offset) {
		return nil, Span{file, offset, offset}
	}
	if t.directive(last) == "include" && last > t.at(last).hash+1 && offset <= lineEnd(file.Text, t.at(last).start) {
		return s.completeInclude(t, t.at(last).hash+2, offset)
	}
	typed, last, r := t.wordBefore(offset)
	c := completer{Snapshot: s, t: t, last: last, typed: typed.Text(), seen: map[string]bool{}}
	c.pos = s.set.Pos(file, typed.Start)
	c.offer(r)
	return c.list, typed
}

// ExpectsAnyName reports whether nothing narrows what may be typed at an offset.
func (s *Snapshot) ExpectsAnyName(file *source.File, offset int) bool {
	_, _, r := s.text(file).wordBefore(offset)
	return r == plainName
}

// wordBefore returns the part of a word that ends at an offset, which may be empty, the token before it, and its role.
func (t *text) wordBefore(offset int) (typed Span, last int, r role) {
	typed, last = Span{t.file, offset, offset}, t.before(offset)
	switch touched := t.at(last); {
	case last < 0 || offset > touched.end:
	case touched.kind == scan.Ident:
		typed.Start = touched.start
		last--
	case touched.kind == scan.Number || touched.kind == scan.Other || touched.kind == scan.String || offset < touched.end:
		return typed, last, noName
	}
	between := strings.ReplaceAll(t.file.Text[t.at(last).end:typed.Start], "\\\n", "")
	isInDirective := t.at(last).isDirective() && !strings.Contains(between, "\n")
	if !isInDirective {
		last = t.codeAtOrBefore(last)
	}
	return typed, last, t.roleAfter(last, isInDirective)
}

type completer struct {
	*Snapshot
	t     *text
	last  int // the token before the word
	pos   source.Pos
	typed string

	list []Completion
	seen map[string]bool
}

func (c *completer) offer(r role) {
	switch r {
	case plainName:
		c.names()
		c.macros()
		c.builtIns()
	case memberName:
		c.members(contentOf(c.typeBefore(c.t, c.last)))
	case qualifiedName:
		c.objects(c.membersBefore(c.t, c.last))
		if c.t.at(c.last-1).text == "vk" {
			c.vulkanNames()
		}
	case semanticName:
		c.words(semantics, Semantic)
		c.addAll(Keyword, "register", "packoffset")
	case attributeName:
		c.attributes()
	case profileName:
		c.addAll(Constant, target.Profiles()...)
	case stateName:
		c.addAll(State, c.t.stateBlockAfter(c.last).names()...)
	case stateValue:
		state := c.t.at(c.t.statementStart(c.last)).text
		c.addAll(Enumerator, c.t.stateBlockAfter(c.last).values(state)...)
		c.names()
		c.addAll(Keyword, "compile", "CompileShader", "NULL")
		c.macros()
		c.builtIns()
	case directiveName:
		c.addAll(Keyword, directives...)
	case macroName:
		c.macros()
	case directiveText:
		if c.t.at(c.last).text == "pragma" {
			c.addAll(Keyword, pragmas...)
		}
	}
}

// wants reports whether a label fits what was typed and is not hidden by an earlier one.
func (c *completer) wants(label string) bool {
	if label == "" || !fits(label, c.typed) || c.seen[label] {
		return false
	}
	c.seen[label] = true
	return true
}

// fits reports whether a label has the typed letters in their order, in any case. Editors narrow the list further.
func fits(label, typed string) bool {
	for i := 0; i < len(label) && typed != ""; i++ {
		if label[i]|0x20 == typed[0]|0x20 {
			typed = typed[1:]
		}
	}
	return typed == ""
}

func (c *completer) add(item Completion) {
	if c.wants(item.Label) {
		c.list = append(c.list, item)
	}
}

func (c *completer) addAll(kind Kind, labels ...string) {
	for _, label := range labels {
		c.add(Completion{Label: label, Kind: kind})
	}
}

func (c *completer) words(list []word, kind Kind) {
	for _, w := range list {
		c.add(Completion{w.name, kind, w.parameters, w.summary})
	}
}

func (c *completer) attributes() {
	if c.t.at(c.last).kind != scan.ColonColon {
		c.words(attributes, Attribute)
		return
	}
	for _, w := range attributes {
		if name, isInSpace := strings.CutPrefix(w.name, c.t.at(c.last-1).text+"::"); isInSpace {
			c.add(Completion{name, Attribute, w.parameters, w.summary})
		}
	}
}

func (c *completer) objects(list []*check.Object) {
	for _, o := range list {
		if wordAt(o.Name, 0) != o.Name || !c.wants(o.Name) {
			continue // an operator
		}
		item := Completion{Label: o.Name, Kind: kindOf(o)}
		switch {
		case o.Decl != nil:
			item.Detail = c.signatureOf(o).String()
		case o.Kind != check.TypeObject && o.Type.Kind != types.Invalid:
			item.Detail = o.Type.String()
		}
		c.list = append(c.list, item)
	}
}

func (c *completer) names() {
	for _, scope := range c.scopesAfter(c.t, c.last) {
		// The position of a function is that of its body, which a prototype may precede.
		c.objects(slices.DeleteFunc(scope.Objects, func(o *check.Object) bool {
			return scope.IsOrdered && o.Decl == nil && c.set.Site(o.Pos) >= c.pos
		}))
	}
}

func (c *completer) macros() {
	for _, m := range c.trace.Macros {
		isReserved := strings.HasPrefix(m.Name, "__") && !strings.HasPrefix(c.typed, "_")
		if m.Range.Start < c.pos && !isReserved {
			c.add(Completion{Label: m.Name, Kind: Macro})
		}
	}
}

func (c *completer) builtIns() {
	options := &c.Config.Target
	for id := builtin.ID(1); !id.IsMethod(); id++ {
		if !check.IsInVulkanNamespace(id) {
			c.builtin(id, Function, types.Type{})
		}
	}
	for _, name := range typeNames() {
		if _, exists := types.Lookup(name, options); exists {
			c.add(Completion{Label: name, Kind: Type})
		}
	}
	for _, word := range keywords {
		if syntax.IsKeyword(word, options.Dialect) {
			c.add(Completion{Label: word, Kind: Keyword})
		}
	}
	if options.Dialect == target.DXC {
		for _, k := range builtin.Constants() {
			c.add(Completion{Label: k.Name, Kind: Constant, Detail: "uint"})
		}
		c.addAll(Namespace, "vk")
		c.addAll(Variable, "ResourceDescriptorHeap", "SamplerDescriptorHeap")
		c.addAll(Struct, "RayDesc", "BuiltInTriangleIntersectionAttributes")
	}
}

func (c *completer) vulkanNames() {
	for id := builtin.ID(1); !id.IsMethod(); id++ {
		if check.IsInVulkanNamespace(id) {
			c.builtin(id, Function, types.Type{})
		}
	}
	c.addAll(Constant, check.VulkanScopes()...)
	c.addAll(Type, "BufferPointer", "SpirvType", "SpirvOpaqueType", "Literal", "integral_constant")
}

func (c *completer) builtin(id builtin.ID, kind Kind, object types.Type) {
	if major, _ := id.Model(); major >= 6 && c.Config.Target.Dialect != target.DXC || !c.wants(id.String()) {
		return
	}
	item := Completion{Label: id.String(), Kind: kind}
	if signatures := builtinSignatures(id, object); len(signatures) > 0 {
		item.Detail, item.Comment = signatures[0].String(), signatures[0].Comment
	}
	c.list = append(c.list, item)
}

func (c *completer) members(t types.Type) {
	switch {
	case t.Kind == types.StructKind:
		c.objects(slices.DeleteFunc(c.info.MembersOf(t), func(o *check.Object) bool { return o.Kind == check.TypeObject }))
	case t.Kind == types.MatrixKind:
		c.elements(t)
	case t.IsNumeric():
		c.swizzles(t, "xyzw"[:t.Cols])
		c.swizzles(t, "rgba"[:t.Cols])
	case t.Kind == types.ObjectKind:
		for id := builtin.ID(1); id < builtin.Count; id++ {
			if id.IsMethod() && id.Serves(t.Object) {
				c.builtin(id, Method, t)
			}
		}
	}
}

// swizzles offers each component, each run of them from the first, and whatever continues the typed letters.
func (c *completer) swizzles(t types.Type, letters string) {
	add := func(swizzle string) {
		if result := vectorOf(t.Scalar, len(swizzle)); result.Kind != types.Invalid {
			c.add(Completion{Label: swizzle, Kind: Field, Detail: result.String()})
		}
	}
	if strings.Trim(c.typed, letters) != "" {
		return
	}
	add(c.typed)
	for _, letter := range letters {
		add(c.typed + string(letter))
	}
	for n := 2; n <= len(letters); n++ {
		add(letters[:n])
	}
}

func (c *completer) elements(t types.Type) {
	for first, prefix := range []string{"_m", "_"} {
		for row := range int(t.Rows) {
			for column := range int(t.Cols) {
				label := prefix + strconv.Itoa(first+row) + strconv.Itoa(first+column)
				c.add(Completion{Label: label, Kind: Field, Detail: t.Scalar.String()})
			}
		}
	}
}

// completeInclude lists the folders and headers that continue the path which starts with token quote.
func (s *Snapshot) completeInclude(t *text, quote, offset int) ([]Completion, Span) {
	opening := t.at(quote).start
	written := t.file.Text[opening+1 : offset]
	typed := Span{t.file, opening + 1 + strings.LastIndexAny(written, `/\`) + 1, offset}
	if !strings.ContainsAny(t.at(quote).text[:1], `"<`) || strings.ContainsAny(written, `">`) {
		return nil, typed
	}
	c := completer{typed: typed.Text(), seen: map[string]bool{}}
	roots := []string{source.Folder(t.file.Path), source.Folder(s.Config.Main)}
	for _, root := range append(roots, s.Config.IncludeDirs...) {
		// A folder that cannot be listed has nothing to offer.
		entries, _ := fs.ReadDir(s.Config.Files, source.Join(root, t.file.Text[opening+1:typed.Start]))
		for _, entry := range entries {
			switch name := entry.Name(); {
			case strings.HasPrefix(name, "."):
			case entry.IsDir():
				c.add(Completion{Label: name + "/", Kind: Folder})
			case IsShader(name) || path.Ext(name) == ".h":
				c.add(Completion{Label: name, Kind: File})
			}
		}
	}
	return c.list, typed
}

// IsShader reports whether a file's extension is one that HLSL files have.
func IsShader(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".hlsl", ".fx", ".vsh", ".psh", ".usf", ".compute":
		return true
	}
	return IsHeader(name)
}

// IsHeader reports whether a file's extension says that it is HLSL to be included.
func IsHeader(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".hlsli", ".fxh", ".hlslh", ".ush", ".cginc":
		return true
	}
	return false
}
