package spirv_test

import (
	"bytes"
	"math"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

// example builds a pixel shader with one of each thing that reflection reports, and constants that are hard to list.
func example(t testing.TB) []byte {
	b := spirv.NewBuilder(spirv.Version10)
	b.Require(spirv.CapFloat16)
	b.Require(spirv.CapFloat64)
	b.Require(spirv.CapDrawParameters)
	float, integer := b.Type(spirv.OpTypeFloat, 32), b.Type(spirv.OpTypeInt, 32, 1)
	vector := b.Type(spirv.OpTypeVector, float, 4)
	for _, x := range []float64{0.1, -1e-40, math.Inf(-1), math.NaN()} {
		b.Constant(spirv.OpConstant, float, math.Float32bits(float32(x)))
		b.Constant(spirv.OpConstant, b.Type(spirv.OpTypeFloat, 64), uint32(math.Float64bits(x)), uint32(math.Float64bits(x)>>32))
	}
	for _, bits := range []uint32{0x0001, 0x3555, 0xfc00, 0x7e00} {
		b.Constant(spirv.OpConstant, b.Type(spirv.OpTypeFloat, 16), bits)
	}
	b.Name(b.SpecConstant(spirv.OpSpecConstant, integer, 7, math.MaxUint32), `a "quoted\" name`)

	three := b.Constant(spirv.OpConstant, integer, 3)
	block := b.Struct(vector, b.Array(float, three, 16))
	b.Decorate(block, spirv.Block)
	for i, name := range []string{"tint", "weights"} {
		b.NameMember(block, i, name)
		b.DecorateMember(block, i, spirv.Offset, uint32(16*i))
	}
	bind := func(name string, variable spirv.ID, set, binding uint32) spirv.ID {
		b.Name(variable, name)
		b.Decorate(variable, spirv.DescriptorSet, set)
		b.Decorate(variable, spirv.Binding, binding)
		return variable
	}
	material := bind("material", b.Variable(spirv.ClassUniform, block), 1, 2)
	image := b.Type(spirv.OpTypeImage, float, uint32(spirv.Dim2D), 2, 1, 0, 1, 0)
	bind("layers", b.Variable(spirv.ClassUniformConstant, b.Array(image, three, 0)), 0, 5)
	output := b.Variable(spirv.ClassOutput, vector)
	b.Name(output, "colour")
	b.Decorate(output, spirv.Location, 3)

	function, first := b.NewID(), b.NewID()
	tint := b.Emit(spirv.OpAccessChain, b.Pointer(spirv.ClassUniform, vector), material, b.Constant(spirv.OpConstant, integer, 0))
	b.Body.Add(spirv.OpStore, output, b.EmitExtended(spirv.ExtSqrt, vector, b.Emit(spirv.OpLoad, vector, tint)))
	b.Body.Add(spirv.OpReturn)
	b.Mode(function, spirv.ModeOriginUpperLeft)
	b.EntryPoint(spirv.ModelFragment, function, first, "main", []spirv.ID{output})
	data, err := b.Encode()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode(t testing.TB, data []byte) *spirv.Module {
	t.Helper()
	m, err := spirv.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestBuilderWritesValidModules(t *testing.T) { vulkan.Validate(t, example(t)) }

func TestEqualTypesAndConstantsAreShared(t *testing.T) {
	b := spirv.NewBuilder(spirv.Version10)
	float, integer := b.Type(spirv.OpTypeFloat, 32), b.Type(spirv.OpTypeInt, 32, 0)
	declare := func() []spirv.ID {
		one := b.Constant(spirv.OpConstant, integer, 1)
		return []spirv.ID{
			one, b.Constant(spirv.OpConstant, float, 1), b.Type(spirv.OpTypeInt, 32, 1),
			b.Array(float, one, 4), b.Array(float, one, 16), b.Array(float, 0, 4),
			b.Type(spirv.OpTypeImage, float, 1, 2, 0, 0, 1, 0), b.Type(spirv.OpTypeImage, float, 1, 2, 0, 0, 2, 0),
		}
	}
	first := declare()
	if again := declare(); !slices.Equal(first, again) {
		t.Errorf("declared again, %v became %v", first, again)
	}
	if len(slices.Compact(slices.Sorted(slices.Values(first)))) != len(first) {
		t.Errorf("different things share IDs: %v", first)
	}
}

func TestOverlongInstructionIsAnError(t *testing.T) {
	b := spirv.NewBuilder(spirv.Version10)
	b.Struct(make([]spirv.ID, 1<<16)...)
	if _, err := b.Encode(); err == nil || !strings.Contains(err.Error(), "65,535") {
		t.Errorf("got %v, want an error that names the limit", err)
	}
}

func TestReflect(t *testing.T) {
	got, err := decode(t, example(t)).Reflect()
	if err != nil {
		t.Fatal(err)
	}
	if e := got.Entries[0]; e.Name != "main" || e.Model != spirv.ModelFragment || e.Outputs[0].Name != "colour" || e.Outputs[0].Location != 3 {
		t.Errorf("entry point: %+v", e)
	}
	if c := got.Constants[0]; c.Number != 7 || c.Default != math.MaxUint32 || !c.Type.Signed {
		t.Errorf("constant: %+v", c)
	}
	if m := got.Resources[0].Type.Members[1]; m.Name != "weights" || m.Offset != 16 || m.Type.Len != 3 || m.Type.Stride != 16 {
		t.Errorf("member: %+v", m)
	}
	for i, want := range []spirv.Resource{
		{Name: "material", Kind: spirv.UniformBuffer, Set: 1, Binding: 2, Count: 1},
		{Name: "layers", Kind: spirv.SampledImage, Set: 0, Binding: 5, Count: 3},
	} {
		want.Type = got.Resources[i].Type
		if got.Resources[i] != want {
			t.Errorf("got %+v, want %+v", got.Resources[i], want)
		}
	}
}

// The assembler numbers IDs in its own way, so the two modules are compared through the Khronos disassembler.
func TestListingAssemblesToTheSameModule(t *testing.T) {
	pipe := func(input []byte, tool string, args ...string) []byte {
		command := exec.Command(vulkan.Tool(t, tool), args...)
		command.Stdin = bytes.NewReader(input)
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s\n%s", tool, err, output, input)
		}
		return output
	}
	assemble := func(text []byte) []byte { return pipe(text, "spirv-as", "--target-env", "spv1.0", "-o", "-", "-") }
	data := example(t)
	ours := assemble([]byte(decode(t, data).List()))
	theirs := assemble(pipe(data, "spirv-dis", "-"))
	if !bytes.Equal(ours, theirs) {
		t.Errorf("our listing gives\n%s\nand that of spirv-dis\n%s", decode(t, ours).List(), decode(t, theirs).List())
	}
}

func TestDecodeReadsEitherByteOrder(t *testing.T) {
	swapped := example(t)
	for word := range slices.Chunk(swapped, 4) {
		slices.Reverse(word)
	}
	if !reflect.DeepEqual(decode(t, swapped), decode(t, example(t))) {
		t.Error("the big-endian module reads differently")
	}
}

func TestCutModulesAreErrors(t *testing.T) {
	data := example(t)
	for length := range len(data) {
		if _, err := spirv.Decode(data[:length]); err == nil {
			t.Errorf("the first %d of %d bytes were accepted", length, len(data))
		}
	}
}

func TestExplosiveTypeIsAnError(t *testing.T) {
	m := &spirv.Module{Instructions: []spirv.Instruction{{Op: spirv.OpTypeBool, Operands: []uint32{1}}}}
	for id := uint32(1); id < 64; id++ {
		m.Instructions = append(m.Instructions, spirv.Instruction{Op: spirv.OpTypeStruct, Operands: []uint32{id + 1, id, id}})
	}
	if _, err := m.Reflect(); err == nil {
		t.Error("a type of 2^63 parts was accepted")
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(example(f))
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := spirv.Decode(data)
		if err != nil {
			return
		}
		if lines := strings.Count(m.List(), "\n"); lines < len(m.Instructions) {
			t.Errorf("%d instructions were listed in %d lines", len(m.Instructions), lines)
		}
		if described, err := m.Reflect(); (described == nil) == (err == nil) {
			t.Errorf("got %v and %v", described, err)
		}
	})
}

func BenchmarkDecodeAndReflect(b *testing.B) {
	data := example(b)
	for b.Loop() {
		if _, err := decode(b, data).Reflect(); err != nil {
			b.Fatal(err)
		}
	}
}
