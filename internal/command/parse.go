package command

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/spell"
)

// spellings yields every name of every option.
func (t table) spellings() iter.Seq2[string, *option] {
	return func(yield func(string, *option) bool) {
		for _, s := range t {
			for i := range s.options {
				for name := range strings.SplitSeq(s.options[i].names, " ") {
					if !yield(name, &s.options[i]) {
						return
					}
				}
			}
		}
	}
}

// A match is the option that an argument names, and the value joined to the name.
type match struct {
	*option
	name, joined string
}

// lookUp prefers a whole name, and then the longest name with a joined value.
func (t table) lookUp(word string) (found match) {
	for name, o := range t.spellings() {
		whole := strings.TrimSuffix(name, "=")
		if word == whole {
			return match{option: o, name: whole}
		}
		rest, hasName := strings.CutPrefix(word, whole)
		if !hasName || o.values == "" || len(whole) <= len(found.name) {
			continue
		}
		if value, ok := joinedValue(name, rest); ok {
			found = match{o, whole, value}
		}
	}
	return found
}

// joinedValue returns the value in what follows a name: "ps_2_0" of "/Tps_2_0", "/T:ps_2_0" and "-T ps_2_0".
func joinedValue(name, rest string) (value string, ok bool) {
	switch first := rest[0]; {
	case first == ':', first == ' ', first == '=' && len(name) > 1:
		return strings.TrimLeft(rest[1:], " "), true
	case strings.HasSuffix(name, "="):
		return "", false
	default:
		// Any joined value after a lower-case name would make an option of every misspelling.
		return rest, name[0] < 'a' || first == '=' || '0' <= first && first <= '9'
	}
}

// classify returns the option that an argument is, or the zero match for a file.
func (t table) classify(arg string) (match, error) {
	if !looksLikeOption(arg) {
		return match{}, nil
	}
	word := arg[1:]
	if arg[0] == '-' {
		word = strings.TrimPrefix(word, "-")
	}
	m := t.lookUp(word)
	switch {
	case m.option != nil && m.joined == "":
		return m, nil
	case isFile(arg), m.option == nil && arg[0] == '/' && looksLikePath(word):
		return match{}, nil
	case m.option == nil:
		return m, t.unknownOption(arg, word)
	}
	return m, nil
}

func looksLikeOption(arg string) bool { return len(arg) >= 2 && (arg[0] == '-' || arg[0] == '/') }

// looksLikePath tells "/shaders/a.fx" from a misspelt option such as "/fo:a.cso".
func looksLikePath(word string) bool {
	name, _, _ := strings.Cut(word, ":")
	return strings.ContainsAny(name, "/.")
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func (t table) unknownOption(arg, word string) error {
	prefix := arg[:len(arg)-len(word)]
	if end := strings.IndexAny(word, "=: "); end >= 0 {
		word = word[:end]
	}
	var names []string
	for name := range t.spellings() {
		names = append(names, strings.TrimSuffix(name, "="))
	}
	nearest := spell.Nearest(word, slices.Values(names))
	if nearest == "" {
		return fmt.Errorf("unknown option %s; hlslc --help lists the options", arg)
	}
	return fmt.Errorf("unknown option %s; did you mean %s?", arg, prefix+nearest)
}

// parse reads the arguments. It goes on after a mistake, since a later option may say how to report it.
func (c *command) parse(args []string) error {
	args, firstErr := c.expandResponseFiles(args)
	// Scripts leave an empty argument where an option does not apply.
	args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "" })
	args = c.takeVerb(args)
	options := c.table()
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			c.files = append(c.files, args...)
			break
		}
		m, err := options.classify(arg)
		if m.option != nil {
			following := args
			args, err = options.take(m, args)
			if err != nil {
				err = fmt.Errorf("%c%s %w", arg[0], m.name, err)
			}
			c.batch.remember(m.name, arg, following[:len(following)-len(args)])
		} else if err == nil {
			c.files = append(c.files, arg)
		}
		firstErr = cmp.Or(firstErr, err)
	}
	return firstErr
}

// takeVerb reads the first argument if it says what to do, and returns the others.
func (c *command) takeVerb(args []string) (rest []string) {
	if len(args) == 0 {
		return nil
	}
	switch word := args[0]; {
	case word == "check", word == "asm", word == "reflect", word == "build":
		c.verb = word
	case len(args) > 1 && isFile(word):
		return args // a shader may be named "help"
	case word == "help":
		c.help = true
	case word == "version":
		c.version = true
	default:
		return args
	}
	return args[1:]
}

// take applies an option, and returns the arguments that follow its values.
func (t table) take(m match, args []string) (rest []string, err error) {
	names := strings.Fields(m.values)
	var values []string
	switch {
	case len(names) > 1:
		values = strings.Fields(m.joined)
	case m.joined != "":
		values = []string{m.joined}
	}
	if len(values) > len(names) {
		return args, errors.New("takes only " + m.values)
	}
	for _, name := range names[len(values):] {
		isOptional := name[0] == '['
		switch {
		case len(args) > 0 && !t.startsOption(args[0], isOptional):
			values = append(values, args[0])
			args = args[1:]
		case !isOptional:
			return args, errors.New("needs a value: " + m.values)
		}
	}
	if m.apply == nil {
		return args, nil
	}
	return args, m.apply(values)
}

// startsOption reports whether an argument that stands where a value may is an option after all.
func (t table) startsOption(arg string, valueIsOptional bool) bool {
	if !looksLikeOption(arg) {
		return false
	}
	if valueIsOptional && arg[0] == '-' {
		return true
	}
	m := t.lookUp(arg[1:])
	return m.option != nil && (m.name == arg[1:] || strings.HasPrefix(arg[1:], m.name+":"))
}
