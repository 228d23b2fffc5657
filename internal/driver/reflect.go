package driver

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/reflection"
	"github.com/hlslc/hlslc/internal/target"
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
	if j.target.Format() == target.DXIL {
		return j.reflectModel6()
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

// reflectModel6 gives the format "source": the resources of the DXIL, and the entry points as they are declared.
// Callers rely on every resource having a register here, also in a library of any model.
func (j *job) reflectModel6() *reflection.Program {
	checked := j.frontEnd()
	if checked == nil {
		return nil
	}
	m := codegen.Module(j.ctx, j.lowering(checked), &j.target, &j.log)
	defer m.Release()
	if m == nil {
		return nil
	}
	profile := j.target.Profile
	if profile.Stage == target.Library {
		const firstLoadableLibrary = 3
		j.target.Profile.Minor = max(profile.Minor, firstLoadableLibrary)
		j.target.BindingSpace = cmp.Or(j.target.BindingSpace, new(0))
	}
	code := j.backEnd(checked)
	if code == nil {
		return nil
	}
	program := j.reflectCode(code)
	if program != nil {
		program.Format = "source"
		program.Profile = profile.String()
		program.Entries = reflection.DeclaredEntries(m)
	}
	return program
}

func (j *job) reflectCode(code []byte) *reflection.Program {
	program, err := reflection.OfCode(code)
	j.failOn(err, diag.DamagedCode)
	return program
}
