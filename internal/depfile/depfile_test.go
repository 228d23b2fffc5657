package depfile

import "testing"

func TestEscapes(t *testing.T) {
	for name, want := range map[string]string{
		"a b#c$d": `a\ b\#c$$d`, `C:\dir\a.h`: `C:\dir\a.h`, "a:b": `a\:b`, `a\ b`: `a\\\ b`,
	} {
		if got, err := Make([]string{"out"}, []string{name, name}); string(got) != "out: "+want+"\n" {
			t.Errorf("%s: got %q, %v; want %s", name, got, err, want)
		}
	}
}

func TestNamesThatWouldLeaveTheRule(t *testing.T) {
	for _, name := range []string{"a\nall: x", "a; command", "a|b", "a\tb", `a\`, ""} {
		if got, err := Make([]string{"out"}, []string{name}); err == nil {
			t.Errorf("%q gives %q", name, got)
		}
	}
}
