package rootsig

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Parse reads the text of a root signature and checks its rules.
func Parse(text string, version Version) (*Signature, *Error) {
	p := parser{Signature: Signature{Version: version}, rest: text}
	for p.next(); p.token != "" && p.err == nil; {
		p.element()
		if p.token != "" {
			p.want(",")
		}
	}
	if p.err == nil {
		p.err = p.validate()
	}
	if p.err != nil {
		return nil, p.err
	}
	return &p.Signature, nil
}

// parser keeps its first error, after which the text seems to have ended.
type parser struct {
	Signature
	token    string // "" at the end
	rest     string
	hasFlags bool
	err      *Error
}

const (
	punctuation = "(),=|"
	space       = " \t\r\n"
)

func (p *parser) next() (previous string) {
	previous, p.rest = p.token, strings.TrimLeft(p.rest, space)
	end := strings.IndexAny(p.rest, punctuation+space)
	if end < 0 {
		end = len(p.rest)
	} else if end == 0 {
		end = 1
	}
	p.token, p.rest = p.rest[:end], p.rest[end:]
	return previous
}

func (p *parser) fail(code int, format string, args ...any) {
	if p.err == nil {
		p.err = errorf(code, format, args...)
		p.token = ""
		p.rest = ""
	}
}

func (p *parser) expected(what string) {
	if p.token == "" {
		p.fail(codeSyntax, "expected %s, and the text ends", what)
	}
	p.fail(codeSyntax, "expected %s, found '%s'", what, p.token)
}

// got consumes a token in any letter case.
func (p *parser) got(token string) bool {
	if !strings.EqualFold(p.token, token) {
		return false
	}
	p.next()
	return true
}

func (p *parser) want(token string) {
	if !p.got(token) {
		p.expected("'" + token + "'")
	}
}

// Element = ( "RootFlags" | "RootConstants" | "CBV" | "SRV" | "UAV" | "DescriptorTable" | "StaticSampler" ) Arguments .
func (p *parser) element() {
	switch {
	case p.got("RootFlags"):
		if p.hasFlags {
			p.fail(codeRepeatedFlags, "RootFlags is given twice")
		}
		p.want("(")
		p.Flags, p.hasFlags = p.flags(&rootFlags), true
		p.want(")")
	case p.got("RootConstants"):
		p.root(Constants)
	case p.got("CBV"):
		p.root(RootCBV)
	case p.got("SRV"):
		p.root(RootSRV)
	case p.got("UAV"):
		p.root(RootUAV)
	case p.got("DescriptorTable"):
		p.table()
	case p.got("StaticSampler"):
		p.sampler()
	default:
		p.expected("RootFlags, RootConstants, CBV, SRV, UAV, DescriptorTable or StaticSampler")
	}
}

// Arguments = "(" Argument { "," Argument } ")" , with one register and any of name "=" value.
//
// The function field parses the value of a name in lower case, if it knows it. The result is the names given.
func (p *parser) arguments(class Class, register, space *uint32, field func(name string) bool) (given []string) {
	const registerField = "the register"
	p.want("(")
	for more := true; more && p.err == nil; more = p.got(",") {
		name, written := strings.ToLower(p.token), p.token
		number, err := strconv.ParseUint(written[min(1, len(written)):], 10, 32)
		if err == nil && strings.Contains("tubs", written[:1]) {
			p.next()
			if written[0] != class.letter() {
				p.fail(codeRegisterClass, "expected a %c# register, found '%s'", class.letter(), written)
			}
			*register = uint32(number)
			name = registerField
			written = registerField
		} else {
			p.fieldName()
			if name == "space" {
				*space = p.number()
			} else if !field(name) {
				p.fail(codeSyntax, "there is no argument '%s' here", written)
			}
		}
		if slices.Contains(given, name) {
			p.fail(codeSyntax, "%s is given twice", written)
		}
		given = append(given, name)
	}
	p.want(")")
	if !slices.Contains(given, registerField) {
		p.fail(codeMissing, "a register such as %c0 is missing", class.letter())
	}
	return given
}

func (p *parser) fieldName() {
	if !strings.HasPrefix(strings.TrimLeft(p.rest, space), "=") {
		p.expected("a register or name = value")
	}
	p.next()
	p.next()
}

func (p *parser) root(kind ParameterKind) {
	r := Parameter{Kind: kind}
	given := p.arguments(r.class(), &r.Register, &r.Space, func(name string) bool {
		switch {
		case name == "visibility":
			r.Visibility = Stage(p.word(&visibilities))
		case name == "num32bitconstants" && kind == Constants:
			r.Constants = p.number()
		case name == "flags" && kind != Constants:
			r.Flags = p.flags11(&descriptorFlags)
		default:
			return false
		}
		return true
	})
	if kind == Constants && !slices.Contains(given, "num32bitconstants") {
		p.fail(codeMissing, "RootConstants needs num32BitConstants")
	}
	p.Parameters = append(p.Parameters, r)
}

func (p *parser) table() {
	t, hasVisibility := Parameter{Kind: Table}, false
	p.want("(")
	for more := true; more && p.err == nil; more = p.got(",") {
		classes := []string{SRV: "srv", UAV: "uav", CBV: "cbv", Sampler: "sampler"}
		if class := slices.Index(classes, strings.ToLower(p.token)); class >= 0 {
			p.next()
			t.Ranges = append(t.Ranges, p.descriptorRange(Class(class)))
		} else if !hasVisibility && p.got("visibility") {
			p.want("=")
			t.Visibility, hasVisibility = Stage(p.word(&visibilities)), true
		} else {
			p.expected("CBV, SRV, UAV, Sampler or one visibility")
		}
	}
	p.want(")")
	p.Parameters = append(p.Parameters, t)
}

func (p *parser) descriptorRange(class Class) Range {
	r := Range{Class: class, Count: 1, Offset: appended}
	p.arguments(class, &r.Register, &r.Space, func(name string) bool {
		switch name {
		case "numdescriptors":
			r.Count = Unbounded
			if !p.got("unbounded") {
				r.Count = p.number()
			}
		case "offset":
			if !p.got("DESCRIPTOR_RANGE_OFFSET_APPEND") {
				r.Offset = p.number()
			}
		case "flags":
			r.Flags = p.flags11(&rangeFlags)
		default:
			return false
		}
		return true
	})
	return r
}

func (p *parser) sampler() {
	const anisotropic, wrap, lessEqual, opaqueWhite = 0x55, 1, 4, 2
	s := StaticSampler{
		Filter: anisotropic, Address: [3]uint32{wrap, wrap, wrap}, MaxAnisotropy: 16,
		Comparison: lessEqual, BorderColor: opaqueWhite, MaxLOD: math.Float32bits(math.MaxFloat32),
	}
	p.arguments(Sampler, &s.Register, &s.Space, func(name string) bool {
		switch name {
		case "filter":
			s.Filter = p.named(findFilter, "a filter such as FILTER_MIN_MAG_MIP_LINEAR")
		case "addressu", "addressv", "addressw":
			s.Address[name[len(name)-1]-'u'] = p.word(&addressModes)
		case "miplodbias":
			s.MipLODBias = p.float()
		case "maxanisotropy":
			s.MaxAnisotropy = p.number()
		case "comparisonfunc":
			s.Comparison = p.word(&comparisons)
		case "bordercolor":
			s.BorderColor = p.word(&borderColors)
		case "minlod":
			s.MinLOD = p.float()
		case "maxlod":
			s.MaxLOD = p.float()
		case "visibility":
			s.Visibility = Stage(p.word(&visibilities))
		default:
			return false
		}
		return true
	})
	p.Samplers = append(p.Samplers, s)
}

func (p *parser) number() uint32 {
	n, err := strconv.ParseUint(strings.TrimPrefix(p.token, "+"), 10, 32)
	if err != nil {
		p.expected("a decimal number of 32 bits")
	}
	p.next()
	return uint32(n)
}

func (p *parser) float() uint32 {
	digits := strings.TrimSuffix(strings.ToLower(p.token), "f")
	f, err := strconv.ParseFloat(digits, 32)
	if err != nil || strings.Trim(digits, "0123456789.e+-") != "" {
		p.expected("a number")
	}
	p.next()
	return math.Float32bits(float32(f))
}

func (p *parser) named(find func(string) (uint32, bool), what string) uint32 {
	value, found := find(p.token)
	if !found {
		p.expected(what)
	}
	p.next()
	return value
}

func (p *parser) word(v *vocabulary) uint32 {
	return p.named(v.find, "a value such as "+v.prefix+v.words[0].name)
}

// Flags = "0" | flag { "|" flag } .
func (p *parser) flags(v *vocabulary) (flags uint32) {
	for more := !p.got("0"); more; more = p.got("|") {
		flags |= p.word(v)
	}
	return flags
}

func (p *parser) flags11(v *vocabulary) uint32 {
	if p.Version == Version10 {
		p.fail(codeNeedsVersion, "flags on descriptors need rootsig_1_1")
	}
	return p.flags(v)
}
