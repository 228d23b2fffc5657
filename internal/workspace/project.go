package workspace

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/batch"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// ConfigName is the name of the build configurations that are used, in any letter case.
const ConfigName = "shaders.cfg"

// A project is a tree of files, with the permutations that its configurations list.
type project struct {
	root string
	*index
	jobs     map[string][]batch.Job // by file
	problems []analysis.Diagnostic  // in the configurations
}

// projectOf returns the project of a file, reading its tree if that is new or was forgotten.
func (w *Workspace) projectOf(file string) *project {
	root := w.rootOf(file)
	if w.projects[root] == nil {
		p := &project{root: root, index: &index{}, jobs: map[string][]batch.Job{}}
		if root != "" {
			p.index = newIndex(root, w.files.texts)
		}
		for _, config := range p.named(ConfigName) {
			w.readConfig(p, config)
		}
		w.projects[root] = p
	}
	return w.projects[root]
}

// rootOf returns the editor's folder that holds a file, or else its repository or the
// folder of its configuration, or else its own folder. Text that is in no file has none.
func (w *Workspace) rootOf(file string) string {
	if i := slices.IndexFunc(w.roots, func(root string) bool { return isInside(file, root) }); i >= 0 {
		return w.roots[i]
	}
	if !source.IsAbsolute(file) {
		return ""
	}
	for folder := source.Folder(file); folder != path.Dir(folder); folder = path.Dir(folder) {
		for _, marker := range []string{".git", ConfigName, "Shaders.cfg"} {
			if _, err := (disk.FS{}).Stat(source.Join(folder, marker)); err == nil {
				return folder
			}
		}
	}
	return source.Folder(file)
}

func (w *Workspace) readConfig(p *project, name string) {
	data, err := w.files.ReadFile(name)
	if err != nil {
		return
	}
	defaults := batch.Defaults{Model: cmp.Or(w.settings.ShaderModel, "5_0"), SPIRV: w.settings.SPIRV}
	if dialect, isSet := w.settings.dialect(); isSet && dialect == target.DXC {
		defaults.Model = cmp.Or(w.settings.ShaderModel, "6_5")
	}
	for _, d := range w.settings.macros(nil) {
		defaults.Define(d.Name, true)
	}
	file := source.NewFile(name, data)
	jobs, problems := batch.ReadConfig(file, defaults)
	for _, job := range jobs {
		p.jobs[job.File] = append(p.jobs[job.File], job)
	}
	for _, problem := range problems {
		p.problems = append(p.problems, analysis.Diagnostic{Span: lineOf(file, problem.Line), Message: problem.Message})
	}
}

func lineOf(file *source.File, number int) analysis.Span {
	span := analysis.Span{File: file}
	for line := range strings.Lines(file.Text) {
		span.End = span.Start + len(strings.TrimSuffix(line, "\n"))
		number--
		if number <= 0 {
			break
		}
		span.Start += len(line)
	}
	span.Start = min(span.Start, span.End)
	return span
}

// A Permutation is one way to compile the main file that reads a document.
type Permutation struct {
	Label string // as the options of the command, with the file's path from the root

	main string
	job  *batch.Job // nil if no configuration lists the file
}

// permutationsOf lists the ways to compile a file as a main one.
func (p *project) permutationsOf(main string) (list []Permutation) {
	name := strings.TrimPrefix(main, p.root+"/")
	for i := range p.jobs[main] {
		job := &p.jobs[main][i]
		list = append(list, Permutation{name + " " + strings.Join(job.Arguments(), " "), main, job})
	}
	if len(list) == 0 {
		return []Permutation{{Label: name, main: main}}
	}
	return list
}

// mainFilesOf lists the files through which one may be compiled: the file itself unless it is a header, and
// then its includers. Of those, the outermost come first, and among equals the open, the configured and the nearest.
func (w *Workspace) mainFilesOf(p *project, file string) []string {
	p.link(w.read)
	mains := slices.DeleteFunc(p.ancestors(file), func(includer string) bool {
		return p.jobs[includer] == nil && (analysis.IsHeader(includer) || !analysis.IsShader(includer))
	})
	rank := func(main string) (rank int) {
		if p.jobs[main] != nil || p.includers[main] == nil {
			rank += 4
		}
		if _, isOpen := w.files.texts[main]; isOpen {
			rank += 2
		}
		if p.jobs[main] != nil {
			rank++
		}
		return rank
	}
	slices.SortStableFunc(mains, func(a, b string) int {
		return cmp.Or(rank(b)-rank(a), nearness(b, file)-nearness(a, file))
	})
	if p.jobs[file] != nil || analysis.IsShader(file) && !analysis.IsHeader(file) {
		return append([]string{file}, mains...)
	}
	return append(mains, file)
}

// read returns the text of a file without keeping it, or "" if it cannot be read.
func (w *Workspace) read(name string) string {
	data, isOpen := w.files.texts[name]
	if !isOpen {
		info, err := disk.FS{}.Stat(name)
		data, _ = readRegular(name, info, err)
	}
	return source.Decode(data)
}

// entriesOf returns a job, and for each other entry point and profile of its file, the job with the most equal macros.
func (w *Workspace) entriesOf(p *project, chosen *batch.Job) (entries []analysis.Entry) {
	likeness := func(job batch.Job) (score int) {
		for _, m := range job.Macros {
			if slices.Contains(chosen.Macros, m) {
				score++
			} else {
				score--
			}
		}
		return score
	}
	jobs := slices.Clone(p.jobs[chosen.File])
	slices.SortStableFunc(jobs, func(a, b batch.Job) int { return likeness(b) - likeness(a) })
	for _, job := range append([]batch.Job{*chosen}, jobs...) {
		profile, _ := target.ParseProfile(job.Profile)
		entry := analysis.Entry{Function: cmp.Or(job.Entry, "main"), Profile: profile}
		entry.Defines = w.settings.macros(job.Macros)
		if profile.Stage == target.Effect || profile.Stage == target.Library {
			entry.Function = ""
		}
		isSame := func(e analysis.Entry) bool { return e.Function == entry.Function && e.Profile == profile }
		if !slices.ContainsFunc(entries, isSame) {
			entries = append(entries, entry)
		}
	}
	return entries
}
