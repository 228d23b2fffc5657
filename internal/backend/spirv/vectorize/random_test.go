package vectorize_test

import (
	"bytes"
	"encoding/binary"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

var programs = flag.Int("programs", 12, "the number of random programs")

// A writer makes programs that tempt the packer: swizzles, partial writes, lanes that depend on each other,
// and vectors that pass through branches and loops. Every float is a small whole number, so results are exact.
type writer struct {
	*rand.Rand
	strings.Builder
}

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w *writer) variable() string { return w.pick("a", "b", "c", "d") }

// swizzle names components in order, as most code does, or else in any order.
func (w *writer) swizzle(width int) string {
	components := []byte("xyzw")
	if w.IntN(3) == 0 {
		w.Shuffle(len(components), func(i, j int) { components[i], components[j] = components[j], components[i] })
	}
	return "." + string(components[:width])
}

func (w *writer) expression(width, depth int) string {
	if depth == 0 {
		if w.IntN(6) == 0 {
			return fmt.Sprintf("float4(%d, 2, -1, %d)%s", w.IntN(3), w.IntN(5), w.swizzle(width))
		}
		return w.variable() + w.swizzle(width)
	}
	of := func(width int) string { return w.expression(width, w.IntN(depth)) }
	switch w.IntN(11) {
	case 0:
		return fmt.Sprintf("(%s * %s)", of(width), of(1))
	case 1:
		return fmt.Sprintf("%s(%s, %s)", w.pick("min", "max"), of(width), of(width))
	case 2:
		return fmt.Sprintf("select(%s < %s, %s, %s)", of(width), of(width), of(width), of(width))
	case 3:
		split := 1 + w.IntN(3)
		return fmt.Sprintf("float4(%s, %s)%s", of(split), of(4-split), w.swizzle(width))
	case 4:
		return fmt.Sprintf("cross(%s, %s).xyzx%s", of(3), of(3), w.swizzle(width))
	case 5:
		matrix := w.pick("M[0]", "M[1]", "mul(M[0], M[1])", "transpose(M[0])", "float4x4(a, b, c, d)")
		return fmt.Sprintf(w.pick("mul(%s, %s)%s", "mul(%[2]s, %[1]s)%[3]s"), matrix, of(4), w.swizzle(width))
	case 6:
		return fmt.Sprintf("(float%d)((int%[1]d)%s %s (int%[1]d)%[4]s)", width, of(width), w.pick("&", "^", "-"), of(width))
	case 7:
		return fmt.Sprintf("mul((float3x3)M[0], %s).xyzz%s", of(3), w.swizzle(width))
	}
	return fmt.Sprintf("(%s %s %s)", of(width), w.pick("+", "-", "*"), of(width))
}

func (w *writer) statements(count, depth int) {
	for range count {
		width := 1 + w.IntN(4)
		switch kind := w.IntN(9); {
		case kind == 0 && depth > 0:
			fmt.Fprintf(w, "[branch] if (%s(%s < %s)) {\n", w.pick("any", "all"), w.expression(width, 0), w.expression(width, 1))
			w.statements(2, depth-1)
			w.WriteString("} else {\n")
			w.statements(w.IntN(2), depth-1)
			w.WriteString("}\n")
		case kind == 1 && depth > 0:
			fmt.Fprintf(w, "[loop] for (int i%d = 0; i%[1]d < 3; i%[1]d++) {\n", depth)
			w.statements(2, depth-1)
			fmt.Fprintf(w, "if (%s > 3) %s;\n", w.expression(1, 0), w.pick("break", "continue"))
			w.statements(1, depth-1)
			w.WriteString("}\n")
		case kind == 2:
			fmt.Fprintf(w, "Data[%d]%s = %s;\n", 4+w.IntN(4), w.swizzle(width), w.expression(width, 1))
		case kind == 3:
			fmt.Fprintf(w, "%s = wrap(Data[%d]);\n", w.variable(), w.IntN(8))
		default:
			fmt.Fprintf(w, "%s%s = wrap(%s);\n", w.variable(), w.swizzle(width), w.expression(width, 2))
		}
	}
}

func randomProgram(seed int) string {
	w := writer{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
	w.WriteString(`RWStructuredBuffer<float4> Data; StructuredBuffer<float4x4> M;
		#define wrap(x) ((x) - 8 * floor((x) / 8) - 3)
		[numthreads(1, 1, 1)] void main() {
		float4 a = Data[0], b = Data[1], c = Data[2], d = Data[3];` + "\n")
	w.statements(12, 2)
	w.WriteString("Data[0] = a; Data[1] = b; Data[2].xz = c.yw; Data[3].w = d.x; }")
	return w.String()
}

func run(t *testing.T, source string, optimization hlslc.Optimization) []float32 {
	options := hlslc.Options{Profile: "cs_6_0", SPIRV: &hlslc.SPIRVOptions{}, Optimization: optimization}
	code := compile.With(t, options, source).Code
	vulkan.Validate(t, code)
	numbers := make([]float32, 32)
	for i := range numbers {
		numbers[i] = float32(i*5%7 - 3)
	}
	data, _ := binary.Append(nil, binary.LittleEndian, numbers)
	vulkan.Run(t, &vulkan.Job{Shaders: [][]byte{code}, Resources: []*vulkan.Resource{
		{Binding: 0, Kind: spirv.StorageBuffer, Data: data},
		{Binding: 1, Kind: spirv.StorageBuffer, Data: bytes.Clone(data)},
	}})
	if _, err := binary.Decode(data, binary.LittleEndian, numbers); err != nil {
		t.Fatal(err)
	}
	return numbers
}

func TestPackedCodeComputesWhatScalarCodeDoes(t *testing.T) {
	for seed := range *programs {
		source := randomProgram(seed)
		packed, scalar := run(t, source, hlslc.Optimize1), run(t, source, hlslc.OptimizeNone)
		if !slices.Equal(packed, scalar) {
			t.Errorf("seed %d gives\n%v, and without packing\n%v\n%s", seed, packed, scalar, source)
		}
	}
}
