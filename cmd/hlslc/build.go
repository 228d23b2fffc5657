package main

import (
	"context"
	"errors"
)

// buildOptions holds the options of "hlslc build".
type buildOptions struct {
	folder, model string
	jobs          int
	watch, ninja  bool
}

func (c *command) build(context.Context) error { return errors.New("hlslc build is not supported") }
