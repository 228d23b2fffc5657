// Package preprocess owns directives and macros. It turns a file into the tokens that the parser
// reads, or into the text of -P.
//
// Three layers pull tokens from one another: fromFile obeys directives and skips text, unexpanded
// puts the macro bodies now being read in front of that, and expanded replaces macros.
package preprocess

import (
	"context"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// Options is what decides the outcome, beside the text.
type Options struct {
	Target          *target.Options
	Arena           *arena.Arena   // for the result and the trees that are made of it; may be nil
	Loader          *source.Loader // nil if nothing may be included
	IncludeDirs     []string       // of -I
	EnvironmentDirs []string       // of the variable INCLUDE
	Defines         []Define       // in the order of the command line
	DXCVersion      target.DXCVersion

	LegacyExpansion bool // -flegacy-macro-expansion
	Assembly        bool // ";" starts a comment throughout
	Text            bool // fill Result.Text, and not Result.Tokens

	// Tapes, if not nil, gives Record(text, mode) from a store that several runs share.
	Tapes func(text string, mode scan.Mode) *Tape

	Trace *Trace // filled for an editor, if not nil
}

// A Define is one -D or -U. The Name may have a parameter list.
type Define struct {
	Name, Value string
	Undefine    bool
}

// An Include is one #include that found its file.
type Include struct{ Name, Path string }

// A Result is a preprocessed file. After an error its tokens or text may stop short.
type Result struct {
	Tokens []scan.Token // the last is EOF
	Text   string
	Names  *scan.Names
	Set    *source.Set

	Defs     []target.Def
	Warnings diag.Pragmas

	Includes []Include
	Searches []source.Search // each distinct one, failed or not: with the main file, they decide the result

	state *preprocessor
}

type preprocessor struct {
	*Result
	rules
	ctx     context.Context
	options *Options
	log     *diag.Log
	words   words

	// Reading files.
	input
	includers    []input
	conditionals []conditional
	headers      map[*source.File]*header
	once         map[int][]*source.File // by length, to know one under another path
	finder       finder
	line         []scan.Token // the store of restOfLine
	inDirective  bool         // the end of the line is the end of the input

	// Expanding macros.
	macros           []*macro // by Name
	edition          uint32   // counts the changes to macros
	macroStore       []macro
	bodyStore        []scan.Token
	parameterNumbers []int32 // by Name, from 1, while a macro is being defined
	frames           []frame
	spare            [][]scan.Token
	arguments        []argument
	nesting          int           // of arguments being expanded
	carried          scan.Flags    // from the name of a macro to the next token
	cursor           source.Cursor // for __LINE__ and #line
	counter          int

	// Writing.
	printer    printer
	function   functionTracker
	defIndexes map[target.Def]int // into Defs, by profile and register

	usage usage
}

// Run preprocesses file. Messages go to log.
func Run(ctx context.Context, file *source.File, options *Options, log *diag.Log) *Result {
	r := &Result{Names: scan.NewNamesIn(options.Arena), Set: new(source.Set)}
	p := &preprocessor{Result: r, rules: rulesOf(options), ctx: ctx, options: options, log: log}
	r.state, r.Warnings.LastHidesLate = p, p.dialect == target.FXC
	if p.dialect == target.D3DX9 {
		r.Warnings.Set(source.NoPos, diag.AsmRedefined, diag.Hide) // the documents allow it
	}
	p.words.intern(r.Names)
	p.guarded(func() {
		defer p.closeAllIncluded()
		p.predefine()
		p.open(file, source.NoPos)
		p.loadTape()
		p.copyTokens()
	})
	if options.Text {
		r.Text = p.printer.finish()
	} else {
		r.Tokens = append(r.Tokens, scan.Token{Kind: scan.EOF, Flags: scan.LineStart, Pos: p.scanner.Pos()})
	}
	return r
}

// Expand returns what a macro without parameters stands for at the end of the text.
func (r *Result) Expand(name string) (tokens []scan.Token, ok bool) {
	p, t := r.state, scan.Token{Kind: scan.Ident, Name: r.Names.Lookup(name)}
	m := p.macro(t.Name)
	if m == nil || m.kind != objectLike || p.usage.stopped {
		return nil, false
	}
	t.Pos = m.name.Start
	p.guarded(func() { tokens = p.expandAll(nil, []scan.Token{t}) })
	return tokens, !p.usage.stopped
}

// predefine reads the predefined macros and those of the command line as two small files,
// so that they follow the rules of #define and messages can show them.
func (p *preprocessor) predefine() {
	p.defineComputed()
	p.readDefinitions("<built-in>", p.options.Target.Macros(p.options.DXCVersion))
	var text strings.Builder
	for _, d := range p.options.Defines {
		line := "#define " + d.Name + " " + d.Value
		if d.Undefine {
			line = "#undef " + d.Name
		}
		// The space keeps a last backslash from joining two lines.
		text.WriteString(strings.ReplaceAll(line, "\n", " ") + " \n")
	}
	p.readDefinitions("<command line>", text.String())
}

func (p *preprocessor) readDefinitions(name, text string) {
	p.open(&source.File{Path: name, Text: text}, source.NoPos)
	for p.fromFile().Kind != scan.EOF {
	}
}

// words holds the Names that the preprocessor looks for outside the start of a directive.
type words struct{ defined, variadic scan.Name }

func (w *words) intern(names *scan.Names) {
	*w = words{names.Intern("defined"), names.Intern("__VA_ARGS__")}
}

func (p *preprocessor) text(t scan.Token) string { return t.Text(p.Names) }

func (p *preprocessor) token(kind scan.Kind, text string, at scan.Token) scan.Token {
	return scan.Token{Kind: kind, Flags: at.Flags&spacing | scan.Made, Pos: at.Pos, Name: p.Names.Intern(text)}
}

// spacing holds the flags that belong to a token's place and not to the token.
const spacing = scan.SpaceBefore | scan.LineStart
