package workspace

import (
	"cmp"
	"context"
	"maps"
	"reflect"
	"slices"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/driver"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A unit is one permutation of a main file, with all that was worked out about how to read it.
type unit struct {
	Permutation
	config   analysis.Config
	snapshot *analysis.Snapshot // nil after an edit
	// troubled holds the files that had messages when all were last read in full. It is nil until they have been.
	troubled map[string]bool
}

// newUnit finds the include folders and the language of a permutation.
func (w *Workspace) newUnit(ctx context.Context, p *project, permutation Permutation) *unit {
	u := &unit{Permutation: permutation}
	u.config = analysis.Config{Main: permutation.main, Defines: w.settings.macros(nil), Model: w.settings.ShaderModel}
	for _, folder := range w.settings.IncludeFolders {
		u.config.IncludeDirs = append(u.config.IncludeDirs, source.Join(p.root, folder))
	}
	if permutation.job != nil {
		u.config.Entries = w.entriesOf(p, permutation.job)
		u.config.Defines = u.config.Entries[0].Defines
	}
	u.config.Target = w.settings.complete(u.config, target.Options{})
	w.analyze(ctx, u)
	u = w.betterOf(ctx, u, guess(ctx, w.settings, u.snapshot.Config))
	if mistakes, _ := u.snapshot.Mistakes(); mistakes > 0 {
		// The command stops at a missing include or a slip, and so may see nothing of the language. An editor reads on.
		u = w.betterOf(ctx, u, w.settings.complete(u.config, target.Options{Dialect: target.DXC}))
	}
	return u
}

// betterOf returns the unit with other options if its mistakes are then none, fewer or later, and otherwise as it is.
func (w *Workspace) betterOf(ctx context.Context, u *unit, options target.Options) *unit {
	if isSameTarget(options, u.config.Target) {
		return u
	}
	other := &unit{Permutation: u.Permutation, config: u.config}
	other.config.Target = options
	mistakes, reach := w.analyze(ctx, other).Mistakes()
	oldMistakes, oldReach := u.snapshot.Mistakes()
	if mistakes == 0 || mistakes < oldMistakes || mistakes == oldMistakes && reach > oldReach {
		return other
	}
	return u
}

func isSameTarget(a, b target.Options) bool { return reflect.DeepEqual(a, b) }

// analyze brings the snapshot of a unit up to date, and adds the folders of missing includes that the project has.
func (w *Workspace) analyze(ctx context.Context, u *unit) *analysis.Snapshot {
	for u.snapshot == nil {
		config := u.config
		config.Files, config.Focus = w.files, w.focusOf(u)
		u.snapshot = analysis.Analyze(ctx, config)
		for _, name := range u.snapshot.MissingIncludes() {
			_, folder := w.projectOf(u.main).find(name, u.main)
			if folder != "" && !slices.Contains(u.config.IncludeDirs, folder) {
				u.config.IncludeDirs = append(slices.Clip(u.config.IncludeDirs), folder)
				u.snapshot = nil
			}
		}
	}
	return u.snapshot
}

// focusOf returns the files that each keystroke reads in full: the open ones, and those whose messages would flicker.
func (w *Workspace) focusOf(u *unit) map[string]bool {
	focus := maps.Clone(u.troubled)
	for name := range w.documents {
		if focus != nil {
			focus[name] = true
		}
	}
	return focus
}

// Learn takes note of the build of a snapshot. From then on an edit is checked without the bodies of the
// functions in headers that are closed and sound, until the next build reads those again.
func (w *Workspace) Learn(s *analysis.Snapshot, build *analysis.Build) {
	for _, u := range w.documents {
		if u != nil && u.snapshot == s {
			u.troubled = map[string]bool{}
			for _, d := range build.Diagnostics {
				u.troubled[d.File.Path] = true
			}
		}
	}
}

// guess returns the language in which "hlslc check" would read a source, as far as the settings and the profile allow.
func guess(ctx context.Context, settings Settings, config analysis.Config) target.Options {
	return settings.complete(config, driver.GuessTarget(ctx, &driver.Request{
		Target:      target.Options{Compatible: settings.BackwardsCompatible},
		File:        config.Main,
		Loader:      source.NewLoader(config.Files),
		IncludeDirs: config.IncludeDirs,
		Defines:     config.Defines,
		AnyDialect:  true,
	}))
}

// complete lays what is known of the language, from the configured profile and from the settings, over a guess.
func (s *Settings) complete(config analysis.Config, guessed target.Options) target.Options {
	options := guessed
	dialect, isSet := s.dialect()
	if len(config.Entries) > 0 {
		usual := analysis.DefaultTarget(config.Entries[0].Profile)
		options.Profile = usual.Profile
		if !isSet || dialect != target.D3DX9 || usual.Dialect == target.DXC {
			dialect = usual.Dialect
		}
	} else if !isSet {
		dialect = guessed.Dialect
	}
	if dialect != guessed.Dialect {
		options = target.Options{Profile: options.Profile, Dialect: dialect}
	}
	options.RowMajor = s.RowMajor
	options.Compatible = s.BackwardsCompatible
	if s.SPIRV && options.Profile.Stage != target.Effect {
		options.Vulkan = &target.Vulkan{Minor: 3}
	}
	if dialect == target.DXC {
		options.Year = cmp.Or(s.LanguageVersion, options.Year, 2021)
		options.Native16Bit = options.Native16Bit || s.Enable16BitTypes
		if options.Profile.Stage == target.Effect {
			options.Profile = target.Profile{}
		}
	}
	return options
}

// A Review is a second look at the language of a snapshot, for a file that was empty or wrong when it was opened.
type Review struct {
	settings Settings
	read     *analysis.Snapshot
	better   *analysis.Snapshot
}

// Review prepares that look.
func (w *Workspace) Review(s *analysis.Snapshot) *Review {
	return &Review{settings: w.settings, read: s}
}

// Run reports whether the source is correct in another language than it was read in. It may run beside the Workspace.
func (r *Review) Run(ctx context.Context) bool {
	config := r.read.Config
	config.Focus = nil
	config.Target = guess(ctx, r.settings, config)
	if isSameTarget(config.Target, r.read.Config.Target) {
		return false
	}
	r.better = analysis.Analyze(ctx, config)
	mistakes, _ := r.better.Mistakes()
	return mistakes == 0 && len(r.better.MissingIncludes()) == 0 && ctx.Err() == nil
}

// Adopt takes over the outcome of a review whose Run reported true, unless there was an edit since.
func (w *Workspace) Adopt(r *Review) {
	for _, u := range w.documents {
		if u != nil && u.snapshot == r.read {
			u.config.Target, u.snapshot = r.better.Config.Target, r.better
		}
	}
}
