package main

// This file sorts first, so the linker puts the package next to the runtime, on pages that every run touches anyway.
import _ "github.com/hlslc/hlslc/internal/startup/stack" // grows the main stack
