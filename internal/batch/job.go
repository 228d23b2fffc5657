package batch

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A Job is one permutation of a line.
type Job struct {
	File           string
	Profile, Entry string
	Macros         []preprocess.Define
	Level          string // of optimisation, "0" to "3"; empty for that of the build
	Output         string // a path with slashes, within the folder of the build
	Line           int
}

// Arguments returns the options that make the command compile the job's file as the build does.
func (j *Job) Arguments() []string {
	args := append(make([]string, 0, 5+2*len(j.Macros)), "-T", j.Profile)
	if j.Entry != "" {
		args = append(args, "-E", j.Entry)
	}
	if j.Level != "" {
		args = append(args, "-O"+j.Level)
	}
	for _, m := range j.Macros {
		if m.Undefine {
			args = append(args, "-U", m.Name)
		} else {
			args = append(args, "-D", m.Name+"="+m.Value)
		}
	}
	return args
}

// String names the job in messages.
func (j *Job) String() string { return j.File + " " + strings.Join(j.Arguments(), " ") }

// lineOptions holds the long name of each option of a line.
// Those without a letter choose other compilers, and have no effect.
var lineOptions = [...]struct {
	letter byte
	name   string
}{
	{'T', "profile"},
	{'E', "entryPoint"},
	{'D', "define"},
	{'O', "optimization"},
	{'o', "output"},
	{'s', "outputSuffix"},
	{'m', "shaderModel"},
	{0, "compilerDXIL"},
	{0, "compilerSPIRV"},
	{0, "compilerOptionsDXIL"},
	{0, "metalShaderConverterOptions"},
}

// takeOption reads the option that starts args. Its value is joined or separate.
func takeOption(args []string) (letter byte, value string, rest []string, err error) {
	long, joined, _ := strings.Cut(args[0], "=")
	for _, o := range lineOptions {
		switch {
		case args[0][1] == o.letter && 'A' <= o.letter && o.letter <= 'Z':
			joined = args[0][2:]
		case o.letter != 0 && long == "-"+string(o.letter): // a joined value would make -s of -spirv
		case strings.TrimPrefix(long, "--") != o.name:
			continue
		}
		if joined != "" {
			return o.letter, joined, args[1:], nil
		}
		if len(args) == 1 {
			return 0, "", nil, fmt.Errorf("%s needs a value", args[0])
		}
		return o.letter, args[1], args[2:], nil
	}
	return 0, "", nil, fmt.Errorf(
		"a line takes -T, -E, -D, -O, -o, -s and -m, but not %s; other options go to the whole build", args[0])
}

func (r *reader) parseJob(args []string) (job Job, err error) {
	job.Profile, job.Entry = r.Profile, r.Entry
	job.Macros = make([]preprocess.Define, 0, max(len(args)/2-1, 0))
	var file, folder, suffix, model string
	for len(args) > 0 {
		if len(args[0]) < 2 || args[0][0] != '-' {
			if file != "" {
				return job, fmt.Errorf("a line names one file, but this has '%s' and '%s'", file, args[0])
			}
			file, args = args[0], args[1:]
			continue
		}
		var letter byte
		var value string
		if letter, value, args, err = takeOption(args); err != nil {
			return job, err
		}
		switch letter {
		case 'T':
			job.Profile = value
		case 'E':
			job.Entry = value
		case 'D':
			err = r.define(&job, value)
		case 'O':
			job.Level = value
			if len(value) != 1 || value < "0" || value > "3" {
				err = fmt.Errorf("-O takes 0 to 3, not '%s'", value)
			}
		case 'o':
			folder = value
		case 's':
			suffix = value
		case 'm':
			model = value
		}
		if err != nil {
			return job, err
		}
	}
	if file == "" {
		return job, errors.New("the line names no file")
	}
	profile, err := r.profile(job.Profile, model)
	if err != nil {
		return job, err
	}
	job.File, job.Profile = source.Join(r.folder, file), profile.String()
	job.Output, err = outputPath(&job, file, folder, suffix, r.extension(profile))
	return job, err
}

// define lets a line's macro replace one of the whole build without a warning.
func (r *reader) define(job *Job, text string) error {
	name, value, hasValue := strings.Cut(text, "=")
	if !hasValue {
		value = "1"
	}
	bare, _, _ := strings.Cut(name, "(")
	if !isName(bare) {
		return fmt.Errorf("'%s' is not the name of a macro", name)
	}
	if slices.Contains(r.Defined, bare) {
		job.Macros = append(job.Macros, preprocess.Define{Name: bare, Undefine: true})
	}
	job.Macros = append(job.Macros, preprocess.Define{Name: name, Value: value})
	return nil
}

func (r *reader) profile(name, model string) (target.Profile, error) {
	if name == "" {
		return target.Profile{}, errors.New("the line has no profile; choose one with -T, as in -T ps_5_0")
	}
	if !strings.ContainsAny(name, "_.") {
		fallback := "5_0"
		if r.SPIRV {
			fallback = "6_5"
		}
		name += "_" + cmp.Or(model, r.Model, fallback)
	}
	profile, ok := target.ParseProfile(name)
	if !ok {
		return profile, fmt.Errorf("unknown profile '%s'", name)
	}
	return profile, nil
}

func (r *reader) extension(profile target.Profile) string {
	switch {
	case r.SPIRV:
		return ".spv"
	case profile.Variant == target.MonoGame && r.XNB:
		return ".xnb"
	case profile.Variant == target.MonoGame:
		return ".mgfxo"
	case profile.Stage == target.Effect:
		return ".fxb"
	}
	return ".cso"
}

// maxName keeps an output's name well below what file systems allow.
const maxName = 150

// outputPath makes a name such as "post/blur_Entry.ps_5_0.TAPS-3.HDR-0.cso".
func outputPath(job *Job, file, folder, suffix, extension string) (string, error) {
	file = source.Clean(file)
	if folder == "" && !source.IsAbsolute(file) {
		for folder = path.Dir(file); folder == ".." || strings.HasPrefix(folder, "../"); {
			folder = folder[min(len(folder), len("../")):]
		}
	}
	folder = source.Clean(folder)
	if source.IsAbsolute(folder) || strings.HasPrefix(folder+"/", "../") || strings.Contains(folder, ":") {
		return "", fmt.Errorf("the folder '%s' is not within that of the build", folder)
	}
	if strings.ContainsAny(suffix, `/\:`) {
		return "", fmt.Errorf("the suffix '%s' cannot be part of a file's name", suffix)
	}
	name := strings.TrimSuffix(path.Base(file), path.Ext(file)) + suffix
	if job.Entry != "" && job.Entry != "main" {
		name += "_" + strings.Map(plain, job.Entry)
	}
	if extension != ".xnb" { // a game loads content by its bare name
		name += "." + job.Profile
	}
	macros, exact := make([]byte, 0, maxName), true
	for _, m := range job.Macros {
		if !m.Undefine && len(macros) <= maxName {
			macros = append(append(append(append(macros, '.'), m.Name...), '-'), m.Value...)
			exact = exact && isName(m.Name) && strings.Map(plain, m.Value) == m.Value
		}
	}
	if !exact || len(name)+len(macros) > maxName {
		h := new(hasher)
		for _, m := range job.Macros {
			if !m.Undefine {
				h.add(m.Name, m.Value)
			}
		}
		macros = append([]byte{'.'}, h.digest()[16:]...)
	}
	return path.Join(folder, name+string(macros)+extension), nil
}

// plain replaces the characters that some file system or build tool would stumble on.
func plain(c rune) rune {
	if isNameCharacter(c) || c == '.' || c == '-' {
		return c
	}
	return '_'
}

func isNameCharacter(c rune) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_'
}

func isName(text string) bool {
	return text != "" && text[0] > '9' && !strings.ContainsFunc(text, func(c rune) bool { return !isNameCharacter(c) })
}
