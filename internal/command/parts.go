package command

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/disk"
)

// partFiles holds the paths of the options that move a part into or out of a container.
type partFiles struct {
	reflection, rootSignature, hash, private      string // outputs
	newRootSignature, testedSignature, newPrivate string // inputs

	embedsDebug  bool
	extracts     bool   // -extractrootsignature is given
	afterExtract string // the argument after it, which may be the input
}

func (c *command) partOptions() []option {
	p := &c.out.parts
	return []option{
		{"Fre", "FILE", "write the reflection of DXIL, even if the code is stripped of it", text(&p.reflection)},
		{"Frs", "FILE", "write the root signature", text(&p.rootSignature)},
		{"Fsh", "FILE", "write the hash of DXIL", text(&p.hash)},
		{"extractrootsignature", "[FILE]", "write the root signature, here or in place of the code", p.extract},
		{"setrootsignature", "FILE", "give the code this compiled root signature", text(&p.newRootSignature)},
		{"verifyrootsignature", "FILE", "only check that it suits the code", text(&p.testedSignature)},
		{"setprivate", "FILE", "put this data into the container", text(&p.newPrivate)},
		{"getprivate", "FILE", "write the private data", text(&p.private)},
	}
}

func (p *partFiles) extract(values []string) error {
	p.extracts = true
	if len(values) > 0 {
		p.afterExtract = values[0]
	}
	return nil
}

func (p *partFiles) outputs() []string {
	return []string{p.reflection, p.rootSignature, p.hash, p.private}
}

// isFinal reports whether these options are a result, so that no listing is needed in place of one.
func (p *partFiles) isFinal() bool { return cmp.Or(append(p.outputs(), p.testedSignature)...) != "" }

// wanted returns the parts that must not be stripped before they are read.
func (p *partFiles) wanted() hlslc.Parts {
	if !p.isFinal() && p.newRootSignature == "" {
		return 0
	}
	return hlslc.ReflectionPart | hlslc.RootSignaturePart | hlslc.PrivatePart
}

// settleParts decides whether the word after -extractrootsignature is the output, as in FXC,
// or the input, as in DXC, where the output is that of -Fo.
func (c *command) settleParts() {
	p := &c.out.parts
	switch {
	case !p.extracts:
	case p.afterExtract != "" && len(c.files) > 0:
		p.rootSignature = p.afterExtract
	default:
		if p.afterExtract != "" {
			c.files = append(c.files, p.afterExtract)
		}
		p.rootSignature, c.out.object = cmp.Or(c.out.object, stdoutPath), ""
	}
	for _, path := range [...]string{p.newRootSignature, p.testedSignature, p.newPrivate} {
		if path != "" {
			c.inputs = append(c.inputs, path)
		}
	}
}

// moveParts takes out the parts that the options ask for, and then strips the code and puts new parts in.
func (c *command) moveParts(code hlslc.Container) (hlslc.Container, []disk.File, error) {
	p := &c.out.parts
	if _, err := editWith(p.testedSignature, code, withRootSignature); err != nil {
		return nil, nil, err
	}
	code, err := editWith(p.newRootSignature, code, withRootSignature)
	if err != nil {
		return nil, nil, err
	}
	rootSignature := func() ([]byte, error) { return code.RootSignature() }
	var files []disk.File
	for i, read := range [...]func() ([]byte, error){code.Reflection, rootSignature, code.Hash, code.Private} {
		if path := p.outputs()[i]; path != "" {
			data, err := read()
			if err != nil {
				return nil, nil, fmt.Errorf("nothing to write to %s: %w", path, err)
			}
			files = append(files, disk.File{Path: path, Data: data})
		}
	}
	stripped := c.options.Strip & p.wanted()
	if p.newRootSignature != "" {
		stripped &^= hlslc.RootSignaturePart
	}
	if stripped != 0 {
		if code, err = code.Without(stripped); err != nil {
			return nil, nil, err
		}
	}
	code, err = editWith(p.newPrivate, code, hlslc.Container.WithPrivate)
	return code, files, err
}

// moveDebugData makes the file of -Fd. Only DXIL has one; for other code it is empty, since builds expect it.
// A path that ends in a slash is a folder, in which the hash names the file.
func (c *command) moveDebugData(code hlslc.Container) (hlslc.Container, []disk.File, error) {
	path := c.out.debug
	if path == "" {
		return code, nil, nil
	}
	isFolder := strings.HasSuffix(path, "/") || strings.HasSuffix(path, `\`)
	data, name, _ := code.Debug() // code that is no container has none
	switch {
	case data == nil && isFolder:
		return code, nil, nil
	case data == nil:
		return code, []disk.File{{Path: path}}, nil
	case isFolder:
		path = filepath.Join(path[:len(path)-1], name)
	default:
		name = path
	}
	var err error
	if !c.out.parts.embedsDebug || c.options.Strip&hlslc.DebugPart != 0 {
		code, err = code.Without(hlslc.DebugPart)
	}
	if err == nil {
		code, err = code.WithDebugName(name)
	}
	return code, []disk.File{{Path: path, Data: data}}, err
}

type edit func(code hlslc.Container, data []byte) (hlslc.Container, error)

func withRootSignature(code hlslc.Container, data []byte) (hlslc.Container, error) {
	return code.WithRootSignature(data)
}

// editWith makes an edit with the content of a file, unless its path is empty.
func editWith(path string, code hlslc.Container, apply edit) (hlslc.Container, error) {
	if path == "" {
		return code, nil
	}
	data, err := disk.FS{}.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, disk.Cause(err))
	}
	if code, err = apply(code, data); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return code, nil
}
