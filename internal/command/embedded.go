package command

import (
	"errors"
	"fmt"

	"github.com/hlslc/hlslc"
)

// Arguments is a command line without files, as a program that embeds the compiler gives it.
type Arguments struct {
	Options hlslc.Options            // without File, Source and FS
	Listing hlslc.DisassembleOptions // without File and Code
	style   messageStyle
}

// ParseArguments takes the options that shape code, listings and messages. It does not read the environment.
// Even after an error, the result serves to format it.
func ParseArguments(args []string) (Arguments, error) {
	var c command
	err := c.parse(args)
	if c.wantSPIRV {
		c.options.SPIRV = &c.spirv
	}
	c.listing.Strip = c.options.Strip
	switch {
	case err != nil:
	case c.verb != "" || c.help || c.version || c.dump || c.batch.isUsed():
		err = errors.New("the library takes only the options of a single compilation")
	case len(c.files) > 0:
		err = fmt.Errorf("%s is no option; the source is not named among the arguments", c.files[0])
	case c.out != outputs{}:
		err = errors.New("the library writes no files, and takes no output options")
	}
	return Arguments{c.options, c.listing, c.style}, err
}

// Messages returns a report's dump and diagnostics as the command would print them.
func (a Arguments) Messages(report hlslc.Report) string {
	return report.Dump + string(a.style.forDialect(report.Dialect).render(report.Diagnostics))
}
