package workspace

import (
	"cmp"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// An index knows the files of a project by name, and which include which. It reads #include lines with
// no regard to conditionals or search paths, so it only proposes: a Snapshot shows what is really read.
type index struct {
	byName    map[string][]string // paths, by their last part in lower case
	shaders   []string
	includers map[string][]string // by the included path; made when first needed
}

// maxIndexed stops the walk of a huge tree, such as a home folder. The files nearest to the root come first.
const maxIndexed = 100_000

func newIndex(root string, open map[string][]byte) *index {
	x := &index{byName: map[string][]string{}}
	for folders, count := []string{root}, 0; len(folders) > 0 && count < maxIndexed; folders = folders[1:] {
		entries, _ := disk.FS{}.ReadDir(folders[0]) // a folder that cannot be listed adds nothing
		count += len(entries)
		for _, entry := range entries {
			switch name := entry.Name(); {
			case strings.HasPrefix(name, ".") || name == "node_modules":
			case entry.IsDir():
				folders = append(folders, source.Join(folders[0], name))
			default:
				x.add(source.Join(folders[0], name))
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(open)) {
		if isInside(name, root) && !slices.Contains(x.named(path.Base(name)), name) {
			x.add(name)
		}
	}
	return x
}

func isInside(name, folder string) bool {
	return strings.HasPrefix(name, strings.TrimSuffix(folder, "/")+"/")
}

func (x *index) add(name string) {
	key := strings.ToLower(path.Base(name))
	x.byName[key] = append(x.byName[key], name)
	if analysis.IsShader(name) {
		x.shaders = append(x.shaders, name)
	}
}

func (x *index) named(base string) []string { return x.byName[strings.ToLower(base)] }

// find returns the file that an include most likely means: the one beside the includer, or
// else the nearest whose path ends with the name. It also gives the folder to search for it.
func (x *index) find(name, includer string) (file, folder string) {
	name = source.Clean(name)
	best := -1
	for _, candidate := range x.named(path.Base(name)) {
		if strings.EqualFold(candidate, source.Join(source.Folder(includer), name)) {
			return candidate, source.Folder(includer)
		}
		start := len(candidate) - len(name) - 1
		if start >= 0 && strings.EqualFold(candidate[start:], "/"+name) && nearness(candidate, includer) > best {
			file, folder = candidate, cmp.Or(candidate[:start], "/")
			best = nearness(candidate, includer)
		}
	}
	return file, folder
}

// nearness counts the folders that two paths share.
func nearness(a, b string) (shared int) {
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i]; i++ {
		if a[i] == '/' {
			shared++
		}
	}
	return shared
}

var includeLine = regexp.MustCompile(`#[ \t]*include[ \t]*["<]([^">\n]+)`)

// link reads the shaders, and the other files that they include.
func (x *index) link(read func(path string) string) {
	if x.includers != nil {
		return
	}
	x.includers = map[string][]string{}
	for queue := slices.Clone(x.shaders); len(queue) > 0; queue = queue[1:] {
		for _, match := range includeLine.FindAllStringSubmatch(read(queue[0]), -1) {
			included, _ := x.find(match[1], queue[0])
			if included == "" {
				continue
			}
			if x.includers[included] == nil && !analysis.IsShader(included) {
				queue = append(queue, included)
			}
			x.includers[included] = append(x.includers[included], queue[0])
		}
	}
}

// ancestors lists the files that include one, directly or not, the nearest first.
func (x *index) ancestors(file string) []string {
	found, seen := []string{file}, map[string]bool{file: true}
	for i := 0; i < len(found); i++ {
		for _, includer := range x.includers[found[i]] {
			if !seen[includer] {
				seen[includer] = true
				found = append(found, includer)
			}
		}
	}
	return found[1:]
}

// relatives lists the files that are ever compiled together with one, itself included.
func (x *index) relatives(file string) []string {
	includes := map[string][]string{}
	for included, includers := range x.includers {
		for _, includer := range includers {
			includes[includer] = append(includes[includer], included)
		}
	}
	seen := map[string]bool{}
	for queue := append(x.ancestors(file), file); len(queue) > 0; queue = queue[1:] {
		if !seen[queue[0]] {
			seen[queue[0]] = true
			queue = append(queue, includes[queue[0]]...)
		}
	}
	return slices.Sorted(maps.Keys(seen))
}
