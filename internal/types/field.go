package types

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A Field is what a declaration says: that of a struct member, and equally of a variable,
// a parameter or a result. It passes unchanged from the checker to the back ends.
type Field struct {
	Name      string // a global's includes its namespaces, as in "a::b"
	Type      Type
	Pos       source.Pos
	Order     int32 // rises through the declarations of a file, which Pos does not where macros write them
	Modifiers Modifiers
	Semantic  string // as written, with its index
	*Binding         // nil in most declarations; the methods below allow for that
}

// Binding holds the rarer parts of a declaration.
type Binding struct {
	Registers  []Register
	PackOffset int // in bytes, where Packed
	Packed     bool
	Attributes Attributes
	Access     PayloadAccess // of a payload's field, where HasAccess
	HasAccess  bool
	BitFields  []BitField // those that share this field, which has the name of the first
}

// A BitField is a member of some bits, as reflection lists it.
type BitField struct {
	Name          string
	Type          Type
	Offset, Width int // in bits
}

// A Register is one register(...) clause.
type Register struct {
	Pos     source.Pos
	Profile target.Profile // the zero value matches all; Major is 0 where only a stage is named
	Class   byte           // in lower case; 0 where only a space is given
	Capital bool           // the class is written in upper case
	Index   int
	Space   int
	// HasSpace tells space0 from no space, which differ where an option sets the default.
	HasSpace bool
}

// Register returns the clause of the given class that fits the profile most closely.
func (b *Binding) Register(class byte, profile target.Profile) (found Register, ok bool) {
	if b == nil {
		return found, false
	}
	best := 0
	for _, r := range b.Registers {
		fit := 0
		switch {
		case r.Class != class:
		case r.Profile == profile:
			fit = 3
		case r.Profile == target.Profile{Stage: profile.Stage}:
			fit = 2
		case r.Profile == target.Profile{}:
			fit = 1
		}
		if fit > best {
			found, best = r, fit
		}
	}
	return found, best > 0
}

// Offset returns the packoffset in bytes.
func (b *Binding) Offset() (int, bool) {
	if b == nil {
		return 0, false
	}
	return b.PackOffset, b.Packed
}

// Attribute returns the attribute with the given lower-case name, or nil.
func (b *Binding) Attribute(name string) *Attribute {
	if b == nil {
		return nil
	}
	return b.Attributes.Find(name)
}

// An Attribute is [name(args)] or [[vk::name(args)]], with its arguments evaluated.
type Attribute struct {
	Name string // in lower case, as in "numthreads" and "vk::binding"
	Pos  source.Pos
	Args []Argument
}

// An Argument of an attribute is a string or a name where Value.Scalar is NoScalar.
type Argument struct {
	Text  string
	Value Constant
}

// Attributes is the attributes of one declaration.
type Attributes []Attribute

// Find returns the attribute with the given lower-case name, or nil.
func (list Attributes) Find(name string) *Attribute {
	for i := range list {
		if list[i].Name == name {
			return &list[i]
		}
	}
	return nil
}

// FindLast is like Find, but of several attributes with the name it returns the last.
func (list Attributes) FindLast(name string) *Attribute {
	for i := range slices.Backward(list) {
		if list[i].Name == name {
			return &list[i]
		}
	}
	return nil
}

// Modifiers is a set of the keywords that stand before a type.
type Modifiers uint64

// The modifiers. A parameter has In, Out or both once it is checked.
const (
	In Modifiers = 1 << iota
	Out
	Const
	Static
	Extern
	Uniform
	Shared
	GroupShared
	Volatile
	Inline
	Export
	Precise
	GloballyCoherent
	RowMajorModifier
	ColumnMajorModifier
	UnormModifier
	SnormModifier
	Linear
	Centroid
	NoInterpolation
	NoPerspective
	Sample
	Point
	Line
	Triangle
	LineAdj
	TriangleAdj
	Vertices
	Indices
	Primitives
	Payload

	Interpolation = Linear | Centroid | NoInterpolation | NoPerspective | Sample
	Primitive     = Point | Line | Triangle | LineAdj | TriangleAdj
)

// Has reports whether m holds any of the given modifiers.
func (m Modifiers) Has(some Modifiers) bool { return m&some != 0 }

// SplitSemantic parts a semantic such as "TEXCOORD3" into its name and index.
func SplitSemantic(semantic string) (name string, index int) {
	name = strings.TrimRight(semantic, "0123456789")
	for _, digit := range semantic[len(name):] {
		index = min(10*index+int(digit-'0'), 1<<24)
	}
	return name, index
}
