package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"go/format"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"hlslc": main, "fxc": main, "dxc": main, "mgfxc": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"json":  checkFile(func(data []byte) error { return json.Unmarshal(data, new(map[string]json.RawMessage)) }),
			"gofmt": checkFile(isFormattedGo),
			"utf16": saveAsUTF16,
		},
		Condition: func(condition string) (bool, error) {
			path, isExists := strings.CutPrefix(condition, "exists:")
			if !isExists {
				return false, errors.New("unknown condition " + condition)
			}
			_, err := os.Stat(path)
			return err == nil, nil
		},
	})
}

func checkFile(check func([]byte) error) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, _ bool, args []string) { ts.Check(check([]byte(ts.ReadFile(args[0])))) }
}

func isFormattedGo(source []byte) error {
	formatted, err := format.Source(source)
	if err == nil && !bytes.Equal(formatted, source) {
		return errors.New("gofmt would change the file")
	}
	return err
}

// saveAsUTF16 saves a file again as MSBuild saves its response files.
func saveAsUTF16(ts *testscript.TestScript, _ bool, args []string) {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + strings.ReplaceAll(ts.ReadFile(args[0]), "\n", "\r\n"))) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), data, 0o644))
}
