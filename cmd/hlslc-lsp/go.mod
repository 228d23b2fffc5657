module github.com/hlslc/hlslc/cmd/hlslc-lsp

go 1.26.0

require (
	github.com/hlslc/hlslc v0.0.0
	go.lsp.dev/jsonrpc2 v1.0.1
	go.lsp.dev/protocol v1.0.1
	go.lsp.dev/uri v1.0.1
)

require (
	github.com/go-json-experiment/json v0.0.0-20260623181947-01eb4420fa68 // indirect
	golang.org/x/text v0.44.0 // indirect
)

replace github.com/hlslc/hlslc => ../..
