package dxbc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

func (l *lister) signatures() {
	s := l.shader
	if stage := s.Program.Stage; stage == HullStage || stage == DomainStage {
		l.signature("Patch Constant", s.PatchConstants, stage == HullStage)
	}
	l.signature("Input", s.Inputs, false)
	l.signature("Output", s.Outputs, true)
	if Measure(s.Program).at(sampleFrequencyStat) != 0 {
		l.WriteString("// Pixel Shader runs at sample frequency\n//\n")
	}
	l.tessellation()
}

func (l *lister) signature(title string, elements []Element, written bool) {
	l.printf("//\n// %s signature:\n//\n"+
		"// Name                 Index   Mask Register SysValue  Format   Used\n"+
		"// -------------------- ----- ------ -------- -------- ------- ------\n", title)
	if len(elements) == 0 {
		l.printf("// no %s\n", title)
		return
	}
	streams := slices.ContainsFunc(elements, func(e Element) bool { return e.Stream != 0 })
	for _, e := range elements {
		name, used := e.Semantic, e.Access
		if streams {
			name = fmt.Sprintf("m%d:%s", e.Stream, name)
		}
		if written {
			used = e.Mask &^ e.Access
		}
		system, register := e.listedSystem()
		mask, usage := spacedMask(e.Mask), spacedMask(used)
		if e.Register == NoRegister {
			mask, usage = "N/A", "YES"
			if used == 0 {
				usage = "NO"
			}
		} else {
			register = strconv.Itoa(int(e.Register))
		}
		l.printf("// %-20s %5d %6s %8s %8s %7s %6s\n", name, e.Index, mask, register, system, e.listedType(), usage)
	}
	l.WriteString("//\n")
}

func spacedMask(mask uint8) string {
	letters := []byte("xyzw")
	for i := range letters {
		if mask>>i&1 == 0 {
			letters[i] = ' '
		}
	}
	return string(letters)
}

// listedSystem names an element's system value and, if it has no number, its register.
// A pixel shader's outputs are known by their semantics alone.
func (e *Element) listedSystem() (system, register string) {
	if e.System == PrimitiveID {
		return "PRIMID", "primID"
	}
	switch strings.ToLower(e.Semantic) {
	case "sv_target":
		return "TARGET", ""
	case "sv_depth":
		return "DEPTH", "oDepth"
	case "sv_depthgreaterequal":
		return "DEPTHGE", "oDepthGE"
	case "sv_depthlessequal":
		return "DEPTHLE", "oDepthLE"
	case "sv_coverage":
		return "COVERAGE", "oMask"
	case "sv_stencilref":
		return "STENCILREF", "   oStencilRef"
	}
	return nameOf(e.System, "NONE", "POS", "CLIPDST", "CULLDST", "RTINDEX", "VPINDEX", "VERTID", "PRIMID", "INSTID",
		"FFACE", "SAMPLE", "QUADEDGE", "QUADINT", "TRIEDGE", "TRIINT", "LINEDET", "LINEDEN"), "special"
}

func (e *Element) listedType() string {
	if e.Precision != FullPrecision {
		return e.Precision.listed()
	}
	return nameOf(e.Type, "", "uint", "int", "float")
}

func (p Precision) listed() string {
	return nameOf(p, "def32", "min16f", "min2_8f", "", "min16i", "min16u")
}

func (l *lister) tessellation() {
	stage, s := l.shader.Program.Stage, l.shader.Statistics
	if stage != HullStage && stage != DomainStage || s == nil {
		return
	}
	l.printf("// Tessellation Domain   # of control points\n")
	l.printf("// -------------------- --------------------\n// %-20s %20d\n//\n",
		nameOf(s.at(domainStat), "", "Isoline", "Triangle", "Quadrilateral"), s.at(controlPointsStat))
	if stage == HullStage {
		l.printf("// Tessellation Output Primitive  Partitioning Type \n")
		l.printf("// ------------------------------ ------------------\n// %-30s %-18s\n//\n",
			nameOf(s.at(tessellatorOutputStat), "", "Point", "Line", "Clockwise Triangles", "Counter-Clockwise Triangles"),
			nameOf(s.at(partitioningStat), "", "Integer", "Integer Power of 2", "Odd Fractional", "Even Fractional"))
	}
}
