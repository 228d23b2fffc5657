// This command builds the playground into the folder dist, and serves it. It needs Node.js and npm.
//
//	go run -C web .            at http://localhost:8080
//	go run -C web . -build     only builds; dist then suits any server of static files
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const folder = "dist"

func main() {
	address := flag.String("address", "localhost:8080", "where to serve")
	onlyBuilds := flag.Bool("build", false, "build, and do not serve")
	flag.Parse()
	log.SetFlags(0)
	if err := build(); err != nil {
		log.Fatal(err)
	}
	if *onlyBuilds {
		return
	}
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("The playground is at http://%s\n", listener.Addr())
	log.Fatal(http.Serve(listener, http.FileServer(http.Dir(folder))))
}

func build() error {
	if _, err := os.Stat("node_modules"); err != nil {
		if err := run(exec.Command("npm", "ci")); err != nil {
			return err
		}
	}
	if err := run(exec.Command("npm", "run", "--silent", "bundle")); err != nil {
		return err
	}
	output := filepath.Join(folder, "hlslc.wasm")
	wasm := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", output, "./wasm")
	wasm.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if err := run(wasm); err != nil {
		return err
	}
	// The script that hosts a Go program must come from the toolchain that built it.
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	script, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "wasm_exec.js"), script, 0o666)
}

func run(command *exec.Cmd) error {
	command.Stdout, command.Stderr = os.Stderr, os.Stderr
	if err := command.Run(); err != nil {
		return fmt.Errorf("%s: %w", strings.Join(command.Args, " "), err)
	}
	return nil
}
