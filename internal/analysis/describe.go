package analysis

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Kind is what a word stands for, as far as an editor shows it with an icon or a colour.
type Kind uint8

// The kinds.
const (
	Variable Kind = iota
	Parameter
	Field
	Constant
	Enumerator
	Function
	Method
	Struct
	Enum
	Type // any other
	Namespace
	Buffer
	Technique
	Pass
	Macro
	Keyword
	Attribute
	Semantic
	State
	File
	Folder
	Number
	String
	Comment
)

func kindOf(o *check.Object) Kind {
	switch o.Kind {
	case check.ParameterObject:
		return Parameter
	case check.FieldObject:
		return Field
	case check.ConstantObject:
		if o.Type.Enum() != nil {
			return Enumerator
		}
		return Constant
	case check.FunctionObject:
		return Function
	case check.MethodObject:
		return Method
	case check.NamespaceObject:
		return Namespace
	case check.BufferObject:
		return Buffer
	case check.TypeObject:
		return kindOfType(o.Type)
	}
	if o.Var != nil && o.Var.Modifiers.Has(types.Const) && o.Var.Storage == typed.Static {
		return Constant
	}
	return Variable
}

func kindOfType(t types.Type) Kind {
	switch {
	case t.Kind == types.StructKind:
		return Struct
	case t.Enum() != nil:
		return Enum
	}
	return Type
}

// A Signature is one way to call something.
type Signature struct {
	Head       string // what stands before the parenthesis
	Parameters []string
	IsVariadic bool
	Comment    string
}

func (s Signature) String() string { return s.Head + "(" + strings.Join(s.Parameters, ", ") + ")" }

// written returns the text of a node on one line, or "" if it is not all in one place.
func (s *Snapshot) written(n syntax.Node) string {
	r := n.Span()
	span, ok := s.span(source.Range{Start: s.set.Written(r.Start), End: s.set.Written(r.End)})
	isMixed := (s.set.Site(r.Start) == r.Start) != (s.set.Site(r.End) == r.End)
	if isMixed {
		span, ok = s.span(r)
	}
	if !ok {
		return ""
	}
	return oneLine(span.Text())
}

// signatureOf spells a function as its writer did, which serves templates and keeps semantics and defaults.
func (s *Snapshot) signatureOf(o *check.Object) Signature {
	signature := Signature{Head: strings.TrimSpace(s.written(o.Decl.Result) + " " + o.Func.Name)}
	for _, param := range o.Decl.Params {
		signature.Parameters = append(signature.Parameters, s.written(param))
	}
	return signature
}

// builtinSignatures lists the overloads of an intrinsic, or those of a method that the object has.
func builtinSignatures(id builtin.ID, object types.Type) (list []Signature) {
	for _, overload := range id.Describe(object) {
		comment := strings.TrimSpace(intrinsicSummary(id) + " " + overload.Legend)
		head := overload.Result + " " + id.String()
		list = append(list, Signature{head, overload.Parameters, overload.IsVariadic, comment})
	}
	return list
}

func (s *Snapshot) macroSignature(m *preprocess.MacroDefinition) Signature {
	file, offset := s.set.Offset(m.Range.Start)
	t := s.text(file)
	parameters := t.macroParameters(t.at(t.under(offset)).hash)
	isVariadic := len(parameters) > 0 && parameters[len(parameters)-1] == "..."
	return Signature{m.Name, parameters, isVariadic, s.commentAt(m.Range.Start, true)}
}

// declaration spells an object as HLSL would declare it.
func (s *Snapshot) declaration(o *check.Object) string {
	switch {
	case o.Decl != nil:
		return s.signatureOf(o).String()
	case o.Kind == check.NamespaceObject:
		return "namespace " + o.Name
	case o.Kind == check.BufferObject && o.Buffer.IsTexture:
		return "tbuffer " + o.Name
	case o.Kind == check.BufferObject:
		return "cbuffer " + o.Name
	case o.Type.Kind == types.Invalid:
		return s.declaringLine(o)
	case o.Kind == check.TypeObject:
		return typeDeclaration(o)
	case o.Var != nil:
		return fieldDeclaration(&o.Var.Field, o.Var.Storage == typed.Parameter)
	}
	return declarator(o.Type, o.Name)
}

// declaringLine serves where the type is unknown, as it is for what depends on the parameters of a template.
func (s *Snapshot) declaringLine(o *check.Object) string {
	span, _ := s.spelling(o.Pos, o.Name)
	if span.File == nil {
		return o.Name
	}
	text := span.File.Text
	return strings.TrimRight(oneLine(text[lineStart(text, span.Start):lineEnd(text, span.End)]), " {;")
}

func typeDeclaration(o *check.Object) string {
	switch t := o.Type; {
	case t.Kind == types.StructKind && t.Record().Name == o.Name:
		return "struct " + o.Name
	case t.Enum() != nil && t.Enum().Name == o.Name:
		return "enum " + o.Name
	case o.Pos == source.NoPos:
		return t.String()
	}
	return "typedef " + declarator(o.Type, o.Name)
}

// declarator puts the sizes of an array after the name.
func declarator(t types.Type, name string) string {
	element := t.Innermost().String()
	return element + " " + name + strings.TrimPrefix(t.String(), element)
}

func fieldDeclaration(f *types.Field, isParameter bool) string {
	var words []string
	for _, m := range [...]struct {
		modifiers types.Modifiers
		word      string
	}{
		{types.Static, "static"},
		{types.GroupShared, "groupshared"},
		{types.Uniform, "uniform"},
		{types.Const, "const"},
		{types.Precise, "precise"},
		{types.NoInterpolation, "nointerpolation"},
	} {
		if f.Modifiers.Has(m.modifiers) {
			words = append(words, m.word)
		}
	}
	switch {
	case !isParameter || !f.Modifiers.Has(types.Out):
	case f.Modifiers.Has(types.In):
		words = append(words, "inout")
	default:
		words = append(words, "out")
	}
	if f.Type.Innermost().Order == types.RowMajor {
		words = append(words, "row_major")
	}
	words = append(words, declarator(f.Type, f.Name))
	if f.Semantic != "" {
		words = append(words, ":", f.Semantic)
	}
	return strings.Join(words, " ")
}

// spellValue writes the leaves of a constant, of which a long table shows the first.
func spellValue(leaves []types.Constant) string {
	const most = 16
	var words []string
	for _, leaf := range leaves[:min(len(leaves), most)] {
		words = append(words, spellConstant(leaf))
	}
	if len(leaves) > most {
		words = append(words, "...")
	}
	if len(leaves) == 1 {
		return words[0]
	}
	return "{" + strings.Join(words, ", ") + "}"
}

func spellConstant(c types.Constant) string {
	switch {
	case c.Scalar == types.Bool:
		return strconv.FormatBool(c.Int() != 0)
	case c.Scalar == types.Double:
		return strconv.FormatFloat(c.Float(), 'g', -1, 64)
	case c.Scalar.IsFloat():
		return strconv.FormatFloat(c.Float(), 'g', -1, 32)
	case c.Scalar.IsUnsigned():
		return strconv.FormatUint(uint64(c.Int()), 10)
	}
	return strconv.FormatInt(c.Int(), 10)
}
