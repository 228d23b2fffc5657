package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func (c *checker) variables(d *syntax.VarDecl) { c.declareVariables(d, false) }

func (c *checker) declareVariables(d *syntax.VarDecl, controlsLoop bool) {
	base := c.baseType(d)
	if s := structOf(d); s != nil && s.Name.Name == scan.NoName && !c.inBlock() && c.scope.record != nil {
		c.unnamedMember(d, base.Type)
	}
	for i := range d.Vars {
		v := &d.Vars[i]
		f := c.describe(d, v, base, false)
		c.checkInterfaceVariable(&f)
		if stage := c.options.Profile.Stage; isPatch(f.Type) && (stage == target.Vertex || stage == target.Pixel) {
			// In a stage without patches, FXC takes one for a read-only array.
			f.Type = types.Array(f.Type.Elem(), f.Type.Len())
			f.Modifiers = f.Modifiers | types.Const
		}
		switch {
		case c.inBlock():
			c.local(d, v, f, controlsLoop)
		case c.scope.record != nil && !f.Modifiers.Has(types.Static):
			c.field(d, v, f)
		case v.Qualifier != nil:
			c.defineStaticMember(v, f)
		default:
			c.globalVariable(d, v, f)
		}
	}
}

// describe gathers what a declaration says about one of its names.
// One that only declares may name a struct that is defined later.
func (c *checker) describe(d *syntax.VarDecl, v *syntax.Declarator, base qualifiedType, onlyDeclares bool) types.Field {
	f := types.Field{Name: c.text(v.Name.Name), Pos: v.Name.Pos, Order: c.nextOrder()}
	f.Modifiers = d.Type.Modifiers | base.qualifiers.modifiers()
	mayBeIncomplete := onlyDeclares && len(v.Dims) == 0 ||
		f.Modifiers.Has(types.Static) && c.scope.record != nil && types.Identical(base.Type, c.scope.record.typ)
	if mayBeIncomplete && base.Kind == types.StructKind || c.isStorable(base.Type, f.Pos) {
		f.Type = c.arrayOf(base.Type, v.Dims, f.Pos)
	}
	if f.Modifiers.Has(types.NoInterpolation) {
		const others = types.Interpolation &^ types.NoInterpolation
		c.forbid(d.Type, others, diag.ConflictingModifiers, "what is 'nointerpolation'")
	}
	if f.Modifiers.Has(types.GloballyCoherent) {
		c.checkCoherent(&f)
	}
	c.bindings(&f, d.Attributes, v.Suffixes)
	return f
}

func (c *checker) checkString(f *types.Field) {
	if c.rules.GlobalStrings && f.Type.Innermost().Object == types.String {
		c.errorf(f.Pos, diag.InvalidElement, "only a global can be a string, and '%s' is none", f.Name)
	}
}

// checkCoherent allows globallycoherent on what shaders can write to.
func (c *checker) checkCoherent(f *types.Field) {
	if t := f.Type.Innermost(); c.rules.Model6Names && t.Kind != types.Invalid && !t.Object.IsWritable() {
		c.errorf(f.Pos, diag.InvalidModifier, "only a writable resource can be 'globallycoherent', and this is '%s'", t)
	}
}

func (c *checker) newVar(f types.Field, storage typed.Storage) *typed.Var {
	v := arena.New(c.arena, typed.Var{Field: f, ID: int32(c.program.VarCount), Storage: storage})
	c.program.VarCount++
	c.isConstant = append(c.isConstant, false)
	return v
}

func (c *checker) local(d *syntax.VarDecl, s *syntax.Declarator, f types.Field, controlsLoop bool) {
	c.forbid(d.Type, notOnLocal, diag.InvalidModifier, "a local variable")
	c.forbid(d.Type, types.GroupShared, diag.LocalGroupShared, "a local variable")
	if !c.rules.SemanticsAnywhere && (f.Semantic != "" || f.Binding != nil && len(f.Registers) > 0) {
		c.errorf(f.Pos, diag.LocalSemantic, "the local variable '%s' cannot have a semantic or a register", f.Name)
	}
	c.checkString(&f)
	v := c.newVar(f, typed.Local)
	c.noteSynonym(v, d.Type)
	if f.Modifiers.Has(types.Static) {
		v.Storage = typed.Static
	}
	c.requireHere(d.Attributes)
	c.checkExternal(v, s.Init)
	sym := symbol{variable: v, isDependent: c.isDependentVariable(d, s)}
	if old := c.declared(s.Name.Name); controlsLoop && old != nil {
		if old.variable == nil || old.variable.Storage != typed.Parameter {
			c.log.Warnf(f.Pos, diag.LoopVariableConflict,
				"the loop variable '%s' hides an earlier one, also after the loop", f.Name)
		}
		c.bind(s.Name, sym)
	} else {
		c.declare(s.Name, sym)
	}
	c.initialize(v, s.Init)
	if v.Storage == typed.External {
		c.initializeHere(v)
		return
	}
	if v.Storage == typed.Local {
		if s.Init == nil && v.Modifiers.Has(types.Const) && v.Type.Kind != types.Invalid && !c.rules.CppDeclarations {
			c.errorf(f.Pos, diag.MissingInitializer, "the constant '%s' needs a value", f.Name)
		}
		c.stmts = append(c.stmts, arena.New(c.arena, typed.Declare{Var: v}))
		return
	}
	switch {
	case v.Init == nil:
	case c.rules.LazyStaticLocals && !c.isConstantExpr(v.Init):
		c.initializeOnFirstPass(v)
	case c.readsLocal(v.Init):
		c.errorf(v.Init.Pos(), diag.StaticFromLocal,
			"the static variable '%s' is set before the shader starts, so its value cannot use a local one", f.Name)
	}
	c.program.Globals = append(c.program.Globals, v)
}

func (c *checker) isDependentVariable(d *syntax.VarDecl, s *syntax.Declarator) bool {
	return c.scope.isGeneric() && (c.isDependent(d.Type) || (d.Type.IsAuto || len(s.Dims) > 0) && c.isDependent(s))
}

// initializeOnFirstPass sets a static local when control first reaches it, as DXC does.
func (c *checker) initializeOnFirstPass(v *typed.Var) {
	boolean := types.Of(types.Bool)
	pending := c.newVar(types.Field{Name: v.Name + " pending", Type: boolean, Pos: v.Pos}, typed.Static)
	pending.Init = c.constant(types.BoolConstant(true), v.Pos)
	c.program.Globals = append(c.program.Globals, pending)
	set := func(target *typed.Var, value typed.Expr) typed.Stmt {
		return &typed.Evaluate{X: &typed.Assign{Node: node(target.Type, v.Pos), Target: c.ref(target, v.Pos), Value: value}}
	}
	once := []typed.Stmt{set(v, v.Init), set(pending, c.constant(types.BoolConstant(false), v.Pos))}
	c.emit(&typed.If{Pos: v.Pos, Cond: c.ref(pending, v.Pos), Then: &typed.Block{Stmts: once}})
	v.Init = nil
}

func (c *checker) globalVariable(d *syntax.VarDecl, s *syntax.Declarator, f types.Field) {
	c.forbid(d.Type, notOnGlobal, diag.InvalidGlobalModifier, "a global variable")
	f.Name = c.scope.prefix + f.Name
	c.checkNodeObject(&f)
	v := c.newVar(f, typed.Uniform)
	c.noteSynonym(v, d.Type)
	switch {
	case f.Type.Kind == types.StructKind && c.records[f.Type.Record()].subobject != types.NoSubobject:
		c.subobject(v, s.Init)
		return
	case f.Modifiers.Has(types.GroupShared):
		v.Storage = typed.GroupShared
		c.forbid(d.Type, types.Extern|types.Uniform, diag.ConflictingStorage, "a groupshared variable")
	case f.Modifiers.Has(types.Static):
		v.Storage = typed.Static
		c.forbid(d.Type, types.Extern|types.Uniform, diag.ConflictingStorage, "a static variable")
		if !c.rules.MixedStaticStructs && f.Type.HasObjects() && f.Type.HasNumbers() {
			c.errorf(f.Pos, diag.ConflictingStorage, "'%s' mixes objects and numbers, so it cannot be static", f.Name)
		}
	default:
		v.Buffer = c.buffer
	}
	c.checkExternal(v, s.Init)
	c.declare(s.Name, symbol{variable: v})
	c.checkBinding(v)
	if s.Suffixes != nil {
		v.Annotations = c.annotations(s.Annotations)
	}
	if v.Storage != typed.Uniform || s.Init != nil || !c.mayBeUnbounded(v.Type) {
		c.initialize(v, s.Init)
	}
	if v.Type.Object == types.String && s.Init == nil && c.options.Vulkan != nil {
		c.errorf(v.Pos, diag.MissingInitializer, "the string '%s' needs a value in SPIR-V", v.Name)
	}
	if v.Storage == typed.Uniform && v.Init != nil {
		c.uniformDefault(v)
	}
	c.program.Globals = append(c.program.Globals, v)
}

// mayBeUnbounded reports whether t is an array of resources that needs no size.
func (c *checker) mayBeUnbounded(t types.Type) bool {
	p := c.options.Profile
	hasTables := p.Stage == target.NoStage || p.AtLeast(5, 1) || c.options.Vulkan != nil
	return hasTables && t.Innermost().Kind == types.ObjectKind
}

func (c *checker) uniformDefault(v *typed.Var) {
	switch {
	case v.Type.Innermost().IsInterface(): // what an effect binds at first
	case c.isConstantExpr(v.Init):
		mayMislead := !c.rules.IgnoresUniformDefaults && !c.options.Compatible && !c.checksEffects()
		if mayMislead && v.Modifiers.Has(types.Const) && !v.Type.HasObjects() {
			c.log.Warnf(v.Pos, diag.ConstUniform, "'%s' is a uniform, which the application must set; "+
				"declare it 'static const' to make it a constant", v.Name)
		}
	case c.rules.IgnoresUniformDefaults && v.Attribute("vk::constant_id") == nil && !v.Type.HasObjects():
		v.Init = nil // DXC ignores the default of a uniform, whatever it is
	default:
		c.errorf(v.Init.Pos(), diag.NotConstant,
			"the default of the uniform '%s' must be a constant; declare it static to compute it in the shader", v.Name)
	}
}

// temporary returns a variable that only the expression being checked uses.
func (c *checker) temporary(t types.Type, pos source.Pos) typed.Expr {
	v := c.newVar(types.Field{Name: "temporary", Type: t, Pos: pos}, typed.Local)
	switch {
	case c.isUnevaluated:
	case c.function != nil:
		c.emit(&typed.Declare{Var: v})
	default:
		v.Storage = typed.Static
		c.program.Globals = append(c.program.Globals, v)
	}
	return c.ref(v, pos)
}

// defineStaticMember handles "static float S::x = 1;".
func (c *checker) defineStaticMember(s *syntax.Declarator, f types.Field) {
	sym := c.resolve(&syntax.Path{Range: s.Range, Name: s.Name.Name, NamePos: s.Name.Pos, Qualifier: s.Qualifier})
	if sym == nil || f.Type.Kind == types.Invalid {
		return
	}
	// Of two definitions for a member of an instance, the one that is written for that instance holds.
	isGeneric := c.scope.isGeneric()
	switch v := sym.variable; {
	case v != nil && v.Init != nil && isGeneric && sym.isSpecialised:
	case v == nil || v.Init != nil && s.Init != nil && (isGeneric || !sym.isDependent || sym.isSpecialised):
		c.redefinition(s.Name, sym)
	case !types.Identical(v.Type, f.Type) && !(isUnbounded(f.Type) && types.Identical(v.Type.Elem(), f.Type.Elem())):
		c.errorf(f.Pos, diag.TypeMismatch, "'%s' was declared as '%s'", v.Name, v.Type)
	case s.Init != nil:
		outer := c.scope
		c.enterQualifier(s.Qualifier)
		c.initialize(v, s.Init)
		c.scope, sym.isSpecialised = outer, !isGeneric
		c.moveToEnd(v)
	}
}

// moveToEnd makes a global be initialised after all that its value may name.
func (c *checker) moveToEnd(v *typed.Var) {
	globals := c.program.Globals
	for i := len(globals) - 1; i >= 0; i-- {
		if globals[i] == v {
			c.program.Globals = append(append(globals[:i], globals[i+1:]...), v)
			return
		}
	}
}

// initialize checks the optional initial value of v, and takes the size of an array from it.
func (c *checker) initialize(v *typed.Var, init syntax.Expr) {
	if init != nil && !c.dropsInitializer(v, init) {
		v.Init = c.initializer(init, v.Type, v.Name)
		if isInvalid(v.Init) {
			v.Init = nil
			if isUnbounded(v.Type) || v.Modifiers.Has(types.Const) {
				v.Type = types.Type{}
			}
			return
		}
		if isUnbounded(v.Type) {
			v.Type = v.Init.Type()
		}
		isOwn := v.Storage == typed.Local || v.Storage == typed.Static
		c.isConstant[v.ID] = isOwn && v.Modifiers.Has(types.Const) && c.isConstantExpr(v.Init)
	}
	if isUnbounded(v.Type) {
		c.errorf(v.Pos, diag.ImplicitArrayUnset, "the array '%s' needs a size or an initial value", v.Name)
		v.Type = types.Type{}
	}
}

// annotations checks the declarations in angle brackets, which only an effect keeps.
func (c *checker) annotations(list []*syntax.VarDecl) (vars []*typed.Var) {
	if len(list) == 0 || !c.checksEffects() {
		return nil
	}
	seen := &scope{}
	for _, d := range list {
		base := c.baseType(d)
		for i := range d.Vars {
			s := &d.Vars[i]
			v := c.newVar(c.describe(d, s, base, false), typed.Uniform)
			if old := c.own(seen, s.Name.Name); old != nil {
				c.redefinition(s.Name, old)
			}
			c.insert(seen, &symbol{name: s.Name.Name, pos: v.Pos})
			c.initialize(v, s.Init)
			switch {
			case s.Init == nil:
				c.errorf(v.Pos, diag.MissingInitializer, "the annotation '%s' needs a value", v.Name)
			case v.Init != nil && !v.Type.HasObjects() && !c.isConstantExpr(v.Init):
				c.errorf(v.Init.Pos(), diag.NotConstant, "the value of the annotation '%s' must be a constant", v.Name)
			}
			vars = append(vars, v)
		}
	}
	return vars
}

func (c *checker) bufferDecl(d *syntax.BufferDecl) {
	b := &typed.Buffer{IsTexture: d.IsTexture}
	b.Field = types.Field{Name: c.scope.prefix + c.text(d.Name.Name), Pos: d.Name.Pos, Order: c.nextOrder()}
	c.bindings(&b.Field, d.Attributes, d.Suffixes)
	c.describeForEffect(b, d)
	c.program.Buffers = append(c.program.Buffers, b)
	outer, first := c.buffer, len(c.program.Globals)
	c.buffer = b
	c.declarations(d.Members)
	c.buffer = outer
	b.HasStatics = slices.ContainsFunc(c.program.Globals[first:], func(v *typed.Var) bool { return v.Buffer == nil })
	c.checkPackOffsets(b, c.program.Globals[first:])
}

func (c *checker) nextOrder() int32 {
	c.lastOrder++
	return c.lastOrder
}
