//go:build linux && (amd64 || arm64)

package opengl

import (
	"os"
	"runtime"
	"sync"
	"unsafe"

	"github.com/ebitengine/purego"
)

// A display is EGL without a window.
type display struct {
	findFunction func(name string) uintptr
	handle       uintptr
}

var (
	openDisplay = sync.OnceValues(open)
	displayLock sync.Mutex
)

func open() (*display, error) {
	const surfaceless = 0x31DD
	if err := os.Setenv("LIBGL_ALWAYS_SOFTWARE", "1"); err != nil {
		return nil, err
	}
	library, err := purego.Dlopen("libEGL.so.1", purego.RTLD_NOW)
	if err != nil {
		return nil, ErrUnavailable
	}
	d := new(display)
	purego.RegisterLibFunc(&d.findFunction, library, "eglGetProcAddress")
	d.handle = d.call("eglGetPlatformDisplay", surfaceless, 0, 0)
	if d.handle == 0 || uint32(d.call("eglInitialize", d.handle, 0, 0)) == 0 {
		return nil, ErrUnavailable
	}
	return d, nil
}

func (d *display) call(name string, args ...uintptr) uintptr {
	result, _, _ := purego.SyscallN(d.findFunction(name), args...)
	return result
}

// A session is a context, which frees all its objects when it ends.
type session struct {
	*display
	pins runtime.Pinner
}

// Execute runs a job in a context of its own.
func Execute(job *Job) (Result, error) {
	const apiES, apiDesktop, majorVersion, end = 0x30A0, 0x30A2, 0x3098, 0x3038
	displayLock.Lock()
	defer displayLock.Unlock()
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	d, err := openDisplay()
	if err != nil {
		return Result{}, err
	}
	s := &session{display: d}
	defer s.pins.Unpin()

	if job.ES {
		s.call("eglBindAPI", apiES)
	} else {
		s.call("eglBindAPI", apiDesktop)
	}
	// Mesa gives its latest version that can run this one, which has what reading results back needs.
	context := s.call("eglCreateContext", d.handle, 0, 0, first(s, []int32{majorVersion, 2, end}))
	if context == 0 {
		return Result{}, ErrUnavailable
	}
	defer s.call("eglDestroyContext", d.handle, context)
	s.call("eglMakeCurrent", d.handle, 0, 0, context)
	defer s.call("eglMakeCurrent", d.handle, 0, 0, 0)
	return s.draw(job)
}

// first returns the address of a list's elements, which stays valid until the session ends.
func first[T any](s *session, list []T) uintptr {
	s.pins.Pin(&list[0])
	return uintptr(unsafe.Pointer(&list[0]))
}

func (s *session) text(text string) uintptr { return first(s, []byte(text+"\x00")) }

// number calls a function whose last argument receives one number.
func (s *session) number(name string, args ...uintptr) uintptr {
	result := []uint32{0}
	s.call(name, append(args, first(s, result))...)
	return uintptr(result[0])
}
