package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// The limits bound the height of the tree, and so the recursion of every stage that walks it.
const (
	MaxNesting = 1024    // of brackets, blocks and prefix operators
	MaxChain   = 100_000 // of operators or else-ifs in a row
	maxErrors  = 100
)

// Parse builds the tree of a preprocessed file. It reports each mistake once,
// puts a BadStmt for the statement or declaration that holds it, and goes on.
//
//	File = { Declaration } .
func Parse(tokens []scan.Token, names *scan.Names, options *target.Options, log *diag.Log) *File {
	p := newParser(tokens, names, options, log)
	return p.file()
}

func (p *parser) file() *File {
	prelude := p.prelude()
	return &File{Names: p.names, Prelude: prelude, Decls: p.declarations(inFile)}
}

func newParser(tokens []scan.Token, names *scan.Names, options *target.Options, log *diag.Log) *parser {
	p := &parser{arena: names.Arena, names: names, options: options, log: log, rules: options.Language()}
	p.words = arena.Make[word](p.arena, names.Len())
	p.tokens, p.packings = extractPackings(tokens)
	p.entered = append(p.entered, enteredScope{namedScope: arena.New(p.arena, namedScope{})})
	p.seek(0)
	return p
}

// A parser descends recursively. After an error it is halted: it sees only the end of the file,
// so every rule returns at once, up to the list of statements or declarations that resumes.
type parser struct {
	names   *scan.Names
	options *target.Options
	log     *diag.Log
	rules   target.Language

	tokens   []scan.Token
	packings []packing
	index    int
	tok      scan.Token // tokens[index], or what is left of a ">>"
	last     scan.Token // the one before tok
	keyword  keyword    // of tok

	halted, abandoned bool
	depth, errors     int

	// These serve ParseUnfinished.
	lines       *source.Set // nil in Parse
	isCut       bool        // tokens stops at the end of a line, short of the file's end
	skips       func(*source.File) bool
	maySkipBody bool // the declaration is neither a member nor a template

	words    []word // by Name
	shadowed []shadow
	entered  []enteredScope // the file first
	isLocal  bool           // what is declared belongs to a function, and not to the last entered scope

	inAngles     bool // ">" closes a list and is no operator
	inState      bool // keywords and type names may name values
	inTemplate   bool // the next name declared is a template's
	templateName scan.Name

	arena         *arena.Arena
	pending       []Expr // the elements of the lists being parsed, innermost last
	pendingParams []*VarDecl
	pendingStmts  []Stmt
	sparePaths    []Path
}

// A packing is a #pragma pack_matrix before the token of the given index.
type packing struct {
	index int
	order types.Order
}

// extractPackings takes the pragmas out of the tokens, since they may stand in the middle of any rule.
func extractPackings(tokens []scan.Token) (rest []scan.Token, packings []packing) {
	first := 0
	for first < len(tokens) && !isPacking(tokens[first].Kind) {
		first++
	}
	if first == len(tokens) {
		return tokens, nil
	}
	rest = append(make([]scan.Token, 0, len(tokens)), tokens[:first]...)
	for _, t := range tokens[first:] {
		switch t.Kind {
		case scan.PackRowMajor:
			packings = append(packings, packing{len(rest), types.RowMajor})
		case scan.PackColumnMajor:
			packings = append(packings, packing{len(rest), types.ColumnMajor})
		default:
			rest = append(rest, t)
		}
	}
	return rest, packings
}

func isPacking(kind scan.Kind) bool { return kind == scan.PackRowMajor || kind == scan.PackColumnMajor }

// packing returns the order in force at the current token.
func (p *parser) packing() types.Order {
	for len(p.packings) > 1 && p.packings[1].index <= p.index {
		p.packings = p.packings[1:]
	}
	if len(p.packings) > 0 && p.packings[0].index <= p.index {
		return p.packings[0].order
	}
	return types.DefaultOrder
}

// at returns the token of index i.
func (p *parser) at(i int) scan.Token {
	switch {
	case p.halted || len(p.tokens) == 0:
		return scan.Token{}
	case i < len(p.tokens):
		return p.tokens[i]
	}
	return scan.Token{Pos: p.tokens[len(p.tokens)-1].Pos}
}

func (p *parser) peek(n int) scan.Kind { return p.at(p.index + n).Kind }

func (p *parser) seek(i int) {
	p.index = i
	p.tok = p.at(i)
	p.keyword = p.keywordOf(p.tok)
}

// next is seek to the following token, written out because it is the parser's hottest path.
func (p *parser) next() {
	if p.tok.Kind == scan.EOF {
		return
	}
	p.last = p.tok
	i := p.index + 1
	if i >= len(p.tokens) {
		p.seek(i)
		return
	}
	p.index = i
	p.tok = p.tokens[i]
	p.keyword = noKeyword
	if p.tok.Kind == scan.Ident {
		p.keyword = p.word(p.tok.Name).keyword
	}
}

// got passes the current token if it is of the given kind.
func (p *parser) got(kind scan.Kind) bool {
	if p.tok.Kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *parser) want(kind scan.Kind) {
	switch {
	case p.got(kind):
	case kind == scan.Semicolon && p.tok.Flags&scan.LineStart != 0 && !p.isCut:
		p.missingSemicolon()
	default:
		p.unexpected("'" + kind.String() + "'")
	}
}

// missingSemicolon blames the end of the line that lacks it, not the innocent line after that.
func (p *parser) missingSemicolon() {
	pos := p.last.Pos
	if p.last.Flags&scan.Made == 0 {
		pos = p.from(pos).End
	}
	report := p.fail
	if kind := p.tok.Kind; kind == scan.Ident || kind == scan.RBrace || kind == scan.EOF {
		report = p.report // what follows makes sense as it is
	}
	report(pos, diag.Syntax, "syntax error: expected ';' after '"+p.last.Text(p.names)+"'")
}

// until reports whether a list goes on, and passes its closing token if not.
func (p *parser) until(closing scan.Kind) bool {
	if p.tok.Kind != closing && p.tok.Kind != scan.EOF {
		return true
	}
	p.want(closing)
	return false
}

// closeAngle passes a ">", which may be the first half of a longer operator.
func (p *parser) closeAngle() {
	var rest scan.Kind
	switch p.tok.Kind {
	case scan.Shr:
		rest = scan.Greater
	case scan.GreaterEqual:
		rest = scan.Assign
	case scan.ShrAssign:
		rest = scan.GreaterEqual
	default:
		p.want(scan.Greater)
		return
	}
	p.last = scan.Token{Kind: scan.Greater, Pos: p.tok.Pos}
	p.tok.Kind = rest
}

// from returns the range from start to the end of the last token passed.
func (p *parser) from(start source.Pos) source.Range {
	return source.Range{Start: start, End: p.last.Pos + source.Pos(len(p.last.Text(p.names)))}
}

func (p *parser) text() string { return p.tok.Text(p.names) }

// unexpected halts at a token that is not the wanted one.
func (p *parser) unexpected(wanted string) {
	found := "'" + p.text() + "'"
	switch {
	case p.tok.Kind == scan.EOF && p.isCut:
		found = "the end of the line"
	case p.tok.Kind == scan.EOF:
		found = "the end of the file"
	case p.tok.Kind == scan.Ident && p.word(p.tok.Name).reserved:
		found = "the reserved word " + found
	}
	p.fail(p.tok.Pos, diag.Syntax, "syntax error: expected "+wanted+", found "+found)
}

// report records an error that leaves the parser on track.
func (p *parser) report(pos source.Pos, code diag.Code, text string) {
	if p.halted {
		return
	}
	p.log.Add(diag.Diagnostic{Code: code, Pos: pos, Text: text})
	p.errors++
	if p.errors == maxErrors {
		p.abandon("too many syntax errors; the limit is %d", maxErrors)
	}
}

func (p *parser) fail(pos source.Pos, code diag.Code, text string) {
	p.report(pos, code, text)
	p.halt()
}

func (p *parser) halt() {
	p.halted = true
	p.seek(p.index)
}

// abandon halts for good.
func (p *parser) abandon(format string, limit int) {
	if !p.halted {
		p.log.Errorf(p.tok.Pos, diag.LimitReached, format, limit)
	}
	p.abandoned = true
	p.halt()
}

func (p *parser) descend() {
	p.depth++
	if p.depth > MaxNesting {
		p.abandon("the code nests too deeply; the limit is %d levels", MaxNesting)
	}
}

func (p *parser) ascend() { p.depth-- }

// lengthen counts one more link of a chain.
func (p *parser) lengthen(links *int) {
	*links++
	if *links > MaxChain {
		p.abandon("too many operators or else-ifs in a row; the limit is %d", MaxChain)
	}
}

// resume goes on after the halted statement or declaration that began at the token start.
func (p *parser) resume(start int) {
	if p.abandoned {
		return
	}
	p.halted = false
	p.inAngles = false
	p.inState = false
	p.inTemplate = false
	end := p.endOfStatement(start, p.index)
	p.last = p.at(end - 1)
	p.seek(end)
	if p.tok.Kind == scan.EOF {
		p.halted, p.abandoned = true, true
	}
}

// endOfStatement returns the index after the first ";" or block that ends at or after the mistake.
func (p *parser) endOfStatement(start, mistake int) int {
	braces, forSemicolons := 0, 0
	for i := start; ; i++ {
		switch p.at(i).Kind {
		case scan.EOF:
			return i
		case scan.Ident:
			if braces == 0 && p.keywordAt(i) == kwFor {
				forSemicolons = 2
			}
		case scan.LBrace:
			braces, forSemicolons = braces+1, 0
		case scan.RBrace:
			braces--
			if braces < 0 {
				return max(i, start+1)
			}
			goesOn := p.at(i+1).Kind == scan.Semicolon || p.keywordAt(i+1) == kwElse
			if braces == 0 && i >= mistake && !goesOn {
				return i + 1
			}
		case scan.Semicolon:
			forSemicolons--
			if forSemicolons < 0 && braces == 0 && i >= mistake && p.keywordAt(i+1) != kwElse {
				return i + 1
			}
		}
	}
}

// list ends the list whose elements are pending from mark on.
func (p *parser) list(mark int) []Expr { return arena.Pop(p.arena, &p.pending, mark) }
