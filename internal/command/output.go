package command

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/depfile"
	"github.com/hlslc/hlslc/internal/disk"
)

const stdoutPath = "-"

// outputs holds the paths that the options name, and what else decides the files' contents.
type outputs struct {
	object, listing, hex, header, goSource string
	debug, messages, preprocessed, rule    string

	parts partFiles

	variable, goPackage, ruleTarget string
	afterP                          string // the argument after -P, which may be the input

	preprocess, onlyRule, alsoRule, showIncludes bool
}

// primary returns the output that a dependency rule is about.
func (o *outputs) primary() string {
	return cmp.Or(o.object, o.header, o.goSource, o.listing, o.hex, o.preprocessed)
}

// checkPaths refuses outputs that would overwrite an input or each other.
func (o *outputs) checkPaths(inputs []string) error {
	paths := []string{o.object, o.listing, o.hex, o.header, o.goSource, o.debug, o.messages, o.preprocessed, o.rule}
	paths = append(paths, o.parts.outputs()...)
	paths = slices.DeleteFunc(paths, func(path string) bool { return path == "" || !namesFile(path) })
	for i, path := range paths {
		if err := checkNotInput(path, inputs); err != nil {
			if path == o.messages {
				o.messages = ""
			}
			return err
		}
		isSame := func(other string) bool { return filepath.Clean(other) == filepath.Clean(path) }
		if slices.ContainsFunc(paths[:i], isSame) {
			return fmt.Errorf("two outputs are named %s", path)
		}
	}
	return nil
}

// checkNotInput refuses an output that is one of the inputs, by whatever path.
func checkNotInput(output string, inputs []string) error {
	old, err := os.Stat(output)
	if err != nil || !old.Mode().IsRegular() {
		return nil
	}
	for _, input := range slices.Compact(slices.Sorted(slices.Values(inputs))) {
		if info, err := os.Stat(input); err == nil && os.SameFile(info, old) {
			return fmt.Errorf("the output %s would overwrite the input %s", output, input)
		}
	}
	return nil
}

// namesFile reports whether an output goes to a file, and not to standard output or nowhere.
func namesFile(path string) bool { return path != stdoutPath && !isNullDevice(path) }

// isNullDevice knows Windows' name on every system, since build scripts bring it along.
func isNullDevice(path string) bool { return path == os.DevNull || strings.EqualFold(path, "nul") }

// codeFiles returns every output that is made from compiled code.
func (c *command) codeFiles(ctx context.Context, code []byte) (files []disk.File, err error) {
	out := c.out
	if out.primary() == "" && !out.parts.isFinal() {
		out.listing = stdoutPath
	}
	code, debugFiles, err := c.moveDebugData(code)
	if err != nil {
		return nil, err
	}
	if code, files, err = c.moveParts(code); err != nil {
		return nil, err
	}
	files = append(files, debugFiles...)
	add := func(path string, data []byte) {
		if path != "" {
			files = append(files, disk.File{Path: path, Data: data})
		}
	}
	add(out.object, code)
	if out.listing != "" || out.hex != "" || out.header != "" {
		c.listing.Code = code
		listed, err := hlslc.Disassemble(ctx, c.listing)
		if err != nil {
			return nil, c.record(listed.Report, err)
		}
		add(out.listing, []byte(listed.Text))
		if out.hex != "" {
			add(out.hex, appendHex([]byte(listed.Text), code))
		}
		if out.header != "" {
			text, err := c.header(code, listed.Text)
			if err != nil {
				return nil, err
			}
			add(out.header, text)
		}
	}
	if out.goSource != "" {
		text, err := c.goSource(ctx, code)
		if err != nil {
			return nil, err
		}
		add(out.goSource, text)
	}
	return files, nil
}

func (o *outputs) ruleFile(input string, includes []hlslc.Include) (disk.File, error) {
	file := disk.File{Path: o.rule}
	target := cmp.Or(o.ruleTarget, o.primary(), input)
	switch {
	case target == stdoutPath:
		return file, errors.New("the dependency rule has no target; name one with -MT")
	case file.Path == "" && o.onlyRule:
		file.Path = stdoutPath
	case file.Path == "":
		file.Path = withExtension(target, ".d")
	}
	var sources []string
	if input != "-" {
		sources = append(sources, filepath.ToSlash(input))
	}
	for _, include := range includes {
		sources = append(sources, include.Path)
	}
	var err error
	file.Data, err = depfile.Make([]string{filepath.ToSlash(target)}, sources)
	return file, err
}

// write sends what is meant for standard output before it replaces files, so that a failure there changes none.
func (c *command) write(outputs []disk.File) error {
	var files []disk.File
	for _, f := range outputs {
		if !namesFile(f.Path) {
			continue
		}
		if err := checkNotInput(f.Path, c.inputs); err != nil {
			return err
		}
		files = append(files, f)
	}
	for _, f := range outputs {
		if f.Path == stdoutPath {
			if err := c.print(string(f.Data)); err != nil {
				return err
			}
		}
	}
	return disk.WriteAll(files)
}
