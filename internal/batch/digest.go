package batch

import (
	"encoding/binary"
	"encoding/hex"
	"hash"
	"hash/fnv"
	"sync"

	"github.com/hlslc/hlslc/internal/source"
)

// A digest stands for some content. It is FNV-128, which guards against accidents; the
// cryptographic hashes would add their self-tests to the start of every compile.
type digest string

type hasher struct {
	state  hash.Hash
	buffer []byte
}

func newHash() *hasher { return &hasher{state: fnv.New128a()} }

func (h *hasher) add(texts ...string) *hasher {
	for _, text := range texts {
		h.buffer = append(binary.AppendUvarint(h.buffer[:0], uint64(len(text))), text...)
		h.state.Write(h.buffer)
	}
	return h
}

func (h *hasher) digest() digest { return digest(hex.EncodeToString(h.state.Sum(nil))) }

func digestOf(data []byte) digest {
	h := newHash()
	h.state.Write(data)
	return h.digest()
}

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
}

func (s *snapshot) digestOf(in inputs) digest {
	h := newHash().add(in.File, string(s.file(in.File)))
	for _, search := range in.Searches {
		h.add(search.Name).add(search.Folders...)
		if path, err := s.loader.Find(search); err != nil {
			h.add(err.Error())
		} else if h.add(path); path != "" {
			h.add(string(s.file(path)))
		}
	}
	return h.digest()
}

// file is empty for a file that cannot be read.
func (s *snapshot) file(path string) digest {
	if known, ok := s.digests.Load(path); ok {
		return known.(digest)
	}
	var d digest
	if file, err := s.loader.Read(path); err == nil {
		d = newHash().add(file.Text).digest()
	}
	s.digests.Store(path, d)
	return d
}
