package batch

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/hlslc/hlslc/internal/source"
)

// The facts that hlslc 0.1.0 stored about its inputs and outputs must still be seen to hold.
func TestDigestsOfVersion1Hold(t *testing.T) {
	const folder = "../../testdata/version1"
	s := loadState(filepath.Join(folder, "built", StateFile))
	if len(s.Outputs) != 6 {
		t.Fatalf("the state has %d outputs", len(s.Outputs))
	}
	files := snapshot{loader: source.NewLoader(os.DirFS(folder))}
	for output, f := range s.Outputs {
		code := digestOfFile(filepath.Join(folder, "built", output), new(bytes.Buffer))
		if code != f.Code || files.digestOf(s.Inputs[f.Inputs]) != f.Inputs {
			t.Errorf("the fact about %s does not hold", output)
		}
	}
}

func TestStateOfVersion1OpensWhole(t *testing.T) {
	stored, err := os.ReadFile("testdata/state-1.json")
	if err != nil {
		t.Fatal(err)
	}
	var want state
	if err := json.Unmarshal(stored, &want); err != nil || len(want.Outputs) != 3 {
		t.Fatalf("the sample holds %+v, %v", want, err)
	}
	path := filepath.Join(t.TempDir(), StateFile)
	if err := os.WriteFile(path, stored, 0o666); err != nil {
		t.Fatal(err)
	}
	for _, when := range []string{"as stored", "saved again"} {
		got := loadState(path)
		if !reflect.DeepEqual(*got, want) {
			t.Fatalf("%s, the state is %+v, want %+v", when, *got, want)
		}
		if err := got.save(path); err != nil {
			t.Fatal(err)
		}
	}
}
