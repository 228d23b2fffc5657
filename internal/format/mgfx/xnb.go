package mgfx

import (
	"encoding/binary"
	"strings"
)

const (
	xnbMagic      = "XNB"
	xnbVersion    = 5
	xnbSizeOffset = 6

	// The class that reads the content, by the name that it has had since XNA.
	readerClass    = "Microsoft.Xna.Framework.Content.EffectReader"
	readerAssembly = "Microsoft.Xna.Framework.Graphics, Version=4.0.0.0, Culture=neutral, " +
		"PublicKeyToken=842cf8be1de50553"
)

// platforms holds the letters of DesktopGL and Windows. The runtime loads a file of any platform that it knows.
var platforms = [...]byte{OpenGL: 'd', DirectX11: 'w'}

// XNB wraps an encoded effect as content that is not compressed.
func XNB(effect []byte, profile Profile) []byte {
	w := append(writer(xnbMagic), platforms[profile], xnbVersion, 0)
	w.int(0)   // the size of the file
	w.bytes(1) // the number of readers
	w.string(readerClass + ", " + readerAssembly)
	w.int(0)   // the reader's version
	w.bytes(0) // the number of shared resources
	w.bytes(1) // the content's reader, counted from 1
	w.int(len(effect))
	w.bytes(effect...)
	binary.LittleEndian.PutUint32(w[xnbSizeOffset:], uint32(len(w)))
	return w
}

// enterXNB passes over what [XNB] puts before an effect, and reports whether that was there.
func (r *reader) enterXNB() bool {
	const compressed = 0xC0
	r.take(xnbSizeOffset - 1)
	r.require(r.byte()&compressed == 0)
	r.int()
	r.require(r.byte() == 1)
	r.require(strings.HasPrefix(r.string(), readerClass))
	r.int()
	r.expect("\x00\x01")
	r.rest = r.take(r.int())
	return !r.failed
}
