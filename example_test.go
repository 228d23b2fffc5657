package hlslc_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"testing/fstest"

	"github.com/hlslc/hlslc"
)

// shaders could as well be an embed.FS or an os.DirFS.
var shaders = fstest.MapFS{
	"common.hlsli": {Data: []byte("float4 Tint = { 1, 0.5, 0.25, 1 };\n")},
	"tint.hlsl": {Data: []byte(`#include "common.hlsli"
sampler2D Image;
float4 main(float2 at : TEXCOORD0) : COLOR { return tex2D(Image, at) * Tint; }
`)},
}

func ExampleCompile() {
	result, err := hlslc.Compile(context.Background(), hlslc.Options{FS: shaders, File: "tint.hlsl", Profile: "ps_2_0"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("version % x, with %s\n", result.Code[:4], result.Includes[0].Path)
	// Output: version 00 02 ff ff, with common.hlsli
}

func ExampleCompile_vulkan() {
	result, err := hlslc.Compile(context.Background(), hlslc.Options{
		Source:  []byte("RWStructuredBuffer<uint> Counts; [numthreads(64, 1, 1)] void main(uint i : SV_DispatchThreadID) { Counts[i]++; }"),
		Profile: "cs_6_0",
		SPIRV:   &hlslc.SPIRVOptions{Environment: "vulkan1.2"},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("magic % x\n", result.Code[:4])
	// Output: magic 03 02 23 07
}

func ExampleCheck() {
	report, _ := hlslc.Check(context.Background(), hlslc.Options{
		File:   "sky.hlsl",
		Source: []byte("float Haze;\nfloat Fade(float x) { return x * Hase; }"),
	})
	for _, d := range report.Diagnostics {
		fmt.Println(d)
		fmt.Println(d.Notes[0].Message)
	}
	// Output:
	// sky.hlsl(2,34): error X3004: 'Hase' is not declared
	// did you mean 'Haze'?
}

func ExamplePreprocess() {
	result, err := hlslc.Preprocess(context.Background(), hlslc.Options{
		File:   "blur.hlsl",
		Source: []byte("float Weights[TAPS];"),
		Macros: []hlslc.Macro{{Name: "TAPS", Value: "5"}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(result.Text)
	// Output:
	// #line 1 "blur.hlsl"
	// float Weights[5];
}

func ExampleAssemble() {
	ctx := context.Background()
	assembled, err := hlslc.Assemble(ctx, hlslc.Options{Source: []byte("ps.1.1\ntex t0\nmul r0, t0, v0 ; modulate")})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(assembled.Code), "bytes")
	// Output: 32 bytes
}

func ExampleDisassemble() {
	code := []byte{1, 1, 0xff, 0xff, 1, 0, 0, 0, 0, 0, 0x0f, 0x80, 0, 0, 0xe4, 0x90, 0xff, 0xff, 0, 0}
	listing, err := hlslc.Disassemble(context.Background(), hlslc.DisassembleOptions{Code: code})
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range strings.Split(listing.Text, "\n")[:2] {
		fmt.Println(strings.TrimSpace(line))
	}
	// Output:
	// ps_1_1
	// mov r0, v0
}

func ExampleReflect() {
	result, err := hlslc.Reflect(context.Background(), hlslc.Options{FS: shaders, File: "tint.hlsl", Profile: "ps_2_0"})
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range result.Reflection.Constants {
		fmt.Println(c.Type, c.Name, c.Register, c.Default)
	}
	for _, r := range result.Reflection.Resources {
		fmt.Println(r.Type, r.Name, r.Register)
	}
	// Output:
	// float4 Tint c0 [1 0.5 0.25 1]
	// sampler2D Image s0
}
