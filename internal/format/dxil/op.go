package dxil

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// An Opcode names what LLVM has no instruction for. Such an operation is a call of an external function, which
// operations of one signature share, with the opcode as its first argument:
//
//	%root = call float @dx.op.unary.f32(i32 24, float %x)
type Opcode uint16

// An operation is a row of the table.
type operation struct {
	class string // the function's name, between "dx.op." and the name of any overload
	// signature has a letter for the result, a colon, and a letter for each argument after the opcode.
	// See [Operations.typeOf].
	signature string
	model     uint8 // the minor version of the first shader model that has it
	traits    traits
	kinds     Kinds // the shaders that may use it
}

type traits uint8

const (
	pure     traits = 1 << iota // the result depends on the arguments alone
	reads                       // it reads memory and writes none
	unique                      // it may not be duplicated
	ends                        // it does not return
	gradient                    // it takes a derivative across a quad
	wave
	feedback
	linkable // in a library it counts as model 6.0, since a linker can replace it
)

// Kinds is a set of shader kinds.
type Kinds uint16

const (
	inPixel Kinds = 1 << iota
	inVertex
	inGeometry
	inHull
	inDomain
	inCompute
	inLibrary
	inRayGeneration
	inIntersection
	inAnyHit
	inClosestHit
	inMiss
	inCallable
	inMesh
	inAmplification
	inNode

	anywhere  = ^Kinds(0)
	inGroups  = inCompute | inMesh | inAmplification | inNode
	inQuads   = inLibrary | inPixel | inGroups
	inHits    = inLibrary | inIntersection | inAnyHit | inClosestHit
	inTracers = inLibrary | inRayGeneration | inClosestHit | inMiss
	inRays    = inHits | inRayGeneration | inMiss | inCallable
)

// Has reports whether the set holds k.
func (set Kinds) Has(k Kind) bool { return set>>k&1 != 0 }

// Class returns the name that op shares with the operations of its signature, or "" if op is unknown.
func (op Opcode) Class() string {
	if int(op) >= len(operations) {
		return ""
	}
	class, _, _ := strings.Cut(operations[op].class, ".")
	return class
}

// Model returns the minor version of the first shader model that has op.
func (op Opcode) Model() int { return int(operations[op].model) }

// Kinds returns the shaders that may use op.
func (op Opcode) Kinds() Kinds { return operations[op].kinds }

// IsGradient reports whether op takes a derivative across a quad.
func (op Opcode) IsGradient() bool { return op.has(gradient) }

// Returns reports whether the shader goes on after op.
func (op Opcode) Returns() bool { return !op.has(ends) }

func (op Opcode) has(t traits) bool { return operations[op].traits&t != 0 }

const operationPrefix = "dx.op."

// OpcodeOf returns the operation that an instruction performs, if it is a call of one.
func OpcodeOf(v *bitcode.Value) (Opcode, bool) {
	if v.Op != bitcode.Call || v.Args[0].Function == nil || !isOperation(v.Args[0].Function) {
		return 0, false
	}
	return Opcode(v.Args[1].Bits), true
}

// Arguments returns those of an operation's call that follow the opcode.
func Arguments(call *bitcode.Value) []*bitcode.Value { return call.Args[2:] }

func isOperation(f *bitcode.Function) bool { return strings.HasPrefix(f.Name, operationPrefix) }

// Operations declares the functions of a module's operations as they are needed.
type Operations struct {
	*bitcode.Module
	// Native16Bit says that 16-bit numbers take two bytes, so that a constant register holds eight.
	Native16Bit bool
	declared    map[overloadKey]*bitcode.Function
}

type overloadKey struct {
	class    string
	overload *bitcode.Type
}

// Function returns what to call for op. Overload is the type that varies in its signature, if one does.
func (o *Operations) Function(op Opcode, overload *bitcode.Type) *bitcode.Function {
	row := &operations[op]
	if !strings.ContainsAny(row.signature, "oRCV") {
		overload = nil
	}
	key := overloadKey{row.class, overload}
	if f := o.declared[key]; f != nil {
		return f
	}
	params := append(make([]*bitcode.Type, 0, len(row.signature)-1), o.I32)
	for _, letter := range row.signature[2:] {
		params = append(params, o.typeOf(letter, overload))
	}
	name := operationPrefix + row.class
	if overload != nil {
		name += "." + overloadName(overload)
	}
	signature := o.Signature(o.typeOf(rune(row.signature[0]), overload), params...)
	f := o.AddFunction(name, signature, row.traits.attributes()...)
	if o.declared == nil {
		o.declared = map[overloadKey]*bitcode.Function{}
	}
	o.declared[key] = f
	return f
}

func (t traits) attributes() []bitcode.Attribute {
	noUnwind := bitcode.Attribute{Kind: bitcode.NoUnwind}
	switch {
	case t&pure != 0:
		return []bitcode.Attribute{noUnwind, {Kind: bitcode.ReadNone}}
	case t&reads != 0:
		return []bitcode.Attribute{noUnwind, {Kind: bitcode.ReadOnly}}
	case t&unique != 0:
		return []bitcode.Attribute{{Kind: bitcode.NoDuplicate}, noUnwind}
	case t&ends != 0:
		return []bitcode.Attribute{{Kind: bitcode.NoReturn}, noUnwind}
	}
	return []bitcode.Attribute{noUnwind}
}

func overloadName(t *bitcode.Type) string {
	switch t.Kind {
	case bitcode.PointerType:
		return overloadName(t.Elem)
	case bitcode.IntegerType:
		return "i" + strconv.Itoa(t.Bits)
	case bitcode.FloatType:
		return "f" + strconv.Itoa(t.Bits)
	}
	return t.Name
}

// Handle returns the type of a resource's handle.
func (o *Operations) Handle() *bitcode.Type { return o.opaque("dx.types.Handle") }

func (o *Operations) opaque(name string) *bitcode.Type { return o.Struct(name, o.Pointer(o.I8, 0)) }

// typeOf reads one letter of a signature.
func (o *Operations) typeOf(letter rune, overload *bitcode.Type) *bitcode.Type {
	i32 := o.I32
	switch letter {
	case 'v':
		return o.Void
	case 'b':
		return o.I1
	case 'c':
		return o.I8
	case 'i':
		return i32
	case 'h':
		return o.Half
	case 'f':
		return o.Float
	case 'd':
		return o.Double
	case 'H':
		return o.Handle()
	case 'R':
		return o.Struct("dx.types.ResRet."+overloadName(overload), overload, overload, overload, overload, i32)
	case 'C':
		return o.constantRegister(overload)
	case 'V':
		return o.Struct("dx.types.four"+overloadName(overload), overload, overload, overload, overload)
	case '4':
		return o.typeOf('V', i32)
	case '2':
		return o.Struct("dx.types.twoi32", i32, i32)
	case 'K':
		return o.Struct("dx.types.i32c", i32, o.I1)
	case 'S':
		return o.Struct("dx.types.splitdouble", i32, i32)
	case 'D':
		return o.Struct("dx.types.Dimensions", i32, i32, i32, i32)
	case 'P':
		return o.Struct("dx.types.SamplePos", o.Float, o.Float)
	case 'A':
		return o.Struct("dx.types.ResourceProperties", i32, i32)
	case 'B':
		return o.Struct("dx.types.ResBind", i32, i32, i32, o.I8)
	case 'N':
		return o.opaque("dx.types.NodeHandle")
	case 'E':
		return o.opaque("dx.types.NodeRecordHandle")
	case 'n':
		return o.Struct("dx.types.NodeInfo", i32, i32)
	case 'e':
		return o.Struct("dx.types.NodeRecordInfo", i32, i32)
	}
	return overload
}

// constantRegister is the type of 16 bytes of a constant buffer.
func (o *Operations) constantRegister(component *bitcode.Type) *bitcode.Type {
	name, count := "dx.types.CBufRet."+overloadName(component), 4
	switch {
	case component.Bits == 64:
		count = 2
	case component.Bits == 16 && o.Native16Bit:
		name, count = name+".8", 8
	}
	return o.Struct(name, slices.Repeat([]*bitcode.Type{component}, count)...)
}

// StatusField is the field of a resource operation's result that CheckAccessFullyMapped takes.
const StatusField = 4

// The address spaces.
const (
	PrivateSpace     = 0
	GroupSharedSpace = 3
	NodeRecordSpace  = 6
)

// The bits of Barrier's argument.
const (
	SyncGroup = 1 << iota
	FenceDevice
	FenceGroupUAVs
	FenceGroupShared
)

// The bits of BarrierByMemoryType's first argument.
const (
	UAVMemory = 1 << iota
	GroupSharedMemory
	NodeInputMemory
	NodeOutputMemory
	AllMemory = 1<<iota - 1
)

// The bits of the last argument of BarrierByMemoryType and its like.
const (
	GroupSync = 1 << iota
	GroupScope
	DeviceScope
)
