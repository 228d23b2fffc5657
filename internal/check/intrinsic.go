package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// builtinCall calls an intrinsic, or a method of args[0].
func (c *checker) builtinCall(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	c.recordIntrinsic(name, id)
	pos, first := name.Start, 0
	if id.IsMethod() {
		first = 1
	}
	if major, minor := id.Model(); major == 6 && !c.rules.Model6Names {
		return c.errorf(pos, diag.Undeclared, "'%s' needs shader model %d_%d", id, major, minor)
	}
	if isVulkanIntrinsic(id) {
		if call := c.vulkanCall(id, name, args); call != nil {
			return call
		}
	}
	if name.HasArgs {
		return c.errorf(pos, diag.Syntax, "'%s' takes no template arguments", id)
	}
	if id == builtin.Select && len(args) == 3 && args[1].Type().Object.IsSampler() {
		return c.selectSampler(args, pos)
	}
	m := c.matchBuiltin(id, args)
	if m.signature == nil || c.isRefused(id, args) {
		return c.noSignature(id, args, pos)
	}
	if isAtomic(id) && id != builtin.InterlockedExchange && c.rules.LooseAtomics {
		c.adaptAtomic(id, &m, args)
	}
	written := types.NoScalar
	if len(args) > 0 {
		written = args[0].Type().Scalar
	}
	result := c.patternType(&m, m.signature.Result, types.Type{})
	call := arena.New(c.arena, typed.Builtin{Node: node(result, pos), ID: id, Args: args})
	for i, p := range m.signature.Params() {
		i += first
		if i == len(args) {
			break
		}
		want := c.patternType(&m, p, args[i].Type())
		direction := types.Modifiers(p.Modifiers)
		if own := concrete(args[i].Type().Scalar); i > first && c.exchangesBits(id, own) {
			want = types.Of(own)
		}
		args[i] = c.pass(args[i], want, direction)
		if direction.Has(types.Out) {
			call.Outs = append(call.Outs, typed.OutParam{Arg: i, Type: want, IsRead: direction.Has(types.In)})
		}
	}
	if anyInvalid(args) {
		return invalid(pos)
	}
	return c.applyOwnRule(call, written)
}

// acceptsCall reports whether the arguments fit an intrinsic.
func (c *checker) acceptsCall(id builtin.ID, args []typed.Expr) bool {
	return c.matchBuiltin(id, args).signature != nil && !c.isRefused(id, args)
}

// isGlobalIntrinsic reports whether the dialect's own compiler has id outside any namespace.
// Only such an intrinsic may take a call away from a function of the user's.
func (c *checker) isGlobalIntrinsic(id builtin.ID) bool {
	switch id {
	case builtin.Noise, builtin.Errorf, builtin.EvaluateAttributeAtCentroid:
		return !c.rules.Model6Names
	}
	major, _ := id.Model()
	return (major < 6 || c.rules.Model6Names) && !isVulkanIntrinsic(id)
}

// isRefused knows the calls that fit a signature only through a conversion that their intrinsic does not allow.
func (c *checker) isRefused(id builtin.ID, args []typed.Expr) bool {
	switch id {
	case builtin.Fma:
		return !slices.ContainsFunc(args, func(arg typed.Expr) bool { return arg.Type().Scalar == types.Double })
	case builtin.Asdouble:
		isOther := func(arg typed.Expr) bool {
			return arg.Type().Scalar != types.Uint && arg.Type().Scalar != types.LiteralInt
		}
		return c.rules.UnsignedAsdouble && slices.ContainsFunc(args, isOther)
	case builtin.Transpose:
		return args[0].Type().Kind == types.VectorKind
	case builtin.InterlockedCompareStoreFloatBitwise, builtin.InterlockedCompareExchangeFloatBitwise:
		return args[0].Type().Scalar != types.Float
	case builtin.TraceRay, builtin.ReportHit, builtin.CallShader:
		return args[len(args)-1].Type().Kind != types.StructKind
	case builtin.WaveActiveBitAnd, builtin.WaveActiveBitOr, builtin.WaveActiveBitXor:
		return args[0].Type().Scalar.IsFloat()
	case builtin.PackClampS8, builtin.PackClampU8:
		s := args[0].Type().Scalar
		return s != types.Int && s != types.Int16 && !s.IsLiteral()
	}
	return false
}

// adaptAtomic follows FXC, whose minimum and maximum take a float as an int and are unsigned if
// either side is, and whose other atomics on integers take it as a uint.
func (c *checker) adaptAtomic(id builtin.ID, m *match, args []typed.Expr) {
	through := types.Uint
	if id == builtin.InterlockedMin || id == builtin.InterlockedMax {
		through = types.Int
		if m.scalar == types.Int && args[1].Type().Scalar == types.Uint {
			m.scalar = types.Uint
		}
	}
	for i, p := range m.signature.Params()[:len(args)] {
		if t := args[i].Type(); m.scalar.IsInteger() && t.Scalar.IsFloat() && types.Modifiers(p.Modifiers) == types.In {
			args[i] = c.cast(args[i], t.WithScalar(through))
		}
	}
}

// exchangesBits follows FXC, whose exchange converts neither the new value nor the
// old. Shaders use that to swap floats.
func (c *checker) exchangesBits(id builtin.ID, s types.Scalar) bool {
	isExchange := id == builtin.InterlockedExchange || id == builtin.MethodInterlockedExchange
	isWord := s == types.Int || s == types.Uint || s == types.Float || s == types.Half
	return isExchange && isWord && c.rules.LooseAtomics
}

func isAtomic(id builtin.ID) bool {
	switch id {
	case builtin.InterlockedAdd, builtin.InterlockedAnd, builtin.InterlockedOr, builtin.InterlockedXor,
		builtin.InterlockedMin, builtin.InterlockedMax, builtin.InterlockedExchange,
		builtin.InterlockedCompareStore, builtin.InterlockedCompareExchange:
		return true
	}
	return false
}

// noteAtomic marks the parameter, if any, of which x is a part.
func (c *checker) noteAtomic(x typed.Expr) {
	root, _ := c.destination(x)
	if c.rules.AtomicParameters && root != nil && root.Storage == typed.Parameter && root.Modifiers.Has(types.Out) {
		root.IsAtomic = true
	}
}

// noSignature reports arguments that suit no overload of id, and lists those that there are.
func (c *checker) noSignature(id builtin.ID, args []typed.Expr, pos source.Pos) typed.Expr {
	var object types.Type
	if id.IsMethod() {
		object, args = args[0].Type(), args[1:]
	}
	var notes []diag.Note
	for _, s := range id.Signatures() {
		if !id.IsMethod() || s.Serves(object.Object) {
			notes = append(notes, diag.Note{Text: "there is '" + s.Format(id, object) + "'"})
		}
	}
	return c.report(pos, diag.NoOverload, notes, "no overload of '%s' takes (%s)", id, spellTypes(args))
}

// applyOwnRule checks what the signatures of builtin.def cannot say.
// The written scalar is that of the first argument before its conversion.
func (c *checker) applyOwnRule(call *typed.Builtin, written types.Scalar) typed.Expr {
	args := call.Args
	switch call.ID {
	case builtin.Mul:
		c.shapeProduct(call)
	case builtin.Transpose:
		t := args[0].Type()
		if t.Kind == types.ScalarKind {
			return args[0]
		}
		args[0] = c.cast(args[0], types.Matrix(t.Scalar, int(t.Rows), int(t.Cols)))
		call.T = types.Matrix(t.Scalar, int(t.Cols), int(t.Rows))
	case builtin.Asfloat16, builtin.Asint16, builtin.Asuint16:
		if t := args[0].Type(); written.IsLiteral() {
			args[0] = c.cast(args[0], t.WithScalar(types.Float16)) // even an integer, as in DXC
		} else if t.Scalar.Bytes() != 2 {
			return c.errorf(call.At, diag.NoOverload, "'%s' takes a 16-bit type, not '%s'", call.ID, t)
		}
	case builtin.TraceRay:
		c.checkRayFlagsOf(args[1], 0)
		c.checkPassedStruct(call)
	case builtin.CallShader, builtin.ReportHit, builtin.DispatchMesh:
		c.checkPassedStruct(call)
	case builtin.MethodTraceRayInline:
		c.checkRayFlagsOf(args[2], int64(args[0].Type().Len()))
	case builtin.Barrier, builtin.MethodGet, builtin.MethodFinishedCrossGroupSharing,
		builtin.MethodGetThreadNodeOutputRecords, builtin.MethodGetGroupNodeOutputRecords:
		return c.nodeCall(call)
	case builtin.MethodWriteSamplerFeedback, builtin.MethodWriteSamplerFeedbackBias,
		builtin.MethodWriteSamplerFeedbackGrad, builtin.MethodWriteSamplerFeedbackLevel:
		return c.feedbackCall(call)
	case builtin.Reversebits:
		if call.T.Scalar == types.Int && c.rules.UnsignedReversebits {
			call.T = call.T.WithScalar(types.Uint)
		}
	}
	if isAtomic(call.ID) {
		t := args[0].Type()
		if t.Leaves() != 1 || !t.Scalar.IsInteger() && (call.ID != builtin.InterlockedExchange || t.Scalar != types.Float) {
			return c.errorf(call.At, diag.NoOverload, "'%s' cannot change a value of type '%s'", call.ID, t)
		}
		if _, isCast := args[0].(*typed.Convert); isCast && !c.rules.LooseAtomics {
			return c.errorf(call.At, diag.NoOverload, "'%s' cannot change a value through a cast", call.ID)
		}
		c.noteAtomic(args[0])
		if t.Scalar.Bytes() == 8 {
			c.needDXILModel(call.At, 6, 6, "a 64-bit atomic")
		}
	}
	return call
}

// selectSampler checks select() of two samplers, which evaluates both.
func (c *checker) selectSampler(args []typed.Expr, pos source.Pos) typed.Expr {
	t := args[1].Type()
	choice := &typed.Conditional{Node: node(t, pos), Then: args[1], Else: c.convert(args[2], t)}
	choice.Cond = c.convert(args[0], types.Of(types.Bool))
	return choice
}

// shapeProduct cuts the operands of mul to a common inner size, and gives the call its type.
func (c *checker) shapeProduct(call *typed.Builtin) {
	a, b := call.Args[0].Type(), call.Args[1].Type()
	switch {
	case b.Kind == types.ScalarKind:
		call.T = a
		return
	case a.Kind == types.ScalarKind:
		call.T = b
		return
	}
	inner := &b.Rows
	if b.Kind == types.VectorKind {
		inner = &b.Cols
	}
	a.Cols = min(a.Cols, *inner)
	*inner = a.Cols
	call.Args[0], call.Args[1] = c.convert(call.Args[0], a), c.convert(call.Args[1], b)
	switch {
	case a.Kind == types.VectorKind && b.Kind == types.VectorKind:
		call.T = types.Of(a.Scalar)
	case a.Kind == types.VectorKind:
		call.T = types.Vector(a.Scalar, int(b.Cols))
	case b.Kind == types.VectorKind:
		call.T = types.Vector(a.Scalar, int(a.Rows))
	default:
		call.T = types.Matrix(a.Scalar, int(a.Rows), int(b.Cols))
	}
}

// builtinMethod calls a method of the object args[0].
func (c *checker) builtinMethod(name *syntax.Path, args []typed.Expr) typed.Expr {
	t, text := args[0].Type(), c.text(name.Name)
	id := builtin.MethodNamed(text)
	if !id.Serves(t.Object) {
		var known []string
		for other := builtin.ID(1); other < builtin.Count; other++ {
			if other.Serves(t.Object) {
				known = append(known, other.String())
			}
		}
		return c.report(name.Start, diag.NoSuchMethod, suggest(text, known), "'%s' has no method '%s'", t, text)
	}
	if c.rules.Model6Names && t.Object.Dimension() == types.DimRaw {
		isTypedLoad := id == builtin.MethodLoad && len(name.Args) == 1
		if isTypedLoad || id == builtin.MethodStore && len(args) == 3 && len(name.Args) <= 1 {
			return c.typedRawAccess(id, name, args)
		}
	}
	if t.Combined && id.Sampler() != types.NoObject {
		return c.combinedCall(id, name, args)
	}
	return c.builtinCall(id, name, args)
}

// combinedCall checks a method of a texture that has its own sampler as if one were
// passed. The result has no such argument.
func (c *checker) combinedCall(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	var own typed.Expr = &typed.Sequence{Node: node(types.ObjectType(id.Sampler()), name.Start)}
	x := c.builtinCall(id, name, slices.Concat(args[:1], []typed.Expr{own}, args[1:]))
	if call, ok := x.(*typed.Builtin); ok {
		call.Args = slices.Delete(call.Args, 1, 2)
		for i := range call.Outs {
			call.Outs[i].Arg--
		}
	}
	return x
}

// typedRawAccess checks Load<T> and Store<T> of a byte-address buffer.
func (c *checker) typedRawAccess(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	var t types.Type
	if len(name.Args) == 1 {
		t = c.settled(c.typeArgument(name.Args[0]))
	} else {
		t = c.settled(storedType(args[2]))
	}
	switch {
	case !c.suitsRawBuffer(t, name.Start):
		return invalid(name.Start)
	case id == builtin.MethodStore:
		args[1], args[2] = c.convert(args[1], types.Of(types.Uint)), c.convert(args[2], t)
		if given := args[2]; given.Type().Innermost().Order != t.Innermost().Order && !isInvalid(given) {
			// A conversion does not change a matrix's order, which here decides the layout.
			args[2] = &typed.Compose{Node: node(t, given.Pos()), Parts: []typed.Expr{given}}
		}
		return &typed.Builtin{Node: node(types.VoidType(), name.Start), ID: id, Args: args}
	}
	x := c.builtinCall(id, &syntax.Path{Range: name.Range, Name: name.Name}, args)
	if call, ok := x.(*typed.Builtin); ok {
		call.T = t
	}
	return x
}

// storedType is the type in which a raw buffer keeps x if the call names none.
func storedType(x typed.Expr) types.Type {
	t := content(x).Type()
	if t.Scalar.IsLiteral() {
		return t.WithScalar(concrete(t.Scalar))
	}
	return t
}

// suitsRawBuffer reports an error unless t is made of numbers.
func (c *checker) suitsRawBuffer(t types.Type, pos source.Pos) bool {
	if !c.isStorable(t, pos) {
		return false
	}
	if t.HasObjects() {
		c.errorf(pos, diag.ObjectElement, "a buffer cannot hold the objects of '%s'", t)
	}
	return !t.HasObjects()
}

// needDXILModel is needModel for the many features that DXC allows in SPIR-V whatever the model.
func (c *checker) needDXILModel(pos source.Pos, major, minor uint8, feature string) {
	if c.options.Vulkan == nil {
		c.needModel(pos, major, minor, feature)
	}
}

// needModel records a feature that the profile may lack.
func (c *checker) needModel(pos source.Pos, major, minor uint8, feature string) {
	if p := c.options.Profile; p.Stage != target.NoStage && !p.AtLeast(major, minor) {
		c.deferErrorf(pos, diag.NeedsModel, "%s needs shader model %d_%d, and the profile is %s", feature, major, minor, p)
	}
}

// checkRayFlagsOf checks the flags of a trace, with those of its query, if they are constant.
func (c *checker) checkRayFlagsOf(flags typed.Expr, fixed int64) {
	if value, ok := c.scalarValue(flags); ok && value.Int()&^fixed != 0 {
		c.checkRayFlags(value.Int()|fixed, flags.Pos())
	}
}

func (c *checker) checkRayFlags(flags int64, pos source.Pos) {
	if a, b, ok := builtin.ExclusiveRayFlags(uint32(flags)); ok {
		c.log.Warnf(pos, diag.ExclusiveRayFlags, "%s and %s exclude each other", a, b)
	}
}
