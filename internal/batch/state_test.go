package batch

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

func TestStateOfVersion1OpensWhole(t *testing.T) {
	stored, err := os.ReadFile("testdata/state-1.json")
	if err != nil {
		t.Fatal(err)
	}
	var want state
	if err := json.Unmarshal(stored, &want); err != nil || len(want.Outputs) != 3 {
		t.Fatalf("the sample holds %+v, %v", want, err)
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, StateFile), stored, 0o666); err != nil {
		t.Fatal(err)
	}
	for _, when := range []string{"as stored", "saved again"} {
		got := loadState(folder)
		if !reflect.DeepEqual(*got, want) {
			t.Fatalf("%s, the state is %+v, want %+v", when, *got, want)
		}
		if err := got.save(folder); err != nil {
			t.Fatal(err)
		}
	}
}
