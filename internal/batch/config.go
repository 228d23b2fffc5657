// Package batch owns whole-project builds: reading a configuration into jobs, running those
// that are out of date, and writing them for Ninja. It knows nothing of how a job is compiled.
package batch

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/source"
)

// The limits on a configuration, after its braces are expanded.
const (
	maxJobs     = 200_000
	maxText     = 64 << 20
	maxProblems = 100
)

// Defaults is what the options of a build mean to its configuration.
type Defaults struct {
	Profile, Entry string
	Model          string   // for a bare stage, as in "5_0"
	SPIRV          bool     // the outputs are Vulkan modules
	XNB            bool     // MonoGame's effects are wrapped as content
	Defined        []string // the macros that every job gets
}

// Define records that the whole build defines a macro, or removes it.
func (d *Defaults) Define(name string, defined bool) {
	name, _, _ = strings.Cut(name, "(")
	d.Defined = slices.DeleteFunc(d.Defined, func(other string) bool { return other == name })
	if defined {
		d.Defined = append(d.Defined, name)
	}
}

// A Problem is a mistake on a line of a configuration.
type Problem struct {
	Line     int
	LineText string
	Message  string
}

type reader struct {
	Defaults
	folder   string
	branches []branch
	jobs     []Job
	outputs  map[string]int // indexes of jobs, by lower-case name, as some systems ignore case
	spent    struct{ jobs, text int }
}

// A branch is an open #if.
type branch struct {
	Problem        // if it stays open
	skipped, outer bool
	seenElse       bool
}

// ReadConfig returns the jobs of ShaderMake's configuration lines. A faulty line gives a problem and no job.
func ReadConfig(file *source.File, defaults Defaults) (jobs []Job, problems []Problem) {
	r := reader{Defaults: defaults, folder: source.Folder(file.Path), outputs: map[string]int{}}
	for i, text := range strings.Split(file.Text, "\n") {
		line, before := strings.TrimSpace(text), len(r.jobs)
		var err error
		switch {
		case strings.HasPrefix(line, "#"):
			err = r.directive(line[1:], Problem{i + 1, text, "this conditional has no #endif"})
		case !r.skipping():
			err = r.line(line, i+1)
		}
		if err == nil {
			continue
		}
		for _, job := range r.jobs[before:] {
			delete(r.outputs, strings.ToLower(job.Output))
		}
		r.jobs = r.jobs[:before]
		problems = append(problems, Problem{i + 1, text, err.Error()})
		if len(problems) == maxProblems || err == errTooLarge {
			return nil, problems
		}
	}
	if len(r.branches) > 0 {
		problems = append(problems, r.branches[len(r.branches)-1].Problem)
	}
	return r.jobs, problems
}

func (r *reader) skipping() bool {
	if len(r.branches) == 0 {
		return false
	}
	b := r.branches[len(r.branches)-1]
	return b.skipped || b.outer
}

func (r *reader) directive(line string, ifOpen Problem) error {
	line, _, _ = strings.Cut(line, "//")
	word, operand := strings.TrimSpace(line), ""
	if end := strings.IndexAny(word, " \t"); end >= 0 {
		word, operand = word[:end], strings.TrimSpace(word[end:])
	}
	last := len(r.branches) - 1
	switch word {
	case "if", "ifdef", "ifndef":
		holds, valid := operand == "1", operand == "0" || operand == "1"
		if word != "if" {
			defined := slices.Contains(r.Defined, operand) || operand == "__spirv__" && r.SPIRV
			holds, valid = defined == (word == "ifdef"), isName(operand)
		}
		r.branches = append(r.branches, branch{Problem: ifOpen, skipped: !holds, outer: r.skipping() || !valid})
		if !valid {
			return errors.New("a condition is #if 0, #if 1, #ifdef NAME or #ifndef NAME")
		}
	case "else":
		if last < 0 || r.branches[last].seenElse {
			return errors.New("this #else has no #if")
		}
		r.branches[last].skipped = !r.branches[last].skipped
		r.branches[last].seenElse = true
	case "endif":
		if last < 0 {
			return errors.New("this #endif has no #if")
		}
		r.branches = r.branches[:last]
	default:
		if line != "" && line[0] != ' ' && line[0] != '\t' && line[0] != '#' {
			return fmt.Errorf("'#%s' is not a directive; a comment starts with // or with # and a space", word)
		}
	}
	return nil
}

var errTooLarge = fmt.Errorf(
	"the configuration exceeds the limit of %d permutations, or of %d MB when they are written out", maxJobs, maxText>>20)

// line adds a job for each choice from the line's braces, the last of which varies fastest.
func (r *reader) line(text string, number int) error {
	words, err := splitLine(text)
	if err != nil || len(words) == 0 {
		return err
	}
	count := 1
	for _, w := range words {
		for _, choices := range w {
			if len(choices) > maxJobs/count {
				return errTooLarge
			}
			count *= len(choices)
		}
	}
	r.spent.jobs += count
	if r.spent.jobs > maxJobs || len(text) > (maxText-r.spent.text)/count {
		return errTooLarge
	}
	r.spent.text += count * len(text)
	args := make([]string, len(words))
	for n := range count {
		for i, w := range slices.Backward(words) {
			args[i], n = w.choose(n)
		}
		job, err := r.parseJob(args)
		if err != nil {
			return err
		}
		job.Line = number
		if err := r.add(job); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) add(job Job) error {
	key := strings.ToLower(job.Output)
	i, taken := r.outputs[key]
	if !taken {
		r.outputs[key] = len(r.jobs)
		r.jobs = append(r.jobs, job)
		return nil
	}
	other := &r.jobs[i]
	if other.Output != job.Output || other.File != job.File || !slices.Equal(other.Arguments(), job.Arguments()) {
		return fmt.Errorf("line %d also writes %s; tell them apart with -s or -o", other.Line, other.Output)
	}
	return nil
}
