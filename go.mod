module github.com/hlslc/hlslc

go 1.26.0

require golang.org/x/text v0.44.0

require github.com/ebitengine/purego v0.11.3

require (
	github.com/rogpeppe/go-internal v1.16.0
	golang.org/x/sys v0.49.0 // indirect
	golang.org/x/tools v0.52.0 // indirect
)
