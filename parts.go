package hlslc

import (
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/parts"
)

// A Container is compiled code of shader model 4 or later for Direct3D, from any compiler.
// Its methods leave it as it is, and those that return a changed one sign that.
type Container []byte

// Without returns the container without some parts, as -Qstrip_reflect and its like do.
func (c Container) Without(stripped Parts) (Container, error) {
	return dxbc.Strip(c, dxbc.Parts(stripped))
}

// Reflection returns the file of -Fre: the reflection of DXIL, for code that is shipped without it.
func (c Container) Reflection() ([]byte, error) { return parts.Reflection(c) }

// Hash returns the file of -Fsh: four bytes of flags, and the 16 bytes by which tools know a DXIL shader.
func (c Container) Hash() ([]byte, error) { return parts.Hash(c) }

// RootSignature returns the file of -Frs: the root signature, as Direct3D 12 creates one from it.
func (c Container) RootSignature() (Container, error) { return parts.RootSignature(c) }

// WithRootSignature returns the container with the root signature of another, as -setrootsignature does.
// It is an error if that does not bind every resource of the shader.
func (c Container) WithRootSignature(from Container) (Container, error) {
	return parts.SetRootSignature(c, from)
}

// Debug returns the file of -Fd, which has the debug data of DXIL, and the name that its hash gives it.
// The file is nil if there is no such data.
func (c Container) Debug() (file []byte, name string, err error) { return parts.Debug(c) }

// WithDebugName returns DXIL that tells a debugger which file has its debug data.
func (c Container) WithDebugName(name string) (Container, error) { return parts.SetDebugName(c, name) }

// Private returns the data of -getprivate, which is the application's own.
func (c Container) Private() ([]byte, error) { return parts.Private(c) }

// WithPrivate returns the container with other private data, as -setprivate does.
func (c Container) WithPrivate(data []byte) (Container, error) { return parts.SetPrivate(c, data) }
