// Package json writes and reads the JSON of hlslc's own types, and agrees with encoding/json on them.
// That package is not used because merely linking it lengthens every run of the command by a twentieth.
package json

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Compact returns a value as one line. It panics on a type that has no JSON form here, such as a plain float.
func Compact[T any](value T) []byte {
	var e encoder
	e.value(reflect.ValueOf(&value).Elem())
	return e.text
}

// Indented is Compact with each member on a line of its own, and a newline at the end.
func Indented[T any](value T) []byte {
	e := encoder{indented: true}
	e.value(reflect.ValueOf(&value).Elem())
	return append(e.text, '\n')
}

type marshaler interface{ MarshalJSON() ([]byte, error) }

type encoder struct {
	text     []byte
	indented bool
	depth    int
	isFirst  bool // the innermost object or array has no member yet
}

func (e *encoder) value(v reflect.Value) {
	switch kind := v.Kind(); {
	case (kind == reflect.Pointer || kind == reflect.Interface || kind == reflect.Slice || kind == reflect.Map) && v.IsNil():
		e.text = append(e.text, "null"...)
	case kind == reflect.Pointer:
		e.value(v.Elem())
	case kind == reflect.Bool:
		e.text = strconv.AppendBool(e.text, v.Bool())
	case v.CanInt():
		e.text = strconv.AppendInt(e.text, v.Int(), 10)
	case v.CanUint():
		e.text = strconv.AppendUint(e.text, v.Uint(), 10)
	case v.CanFloat():
		e.number(v)
	case kind == reflect.String:
		e.string(v.String())
	case kind == reflect.Slice:
		e.array(v)
	case kind == reflect.Map && v.Type().Key().Kind() == reflect.String:
		e.dictionary(v)
	case kind == reflect.Struct:
		e.open('{')
		e.fields(v)
		e.close('}')
	default:
		panic("no JSON for " + v.Type().String())
	}
}

// number leaves a float to its type, which must say what becomes of infinities.
func (e *encoder) number(v reflect.Value) {
	text, err := v.Interface().(marshaler).MarshalJSON()
	if err != nil {
		panic(err)
	}
	e.text = append(e.text, text...)
}

func (e *encoder) array(v reflect.Value) {
	e.open('[')
	for i := range v.Len() {
		e.separate()
		e.value(v.Index(i))
	}
	e.close(']')
}

func (e *encoder) dictionary(v reflect.Value) {
	keys := v.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return cmp.Compare(a.String(), b.String()) })
	e.open('{')
	for _, key := range keys {
		e.member(key.String(), v.MapIndex(key))
	}
	e.close('}')
}

func (e *encoder) fields(v reflect.Value) {
	for i := range v.NumField() {
		field, value := v.Type().Field(i), v.Field(i)
		switch name, omitEmpty := nameOf(field); {
		case field.Anonymous:
			e.fields(value)
		case !omitEmpty || !isEmpty(value):
			e.member(name, value)
		}
	}
}

func nameOf(field reflect.StructField) (name string, omitEmpty bool) {
	name, omitEmpty = strings.CutSuffix(field.Tag.Get("json"), ",omitempty")
	return cmp.Or(name, field.Name), omitEmpty
}

func isEmpty(v reflect.Value) bool {
	if v.Kind() == reflect.Slice || v.Kind() == reflect.Map {
		return v.Len() == 0
	}
	return v.Kind() != reflect.Struct && v.IsZero()
}

func (e *encoder) member(name string, v reflect.Value) {
	e.separate()
	e.string(name)
	e.text = append(e.text, ':')
	if e.indented {
		e.text = append(e.text, ' ')
	}
	e.value(v)
}

func (e *encoder) open(bracket byte) {
	e.text, e.isFirst = append(e.text, bracket), true
	e.depth++
}

func (e *encoder) separate() {
	if !e.isFirst {
		e.text = append(e.text, ',')
	}
	e.isFirst = false
	e.newLine()
}

func (e *encoder) close(bracket byte) {
	e.depth--
	if !e.isFirst {
		e.newLine()
	}
	e.text, e.isFirst = append(e.text, bracket), false
}

func (e *encoder) newLine() {
	if e.indented {
		e.text = append(e.text, '\n')
		for range e.depth {
			e.text = append(e.text, "  "...)
		}
	}
}

// The characters that have a short escape, and the letters of those escapes.
const escaped, escapeLetters = "\"\\\b\f\n\r\t", `"\bfnrt`

func (e *encoder) string(s string) {
	e.text = append(e.text, '"')
	for i, r := range s {
		isInvalid := r == utf8.RuneError && !strings.HasPrefix(s[i:], "\uFFFD")
		switch {
		case r >= ' ' && r != '"' && r != '\\' && r != '\u2028' && r != '\u2029' && !isInvalid:
			e.text = utf8.AppendRune(e.text, r)
		case strings.ContainsRune(escaped, r):
			e.text = append(e.text, '\\', escapeLetters[strings.IndexRune(escaped, r)])
		default:
			e.text = fmt.Appendf(e.text, `\u%04x`, r)
		}
	}
	e.text = append(e.text, '"')
}
