package driver

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// dumpTokens shows what the parser is given, each line of tokens after the place of its first.
func (j *job) dumpTokens() {
	if j.target.Dump != target.DumpTokens {
		return
	}
	var text strings.Builder
	var last string
	for _, t := range j.preprocessed.Tokens {
		if t.Kind == scan.EOF {
			break
		}
		at := j.locate(t.Pos)
		if line := fmt.Sprintf("%s:%d:", at.File, at.Line); line != last {
			text.WriteString("\n" + line)
			last = line
		}
		text.WriteString(" " + t.Text(j.preprocessed.Names))
	}
	j.log.Show("tokens", strings.TrimPrefix(text.String(), "\n")+"\n")
}

func (j *job) dumpTyped(program *typed.Program) {
	if j.target.Dump == target.DumpTyped {
		j.log.Show("typed", program.String())
	}
}
