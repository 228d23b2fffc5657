package syntax

import (
	"strings"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

type keyword uint8

const (
	noKeyword keyword = iota
	kwModifier
	kwAsm
	kwAsmFragment
	kwBreak
	kwCase
	kwCbuffer
	kwCompile
	kwCompileFragment
	kwContinue
	kwDecl
	kwDefault
	kwDiscard
	kwDo
	kwElse
	kwEnum
	kwFalse
	kwFor
	kwGroup
	kwIf
	kwInterface
	kwNamespace
	kwNull
	kwOperator
	kwPackOffset
	kwPass
	kwRegister
	kwReturn
	kwSizeof
	kwStateBlock
	kwStruct
	kwSwitch
	kwTbuffer
	kwTechnique
	kwTemplate
	kwTrue
	kwTypedef
	kwTypename
	kwUnsigned
	kwUsing
	kwAssert
	kwAuto
	kwDecltype
	kwWhile
	kwAccess
	kwUnused
)

// A word is what the parser knows of one spelling.
type word struct {
	classified bool
	reserved   bool // it cannot be declared
	keyword    keyword

	class       nameClass // in the current scope
	highest     nameClass // in any scope so far
	isContested bool      // it has had several classes
	shadows     int32     // how many shadows there were just after its present declaration
}

// word classifies each spelling when it is first met.
func (p *parser) word(name scan.Name) *word {
	if int(name) < len(p.words) && p.words[name].classified {
		return &p.words[name]
	}
	return p.newWord(name)
}

func (p *parser) newWord(name scan.Name) *word {
	for int(name) >= len(p.words) {
		p.words = append(p.words, word{})
	}
	p.words[name] = classify(p.names.Text(name), p.options)
	return &p.words[name]
}

func (p *parser) keywordOf(t scan.Token) keyword {
	if t.Kind != scan.Ident {
		return noKeyword
	}
	return p.word(t.Name).keyword
}

func (p *parser) keywordAt(i int) keyword { return p.keywordOf(p.at(i)) }

func (p *parser) gotKeyword(k keyword) bool { return p.keyword == k && p.got(scan.Ident) }

func classify(text string, options *target.Options) word {
	w := word{classified: true}
	w.keyword = keywordNamed(text, options.Dialect)
	if w.keyword != noKeyword {
		w.reserved = w.keyword != kwModifier || !isContextual(text, options.Dialect)
		return w
	}
	t, ok := types.Lookup(text, options)
	switch {
	case text == "vector" || text == "matrix" || ok && t.Object.TakesArguments():
		w.class = aTypeTemplate
	case ok || options.Dialect == target.DXC && isRayType(text):
		w.class = aType
	default:
		return w
	}
	w.highest = w.class
	w.reserved = isReservedType(text, t, options.Dialect)
	return w
}

// isRayType knows the structs and enumerations that DXC's language declares ahead of every file.
func isRayType(text string) bool {
	switch text {
	case "RayDesc", "BuiltInTriangleIntersectionAttributes", "RAY_FLAG", "COMMITTED_STATUS", "CANDIDATE_TYPE":
		return true
	}
	return false
}

// isReservedType tells the types that are keywords from those that are only declared in advance, such as float2.
func isReservedType(text string, t types.Type, dialect target.Dialect) bool {
	switch text {
	case "void":
		return true
	case "bool", "int", "float", "double":
		return dialect != target.FXC
	case "half":
		return dialect == target.D3DX9
	case "ConstantBuffer", "TextureBuffer":
		return false
	case "vector", "matrix", "string", "String", "texture", "texture1D", "texture2D", "texture3D", "textureCUBE",
		"sampler", "sampler1D", "sampler2D", "sampler3D", "samplerCUBE",
		"pixelshader", "vertexshader", "pixelfragment", "vertexfragment", "stateblock":
		return dialect != target.DXC
	}
	return dialect == target.FXC && t.Kind == types.ObjectKind && (text == t.Object.String() || text == "SamplerState")
}

func keywordNamed(text string, dialect target.Dialect) keyword {
	switch text {
	case "break":
		return kwBreak
	case "case":
		return kwCase
	case "cbuffer":
		return kwCbuffer
	case "continue":
		return kwContinue
	case "default":
		return kwDefault
	case "discard":
		return kwDiscard
	case "do":
		return kwDo
	case "else":
		return kwElse
	case "enum":
		return kwEnum
	case "false":
		return kwFalse
	case "for":
		return kwFor
	case "if":
		return kwIf
	case "interface":
		return kwInterface
	case "namespace":
		return kwNamespace
	case "operator":
		return kwOperator
	case "packoffset":
		return kwPackOffset
	case "register":
		return kwRegister
	case "return":
		return kwReturn
	case "sampler_state":
		return kwStateBlock
	case "sizeof":
		return kwSizeof
	case "struct", "class":
		return kwStruct
	case "switch":
		return kwSwitch
	case "tbuffer":
		return kwTbuffer
	case "technique", "Technique", "technique10", "technique11":
		return kwTechnique
	case "template":
		return kwTemplate
	case "true":
		return kwTrue
	case "typedef":
		return kwTypedef
	case "typename":
		return kwTypename
	case "unsigned":
		return kwUnsigned
	case "using":
		return kwUsing
	case "_Static_assert":
		if dialect == target.DXC {
			return kwAssert
		}
	case "__decltype":
		if dialect == target.DXC {
			return kwDecltype
		}
	case "auto":
		if dialect == target.DXC {
			return kwAuto
		}
		return kwUnused
	case "while":
		return kwWhile
	case "private", "protected", "public":
		return kwAccess
	case "catch", "const_cast", "delete", "dynamic_cast", "explicit", "friend", "goto", "mutable", "new",
		"reinterpret_cast", "signed", "static_cast", "throw", "try", "union", "virtual":
		return kwUnused
	case "char", "long", "short", "this":
		if dialect == target.D3DX9 {
			return kwUnused
		}
	}
	switch {
	case modifierNamed(text) != 0:
		return kwModifier
	case dialect == target.DXC:
		return noKeyword
	}
	return effectKeywordNamed(text)
}

func effectKeywordNamed(text string) keyword {
	anyCase := func(word string) bool { return len(word) == len(text) && strings.EqualFold(word, text) }
	switch {
	case anyCase("asm"):
		return kwAsm
	case anyCase("decl"):
		return kwDecl
	case anyCase("pass"):
		return kwPass
	case anyCase("technique"):
		return kwTechnique
	}
	switch text {
	case "asm_fragment":
		return kwAsmFragment
	case "compile":
		return kwCompile
	case "compile_fragment":
		return kwCompileFragment
	case "fxgroup":
		return kwGroup
	case "stateblock_state":
		return kwStateBlock
	case "NULL":
		return kwNull
	}
	return noKeyword
}

func modifierNamed(text string) types.Modifiers {
	switch text {
	case "in":
		return types.In
	case "out":
		return types.Out
	case "inout":
		return types.In | types.Out
	case "const":
		return types.Const
	case "static":
		return types.Static
	case "extern":
		return types.Extern
	case "uniform":
		return types.Uniform
	case "shared":
		return types.Shared
	case "groupshared":
		return types.GroupShared
	case "volatile":
		return types.Volatile
	case "inline":
		return types.Inline
	case "export":
		return types.Export
	case "precise":
		return types.Precise
	case "globallycoherent":
		return types.GloballyCoherent
	case "row_major":
		return types.RowMajorModifier
	case "column_major":
		return types.ColumnMajorModifier
	case "unorm":
		return types.UnormModifier
	case "snorm":
		return types.SnormModifier
	case "linear", "center":
		return types.Linear
	case "centroid":
		return types.Centroid
	case "nointerpolation":
		return types.NoInterpolation
	case "noperspective":
		return types.NoPerspective
	case "sample":
		return types.Sample
	case "point":
		return types.Point
	case "line":
		return types.Line
	case "triangle":
		return types.Triangle
	case "lineadj":
		return types.LineAdj
	case "triangleadj":
		return types.TriangleAdj
	case "vertices":
		return types.Vertices
	case "indices":
		return types.Indices
	case "primitives":
		return types.Primitives
	case "payload":
		return types.Payload
	}
	return 0
}

// isContextual reports whether a modifier is one only before a type, and elsewhere a name.
func isContextual(text string, dialect target.Dialect) bool {
	const always = types.Precise | types.GloballyCoherent | types.Sample |
		types.Vertices | types.Indices | types.Primitives | types.Payload
	const sinceModel4 = types.Interpolation | types.Primitive | types.Export | types.GroupShared |
		types.UnormModifier | types.SnormModifier
	m := modifierNamed(text)
	return m.Has(always) || text == "center" || dialect != target.FXC && m.Has(sinceModel4)
}
