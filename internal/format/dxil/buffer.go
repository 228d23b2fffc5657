package dxil

import "encoding/binary"

// A buffer collects the little-endian bytes of a part.
type buffer []byte

func (b *buffer) words(words ...uint32) {
	for _, word := range words {
		*b = binary.LittleEndian.AppendUint32(*b, word)
	}
}

// numbers appends each as a word.
func (b *buffer) numbers(numbers ...int) {
	for _, n := range numbers {
		b.words(uint32(n))
	}
}

// bytes appends each as a byte.
func (b *buffer) bytes(numbers ...int) {
	for _, n := range numbers {
		*b = append(*b, byte(n))
	}
}

// text appends a string with its terminator, and returns where it starts.
func (b *buffer) text(text string) uint32 {
	start := len(*b)
	*b = append(append(*b, text...), 0)
	return uint32(start)
}

// padTo appends zeros up to a length.
func (b *buffer) padTo(length int) { *b = append(*b, make([]byte, length-len(*b))...) }

func (b *buffer) align() { b.padTo((len(*b) + 3) &^ 3) }

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}
