package check

import (
	"github.com/hlslc/hlslc/internal/slab"
	"github.com/hlslc/hlslc/internal/typed"
)

// An arena holds the commonest nodes, so that most cost no allocation of their own.
type arena struct {
	constants slab.Slab[typed.Constant]
	refs      slab.Slab[typed.Ref]
	members   slab.Slab[typed.Member]
	swizzles  slab.Slab[typed.Swizzle]
	converts  slab.Slab[typed.Convert]
	binaries  slab.Slab[typed.Binary]
	assigns   slab.Slab[typed.Assign]
	builtins  slab.Slab[typed.Builtin]
	vars      slab.Slab[typed.Var]
	evaluates slab.Slab[typed.Evaluate]
	declares  slab.Slab[typed.Declare]
	symbols   slab.Slab[symbol]
	exprs     slab.Slab[typed.Expr]
	stmts     slab.Slab[typed.Stmt]
}
