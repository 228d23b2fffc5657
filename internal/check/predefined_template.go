package check

import (
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// predefineTemplate makes a template that HLSL cannot express, since it takes any number of arguments.
// Partial specialisations and deduction take its instances apart like any others.
func (c *checker) predefineTemplate(name string, build func([]argument, source.Pos) types.Type) symbol {
	return templateOf(templateSymbol, &template{name: c.names.Lookup(name), scope: c.global, build: build})
}

func (c *checker) buildPredefined(in *instance, pos source.Pos) {
	in.typ.Type = in.template.build(in.arguments, pos)
	if c.predefinedInstances == nil {
		c.predefinedInstances = map[types.Type]*instance{}
	}
	c.predefinedInstances[in.typ.Type] = in
}
