package batch

import (
	"encoding/json"
	"maps"
	"path/filepath"

	"github.com/hlslc/hlslc/internal/disk"
)

// StateFile is the name of the state in the folder of a build.
const StateFile = ".hlslc-state"

const stateVersion = 1

// A state is a list of facts: these options and these inputs gave this code. A fact stays true
// whatever happens to the files, and each part is checked before an output is skipped. So
// neither a kill between two writes nor a wrong clock can leave an output stale.
type state struct {
	Version int               `json:"version"`
	Inputs  map[digest]inputs `json:"inputs"`
	Outputs map[string]fact   `json:"outputs"`
}

type fact struct {
	Options digest `json:"options"`
	Inputs  digest `json:"inputs"`
	Code    digest `json:"code"`
}

// loadState gives an empty state for one that is absent, damaged or of another version.
func loadState(folder string) *state {
	data, _ := disk.FS{}.ReadFile(filepath.Join(folder, StateFile)) // no data is no JSON
	var s state
	err := json.Unmarshal(data, &s)
	if err != nil || s.Version != stateVersion || s.Inputs == nil || s.Outputs == nil {
		return &state{stateVersion, map[digest]inputs{}, map[string]fact{}}
	}
	return &s
}

func (s *state) save(folder string) error {
	used := map[digest]bool{}
	for _, f := range s.Outputs {
		used[f.Inputs] = true
	}
	maps.DeleteFunc(s.Inputs, func(d digest, _ inputs) bool { return !used[d] })
	data, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return disk.WriteAll([]disk.File{{Path: filepath.Join(folder, StateFile), Data: data}})
}
