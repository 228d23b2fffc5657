package target

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/spell"
)

// ChooseProfile is ParseProfile for what a user typed. It gives the zero profile for "".
func ChooseProfile(name string) (Profile, error) {
	profile, ok := ParseProfile(name)
	if ok || name == "" {
		return profile, nil
	}
	// A profile of another model is no correction of a slip, however near its spelling is.
	others := Profiles()
	if at := strings.IndexAny(name, "0123456789"); at >= 0 {
		isOtherModel := func(other string) bool { return other[strings.IndexByte(other, '_')+1] != name[at] }
		others = slices.DeleteFunc(others, isOtherModel)
	}
	if nearest := spell.Nearest(name, slices.Values(others)); nearest != "" {
		return profile, fmt.Errorf("unknown profile '%s'; did you mean '%s'?", name, nearest)
	}
	return profile, fmt.Errorf("unknown profile '%s'; a profile is a stage and a model, as in ps_3_0", name)
}

// ParseDXCVersion gives the zero version, which stands for a recent release, for "".
func ParseDXCVersion(text string) (version DXCVersion, err error) {
	if text == "" {
		return version, nil
	}
	for i, part := range strings.Split(text, ".") {
		n, err := strconv.ParseUint(part, 10, 31)
		if err != nil || i >= len(version) {
			return version, fmt.Errorf("'%s' is no version of DXC, which is written as 1.8.2505.0", text)
		}
		version[i] = int(n)
	}
	return version, nil
}

// ParseDump reads the value of --dump.
func ParseDump(name string) (Dump, error) {
	names := []string{NoDump: "", DumpTokens: "tokens", DumpTyped: "typed", DumpIR: "ir", DumpPacked: "packed"}
	if i := slices.Index(names, name); i >= 0 {
		return Dump(i), nil
	}
	return NoDump, fmt.Errorf("cannot dump '%s'; the stages are tokens, typed, ir and packed", name)
}
