package hlslc_test

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// The permutations of this source are few programs, whose warnings differ in their places,
// their macros and their pragmas.
const permuted = `#include "gain.h"
#if QUIET
#pragma warning(disable: 3206)
#endif
#if ROWS
#pragma pack_matrix(row_major)
#endif
#pragma def(ps_3_0, c9, REGISTER, 0, 0, 0)
#define NARROW float3 v = c;
float4x4 Turn;
float Unused(float4 c) {
#if PLACE == 2
	float2 cut = c; return cut.x;
#else
	return FAULT;
#endif
}
#if ROWS
float2 Width;
#else
float Width;
#endif
float Wide() { return Width; }
float Wider() { return Wide() * 2; }
float4 other() : SV_Target { return Turn[0]; }
float4 main(float4 c : TEXCOORD0) : SV_Target {
#if PLACE == 0
	float3 v = c;
#elif PLACE == 1
	NARROW
#else
	float3 v = c;
#endif
	return mul(v.xyzz, Turn) * GAIN * 7 + pow(c.x, c.y);
}`

func permutations() (all []hlslc.Options) {
	choices := [][]string{{"0", "1"}, {"0", "1"}, {"0", "1", "2", "3"}, {"7", "8"}, {"0", "Wyder()"}}
	names := []string{"QUIET", "ROWS", "PLACE", "REGISTER", "FAULT"}
	for n := range 64 * 6 {
		gain := fmt.Appendf(nil, "#define GAIN %d", 2+n%7/6)
		options := hlslc.Options{Source: []byte(permuted), FS: fstest.MapFS{"gain.h": {Data: gain}}, Profile: "ps_3_0"}
		for i, values := range choices {
			options.Macros = append(options.Macros, hlslc.Macro{Name: names[i], Value: values[n%len(values)]})
			n /= len(values)
		}
		switch n {
		case 1:
			options.Entry = "other"
		case 2:
			options.WarningsAsErrors = true
		case 3:
			options.Profile = "ps_5_0"
			options.Strip = hlslc.ReflectionPart
		case 4:
			options.Profile = "ps_5_0"
		case 5:
			options.Profile = "ps_5_0"
			options.Debug = true
		}
		all = append(all, options)
	}
	return all
}

func TestCompilerAgreesWithCompile(t *testing.T) {
	all := permutations()
	wanted := make([]hlslc.CodeResult, len(all))
	for i, options := range all {
		wanted[i], _ = hlslc.Compile(t.Context(), options) // the diagnostics tell of a failure
	}
	for _, memory := range []int{0, 50_000} {
		compiler := hlslc.Compiler{MaxMemory: memory}
		var group sync.WaitGroup
		for range 2 {
			group.Go(func() {
				for i, options := range all {
					got, _ := compiler.Compile(t.Context(), options)
					if !reflect.DeepEqual(got, wanted[i]) {
						t.Errorf("%v: got %+v, want %+v", options.Macros, got.Report, wanted[i].Report)
						return
					}
					clear(got.Code) // it is the caller's
				}
			})
		}
		group.Wait()
	}
}

func TestCompilerCompilesEqualProgramsOnce(t *testing.T) {
	var compiler hlslc.Compiler
	options := permutations()[0]
	alone := testing.AllocsPerRun(5, func() { compile.With(t, options, permuted) })
	shared := testing.AllocsPerRun(5, func() {
		if result, err := compiler.Compile(t.Context(), options); err != nil || len(result.Diagnostics) == 0 {
			t.Fatalf("got %v, %v; want a warning", result.Diagnostics, err)
		}
	})
	if shared > alone/2 {
		t.Errorf("a repeated program takes %v allocations, and the first %v", shared, alone)
	}
}

func TestCompilerMemoryIsBounded(t *testing.T) {
	const limit = 1 << 20
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // the first only moves what pools hold
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	compiler := hlslc.Compiler{MaxMemory: limit}
	before := heap()
	for i := range 300 {
		source := fmt.Appendf(nil, "%s float4 main() : COLOR { return %d; }", strings.Repeat(";", 5000), i)
		if _, err := compiler.Compile(t.Context(), hlslc.Options{Source: source, Profile: "ps_2_0"}); err != nil {
			t.Fatal(err)
		}
	}
	if kept := heap() - before; kept > 2*limit {
		t.Errorf("%d bytes are kept", kept)
	}
	runtime.KeepAlive(&compiler)
}
