//go:build unix

package disk

import (
	"io/fs"
	"os"
	"syscall"
)

// open avoids os.OpenFile, which starts the network poller and tries to register every file with it.
func open(name string, flags int, mode fs.FileMode) (*os.File, error) {
	for {
		switch fd, err := syscall.Open(name, flags|syscall.O_CLOEXEC, uint32(mode)); err {
		case nil:
			return os.NewFile(uintptr(fd), name), nil
		case syscall.EINTR:
		default:
			return nil, &fs.PathError{Op: "open", Path: name, Err: err}
		}
	}
}
