package source

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{"UTF-8 mark", "\xEF\xBB\xBFé\n", "é\n"},
		{"UTF-16LE", "\xFF\xFEa\x00\r\x00\n\x00\x68\x88", "a\n表"},
		{"UTF-16BE", "\xFE\xFF\x00a\xD8\x3D\xDE\x00", "a😀"},
		{"UTF-16LE without a mark", "a\x00b\x00", "ab"},
		{"UTF-16BE without a mark", "\x00a\x00b", "ab"},
		{"line ends", "a\r\nb\rc\n\r\r\nd", "a\nb\nc\n\n\nd"},
		{"Ctrl-Z", "a\r\n\x1A", "a\n"},
		{"Ctrl-Z and a newline", "a\n\x1A\r\n", "a\n"},
		{"padding", "abcd\x00\x00", "abcd"},
		{"Windows-1252", "// \xA9 caf\xE9 \x80\n", "// © café €\n"},
		{"Windows-1252 that is valid Shift-JIS", "// it\x92s d\xE9j\xE0s \xE9tat\n", "// it’s déjàs état\n"},
		{"an accent before a splice", "caf\xE9\\\n", "café\\\n"},
		{"Windows-1252 in UTF-8", "é \xE9\n", "é é\n"},
		{"Shift-JIS ending in a backslash byte", "// \x95\x5C\nx", "// 表\nx"},
		{"Shift-JIS string", "\"\x89\xC2\x94\x5C\" // \x83\x5C\n", "\"可能\" // ソ\n"},
		{"Shift-JIS after a word", "// UV\x95\x5C\nx", "// UV表\nx"},
		{"empty", "", ""},
	} {
		if got := Decode([]byte(c.data)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestFind(t *testing.T) {
	files := fstest.MapFS{}
	for _, name := range []string{"a/Fog.h", "b/fog.h", "a/Sub/Deep.h", "a/two.h", "a/TWO.h", "a/dir.h/x", "b/dir.h"} {
		files[name] = &fstest.MapFile{}
	}
	loader := NewLoader(files)
	for name, want := range map[string]string{
		"Fog.h": "a/Fog.h", "fog.h": "b/fog.h", "FOG.H": "a/Fog.h",
		`sub\deep.h`: "a/Sub/Deep.h", `..\B\fog.h`: "b/fog.h",
		"two.h": "a/two.h", "dir.h": "b/dir.h", "none.h": "",
		"../../a/Fog.h": "", "/a/Fog.h": "", `C:\a\Fog.h`: "",
	} {
		if got, err := loader.Find(Search{Name: name, Folders: []string{"a", "b"}}); got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", name, got, err, want)
		}
	}
	_, err := loader.Find(Search{Name: "Two.h", Folders: []string{"a"}})
	if err == nil || !strings.Contains(err.Error(), "'a/TWO.h' or 'a/two.h'") {
		t.Errorf("an ambiguous name gave %v", err)
	}
}

type countingFS struct {
	fstest.MapFS
	opened int
}

func (c *countingFS) Open(name string) (fs.File, error) {
	c.opened++
	return c.MapFS.Open(name)
}

func TestReadsOnce(t *testing.T) {
	files := &countingFS{MapFS: fstest.MapFS{"a.h": {Data: []byte("x")}}}
	loader := NewLoader(files)
	first, _ := loader.Read("a.h")
	if second, _ := loader.Read("a.h"); first != second || first.Text != "x" || files.opened != 1 {
		t.Errorf("opened %d times", files.opened)
	}
}

func TestForget(t *testing.T) {
	files := fstest.MapFS{"b/x.h": {Data: []byte("old")}, "b/y.h": {}}
	loader := NewLoader(files)
	search := Search{Name: "x.h", Folders: []string{"a", "b"}}
	found, _ := loader.Find(search)
	old, _ := loader.Read(found)
	other, _ := loader.Read("b/y.h")

	files["b/x.h"] = &fstest.MapFile{Data: []byte("new")}
	loader.Forget("./b/x.h")
	if file, _ := loader.Read("b/x.h"); old.Text != "old" || file.Text != "new" {
		t.Errorf("read %q, and then %q", old.Text, file.Text)
	}
	files["a/x.h"] = &fstest.MapFile{}
	loader.Forget("a/x.h")
	if found, _ := loader.Find(search); found != "a/x.h" {
		t.Errorf("found %q, which a/x.h now hides", found)
	}
	if file, _ := loader.Read("b/y.h"); file != other {
		t.Error("an unchanged file was read again")
	}
}

// stallingFS opens slow.h only when it is released.
type stallingFS struct {
	fstest.MapFS
	entered, released chan struct{}
}

func (s stallingFS) Open(name string) (fs.File, error) {
	if name == "slow.h" {
		close(s.entered)
		<-s.released
	}
	return s.MapFS.Open(name)
}

func TestSlowReadHoldsUpNoOther(t *testing.T) {
	files := stallingFS{fstest.MapFS{"slow.h": {}, "fast.h": {}}, make(chan struct{}), make(chan struct{})}
	loader := NewLoader(files)
	slow := make(chan error)
	go func() {
		_, err := loader.Read("slow.h")
		slow <- err
	}()
	<-files.entered
	_, err := loader.Read("fast.h")
	loader.Forget("slow.h")
	close(files.released)
	if err := errors.Join(err, <-slow); err != nil {
		t.Error(err)
	}
}

func TestNearest(t *testing.T) {
	files := fstest.MapFS{}
	for _, name := range []string{"a/main.hlsl", "a/fog.hlsli", "a/noise.png", "b/Common/Color.hlsli", "up.fxh"} {
		files[name] = &fstest.MapFile{}
	}
	loader := NewLoader(files)
	for name, want := range map[string]string{
		"fgo.hlsli": "fog.hlsli", "fog.hlsl": "fog.hlsli", `Comon\Colour.hlsli`: "Common/Color.hlsli",
		"../up.h": "../up.fxh", "sky.hlsli": "", "main.hlsli": "", "noise.h": "", "Common": "", "/a/fgo.hlsli": "",
	} {
		if got := loader.Nearest(Search{Name: name, Folders: []string{"a", "b"}}, &File{Path: "a/main.hlsl"}); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestRefusesHugeFile(t *testing.T) {
	loader := NewLoader(fstest.MapFS{"big.h": {Data: make([]byte, MaxFileSize+1)}})
	if _, err := loader.Read("big.h"); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestSameFile(t *testing.T) {
	dir, loader := t.TempDir(), NewLoader(nil)
	in := func(name string) string { return filepath.Join(dir, name) }
	for _, name := range []string{"a", "copy"} {
		if err := os.WriteFile(in(name), []byte("x"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.Symlink("a", in("link")); err != nil {
		t.Skip("no symbolic links:", err)
	}
	a, _ := loader.Read(in("a"))
	link, _ := loader.Read(in("link"))
	twin, _ := loader.Read(in("copy"))
	if !a.Same(link) || a.Same(twin) {
		t.Errorf("same as its link: %t; as its copy: %t", a.Same(link), a.Same(twin))
	}
}

func TestSet(t *testing.T) {
	var set Set
	set.Open(1, NewFile("f", []byte("#define M xy\né M")), 0, Label{Name: "f"})
	shift, _ := set.Expand(Range{9, 10}, Range{11, 13}, 17)
	y := 12 + shift
	if got, want := set.Locate(y), (Location{"f", 2, 3, "é M"}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := set.Trail(y); !slices.Equal(got, []Expansion{{"M", 12}}) {
		t.Errorf("the trail is %v", got)
	}
	if set.Locate(NoPos) != (Location{}) {
		t.Error("NoPos has a place")
	}
}
