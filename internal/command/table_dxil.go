package command

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc"
)

func (c *command) dxilOptions() []option {
	d := &c.options.DXIL
	yes, no := true, false
	return []option{
		{"rootsig-define", "NAME", "take the root signature from this macro", text(&d.RootSignatureMacro)},
		{"validator-version", "X.Y", "the validator to satisfy: 1.0 to 1.9 (default: 1.8)", text(&d.ValidatorVersion)},
		{"denorm", "MODE", "what becomes of denormal floats: any, preserve or ftz", text(&d.Denormals)},
		{"pack-optimized pack_optimized", "", "pack signatures into the fewest registers", enable(&d.PackOptimized)},
		{"pack-prefix-stable pack_prefix_stable", "", "pack them in order (default)", choose(&d.PackOptimized, false)},
		{"res-may-alias res_may_alias", "", "allow views of the same memory", enable(&d.ResourcesMayAlias)},
		{"flegacy-resource-reservation", "", "keep the registers of unused resources free", enable(&d.ReserveUnused)},
		{"exports", "NAME[,NAME][=FUNCTION];...", "the functions of a library to keep, and their names", c.exports},
		{"default-linkage", "NAME", "internal (default), or external to export every function", c.defaultLinkage},
		{"enable-payload-qualifiers", "", "heed read() and write() in lib_6_6", choose(&d.PayloadQualifiers, &yes)},
		{"disable-payload-qualifiers", "", "ignore them in later models too", choose(&d.PayloadQualifiers, &no)},
		{"export-shaders-only", "", "export nothing but entry points", enable(&d.ExportShadersOnly)},
	}
}

// bindingSpace serves DXIL and SPIR-V, since the option that chooses between them may come later.
func (c *command) bindingSpace(values []string) error {
	c.options.DXIL.BindingSpace = &c.spirv.DefaultSet
	return setNumber(&c.spirv.DefaultSet, values[0])
}

func (c *command) exports(values []string) error {
	list := &c.options.DXIL.Exports
	for clause := range strings.SplitSeq(values[0], ";") {
		names, function, isRenamed := strings.Cut(clause, "=")
		for name := range strings.SplitSeq(names, ",") {
			switch {
			case name == "":
			case isRenamed:
				*list = append(*list, hlslc.Export{Function: function, Name: name})
			default:
				*list = append(*list, hlslc.Export{Function: name})
			}
		}
	}
	return nil
}

func (c *command) defaultLinkage(values []string) error {
	linkage := strings.ToLower(values[0])
	if linkage != "internal" && linkage != "external" {
		return fmt.Errorf("takes internal or external, not %q", values[0])
	}
	c.options.DXIL.ExportAll = linkage == "external"
	return nil
}
