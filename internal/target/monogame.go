package target

import "fmt"

// The profiles of MonoGame's effects. Each has the model of the fx profile whose types it shares.
var (
	monoGameOpenGL  = Profile{Stage: Effect, Major: 2, Variant: MonoGame}
	monoGameDirectX = Profile{Stage: Effect, Major: 5, Variant: MonoGame}
)

// MonoGameOptions says what file to make of an effect for MonoGame.
type MonoGameOptions struct {
	Version int // 10 or 11; the first if 0
	XNB     bool
	File    string // the name of the source, which version 11 records
}

// SetMonoGame takes the options if the profile is one of MonoGame's, and adds those that the profile implies.
func (o *Options) SetMonoGame(options MonoGameOptions) error {
	switch {
	case o.Profile.Variant != MonoGame:
		return nil
	case options.Version != 0 && options.Version != 10 && options.Version != 11:
		return fmt.Errorf("unknown version %d of MonoGame's effects; there are 10 and 11", options.Version)
	}
	o.MonoGame = options
	o.Compatible = o.Compatible || o.Profile == monoGameDirectX && !o.Strict // so that tex2D serves both profiles
	return nil
}

// monoGameMacros returns the directives for the macros that mgfxc defines.
func (o *Options) monoGameMacros() (text string) {
	switch o.Profile {
	case monoGameOpenGL:
		text = "#define GLSL 1\n#define OPENGL 1\n"
	case monoGameDirectX:
		text = "#define HLSL 1\n#define SM4 1\n"
	}
	if o.Debug {
		text += "#define DEBUG 1\n"
	}
	return text + "#define MGFX 1\n"
}
