package main

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/spell"
)

// spellings yields every name of every option.
func spellings() iter.Seq2[string, *option] {
	return func(yield func(string, *option) bool) {
		for _, s := range table[:] {
			for i := range s.options {
				for name := range strings.SplitSeq(s.options[i].names, " ") {
					if !yield(name, &s.options[i]) {
						return
					}
				}
			}
		}
	}
}

// A match is the option that an argument names, and the value joined to the name.
type match struct {
	*option
	name, joined string
}

// lookUp prefers a whole name, and then the longest name with a joined value.
func lookUp(word string) (found match) {
	for name, o := range spellings() {
		switch whole := strings.TrimSuffix(name, "="); {
		case word == whole:
			return match{option: o, name: whole}
		case o.values != "" && len(name) > len(found.name) && strings.HasPrefix(word, name):
			joined := word[len(name):]
			// A joined value after a lower-case name would make an option of any misspelling.
			if last := name[len(name)-1]; name[0] < 'a' || last == '=' || joined[0] == '=' || '0' <= joined[0] && joined[0] <= '9' {
				found = match{o, whole, joined}
			}
		}
	}
	if len(found.name) > 1 {
		found.joined = strings.TrimPrefix(found.joined, "=")
	}
	return found
}

// classify returns the option that an argument is, or the zero match for a file.
func classify(arg string) (match, error) {
	if len(arg) < 2 || arg[0] != '-' && arg[0] != '/' {
		return match{}, nil
	}
	word := arg[1:]
	if arg[0] == '-' {
		word = strings.TrimPrefix(word, "-")
	}
	m := lookUp(word)
	switch {
	case m.option != nil && m.joined == "":
		return m, nil
	case isFile(arg), m.option == nil && arg[0] == '/' && strings.ContainsAny(word, "/."):
		return match{}, nil
	case m.option == nil:
		return m, unknownOption(arg, word)
	}
	return m, nil
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func unknownOption(arg, word string) error {
	prefix := arg[:len(arg)-len(word)]
	word, _, _ = strings.Cut(word, "=")
	nearest := spell.Nearest(word, func(yield func(string) bool) {
		for name := range spellings() {
			if !yield(strings.TrimSuffix(name, "=")) {
				return
			}
		}
	})
	if nearest == "" {
		return fmt.Errorf("unknown option %s; hlslc --help lists the options", arg)
	}
	return fmt.Errorf("unknown option %s; did you mean %s?", arg, prefix+nearest)
}

// parse reads the arguments. It goes on after a mistake, since a later option may say how to report it.
func (c *command) parse(args []string) error {
	args, firstErr := expandResponseFiles(args)
	if len(args) > 0 {
		switch args[0] {
		case "check", "asm", "reflect", "build":
			c.verb, args = args[0], args[1:]
		}
	}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			c.files = append(c.files, args...)
			break
		}
		m, err := classify(arg)
		if m.option != nil {
			following := args
			if args, err = c.take(m, args); err != nil {
				err = fmt.Errorf("%c%s %w", arg[0], m.name, err)
			}
			c.batch.remember(m.name, arg, following[:len(following)-len(args)])
		} else if err == nil {
			c.files = append(c.files, arg)
		}
		if firstErr == nil {
			firstErr = err
		}
	}
	return firstErr
}

// take applies an option, and returns the arguments that follow its values.
func (c *command) take(m match, args []string) (rest []string, err error) {
	values := make([]string, 0, 2)
	for name := range strings.FieldsSeq(m.values) {
		switch isOptional := name[0] == '['; {
		case len(values) == 0 && m.joined != "":
			values = append(values, m.joined)
		case len(args) > 0 && args[0] != "" && !startsOption(args[0], isOptional):
			values, args = append(values, args[0]), args[1:]
		case !isOptional:
			return args, errors.New("needs a value: " + m.values)
		}
	}
	if m.apply == nil {
		return args, nil
	}
	return args, m.apply(c, values)
}

// startsOption reports whether an argument that stands where a value may is an option after all.
func startsOption(arg string, valueIsOptional bool) bool {
	if len(arg) < 2 || arg[0] != '-' && arg[0] != '/' {
		return false
	}
	if valueIsOptional && arg[0] == '-' {
		return true
	}
	m := lookUp(arg[1:])
	return m.option != nil && m.name == arg[1:]
}

// settle derives what depends on several arguments.
func (c *command) settle() error {
	if c.wantSPIRV {
		c.options.SPIRV = &c.spirv
	}
	c.options.FS = hlslc.OSFiles()
	c.options.EnvironmentDirs = includeVariable()
	if c.options.Dialect == hlslc.DXC {
		c.options.Profile = promoted(c.options.Profile)
	}
	c.settlePreprocessing()
	switch {
	case c.verb != "build" && c.batch.folder != "":
		return errors.New("-o belongs to hlslc build; name the output of one shader with -Fo")
	case c.verb != "build" && (c.batch.watch || c.batch.ninja):
		return errors.New("--watch and --ninja belong to hlslc build")
	case len(c.files) == 0:
		return errors.New("no input file; hlslc --help shows how to call it")
	case len(c.files) > 1 && c.verb != "check":
		return fmt.Errorf("one input file is allowed, but there are %d: %s", len(c.files), strings.Join(c.files, ", "))
	}
	return c.out.checkPaths(c.files)
}

// settlePreprocessing decides whether the word after -P is the output, as in FXC, or the input, as in DXC.
func (c *command) settlePreprocessing() {
	out := &c.out
	switch {
	case !out.preprocess:
		return
	case out.afterP == "":
	case out.preprocessed == "" && len(c.files) > 0:
		out.preprocessed = out.afterP
	case out.preprocessed != "" || c.options.Dialect == hlslc.DXC:
		c.files = append(c.files, out.afterP)
	}
	if out.preprocessed == "" && len(c.files) > 0 {
		out.preprocessed = withExtension(c.files[0], ".i")
	}
}

// includeVariable reads INCLUDE, whose folders may be parted by semicolons on any system.
func includeVariable() (folders []string) {
	for part := range strings.SplitSeq(os.Getenv("INCLUDE"), ";") {
		for _, folder := range filepath.SplitList(part) {
			if folder != "" {
				folders = append(folders, folder)
			}
		}
	}
	return folders
}

// promoted raises a profile of model 4 or 5 to 6_0, as DXC does.
func promoted(profile string) string {
	if len(profile) == len("ps_5_0") && profile[1:3] == "s_" && (profile[3] == '4' || profile[3] == '5') {
		return profile[:3] + "6_0"
	}
	return profile
}

func withExtension(path, extension string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + extension
}
