package pack

// A Machine describes a target.
type Machine struct {
	// Move, Add, Mul and Mad are the lanewise float instructions. Move must keep the bits of an
	// operand that has no modifier.
	Move, Add, Mul, Mad Op
	// IntAdd, IntMul, IntMad and IntNegate are absent where there are no integers.
	IntAdd, IntMul, IntMad, IntNegate Op
	// Dot holds the Replicated dot products by their length. Any may be absent.
	Dot [5]Op

	// LoadAddress copies indices to the Address register, which has AddressLanes lanes.
	// Where that is 0, indices are read from temporaries.
	LoadAddress  Op
	AddressLanes int

	// Ports limits, by file, the different registers that one instruction reads. Zero is no limit.
	// Reads that share a port of Constant must also agree on being absolute.
	Ports [fileCount]uint8
	// ConstantReads limits the operands of one instruction that are constants, even of one register. Zero is no limit.
	ConstantReads int
	// PoolsLiterals says that literals stand in Program.Literals and use the ports of Constant.
	// Otherwise they are immediates.
	PoolsLiterals bool
	// Presets are the first entries of Program.Literals. They are read, never changed.
	Presets [][4]uint32
	// FewSwizzles allows only xyzw, yzxw, zxyw, wzyx and the four that repeat one lane.
	FewSwizzles bool
	// ZeroesUndefined says that a temporary must be written before it is read, even if its value is undefined.
	ZeroesUndefined bool

	// Temps and DependentReads are limits to aim for, or 0. The back end reports a program that exceeds them.
	// The latter is the highest order of a TextureRead, where one of an input into a fresh register has order 0.
	Temps, DependentReads int
	// Exact forbids regrouping sums and rewriting one float operation as another.
	Exact bool
}

// A File is a kind of register.
type File uint8

// The files. This package numbers the registers of the first three. In the others a register's
// number is the back end's own, and is only compared.
const (
	Temp File = iota
	Literal
	Address
	Constant   // read-only
	Input      // read-only
	Coordinate // read-only: inputs that have ports of their own
	Output     // write-only, by any instruction that lacks TempResult
	Memory     // read and written in program order, by moves
	fileCount
)

// Files is a set of files.
type Files uint8

// Only returns the set of Temp and the given files.
func Only(files ...File) Files {
	set := Files(1) << Temp
	for _, f := range files {
		set |= 1 << f
	}
	return set
}

func (s Files) allows(f File) bool { return s == 0 || s&(1<<f) != 0 }

// An Op is an instruction of the target. Lanes share an instruction only if their Ops are equal.
type Op struct {
	Code   uint16 // the back end's opcode
	Shape  Shape
	Writes uint8 // the lanes that an InPlace instruction writes even if nothing reads them
	Traits Traits
	Tag    int32 // anything else that the back end needs, such as an index in a table of its own
}

func (op Op) exists() bool { return op.Shape != 0 }

// A Shape says how an instruction's results lie in its destination.
type Shape uint8

// The shapes. The zero Op stands for an instruction that the target lacks.
const (
	Lanewise   Shape = iota + 1 // each lane is computed from the same lane of the operands
	Replicated                  // one result goes to every lane written, as with dp3
	Swizzled                    // any lane can receive any component: see Instruction.Components
	InPlace                     // component k goes to lane k
	NoResult
)

// Traits are the properties of an Op.
type Traits uint16

// The traits.
const (
	FloatModifiers Traits = 1 << iota // operands may be negated or absolute
	IntModifiers                      // operands may be negated as integers
	Saturates                         // the result may be clamped to [0, 1]
	Commutes                          // the first two operands may be swapped
	TempResult                        // the destination must be a temporary
	Apart                             // the destination must not be the register of an operand
	Ordered                           // reads memory that can change, so it keeps its place among effects
	Effect                            // Ordered, and runs even if nothing reads its result
	TextureRead                       // counts towards Machine.DependentReads
)

// A Ref is a scalar with its source modifiers. The zero Ref is no value.
type Ref uint32

// The low bits of a Ref. Beside the modifiers they say what the hottest loops ask of its node.
const (
	negated Ref = 1 << iota
	absolute
	intNegated
	inTemp
	inLiteral
	inRelative // in a register that is indexed at run time
	flagBits   = iota
	modifiers  = negated | absolute | intNegated
)

// A Register is one that the back end has placed.
type Register struct {
	File   File
	Number int32
	// Relative holds the run-time indices, if any. With an Address register only the first is used.
	Relative [2]Ref
}

// An Operand is what an instruction that is not Lanewise reads from one register.
type Operand struct {
	// Lanes holds what each lane of the swizzled operand must be, and zero where it is not read.
	// An operand that has only its first lane gets a swizzle that repeats it, unless it is Unswizzled.
	Lanes      [4]Ref
	Files      Files // where it may lie; zero allows all
	Unswizzled bool
}

// Vector returns the operand whose first lanes are the given ones.
func Vector(lanes ...Ref) Operand {
	var o Operand
	copy(o.Lanes[:], lanes)
	return o
}

func (r Ref) node() nodeID { return nodeID(r >> flagBits) }

func (r Ref) isTemp() bool { return r&inTemp != 0 }

func (r Ref) isLiteral() bool { return r&inLiteral != 0 }

func (r Ref) isRelative() bool { return r&inRelative != 0 }

func (r Ref) modifiers() Ref { return r & modifiers }

func (op Op) has(t Traits) bool { return op.Traits&t != 0 }

// accepts reports whether an operand of op can carry the modifiers of r.
func (op Op) accepts(r Ref) bool {
	switch r.modifiers() {
	case 0:
		return true
	case intNegated:
		return op.has(IntModifiers)
	}
	return op.has(FloatModifiers)
}

// first returns the first lane that is read.
func (o *Operand) first() Ref {
	for _, r := range o.Lanes {
		if r != 0 {
			return r
		}
	}
	return 0
}

// isUniform reports whether all the lanes that are read hold one scalar.
func (o *Operand) isUniform() bool {
	first := o.first()
	for _, r := range o.Lanes {
		if r != 0 && r != first {
			return false
		}
	}
	return true
}
