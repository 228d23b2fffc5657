package dxbc

import (
	"encoding/binary"
	"math/bits"
)

// checksum is MD5 (RFC 1321) with another ending: the length in bits opens the last block
// instead of closing it, and a second form of the length closes it.
func checksum(data []byte) (sum [16]byte) {
	state := [4]uint32{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476}
	length := uint32(len(data)) * 8
	for ; len(data) >= 64; data = data[64:] {
		mix(&state, (*[64]byte)(data))
	}
	var last [64]byte
	if len(data) >= 56 {
		last[copy(last[:], data)] = 0x80
		mix(&state, &last)
		clear(last[:])
	} else {
		last[4+copy(last[4:], data)] = 0x80
	}
	binary.LittleEndian.PutUint32(last[:], length)
	binary.LittleEndian.PutUint32(last[60:], length>>2|1)
	mix(&state, &last)
	for i, word := range state {
		binary.LittleEndian.PutUint32(sum[4*i:], word)
	}
	return sum
}

// mix is MD5's compression function, which crypto/md5 does not expose.
func mix(state *[4]uint32, block *[64]byte) {
	var m [16]uint32
	for i := range m {
		m[i] = binary.LittleEndian.Uint32(block[4*i:])
	}
	a := state[0]
	b := state[1]
	c := state[2]
	d := state[3]
	for i := range 64 {
		var mixed uint32
		switch i / 16 {
		case 0:
			mixed = (d ^ b&(c^d)) + m[i&15]
		case 1:
			mixed = (c ^ d&(b^c)) + m[(5*i+1)&15]
		case 2:
			mixed = (b ^ c ^ d) + m[(3*i+5)&15]
		default:
			mixed = (c ^ (b | ^d)) + m[7*i&15]
		}
		next := b + bits.RotateLeft32(a+mixed+sines[i], rotations[i/16][i&3])
		a = d
		d = c
		c = b
		b = next
	}
	state[0] += a
	state[1] += b
	state[2] += c
	state[3] += d
}

var rotations = [4][4]int{{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}}

var sines = [64]uint32{
	0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
	0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
	0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
	0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
	0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
	0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
	0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
	0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391,
}
