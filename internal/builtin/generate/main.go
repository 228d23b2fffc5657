// Generate turns builtin.def into the tables of package builtin.
package main

import (
	"bytes"
	"fmt"
	"go/format"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
)

func main() {
	text, err := os.ReadFile("builtin.def")
	if err != nil {
		log.Fatal(err)
	}
	files, err := generate(string(text))
	if err != nil {
		log.Fatal(err)
	}
	for name, code := range files {
		if err := os.WriteFile(name, code, 0o666); err != nil {
			log.Fatal(err)
		}
	}
}

const header = "// Code generated from builtin.def. DO NOT EDIT.\n\npackage builtin\n\n"

// generate returns the content of each Go file.
func generate(text string) (map[string][]byte, error) {
	d, err := parse(text)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{"ids.go": d.ids(), "tables.go": d.tables(), "names.go": d.parameterNames()}
	for name, code := range files {
		if files[name], err = format.Source(code); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return files, nil
}

// sorted lists the functions in the order of their IDs, which lets a name be found by binary search.
func (d *definitions) sorted() (list []*function) {
	for _, group := range []map[string]*function{d.intrinsics, d.methods} {
		for _, name := range slices.Sorted(maps.Keys(group)) {
			list = append(list, group[name])
		}
	}
	return list
}

func (d *definitions) ids() []byte {
	b := bytes.NewBufferString(header)
	b.WriteString("// The intrinsics, then the methods. Count is one more than the last.\nconst (\n_ ID = iota\n")
	list := d.sorted()
	for _, f := range list {
		fmt.Fprintln(b, f.id)
	}
	fmt.Fprintf(b, "Count\n\nfirstMethod = %s\n)\n", list[len(d.intrinsics)].id)
	return b.Bytes()
}

// parameterNames is a table of its own, which the linker leaves out of programs that describe no built-in.
func (d *definitions) parameterNames() []byte {
	b := bytes.NewBufferString(header)
	b.WriteString("// parameterNames is parallel to signatures.\nvar parameterNames = [...]string{\n")
	for _, f := range d.sorted() {
		for _, s := range f.signatures {
			fmt.Fprintf(b, "%q,\n", strings.Join(s.names, " "))
		}
	}
	b.WriteString("}\n")
	return b.Bytes()
}

func (d *definitions) tables() []byte {
	var functions, signatures, parameters strings.Builder
	signatureCount := 0
	parameterCount := 0
	shared := map[string]int{}
	for _, f := range d.sorted() {
		fmt.Fprintf(&functions, "%s: {%q, %d, %d, %c, %c, Family%s, %s},\n",
			f.id, f.name, signatureCount, len(f.signatures), f.model[0], f.model[2], exported(f.family),
			mask("target", f.stages))
		signatureCount += len(f.signatures)
		for _, s := range f.signatures {
			row := strings.Join(s.params, ", ")
			first, ok := shared[row]
			if !ok && row != "" {
				first, shared[row] = parameterCount, parameterCount
				parameterCount += len(s.params)
				parameters.WriteString(strings.Join(s.params, ",\n") + ",\n")
			}
			fmt.Fprintf(&signatures, "{Pattern%s, %d, %t, %d, %d, %s}, // %s\n",
				s.result, s.required, s.isVariadic, first, first+len(s.params), wideMask("types", s.objects), f.name)
		}
	}
	return fmt.Appendf(nil, header+`import (
"github.com/hlslc/hlslc/internal/target"
"github.com/hlslc/hlslc/internal/types"
)

var functions = [...]function{
%s}

var signatures = [...]Signature{
%s}

var parameters = [...]Pattern{
%s}

var constants = [...]Constant{
%s}
`, &functions, &signatures, &parameters, strings.Join(d.constants, ""))
}

// wideMask spells a set of up to 128 members as two words.
func wideMask(pkg string, names []string) string {
	if len(names) == 0 {
		return "[2]uint64{}"
	}
	set := "(" + mask(pkg, names) + ")"
	return "[2]uint64{" + set + " % (1 << 64), " + set + " >> 64}"
}

func mask(pkg string, names []string) string {
	if len(names) == 0 {
		return "0"
	}
	return "1<<" + pkg + "." + strings.Join(names, " | 1<<"+pkg+".")
}
