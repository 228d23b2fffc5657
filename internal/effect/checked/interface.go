package checked

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// instance returns the parameter that an interface is bound to.
func (c *checker) instance(e typed.Expr) Reference {
	r, isParameter := c.reference(e)
	if !isParameter || r.Index != nil {
		c.log.Errorf(e.Pos(), diag.InvalidEffect,
			"an interface is bound to a parameter of the effect, or to an element of one with a constant index")
	}
	return r
}

// openInterfaces returns the parameters of an entry point that BindInterfaces must give instances.
func openInterfaces(f *typed.Func) (open []*typed.Var) {
	for _, p := range f.Params {
		if p.Type.Innermost().IsInterface() && !p.IsUniformParameter() {
			open = append(open, p)
		}
	}
	return open
}

// boundInstances checks the arguments of BindInterfaces.
func (c *checker) boundInstances(compile *typed.Compile) (instances []Reference) {
	open := openInterfaces(compile.Func)
	if len(compile.Instances) > 0 && len(compile.Instances) != len(open) {
		c.log.Errorf(compile.Pos(), diag.InvalidEffect,
			"'%s' has %d interfaces to bind, not %d", compile.Func.Name, len(open), len(compile.Instances))
		return nil
	}
	for i, e := range compile.Instances {
		if !canBind(e.Type(), open[i].Type) {
			c.log.Errorf(e.Pos(), diag.CannotConvert,
				"'%s' is a '%s', and cannot be bound to a '%s'", open[i].Name, open[i].Type, e.Type())
		}
		instances = append(instances, c.instance(e))
	}
	return instances
}

func canBind(instance, parameter types.Type) bool {
	if instance.Kind == types.ArrayKind && parameter.Kind == types.ArrayKind {
		return instance.Len() == parameter.Len() && canBind(instance.Elem(), parameter.Elem())
	}
	return types.Identical(instance, parameter) || instance.Implements(parameter)
}

// checkBound refuses a shader that a pass sets while its interfaces are open.
func (c *checker) checkBound(e typed.Expr, pos source.Pos) {
	compile, ok := e.(*typed.Compile)
	if ok && len(compile.Instances) == 0 && len(openInterfaces(compile.Func)) > 0 {
		c.log.Errorf(pos, diag.InvalidState,
			"'%s' has interface parameters, so a pass must give it to BindInterfaces", compile.Func.Name)
	}
}
