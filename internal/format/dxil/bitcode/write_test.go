package bitcode

import (
	"bytes"
	"math"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// llvm runs one of LLVM's tools on some bitcode and returns what it prints.
func llvm(t *testing.T, tool string, code []byte, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
		t.Skipf("%s is not installed", tool)
	}
	command := exec.Command(tool, args...)
	command.Stdin = bytes.NewReader(code)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, output)
	}
	return string(output)
}

// everything returns a module with each kind of record.
func everything() *Module {
	m := NewModule()
	m.Triple = "dxil-ms-dx"
	table := m.AddGlobal("table", m.Array(m.I32, 2), 0)
	table.Init = m.Aggregate(m.Array(m.I32, 2), m.Int32(7), m.Int32(-1))
	table.IsConstant, table.Linkage = true, Internal
	halves := m.AddGlobal("halves", m.Array(m.Half, 2), 0)
	halves.Init = m.Aggregate(m.Array(m.Half, 2), m.Const(m.Half, 0x3c00), m.Zero(m.Half))
	shared := m.AddGlobal("shared", m.I32, 3)
	shared.Init, shared.Align = m.Undef(m.I32), 4
	pair := m.Struct("a pair", m.Float, m.Vector(m.Float, 2))
	callee := m.AddFunction("callee", m.Signature(pair, m.I1),
		Attribute{Kind: NoUnwind}, Attribute{Key: "mode", Value: "ftz"}, Attribute{Slot: FirstParam, Kind: ZeroExtend})

	b := m.Define(m.AddFunction("main", m.Signature(m.I64, m.I32)))
	entry := b.Block
	loop, end := &Block{}, &Block{}
	b.Jump(loop)
	b.Begin(loop)
	counter := b.Emit(Phi, m.I32)
	next := b.Binary(Add, counter, b.Load(b.Address(table.Address, counter), 4))
	counter.AddIncoming(b.Function.Params[0], entry)
	counter.AddIncoming(next, loop)
	done := b.Compare(SignedLT, next, b.Load(b.Address(table.Address, m.Int32(1)), 4))
	b.Branch(done, end, loop).Attach("llvm.loop", m.SelfTuple(m.Text("hint")))

	b.Begin(end)
	vector := b.ExtractValue(b.Call(callee, done), 1)
	x := b.Emit(ExtractElement, m.Float, vector, m.Int32(1))
	rest := b.Binary(FRem, x, m.Const(m.Float, uint64(math.Float32bits(1.5))))
	rest.Flags = Fast
	b.Store(b.Alloca(vector.Type, 4), b.Emit(InsertElement, vector.Type, vector, rest, m.Int32(0)), 4)
	old := b.AtomicRMW(AtomicUMax, shared.Address, next)
	b.Emit(CompareExchange, m.Struct("", m.I32, m.I1), shared.Address, old, next)
	result, never := &Block{}, &Block{}
	b.Emit(Switch, m.Void, old, m.Int32(3)).Targets = []*Block{result, never}
	b.Begin(never)
	b.Emit(Unreachable, m.Void)
	b.Begin(result)
	b.Return(b.Emit(Select, m.I64, done, b.Emit(SExt, m.I64, old), m.Const(m.I64, 1<<63)))

	m.AddNamed("facts", m.Tuple(m.Text("one"), nil, m.Numbers(1, -2), m.Wrap(callee.Address)))
	return m
}

func TestLLVMReadsEveryRecord(t *testing.T) {
	listing := llvm(t, "llvm-dis", everything().Encode(), "-o", "-")
	for _, want := range []string{
		`%"a pair" = type { float, <2 x float> }`,
		`@table = internal constant [2 x i32] [i32 7, i32 -1]`,
		`[half 0xH3C00, half 0xH0000]`,
		`@shared = addrspace(3) global i32 undef, align 4`,
		`@callee(i1 zeroext) #0`,
		`%2 = alloca <2 x float>, align 4`,
		`%4 = phi i32 [ %0, %1 ], [ %7, %3 ]`,
		`getelementptr inbounds ([2 x i32], `,
		`%9 = icmp slt i32 %7, %8`,
		`br i1 %9, label %10, label %3, !llvm.loop !2`,
		`%14 = frem fast float %13, 1.500000e+00`,
		`%15 = insertelement <2 x float> %12, float %14, i32 0`,
		`@shared, i32 %7 seq_cst`,
		`@shared, i32 %16, i32 %7 seq_cst seq_cst`,
		`i32 3, label %18`,
		`select i1 %9, i64 %20, i64 -9223372036854775808`,
		`attributes #0 = { nounwind "mode"="ftz" }`,
		`!0 = !{!"one", null, !1, `,
		`!1 = !{i32 1, i32 -2}`,
		`!2 = distinct !{!2, !"hint"}`,
	} {
		if !strings.Contains(listing, want) {
			t.Errorf("missing: %s", want)
		}
	}
	if t.Failed() {
		t.Log(listing)
	}
}

func TestSizesFollowTheDataLayout(t *testing.T) {
	m := NewModule()
	s := m.Struct("S", m.Half, m.Vector(m.Half, 3), m.Double, m.I1)
	if native, widened := s.Size(2), s.Size(4); native != 24 || widened != 32 {
		t.Errorf("sizes are %d and %d, want 24 and 32", native, widened)
	}
}
