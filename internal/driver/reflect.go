package driver

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/reflection"
)

// reflect describes compiled code as it is, and compiles a source first.
func (j *job) reflect() *reflection.Program {
	if j.Source == nil {
		// The loader would decode the file as text.
		request := *j.Request
		var err error
		if request.Source, err = j.Loader.ReadBytes(j.File); err != nil {
			j.cannotRead(err)
			return nil
		}
		j.Request = &request
	}
	if reflection.IsCode(j.Source) {
		return j.reflectCode(j.Source)
	}
	code := j.code()
	if code == nil {
		return nil
	}
	program := j.reflectCode(code)
	if program == nil {
		return nil
	}
	// Compiled code forgets some of what was asked for.
	program.Profile = j.target.Profile.String()
	if len(program.Entries) == 1 && program.Entries[0].Name == "" {
		program.Entries[0].Name = j.entry()
	}
	return program
}

func (j *job) reflectCode(code []byte) *reflection.Program {
	program, err := reflection.OfCode(code)
	j.failOn(err, diag.DamagedCode)
	return program
}
