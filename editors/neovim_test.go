package editors

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestNeovim runs the server and the plugin in the real editor.
func TestNeovim(t *testing.T) {
	if _, err := exec.LookPath("nvim"); err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("this test needs Neovim")
	}
	home := t.TempDir()
	server := filepath.Join(home, "hlslc-lsp.exe")
	if output, err := exec.Command("go", "build", "-C", "../cmd/hlslc-lsp", "-o", server).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	neovim := exec.CommandContext(t.Context(), "nvim", "--headless", "--clean", "-n",
		"--cmd", "set runtimepath+=neovim", "-c", "luafile testdata/session.lua")
	neovim.Env = append(os.Environ(), "SERVER="+server, "XDG_CACHE_HOME="+home, "XDG_STATE_HOME="+home)
	if output, err := neovim.CombinedOutput(); err != nil || !strings.Contains(string(output), "passed") {
		t.Fatalf("%v\n%s", err, output)
	}
}
