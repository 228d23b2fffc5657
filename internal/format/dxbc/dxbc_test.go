package dxbc

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/linetable"
)

// sample returns a shader that has every chunk and most forms of operand.
func sample(version Version) *Shader {
	r0x := Register(Temp, 0).With(Selected, 0)
	indexed := Register(ConstantBuffer, 0, 1).With(Swizzled, 0x1b)
	indexed.Index[1].Relative, indexed.Modifier = &r0x, Neg|Abs
	color := Register(Output, 0).With(Masked, 15)
	program := &Program{Version: version, Code: []Instruction{
		{Op: DclGlobalFlags, Controls: RefactoringAllowed | EnableDoubles},
		{Op: CustomData, Controls: ImmediateConstants, Data: []uint32{1, 20000, math.Float32bits(0.5), 0, 2, 0, 0, 0}},
		{Op: DclConstantBuffer, Controls: DynamicIndexed, Operands: []Operand{Register(ConstantBuffer, 0, 4).With(Swizzled, Identity)}},
		{Op: DclSampler, Operands: []Operand{Register(Sampler, 1)}},
		{Op: DclResource, Controls: Enum(Texture2D), Operands: []Operand{Register(Resource, 2)}, Data: []uint32{uint32(ReturnFloat.All())}},
		{Op: DclInputPS, Controls: Enum(LinearCentroid), Operands: []Operand{Register(Input, 0).With(Masked, 3)}},
		{Op: DclOutput, Operands: []Operand{color}},
		{Op: DclTemps, Data: []uint32{1}},
		{
			Op: Sample, Offset: [3]int8{-8, 7}, Dimension: Texture2D, Returns: ReturnFloat.All(),
			Operands: []Operand{
				Register(Temp, 0).With(Masked, 15), Register(Input, 0).With(Swizzled, 4),
				Register(Resource, 2).With(Swizzled, Identity), Register(Sampler, 1),
			},
		},
		{Op: If, Controls: NonZero, Operands: []Operand{r0x}},
		{Op: Add, Controls: Saturate | Precise(3), Operands: []Operand{color, indexed, Literal4([4]uint32{math.Float32bits(1.5)})}},
		{Op: EndIf},
		{Op: Ret},
	}}
	vector := &Type{Name: "float2", Class: VectorClass, Base: FloatType, Rows: 1, Columns: 2}
	light := &Type{Name: "Light", Class: StructClass, Rows: 1, Columns: 2, Elements: 3, Members: []Member{{"at", vector, 0}}}
	return &Shader{
		Program:       program,
		Inputs:        []Element{{Semantic: "TEXCOORD", Index: 1, Type: Float32, Mask: 3, Access: 3}},
		Outputs:       []Element{{Semantic: "SV_Target", Type: Float32, Mask: 15}},
		Statistics:    Measure(program),
		Features:      NeedsDoubles,
		RootSignature: []byte{1, 2, 3, 4},
		Other:         []Chunk{{"PRIV", []byte("mine")}},
		Reflection: &Reflection{
			Version: version, Creator: "a test",
			Bindings: []Binding{
				{Name: "linear", Kind: BindSampler, Slot: 1, Count: 1},
				{Name: "image", Kind: BindTexture, Returns: ReturnFloat, View: View2D, Samples: NotMultisampled, Slot: 2, Count: 1, Flags: Components(4)},
				{Name: "Frame", Count: 1},
			},
			Buffers: []BufferLayout{{Name: "Frame", Size: 64, Variables: []Variable{
				{Name: "scale", Size: 8, Type: vector, Default: []byte{0, 0, 0x80, 0x3f, 0, 0, 0, 0x40}},
				{Name: "lights", Offset: 16, Size: 40, Flags: VariableUsed, Type: light},
			}}},
		},
	}
}

var pixel50 = Version{PixelStage, 5, 0}

func withLevel9(s *Shader) *Shader {
	profile, _ := d3d9.ProfileNamed("ps_2_0")
	code, _ := (&d3d9.Shader{Profile: profile}).Encode()
	s.Level9 = &Level9{
		Code:      code,
		Constants: []ConstantMapping{{1, 2, 3, 4, [4]Conversion{FromInt, FromBool}}},
		Loops:     []ScalarMapping{{1, 2, 3, 0}}, Bools: []ScalarMapping{{0, 5, 1, 2}},
		Samplers: []SamplerMapping{{2, 1, 0}}, Runtime: []RuntimeMapping{{PositionOffset, 9}},
	}
	return s
}

func withLinkageAndLines(s *Shader) *Shader {
	s.Linkage = &Linkage{
		Classes:    []LinkedClass{{"Sun", 2, 1, 0}, {"Lamp", 1, 0, 0}},
		Instances:  []ClassInstance{{"lamps", 1, 3, 0, 4, Absent, Absent}},
		Interfaces: []InterfaceSlots{{Count: 2, Classes: []uint16{1, 0}, Tables: []uint32{0, 1}}},
	}
	light := &Type{Name: "Light", Class: InterfaceClass, Rows: 1}
	s.Reflection.Buffers[0].Variables[1].Type.Interfaces = []*Type{light}
	s.Lines = &linetable.Table{
		Entry:  "main",
		Files:  []linetable.File{{Name: "a.hlsl", Text: "one\ntwo"}, {Name: "b.h", Text: "three"}},
		Places: make([]linetable.Place, len(s.Program.Code)),
	}
	s.Lines.Places[8] = linetable.Place{Line: 2, Column: 1}
	s.Lines.Places[10] = linetable.Place{File: 1, Line: 1, Column: 3}
	return s
}

func TestRoundTrip(t *testing.T) {
	ranged := sample(Version{PixelStage, 5, 1})
	ranged.Reflection.Bindings[1].Space, ranged.Reflection.Bindings[1].ID = 7, 3
	streams := sample(Version{GeometryStage, 5, 0})
	streams.Outputs[0].Stream = 2
	patch := sample(Version{HullStage, 5, 0})
	patch.Features |= NeedsMinPrecision
	patch.PatchConstants = []Element{{Semantic: "A", Type: Float32, Mask: 1, Precision: Min16Float}}
	linked := withLinkageAndLines(sample(pixel50))
	for _, want := range []*Shader{sample(pixel50), withLevel9(sample(pixel50)), linked, ranged, streams, patch} {
		got, err := Decode(Encode(want))
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%v does not survive encoding (%v):\n%+v\n%+v", want.Program.Version, err, got, want)
		}
	}
}

// These pin a routine that reproduces the sums in FXC's files, on both sides of the padding's boundary.
func TestChecksum(t *testing.T) {
	for size, want := range map[int]string{
		0:   "140d60f6b775e2ba4e4abed401b2e9a1",
		52:  "dd235c929c6f9ca5bee679356e0dde4c",
		56:  "7d6225a164b12eea0af60115a6279783",
		64:  "05ff5ba08392b825f860a7ae74f148a9",
		124: "c8a2b4d73cb9bd0fdb773f7b9b661748",
	} {
		sum := checksum(bytes.Repeat([]byte{'a'}, size))
		if got := hex.EncodeToString(sum[:]); got != want {
			t.Errorf("%d bytes have the sum %s, want %s", size, got, want)
		}
	}
}

func TestList(t *testing.T) {
	want, err := os.ReadFile("testdata/sample.lst")
	if err != nil {
		t.Fatal(err)
	}
	got, err := List(withLevel9(sample(pixel50)), ListOptions{})
	if err != nil || got != strings.ReplaceAll(string(want), "\r\n", "\n") {
		t.Errorf("the listing differs from testdata/sample.lst (%v):\n%s", err, got)
	}
}

func TestStrip(t *testing.T) {
	stripped, err := Strip(Encode(sample(pixel50)), ReflectionPart|PrivatePart)
	if err != nil {
		t.Fatal(err)
	}
	chunks, err := Split(stripped)
	var tags []string
	for _, c := range chunks {
		tags = append(tags, c.Tag)
	}
	if want := []string{"ISGN", "OSGN", "SHEX", "SFI0", "RTS0"}; err != nil || !slices.Equal(tags, want) {
		t.Errorf("the chunks are %v (%v), want %v", tags, err, want)
	}
}

func TestDamageIsAnError(t *testing.T) {
	whole := Encode(sample(pixel50))
	for i := range whole {
		if _, err := Decode(whole[:i]); err == nil {
			t.Fatalf("the first %d bytes decode", i)
		}
		changed := bytes.Clone(whole)
		changed[i] ^= 0x10
		if _, err := Decode(changed); err == nil {
			t.Fatalf("a change of byte %d goes unnoticed", i)
		}
	}
}

func TestTypeThatContainsItself(t *testing.T) {
	s := sample(pixel50)
	data := s.Reflection.encode(0)
	r := reader{data: data}
	variables := r.word(r.word(4) + 8)
	light := r.word(variables + sizesFor(pixel50).variable + 16)
	binary.LittleEndian.PutUint32(data[r.word(light+12)+4:], light)
	if _, err := Decode(Join([]Chunk{{"RDEF", data}})); err == nil || !strings.Contains(err.Error(), "contains itself") {
		t.Errorf("the error is %v", err)
	}
}

// readAnything signs bytes, so that damage reaches the chunks, and then decodes and lists them.
func readAnything(t *testing.T, data []byte) {
	if len(data) >= headerSize {
		data = bytes.Clone(data)
		sum := checksum(data[checksumEnd:])
		copy(data[4:], sum[:])
	}
	s, err := Decode(data)
	if err != nil || s.Program == nil {
		return
	}
	if text, err := List(s, ListOptions{Numbered: true}); err == nil && !strings.Contains(text, s.Program.Version.String()) {
		t.Errorf("the listing does not name the profile:\n%s", text)
	}
	if violations := s.Validate(); len(violations) > maxViolations {
		t.Errorf("there are %d violations", len(violations))
	}
	if again, err := decodeProgram(s.Program.encode()); err != nil || len(again.Code) != len(s.Program.Code) {
		t.Errorf("the decoded program does not encode: %v", err)
	}
}

func TestSignedDamageDoesNotPanic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	containers := [][]byte{Encode(withLevel9(sample(pixel50))), Encode(withLinkageAndLines(sample(pixel50)))}
	for turn := range 10000 {
		data := bytes.Clone(containers[turn%2])
		for range 1 + random.IntN(3) {
			data[random.IntN(len(data))] = byte(random.Uint32() >> random.IntN(32))
		}
		readAnything(t, data)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(Encode(withLevel9(sample(pixel50))))
	f.Add(Encode(sample(Version{HullStage, 5, 1})))
	f.Fuzz(readAnything)
}

func BenchmarkEncode(b *testing.B) {
	s := sample(pixel50)
	b.ReportAllocs()
	for b.Loop() {
		Encode(s)
	}
}

func BenchmarkDecode(b *testing.B) {
	data := Encode(sample(pixel50))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Decode(data); err != nil {
			b.Fatal(err)
		}
	}
}

// Effects11 binds no class instance to a shader whose reflection counts no slots.
func TestReflectionCountsInterfaceSlots(t *testing.T) {
	chunks, err := Split(Encode(withLinkageAndLines(sample(pixel50))))
	if err != nil {
		t.Fatal(err)
	}
	if got := binary.LittleEndian.Uint32(chunks[0].Data[rdefHeaderSize-4:]); chunks[0].Tag != "RDEF" || got != 2 {
		t.Errorf("the chunk %s counts %d slots, want RDEF with 2", chunks[0].Tag, got)
	}
}
