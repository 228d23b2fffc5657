package command

import (
	"fmt"
	"strings"
)

const usage = `hlslc compiles HLSL for Direct3D 9 to 12 and for Vulkan.

  hlslc [options] FILE                compile; without an output option, list the code
  hlslc -P OUT [options] FILE         preprocess
  hlslc -dumpbin FILE                 list compiled code
  hlslc check [options] FILE...       report errors and write nothing
  hlslc asm FILE -Fo OUT              assemble Direct3D 9 assembly
  hlslc reflect [options] FILE        describe source or compiled code as JSON
  hlslc build CONFIG -o DIR [-j N]    compile many shaders and permutations
  hlslc mgfx FILE OUT [/Profile:P]    compile an effect for MonoGame, with the arguments of mgfxc
  hlslc help, hlslc version           print this text, or the version

Options start with - or /, and their values are joined, separate, or follow a colon.
A FILE of - is standard input. @FILE reads more arguments from a file.
`

const profiles = `
Profiles
  vs_1_1  vs_2_0 vs_2_a vs_2_sw  vs_3_0 vs_3_sw  fx_2_0 fx_4_0 fx_4_1 fx_5_0
  ps_1_1 to ps_1_4  ps_2_0 ps_2_a ps_2_b ps_2_sw  ps_3_0 ps_3_sw
  vs and ps at 4_0_level_9_1 and 4_0_level_9_3
  vs, ps, gs and cs at 4_0 and 4_1; those, hs and ds at 5_0 and 5_1
  rootsig_1_0 rootsig_1_1  mgfx_opengl mgfx_directx_11
  vs, ps, gs, hs, ds, cs and lib at 6_0 to 6_8, ms and as from 6_5 (code needs -spirv)
`

const (
	helpColumn = 28
	helpWidth  = 100
)

func (t table) helpText() string {
	var b strings.Builder
	b.WriteString(usage)
	for _, s := range t {
		b.WriteString("\n" + s.title + "\n")
		var undescribed []string
		for _, o := range s.options {
			switch synopsis := strings.Join(o.synopses(), ", "); {
			case o.help == "":
				undescribed = append(undescribed, o.synopses()...)
			case len(synopsis) >= helpColumn:
				fmt.Fprintf(&b, "  %s\n  %*s%s\n", synopsis, helpColumn, "", o.help)
			default:
				fmt.Fprintf(&b, "  %-*s%s\n", helpColumn, synopsis, o.help)
			}
		}
		writeWrapped(&b, undescribed)
	}
	b.WriteString(profiles)
	return b.String()
}

// synopses spells the option with its values, once for each of its names.
func (o option) synopses() (list []string) {
	for name := range strings.SplitSeq(o.names, " ") {
		if o.values != "" && !strings.HasSuffix(name, "=") && !strings.HasSuffix(name, "-") {
			name += " "
		}
		list = append(list, "-"+name+o.values)
	}
	return list
}

func writeWrapped(b *strings.Builder, words []string) {
	width := 0
	for i, word := range words {
		b.WriteString("  " + word)
		width += 2 + len(word)
		if i == len(words)-1 || width+2+len(words[i+1]) > helpWidth {
			b.WriteByte('\n')
			width = 0
		}
	}
}
