package typed

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// An Expr is an expression.
//
// Only a Constant, and a Convert of one, keeps the full width of a literal type. Anywhere else
// LiteralInt is computed as int and LiteralFloat as float, so the checker folds operators on literals.
type Expr interface {
	Type() types.Type
	Pos() source.Pos
}

// Node is the type and place that every expression has.
type Node struct {
	T  types.Type
	At source.Pos
}

// Type returns the type of the expression.
func (n *Node) Type() types.Type { return n.T }

// Pos returns the place that messages about the expression name.
func (n *Node) Pos() source.Pos { return n.At }

type (
	// A Constant is a scalar.
	Constant struct {
		Node
		Value types.Constant
	}

	// A String is a string literal.
	String struct {
		Node
		Text string
	}

	// A Ref names a variable.
	Ref struct {
		Node
		Var *Var
	}

	// A Member is a field of a struct.
	Member struct {
		Node
		X     Expr
		Field int
	}

	// A Base is the part of the struct X that it inherited from the node's type.
	Base struct {
		Node
		X Expr
	}

	// Bits is a bit-field inside the integer X. The node's type says whether it is signed.
	Bits struct {
		Node
		X             Expr
		Offset, Width int
	}

	// Content is the struct inside a ConstantBuffer or TextureBuffer.
	Content struct {
		Node
		X Expr
	}

	// An Index is a subscript of an array, vector, matrix, patch, buffer or texture, by integers.
	Index struct {
		Node
		X, Index Expr
	}

	// A Heap is ResourceDescriptorHeap[Index] or the samplers' like, as the object type that receives it.
	Heap struct {
		Node
		Index Expr
	}

	// A Swizzle picks leaves of a scalar, vector or matrix.
	Swizzle struct {
		Node
		X      Expr
		Count  uint8
		Leaves [4]uint8
	}

	// A Convert changes X to the node's type. One leaf fills all, a matrix gives a matrix its upper
	// left part, and otherwise the first leaves are taken. It can be assigned to if X can.
	Convert struct {
		Node
		X Expr
	}

	// A Compose is a constructor or an initialiser: the leaves of its parts, each converted to its new place's type.
	Compose struct {
		Node
		Parts []Expr
	}

	// A Unary is -, ~ or ! on X, which has the node's type.
	Unary struct {
		Node
		Op scan.Kind
		X  Expr
	}

	// A Binary is an operator on each pair of leaves. X and Y have one type, bool for && and ||.
	Binary struct {
		Node
		Op           scan.Kind
		ShortCircuit bool
		X, Y         Expr
	}

	// A Conditional has arms of the node's type, and a bool Cond that is a scalar or has the node's shape.
	Conditional struct {
		Node
		ShortCircuit     bool
		Cond, Then, Else Expr
	}

	// An Assign stores a Value of the Target's type.
	Assign struct {
		Node
		Target, Value Expr
	}

	// An Update is a compound assignment, ++ or --. Target is converted to Value's
	// type for the binary operator Op, and the result is converted back.
	Update struct {
		Node
		Op            scan.Kind
		YieldsOld     bool
		Target, Value Expr
	}

	// A Sequence is the comma operator.
	Sequence struct {
		Node
		First, Then Expr
	}

	// A Call has an argument for every parameter, defaults included. That of an In parameter has
	// its type. That of an Out parameter keeps its own, and is converted as it is copied.
	Call struct {
		Node
		Func *Func
		Args []Expr
	}

	// A Builtin calls an intrinsic, or a method whose object is Args[0]. Arguments are as in a Call.
	Builtin struct {
		Node
		ID   builtin.ID
		Args []Expr
		Outs []OutParam
	}

	// A Compile is a shader in an effect.
	// Args has a value for each uniform parameter, or nil for one that the application sets.
	Compile struct {
		Node
		IsFragment bool
		Profile    target.Profile
		Func       *Func
		Args       []Expr

		// These are what ConstructGSWithSO and BindInterfaces add.
		Streams          []*String // one or four declarations; an empty one for NULL
		RasterizedStream uint32
		Instances        []Expr
	}

	// A StateBlock is the value of a sampler or state block. Its States are checked only in an effect.
	StateBlock struct {
		Node
		States []State
	}

	// An Asm is a shader in assembly.
	Asm struct {
		Node
		IsFragment bool
		Decl, Code []scan.Token
		Names      *scan.Names
	}

	// Null is NULL in an effect.
	Null struct{ Node }
)

// An OutParam is an out or inout parameter of a Builtin. The destination of an atomic is inout.
type OutParam struct {
	Arg    int
	Type   types.Type
	IsRead bool
}

// WholeOf returns the expression of which e is a part or a view, or nil.
func WholeOf(e Expr) Expr {
	switch e := e.(type) {
	case *Member:
		return e.X
	case *Base:
		return e.X
	case *Bits:
		return e.X
	case *Content:
		return e.X
	case *Index:
		return e.X
	case *Swizzle:
		return e.X
	case *Convert:
		return e.X
	}
	return nil
}
