package command

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/batch"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// writeNinja writes the jobs of a build as calls of this program.
// Ninja runs them from another folder, so all paths are absolute.
func (c *command) writeNinja(options hlslc.Options) error {
	if options.Source != nil {
		return errors.New("--ninja needs the configuration as a file")
	}
	compiler, failure := os.Executable()
	absolute := func(path string) string {
		path, err := filepath.Abs(path)
		failure = errors.Join(failure, err)
		return path
	}
	n := batch.Ninja{
		Compiler: compiler, Options: c.batch.shared, Windows: runtime.GOOS == "windows",
		Config: absolute(options.File), Folder: absolute(c.batch.folder),
	}
	for _, folder := range options.IncludeDirs {
		n.Options = append(n.Options, "-I", absolute(source.Clean(folder)))
	}
	n.Regenerate = slices.Concat([]string{"build", "--ninja", "-o", n.Folder}, n.Options)
	for _, o := range [][]string{{"-T", options.Profile}, {"-E", options.Entry}, {"--shader-model", c.batch.model}} {
		if o[1] != "" {
			n.Regenerate = append(n.Regenerate, o...)
		}
	}
	n.Regenerate = append(n.Regenerate, "--", n.Config)
	if failure != nil {
		return failure
	}

	jobs, err := c.readJobs(n.Config, options)
	if err != nil {
		return err
	}
	text, err := n.Write(jobs)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(n.Folder, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder %s: %w", c.batch.folder, disk.Cause(err))
	}
	return c.write([]disk.File{{Path: filepath.Join(n.Folder, batch.NinjaFile), Data: text}})
}

func (c *command) readJobs(config string, options hlslc.Options) ([]batch.Job, error) {
	file, err := source.NewLoader(nil).Read(config)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", options.File, disk.Cause(err))
	}
	defaults := batch.Defaults{
		Profile: options.Profile,
		Entry:   options.Entry,
		Model:   c.batch.model,
		SPIRV:   options.SPIRV != nil,
		XNB:     options.MonoGame.XNB,
	}
	for _, m := range options.Macros {
		defaults.Define(m.Name, !m.Undefine)
	}
	jobs, problems := batch.ReadConfig(file, defaults)
	for _, p := range problems {
		at := hlslc.Location{File: options.File, Line: p.Line, Column: 1, LineText: p.LineText}
		c.diagnostics = append(c.diagnostics, hlslc.Diagnostic{Severity: hlslc.Error, Location: at, Message: p.Message})
		err = errReported
	}
	return jobs, err
}
