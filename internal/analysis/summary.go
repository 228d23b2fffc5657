package analysis

import (
	_ "embed" // for summaries.txt
	"strings"
	"sync"

	"github.com/hlslc/hlslc/internal/builtin"
)

// Each line has the names of some intrinsics or methods, a colon, and what they do.
//
//go:embed summaries.txt
var summaryLines string

var summaries = sync.OnceValue(func() map[string]string {
	byName := map[string]string{}
	for line := range strings.Lines(summaryLines) {
		names, summary, _ := strings.Cut(line, ":")
		for name := range strings.FieldsSeq(names) {
			byName[name] = strings.TrimSpace(summary)
		}
	}
	return byName
})

// intrinsicSummary says what an intrinsic or method does, or is empty where the name says it all.
func intrinsicSummary(id builtin.ID) string { return summaries()[id.String()] }
