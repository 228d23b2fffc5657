package dxbc

import (
	"fmt"
	"strconv"
	"strings"
)

func (l *lister) linkage(x *Linkage) {
	l.WriteString("//\n// Available Class Types:\n//\n" +
		"// Name                             ID CB Stride Texture Sampler\n" +
		"// ------------------------------ ---- --------- ------- -------\n")
	for id, c := range x.Classes {
		l.printf("// %-30s %4d %9d %7d %7d\n", c.Name, id, c.Registers, c.Textures, c.Samplers)
	}
	if len(x.Instances) > 0 {
		l.WriteString("//\n// Available Class Instances:\n//\n" +
			"// Name                        Type CB CB Offset Texture Sampler\n" +
			"// --------------------------- ---- -- --------- ------- -------\n")
	}
	for _, c := range x.Instances {
		name := c.Name
		if c.Elements > 1 {
			name += fmt.Sprintf("[%d]", c.Elements)
		}
		l.printf("// %-27s %4d %2s %9s %7s %7s\n",
			name, c.Class, ifPresent(c.Buffer), ifPresent(c.Register), ifPresent(c.Texture), ifPresent(c.Sampler))
	}
	l.interfaceSlots(x)
}

func ifPresent(register uint16) string {
	if register == Absent {
		return "-"
	}
	return strconv.Itoa(int(register))
}

func (l *lister) interfaceSlots(x *Linkage) {
	const rule = "// +----------+---------+---------------------------------------\n"
	l.printf("//\n// Interface slots, %d total:\n//\n//             Slots\n%s", x.Slots(), rule)
	first := uint32(0)
	for _, s := range x.Interfaces {
		last := ""
		if s.Count > 1 {
			last = fmt.Sprintf("-%d", first+s.Count-1)
		}
		l.printf("// | Type ID  | %3d%-5s|", first, last)
		for _, id := range s.Classes {
			l.printf("%-4d ", id)
		}
		l.WriteString("\n// | Table ID |         |")
		for _, table := range s.Tables {
			l.printf("%-4d ", table)
		}
		l.WriteString("\n" + rule)
		first += s.Count
	}
}

// interfaceVariable writes a variable of the buffer that lists interfaces, whose offset is a slot.
func (l *lister) interfaceVariable(v *Variable) {
	name := v.Name
	if v.Type.Elements > 1 {
		name += fmt.Sprintf("[%d]", v.Type.Elements)
	}
	l.printf("%-40s", fmt.Sprintf("//   interface %s %s;", v.Type.Name, name))
	if v.Flags&VariableUsed == 0 {
		l.WriteString("// Offset:  N/A Size:   N/A [unused]\n")
	} else {
		l.printf("// Offset: %4d Size: %5d\n", v.Offset, v.Size)
	}
}

func (l *lister) linkageDeclaration(in *Instruction) {
	l.WriteString(in.Op.String())
	switch in.Op {
	case DclFunctionBody:
		l.printf(" fb%d", in.datum(0))
	case DclFunctionTable:
		l.printf(" ft%d = %s", in.datum(0), registerSet("fb", in.FunctionBodies()))
	default:
		d := in.Interface()
		l.flag(in, DynamicIndexed, "_dynamicindexed")
		l.printf(" fp%d[%d][%d] = %s", d.Slot, d.Elements, d.CallSites, registerSet("ft", d.Tables))
	}
}

func registerSet(file string, numbers []uint32) string {
	names := make([]string, len(numbers))
	for i, number := range numbers {
		names[i] = fmt.Sprintf("%s%d", file, number)
	}
	return "{" + strings.Join(names, ", ") + "}"
}
