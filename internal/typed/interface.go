package typed

import "github.com/hlslc/hlslc/internal/types"

// Abstract is what a method of an interface has in place of a body. It is empty in any other Func.
type Abstract struct {
	Implementations []Implementation // in the order in which the classes are declared
	Referents       []Referent
}

// An Implementation is the method, its own or inherited, that a class has for one of an interface.
type Implementation struct {
	Class  types.Type
	Method *Func
}

// A Referent is a writable variable that the program converts to an interface, and the method that a call then runs.
type Referent struct {
	Var    *Var
	Method *Func
}

// ImplementationFor returns the method of a class, or nil.
func (a *Abstract) ImplementationFor(class types.Type) *Func {
	for _, each := range a.Implementations {
		if types.Identical(each.Class, class) {
			return each.Method
		}
	}
	return nil
}

// IsAbstract reports whether f is a method of an interface.
func (f *Func) IsAbstract() bool {
	return f.Body == nil && f.IsMethod() && f.Params[0].Type.IsInterface()
}
