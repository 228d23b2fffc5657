package session

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	// placeSyntax matches a line of a listing that names the source line of the instructions after it.
	placeSyntax = regexp.MustCompile(`^\s*(?:(?://|;) ` + regexp.QuoteMeta(fileName) + `:(\d+):|OpLine \S+ (\d+))`)
	// endSyntax matches a line that ends the reach of a place.
	endSyntax = regexp.MustCompile(`^\s*(?://|}|OpNoLine|OpFunctionEnd|\S+ = OpLabel)`)
	// numberingSyntax matches what debug data renumbers or adds within a line.
	numberingSyntax = regexp.MustCompile(`, !dbg !\d+|[%!][\w.]+|\s+`)
)

// sourceLines returns for each line of a listing the source line that it came from, or 0.
//
// The page shows the code as it is compiled without -Zi, and only a listing with -Zi knows the places. Debug
// data changes no instruction, so the lines of the first are found, in their order, among those of the second:
//
//	plain                 annotated
//	                      // shader.hlsl:7: c *= tint;
//	mul r0, r0, c1        mul r0, r0, c1                    line 7
func sourceLines(plain, annotated string) []int {
	var places []int
	indexes := map[string][]int{} // into places, by the text of the line
	place := 0
	for line := range strings.Lines(annotated) {
		if match := placeSyntax.FindStringSubmatch(line); match != nil {
			place, _ = strconv.Atoi(match[1] + match[2]) // digits that the compiler wrote
			continue
		}
		if endSyntax.MatchString(line) {
			place = 0
		}
		indexes[shapeOf(line)] = append(indexes[shapeOf(line)], len(places))
		places = append(places, place)
	}
	lines, next := []int{}, 0
	for line := range strings.Lines(plain) {
		shape := shapeOf(line)
		i, _ := slices.BinarySearch(indexes[shape], next)
		if shape == "" || i == len(indexes[shape]) {
			lines = append(lines, 0)
			continue
		}
		next = indexes[shape][i] + 1
		lines = append(lines, places[next-1])
	}
	return lines
}

// shapeOf returns what both listings have of a line, which is nothing of a comment.
func shapeOf(line string) string {
	line, _, _ = strings.Cut(line, "//")
	line, _, _ = strings.Cut(line, ";")
	return numberingSyntax.ReplaceAllString(line, "")
}
