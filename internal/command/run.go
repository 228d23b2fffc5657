package command

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unsafe"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/disk"
)

// stdinName is the name of standard input in messages.
const stdinName = "<stdin>"

func (c *command) run(ctx context.Context) error {
	switch c.verb {
	case "build":
		return c.build(ctx)
	case "check":
		return c.check(ctx)
	}
	options, err := c.input(c.files[0])
	if err != nil {
		return err
	}
	options.Strip &^= c.out.parts.wanted()
	if c.out.debug != "" && options.SPIRV == nil && strings.Contains(options.Profile, "_6_") {
		options.Strip &^= hlslc.DebugPart // until it is in its file
	}
	var report hlslc.Report
	var files []disk.File
	switch {
	case c.verb == "reflect":
		report, files, err = c.reflect(ctx, options)
	case c.dump:
		files, err = c.dumped(ctx, options)
	case c.out.preprocess || c.out.onlyRule:
		report, files, err = c.preprocess(ctx, options)
	default:
		report, files, err = c.compile(ctx, options)
	}
	if err != nil {
		return err
	}
	if c.out.onlyRule || c.out.alsoRule || c.out.rule != "" {
		rule, err := c.out.ruleFile(c.files[0], report.Includes)
		if err != nil {
			return err
		}
		files = append(files, rule)
	}
	return c.write(files)
}

// input returns the options for one of the command's files.
func (c *command) input(file string) (options hlslc.Options, err error) {
	options = c.options
	options.File = file
	if file == "-" {
		options.File = stdinName
		if options.Source, err = disk.ReadAll(c.stdin, 0); err != nil {
			return options, fmt.Errorf("cannot read standard input: %w", err)
		}
	}
	return options, nil
}

// record takes in the report and the error of a call.
func (c *command) record(report hlslc.Report, failure error) error {
	c.diagnostics = append(c.diagnostics, report.Diagnostics...)
	if report.Dump != "" {
		fmt.Fprint(c.stderr, report.Dump)
	}
	if report.Dialect != hlslc.DefaultDialect {
		c.dialect = report.Dialect
	}
	for _, include := range report.Includes {
		c.inputs = append(c.inputs, include.Path)
	}
	if c.out.showIncludes && len(report.Includes) > 0 {
		if err := c.print(includeTrace(report.Includes)); err != nil {
			return err
		}
	}
	if failure != nil {
		return errReported
	}
	return nil
}

// includeTrace has the form of FXC's /Vi, from which build systems read dependencies.
func includeTrace(includes []hlslc.Include) string {
	var b strings.Builder
	for _, include := range includes {
		path, err := filepath.Abs(include.Path)
		if err != nil {
			path = include.Path
		}
		fmt.Fprintf(&b, "Opening file [%s], stack top [1]\nResolved to [%s]\n", printable(include.Name), printable(path))
	}
	return b.String()
}

func (c *command) check(ctx context.Context) (failure error) {
	for _, file := range c.files {
		options, err := c.input(file)
		if err != nil {
			return err
		}
		if err := c.record(hlslc.Check(ctx, options)); err != nil {
			failure = err
		}
	}
	return failure
}

func (c *command) preprocess(ctx context.Context, options hlslc.Options) (hlslc.Report, []disk.File, error) {
	result, err := hlslc.Preprocess(ctx, options)
	var files []disk.File
	if c.out.preprocess {
		// The bytes are only read, and copying megabytes of text would take a tenth of the run.
		data := unsafe.Slice(unsafe.StringData(result.Text), len(result.Text))
		files = []disk.File{{Path: c.out.preprocessed, Data: data}}
	}
	return result.Report, files, c.record(result.Report, err)
}

func (c *command) reflect(ctx context.Context, options hlslc.Options) (hlslc.Report, []disk.File, error) {
	result, err := hlslc.Reflect(ctx, options)
	file := disk.File{Path: c.out.object, Data: indentedJSON(result.Reflection)}
	if file.Path == "" {
		file.Path = stdoutPath
	}
	return result.Report, []disk.File{file}, c.record(result.Report, err)
}

func (c *command) compile(ctx context.Context, options hlslc.Options) (hlslc.Report, []disk.File, error) {
	var result hlslc.CodeResult
	var err error
	switch {
	case c.verb == "asm":
		result, err = hlslc.Assemble(ctx, options)
	case options.Profile == "":
		return result.Report, nil, errors.New("no profile; choose one with -T, as in -T ps_3_0")
	default:
		result, err = hlslc.Compile(ctx, options)
	}
	if err := c.record(result.Report, err); err != nil {
		return result.Report, nil, err
	}
	files, err := c.codeFiles(ctx, result.Code)
	return result.Report, files, err
}

// dumped returns the outputs of -dumpbin.
func (c *command) dumped(ctx context.Context, options hlslc.Options) ([]disk.File, error) {
	code := options.Source
	if code == nil {
		var err error
		if code, err = (disk.FS{}).ReadFile(options.File); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", options.File, disk.Cause(err))
		}
	}
	c.listing.File = options.File
	c.listing.Code = code
	c.listing.Strip = options.Strip
	listed, err := hlslc.Disassemble(ctx, c.listing)
	if err != nil {
		return nil, c.record(listed.Report, err)
	}
	return c.codeFiles(ctx, listed.Code)
}
