package typed

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/spell"
)

// MissingEntry returns the error for an entry point that names no function, with the one that may be meant.
func (p *Program) MissingEntry(name string, namedAt source.Pos) diag.Diagnostic {
	d := diag.Diagnostic{
		Code: diag.EntryNotFound,
		Pos:  namedAt,
		Text: "there is no function '" + name + "' to serve as the entry point",
	}
	var names []string
	for _, f := range p.Functions {
		names = append(names, f.Name)
	}
	nearest := spell.Nearest(name, slices.Values(names))
	if nearest == "" {
		nearest = onlyOneContaining(names, name)
	}
	if nearest != "" {
		d.Notes = []diag.Note{{Text: "did you mean '" + nearest + "'?"}}
	}
	return d
}

// onlyOneContaining finds PSMain for main, and Post::Blur for Blur, unless there is a choice.
func onlyOneContaining(names []string, part string) string {
	part = strings.ToLower(part)
	names = slices.DeleteFunc(names, func(name string) bool { return !strings.Contains(strings.ToLower(name), part) })
	if len(names) != 1 {
		return ""
	}
	return names[0]
}
