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
	b := spirv.NewBuilder(spirv.Version10, nil)
	float, integer := b.Float(32), b.Int(32, true)
	vector := b.Vector(float, 4)
	for _, x := range []float64{0.1, -1e-40, math.Inf(-1), math.NaN()} {
		b.Keep(b.Constant(float, uint64(math.Float32bits(float32(x)))))
		b.Keep(b.Constant(b.Float(64), math.Float64bits(x)))
	}
	for _, bits := range []uint64{0x0001, 0x3555, 0xfc00, 0x7e00} {
		b.Keep(b.Constant(b.Float(16), bits))
	}
	option := b.Declare(spirv.OpSpecConstant, integer, b.Literal(math.MaxUint32))
	b.Decorate(option, spirv.SpecId, 7)
	b.Name(option, `a "quoted\" name`)
	b.Keep(option)

	three := b.Constant(integer, 3)
	block := b.Struct(vector, b.Array(float, three, 16))
	b.MakeBlock(block, spirv.IsBlock)
	for i, name := range []string{"tint", "weights"} {
		b.NameMember(block, i, name)
		b.DecorateMember(block, i, spirv.Offset, uint32(16*i))
	}
	bind := func(name string, variable *spirv.Node, set, binding uint32) *spirv.Node {
		b.Name(variable, name)
		b.Decorate(variable, spirv.DescriptorSet, set)
		b.Decorate(variable, spirv.Binding, binding)
		return variable
	}
	material := bind("material", b.Variable(spirv.ClassUniform, block), 1, 2)
	image := b.Type(spirv.OpTypeImage, b.AppendLiterals([]*spirv.Node{float}, uint32(spirv.Dim2D), 2, 1, 0, 1, 0)...)
	b.Keep(bind("layers", b.Variable(spirv.ClassUniformConstant, b.Array(image, three, 0)), 0, 5))
	bind("unused", b.Variable(spirv.ClassUniformConstant, image), 0, 6)
	output := b.Variable(spirv.ClassOutput, vector)
	b.Name(output, "colour")
	b.Decorate(output, spirv.Location, 3)
	b.Extension("SPV_GOOGLE_hlsl_functionality1")
	b.Annotate(spirv.OpDecorateString, output, b.Literal(uint32(spirv.UserSemantic)), b.Text("SV_Target3"))

	tint := b.New(spirv.OpAccessChain, b.Pointer(spirv.ClassUniform, vector), material, b.Constant(integer, 0))
	load := b.New(spirv.OpLoad, vector, tint, b.Literal(uint32(spirv.MemoryAligned)), b.Literal(16))
	root := b.New(spirv.OpGLSL, vector, load)
	root.Word = uint32(spirv.ExtSqrt)
	body := b.NewBlock()
	body.Code = []*spirv.Node{tint, load, root, b.New(spirv.OpStore, nil, output, root), b.New(spirv.OpReturn, nil)}
	function := b.NewFunction(b.Type(spirv.OpTypeVoid))
	function.Blocks = []*spirv.Block{body}
	b.Mode(function, spirv.ModeOriginUpperLeft)
	b.EntryPoint(spirv.ModelFragment, function, "main", nil)
	data, err := b.Encode(0)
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
	b := spirv.NewBuilder(spirv.Version10, nil)
	declare := func() []*spirv.Node {
		float, one := b.Float(32), b.Uint(1)
		return []*spirv.Node{
			one, b.Constant(float, 1), b.Int(32, true), b.Int(32, false), b.Literal(1), b.Literal(1000),
			b.Array(float, one, 4), b.Array(float, one, 16), b.Array(float, nil, 4),
		}
	}
	first := declare()
	if !slices.Equal(first, declare()) {
		t.Error("what is declared again is another node")
	}
	for i, n := range first {
		if j := slices.Index(first, n); j != i {
			t.Errorf("the declarations %d and %d are one node", j, i)
		}
	}
}

func TestWhatNothingRefersToIsLeftOut(t *testing.T) {
	if listing := decode(t, example(t)).List(); strings.Contains(listing, "unused") {
		t.Errorf("an unused variable is in\n%s", listing)
	}
}

func TestLimitsAreErrors(t *testing.T) {
	b := spirv.NewBuilder(spirv.Version10, nil)
	b.Keep(b.Uint(1))
	if _, err := b.Encode(2); err == nil || !strings.Contains(err.Error(), "the limit is 2") {
		t.Errorf("got %v, want an error that names the limit on IDs", err)
	}
	b.Keep(b.Struct(slices.Repeat([]*spirv.Node{b.Float(32)}, 1<<16)...))
	if _, err := b.Encode(0); err == nil || !strings.Contains(err.Error(), "65,535") {
		t.Errorf("got %v, want an error that names the limit on words", err)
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
