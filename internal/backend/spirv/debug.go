package spirv

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A debugInfo writes what debuggers need. SPIR-V has two forms of it: OpSource and OpLine, and the
// instructions of NonSemantic.Shader.DebugInfo.100, which also know scopes, inlined calls and variables.
//
// While passes run, a node only carries the number of its origin, and an OpWatch follows the values of a
// variable. No pass heeds either. Once the code is final, annotate puts the instructions between it.
type debugInfo struct {
	*translation
	parts   target.SPIRVDebug
	origins []ir.Origin // by Node.Origin; the first is none
	watches []watch     // by the Word of an OpWatch

	files     map[*source.File]*debugFile
	main      *source.File
	strings   map[string]*node
	functions map[*spirv.Function]*ir.Function

	// These are of the NonSemantic form, and nil without it.
	set, unit *node
	scopes    []*node // by ir.ScopeID
	records   map[*types.Record]*node
}

type debugFile struct {
	name   *node // an OpString
	source *node // a DebugSource
}

// A sourcePlace is a position as debuggers name it. It ignores #line, since the module holds the text as it stands.
type sourcePlace struct {
	*debugFile
	line, column int
}

// describeSource writes the module's OpSource. It returns nil if no more than that was asked for.
func describeSource(t *translation) *debugInfo {
	if t.source.Debug == nil {
		t.Source(spirv.OpSource, t.sourceOperands()...)
		return nil
	}
	d := &debugInfo{translation: t, parts: t.vulkan.DebugParts(), origins: make([]ir.Origin, 1)}
	d.files = map[*source.File]*debugFile{}
	d.strings = map[string]*node{}
	d.functions = map[*spirv.Function]*ir.Function{}
	if d.parts&target.DebugVariables != 0 {
		d.set = t.needNonSemantic(spirv.DebugSet)
		d.scopes = make([]*node, len(t.source.Debug.Scopes))
		d.records = map[*types.Record]*node{}
	}
	// The files follow in the order of reading, after the text of the predefined macros.
	for _, file := range t.source.Debug.Sources.Files() {
		if !strings.HasPrefix(file.Path, "<") || file.Path == "<stdin>" {
			d.main = cmp.Or(d.main, file)
			d.fileOf(file)
		}
	}
	if d.parts&target.DebugFiles == 0 || d.main == nil {
		t.Source(spirv.OpSource, t.sourceOperands()...)
	}
	if d.parts&target.DebugTool != 0 && t.Version() > spirv.Version10 {
		t.Source(spirv.OpModuleProcessed, t.Text("hlslc "+d.commandLine()))
	}
	return d
}

// sourceOperands gives the language, and the shader model as its version.
func (m *module) sourceOperands() []*node {
	profile := m.options.Profile
	return m.AppendLiterals(nil, languageHLSL, 100*uint32(profile.Major)+10*uint32(profile.Minor))
}

// commandLine spells the target of the compilation, which a debugger offers when it compiles an edited source.
func (d *debugInfo) commandLine() string {
	line := "-spirv -T " + d.options.Profile.String()
	if d.options.Profile.Stage != target.Library {
		line += " -E " + d.source.Entries[0].Name
	}
	line += " -fspv-target-env=" + d.vulkan.Environment()
	if d.options.SkipOptimization {
		line += " -Od"
	}
	return line
}

func (d *debugInfo) str(text string) *node {
	if d.strings[text] == nil {
		d.strings[text] = d.Declare(spirv.OpString, nil, d.Text(text))
	}
	return d.strings[text]
}

func (d *debugInfo) fileOf(file *source.File) *debugFile {
	if known := d.files[file]; known != nil {
		return known
	}
	f := &debugFile{name: d.str(file.Path)}
	d.files[file] = f
	pieces := splitText(file.Text)
	if d.parts&target.DebugFiles != 0 {
		args := append(d.sourceOperands(), f.name)
		if d.parts&target.DebugText == 0 {
			d.Source(spirv.OpSource, args...)
		} else {
			d.Source(spirv.OpSource, append(args, d.Text(pieces[0]))...)
			for _, piece := range pieces[1:] {
				d.Source(spirv.OpSourceContinued, d.Text(piece))
			}
		}
	}
	if d.set != nil {
		f.source = d.declareSource(f.name, pieces)
	}
	return f
}

// splitText cuts a text, between characters, into pieces that fit an instruction. A string cannot hold a zero byte.
func splitText(text string) (pieces []string) {
	const longest = 4 * 0xff00
	text = strings.ReplaceAll(text, "\x00", " ")
	for len(text) > longest {
		cut := longest
		for !utf8.RuneStart(text[cut]) {
			cut--
		}
		pieces = append(pieces, text[:cut])
		text = text[cut:]
	}
	return append(pieces, text)
}

// placeOf returns the place of a position. One in a macro is where the macro is used.
func (d *debugInfo) placeOf(pos source.Pos) sourcePlace {
	if pos == source.NoPos {
		return sourcePlace{debugFile: d.fileOf(d.main)}
	}
	sources := d.source.Debug.Sources
	file, offset := sources.Offset(sources.Site(pos))
	line, column := file.LineAndColumn(offset)
	return sourcePlace{d.fileOf(file), line, column}
}

// originNumber returns what a node carries for an origin.
func (d *debugInfo) originNumber(origin ir.Origin) int32 {
	if origin.Pos == source.NoPos {
		return 0
	}
	if d.origins[len(d.origins)-1] != origin {
		d.origins = append(d.origins, origin)
	}
	return int32(len(d.origins) - 1)
}

func (d *debugInfo) beginFunction(f *ir.Function, out *spirv.Function) { d.functions[out] = f }

// annotate gives the final code its lines, scopes and variables.
func (d *debugInfo) annotate() {
	a := annotator{debugInfo: d, isDefined: make([]bool, d.NodeCount()), wasSet: map[*ir.Variable]bool{}}
	for _, f := range d.Functions {
		for i, block := range f.Blocks {
			a.block(block)
			if i == 0 && d.set != nil {
				block.Code = append(d.defineFunction(f), block.Code...)
			}
		}
	}
}

// An annotator walks the blocks in order. A line and a scope hold until the next, or the end of the block.
type annotator struct {
	*debugInfo
	code      []*node
	place     sourcePlace
	scope     ir.ScopeID
	isDefined []bool // by index: the instructions that it has passed
	wasSet    map[*ir.Variable]bool
}

func (a *annotator) block(b *spirv.Block) {
	a.code = make([]*node, 0, 2*len(b.Code))
	a.place = sourcePlace{}
	a.scope = ir.NoScope
	exit := b.ExitIndex()
	for i, n := range b.Code {
		// Nothing may stand among the phis, nor between a merge instruction and its branch.
		if n.Op != spirv.OpPhi && i <= exit && n.Origin != 0 {
			a.moveTo(a.origins[n.Origin])
		}
		if n.Op == spirv.OpWatch {
			a.report(a.watches[n.Word], n.Args)
			continue
		}
		a.isDefined[n.Index] = true
		a.code = append(a.code, n)
	}
	b.Code = a.code
}

func (a *annotator) moveTo(origin ir.Origin) {
	if a.set != nil && origin.Scope != a.scope {
		a.scope = origin.Scope
		a.code = append(a.code, a.enterScope(origin.Scope))
	}
	place := a.placeOf(origin.Pos)
	if place == a.place {
		return
	}
	a.place = place
	if a.parts&target.DebugLines != 0 {
		line := a.New(spirv.OpLine, nil, a.AppendLiterals([]*node{place.name}, uint32(place.line), uint32(place.column))...)
		a.code = append(a.code, line)
	}
	if a.set != nil {
		line, column := a.Uint(place.line), a.Uint(place.column)
		a.code = append(a.code, a.instruction(spirv.DebugLine, place.source, line, line, column, column))
	}
}
