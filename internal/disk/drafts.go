package disk

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// RemoveDrafts removes what WriteAll left in a folder in processes that were killed. It does what it can.
func RemoveDrafts(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if rest, isDraft := strings.CutPrefix(entry.Name(), draftPrefix); isDraft {
			digits, _, _ := strings.Cut(rest, "-")
			if id, err := strconv.Atoi(digits); err == nil && hasEnded(id) {
				_ = os.Remove(filepath.Join(folder, entry.Name()))
			}
		}
	}
}

func hasEnded(id int) bool {
	process, err := os.FindProcess(id)
	if err != nil {
		return true
	}
	defer process.Release()
	return errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
