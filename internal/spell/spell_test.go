package spell

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	known := slices.Values([]string{"x", "uv", "Tint", "saturate", "sample", "samples", "isinf", "ps_1_1", "ps_2_0"})
	for word, want := range map[string]string{
		"Tnit": "Tint", "tint": "Tint", "satruat": "saturate", "sampl": "sample", "X": "x", "ps_2_1": "ps_2_0",
		"y": "", "us": "", "texture": "", "missing": "", "Tank": "",
	} {
		if got := Nearest(word, known); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}
