package hlslc

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/driver"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// request returns the options as the driver reads them.
func (o *Options) request() (*driver.Request, error) {
	settings, err := o.settings()
	if err != nil {
		return nil, err
	}
	version, err := target.ParseDXCVersion(o.DXCVersion)
	if err != nil {
		return nil, err
	}
	return &driver.Request{
		File:            o.File,
		Source:          o.Source,
		Loader:          source.NewLoader(source.Confine(o.FS)),
		IncludeDirs:     o.IncludeDirs,
		EnvironmentDirs: o.EnvironmentDirs,
		Defines:         convertAll(o.Macros, func(m Macro) preprocess.Define { return preprocess.Define(m) }),
		LegacyExpansion: o.LegacyMacroExpansion,
		DXCVersion:      version,
		Entry:           o.Entry,
		AnyDialect:      o.Dialect == DefaultDialect && !o.BackwardsCompatible && !o.Strict,
		Target:          settings,
		Strip:           dxbc.Parts(o.Strip),
		Warnings: driver.WarningPolicy{
			HideAll: o.NoWarnings, Hidden: o.DisabledWarnings,
			AsErrors: o.WarningsAsErrors, Errors: o.ErrorWarnings, NotErrors: o.PlainWarnings,
		},
	}, nil
}

// settings returns the options as the stages read them.
func (o *Options) settings() (t target.Options, err error) {
	if o.Dialect > DXC || o.Optimization > Optimize3 || o.Flow > PreferFlow {
		return t, errors.New("the dialect, optimisation or flow is none of the named values")
	}
	t = target.Options{
		SkipOptimization: o.Optimization == OptimizeNone,
		Flow:             [...]target.FlowPreference{AvoidFlow: target.AvoidFlow, PreferFlow: target.PreferFlow}[o.Flow],
		RowMajor:         o.RowMajor, Compatible: o.BackwardsCompatible, Strict: o.Strict,
		PartialPrecision: o.PartialPrecision, IEEE: o.IEEE, NoPreshader: o.NoPreshader,
		ChildEffect: o.ChildEffect, Native16Bit: o.Enable16BitTypes,
		Debug:           o.Debug,
		UnboundedTables: o.UnboundedTables, AllResourcesBound: o.AllResourcesBound, RootSignature10: o.RootSignature10,
	}
	if t.Profile, err = target.ChooseProfile(o.Profile); err != nil {
		return t, err
	}
	if t.Dump, err = target.ParseDump(o.Dump); err != nil {
		return t, err
	}
	t.Dialect = o.dialect(t.Profile)
	if t.Dialect == target.DXC {
		t.Year = cmp.Or(o.LanguageVersion, 2021)
	}
	if o.SPIRV != nil {
		if t.Vulkan, err = o.SPIRV.settings(); err != nil {
			return t, err
		}
		t.Debug = (t.Debug || t.Vulkan.Debug != 0) && o.Strip&DebugPart == 0
	}
	if t.Format() == target.DXIL {
		if err := o.DXIL.apply(&t); err != nil {
			return t, err
		}
	}
	monoGame := target.MonoGameOptions{Version: o.MonoGame.Version, XNB: o.MonoGame.XNB, File: o.File}
	return t, cmp.Or(o.validate(&t), t.SetMonoGame(monoGame))
}

func (o *Options) dialect(p target.Profile) target.Dialect {
	switch {
	case o.Dialect != DefaultDialect:
		return [...]target.Dialect{FXC: target.FXC, D3DX9: target.D3DX9, DXC: target.DXC}[o.Dialect]
	case p.AtLeast(6, 0), p.Stage == target.NoStage && (o.LanguageVersion != 0 || o.SPIRV != nil || o.Enable16BitTypes):
		return target.DXC
	case p.Stage == target.Pixel && p.Major == 1 && !o.BackwardsCompatible:
		return target.D3DX9
	}
	return target.FXC
}

// validate refuses the options that contradict each other.
func (o *Options) validate(t *target.Options) error {
	p, isModern := t.Profile, t.Dialect == target.DXC
	switch year := o.LanguageVersion; {
	case !slices.Contains([]int{0, 2016, 2017, 2018, 2021, target.Year202x}, year):
		return fmt.Errorf("unknown language version %d; there are 2016, 2017, 2018, 2021 and 202x", year)
	case p.Stage != target.NoStage && p.Stage != target.RootSignature && isModern != p.AtLeast(6, 0):
		return fmt.Errorf("%v is not of the chosen dialect: DXC's has model 6, and the others have the models before it", p)
	case year != 0 && !isModern:
		return errors.New("a language version (-HV) needs a profile of model 6")
	case o.Enable16BitTypes && (p.Stage != target.NoStage && !p.AtLeast(6, 2) || t.Year < 2018):
		return errors.New("16-bit types need model 6.2 and language version 2018, or later ones")
	case o.Strict && o.BackwardsCompatible:
		return errors.New("strictness (-Ges) and backwards compatibility (-Gec) exclude each other")
	case t.Vulkan != nil && (p.Stage == target.Effect || p.Stage == target.RootSignature || p.Stage == target.Texture):
		return fmt.Errorf("%v has no form in SPIR-V; compile each entry point with its own profile", p)
	}
	return nil
}

func (o *SPIRVOptions) settings() (*target.Vulkan, error) {
	if o.Layout > ScalarLayout {
		return nil, errors.New("the layout is none of the named values")
	}
	v := &target.Vulkan{
		Layout: [...]target.BufferLayout{
			DXLayout: target.DXLayout, GLLayout: target.GLLayout, ScalarLayout: target.ScalarLayout,
		}[o.Layout],
		InvertY: o.InvertY, DXPositionW: o.DXPositionW,
		ZeroInstance: o.NonzeroBaseInstance, ZeroVertex: o.NonzeroBaseVertex,
		AutoShift: o.ShiftAutomatic, Alphabetical: o.AlphabeticalLocations, UnknownFormats: o.UnknownImageFormats,
		RawRowMajor: o.LegacyMatrixOrder, DefaultSet: o.DefaultSet, EntryName: o.EntryName,
		FlattenArrays: o.FlattenResourceArrays, KeepInputs: o.PreserveInterface, KeepBindings: o.PreserveBindings,
		Reflect: o.Reflect, MemoryModel: o.VulkanMemoryModel, MaximalReconvergence: o.MaximalReconvergence,
		FiniteMath: o.FiniteMath, MaxID: o.MaxID,
		Globals: (*target.Descriptor)(o.Globals), ResourceHeap: (*target.Descriptor)(o.ResourceHeap),
		SamplerHeap: (*target.Descriptor)(o.SamplerHeap), CounterHeap: (*target.Descriptor)(o.CounterHeap),
	}
	if err := v.SetEnvironment(o.Environment); err != nil {
		return nil, err
	}
	for _, name := range o.Extensions {
		if err := v.AllowExtension(name); err != nil {
			return nil, err
		}
	}
	for _, name := range o.Debug {
		if err := v.AddDebug(name); err != nil {
			return nil, err
		}
	}
	for _, s := range o.Shifts {
		if !isRegisterClass(s.Class) || s.Amount < 0 || s.Space < AllSpaces {
			return nil, fmt.Errorf("cannot shift the %q registers of space %d by %d", s.Class, s.Space, s.Amount)
		}
		v.Shifts = append(v.Shifts, target.BindingShift(s))
	}
	for _, r := range o.Registers {
		if !isRegisterClass(r.Class) || min(r.Index, r.Space, r.Binding, r.Set) < 0 {
			return nil, fmt.Errorf("cannot give the register %c%d of space %d binding %d in set %d",
				r.Class, r.Index, r.Space, r.Binding, r.Set)
		}
		v.Registers = append(v.Registers, target.RegisterBinding(r))
	}
	if len(v.Registers) > 0 && len(v.Shifts) > 0 {
		return nil, errors.New("-fvk-bind-register cannot be combined with shifts")
	}
	return v, nil
}

func isRegisterClass(c byte) bool { return c == 'b' || c == 't' || c == 'u' || c == 's' }
