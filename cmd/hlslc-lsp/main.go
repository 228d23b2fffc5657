// Hlslc-lsp is the language server of hlslc. It speaks the Language Server Protocol on standard input and output.
//
// This command only translates: package workspace decides how each file is compiled, and package analysis answers
// questions about it. It is a module of its own, so that users of the compiler do not download the protocol's library.
package main

import (
	"flag"
	"fmt"
	"os"

	"github.com/hlslc/hlslc"
)

func main() {
	version := flag.Bool("version", false, "print the version")
	flag.Bool("stdio", true, "use standard input and output, as it always does")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "hlslc-lsp is a language server for HLSL, to be started by an editor. See docs/editors.md.")
		flag.PrintDefaults()
	}
	flag.Parse()
	switch {
	case flag.NArg() > 0:
		flag.Usage()
		os.Exit(1)
	case *version:
		fmt.Println("hlslc-lsp", hlslc.Version)
	case !serve(os.Stdin, os.Stdout):
		os.Exit(1)
	}
}
