package d3d9

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// Assemble turns preprocessed assembly into a valid shader, or reports errors and returns nil.
// A semicolon among the tokens starts a comment, as in the asm block of an effect.
// Errors that have no token of their own, as in an empty block, are reported at pos.
func Assemble(tokens []scan.Token, names *scan.Names, pos source.Pos, log *diag.Log) *Shader {
	a := assembler{tokens: withoutComments(tokens, pos), names: names, log: log}
	a.tok = a.tokens[0]
	start, errors := a.tok.Pos, log.Errors()
	if !a.version() {
		return nil
	}
	for a.tok.Kind != scan.EOF && log.Errors()-errors < maxViolations {
		a.statement()
	}
	if log.Errors() > errors {
		return nil
	}
	a.dropRedefinitions()
	for _, v := range a.Validate() {
		at := start
		if v.Instruction >= 0 {
			at = a.places[v.Instruction]
		}
		log.Errorf(at, diag.Code(v.Code), "%s", v.Message)
	}
	if log.Errors() > errors {
		return nil
	}
	return &a.Shader
}

// withoutComments returns the tokens that count, with an EOF at the place of the last.
func withoutComments(tokens []scan.Token, pos source.Pos) []scan.Token {
	kept, inComment := make([]scan.Token, 0, len(tokens)+1), false
	for _, t := range tokens {
		inComment = t.Kind == scan.Semicolon || inComment && t.Flags&scan.LineStart == 0
		if !inComment && t.Kind != scan.EOF && t.Kind != scan.PackRowMajor && t.Kind != scan.PackColumnMajor {
			kept, pos = append(kept, t), t.Pos
		}
	}
	return append(kept, scan.Token{Kind: scan.EOF, Flags: scan.LineStart | scan.SpaceBefore, Pos: pos})
}

// assembler parses instructions. Lines matter only for recovery: one may hold several instructions.
type assembler struct {
	Shader
	places []source.Pos // of each instruction

	tokens []scan.Token
	index  int
	tok    scan.Token
	names  *scan.Names
	log    *diag.Log
	failed bool // the current instruction has had its one error
}

func (a *assembler) next() {
	a.index = min(a.index+1, len(a.tokens)-1)
	a.tok = a.tokens[a.index]
}

func (a *assembler) text() string { return a.tok.Text(a.names) }

// got consumes a token of a kind. After an error nothing is consumed, so that recovery starts there.
func (a *assembler) got(kind scan.Kind) bool {
	if a.tok.Kind != kind || a.failed {
		return false
	}
	a.next()
	return true
}

func (a *assembler) want(kind scan.Kind) {
	if !a.got(kind) {
		a.expected("'" + kind.String() + "'")
	}
}

// take consumes a name or a number and returns its spelling.
func (a *assembler) take(kind scan.Kind, what string) (string, source.Pos) {
	text, pos := a.text(), a.tok.Pos
	if !a.got(kind) {
		a.expected(what)
		return "", pos
	}
	return text, pos
}

func (a *assembler) expected(what string) {
	a.errorf(a.tok.Pos, diag.AsmSyntax, "expected %s, found '%s'", what, a.text())
}

func (a *assembler) errorf(pos source.Pos, code diag.Code, format string, args ...any) {
	if !a.failed {
		a.log.Errorf(pos, code, format, args...)
	}
	a.failed = true
}

// Version = ( "vs" | "ps" ) separator major separator minor , where a separator is "_" or ".".
func (a *assembler) version() bool {
	pos, name := a.tok.Pos, a.text()
	for a.next(); a.tok.Flags&(scan.SpaceBefore|scan.LineStart) == 0 && len(name) < len("ps_3_sw"); a.next() {
		name += a.text()
	}
	name = strings.ReplaceAll(name, ".", "_")
	if name == "vs_1_0" || name == "ps_1_0" {
		name = name[:len(name)-1] + "1"
		a.log.Warnf(pos, diag.AsmOldVersion, "version 1_0 is assembled as %s", name)
	}
	var found bool
	a.Profile, found = ProfileNamed(name)
	if !found {
		a.errorf(pos, diag.AsmVersion, "assembly starts with a version, such as vs_1_1 or ps_2_0")
	}
	return found
}

func (a *assembler) statement() {
	first := a.index
	a.failed = false
	a.places = append(a.places, a.tok.Pos)
	a.Code = append(a.Code, a.instruction())
	for a.failed && (a.index == first || a.tok.Flags&scan.LineStart == 0) {
		a.next()
	}
}

// Instruction = [ "+" ] [ "(" Source ")" ] Mnemonic [ Operand { "," Operand } ] .
func (a *assembler) instruction() (in Instruction) {
	in.Coissue = a.got(scan.Plus)
	in.Predicated = a.got(scan.LParen)
	if in.Predicated {
		in.Predicate = a.source()
		a.want(scan.RParen)
	}
	a.mnemonic(&in)
	if a.failed {
		return in
	}
	if in.Op.HasDest() {
		a.dest(&in.Dst)
	}
	for i := range a.Profile.SourceCount(in.Op) {
		if i > 0 || in.Op.HasDest() {
			a.want(scan.Comma)
		}
		in.Src[i] = a.source()
	}
	for i := range in.Op.valueCount() {
		a.want(scan.Comma)
		in.Value[i] = a.literal(in.Op)
	}
	if a.tok.Kind == scan.Comma {
		a.errorf(a.tok.Pos, diag.AsmSyntax, "%s has too many operands for %v", in.name(a.Profile), a.Profile)
	}
	if in.Op == OpDcl && !a.failed {
		a.matchDeclaration(&in)
	}
	a.expandShorthand(&in)
	return in
}

// expandShorthand rewrites what only the assembly language has.
func (a *assembler) expandShorthand(in *Instruction) {
	switch {
	case in.Op == OpSub && !a.Profile.isPS1():
		in.Op, in.Src[1].Modifier = OpAdd, in.Src[1].Modifier.negated()
	case a.Profile == VS11 && in.Op.readsScalar(0) && in.Src[0].Swizzle == SwizzleXYZW:
		in.Src[0].Swizzle = Replicate(3)
	}
}

// Literal = [ "+" | "-" ] number | "true" | "false" .
func (a *assembler) literal(definition Opcode) uint32 {
	if definition == OpDefB {
		text, pos := a.take(scan.Ident, "true or false")
		if text == "true" {
			return 1
		} else if text != "false" {
			a.errorf(pos, diag.AsmSyntax, "expected true or false, found '%s'", text)
		}
		return 0
	}
	isNegative := !a.got(scan.Plus) && a.got(scan.Minus)
	if definition == OpDefI {
		if isNegative {
			return -a.integer()
		}
		return a.integer()
	}
	if isNegative {
		return a.float() | 1<<31
	}
	return a.float()
}

func parseInteger(text string) (uint32, bool) {
	n, err := strconv.ParseUint(strings.TrimRight(text, "uUlL"), 0, 32)
	return uint32(n), err == nil
}

func (a *assembler) integer() uint32 {
	text, pos := a.take(scan.Number, "an integer")
	n, ok := parseInteger(text)
	if !ok {
		a.errorf(pos, diag.AsmSyntax, "'%s' is not an integer of 32 bits", text)
	}
	return n
}

// float returns the bits of a number without a sign. A hexadecimal number is an integer like any other.
func (a *assembler) float() uint32 {
	text, pos := a.take(scan.Number, "a number")
	if text == "1." && a.got(scan.Hash) {
		name, _ := a.take(scan.Ident, "INF, IND or QNAN")
		text += "#" + name
	}
	if i := slices.IndexFunc(specialFloats[:], func(s specialFloat) bool { return s.text == text }); i >= 0 {
		return specialFloats[i].bits
	}
	if n, ok := parseInteger(text); ok {
		return math.Float32bits(float32(n))
	}
	f, err := strconv.ParseFloat(strings.TrimRight(text, "fFhHlL"), 64)
	if err != nil {
		a.errorf(pos, diag.AsmSyntax, "'%s' is not a number", text)
	}
	return math.Float32bits(float32(f))
}

// dropRedefinitions keeps only the last definition of a register, where Direct3D refuses a second.
func (a *assembler) dropRedefinitions() {
	isUnique := func(in *Instruction) bool { return in.Op.valueCount() > 0 && !a.Profile.allowsRepeated(in.Op) }
	type definition struct {
		Opcode
		Dest
	}
	last := map[definition]int{}
	for i := range a.Code {
		if in := &a.Code[i]; isUnique(in) {
			last[definition{in.Op, in.Dst}] = i
		}
	}
	kept := 0
	for i, in := range a.Code {
		if isUnique(&in) && last[definition{in.Op, in.Dst}] != i {
			a.log.Warnf(a.places[i], diag.AsmRedefined,
				"this has no effect, as %v is defined again later", in.Dst.Register)
			continue
		}
		a.Code[kept], a.places[kept] = in, a.places[i]
		kept++
	}
	a.Code = a.Code[:kept]
}
