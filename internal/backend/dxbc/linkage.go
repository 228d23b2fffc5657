package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// Class linkage. A switch on the class behind an interface is packed like any other, so its blocks
// share registers with the code around them. The emitter then moves each block out into a function
// body, and the runtime picks one through the table of the class that the application bound:
//
//	switch classof @light           dcl_function_table ft0 = {fb0}
//	  case 0:                       dcl_function_table ft1 = {fb1}
//	    mov r0.x, l(1)              dcl_interface fp0[1][1] = {ft0, ft1}
//	    break                       fcall fp0[0][0]
//	  default:                      ...
//	    mov r0.x, l(2)              label fb0
//	    break                       mov r0.x, l(1)
//	endswitch                       ret
//	                                label fb1 ...
//
// A table has an entry for each call site, not for each method.

// A linkage holds the interfaces that a shader calls through.
type linkage struct {
	interfaces []*linkedInterface // in the order of their slots
	bodies     []listing          // by their numbers, each without its label
}

type linkedInterface struct {
	*ir.Var
	slot      int
	isIndexed bool
	tables    [][]uint32 // for each class in the Var's Parts, the body of each call site
}

// classOf returns the class as which an Instance sees its interface.
func classOf(instance *ir.Var) types.Type { return instance.Type.Elem() }

func (l *linkage) find(iface *ir.Var) *linkedInterface {
	for _, each := range l.interfaces {
		if each.Var == iface {
			return each
		}
	}
	return nil
}

// linkClasses gives slots to the interfaces in FXC's order: that of their first calls, but with
// those that only one class implements last.
func (c *compiler) linkClasses() bool {
	l := &c.linkage
	if !slices.ContainsFunc(c.module.Vars, func(v *ir.Var) bool { return v.Storage == ir.Instance }) {
		return false
	}
	varies := c.module.Varying()
	c.walk(func(v *ir.Value) {
		if v.Op != ir.OpClassOf {
			return
		}
		iface := c.module.Vars[v.Aux]
		if varies[v.ID] {
			c.log.Errorf(v.Pos, diag.VaryingInterface,
				"the index into the interfaces '%s' must be the same for all vertices, pixels or threads", iface.Name)
		}
		if l.find(iface) == nil {
			tables := make([][]uint32, len(iface.Parts))
			l.interfaces = append(l.interfaces, &linkedInterface{Var: iface, tables: tables})
		}
	})
	slices.SortStableFunc(l.interfaces, func(a, b *linkedInterface) int {
		return bit(len(a.Parts) == 1) - bit(len(b.Parts) == 1)
	})
	slots := 0
	for _, iface := range l.interfaces {
		iface.slot = slots
		slots += iface.Type.Leaves()
		if slots > format.MaxInterfaceSlots {
			c.log.Errorf(iface.Pos, diag.InvalidProgram,
				"with '%s' there are %d interfaces, but %v has %d slots",
				iface.Name, slots, c.profile, format.MaxInterfaceSlots)
			break
		}
	}
	return false
}

// addBody starts the function body of one class at the newest call site, and returns its number.
func (l *linkage) addBody(iface *linkedInterface, class int) int {
	iface.tables[class] = append(iface.tables[class], uint32(len(l.bodies)))
	l.bodies = append(l.bodies, nil)
	return len(l.bodies) - 1
}

func (l *linkage) declare(code *listing) {
	for number := range l.bodies {
		code.state(format.DclFunctionBody, 0, uint32(number))
	}
	var interfaces listing
	table := uint32(0)
	for _, iface := range l.interfaces {
		d := format.InterfaceDeclaration{
			Slot:      uint32(iface.slot),
			Elements:  uint32(iface.Type.Leaves()),
			CallSites: uint32(len(iface.tables[0])),
			IsIndexed: iface.isIndexed,
		}
		for _, bodies := range iface.tables {
			*code = append(*code, format.DeclareFunctionTable(table, bodies))
			d.Tables = append(d.Tables, table)
			table++
		}
		interfaces = append(interfaces, d.Instruction())
	}
	*code = append(*code, interfaces...)
}

func (l *linkage) appendBodies(code *listing) {
	for number, body := range l.bodies {
		code.declare(format.Label, 0, format.Register(format.FunctionBody, uint32(number)))
		*code = append(*code, body...)
	}
}

// describeLinkage returns what the runtime needs to bind instances, or nil if there are no interfaces.
func (c *compiler) describeLinkage() *format.Linkage {
	if len(c.linkage.interfaces) == 0 {
		return nil
	}
	result := &format.Linkage{}
	ids := map[*types.Record]uint16{}
	table := uint32(0)
	for _, iface := range c.linkage.interfaces {
		slots := format.InterfaceSlots{Count: uint32(iface.Type.Leaves())}
		for _, instance := range iface.Parts {
			class := classOf(instance)
			if _, known := ids[class.Record()]; !known {
				ids[class.Record()] = uint16(len(result.Classes))
				result.Classes = append(result.Classes, c.describeClass(class))
			}
			slots.Classes = append(slots.Classes, ids[class.Record()])
			slots.Tables = append(slots.Tables, table)
			table++
		}
		result.Interfaces = append(result.Interfaces, slots)
	}
	for _, v := range c.Instances {
		result.Instances = append(result.Instances, c.describeInstance(v, ids[v.Type.Innermost().Record()]))
	}
	return result
}

func (c *compiler) describeClass(class types.Type) format.LinkedClass {
	return format.LinkedClass{
		Name:      class.Record().Alias,
		Registers: uint16(c.registerCount(class)),
		Textures:  uint16(binding.ObjectCount(class, binding.SRV)),
		Samplers:  uint16(binding.ObjectCount(class, binding.Sampler)),
	}
}

func (c *compiler) describeInstance(v *ir.Var, class uint16) format.ClassInstance {
	u := &c.Uniforms[v.ID]
	firstOf := func(claim *binding.Claim) uint16 {
		if claim == nil {
			return format.Absent
		}
		return uint16(claim.Slot)
	}
	result := format.ClassInstance{
		Name:     v.Name,
		Class:    class,
		Elements: uint16(v.Type.Leaves() / v.Type.Innermost().Leaves()),
		Buffer:   format.Absent,
		Register: format.Absent,
		Texture:  firstOf(u.Claims[binding.SRV]),
		Sampler:  firstOf(u.Claims[binding.Sampler]),
	}
	if v.IsParameter && v.Modifiers.Has(types.Uniform) {
		result.Name = "$" + v.Name
	}
	if u.Buffer != nil {
		result.Buffer, result.Register = firstOf(u.Buffer.Claim), uint16(u.Offset/registerSize)
	}
	return result
}
