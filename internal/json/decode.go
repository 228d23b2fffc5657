package json

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Parse reads a value made of structs, maps, slices, strings and ints. A field that the type lacks is an error.
func Parse[T any](text string) (value T, err error) {
	d := decoder{rest: text}
	ok := d.value(reflect.ValueOf(&value).Elem())
	d.skipSpace()
	if !ok || d.rest != "" {
		var zero T
		return zero, fmt.Errorf("unexpected JSON at byte %d", len(text)-len(d.rest))
	}
	return value, nil
}

// A decoder's methods report whether the text was as they expected.
type decoder struct{ rest string }

func (d *decoder) skipSpace() { d.rest = strings.TrimLeft(d.rest, " \t\r\n") }

func (d *decoder) take(word string) (found bool) {
	d.skipSpace()
	d.rest, found = strings.CutPrefix(d.rest, word)
	return found
}

func (d *decoder) value(v reflect.Value) bool {
	if d.take("null") {
		return true
	}
	switch v.Kind() {
	case reflect.Int:
		return d.integer(v)
	case reflect.String:
		s, ok := d.string()
		v.SetString(s)
		return ok
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
		return d.list("[", "]", func() bool {
			v.Grow(1)
			v.SetLen(v.Len() + 1)
			return d.value(v.Index(v.Len() - 1))
		})
	case reflect.Map:
		v.Set(reflect.MakeMap(v.Type()))
		key := reflect.New(v.Type().Key()).Elem()
		return d.object(func(name string) bool {
			element := reflect.New(v.Type().Elem()).Elem()
			ok := d.value(element)
			key.SetString(name)
			v.SetMapIndex(key, element)
			return ok
		})
	case reflect.Struct:
		return d.object(func(name string) bool { return d.field(v, name) })
	}
	panic("no JSON for " + v.Type().String())
}

func (d *decoder) field(v reflect.Value, name string) bool {
	for i := range v.NumField() {
		if own, _ := nameOf(v.Type().Field(i)); own == name {
			return d.value(v.Field(i))
		}
	}
	return false
}

func (d *decoder) list(opening, closing string, member func() bool) bool {
	if !d.take(opening) {
		return false
	}
	if d.take(closing) {
		return true
	}
	for member() {
		if !d.take(",") {
			return d.take(closing)
		}
	}
	return false
}

func (d *decoder) object(member func(name string) bool) bool {
	return d.list("{", "}", func() bool {
		name, ok := d.string()
		return ok && d.take(":") && member(name)
	})
}

func (d *decoder) integer(v reflect.Value) bool {
	rest := strings.TrimLeft(d.rest, "-0123456789")
	digits := d.rest[:len(d.rest)-len(rest)]
	n, err := strconv.Atoi(digits)
	v.SetInt(int64(n))
	d.rest = rest
	return err == nil && strconv.Itoa(n) == digits
}

func (d *decoder) string() (s string, ok bool) {
	if !d.take(`"`) {
		return "", false
	}
	var unescaped []byte
	for {
		end := strings.IndexFunc(d.rest, func(r rune) bool { return r == '"' || r == '\\' || r < ' ' })
		if end < 0 || d.rest[end] < ' ' || !utf8.ValidString(d.rest[:end]) {
			return "", false
		}
		plain, isLast := d.rest[:end], d.rest[end] == '"'
		d.rest = d.rest[end+1:]
		if isLast {
			return string(unescaped) + plain, true
		}
		r, ok := d.escape()
		if !ok {
			return "", false
		}
		unescaped = utf8.AppendRune(append(unescaped, plain...), r)
	}
}

// escape reads what follows a backslash.
func (d *decoder) escape() (rune, bool) {
	if d.rest == "" {
		return 0, false
	}
	if i := strings.IndexByte(escapeLetters+"/", d.rest[0]); i >= 0 {
		d.rest = d.rest[1:]
		return rune((escaped + "/")[i]), true
	}
	first, ok := d.codeUnit(`u`)
	if !ok || !utf16.IsSurrogate(first) {
		return first, ok
	}
	second, ok := d.codeUnit(`\u`)
	r := utf16.DecodeRune(first, second)
	return r, ok && r != utf8.RuneError
}

func (d *decoder) codeUnit(prefix string) (rune, bool) {
	const digits = 4
	rest, found := strings.CutPrefix(d.rest, prefix)
	if !found || len(rest) < digits {
		return 0, false
	}
	unit, err := strconv.ParseUint(rest[:digits], 16, 16)
	d.rest = rest[digits:]
	return rune(unit), err == nil
}
