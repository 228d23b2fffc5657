package bitcode

import (
	"math"
	"strconv"
	"strings"
)

var opNames = [...]string{
	Add: "add", Sub: "sub", Mul: "mul", UDiv: "udiv", SDiv: "sdiv", URem: "urem", SRem: "srem",
	Shl: "shl", LShr: "lshr", AShr: "ashr", And: "and", Or: "or", Xor: "xor",
	FAdd: "fadd", FSub: "fsub", FMul: "fmul", FDiv: "fdiv", FRem: "frem",

	Trunc: "trunc", ZExt: "zext", SExt: "sext", FPToUI: "fptoui", FPToSI: "fptosi", UIToFP: "uitofp", SIToFP: "sitofp",
	FPTrunc: "fptrunc", FPExt: "fpext", PtrToInt: "ptrtoint", IntToPtr: "inttoptr", Bitcast: "bitcast",
	AddrSpaceCast: "addrspacecast",

	Compare: "cmp", Select: "select", ExtractElement: "extractelement", InsertElement: "insertelement",
	ShuffleVector: "shufflevector", ExtractValue: "extractvalue", InsertValue: "insertvalue", Phi: "phi", Call: "call",

	Alloca: "alloca", GetElementPtr: "getelementptr", Load: "load", Store: "store", AtomicRMW: "atomicrmw",
	CompareExchange: "cmpxchg", Return: "ret", Branch: "br", Switch: "switch", Unreachable: "unreachable",
}

var predicateNames = map[Predicate]string{
	FloatFalse: "false", OrderedEQ: "oeq", OrderedGT: "ogt", OrderedGE: "oge", OrderedLT: "olt", OrderedLE: "ole",
	OrderedNE: "one", Ordered: "ord", Unordered: "uno", UnorderedEQ: "ueq", UnorderedGT: "ugt", UnorderedGE: "uge",
	UnorderedLT: "ult", UnorderedLE: "ule", UnorderedNE: "une", FloatTrue: "true",

	EQ: "eq", NE: "ne", UnsignedGT: "ugt", UnsignedGE: "uge", UnsignedLT: "ult", UnsignedLE: "ule",
	SignedGT: "sgt", SignedGE: "sge", SignedLT: "slt", SignedLE: "sle",
}

var atomicNames = map[Atomic]string{
	AtomicExchange: "xchg", AtomicAdd: "add", AtomicSub: "sub", AtomicAnd: "and", AtomicNand: "nand", AtomicOr: "or",
	AtomicXor: "xor", AtomicMax: "max", AtomicMin: "min", AtomicUMax: "umax", AtomicUMin: "umin",
}

// String returns the name of an instruction. Both kinds of comparison are "cmp".
func (op Op) String() string { return opNames[op] }

// IsBinary reports whether op is from Add to FRem.
func (op Op) IsBinary() bool { return Add <= op && op <= FRem }

// IsCast reports whether op is from Trunc to AddrSpaceCast.
func (op Op) IsCast() bool { return Trunc <= op && op <= AddrSpaceCast }

func (l *lister) typ(t *Type) {
	switch t.Kind {
	case VoidType:
		l.print("void")
	case LabelType:
		l.print("label")
	case MetadataType:
		l.print("metadata")
	case IntegerType:
		l.print("i", strconv.Itoa(t.Bits))
	case FloatType:
		l.print([...]string{"half", "float", "double"}[t.Bits/32])
	case PointerType:
		l.typ(t.Elem)
		l.print(when(t.Space != 0, " addrspace("+strconv.Itoa(t.Space)+")"), "*")
	case VectorType, ArrayType:
		open, end := brackets(t)
		l.print(open, strconv.Itoa(t.Len), " x ")
		l.typ(t.Elem)
		l.print(end)
	case FunctionType:
		l.typ(t.Elem)
		l.print(" (")
		separated(l, t.Fields, l.typ)
		l.print(")")
	case StructType:
		l.structType(t)
	}
}

func (l *lister) structType(t *Type) {
	if t.Name == "" {
		l.fields(t)
		return
	}
	if !l.isListed[t] {
		l.isListed[t] = true
		l.structs = append(l.structs, t)
	}
	l.print("%", identifier(t.Name))
}

func (l *lister) fields(t *Type) {
	open, end := brackets(t)
	l.print(open)
	separated(l, t.Fields, l.typ)
	l.print(end)
}

// brackets returns what encloses the parts of a type or of its constants.
func brackets(t *Type) (open, end string) {
	switch {
	case t.Kind == VectorType:
		return "<", ">"
	case t.Kind == ArrayType:
		return "[", "]"
	case len(t.Fields) == 0:
		return "{", "}"
	}
	return "{ ", " }"
}

// typed writes a value after its type.
func (l *lister) typed(v *Value) {
	l.typ(v.Type)
	l.print(" ")
	l.value(v)
}

func (l *lister) value(v *Value) {
	switch {
	case !v.IsConstant():
		l.print("%", strconv.Itoa(l.numbers[v]))
	case v.Op == Undef:
		l.print("undef")
	case v.Op == Scalar:
		l.print(spellNumber(v))
	case v.Op == Zero && v.Type.Kind == PointerType:
		l.print("null")
	case v.Op == Zero:
		l.print("zeroinitializer")
	case v.Op == GlobalAddress && v.Global.Name == "":
		l.print("@", strconv.Itoa(l.numbers[v]))
	case v.Op == GlobalAddress:
		l.print("@", identifier(v.Global.Name))
	case v.Op == FunctionAddress:
		l.print("@", identifier(v.Function.Name))
	case v.Op == Aggregate:
		l.aggregate(v)
	default:
		l.opcode(v)
		l.print("(")
		l.operands(v)
		l.print(")")
	}
}

func (l *lister) aggregate(v *Value) {
	var text []byte
	for _, element := range v.Args {
		if element.Op == Scalar && element.Type.Bits == 8 {
			text = append(text, byte(element.Bits))
		}
	}
	if v.Type.Kind == ArrayType && len(text) == len(v.Args) {
		l.print("c", quoted(string(text)))
		return
	}
	open, end := brackets(v.Type)
	l.print(open)
	separated(l, v.Args, l.typed)
	l.print(end)
}

// spellNumber writes a float in decimal only where six places are exact, and else as the bits of a double.
func spellNumber(v *Value) string {
	hexadecimal := func(bits uint64) string { return strings.ToUpper(strconv.FormatUint(bits, 16)) }
	x := math.Float64frombits(v.Bits)
	switch {
	case v.Type.Bits == 1:
		return strconv.FormatBool(v.Bits != 0)
	case v.Type.Kind == IntegerType:
		return strconv.FormatInt(v.Int(), 10)
	case v.Type.Bits == 16:
		return "0xH" + hexadecimal(1<<16 | v.Bits)[1:]
	case v.Type.Bits == 32:
		x = float64(math.Float32frombits(uint32(v.Bits)))
	}
	decimal := strconv.FormatFloat(x, 'e', 6, 64)
	if back, _ := strconv.ParseFloat(decimal, 64); back == x && !math.IsInf(x, 0) {
		return decimal
	}
	return "0x" + hexadecimal(math.Float64bits(x))
}

func (l *lister) instruction(v *Value) {
	l.print("  ")
	if v.Type.Kind != VoidType {
		l.print("%", strconv.Itoa(l.numbers[v]), " = ")
	}
	if v.Op == Unreachable {
		l.print(v.Op.String())
	} else {
		l.opcode(v)
		l.operands(v)
	}
	for _, a := range v.Attachments {
		l.print(", !", identifier(a.Kind), " ")
		l.node(a.Node)
	}
	if l.options.Comment != nil {
		comment := l.options.Comment(v)
		l.print(when(comment != "", "  ; "), comment)
	}
	l.print("\n")
}

// opcode writes the name of an operation and its flags, and a space.
func (l *lister) opcode(v *Value) {
	has := func(flag Flags, word string) string { return when(v.Flags&flag != 0, word) }
	if v.Op == Compare {
		l.print(when(Predicate(v.Bits) < EQ, "f"), when(Predicate(v.Bits) >= EQ, "i"))
	}
	l.print(v.Op.String(), " ", has(Fast, "fast "), has(InBounds, "inbounds "), has(Volatile, "volatile "))
	l.print(has(NoUnsignedWrap, "nuw "), has(NoSignedWrap, "nsw "), has(Exact, "exact "))
	switch v.Op {
	case Compare:
		l.print(predicateNames[Predicate(v.Bits)], " ")
	case AtomicRMW:
		l.print(atomicNames[Atomic(v.Bits)], " ")
	}
}

func (l *lister) operands(v *Value) {
	switch {
	case (v.Op.IsBinary() || v.Op == Compare) && !v.IsConstant():
		l.typed(v.Args[0])
		l.print(", ")
		l.value(v.Args[1])
	case v.Op.IsCast():
		l.typed(v.Args[0])
		l.print(" to ")
		l.typ(v.Type)
	case v.Op == Phi:
		l.phi(v)
	case v.Op == Call:
		l.typ(v.Type)
		l.print(" ")
		l.value(v.Args[0])
		l.print("(")
		separated(l, v.Args[1:], l.typed)
		l.print(")")
	case v.Op >= Return:
		l.terminator(v)
	default:
		l.plainOperands(v)
	}
}

// plainOperands writes each with its type, and what some operations have before and after them.
func (l *lister) plainOperands(v *Value) {
	switch v.Op {
	case Alloca:
		l.typ(v.Type.Elem)
	case Store:
		separated(l, []*Value{v.Args[1], v.Args[0]}, l.typed)
	case Load, GetElementPtr:
		l.typ(v.Args[0].Type.Elem)
		l.print(", ")
		fallthrough
	default:
		separated(l, v.Args, l.typed)
	}
	number := strconv.FormatUint(v.Bits, 10)
	switch v.Op {
	case ExtractValue, InsertValue:
		l.print(", ", number)
	case Alloca, Load, Store:
		l.print(when(v.Bits != 0, ", align "+number))
	case AtomicRMW:
		l.print(" seq_cst")
	case CompareExchange:
		l.print(" seq_cst seq_cst")
	}
}

func (l *lister) label(b *Block) string { return "%" + strconv.Itoa(l.labels[b.Index]) }

func (l *lister) phi(v *Value) {
	l.typ(v.Type)
	for i, incoming := range v.Args {
		l.print(when(i > 0, ","), " [ ")
		l.value(incoming)
		l.print(", ", l.label(v.Targets[i]), " ]")
	}
}

func (l *lister) terminator(v *Value) {
	if len(v.Args) > 0 {
		l.typed(v.Args[0])
		l.print(when(v.Op != Return, ", "))
	}
	switch v.Op {
	case Return:
		l.print(when(len(v.Args) == 0, "void"))
	case Branch:
		separated(l, v.Targets, func(b *Block) { l.print("label ", l.label(b)) })
	case Switch:
		l.print("label ", l.label(v.Targets[0]), " [\n")
		for i, label := range v.Args[1:] {
			l.print("    ")
			l.typed(label)
			l.print(", label ", l.label(v.Targets[i+1]), "\n")
		}
		l.print("  ]")
	}
}
