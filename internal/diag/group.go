package diag

import (
	"strconv"
	"strings"
)

// Group returns the warnings that DXC knows by a name, as in -Wno-conversion, or the one of a number such as 3206
// or X3206. It returns nil for the names of warnings that hlslc never gives.
func Group(name string) []Code {
	if code, err := strconv.ParseUint(strings.TrimPrefix(name, "X"), 10, 16); err == nil {
		return []Code{Code(code)}
	}
	switch name {
	case "conversion":
		return []Code{SignMismatch, Narrowing, Truncation}
	case "comma-in-init", "unused-value":
		return []Code{CommaForVector}
	case "for-redefinition":
		return []Code{LoopVariableConflict}
	case "ignored-attributes", "unknown-attributes", "attributes", "attribute-type", "attribute-statement":
		return []Code{UnknownAttribute}
	case "macro-redefined":
		return []Code{MacroRedefined}
	case "extra-tokens":
		return []Code{DirectiveSyntax}
	case "unknown-pragmas", "ignored-pragmas":
		return []Code{IgnoredPragma}
	case "#warnings":
		return []Code{Unnumbered}
	case "return-type":
		return []Code{ReachesEnd}
	case "parameter-usage":
		return []Code{OutputNotSet}
	}
	return nil
}

// IsErrorByDefault reports whether a warning stops the compilation unless an option or a pragma says otherwise.
func (c Code) IsErrorByDefault() bool { return c == ReachesEnd }
