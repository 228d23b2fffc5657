// Package command is the command line: the table of options, the verbs, the output files and the forms of messages.
// The program in cmd/hlslc runs it, and the C library reads its arguments through it.
package command

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/hlslc/hlslc"
)

// Main runs the command with the process's arguments and streams, and returns its exit status.
func Main(ctx context.Context) int {
	c := command{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	return c.main(ctx, os.Args)
}

// A command is one run of the program: its streams, what its arguments ask for, and its messages.
type command struct {
	stdin          io.Reader
	stdout, stderr io.Writer

	verb    string   // "check", "asm", "reflect" or "build"; empty to compile
	files   []string // the inputs that the arguments name
	inputs  []string // every file that was read, which no output may replace
	options hlslc.Options
	spirv   hlslc.SPIRVOptions
	listing hlslc.DisassembleOptions
	out     outputs
	batch   buildOptions
	style   messageStyle

	help, version, dump, wantSPIRV bool

	diagnostics []hlslc.Diagnostic
	dialect     hlslc.Dialect // of the messages
}

// errReported stands for a failure whose messages are already among the command's diagnostics.
var errReported = errors.New("failed")

// main returns the exit status.
func (c *command) main(ctx context.Context, args []string) int {
	err := c.guarded(ctx, args)
	if err != nil && err != errReported {
		c.complain(err)
	}
	if !c.printMessages() || err != nil {
		return 1
	}
	return 0
}

func (c *command) guarded(ctx context.Context, args []string) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal compiler error: %v", fault)
		}
	}()
	if len(args) > 0 {
		switch strings.TrimSuffix(strings.ToLower(filepath.Base(args[0])), ".exe") {
		case "dxc":
			c.options.Dialect, c.dialect = hlslc.DXC, hlslc.DXC
		case "mgfxc":
			return c.mgfx(ctx, args[1:])
		}
		args = args[1:]
	}
	if len(args) > 0 && args[0] == "mgfx" && !isFile(args[0]) {
		return c.mgfx(ctx, args[1:])
	}
	if err := c.parse(args); err != nil {
		return err
	}
	switch {
	case c.help:
		return c.print(c.table().helpText())
	case c.version:
		return c.print("hlslc " + hlslc.Version + "\n")
	}
	if err := c.settle(); err != nil {
		return err
	}
	return c.run(ctx)
}

func (c *command) print(text string) error {
	if _, err := c.stdout.Write([]byte(text)); err != nil {
		return fmt.Errorf("cannot write to standard output: %w", err)
	}
	return nil
}

// complain records an error that has no place in a source.
func (c *command) complain(err error) {
	c.diagnostics = append(c.diagnostics, hlslc.Diagnostic{Severity: hlslc.Error, Message: err.Error()})
}
