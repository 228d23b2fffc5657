package binding

import (
	"slices"
	"strconv"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// findInstances notes every uniform that the application could bind to an interface that the code
// calls through. All of its members count as used, since the code may reach them that way.
func (t *Table) findInstances(interfaces []*ir.Var) {
	for _, v := range t.module.Vars {
		u, class := &t.Uniforms[v.ID], v.Type.Innermost()
		suits := func(iface *ir.Var) bool { return class.Implements(iface.Type.Innermost()) }
		if v.Storage != ir.Uniform || class.Leaves() == 0 || !slices.ContainsFunc(interfaces, suits) {
			continue
		}
		if u.Buffer != nil && u.Buffer.IsTexture { // an instance's numbers are read as constants
			continue
		}
		if u.Buffer != nil {
			u.Used = true
			t.BufferResource(u.Buffer)
		}
		t.useObjects(u, v.Type, v.Name, &[Classes]int{})
		t.Instances = append(t.Instances, v)
	}
}

// useObjects makes a resource of each texture and sampler in a part of a uniform. It counts them by class in next.
func (t *Table) useObjects(u *Uniform, part types.Type, path string, next *[Classes]int) {
	switch {
	case !part.HasObjects():
	case part.Kind == types.ArrayKind:
		for i := range part.Len() {
			t.useObjects(u, part.Elem(), path+"["+strconv.Itoa(i)+"]", next)
		}
	case part.Kind == types.StructKind:
		for _, field := range part.Fields() {
			t.useObjects(u, field.Type, path+"."+field.Name, next)
		}
	case ClassOf(part.Object) == SRV || ClassOf(part.Object) == Sampler:
		class := ClassOf(part.Object)
		key := claimElement{u.Claims[class], next[class]}
		next[class]++
		if t.byElement[key] == nil {
			t.addResource(key, &Resource{Claim: key.claim, Path: path, Object: part, Element: key.element, Count: 1})
		}
	}
}
