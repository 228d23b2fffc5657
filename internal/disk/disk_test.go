package disk

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContents(t *testing.T, path, want string) {
	t.Helper()
	if got, err := (FS{}).ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
	}
}

func TestFailureChangesNothing(t *testing.T) {
	folder := t.TempDir()
	old := filepath.Join(folder, "old")
	must(t, os.WriteFile(old, []byte("old"), 0o644))
	failing := []string{filepath.Join(folder, "absent", "file"), folder}
	if _, err := os.Stat("/dev/full"); err == nil {
		failing = append(failing, "/dev/full")
	}
	for _, path := range failing {
		err := WriteAll([]File{{old, []byte("new")}, {filepath.Join(folder, "fresh"), nil}, {path, []byte("x")}})
		if err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("got %v, want an error that names %s", err, path)
		}
		wantContents(t, old, "old")
		if entries, _ := os.ReadDir(folder); len(entries) != 1 {
			t.Errorf("the folder holds %v", entries)
		}
	}
}

func TestLinksAndPermissionsSurvive(t *testing.T) {
	folder := t.TempDir()
	target, link := filepath.Join(folder, "target"), filepath.Join(folder, "link")
	must(t, os.WriteFile(target, []byte("old"), 0o600))
	before, err := os.Stat(target)
	must(t, err)
	if err := os.Symlink(target, link); err != nil {
		t.Skipf("this test needs symbolic links: %v", err)
	}
	must(t, WriteAll([]File{{link, []byte("new")}}))
	wantContents(t, target, "new")
	if after, err := os.Stat(target); err != nil || after.Mode() != before.Mode() {
		t.Errorf("the mode was %v, and is now %v, %v", before.Mode(), after.Mode(), err)
	}
}

func TestReadAllOutgrowsItsGuess(t *testing.T) {
	text := strings.Repeat("0123456789", 5000)
	if got, err := ReadAll(strings.NewReader(text), 3); err != nil || string(got) != text {
		t.Errorf("got %d bytes, %v; want %d", len(got), err, len(text))
	}
}
