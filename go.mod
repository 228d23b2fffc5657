module github.com/hlslc/hlslc

go 1.26.0

require golang.org/x/text v0.44.0

require github.com/ebitengine/purego v0.11.3
