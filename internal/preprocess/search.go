package preprocess

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// A finder remembers how includes were found. A shader may have sixty of them and thirty folders,
// but its includers lie in few of those, so that most searches have the same order.
type finder struct {
	given  []string                  // the folders of -I and of INCLUDE, cleaned
	orders map[vantage]source.Search // without a name
	found  map[searchKey]*source.File
	open   int // how many files the source.Includer has open
}

// A vantage is what decides the order of a search, beside the options.
type vantage struct {
	folders string // of the open files, the innermost first, each followed by a zero byte
	angled  bool
}

type searchKey struct {
	vantage
	name string
}

// findInclude returns nil only in a traced run, which goes on without the file.
func (p *preprocessor) findInclude(name string, angled bool, pos source.Pos) *source.File {
	loader := p.options.Loader
	if loader == nil {
		p.fatalf(pos, diag.IncludeFailed, "cannot include '%s': no files were given to search", name)
	}
	p.finder.prepare()
	if includer := loader.Includer(); includer != nil {
		return p.askIncluder(includer, name, angled, pos)
	}

	key := searchKey{p.vantage(angled), name}
	search := p.searchOrder(key.vantage)
	search.Name = name
	p.spend(len(p.includers)*(4+len(search.Folders)/4), pos)
	if file := p.finder.found[key]; file != nil {
		return file
	}
	p.Searches = append(p.Searches, search)
	path, err := loader.Find(search)
	if err == nil && path == "" {
		p.notFound(search, pos)
		return nil
	}
	var file *source.File
	if err == nil {
		file, err = loader.Read(path)
	}
	if err != nil {
		p.haltf(pos, diag.IncludeFailed, "cannot include '%s': %v", name, disk.Cause(err))
		return nil
	}
	p.finder.found[key] = file
	return file
}

// canInclude reports whether an #include of the name would find a file. The search counts among those that decide
// the result, so a build runs again when the file appears.
func (p *preprocessor) canInclude(name string, angled bool, pos source.Pos) bool {
	loader := p.options.Loader
	if loader == nil {
		return false
	}
	p.spend(directiveCost*len(p.options.IncludeDirs)+len(p.includers), pos)
	if includer := loader.Includer(); includer != nil {
		_, err := includer.OpenInclude(name, angled)
		if err == nil {
			includer.CloseInclude()
		}
		return err == nil
	}
	p.finder.prepare()
	search := source.Search{Name: name, Folders: p.searchOrder(p.vantage(angled)).Folders}
	p.Searches = append(p.Searches, search)
	path, err := loader.Find(search)
	return err == nil && path != ""
}

func (f *finder) prepare() {
	if f.found == nil {
		f.found = map[searchKey]*source.File{}
		f.orders = map[vantage]source.Search{}
	}
}

func (p *preprocessor) notFound(search source.Search, pos source.Pos) {
	reason := "it is in none of the folders searched: '" + strings.Join(search.Folders, "', '") + "'"
	switch {
	case source.IsAbsolute(search.Name):
		reason = "there is no such file"
	case len(search.Folders) == 0:
		reason = "no folder to search was given with -I"
	}
	p.log.Errorf(pos, diag.IncludeFailed, "cannot include '%s': %s", search.Name, reason)
	if nearest := p.options.Loader.Nearest(search, p.file); nearest != "" {
		p.note(source.NoPos, "did you mean '"+nearest+"'?")
	}
	if p.options.Trace == nil {
		p.halt()
	}
	p.countError(pos)
}

func (p *preprocessor) vantage(angled bool) vantage {
	folders := source.Folder(p.file.Path) + "\x00"
	for _, includer := range slices.Backward(p.includers) {
		folder := source.Folder(includer.file.Path) + "\x00"
		if !strings.Contains("\x00"+folders, "\x00"+folder) {
			folders += folder
		}
	}
	return vantage{folders, angled}
}

// searchOrder returns a search that has each folder once.
func (p *preprocessor) searchOrder(from vantage) source.Search {
	if search, known := p.finder.orders[from]; known {
		return search
	}
	if p.finder.given == nil {
		for _, folder := range slices.Concat(p.options.IncludeDirs, p.options.EnvironmentDirs) {
			p.finder.given = append(p.finder.given, source.Clean(folder))
		}
	}
	open := strings.Split(strings.TrimSuffix(from.folders, "\x00"), "\x00")
	folders := make([]string, 0, len(open)+len(p.finder.given))
	add := func(more []string) {
		for _, folder := range more {
			if !slices.Contains(folders, folder) {
				folders = append(folders, folder)
			}
		}
	}
	if !from.angled || p.anglesSearchOwnFolder {
		add(open[:1])
	}
	if p.optionsBeforeIncluders {
		add(p.finder.given[:len(p.options.IncludeDirs)])
	}
	if !from.angled {
		add(open[1:])
	}
	add(p.finder.given)
	search := source.Search{Folders: folders}
	search.Prepare()
	p.finder.orders[from] = search
	return search
}

// askIncluder opens a file, which closeIncluded closes again.
func (p *preprocessor) askIncluder(includer source.Includer, name string, angled bool, pos source.Pos) *source.File {
	data, err := includer.OpenInclude(name, angled)
	var file *source.File
	if err == nil {
		p.finder.open++
		file, err = source.NewIncluded(name, data)
	}
	if err != nil {
		p.fatalf(pos, diag.IncludeFailed, "cannot include '%s': %v", name, err)
	}
	// What is known of a header, such as its guard, is kept with its File.
	key := searchKey{name: name}
	if known := p.finder.found[key]; known != nil && known.Text == file.Text {
		p.spend(len(file.Text)/bytesPerComparison, pos)
		return known
	}
	p.finder.found[key] = file
	return file
}

// bytesPerComparison is the rate at which a header that is handed over again counts against the limit on tokens.
const bytesPerComparison = 256

// closeIncluded is called when the innermost included file has ended, or need not be read.
func (p *preprocessor) closeIncluded() {
	if p.finder.open > 0 {
		p.finder.open--
		p.options.Loader.Includer().CloseInclude()
	}
}

func (p *preprocessor) closeAllIncluded() {
	for p.finder.open > 0 {
		p.closeIncluded()
	}
}
