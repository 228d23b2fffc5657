//go:build js

// This program is the compiler inside the playground's worker. src/worker.ts starts it.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"github.com/hlslc/hlslc/web/session"
)

func main() {
	js.Global().Set("hlslcCompile", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, done := args[0].String(), args[1]
		// A callback must not block, and the compiler waits for its goroutines.
		go func() { done.Invoke(compile(request)) }()
		return nil
	}))
	select {}
}

func compile(text string) string {
	var request session.Request
	if err := json.Unmarshal([]byte(text), &request); err != nil {
		panic(err) // the page wrote it, and reports a worker that ends
	}
	result, err := json.Marshal(session.Compile(context.Background(), request))
	if err != nil {
		panic(err)
	}
	return string(result)
}
