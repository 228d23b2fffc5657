package batch

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"io"
	"math/bits"
	"os"
	"sync"

	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// A digest stands for some content, in 32 hexadecimal digits. It guards against accidents, not attacks.
// The library's hashes are either too slow to check every output on every build, or add to
// the start-up of every compile.
type digest string

// A hasher has two lanes that each take eight bytes a step. The zero value is ready.
type hasher struct{ a, b uint64 }

func (h *hasher) mix(word uint64) {
	high, low := bits.Mul64(h.a^word^0x243F6A8885A308D3, 0x9E3779B97F4A7C15)
	h.a = high ^ low
	h.b = (bits.RotateLeft64(h.b, 29)^word)*0xD1342543DE82EF95 + h.a
}

func feed[T string | []byte](h *hasher, data T) {
	h.mix(uint64(len(data)))
	for len(data) > 0 {
		var word [8]byte
		if len(data) >= len(word) {
			copy(word[:], data[:8])
			data = data[8:]
		} else {
			data = data[copy(word[:], data):]
		}
		h.mix(binary.LittleEndian.Uint64(word[:]))
	}
}

func (h *hasher) add(texts ...string) *hasher {
	for _, text := range texts {
		feed(h, text)
	}
	return h
}

func (h *hasher) digest() digest {
	h.mix(0)
	var sum [16]byte
	binary.BigEndian.PutUint64(sum[:], h.a)
	binary.BigEndian.PutUint64(sum[8:], h.b)
	return digest(hex.EncodeToString(sum[:]))
}

func digestOf(data []byte) digest {
	var h hasher
	feed(&h, data)
	return h.digest()
}

// digestOfFile is empty for a file that cannot be read.
func digestOfFile(path string, buffer *bytes.Buffer) digest {
	f, err := disk.FS{}.Open(path)
	if err != nil {
		return ""
	}
	defer f.Close()
	buffer.Reset()
	if _, err := buffer.ReadFrom(io.LimitReader(f, disk.MaxFileSize)); err != nil {
		return ""
	}
	return digestOf(buffer.Bytes())
}

// Compiler stands for the running program by its contents, so that copies of it on other machines agree.
var Compiler = sync.OnceValue(func() string {
	path, err := os.Executable()
	if err != nil {
		return ""
	}
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer f.Close()
	var h hasher
	block := make([]byte, 256<<10)
	for err == nil {
		var length int
		length, err = io.ReadFull(f, block)
		feed(&h, block[:length])
	}
	return string(h.digest())
})

// inputs is all that a compile asked of the files. Repeating its searches, and not only reading
// what they found, notices a new header that hides an old one.
type inputs struct {
	File     string          `json:"file"`
	Searches []source.Search `json:"searches,omitempty"`
}

// A snapshot is the files as one build sees them: its loader reads each only once.
type snapshot struct {
	loader  *source.Loader
	digests sync.Map // by path
	steps   sync.Map // from a step to the hasher after it
}

// A step is one search, after all that came before it. Permutations mostly repeat each other's steps.
type step struct {
	before hasher
	search source.SearchID
}

func (s *snapshot) digestOf(in inputs) digest {
	h := *new(hasher).add(in.File, string(s.file(in.File)))
	for _, search := range in.Searches {
		key := step{h, search.ID()}
		if after, known := s.steps.Load(key); known {
			h = after.(hasher)
			continue
		}
		s.addSearch(&h, search)
		s.steps.Store(key, h)
	}
	return h.digest()
}

func (s *snapshot) addSearch(h *hasher, search source.Search) {
	h.add(search.Name).add(search.Folders...)
	path, err := s.loader.Find(search)
	switch {
	case err != nil:
		h.add(err.Error())
	case path == "":
		h.add(path)
	default:
		h.add(path, string(s.file(path)))
	}
}

// file is empty for a file that cannot be read.
func (s *snapshot) file(path string) digest {
	if known, ok := s.digests.Load(path); ok {
		return known.(digest)
	}
	var d digest
	if file, err := s.loader.Read(path); err == nil {
		d = new(hasher).add(file.Text).digest()
	}
	s.digests.Store(path, d)
	return d
}
