//go:build linux && (amd64 || arm64)

package vulkan

import (
	"fmt"
	"runtime"
	"slices"
	"sync"
	"unsafe"

	"github.com/ebitengine/purego"
)

// A session makes calls to Vulkan. After one fails it makes no more, so callers check for an error once.
type session struct {
	library, device, queue uintptr

	err     error
	pins    runtime.Pinner
	cleanUp []func()
}

var (
	openDevice = sync.OnceValue(open)
	deviceLock sync.Mutex
)

// address returns the address of a value, which stays valid until the session closes.
func address[T any](s *session, value *T) uintptr {
	s.pins.Pin(value)
	return uintptr(unsafe.Pointer(value))
}

// first returns the address of a list's elements, or null.
func first[T any](s *session, list []T) uintptr {
	if len(list) == 0 {
		return 0
	}
	return address(s, &list[0])
}

// do calls a function that returns nothing.
func (s *session) do(name string, args ...uintptr) (result uintptr) {
	if s.err != nil {
		return 0
	}
	var function uintptr
	function, s.err = purego.Dlsym(s.library, name)
	if s.err == nil {
		result, _, _ = purego.SyscallN(function, args...)
	}
	return result
}

// try calls a function that returns a VkResult.
func (s *session) try(name string, args ...uintptr) {
	if result := int32(s.do(name, args...)); result < 0 {
		s.err = fmt.Errorf("%s failed with VkResult %d", name, result)
	}
}

// create makes an object of the device that lasts until the session closes.
func create[Info any](s *session, kind string, info Info) uintptr {
	var handle uintptr
	s.try("vkCreate"+kind, s.device, address(s, &info), 0, address(s, &handle))
	s.later("vkDestroy"+kind, handle)
	return handle
}

func (s *session) later(destroy string, handle uintptr) {
	if handle != 0 {
		s.cleanUp = append(s.cleanUp, func() { s.do(destroy, s.device, handle, 0) })
	}
}

func (s *session) close() error {
	err := s.err
	s.err = nil
	for _, step := range slices.Backward(s.cleanUp) {
		step()
	}
	s.pins.Unpin()
	return err
}

// open returns a session with a device on the CPU that has every feature enabled.
func open() *session {
	s := &session{}
	defer s.pins.Unpin()
	s.library, s.err = purego.Dlopen("libvulkan.so.1", purego.RTLD_NOW)
	if s.err != nil {
		return s
	}
	const vulkan13 = 1<<22 | 3<<12
	var instance uintptr
	application := &applicationInfo{apiVersion: vulkan13}
	s.try("vkCreateInstance", address(s, &instanceInfo{
		header:      header{kind: 1},
		application: address(s, application),
	}), 0, address(s, &instance))
	physical := s.findCPU(instance)

	var chain uintptr
	for _, kind := range []uint32{vulkan11Features, vulkan12Features, vulkan13Features, allFeatures} {
		chain = address(s, &features{header: header{kind, chain}})
	}
	s.do("vkGetPhysicalDeviceFeatures2", physical, chain)
	queue := &queueInfo{header: header{kind: 2}, count: 1, priorities: address(s, new(float32))}
	var device, handle uintptr
	s.try("vkCreateDevice", physical, address(s, &deviceInfo{
		header:     header{3, chain},
		queueCount: 1,
		queues:     address(s, queue),
	}), 0, address(s, &device))
	s.do("vkGetDeviceQueue", device, 0, 0, address(s, &handle))
	s.device, s.queue = device, handle
	return s
}

func (s *session) findCPU(instance uintptr) uintptr {
	const cpu = 4
	devices := make([]uintptr, 16)
	count := uint32(len(devices))
	s.try("vkEnumeratePhysicalDevices", instance, address(s, &count), first(s, devices))
	for _, device := range devices[:count] {
		properties := &deviceProperties{}
		s.do("vkGetPhysicalDeviceProperties", device, address(s, properties))
		if properties.kind == cpu {
			return device
		}
	}
	if s.err == nil {
		s.err = fmt.Errorf("none of %d devices is a CPU", count)
	}
	return 0
}
