// Package scan defines tokens and turns text into them.
package scan

import "github.com/hlslc/hlslc/internal/source"

// A Token is a small value without pointers, so that a slice of them costs the collector nothing.
type Token struct {
	Kind  Kind
	Flags Flags
	Pos   source.Pos
	Name  Name // the spelling of an Ident, a literal or an Other
}

// Flags records the white space before a token, and its history.
type Flags uint8

// The flags.
const (
	SpaceBefore Flags = 1 << iota
	LineStart
	NoExpand  // an identifier met inside its own macro
	Qualified // an identifier that holds "::", in the mode QualifiedNames
	Made      // by the preprocessor, so that the text at its position is not its spelling
)

// Kind is the class of a token. Keywords are Idents, since macros may bear their names.
type Kind uint8

// The kinds.
const (
	EOF Kind = iota
	Ident
	Number // with its suffix; the parser finds its type and value
	String // with its quotes and escapes
	Char
	Other // a character that matches no rule

	// The preprocessor leaves these where #pragma pack_matrix stood.
	PackRowMajor
	PackColumnMajor

	LParen
	RParen
	LBracket
	RBracket
	LBrace
	RBrace
	Comma
	Semicolon
	Colon
	ColonColon
	Question
	Dot
	Ellipsis
	Arrow
	Hash
	HashHash
	HashAt
	Tilde
	Not
	Inc
	Dec

	Plus
	Minus
	Star
	Slash
	Percent
	Amp
	Pipe
	Caret
	Shl
	Shr

	// The compound assignments stand in the order of their operators above.
	PlusAssign
	MinusAssign
	StarAssign
	SlashAssign
	PercentAssign
	AmpAssign
	PipeAssign
	CaretAssign
	ShlAssign
	ShrAssign

	Assign
	AndAnd
	OrOr
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
)

var spellings = [...]string{
	EOF: "end of file", Ident: "name", Number: "number", String: "string", Char: "character", Other: "character",
	PackRowMajor: "#pragma pack_matrix(row_major)", PackColumnMajor: "#pragma pack_matrix(column_major)",
	LParen: "(", RParen: ")", LBracket: "[", RBracket: "]", LBrace: "{", RBrace: "}",
	Comma: ",", Semicolon: ";", Colon: ":", ColonColon: "::", Question: "?", Dot: ".", Ellipsis: "...", Arrow: "->",
	Hash: "#", HashHash: "##", HashAt: "#@", Tilde: "~", Not: "!", Inc: "++", Dec: "--",
	Plus: "+", Minus: "-", Star: "*", Slash: "/", Percent: "%", Amp: "&", Pipe: "|", Caret: "^", Shl: "<<", Shr: ">>",
	PlusAssign: "+=", MinusAssign: "-=", StarAssign: "*=", SlashAssign: "/=", PercentAssign: "%=",
	AmpAssign: "&=", PipeAssign: "|=", CaretAssign: "^=", ShlAssign: "<<=", ShrAssign: ">>=",
	Assign: "=", AndAnd: "&&", OrOr: "||", Equal: "==", NotEqual: "!=",
	Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=",
}

// String gives an operator's spelling, or a word for the other kinds.
func (k Kind) String() string { return spellings[k] }

// Compound returns the operator of a compound assignment.
func (k Kind) Compound() (Kind, bool) {
	return k - PlusAssign + Plus, PlusAssign <= k && k <= ShrAssign
}

// Text returns the token as it was written.
func (t Token) Text(names *Names) string {
	if t.Name != NoName {
		return names.Text(t.Name)
	}
	return t.Kind.String()
}
