package checked

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func isShader(o types.Object) bool { return types.VertexShader <= o && o <= types.ComputeShader }

func isShaderLiteral(e typed.Expr) bool {
	switch e.(type) {
	case *typed.Compile, *typed.Asm:
		return true
	}
	return false
}

// holdsModelOf reports whether the effect can hold a shader. A variable with any other is NULL, as in FXC,
// so that one file can serve several profiles.
func (c *checker) holdsModelOf(e typed.Expr) bool {
	compile, isCompile := e.(*typed.Compile)
	if !isCompile || compile.Profile.IsD3D9() {
		return c.isDirect3D9()
	}
	return c.profile.AtLeast(compile.Profile.Major, compile.Profile.Minor)
}

func (c *checker) refuseModel(e typed.Expr) {
	models := fmt.Sprintf("of models 4.0 to %d.%d", c.profile.Major, c.profile.Minor)
	switch {
	case c.isDirect3D9():
		models = "up to model 3"
	case !c.profile.AtLeast(4, 1):
		models = "of model 4.0"
	}
	have := "assembly"
	if compile, ok := e.(*typed.Compile); ok {
		have = compile.Profile.String()
	}
	c.log.Errorf(e.Pos(), diag.InvalidProfile, "an %v effect holds shaders %s, not %s", c.profile, models, have)
}

// shader checks a compile expression or asm block that stands for the given kind of shader.
func (c *checker) shader(e typed.Expr, kind types.Object) ShaderUse {
	compile, isCompile := e.(*typed.Compile)
	if !isCompile {
		return ShaderUse{Shader: c.assembly(e.(*typed.Asm), kind)}
	}
	key := keyOf(compile)
	if c.known[key] == nil {
		c.known[key] = c.addShader(Shader{Pos: e.Pos(), Stage: compile.Profile.Stage, Compile: compile})
	}
	use := ShaderUse{Shader: c.known[key], RasterizedStream: compile.RasterizedStream}
	use.Instances = c.boundInstances(compile)
	for _, declaration := range compile.Streams {
		c.checkStreamOutput(declaration)
		use.Streams = append(use.Streams, declaration.Text)
	}
	if len(use.Streams) > 1 && c.profile.Major < 5 {
		c.log.Errorf(e.Pos(), diag.InvalidEffect, "%v has one stream of output; several need fx_5_0", c.profile)
	}
	return use
}

func (c *checker) addShader(s Shader) *Shader {
	s.ID = len(c.Shaders)
	c.Shaders = append(c.Shaders, &s)
	return &s
}

// assembly ignores a decl block, as FXC does: it describes Direct3D 8's vertex streams.
// Without an asm block after it, there is no shader.
func (c *checker) assembly(block *typed.Asm, kind types.Object) *Shader {
	switch {
	case block.IsFragment:
		c.log.Errorf(block.Pos(), diag.InvalidState, "a fragment is no whole shader")
		return nil
	case block.Code == nil:
		return nil
	case kind == types.PixelShader:
		return c.addShader(Shader{Pos: block.Pos(), Stage: target.Pixel, Assembly: block})
	}
	return c.addShader(Shader{Pos: block.Pos(), Stage: target.Vertex, Assembly: block})
}

// A shaderKey is equal for compile expressions that give the same code.
type shaderKey struct {
	function  *typed.Func
	profile   target.Profile
	arguments string
}

func keyOf(source *typed.Compile) shaderKey {
	var text []byte
	for _, arg := range source.Args {
		var leaves []types.Constant
		if arg != nil && !arg.Type().HasObjects() {
			leaves, _ = lower.Evaluate(arg)
		}
		if leaves == nil {
			text = fmt.Appendf(text, "%p ", arg)
		}
		for _, leaf := range leaves {
			text = append(strconv.AppendUint(text, leaf.Bits(), 16), ' ')
		}
	}
	return shaderKey{source.Func, source.Profile, string(text)}
}

// checkStreamOutput checks a declaration such as "0:SV_Position.xyz; 1:AGE", which the loader parses.
func (c *checker) checkStreamOutput(declaration *typed.String) {
	for entry := range strings.SplitSeq(declaration.Text, ";") {
		entry = strings.TrimSpace(entry)
		if problem := streamEntryProblem(entry); problem != "" {
			c.log.Errorf(declaration.Pos(), diag.InvalidEffect, "the stream output '%s' %s", entry, problem)
		}
	}
}

// streamEntryProblem says why an entry is not of the form [slot:]semantic[.mask], or returns "".
func streamEntryProblem(entry string) string {
	semantic := entry
	if slot, rest, hasSlot := strings.Cut(entry, ":"); hasSlot {
		if n, err := strconv.Atoi(strings.TrimSpace(slot)); err != nil || n < 0 || n > 3 {
			return "must go to one of the buffers 0 to 3"
		}
		semantic = rest
	}
	name, mask, hasMask := strings.Cut(semantic, ".")
	switch {
	case entry != "" && strings.TrimSpace(name) == "":
		return "needs a semantic"
	case hasMask && (mask == "" || !strings.Contains("xyzw", mask) && !strings.Contains("rgba", mask)):
		return "must name neighbouring components in order, as in .yzw"
	}
	return ""
}
