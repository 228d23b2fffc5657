package dxbc

// This file checks function bodies, function tables and interfaces (22.3.49 to 22.3.51, 22.7.19).

const (
	MaxInterfaceSlots = 253  // the elements of all interfaces together
	MaxCallTargets    = 4096 // each fcall counts once for every slot that it may go through
)

// declaredLinkage holds the declarations of class linkage.
type declaredLinkage struct {
	bodies     map[uint32]*declaredBody
	tables     map[uint32][]uint32 // the bodies, by call site
	interfaces []InterfaceDeclaration
	slots      uint32
	targets    uint32
}

type declaredBody struct {
	defined bool
	caller  *phaseState // whose registers it uses
}

func (v *validator) declareLinkage(in *Instruction) {
	l := &v.linkage
	if l.bodies == nil {
		l.bodies, l.tables = map[uint32]*declaredBody{}, map[uint32][]uint32{}
	}
	switch number := in.datum(0); in.Op {
	case DclFunctionBody:
		if l.bodies[number] != nil {
			v.fail("fb%d is declared twice", number)
		}
		l.bodies[number] = &declaredBody{}
	case DclFunctionTable:
		if _, declared := l.tables[number]; declared {
			v.fail("ft%d is declared twice", number)
			return
		}
		l.tables[number] = in.FunctionBodies()
		for _, body := range in.FunctionBodies() {
			if l.bodies[body] == nil {
				v.fail("fb%d is not declared", body)
			}
		}
	default:
		v.declareInterface(in.Interface())
	}
}

func (v *validator) declareInterface(d InterfaceDeclaration) {
	l := &v.linkage
	if d.Slot != l.slots || d.Elements == 0 || d.Slot+d.Elements > MaxInterfaceSlots {
		v.fail("interfaces must take the slots in order, and there are %d", MaxInterfaceSlots)
	}
	for _, table := range d.Tables {
		if bodies, declared := l.tables[table]; !declared || uint32(len(bodies)) != d.CallSites {
			v.fail("ft%d must be declared, with a body for each of the %d call sites", table, d.CallSites)
			return
		}
	}
	l.interfaces = append(l.interfaces, d)
	l.slots += d.Elements
}

func (v *validator) interfaceCall(in *Instruction) {
	o, site := &in.Operands[0], in.datum(0)
	for _, d := range v.linkage.interfaces {
		if o.File != Interface || d.Slot != o.Index[0].Offset || site >= d.CallSites {
			continue
		}
		v.indexInto(o, 1, d.Elements)
		v.countCallTargets(d, o.Index[1].Relative != nil)
		for _, table := range d.Tables {
			if body := v.linkage.bodies[v.linkage.tables[table][site]]; body != nil {
				body.caller = v.phase
			}
		}
		return
	}
	v.fail("fp%d with a call site %d is not declared", o.Index[0].Offset, site)
}

func (v *validator) countCallTargets(d InterfaceDeclaration, isIndexed bool) {
	before := v.linkage.targets
	if !isIndexed {
		v.linkage.targets++
	} else if d.IsIndexed {
		v.linkage.targets += d.Elements
	} else {
		v.fail("fp%d is indexed at run time, but is not declared so", d.Slot)
	}
	if before <= MaxCallTargets && v.linkage.targets > MaxCallTargets {
		v.fail("the calls through interfaces have more than %d targets", MaxCallTargets)
	}
}

func (v *validator) openFunctionBody(label *Operand) {
	if label.File != FunctionBody {
		return
	}
	body := v.linkage.bodies[label.Index[0].Offset]
	if body == nil || body.defined {
		v.fail("fb%d must be declared, and defined once", label.Index[0].Offset)
		return
	}
	body.defined = true
	if body.caller != nil {
		v.phase = body.caller
	}
}

func (v *validator) checkFunctionBodies() {
	for i := 0; i < len(v.code) && v.linkage.bodies != nil; i++ {
		in := &v.code[i]
		if body := v.linkage.bodies[in.datum(0)]; in.Op == DclFunctionBody && body != nil && !body.defined {
			v.failAt(i, "fb%d has no code", in.datum(0))
		}
	}
}
