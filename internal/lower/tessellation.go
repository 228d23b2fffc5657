package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
)

func (c invocation) tessellation() ([]*ir.Value, bool) { return nil, false }
