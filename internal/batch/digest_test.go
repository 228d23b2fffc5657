package batch

import "testing"

func TestDigestTellsSmallChangesApart(t *testing.T) {
	seen := map[digest]bool{}
	note := func(d digest) {
		// Names of outputs use the second half alone.
		if seen[d[:16]] || seen[d[16:]] {
			t.Fatalf("half of %s is repeated", d)
		}
		seen[d[:16]], seen[d[16:]] = true, true
	}
	for size := range 40 {
		data := make([]byte, size)
		note(digestOf(data))
		for i := range 8 * size {
			data[i/8] ^= 1 << (i % 8)
			note(digestOf(data))
			for j := range i {
				if size == 33 {
					data[j/8] ^= 1 << (j % 8)
					note(digestOf(data))
					data[j/8] ^= 1 << (j % 8)
				}
			}
			data[i/8] = 0
		}
	}
	note(new(hasher).add("ab", "c").digest())
	note(new(hasher).add("a", "bc").digest())
}
