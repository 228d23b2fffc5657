package command

import "github.com/hlslc/hlslc"

// An option is one row of the table that both the parser and the help read.
type option struct {
	// names holds the spellings, parted by spaces. One that ends in "=" or "-" has its value joined to it.
	names string
	// values names the arguments in the help, parted by spaces. One in brackets may be left out.
	values string
	help   string
	// apply is nil in an option without effect.
	apply action
}

// A section is a group of options under one title of the help.
type section struct {
	title   string
	options []option
}

// A table is all the options of one command.
type table []section

// table returns the options, with actions that fill in c.
func (c *command) table() table {
	return table{
		{"Input", c.inputOptions()},
		{"Output (a FILE of - is standard output)", c.outputOptions()},
		{"Parts of a container", c.partOptions()},
		{"Dependencies", c.dependencyOptions()},
		{"Language", c.languageOptions()},
		{"Code", c.codeOptions()},
		{"Direct3D 12", c.dxilOptions()},
		{"Vulkan", c.vulkanOptions()},
		{"MonoGame", c.monoGameOptions()},
		{"Messages", c.messageOptions()},
		{"hlslc build", c.buildOptions()},
		{"Other", c.otherOptions()},
		{"Accepted, with no effect", ignoredOptions()},
		{"Known, but not supported", refusedOptions()},
	}
}

func (c *command) inputOptions() []option {
	o := &c.options
	return []option{
		{"T", "PROFILE", "what to compile for", text(&o.Profile)},
		{"E", "NAME", "the entry point (default: main)", text(&o.Entry)},
		{"D", "NAME[=TEXT]", "define a macro (default text: 1)", c.define},
		{"U", "NAME", "remove a macro", c.undefine},
		{"I", "FOLDER", "look for includes here, before the folders of INCLUDE", c.includeFolder},
		{"dumpbin", "", "read compiled code in place of source", enable(&c.dump)},
	}
}

func (c *command) outputOptions() []option {
	out := &c.out
	return []option{
		{"Fo", "FILE", "write the code", text(&out.object)},
		{"Fc", "FILE", "write the listing", text(&out.listing)},
		{"Fx", "FILE", "write the listing and the code in hexadecimal", text(&out.hex)},
		{"Fh", "FILE", "write the code as a C header", text(&out.header)},
		{"Fgo", "FILE", "write the code and its reflection as Go source", text(&out.goSource)},
		{"go-package", "NAME", "the package of -Fgo (default: GOPACKAGE, or shaders)", text(&out.goPackage)},
		{"Vn", "NAME", "the variable of -Fh and -Fgo", text(&out.variable)},
		{"Zi", "", "write debug data: the source, and the line of each instruction", enable(&c.options.Debug)},
		{"Fd", "FILE", "move the debug data of DXIL here; for other code, write an empty file", text(&out.debug)},
		{"Qembed_debug", "", "keep it in the code as well", enable(&out.parts.embedsDebug)},
		{"P", "[FILE]", "only preprocess, into this file or that of -Fi", c.preprocessTo},
		{"Fi", "FILE", "the output of -P, as DXC names it", text(&out.preprocessed)},
		{"Lx", "", "list literals in hexadecimal", enable(&c.listing.HexLiterals)},
		{"Ni", "", "number the instructions of a listing", enable(&c.listing.Numbered)},
		{"Qstrip_reflect", "", "leave reflection out of a container", c.strip(hlslc.ReflectionPart)},
		{"Qstrip_debug", "", "leave debug data out of the code", c.strip(hlslc.DebugPart)},
		{"Qstrip_priv", "", "leave private data out", c.strip(hlslc.PrivatePart)},
		{"Qstrip_rootsignature", "", "leave the root signature out", c.strip(hlslc.RootSignaturePart)},
	}
}

func (c *command) dependencyOptions() []option {
	out := &c.out
	return []option{
		{"Vi H", "", "print each include as it is opened", enable(&out.showIncludes)},
		{"M", "", "write a Make rule and no code", enable(&out.onlyRule)},
		{"MD", "", "write a Make rule as well as the code", enable(&out.alsoRule)},
		{"MF", "FILE", "where the rule goes (default with -MD: the output, ending in .d)", text(&out.rule)},
		{"MT", "NAME", "the target of the rule (default: the output)", text(&out.ruleTarget)},
	}
}

func (c *command) languageOptions() []option {
	o := &c.options
	return []option{
		{"LD", "", "follow the DirectX 9 documents (the d3dx9 dialect)", choose(&o.Dialect, hlslc.D3DX9)},
		{"Gec", "", "accept older HLSL", enable(&o.BackwardsCompatible)},
		{"Ges", "", "refuse older HLSL", enable(&o.Strict)},
		{"Zpr", "", "pack matrices by rows", enable(&o.RowMajor)},
		{"Zpc", "", "pack matrices by columns (default)", choose(&o.RowMajor, false)},
		{"HV", "YEAR", "the language of model 6: 2016, 2017, 2018, 2021 (default) or 202x", c.languageVersion},
		{"enable-16bit-types", "", "give half and the min16 types 16 bits", enable(&o.Enable16BitTypes)},
		{"flegacy-macro-expansion", "", "expand the operands of # and ## as FXC does", enable(&o.LegacyMacroExpansion)},
		{"dxc-version", "A.B.C.D", "the values of the __DXC_VERSION macros", text(&o.DXCVersion)},
	}
}

func (c *command) codeOptions() []option {
	o := &c.options
	return []option{
		{"Od", "", "optimise as little as the profile allows", choose(&o.Optimization, hlslc.OptimizeNone)},
		{"O0", "", "optimise fully (default); the levels are all the same", choose(&o.Optimization, hlslc.Optimize0)},
		{"O1", "", "the same", choose(&o.Optimization, hlslc.Optimize1)},
		{"O2", "", "the same", choose(&o.Optimization, hlslc.Optimize2)},
		{"O3", "", "the same", choose(&o.Optimization, hlslc.Optimize3)},
		{"Op", "", "never give a shader a preshader", enable(&o.NoPreshader)},
		{"Gch", "", "compile an fx_4_x effect as the child of an effect pool", enable(&o.ChildEffect)},
		{"Gfa", "", "avoid branches and loops", c.flow(hlslc.AvoidFlow)},
		{"Gfp", "", "prefer branches and loops", c.flow(hlslc.PreferFlow)},
		{"Gpp", "", "use partial precision", enable(&o.PartialPrecision)},
		{"Gis", "", "keep to IEEE arithmetic", enable(&o.IEEE)},
		{
			"enable_unbounded_descriptor_tables", "", "allow resource arrays without a length",
			enable(&o.UnboundedTables),
		},
		{
			"force_rootsig_ver force-rootsig-ver", "PROFILE",
			"the version of [RootSignature]: rootsig_1_0 or rootsig_1_1 (default)",
			c.rootSignatureVersion,
		},
		{
			"all_resources_bound all-resources-bound", "", "promise that every resource is bound",
			enable(&o.AllResourcesBound),
		},
	}
}

func (c *command) vulkanOptions() []option {
	vk := &c.spirv
	return []option{
		{"spirv", "", "write SPIR-V", enable(&c.wantSPIRV)},
		{"fspv-target-env=", "NAME", "vulkan1.0 (default) to vulkan1.3, or universal1.5", text(&vk.Environment)},
		{"fvk-b-shift", "N SPACE", "add N to the bindings of b registers in a space, or in \"all\"", c.shift('b')},
		{"fvk-t-shift", "N SPACE", "the same for t registers", c.shift('t')},
		{"fvk-u-shift", "N SPACE", "the same for u registers", c.shift('u')},
		{"fvk-s-shift", "N SPACE", "the same for s registers", c.shift('s')},
		{"fvk-use-dx-layout", "", "lay out buffers as Direct3D does", choose(&vk.Layout, hlslc.DXLayout)},
		{"fvk-use-gl-layout", "", "lay out buffers by std140 and std430", choose(&vk.Layout, hlslc.GLLayout)},
		{"fvk-use-scalar-layout", "", "align buffer members to their scalars", choose(&vk.Layout, hlslc.ScalarLayout)},
		{"fvk-invert-y", "", "negate the y of SV_Position", enable(&vk.InvertY)},
		{
			"fvk-use-dx-position-w", "", "give a pixel shader the w of SV_Position as Direct3D does",
			enable(&vk.DXPositionW),
		},
		{
			"fvk-support-nonzero-base-instance", "", "count SV_InstanceID from the draw's first instance",
			enable(&vk.NonzeroBaseInstance),
		},
		{
			"fvk-support-nonzero-base-vertex", "", "count SV_VertexID from the draw's first vertex",
			enable(&vk.NonzeroBaseVertex),
		},
		{"fvk-stage-io-order=", "ORDER", "assign locations in the order decl (default) or alpha", c.locationOrder},
		{"fvk-auto-shift-bindings", "", "shift resources that have no register too", enable(&vk.ShiftAutomatic)},
		{"auto-binding-space", "SET", "the set, or in DXIL the space, of resources that name none", c.bindingSpace},
		{
			"fvk-bind-register vkbr", "REGISTER SPACE N SET", "the binding and set of a register, such as t0",
			c.bindRegister,
		},
		{"fvk-bind-globals", "N SET", "the binding and set of $Globals", bind(&vk.Globals)},
		{"fvk-bind-resource-heap", "N SET", "the same for ResourceDescriptorHeap", bind(&vk.ResourceHeap)},
		{"fvk-bind-sampler-heap", "N SET", "the same for SamplerDescriptorHeap", bind(&vk.SamplerHeap)},
		{"fvk-bind-counter-heap", "N SET", "the same for the counters of the resource heap", bind(&vk.CounterHeap)},
		{
			"fspv-flatten-resource-arrays", "", "give each element of an array of resources its own binding",
			enable(&vk.FlattenResourceArrays),
		},
		{"fspv-preserve-bindings", "", "keep the resources that the shader does not use", enable(&vk.PreserveBindings)},
		{"fspv-preserve-interface", "", "keep the inputs that the shader does not read", enable(&vk.PreserveInterface)},
		{"fspv-use-unknown-image-format", "", "give storage images no format", enable(&vk.UnknownImageFormats)},
		{
			"fspv-use-legacy-buffer-matrix-order", "", "keep matrices in raw buffers row by row",
			enable(&vk.LegacyMatrixOrder),
		},
		{"fspv-entrypoint-name=", "NAME", "the entry point's name in the module", text(&vk.EntryName)},
		{"fspv-extension=", "NAME", "allow an extension, and none that is not named", collect(&vk.Extensions)},
		{"fspv-reflect", "", "record semantics, resource types and counters", enable(&vk.Reflect)},
		{"fspv-debug=", "KIND", "file, source, line, tool, vulkan or vulkan-with-source", collect(&vk.Debug)},
		{"fspv-use-vulkan-memory-model", "", "use Vulkan's memory model, and not GLSL's", enable(&vk.VulkanMemoryModel)},
		{
			"fspv-enable-maximal-reconvergence", "", "make a wave meet again wherever it can",
			enable(&vk.MaximalReconvergence),
		},
		{"fspv-max-id", "N", "the most IDs that the module may have", c.maxID},
		{"ffinite-math-only", "", "let min, max and saturate ignore NaN", enable(&vk.FiniteMath)},
		{"fno-finite-math-only", "", "keep NaN out of min, max and saturate (default)", choose(&vk.FiniteMath, false)},
	}
}

func (c *command) messageOptions() []option {
	o := &c.options
	out := &c.out
	return []option{
		{"WX Werror", "", "treat warnings as errors", enable(&o.WarningsAsErrors)},
		{"no-warnings Wno-everything", "", "give no warnings", enable(&o.NoWarnings)},
		{"Wno-error", "", "undo -WX", disable(&o.WarningsAsErrors)},
		{"Wno-", "NAME", "drop a warning, by its number or by DXC's name", moveWarnings(&o.DisabledWarnings)},
		{"W", "NAME", "give it again", moveWarnings(nil, &o.DisabledWarnings)},
		{"Werror=", "NAME", "make it an error", moveWarnings(&o.ErrorWarnings, &o.DisabledWarnings, &o.PlainWarnings)},
		{"Wno-error=", "NAME", "keep it a warning", moveWarnings(&o.PlainWarnings, &o.ErrorWarnings)},
		{"dump=", "STAGE", "print the tokens, typed, ir or packed form on standard error", text(&o.Dump)},
		{"Fe", "FILE", "write the messages here as well", text(&out.messages)},
		{"fdiagnostics-format=", "NAME", "msvc (FXC's form), clang (DXC's) or json", c.messageFormat},
		{"fcaret-diagnostics", "", "show source lines and notes, as on a terminal", enable(&c.style.carets)},
	}
}

func (c *command) buildOptions() []option {
	return []option{
		{"o", "FOLDER", "where the outputs go", text(&c.batch.folder)},
		{"j", "N", "compile N shaders at a time (default: one a core)", number(&c.batch.jobs)},
		{"shader-model", "X_Y", "the model of lines that name only a stage", text(&c.batch.model)},
		{"shard", "I/N", "compile only the Ith of N shares, counted from 1", c.batch.setShard},
		{"watch", "", "build again whenever a file changes", enable(&c.batch.watch)},
		{"ninja", "", "write the jobs as a Ninja file in place of running them", enable(&c.batch.ninja)},
	}
}

func (c *command) otherOptions() []option {
	return []option{
		{"help h ?", "", "print this text", enable(&c.help)},
		{"version", "", "print the version", enable(&c.version)},
	}
}

func ignoredOptions() []option {
	return []option{
		{names: "nologo Vd Zs Zss Zsb Qsource_in_debug_module Gdp Cc No"},
		{names: "Wall Wextra fcolor-diagnostics fno-color-diagnostics"},
		{names: "fdiagnostics-show-option fno-diagnostics-show-option"},
		{names: "fspv-reduce-load-size fspv-fix-func-call-arguments fspv-print-all"},
		{names: "Oconfig= encoding", values: "NAME"},
	}
}

func refusedOptions() []option {
	return []option{
		{names: "Fl compress decompress shtemplate mergeUAVs matchUAVs", apply: refuse},
	}
}
