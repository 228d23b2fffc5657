package rootsig

import (
	"encoding/binary"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// The words are what FXC writes for the same text.
var encodings = []struct {
	version     Version
	text, words string
}{
	{Version11, "", "2 0 18 0 18 0"},
	{
		Version11,
		"RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT | deny_vertex_shader_root_access), CBV(b1), SRV(t2, space = 3)," +
			"UAV(u4, visibility=SHADER_VISIBILITY_PIXEL, flags=DATA_STATIC), RootConstants(num32BitConstants=3, b7),",
		"2 4 18 0 78 3 2 0 48 3 0 54 4 5 60 1 0 6c 1 0 0 2 3 0 4 0 8 7 0 3",
	},
	{
		Version10,
		"CBV(b1), DescriptorTable(SRV(t0, numDescriptors=2), UAV(u1, offset=5))," +
			"DescriptorTable(Sampler(s0, numDescriptors=unbounded)), StaticSampler(s1, space=1)",
		"1 3 18 1 90 0 2 0 3c 0 0 44 0 0 74 1 0 2 4c 0 2 0 0 ffffffff 1 1 1 0 5 1 7c 3 ffffffff 0 0 ffffffff 55 1 1 1 0 10 4 2 0 7f7fffff 1 1 0",
	},
	{
		Version11,
		"CBV(b1), DescriptorTable(SRV(t0, numDescriptors=2), UAV(u1, offset=5, flags=DESCRIPTORS_VOLATILE|DATA_VOLATILE)," +
			"CBV(b0), visibility=SHADER_VISIBILITY_VERTEX), DescriptorTable(Sampler(s0))",
		"2 3 18 0 b8 0 2 0 3c 0 1 48 0 0 98 1 0 0 3 50 0 2 0 0 0 ffffffff 1 1 1 0 3 5 2 1 0 0 0 ffffffff 1 a0 3 1 0 0 0 ffffffff",
	},
	{
		Version11,
		"StaticSampler(s0, filter=FILTER_COMPARISON_MIN_MAG_LINEAR_MIP_POINT, addressU=TEXTURE_ADDRESS_MIRROR_ONCE, mipLODBias=-1.5f," +
			"maxAnisotropy=3, comparisonFunc=COMPARISON_GREATER, borderColor=STATIC_BORDER_COLOR_OPAQUE_BLACK, minLOD=1, maxLOD=1e2)",
		"2 0 18 1 18 0 94 5 1 1 bfc00000 3 5 1 3f800000 42c80000 0 0 0",
	},
	{
		Version11,
		"CBV(b0, visibility=SHADER_VISIBILITY_PIXEL), CBV(b0, visibility=SHADER_VISIBILITY_VERTEX)",
		"2 2 18 0 48 0 2 5 30 2 1 3c 0 0 0 0 0 0",
	},
}

func TestEncoding(t *testing.T) {
	for _, c := range encodings {
		s, problem := Parse(c.text, c.version)
		if problem != nil {
			t.Fatalf("%s: %v", c.text, problem)
		}
		var words []string
		data := s.Encode()
		for word := range slices.Chunk(data, 4) {
			words = append(words, fmt.Sprintf("%x", binary.LittleEndian.Uint32(word)))
		}
		if got := strings.Join(words, " "); got != c.words {
			t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.words)
		}
		if decoded, err := Decode(data); err != nil || !reflect.DeepEqual(decoded, s) {
			t.Errorf("%s: decoded as %+v, %v", c.text, decoded, err)
		}
		if _, err := Decode(data[:len(data)-1]); err == nil {
			t.Errorf("%s: decoded without its last byte", c.text)
		}
	}
}

func TestErrors(t *testing.T) {
	for text, code := range map[string]int{
		"CBV(b0) CBV(b1)":                                 4612,
		"CBV(b0":                                          4612,
		"CBV(b0, space=1, space=2)":                       4612,
		"CBV(b0, flags=DESCRIPTORS_VOLATILE)":             4612,
		"DescriptorTable()":                               4612,
		"StaticSampler(s0, minLOD=inf)":                   4612,
		"RootFlags(0), RootFlags(0)":                      4613,
		"CBV(b0), RootConstants(b0, num32BitConstants=1)": 4614,
		"CBV(b0, space=4294967280)":                       4614,
		"DescriptorTable(SRV(t0, numDescriptors=9)), SRV(t8, visibility=SHADER_VISIBILITY_PIXEL)": 4614,
		"DescriptorTable(SRV(t0), Sampler(s0))":                                                   4614,
		"DescriptorTable(SRV(t0, numDescriptors=0))":                                              4614,
		"DescriptorTable(SRV(t0, numDescriptors=unbounded), UAV(u0))":                             4614,
		"DescriptorTable(SRV(t4294967295, numDescriptors=2))":                                     4614,
		"DescriptorTable(SRV(t0, flags=DESCRIPTORS_VOLATILE|DATA_STATIC))":                        4614,
		"StaticSampler(s0, mipLODBias=16)":                                                        4614,
		"CBV(space=1)":                                                                            4616,
		"RootConstants(b0)":                                                                       4616,
		"CBV(t0)":                                                                                 4617,
	} {
		if _, err := Parse(text, Version11); err == nil || err.Code != code {
			t.Errorf("%s: got %+v, want X%d", text, err, code)
		}
	}
	if _, err := Parse("CBV(b0, flags=DATA_STATIC)", Version10); err == nil || err.Code != 4619 {
		t.Errorf("flags in version 1.0: got %+v", err)
	}
}

func TestBinds(t *testing.T) {
	s, _ := Parse("RootFlags(DENY_HULL_SHADER_ROOT_ACCESS), SRV(t0), DescriptorTable(SRV(t1, numDescriptors=3), visibility=SHADER_VISIBILITY_PIXEL)", Version11)
	for _, c := range []struct {
		stage    Stage
		resource Resource
		isBound  bool
	}{
		{Vertex, Resource{Count: 1}, true},
		{Hull, Resource{Count: 1}, false},
		{Vertex, Resource{Count: 1, NeedsTable: true}, false},
		{Vertex, Resource{Count: 1, Space: 1}, false},
		{Pixel, Resource{Register: 2, Count: 2, NeedsTable: true}, true},
		{Pixel, Resource{Register: 2, Count: 3}, false},
		{Vertex, Resource{Register: 2, Count: 1}, false},
	} {
		if err := s.Binds(c.stage, c.resource); (err == nil) != c.isBound {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range encodings {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if s, problem := Parse(text, Version11); problem == nil {
			if decoded, err := Decode(s.Encode()); err != nil || !reflect.DeepEqual(decoded, s) {
				t.Errorf("decoded as %+v, %v", decoded, err)
			}
		}
	})
}

func FuzzDecode(f *testing.F) {
	for _, c := range encodings {
		s, _ := Parse(c.text, c.version)
		f.Add(s.Encode())
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if s, err := Decode(data); err == nil {
			if again, err := Decode(s.Encode()); err != nil || !reflect.DeepEqual(again, s) {
				t.Errorf("decoded again as %+v, %v", again, err)
			}
		}
	})
}
