// Package depfile writes dependency rules in the part of Make's syntax that Make and Ninja both read.
package depfile

import (
	"fmt"
	"strings"
)

// Make returns the rule that makes targets depend on files. Repeated files are listed once.
// It refuses a name that the syntax cannot hold.
func Make(targets, files []string) ([]byte, error) {
	var text []byte
	var err error
	for i, name := range targets {
		if i > 0 {
			text = append(text, ' ')
		}
		if text, err = appendName(text, name); err != nil {
			return nil, err
		}
	}
	text = append(text, ':')
	listed := map[string]bool{}
	for _, name := range files {
		if listed[name] {
			continue
		}
		if len(listed) > 0 {
			text = append(text, " \\\n "...)
		}
		listed[name] = true
		if text, err = appendName(append(text, ' '), name); err != nil {
			return nil, err
		}
	}
	return append(text, '\n'), nil
}

func appendName(text []byte, name string) ([]byte, error) {
	// After a semicolon Make reads a command, and no escape works for both readers.
	if name == "" || strings.ContainsAny(name, "\x00\t\r\n;|") || strings.HasSuffix(name, `\`) {
		return nil, fmt.Errorf("a dependency file cannot hold the name %q", name)
	}
	backslashes := 0
	for i := range len(name) {
		switch c := name[i]; {
		case c == ' ', c == '#', c == ':' && !isDrive(name, i):
			text = append(text, strings.Repeat(`\`, backslashes+1)...)
		case c == '$':
			text = append(text, '$')
		}
		backslashes++
		if name[i] != '\\' {
			backslashes = 0
		}
		text = append(text, name[i])
	}
	return text, nil
}

func isDrive(name string, colon int) bool {
	return colon == 1 && len(name) > 2 && (name[2] == '/' || name[2] == '\\')
}
