//go:build !linux || !(amd64 || arm64)

package vulkan

// Execute runs a job, which only 64-bit Linux can.
func Execute(*Job) error { return ErrUnavailable }
