package workspace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/target"
)

// Settings holds what a build would give as options, for where it cannot be guessed. The zero value guesses all.
type Settings struct {
	IncludeFolders   []string `json:"includeFolders"` // from the root of the project
	Defines          []string `json:"defines"`        // NAME or NAME=VALUE
	Dialect          string   `json:"dialect"`        // "fxc", "d3dx9" or "dxc"
	ShaderModel      string   `json:"shaderModel"`    // as in "5_0"
	LanguageVersion  int      `json:"languageVersion"`
	Enable16BitTypes bool     `json:"enable16BitTypes"`
	SPIRV            bool     `json:"spirv"`

	BackwardsCompatible bool `json:"backwardsCompatible"`
	RowMajor            bool `json:"rowMajor"`
}

var dialects = map[string]target.Dialect{"fxc": target.FXC, "d3dx9": target.D3DX9, "dxc": target.DXC}

// Validate returns what is wrong with the settings, or nil.
func (s *Settings) Validate() error {
	dialect, isDialect := dialects[s.Dialect]
	profile, isModel := target.ParseProfile("ps_" + s.ShaderModel)
	switch {
	case s.Dialect != "" && !isDialect:
		return fmt.Errorf("unknown dialect '%s'; there are fxc, d3dx9 and dxc", s.Dialect)
	case s.ShaderModel != "" && !isModel:
		return fmt.Errorf("unknown shader model '%s'; write it as in 5_0", s.ShaderModel)
	case !slices.Contains([]int{0, 2016, 2017, 2018, 2021}, s.LanguageVersion):
		return fmt.Errorf("unknown language version %d; there are 2016, 2017, 2018 and 2021", s.LanguageVersion)
	case isDialect && isModel && (dialect == target.DXC) != profile.AtLeast(6, 0):
		return fmt.Errorf("the dialect %s has no shader model %s", s.Dialect, s.ShaderModel)
	}
	return nil
}

// dialect returns the dialect that the settings ask for or imply.
func (s *Settings) dialect() (_ target.Dialect, isSet bool) {
	profile, isModel := target.ParseProfile("ps_" + s.ShaderModel)
	switch {
	case s.Dialect != "":
		return dialects[s.Dialect], true
	case isModel && !profile.AtLeast(6, 0):
		return target.FXC, true
	}
	return target.DXC, isModel || s.LanguageVersion != 0 || s.Enable16BitTypes || s.SPIRV
}

// macros returns the macros of the settings, and then those of a permutation, which replace their namesakes.
func (s *Settings) macros(permutation []preprocess.Define) (list []preprocess.Define) {
	for _, text := range s.Defines {
		name, value, hasValue := strings.Cut(text, "=")
		if !hasValue {
			value = "1"
		}
		if !slices.ContainsFunc(permutation, func(d preprocess.Define) bool { return d.Name == name }) {
			list = append(list, preprocess.Define{Name: name, Value: value})
		}
	}
	return append(list, permutation...)
}
