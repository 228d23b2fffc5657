// Package check turns a parse tree into a typed program: it resolves names, chooses overloads,
// makes conversions explicit, folds literals and instantiates templates.
//
// An expression that has an error gets the Invalid type, and whatever meets that type stays
// silent, so that one mistake gives one message.
package check

import (
	"context"
	"fmt"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Config is what checking needs beside the tree.
type Config struct {
	Context context.Context
	Options *target.Options
	Log     *diag.Log

	// Evaluate gives the leaves of a constant expression that is more than arithmetic on integers
	// and literals. Where it is nil, such expressions do not count as constant.
	Evaluate func(typed.Expr) ([]types.Constant, bool)

	// Info, if not nil, is filled with what an editor needs.
	Info *Info
}

// The limits, which docs/language.md states.
const (
	maxErrors          = 100
	maxExpressionDepth = 20_000
	maxLegacyElements  = 65536
	maxLeaves          = 1 << 24
	maxOverloads       = 2048 // each call and declaration is compared with all of them
	maxTypeDepth       = 256
	maxTemplateDepth   = 1024
	maxInstances       = 100_000
)

type checker struct {
	ctx      context.Context
	options  *target.Options
	rules    target.Language
	log      *diag.Log // a scratch log during a trial
	mainLog  *diag.Log
	evaluate func(typed.Expr) ([]types.Constant, bool)
	names    *scan.Names
	program  *typed.Program
	info     *Info // nil unless it was asked for

	environment
	global  *scope
	bound   []boundName // by scan.Name
	locals  []*symbol   // of every open block, innermost last
	spare   *symbol     // a list, linked by hidden
	skipped map[scan.Name]bool

	// Most programs have neither, and skip the work that they cause.
	hasNamespaces, hasAnyBitFields bool

	records             map[*types.Record]*record
	enums               map[*types.Enum]*enumeration
	predefinedInstances map[types.Type]*instance // those that are no structs
	isConstant          []bool                   // by Var.ID
	rayDesc             types.Type

	synonyms         map[*typed.Var]synonym
	coveringSwitches map[*typed.Switch]bool

	wanted        []wantedBody // instances of templates whose bodies are still to check
	receivers     []receiverUse
	upcasts       []upcast
	lastOrder     int32
	instances     int
	depth, steps  int
	earlierErrors int

	arena *arena.Arena
	exprs []typed.Expr // a stack of the arguments of unfinished calls
	stmts []typed.Stmt // a stack of the statements of unfinished blocks
}

// An environment is the place in the program that is being checked.
type environment struct {
	scope          *scope
	function       *function // nil outside a body
	buffer         *typed.Buffer
	block          int // the start of the innermost block in locals
	loops, breaks  int // the enclosing statements that continue and break can leave
	templateDepth  int
	inIgnoredState bool
	isUnevaluated  bool   // only the type of the expression is wanted, as in sizeof
	stateName      string // of the state whose value is being checked
}

// stop unwinds the checker after an error that ends the work.
type stop struct{}

// File checks a translation unit. The program is fit for lowering only if the log holds no error.
func File(file *syntax.File, config Config) (program *typed.Program) {
	c := &checker{
		ctx: config.Context, options: config.Options, rules: config.Options.Language(),
		log: config.Log, mainLog: config.Log, evaluate: config.Evaluate,
		names: file.Names, program: &typed.Program{}, global: &scope{isNamespace: true},
		arena: file.Names.Arena, bound: arena.Make[boundName](file.Names.Arena, file.Names.Len()),
		earlierErrors: config.Log.Errors(),
	}
	c.scope, program = c.global, c.program
	if config.Info != nil {
		config.Info.start(c)
		defer config.Info.finish()
	}
	defer func() {
		if r := recover(); r != nil && r != (stop{}) {
			panic(r)
		}
	}()
	c.declarations(file.Prelude)
	c.declarations(file.Decls)
	c.checkWantedBodies()
	c.noteUpcasts()
	c.settleReceivers()
	c.checkPipelineRules()
	c.recordTemplates()
	return program
}

func (c *checker) declarations(list []syntax.Decl) {
	for _, d := range list {
		c.declaration(d)
	}
}

func (c *checker) declaration(d syntax.Decl) {
	c.step(d)
	switch d := d.(type) {
	case *syntax.VarDecl:
		c.variables(d)
	case *syntax.TypedefDecl:
		c.typedef(d)
	case *syntax.FuncDecl:
		c.functionDecl(d)
	case *syntax.BufferDecl:
		c.bufferDecl(d)
	case *syntax.NamespaceDecl:
		c.namespace(d)
	case *syntax.UsingDecl:
		c.using(d)
	case *syntax.AssertDecl:
		c.assertion(d)
	case *syntax.TemplateDecl:
		c.templateDecl(d)
	case *syntax.BadStmt:
		for _, t := range d.Tokens {
			if t.Kind == scan.Ident {
				c.skip(t.Name)
			}
		}
	case *syntax.TechniqueDecl:
		c.technique(d, nil)
		c.ignoredTechniques(d)
	case *syntax.GroupDecl:
		c.group(d)
		c.ignoredTechniques(d.Techniques...)
	}
	c.recordDeclaration(d)
}

// step notices cancellation; it asks the context seldom, since that takes a lock.
func (c *checker) step(at syntax.Node) {
	c.steps++
	if c.steps%256 == 1 && c.ctx != nil && c.ctx.Err() != nil {
		c.fatalf(at.Span().Start, diag.Cancelled, "the compilation was cancelled")
	}
}

func (c *checker) text(name scan.Name) string { return c.names.Text(name) }

// needLanguage reports a feature that came with a later language version.
func (c *checker) needLanguage(pos source.Pos, year int, feature string) {
	if c.options.Year < year {
		c.errorf(pos, diag.NeedsLanguage, "%s need shader model 6 with -HV %d or later", feature, year)
	}
}

// errorf reports an error and returns the invalid expression that stands for its place.
func (c *checker) errorf(pos source.Pos, code diag.Code, format string, args ...any) typed.Expr {
	return c.report(pos, code, nil, format, args...)
}

func (c *checker) report(pos source.Pos, code diag.Code, notes []diag.Note, format string, args ...any) typed.Expr {
	c.log.Add(diag.Diagnostic{Pos: pos, Code: code, Text: fmt.Sprintf(format, args...), Notes: notes})
	if c.mainLog.Errors()-c.earlierErrors >= maxErrors {
		c.fatalf(pos, diag.LimitReached, "stopping after %d errors", maxErrors)
	}
	return invalid(pos)
}

func (c *checker) fatalf(pos source.Pos, code diag.Code, format string, args ...any) {
	c.mainLog.Errorf(pos, code, format, args...)
	panic(stop{})
}

// deferErrorf records an error that counts only if the current function is compiled.
func (c *checker) deferErrorf(pos source.Pos, code diag.Code, format string, args ...any) {
	switch f := c.function; {
	case c.isUnevaluated:
	case f == nil:
		c.errorf(pos, code, format, args...)
	default:
		d := diag.Diagnostic{Pos: pos, Code: code, Text: fmt.Sprintf(format, args...)}
		f.DeferredErrors = append(f.DeferredErrors, d)
	}
}

// tentatively runs a trial whose messages are dropped, and reports whether it had no error.
// So a substitution failure in a template is not an error, but only takes that template out of the choice.
func (c *checker) tentatively(trial func()) bool {
	var scratch diag.Log
	log, isUnevaluated := c.log, c.isUnevaluated
	c.log, c.isUnevaluated = &scratch, true
	trial()
	c.log, c.isUnevaluated = log, isUnevaluated
	return !scratch.Failed()
}

func invalid(pos source.Pos) typed.Expr { return &typed.Constant{Node: typed.Node{At: pos}} }

func isInvalid(x typed.Expr) bool { return x.Type().Kind == types.Invalid }
