package hlslc_test

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

var updateTour = flag.Bool("update-tour", false, "write the dumps in docs/tour.md anew")

// TestTourIsTrue fills each fenced block of the tour with what the words after its language ask for.
func TestTourIsTrue(t *testing.T) {
	page, err := os.ReadFile("docs/tour.md")
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile("examples/tour.hlsl")
	if err != nil {
		t.Fatal(err)
	}
	block := regexp.MustCompile("(?ms)^```\\w+ ([\\w ]+)\n.*?^```$")
	want := block.ReplaceAllStringFunc(string(page), func(old string) string {
		opening, _, _ := strings.Cut(old, "\n")
		return opening + "\n" + tourText(t, string(source), block.FindStringSubmatch(old)[1]) + "```"
	})
	switch {
	case *updateTour:
		if err := os.WriteFile("docs/tour.md", []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	case want != string(page):
		t.Error("docs/tour.md is out of date: run this test with -update-tour, and see that its text still holds")
	}
}

func tourText(t *testing.T, source, request string) string {
	options := hlslc.Options{File: "tour.hlsl", Profile: "ps_2_0"}
	stage, title, _ := strings.Cut(request, " ")
	switch stage {
	case "source":
		return source
	case "listing":
		return compile.Listing(t, compile.With(t, options, source).Code)
	}
	options.Dump = stage
	for section := range strings.SplitSeq(compile.With(t, options, source).Dump, "=== ") {
		if heading, text, _ := strings.Cut(section, "\n"); text != "" && (title == "" || heading == title) {
			return text
		}
	}
	t.Fatalf("the dump has no section %q", request)
	return ""
}
