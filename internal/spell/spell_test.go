package spell

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	known := slices.Values([]string{"x", "Tint", "saturate", "sample", "samples"})
	for word, want := range map[string]string{"Tnit": "Tint", "tint": "Tint", "satruat": "saturate", "sampl": "sample", "y": "", "texture": ""} {
		if got := Nearest(word, known); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}
