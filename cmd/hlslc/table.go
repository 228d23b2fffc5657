package main

import "github.com/hlslc/hlslc"

// An option is one row of the table that both the parser and the help read.
type option struct {
	// names holds the spellings, parted by spaces. One that ends in "=" or "-" has its value joined to it.
	names string
	// values names the arguments in the help, parted by spaces. One in brackets may be left out.
	values string
	help   string
	// apply is nil in an option without effect.
	apply func(c *command, values []string) error
}

type section struct {
	title   string
	options []option
}

var table = [...]section{
	{"Input", []option{
		{"T", "PROFILE", "what to compile for", func(c *command, v []string) error { return set(&c.options.Profile, v[0]) }},
		{"E", "NAME", "the entry point (default: main)", func(c *command, v []string) error { return set(&c.options.Entry, v[0]) }},
		{"D", "NAME[=TEXT]", "define a macro (default text: 1)", (*command).define},
		{"U", "NAME", "remove a macro", (*command).undefine},
		{"I", "FOLDER", "look for includes here, before the folders of INCLUDE", (*command).includeFolder},
		{"dumpbin", "", "read compiled code in place of source", func(c *command, _ []string) error { return set(&c.dump, true) }},
	}},
	{"Output (a FILE of - is standard output)", []option{
		{"Fo", "FILE", "write the code", func(c *command, v []string) error { return set(&c.out.object, v[0]) }},
		{"Fc", "FILE", "write the listing", func(c *command, v []string) error { return set(&c.out.listing, v[0]) }},
		{"Fx", "FILE", "write the listing and the code in hexadecimal", func(c *command, v []string) error { return set(&c.out.hex, v[0]) }},
		{"Fh", "FILE", "write the code as a C header", func(c *command, v []string) error { return set(&c.out.header, v[0]) }},
		{"Fgo", "FILE", "write the code and its reflection as Go source", func(c *command, v []string) error { return set(&c.out.goSource, v[0]) }},
		{"go-package", "NAME", "the package of -Fgo (default: GOPACKAGE, or shaders)", func(c *command, v []string) error { return set(&c.out.goPackage, v[0]) }},
		{"Vn", "NAME", "the variable of -Fh and -Fgo", func(c *command, v []string) error { return set(&c.out.variable, v[0]) }},
		{"Fd", "FILE", "write an empty file where debug data would go", func(c *command, v []string) error { return set(&c.out.debug, v[0]) }},
		{"P", "[FILE]", "only preprocess, into this file or that of -Fi", (*command).preprocessTo},
		{"Fi", "FILE", "the output of -P, as DXC names it", func(c *command, v []string) error { return set(&c.out.preprocessed, v[0]) }},
		{"Lx", "", "list literals in hexadecimal", func(c *command, _ []string) error { return set(&c.listing.HexLiterals, true) }},
		{"Ni", "", "number the instructions of a listing", func(c *command, _ []string) error { return set(&c.listing.Numbered, true) }},
		{"Qstrip_reflect", "", "leave reflection out of DXBC", func(c *command, _ []string) error { return c.strip(hlslc.ReflectionPart) }},
		{"Qstrip_debug", "", "leave debug data out of DXBC", func(c *command, _ []string) error { return c.strip(hlslc.DebugPart) }},
		{"Qstrip_priv", "", "leave private data out of DXBC", func(c *command, _ []string) error { return c.strip(hlslc.PrivatePart) }},
		{"Qstrip_rootsignature", "", "leave the root signature out of DXBC", func(c *command, _ []string) error { return c.strip(hlslc.RootSignaturePart) }},
	}},
	{"Dependencies", []option{
		{"Vi H", "", "print each include as it is opened", func(c *command, _ []string) error { return set(&c.out.showIncludes, true) }},
		{"M", "", "write a Make rule and no code", func(c *command, _ []string) error { return set(&c.out.onlyRule, true) }},
		{"MD", "", "write a Make rule as well as the code", func(c *command, _ []string) error { return set(&c.out.alsoRule, true) }},
		{"MF", "FILE", "where the rule goes (default with -MD: the output, ending in .d)", func(c *command, v []string) error { return set(&c.out.rule, v[0]) }},
		{"MT", "NAME", "the target of the rule (default: the output)", func(c *command, v []string) error { return set(&c.out.ruleTarget, v[0]) }},
	}},
	{"Language", []option{
		{"LD", "", "follow the DirectX 9 documents (the d3dx9 dialect)", func(c *command, _ []string) error { return set(&c.options.Dialect, hlslc.D3DX9) }},
		{"Gec", "", "accept older HLSL", func(c *command, _ []string) error { return set(&c.options.BackwardsCompatible, true) }},
		{"Ges", "", "refuse older HLSL", func(c *command, _ []string) error { return set(&c.options.Strict, true) }},
		{"Zpr", "", "pack matrices by rows", func(c *command, _ []string) error { return set(&c.options.RowMajor, true) }},
		{"Zpc", "", "pack matrices by columns (default)", func(c *command, _ []string) error { return set(&c.options.RowMajor, false) }},
		{"HV", "YEAR", "the language of model 6: 2016, 2017, 2018 or 2021 (default)", func(c *command, v []string) error { return setNumber(&c.options.LanguageVersion, v[0]) }},
		{"enable-16bit-types", "", "give half and the min16 types 16 bits", func(c *command, _ []string) error { return set(&c.options.Enable16BitTypes, true) }},
		{"flegacy-macro-expansion", "", "expand the operands of # and ## as FXC does", func(c *command, _ []string) error { return set(&c.options.LegacyMacroExpansion, true) }},
		{"dxc-version", "A.B.C.D", "the values of the __DXC_VERSION macros", func(c *command, v []string) error { return set(&c.options.DXCVersion, v[0]) }},
	}},
	{"Code", []option{
		{"Od", "", "optimise as little as the profile allows", func(c *command, _ []string) error { return set(&c.options.Optimization, hlslc.OptimizeNone) }},
		{"O0", "", "optimisation level 0", func(c *command, _ []string) error { return set(&c.options.Optimization, hlslc.Optimize0) }},
		{"O1", "", "optimisation level 1 (default)", func(c *command, _ []string) error { return set(&c.options.Optimization, hlslc.Optimize1) }},
		{"O2", "", "optimisation level 2", func(c *command, _ []string) error { return set(&c.options.Optimization, hlslc.Optimize2) }},
		{"O3", "", "optimisation level 3", func(c *command, _ []string) error { return set(&c.options.Optimization, hlslc.Optimize3) }},
		{"Op", "", "never give a shader a preshader", func(c *command, _ []string) error { return set(&c.options.NoPreshader, true) }},
		{"Gfa", "", "avoid branches and loops", func(c *command, _ []string) error { return c.flow(hlslc.AvoidFlow) }},
		{"Gfp", "", "prefer branches and loops", func(c *command, _ []string) error { return c.flow(hlslc.PreferFlow) }},
		{"Gpp", "", "use partial precision", func(c *command, _ []string) error { return set(&c.options.PartialPrecision, true) }},
		{"Gis", "", "keep to IEEE arithmetic", func(c *command, _ []string) error { return set(&c.options.IEEE, true) }},
		{"enable_unbounded_descriptor_tables", "", "allow resource arrays without a length", func(c *command, _ []string) error { return set(&c.options.UnboundedTables, true) }},
		{"force_rootsig_ver force-rootsig-ver", "PROFILE", "the version of [RootSignature]: rootsig_1_0 or rootsig_1_1 (default)", (*command).rootSignatureVersion},
		{"all_resources_bound all-resources-bound", "", "promise that every resource is bound", func(c *command, _ []string) error { return set(&c.options.AllResourcesBound, true) }},
	}},
	{"Vulkan", []option{
		{"spirv", "", "write SPIR-V", func(c *command, _ []string) error { return set(&c.wantSPIRV, true) }},
		{"fspv-target-env=", "NAME", "vulkan1.0 (default) to vulkan1.3", func(c *command, v []string) error { return set(&c.spirv.Environment, v[0]) }},
		{"fvk-b-shift", "N SPACE", "add N to the bindings of b registers in a space, or in \"all\"", func(c *command, v []string) error { return c.shift('b', v) }},
		{"fvk-t-shift", "N SPACE", "the same for t registers", func(c *command, v []string) error { return c.shift('t', v) }},
		{"fvk-u-shift", "N SPACE", "the same for u registers", func(c *command, v []string) error { return c.shift('u', v) }},
		{"fvk-s-shift", "N SPACE", "the same for s registers", func(c *command, v []string) error { return c.shift('s', v) }},
		{"fvk-use-dx-layout", "", "lay out buffers as Direct3D does", func(c *command, _ []string) error { return set(&c.spirv.Layout, hlslc.DXLayout) }},
		{"fvk-use-gl-layout", "", "lay out buffers by std140 and std430", func(c *command, _ []string) error { return set(&c.spirv.Layout, hlslc.GLLayout) }},
		{"fvk-use-scalar-layout", "", "align buffer members to their scalars", func(c *command, _ []string) error { return set(&c.spirv.Layout, hlslc.ScalarLayout) }},
		{"fvk-invert-y", "", "negate the y of SV_Position", func(c *command, _ []string) error { return set(&c.spirv.InvertY, true) }},
		{"fvk-use-dx-position-w", "", "give a pixel shader the w of SV_Position as Direct3D does", func(c *command, _ []string) error { return set(&c.spirv.DXPositionW, true) }},
		{"fvk-support-nonzero-base-instance", "", "count SV_InstanceID from the draw's first instance", func(c *command, _ []string) error { return set(&c.spirv.NonzeroBaseInstance, true) }},
		{"fvk-support-nonzero-base-vertex", "", "count SV_VertexID from the draw's first vertex", func(c *command, _ []string) error { return set(&c.spirv.NonzeroBaseVertex, true) }},
		{"fvk-stage-io-order=", "ORDER", "assign locations in the order decl (default) or alpha", (*command).locationOrder},
		{"fvk-auto-shift-bindings", "", "shift resources that have no register too", func(c *command, _ []string) error { return set(&c.spirv.ShiftAutomatic, true) }},
		{"auto-binding-space", "SET", "the set of resources that name none", func(c *command, v []string) error { return setNumber(&c.spirv.DefaultSet, v[0]) }},
		{"fvk-bind-register vkbr", "REGISTER SPACE N SET", "the binding and set of a register, such as t0", (*command).bindRegister},
		{"fvk-bind-globals", "N SET", "the binding and set of $Globals", func(c *command, v []string) error { return bind(&c.spirv.Globals, v) }},
		{"fvk-bind-resource-heap", "N SET", "the same for ResourceDescriptorHeap", func(c *command, v []string) error { return bind(&c.spirv.ResourceHeap, v) }},
		{"fvk-bind-sampler-heap", "N SET", "the same for SamplerDescriptorHeap", func(c *command, v []string) error { return bind(&c.spirv.SamplerHeap, v) }},
		{"fvk-bind-counter-heap", "N SET", "the same for the counters of the resource heap", func(c *command, v []string) error { return bind(&c.spirv.CounterHeap, v) }},
		{"fspv-flatten-resource-arrays", "", "give each element of an array of resources its own binding", func(c *command, _ []string) error { return set(&c.spirv.FlattenResourceArrays, true) }},
		{"fspv-preserve-bindings", "", "keep the resources that the shader does not use", func(c *command, _ []string) error { return set(&c.spirv.PreserveBindings, true) }},
		{"fspv-preserve-interface", "", "keep the inputs that the shader does not read", func(c *command, _ []string) error { return set(&c.spirv.PreserveInterface, true) }},
		{"fspv-use-unknown-image-format", "", "give storage images no format", func(c *command, _ []string) error { return set(&c.spirv.UnknownImageFormats, true) }},
		{"fspv-use-legacy-buffer-matrix-order", "", "keep matrices in raw buffers row by row", func(c *command, _ []string) error { return set(&c.spirv.LegacyMatrixOrder, true) }},
		{"fspv-entrypoint-name=", "NAME", "the entry point's name in the module", func(c *command, v []string) error { return set(&c.spirv.EntryName, v[0]) }},
	}},
	{"Messages", []option{
		{"WX Werror", "", "treat warnings as errors", func(c *command, _ []string) error { return set(&c.options.WarningsAsErrors, true) }},
		{"no-warnings", "", "give no warnings", func(c *command, _ []string) error { return set(&c.options.NoWarnings, true) }},
		{"Wno-", "NAME", "drop one warning: a number, or conversion", (*command).disableWarning},
		{"Fe", "FILE", "write the messages here as well", func(c *command, v []string) error { return set(&c.out.messages, v[0]) }},
		{"fdiagnostics-format=", "NAME", "msvc (FXC's form), clang (DXC's) or json", (*command).messageFormat},
		{"fcaret-diagnostics", "", "show source lines and notes, as on a terminal", func(c *command, _ []string) error { return set(&c.style.carets, true) }},
	}},
	{"hlslc build", []option{
		{"o", "FOLDER", "where the outputs go", func(c *command, v []string) error { return set(&c.batch.folder, v[0]) }},
		{"j", "N", "compile N shaders at a time (default: one a core)", func(c *command, v []string) error { return setNumber(&c.batch.jobs, v[0]) }},
		{"shader-model", "X_Y", "the model of lines that name only a stage", func(c *command, v []string) error { return set(&c.batch.model, v[0]) }},
		{"watch", "", "build again whenever a file changes", func(c *command, _ []string) error { return set(&c.batch.watch, true) }},
		{"ninja", "", "write the jobs as a Ninja file in place of running them", func(c *command, _ []string) error { return set(&c.batch.ninja, true) }},
	}},
	{"Other", []option{
		{"help h ?", "", "print this text", func(c *command, _ []string) error { return set(&c.help, true) }},
		{"version", "", "print the version", func(c *command, _ []string) error { return set(&c.version, true) }},
	}},
	{"Accepted, with no effect", []option{
		{names: "nologo Vd Zi Zs Zss Zsb Qembed_debug Qsource_in_debug_module Gdp Cc No res_may_alias res-may-alias"},
		{names: "Wall Wextra fcolor-diagnostics fno-color-diagnostics fdiagnostics-show-option fno-diagnostics-show-option"},
		{names: "fspv-reflect fspv-reduce-load-size fspv-fix-func-call-arguments ffinite-math-only fno-finite-math-only"},
		{names: "fspv-extension= fspv-debug= encoding", values: "NAME"},
	}},
	{"Known, but not supported", []option{
		{names: "Fl Gch compress decompress shtemplate mergeUAVs matchUAVs setprivate getprivate", apply: refuse},
		{names: "setrootsignature extractrootsignature verifyrootsignature Fre Frs Fsh", apply: refuse},
	}},
}
