//go:build !linux

package startup

func preferHugePages() {}

func mapExecutable() {}
