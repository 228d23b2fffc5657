package dxbc

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

func (l *lister) reflection(r *Reflection) {
	if len(r.Buffers) > 0 {
		l.WriteString("// Buffer Definitions: \n//\n")
		for i := range r.Buffers {
			l.buffer(&r.Buffers[i])
		}
		l.WriteString("//\n")
	}
	if len(r.Bindings) > 0 {
		l.bindings(r)
	}
}

func (l *lister) buffer(b *BufferLayout) {
	l.printf("// %s %s\n// {\n//\n", nameOf(b.Kind, "cbuffer", "tbuffer", "interfaces", "Resource bind info for"), b.Name)
	for i := range b.Variables {
		v := &b.Variables[i]
		if b.Kind == InterfaceLayout {
			l.interfaceVariable(v)
			continue
		}
		if i > 0 && v.Type.Class == StructClass {
			l.WriteString("//   \n")
		}
		l.declaration(v.Name, v.Type, v.Offset, 0)
		l.printf(" Size: %5d", v.Size)
		if v.Flags&VariableUsed == 0 {
			l.WriteString(" [unused]")
		}
		l.WriteByte('\n')
		l.defaults(v.Default)
		if held := slices.Concat(v.Textures.listed("Texture", 't'), v.Samplers.listed("Sampler", 's')); len(held) > 0 {
			l.printf("%40s// %s\n", "", strings.Replace(strings.Join(held, ", "), "Textures:", "Textures: ", 1))
		}
	}
	l.WriteString("//\n// }\n//\n")
}

func (r Range) listed(what string, letter byte) []string {
	switch r.Count {
	case 0:
		return nil
	case 1:
		return []string{fmt.Sprintf("%s: %c%d", what, letter, r.First)}
	}
	return []string{fmt.Sprintf("%ss: %c%d-%c%d", what, letter, r.First, letter, r.First+r.Count-1)}
}

func (l *lister) defaults(data []byte) {
	lead := "//      = "
	for row := range slices.Chunk(data[:len(data)&^3], 16) {
		l.WriteString(lead)
		for word := range slices.Chunk(row, 4) {
			l.printf("0x%08x ", binary.LittleEndian.Uint32(word))
		}
		l.WriteByte('\n')
		lead = "//        "
	}
}

// declaration writes a variable or member, up to and including its offset.
func (l *lister) declaration(name string, t *Type, offset uint32, depth int) {
	margin := "//   " + strings.Repeat("    ", depth)
	if t.Elements > 1 {
		name += "[" + strconv.Itoa(int(t.Elements)) + "]"
	}
	line := margin + t.listed() + " " + name + ";"
	if t.Class == StructClass {
		l.printf("%s%s\n%s{\n%s    \n", margin, strings.TrimSpace("struct "+t.Name), margin, margin)
		for i, m := range t.Members {
			if i > 0 && m.Type.Class == StructClass {
				l.printf("%s    \n", margin)
			}
			l.declaration(m.Name, m.Type, offset+m.Offset, depth+1)
			l.WriteByte('\n')
		}
		line = margin + "} " + name + ";"
		l.WriteString("//\n")
	}
	l.printf("%-40s// Offset: %4d", line, offset)
}

func (t *Type) listed() string {
	name := t.Base.String()
	switch t.Class {
	case VectorClass:
		return fmt.Sprintf("%s%d", name, t.Columns)
	case RowMajorClass:
		return fmt.Sprintf("row_major %s%dx%d", name, t.Rows, t.Columns)
	case ColumnMajorClass:
		return fmt.Sprintf("%s%dx%d", name, t.Rows, t.Columns)
	case ObjectClass:
		return cmp.Or(t.Name, name)
	}
	return name
}

func (l *lister) bindings(r *Reflection) {
	idHeading, idRule := "", ""
	if r.HasSpaces() {
		idHeading, idRule = "      ID", " -------"
	}
	l.printf("// Resource Bindings:\n//\n"+
		"// Name                                 Type  Format         Dim%s      HLSL Bind  Count\n"+
		"// ------------------------------ ---------- ------- -----------%s -------------- ------\n", idHeading, idRule)
	for i := range r.Bindings {
		b := &r.Bindings[i]
		kind, format, dimension := b.listed()
		l.printf("// %-30s %10s %7s %11s", b.Name, kind, format, dimension)
		letter := fileNames[b.Kind.File()]
		register := fmt.Sprintf("%s%d", letter, b.Slot)
		count := strconv.Itoa(int(b.Count))
		if r.HasSpaces() {
			l.printf(" %7s", fmt.Sprintf("%s%d", strings.ToUpper(letter), b.ID))
			if b.Space != 0 {
				register += fmt.Sprintf(",space%d", b.Space)
			}
			if b.Count == 0 {
				count = "unbounded"
			}
		}
		l.printf(" %14s %6s \n", register, count)
	}
	l.WriteString("//\n//\n")
}

func (b *Binding) listed() (kind, format, dimension string) {
	switch b.Kind {
	case BindConstantBuffer:
		return "cbuffer", "NA", "NA"
	case BindTextureBuffer:
		return "tbuffer", "NA", "NA"
	case BindSampler:
		if b.Flags&BindingComparison != 0 {
			return "sampler_c", "NA", "NA"
		}
		return "sampler", "NA", "NA"
	case BindStructured:
		return "texture", "struct", "r/o"
	case BindRaw:
		return "texture", "byte", "r/o"
	case BindStructuredUAV:
		return "UAV", "struct", "r/w"
	case BindRawUAV:
		return "UAV", "byte", "r/w"
	case BindAppend:
		return "UAV", "struct", "append"
	case BindConsume:
		return "UAV", "struct", "consume"
	case BindCounterUAV:
		return "UAV", "struct", "r/w+cnt"
	}
	kind, format = "texture", b.Returns.listed()
	if b.Kind == BindTypedUAV {
		kind = "UAV"
	}
	if n := b.Flags.Components(); n > 1 {
		format += strconv.Itoa(n)
	}
	dimension = nameOf(b.View,
		"NA", "buf", "1d", "1darray", "2d", "2darray", "2dMS", "2darrayMS", "3d", "cube", "cubearray")
	if (b.View == View2DMS || b.View == View2DMSArray) && b.Samples != 0 {
		dimension += strconv.Itoa(int(b.Samples))
	}
	return kind, format, dimension
}

func (t ReturnType) listed() string {
	return nameOf(t, "NA", "unorm", "snorm", "sint", "uint", "float", "mixed", "double", "<continued>", "<unused>")
}
