package batch

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// NinjaFile is the name of the file that Ninja looks for in a folder.
const NinjaFile = "build.ninja"

// Ninja says how to write jobs for Ninja. All its paths, and the files of the jobs, are absolute.
type Ninja struct {
	Compiler   string
	Options    []string // of every job
	Config     string
	Regenerate []string // the arguments that write the file again
	Folder     string
	Windows    bool // commands are split by the rules of Windows, and by no shell
}

// Write returns the text of the file. It refuses a name that Ninja's syntax cannot hold.
func (n *Ninja) Write(jobs []Job) ([]byte, error) {
	w := ninjaWriter{windows: n.Windows}
	w.line("# Written by hlslc build --ninja. Edits are lost when the configuration changes.")
	w.line("ninja_required_version = 1.10")
	w.line("builddir = ", w.path(n.Folder))
	w.line("\nrule hlslc\n  command = ", w.command(slices.Concat([]string{n.Compiler}, n.Options)), " $job")
	w.line("  description = HLSL $name\n  depfile = $out.d\n  deps = gcc")
	w.line("\nrule configure\n  command = ", w.command(slices.Concat([]string{n.Compiler}, n.Regenerate)))
	w.line("  generator = 1")
	w.line("\nbuild ", NinjaFile, ": configure ", w.path(n.Config))
	outputs := make([]string, len(jobs))
	for i, job := range jobs {
		output := filepath.Join(n.Folder, filepath.FromSlash(job.Output))
		outputs[i] = w.path(output)
		w.line("\nbuild ", outputs[i], ": hlslc ", w.path(job.File), " | ", w.path(n.Compiler))
		w.line("  job = ", w.command(append(job.Arguments(), "-Fo", output, "-MD", "-MF", output+".d", "--", job.File)))
		w.line("  name = ", w.path(job.Output))
	}
	w.line("\nbuild shaders: phony ", strings.Join(outputs, " $\n  "), "\ndefault shaders")
	return w.text, w.err
}

type ninjaWriter struct {
	text    []byte
	windows bool
	err     error
}

func (w *ninjaWriter) line(parts ...string) {
	for _, part := range parts {
		w.text = append(w.text, part...)
	}
	w.text = append(w.text, '\n')
}

// escape puts a dollar before the special characters, and notes a forbidden one.
func (w *ninjaWriter) escape(text, special, forbidden string) string {
	if strings.ContainsAny(text, "\x00\r\n"+forbidden) && w.err == nil {
		w.err = fmt.Errorf("a Ninja file cannot hold %q", text)
	}
	for _, c := range special {
		text = strings.ReplaceAll(text, string(c), "$"+string(c))
	}
	return text
}

func (w *ninjaWriter) path(name string) string { return w.escape(name, "$ :", "|") }

func (w *ninjaWriter) command(args []string) string {
	quoted := make([]string, len(args))
	for i, arg := range args {
		switch {
		case arg != "" && !strings.ContainsFunc(arg, func(c rune) bool { return plain(c) != c && c != '/' && c != '=' }):
		case w.windows:
			arg = quoteForWindows(arg)
		default:
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		quoted[i] = w.escape(arg, "$", "")
	}
	return strings.Join(quoted, " ")
}

// quoteForWindows doubles the backslashes that stand before a quote.
func quoteForWindows(arg string) string {
	parts := strings.Split(arg, `"`)
	for i, part := range parts {
		parts[i] = part + part[len(strings.TrimRight(part, `\`)):]
	}
	return `"` + strings.Join(parts, `\"`) + `"`
}
