package json_test

import (
	"bytes"
	standard "encoding/json"
	"math/rand"
	"reflect"
	"strings"
	"testing"
	"testing/quick"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/json"
)

type name string

// A record has every kind that Parse reads.
type record struct {
	Count int               `json:"count"`
	Words []string          `json:"words,omitempty"`
	Parts map[name][]string `json:"parts"`
	Inner struct{ Text name }
}

func wantStandardText[T any](t *testing.T, value T) {
	t.Helper()
	for indent, got := range map[string][]byte{"": append(json.Compact(value), '\n'), "  ": json.Indented(value)} {
		var want bytes.Buffer
		encoder := standard.NewEncoder(&want)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", indent)
		if err := encoder.Encode(value); err != nil || !bytes.Equal(got, want.Bytes()) {
			t.Fatalf("got\n%s\nwant\n%s\n%v", got, &want, err)
		}
	}
}

// fill gives every part of v a random value, which is empty a third of the time.
func fill(v reflect.Value, random *rand.Rand, depth int) {
	switch kind := v.Kind(); {
	case depth == 0 || random.Intn(3) == 0:
	case kind == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), random, depth-1)
	case kind == reflect.Struct:
		for _, field := range v.Fields() {
			fill(field, random, depth)
		}
	case kind == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), random.Intn(3), 2))
		for i := range v.Len() {
			fill(v.Index(i), random, depth-1)
		}
	default:
		value, _ := quick.Value(v.Type(), random)
		v.Set(value)
	}
}

func randomValues[T any](check func(T)) {
	for seed := range int64(200) {
		var value T
		fill(reflect.ValueOf(&value).Elem(), rand.New(rand.NewSource(seed)), 6)
		check(value)
	}
}

func TestWritesAsTheStandardLibrary(t *testing.T) {
	randomValues(func(r hlslc.Reflection) { wantStandardText(t, r) })
	randomValues(func(d []hlslc.Diagnostic) { wantStandardText(t, d) })
	randomValues(func(o hlslc.SPIRVOptions) { wantStandardText(t, hlslc.Options{SPIRV: &o}) })
	randomValues(func(r record) { wantStandardText(t, r) })
	wantStandardText(t, "\"\\/\b\f\n\r\t\x00\x1f\x7f<&>é\u2028\u2029\ufffd\xff\xe2\x80😀")
}

func TestReadsWhatTheStandardLibraryWrites(t *testing.T) {
	randomValues(func(r record) {
		r.Words = append(r.Words, "<a&b>\\\"\n\x01")
		text, _ := standard.MarshalIndent(r, "", "\t")
		if got, err := json.Parse[record](string(text)); err != nil || !reflect.DeepEqual(got, r) {
			t.Fatalf("%s gave %+v, %v", text, got, err)
		}
	})
	if got, err := json.Parse[string](`"\ud83d\ude00\/"`); got != "😀/" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRefusesDamage(t *testing.T) {
	const whole = `{"count":-12,"words":["a\u00e9\n","b"],"parts":{"x":null},"Inner":{"Text":""}}`
	texts := []string{
		whole + "x", `{"other":1}`, `{"count":1.5}`, `{"count":01}`, `{"count":"1"}`, `{"count":1,}`, `{"words":["\x"]}`,
		`{"words":["\ud83d"]}`, "{\"words\":[\"\n\"]}", "{\"words\":[\"\xff\"]}", strings.Repeat("[", 1e6),
	}
	for end := range len(whole) {
		texts = append(texts, whole[:end])
	}
	for _, text := range texts {
		if got, err := json.Parse[record](text); err == nil {
			t.Errorf("%.80s gave %+v", text, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`{"count":-12,"words":["a\u00e9\n","\ud83d\ude00"],"parts":{"x":null,"y":[]},"Inner":{"Text":""}}`)
	f.Fuzz(func(t *testing.T, text string) {
		got, err := json.Parse[record](text)
		if err != nil {
			return
		}
		if !standard.Valid([]byte(text)) {
			t.Errorf("accepted as %+v", got)
		}
		wantStandardText(t, got)
	})
}
