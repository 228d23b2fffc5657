//go:build !unix

package disk

import (
	"io/fs"
	"os"
)

func open(name string, flags int, mode fs.FileMode) (*os.File, error) {
	return os.OpenFile(name, flags, mode)
}
