// A module of its own, so that users of the Go package do not download the editors' extensions.
module github.com/hlslc/hlslc/editors

go 1.26.0

ignore node_modules
