package batch

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"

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

func newState() *state { return &state{stateVersion, map[digest]inputs{}, map[string]fact{}} }

func (s *state) note(output string, f fact, in inputs) {
	s.Outputs[output] = f
	s.Inputs[f.Inputs] = in
}

// shardStatePrefix starts the name of a shard's state. Each shard has its own, as they run at the same time.
const shardStatePrefix = StateFile + "-shard-"

func (s Shard) stateFile() string {
	if s.Count == 0 {
		return StateFile
	}
	return fmt.Sprintf("%s%d-of-%d", shardStatePrefix, s.Index, s.Count)
}

// loadStates returns the state of a folder and then those of its shards, with the paths of the latter.
func loadStates(folder string) (states []*state, shardFiles []string) {
	states = append(states, loadState(filepath.Join(folder, StateFile)))
	entries, _ := os.ReadDir(folder) // without them, more is rebuilt
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), shardStatePrefix) {
			path := filepath.Join(folder, entry.Name())
			states = append(states, loadState(path))
			shardFiles = append(shardFiles, path)
		}
	}
	return states, shardFiles
}

// loadState gives an empty state for one that is absent, damaged or of another version.
func loadState(path string) *state {
	data, _ := disk.FS{}.ReadFile(path) // no data is no JSON
	var s state
	err := json.Unmarshal(data, &s)
	if err != nil || s.Version != stateVersion || s.Inputs == nil || s.Outputs == nil {
		return newState()
	}
	return &s
}

func (s *state) save(path string) error {
	used := map[digest]bool{}
	for _, f := range s.Outputs {
		used[f.Inputs] = true
	}
	maps.DeleteFunc(s.Inputs, func(d digest, _ inputs) bool { return !used[d] })
	data, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return disk.WriteAll([]disk.File{{Path: path, Data: data}})
}
