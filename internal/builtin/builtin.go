// Package builtin declares the intrinsics, the methods of objects and the predefined constants.
package builtin

// An ID names an intrinsic or method, whatever its overload.
type ID uint16
