package command

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// maxResponseFiles bounds the files that one command line leads to, nested or not.
const maxResponseFiles = 256

// expandResponseFiles replaces each @FILE with the arguments in that file.
func (c *command) expandResponseFiles(args []string) ([]string, error) {
	for i, files := 0, 0; i < len(args) && args[i] != "--"; {
		path, isResponse := strings.CutPrefix(args[i], "@")
		if !isResponse || isFile(args[i]) {
			i++
			continue
		}
		files++
		if files > maxResponseFiles {
			return nil, fmt.Errorf("more than %d response files are read; does %s name itself?", maxResponseFiles, path)
		}
		data, err := disk.FS{}.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("cannot read the response file %s: %w", path, disk.Cause(err))
		}
		c.inputs = append(c.inputs, path)
		words, err := splitResponse(path, source.Decode(data))
		if err != nil {
			return nil, err
		}
		args = slices.Concat(args[:i], words, args[i+1:])
	}
	return args, nil
}

func splitResponse(path, text string) (words []string, err error) {
	number := 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "#") {
			continue
		}
		if words, err = appendWords(words, line); err != nil {
			return nil, fmt.Errorf("%s, line %d: %w", path, number, err)
		}
	}
	return words, nil
}

// appendWords splits a line by the rules of Windows, for which build tools write these files:
// a backslash is an escape only where a run of them ends in a quote.
func appendWords(words []string, line string) ([]string, error) {
	var word []byte
	inWord := false
	quoted := false
	backslashes := 0
	for _, r := range line + " " {
		switch {
		case r == '"':
			word = word[:len(word)-(backslashes+1)/2]
			if backslashes%2 == 1 {
				word = append(word, '"')
			} else {
				quoted = !quoted
			}
			inWord = true
		case !quoted && unicode.IsSpace(r):
			if inWord {
				words = append(words, string(word))
			}
			word, inWord = word[:0], false
		case !quoted && (r == '“' || r == '”' || !inWord && (r == '–' || r == '—' || r == '−')):
			return nil, fmt.Errorf("%c (%U) is a word processor's character; write a plain quote or hyphen", r, r)
		default:
			word, inWord = append(word, string(r)...), true
		}
		backslashes++
		if r != '\\' {
			backslashes = 0
		}
	}
	if quoted {
		return nil, fmt.Errorf("a quote is not closed in %s", line)
	}
	return words, nil
}
