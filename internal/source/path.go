package source

import (
	"path"
	"runtime"
	"strings"
)

// IsAbsolute reports whether a path starts at a root or a drive, as any system writes them.
func IsAbsolute(name string) bool {
	if len(name) > 2 && name[1] == ':' && isSeparator(name[2]) {
		return true
	}
	return name != "" && isSeparator(name[0])
}

func isSeparator(c byte) bool { return c == '/' || c == '\\' }

// Clean returns the shortest form of a path, with slashes for its backslashes.
func Clean(name string) string {
	name = strings.ReplaceAll(name, `\`, "/")
	if runtime.GOOS == "windows" && strings.HasPrefix(name, "//") {
		return "/" + path.Clean(name)
	}
	return path.Clean(name)
}

// Join returns the clean path of name as seen from folder.
func Join(folder, name string) string {
	if folder == "" || IsAbsolute(name) {
		return Clean(name)
	}
	return Clean(folder + "/" + name)
}

// Folder returns the folder that holds a file.
func Folder(file string) string { return Clean(file[:strings.LastIndexAny(file, `/\`)+1]) }
