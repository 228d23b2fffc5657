package vectorize

import "github.com/hlslc/hlslc/internal/format/spirv"

// FoldComposites gives each construct its cheapest form, and respells what people would write otherwise.
//
//	construct v.x v.y v.z       =>  v
//	construct v.z v.x           =>  shuffle v 2 0
//	construct v.x v.y v.z 1.0   =>  construct v 1.0
//	v * (construct k k k)       =>  vectortimesscalar v k
//	0.5 < x + -1.0              =>  x - 1.0 > 0.5
func FoldComposites(b *spirv.Builder, f *spirv.Function) { rewrite(b, f, (*rewriter).fold) }

func (r *rewriter) fold(n *node) *node {
	if !n.IsPure() {
		return nil
	}
	switch n.Op {
	case spirv.OpCompositeConstruct:
		return r.foldConstruct(n)
	case spirv.OpCompositeExtract:
		return foldExtract(n)
	case spirv.OpFMul:
		return r.scale(n)
	case spirv.OpSelect:
		if condition := splatOf(n.Args[0]); condition != nil && r.Version() >= spirv.Version14 {
			n.Args[0] = condition
		}
	case spirv.OpFAdd:
		return r.subtractConstant(n, spirv.OpFSub)
	case spirv.OpIAdd:
		return r.subtractConstant(n, spirv.OpISub)
	case spirv.OpGLSL:
		if x := n.Args[0]; n.IsGLSL(spirv.ExtLength) && x.Is(spirv.OpFSub) && x.Flags&spirv.Precise == 0 {
			return r.emitGLSL(spirv.ExtDistance, n.Type, x.Args...)
		}
	default:
		if mirrored := mirror(n.Op); mirrored != spirv.OpNop && n.Args[0].IsConstant() {
			return r.emitFor(n, mirrored, n.Args[1], n.Args[0])
		}
	}
	return nil
}

func (r *rewriter) foldConstruct(n *node) *node {
	if every(n.Args, (*node).IsConstant) && len(n.Args) == n.Type.Parts() {
		return r.Intern(spirv.OpConstantComposite, n.Type, n.Args...)
	}
	if whole := Whole(n.Args); whole != nil && whole.Type == n.Type {
		return whole
	}
	if scalarsOf(n) == nil {
		return nil
	}
	var room [maxLanes][]*node
	runs, areWhole := room[:0], true
	for rest := n.Args; len(rest) > 0; {
		run := firstRun(rest)
		vector, _ := componentOf(run[0])
		areWhole = areWhole && (vector == nil || Whole(run) != nil)
		runs = append(runs, run)
		rest = rest[len(run):]
	}
	if !areWhole {
		if shuffled := r.shuffle(n.Args); shuffled != nil {
			return shuffled
		}
	}
	if len(runs) == len(n.Args) {
		return nil
	}
	var parts [maxLanes]*node
	for i, run := range runs {
		parts[i] = r.join(run)
	}
	return r.emit(spirv.OpCompositeConstruct, n.Type, parts[:len(runs)]...)
}

// Whole returns the composite of which the nodes are all the parts in order, or nil.
func Whole(parts []*node) *node {
	for i, part := range parts {
		if !part.Is(spirv.OpCompositeExtract) || len(part.Args) != 2 {
			return nil
		}
		if part.Args[0] != parts[0].Args[0] || int(part.Args[1].Word) != i {
			return nil
		}
	}
	if len(parts) == 0 || parts[0].Args[0].Type.Parts() != len(parts) {
		return nil
	}
	return parts[0].Args[0]
}

// firstRun returns the first scalar, with those after it that come from the same vector.
func firstRun(scalars []*node) []*node {
	first, _ := componentOf(scalars[0])
	for i, scalar := range scalars[1:] {
		if vector, _ := componentOf(scalar); vector == nil || vector != first {
			return scalars[:i+1]
		}
	}
	return scalars
}

// join returns a run as one value.
func (r *rewriter) join(run []*node) *node {
	if len(run) == 1 {
		return run[0]
	}
	if whole := Whole(run); whole != nil {
		return whole
	}
	return r.shuffle(run)
}

// shuffle returns the vector of scalars that are components of one or two vectors, and else nil.
func (r *rewriter) shuffle(scalars []*node) *node {
	var room [2 + maxLanes]*node
	args := room[:2]
	for _, scalar := range scalars {
		vector, component := componentOf(scalar)
		switch {
		case vector == nil:
			return nil
		case args[0] == nil || args[0] == vector:
			args[0] = vector
		case args[1] == nil || args[1] == vector:
			args[1] = vector
			component += args[0].Type.Components()
		default:
			return nil
		}
		args = append(args, r.Literal(uint32(component)))
	}
	if args[1] == nil {
		args[1] = args[0]
	}
	return r.emit(spirv.OpVectorShuffle, r.Vector(scalars[0].Type, len(scalars)), args...)
}

func foldExtract(n *node) *node {
	whole := n.Args[0]
	isConstruct := whole.Is(spirv.OpCompositeConstruct) || whole.Is(spirv.OpConstantComposite)
	if isConstruct && len(n.Args) == 2 && len(whole.Args) == whole.Type.Parts() {
		return whole.Args[n.Args[1].Word]
	}
	return nil
}

// splatOf returns the scalar that is every component of a construct, or nil.
func splatOf(vector *node) *node {
	if scalars := scalarsOf(vector); scalars != nil && areSame(scalars) {
		return scalars[0]
	}
	return nil
}

func (r *rewriter) scale(n *node) *node {
	for side, factor := range n.Args {
		if scalar := splatOf(factor); scalar != nil {
			return r.emitFor(n, spirv.OpVectorTimesScalar, n.Args[1-side], scalar)
		}
		if factor.Is(spirv.OpVectorShuffle) && areSame(factor.Args[2:]) {
			scalar := r.extract(factor.Args[0], int(factor.Args[2].Word))
			return r.emitFor(n, spirv.OpVectorTimesScalar, n.Args[1-side], scalar)
		}
	}
	return nil
}

// subtractConstant makes the addition of negative constants a subtraction.
func (r *rewriter) subtractConstant(n *node, subtract spirv.Op) *node {
	constant := n.Args[1]
	if !constant.IsConstant() {
		return nil
	}
	scalars := scalarsOf(constant)
	if scalars == nil {
		scalars = n.Args[1:]
	}
	var negated [maxLanes]*node
	for i, scalar := range scalars {
		bits, sign := scalar.Bits(), uint64(1)<<(scalar.Type.Width()-1)
		switch {
		case bits&sign == 0:
			return nil
		case subtract == spirv.OpFSub:
			negated[i] = r.Constant(scalar.Type, bits^sign)
		default:
			negated[i] = r.Constant(scalar.Type, -bits)
		}
	}
	if len(scalars) == 1 {
		return r.emitFor(n, subtract, n.Args[0], negated[0])
	}
	subtrahend := r.Intern(spirv.OpConstantComposite, constant.Type, negated[:len(scalars)]...)
	return r.emitFor(n, subtract, n.Args[0], subtrahend)
}

// mirror returns the comparison that has op's operands the other way round, or OpNop.
func mirror(op spirv.Op) spirv.Op {
	switch op {
	case spirv.OpFOrdLessThan:
		return spirv.OpFOrdGreaterThan
	case spirv.OpFOrdGreaterThanEqual:
		return spirv.OpFOrdLessThanEqual
	case spirv.OpSLessThan:
		return spirv.OpSGreaterThan
	case spirv.OpSGreaterThanEqual:
		return spirv.OpSLessThanEqual
	case spirv.OpULessThan:
		return spirv.OpUGreaterThan
	case spirv.OpUGreaterThanEqual:
		return spirv.OpULessThanEqual
	}
	return spirv.OpNop
}
