package reflection

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/target"
)

func reflectD3D9(code []byte) (*Program, error) {
	shader, err := d3d9.Decode(code)
	if err != nil {
		return nil, err
	}
	r := &Program{Format: "d3d9", Profile: shader.Profile.String(), Entries: []EntryPoint{d3d9Entry(shader)}}
	if shader.Table == nil {
		return r, nil
	}
	for _, c := range shader.Table.Constants {
		register := d3d9.Reg(c.Set.RegisterType(), c.Index).String()
		if c.Set == d3d9.SetSampler {
			sampler := Resource{Name: c.Name, Type: c.Type.Base.String(), Count: c.Count, Register: register}
			r.Resources = append(r.Resources, sampler)
			continue
		}
		v := d3d9Variable(c.Name, c.Type)
		v.Register, v.Registers = register, c.Count
		if c.Default != nil {
			v.Default, _ = appendRegisterNumbers(nil, c.Type, c.Set, c.Default)
		}
		r.Constants = append(r.Constants, v)
	}
	return r, nil
}

func d3d9Variable(name string, t *d3d9.Type) Variable {
	v := Variable{Name: name, Type: d3d9Spelling(t.Class, t.Base, t.Rows, t.Columns)}
	v.RowMajor = t.Class == d3d9.ClassMatrixRows
	if t.Elements > 1 {
		v.Elements = t.Elements
	}
	for _, m := range t.Members {
		v.Members = append(v.Members, d3d9Variable(m.Name, m.Type))
	}
	return v
}

func d3d9Spelling(class d3d9.Class, base d3d9.BaseType, rows, columns int) string {
	switch class {
	case d3d9.ClassStruct:
		return "struct"
	case d3d9.ClassVector:
		return spelling(base.String(), 0, columns)
	case d3d9.ClassMatrixRows, d3d9.ClassMatrixColumns:
		return spelling(base.String(), rows, columns)
	}
	return base.String()
}

// appendRegisterNumbers reads a value from the words of its registers, and returns the words after it.
func appendRegisterNumbers(numbers []Number, t *d3d9.Type, set d3d9.RegisterSet, words []uint32) ([]Number, []uint32) {
	for element := 0; element < max(t.Elements, 1) && len(words) > 0; element++ {
		before := len(words)
		for _, m := range t.Members {
			numbers, words = appendRegisterNumbers(numbers, m.Type, set, words)
		}
		if t.Class != d3d9.ClassStruct {
			numbers, words = appendNumeric(numbers, t, set, words)
		}
		if len(words) == before {
			break
		}
	}
	return numbers, words
}

func appendNumeric(numbers []Number, t *d3d9.Type, set d3d9.RegisterSet, words []uint32) ([]Number, []uint32) {
	byColumns := t.Class == d3d9.ClassMatrixColumns
	registers, width := t.Rows, t.Columns
	if byColumns {
		registers, width = width, registers
	}
	stride := 4
	if set == d3d9.SetBool {
		stride = width
	}
	if width > 4 || registers*stride > len(words) {
		return numbers, nil
	}
	for leaf := range t.Rows * t.Columns {
		register, component := leaf/t.Columns, leaf%t.Columns
		if byColumns {
			register, component = component, register
		}
		if word := words[register*stride+component]; set == d3d9.SetFloat {
			numbers = append(numbers, floatNumber(word))
		} else {
			numbers = append(numbers, Number(int32(word)))
		}
	}
	return numbers, words[registers*stride:]
}

// A port is an input or output register, or the part of one that has a semantic.
type port struct {
	semantic string
	register d3d9.Register
	mask     d3d9.Mask
}

// d3d9Entry finds the inputs and outputs. Before model 3, many have no declaration and show only in the code.
func d3d9Entry(shader *d3d9.Shader) EntryPoint {
	var ports []port
	isPixel := shader.Profile.IsPixel()
	inputsHaveUsages := !isPixel || shader.Profile.Major() >= 3
	add := func(semantic string, r d3d9.Register, mask d3d9.Mask) {
		i := slices.IndexFunc(ports, func(p port) bool { return p.semantic == semantic && p.register == r })
		if i >= 0 {
			ports[i].mask |= mask
		} else if semantic != "" {
			ports = append(ports, port{semantic, r, mask})
		}
	}
	for i := range shader.Code {
		in := &shader.Code[i]
		switch r := in.Dst.Register; {
		case in.Op == d3d9.OpDcl && (r.Type == d3d9.RegOutput || r.Type == d3d9.RegInput && inputsHaveUsages):
			add(strings.ToUpper(in.Decl.Usage.String())+strconv.Itoa(int(in.Decl.Index)), r, in.Dst.Mask)
		case in.Op.HasDest():
			add(fixedSemantic(shader.Profile, r), r, in.Dst.Mask)
		}
		if isPixel && shader.Profile.Major() == 1 {
			for _, src := range in.Src[:shader.Profile.SourceCount(in.Op)] {
				add(fixedSemantic(shader.Profile, src.Register), src.Register, d3d9.MaskAll)
			}
		}
	}
	e := EntryPoint{Stage: target.Vertex.String()}
	if isPixel {
		e.Stage = target.Pixel.String()
	}
	for _, p := range ports {
		v := Varying{Semantic: p.semantic, Type: vectorSpelling("float", p.mask.Count())}
		v.Register = masked(p.register.String(), uint8(p.mask))
		if isScalarRegister(p.register) {
			v.Type = "float"
			v.Register = p.register.String()
		}
		if t := p.register.Type; t == d3d9.RegInput || t == d3d9.RegTexture || t == d3d9.RegMisc {
			e.Inputs = append(e.Inputs, v)
		} else {
			e.Outputs = append(e.Outputs, v)
		}
	}
	return e
}

func isScalarRegister(r d3d9.Register) bool {
	isFogOrSize := r.Type == d3d9.RegRasterOut && r.Index != d3d9.RasterPosition
	return isFogOrSize || r.Type == d3d9.RegDepthOut || r == d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace)
}

// fixedSemantic returns the meaning that a register has by itself, or "".
func fixedSemantic(profile d3d9.Profile, r d3d9.Register) string {
	index := strconv.Itoa(int(r.Index))
	switch {
	case r.Type == d3d9.RegTexture, r.Type == d3d9.RegTexCoordOut:
		return "TEXCOORD" + index
	case r.Type == d3d9.RegAttrOut, r.Type == d3d9.RegColorOut, r.Type == d3d9.RegInput && profile.IsPixel(),
		r == d3d9.Reg(d3d9.RegTemp, 0) && profile.IsPixel() && profile.Major() == 1:
		return "COLOR" + index
	case r.Type == d3d9.RegDepthOut:
		return "DEPTH0"
	case r.Type == d3d9.RegRasterOut && r.Index <= d3d9.RasterPointSize:
		return [...]string{"POSITION0", "FOG0", "PSIZE0"}[r.Index]
	case r.Type == d3d9.RegMisc && r.Index <= d3d9.MiscFace:
		return [...]string{"VPOS0", "VFACE0"}[r.Index]
	}
	return ""
}

// masked spells a register with its components, unless it has all four.
func masked(register string, mask uint8) string {
	if bits.OnesCount8(mask&15) == 4 {
		return register
	}
	return register + "." + d3d9.Mask(mask).String()
}
