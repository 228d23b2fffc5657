package dxil_test

import (
	"bytes"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

const stepped = `struct Pair { float a; int2 b; };
float twice(float x) {
	float unused = x + 5;
	return x * 2;
}
float main(float2 uv : UV) : SV_Target {
	Pair pair = { uv.x, 7, uv.y };
	float sum = twice(pair.a);
	[branch] if (sum > 1)
		sum /= pair.b.y;
	return sum;
}`

// debugModule returns the bitcode of ILDB.
func debugModule(t *testing.T, options hlslc.Options) []byte {
	t.Helper()
	options.Profile, options.Debug = "ps_6_0", true
	parts, _ := dxbc.Split(compile.With(t, options, stepped).Code)
	at := slices.IndexFunc(parts, func(part dxbc.Chunk) bool { return part.Tag == format.DebugTag })
	if at < 0 {
		t.Fatal("there is no debug data")
	}
	code, err := format.Bitcode(parts[at].Data)
	if err != nil {
		t.Fatal(err)
	}
	return code
}

func TestDebugDataLeavesTheCodeAsItIs(t *testing.T) {
	debugged := compile.With(t, hlslc.Options{Profile: "ps_6_0", Debug: true}, stepped).Code
	stripped, err := hlslc.Container(debugged).Without(hlslc.DebugPart)
	if err != nil || len(stripped) == len(debugged) || !bytes.Equal(stripped, compile.Code(t, "ps_6_0", stepped)) {
		t.Error("the container is not the plain one with debug data added", err)
	}
}

func TestDebugDataHasTheSourceAndTheLineOfEachInstruction(t *testing.T) {
	m, err := bitcode.Decode(debugModule(t, hlslc.Options{}))
	if err != nil {
		t.Fatal(err)
	}
	if sources := m.Find("dx.source.contents"); len(sources) != 1 || sources[0].At(1).AsText() != stepped {
		t.Error("the source is not there")
	}
	lines := map[bitcode.Op]int{}
	for _, f := range m.Functions {
		for v := range f.Instructions {
			lines[v.Op] = v.Debug.Line
		}
	}
	for op, want := range map[bitcode.Op]int{bitcode.FPToSI: 7, bitcode.FMul: 4, bitcode.Compare: 9, bitcode.FDiv: 10} {
		if lines[op] != want {
			t.Errorf("the operation %d is in line %d, want %d", op, lines[op], want)
		}
	}
}

// LLVM's reader checks debug data, and drops it with a warning if it is unsound.
func TestLLVMShowsVariablesAndInlinedCalls(t *testing.T) {
	if _, err := exec.LookPath("llvm-dis"); err != nil && os.Getenv("CI") == "" {
		t.Skip("llvm-dis is not installed")
	}
	command := exec.Command("llvm-dis")
	command.Stdin = bytes.NewReader(debugModule(t, hlslc.Options{Optimization: hlslc.OptimizeNone}))
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for _, want := range []string{
		`DILocalVariable(name: "x", arg: 1`, `DILocalVariable(name: "unused"`, `name: "vector<int, 2>"`,
		"DIExpression(DW_OP_LLVM_fragment, 64, 32)", // pair.b.y
		"5.000000e+00", // which only "unused" needs
		"distinct !DILocation(line: 8,", "inlinedAt:",
		"!dx.controlflow.hints",
	} {
		if !bytes.Contains(output, []byte(want)) {
			t.Errorf("%q is not in\n%s", want, output)
		}
	}
	for line := range strings.Lines(string(output)) {
		if strings.Contains(line, " !dx.controlflow.hints") && !strings.HasPrefix(line, "  br ") {
			t.Errorf("the hint has moved to %s", line)
		}
	}
}
