package types

import "slices"

// InterfaceType returns the type of the interface r. A value of it is one object: a reference to
// an instance of a class, or a slot to which the application binds one.
func InterfaceType(r *Record) Type {
	return Type{Kind: ObjectKind, Object: Interface, detail: &detail{record: r}}
}

// IsInterface reports whether t is an interface. Its Record has a name, and no fields.
func (t Type) IsInterface() bool { return t.Object == Interface }

// Implements reports whether t is a struct that names an interface among its bases, or inherits from one that does.
func (t Type) Implements(iface Type) bool {
	if t.Kind != StructKind || !iface.IsInterface() {
		return false
	}
	for r := t.Record(); r != nil; r = r.Base {
		if slices.Contains(r.Interfaces, iface.Record()) {
			return true
		}
	}
	return false
}
