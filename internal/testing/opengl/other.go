//go:build !linux || !(amd64 || arm64)

package opengl

// Execute runs a job, which only 64-bit Linux can.
func Execute(*Job) (Result, error) { return Result{}, ErrUnavailable }
