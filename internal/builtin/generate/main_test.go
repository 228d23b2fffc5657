package main

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestTablesAreCurrent(t *testing.T) {
	text, err := os.ReadFile("../builtin.def")
	if err != nil {
		t.Fatal(err)
	}
	files, err := generate(string(text))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		if got, _ := os.ReadFile("../" + name); !bytes.Equal(got, want) {
			t.Errorf("%s is stale: run go generate ./internal/builtin", name)
		}
	}
}

func TestMistakesNameTheirLine(t *testing.T) {
	for _, line := range []string{"float f", "Float f()", "float f() nowhere"} {
		if _, err := generate("\n" + line); err == nil || !strings.HasPrefix(err.Error(), "builtin.def:2: ") {
			t.Errorf("%q gave %v", line, err)
		}
	}
}
